"""The questions are read back from the sheet and solved by brute force, against the key."""

import itertools
import re
from dataclasses import replace

import numpy as np
import pytest

import codetheory as ct
from codetheory.cli import main

VARIANTS = 12


def exercises(desk, path):
    """The LaTeX of each exercise, without the commands that only mark digits."""
    text = re.sub(r"\\(color\[HTML]{\w+}|underline|mathbf)|\\,\|\\,", "", desk.text(path))
    return [re.sub("[{} ]", "", each) for each in text.split("Exercise ")[1:]]


def make(desk, topic, **options):
    options = {"variants": VARIANTS, "seed": 3} | options
    written = ct.handouts.worksheet(desk.folder / "w.tex", topics=topic, **options)
    questions, answers = exercises(desk, written.sheets), exercises(desk, written.key)
    assert len(questions) == len(answers) == options["variants"]
    return list(zip(questions, answers, strict=True))


def matrix(text, name):
    body = re.findall(rf"{name}=(?:[^$\n]*=)?\\left\(\\beginarray[c|]+([^=]*?)\\endarray", text)[-1]
    rows = body.replace(r"\hline", "").split(r"\\")
    return np.array([[int(entry) for entry in row.split("&")] for row in rows])


def word(text, name):
    return np.array([int(digit) for digit in re.findall(rf"{name}=(\d+)\$", text)[-1]])


def words(q, length):
    return np.array(list(itertools.product(range(q), repeat=length)))


def kernel(H, q):
    every = words(q, H.shape[1])
    return every[~(every @ H.T % q).any(axis=1)]


def as_set(rows):
    return set(map(tuple, rows))


@pytest.mark.parametrize("q", [2, 3])
def test_encode(desk, q):
    seen, efforts = set(), set()
    for question, answer in make(desk, "encode", field=q):
        G, message = matrix(question, "G"), word(question, "w")
        assert word(answer, "wG").tolist() == (message @ G % q).tolist()
        assert G.any(axis=0).all()
        seen.add((G.tobytes(), message.tobytes()))
        efforts.add((np.count_nonzero(G), np.count_nonzero(message)))
    assert len(seen) == VARIANTS
    assert [weight for _, weight in efforts] == [2]


@pytest.mark.parametrize("q", [2, 3])
def test_g_to_h(desk, q):
    for question, answer in make(desk, "G to H", field=q):
        G = matrix(question, "G")
        assert as_set(kernel(matrix(answer, "H"), q)) == as_set(words(q, len(G)) @ G % q)
        assert "H=" not in question


def test_equations(desk):
    for question, answer in make(desk, "equations"):
        G = matrix(answer, "G")
        equations = re.findall(r"x_(\d)&=&([x_\d+]+)", question)
        assert (len(equations), *G.shape) == (4, 3, 7)
        assert (G[:, :3] == np.eye(3)).all()
        for left, right in equations:
            assert not (sum(G[:, int(i) - 1] for i in re.findall(r"\d", left + right)) % 2).any()


def test_minimum_distance(desk):
    found = set()
    for question, answer in make(desk, "minimum-distance"):
        d = min((words(2, 3) @ matrix(question, "G") % 2).sum(axis=1)[1:])
        assert word(answer, "d").tolist() == [d]
        found.add(d)
    assert found == {3, 4}


def test_is_linear(desk):
    orders = set()
    for question, answer in make(desk, "is-linear"):
        numbers = [int(each, 2) for each in re.findall("[01]{6}", question)]
        sets = set(numbers[:4]), set(numbers[4:])
        closed = tuple(all(a ^ b in each for a in each for b in each) for each in sets)
        assert tuple(not no for no in re.findall(r"\\textbf(not)?linear", answer)) == closed
        assert [(len(each), 0 in each) for each in sets] == [(4, True)] * 2
        orders.add(closed)
    assert orders == {(True, False), (False, True)}


def test_syndrome_table(desk):
    every = words(2, 6)
    for question, answer in make(desk, "syndrome-table"):
        H = matrix(question, "H")
        table = dict(re.findall(r"^\$([01]{3})\$&\$([01]{6})\$", answer, flags=re.MULTILINE))
        assert len(table) == 8
        for syndrome, leader in table.items():
            coset = every[(every @ H.T % 2 == list(map(int, syndrome))).all(axis=1)]
            assert tuple(map(int, leader)) in as_set(coset)
            assert leader.count("1") == coset.sum(axis=1).min()


