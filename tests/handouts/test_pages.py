"""What goes on the page, and whether it fits."""

import re
import shutil
import subprocess
from pathlib import Path

import pypdf
import pytest

import codetheory as ct

NOTEBOOKS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))
HAMMING = ct.LinearCode(G="1000110 0100011 0010101 0001111")


def counting_matrix(rows, columns):
    lines = ("&".join(str(j >> i & 1) for j in range(1, columns + 1)) for i in range(rows))
    return r"$$\begin{pmatrix}" + r"\\".join(lines) + r"\end{pmatrix}$$"


@pytest.mark.parametrize("to", ["pdf", "html", "tex"])
def test_the_student_copy_leaks_nothing(desk, to):
    drawing = {"image/svg+xml": '<svg width="9" height="9"><circle r="4"/></svg>'}
    cells = [
        "# Title\nQuestion.",
        desk.markdown("# LEAKHEADING\nLEAKPROSE", "solution"),
        desk.code("LEAKSOURCE", "Solution", shows=[{"text/plain": "LEAKOUTPUT"}, drawing]),
        "Afterwards.",
    ]
    assert (
        len(set(re.findall(r"LEAK[A-Z]+", desk.text(desk.build(*cells, to=to, show_code=True)))))
        == 4
    )
    path = desk.build(*cells, to=to, show_code=True, student=True)
    text = desk.text(path)
    assert "Question." in text
    assert "Afterwards." in text
    assert not re.search("LEAK|<img|includegraphics{", text)
    assert b"LEAK" not in path.read_bytes()
    assert not list(desk.folder.glob("out-pictures/*"))


def test_the_student_copy_leaves_room_to_write(desk):
    cells = [each for _ in range(8) for each in ("Question.", desk.markdown("A.", "solution"))]
    assert len(desk.pages(desk.build(*cells))) == 1
    assert len(desk.pages(desk.build(*cells, student=True))) == 2


def test_code_and_the_remove_tags(desk):
    cells = [
        desk.code(f"source{number}", *tags, shows=[{"text/plain": f"output{number}"}])
        for number, tags in enumerate([[], ["remove-cell"], ["remove-input"], ["remove_output"]])
    ]

    def shown(**options):
        return re.findall(r"[a-z]+\d", desk.text(desk.build(*cells, **options)))

    assert shown() == ["output0", "output2"]
    assert shown(show_code=True) == ["source0", "output0", "output2", "source3"]


@pytest.mark.parametrize(
    ("options", "size"),
    [({}, (595, 842)), ({"paper": "Letter"}, (612, 792)), ({"slides": True}, (726, 408))],
)
def test_paper_and_title(desk, options, size):
    details = {"course": "MATH 101", "author": "The lecturer", "date": "Week 3"}
    path = desk.build("# Cosets\nText.", **details, **options)
    reader = pypdf.PdfReader(path)
    assert tuple(round(side) for side in reader.pages[0].mediabox[2:]) == size
    assert reader.metadata.title == "Cosets"
    assert desk.pages(path)[0].startswith("MATH 101 Cosets The lecturer · Week 3")


def test_each_heading_starts_a_slide(desk):
    pages = desk.pages(
        desk.build("# Title", "## One\nFirst.", "## Two\n### Sub\nLast.", slides=True)
    )
    assert len(pages) == 3
    assert "Two Sub Last." in pages[2]


def test_a_booklet_has_contents_with_page_numbers(desk):
    notebooks = [
        desk.notebook("# Alpha", "## Inner", *["Text."] * 50, name="a"),
        desk.notebook("No heading.", name="beta"),
    ]
    pages = desk.pages(ct.handouts.handout(notebooks, desk.folder / "all.pdf", title="Notes"))
    assert re.fullmatch(r"Notes Contents Alpha 2 Inner[ .]+2 beta 4 1", pages[0])
    assert pages[3] == "beta No heading. 4"


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_wide_things_stay_inside_the_margins(desk):
    terms = " + ".join(f"x_{{{number}}}" for number in range(60))
    path = desk.build(
        counting_matrix(4, 15),
        counting_matrix(7, 71),
        f"$${terms}$$ and in a line, ${'10' * 60}$",
        desk.showing(HAMMING.standard_array()),
        desk.code("pass", shows=[{"text/plain": "0123456789" * 30}]),
    )
    boxes = subprocess.run(["pdftotext", "-bbox", path, "-"], capture_output=True, text=True).stdout
    edges = [float(edge) for edge in re.findall(r'xM(?:in|ax)="(.*?)"', boxes)]
    assert min(edges) > 66
    assert max(edges) < 529
    assert set(re.findall(r"\b[01]{7}\b", desk.text(path))) >= {f"{i:07b}" for i in range(128)}


