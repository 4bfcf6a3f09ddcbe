"""Each theorem worked on one binary code, in that code's convention."""

import re
from collections.abc import Sequence
from functools import reduce
from itertools import combinations, product
from math import comb
from operator import xor
from typing import TypeAlias

import numpy as np

from codetheory.codes.elimination import independent_rows
from codetheory.codes.linear import LinearCode
from codetheory.codes.polynomial import PolynomialCode
from codetheory.display import Block, Formula, Inline, Math, Paragraph, Table
from codetheory.display.blocks import flatten
from codetheory.display.mathematics import math, superscript
from codetheory.fields import Digits
from codetheory.notation.typeset import counted, named, numbered

# Whether what is shown agrees with the theorem, or None if the theorem does not apply.
Shown: TypeAlias = tuple[bool | None, Sequence[Block]]

_MOST_LISTED, _MOST_CHOICES = 256, 200_000
_EQUALS = math(" = ")


class Example:
    """The code, with the few words and facts that the illustrations share."""

    def __init__(self, code: LinearCode) -> None:
        self.code, self.book, self.structure = code, code._typesetter, code._structure
        self.word, self.line = self.book.word, self.book.position_line
        self.symbols = code.convention.symbols
        self.syndrome, self.encode = self.structure.syndrome, self.structure.encode
        self.first, self.last = _unit(code.k, 0), _unit(code.k, code.k - 1)
        self.codeword = self.encode(self.first)

    def sum(self, *words: Digits) -> Math:
        total = self.word(reduce(xor, words))
        return self.book.plus.join(map(self.word, words)) + _EQUALS + total

    def H(self, marked: Sequence[int] = ()) -> Formula:
        return named("H", self.code._shown_H(marked))

    def G(self) -> Formula:
        return named("G", self.code._shown_G())

    def lightest(self) -> tuple[Digits, list[int]]:
        word = np.asarray(self.code.lightest_codeword())
        return word, np.flatnonzero(word).tolist()

    def distance(self) -> Math:
        return math(f"d = {self.code.minimum_distance()}")

    def cancelling(self, count: int) -> tuple[int, ...] | None:
        """The first `count` columns of H that sum to zero, found without listing codewords."""
        columns = [np.packbits(column).tobytes() for column in self.structure.H.T]
        numbers = [int.from_bytes(column) for column in columns]
        last_with = {number: at for at, number in enumerate(numbers)}
        for start in combinations(range(self.code.n), count - 1):
            last = last_with.get(reduce(xor, (numbers[at] for at in start), 0), -1)
            if last > max(start, default=-1):
                return (*start, last)
        return None

    def column_fault(self) -> tuple[tuple[int, ...], str]:
        """The columns that break the criterion for d ≥ 3, if any do, and a sentence on them."""
        for count, fault in (1, "is zero"), (2, "are equal"):
            if found := self.cancelling(count):
                return found, f"In H, {numbered(self.line, found)} {fault}."
        return (), f"No {self.line} of H is zero, and no two are equal."

    def column_sum(self, places: Sequence[int]) -> list[Block]:
        columns = [self.structure.H[:, at] for at in places]
        opening = f"In H, {numbered(self.line, places)}"
        if len(places) == 1:
            return [self.H(places), _say(opening, " is zero.")]
        return [self.H(places), _say(opening, " sum to zero: ", self.sum(*columns), ".")]

    def product(self) -> tuple[bool, Formula]:
        """G Hᵀ, in the form whose shapes fit in this book."""
        convention, digits = self.code.convention, self.syndrome(self.structure.G)
        by_rows = convention.vectors == "row"
        H = self.book.transposed("H") if by_rows == (convention.checks == "rows") else math("H")
        name = math("G") + H if by_rows else H + math("G")
        return not digits.any(), named(name, self.book.matrix(digits, turned=not by_rows))


def _say(*parts: Inline) -> Paragraph:
    """A paragraph in which the letters G and H are set as mathematics."""
    pieces: list[Inline] = []
    for part in flatten(parts):
        runs = re.split(r"\b([GH])\b", part) if isinstance(part, str) else [part]
        pieces += [math(run) if at % 2 else run for at, run in enumerate(runs)]
    return Paragraph(*pieces)


def _unit(length: int, at: int) -> Digits:
    return np.array(np.arange(length) == at, np.uint8)


def _inapplicable(*sentence: Inline) -> Shown:
    return None, [_say(*sentence)]


