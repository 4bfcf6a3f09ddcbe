"""How one book writes its codes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Literal, TypeAlias, TypeVar

from codetheory.errors import InputError
from codetheory.notation.keys import require_known

# The settings that change what is meant, each with its default first.
CHOICES: dict[str, tuple[str | None, ...]] = {
    "vectors": ("row", "column"),
    "checks": ("rows", "columns"),
    "message": (None, "first", "last"),
    "powers": ("descending", "ascending"),
    "ties": ("any", "bunched", "refuse"),
    "label": ("n,k", "k,n"),
}
_SYMBOL_CHOICES: dict[str, tuple[str | None, ...]] = {
    "transpose": ("T", "t", "tr"),
    "plus": ("+", "⊕"),
    "word_brackets": ("", "()", "[]", "⟨⟩"),
    "matrix_brackets": ("()", "[]"),
    "syndrome_shape": (None, "row", "column"),
}


def _require_choice(name: str, value: object, choices: tuple[str | None, ...]) -> None:
    if not isinstance(value, str | None) or value not in choices:
        listed = ", ".join(map(repr, choices[:-1])) + f" or {choices[-1]!r}"
        raise InputError(f"The setting {name} must be {listed}, not {value!r:.60}.")


def _changed_settings(settings: Any, defaults: Any) -> str:
    changed = [
        f"{each.name}={getattr(settings, each.name)!r}"
        for each in fields(settings)
        if getattr(settings, each.name) != getattr(defaults, each.name)
    ]
    return f"{type(settings).__name__}({', '.join(changed)})"


@dataclass(frozen=True, kw_only=True, repr=False)
class Symbols:
    """The letters and signs of a book. They change how results look, never what they are.

    `digit` numbers the digits of a word by position (x₄ = x₁ + x₂). With a `check_digit`, the
    message and the check digits are numbered apart (c₁ = m₁ + m₂). `block` is the A in (I | A).
    `syndrome_shape` is "column" (H rᵀ) or "row" (r Hᵀ); None follows the convention's `checks`.

    >>> Symbols(message="m", plus="⊕")
    Symbols(message='m', plus='⊕')
    """

    message: str = "w"
    codeword: str = "c"
    received: str = "r"
    error: str = "e"
    syndrome: str = "s"
    digit: str = "x"
    check_digit: str | None = None
    block: str = "A"
    polynomial: str = "g"
    variable: str = "X"
    transpose: Literal["T", "t", "tr"] = "T"
    plus: Literal["+", "⊕"] = "+"
    word_brackets: Literal["", "()", "[]", "⟨⟩"] = ""
    matrix_brackets: Literal["()", "[]"] = "()"
    syndrome_shape: Literal["row", "column"] | None = None

    def __post_init__(self) -> None:
        for each in fields(self):
            value = getattr(self, each.name)
            if each.name in _SYMBOL_CHOICES:
                _require_choice(each.name, value, _SYMBOL_CHOICES[each.name])
            elif value is None and each.name == "check_digit":
                continue
            elif not (isinstance(value, str) and re.fullmatch("[A-Za-z]['′]?", value)):
                raise InputError(
                    f"The symbol for {each.name} must be one letter from A to Z, with or without "
                    f"a prime, not {value!r:.60}."
                )
        if self.digit == self.check_digit:
            raise InputError(f"The symbols digit and check_digit are both {self.digit!r}.")

    def __repr__(self) -> str:
        return _changed_settings(self, Symbols())


@dataclass(frozen=True, kw_only=True, repr=False)
class Convention:
    """The choices on which books disagree. They govern what is typed and what is shown.

    vectors: "row" writes G as k×n (wG); "column" as n×k (Gw).
    checks: "rows" writes H with one check a row; "columns" tall, with one check a column.
    message: "first" or "last" in a systematic codeword. None reads it off the given matrix's
        identity block or from `powers`, and otherwise means first.
    powers: "ascending" if a word's first digit is the constant term, or "descending". Left out,
        it is ascending just when the message is last.
    ties: among leaders of least weight, "any" will do, "bunched" takes the shortest span, and
        "refuse" calls the word uncorrectable.
    label: a code is named "n,k" or "k,n".

    >>> Convention(message="last").powers
    'ascending'
    >>> Convention(vectors="col")
    Traceback (most recent call last):
    codetheory.InputError: The setting vectors must be 'row' or 'column', not 'col'.
    """

    vectors: Literal["row", "column"] = "row"
    checks: Literal["rows", "columns"] = "rows"
    message: Literal["first", "last"] | None = None
    powers: Literal["ascending", "descending"] | None = None
    ties: Literal["any", "bunched", "refuse"] = "any"
    label: Literal["n,k", "k,n"] = "n,k"
    symbols: Symbols = field(default_factory=Symbols)

    def __post_init__(self) -> None:
        if self.powers is None:
            powers = "ascending" if self.message == "last" else "descending"
            object.__setattr__(self, "powers", powers)
        for name, choices in CHOICES.items():
            _require_choice(name, getattr(self, name), choices)
        object.__setattr__(self, "symbols", _from_settings(Symbols, self.symbols))

    def __repr__(self) -> str:
        return _changed_settings(self, Convention())


ConventionLike: TypeAlias = Convention | Mapping[str, Any] | None
_Settings = TypeVar("_Settings", Convention, Symbols)


def _from_settings(kind: type[_Settings], value: object) -> _Settings:
    if isinstance(value, kind):
        return value
    noun = kind.__name__.lower()
    if not isinstance(value, Mapping):
        raise InputError(
            f"The {noun} must be a ct.{kind.__name__} or a table of settings, not {value!r:.60}."
        )
    require_known(value, [each.name for each in fields(kind)], f"{noun} setting")
    return kind(**value)


def as_convention(value: ConventionLike) -> Convention:
    """A convention from itself, from a table of its settings, or from None for the default."""
    return Convention() if value is None else _from_settings(Convention, value)


def is_turned(convention: Convention, matrix: str) -> bool:
    """Whether the book writes "G" or "H" as the transpose of the array that a code holds."""
    return convention.vectors == "column" if matrix == "G" else convention.checks == "columns"


def high_end(convention: Convention) -> Literal["first", "last"]:
    """The end of a word that holds its polynomial's highest powers."""
    return "last" if convention.powers == "ascending" else "first"


def usual_end(convention: Convention) -> Literal["first", "last"]:
    """The end that holds the message, where no given matrix shows it."""
    return convention.message or high_end(convention)
