"""Text laid out in rows, read as digits."""

import re
from itertools import accumulate

import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.errors import InputError
from codetheory.fields import Digits, Field, digit_type
from codetheory.notation import sizes
from codetheory.notation.elements import outside_field
from codetheory.notation.tokens import CLOSE, OPEN, ROW_END, plain_form

_INNERMOST = re.compile(r"\[([^\[\]]*+)\]")
_NUMBER = re.compile("[0-9]+")
_DIGIT = re.compile("[0-9]")
_TO_SPACES = str.maketrans(dict.fromkeys(OPEN + CLOSE + ROW_END + "\n;/,&\t", " "))


class RaggedRows(InputError):
    """Rows of different lengths, which in a claimed answer make it wrong but still usable."""


def word_from_text(text: str, field: Field, what: str) -> Digits:
    """All the symbols of the text, as one word."""
    form = plain_form(text, field, what)
    _require_balanced(form.text, what)
    _require_even_cells([form.text.replace(OPEN, "").replace(CLOSE, "")], field, what, strict=False)
    return arithmetic(field).multiply(_symbols(form.text, field, what), form.scale)


def rows_from_text(
    text: str, field: Field, what: str, *, as_words: bool = False, length: int | None = None
) -> list[Digits]:
    """The rows of a matrix, or a list of words. Their lengths are the caller's to check."""
    form = plain_form(text, field, what)
    _require_balanced(form.text, what)
    lines = _rows(form.text, field, what, as_words)
    if as_words and {_length(line, field) for line in lines} != {length}:
        is_parted = form.text.count(OPEN) > 1 or re.search("[,;/]", form.text) is not None
        lines = _unwrapped_words(lines, field, length, is_parted=is_parted)
    _require_even_cells(lines, field, what, strict=True)
    rows = [_symbols(line, field, f"row {at} of {what}") for at, line in enumerate(lines, 1)]
    if form.scale != 1:
        rows = [arithmetic(field).multiply(row, form.scale) for row in rows]
    if as_words or not form.transposes:
        return rows
    if form.transposes > 1:
        raise InputError(f"Expected one transpose at most in {what}, but found {form.transposes}.")
    return list(stacked(rows, what).T)


def stacked(rows: list[Digits], what: str) -> Digits:
    """Rows of one length as a matrix."""
    if not rows or not any(map(len, rows)):
        raise InputError(f"Expected rows of symbols in {what}, but it has none.")
    lengths = [len(row) for row in rows]
    values, first, counts = np.unique(lengths, return_index=True, return_counts=True)
    usual = max(range(len(values)), key=lambda index: (counts[index], -first[index]))
    for number, length in enumerate(lengths, 1):
        if length != values[usual]:
            raise RaggedRows(
                f"The rows of {what} must be equally long, but row {number} has length {length} "
                f"and row {first[usual] + 1} has length {values[usual]}."
            )
    sizes.require_at_most(sum(lengths), sizes.MOST_ENTRIES, "entries in a matrix")
    return np.stack(rows)


def _require_balanced(text: str, what: str) -> None:
    depth = 0
    for depth in accumulate(1 if b[0] == OPEN else -1 for b in re.finditer(r"[\[\]]", text)):
        sizes.require_at_most(depth, sizes.MOST_NESTING, "levels of brackets")
        if depth < 0:
            break
    if depth:
        problem = "is never closed" if depth > 0 else "closes that was never opened"
        raise InputError(f"The brackets of {what} must pair up, but one {problem}.")


def _rows(text: str, field: Field, what: str, as_words: bool) -> list[str]:
    groups = [match for match in _INNERMOST.finditer(text) if _DIGIT.search(match[1])]
    if not groups:
        return _split(text, field, bracketed=False)
    outside = _INNERMOST.sub(" ", text)
    if numbers := _NUMBER.findall(outside):
        if len(numbers) <= 2:
            return _reshaped(numbers, groups, text, what)
        raise _outside_brackets(numbers[0], what)
    if len(groups) == 1:
        (group,) = groups
        if text[: group.start()].endswith(OPEN) and _is_wrapped_row(group[1]):
            return [group[1]]
        return _split(group[1], field, bracketed=True)
    if as_words or not any(re.search(r"[;\\]\s*+\d", group[1]) for group in groups):
        return [group[1] for group in groups]
    blocks = [_split(group[1], field, bracketed=True) for group in groups]
    if re.search(r"[;\\]", outside.rstrip("; \n")) or len(set(map(len, blocks))) > 1:
        raise InputError(f"The blocks of {what} must stand side by side and be equally tall.")
    return [" ".join(pieces).translate(_TO_SPACES) for pieces in zip(*blocks, strict=True)]


def _unwrapped_words(
    lines: list[str], field: Field, length: int | None, *, is_parted: bool
) -> list[str]:
    """A list of words, unlike a matrix, may have several words on a line.

    Where brackets or commas part the words, only a known `length` lets spaces do so too.
    """
    cells = _pieces(lines, "[,;&/]")
    if min((_length(cell, field) for cell in cells), default=0) > 1:
        lines = cells
    runs = _pieces(lines, r"\s")
    lengths = [_length(run, field) for run in runs]
    if min(lengths, default=0) < 2:
        return lines
    if length is not None:
        return runs if 2 * lengths.count(length) > len(runs) else lines
    # The halves of words such as 101 011 repeat, as those of the zero word do.
    return (
        runs if len(set(lengths)) == 1 and len(set(runs)) == len(runs) and not is_parted else lines
    )


