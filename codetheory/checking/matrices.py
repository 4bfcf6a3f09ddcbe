"""Claims that describe the whole code: a generator, a check matrix, equations, a list."""

from collections.abc import Callable, Iterator

import numpy as np

from codetheory.checking import slips, values
from codetheory.checking.findings import Finding, as_written, right, why_no_codeword, wrong
from codetheory.checking.properties import why_not_linear
from codetheory.checking.subject import Linear, NonLinear, Subject
from codetheory.codes.elimination import independent_rows
from codetheory.codes.enumeration import span_in_blocks
from codetheory.codes.equivalence import find_equivalence
from codetheory.codes.structure import derive
from codetheory.fields import Digits
from codetheory.notation.convention import is_turned
from codetheory.notation.equations import read_equations
from codetheory.notation.grids import RaggedRows
from codetheory.notation.reading import read_matrix
from codetheory.notation.typeset import counted
from codetheory.work import count_text

_LONGEST_FOR_SWAPS = 16


def read_claimed(subject: Subject, value: object, name: str) -> Digits:
    return read_matrix(
        value, subject.field, "the matrix", transposed=is_turned(subject.convention, name)
    )


def generator_fault(subject: Linear, matrix: Digits) -> str | None:
    """Why the matrix does not generate the code, or None if it does."""
    line = subject.convention.vectors
    if matrix.shape[1] != subject.n:
        return f"Each {line} has length {matrix.shape[1]}, but a codeword has length {subject.n}."
    for index in np.flatnonzero(subject.syndrome(matrix).any(axis=1))[:1]:
        return f"In {line} {index + 1}, {why_no_codeword(subject, matrix[index])}"
    rank = len(independent_rows(subject.arithmetic, matrix))
    if rank == subject.k:
        return None
    missed = _first_outside(subject, matrix, subject.basis)
    return (
        f"Its {line}s span a code of dimension {rank}, not {subject.k}: no combination of them is "
        f"the codeword {subject.text(missed)}."
    )


def check_fault(subject: Linear, matrix: Digits, noun: str | None = None) -> str | None:
    """Why the code is not the null space of the matrix, or None if it is."""
    noun = noun or ("column" if is_turned(subject.convention, "H") else "row")
    if matrix.shape[1] != subject.n:
        return f"Each {noun} checks {matrix.shape[1]} digits, but a codeword has {subject.n}."
    products = subject.arithmetic.matmul(matrix, subject.basis.T)
    for index, word in np.argwhere(products)[:1]:
        return (
            f"The codeword {subject.text(subject.basis[word])} fails {noun} {index + 1}: its dot "
            f"product with {subject.text(matrix[index])} is {products[index, word]}, not 0."
        )
    passing = derive(subject.arithmetic, matrix, "H", subject.convention).G
    if len(passing) == subject.k:
        return None
    stray = passing[subject.syndrome(passing).any(axis=1)][0]
    return (
        f"It has {counted(subject.n - len(passing), 'independent check')}, and the code needs "
        f"{subject.n - subject.k}: {subject.text(stray)} passes them all, and is no codeword."
    )


def _first_outside(subject: Linear, rows: Digits, candidates: Digits) -> Digits:
    independent = independent_rows(subject.arithmetic, np.vstack([rows, candidates]))
    outside: Digits = candidates[next(at for at in independent if at >= len(rows)) - len(rows)]
    return outside


_FAULTS: dict[str, Callable[[Linear, Digits], str | None]] = {
    "G": generator_fault,
    "H": check_fault,
}


def generator(subject: Subject, value: object) -> Finding:
    return _matrix_claim(subject, value, "G")


def parity_check(subject: Subject, value: object) -> Finding:
    return _matrix_claim(subject, value, "H")


def _matrix_claim(subject: Subject, value: object, name: str) -> Finding:
    try:
        matrix = read_claimed(subject, value, name)
    except RaggedRows as error:
        return wrong(_a_valid_matrix(subject, name), str(error))
    if isinstance(subject, NonLinear):
        return wrong(None, f"A matrix describes a linear code. {why_not_linear(subject)}")
    assert isinstance(subject, Linear)
    if fault := _FAULTS[name](subject, matrix):
        if isinstance(value, np.ndarray) and is_turned(subject.convention, name):
            fault += " Note that no convention turns an array: it must have n columns."
        return wrong(_a_valid_matrix(subject, name), fault, _matrix_slips(subject, matrix, name))
    own = subject.structure.G if name == "G" else subject.structure.H
    notes = []
    if name == "G" and len(matrix) > subject.k:
        notes.append(f"Only {subject.k} of its {subject.convention.vectors}s are independent.")
    elif not np.array_equal(matrix, own):
        is_given = subject.gives_G if name == "G" else subject.gives_H
        effect = "encodes differently from" if name == "G" else "gives other syndromes than"
        if is_given or subject.structure.message_end:
            owner = "polynomial" if subject.has_polynomial else "example"
            rival = f"the {owner}'s {name}" if is_given else "the standard form"
            notes.append(f"It is valid, but {effect} {rival}.")
    return right(_as_typed(subject, matrix, name), " ".join(notes))


