"""A proof as a student reads it: sentences, each with the part that the machine checks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from codetheory.proofs.catalogue.logic import Claim


@dataclass(frozen=True)
class Chain:
    """The arguments of `calculation`, with the steps joined by equals signs."""

    steps: str
    let: Mapping[str, str]
    given: Sequence[str] = ()


@dataclass(frozen=True)
class Line:
    sentence: str
    evidence: Claim | Chain


class Proof:
    """`reading` says whatever the formal statement takes for granted about the informal one."""

    def __init__(self, *lines: Line, reading: str = "") -> None:
        self.lines, self.reading = lines, reading
