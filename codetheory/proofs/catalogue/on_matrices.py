"""The proofs that are calculations with matrices, or rest on linearity alone."""

import z3
from z3 import And, Exists, ForAll, If, Implies

from codetheory.proofs.catalogue.counting import MESSAGE_NUMERALS, SYNDROME_NUMERALS
from codetheory.proofs.catalogue.lines import Chain, Line, Proof
from codetheory.proofs.catalogue.logic import (
    Term,
    definition,
    follows,
    hypothesis,
    induction,
    variable,
)
from codetheory.proofs.catalogue.subspaces import (
    ANY_CODE,
    NULL_SPACE,
    add,
    linearity,
    x,
    y,
    z,
    zero,
)
from codetheory.proofs.catalogue.words import BOOL, MESSAGES, SYNDROMES, WORDS, G, H, i, j, k, m

u, v, _ = MESSAGES.variables
_COLUMNS = {"G": "n x k", "H": "(n-k) x n", "P": "(n-k) x k", "a": "(n-k) x 1", "m": "k x 1"}


def closed_under_addition() -> Proof:
    let = {"G": "k x n", "u": "1 x k", "v": "1 x k", "a": "1 x n", "b": "1 x n"}
    return Proof(
        Line(
            "Take codewords $a = uG$ and $b = vG$. Their sum is the codeword of $u + v$:",
            Chain("a + b = u G + v G = (u + v) G", let, ["a = u G", "b = v G"]),
        )
    )


def standard_form() -> Proof:
    let = {"G": "k x n", "H": "(n-k) x n", "A": "k x (n-k)", "w": "1 x k"}
    G_is, H_is = "G = [I | A]", "H = [A^T | I]"
    return Proof(
        Line("Multiply by each block of $G$:", Chain("w G = w [I | A] = [w | w A]", let, [G_is])),
        Line(
            "Multiply block by block:",
            Chain("G H^T = [I | A] [A^T | I]^T = [I | A] [A ; I] = A + A = 0", let, [G_is, H_is]),
        ),
    )


def syndrome_of_error() -> Proof:
    let = {"H": "s x n", "r": "1 x n", "c": "1 x n", "e": "1 x n"}
    steps = "H r^T = H (c + e)^T = H c^T + H e^T = H e^T"
    return Proof(
        Line("A codeword has syndrome zero, so:", Chain(steps, let, ["r = c + e", "H c^T = 0"])),
        Line(
            "$He^T$ is the sum of the columns at which $e$ has a 1. For $e_j$ that is column $j$.",
            H.picks_column,
        ),
    )


def number_of_codewords() -> Proof:
    let = {"H": "r x n", "P": "r x (n-r)", "a": "1 x (n-r)", "b": "1 x r"}
    H_is = "H = [P | I]"
    return Proof(
        Line(
            "Split a word as $[a | b]$, with $r$ digits in $b$. In a codeword, $a$ decides $b$:",
            Chain("b = b + [a | b] H^T = a P^T", let, [H_is, "[a | b] H^T = 0"]),
        ),
        Line(
            "Every $a$ does begin a codeword:",
            Chain("[a | a P^T] H^T = a P^T + a P^T = 0", let, [H_is]),
        ),
        Line(
            "So there is one codeword for each word $a$ of length $n − r$. Those words are the "
            "binary numerals from 0 to $2^{n−r} − 1$.",
            MESSAGE_NUMERALS.count,
        ),
        reading="Two sets that are matched one to one have the same size.",
    )


