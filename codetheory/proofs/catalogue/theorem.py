"""A statement about all binary codes, which can be proved, or shown on one code."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import galois

from codetheory.codes.arguments import seconds
from codetheory.codes.linear import LinearCode
from codetheory.display import Block, Displayable, Inline, Paragraph, Step, Steps, Strong
from codetheory.display.text import inline_text
from codetheory.errors import InputError
from codetheory.fields import field_name, wrap
from codetheory.notation.sizes import excerpt
from codetheory.proofs.calculations import TIME_LIMIT, calculation
from codetheory.proofs.catalogue.examples import Example, Shown
from codetheory.proofs.catalogue.lines import Chain, Proof
from codetheory.proofs.catalogue.logic import Claim, Verifier, support
from codetheory.proofs.catalogue.misprints import Search
from codetheory.proofs.catalogue.prose import prose
from codetheory.proofs.verdicts import Strength, Verdict, badge, series


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class TheoremVerdict(Verdict[dict[str, galois.FieldArray]]):
    """`assumed` lists all that the proof takes without proving it."""

    assumed: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False, repr=False)
class Illustration(Displayable):
    """A theorem on one code. `holds` is None if the theorem does not apply to that code."""

    holds: bool | None
    _shown: Sequence[Block]

    def __bool__(self) -> bool:
        return bool(self.holds)

    def _blocks_(self) -> Sequence[Block]:
        return self._shown


@dataclass(frozen=True, eq=False, repr=False)
class Theorem(Displayable):
    """It displays its statement. Call `prove` for the verdict, and `on` for an example."""

    name: str
    title: str
    _statement: str
    _argument: Callable[[], Proof] | Search
    _example: Callable[[Example], Shown]

    @property
    def statement(self) -> str:
        """The statement as plain text."""
        return inline_text(prose(self._statement))

    def prove(self, *, time_limit: float = TIME_LIMIT) -> TheoremVerdict:
        """Check the proof now, line by line. Each call of the solver gets `time_limit` seconds."""
        limit = min(seconds(time_limit, "time_limit"), 1e6)
        if isinstance(self._argument, Search):
            return self._refute(self._argument)
        return self._check(self._argument(), limit)

    def on(self, code: LinearCode) -> Illustration:
        """The theorem worked on a binary code, in that code's convention. It proves nothing."""
        if not isinstance(code, LinearCode):
            raise InputError(f"Expected a ct.LinearCode, not {excerpt(code)}.")
        if code.field.order != 2:
            raise InputError(
                f"{self.name} is stated for binary codes, and this code is over "
                f"{field_name(code.field)}."
            )
        shown: Shown = None, [Paragraph("The zero code has no nonzero codeword to show it on.")]
        holds, blocks = self._example(Example(code)) if code.k else shown
        holds = None if holds is None else bool(holds)
        ending = {
            True: Strong(f"This agrees with {self.name}.", "good"),
            False: Strong(f"This contradicts {self.name}.", "bad"),
            None: Strong(f"{self.name} says nothing about this code.", "unsure"),
        }[holds]
        opening = (
            Strong(f"{self.name} on this "),
            code._typesetter.label(code.n, code.k),
            Strong(" code."),
        )
        return Illustration(holds, [Paragraph(opening), *blocks, Paragraph(ending)])

    def _blocks_(self) -> Sequence[Block]:
        return [Paragraph(Strong(f"{self.name}."), " ", prose(self._statement))]

    def _check(self, proof: Proof, limit: float) -> TheoremVerdict:
        verifier, steps, failed = Verifier(limit), [], []
        for number, line in enumerate(proof.lines, 1):
            working: Sequence[Block] = ()
            if isinstance(chain := line.evidence, Chain):
                sides = chain.steps.split(" = ")
                result = calculation(sides, let=chain.let, given=chain.given, time_limit=limit)
                stands, working = bool(result), result._working
            else:
                stands = verifier.stands(chain)
            doubt: Inline = [] if stands else [" ", Strong("Not confirmed.", "unsure")]
            steps.append(Step([prose(line.sentence), doubt], *working))
            failed += [] if stands else [number]
        strength: Strength = "undecided" if failed else "proved"
        reason = "Every line is checked for all sizes."
        if failed:
            reason = f"Line {failed[0]} of the proof was not confirmed within the time limit."
        assumed = _assumptions(proof)
        ending = Paragraph(badge(strength), " ", reason, " Assumed: ", [[s, " "] for s in assumed])
        return TheoremVerdict(
            name=self.name,
            strength=strength,
            reason=reason,
            assumed=tuple(map(inline_text, assumed)),
            _shown=[*self._blocks_(), Steps(steps), ending],
        )

    def _refute(self, search: Search) -> TheoremVerdict:
        H = search.run()
        strength: Strength = "checked" if H is None else "refuted"
        finds = "finds no counterexample." if H is None else "finds this smallest counterexample."
        reason = prose(f"A search through {search.scope} {finds}")
        evidence = [] if H is None else self._example(Example(LinearCode(H=H)))[1]
        return TheoremVerdict(
            name=self.name,
            strength=strength,
            reason=inline_text(reason),
            counterexample=None if H is None else {"H": wrap(H, galois.GF2)},
            _shown=[*self._blocks_(), Paragraph(badge(strength), " ", reason), *evidence],
        )


def _assumptions(proof: Proof) -> list[Inline]:
    """Read off the proof itself, so that none can go unmentioned."""
    claims = [line.evidence for line in proof.lines if isinstance(line.evidence, Claim)]
    used = support(*claims)

    def names(role: str) -> list[Inline]:
        found = dict.fromkeys(claim.name for claim in used if claim.role == role)
        return [prose(name) for name in sorted(found, key=len)]

    basis: list[Inline] = []
    if len(claims) < len(proof.lines):
        basis.append("the laws of matrices over GF(2)")
    if claims:
        basis.append(["the definitions of ", series(names("definition"))])
    sentences: list[Inline] = [[basis[0], [[", and ", more] for more in basis[1:]], "."]]
    if hypotheses := names("hypothesis"):
        sentences.append(["By hypothesis, ", series(hypotheses), "."])
    return [*sentences, prose(proof.reading)] if proof.reading else sentences
