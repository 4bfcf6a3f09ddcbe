"""From a received word to its syndrome, its leader, its codeword and its message."""

import galois
import numpy as np

from codetheory.codes.decodings import Decoding
from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.polynomial import PolynomialCode
from codetheory.display import Inline, Math, Step, Strong, Table
from codetheory.display.mathematics import MOST_ROWS, corners, math
from codetheory.fields import Digits
from codetheory.notation.typeset import counted, named, numbered
from codetheory.steps.leaders import rivals_of, tie_reason
from codetheory.steps.working import (
    Working,
    column_sum,
    equals,
    message_bar,
    sum_of_check_lines,
    support,
    word_list,
)


def syndrome(code: LinearCode, word: object) -> Working[galois.FieldArray]:
    """The syndrome, as the sum of the columns of H that the word picks."""
    as_code(code)
    received = code._read(word)
    result = code.syndrome(received)
    verdict = (
        "not zero, so the word is no codeword"
        if np.any(result)
        else "zero, so the word is a codeword"
    )
    steps = [*_syndrome_steps(code, received), Step(f"The syndrome is {verdict}.")]
    return Working(result, ["Find the syndrome of ", _received(code, received), "."], steps)


def _received(code: LinearCode, word: Digits) -> Inline:
    return equals(code.convention.symbols.received, code._typesetter.word(word))


def _syndrome_steps(code: LinearCode, received: Digits) -> list[Step]:
    typesetter, symbols, picked = code._typesetter, code.convention.symbols, support(received)
    digits = code._structure.syndrome(received)
    product = typesetter.syndrome(symbols.received)
    found = equals(equals(symbols.syndrome, product), typesetter.word(digits))
    line = typesetter.position_line
    if not picked or not len(digits):
        reason = f"The word picks no {line} of " if len(digits) else "There is no check in "
        return [Step([reason, math("H"), ", so ", found, "."])]
    is_sum = len(picked) > 1 or received.max() > 1
    adding = "Multiply each by its digit, and add: " if received.max() > 1 else "Add them: "
    conclusion: list[Inline] = [adding if is_sum else "So ", found]
    working = [sum_of_check_lines(code, received, product)] if is_sum else []
    if isinstance(code, PolynomialCode):
        remainder = typesetter.polynomial(code._by_powers(digits))
        conclusion += [
            ". This is the remainder ",
            remainder,
            " of ",
            typesetter.function(symbols.received),
        ]
        conclusion += [" by ", typesetter.function(symbols.polynomial)]
    return [
        Step(
            [f"The word picks {numbered(line, picked)} of ", math("H"), "."],
            named("H", code._shown_H(picked)),
        ),
        Step([conclusion, "."], *working),
    ]


def decode(code: LinearCode, word: object, *, radius: int | None = None) -> Working[Decoding]:
    """Decode from syndrome to leader to codeword to message.

    >>> decode(LinearCode(G="111"), "101").result.message.tolist()
    [1]
    """
    as_code(code)
    result = code.decode(word, radius=radius)
    received = np.asarray(result.received)
    steps = _syndrome_steps(code, received)
    if result.status == "uncorrectable":
        steps.append(_giving_up(code, result))
    elif result.status == "clean":
        steps += [Step("The syndrome is zero, so the word is a codeword."), _message(code, result)]
    else:
        steps += [_leader(code, result), _correction(code, result), _message(code, result)]
    return Working(result, ["Decode ", _received(code, received), "."], steps)


def _leader(code: LinearCode, result: Decoding) -> Step:
    typesetter, error = code._typesetter, np.asarray(result.error)
    positions, line = support(error), typesetter.position_line
    name = code.convention.symbols.error
    shown = equals(name, typesetter.word(error, marks=positions))
    sentence: list[Inline]
    if result.status == "tie":
        rivals = rivals_of(code, error)
        sentence = [
            Strong("A tie."),
            f" Several words of weight {len(positions)} have this syndrome",
        ]
        sentence += [": ", word_list(typesetter, rivals)] if len(rivals) else []
        return Step([*sentence, f". None is lighter. {tie_reason(code, error)} ", shown, "."])
    if len(positions) == 1:
        multiple = f"{error.max()} times " if error.max() > 1 else ""
        sentence = [f"The syndrome is {multiple}{line} {positions[0] + 1} of ", math("H")]
        return Step([*sentence, ", so the error is ", shown, "."])
    if code._default_radius is not None and result.radius is not None:
        sentence = [f"The algebraic decoder finds an error of weight {len(positions)}, "]
    else:
        sentence = ["The lightest word with this syndrome, the leader of its coset, is "]
    return Step([*sentence, shown, "."], sum_of_check_lines(code, error, typesetter.syndrome(name)))