def _as_typed(subject: Subject, matrix: Digits, name: str) -> list[str]:
    return subject.texts(as_written(subject, matrix, name))


def _a_valid_matrix(subject: Subject, name: str) -> list[str] | None:
    if not isinstance(subject, Linear):
        return None
    return _as_typed(subject, subject.basis if name == "G" else subject.checks, name)


def _matrix_slips(subject: Linear, matrix: Digits, name: str) -> Iterator[str]:
    """Undo each slip, and see whether that leaves a valid matrix."""
    structure, fault = subject.structure, _FAULTS[name]
    if not fault(subject, matrix.T):
        yield slips.NO_TRANSPOSE
    if matrix.shape[1] != subject.n:
        return
    block = structure.redundancy if name == "G" else structure.information
    reversal = slips.POLYNOMIAL_REVERSED if subject.has_polynomial else slips.WORD_REVERSED
    undone = {
        slips.NO_TRANSPOSE: slips.block_transposed(matrix, block),
        slips.SIGN_DROPPED: slips.negated_at(subject, matrix, block),
        slips.OTHER_END: slips.to_other_end(subject, matrix, back=True),
        reversal: matrix[:, ::-1],
    }
    found = [] if _FAULTS["H" if name == "G" else "G"](subject, matrix) else [slips.EXCHANGED]
    found += [slip for slip, mended in undone.items() if not fault(subject, mended)]
    yield from found or _swaps(subject, matrix, name)


def _swaps(subject: Linear, matrix: Digits, name: str) -> Iterator[str]:
    if subject.n > _LONGEST_FOR_SWAPS:
        return
    printed = derive(subject.arithmetic, matrix, name, subject.convention)
    if order := find_equivalence(printed, subject.structure).permutation:
        yield slips.COLUMNS_SWAPPED.format(order=", ".join(map(str, order)))


def equations(subject: Subject, value: object) -> Finding:
    message_at = None
    if isinstance(subject, Linear):
        copied = subject.structure.copied
        message_at = (subject.structure.information if copied is None else copied).tolist()
    read = read_equations(value, subject.field, message_at=message_at, n=subject.n)
    if isinstance(subject, NonLinear):
        return wrong(None, f"Parity equations describe a linear code. {why_not_linear(subject)}")
    assert isinstance(subject, Linear)
    solved = subject.code.equations()
    expected = [f"{equation.lhs} = {equation.rhs}" for equation in solved[:64]]
    if fault := check_fault(subject, read.checks, "equation"):
        return wrong(expected, fault, _matrix_slips(subject, read.checks, "H"))
    return right(expected)


def codewords(subject: Subject, value: object) -> Finding:
    printed = values.answers(subject, value)
    distinct = {word.tobytes(): word for word in printed}
    strays = [word for word in distinct.values() if not subject.contains(word)]
    expected = subject.texts(subject.words) if subject.size <= 4096 else None
    if not strays and len(distinct) == subject.size:
        return right(expected, "" if len(printed) == len(distinct) else "A word is listed twice.")
    faults = [why_no_codeword(subject, word) for word in strays[:4]]
    if len(strays) > 4:
        faults.append(f"Nor are {subject.some(strays[4:])}.")
    if absent := subject.size - len(distinct) + len(strays):
        blocks = (
            span_in_blocks(subject.arithmetic, subject.basis)
            if isinstance(subject, Linear)
            else [subject.words]
        )
        missing = (word for block in blocks for word in block if word.tobytes() not in distinct)
        named = [word for _, word in zip(range(4), missing, strict=False)]
        more = f" and {count_text(absent - 4)} more" if absent > 4 else ""
        faults.append(f"The list lacks {subject.some(named)}{more}.")
    return wrong(expected, " ".join(faults), list_slips(subject, list(distinct.values())))


def list_slips(subject: Subject, printed: list[Digits]) -> Iterator[str]:
    if not isinstance(subject, Linear) or {len(word) for word in printed} != {subject.n}:
        return
    words = np.array(printed)
    is_orthogonal = not subject.arithmetic.matmul(words, subject.basis.T).any()
    if len(words) == subject.q ** (subject.n - subject.k) and is_orthogonal:
        yield slips.EXCHANGED
    elif len(words) == subject.size:
        yield from _matrix_slips(subject, words, "G")
