import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell

import codetheory as ct
from codetheory.display import Code, Document, Paragraph, Strong, Table

HOSTILE = "<b>$x$ \\input{a} 50% _a_ \x1b[31m"


def test_the_bar_and_the_mark_do_not_depend_on_colour():
    code = ct.LinearCode(G="100110 010011 001101")
    assert "{ccc|ccc}" in code._repr_html_()
    assert r"\underline" in code.decode("101110")._repr_html_()
    assert "10[1]110" in repr(code.decode("101110"))


def test_a_large_object_shows_its_corners_and_its_size():
    page = repr(ct.LinearCode(G=np.hstack([np.eye(200), np.ones((200, 100))])))
    assert "200×300" in page
    assert "⋱" in page
    assert "0 | 1 ⋯" in page
    assert len(page) < 3000


@pytest.mark.parametrize(
    "block", [Paragraph(HOSTILE), Paragraph(Strong(HOSTILE)), Table([HOSTILE], []), Code(HOSTILE)]
)
def test_text_stays_text(block):
    page = Document(block)
    assert "&lt;b&gt;<span>$</span>x<span>$</span> <span>\\</span>input" in page._repr_html_()
    assert r"\$x\$" in page._repr_latex_()
    assert r"\input" not in page._repr_latex_()
    assert "\x1b" not in repr(page) + page._repr_html_() + page._repr_latex_()


def test_a_symbol_cannot_carry_markup():
    with pytest.raises(ct.InputError, match="one letter"):
        ct.Symbols(message=r"\input{a}")


def test_init_printing_shows_bare_arrays():
    shell = InteractiveShell.instance()
    try:
        ct.init_printing()
        word, _ = shell.display_formatter.format(ct.word("101011"))
        matrix, _ = shell.display_formatter.format(ct.matrix("102 012", field=3))
        rate, _ = shell.display_formatter.format(ct.LinearCode(G="101 011").rate)
    finally:
        InteractiveShell.clear_instance()
    assert (word["text/plain"], rate["text/plain"]) == ("101011", "2/3")
    assert matrix["text/plain"] == "[1 0 | 2]\n[0 1 | 2]"
    assert "{cc|c}" in matrix["text/html"]


def test_one_matrix_is_shown_in_the_convention():
    code = ct.LinearCode(G="11", convention={"checks": "columns"})
    assert repr(code.show("H")).split() == ["[1]", "H", "=", "[-]", "[1]"]


def test_the_numbers_of_an_extension_field_are_explained():
    page = repr(ct.LinearCode(G="1 w", field=4))
    assert page.endswith("In GF(4), 2 = α and 3 = α + 1, where α² + α + 1 = 0.")
