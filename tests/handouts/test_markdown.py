"""Whatever JupyterLab shows, the handout shows."""

import base64
import io
import re

import pypdf
import pytest
from PIL import Image

import codetheory as ct
from codetheory.handouts.reading.delimiters import Found, split

SVG = '<svg width="40" height="20"><circle cx="10" cy="10" r="8"/></svg>'


def png(colour):
    written = io.BytesIO()
    Image.new("RGB", (30, 20), colour).save(written, "PNG")
    return written.getvalue()


@pytest.mark.parametrize(
    ("text", "formulas"),
    [
        ("$ x $ and $$y$$", [" x ", "y"]),
        ("$a$$b$", ["a", "b"]),
        (r"\begin{align} a &= b \end{align}", [r"\begin{align} a &= b \end{align}"]),
        (r"\\(a\\) and \\[b\\] and \(c_1\)", ["a", "b", "c_1"]),
        (r"$\text{if $x$}$", [r"\text{if $x$}"]),
        ("> $$\n> x\n> $$", ["\nx\n"]),
        (r"\$1 and \$2, or $5 and $10", []),
        (r"a citation \[1\] \(sic\)", []),
        ("`$a$` and\n```\n$b$\n```\n<!-- $c$ -->", []),
        ("one $ here\n\nand one $ there", []),
    ],
)
def test_formulas_are_found_where_jupyterlab_finds_them(text, formulas):
    assert [each.tex for each in split(text, markdown=True) if isinstance(each, Found)] == formulas


FORMULAS = {
    r"a_1 * b_2 * c": "a1∗b2∗c",
    r"\wt(\vect{u}) \in \F_2": "wt(u)∈F2",
    r"E = mc^2 \tag{7} \label{energy}": "E=mc2(7)",
    r"\eqref{energy}": "(7)",
    r"\textcolor{red}{p} + {\color{blue} q} + {\rm GF}": "p+q+GF",
    r"\begin{align} s &= t \tag{a} \\ &= v \tag{b} \end{align}": "s=t=v(a)(b)",
    r"\begin{cases} 8 & \text{if $z > 9$} \end{cases}": "8ifz>9",
    r"{k \over j} \not\mid \boxed{w}": "kj∤w",
    r"y \lt 4 % a comment": "y<4",
}


def test_mathjax_formulas_are_set(desk):
    macros = r"$\newcommand{\F}{\mathbb F}\DeclareMathOperator{\wt}{wt}\def\vect#1{\mathbf{#1}}$"
    cells = [desk.markdown(macros, "remove-cell"), *(f"$${tex}$$" for tex in FORMULAS)]
    text = desk.text(desk.build(*cells)).replace(" ", "")
    assert [shown for shown in FORMULAS.values() if shown not in text] == []
    assert not re.search(r"[\\$]|comment", text)


def test_a_macro_can_be_redefined(desk):
    cells = [r"$\newcommand{\v}{41}$ $\v$", r"$\renewcommand{\v}{42}$ $\v$"]
    assert re.findall(r"<mn>(\d+)", desk.text(desk.build(*cells, to="html"))) == ["41", "42"]


def test_bars_rules_and_marks_survive(desk):
    code = ct.LinearCode(G="100110 010011 001101")
    cells = [r"$$\begin{array}{c|c} 1 & 2 \\ \hline 3 & 4 \end{array}$$"]
    cells.append(desk.showing(code.decode("101110")))
    page = desk.text(desk.build(*cells, to="html"))
    assert re.search(r'class="bar-before rule-above"><mn>4<', page)
    assert re.search(r'mathcolor="#ff0000">(<mrow>)*<mrow class="underline">', page)
    source = desk.text(desk.build(*cells, to="tex"))
    assert r"{c|c} 1 & 2 \\ \hline 3 & 4" in source
    assert r"\underline{{\mathbf{1}}}" in source

    def strokes(tex):
        (page,) = pypdf.PdfReader(desk.build(f"$${tex}$$")).pages
        return [operator for _, operator in page.get_contents().operations].count(b"S")

    plain = strokes(r"\begin{array}{cc} 1 & 2 \\ 3 & 4 \end{array}")
    marked = strokes(r"\begin{array}{c|c} 1 & 2 \\ \hline 3 & \underline{4} \end{array}")
    assert marked == plain + 3


def test_html_in_markdown(desk):
    source = (
        "Steps:\n- **one**\n- <font color=red>two</font>\n\n"
        "<table><tr><th colspan=2>both<tr><td rowspan=2>a<td>$b$<tr><td>c</table>\n\n"
        "| left | $|x|$ |\n|---|--:|\n| p | q |\n\n"
        '<div class="alert">note</div><!-- private --><span style="display:none">unseen</span>'
    )
    page = desk.text(desk.build(source, to="html"))
    assert "<li><strong>one</strong></li>" in page
    assert '<span style="color:#ff0000;">two</span>' in page
    assert '<th colspan="2">' in page
    assert '<td rowspan="2">a</td>' in page
    assert '<td>p</td><td style="text-align:right;">q</td>' in page
    assert '<div class="note"><p>note</p></div>' in page
    assert not re.search("private|unseen", page)
    assert re.search("both [abc ]{4,5} left", desk.text(desk.build(source)))


