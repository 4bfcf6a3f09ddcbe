"""Where the formulas are in a text, by the rules of JupyterLab rather than those of pandoc."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_NO_BLANK_LINE = r"(?!\n[ \t]*\n)"
_BRACED = r"{(?:\\.|[^\\{}\n]|{[^{}\n]*})*+}"  # may hold a dollar sign, as \text{if $x$} does
_FORMULA = rf"""
    \$\$(?P<display>(?:\\.|[^\\])+?)\$\$
  | \$(?P<inline>(?:{_NO_BLANK_LINE}(?:\\.|{_BRACED}|[^\\$`]))++)\$
  | (?P<environment>\\begin\{{(?P<name>[A-Za-z]+\*?)\}})
  | (?P<slashes>\\\\?)(?:\[(?P<bracketed>.+?)(?P=slashes)\]
                        |\((?P<round>(?:{_NO_BLANK_LINE}.)+?)(?P=slashes)\))
  | (?P<reference>\\(?:eq)?ref\{{[^{{}}]*\}})
  | (?P<dollar>\\\\?\$)
"""
_CODE = rf"""
    ^[ \t>]*(?P<fence>`{{3,}}(?=[^`\n]*$)|~{{3,}}).*?(?:^[ \t>]*(?P=fence)|\Z)
  | (?<![`\\])(?P<ticks>`++)(?:{_NO_BLANK_LINE}.)+?(?<!`)(?P=ticks)(?!`)
  | <!--.*?-->
  | <(?P<tag>code|pre|script|style)\b.*?</(?P=tag)>
  |
"""
_FLAGS = re.VERBOSE | re.DOTALL | re.MULTILINE
_IN_TEXT, _IN_MARKDOWN = re.compile(_FORMULA, _FLAGS), re.compile(_CODE + _FORMULA, _FLAGS)


class Found(NamedTuple):
    """A formula, with the text that it was `typed` as."""

    tex: str
    display: bool
    typed: str


def split(text: str, *, markdown: bool = False) -> Iterator[str | Found]:
    """The text and the formulas, in turn.

    >>> [getattr(each, "tex", each) for each in split("If $ x $ costs $5 and y $6")]
    ['If ', ' x ', ' costs $5 and y $6']
    """
    pattern = _IN_MARKDOWN if markdown else _IN_TEXT
    written = position = 0
    while match := pattern.search(text, position):
        start, position = match.span()
        found: str | Found
        if match["dollar"]:
            found = r"\$" if markdown else "$"
        elif match["environment"]:
            position = _environment_end(text, match)
            found = Found(text[start:position], True, text[start:position])
        elif _is_prose(match, markdown):
            position = start + 1
            continue
        elif name := next(
            filter(match.group, ("display", "bracketed", "inline", "round", "reference")), None
        ):
            found = Found(match[name], name in ("display", "bracketed"), match[0])
        else:
            continue
        if markdown and isinstance(found, Found) and _in_quotation(text, start):
            found = found._replace(tex=re.sub(r"\n[ \t]*>[ \t>]*", "\n", found.tex))
        yield text[written:start]
        yield found
        written = position
    yield text[written:]


def _is_prose(match: re.Match[str], markdown: bool) -> bool:
    """Two prices, or brackets that were escaped only to keep them from making a link."""
    if inline := match["inline"]:
        after = match.string[match.end() : match.end() + 1]
        return inline[0].isdigit() and after.isdigit() and not re.search(r"[\\^_=]", inline)
    inside = match["bracketed"] or match["round"]
    return bool(markdown and match["slashes"] == "\\" and not re.search(r"[\\^_=]", inside))


def _environment_end(text: str, opening: re.Match[str]) -> int:
    depth = 0
    ends = re.compile(rf"\\(begin|end)\{{{re.escape(opening['name'])}\}}")
    for match in ends.finditer(text, opening.start()):
        depth += 1 if match[1] == "begin" else -1
        if not depth:
            return match.end()
    return opening.end()


def _in_quotation(text: str, position: int) -> bool:
    return text[text.rfind("\n", 0, position) + 1 : position].lstrip().startswith(">")
