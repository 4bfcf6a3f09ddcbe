import galois
import numpy as np
import oracle
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import text

import codetheory as ct

ROWS = [[1, 0, 1, 1], [0, 1, 0, 1]]
MATRIX_FORMS = [
    "1011 0101",
    "1011, 0101",
    "1011,0101",
    "{1011, 0101}",
    "(1011), (0101)",
    "1011\n0101\n",
    "1 0 1 1 / 0 1 0 1",
    "1 0 1 1, 0 1 0 1",
    "1,0,1,1 0,1,0,1",
    "1 0 1 1\r\n0 1 0 1",
    "1\t0\t1\t1\n0\t1\t0\t1",
    "1,0,1,1\n0,1,0,1",
    "1;0;1;1\n0;1;0;1",
    "1,0,,1,1\n0,1,,0,1",
    "10 11\n01 01",
    "10|11; 01|01",
    "G = [1 0 1 1; 0 1 0 1];",
    "G = [1,0,1,1; ...\n 0,1,0,1]; % two rows",
    "G = [1 0; 0 1; 1 0; 1 1]'",
    "G = gf([1 0 1 1; 0 1 0 1], 1)",
    "G_1 = (I_2 | A) = [1 0 1 1; 0 1 0 1]",
    "G₂ = 1011 0101.",
    "G1 := [ [ 1, 0, 1, 1 ], [ 0, 1, 0, 1 ] ] * Z(2);",
    "[[1,0,1,1],[0,1,0,1]] * One(GF(2));;",
    "[ [ Z(2)^0, 0*Z(2), Z(2)^0, Z(2)^0 ], [ 0*Z(2), Z(2)^0, 0*Z(2), Z(2)^0 ] ]",
    "[[1, 0, 1, 1], [0, 1, 0, 1]]",
    "['1011', '0101']",
    "[[1. 0. 1. 1.] [0. 1. 0. 1.]]",
    "1E+00,0E+00,1,1 # a comment\n0,1,0,1",
    "[[1. 0. 1. 1.]\n [0. 1. 0. 1.]]",
    "[[ True False  True  True]\n [False  True False  True]]",
    "1.0e+00 0.0e+00 1.0e+00 1.0e+00\n0.0e+00 1.0e+00 0.0e+00 1.0e+00",
    "array([[1, 0, 1, 1], [0, 1, 0, 1]])",
    "G = np.array([[1, 0, 1, 1],\n       [0, 1, 0, 1]], dtype=np.uint8)",
    "array([[1, 0, 1, 1], [0, 1, 0, 1]], dtype=uint8)",
    "GF([[1, 0, 1, 1], [0, 1, 0, 1]], order=2)",
    "galois.GF(2)([[1, 0, 1, 1], [0, 1, 0, 1]])",
    "matrix(GF(2), [[1,0,1,1],[0,1,0,1]])",
    "Matrix(GF(2), 2, 4, [1,0,1,1,0,1,0,1])",
    "Matrix([\n[1, 0, 1, 1],\n[0, 1, 0, 1]])",
    "{{1,0,1,1},{0,1,0,1}}",
    "[1 0 1 1]\n[0 1 0 1]",
    "[1 0|1 1]\n[---+---]\n[0 1|0 1]",
    "    [1 0 | 1 1]\nG = [0 1 | 0 1]",
    "⎡1  0  1  1⎤\n⎢          ⎥\n⎣0  1  0  1⎦",
    " 1 . 1 1\n . 1 . 1",
    "| 1 | 0 | 1 | 1 |\n|---|---|---|---|\n| 0 | 1 | 0 | 1 |",
    "| c1 | c2 | c3 | c4 |\n|:-:|:-:|:-:|:-:|\n| 1 | 0 | 1 | 1 |\n| 0 | 1 | 0 | 1 |",
    "| | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|\n| r1 | 1 | 0 | 1 | 1 |\n| r2 | 0 | 1 | 0 | 1 |",
    "| | | | |\n|-|-|-|-|\n| 1 | 0 | 1 | 1 |\n| 0 | 1 | 0 | 1 |",
    r"$$G = \begin{pmatrix} 1 & 0 & 1 & 1 \\ 0 & 1 & 0 & 1 \\ \end{pmatrix}.$$",
    r"\left(\begin{array}{cc|cc} 1&0&1&1\\ \hline 0&1&0&1 \end{array}\right)",
    r"\begin{pmatrix} 1011 \\ 0101 \end{pmatrix}",
    r"\begin{bmatrix} \color{blue}{1} & 0 & 1 & 1 \\[0.3em] 0 & \mathbf{1} & 0 & 1 \end{bmatrix}",
    "\\[\n\\mathbf{G}_{2} =\n\\begin{bmatrix}"
    "\n1 & 0 &\n1 & 1 \\\\\n0 & 1 & 0 & 1\n\\end{bmatrix},\n\\]",
    r"\begin{equation} G = \left[\begin{matrix}1&0\\0&1\end{matrix}\;\middle|\;"
    r"\begin{matrix}1&1\\0&1\end{matrix}\right] \end{equation}",
    r"\begin{pmatrix} 1&0\\0&1\\1&0\\1&1 \end{pmatrix}^{\mathsf{T}} \pmod{2}",
    r"\begin{pmatrix} 1&0&1&1\\0&1&0&1 \end{pmatrix}_{2 \times 4}",
    "1 0 1 1 and 0 1 0 1",
    "['1011',\n '0101']",
    ["1 0 1 1; 0 1 0 1"],
    "g1 = 1011\ng2 = 0101",
    "G = [1 0 : 1 1; 0 1 : 0 1] = [I | A]",
    "G =\n\n  2×4 logical array\n\n   1   0   1   1\n   0   1   0   1",
    "gap> Z(2)*[[1,0,1,1],[0,1,0,1]];",
    "Matrix(GF(2), 4, [1,0,1,1,0,1,0,1])",
    "G^T = [1 0; 0 1; 1 0; 1 1]",
    r"{\displaystyle \mathbf{G^{T}} := {\begin{pmatrix}1&0\\0&1\\1&0\\1&1\end{pmatrix}}.}",
    r"\begin{pmatrix}1&0\\0&1\\1&0\\1&1\end{pmatrix}^\mathsf{T}",
    r"\pmatrix{1&amp;0&amp;1&amp;1\cr 0&amp;1&amp;0&amp;1} \in \mathbb{F}_2^{2\times 4}",
    r"\begin{bmatrix} 1 & 0 & \vdots & 1 & 1 \\ 0 & 1 & \vdots & 0 & 1 \end{bmatrix}",
    "１０１１\u00a0０１０１",
    ROWS,
    ["1011", "0101"],
    ["1 0 1 1", "(0, 1, 0, 1)"],
    [["1", "0", "1", "1"], ["0", "1", "0", "1"]],
    np.array(ROWS, bool),
    np.array(ROWS, float),
    np.array(["1011", "0101"]),
    galois.GF2(ROWS),
    list(galois.GF2(ROWS)),
    sympy.Matrix(ROWS),
]