def _giving_up(code: LinearCode, result: Decoding) -> Step:
    typesetter = code._typesetter
    verdict: Inline = [" The word is ", Strong("uncorrectable"), "."]
    received = np.asarray(result.received)
    if code.convention.ties == "refuse":
        (error,), _ = code._decoder.errors(received[None], result.radius)
        if error.any() and (result.radius is None or len(support(error)) <= result.radius):
            rivals = rivals_of(code, error)
            listing: Inline = [": ", word_list(typesetter, rivals)] if len(rivals) else []
            tie = f"Several words of the least weight, {len(support(error))}, have this syndrome"
            return Step([tie, listing, ". Ties are refused.", verdict])
    if result.radius == 1:
        multiple = "multiple of a " if code.field.order > 2 else ""
        reason: Inline = [
            f"The syndrome is not zero and no {multiple}{typesetter.position_line} of ",
            math("H"),
        ]
        return Step([reason, ", so there is more than one error.", verdict])
    return Step([f"No error of weight at most {result.radius} has this syndrome.", verdict])


def _correction(code: LinearCode, result: Decoding) -> Step:
    typesetter, symbols = code._typesetter, code.convention.symbols
    error = np.asarray(result.error)
    change = math(symbols.received) + typesetter.minus + math(symbols.error)
    digits = np.asarray(result.codeword)
    # As text, the brackets of a mark would push the digits out of their columns.
    codeword = Math(
        typesetter.word(digits).text, typesetter.word(digits, marks=support(error)).latex
    )
    terms = [(typesetter.word(result.received), "received"), (typesetter.word(error), "error")]
    action = "Flip" if code.field.order == 2 else "Correct"
    return Step(
        [
            f"{action} {numbered('position', support(error))}: ",
            equals(symbols.codeword, change),
            ".",
        ],
        column_sum(terms, (codeword, "codeword"), typesetter.minus),
    )


def _message(code: LinearCode, result: Decoding) -> Step:
    typesetter, symbols = code._typesetter, code.convention.symbols
    message = equals(symbols.message, typesetter.word(np.asarray(result.message)))
    codeword = typesetter.word(np.asarray(result.codeword), bar=message_bar(code))
    copied = code._structure.copied
    if copied is None or not code.k:
        return Step(
            ["The message with ", equals(typesetter.encoding(), codeword), " is ", message, "."]
        )
    if message_bar(code) is None:
        where = f"The message stands in {numbered('position', copied)} of "
        return Step([where, codeword, ": ", message, "."])
    return Step(["Drop the check digits of ", codeword, ". The message is ", message, "."])


def nearest_codewords(code: LinearCode, word: object) -> Working[galois.FieldArray]:
    """Decode with no syndrome, by the distance to every codeword."""
    as_code(code)
    received, typesetter = code._read(word), code._typesetter
    words, result = np.asarray(code.codewords()), code.nearest_codewords(word)
    distances = np.count_nonzero(words != received, axis=1)
    least = int(distances.min())
    rows: list[list[Inline]] = [
        [math("⋮"), math("⋮"), ""]
        if at is None
        else [
            typesetter.word(words[at], marks=support(words[at] != received)),
            math(distances[at]),
            Strong("nearest") if distances[at] == least else "",
        ]
        for at in corners(len(words), MOST_ROWS, support(distances == least))
    ]
    found = (
        "One codeword is" if len(result) == 1 else f"A tie: {counted(len(result), 'codeword')} are"
    )
    steps = [
        Step(
            "Count where each codeword differs from it.", Table(["codeword", "distance", ""], rows)
        ),
        Step(
            [
                f"{found} nearest, at distance {least}: ",
                word_list(typesetter, np.asarray(result)),
                ".",
            ]
        ),
    ]
    return Working(result, ["Find the codeword nearest to ", _received(code, received), "."], steps)
