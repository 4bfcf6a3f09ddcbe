import json
from pathlib import Path

import pytest

import codetheory as ct
from codetheory.cli import main

LECTURES = Path(__file__).parents[2] / "notebooks" / "claims"
EXAMPLE = '[[example]]\nname = "Q1"\nG = "101 011"\n[example.claims]\n'
PROOF = '[[proof]]\nname = "P"\nlet = { A = "n x n", B = "n x n" }\n'


@pytest.fixture
def run(tmp_path, capsys):
    def run(content, *flags, encoding="utf-8"):
        path = tmp_path / "week 7.toml"
        path.write_bytes(content.encode(encoding))
        status = main(["check", *flags, str(path)])
        return status, *capsys.readouterr()

    return run


def test_the_lectures_are_wrong_just_where_they_are_known_to_be(capsys):
    assert main(["check", "--json", *map(str, sorted(LECTURES.glob("*.toml")))]) == 1
    claims = json.loads(capsys.readouterr().out)["claims"]
    faults = [
        (c["example"], c["claim"], c["input"], c["expected"])
        for c in claims
        if c["verdict"] != "right"
    ]
    assert faults == [
        ("E4.2 to E4.4", "decode", "010111001", "010110001"),
        ("E4.6, r = 2", "minimum_distance", None, None),
        ("E5.7 and E5.8", "syndrome_table", None, {"0111": "0001010"}),
    ]
    assert {claim["strength"] for claim in claims if claim["claim"] == "proof"} == {"proved"}


@pytest.mark.parametrize(
    ("content", "status"),
    [
        (EXAMPLE + "minimum_distance = 2", 0),
        (EXAMPLE + "minimum_distance = 3", 1),
        (EXAMPLE.replace("101 011", "0101 0011") + 'syndrome = { 0100 = "01" }', 3),
        (EXAMPLE.replace("101 011", "0101 0011") + 'syndrome = { 0100 = "01" }\ndetects = 9', 1),
        (PROOF + 'steps = ["(A B)^T", "B^T A^T"]', 0),
    ],
)
def test_exit_status(run, content, status):
    assert run(content)[0] == status


def test_a_wrong_claim_reads_like_a_linter(run):
    _, out, _ = run(EXAMPLE + "detects = 1\nminimum_distance = 3")
    assert "week 7.toml:6: Q1: wrong: minimum_distance = 3\n    d = 2:" in out
    assert "detects" not in out
    assert out.endswith("2 claims: 1 right, 1 wrong.\n")


def test_a_false_step_comes_with_matrices_that_break_it(run):
    status, out, _ = run(PROOF + 'steps = ["A B", "A B + 0", "B A"]', "--json")
    (claim,) = json.loads(out)["claims"]
    assert (status, claim["verdict"], claim["strength"], claim["step"]) == (
        1,
        "wrong",
        "refuted",
        3,
    )
    A, B = (ct.matrix(claim["counterexample"][name]) for name in "AB")
    assert (A @ B != B @ A).any()


@pytest.mark.parametrize(
    ("content", "phrases"),
    [
        ("", ["nothing never passes"]),
        (EXAMPLE, ["'Q1'", "no claims"]),
        (EXAMPLE + "minimum_distnce = 2", ["'Q1'", "'minimum_distnce'", "'minimum_distance'"]),
        (EXAMPLE.replace("G =", "g ="), ["'Q1'", "Did you mean 'G'"]),
        (EXAMPLE.replace("[example.claims]", "detects = 1"), ["under [example.claims]"]),
        (EXAMPLE.replace("011", "01") + "detects = 1", ["'Q1'", "In G", "row 2"]),
        (EXAMPLE + 'encode = { 12 = "101" }', ["'Q1'", "encode '12'", "is 2"]),
        (EXAMPLE + "encode = { 01 = 011 }", ["line 5", "in quotes"]),
        (EXAMPLE + 'generator = "\\mathbf{1}"', ["single quotes"]),
        (EXAMPLE.replace("[[example]]", "[example]"), ["double brackets"]),
        ("convention = { mesage = 'last' }\n" + EXAMPLE, ["Did you mean 'message'"]),
        ("titel = 'x'\n" + EXAMPLE, ["Did you mean 'title'"]),
        ("format = 2\n" + EXAMPLE, ["newer codetheory"]),
        ("[[example]]\npolynomial = '1 + x'", ["example 1", "n = 7"]),
        ("[[example]]\nG = '1'\nfield = 8\nmodulus = 'x^3 + 1'", ["modulus", "irreducible"]),
        ("[[example]]\nG = '1'\ncodewords = '0 1'", ["G and codewords"]),
        (PROOF + "step = []", ["'P'", "Did you mean 'steps'"]),
        (EXAMPLE.replace("011", "101") + 'encode = { 11 = "000" }', ["length 1", "row 2 depends"]),
        (EXAMPLE + "field = 3", ["above [example.claims]"]),
        (EXAMPLE + "is_linear = True", ["lower case"]),
        ("a = " + "[" * 5000, ["too deeply"]),
    ],
    ids=range(21),
)
def test_an_unusable_file_names_the_place_and_the_cause(run, content, phrases):
    status, out, err = run(content)
    assert (status, out) == (2, "")
    assert [phrase for phrase in ["week 7.toml", *phrases] if phrase not in err] == []


def test_one_unusable_file_does_not_hide_the_others(capsys):
    assert main(["check", "absent.toml", str(LECTURES / "lecture-4.toml")]) == 2
    out, err = capsys.readouterr()
    assert "absent.toml cannot be read" in err
    assert "010110001" in out


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(run, encoding, line_end):
    content = EXAMPLE.replace("Q1", "Übung") + "minimum_distance = 3\n"
    status, out, _ = run(content.replace("\n", line_end), encoding=encoding)
    assert (status, ":5: Übung: wrong" in out) == (1, True)


def test_the_modulus_decides_the_arithmetic(run):
    example = '[[example]]\nG = "12"\nfield = 8\n{}\n[example.claims]\nencode = {{ 4 = "45" }}'
    assert run(example.format('modulus = "x^3 + x^2 + 1"'))[0] == 0
    assert run(example.format(""))[0] == 1


def test_the_convention_that_fits_is_given_as_a_setting(run):
    content = '[[example]]\nH = "101 110 011 100 010 001"\n'
    content += '[example.claims]\nsyndrome_table = { 011 = "001000" }'
    assert 'every claim is right with checks = "columns"' in run(content)[1]
    assert run('convention = { checks = "columns" }\n' + content)[0] == 0


def test_names_and_titles_stay_text(tmp_path):
    path = tmp_path / "claims.toml"
    hostile = r'"<script>$x$\\input{a}\u001b[2J"'
    path.write_text(f"title = {hostile}\n" + EXAMPLE.replace('"Q1"', hostile) + "detects = 1")
    report = ct.check_file(path)
    assert "<script>" not in report._repr_html_()
    assert "$x$" not in report._repr_html_() + report._repr_latex_()
    assert "\x1b" not in repr(report)