def test_a_long_table_repeats_its_header(desk):
    pages = desk.pages(desk.build(desk.showing(ct.LinearCode(G="1111111").syndrome_table())))
    assert ["syndrome coset leader" in page for page in pages] == [True, True]


def test_a_table_of_tall_rows_runs_over_the_page(desk):
    rows = "".join(f"<tr><td>row{number}<td>{counting_matrix(9, 2)}" for number in range(9))
    pages = desk.pages(desk.build(f"<table>{rows}</table>"))
    assert "row0" in pages[0]
    assert "row8" in pages[1]


def test_no_heading_is_stranded(desk):
    sections = [
        f"## Heading\nLook:\n\n{counting_matrix(2 + number % 7, 3)}" for number in range(40)
    ]
    for page in desk.pages(desk.build(*sections)):
        assert not re.search(r"(Heading|Look:) \d+$", page)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="TeX is not installed")
def test_the_latex_compiles(desk):
    cells = [
        "# 100% of $\\mathbb F_2$\nx₁ ≤ α ✓ & <u>more</u> [link](https://example.org/#a_b)",
        counting_matrix(4, 15),
        counting_matrix(7, 71),
        r"\begin{align} a &= \color{red}{b} \tag{1} \\ [c] &= x_\max \end{align}",
        '<svg width="9" height="9"><circle r="4"/></svg>\n\n```\nx = "$"\n```',
        desk.showing(HAMMING.standard_array(), ct.LinearCode(G="1111111").syndrome_table()),
        desk.showing(ct.steps.decode(HAMMING, "1010111")),
    ]
    cells[-1].metadata.tags = ["solution"]
    command = [
        "pdflatex",
        "-halt-on-error",
        "-interaction=nonstopmode",
        desk.build(*cells, to="tex"),
    ]
    log = subprocess.run(command, cwd=desk.folder, capture_output=True, errors="replace")
    assert log.returncode == 0, log.stdout[-1500:]
    assert r"Overfull \hbox" not in log.stdout
    assert "Flip position" in desk.text(desk.folder / "out.pdf")


@pytest.mark.filterwarnings("error::codetheory.handouts.HandoutWarning")
def test_the_shipped_notebooks_make_a_booklet(desk):
    path = ct.handouts.handout(NOTEBOOKS, desk.folder / "course.pdf", execute=False)
    assert len(pypdf.PdfReader(path).outline) >= len(NOTEBOOKS) > 0
    assert not re.findall(r"\\(?:begin|frac|math|left|text)\w*|\ufffd", desk.text(path))


def test_a_tag_that_nearly_says_solution_is_queried(desk):
    with pytest.warns(ct.handouts.HandoutWarning, match="tagged 'solutions'"):
        desk.build("Question", desk.markdown("It is three.", "solutions"), student=True)


def test_the_room_to_write_stays_with_its_question(desk):
    cells = [cell for _ in range(12) for cell in ("Why?", desk.markdown("So.", "solution"))]
    pages = desk.pages(desk.build("Opening\n\n" * 4, *cells, student=True))
    assert all(page.count("Why?") <= 5 for page in pages)  # six rooms of 4 cm do not fit
    assert "Why?" in desk.pages(desk.build("Opening\n\n" * 20, *cells[:8], student=True))[0]


def test_a_sheet_over_gf4_says_what_its_symbols_mean(desk):
    written = ct.handouts.worksheet(desk.folder / "a.pdf", field=4, topics=["encode"], seed=1)
    assert "InGF(4),2=α" in desk.text(written.sheets).replace(" ", "")
