from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import z3

import codetheory as ct
from codetheory.proofs.catalogue.counting import two_to
from codetheory.proofs.catalogue.lines import Chain, Line, Proof
from codetheory.proofs.catalogue.logic import Claim, Verifier, follows, induction, support
from codetheory.proofs.catalogue.misprints import Search
from codetheory.proofs.catalogue.subspaces import ANY_CODE, NULL_SPACE, d, unit, y, zero
from codetheory.proofs.catalogue.words import MESSAGES, SYNDROMES, H, j, k, m, r

theorems = ct.proofs.theorems
TRUE = [theorem for theorem in theorems if not isinstance(theorem._argument, Search)]
COUNTS = {1: 3, 2: 4, 3: 1, 4: 5, 5: 5}


def test_every_statement_of_the_lectures_is_proved_or_refuted():
    true = [f"T{lecture}.{at + 1}" for lecture in COUNTS for at in range(COUNTS[lecture])]
    expected = dict.fromkeys([*true, "E4.6"], "proved")
    expected |= {f"{name} as printed": "refuted" for name in ("T4.1", "T4.2", "E4.6")}
    summary = theorems.prove_all()
    assert {name: verdict.strength for name, verdict in summary.items()} == expected
    assert "19 proved and 3 refuted" in repr(summary)
    for theorem in theorems:
        assert theorem.name.replace(".", "_").replace(" ", "_") in dir(theorems)
        verdict = summary[theorem.name]
        assert theorem.statement in repr(verdict)
        assert bool(verdict) == bool(verdict.assumed) == (verdict.counterexample is None)
        assert all(sentence in repr(verdict) for sentence in verdict.assumed)


def test_the_counterexamples_are_the_known_ones():
    def found(theorem):
        return theorem.prove().counterexample["H"]

    assert found(theorems.T4_1_as_printed).tolist() == [[0, 1]]
    assert ct.LinearCode(H=found(theorems.T4_2_as_printed)) == ct.LinearCode(G="1111")
    assert found(theorems.E4_6_as_printed).tolist() == [[1, 0, 1], [0, 1, 1]]


def strength_of(theorem, evidence):
    variant = replace(theorem, _argument=lambda: Proof(Line("A variant.", evidence)))
    return variant.prove(time_limit=0.25).strength


def hypotheses():
    for theorem in TRUE:
        claims = [line.evidence for line in theorem._argument().lines]
        claims = [claim for claim in claims if isinstance(claim, Claim)]
        for claim in support(*claims):
            if claim.role == "hypothesis":
                yield pytest.param(theorem, claims, claim, id=f"{theorem.name} {claim.name}")


@pytest.mark.parametrize(("theorem", "claims", "dropped"), list(hypotheses()))
def test_no_hypothesis_can_be_dropped(theorem, claims, dropped):
    nothing = follows((), z3.BoolVal(True))

    @cache
    def without(claim):
        premises = [without(premise) for premise in claim.premises]
        if claim is dropped or (nothing in premises and not claim.obligations):
            return nothing
        return replace(claim, premises=premises)

    assert strength_of(theorem, follows((), z3.BoolVal(True), *map(without, claims))) == "undecided"


def chains():
    for theorem in TRUE:
        for line in theorem._argument().lines:
            for dropped in line.evidence.given if isinstance(line.evidence, Chain) else ():
                yield pytest.param(theorem, line.evidence, dropped, id=f"{theorem.name} {dropped}")


@pytest.mark.parametrize(("theorem", "chain", "dropped"), list(chains()))
def test_no_hypothesis_of_a_calculation_can_be_dropped(theorem, chain, dropped):
    given = [each for each in chain.given if each != dropped]
    result = ct.proofs.calculation(chain.steps.split(" = "), let=chain.let, given=given)
    assert result.strength == "refuted"
    assert strength_of(theorem, replace(chain, given=given)) == "undecided"