@pytest.mark.parametrize("form", MATRIX_FORMS, ids=range(len(MATRIX_FORMS)))
def test_a_matrix_in_any_spelling(form):
    assert ct.LinearCode(G=form).G.tolist() == ROWS


@pytest.mark.parametrize(
    ("form", "field", "rows"),
    [
        ("100 101\n010 110", 2, [[1, 0, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0]]),
        ("1 0 1 1", 2, [[1, 0, 1, 1]]),
        ("1;0;1", 2, [[1, 0, 1]]),
        ("[1;0;1]", 2, [[1], [0], [1]]),
        (str(np.ones((1, 50), int)), 2, [[1] * 50]),
        (repr(np.ones((2, 50), int)), 2, [[1] * 50] * 2),
        ("1 0 −1; 0 1 -2", 3, [[1, 0, 2], [0, 1, 1]]),
        ([[1, -1]], 5, [[1, 4]]),
        (r"1 & w & w^2 \\ \omega & \omega^{2} & \bar\omega", 4, [[1, 2, 3], [2, 3, 3]]),
        ("[    1     a a + 1]\n[    0    a² 1 + a]", 4, [[1, 2, 3], [0, 3, 3]]),
        ("1 w 0\nw 1 w", 4, [[1, 2, 0], [2, 1, 2]]),
        ("1 0 w2; 0 1 ω2", 4, [[1, 0, 3], [0, 1, 3]]),
        ("1 α^2 α^10 α^12", 8, [[1, 4, 3, 7]]),
        ("1 a2 a3 a", 32, [[1, 4, 8, 2]]),
        ("1 0 − 1 1", 3, [[1, 0, 2, 1]]),
        ("['101', '010',\n '001', '111']", 2, [[1, 0, 1], [0, 1, 0], [0, 0, 1], [1, 1, 1]]),
        ("[1 2*a 2*a + 1]", 9, [[1, 6, 7]]),
        ("[[Z(2)^0, Z(2^2), Z(2^2)^2]]", 4, [[1, 2, 3]]),
        ("[[1, 2]] * Z(3)", 3, [[2, 1]]),
        ("10 4 2; 6 1 0", 11, [[10, 4, 2], [6, 1, 0]]),
        ("10 4 2 6 1", 11, [[10, 4, 2, 6, 1]]),
    ],
)
def test_shapes_and_other_fields(form, field, rows):
    assert ct.matrix(form, field=field).tolist() == rows