@pytest.mark.parametrize(
    ("q", "convention", "message"),
    [
        (2, {}, slice(4)),
        (3, {}, slice(2)),
        (2, {"message": "last", "checks": "columns"}, slice(3, 7)),
    ],
)
def test_decode(desk, q, convention, message):
    for question, answer in make(desk, "decode", field=q, convention=convention):
        H, received = matrix(question, "H"), word(question, "r")
        code = kernel(H.T if convention else H, q)
        (nearest,) = code[(code != received).sum(axis=1) <= 1]
        assert word(answer, "w").tolist() == nearest[message].tolist() != received[message].tolist()


@pytest.mark.parametrize("powers", ["descending", "ascending"])
def test_polynomial(desk, powers):
    step = 1 if powers == "descending" else -1
    for question, answer in make(desk, "polynomial", convention={"powers": powers}):
        terms = re.search(r"g\(X\)=([X^\d+]+)", question)[1].split("+")
        g = sum(1 << (0 if term == "1" else int(term[2:] or 1)) for term in terms)
        codeword = word(answer, "c")[::step]
        assert codeword[:4].tolist() == word(question, "w")[::step].tolist()
        assert codeword[4:].any()
        rest = int("".join(map(str, codeword)), 2)
        while rest >= 8:
            rest ^= g << (rest.bit_length() - 4)
        assert rest == 0


def test_a_seed_gives_the_same_bytes_and_the_key_is_apart(desk, capsys):
    def sheets(name, seed):
        output = desk.folder / f"{name}.pdf"
        assert main(["worksheet", "--variants", "2", "--seed", seed, "-o", str(output)]) == 0
        return output.read_bytes()

    assert sheets("a", "1") == sheets("b", "1") != sheets("c", "2")
    assert "a-key.pdf" in capsys.readouterr().out
    questions, key = (desk.text(desk.folder / name) for name in ("a.pdf", "a-key.pdf"))
    assert questions.count("Exercise") == key.count("Solution") == 16
    assert not re.search("(?i)solution|seed|answer", questions)
    assert "Variant 2, seed 1" in key


def test_more_variants_keep_the_first_ones(desk):
    assert make(desk, "decode", variants=5)[:2] == make(desk, "decode", variants=3)[:2]


def test_a_fresh_seed_is_reported(desk):
    first = ct.handouts.worksheet(desk.folder / "a.html", topics="encode")
    again = ct.handouts.worksheet(desk.folder / "b.html", topics="encode", seed=first.seed)
    assert first.sheets.read_bytes() == again.sheets.read_bytes()


def test_an_own_code_does_not_show_the_answer_to_another_exercise(desk):
    arguments = ["--G", "100 010 001 110 011 101", "--convention", "vectors=column,label=k,n"]
    assert main(["worksheet", "-o", str(desk.folder / "w.tex"), *arguments]) == 0
    questions = exercises(desk, desk.folder / "w.tex")
    assert matrix(questions[0], "G").tolist()[3:] == [[1, 1, 0], [0, 1, 1], [1, 0, 1]]
    assert "(3,6)" in questions[0]
    assert not any("H=" in question for question in questions)


@pytest.mark.parametrize("H", ["0001111 0110011 1010101", "1100 0011 1111"])
def test_an_own_check_matrix_is_printed_as_it_was_given(desk, H):
    written = ct.handouts.worksheet(desk.folder / "w.tex", code=ct.LinearCode(H=H))
    question = exercises(desk, written.sheets)[written.topics.index("syndrome-table")]
    assert matrix(question, "H").tolist() == [list(map(int, row)) for row in H.split()]


def test_a_wrong_answer_stops_the_worksheet(desk, monkeypatch):
    right = ct.steps.minimum_distance
    monkeypatch.setattr(ct.steps, "minimum_distance", lambda code: replace(right(code), result=1))
    with pytest.raises(RuntimeError, match="failed its check"):
        ct.handouts.worksheet(desk.folder / "w.pdf")
    assert not list(desk.folder.iterdir())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"topics": "decod"}, "Did you mean decode"),
        ({"topics": []}, "one or more of the topics"),
        ({"variants": 0}, "number of variants"),
        ({"size": (3, 6)}, "length n"),
        ({"size": 7}, "a pair"),
        ({"size": (20, 4), "topics": "syndrome-table"}, r"2\^16 lines"),
        ({"code": ct.LinearCode(G="101 011"), "topics": "decode"}, "does not correct"),
        ({"code": ct.LinearCode(G="111"), "topics": "polynomial"}, "not given by a polynomial"),
        ({"code": ct.LinearCode(G="111"), "size": (7, 4)}, "brings its own size"),
    ],
)
def test_bad_requests(desk, options, message):
    with pytest.raises(ct.InputError, match=message):
        ct.handouts.worksheet(desk.folder / "w.pdf", **options)
