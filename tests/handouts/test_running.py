"""Notebooks are run afresh, and a failure costs nothing."""

import nbformat
import pypdf
import pytest

import codetheory as ct
from codetheory.cli import main


def test_a_fresh_run(desk):
    (desk.folder / "beside.txt").write_text("from the folder")
    notebook = desk.notebook(
        desk.code("6 * 7", shows=[{"text/plain": "STALE"}]),
        desk.code("print(open('beside.txt').read())"),
        desk.code("1 / 0", "raises-exception"),
        desk.code(
            "from IPython.display import clear_output, display\n"
            "print('CLEARED'); clear_output(wait=True)\n"
            "first, second = (display(each, display_id=True) for each in ('OLD', 'blank'))"
        ),
        desk.code("first.update('updated')"),
        desk.code("kept = 'defined'; second.update('LEAK'); print('LEAK')", "solution"),
        desk.code("print(kept)"),
        desk.code("import ipywidgets\nipywidgets.interact(lambda n=3: print('inside', n));"),
        desk.code("import matplotlib.pyplot as plt\nplt.plot([1, 2])"),
    )
    before = notebook.read_bytes()
    path = ct.handouts.handout(notebook, desk.folder / "out.pdf", student=True)
    assert desk.text(path) == (
        "lecture 42 from the folder ZeroDivisionError: division by zero 'updated' 'blank' "
        "defined inside 3 1"
    )
    assert len(pypdf.PdfReader(path).pages[0].images) == 1
    assert notebook.read_bytes() == before


@pytest.mark.parametrize(
    ("source", "problem"),
    [
        ("raise KeyError('lost')", "raised KeyError: 'lost'"),
        ("%nosuch", "raised UsageError"),
        ("while True: pass", "was still running after 2 s"),
        ("import os; os._exit(1)", "ended the kernel"),
    ],
)
def test_a_failing_cell_is_named_and_the_old_file_stays(desk, capsys, source, problem):
    notebook, output = desk.notebook("Text.", desk.code(source)), desk.folder / "out.pdf"
    output.write_text("the old handout")
    timeout = "2" if "while" in source else "60"
    assert main(["handout", str(notebook), "-o", str(output), "--timeout", timeout]) == 2
    assert f'Cell 2 of lecture.ipynb ("{source}") {problem}' in capsys.readouterr().err
    assert output.read_text() == "the old handout"
    assert sorted(desk.folder.iterdir()) == [notebook, output]


def test_stored_outputs_run_nothing(desk):
    cell = desk.code("open('ran', 'w')", shows=[{"text/plain": "stored"}])
    output = desk.folder / "out.html"
    assert main(["handout", str(desk.notebook(cell)), "-o", str(output), "--no-execute"]) == 0
    assert "stored" in desk.text(output)
    assert not (desk.folder / "ran").exists()


def test_stored_outputs_that_are_missing_or_failed(desk):
    cell = desk.code("work()")
    cell.execution_count = None
    with pytest.warns(ct.handouts.HandoutWarning, match="Cell 1 .* saved before it was run"):
        desk.build(cell, to="html")
    cell.outputs = [nbformat.v4.new_output("error", ename="NameError", evalue="x", traceback=[])]
    with pytest.raises(ct.InputError, match=r"Cell 1 .* raised NameError"):
        desk.build(cell, to="html")


def test_the_help_says_that_code_is_run(capsys):
    with pytest.raises(SystemExit):
        main(["handout", "--help"])
    assert "runs the code" in " ".join(capsys.readouterr().out.split())


@pytest.mark.parametrize("content", ["", "[1]", "{}", '{"cells": [{"source": 3}]}'])
def test_a_file_that_is_no_notebook(desk, content):
    (desk.folder / "bad.ipynb").write_text(content)
    with pytest.raises(ct.InputError, match=r"bad\.ipynb is not one"):
        ct.handouts.handout(desk.folder / "bad.ipynb", desk.folder / "out.pdf")


@pytest.mark.parametrize(
    ("output", "options", "message"),
    [
        ("lecture.ipynb", {}, "to end in .pdf"),
        ("absent/out.pdf", {}, "does not exist"),
        ("out.pdf", {"paper": "a5"}, "'a4' or 'letter'"),
        ("out.pdf", {"timeout": 0}, "positive number"),
        ("out.pdf", {"student": "no"}, "True or False"),
        ("out.pdf", {"title": 3}, "must be text"),
    ],
)
def test_bad_options(desk, output, options, message):
    with pytest.raises(ct.InputError, match=message):
        ct.handouts.handout(desk.notebook("Text."), desk.folder / output, **options)