@pytest.mark.parametrize(
    "form",
    [
        *["1011", "(1011)", "10 11", "101|1", "(1, 0, 1, 1)", "[1 0 1 1]", "⟨1 0 1 1⟩", "<1011>"],
        *[r"\langle 1\ 0\ 1\ 1 \rangle", "(1011)^T", "(1,0,1,1)ᵀ", r"(10\;11)", "10\u00a011"],
        *[r"\begin{pmatrix} 1 \\ 0 \\ 1 \\ 1 \end{pmatrix}", "r = 1011", "1\n0\n1\n1", "$1011$"],
        *["e1 + e3 + e4", r"e_1 + e_{3} + \mathbf{e}_4", "e₁ ⊕ e₃ ⊕ e₄", "10[1]1", "1011."],
        *[[1, 0, 1, 1], (True, False, True, True), ["1", "0", "1", "1"], np.array([1.0, 0, 1, 1])],
        *["r = e1 + e3 + e4", "(1 0 1 1)T"],
        sympy.Matrix([1, 0, 1, 1]),
    ],
    ids=repr,
)
def test_a_word_in_any_spelling(form):
    assert text(ct.word(form, n=4)) == "1011"
    assert text(ct.LinearCode(G=np.eye(4)).encode(form)) == "1011"


x = sympy.Symbol("x")


@pytest.mark.parametrize(
    "form",
    [
        *["1 + X + X^3", "x**3 + x + 1", "1+t+t^{3}", "1+D+D^3", "x³ + x + 1", "1+X+X3"],
        *["1x^3 + 0x^2 + 1x + 1", "g(x) = x^3 + x + 1", "$g_1(X) = 1 + X + X^3$.", "1 + w + w^3"],
        *["x(x + 1)^2 + 1", r"\left(x^2+1\right) \cdot x - 1", "0b1011", "0xB", 0b1011, "1011"],
        *["⟨1+x+x³⟩", r"{\displaystyle g(x)=x^{3}+x+1}", r"\[g(x) = m_1(x) = x^3+x+1.\]"],
        *["x 3 + x + 1", "x^3+x+Z(2)^0", "Poly(x^3 + x + 1, GF(2))"],
        *[[1, 0, 1, 1], x**3 + x + 1, sympy.Poly(x**3 + x + 1, modulus=2), galois.Poly.Int(11)],
    ],
    ids=repr,
)
def test_a_polynomial_in_any_spelling(form):
    assert str(ct.PolynomialCode(form, 7).polynomial) == "X**3 + X + 1"


def test_bare_digits_follow_the_powers_and_the_code_shows_what_it_read():
    code = ct.PolynomialCode("1011", 7, convention={"powers": "ascending"})
    assert "g(X) = 1 + X² + X³" in repr(code)


@pytest.mark.parametrize(
    ("form", "field", "expected"),
    [
        ("(x + 1)(x^3 + x + 1)", 2, "X**4 + X**3 + X**2 + 1"),
        ("(x − 1)(x − 2)", 5, "X**2 + 2*X + 2"),
        (sympy.Poly(x**2 + 2, modulus=3), 3, "X**2 + 2"),
        ("x^2 + w x + w^2", 4, "X**2 + 2*X + 3"),
        (r"(x + \alpha)(x + \alpha^2)", 8, "X**2 + 6*X + 3"),
    ],
)
def test_products_and_coefficients(form, field, expected):
    assert str(ct.PolynomialCode(form, 7, field=field).polynomial) == expected