def closed_under_addition(on: Example) -> Shown:
    a, b, both = on.codeword, on.encode(on.last), on.first ^ on.last
    rows = [[on.word(w), on.word(on.encode(w))] for w in (on.first, on.last, both)]
    return np.array_equal(a ^ b, on.encode(both)), [
        Table(["message", "codeword"], rows),
        _say("The sum ", on.sum(a, b), " is the codeword of ", on.sum(on.first, on.last), "."),
    ]


def distance_is_least_weight(on: Example) -> Shown:
    lightest, places = on.lightest()
    blocks = [
        _say("The least nonzero weight is ", math(len(places)), ", as in ", on.word(lightest), ".")
    ]
    if on.code.size > _MOST_LISTED:
        other = on.codeword ^ lightest
        pair = on.word(on.codeword), " and ", on.word(other)
        return other in on.code, [
            *blocks,
            _say("The codewords ", pair, " are that far apart."),
        ]
    pairs = list(combinations(on.code._codewords(), 2))
    a, b = min(pairs, key=lambda pair: np.count_nonzero(pair[0] != pair[1]))
    least = int(np.count_nonzero(a != b))
    among = f"Among {counted(len(pairs), 'pair')} of codewords the least distance is "
    blocks.append(_say(among, math(least), ", as from ", on.word(a), " to ", on.word(b), "."))
    return least == len(places), blocks


def detecting_and_correcting(on: Example) -> Shown:
    _, places = on.lightest()
    detects, corrects = len(places) - 1, (len(places) - 1) // 2
    powers = f"detects {counted(detects, 'error')} and corrects {corrects}."
    blocks, holds = [_say("Here ", on.distance(), ", so the code ", powers)], True
    for count, is_detection in (detects, True), (corrects, False):
        if not count:
            continue
        received = on.codeword.copy()
        received[places[:count]] ^= 1
        outcome: Inline
        if is_detection:
            holds &= bool(on.syndrome(received).any())
            outcome = "whose syndrome is ", on.word(on.syndrome(received))
        else:
            decoded = np.asarray(on.code.decode(received, radius=count).codeword)
            holds &= np.array_equal(decoded, on.codeword)
            outcome = "which decodes to ", on.word(decoded)
        arrives = on.word(on.codeword), " arrives as ", on.word(received, marks=places[:count])
        blocks.append(_say(f"With {counted(count, 'error')}, ", arrives, ", ", outcome, "."))
    return holds, blocks


_NOT_SYSTEMATIC = "This G holds no identity block. Try code.standard_form().code."


def standard_form(on: Example) -> Shown:
    copied = on.structure.copied
    if copied is None:
        return _inapplicable(_NOT_SYSTEMATIC)
    message = on.first | on.last
    codeword, (vanishes, shown) = on.encode(message), on.product()
    encodes = on.word(message), " encodes to ", on.word(codeword, marks=copied.tolist())
    where = f"and stands unchanged in {numbered('position', copied)}."
    return vanishes and np.array_equal(codeword[copied], message), [
        on.G(),
        _say("The message ", encodes, ", ", where),
        shown,
    ]


def rows_of_A(on: Example) -> Shown:
    if on.structure.copied is None:
        return _inapplicable(_NOT_SYSTEMATIC)
    A = np.delete(on.structure.G, on.structure.copied, axis=1)
    line, block = on.book.generator_line, math(on.symbols.block)
    shown = named(block, on.book.generator(A, None))
    light, distinct = A.sum(axis=1) < 2, len({row.tobytes() for row in A}) == len(A)
    if light.any() or not distinct:
        fault = f"{numbered(line, [int(light.argmax())])} has weight below 2"
        fault = fault if light.any() else f"two {line}s are equal"
        return None, [shown, _say("In ", block, f", {fault}.")]
    facts = f"The {line}s of ", block, " are distinct and of weight at least 2, and "
    return on.code.minimum_distance() >= 3, [shown, _say(facts, on.distance(), ".")]


def syndrome_of_error(on: Example) -> Shown:
    at, letters = on.code.n // 2, on.symbols
    error = _unit(on.code.n, at)
    words = {"c": on.codeword, "e": error, "r": on.codeword ^ error}
    names = {"c": letters.codeword, "e": letters.error, "r": letters.received}
    rows = [
        [
            math(names[role]) + _EQUALS + on.word(word),
            on.book.syndrome(names[role]) + _EQUALS + on.word(on.syndrome(word)),
        ]
        for role, word in words.items()
    ]
    column = on.structure.H[:, at]
    return all(np.array_equal(on.syndrome(words[role]), column) for role in "er"), [
        on.H([at]),
        Table(["word", "syndrome"], rows),
        _say(f"The last two syndromes are {numbered(on.line, [at])} of H."),
    ]


