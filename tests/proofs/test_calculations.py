import numpy as np
import pytest

import codetheory as ct

SQUARE = dict.fromkeys("ABCXY", "n x n")
WORDS = {"H": "r x n", "G": "k x n", "S": "n x n"} | dict.fromkeys("cewxy", "1 x n")
WORDS |= {"m": "1 x k", "a": "1 x 1", "b": "1 x 1"}
SYSTEMATIC = {"G": "k x n", "H": "(n-k) x n", "A": "k x (n-k)", "w": "1 x k", "v": "1 x (n-k)"}
STANDARD = ["G = [I | A]", "H = [A^T | I]"]
BLOCKS = {"A": "p x q", "B": "p x r", "C": "q x s", "D": "r x s", "E": "p x t"}


def check(chain, let, given=(), **options):
    """Only the matrices that are mentioned are declared."""
    text = chain + " ".join(given)
    let = {name: shape for name, shape in let.items() if name in text}
    return ct.proofs.calculation(chain.split(" = "), let=let, given=given, **options)


TRUE = [
    ("H w^T = H (c + e)^T = H c^T + H e^T = H e^T", WORDS, ["H c^T = 0", "w = c + e"]),
    ("c H^T = 0", WORDS, ["H c^T = 0"]),
    ("c + e = w", WORDS, ["w = c + e"]),
    ("e = w + c", WORDS, ["w = c + e"]),
    ("H (x + y)^T = 0", WORDS, ["H x^T = H y^T"]),
    ("H (x + y)^T = 0", WORDS, ["H x^T = 0 = H y^T"]),
    ("H c^T = 0", WORDS, ["c = mG", "GH^T = 0"]),
    ("c + c = 2c = 0 = c - c", WORDS, []),
    ("x y^T = y x^T = x y^T x y^T", WORDS, []),
    ("x y^T c e^T = e c^T y x^T", WORDS, []),
    ("x (S + S^T) x^T = 0", WORDS, []),
    ("(x + y)(x + y)^T = x x^T + y y^T", WORDS, []),
    ("(x + y) S (x + y)^T = x S x^T + y S y^T", WORDS, ["S = S^T"]),
    ("x^T x x^T x = x^T x", WORDS, ["x x^T = 1"]),
    ("H (a x + b y)^T = a H x^T + b H y^T", WORDS, []),
    ("a b H = b a a H", WORDS, []),
    ("(x y^T) H = 0", WORDS, ["y x^T = 0"]),
    ("a y = y", WORDS, ["a x = y"]),
    ("x = x + (y a) (S + S^T) S", WORDS, ["S = S^T"]),
    ("a = 1", WORDS, ["a b = 1"]),
    ("x y^T = 0", WORDS, ["x = m G", "G y^T = 0"]),
    ("G H^T = [I | A] [A^T | I]^T = [I | A] [A ; I] = I A + A I = A + A = 0", SYSTEMATIC, STANDARD),
    ("H G^T = 0", SYSTEMATIC, STANDARD),
    ("w G = [w | w A]", SYSTEMATIC, STANDARD),
    ("[w | v] = w G", SYSTEMATIC, [*STANDARD, "H [w | v]^T = 0"]),
    ("G G^T = I + A A^T", SYSTEMATIC, STANDARD),
    ("G [I ; 0] = I", SYSTEMATIC, STANDARD),
    ("(I_k | A)(A^tr | I_{n-k})^tr = 0", SYSTEMATIC, []),
    ("v = w A", SYSTEMATIC, ["[w | v] = w [I | A]"]),
    ("[A | B] [C ; D] = A C + B D", BLOCKS, []),
    ("[A | B]^T = [A^T ; B^T]", BLOCKS, []),
    ("[A | B] [0 ; 0] = 0", BLOCKS, []),
    ("[[A | B] | E] = [A | [B | E]] = [A | B | E]", BLOCKS, []),
    ("[A | 0] + [0 | B] = [A | B]", BLOCKS, []),
    ("[I | A ; 0 | I]^2 = [I | 0 ; 0 | I] = I", BLOCKS, []),
    ("[A | B ; C | X] = [[A ; C] | [B ; X]] = [A^T | C^T ; B^T | X^T]^T", SQUARE, []),
    ("B = C", SQUARE, ["A B = I", "C A = I"]),
    ("B A = I", SQUARE, ["A B = I"]),
    ("A^T A = I", SQUARE, ["A A^T = I"]),
    ("X = Y", SQUARE, ["A X = A Y", "B A = I"]),
    ("C = Y X", SQUARE, ["A X = I", "B Y = I", "A B C = I"]),
    ("A B = B A", SQUARE, ["A B = A + B"]),
    ("A B = B A", SQUARE, ["A^2 = I", "B^2 = I", "(A B)^2 = I"]),
    ("(A + B)^4 = A^4 + B^4", SQUARE, ["A B = B A"]),
    ("(I + A)(I + A + A^2) = I", SQUARE, ["A^3 = 0"]),
    ("(I + B A)(I + B X A) = I", SQUARE, ["(I + A B) X = I"]),
    ("A = C", SQUARE, ["A + B = X", "B + C = Y", "X = Y"]),
    ("A^2 = 0", {"A": "2 x 2"}, ["A^3 = 0"]),
    ("G H^T = 0", {"G": "4x7", "H": "3x7", "A": "4x3"}, STANDARD),
    ("G H^T = 0", {"G": "64 x 71", "H": "7 x 71", "A": "64 x 7"}, STANDARD),
    ("H (x + y)^T = H x^T + H y^T", {"H": "r x (2^r - 1)"} | dict.fromkeys("xy", "1 x 2^r-1"), []),
    ("I I = I", {}, []),
]


