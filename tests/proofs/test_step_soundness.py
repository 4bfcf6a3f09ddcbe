"""Random steps, judged against arithmetic that shares nothing with the checker."""

import random
from collections import Counter
from functools import cache

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import codetheory as ct
from codetheory.proofs.matrices import completion
from codetheory.proofs.matrices.algebra import Algebra, Sum, Zero

SIZES = ["1", "m", "n", "n", "m+n"]
LET = {
    f"{letter}{row}{column}": (rows, columns)
    for letter in "AB"
    for row, rows in enumerate(["1", "m", "n", "m+n"])
    for column, columns in enumerate(["1", "m", "n", "m+n"])
}


def tree(dice, rows, columns, depth):
    def inner(height, width):
        return tree(dice, height, width, depth - 1)

    kind = dice.choice(["name", "+", "*", "*", "T", "scale", "blocks", "I"]) if depth else "name"
    if kind == "+":
        return "+", inner(rows, columns), inner(rows, columns)
    if kind == "*":
        middle = dice.choice(SIZES)
        return "*", inner(rows, middle), inner(middle, columns)
    if kind == "T":
        return "T", inner(columns, rows)
    if kind == "scale":
        return "scale", inner("1", "1"), inner(rows, columns)
    first, second = dice.sample(["m", "n"], 2)
    if kind == "blocks" and columns == "m+n":
        return "|", inner(rows, first), inner(rows, second)
    if kind == "blocks" and rows == "m+n":
        return ";", inner(first, columns), inner(second, columns)
    if kind == "I" and rows == columns:
        return "I", rows
    return "name", dice.choice([name for name, shape in LET.items() if shape == (rows, columns)])


def rewritten(dice, node):
    """By a law, or by something that only looks like one."""
    match node:
        case ("name", name) if dice.random() < 0.2:
            return "name", "B" + name[1:]
        case ("name" | "I", _):
            return node
        case ("T", ("T", a)):
            return a
        case ("T", ("+" | "*" as sign, a, b)):
            return sign, *dice.sample([("T", a), ("T", b)], 2)
        case ("T", ("|" | ";" as sign, a, b)):
            return {"|": ";", ";": "|"}[sign], *dice.sample([("T", a), ("T", b)], 2)
        case ("*" | "scale" as sign, a, ("+" | "|" as joint, b, c)):
            return joint, (sign, a, b), (sign, a, c)
        case ("*", ("|", a, b), (";", c, d)):
            return "+", ("*", a, c), ("*", b, d)
        case ("scale", a, ("*", b, c)):
            return "*", b, ("scale", ("T", a), c)
        case (sign, a, b) if dice.random() < 0.3:
            return dice.choice([(sign, b, a), (sign, b, a), a, ("T", node)])
    return node[0], *(rewritten(dice, part) for part in node[1:])


def text(node):
    kind, *parts = node
    if kind in ("name", "I"):
        return parts[0] if kind == "name" else f"I_{{{parts[0]}}}"
    form = {"T": "({})^T", "scale": "({} {})", "|": "[{} | {}]", ";": "[{} ; {}]"}
    return form.get(kind, f"({{}} {kind} {{}})").format(*map(text, parts))


def length(size, sizes):
    return sum(sizes.get(term, 1) for term in size.split("+"))


def value(node, matrices, sizes):
    kind, *parts = node
    if kind in ("name", "I"):
        return matrices[parts[0]] if kind == "name" else np.eye(length(parts[0], sizes), dtype=int)
    a, *rest = (value(part, matrices, sizes) for part in parts)
    if kind == "T":
        return a.T
    (b,) = rest
    if kind in "|;":
        return np.hstack([a, b]) if kind == "|" else np.vstack([a, b])
    return (a + b if kind == "+" else a * b if 1 in (a.size, b.size) else a @ b) % 2


@cache
def judged(seed):
    """The verdict on one random step, once plain arithmetic has borne it out."""
    dice = random.Random(seed)
    shape = dice.choice(SIZES), dice.choice(SIZES)
    before = tree(dice, *shape, 3)
    after, hypotheses = rewritten(dice, before), []
    if dice.random() < 0.5:
        inner = dice.choice(SIZES), dice.choice(SIZES)
        hypotheses = [(tree(dice, *inner, 2), tree(dice, *inner, 1))]
        left, right = tree(dice, shape[0], inner[0], 1), tree(dice, inner[1], shape[1], 1)
        multiple = "*", ("*", left, ("+", *hypotheses[0])), right
        after = "+", after, dice.choice([multiple, multiple, ("T", multiple)])
    steps, equations = (
        [text(before), text(after)],
        [f"{text(a)} = {text(b)}" for a, b in hypotheses],
    )
    let = {name: " x ".join(LET[name]) for name in LET if name in str([steps, equations])}
    let["sizes"] = "m x n"
    try:
        result = ct.proofs.calculation(steps, let=let, given=equations, time_limit=4)
    except ct.InputError:
        return "ill-shaped"

    def equal(pair, matrices, sizes):
        return np.array_equal(*(value(side, matrices, sizes) for side in pair))

    if result.strength == "refuted":
        matrices = {name: np.array(each, int) for name, each in result.counterexample.items()}
        sizes = dict(zip("mn", matrices["sizes"].shape, strict=True))
        assert all(equal(pair, matrices, sizes) for pair in hypotheses)
        assert not equal((before, after), matrices, sizes)
    elif result.strength == "proved":
        bits = np.random.default_rng(seed)
        for _ in range(60):
            sizes = {letter: dice.choice([1, 1, 2, 2, 3, 5]) for letter in "mn"}
            matrices = {
                name: bits.integers(0, 2, [length(size, sizes) for size in LET[name]])
                for name in let.keys() & LET.keys()
            }
            if all(equal(pair, matrices, sizes) for pair in hypotheses):
                assert equal((before, after), matrices, sizes), (steps, equations)
    return result.strength


@settings(max_examples=60)
@given(st.integers(0, 2**32))
def test_what_is_proved_holds_and_what_is_refuted_fails(seed):
    judged(seed)


def test_random_steps_exercise_both_verdicts():
    verdicts = Counter(map(judged, range(100)))
    assert verdicts["proved"] >= 25
    assert verdicts["refuted"] >= 8


def test_a_faulty_search_cannot_prove_a_false_step(monkeypatch):
    def some_true_zero(self, *_):
        return self.algebra.suppose(self.hypotheses[0], 0) if self.hypotheses else None

    monkeypatch.setattr(completion._Completion, "prove", some_true_zero)
    let = {"A": "n x n", "B": "n x n"}
    assert ct.proofs.calculation(["A", "B"], let=let, given=["A B = 0"]).strength == "refuted"


def test_the_rules_refuse_shapes_where_they_do_not_hold():
    m, n = sympy.symbols("m n", integer=True)
    algebra = Algebra()
    A, B = sympy.MatrixSymbol("A", m, n), sympy.MatrixSymbol("B", n, m)
    inverse = algebra.suppose((sympy.MatMul(A, B), sympy.Identity(m)), 0)
    with pytest.raises(AssertionError):
        algebra.other_inverse(algebra.expand(A), algebra.expand(B), inverse)
    with pytest.raises(AssertionError):
        algebra.scalar_laws(inverse.sum)
    with pytest.raises(AssertionError):
        algebra.combination(
            [("", inverse, ""), ("", Zero(Sum(n, n, frozenset()), frozenset()), "")]
        )
