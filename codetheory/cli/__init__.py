"""The `codetheory` command: arguments in, exit status out."""

import argparse
import io
import sys
from collections.abc import Sequence

from codetheory.cli import check, handout, lab, worksheet
from codetheory.errors import InputError, TooLargeError

UNUSABLE_INPUT = 2
INTERRUPTED = 130


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version  # slow to import, so only when asked

        print(f"codetheory {version('codetheory')}")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="codetheory",
        description="Work, check and hand out examples of error-correcting codes.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    # Each command imports the library only when it runs, so that --help answers at once.
    for command in (lab, check, handout, worksheet):
        command.register(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # not every console has subscripts
    options = build_parser().parse_args(arguments)
    try:
        return int(options.run(options))
    except (InputError, TooLargeError, OSError) as error:
        print(f"codetheory: {error}", file=sys.stderr)
        return UNUSABLE_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