@pytest.mark.parametrize(("chain", "let", "given"), TRUE, ids=[case[0] for case in TRUE])
def test_true_calculations_are_proved(chain, let, given):
    result = check(chain, let, given)
    assert (result.strength, result.step, result.counterexample) == ("proved", None, None)
    assert result


def power(matrix, exponent):
    return np.linalg.matrix_power(matrix, exponent) % 2


# Each comes with its own plain arithmetic, in which `%` 2 is left to `odd`.
def odd(matrix):
    return (matrix % 2).any()


FALSE = [
    ("A B = B A", SQUARE, [], 2, lambda A, B: odd(A @ B + B @ A)),
    ("(A B)^T = B^T A^T = A^T B^T", SQUARE, [], 3, lambda A, B: odd(A @ B + B @ A)),
    ("(A + B)^2 = A^2 + B^2", SQUARE, [], 2, lambda A, B: odd(A @ B + B @ A)),
    ("A^2 = A", SQUARE, [], 2, lambda A: odd(A @ A + A)),
    ("A = 0", SQUARE, ["A^T A = 0"], 2, lambda A: odd(A) and not odd(A.T @ A)),
    ("A^2 = 0", SQUARE, ["A^3 = 0"], 2, lambda A: odd(A @ A) and not odd(power(A, 3))),
    ("A^3 = 0", SQUARE, ["A^4 = 0"], 2, lambda A: odd(power(A, 3)) and not odd(power(A, 4))),
    ("A^4 = 0", SQUARE, ["A^5 = 0"], 2, lambda A: odd(power(A, 4)) and not odd(power(A, 5))),
    ("A^2 = A^8", SQUARE, [], 2, lambda A: odd(power(A, 2) + power(A, 8))),
    ("(A B + B A)^2 C = C (A B + B A)^2", SQUARE, [], 2, lambda A, B, C: len(A) == 3),
    ("x = y", WORDS, ["H x^T = H y^T"], 2, lambda H, x, y: odd(x + y) and not odd(H @ (x + y).T)),
    ("x^T y = y^T x", WORDS, [], 2, lambda x, y: odd(x.T @ y + y.T @ x)),
    ("G^T G = I", WORDS, ["G G^T = I"], 2, lambda G: G.shape == (1, 2) and odd(G @ G.T)),
    ("a H = H", WORDS, [], 2, lambda H, a: odd(H) and not odd(a)),
    ("[A | B] = [B | A]", SQUARE, [], 2, lambda A, B: odd(A + B)),
    ("[A | B]^T = [A ; B]", SQUARE, [], 2, lambda A, B: odd(A + A.T) or odd(B + B.T)),
    ("[w | v] [v | w]^T = 0", SYSTEMATIC, [], 2, lambda w, v: odd(np.c_[w, v] @ np.c_[v, w].T)),
    ("G G^T = I", SYSTEMATIC, STANDARD, 2, lambda G, H, A: odd(A @ A.T)),
    ("A B = B A", dict.fromkeys("AB", "90 x 90"), [], 2, lambda A, B: odd(A @ B + B @ A)),
]


@pytest.mark.parametrize(
    ("chain", "let", "given", "step", "fails"), FALSE, ids=[c[0] for c in FALSE]
)
def test_false_steps_are_named_and_really_fail(chain, let, given, step, fails):
    result = check(chain, let, given)
    assert (result.strength, result.step, bool(result)) == ("refuted", step, False)
    assert fails(**{name: np.array(value, int) for name, value in result.counterexample.items()})
    assert f"Step {step} is false" in result.reason