def _pieces(lines: list[str], separator: str) -> list[str]:
    return [part for line in lines for part in re.split(separator, line) if _DIGIT.search(part)]


def _is_wrapped_row(text: str) -> bool:
    """numpy breaks a long row over lines of some 75 characters."""
    return 60 <= text.find("\n") < 80 and not re.search(r"[;\\&]", text)


def _outside_brackets(number: str, what: str) -> InputError:
    return InputError(
        f"Expected every entry of {what} inside its brackets, but {number[:20]} stands outside."
    )


def _reshaped(size: list[str], groups: list[re.Match[str]], text: str, what: str) -> list[str]:
    """Sage, Magma and sympy may state the size first, and then list the entries."""
    entries = [entry for group in groups for entry in _NUMBER.findall(group[1])]
    width = int(size[-1][:12]) or 1
    height = int(size[0][:12]) if len(size) == 2 else len(entries) // width
    stated_first = re.fullmatch(r"\D*\[\D*(?:\d+, ?){1,2}\[*", text[: groups[0].start()][:200])
    if not stated_first or height * width != len(entries):
        raise _outside_brackets(size[0], what)
    return [",".join(entries[start : start + width]) for start in range(0, len(entries), width)]


def _split(text: str, field: Field, *, bracketed: bool) -> list[str]:
    """The strongest separator present ends the rows."""
    if re.search(r", *+\n", text) and not re.search(r"[;\\]|,\s*+,", text):
        rows = _pieces([text], "[,\n]")
        if min((_length(row, field) for row in rows), default=0) > 1:
            return rows  # a list of rows that wraps
    if bracketed and ROW_END not in text:
        text = text.replace(";", "\n")  # as in MATLAB
    for separator in (ROW_END, "\n", "/", ";", ",", None):
        pieces = [piece for piece in text.split(separator) if _DIGIT.search(piece)]
        if len(pieces) > 1:
            break
    if len(pieces) < 2 or separator in (ROW_END, "\n", "/"):
        return pieces
    lengths = {_length(piece, field) for piece in pieces}
    if lengths == {1} or (separator is None and "&" in text):
        return [text]
    if separator == "," and len(lengths) > 1 and not re.search(r",\s|\s,", text.strip()):
        return text.split() if len(text.split()) > 1 else pieces  # 1,0,1 0,1,1
    return pieces


def _length(text: str, field: Field) -> int:
    return len((_DIGIT if field.order <= 10 else _NUMBER).findall(text))


def _require_even_cells(lines: list[str], field: Field, what: str, *, strict: bool) -> None:
    """A blank cell or a doubled one would shift the rest of its row without a trace."""
    blanks_above: list[int] | None = None
    for number, line in enumerate(lines, 1):
        place = f"row {number} of {what}" if strict else what
        separator = next((sign for sign in "&;,\t" if sign in line.strip(" \n;,")), None)
        if separator is None:
            continue
        cells = [cell.strip() for cell in line.rstrip(" \n\t;,&").split(separator)]
        if separator == ";" and len(cells) > 1 and all(re.fullmatch(r"\d+,0+", c) for c in cells):
            raise InputError(
                f"The cells in {place}, such as {cells[0][:20]}, may be decimals or pairs of "
                "entries. Write whole numbers, with one kind of separator."
            )
        distinct = {cell: _length(cell, field) for cell in set(cells)}
        lengths = [distinct[cell] for cell in cells]
        blanks = [at for at, length in enumerate(lengths, 1) if not length]
        if len(lines) == 1:
            blanks_above = [at for order, at in enumerate(blanks, 1) if at == order]
        if blanks_above is not None and blanks != blanks_above:
            at = min(set(blanks) ^ set(blanks_above))
            blank_row = place if at in blanks else f"row {number - 1} of {what}"
            raise InputError(f"Expected an entry in cell {at} of {blank_row}, but it is blank.")
        blanks_above = blanks
        if max(lengths) > 1 and lengths.count(1) * 2 > len(lengths) and separator != "\t":
            at = lengths.index(max(lengths))
            raise InputError(
                f"Expected one symbol of GF({field.order}) in each cell of {place}, but cell "
                f"{at + 1} holds {sizes.excerpt(cells[at])}."
            )


def _symbols(text: str, field: Field, what: str) -> Digits:
    numbers = text.translate(_TO_SPACES).split()
    if field.order <= 10:
        values: Digits = np.frombuffer("".join(numbers).encode(), np.uint8) - ord("0")
    else:
        # Leading zeros mean that symbols were run together.
        packed = [len(number) > 10 or (len(number) > 1 and number[0] == "0") for number in numbers]
        values = np.array(
            [field.order if bad else int(n) for n, bad in zip(numbers, packed, strict=True)], int
        )
    for at in np.flatnonzero(values >= field.order)[:1]:
        symbol = values[at] if field.order <= 10 else numbers[at][:20]
        raise outside_field(symbol, field, f"position {at + 1} of {what}")
    return values.astype(digit_type(field))
