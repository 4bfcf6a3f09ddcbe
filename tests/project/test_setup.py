import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml

from codetheory.cli import main

ROOT = Path(__file__).parents[2]


def test_the_conda_environment_agrees_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    *from_conda, section = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    listed = [requirement.replace("_", "-") for requirement in from_conda + section["pip"]]
    others = [f"python{project['requires-python']}", "pip", "."]
    assert sorted(listed) == sorted(project["dependencies"] + others)
    assert any(requirement.startswith("galois") for requirement in section["pip"])
    assert all(">=" in each and "<" in each for each in project["dependencies"])


def test_lab_never_overwrites_a_file(tmp_path, capsys):
    folder = tmp_path / "cours d'été"
    assert main(["lab", str(folder), "--copy-only"]) == 0
    (folder / "00-tour.ipynb").write_text("mine")
    (folder / "claims" / "lecture-1.toml").unlink()
    assert main(["lab", str(folder), "--copy-only"]) == 0
    assert (folder / "00-tour.ipynb").read_text() == "mine"
    assert (folder / "claims" / "lecture-1.toml").exists()
    assert "Copied 1 file " in capsys.readouterr().out


def test_lab_refuses_a_file_as_its_folder(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert main(["lab", str(tmp_path / "notes")]) == 2
    assert "is a file" in capsys.readouterr().err


@pytest.mark.skipif(os.name != "posix", reason="elsewhere JupyterLab is a child process")
def test_lab_leaves_the_token_and_the_address_to_jupyterlab(tmp_path, monkeypatch):
    def execv(_program, command):
        raise SystemExit((Path.cwd(), [part for part in command[1:] if part != "--allow-root"]))

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "execv", execv)
    with pytest.raises(SystemExit) as started:
        main(["lab"])
    assert started.value.code == (tmp_path / "codetheory-notebooks", ["-m", "jupyterlab"])


@pytest.mark.parametrize(
    ("program", "absent"),
    [
        ("from codetheory.cli import build_parser; build_parser()", "numpy"),
        ("import codetheory as ct; ct.check(ct.PolynomialCode('x + 1', 3), detects=1)", "sympy"),
    ],
)
def test_heavy_libraries_load_only_when_needed(program, absent):
    program += "; import sys; print(*sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    assert "codetheory" in run.stdout.split()
    assert absent not in run.stdout.split()
