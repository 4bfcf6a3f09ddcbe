"""Claims about one word: its codeword, its message, its syndrome, its weight."""

from collections.abc import Iterator

import numpy as np

from codetheory.checking import slips, values
from codetheory.checking.findings import (
    Finding,
    as_sum,
    needs_matrix,
    position_line,
    right,
    why_no_codeword,
    wrong,
    wrong_length,
)
from codetheory.checking.subject import Linear, Subject
from codetheory.codes.elimination import reduce_rows
from codetheory.fields import Digits
from codetheory.notation.typeset import numbered


def weight(subject: Subject, key: object, value: object) -> Finding:
    word = values.answer(subject, key, subject.n, "the word")
    positions = np.flatnonzero(word).tolist()
    if values.number(value) == len(positions):
        return right(len(positions))
    where = f"is nonzero in {numbered('position', positions)}" if positions else "is all zeros"
    return wrong(
        len(positions), f"{subject.text(word)} {where}, so its weight is {len(positions)}."
    )


def is_codeword(subject: Subject, key: object, value: object) -> Finding:
    word = values.answer(subject, key, subject.n, "the word")
    truth = subject.contains(word)
    if values.yes_or_no(value) == truth:
        return right(truth)
    if not truth:
        return wrong(False, why_no_codeword(subject, word))
    evidence = "it is in the list"
    if isinstance(subject, Linear) and subject.gives_H:
        evidence = "its syndrome is zero"
    elif isinstance(subject, Linear) and subject.G is not None:
        evidence = "it is " + _sum_of_rows(subject, message_of(subject, word))
    elif isinstance(subject, Linear) and subject.H is not None:
        evidence = "it satisfies every equation"
    return wrong(True, f"{subject.text(word)} is a codeword: {evidence}.")


def _sum_of_rows(subject: Linear, message: Digits) -> str:
    return as_sum(message, subject.convention.vectors, "G")


def message_of(subject: Linear, codeword: Digits) -> Digits:
    """The solution of wG = codeword."""
    system = np.column_stack([subject.basis.T, codeword])
    return reduce_rows(subject.arithmetic, system)[0][: subject.k, -1]


def encode(subject: Linear, key: object, value: object) -> Finding:
    message = values.given_word(subject, key, subject.k, "the message")
    printed = values.answer(subject, value, subject.n)
    faults = [] if subject.contains(printed) else [why_no_codeword(subject, printed)]
    if subject.G is None and message.any():
        if not faults and not printed.any():
            faults = ["Only the zero message encodes to the zero word."]
        return wrong(None, faults[0]) if faults else needs_matrix("G")
    codeword = subject.arithmetic.matmul(message, subject.basis)
    if np.array_equal(printed, codeword):
        return right(subject.text(codeword))
    truth = (
        f"{subject.text(message)} encodes to {subject.text(codeword)}, "
        f"{_sum_of_rows(subject, message)}."
    )
    if not faults and subject.G is not None:
        faults = [
            f"{subject.text(printed)} belongs to the message "
            f"{subject.text(message_of(subject, printed))}."
        ]
    outcomes = _slipped_encodings(subject, message, codeword)
    return wrong(
        subject.text(codeword), " ".join([*faults, truth]), slips.matching(printed, outcomes)
    )


def _slipped_encodings(
    subject: Linear, message: Digits, codeword: Digits
) -> Iterator[tuple[str, Digits]]:
    matmul, structure, G = subject.arithmetic.matmul, subject.structure, subject.basis
    if np.array_equal(G, structure.systematic_G):
        yield slips.OTHER_END, slips.to_other_end(subject, codeword)
        yield from ((slips.OTHER_END, word) for word in _at_other_end(subject, message))
        if not subject.gives_G or subject.has_polynomial:
            yield slips.SIGN_DROPPED, slips.negated_at(subject, codeword, structure.redundancy)
            yield (
                slips.NO_TRANSPOSE,
                matmul(message, slips.block_transposed(G, structure.redundancy)),
            )
    for slip, other in slips.polynomial_variants(subject):
        yield slip, matmul(message, other.basis)
    yield slips.WORD_REVERSED, codeword[::-1]
    if not np.array_equal(message, message[::-1]):
        yield slips.MESSAGE_REVERSED, matmul(message[::-1], G)
        yield slips.BOTH_REVERSED, matmul(message[::-1], G)[::-1]
    if subject.H is not None and len(subject.H) == subject.k:
        yield slips.EXCHANGED, matmul(message, subject.H)


def _other_end(subject: Linear) -> range:
    is_last = subject.structure.message_end == "last"
    return range(subject.k) if is_last else range(subject.n - subject.k, subject.n)


