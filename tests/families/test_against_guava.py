"""Constructions and tests on seeded random codes, and the families, against GUAVA."""

import ast
import shutil
import subprocess

import numpy as np
import pytest

import codetheory as ct

families = ct.families


def guava(expressions):
    if not shutil.which("gap"):
        pytest.skip("GAP is not installed")
    script = [
        'if LoadPackage("guava") <> true then Print("absent"); QuitGap(); fi;',
        'SetPrintFormattingStatus("*stdout*", false);',
        "W := C -> List(WeightDistribution(C));;",
        "B := function(b) if b then return 1; fi; return 0; end;;",
        *(f'Print({expression}, "\\n");' for expression in expressions),
    ]
    command = ["gap", "-q", "-b", "-A", "--quitonbreak"]
    run = subprocess.run(
        command, input="\n".join(script), capture_output=True, text=True, timeout=300
    )
    if "absent" in run.stdout:
        pytest.skip("GAP's package GUAVA is not installed")
    assert run.returncode == 0, run.stderr
    return [
        ast.literal_eval(line) for line in run.stdout.splitlines() if line[:1] in "[01" and line
    ]


def in_gap(code):
    matrix = code.export("G", "gap").partition(":=")[2].strip("; \n").replace("\n", "")
    return f"GeneratorMatCode({matrix}, GF({code.field.order}))"


def random_code(random, n, k, q):
    G = np.hstack([np.eye(k, dtype=int), random.integers(0, q, (k, n - k))])
    return ct.LinearCode(G=G[:, random.permutation(n)], field=q)


def test_guava_agrees():
    random, cases = np.random.default_rng(7), []
    for q, n, k in [
        (2, 7, 3),
        (2, 6, 3),
        (2, 9, 4),
        (2, 5, 2),
        (3, 5, 2),
        (3, 4, 2),
        (4, 4, 2),
        (5, 4, 2),
    ]:
        a, b = random_code(random, n, k, q), random_code(random, n, 2, q)
        A, B = in_gap(a), in_gap(b)
        built = {
            f"ExtendedCode({A})": a.extend(),
            f"PuncturedCode({A}, [2])": a.puncture(2),
            f"DualCode(PuncturedCode(DualCode({A}), [2]))": a.shorten(2),
            f"DirectSumCode({A}, {B})": a.direct_sum(b),
            f"UUVCode({A}, {B})": a.u_u_plus_v(b),
            f"DirectProductCode({A}, {B})": a.product(b),
        }
        cases += [(f"W({theirs})", ours.weight_distribution()) for theirs, ours in built.items()]
        tests = {
            "MDS": a.is_mds,
            "Perfect": a.is_perfect,
            "Cyclic": a.is_cyclic,
            "SelfDual": a.is_self_dual,
        }
        cases += [(f"B(Is{name}Code({A}))", test()) for name, test in tests.items()]
    named = {
        "HammingCode(3, GF(3))": families.hamming(3, 3),
        "ReedMullerCode(2, 4)": families.reed_muller(2, 4),
        "BCHCode(31, 7, GF(2))": families.bch(31, 16),
        "BCHCode(21, 5, GF(2))": families.bch(21, 12),
        "BCHCode(13, 4, GF(3))": families.bch(13, 7, 3),
        "ReedSolomonCode(8, 6)": families.reed_solomon(8, 3),
    }
    cases += [(f"W({theirs})", ours.weight_distribution()) for theirs, ours in named.items()]
    for n, q in [(15, 2), (12, 2), (8, 3), (6, 5)]:
        dimensions = sorted(code.k for code in families.cyclic_codes(n, q))
        cases.append(
            (
                f"List(SortedList(List(CyclicCodes({n}, GF({q})), Dimension)), String)",
                list(map(str, dimensions)),
            )
        )
    for n, d, q in [(23, 7, 2), (30, 9, 2), (14, 5, 3), (12, 6, 4)]:
        ours = [find(n, d, field=q).size for find in (ct.bounds.hamming, ct.bounds.singleton)]
        cases.append(
            (f"[UpperBoundHamming({n}, {d}, {q}), UpperBoundSingleton({n}, {d}, {q})]", ours)
        )
    for (expression, ours), theirs in zip(cases, guava([each for each, _ in cases]), strict=True):
        assert ours == theirs, expression
