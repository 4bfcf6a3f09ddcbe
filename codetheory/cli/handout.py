"""`codetheory handout`: notebooks as pages to hand out."""

import argparse
from pathlib import Path

from codetheory.cli.pages import add_page_options, page_options, plain_warnings


def register(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "handout",
        help="turn notebooks into a PDF, an HTML page or LaTeX",
        description="Turn a notebook into a handout, or several into a booklet. This runs the "
        "code in each notebook, with your own rights: for one that you do not trust, use its "
        "stored outputs with --no-execute. The notebooks are never changed.",
        allow_abbrev=False,
    )
    parser.add_argument("notebooks", nargs="+", type=Path, metavar="NOTEBOOK")
    add_page_options(parser)
    parser.add_argument("--show-code", action="store_true", help="keep the code of each cell")
    parser.add_argument(
        "--student",
        action="store_true",
        help="leave room to write in place of the cells tagged solution",
    )
    parser.add_argument("--slides", action="store_true", help="16:9 pages, one for each heading")
    parser.add_argument(
        "--no-execute",
        dest="execute",
        action="store_false",
        help="run no code, and use the outputs stored in the notebooks",
    )
    parser.add_argument(
        "--timeout",
        type=float,
        default=120,
        metavar="SECONDS",
        help="stop if one cell runs for longer (default: %(default)s)",
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from codetheory.handouts import handout

    with plain_warnings():
        written = handout(
            options.notebooks,
            options.output,
            show_code=options.show_code,
            student=options.student,
            slides=options.slides,
            execute=options.execute,
            timeout=options.timeout,
            **page_options(options),
        )
    print(f"Wrote {written}.")
    return 0
