"""One step at a time: a proof, a counterexample, or an honest account of neither."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from codetheory.proofs.matrices.algebra import BLOCKS
from codetheory.proofs.matrices.completion import contradictory, derive
from codetheory.proofs.matrices.evaluation import Plain
from codetheory.proofs.matrices.laws import name_laws
from codetheory.proofs.matrices.problem import Problem
from codetheory.proofs.matrices.search import Search
from codetheory.proofs.verdicts import Strength

_GLANCE, _QUICK, _THOROUGH = 1_000, 10_000, 150_000  # rewritings in a search for a proof


@dataclass(frozen=True)
class Finding:
    """About the equality of one step with the step before."""

    strength: Strength
    hypotheses: Sequence[int] = ()
    laws: Sequence[str] = ()
    counterexample: Plain | None = None
    checked_to: int | None = None


class Judge:
    def __init__(self, problem: Problem, time_limit: float) -> None:
        self._problem, self._time_limit = problem, time_limit
        self._given = dict(enumerate(problem.given))
        self._search = Search([*problem.matrices, *problem.steps], problem.given)

    def consistency(self) -> Literal["satisfied", "contradictory", "unknown"]:
        """Anything follows from a contradiction, so the hypotheses must be seen to hold once."""
        if not self._given or self._search.run(None, self._after(0.5), levels=2).found:
            return "satisfied"
        if contradictory(self._given, _QUICK, self._after(0.25)):
            return "contradictory"
        outcome = self._search.run(None, self._after(0.5))
        if outcome.found:
            return "satisfied"
        return "contradictory" if outcome.exhaustive else "unknown"

    def step(self, index: int) -> Finding:
        """Whether `steps[index]` equals the step before it."""
        goal = self._problem.steps[index - 1], self._problem.steps[index]
        for effort, levels, share in (_QUICK, 3, 0.2), (_THOROUGH, 8, 0.5):
            if proof := self._prove(index, effort):
                return proof
            outcome = self._search.run(goal, self._after(share), levels=levels)
            if outcome.found:
                return Finding("refuted", counterexample=outcome.found)
        if outcome.exhaustive:
            return Finding("proved", laws=["every case at these fixed sizes"])
        if outcome.checked_to:
            return Finding("checked", checked_to=outcome.checked_to)
        return Finding("undecided")

    def _prove(self, index: int, effort: int) -> Finding | None:
        problem = self._problem
        goal = problem.steps[index - 1], problem.steps[index]

        def attempt(
            numbers: Iterable[int], effort: int = _GLANCE, blocks: bool = True
        ) -> frozenset[int | str] | None:
            given = {at: self._given[at] for at in numbers}
            return derive(goal, given, effort, self._after(0.3), blocks=blocks)

        reasons = attempt([])
        if reasons is None:
            reasons = attempt(self._given, effort)
        if reasons is None:
            return None
        # The proof stands. What follows only trims what it cites.
        for spare in self._given:
            if spare in reasons:
                reasons = attempt(at for at in self._given if at in reasons - {spare}) or reasons
        hypotheses = [at for at in self._given if at in reasons]
        if hypotheses and BLOCKS in reasons:
            reasons = attempt(hypotheses, blocks=False) or reasons
        laws = sorted(reason for reason in reasons if isinstance(reason, str))
        if not hypotheses:
            before, after = problem.written_steps[index - 1 : index + 1]
            laws = name_laws(before, after, goal, laws)
        return Finding("proved", hypotheses, laws)

    def _after(self, share: float) -> float:
        return time.monotonic() + share * self._time_limit
