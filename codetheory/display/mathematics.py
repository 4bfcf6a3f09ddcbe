"""Small pieces of mathematics, each in both spellings."""

from collections.abc import Collection, Iterable, Sequence
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from codetheory.display.blocks import Math, Matrix

_SUBSCRIPTS = str.maketrans("0123456789+-−aehijklmnrt", "₀₁₂₃₄₅₆₇₈₉₊₋₋ₐₑₕᵢⱼₖₗₘₙᵣₜ")
_SUPERSCRIPTS = str.maketrans("0123456789+-−Tdikmnrt", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ᵀᵈⁱᵏᵐⁿʳᵗ")
_COMMANDS = str.maketrans(
    {"−": "-", "′": "'", "{": r"\{", "}": r"\}"}
    | {
        sign: f"\\{command} "
        for sign, command in {
            "⊕": "oplus",
            "×": "times",
            "·": "cdot",
            "≤": "leq",
            "≥": "geq",
            "≠": "neq",
            "≈": "approx",
            "→": "to",
            "←": "leftarrow",
            "↔": "leftrightarrow",
            "⟨": "langle",
            "⟩": "rangle",
            "⌊": "lfloor",
            "⌋": "rfloor",
            "⌈": "lceil",
            "⌉": "rceil",
            "∈": "in",
            "∉": "notin",
            "…": "ldots",
            "⋯": "cdots",
            "⋮": "vdots",
            "⋱": "ddots",
        }.items()
    }
)
MOST_ROWS, MOST_COLUMNS, MOST_SYMBOLS = 32, 24, 80

NOTHING = Math("", "")
WIDE_SPACE = Math("    ", r"\qquad ")


def math(source: object) -> Math:
    """Our own numbers, letters and signs, which read the same in both spellings.

    >>> math("d ≥ 3")
    Math(text='d ≥ 3', latex='d \\\\geq  3')
    """
    return Math(str(source).replace("'", "′"), str(source).translate(_COMMANDS))


def subscript(base: Math | str, index: object) -> Math:
    return _script(base, str(index), "_", _SUBSCRIPTS)


def superscript(base: Math | str, exponent: object) -> Math:
    return _script(base, str(exponent), "^", _SUPERSCRIPTS)


def _script(base: Math | str, script: str, sign: str, small: dict[int, int]) -> Math:
    base = math(base) if isinstance(base, str) else base
    has_small_form = all(ord(character) in small for character in script)
    text = script.translate(small) if has_small_form else f"{sign}({script})"
    stem = f"{{{base.latex}}}" if base.latex.endswith("'") else base.latex
    return Math(base.text + text, f"{stem}{sign}{{{math(script).latex}}}")


def marked(piece: Math, colour: str = "red") -> Math:
    """Stands out in black and white too: underlined and bold, or in brackets as text."""
    return Math(f"[{piece.text}]", rf"{{\color{{{colour}}}\underline{{\mathbf{{{piece.latex}}}}}}}")


def corners(size: int, most: int, keep: Collection[int] = ()) -> list[int | None]:
    """The indices to show of `size`, with None for each gap.

    >>> corners(100, 8, keep=[50])
    [0, 1, None, 50, None, 98, 99]
    """
    if size <= most:
        return list(range(size))
    edge = most // 4
    indices: list[int | None] = []
    expected = 0
    for index in sorted({*range(edge), *list(keep)[: most // 2], *range(size - edge, size)}):
        # A gap is never a single index, since the dots would take as much room.
        indices += range(expected, index + 1) if index - expected < 2 else [None, index]
        expected = index + 1
    return indices


def digit_string(
    digits: Sequence[int] | np.ndarray,
    *,
    spaced: bool = False,
    marks: Collection[int] = (),
    bar: int | None = None,
) -> Math:
    """Digits in a row. `marks` are indices, and `bar` counts the digits left of a bar."""
    pieces = []
    for index in corners(len(digits), MOST_SYMBOLS, marks):
        if index is None:
            pieces.append(math("…"))
            continue
        if index == bar and index:
            pieces.append(Math("|", r"\,|\,"))
        pieces.append(marked(math(digits[index])) if index in marks else math(digits[index]))
    return (Math(" ", r"\;") if spaced else NOTHING).join(pieces) if pieces else math("()")


def digit_matrix(
    digits: ArrayLike,
    *,
    bar: int | None = None,
    rule: int | None = None,
    marked_rows: Collection[int] = (),
    marked_columns: Collection[int] = (),
    brackets: Literal["()", "[]", ""] = "()",
) -> Matrix | Math:
    """A matrix of numbers. A large one shows its corners, with its size as a subscript."""
    array = np.asarray(digits)
    height, width = array.shape
    if not array.size:
        return Math(f"(empty, {height}×{width})", rf"(\;)_{{{height} \times {width}}}")
    rows = corners(height, MOST_ROWS, [*([rule - 1, rule] if rule else []), *marked_rows])
    columns = corners(width, MOST_COLUMNS, [*([bar - 1, bar] if bar else []), *marked_columns])

    def cell(row: int | None, column: int | None) -> Math:
        if row is None or column is None:
            return math("⋱" if row is column else "⋮" if row is None else "⋯")
        entry = math(array[row, column])
        is_marked = row in marked_rows or column in marked_columns  # red is kept for errors
        return Math(entry.text, marked(entry, "teal").latex) if is_marked else entry

    def line_at(count: int | None, indices: list[int | None]) -> list[int]:
        return [indices.index(count)] if count and count in indices else []

    return Matrix(
        [[cell(row, column) for column in columns] for row in rows],
        bars=line_at(bar, columns),
        rules=line_at(rule, rows),
        brackets=brackets,
        size=(height, width) if None in rows or None in columns else None,
        arrows=(
            [at for at, row in enumerate(rows) if row in marked_rows],
            [at for at, column in enumerate(columns) if column in marked_columns],
        ),
    )


def aligned(lines: Iterable[tuple[Math, Math]]) -> Matrix:
    """Equations, one under another, with their equals signs in line."""
    return Matrix([[left, math("="), right] for left, right in lines], brackets="", align="rcl")
