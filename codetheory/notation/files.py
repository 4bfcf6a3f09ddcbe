"""Files as editors and spreadsheets save them."""

import codecs
import re
from pathlib import Path

from codetheory.errors import InputError
from codetheory.notation import sizes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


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
