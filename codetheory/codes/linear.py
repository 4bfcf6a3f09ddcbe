"""`LinearCode`: the one door to everything that is known about a code."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Literal, NoReturn, Self

import galois
import numpy as np

from codetheory.arithmetic import arithmetic
from codetheory.codes import constructions, given, probabilities, properties, symbolic, weights
from codetheory.codes.arguments import one_of, seconds, truth, whole_number
from codetheory.codes.decoder import UNCORRECTABLE, Decoder
from codetheory.codes.decodings import STATUSES, BatchDecoding, Decoding
from codetheory.codes.distance import DistanceBounds, search_distance
from codetheory.codes.enumeration import leader_order, span, weights_of
from codetheory.codes.equivalence import Equivalence, find_equivalence
from codetheory.codes.erasures import ErasureDecoding, decode_erasures
from codetheory.codes.standard_form import StandardForm, standardised
from codetheory.codes.structure import Structure, derive
from codetheory.codes.tables import Cosets, StandardArray, SyndromeTable, ordered_leaders
from codetheory.codes.words import find_gap
from codetheory.display import (
    Block,
    Displayable,
    Document,
    Formula,
    Inline,
    Math,
    Matrix,
    Paragraph,
)
from codetheory.display.mathematics import WIDE_SPACE, math
from codetheory.errors import InputError, TooLargeError
from codetheory.fields import (
    Digits,
    Field,
    FieldLike,
    field_key,
    field_name,
    field_of,
    same_field,
    wrap,
)
from codetheory.notation.convention import Convention, ConventionLike, as_convention, is_turned
from codetheory.notation.equations import ParityEquations, read_equations
from codetheory.notation.expressions import Variable
from codetheory.notation.reading import read_word, read_word_or_batch, read_words
from codetheory.notation.sizes import excerpt
from codetheory.notation.typeset import Typesetter, identity_bar, named, symbol_key, word_text
from codetheory.notation.writing import Format, write_matrix
from codetheory.work import count_text, require_within

if TYPE_CHECKING:
    import sympy


class LinearCode(Displayable):
    """A subspace of the words of length n over GF(q), given by G, by H or by both.

    The given matrices are kept, and a missing one is derived as a book would. Codes are
    immutable, and equal when they have the same codewords.

    >>> code = LinearCode(G="100110 010011 001101")
    >>> code
    A binary (6, 3) linear code.
    <BLANKLINE>
        [1 0 0 | 1 1 0]        [1 0 1 | 1 0 0]
    G = [0 1 0 | 0 1 1]    H = [1 1 0 | 0 1 0]
        [0 0 1 | 1 0 1]        [0 1 1 | 0 0 1]
    >>> code.encode("10")
    Traceback (most recent call last):
    codetheory.InputError: Expected the message to have length 3, but '10' has length 2.
    """

    _structure: Structure
    _convention: Convention
    _chosen_leaders: Mapping[bytes, Digits] = MappingProxyType({})
    _given_equations: ParityEquations | None = None
    _kind: str = "linear code"
    # A family with an algebraic decoder overrides these two, and `_decoder`.
    _default_radius: int | None = None
    _proved_distance: int = 1

    def __init__(
        self,
        G: object = None,
        H: object = None,
        *,
        field: FieldLike | None = None,
        convention: ConventionLike = None,
    ) -> None:
        book = as_convention(convention)
        structure = given.from_matrices(arithmetic(field_of(field, G, H)), G, H, book)
        vars(self).update(_structure=structure, _convention=book)

    @classmethod
    def _assemble(cls, structure: Structure, convention: Convention, **attributes: Any) -> Self:
        code = object.__new__(cls)
        vars(code).update(_structure=structure, _convention=convention, **attributes)
        return code

    @staticmethod
    def from_equations(
        equations: object,
        *,
        n: int | None = None,
        field: FieldLike = 2,
        convention: ConventionLike = None,
    ) -> "LinearCode":
        """The words that satisfy the equations. Give `n` if the last digits appear in none.

        >>> LinearCode.from_equations(["c1 = m2 + m3", "c2 = m1 + m3"]).G.tolist()
        [[1, 0, 0, 0, 1], [0, 1, 0, 1, 0], [0, 0, 1, 1, 1]]
        """
        book, over = as_convention(convention), field_of(field)
        n = None if n is None else whole_number(n, "n", 1, 10**5)
        read = read_equations(equations, over, message_at=book.message, n=n)
        if n not in (None, len(read.variables)):
            raise InputError(f"Expected equations in {n} digits, not in {len(read.variables)}.")
        free = None
        if read.solved_for is not None:
            free = sorted(set(range(len(read.variables))) - set(read.solved_for))
        structure = derive(arithmetic(over), read.checks, "H", book, free)
        structure = replace(structure, given_G=read.generator)
        return LinearCode._assemble(structure, book, _given_equations=read)

    @staticmethod
    def from_codewords(
        codewords: object, *, field: FieldLike | None = None, convention: ConventionLike = None
    ) -> "LinearCode":
        """The code with just these words.

        >>> LinearCode.from_codewords(["0000", "0011", "1010", "1101"])
        Traceback (most recent call last):
        codetheory.InputError: The codewords of a linear code are closed under sums and multiples,
        but 0011 + 1010 = 1001 is missing.
        """
        book, over = as_convention(convention), field_of(field, codewords)
        words = read_words(codewords, over, what="the codewords")
        if not words.size:
            raise InputError("Expected a list of codewords, but it is empty.")
        if gap := find_gap(arithmetic(over), words):
            raise InputError(
                "The codewords of a linear code are closed under sums and multiples, but "
                f"{gap.describe(over.order)}."
            )
        # Sorted, so that the order in which they were listed cannot change the encoding.
        spanned = derive(arithmetic(over), np.unique(words, axis=0), "G", book)
        return LinearCode._assemble(replace(spanned, given_G=None), book)

    @property
    def n(self) -> int:
        """The length of a codeword."""
        return self._structure.n

    @property
    def k(self) -> int:
        """The dimension: the length of a message."""
        return self._structure.k

    @property
    def size(self) -> int:
        """The number of codewords, q^k."""
        return int(self.field.order**self.k)

    @property
    def rate(self) -> Fraction:
        """k/n."""
        return Fraction(self.k, self.n)

    @property
    def field(self) -> Field:
        """The galois class of the symbols."""
        return self._structure.arithmetic.field

    @property
    def convention(self) -> Convention:
        """How this code is typed and shown."""
        return self._convention

    @property
    def G(self) -> galois.FieldArray:
        """A copy of the generator matrix, k×n under every convention."""
        return wrap(self._structure.G, self.field)

    @property
    def H(self) -> galois.FieldArray:
        """A copy of the check matrix, with one check a row under every convention."""
        return wrap(self._structure.H, self.field)

    def encode(self, message: object) -> galois.FieldArray:
        """The codeword wG, or one for each row of a batch."""
        messages = read_word_or_batch(
            self._spelled(message, self.k), self.field, self.k, "the message"
        )
        return wrap(self._structure.encode(messages), self.field, copy=False)

    def unencode(self, codeword: object) -> galois.FieldArray:
        """The message that encodes to a codeword. For any other word, call `decode`."""
        words = read_word_or_batch(
            self._spelled(codeword, self.n), self.field, self.n, "the codeword"
        )
        rows = np.atleast_2d(words)
        for row in rows[self._structure.syndrome(rows).any(axis=1)][:1]:
            syndrome = word_text(self._structure.syndrome(row), self.field.order)
            raise InputError(
                f"Expected a codeword, but {word_text(row, self.field.order):.80} has the syndrome "
                f"{syndrome:.80}. Call decode to correct it."
            )
        return wrap(self._structure.unencode(words), self.field, copy=False)

    def syndrome(self, word: object) -> galois.FieldArray:
        """H rᵀ, or one for each row of a batch. It is zero just for a codeword."""
        words = read_word_or_batch(self._spelled(word, self.n), self.field, self.n, "the word")
        return wrap(self._structure.syndrome(words), self.field, copy=False)

    def __contains__(self, word: object) -> bool:
        return not self._structure.syndrome(self._read(word)).any()

    def codewords(self) -> galois.FieldArray:
        """Every codeword, one a row, in the counting order of the messages."""
        return wrap(self._codewords(), self.field, copy=False)

    def minimum_distance(self, *, time_limit: float | None = None) -> int:
        """The least distance d between two codewords. It is exact, or an error is raised."""
        bounds = self.distance_bounds(time_limit=time_limit)
        if not bounds.exact:
            raise TooLargeError(
                f"The time limit of {time_limit} s ran out with {bounds.lower} ≤ d ≤ "
                f"{bounds.upper}. Raise time_limit, or call distance_bounds for these bounds."
            )
        return bounds.upper

    def lightest_codeword(self) -> galois.FieldArray:
        """A nonzero codeword of least weight."""
        return self.distance_bounds(time_limit=None).codeword

    def distance_bounds(self, *, time_limit: float | None = 10) -> DistanceBounds:
        """What a search of `time_limit` seconds makes certain about d. None lets it finish."""
        limit = None if time_limit is None else seconds(time_limit, "time_limit")
        bounds: DistanceBounds | None = vars(self).get("_exact_distance")
        bounds = bounds or search_distance(self._structure, limit, self._proved_distance)
        if bounds.exact:
            vars(self)["_exact_distance"] = bounds
        return replace(bounds, codeword=bounds.codeword.copy())

    def detects(self) -> int:
        """How many errors are sure to be noticed: d − 1."""
        return self.minimum_distance() - 1

    def corrects(self) -> int:
        """How many errors are sure to be corrected: ⌊(d − 1)/2⌋."""
        return self.detects() // 2

    def weight_distribution(self) -> list[int]:
        """A₀ … Aₙ: the number of codewords of each weight."""
        return list(self._weights)

    def weight_enumerator(self, *, x: object = None, y: object = None) -> "sympy.Expr":
        """W(x, y) = Σ Aᵢ xⁿ⁻ⁱ yⁱ. Give `x=1` for the form in one variable.

        >>> LinearCode(H="111").weight_enumerator()
        x**3 + 3*x*y**2
        """
        return probabilities.weight_enumerator(self._weights, x, y)

    def macwilliams_identity(self) -> "sympy.Eq":
        """The dual's weight enumerator = W(x + (q − 1)y, x − y)/|C|, not multiplied out.

        >>> LinearCode(G="111").macwilliams_identity()
        Eq(x**3 + 3*x*y**2, ((x - y)**3 + (x + y)**3)/2)
        """
        return probabilities.macwilliams_identity(self._weights, self.field.order)

    def error_probability(self, p: object = None, *, radius: int | None = None) -> Any:
        """The chance that complete decoding does not return the word that was sent, when each
        symbol goes wrong with the chance p. A refused tie counts as an error.

        A sympy symbol, or no p, gives an expression; a float, a Fraction or an array gives the
        same kind. With a `radius` it is for bounded decoding, and giving up counts as an error.

        >>> LinearCode(G="111").error_probability(Fraction(1, 10))
        Fraction(7, 250)
        """
        return probabilities.error_probability(self, p, radius)

    def undetected_error_probability(self, p: object = None) -> Any:
        """The chance that the symmetric channel turns a codeword into another codeword.

        >>> LinearCode(H="111").undetected_error_probability()
        3*p**2*(1 - p)
        """
        return probabilities.undetected_error_probability(self, p)

    def covering_radius(self) -> int:
        """The farthest that any word is from the code."""
        return int(self._decoder.leaders.weights.max()) if self.k else self.n

    def is_perfect(self) -> bool:
        """Whether spheres of one radius about the codewords hold every word just once.

        The zero code and the whole space are perfect, trivially.
        """
        return properties.is_perfect(self)

    def is_mds(self) -> bool:
        """Whether d = n − k + 1. The zero code has no d, and is not."""
        return properties.is_mds(self)

    def is_cyclic(self) -> bool:
        """Whether every cyclic shift of a codeword is a codeword."""
        return properties.is_cyclic(self._structure)

    def is_self_dual(self) -> bool:
        """Whether the code equals its dual."""
        return 2 * self.k == self.n and properties.is_subcode(
            self._structure, self._structure.dual()
        )

    def is_subcode_of(self, other: "LinearCode") -> bool:
        """Whether every codeword is a codeword of `other`."""
        return properties.is_subcode(self._structure, self._partner(other))

    def equivalence_to(self, other: "LinearCode") -> Equivalence:
        """Whether reordering the positions gives `other`, and the `permutation` if so.

        >>> LinearCode(G="1100 0011").equivalence_to(LinearCode(G="1010 0101")).permutation
        (1, 3, 2, 4)
        """
        return find_equivalence(self._structure, self._partner(other))

    def permute(self, permutation: object) -> "LinearCode":
        """The code whose positions are these old positions, in this order."""
        order = constructions.read_positions(permutation, self.n)
        structure = constructions.permuted(self._structure, order, self.convention)
        return self._derived(structure, self._proved_distance)

    def extend(self) -> "LinearCode":
        """Every codeword with one more symbol at the end, which makes its sum zero.

        >>> LinearCode(G="110 001").extend().G.tolist()
        [[1, 1, 0, 0], [0, 0, 1, 1]]
        """
        return self._derived(constructions.extended(self._structure), self._proved_distance)

    def puncture(self, positions: object) -> "LinearCode":
        """Every codeword, without one position or several, counted from 1."""
        removed = constructions.read_positions(positions, self.n)
        structure = constructions.punctured(self._structure, removed, self.convention)
        return self._derived(structure, max(1, self._proved_distance - len(removed)))

    def shorten(self, positions: object) -> "LinearCode":
        """The codewords that are zero at one position or several, without those positions."""
        removed = constructions.read_positions(positions, self.n)
        structure = constructions.shortened(self._structure, removed, self.convention)
        return self._derived(structure, self._proved_distance)

    def direct_sum(self, other: "LinearCode") -> "LinearCode":
        """The words (u | v), for u in this code and v in `other`."""
        parts = self._structure, self._partner(other)
        return self._derived(constructions.direct_sum(*parts, self.convention))

    def u_u_plus_v(self, other: "LinearCode") -> "LinearCode":
        """The words (u | u + v), for u in this code and v in `other`."""
        parts = self._structure, self._partner(other)
        return self._derived(constructions.u_u_plus_v(*parts, self.convention))

    def product(self, other: "LinearCode") -> "LinearCode":
        """The arrays with columns in this code and rows in `other`, read row by row."""
        parts = self._structure, self._partner(other)
        return self._derived(constructions.product(*parts, self.convention))

    def dual(self) -> "LinearCode":
        """The words orthogonal to every codeword. Its G is this H, and its H this G."""
        known_mds = self._proved_distance == self.n - self.k + 1  # and then so is the dual
        return self._derived(self._structure.dual(), self.k + 1 if known_mds else 1)

    def standard_form(self) -> StandardForm:
        """G and H with identity blocks, and the permutation of positions if one is needed."""
        structure, order = standardised(self._structure, self.convention)
        code = LinearCode._assemble(structure, self.convention)
        return StandardForm(code, tuple(int(position) + 1 for position in order))

    def equations(self, *, solved: bool = True) -> symbolic.Equations:
        """The parity equations: `solved` for the check digits, or the rows of H equal to zero."""
        return symbolic.Equations(
            self._structure, self._digit_names, self._typesetter, truth(solved, "solved")
        )

    def symbolic_codeword(self) -> "sympy.Matrix":
        """wG for w = (w₁, …, wₖ), as a sympy row, or Gw as a column."""
        return symbolic.symbolic_codeword(self._structure, self._typesetter)

    def coset(self, word: object) -> galois.FieldArray:
        """The word plus every codeword, one a row, in the order of leaders."""
        words = self._structure.arithmetic.add(self._read(word), self._codewords())
        order = leader_order(words, bunched=self.convention.ties == "bunched")
        return wrap(words[order], self.field, copy=False)

    def cosets(self) -> Cosets:
        """Every coset, the code first."""
        return Cosets(self._decoder, self._typesetter)

    def coset_leaders(self) -> galois.FieldArray:
        """One lightest word of each coset, one a row, in the order of leaders."""
        return wrap(ordered_leaders(self._decoder)[0], self.field, copy=False)

    def standard_array(self) -> StandardArray:
        """The cosets as rows: `array[i][j]` is leader i plus codeword j."""
        return StandardArray(self._decoder, self._typesetter)

    def syndrome_table(self) -> SyndromeTable:
        """The coset leader of each syndrome."""
        return SyndromeTable(self._decoder, self._typesetter)

    def with_leaders(self, leaders: object) -> Self:
        """The same code, decoding with these leaders where their cosets have a tie."""
        order = self.field.order
        chosen: dict[bytes, Digits] = {}
        for leader in read_words(leaders, self.field, self.n, "the leaders").copy():
            lightest = self._decoder.errors(leader[None], int(weights_of(leader)))[0][0]
            syndrome = self._structure.syndrome(leader)
            if weights_of(lightest) < weights_of(leader):
                raise InputError(
                    f"A leader has least weight in its coset, but {word_text(leader, order)} has "
                    f"the same syndrome as the lighter {word_text(lightest, order)}."
                )
            rival = chosen.setdefault(syndrome.tobytes(), leader)
            if not np.array_equal(rival, leader):
                raise InputError(
                    f"A coset has one leader, but {word_text(rival, order)} and "
                    f"{word_text(leader, order)} share the syndrome {word_text(syndrome, order)}."
                )
        code = object.__new__(type(self))
        vars(code).update(self.__getstate__(), _chosen_leaders={**self._chosen_leaders, **chosen})
        return code

    def nearest_codewords(self, word: object) -> galois.FieldArray:
        """Every codeword at the least distance from the word, one a row."""
        received = self._read(word)
        errors = self._decoder.tied_errors(received)
        return wrap(self._structure.arithmetic.subtract(received, errors), self.field, copy=False)

    def decode(self, word: object, *, radius: int | None = None) -> Decoding:
        """Correct a word to a nearest codeword. With a `radius`, give up on any farther away.

        >>> LinearCode(G="100110 010011 001101").decode("101110")
        Corrected. Position 3 changed.
        <BLANKLINE>
        received  10[1]110
        syndrome  101
        error     001000
        codeword  10[0]110
        message   100
        """
        received, radius = self._read(word), self._radius(radius)
        (codeword,), (message,), (outcome,) = self._decoder.decode(received[None], radius)
        return self._decoding(received, codeword, message, outcome, radius)

    def decode_many(self, words: object, *, radius: int | None = None) -> BatchDecoding:
        """`decode` for a batch, one word a row."""
        received, radius = read_words(words, self.field, self.n), self._radius(radius)
        *arrays, outcomes = self._decoder.decode(received, radius)
        codewords, messages = (wrap(array, self.field, copy=False) for array in arrays)
        return BatchDecoding(codewords, messages, radius, outcomes, self._typesetter)

    def decode_erasures(self, word: object, *, erased: object = None) -> ErasureDecoding:
        """Fill in lost symbols, marked ? or None or listed as `erased`. The rest are trusted.

        >>> LinearCode(G="100110 010011 001101").decode_erasures("?0?110")
        Corrected. Just one codeword fits, and it fills positions 1 and 3.
        <BLANKLINE>
        received  ?0?110
        codeword  [1]0[0]110
        message   100
        """
        return decode_erasures(self._structure, self._typesetter, word, erased)

    def show(self, matrix: Literal["G", "H"]) -> Displayable:
        """G or H alone, with its name, as this convention writes it.

        >>> LinearCode(G="111").show("G")
        G = [1 | 1 1]
        """
        is_G = one_of(matrix, "the matrix", ("G", "H")) == "G"
        return Document(named(matrix, self._shown_G() if is_G else self._shown_H()))

    def export(self, matrix: Literal["G", "H"], format: Format) -> str:
        """G or H, in this convention, as "latex", "csv", "alist", "matlab", "sage" or "gap".

        >>> print(LinearCode(G="111").export("H", "matlab"))
        H = [1 1 0;
             1 0 1];
        """
        one_of(matrix, "the matrix", ("G", "H"))
        turned = is_turned(self.convention, matrix)
        digits = getattr(self._structure, matrix)
        return write_matrix(digits, self.field, matrix, format, transposed=turned)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, LinearCode):
            return NotImplemented
        return self._shape == other._shape and (
            self._structure.fingerprint == other._structure.fingerprint
        )

    def __hash__(self) -> int:
        return hash((self._shape, self._structure.fingerprint))

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError(f"A code cannot be changed. Build a new one to get another {name}.")

    def __delattr__(self, name: str) -> NoReturn:
        self.__setattr__(name)

    def __getstate__(self) -> dict[str, Any]:
        """Everything but the cached tables."""
        return {
            name: value
            for name, value in vars(self).items()
            if not isinstance(getattr(type(self), name, None), cached_property)
        }

    @property
    def _shape(self) -> tuple[object, ...]:
        return self.n, self.k, field_key(self.field)

    @property
    def _typesetter(self) -> Typesetter:
        return Typesetter(self.convention, self.field.order)

    @property
    def _digit_names(self) -> Sequence[Variable]:
        if self._given_equations:
            return self._given_equations.variables
        return symbolic.digit_names(self._structure, self.convention.symbols)

    @cached_property
    def _decoder(self) -> Decoder:
        return Decoder(self._structure, self.convention.ties, self._chosen_leaders)

    @cached_property
    def _weights(self) -> list[int]:
        return weights.weight_distribution(self._structure)

    def _read(self, word: object) -> Digits:
        return read_word(self._spelled(word, self.n), self.field, self.n)

    def _spelled(self, word: object, length: int) -> object:
        """A word in a form that the reader takes. A polynomial code knows one form more."""
        return word

    def _partner(self, other: object) -> Structure:
        """The structure of a second code, which must be over the same field."""
        other = as_code(other)
        if not same_field(self.field, other.field):
            ours, theirs = field_name(self.field), field_name(other.field)
            raise InputError(
                f"Expected the other code over {ours} too, but it uses "
                f"{'another modulus' if ours == theirs else theirs}."
            )
        return other._structure

    def _derived(self, structure: Structure, proved_distance: int = 1) -> "LinearCode":
        return LinearCode._assemble(structure, self.convention, _proved_distance=proved_distance)

    def _radius(self, radius: int | None) -> int | None:
        """The radius to decode within, or None for complete decoding."""
        if radius is None:
            return self._default_radius
        radius = whole_number(radius, "the radius")
        return radius if radius < self.n else None

    def _codewords(self) -> Digits:
        task = f"Listing {count_text(self.size)} codewords"
        instead = "call encode(message), weight_distribution() or `word in code`"
        require_within("listing", self.size * self.n, task, instead)
        return span(self._structure.arithmetic, self._structure.G)

    def _decoding(
        self, received: Digits, codeword: Digits, message: Digits, outcome: int, radius: int | None
    ) -> Decoding:
        error = self._structure.arithmetic.subtract(received, codeword)
        found = [
            None if outcome == UNCORRECTABLE else wrap(digits, self.field)
            for digits in (error, codeword, message)
        ]
        return Decoding(
            STATUSES[outcome],
            wrap(received, self.field),
            wrap(self._structure.syndrome(received), self.field),
            found[0],
            found[1],
            found[2],
            radius,
            self._typesetter,
        )

    def _shown_G(self, rows: Collection[int] = ()) -> Matrix | Math:
        G = self._structure.G
        return self._typesetter.generator(G, identity_bar(G, self._structure.message_end), rows)

    def _shown_H(self, columns: Collection[int] = ()) -> Matrix | Math:
        H = self._structure.H
        identity_at = "first" if self._structure.message_end == "last" else "last"
        return self._typesetter.parity_check(H, identity_bar(H, identity_at), columns)

    def _matrix_blocks(self) -> list[Block]:
        G, H = (math("G = "), self._shown_G()), (math("H = "), self._shown_H())
        columns = sum(len(part.rows[0]) for part in (G[1], H[1]) if isinstance(part, Matrix))
        lines = [Formula(*G, WIDE_SPACE, *H)] if columns <= 18 else [Formula(*G), Formula(*H)]
        return [*lines, *symbol_key(self.field)]

    def _description(self, kind: str | None = None) -> list[Inline]:
        """The opening words, as "A binary (6, 3) linear code"."""
        label, kind = self._typesetter.label(self.n, self.k), kind or self._kind
        if self.field.order == 2:
            return ["A binary ", label, f" {kind}"]
        return ["A ", label, f" {kind} over {field_name(self.field)}"]

    def _blocks_(self) -> Sequence[Block]:
        return [Paragraph(self._description(), "."), *self._matrix_blocks()]


def as_code(value: object) -> LinearCode:
    if not isinstance(value, LinearCode):
        raise InputError(f"Expected a code, such as ct.LinearCode(G=...), not {excerpt(value)}.")
    return value