def cosets_and_syndromes() -> Proof:
    test = NULL_SPACE.coset_test()
    total = follows(
        [x, y],
        NULL_SPACE.contains(add(x, y)) == (H(x) == H(y)),
        H.additive,
        SYNDROMES.cancelling(H(x), H(y)),
    )
    return Proof(
        Line(
            "If $x = v + c$ and $y = v + c′$ lie in the coset of $v$, then $x + y = c + c′$ is a "
            "codeword. If $x + y$ is a codeword, then $y = x + (x + y)$ lies in the coset of $x$.",
            test,
        ),
        Line("$(x + y)H^T = xH^T + yH^T$, which is zero just when the syndromes are equal.", total),
        Line(
            "So $x$ and $y$ share a coset just when they share a syndrome.",
            follows([x, y], NULL_SPACE.share_coset(x, y) == (H(x) == H(y)), test, total),
        ),
    )


def polynomial_code_is_linear() -> Proof:
    def is_multiple(word: Term) -> Term:
        return Exists([u], word == G(u))

    return Proof(
        Line(
            "The product $a(X)p(X)$ is the sum of the shifts $X^ip(X)$ for the powers $X^i$ in "
            "$a(X)$. In $ap + bp$ a shift that comes twice cancels, so $ap + bp = (a + b)p$.",
            G.additive,
        ),
        Line(
            "So a sum of multiples of $p$ is a multiple of $p$, and so is $0 = 0p$. The only "
            "scalars are 0 and 1, so the code is linear.",
            follows([x, y], linearity(is_multiple), G.additive.every(u, v), G.keeps_zero),
        ),
        reading="The codewords are the products $a(X)p(X)$ in which $a$ has $k$ coefficients, and "
        "multiplying by $p$ is multiplying by the matrix of its shifts.",
    )


def columns_are_a_basis() -> Proof:
    contains, linear = ANY_CODE.contains, ANY_CODE.linear
    message = z3.Function("message_part", WORDS.sort, MESSAGES.sort)
    in_place = MESSAGES.digit(message(x), i) == WORDS.digit(x, WORDS.length - k + i)
    last_digits = definition(
        "a message part",
        (),
        ForAll([x, i], Implies(MESSAGES.within(i), in_place), patterns=[in_place.arg(0)]),
    )
    columns = hypothesis(
        "column $j$ of $G$ is the codeword of $e_j$",
        [j],
        Implies(
            MESSAGES.within(j), And(contains(G.column(j)), message(G.column(j)) == MESSAGES.unit(j))
        ),
    )
    only_zero = hypothesis(
        "only the codeword 0 has message 0",
        [x],
        Implies(And(contains(x), message(x) == MESSAGES.zero), x == zero),
    )
    partial = G.partial(u, m)
    carried = MESSAGES.digit(message(partial), i) == And(i <= m, MESSAGES.digit(u, i))
    so_far = induction(
        [u, i, m],
        Implies(m <= k, And(contains(partial), Implies(MESSAGES.within(i), carried))),
        G.summing,
        columns(m + 1),
        linear(partial, G.column(m + 1)),
        last_digits,
        WORDS.digits,
        MESSAGES.digits,
    )
    encodes = follows(
        [u],
        And(contains(G(u)), message(G(u)) == u),
        so_far(u, 1, k),
        so_far(u, i, k).every(i),
        MESSAGES.compare(message(G(u)), u),
    )
    again = G(message(x))
    spans = follows(
        [x],
        Implies(contains(x), x == again),
        encodes(message(x)),
        linear(x, again),
        only_zero(add(x, again)),
        last_digits,
        WORDS.digits,
        WORDS.cancelling(x, again),
        MESSAGES.compare(message(add(x, again)), MESSAGES.zero),
    )
    conclusion = And(contains(x) == Exists([u], x == G(u)), Implies(G(u) == G(v), u == v))
    return Proof(
        Line(
            "Column $j$ of $G$ is the codeword whose message is $e_j$. The code is linear, so the "
            "sum of columns $Gm$ is a codeword, and its message is $m$.",
            encodes,
        ),
        Line(
            "If the codeword $c$ has message $m$, then $c + Gm$ is a codeword with message 0. "
            "That can only be 0, so $c = Gm$.",
            spans,
        ),
        Line(
            "So the codewords are the image of $G$. Different combinations have different "
            "messages, so each codeword is just one combination of the columns.",
            follows([x, u, v], conclusion, spans, encodes.every(u)),
        ),
        reading="A polynomial code meets these hypotheses: it is linear by T5.1, and no multiple "
        "of $p$ but 0 has lower degree than $p$.",
    )


