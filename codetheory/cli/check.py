"""`codetheory check`: claims files, judged as a linter would report them."""

import argparse
import json
import sys
from dataclasses import asdict
from typing import TYPE_CHECKING

from codetheory.errors import InputError

if TYPE_CHECKING:
    from codetheory.checking.report import Report

_EPILOG = """\
A claims file:

  [[example]]
  name = "Problem 1"
  H = "110101000 100110100 011010010 001100001"

  [example.claims]
  parameters = [9, 5, 3]
  syndrome = { 010111001 = "1000" }
  decode = { 010111001 = "010111011" }

Examples:

  codetheory check week7.toml
  codetheory check --json chapter1.toml chapter2.toml
  codetheory lab --copy-only     (puts five files to start from in codetheory-notebooks/claims)

Exit status: 0 all right; 1 something is wrong; 2 the input cannot be used;
3 nothing is wrong, but something is undecided.
"""


def register(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "check",
        help="check the examples and proofs in claims files",
        description="Check printed examples, answers and proofs, and say why one is wrong.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("files", nargs="+", metavar="FILE", help="a claims file, in TOML")
    parser.add_argument("--json", action="store_true", help="print every verdict as JSON")
    parser.add_argument("--all", action="store_true", help="list the right claims too")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from codetheory.checking import check_file
    from codetheory.checking.report import linter_lines, summary
    from codetheory.display.text import printable

    reports, errors = [], []
    for file in options.files:
        try:
            reports.append(check_file(file))
        except InputError as error:
            errors.append(str(error))
            print(f"codetheory: {printable(str(error))}", file=sys.stderr)
            continue
        for line in [] if options.json else linter_lines(reports[-1], show_right=options.all):
            print(line)
    verdicts = [verdict for report in reports for verdict in report]
    if options.json:
        print(json.dumps(_as_json(reports, errors), indent=2))
    elif verdicts:
        print(summary(verdicts))
    outcomes = {verdict.verdict for verdict in verdicts}
    return 2 if errors else 1 if "wrong" in outcomes else 3 if "undecided" in outcomes else 0


def _as_json(reports: "list[Report]", errors: list[str]) -> dict[str, object]:
    claims, notes = [], []
    for report in reports:
        for verdict in report:
            fields = asdict(verdict)
            details = fields.pop("details")
            claims.append({**fields, **details, "file": report.file})
        notes += [{**asdict(note), "file": report.file} for note in report.notes]
    return {"claims": claims, "notes": notes, "errors": errors}