def number_of_check_bits(on: Example) -> Shown:
    m, used = on.code.k, on.code.n - on.code.k
    r = next(r for r in range(2, m + 3) if 2**r >= m + r + 1)
    corrects = not on.column_fault()[0]
    bound = superscript("2", r) + math(f" ≥ {m} + {r} + 1")
    verb = "corrects" if corrects else "does not correct"
    return used >= r or not corrects, [
        _say(
            f"For {counted(m, 'message bit')}, the least number of check bits is {r}: ", bound, "."
        ),
        _say(f"This code has {used}, and {verb} every single error."),
    ]


def column_criterion(on: Example) -> Shown:
    faulty, sentence = on.column_fault()
    blocks: list[Block] = [on.H(faulty), _say(sentence, " Here ", on.distance(), ".")]
    return None if faulty else on.code.minimum_distance() > 2, blocks


def columns_and_codewords(on: Example) -> Shown:
    lightest, places = on.lightest()
    weighs = f" has weight {len(places)}, with 1s at just those positions."
    return not (on.structure.H[:, places].sum(axis=1) % 2).any(), [
        *on.column_sum(places),
        _say("The codeword ", on.word(lightest), weighs),
    ]


def given_columns(on: Example) -> Shown:
    """T4.1 as printed, at each weight that a codeword has, lightest first."""
    for weight in np.flatnonzero(on.code.weight_distribution())[1:]:
        for places in combinations(range(on.code.n), weight):
            total = reduce(xor, on.structure.H.T[list(places)])
            if total.any():
                gives = f"{numbered(on.line, places)} of H {'is' if weight == 1 else 'sum to'} "
                exists = f"Some codeword has weight {weight}, but "
                return False, [
                    on.H(places),
                    _say(exists, gives, on.word(total), ", not zero."),
                ]
    return True, [_say("With any weight of a codeword, every word of that weight is one.")]


def distance_three(on: Example, *, as_printed: bool = False) -> Shown:
    (faulty, sentence), d = on.column_fault(), on.code.minimum_distance()
    three = None if faulty else on.cancelling(3)
    blocks: list[Block] = on.column_sum(three) if three else [on.H(faulty)]
    no_three = "" if faulty or three else f" No three {on.line}s sum to zero."
    blocks.append(_say(sentence, no_three, " Here ", on.distance(), "."))
    if as_printed:
        return (d >= 3) == bool(three), blocks
    return (d >= 3) == (not faulty) and (d == 3) == bool(three), blocks


def _independent_checks(on: Example) -> tuple[int, list[Block]]:
    rank = len(independent_rows(on.structure.arithmetic, on.structure.H))
    checks = f"H has {counted(rank, 'independent check')} on {counted(on.code.n, 'digit')}."
    return rank, [on.H(), _say(checks)]


def _all_syndromes(on: Example) -> Digits | None:
    """The syndrome of every word, if there are few enough."""
    if on.code.n > 12:
        return None
    return on.syndrome(np.array(list(product((0, 1), repeat=on.code.n)), np.uint8))


def _tally(on: Example, exponent: int, noun: str, found: int | None) -> Paragraph:
    listing = f" Trying all {2**on.code.n:,} words finds {found:,}." if found else ""
    return _say(f"So the number of {noun} is ", superscript("2", exponent), ".", listing)


def number_of_codewords(on: Example) -> Shown:
    (rank, blocks), syndromes = _independent_checks(on), _all_syndromes(on)
    found = None if syndromes is None else int((~syndromes.any(axis=1)).sum())
    tally = _tally(on, on.code.n - rank, "codewords", found)
    return (found or on.code.size) == 2 ** (on.code.n - rank), [*blocks, tally]


def number_of_syndromes(on: Example) -> Shown:
    (rank, blocks), syndromes = _independent_checks(on), _all_syndromes(on)
    found = None if syndromes is None else len({row.tobytes() for row in syndromes})
    tally = _tally(on, rank, "syndromes", found)
    return (found or 2**rank) == 2 ** (on.code.n - on.code.k), [*blocks, tally]


def fewest_columns(on: Example) -> Shown:
    _, places = on.lightest()
    holds, _ = columns_and_codewords(on)
    fewer = range(1, len(places))
    sentence = "Here "
    if fewer and sum(comb(on.code.n, count - 1) for count in fewer) <= _MOST_CHOICES:
        holds = holds and not any(map(on.cancelling, fewer))
        sentence = f"No choice of fewer {on.line}s does, and "
    return holds, [*on.column_sum(places), _say(sentence, on.distance(), ".")]