def _at_other_end(subject: Linear, message: Digits) -> Iterator[Digits]:
    """The codeword that carries the message at the other end, if that end can."""
    reduced, pivots = reduce_rows(subject.arithmetic, subject.basis, _other_end(subject))
    if len(pivots) == subject.k:
        yield subject.arithmetic.matmul(message, reduced)


def slipped_messages(subject: Linear, codeword: Digits) -> Iterator[tuple[str, Digits]]:
    if subject.structure.message_end and np.array_equal(
        subject.basis, subject.structure.systematic_G
    ):
        yield slips.OTHER_END, codeword[_other_end(subject)]
    yield slips.MESSAGE_REVERSED, message_of(subject, codeword)[::-1]
    for slip, other in slips.polynomial_variants(subject):
        if other.contains(codeword):
            yield slip, message_of(other, codeword)


def why_not_its_message(subject: Linear, printed: Digits) -> str:
    if len(printed) != subject.k:
        return wrong_length(subject, printed, subject.k, "a message")
    if subject.G is None and printed.any():
        return "Only the zero message encodes to the zero word."
    encoded = subject.arithmetic.matmul(printed, subject.basis)
    return f"{subject.text(printed)} encodes to {subject.text(encoded)}."


def unencode(subject: Linear, key: object, value: object) -> Finding:
    codeword = values.given_word(subject, key, subject.n, "the codeword")
    printed = values.answer(subject, value, subject.k)
    if not subject.contains(codeword):
        return wrong(None, f"{why_no_codeword(subject, codeword)} So it has no message.")
    if subject.G is None and codeword.any():
        is_possible = len(printed) == subject.k and printed.any()
        return (
            needs_matrix("G") if is_possible else wrong(None, why_not_its_message(subject, printed))
        )
    message = message_of(subject, codeword)
    if np.array_equal(printed, message):
        return right(subject.text(message))
    truth = (
        f"{subject.text(codeword)} is {_sum_of_rows(subject, message)}, so its message is "
        f"{subject.text(message)}."
    )
    return wrong(
        subject.text(message),
        f"{why_not_its_message(subject, printed)} {truth}",
        slips.matching(printed, slipped_messages(subject, codeword)),
    )


def syndrome(subject: Linear, key: object, value: object) -> Finding:
    word = values.given_word(subject, key, subject.n, "the word")
    printed = values.answer(subject, value, len(subject.checks))
    if subject.H is None:
        return _syndrome_under_any_matrix(subject, word, printed)
    truth = subject.syndrome(word)
    if np.array_equal(printed, truth):
        return right(subject.text(truth))
    reason = f"The syndrome is {subject.text(truth)}, {as_sum(word, position_line(subject), 'H')}"
    if 1 < np.count_nonzero(word) <= 8:
        terms = subject.arithmetic.multiply(word[:, None], subject.H.T)[word != 0]
        reason += f": {subject.some(terms, ' + ')}"
    length = [wrong_length(subject, printed, len(truth), "a syndrome")] * (
        len(printed) != len(truth)
    )
    return wrong(
        subject.text(truth),
        " ".join([*length, f"{reason}."]),
        slips.matching(printed, slipped_syndromes(subject, word)),
    )


def _syndrome_under_any_matrix(subject: Linear, word: Digits, printed: Digits) -> Finding:
    checks = subject.n - subject.k
    if len(printed) < checks:
        return wrong(None, wrong_length(subject, printed, checks, "the shortest syndrome"))
    if subject.contains(word):
        zero = subject.text(np.zeros_like(printed))
        if printed.any():
            return wrong(
                zero, f"{subject.text(word)} is a codeword, so every H gives it the syndrome zero."
            )
        return right(zero)
    if not printed.any():
        return wrong(
            None, f"No H gives this word the syndrome zero. {why_no_codeword(subject, word)}"
        )
    return needs_matrix("H")


def slipped_syndromes(subject: Linear, word: Digits) -> Iterator[tuple[str, Digits]]:
    matmul, structure, H = subject.arithmetic.matmul, subject.structure, subject.checks
    yield slips.SYNDROME_REVERSED, subject.syndrome(word)[::-1]
    yield slips.WORD_REVERSED, subject.syndrome(word[::-1])
    for slip, other in slips.polynomial_variants(subject):
        yield slip, other.syndrome(word)
    if subject.G is not None and subject.gives_G:
        yield slips.EXCHANGED, matmul(word, subject.G.T)
    if not subject.gives_H and np.array_equal(H, structure.systematic_H):
        yield (
            slips.SIGN_DROPPED,
            matmul(word, slips.negated_at(subject, H, structure.information).T),
        )
        yield slips.NO_TRANSPOSE, matmul(word, slips.block_transposed(H, structure.information).T)
