"""`codetheory worksheet`: fresh exercises, with an answer key."""

import argparse
import re
from pathlib import Path
from typing import Any

from codetheory.cli.pages import add_page_options, page_options, plain_warnings
from codetheory.errors import InputError


def register(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "worksheet",
        help="make exercises from a seed, with an answer key",
        description="Make equally hard variants of a worksheet, and a key with the working. "
        "The key of sheet.pdf is sheet-key.pdf.",
        allow_abbrev=False,
    )
    add_page_options(parser)
    add = parser.add_argument
    add(
        "--topics",
        nargs="+",
        action="extend",
        metavar="TOPIC",
        help="one exercise each, from encode, parity-check, equations, minimum-distance, "
        "is-linear, syndrome-table, decode and polynomial (default: all that suit)",
    )
    add("--variants", type=int, default=1, metavar="COUNT", help="default: 1")
    add("--seed", type=int, help="the same seed gives the same sheets (default: a fresh one)")
    add("--key", type=Path, metavar="FILE", help="where to write the answers")
    add("--size", type=_size, metavar="N,K", help="the length and dimension of every code")
    add("--field", type=int, metavar="Q", help="the number of symbols (default: 2)")
    add(
        "--convention",
        nargs="+",
        action="extend",
        metavar="NAME=VALUE",
        help="your book's notation, such as message=last vectors=column symbols.message=m",
    )
    add = parser.add_argument_group("your own code, in place of fresh ones").add_argument
    add("--G", metavar="ROWS", help='its generator matrix, such as "100110 010011 001101"')
    add("--H", metavar="ROWS", help="its check matrix")
    add("--polynomial", metavar="G", help='its generator polynomial, such as "1 + X + X^3"')
    add("--n", type=int, help="its length, with --polynomial")
    parser.set_defaults(run=run)


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"\(?([0-9]{1,9}) ?[,x] ?([0-9]{1,9})\)?", text.strip())
    if not match:
        raise argparse.ArgumentTypeError(f"expected n,k such as 7,4, not {text!r}")
    return int(match[1]), int(match[2])


def _convention(pairs: list[str]) -> dict[str, Any]:
    settings: dict[str, Any] = {}
    symbols = {}
    # A comma may part two settings, but it also stands in label=k,n.
    for pair in re.split(r",(?=[\w.]+=)|\s+", " ".join(pairs).strip()):
        name, equals, value = pair.partition("=")
        if not equals:
            raise InputError(f"Expected a setting such as message=last, not {pair!r:.60}.")
        if name.startswith("symbols."):
            symbols[name.removeprefix("symbols.")] = value
        else:
            settings[name] = value
    return {"symbols": symbols} | settings


def _codes(options: argparse.Namespace) -> dict[str, Any]:
    import codetheory as ct

    book = {
        "field": options.field,
        "convention": options.convention and _convention(options.convention),
    }
    has_matrix = options.G is not None or options.H is not None
    if (options.polynomial is None) != (options.n is None):
        raise InputError("A polynomial code needs both --polynomial and its length --n.")
    if has_matrix and options.polynomial is not None:
        raise InputError("Expected a code by its matrices or by --polynomial, but both are given.")
    if has_matrix:
        return {"code": ct.LinearCode(G=options.G, H=options.H, **book)}
    if options.polynomial is not None:
        return {"code": ct.PolynomialCode(options.polynomial, options.n, **book)}
    return book


def run(options: argparse.Namespace) -> int:
    from codetheory.handouts import worksheet

    with plain_warnings():
        written = worksheet(
            options.output,
            topics=options.topics and ",".join(each.strip(",") for each in options.topics),
            variants=options.variants,
            seed=options.seed,
            size=options.size,
            key=options.key,
            **_codes(options),
            **page_options(options),
        )
    print(written)
    return 0
