"""The (7, 4) Hamming code satisfies every definition and hypothesis of the catalogue at once.

The formulas are translated to Python, and tried on all words and on the integers from −1 to 9.
A word is a number whose lowest bit is position 1.
"""

from functools import cache, reduce
from itertools import combinations
from operator import xor

import pytest
import z3

import codetheory as ct
from codetheory.proofs.catalogue.logic import Claim, support
from codetheory.proofs.catalogue.misprints import Search

LENGTHS = {"word": 7, "message": 4, "syndrome": 3, "parity": 1}
CHOICES = [choice for size in range(8) for choice in combinations(range(1, 8), size)]
DOMAINS = {name: range(2**length) for name, length in LENGTHS.items()}
DOMAINS |= {"Int": range(-1, 10), "positions": [*CHOICES, (2, 1), (3, 3), (0,), (8, 1)]}


def digit(word, position):
    return position >= 1 and bool(word >> position - 1 & 1)


def ones(word, count):
    return (word % 2 ** max(count, 0)).bit_count()


def space(name, length):
    return {
        f"{name}.zero": 0,
        f"{name}.digit": digit,
        f"{name}.add": xor,
        f"{name}.unit": lambda j: 1 << j - 1 if 1 <= j <= length else 0,
        f"{name}.first_one": lambda x: (x & -x).bit_length(),
        f"{name}.ones": ones,
        f"{name}.differences": lambda x, y, m: ones(x ^ y, m),
        f"{name}.numeral": lambda a: a % 2**length,
        f"{name}.value": lambda x, m: (x << max(m, 0)) >> length,
    }


def matrix(name, column):
    def partial(x, m):
        return reduce(xor, (column(j) for j in range(1, m + 1) if digit(x, j)), 0)

    return {f"{name}.column": column, f"{name}.partial": cache(partial)}


def syndrome(positions):
    return reduce(xor, (j % 8 for j in positions), 0)


def marks(positions):
    return reduce(xor, (1 << j - 1 for j in positions if 1 <= j <= 7), 0)


def code(name, words):
    weights = {word.bit_count() for word in words if word}
    distances = {(a ^ b).bit_count() for a, b in combinations(words, 2)}
    return {
        f"{name}.has_weight": weights.__contains__,
        f"{name}.has_distance": distances.__contains__,
    }


HAMMING = {marks(choice) for choice in CHOICES if not syndrome(choice)}
ROWS = [3, 5, 6, 7]
SYSTEMATIC = matrix("G", lambda j: ROWS[j - 1] | 4 << j if 1 <= j <= 4 else 0)
MESSAGE_LAST = {SYSTEMATIC["G.partial"](message, 4) for message in range(16)}
MODEL = {
    "n": 7,
    "k": 4,
    "r": 3,
    "d": 3,
    **{key: meaning for name in LENGTHS for key, meaning in space(name, LENGTHS[name]).items()},
    **matrix("H", lambda j: j % 8),
    **matrix("A", lambda j: ROWS[(j - 1) % 4]),
    **matrix("ones", lambda j: 1),
    **SYSTEMATIC,
    **code("N", HAMMING),
    **code("C", MESSAGE_LAST),
    **code("even", {word for word in HAMMING if word.bit_count() % 2 == 0}),
    "C": MESSAGE_LAST.__contains__,
    "message_part": lambda x: x >> 3,
    "two_to": lambda m: 2 ** max(m, 0),
    "bit": digit,
    "empty": (),
    "head": lambda choice: choice[0] if choice else 0,
    "tail": lambda choice: choice[1:],
    "lists": lambda choice, i: i in choice,
    "chooses": lambda choice, m: len(choice) == len(set(choice) & set(range(1, 8))) == m,
    "total": syndrome,
    "marks": marks,
    "columns_cancel": lambda m: any(len(each) == m and not syndrome(each) for each in CHOICES),
}
SIGNS = {"=": "==", "distinct": "!=", "xor": "!=", "div": "//", "mod": "%"}
SIGNS |= {sign: sign for sign in ("and", "or", "+", "-", "*", "<", "<=", ">", ">=")}
FORMS = {"not": "(not {})", "=>": "(not {} or {})", "if": "({1} if {0} else {2})"}


def source(term, bound):
    if z3.is_quantifier(term):
        names = [f"v{len(bound) + at}" for at in range(term.num_vars())]
        loops = (f"for {name} in DOMAINS['{term.var_sort(at)}']" for at, name in enumerate(names))
        body = source(term.body(), [*bound, *names])
        return f"{'all' if term.is_forall() else 'any'}({body} {' '.join(loops)})"
    if z3.is_var(term):
        return bound[-1 - z3.get_var_index(term)]
    if z3.is_int_value(term):
        return str(term)
    name, parts = term.decl().name(), [source(part, bound) for part in term.children()]
    if name in SIGNS:
        return f"({f' {SIGNS[name]} '.join(parts)})"
    if name in FORMS:
        return FORMS[name].format(*parts)
    return f"MODEL['{name}']" + (f"({', '.join(parts)})" if parts else "")


def true_in_model(variables, formula):
    return eval(source(z3.ForAll(list(variables), formula) if variables else formula, []))


def axioms():
    claims = [
        line.evidence
        for theorem in ct.proofs.theorems
        if not isinstance(theorem._argument, Search)
        for line in theorem._argument().lines
        if isinstance(line.evidence, Claim)
    ]
    return [claim for claim in support(*claims) if not claim.premises and not claim.obligations]


@pytest.mark.parametrize("axiom", axioms(), ids=lambda axiom: axiom.name)
def test_the_model_satisfies(axiom):
    assert axiom.role in ("definition", "hypothesis")
    assert true_in_model(axiom.variables, axiom.formula)


def test_the_model_does_not_satisfy_everything():
    from codetheory.proofs.catalogue.subspaces import add, weight, x, y

    assert not true_in_model([x, y], weight(add(x, y)) == weight(x) + weight(y))
