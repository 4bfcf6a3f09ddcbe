"""Tokens to a tree."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Literal

from codetheory.handouts.colours import colour
from codetheory.handouts.formulas.tokens import Macro, Tokens, tokenise
from codetheory.handouts.formulas.tree import (
    Effect,
    Formula,
    FormulaError,
    Grid,
    Group,
    Node,
    Nodes,
    Styled,
    Words,
)

_Font = Literal["rm", "bf", "it", "tt", "sf"]
_TEXT_FONTS: dict[str, _Font] = {
    **dict.fromkeys((r"\text", r"\textrm", r"\textnormal", r"\textup", r"\textsc"), "rm"),
    **dict.fromkeys((r"\mbox", r"\hbox"), "rm"),
    **dict.fromkeys((r"\textit", r"\emph", r"\textsl"), "it"),
    r"\textbf": "bf",
    r"\texttt": "tt",
    r"\textsf": "sf",
}
_TEXT_SIGNS = {"\\" + sign: sign for sign in "#$%&_{} "} | {
    **dict.fromkeys(("~", r"\,", r"\;", r"\:", r"\quad", r"\qquad"), " "),
    **dict.fromkeys((r"\ldots", r"\dots"), "…"),
    **dict.fromkeys(("{", "}"), ""),
    r"\textbackslash": "\\",
}
_EFFECTS: dict[str, Effect] = {
    r"\mathbf": "bold",
    r"\underline": "underline",
    r"\overline": "overline",
    r"\hphantom": "hphantom",
    r"\vphantom": "vphantom",
}
_FONT_SWITCHES = {rf"\{name}": rf"\math{name}" for name in ("rm", "it", "tt", "sf", "cal", "frak")}
_SIZES = {rf"\{size}style": size for size in ("display", "text", "script", "scriptscript")}
_INFIXES = {r"\over": r"\frac", r"\choose": r"\binom", r"\atop": ""}
_SPACES = (r"\hspace", r"\kern", r"\mkern", r"\hskip", r"\mskip", r"\mspace")
_EMS = {"em": 1, "ex": 0.43, "mu": 1 / 18, "pt": 0.1, "px": 0.07, "mm": 0.28, "cm": 2.8, "in": 7.2}
_BRACKETS = {
    "matrix": None,
    "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"),
    "Bmatrix": (r"\{", r"\}"),
    "vmatrix": ("|", "|"),
    "Vmatrix": (r"\|", r"\|"),
    "cases": (r"\{", "."),
    "dcases": (r"\{", "."),
    "rcases": (".", r"\}"),
}
# The alignments of the columns, over and over.
_LINES = {
    **dict.fromkeys(("align", "aligned", "alignat", "alignedat", "flalign", "split"), "rl"),
    **dict.fromkeys(("gather", "gathered", "multline", "multlined", "equation"), "c"),
    "displaymath": "c",
    "eqnarray": "rcl",
}
_NAMES = (r"\max", r"\min", r"\sup", r"\inf", r"\log", r"\gcd")
_CELL_ENDS = ("&", "\\\\", r"\end", "")
_CLOSERS = {"}", r"\right", r"\middle", *_CELL_ENDS}


@dataclass
class Definitions:
    """What the formulas of one notebook share."""

    macros: dict[str, Macro] = field(default_factory=dict)
    colours: dict[str, str | None] = field(default_factory=dict)
    tags: dict[str, str] = field(default_factory=dict)
    parsed: dict[tuple[str, bool], Formula] = field(default_factory=dict)

    def note_tags(self, source: str) -> None:
        """Learn which tag each label stands for, since a reference may come before it."""
        for line in (
            re.split(r"\\\\(?=.*\\tag)", source, flags=re.DOTALL) if "&" in source else [source]
        ):
            tag, label = (
                re.search(rf"\\{name}\*?\s*{{([^{{}}]*)}}", line) for name in ("tag", "label")
            )
            if tag and label:
                self.tags[label[1].strip()] = tag[1]


def parse(source: str, display: bool, definitions: Definitions) -> Formula:
    r"""Read one formula, and remember the macros that it defines.

    >>> parse(r"\newcommand{\F}{\mathbb F} \F", False, Definitions()).body
    ('\\mathbb', 'F')
    """
    if known := definitions.parsed.get((source, display)):
        return known
    before = dict(definitions.macros), dict(definitions.colours)
    try:
        formula = _Parser(tokenise(source), definitions).formula(display)
    except RecursionError:
        raise FormulaError("it is nested too deeply") from None
    definitions.parsed[source, display] = formula
    if before != (definitions.macros, definitions.colours):
        definitions.parsed.clear()
    return formula


class _Parser:
    def __init__(self, tokens: list[str], definitions: Definitions) -> None:
        self.tokens = Tokens(tokens, definitions.macros)
        self.definitions = definitions
        self.tag: Nodes = ()

    def formula(self, display: bool) -> Formula:
        body = self._lines("rl", "")
        return Formula(body, display, Formula(self.tag, False) if self.tag else None)

    def _sequence(self) -> Nodes:
        """Everything up to the token that closes this scope, which is left to be read."""
        nodes: list[Node] = []
        while (token := self.tokens.next()) not in _CLOSERS:
            if token in _INFIXES:
                above, below = tuple(nodes), self._sequence()
                if token == r"\atop":
                    return (Grid(((above,), (below,)), "c", "small"),)
                return (_INFIXES[token], Group(above), Group(below))
            nodes += self._item(token)
        self.tokens.push([token] if token else [])
        return tuple(nodes)

    def _close(self, expected: Collection[str]) -> str:
        token = self.tokens.next()
        if token not in expected:
            missing = f"{next(iter(expected))} is missing"
            raise FormulaError(f"{token} is out of place" if token else missing)
        return token

    def _argument(self) -> Nodes:
        token = self.tokens.next()
        if token in _CLOSERS:
            raise FormulaError("a command in it lacks an argument")
        nodes = self._item(token)
        return nodes[0].body if token == "{" and isinstance(nodes[0], Group) else nodes

    def _item(self, token: str) -> Nodes:
        tokens = self.tokens
        if token == "{":
            body = self._sequence()
            self._close(["}"])
            return (Group(body),)
        if token in ("^", "_"):
            script = self._argument()
            # A command such as \mathrm takes the arguments that follow it.
            bare = (
                len(script) == 1
                and isinstance(script[0], str)
                and len(script[0]) > 1
                and script[0] not in _NAMES
            )
            return (token, *script) if bare else (token, Group(script))
        if not token.startswith("\\"):
            return (token,)
        if token == r"\left":
            nodes: Nodes = (token, tokens.next(), *self._sequence())
            while self._close([r"\right", r"\middle"]) == r"\middle":
                nodes += (r"\middle", tokens.next(), *self._sequence())
            return (*nodes, r"\right", tokens.next())
        if token == r"\begin":
            return self._environment(tokens.name())
        if token in _TEXT_FONTS:
            return (Group(self._text(tokens.argument(), _TEXT_FONTS[token])),)
        if token == r"\verb":
            return (Words(tokens.verbatim(), "tt"),)
        if token == r"\not" and (tokens.skip(r"\mid") or tokens.skip("|")):
            return (r"\nmid",)
        if token == r"\operatorname":
            return (token, *["*"] * tokens.skip("*"), Group(self._argument()))
        if token in _SPACES:
            tokens.skip("*")
            return (Styled("space", (), _ems(tokens.length())),)
        return () if self._numbering(token) or self._rewritten(token) else self._style(token)

    def _rewritten(self, token: str) -> bool:
        """Put back a command with an odd syntax as one with plain arguments."""
        tokens = self.tokens
        if token == r"\buildrel":
            tokens.push([r"\stackrel", "{", *tokens.until(r"\over"), "}"])
        elif token == r"\root":
            tokens.push([r"\sqrt", "[", *tokens.until(r"\of"), "]"])
        elif token in (r"\raise", r"\lower"):
            tokens.length()
        elif token == r"\rule":
            tokens.optional()
            width, height = (float(_ems(tokens.length())) for _ in range(2))
            line = rf"\underline{{\hspace{{{width}em}}}}"  # a blank to fill in
            tokens.push(tokenise(r"\blacksquare" if height > 0.3 else line) if width else [])
        elif token == r"\unicode":
            number = re.fullmatch("x([0-9A-Fa-f]{1,5})|([0-9]{1,6})", tokens.name())
            character = chr(int(number[1], 16) if number[1] else int(number[2])) if number else ""
            if not character or not character.isprintable():
                raise FormulaError(r"\unicode needs the number of a character")
            tokens.push([r"\text", "{", character, "}"])
        else:
            return False
        return True

    def _style(self, token: str) -> Nodes:
        if token in _EFFECTS:
            return (Styled(_EFFECTS[token], self._argument()),)
        if token in _FONT_SWITCHES:
            return (_FONT_SWITCHES[token], Group(self._sequence()))
        if token in _SIZES:
            return (Styled("size", self._sequence(), _SIZES[token]),)
        if token == r"\bf":
            return (Styled("bold", self._sequence()),)
        if token in (r"\color", r"\textcolor"):
            ink = self._colour() or "#000000"
            return (
                Styled("colour", self._sequence() if token == r"\color" else self._argument(), ink),
            )
        if token == r"\colorbox":
            shade = self._colour() or "#eeeeee"
            return (Styled("shade", self._text(self.tokens.argument(), "rm"), shade),)
        if token == r"\bbox":
            options = "".join(self.tokens.optional() or "")
            body: Nodes = (
                Styled("shade", self._argument(), colour(options.split(",")[0]) or "#ffffff"),
            )
            return (r"\boxed", Group(body)) if "border" in options else body
        if token == r"\definecolor":
            name, model, value = (self.tokens.name() for _ in range(3))
            self.definitions.colours[name] = colour(value, model)
            return ()
        return (token,)

    def _colour(self) -> str | None:
        model = "".join(self.tokens.optional() or "")
        name = self.tokens.name()
        return self.definitions.colours.get(name) or colour(name, model)

    def _numbering(self, token: str) -> bool:
        tokens = self.tokens
        if token == r"\tag":
            bare, text = tokens.skip("*"), tokens.argument()
            self.tag = self._text(text if bare else ["(", *text, ")"], "rm")
        elif token == r"\label":
            tokens.argument()
        elif token in (r"\ref", r"\eqref"):
            label = tokens.name()
            tag = tokenise(self.definitions.tags.get(label, label))
            tokens.push([r"\text", "{", *(tag if token == r"\ref" else ["(", *tag, ")"]), "}"])
        else:
            return False
        return True

    def _text(self, typed: list[str], font: _Font) -> Nodes:
        """Words, with any formulas between dollar signs among them."""
        nodes: list[Node] = []
        rest = typed[::-1]
        while rest:
            token = rest.pop()
            if token in ("$", r"\("):
                inner = []
                while rest and (part := rest.pop()) not in ("$", r"\)"):
                    inner.append(part)
                nodes.append(Group(_Parser(inner, self.definitions).formula(False).body))
            elif token.startswith("\\") and len(token) > 1 and token not in _TEXT_SIGNS:
                # A command, with the arguments in braces that follow it.
                inner, depth = [token], 0
                while rest and (depth or rest[-1] == "{"):
                    inner.append(rest.pop())
                    depth += (inner[-1] == "{") - (inner[-1] == "}")
                if token in (r"\textcolor", r"\color") and inner.count("{") > 1:
                    at = inner.index("}") + 1
                    inner[at:] = ["{", r"\text", *inner[at:], "}"]
                nodes += _Parser(inner, self.definitions).formula(False).body
            else:
                last = nodes[-1] if nodes else None
                before = last.text if isinstance(last, Words) else ""
                nodes[len(nodes) - isinstance(last, Words) :] = [
                    Words(before + _TEXT_SIGNS.get(token, token), font)
                ]
        return tuple(nodes)

    def _environment(self, name: str) -> Nodes:
        base = name.removesuffix("*")
        if base in _LINES:
            if base in ("aligned", "gathered", "alignedat"):
                self.tokens.optional(adjacent=True)
            if base in ("alignat", "alignedat"):
                self.tokens.argument()
            return (Group(self._lines(_LINES[base], name)),)
        small = "small" in base or base == "subarray"
        base = base.replace("small", "")
        if base in ("array", "subarray"):
            self.tokens.optional()
            columns = _column_letters(self.tokens.name())
        elif base in _BRACKETS:
            starred = self.tokens.optional() if name.endswith("*") else None
            columns = "l" if "cases" in base else _column_letters("".join(starred or "c"))
        else:
            raise FormulaError(f"the environment {name:.40} is not known")
        rows, rules, _ = self._rows(name, tagged=False)
        letters = columns.replace("|", "") or "c"
        width = max(map(len, rows))
        if "cases" in base:
            rows = [[row[0], *((r"\;", r"\;", *cell) for cell in row[1:])] for row in rows]
        bars = {
            min(len(columns[:at].replace("|", "")), width)
            for at, c in enumerate(columns)
            if c == "|"
        }
        alignments = letters.ljust(width, letters[-1])[:width]
        grid = Grid(
            _padded(rows), alignments, "small" if small else "array", tuple(sorted(bars)), rules
        )
        brackets = _BRACKETS.get(base)
        return (r"\left", brackets[0], grid, r"\right", brackets[1]) if brackets else (grid,)

    def _lines(self, pattern: str, name: str) -> Nodes:
        """Equations, one under another. A lone tag is the formula's; others stand in their rows."""
        outer_tag = self.tag
        rows, rules, tags = self._rows(name, tagged=True)
        width = max(map(len, rows))
        inner_only = name in ("aligned", "gathered", "split", "alignedat")
        if len(rows) == 1 or inner_only or (not name and width == 1 and sum(map(bool, tags)) == 1):
            outer_tag, tags = next(filter(None, tags), outer_tag), []
        self.tag = outer_tag
        if len(rows) == width == 1:
            return rows[0][0]
        alignments = (pattern * width)[:width] if name or width > 1 else "c"
        for row in rows:
            for at in range(1, len(row)):
                # An empty group gives a leading = or + its spacing.
                opening: Nodes = (r"\qquad",) if alignments[at] == "r" else (Group(()),)
                row[at] = (*opening, *row[at], *[Group(())] * (alignments[at] == "c"))
        if any(tags):
            for row, tag in zip(rows, tags, strict=True):
                row += [*[()] * (width - len(row)), (r"\qquad", *tag)]
            alignments += "r"
        return (Grid(_padded(rows), alignments, "lines", rules=rules),)

    def _rows(
        self, name: str, tagged: bool
    ) -> tuple[list[list[Nodes]], tuple[int, ...], list[Nodes]]:
        rows: list[list[Nodes]] = []
        rules, tags = set(), []
        end = "\\\\"
        while end == "\\\\":
            while (token := self.tokens.next()) == r"\hline":
                rules.add(len(rows))
            self.tokens.push([token] if token else [])
            if tagged:
                self.tag = ()
            rows.append([])
            end = "&"
            while end == "&":
                rows[-1].append(self._sequence())
                end = self._close([r"\end" if name else "", "&", "\\\\"])
            tags.append(self.tag)
            if end == "\\\\" and (gap := self.tokens.optional(adjacent=True)) is not None:
                is_length = re.fullmatch(r"[-\d. ]+[a-z]{2} *", "".join(gap))
                self.tokens.push([] if is_length else ["[", *gap, "]"])
        if name and (closed := self.tokens.name()) != name:
            raise FormulaError(rf"\begin{{{name}}} is closed by \end{{{closed:.40}}}")
        if len(rows) > 1 and rows[-1] == [()] and not (tagged and tags[-1]):
            del rows[-1], tags[-1]
        return rows, tuple(sorted(rules)), tags


def _padded(rows: list[list[Nodes]]) -> tuple[tuple[Nodes, ...], ...]:
    width = max(map(len, rows))
    return tuple((*row, *[()] * (width - len(row))) for row in rows)


def _column_letters(columns: str) -> str:
    """The alignments and bars of an array.

    >>> _column_letters("*{3}c | @{} r:p{2cm}")
    'ccc|r|l'
    """
    columns = re.sub(
        r"\*\s*{?(\d{1,3})}?\s*(?:{([^{}]*)}|(\w))",
        lambda m: int(m[1]) * (m[2] or m[3] or ""),
        columns,
    )
    columns = re.sub(r"{[^{}]*}", "", columns).replace(":", "|").replace("p", "l")
    return re.sub("[^lcr|]", "", columns)


def _ems(length: str) -> str:
    match = re.fullmatch(r"([-+]?(?:\d{1,4}\.?\d*|\.\d+))([a-z]{2})", length.replace(" ", ""))
    if not match or match[2] not in _EMS:
        raise FormulaError(f"{length:.20} is not a length")
    return f"{float(match[1]) * _EMS[match[2]]:.3f}"