def _outsiders(on: Example) -> tuple[Digits, Digits]:
    """Two single errors, which are no codewords unless every word is one."""
    places = on.structure.redundancy if on.code.k < on.code.n else [0]
    return _unit(on.code.n, places[0]), _unit(on.code.n, places[-1])


def cosets_and_syndromes(on: Example) -> Shown:
    word, _ = _outsiders(on)
    rows: list[list[Inline]] = []
    holds = True
    for other in word, word ^ on.codeword, on.codeword:
        total = word ^ other
        shares = np.array_equal(on.encode(on.structure.unencode(total)), total)
        holds &= shares == np.array_equal(on.syndrome(word), on.syndrome(other))
        rows.append([on.word(other), "yes" if shares else "no", on.word(on.syndrome(other))])
    return holds, [Table(["word", ("in the coset of ", on.word(word), "?"), "syndrome"], rows)]


def row_of_ones(on: Example, *, least_rows: int = 3) -> Shown:
    H = on.structure.H
    if on.code.n != 2 ** len(H) - 1 or on.column_fault()[0]:
        return _inapplicable(f"The {on.line}s of this H are not all the nonzero words, each once.")
    taller = np.vstack([H, np.ones(on.code.n, H.dtype)])
    even = LinearCode(H=taller, convention=on.code.convention)
    shown = named("H′", on.book.parity_check(taller, None))
    if not even.k:
        nothing = _say("Only the zero word is left, so there is no minimum distance.")
        return None if len(H) < least_rows else False, [shown, nothing]
    label = on.book.label(even.n, even.k)
    return even.minimum_distance() == 4, [
        shown,
        _say("Its null space is a ", label, " code with ", Example(even).distance(), "."),
    ]


def polynomial_code_is_linear(on: Example) -> Shown:
    code = on.code
    if not isinstance(code, PolynomialCode):
        return _inapplicable("This code is not given by a polynomial. Try a ct.PolynomialCode.")
    rows, words = [], []
    for factor in on.first, on.last, on.first ^ on.last:
        multiple = (np.convolve(factor.astype(int), code._coefficients) % 2).astype(np.uint8)
        words.append(code._by_powers(multiple))
        rows.append([on.book.polynomial(factor), on.book.polynomial(multiple), on.word(words[-1])])
    times = "times ", on.book.function(on.symbols.polynomial)
    return np.array_equal(words[0] ^ words[1], words[2]) and all(w in code for w in words), [
        Table(["factor", times, "codeword"], rows),
        _say("The third is the sum of the first two: ", on.sum(*words[:2]), "."),
    ]


def columns_are_a_basis(on: Example) -> Shown:
    G, line = on.structure.G, on.book.generator_line
    chosen = np.flatnonzero(on.first | on.last)
    rank, codeword = len(independent_rows(on.structure.arithmetic, G)), reduce(xor, G[chosen])
    working = on.sum(*G[chosen]) if len(chosen) > 1 else on.word(codeword)
    independent = (
        f"G has {counted(rank, f'independent {line}')}, and the code has dimension {on.code.k}."
    )
    return rank == on.code.k and codeword in on.code, [
        on.G(),
        _say(independent),
        _say(f"One codeword comes from {numbered(line, chosen)}: ", working, "."),
    ]


def image_is_kernel(on: Example) -> Shown:
    (vanishes, shown), (rank, _) = on.product(), _independent_checks(on)
    kernel = math(f"{on.code.n} − {rank} = {on.code.n - rank}")
    return vanishes and on.code.n - rank == on.code.k, [
        shown,
        _say(
            f"So the image of G lies in the kernel of H. The image has dimension {on.code.k}, and "
            "the kernel has dimension ",
            kernel,
            ", so they are equal.",
        ),
    ]


def cosets_form_a_space(on: Example) -> Shown:
    x, y = _outsiders(on)
    pairs = (x, y), (x ^ on.codeword, y), (x ^ on.codeword, y ^ on.encode(on.last))
    syndromes = [on.syndrome(a ^ b) for a, b in pairs]
    rows = [[on.sum(*pair), on.word(each)] for pair, each in zip(pairs, syndromes, strict=True)]
    cosets = "Add words from the cosets of ", on.word(x), " and ", on.word(y), " in three ways."
    return all(np.array_equal(each, syndromes[0]) for each in syndromes), [
        Table(["sum", "syndrome"], rows, cosets),
        _say("The sums share a syndrome, so they lie in one coset."),
    ]
