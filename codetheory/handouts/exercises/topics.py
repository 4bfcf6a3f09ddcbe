"""The kinds of exercise. Each draws a candidate cheaply, and writes it out only if it is chosen."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from codetheory import steps
from codetheory.arithmetic import arithmetic
from codetheory.checking import check
from codetheory.codes.division import divide
from codetheory.codes.enumeration import span
from codetheory.codes.linear import LinearCode
from codetheory.codes.polynomial import PolynomialCode
from codetheory.display import Block, Displayable, Formula, Inline, Paragraph, Steps, to_text
from codetheory.display.mathematics import math
from codetheory.fields import Digits, field_name, wrap
from codetheory.handouts.exercises.dice import Dice, Setting
from codetheory.notation.typeset import Typesetter, counted, named, word_text
from codetheory.steps.working import equals, word_list

_MOST_LINES = 64  # of a table that a student works out by hand


@dataclass(frozen=True)
class Exercise:
    """`room` is the space to write in, in centimetres."""

    question: Sequence[Block]
    working: Sequence[Block]
    room: float


@dataclass(frozen=True)
class Candidate:
    """Those of equal `effort` are equally hard. `flaws` counts what would make one too easy."""

    data: Hashable
    effort: Hashable
    flaws: int
    # It is told the number of the exercise that asks for H, whose answer it must not show.
    write: Callable[[int | None], Exercise]


def _verify(subject: object, **claims: Any) -> None:
    if isinstance(subject, LinearCode) and not isinstance(subject, PolynomialCode):
        # The sheet prints these matrices, so they count as given even if they were derived.
        subject = LinearCode(G=subject.G, H=subject.H, convention=subject.convention)
    report = check(subject, **claims)
    if not report:
        raise RuntimeError(f"An answer failed its check, so no worksheet was written.\n{report!r}")


def _weight(digits: Digits) -> int:
    return int(np.count_nonzero(digits))


def _text(code: LinearCode, word: object) -> str:
    return word_text(np.asarray(word), code.field.order)


def _identity(code: LinearCode, *words: Digits) -> Hashable:
    return tuple(np.asarray(each).tobytes() for each in (code._structure.G, *words))


def _flaws(code: LinearCode) -> int:
    """Check digits that are always zero, or that repeat another digit."""
    columns = code._structure.G.T
    return code.n - len({column.tobytes() for column in columns if column.any()})


def _introduction(code: LinearCode, matrix: str) -> list[Block]:
    noun, shown = ("generator", code._shown_G) if matrix == "G" else ("check", code._shown_H)
    return [
        Paragraph(LinearCode._description(code), f" has the {noun} matrix"),
        named(matrix, shown()),
    ]


def _with_checks(code: LinearCode, asks_for_H: int | None) -> list[Block]:
    if asks_for_H is None:
        return _introduction(code, "H")
    return [Paragraph("Use the check matrix ", math("H"), f" of Exercise {asks_for_H}.")]


def _message(code: LinearCode, message: Digits) -> Inline:
    return equals(code.convention.symbols.message, code._typesetter.word(message))


def _without_task(working: Displayable) -> Sequence[Block]:
    """The steps alone, since the question stands just above them."""
    blocks = working._blocks_()
    return blocks[1:] if isinstance(blocks[-1], Steps) else blocks


def encode(dice: Dice) -> Candidate:
    code, message = dice.code(), dice.message()

    def write(_: int | None) -> Exercise:
        working = steps.encode(code, message, by="generator")
        _verify(code, encode={_text(code, message): _text(code, working.result)})
        task = Paragraph("Encode the message ", _message(code, message), ".")
        return Exercise([*_introduction(code, "G"), task], _without_task(working), 2.5)

    has_no_checks = _weight(code._structure.encode(message)) == _weight(message)
    effort = _weight(code._structure.G)
    return Candidate(_identity(code, message), effort, _flaws(code) + has_no_checks, write)


def parity_check(dice: Dice) -> Candidate:
    code = dice.code()

    def write(_: int | None) -> Exercise:
        working = steps.parity_check(code)
        _verify(code, parity_check=working.result)
        task = Paragraph("Find a check matrix ", math("H"), " for it.")
        return Exercise([*_introduction(code, "G"), task], _without_task(working), 3)

    # With a symmetric block, forgetting to transpose it would give the right answer.
    block = code._structure.parity
    flaws = _flaws(code) + np.array_equal(block, block.T)
    return Candidate(_identity(code), _weight(block), flaws, write)


def equations(dice: Dice) -> Candidate:
    code = dice.code()

    def write(_: int | None) -> Exercise:
        shown = code.equations()._blocks_()
        working = steps.from_equations(
            to_text(shown), n=code.n, field=code.field, convention=code.convention
        )
        _verify(code, generator=working.result.G, parity_check=working.result.H)
        question = [
            Paragraph(LinearCode._description(code), " has the parity equations"),
            *shown,
            Paragraph(
                "Find a generator matrix ", math("G"), " and a check matrix ", math("H"), "."
            ),
        ]
        return Exercise(question, _without_task(working), 3.5)

    return Candidate(_identity(code), _weight(code._structure.parity), _flaws(code), write)


def minimum_distance(dice: Dice) -> Candidate:
    code = dice.code()

    def write(_: int | None) -> Exercise:
        working = steps.minimum_distance(code)
        d = working.result
        _verify(code, minimum_distance=d, detects=d - 1, corrects=(d - 1) // 2)
        task = Paragraph(
            "Find its minimum distance. How many errors can it detect, and how many correct?"
        )
        return Exercise([*_introduction(code, "G"), task], _without_task(working), 4)

    # Every variant has as many codewords to list. Repeated columns are allowed, since without
    # them the few codes of a small size would all have the same distance.
    zero_columns = int(np.count_nonzero(~code._structure.G.any(axis=0)))
    return Candidate(_identity(code), code.size, zero_columns, write)


def is_linear(dice: Dice) -> Candidate:
    """One set of each kind, since a linear set takes longer to confirm than another to refute."""
    setting = dice.setting
    calculate, typesetter = arithmetic(setting.field), Typesetter(setting.convention, setting.q)
    dimension = 1 if setting.q > 3 else 3 if setting.q == 2 and setting.k > 3 else 2
    closed, spoiled = (
        span(calculate, np.array([dice.word(setting.n) for _ in range(dimension)]))
        for _ in range(2)
    )
    flaws = sum(len({word.tobytes() for word in words}) < len(words) for words in (closed, spoiled))
    changed = 1 + dice.below(len(spoiled) - 1)
    spoiled[changed] = calculate.add(spoiled[changed], dice.word(setting.n, 1))
    flaws += len({word.tobytes() for word in spoiled}) < len(spoiled)
    sets = [
        np.array([words[0], *dice.shuffled(list(words[1:]))])
        for words in dice.shuffled([closed, spoiled])
    ]

    def write(_: int | None) -> Exercise:
        kind = "binary words" if setting.q == 2 else f"words over {field_name(setting.field)}"
        question: list[Block] = [
            Paragraph(f"Decide whether each set of {kind} is a linear code, and say why.")
        ]
        working: list[Block] = []
        for label, words in zip(("(a)  ", "(b)  "), sets, strict=True):
            array = wrap(words, setting.field)
            shown = steps.is_linear(array, convention=setting.convention)
            _verify(array, is_linear=shown.result)
            question.append(
                Paragraph(label, math("{"), word_list(typesetter, words, len(words)), math("}"))
            )
            working += [Paragraph(label), *_without_task(shown)]
        return Exercise(question, working, 3.5)

    return Candidate(tuple(words.tobytes() for words in sets), None, flaws, write)


def syndrome_table(dice: Dice) -> Candidate:
    code = dice.code()

    def write(asks_for_H: int | None) -> Exercise:
        working = steps.syndrome_table(code)
        table = working.result
        _verify(code, syndrome_table={s: _text(code, e) for s, e in table.items() if e is not None})
        rule = {
            "any": "Where several words tie, any of them will do.",
            "bunched": "Where several words tie, take the one whose errors are closest together.",
            "refuse": "Where several words tie, say so and give no leader.",
        }[code.convention.ties]
        task = Paragraph(f"Make its syndrome table, with a coset leader for each syndrome. {rule}")
        room = min(1.5 + 0.45 * len(table), 12)
        return Exercise([*_with_checks(code, asks_for_H), task], _without_task(working), room)

    effort = tuple(np.bincount(code._decoder.leaders.weights).tolist())
    return Candidate(_identity(code), effort, _flaws(code), write)


def decode(dice: Dice) -> Candidate:
    code = dice.code()
    structure = code._structure
    # An error in a check digit would leave the message right without any decoding.
    error = structure.arithmetic.zeros(code.n)
    error[structure.information[dice.below(code.k)]] = dice.nonzero()
    sent = structure.encode(dice.message())
    received = structure.arithmetic.add(sent, error)

    def write(asks_for_H: int | None) -> Exercise:
        working = steps.decode(code, received)
        word, result = _text(code, received), working.result
        _verify(
            code,
            decode={word: _text(code, result.codeword)},
            decode_message={word: _text(code, result.message)},
        )
        shown = equals(code.convention.symbols.received, code._typesetter.word(received))
        question = _with_checks(code, asks_for_H)
        if structure.copied is None or structure.message_end is None:
            question += [Paragraph("Its messages are encoded with"), named("G", code._shown_G())]
            ending = "."
        else:
            ending = f", which is its {structure.message_end} {counted(code.k, 'digit')}."
        task = " has one error. Find its syndrome, the codeword that was sent, and the message"
        return Exercise(
            [*question, Paragraph("The word ", shown, task, ending)], _without_task(working), 3.5
        )

    effort = _weight(structure.parity), _weight(received)
    return Candidate(
        _identity(code, received), effort, _flaws(code) + (_weight(received) < 3), write
    )


def polynomial(dice: Dice) -> Candidate:
    setting, message = dice.setting, dice.message()
    calculate, own = arithmetic(setting.field), setting.own
    if isinstance(own, PolynomialCode):
        g = own._coefficients
    else:
        g = calculate.digits([dice.nonzero(), *dice.word(setting.n - setting.k - 1), 1])
    ascending = setting.convention.powers == "ascending"
    shifted = np.concatenate([calculate.zeros(len(g) - 1), message if ascending else message[::-1]])
    division = divide(calculate, shifted, g)

    def write(_: int | None) -> Exercise:
        code = own
        if not isinstance(code, PolynomialCode):
            # Division puts the message at the high powers, wherever the book puts it otherwise.
            book = replace(setting.convention, message=None)
            digits = wrap(g if ascending else g[::-1], setting.field)
            code = PolynomialCode(digits, setting.n, convention=book)
        working = steps.encode(code, message)
        _verify(code, encode={_text(code, message): _text(code, working.result)})
        first = "constant term" if ascending else "highest power"
        how = "by multiplication"
        if code.systematic:
            how = f"systematically, so that it stands {code._structure.message_end} in the codeword"
        name = code._typesetter.function(code.convention.symbols.polynomial)
        question: list[Block] = [
            Paragraph(LinearCode._description(code, "polynomial code"), " is generated by"),
            Formula(equals(name, code._typesetter.polynomial(g))),
            Paragraph(
                f"A word lists its coefficients from the {first}. Encode ",
                _message(code, message),
                f" {how}.",
            ),
        ]
        return Exercise(question, _without_task(working), 4.5)

    rounds = _weight(division.quotient)
    flaws = (_weight(g) < 3) + (rounds < 2) + (not division.remainder.any())
    return Candidate((g.tobytes(), message.tobytes()), (_weight(g), rounds), flaws, write)


@dataclass(frozen=True)
class Topic:
    """`size` is the (n, k) of a binary exercise, unless the lecturer chooses one."""

    title: str
    draw: Callable[[Dice], Candidate]
    size: tuple[int, int] = (6, 3)


TOPICS = {
    "encode": Topic("Encoding", encode, (7, 4)),
    "parity-check": Topic("The check matrix", parity_check, (7, 3)),
    "equations": Topic("Parity equations", equations, (7, 3)),
    "minimum-distance": Topic("Minimum distance", minimum_distance, (8, 3)),
    "is-linear": Topic("Linearity", is_linear),
    "syndrome-table": Topic("The syndrome table", syndrome_table),
    "decode": Topic("Decoding", decode, (7, 4)),
    "polynomial": Topic("Polynomial encoding", polynomial, (7, 4)),
}


def obstacle(name: str, setting: Setting) -> str | None:
    """Why this topic would make no good exercise in this setting."""
    q, n, k, own = setting.q, setting.n, setting.k, setting.own
    if name == "minimum-distance" and q**k > _MOST_LINES:
        return f"it would take {q}^{k} codewords, and the most is {_MOST_LINES}"
    if name == "syndrome-table" and q ** (n - k) > _MOST_LINES:
        return f"the table would have {q}^{n - k} lines, and the most is {_MOST_LINES}"
    if name == "is-linear" and q > 9:
        return f"the smallest linear code over this field has {q} words"
    if name == "decode" and not setting.can_correct:
        return (
            f"{'this code does not correct' if own else 'no code of this size corrects'} an error"
        )
    if name == "polynomial" and own is not None and not isinstance(own, PolynomialCode):
        return "the code is not given by a polynomial"
    return None
