"""The standard form of a code, with the swap of columns that it may need."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import galois
import numpy as np

from codetheory.codes.structure import Structure
from codetheory.display import Block, Displayable, Paragraph
from codetheory.fields import Digits
from codetheory.notation.convention import Convention, usual_end
from codetheory.notation.typeset import listed

if TYPE_CHECKING:
    from codetheory.codes.linear import LinearCode


@dataclass(frozen=True, repr=False, eq=False)
class StandardForm(Displayable):
    """`code` has its identity blocks at the ends.

    Its positions are the old positions `permutation`, counted from 1. Unless `permuted`, they
    stand in order and it is the same code.
    """

    code: "LinearCode"
    permutation: tuple[int, ...]

    @property
    def G(self) -> galois.FieldArray:
        return self.code.G

    @property
    def H(self) -> galois.FieldArray:
        return self.code.H

    @property
    def permuted(self) -> bool:
        return list(self.permutation) != sorted(self.permutation)

    def _blocks_(self) -> Sequence[Block]:
        sentence = "The same code in standard form:"
        if self.permuted:
            sentence = (
                "This code has no standard form. Taking its positions in the order "
                f"{listed(self.permutation)} gives an equivalent code that has:"
            )
        return [Paragraph(sentence), *self.code._matrix_blocks()]


def standardised(structure: Structure, convention: Convention) -> tuple[Structure, Digits]:
    """The structure with the message at one end, and the old position of each new one."""
    n, k = structure.n, structure.k
    if (structure.message_end or usual_end(convention)) == "first":
        order = np.concatenate([structure.information, structure.redundancy])
        information, redundancy = np.arange(k), np.arange(k, n)
    else:
        order = np.concatenate([structure.redundancy, structure.information])
        information, redundancy = np.arange(n - k, n), np.arange(n - k)
    return Structure(structure.arithmetic, information, redundancy, structure.parity), order
