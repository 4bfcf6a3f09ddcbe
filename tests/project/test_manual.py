"""The manual's commands and claims files. Its Python examples run as doctests."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from codetheory.cli import main

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "sh")], ids=lambda p: p.stem
)
def test_every_command_runs(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lesson = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("# Week\n$1 + 1 = 0$")])
    for name in ("week3.ipynb", "week4.ipynb"):
        nbformat.write(lesson, name)
    for folder in ("notebooks", "benchmarks"):
        shutil.copytree(ROOT / folder, folder)
    Path("week7.toml").write_text("".join(blocks(page, "toml")), encoding="utf-8")
    for line in "".join(blocks(page, "sh")).splitlines():
        program, *typed = shlex.split(line, comments=True)
        arguments = [
            str(each)
            for word in typed
            for each in (sorted(Path().glob(word)) if "*" in word else [word])
        ]
        if program == "codetheory":
            assert main(arguments) == 0, line
        else:
            module = [] if program == "python" else ["-m", program]
            assert subprocess.run([sys.executable, *module, *arguments]).returncode == 0, line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_every_example_is_of_a_kind_that_runs_and_every_link_leads_somewhere(page):
    text = page.read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^```(\w+)", text)) <= {"pycon", "sh", "toml"}
    assert blocks(page, "sh") or not blocks(page, "toml")
    targets = re.findall(r'\]\(([\w./-]+)[#)]|src="([^"]+)"', text)
    assert [a or b for a, b in targets if not (page.parent / (a or b)).exists()] == []


def test_the_example_in_the_help_of_check_runs(tmp_path, capsys):
    with pytest.raises(SystemExit):
        main(["check", "--help"])
    example = re.search(r"(?s)\[\[example\]\].*(?=Examples:)", capsys.readouterr().out)[0]
    (tmp_path / "week7.toml").write_text(example)
    assert main(["check", str(tmp_path / "week7.toml")]) == 1
    assert "2 right, 1 wrong" in capsys.readouterr().out
