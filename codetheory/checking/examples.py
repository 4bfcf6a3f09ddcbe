"""The code of an `[[example]]`, from whichever keys give it."""

from collections.abc import Mapping
from typing import Any

from codetheory.checking.subject import Linear, Subject, subject_of_words
from codetheory.codes.linear import LinearCode
from codetheory.codes.polynomial import PolynomialCode
from codetheory.errors import InputError, naming
from codetheory.fields import Field, as_field, make_field
from codetheory.notation.convention import Convention
from codetheory.notation.polynomials import read_polynomial
from codetheory.notation.reading import read_words
from codetheory.notation.typeset import listed

_SOURCES = ("G", "H", "equations", "codewords", "polynomial")
_ONLY_WITH = {
    "n": ("polynomial", "equations"),
    "systematic": ("polynomial",),
    "modulus": ("field",),
}
EXAMPLE_KEYS = ("name", *_SOURCES, *_ONLY_WITH, "field", "convention", "claims")


def subject_of(example: Mapping[str, Any], convention: Convention) -> Subject:
    sources = [key for key in _SOURCES if key in example]
    if len(sources) != 1 and sources != ["G", "H"]:
        found = f"it has {listed(sources)}" if sources else "it has none of these"
        raise InputError(
            "The code must be given by G, H, both, equations, codewords or polynomial, but "
            f"{found}. "
            "What is to be checked goes under [example.claims]."
        )
    for key, partners in _ONLY_WITH.items():
        if key in example and not any(partner in example for partner in partners):
            raise InputError(f"The key {key} goes only with {' or '.join(partners)}.")
    field = _field(example)
    options: dict[str, Any] = {"field": field, "convention": convention}
    with naming(f"In {' and '.join(sources)}"):
        if "codewords" in example:
            return subject_of_words(
                read_words(example["codewords"], field, what="the codewords"), **options
            )
        if "equations" in example:
            return Linear(
                LinearCode.from_equations(example["equations"], n=example.get("n"), **options)
            )
        if "polynomial" not in example:
            return Linear(LinearCode(example.get("G"), example.get("H"), **options))
        if "n" not in example:
            raise InputError("A polynomial needs the length of the code, as in n = 7.")
        systematic = example.get("systematic", True)
        return Linear(
            PolynomialCode(example["polynomial"], example["n"], systematic=systematic, **options)
        )


def _field(example: Mapping[str, Any]) -> Field:
    with naming("In field"):
        field = as_field(example.get("field", 2))
    if "modulus" not in example:
        return field
    with naming("In modulus"):
        prime_field = as_field(field.characteristic)
        return make_field(
            field.order,
            tuple(read_polynomial(example["modulus"], prime_field, "descending").tolist()),
        )