def image_is_kernel() -> Proof:
    G_is, H_is = "G = [P ; I]", "H = [I | P]"
    return Proof(
        Line(
            "Every word $Gm$ of the image lies in the kernel:",
            Chain("H G m = [I | P] [P ; I] m = P m + P m = 0", _COLUMNS, [G_is, H_is]),
        ),
        Line(
            "Split a word of the kernel into checks $a$ above a message $m$. It lies in the image:",
            Chain(
                "[a ; m] = [a + H [a ; m] ; m] = [P m ; m] = G m",
                _COLUMNS,
                [G_is, H_is, "H [a ; m] = 0"],
            ),
        ),
    )


def cosets_form_a_space() -> Proof:
    same, test = ANY_CODE.share_coset, ANY_CODE.coset_test()
    x2, y2, scalar = variable("x2", WORDS.sort), variable("y2", WORDS.sort), variable("t", BOOL)
    sums = add(x, y), add(x2, y2)
    adding = follows(
        [x, y, x2, y2],
        Implies(And(same(x, x2), same(y, y2)), same(*sums)),
        test(x, x2),
        test(y, y2),
        test(*sums),
        ANY_CODE.linear(add(x, x2), add(y, y2)),
        WORDS.compare(add(*sums), add(add(x, x2), add(y, y2))),
    )

    def times(factor: Term, word: Term) -> Term:
        return If(factor, word, zero)

    multiples = times(scalar, x), times(scalar, y)
    scaling = follows(
        [x, y, scalar],
        Implies(same(x, y), same(*multiples)),
        test,
        test(*multiples),
        ANY_CODE.linear,
        WORDS.cancelling(zero, zero),
    )
    other = variable("s", BOOL)
    laws = [
        (add(add(x, y), z), add(x, add(y, z))),
        (add(x, y), add(y, x)),
        (add(x, zero), x),
        (add(x, x), zero),
        (times(True, x), x),
        (times(other, multiples[0]), times(And(other, scalar), x)),
        (times(scalar, add(x, y)), add(*multiples)),
        (times(z3.Xor(other, scalar), x), add(times(other, x), multiples[0])),
    ]
    each = [
        follows((), same(*law), test(*law), ANY_CODE.linear, WORDS.compare(add(*law), zero))
        for law in laws
    ]
    return Proof(
        Line("Two words share a coset of $C$ just when their sum lies in $C$.", test),
        Line(
            "If $x + x′$ and $y + y′$ lie in $C$, so does their sum $(x + y) + (x′ + y′)$. So the "
            "coset of $x + y$ depends only on the cosets of $x$ and $y$.",
            adding,
        ),
        Line(
            "If $x + x′$ lies in $C$, so does $tx + tx′$ for either scalar $t$. So the coset of "
            "$tx$ depends only on the coset of $x$.",
            scaling,
        ),
        Line(
            "The eight laws of a vector space hold for words, and so for their cosets.",
            follows((), And(*(claim.formula for claim in each)), *each),
        ),
    )


def number_of_syndromes() -> Proof:
    return Proof(
        Line(
            "Every word $a$ of length $n − k$ is a syndrome, that of $a$ above $k$ zeros:",
            Chain("H [a ; 0] = [I | P] [a ; 0] = a", _COLUMNS, ["H = [I | P]"]),
        ),
        Line(
            "The words of that length are the binary numerals from 0 to $2^{n−k} − 1$.",
            SYNDROME_NUMERALS.count,
        ),
        reading="Two sets that are matched one to one have the same size.",
    )
