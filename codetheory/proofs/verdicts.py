"""The four verdicts, and the result that carries one."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, Literal, TypeAlias, TypeVar

from codetheory.display import Block, Displayable, Inline, Strong
from codetheory.errors import InputError
from codetheory.notation.sizes import excerpt

Strength: TypeAlias = Literal["proved", "checked", "refuted", "undecided"]
Counterexample = TypeVar("Counterexample")


def badge(strength: Strength, ending: str = ".") -> Strong:
    tone: Literal["good", "bad", "unsure"]
    tone = "good" if strength == "proved" else "bad" if strength == "refuted" else "unsure"
    return Strong(strength.capitalize() + ending, tone)


def series(items: Sequence[Inline]) -> list[Inline]:
    """One or more items, as a sentence lists them."""
    joints = [*[", "] * (len(items) - 2), " and ", ""][-len(items) :]
    return list(zip(items, joints, strict=True))


def read_name(name: object) -> str:
    if not isinstance(name, str):
        raise InputError(f"Expected the name to be text, not {excerpt(name)}.")
    return name.strip()


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Verdict(Displayable, Generic[Counterexample]):
    """What is known about a statement. It is true only when the statement is proved.

    strength: "proved" for all sizes, "checked" in every case up to a size, "refuted" by a
        counterexample, or "undecided".
    reason: the same in plain sentences.
    """

    name: str
    strength: Strength
    reason: str
    counterexample: Counterexample | None = None
    _shown: Sequence[Block] = ()

    def __bool__(self) -> bool:
        return self.strength == "proved"

    def _blocks_(self) -> Sequence[Block]:
        return self._shown
