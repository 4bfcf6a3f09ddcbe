"""The wheel, installed away from the checkout, with this environment's libraries."""

import os
import subprocess
import sys
from pathlib import Path

import pypdf

ROOT = Path(__file__).parents[2]


def test_the_installed_wheel_copies_checks_and_prints(tmp_path):
    site, folder = tmp_path / "site", tmp_path / "cours d'été"
    folder.mkdir()

    def run(*arguments, status=0):
        environment = os.environ | {"PYTHONPATH": str(site), "PYTHONUTF8": "1"}
        done = subprocess.run(
            [sys.executable, *map(str, arguments)],
            cwd=folder,
            env=environment,
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == status, done.stderr
        return done.stdout

    uv = ["-m", "uv", "--offline", "--no-config", "--quiet"]
    run(
        *uv,
        "build",
        "--wheel",
        "--no-build-isolation",
        "--python",
        sys.executable,
        "-o",
        tmp_path,
        ROOT,
    )
    (wheel,) = tmp_path.glob("*.whl")
    run(*uv, "pip", "install", "--no-deps", "--python", sys.executable, "--target", site, wheel)
    assert run("-c", "import codetheory; print(codetheory.__file__)").startswith(str(site))

    run("-m", "codetheory", "lab", ".", "--copy-only")
    shipped = sorted(path.name for path in (ROOT / "notebooks").glob("*.ipynb"))
    assert sorted(path.name for path in folder.glob("*.ipynb")) == shipped
    assert "010110001" in run("-m", "codetheory", "check", "claims/lecture-4.toml", status=1)
    run("-m", "codetheory", "handout", "00-tour.ipynb", "-o", "tour.pdf")
    assert "101011" in pypdf.PdfReader(folder / "tour.pdf").pages[0].extract_text()
