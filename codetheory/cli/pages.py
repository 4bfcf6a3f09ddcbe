"""What `codetheory handout` and `codetheory worksheet` share."""

import argparse
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any


def add_page_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        type=Path,
        metavar="FILE",
        help="the file to write: .pdf, .html or .tex",
    )
    page = parser.add_argument_group("the page")
    for name in ("title", "course", "author", "date"):
        page.add_argument(f"--{name}", metavar="TEXT", help=f"the {name}, on the first page")
    page.add_argument(
        "--paper", type=str.lower, choices=("a4", "letter"), default="a4", help="default: a4"
    )


def page_options(options: argparse.Namespace) -> dict[str, Any]:
    return {name: getattr(options, name) for name in ("title", "course", "author", "date", "paper")}


@contextmanager
def plain_warnings() -> Iterator[None]:
    """Show each warning as a sentence, without the line of Python that gave it."""
    with warnings.catch_warnings(record=True) as caught:
        yield
    for warning in caught:
        print(f"codetheory: warning: {warning.message}", file=sys.stderr)
