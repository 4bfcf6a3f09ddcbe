"""`codetheory lab`: the notebooks in a folder of the user's own, open in JupyterLab."""

import argparse
import os
import shutil
import subprocess
import sys
from pathlib import Path

from codetheory.errors import InputError


def register(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "lab",
        help="open the notebooks in JupyterLab",
        description="Copy the notebooks to a working folder and start JupyterLab there. "
        "A file that is already in the folder is never overwritten.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path("codetheory-notebooks"),
        metavar="FOLDER",
        help="the working folder (default: %(default)s)",
    )
    parser.add_argument("--copy-only", action="store_true", help="stop after the copy")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    folder: Path = options.folder.expanduser().absolute()
    if folder.exists() and not folder.is_dir():
        raise InputError(f"The notebooks need a folder, but {folder} is a file.")
    copied = [_copy_if_absent(file, folder / name) for name, file in _shipped_files().items()]
    kept = f", and left the {copied.count(False)} already there alone" if not all(copied) else ""
    print(f"Copied {sum(copied)} file{'s' * (sum(copied) != 1)} to {folder}{kept}.", flush=True)
    return 0 if options.copy_only else _start_jupyterlab(folder)


def _shipped_files() -> dict[Path, Path]:
    package = Path(__file__).resolve().parent.parent
    # A wheel holds the notebooks inside the package, and a checkout beside it.
    source = package / "notebooks"
    if not source.is_dir():
        source = package.parent / "notebooks"
    files = {path.relative_to(source): path for path in sorted(source.rglob("*"))}
    return {
        name: path
        for name, path in files.items()
        if path.is_file() and not any(part.startswith(".") for part in name.parts)
    }


def _copy_if_absent(source: Path, target: Path) -> bool:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        with source.open("rb") as original, target.open("xb") as copy:
            shutil.copyfileobj(original, copy)
    except FileExistsError:
        return False
    return True


def _start_jupyterlab(folder: Path) -> int:
    command = [sys.executable, "-m", "jupyterlab"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--allow-root")  # as in most containers, where it would refuse to start
    if os.name == "posix":
        # JupyterLab takes this process over, so that Ctrl-C is its own to answer.
        os.chdir(folder)
        os.execv(sys.executable, command)
    return subprocess.call(command, cwd=folder)
