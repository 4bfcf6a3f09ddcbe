"""The trusted rules by which a theorem is proved: z3's entailment, instances and induction.

A `Claim` holds for all values of the variables in it. Every other symbol, such as n or H, stands
for one fixed but arbitrary thing, and is never substituted for.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import z3

Term: TypeAlias = Any  # a z3 expression


def variable(name: str, sort: Term) -> Term:
    return z3.Const(f"?{name}", sort)


def _require_variables(terms: Sequence[Term]) -> None:
    if not all(z3.is_const(term) and term.decl().name().startswith("?") for term in terms):
        raise AssertionError("Only a variable may be substituted for or generalised.")


def _substituted(formula: Term, variables: Sequence[Term], terms: Sequence[Term]) -> Term:
    _require_variables(variables)
    pairs = [(old, old.sort().cast(new)) for old, new in zip(variables, terms, strict=True)]
    return z3.substitute(formula, *pairs)


@dataclass(frozen=True, eq=False)
class Claim:
    """It stands if its premises do, and z3 shows that they entail each of its obligations.

    Only a definition or a hypothesis stands on nothing, and its `name` is shown with a verdict.
    """

    variables: Sequence[Term]
    formula: Term
    premises: Sequence["Claim"] = ()
    obligations: Sequence[Term] = ()
    role: Literal["definition", "hypothesis", "consequence"] = "consequence"
    name: str = ""

    def __call__(self, *terms: Term) -> "Claim":
        """The instance with these terms for the variables."""
        return Claim((), _substituted(self.formula, self.variables, terms), [self])

    def every(self, *variables: Term) -> "Claim":
        """The same with a quantifier, which leaves the choice of instances to z3."""
        _require_variables(variables)
        return Claim((), z3.ForAll(list(variables), self.formula), [self])


def definition(name: str, variables: Sequence[Term], *formulas: Term) -> Claim:
    return Claim(variables, z3.And(*formulas), role="definition", name=name)


def hypothesis(name: str, variables: Sequence[Term], *formulas: Term) -> Claim:
    return Claim(variables, z3.And(*formulas), role="hypothesis", name=name)


def follows(variables: Sequence[Term], formula: Term, *premises: Claim) -> Claim:
    return Claim(variables, formula, premises, [formula])


def induction(
    variables: Sequence[Term], formula: Term, *premises: Claim, smaller: Sequence[Term] = ()
) -> Claim:
    """The formula for every m ≥ 0, where m is the last variable.

    The case m + 1 may use the case m, with the terms `smaller` for the other variables.
    """
    *others, m = variables
    before = _substituted(formula, others, smaller or others)
    step = z3.Implies(z3.And(m >= 0, before), _substituted(formula, [m], [m + 1]))
    base = _substituted(formula, [m], [0])
    return Claim(variables, z3.Implies(m >= 0, formula), premises, [base, step])


def support(*claims: Claim) -> list[Claim]:
    """The claims and all that they rest on, each once, premises first."""
    seen: set[Claim] = set()

    def visit(claim: Claim) -> Iterator[Claim]:
        if claim not in seen:
            seen.add(claim)
            for premise in claim.premises:
                yield from visit(premise)
            yield claim

    return [each for claim in claims for each in visit(claim)]


class Verifier:
    """It remembers what it has confirmed, as theorems share their lemmas."""

    def __init__(self, seconds: float) -> None:
        self._milliseconds = max(1, int(1000 * seconds))
        self._confirmed: set[Claim] = set()

    def stands(self, claim: Claim) -> bool:
        for each in support(claim):
            if each not in self._confirmed:
                if not all(self._entailed(goal, each.premises) for goal in each.obligations):
                    return False
                self._confirmed.add(each)
        return True

    def _entailed(self, goal: Term, premises: Sequence[Claim]) -> bool:
        solver = z3.SimpleSolver()
        solver.set(timeout=self._milliseconds, ctrl_c=False)  # Python hears Ctrl-C
        solver.add(*(premise.formula for premise in premises), z3.Not(goal))
        return bool(solver.check() == z3.unsat)