def test_a_table_that_ends_its_cell_keeps_its_last_row(desk):
    source = "Text.\n\n| a | b |\n|---|---|\n| c | d |\n| **e** | f. |"
    assert desk.text(desk.build(source, to="html")).count("<tr>") == 3


def test_quotation_marks_are_curled_only_in_prose(desk):
    page = desk.text(desk.build('The book\'s "code $C$", a 5" disk, f("x") and `"y"`', to="html"))
    assert re.sub("<.*?>", "", page).split("lecture")[1].strip() == (
        'The book’s “code C”, a 5" disk, f("x") and "y"'
    )


def test_signs_need_no_installed_font(desk, recwarn):
    assert "✓ ✗ ⚠ ⊕ ⟨ж⟩" in desk.text(desk.build("✅ ❌ ⚠️ ⊕ ⟨ж⟩"))
    assert not recwarn.list


def test_each_output_takes_its_richest_form(desk):
    frame = (
        '<div><style scoped>.dataframe th {text-align: right}</style><table class="dataframe">'
        "<thead><tr><th></th><th>weight</th></tr></thead>"
        "<tbody><tr><th>0</th><td>17</td></tr></tbody></table></div>"
    )
    forms = [
        {"text/html": frame},
        {"text/latex": r"$\displaystyle \alpha + 5$"},
        {"text/markdown": "**marked** down"},
        {"text/html": "<script>draw()</script>", "text/latex": "fallen back"},
        {"application/vnd.jupyter.widget-view+json": {"model_id": "1"}, "text/html": "a still"},
    ]
    cell = desk.code("pass", shows=[{**form, "text/plain": "PLAIN"} for form in forms])
    text = desk.text(desk.build(cell, desk.code("pass", shows=[{"text/plain": "$1 and 2$"}])))
    assert text == "lecture weight 0 17 α + 5 marked down fallen back a still $1 and 2$ 1"


def test_pictures_of_every_origin_are_embedded(desk):
    (desk.folder / "my picture.png").write_bytes(png("red"))
    stored = {name: base64.b64encode(png(name)).decode() for name in ("green", "blue")}
    cells = [
        f"![](my%20picture.png) {SVG}",
        desk.markdown(
            "![](attachment:a.png)", attachments={"a.png": {"image/png": stored["green"]}}
        ),
        desk.code("pass", shows=[{"image/png": stored["blue"]}, {"image/svg+xml": SVG}]),
    ]
    assert len(pypdf.PdfReader(desk.build(*cells)).pages[0].images) == 3
    page = desk.build(*cells, "$x$", to="html").read_text(encoding="utf-8")
    assert re.findall(r'(?:src="|url\()(.{5})', page) == ["data:"] * 6
    names = re.findall(r"{(out-pictures/.*?)}", desk.text(desk.build(*cells, to="tex")))
    assert len(names) == 5
    assert all((desk.folder / name).is_file() for name in names)


def test_what_cannot_be_shown_is_reported(desk):
    widget = {"application/vnd.jupyter.widget-view+json": {}, "text/plain": "IntSlider()"}
    cells = ["![a badge](https://example.org/a.png)", desk.code("slider", shows=[widget])]
    with pytest.warns(ct.handouts.HandoutWarning) as caught:
        text = desk.text(desk.build(*cells))
    assert [str(each.message)[:6] for each in caught] == ["Cell 1", "Cell 2"]
    assert "[a badge]" in text
    assert "IntSlider" not in text


@pytest.mark.parametrize("to", ["pdf", "html", "tex"])
def test_titles_and_markdown_stay_text(desk, to):
    (desk.folder / "notes.txt").write_text("PRIVATE")
    typed = r'#read("notes.txt") \input{notes.txt} <b>&'
    cells = [
        '`#read("notes.txt")`{=typst} and $\\text{#read("notes.txt")}$',
        "```{=latex}\n\\end{Verbatim}\\input{notes.txt}\n```\n<script>alert(1)</script>",
    ]
    text = desk.text(desk.build(*cells, to=to, title=typed, author=typed, course=typed))
    assert "PRIVATE" not in text
    if to == "pdf":
        assert text.count(typed) == 3
    elif to == "html":
        assert not re.search("<b>|<script", text)
    else:
        assert r"\input" not in text


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (r"$\nosuch{x}$", r"\\nosuch is not a known command"),
        (r"$\input{notes.txt}$", r"\\input is not a known command"),
        (r"$$\frac{1}{2$$", "} is missing"),
        (r"$$\left( x$$", r"\\right is missing"),
        (r"$$\begin{tikzcd} x \end{tikzcd}$$", "tikzcd is not known"),
        (r"$\def\a{\a\a}\a$", "expands for ever"),
        ("![](absent.png)", "does not exist"),
        ("![](lecture.ipynb)", "is no PNG"),
        ("![](../elsewhere.png)", "outside the notebook's folder"),
    ],
)
def test_what_cannot_be_set_names_its_cell(desk, source, reason):
    with pytest.raises(ct.InputError, match=f"Cell 2 of lecture.ipynb.*{reason}"):
        desk.build("Fine.", source, to="html")
    assert not (desk.folder / "out.html").exists()
