"""`ct.proofs.theorems`: every statement, with its proof and its example."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from codetheory.display import Block, Displayable, Paragraph, Table
from codetheory.notation.typeset import listed
from codetheory.proofs.calculations import TIME_LIMIT
from codetheory.proofs.catalogue import examples, misprints, on_distance, on_matrices
from codetheory.proofs.catalogue.theorem import Theorem, TheoremVerdict
from codetheory.proofs.verdicts import badge

_HAMMING = (
    "column $j$ of the $r × (2^r − 1)$ matrix $H$ be $j$ in binary, and let $H′$ be $H$ with a row "
    "of ones added. Then the null space of $H′$ has minimum distance 4."
)
_CONDITIONS = "no column of $H$ is zero, no two are equal, and some three sum to zero."


class Summary(Displayable, Mapping[str, TheoremVerdict]):
    """The verdict on each theorem, by its name."""

    def __init__(self, verdicts: Mapping[Theorem, TheoremVerdict]) -> None:
        self._titles = {theorem.name: theorem.title for theorem in verdicts}
        self._verdicts = {theorem.name: verdict for theorem, verdict in verdicts.items()}

    def __getitem__(self, name: str) -> TheoremVerdict:
        return self._verdicts[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._verdicts)

    def __len__(self) -> int:
        return len(self._verdicts)

    def _blocks_(self) -> Sequence[Block]:
        rows = [(name, self._titles[name], badge(v.strength, "")) for name, v in self.items()]
        tally = Counter(verdict.strength for verdict in self.values())
        total = listed(f"{count} {strength}" for strength, count in tally.items())
        return [Table(["Theorem", "Subject", "Verdict"], rows), Paragraph(f"In all, {total}.")]


class Catalogue(Displayable):
    """The theorems of the five lectures, about binary codes. Iterate over it, or name one.

    >>> theorems.T1_2
    T1.2. The minimum distance of a linear code is the least weight of a nonzero codeword.
    >>> theorems.T1_2.prove().strength, theorems.T4_2_as_printed.prove().strength
    ('proved', 'refuted')
    """

    T1_1 = Theorem(
        "T1.1",
        "Sums of codewords",
        "A matrix code is closed under addition.",
        on_matrices.closed_under_addition,
        examples.closed_under_addition,
    )
    T1_2 = Theorem(
        "T1.2",
        "Distance and weight",
        "The minimum distance of a linear code is the least weight of a nonzero codeword.",
        on_distance.distance_is_least_weight,
        examples.distance_is_least_weight,
    )
    T1_3 = Theorem(
        "T1.3",
        "Detecting and correcting",
        "A linear code of least nonzero weight $d$ detects $d − 1$ errors. It corrects $(d − "
        "1)/2$ errors for odd $d$, and $(d − 2)/2$ for even $d$.",
        on_distance.detecting_and_correcting,
        examples.detecting_and_correcting,
    )
    T2_1 = Theorem(
        "T2.1",
        "The standard form",
        "If $G = [I | A]$ and $H = [A^T | I]$, then $wG$ begins with $w$, and $GH^T = 0$.",
        on_matrices.standard_form,
        examples.standard_form,
    )
    T2_2 = Theorem(
        "T2.2",
        "The rows of A",
        "If the rows of $A$ are distinct and of weight at least 2, then the code of $G = [I | A]$"
        " has $d ≥ 3$.",
        on_distance.rows_of_A,
        examples.rows_of_A,
    )
    T2_3 = Theorem(
        "T2.3",
        "The syndrome of an error",
        "If $r = c + e$ for a codeword $c$, then $Hr^T = He^T$. For the single error $e_j$, that "
        "is column $j$ of $H$.",
        on_matrices.syndrome_of_error,
        examples.syndrome_of_error,
    )
    T2_4 = Theorem(
        "T2.4",
        "The number of check bits",
        "Correcting one error with $m$ message bits takes a little over $log_2 m$ check bits: the"
        " least $r$ with $2^r ≥ m + r + 1$.",
        on_distance.number_of_check_bits,
        examples.number_of_check_bits,
    )
    T3_1 = Theorem(
        "T3.1",
        "Distinct nonzero columns",
        "If $H$ has no zero column and no two equal columns, then all distances between codewords"
        " exceed 2.",
        on_distance.column_criterion,
        examples.column_criterion,
    )
    T4_1_as_printed = Theorem(
        "T4.1 as printed",
        "Given columns that sum to zero",
        "Any $d$ given columns of $H$ sum to zero if and only if some codeword has weight $d$.",
        misprints.GIVEN_COLUMNS,
        examples.given_columns,
    )
    T4_1 = Theorem(
        "T4.1",
        "Some columns that sum to zero",
        "For $d ≥ 1$, some $d$ columns of $H$ sum to zero if and only if some codeword has weight"
        " $d$.",
        on_distance.columns_and_codewords,
        examples.columns_and_codewords,
    )
    T4_2_as_printed = Theorem(
        "T4.2 as printed",
        "Three conditions for d ≥ 3",
        f"$d ≥ 3$ if and only if {_CONDITIONS}",
        misprints.THREE_CONDITIONS,
        partial(examples.distance_three, as_printed=True),
    )
    T4_2 = Theorem(
        "T4.2",
        "Two conditions for d ≥ 3, three for d = 3",
        "$d ≥ 3$ if and only if no column of $H$ is zero and no two are equal. And $d = 3$ if and "
        f"only if {_CONDITIONS}",
        on_distance.distance_three,
        examples.distance_three,
    )
    T4_3 = Theorem(
        "T4.3",
        "The number of codewords",
        "An $r × n$ check matrix $H = [P | I]$ defines $2^{n−r}$ codewords.",
        on_matrices.number_of_codewords,
        examples.number_of_codewords,
    )
    T4_4 = Theorem(
        "T4.4",
        "The fewest columns",
        "The minimum distance is the least number of columns of $H$ that sum to zero.",
        on_distance.fewest_columns,
        examples.fewest_columns,
    )
    T4_5 = Theorem(
        "T4.5",
        "Cosets and syndromes",
        "Two words share a coset if and only if they share a syndrome.",
        on_matrices.cosets_and_syndromes,
        examples.cosets_and_syndromes,
    )
    E4_6_as_printed = Theorem(
        "E4.6 as printed",
        "A row of ones, for every r",
        f"For any $r ≥ 2$, let {_HAMMING}",
        misprints.ROW_OF_ONES,
        partial(examples.row_of_ones, least_rows=2),
    )
    E4_6 = Theorem(
        "E4.6",
        "A row of ones, for r ≥ 3",
        f"For $r ≥ 3$, let {_HAMMING}",
        on_distance.row_of_ones,
        examples.row_of_ones,
    )
    T5_1 = Theorem(
        "T5.1",
        "Polynomial codes are linear",
        "A code generated by a polynomial $p$ is linear.",
        on_matrices.polynomial_code_is_linear,
        examples.polynomial_code_is_linear,
    )
    T5_2 = Theorem(
        "T5.2",
        "The columns of G are a basis",
        "The codewords of a polynomial code are the image of $G$, whose columns are a basis: each"
        " codeword is just one combination of them.",
        on_matrices.columns_are_a_basis,
        examples.columns_are_a_basis,
    )
    T5_3 = Theorem(
        "T5.3",
        "Image and kernel",
        "If $G$ is $P$ above $I$, and $H = [I | P]$, then the image of $G$ is the kernel of $H$.",
        on_matrices.image_is_kernel,
        examples.image_is_kernel,
    )
    T5_4 = Theorem(
        "T5.4",
        "The space of cosets",
        "The cosets of a subspace $C$ form a vector space: their sums and scalar multiples are "
        "well defined.",
        on_matrices.cosets_form_a_space,
        examples.cosets_form_a_space,
    )
    T5_5 = Theorem(
        "T5.5",
        "The number of syndromes",
        "An $(n − k) × n$ check matrix $H = [I | P]$ has $2^{n−k}$ syndromes.",
        on_matrices.number_of_syndromes,
        examples.number_of_syndromes,
    )

    def prove_all(self, *, time_limit: float = TIME_LIMIT) -> Summary:
        """Check every proof now, and tabulate the verdicts."""
        return Summary({theorem: theorem.prove(time_limit=time_limit) for theorem in self})

    def __iter__(self) -> Iterator[Theorem]:
        return (each for each in vars(Catalogue).values() if isinstance(each, Theorem))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def _blocks_(self) -> Sequence[Block]:
        return [Table(["Theorem", "Subject"], [[each.name, each.title] for each in self])]


theorems = Catalogue()