@pytest.mark.parametrize(
    "form",
    [
        ["c1 = m1 + m3", "c2 = m2 + m3"],
        "x_4 = x_1 \\oplus x_3\nx_{5} = x_2 \\oplus x_3",
        "w₄ = w₁ + w₃, w₅ = w₂ + w₃.",
        "r1 + r3 = r4; r2 + r3 = r5",
        ["x1 + x3 + x4 = 0", "x2 + x3 + x5 ≡ 0 (mod 2)"],
        "x0 + x2 + x3 = 0, x1 + x2 + x4 = 0",
        "\\begin{align*} p_1 &= d_1 + d_3 \\\\ p_2 &= d_2 + d_3 \\end{align*}",
        "c4 = m1 + m3 and c5 = m2 + m3",
        "x = a + c; y = b + c",
        "p3 = d0 XOR d2; p4 = d1 xor d2",
        ["x4 = x1 + x3  (1)", r"x5 = x2 + x3 \quad (2)"],
        "c1 = m1; c2 = m2; c3 = m3; c4 = m1 + m3; c5 = m2 + m3",
        "s0 = r0 + r2 + r3; s1 = r1 + r2 + r4",
        ["m1 + m3 + c1 = 0", "m2 + m3 + c2 = 0"],
    ],
    ids=repr,
)
def test_equations_in_any_spelling(form):
    assert text(ct.LinearCode.from_equations(form).H) == "10110 01101"


@pytest.mark.parametrize(
    "form",
    [
        "0000, 1011,\n0101, 1110",
        "0000 1011\n0101 1110",
        "0000, 1011, 0101 and 1110",
        r"C = \{0000, 1011,\\ 0101, 1110\}",
        "0000 & 1011 & 0101 & 1110",
        "00 00\n10 11\n01 01\n11 10",
        "(00 00) (10 11)\n(01 01) (11 10)",
        "| message | codeword |\n|-|-|\n| 00 | 0000 |\n| 10 | 1011 |\n|01|0101|\n|11|1110|",
    ],
)
def test_a_list_of_words_may_wrap(form):
    code = ct.LinearCode(G=ROWS)
    assert ct.LinearCode.from_codewords(form) == code
    assert ct.check(code, codewords=form)


def test_spaces_inside_words_that_commas_part():
    assert ct.check("10 11, 01 00", minimum_distance=4)


def test_equations_for_the_whole_codeword_give_its_encoding():
    """Lin and Costello's (7, 4) code."""
    typed = "v6=u3; v5=u2; v4=u1; v3=u0; v2=u1+u2+u3; v1=u0+u1+u2; v0=u0+u2+u3"
    assert text(ct.LinearCode.from_equations(typed).G) == "1101000 0110100 1110010 1010001"
    either = "c1 = m1; c2 = m2; c3 = m1 + m2"
    assert text(ct.LinearCode.from_equations(either).G) == "101 011"
    assert text(ct.LinearCode.from_equations(either, n=5).G) == "10101 01011"
    assert text(ct.LinearCode.from_equations("m1 + m2 = c1; m2 = c2").G) == "1010 0111"


def test_a_polynomial_code_takes_words_as_polynomials():
    """Lin and Costello's example: 1 + X³ encodes to X + X² + X³ + X⁶."""
    code = ct.PolynomialCode("1 + X + X^3", 7, convention={"message": "last"})
    assert text(code.encode("1 + X^3")) == "0111001"
    assert ct.check(code, encode={"1 + X^3": "X + X^2 + X^3 + X^6"}, syndrome={"X^3": "1 + X"})
    assert text(code.encode("x = (1001)^t")) == "0111001"
    with pytest.raises(ct.InputError, match="length 5"):
        code.encode("X^4")


def test_a_first_row_over_gf4_is_not_taken_for_a_header(tmp_path):
    path = tmp_path / "matrix.txt"
    for header in ("", "w1 w2 w3\n"):
        path.write_text(f"{header}w² w w\n1 0 1", encoding="utf-8")
        assert ct.matrix(path, field=4).tolist() == [[3, 2, 2], [1, 0, 1]]


