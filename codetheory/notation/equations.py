"""The door for parity equations."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path, PurePath
from typing import Any, TypeAlias

from codetheory.arithmetic import arithmetic
from codetheory.errors import InputError
from codetheory.fields import Digits, Field
from codetheory.notation import expressions, files, markup, sizes
from codetheory.notation.expressions import Terms, Variable

_BETWEEN_EQUATIONS = re.compile(rf"{markup.LATEX_ROW_END}|\n|(?<!\\)[;,]|\band\b")
_LABEL = re.compile(r"(?:\s|\\q?quad)\([0-9][0-9.]{0,7}[a-z]?\)\Z")  # as in "… (2)"
_NO_CONTENT = re.compile(
    rf"(?:[\s&.{{}}]|{markup.LINE_ENVIRONMENT}|{markup.STYLE}|{markup.LATEX_SPACE})*+"
)


Sides: TypeAlias = list[tuple[Terms, Terms]]


@dataclass(frozen=True, eq=False)
class ParityEquations:
    """Each row of `checks` is an equation with zero on the right.

    `solved_for` has the position that each defines, if each defines a different one. Equations
    that spell out the whole codeword give its `generator` too. `lines` are as they were typed.
    """

    checks: Digits
    variables: list[Variable]
    solved_for: list[int] | None
    lines: list[str]
    generator: Digits | None = None


def read_equations(
    value: object,
    field: Field,
    *,
    message_at: str | Sequence[int] | None = None,
    n: int | None = None,
) -> ParityEquations:
    """Digits under one letter are placed by their numbers. Under two, the message comes first.

    `message_at` may put it "last", or at a list of indices. `n` is the length to aim for: it
    settles a doubt, and adds digits that no equation mentions.

    >>> import galois
    >>> read_equations("c1 = m2 + m3; c2 = m1 + m3", galois.GF2).checks.tolist()
    [[0, 1, 1, 1, 0], [1, 0, 1, 0, 1]]
    """
    lines = _lines(value)
    sides = _oriented([pair for line in lines for pair in _sides(line, field)])
    if not any(left or right for left, right in sides):
        raise InputError("Expected equations such as x4 = x1 + x2, but there are none.")
    solved = [_lone_variable(left) for left, _ in sides]
    generator = None
    if _spell_out_the_codeword(sides, n):
        sides.sort(key=lambda pair: _alphabetical(*_variables(pair[:1])))
        message = sorted(_variables(right for _, right in sides), key=_alphabetical)
        generator = _coefficients([right for _, right in sides], message, field).T.copy()
        variables = _variables(left for left, _ in sides)
        sides = _in_terms_of_copies(sides)
        solved = [_lone_variable(left) for left, _ in sides]
    else:
        if {variable and variable.letter for variable in solved} == {"s"} and _has_two_letters(
            sides
        ):
            sides, solved = [(right, {}) for _, right in sides], [None] * len(sides)  # a syndrome
        variables = _in_word_order(sides, solved, message_at, n)
    left_sides, right_sides = (
        _coefficients([pair[i] for pair in sides], variables, field) for i in (0, 1)
    )
    position = {variable: index for index, variable in enumerate(variables)}
    defined = [position[variable] for variable in solved if variable]
    solved_for = defined if len(set(defined)) == len(sides) else None
    checks = arithmetic(field).subtract(left_sides, right_sides)
    return ParityEquations(checks, variables, solved_for, lines, generator)


def _variables(sums: Iterable[Terms]) -> list[Variable]:
    return list(dict.fromkeys(variable for terms in sums for variable, _ in terms if variable))


def _coefficients(sums: list[Terms], variables: list[Variable], field: Field) -> Digits:
    sizes.require_at_most(len(sums) * len(variables), sizes.MOST_ENTRIES, "entries in a matrix")
    position: dict[Variable | None, int] = {each: index for index, each in enumerate(variables)}
    matrix = arithmetic(field).zeros(len(sums), len(variables))
    for row, terms in enumerate(sums):
        for (variable, _), coefficient in terms.items():
            matrix[row, position[variable]] = coefficient
    return matrix


def _has_two_letters(sides: Sides) -> bool:
    """Whether one letter stands on the left of each equation, and another on the right."""
    left, right = ({v.letter for v in _variables(pair[i] for pair in sides)} for i in (0, 1))
    return len(left) == len(right) == 1 and left != right


def _spell_out_the_codeword(sides: Sides, n: int | None) -> bool:
    """Whether they are as c1 = m1, c2 = m2, c3 = m1 + m2, with each message digit copied."""
    defined = {_lone_variable(left) for left, _ in sides}
    if None in defined or len(defined) < len(sides) or not _has_two_letters(sides):
        return False
    message = set(_variables(right for _, right in sides))
    copied = [_lone_variable(right) for _, right in sides]
    if not message <= set(copied):
        return False
    if n is not None:
        return n == len(sides)
    is_parity = any(variable and variable.letter == "p" for variable in defined)
    return len(message) > 1 and None in copied and not is_parity


def _in_terms_of_copies(sides: Sides) -> Sides:
    copies: dict[Variable | None, Variable | None] = {}
    for left, right in sides:
        copies.setdefault(_lone_variable(right), _lone_variable(left))
    renamed = [
        (left, {(copies[v], 1): value for (v, _), value in right.items()}) for left, right in sides
    ]
    return [(left, right) for left, right in renamed if left != right]


def _lines(value: Any) -> list[str]:
    if isinstance(value, PurePath):
        value = files.read_text(Path(value))
    if isinstance(value, str) or hasattr(value, "lhs"):
        value = [value]
    if not isinstance(value, Iterable) or isinstance(value, Mapping | bytes):
        raise InputError(f"Expected equations as text or a list, not {sizes.excerpt(value)}.")
    lines = []
    for item in value:
        text = f"{item.lhs} = {item.rhs}" if hasattr(item, "lhs") else item
        if not isinstance(text, str):
            raise InputError(f"Expected an equation as text, not {sizes.excerpt(item)}.")
        sizes.require_at_most(
            len(text), sizes.MOST_EXPRESSION_CHARACTERS, "characters in equations"
        )
        lines += _BETWEEN_EQUATIONS.split(markup.plain_characters(text))
    return [line for line in lines if not _NO_CONTENT.fullmatch(line)]


def _sides(line: str, field: Field) -> Sides:
    texts = re.split(r"==?|\\equiv", _LABEL.sub("", line.strip(" \t$").rstrip(".")))
    if len(texts) < 2:
        raise InputError(f"Expected an equals sign in the equation {sizes.excerpt(line.strip())}.")
    sides = [expressions.parse(text, field, "index") for text in texts]
    if any(exponent != 1 for terms in sides for _, exponent in terms):
        raise InputError(
            f"A parity equation is a sum of digits, with no constant and no power, and "
            f"{sizes.excerpt(line.strip())} is not."
        )
    return list(pairwise(sides))


def _oriented(sides: Sides) -> Sides:
    """Each equation with the digit that it defines, if any, on the left."""
    # Where both sides are one digit, the other equations show which side is being defined.
    on_the_right = any(len(left) > 1 and _lone_variable(right) for left, right in sides)
    on_the_right &= not any(len(right) > 1 and _lone_variable(left) for left, right in sides)
    return [
        (right, left)
        if not left or (_lone_variable(right) and (len(left) > 1 or on_the_right))
        else (left, right)
        for left, right in sides
    ]


def _lone_variable(terms: Terms) -> Variable | None:
    return next(iter(terms))[0] if list(terms.values()) == [1] else None


def _in_word_order(
    sides: Sides,
    solved: list[Variable | None],
    message_at: str | Sequence[int] | None,
    n: int | None,
) -> list[Variable]:
    seen = _variables(terms for pair in sides for terms in pair)
    letters = list(dict.fromkeys(variable.letter for variable in seen))
    numbers = [variable.number for variable in seen if variable.number is not None]
    if len(numbers) == len(seen) and len(letters) == 1:
        variables = _numbered(letters[0], numbers, n)
    elif sorted(numbers) in (list(range(len(seen))), list(range(1, len(seen) + 1))):
        # As in p1 p2 d3 p4, the numbers are positions.
        variables = sorted(seen, key=lambda variable: variable.number or 0)
    else:
        checks = _check_digits(seen, solved)
        message = sorted((v for v in seen if v not in checks), key=_alphabetical)
        if len({v.letter for v in message}) == 1 and None not in {v.number for v in message}:
            count = None if n is None else n - len(checks)
            message = _numbered(message[0].letter, [v.number or 0 for v in message], count)
        variables = checks + message if message_at == "last" else message + checks
        if (
            not isinstance(message_at, str | None)
            and len(variables) == n
            and len(message) == len(message_at)
        ):
            placed, rest = dict(zip(message_at, message, strict=True)), iter(checks)
            variables = [placed.get(index) or next(rest) for index in range(n)]
    return variables


def _alphabetical(variable: Variable) -> tuple[str, int]:
    return variable.letter, variable.number or 0


def _numbered(letter: str, numbers: list[int], count: int | None) -> list[Variable]:
    """A digit that no equation mentions still has its place."""
    first = min(1, *numbers)
    last = max(*numbers, first + (count or 0) - 1)
    return [Variable(letter, number) for number in range(first, last + 1)]


def _check_digits(seen: list[Variable], solved: list[Variable | None]) -> list[Variable]:
    letters = {variable.letter for variable in seen}
    if None in solved:
        check_letters = letters & {"p"} or letters & {"c"}
    else:
        check_letters = {variable.letter for variable in solved if variable}
    if not check_letters or check_letters == letters:
        raise InputError(
            f"The equations use the letters {', '.join(sorted(letters))}, and do not say in what "
            "order these stand. Number the digits by position, as in x4 = x1 + x2."
        )
    return sorted((v for v in seen if v.letter in check_letters), key=_alphabetical)