u, v, _ = MESSAGES.variables
N = z3.IntVal
SHIFTS = [
    ("T1_2", 4, ANY_CODE.has_weight(d), ANY_CODE.has_weight(d + 1)),
    ("T1_3", 2, d - 1, d),
    ("T1_3", 4, d - 2, d),
    ("T1_3", 4, d - 1, d + 1),
    ("T2_2", 3, N(3), N(4)),
    ("T2_3", 2, H.column(j), H.column(j + 1)),
    ("T2_4", 1, k + r + 1, k + r + 2),
    ("T2_4", 2, k + r + 1, k + r),
    ("T3_1", 4, N(2), N(3)),
    ("T4_1", 3, NULL_SPACE.has_weight(d), NULL_SPACE.has_weight(d + 1)),
    ("T4_2", 2, N(3), N(4)),
    ("T4_2", 3, N(3), N(4)),
    ("T4_3", 3, two_to(k), two_to(k) - 1),
    ("T4_4", 3, NULL_SPACE.has_distance(d), NULL_SPACE.has_distance(d + 1)),
    ("T4_5", 3, H(y), SYNDROMES.zero),
    ("E4_6", 4, N(4), N(5)),
    ("E4_6", 4, N(4), N(3)),
    ("T5_1", 2, zero, unit(1)),
    ("T5_2", 3, u == v, u == MESSAGES.zero),
    ("T5_5", 2, two_to(r), two_to(r) + 1),
]


@pytest.mark.parametrize(("name", "line", "old", "new"), SHIFTS, ids=[s[0] for s in SHIFTS])
def test_no_conclusion_can_be_shifted(name, line, old, new):
    theorem = getattr(theorems, name)
    claim = theorem._argument().lines[line - 1].evidence
    false = z3.substitute(claim.formula, (old, new))
    assert not false.eq(claim.formula)
    assert strength_of(theorem, follows((), false, claim, *claim.premises)) == "undecided"


def test_induction_needs_both_its_base_and_its_step():
    verifier = Verifier(5)
    assert verifier.stands(induction([m], m + 1 > 0))
    assert not verifier.stands(induction([m], m > 0))
    assert not verifier.stands(induction([m], m < 5))


def test_a_fixed_symbol_is_never_generalised():
    with pytest.raises(AssertionError):
        follows((), d == d).every(d)
    with pytest.raises(AssertionError):
        induction([d], d >= 0)


def test_a_time_out_is_undecided():
    assert theorems.T2_3.prove(time_limit=0).strength == "undecided"


COLUMNS = ct.Convention(vectors="column", message="last")
CODES = {
    "hamming": ct.LinearCode(H="1010101 0110011 0001111"),
    "tall checks": ct.LinearCode(G="100101 010110 001011", convention={"checks": "columns"}),
    "polynomial": ct.PolynomialCode("1 + X + X^3", n=6, convention=COLUMNS),
    "multiplied": ct.PolynomialCode("1 + X + X^3", n=7, systematic=False),
    "repetition": ct.LinearCode(G="1111"),
    "redundant": ct.LinearCode(H="110 011 101"),
    "weak": ct.LinearCode(G="10001 01010 00111"),
    "everything": ct.LinearCode(G="10 01"),
    "one digit": ct.LinearCode(G="1"),
    "zero": ct.LinearCode(H="10 01"),
    "long": ct.LinearCode(H=np.arange(1, 72) >> np.arange(7)[:, None] & 1),
}


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_no_code_contradicts_a_true_theorem(code):
    for theorem in theorems:
        shown = theorem.on(code)
        assert shown.holds is not False or theorem not in TRUE
        assert theorem.name in repr(shown)
        assert theorem.name in shown._repr_html_()


@pytest.mark.parametrize(
    ("name", "code", "holds", "phrase"),
    [
        ("T4_2_as_printed", CODES["repetition"], False, "d = 4"),
        ("T4_1_as_printed", CODES["hamming"], False, "columns 1, 2 and 4"),
        ("E4_6_as_printed", ct.LinearCode(H="101 011"), False, "Only the zero word"),
        ("E4_6", ct.LinearCode(H="101 011"), None, "Only the zero word"),
        ("E4_6", CODES["hamming"], True, "(7, 3) code with d = 4"),
        ("T3_1", CODES["weak"], None, "columns 1 and 5 are equal"),
        ("T3_1", CODES["tall checks"], True, "No row of H is zero"),
        ("T2_1", CODES["tall checks"], True, "GH ="),
        ("T5_3", CODES["polynomial"], True, "HG ="),
        ("T2_4", CODES["long"], True, "64 message bits, the least number of check bits is 7"),
        ("T5_1", CODES["hamming"], None, "not given by a polynomial"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_theorem_on_a_code(name, code, holds, phrase):
    shown = getattr(theorems, name).on(code)
    assert shown.holds is holds
    assert phrase in repr(shown)


def test_a_theorem_needs_a_binary_code():
    with pytest.raises(ct.InputError, match=r"GF\(3\)"):
        theorems.T1_1.on(ct.LinearCode(G="112", field=3))
    with pytest.raises(ct.InputError, match="LinearCode"):
        theorems.T1_1.on("111")