def test_equations_name_their_own_check_positions():
    code = ct.LinearCode.from_equations("p1 = d3+d5+d7; p2 = d3+d6+d7; p4 = d5+d6+d7")
    assert text(code.encode("1011")) == "0110011"
    last = ct.LinearCode.from_equations("c1 = m1 + 2m2", field=3, convention={"message": "last"})
    assert text(last.G) == "110 201"


@pytest.mark.parametrize(
    ("form", "field", "cause"),
    [
        ("1011 010 1100", 2, "row 2 has length 3"),
        ([[1, 0], [1], [0, 1]], 2, "row 2 has length 1"),
        ("1011 0121", 2, "position 3 of row 2 of G is 2"),
        (np.array([[1, 0], [0, 3]]), 3, "position 2 of row 2 of G is 3"),
        ([[1, -3]], 3, "is -3"),
        ("1 0.5; 0 1", 2, "whole numbers, but it has 0.5"),
        ([[1, 0.5]], 2, "whole numbers"),
        (np.array([[1, np.nan]]), 2, "whole numbers"),
        ("10 01 11", 2, 'vectors="column"'),
        ([1011, 101], 2, "leading zeros"),
        (1011, 2, "leading zeros"),
        (r"1 & \cdots & 1", 2, "written out"),
        ("1 0 … 1", 2, "written out"),
        ("[1 0 . . . 0]", 2, "found '.'"),
        ("1011-1101", 2, "found '-'"),
        ("1O11 0101", 2, "found 'O11'"),
        ("1,,1\n,1,1", 2, "blank"),
        (r"\begin{pmatrix} 1 & & \\ & 1 & \end{pmatrix}", 2, "blank"),
        (r"\begin{pmatrix} 1 & 0 & 1 \ 0 & 1 & 1 \end{pmatrix}", 2, "one symbol"),
        ("[[1, 0, 11], [0, 1, 10]]", 3, "holds '11'"),
        ("1,0;0,0\n0,0;1,0", 2, "decimals"),
        ("10426", 11, "put spaces"),
        ("[[1, 0], [0, 1]", 2, "never closed"),
        ("G = [1 0 1]\nH = [1 1 1]", 2, "found 'H'"),
        ("matrix(GF(3), [[1, 0, 1]])", 2, "names its field"),
        ("GF([[1, 0, 1]], order=3)", 2, "names its field"),
        ("1 0 1 (mod 3)", 2, "mod 3"),
        (galois.GF2([[1, 1]]), 3, r"over GF\(3\), but it uses GF\(2\)"),
        ("", 2, "has none"),
        ("101", 6, "prime power"),
        ("[" * 99 + "1" + "]" * 99, 2, "levels of brackets"),
        ("__import__('os').getcwd()", 2, "Expected symbols"),
        ({"a": 1}, 2, "Expected text, a list or an array"),
    ],
)
def test_a_refused_matrix_names_the_cause(form, field, cause):
    with pytest.raises(ct.InputError, match=cause):
        ct.LinearCode(G=form, field=field)


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ("x^999999999", "at most 100,000"),
        (x**999999999, "at most 100,000"),
        ("(x^1000)^1000", "at most 100,000"),
        ("(" * 99 + "x" + ")" * 99, "levels of brackets"),
        ("x^7 + 1", "leaves no message"),
        ("x^2 + 2x + 1", "a coefficient .* is 2"),
        ("x + y", "x and y"),
        ("x^3 = x + 1", "found '='"),
        ("x^-1", "exponent"),
        ("x^3 +", "its end"),
        ("0", "nonzero"),
        (1011, "in quotes"),
        ("__import__('os').getcwd()", "found '_'"),
    ],
    ids=str,
)
def test_a_refused_polynomial_names_the_cause(form, cause):
    with pytest.raises(ct.InputError, match=cause):
        ct.PolynomialCode(form, 7)


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ("x3 = x1 + 1", "no constant"),
        ("x3 = x1 x2", "multiplied"),
        ("x1 + x2", "equals sign"),
        ("a + b + z = 0", "what order"),
        ([], "there are none"),
    ],
)
def test_refused_equations_name_the_cause(form, cause):
    with pytest.raises(ct.InputError, match=cause):
        ct.LinearCode.from_equations(form)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    "content",
    [
        "1,0,1,1\r\n\r\n0,1,0,1\r\n,,,\r\n",
        "Générateur du code (4, 2);;;\r\nc1;c2;c3;c4\r\n1;0;1;1\r\n0;1;0;1\r\n",
        'sep=,\n"1","0","1","1"\n"0","1","0","1"',
        ",0,1,2,3\n0,1,0,1,1\n1,0,1,0,1\n",
        "# Week 7\n1\t0\t1\t1\r0\t1\t0\t1",
        "Hamming (7, 4, 3) code\nrow,c1,c2,c3,c4\n0,1,0,1,1\n1,0,1,0,1\n",
        "Gen = 1011\n0101",
        "Table 1\nTRUE,FALSE,TRUE,TRUE\nFALSE,TRUE,FALSE,TRUE",
        "4 2\n1 3\n1 1 1 2\n3 2\n1\n2\n1\n1 2\n1 3 4\n2 4\n",
    ],
)
def test_a_file_as_a_spreadsheet_saves_it(tmp_path, content, encoding):
    path = tmp_path / "matrix.txt"
    path.write_bytes(content.encode(encoding))
    assert ct.LinearCode(H=path).H.tolist() == ROWS


