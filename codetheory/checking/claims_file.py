"""A claims file: TOML with `[[example]]` and `[[proof]]` tables."""

import os
import re
import tomllib
import warnings
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from codetheory.checking.examples import EXAMPLE_KEYS, subject_of
from codetheory.checking.findings import Outcome
from codetheory.checking.report import Report
from codetheory.checking.verdicts import Note, Verdict, check_example, convention_note
from codetheory.checking.vocabulary import CLAIMS
from codetheory.errors import InputError, TooLargeError, naming
from codetheory.notation.convention import as_convention
from codetheory.notation.files import read_text
from codetheory.notation.keys import require_known
from codetheory.notation.sizes import excerpt
from codetheory.notation.typeset import word_text

FORMAT = 1
_FILE_KEYS = ("format", "title", "convention", "example", "proof")
_PROOF_KEYS = ("name", "let", "given", "steps")
_PROOF_OUTCOMES: dict[str, Outcome] = {"proved": "right", "refuted": "wrong"}
_TOML_ADVICE = (
    ("[“”‘’]", "Use straight quotes."),
    ("\xa0", "The line has a no-break space; type a plain one."),
    (r"\\", "Put LaTeX between single quotes, or three of them for several lines."),
    (r"[=\[,] *0\d", "Put each word in quotes."),
    (r"= *\(", "Put a list in square brackets."),
    (r"= *(?:True|False)", "Write true and false in lower case."),
    (r"\{[^}]*$", "Keep { … } on one line, or use a header such as [example.claims.encode]."),
)


def check_file(path: str | os.PathLike[str], *, reveal: bool = True) -> Report:
    """Judge every example and proof in a claims file. `reveal` is as for `check`."""
    text = read_text(Path(path))
    verdicts: list[Verdict] = []
    notes: list[Note] = []
    with naming(os.fspath(path)):
        document = _parsed(text)
        _require_format(document.get("format", 1))
        require_known(document, _FILE_KEYS, "key")
        title, defaults = _text(document, "title"), _table(document, "convention")
        with naming("In convention"):
            as_convention(defaults)
        for kind in ("example", "proof"):
            for number, table in enumerate(_tables(document, kind), 1):
                with naming(f"In {kind} {number}"):
                    name = _text(table, "name") or f"{kind} {number}"
                with naming(f"In {kind} {excerpt(name) if 'name' in table else number}"):
                    if kind == "example":
                        found = _check_example(name, table, defaults, notes, reveal)
                    else:
                        found = [_check_proof(name, table, reveal)]
                verdicts += _with_lines(found, text, kind, number)
        if not verdicts:
            raise InputError(
                "The file has no [[example]] and no [[proof]], and a check of nothing never passes."
            )
    return Report(tuple(verdicts), tuple(notes), title, os.fspath(path))


def _parsed(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError("The file nests its lists too deeply to be read.") from None
    except ValueError as error:
        place = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(place[1]) - 1] if place else ""
        advice = next((f" {text}" for sign, text in _TOML_ADVICE if re.search(sign, line)), "")
        raise InputError(f"The file is not valid TOML: {error}.{advice}") from None


def _require_format(stated: object) -> None:
    if type(stated) is not int or stated != FORMAT:
        is_later = type(stated) is int and stated > FORMAT
        advice = " The file needs a newer codetheory." if is_later else ""
        raise InputError(f"Expected format = {FORMAT}, not {excerpt(stated)}.{advice}")


def _text(table: Mapping[str, Any], key: str) -> str | None:
    if not isinstance(value := table.get(key), str | None):
        raise InputError(f"The {key} must be text in quotes, not {excerpt(value)}.")
    return value


def _table(table: Mapping[str, Any], key: str) -> dict[str, Any]:
    if not isinstance(value := table.get(key, {}), dict):
        raise InputError(f"The key {key} must be a table, not {excerpt(value)}.")
    return value


def _tables(document: Mapping[str, Any], kind: str) -> list[dict[str, Any]]:
    tables = document.get(kind, [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise InputError(f"Each {kind} must begin with [[{kind}]], in double brackets.")
    return tables


def _check_example(
    name: str, example: dict[str, Any], defaults: dict[str, Any], notes: list[Note], reveal: bool
) -> list[Verdict]:
    for key in example:
        if key in CLAIMS and key not in EXAMPLE_KEYS:
            raise InputError(f"The claim {key} belongs under [example.claims].")
    require_known(example, EXAMPLE_KEYS, "key")
    with naming("In convention"):
        convention = as_convention(defaults | _table(example, "convention"))
    claims = _table(example, "claims")
    for key in claims:
        if key in ("field", "modulus", "convention", "name", "systematic"):
            raise InputError(f"The key {key} belongs above [example.claims].")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        try:
            subject = subject_of(example, convention)
            readings = [lambda book: subject_of(example, book)]
            verdicts, settings = check_example(name, subject, readings, claims, reveal=reveal)
        except (InputError, TooLargeError) as error:
            # A dropped row, or a matrix on its side, is often the cause.
            raise InputError(" ".join([str(error), *(str(w.message) for w in caught)])) from None
    notes += [Note(name, str(warning.message)) for warning in caught if reveal]
    if settings:
        stated = ", ".join(f'{key} = "{value}"' for key, value in settings.items())
        notes.append(convention_note(name, stated, settings))
    return verdicts


def _check_proof(name: str, proof: dict[str, Any], reveal: bool) -> Verdict:
    from codetheory.proofs import calculation

    require_known(proof, _PROOF_KEYS, "key")
    for key in ("let", "steps"):
        if key not in proof:
            raise InputError(f"A proof needs the key {key}.")
    result = calculation(proof["steps"], let=proof["let"], given=proof.get("given", ()), name=name)
    details: dict[str, object] = {
        "strength": result.strength,
        "step": result.step,
        "counterexample": None,
    }
    if result.counterexample is not None:
        matrices = result.counterexample.items()
        details["counterexample"] = {key: [word_text(row, 2) for row in m] for key, m in matrices}
    outcome = _PROOF_OUTCOMES.get(result.strength, "undecided")
    return Verdict(name, "proof", None, outcome, None, None, result.reason, details=details)


def _with_lines(verdicts: list[Verdict], text: str, kind: str, number: int) -> list[Verdict]:
    """tomllib keeps no line numbers, so look each claim up under its table's header."""
    headers = list(re.finditer(rf"(?m)^[ \t]*\[\[ *{kind} *\]\]", text))
    if number > len(headers):
        return verdicts
    start = headers[number - 1].start()
    end = headers[number].start() if number < len(headers) else len(text)
    lines = {}
    for claim in {verdict.claim for verdict in verdicts}:
        keys = list(
            re.compile(rf"(?m)^[ \t]*(?:\[example\.claims\.)?{claim} *[=\].]").finditer(
                text, start, end
            )
        )
        lines[claim] = text.count("\n", 0, keys[-1].start() if keys else start) + 1
    return [replace(verdict, line=lines[verdict.claim]) for verdict in verdicts]
