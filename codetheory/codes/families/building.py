"""What every family needs to turn a matrix or a polynomial into a code with a name."""

from collections.abc import Sequence
from typing import Any, TypeVar

from codetheory.arithmetic import arithmetic
from codetheory.codes.linear import LinearCode
from codetheory.codes.polynomial import PolynomialCode, multiples_of
from codetheory.codes.structure import derive
from codetheory.fields import Digits, Field
from codetheory.notation.convention import Convention
from codetheory.work import count_text, require_within

_Polynomial = TypeVar("_Polynomial", bound=PolynomialCode)


def named_code(
    kind: str,
    field: Field,
    matrix: Digits,
    name: str,
    convention: Convention,
    *,
    distance: int,
    message: Sequence[int] | None = None,
) -> LinearCode:
    """The code of a "G" or an "H". A theorem must give d ≥ `distance`."""
    structure = derive(arithmetic(field), matrix, name, convention, message)
    return LinearCode._assemble(structure, convention, _kind=kind, _proved_distance=distance)


def generated_code(
    family: type[_Polynomial],
    field: Field,
    generator: Digits,
    n: int,
    convention: Convention,
    *,
    systematic: bool = True,
    **attributes: Any,
) -> _Polynomial:
    structure = multiples_of(arithmetic(field), generator, n, systematic, convention)
    return family._assemble(
        structure, convention, _coefficients=generator, _systematic=systematic, **attributes
    )


def require_room(rows: int, n: int) -> None:
    # A position costs its index as well as its column.
    task = f"Building a code of length {count_text(n)}"
    require_within("listing", max(rows, 32) * n, task, "take a shorter code")
