"""Files as editors and spreadsheets save them."""

import codecs
import re
from pathlib import Path

from codetheory.errors import InputError
from codetheory.notation import markup, sizes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CELL = re.compile(r"[^\s,;|\"]+")
_MOST_HEADING_LINES = 20


def read_text(path: Path, *, legacy: bool = False) -> str:
    """A file's text, with plain line ends.

    `legacy` reads an unknown code page as Latin-1, which is safe where only digits matter.
    """
    try:
        with path.open("rb") as file:
            data = file.read(2 * sizes.MOST_CHARACTERS + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"The file {path} cannot be read: {reason}.") from None
    sizes.require_at_most(len(data), 2 * sizes.MOST_CHARACTERS, "bytes in a file")
    if data.startswith(b"PK\x03\x04"):
        raise InputError(f"The file {path} is a workbook or an archive. Save it as CSV or text.")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and data[:2].count(0) == 1:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if not (legacy and encoding == "utf-8-sig"):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"The file {path} must be UTF-8 or UTF-16 text, but line {line} is not. "
                "Save it again as UTF-8."
            ) from None
        text = data.decode("latin-1")
    return re.sub("\r+\n|\r", "\n", text).removesuffix("\x1a")


def without_headings(text: str, order: int) -> str:
    """A table without the title and header lines above it, or the labels of its rows."""
    lines = markup.plain_characters(text).split("\n")
    start = 0
    has_row_labels = False
    for number, line in enumerate(lines[:_MOST_HEADING_LINES]):
        cells = _CELL.findall(line)
        if cells and not _is_heading(line, cells, order):
            break
        if cells and not set(line) <= set("-|: "):
            has_row_labels = bool(re.match(r' *(?:(?:"")?[,;\t]|\| *\|)', line))  # a blank corner
        start = number + 1
    body = lines[start:]
    if has_row_labels:
        body = [re.sub(r"^ *\|?[^,;\t|]*[,;\t|]", "", line) for line in body]
    return "\n" * start + "\n".join(body)


def _is_heading(line: str, cells: list[str], order: int) -> bool:
    """Words, names or column numbers: nothing that could be a row with a slip in it."""
    if set(line) <= set("-|: "):
        return True
    if len(cells) > order and cells in (_counting(0, len(cells)), _counting(1, len(cells))):
        return True
    if re.search(r"[\[\\]|^\W*(?i:true|false)|Z\(|F\.<", line):
        return False
    numbers = sum(cell.isdigit() for cell in cells)
    names = [cell for cell in cells if re.fullmatch(r"\$?[^\W\d][\w{}]*\$?", cell)]
    if len(names) == len(cells):
        # A lone l011 is a mistyped row, and a line of w and a is a row over GF(4).
        mistyped = len(cells) == 1 and re.fullmatch(r"\w\d{2,}", cells[0])
        return not mistyped and not set(cells) <= set("waωα")
    if re.search(r"[,;\t|] *\d+ *(?:[,;\t|]|$)", line):
        return False  # a cell that holds an entry
    has_a_word = re.search(r"[^\W\d_]{3}", line) is not None
    return has_a_word and not cells[0].isdigit() and numbers * 2 <= len(cells)


def _counting(start: int, count: int) -> list[str]:
    return [str(number) for number in range(start, start + count)]
