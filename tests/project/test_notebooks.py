"""nbval passes over a cell that was stored unexecuted, so that is ruled out here."""

import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

ROOT = Path(__file__).parents[2]
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
# The number of examples and of theorems in each lecture.
LECTURES = {1: (10, 3), 2: (11, 4), 3: (4, 1), 4: (6, 5), 5: (9, 5)}


def read(path):
    return nbformat.read(path, as_version=4)


def storage_faults(notebook):
    for number, cell in enumerate(notebook.cells, 1):
        if cell.cell_type != "code":
            continue
        if cell.execution_count is None:
            yield f"cell {number} was stored unexecuted"
        if any(out.output_type == "error" or out.get("name") == "stderr" for out in cell.outputs):
            yield f"cell {number} stores an error or a warning"
        if "NBVAL_" in cell.source or any("nbval" in tag for tag in cell.metadata.get("tags", [])):
            yield f"cell {number} is exempt from comparison"


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_every_cell_is_stored_for_comparison(path):
    assert list(storage_faults(read(path))) == []


def test_a_notebook_stored_unexecuted_is_rejected():
    notebook = read(NOTEBOOKS[0])
    notebook.cells[1].execution_count = None
    assert list(storage_faults(notebook)) == ["cell 2 was stored unexecuted"]


def test_nbval_fails_on_one_changed_digit(tmp_path):
    notebook = read(NOTEBOOKS[0])
    last = next(i for i, cell in enumerate(notebook.cells) if "code.encode" in cell.source)
    del notebook.cells[last + 1 :]
    stored = notebook.cells[last].outputs[0].data
    stored["text/html"] = stored["text/html"].replace("101011", "101010")
    nbformat.write(notebook, tmp_path / "changed.ipynb")
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-c",
        ROOT / "pyproject.toml",
        "-n0",
        "changed.ipynb",
    ]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 1
    assert "1 failed, 2 passed" in run.stdout
    assert "101010" in run.stdout


@pytest.mark.parametrize("lecture", LECTURES)
def test_a_lecture_has_all_its_items_and_the_manual_maps_them(lecture):
    examples, theorems = LECTURES[lecture]
    path = NOTEBOOKS[lecture]
    items = {f"E{lecture}.{number}" for number in range(1, examples + 1)}
    items |= {f"T{lecture}.{number}" for number in range(1, theorems + 1)}
    manual = (ROOT / "docs" / "notebooks.md").read_text(encoding="utf-8")
    row = next(line for line in manual.splitlines() if path.stem in line)
    sources = "\n".join(cell.source for cell in read(path).cells)
    for text in (row, sources):
        assert items <= set(re.findall(r"[ET]\d\.\d+", text))
    assert all(f"T{lecture}_{number}.prove()" in sources for number in range(1, theorems + 1))


@pytest.mark.parametrize("path", NOTEBOOKS[1:], ids=lambda path: path.stem)
def test_a_lesson_has_solutions(path):
    assert any("solution" in cell.metadata.get("tags", []) for cell in read(path).cells)
