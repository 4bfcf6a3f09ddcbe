"""The titles, headers and row labels around a table of entries."""

import re

from codetheory.fields import Field
from codetheory.notation import markup

_CELL = re.compile(r'[^\s,;|"]+')
_DELIMITER = re.compile(r"[,;\t|]")
_CORNER = re.compile(r'(?i) *(?:"?(?:row|index|no|#)?"?[,;\t]|\| *(?:row|index|no|#)? *\|)')
_MOST_HEADING_LINES = 20


def without_headings(text: str, field: Field) -> str:
    """The entries alone. Of a table of messages and codewords, only the codewords."""
    lines = markup.plain_characters(text).split("\n")
    last_row = next((line for line in reversed(lines) if re.search("[0-9]", line)), "")
    start, header = 0, ""
    for number, line in enumerate(lines[:_MOST_HEADING_LINES]):
        if _CELL.search(line) and not set(line) <= set("-|: "):
            if not _is_heading(line, last_row, field):
                break
            header = line
        start = number + 1
    body = lines[start:]
    names = [re.sub(r"\W|s\b", "", name.lower()) for name in _DELIMITER.split(header)]
    if "codeword" in names:
        column = slice(names.index("codeword"), names.index("codeword") + 1)
        body = ["".join(_DELIMITER.split(line)[column]) for line in body]
    elif _CORNER.match(header):
        body = [re.sub(r"^ *\|?[^,;\t|]*[,;\t|]", "", line) for line in body]
    return "\n" * start + "\n".join(body)


def _is_heading(line: str, last_row: str, field: Field) -> bool:
    """Words, names or column numbers: nothing that could be a row, even with a slip in it."""
    cells = _CELL.findall(line)
    # Numbers that count up are entries, unless the field has fewer or they head row labels.
    can_count = len(cells) > field.order or (_CORNER.match(line) and not _CORNER.match(last_row))
    numbers = [re.sub(r"^[^\W\d]+_?", "", cell) for cell in cells]
    if (can_count or cells != numbers) and len(cells) > 1 and _counts_up(numbers):
        return True
    if re.search(r"[\[\\]|^\W*(?i:true|false)|Z\(|F\.<", line):
        return False
    symbols = "lIOo0-9" + ("waωα²³^" if field.degree > 1 else "")
    if all(re.fullmatch(f"[{symbols}]+|.[0-9]{{2,}}", cell) for cell in cells):
        return False
    line = re.sub(r"(?<=\w) \([0-9, ]+\)", "", line)  # as in "Hamming (7, 4, 3) code"
    cells = _CELL.findall(line)
    if all(re.fullmatch(r"\$?[^\W\d][\w{}]*\$?", cell) for cell in cells):
        return True
    row_length = len(re.findall("[0-9]", last_row))
    has_a_row = any(len(run) == row_length > 1 for run in re.findall(r"\b[01]+\b", line))
    has_an_entry = re.search(r"[,;\t|] *\d+ *(?:[,;\t|]|$)", line) is not None
    has_a_word = re.search(r"[^\W\d_]{3}", line) is not None
    mostly_words = not cells[0].isdigit() and 2 * sum(map(str.isdigit, cells)) <= len(cells)
    return has_a_word and mostly_words and not (has_a_row or has_an_entry)


def _counts_up(numbers: list[str]) -> bool:
    return any(numbers == [str(first + at) for at in range(len(numbers))] for first in (0, 1))
