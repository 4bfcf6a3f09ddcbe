"""`ct.check`: claims as keyword arguments."""

from collections.abc import Iterator
from typing import Any

from codetheory.checking.conventions import Reread
from codetheory.checking.report import Report
from codetheory.checking.subject import Linear, Subject, subject_of_words
from codetheory.checking.verdicts import Note, check_example, convention_note
from codetheory.codes.elimination import independent_rows
from codetheory.codes.linear import LinearCode
from codetheory.codes.polynomial import PolynomialCode
from codetheory.errors import InputError
from codetheory.fields import FieldLike, field_of
from codetheory.notation.convention import Convention, ConventionLike, as_convention, is_turned
from codetheory.notation.reading import read_words


def check(
    code: object,
    /,
    *,
    reveal: bool = True,
    field: FieldLike | None = None,
    convention: ConventionLike = None,
    **claims: Any,
) -> Report:
    """Judge claims about a code, or about a list of words with its `field` and `convention`.

    The report is false when anything is wrong or undecided. With `reveal=False` it gives a hint
    in place of the right answer, for checking one's own work.

    Claims of one value: parameters, minimum_distance, detects, corrects, covering_radius,
    weight_distribution, is_linear, is_cyclic, is_perfect, is_self_dual, codewords, generator,
    parity_check, equations, syndrome_table, coset_leaders, cosets, standard_array.
    Claims of the form {word: value}: encode, unencode, syndrome, weight, is_codeword, decode,
    decode_message, error_position.

    >>> check(LinearCode(G="1110 0111"), minimum_distance=3, encode={"11": "1001"})
    wrong: minimum_distance = 3
        d = 2: the codeword 1001 has weight 2, and no nonzero codeword is lighter.
        A usual slip gives exactly this answer: the lightest row of G taken for the lightest
        codeword.
        Expected: 2
    right: encode 11 = 1001
    2 claims: 1 right, 1 wrong.
    """
    subject: Subject
    readings: list[Reread]
    notes = []
    if isinstance(code, LinearCode):
        if field is not None or convention is not None:
            raise InputError(
                "A code brings its own field and convention. Set them where it is built."
            )
        subject = linear = Linear(code)
        readings = list(_readings(linear))
    else:
        over = field_of(field, code)
        words = read_words(code, over, what="the codewords")
        readings = [lambda book: subject_of_words(words, over, book)]
        subject = readings[0](as_convention(convention))
        if len(independent_rows(subject.arithmetic, words)) == len(words):
            doubt = (
                "These rows were taken as the list of all the codewords. If they are G or H, "
                "check ct.LinearCode(G=...) or ct.LinearCode(H=...)."
            )
            notes.append(Note(None, doubt))
    claims = {name: list(v) if isinstance(v, Iterator) else v for name, v in claims.items()}
    verdicts, settings = check_example(None, subject, readings, claims, reveal=reveal)
    if settings is not None:
        stated = ", ".join(f'{name}="{value}"' for name, value in settings.items())
        notes.append(convention_note(None, stated, settings))
    return Report(tuple(verdicts), tuple(notes))


def _readings(subject: Linear) -> Iterator[Reread]:
    """A code does not remember whether its matrices were typed or were arrays, so try both."""
    code, structure = subject.code, subject.structure
    if isinstance(code, PolynomialCode):
        yield lambda book: Linear(
            PolynomialCode(
                code.polynomial,
                code.n,
                systematic=code.systematic,
                field=code.field,
                convention=book,
            )
        )
        return
    if equations := code._given_equations:
        options: dict[str, Any] = {"n": code.n, "field": code.field}
        yield lambda book: Linear(
            LinearCode.from_equations(equations.lines, convention=book, **options)
        )
        return
    given = {"G": structure.given_G, "H": structure.given_H}
    arrays = {name: matrix for name, matrix in given.items() if matrix is not None}
    typed = {
        name: list(m.T if is_turned(code.convention, name) else m) for name, m in arrays.items()
    }

    def reading(matrices: dict[str, Any]) -> Reread:
        def reread(book: Convention) -> Subject:
            if not matrices:
                return subject_of_words(subject.words, code.field, book)
            return Linear(LinearCode(**matrices, field=code.field, convention=book))

        return reread

    if typed:
        yield reading(typed)
    yield reading(arrays)