@pytest.mark.parametrize(
    "first_row",
    [
        "l,0,1,1",
        "l011",
        "lO11",
        "l O l l",
        "Generator matrix: 1011",
        "1,0,one,1",
        "#DIV/0!,0,1,1",
        "#N/A,1",
        "100%,0,1,1",
    ],
)
def test_a_mistyped_first_row_is_not_taken_for_a_header(tmp_path, first_row):
    path = tmp_path / "matrix.csv"
    path.write_text(f"{first_row}\n0,1,0,1\n")
    with pytest.raises(ct.InputError, match=r"matrix\.csv"):
        ct.matrix(path)


def test_an_alist_that_contradicts_itself_is_refused():
    with pytest.raises(ct.InputError, match="row 1, column 2"):
        ct.matrix("4 2\n1 3\n1 1 1 2\n3 2\n1\n1\n1\n1 2\n1 3 4\n2 4\n")


@pytest.mark.parametrize("form", ["latex", "csv", "alist", "matlab", "sage", "gap"])
@given(st.sampled_from([2, 3, 4, 8, 9, 11, 16, 25]), oracle.conventions, st.data())
def test_what_is_written_reads_back(form, q, convention, data):
    n = data.draw(st.integers(1, 9))
    rows = data.draw(st.lists(oracle.words(n, q), min_size=1, max_size=n))
    code = oracle.quietly(ct.LinearCode, H=np.array(rows), field=q, convention=convention)
    for name in "GH":
        written = {name: code.export(name, form)}
        again = oracle.quietly(ct.LinearCode, **written, field=q, convention=convention)
        assert getattr(again, name).tolist() == getattr(code, name).tolist()


PIECES = [
    *"0123 \n\t,;/&|[](){}^_-+*=.xwaeGZ²₁\\%#'",
    *[r"\\", r"\begin{array}", r"\end{array}", "GF(", "Z(", "order=", "mod ", "1e9", "99999999999"],
]


@settings(max_examples=1500)
@given(st.text() | st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from([2, 4, 9, 11]))
def test_any_text_gives_a_value_or_an_input_error(typed, q):
    readers = [
        lambda: ct.matrix(typed, field=q).size,
        lambda: len(ct.word(typed, n=3, field=q)),
        lambda: ct.PolynomialCode(typed, 9, field=q).n,
        lambda: ct.LinearCode.from_equations(typed, field=q).n,
    ]
    for read in readers:
        try:
            assert oracle.quietly(read) > 0
        except ct.InputError as error:
            assert str(error).endswith(".")


def test_a_matrix_of_2000_by_4000_is_read():
    matrix = np.random.default_rng(1).integers(0, 2, (2000, 4000), np.uint8)
    characters = np.full((2000, 8000), ord(" "), np.uint8)
    characters[:, ::2], characters[:, -1] = matrix + ord("0"), ord("\n")
    assert np.array_equal(ct.matrix(characters.tobytes().decode()), matrix)
