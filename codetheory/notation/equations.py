"""The door for parity equations."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path, PurePath
from typing import Any

from codetheory.arithmetic import arithmetic
from codetheory.errors import InputError
from codetheory.fields import Digits, Field
from codetheory.notation import expressions, files, markup, sizes
from codetheory.notation.expressions import Terms, Variable

_BETWEEN_EQUATIONS = re.compile(rf"{markup.LATEX_ROW_END}|\n|(?<!\\)[;,]|\band\b")
_NO_CONTENT = re.compile(
    rf"(?:[\s&.{{}}]|{markup.LINE_ENVIRONMENT}|{markup.STYLE}|{markup.LATEX_SPACE})*+"
)


@dataclass(frozen=True)
class ParityEquations:
    """Row i of `checks` is equation i with zero on the right.

    `solved_for` has the position that each equation defines, if each defines a different one.
    """

    checks: Digits
    variables: list[Variable]
    solved_for: list[int] | None


def read_equations(
    value: object, field: Field, *, message_last: bool = False, at_least: int | None = None
) -> ParityEquations:
    """Digits under one letter are placed by their numbers. Under two, the message comes first.

    Digits that no equation mentions are added at the end, to make `at_least` that many.

    >>> import galois
    >>> read_equations("c1 = m2 + m3; c2 = m1 + m3", galois.GF2).checks.tolist()
    [[0, 1, 1, 1, 0], [1, 0, 1, 0, 1]]
    """
    sides = [pair for line in _lines(value) for pair in _sides(line, field)]
    if not any(left or right for left, right in sides):
        raise InputError("Expected equations such as x4 = x1 + x2, but there are none.")
    solved = [_lone_variable(left) for left, _ in sides]
    variables = _in_word_order(sides, solved, message_last, at_least)
    sizes.require_at_most(len(sides) * len(variables), sizes.MOST_ENTRIES, "entries in a matrix")
    position = {variable: index for index, variable in enumerate(variables)}
    calculate = arithmetic(field)
    left_sides, right_sides = calculate.zeros(2, len(sides), len(variables))
    for row, pair in enumerate(sides):
        for matrix, terms in zip((left_sides, right_sides), pair, strict=True):
            for (variable, _), coefficient in terms.items():
                assert variable is not None
                matrix[row, position[variable]] = coefficient
    defined = [position[variable] for variable in solved if variable]
    is_solved = len(set(defined)) == len(sides)
    checks = calculate.subtract(left_sides, right_sides)
    return ParityEquations(checks, variables, defined if is_solved else None)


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


def _sides(line: str, field: Field) -> list[tuple[Terms, Terms]]:
    """Each equation of a line, with the digit that it defines, if any, on the left."""
    texts = re.split(r"==?|\\equiv", line.strip(" \t$").rstrip("."))
    if len(texts) < 2:
        raise InputError(f"Expected an equals sign in the equation {sizes.excerpt(line.strip())}.")
    sides = [expressions.parse(text, field, "index") for text in texts]
    if any(exponent != 1 for terms in sides for _, exponent in terms):
        raise InputError(
            f"A parity equation is a sum of digits, with no constant and no power, and "
            f"{sizes.excerpt(line.strip())} is not."
        )
    return [
        (right, left) if not left or (_lone_variable(right) and len(left) > 1) else (left, right)
        for left, right in pairwise(sides)
    ]


def _lone_variable(terms: Terms) -> Variable | None:
    return next(iter(terms))[0] if list(terms.values()) == [1] else None


def _in_word_order(
    sides: list[tuple[Terms, Terms]],
    solved: list[Variable | None],
    message_last: bool,
    n: int | None,
) -> list[Variable]:
    seen = list(dict.fromkeys(v for pair in sides for terms in pair for v, _ in terms if v))
    letters = list(dict.fromkeys(variable.letter for variable in seen))
    numbers = [variable.number for variable in seen if variable.number is not None]
    if len(numbers) == len(seen) and len(letters) == 1:
        variables = _numbered(letters[0], numbers, n)
    elif sorted(numbers) == list(range(1, len(seen) + 1)):  # p1 p2 d3 p4: the numbers are positions
        variables = sorted(seen, key=lambda variable: variable.number or 0)
    else:
        checks = _check_digits(seen, solved)
        message = sorted((v for v in seen if v not in checks), key=_alphabetical)
        if len({v.letter for v in message}) == 1 and None not in {v.number for v in message}:
            count = None if n is None else n - len(checks)
            message = _numbered(message[0].letter, [v.number or 0 for v in message], count)
        variables = checks + message if message_last else message + checks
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
