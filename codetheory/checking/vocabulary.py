"""The claims that can be made, and who judges each."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from codetheory.checking import cosets, decoding, matrices, parameters, properties, values, words
from codetheory.checking.findings import Finding, right, undecided
from codetheory.checking.subject import Linear, NonLinear, Subject
from codetheory.errors import InputError, TooLargeError, naming
from codetheory.notation.keys import require_known
from codetheory.notation.sizes import excerpt


@dataclass(frozen=True)
class Claim:
    """`hint` helps a student without giving the answer. A claim `by_word` is word = value."""

    judge: Callable[..., Finding]
    hint: str
    by_word: bool = False
    needs_linear: bool = False


_DISTANCE = "Find the two codewords that differ in the fewest positions."
_NEAREST = "The answer must come from a codeword, and no codeword may be nearer to the word."
_LEADERS = "Each coset needs one leader, and no word of the coset may be lighter."

CLAIMS = {
    "parameters": Claim(parameters.parameters, "Check the length, the dimension and any distance."),
    "minimum_distance": Claim(parameters.minimum_distance, _DISTANCE),
    "detects": Claim(parameters.detects, _DISTANCE),
    "corrects": Claim(parameters.corrects, _DISTANCE),
    "covering_radius": Claim(parameters.covering_radius, "Find the word farthest from the code."),
    "weight_distribution": Claim(
        parameters.weight_distribution, "Count codewords by weight, from zero to n."
    ),
    "is_linear": Claim(properties.is_linear, "Try sums and multiples of the words."),
    "is_cyclic": Claim(properties.is_cyclic, "Try shifting codewords by one place."),
    "is_perfect": Claim(
        properties.is_perfect, "Count the words in the spheres around the codewords."
    ),
    "is_self_dual": Claim(properties.is_self_dual, "Compare dimensions, and try dot products."),
    "codewords": Claim(matrices.codewords, "Count your words, and test each one."),
    "generator": Claim(matrices.generator, "It needs k independent codewords, and nothing else."),
    "parity_check": Claim(
        matrices.parity_check, "Codewords must pass its checks, and no other word may."
    ),
    "equations": Claim(matrices.equations, "Codewords must satisfy them, and no other word may."),
    "encode": Claim(words.encode, "Add up the part of G that the message picks.", True, True),
    "unencode": Claim(words.unencode, "Encode your answer, and compare.", True, True),
    "syndrome": Claim(words.syndrome, "Work out each check of H in turn.", True, True),
    "weight": Claim(words.weight, "Count the symbols that are not zero.", True),
    "is_codeword": Claim(words.is_codeword, "Try the word on each check.", True),
    "decode": Claim(
        decoding.decode, "The answer is a whole codeword, and none may be nearer.", True
    ),
    "decode_message": Claim(decoding.decode_message, _NEAREST, True, True),
    "error_position": Claim(decoding.error_position, f"{_NEAREST} Count from the left.", True),
    "syndrome_table": Claim(
        cosets.syndrome_table, f"Recompute each syndrome. {_LEADERS}", needs_linear=True
    ),
    "coset_leaders": Claim(cosets.coset_leaders, _LEADERS, needs_linear=True),
    "cosets": Claim(
        cosets.cosets, "Two words share a coset when they differ by a codeword.", needs_linear=True
    ),
    "standard_array": Claim(
        cosets.standard_array,
        f"Each entry is its leader plus the codeword on top. {_LEADERS}",
        needs_linear=True,
    ),
}
_OTHER_NAMES = {
    "d": "minimum_distance",
    "distance": "minimum_distance",
    "t": "corrects",
    "G": "generator",
    "H": "parity_check",
    "n": "parameters",
    "k": "parameters",
}


@dataclass(frozen=True)
class Judged:
    """`key` is the word of a word = value claim, and otherwise None."""

    claim: str
    key: object
    value: object
    finding: Finding


def judge(subject: Subject, claims: Mapping[str, Any]) -> Iterator[Judged]:
    """A finding for each claim, or for each entry of one, as they are asked for."""
    if not claims:
        raise InputError("There are no claims, and a check of nothing never passes.")
    require_known(claims, CLAIMS, "claim", _OTHER_NAMES)
    rival = None
    if isinstance(subject, Linear):
        _adopt_claimed_matrices(subject, claims)
        rival = _by_claimed_matrices(subject, claims)
    for name, value in claims.items():
        if not CLAIMS[name].by_word:
            with naming(f"In the claim {name}"):
                finding = _find(subject, rival, CLAIMS[name], value)
            yield Judged(name, None, value, finding)
            continue
        with naming(f"In the claim {name}"):
            entries = values.entries(value)
        for key, answer in entries:
            with naming(f"In the claim {name} {excerpt(key)}"):
                finding = _find(subject, rival, CLAIMS[name], key, answer)
            yield Judged(name, key, answer, finding)


def _find(subject: Subject, rival: Linear | None, claim: Claim, *arguments: object) -> Finding:
    if claim.needs_linear and isinstance(subject, NonLinear):
        return undecided(f"This claim needs a linear code. {properties.why_not_linear(subject)}")
    try:
        finding = claim.judge(subject, *arguments)
        if rival and claim.needs_linear and finding.outcome == "wrong":
            second = claim.judge(rival, *arguments)
            if second.outcome == "right":
                return right(second.expected, "It follows the claimed matrix, not the polynomial.")
        return finding
    except TooLargeError as error:
        return undecided(str(error))


def _adopt_claimed_matrices(subject: Linear, claims: Mapping[str, Any]) -> None:
    """A valid claimed matrix is the example's own. An unreadable one is reported in its turn."""
    with suppress(InputError):
        if "generator" in claims and not subject.gives_G:
            matrix = matrices.read_claimed(subject, claims["generator"], "G")
            if len(matrix) == subject.k and not matrices.generator_fault(subject, matrix):
                subject.G, subject.G_origin = matrix, "the claimed one"
    with suppress(InputError):
        if "parity_check" in claims and not subject.gives_H:
            matrix = matrices.read_claimed(subject, claims["parity_check"], "H")
            if not matrices.check_fault(subject, matrix):
                subject.H, subject.H_origin = matrix, "the claimed one"


def _by_claimed_matrices(subject: Linear, claims: Mapping[str, Any]) -> Linear | None:
    """A polynomial fixes G and H, but a book may go on to work with matrices of its own."""
    if not subject.has_polynomial or not {"generator", "parity_check"} & set(claims):
        return None
    rival = Linear(subject.code)
    rival.gives_G = rival.gives_H = False
    _adopt_claimed_matrices(rival, claims)
    return rival