@pytest.mark.parametrize(
    ("let", "given"),
    [
        (SQUARE, ["A = 0", "A = I"]),
        (SQUARE, ["I = 0"]),
        (SQUARE, ["A B = I", "B A = 0"]),
        (SQUARE, ["A^2 = 0", "A B = I"]),
        ({"A": "2 x 1", "B": "1 x 2"}, ["A B = I"]),
        ({"A": "(n+1) x n", "B": "n x (n+1)"}, ["A B = I"]),
    ],
)
def test_contradictory_hypotheses_prove_nothing(let, given):
    result = check("A = A", let, given, time_limit=1)
    assert result.strength == "undecided"
    assert "contradictory" in result.reason


def test_hypotheses_that_hold_only_at_larger_sizes_are_no_contradiction():
    assert check("A^7 = I", SQUARE, ["A^3 + A + I = 0"])


def test_a_true_step_beyond_the_laws_is_only_checked():
    result = check("x = 0", WORDS, ["x^T x = 0"])
    assert (result.strength, result.step, bool(result)) == ("checked", 2, False)
    assert "at most 8" in result.reason


def test_a_later_false_step_outranks_an_unproved_one():
    result = check("x = 0 = y", WORDS, ["x^T x = 0"])
    assert (result.strength, result.step) == ("refuted", 3)


def test_a_time_out_is_undecided():
    assert check("A B = B A", SQUARE, time_limit=0).strength == "undecided"


def test_each_step_shows_what_it_used():
    lines = repr(check(*TRUE[0])).splitlines()
    assert [line.partition(" by ")[2] for line in lines if " by " in line] == [
        "w = c + e",
        "the distributive law and the transpose of a sum",
        "H cᵀ = 0",
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (
            {"steps": ["H c", "0"]},
            "step 1, H is r × n and c is 1 × n, so they cannot be multiplied",
        ),
        ({"steps": ["H + c", "0"]}, "cannot be added"),
        ({"steps": ["H", "c"]}, "step 2.*cannot be equal"),
        ({"steps": ["H", "I"]}, "cannot be equal"),
        ({"steps": ["[H | c]", "0"]}, "side by side"),
        ({"steps": ["[H ; c^T]", "0"]}, "stacked"),
        ({"steps": ["H^2", "0"]}, "no powers"),
        ({"steps": ["H^-1", "0"]}, "inverse"),
        ({"steps": ["[c | 0]", "c"]}, "at least 1"),
        ({"steps": ["[1 0 1]", "0"]}, "side by side"),
        ({"steps": ["Z", "0"]}, "not declared"),
        ({"steps": ["(H", "0"]}, "the text ended"),
        ({"steps": ["", "0"]}, "the text ended"),
        ({"steps": ["H = H", "0"]}, "one expression"),
        ({"steps": ["__import__('os').getcwd()", "0"]}, "Cannot read step 1"),
        ({"steps": ["(" * 400 + "H" + ")" * 400, "0"]}, "deep"),
        ({"steps": ["(I^99)^99", "0"]}, "too high"),
        ({"steps": ["H", 0]}, "step 2 to be text"),
        ({"steps": ["H"]}, "at least two"),
        ({"steps": "H = H"}, "at least two"),
        ({"given": ["H"]}, "hypothesis 1"),
        ({"given": ["H != 0"]}, "an equation"),
        ({"given": 3}, "list of equations"),
        ({"let": ["H"]}, "a shape"),
        ({"let": {"H": "n"}}, "rows x columns"),
        ({"let": {"H": "0 x n"}}, "at least 1"),
        ({"let": {"H": "(n-k) x (k-n)"}}, "Found no sizes"),
        ({"let": {"H": "n x n", "I": "n x n"}}, "identity"),
        ({"let": {r"\input": "n x n"}}, "a name"),
        ({"name": 3}, "name to be text"),
        ({"time_limit": -1}, "seconds"),
    ],
)
def test_unusable_input(arguments, message):
    usual = {"steps": ["H", "H"], "let": {"H": "r x n", "c": "1 x n"}}
    with pytest.raises(ct.InputError, match=message):
        ct.proofs.calculation(**usual | arguments)


def test_a_name_stays_text():
    result = check("A = A", SQUARE, name=r"<b>$\input{x}$")
    assert "<b>" not in result._repr_html_()
    assert r"\input{x}" not in result._repr_latex_()
