"""From documents to files. Nothing is replaced until everything has been written in full."""

import os
import re
import shutil
import uuid
from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path

from codetheory.errors import InputError
from codetheory.handouts import model
from codetheory.handouts.formulas.mathml import to_mathml, unknown_commands
from codetheory.handouts.formulas.tree import Formula
from codetheory.handouts.model import Block, Document, Maths, Paragraph
from codetheory.handouts.reading.html import unsettable
from codetheory.handouts.writing.html import write_html
from codetheory.handouts.writing.latex import PICTURE_NAME, write_latex
from codetheory.handouts.writing.pdf import write_pdf

PathLike = str | os.PathLike[str]


def as_path(value: object, what: str) -> Path:
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"Expected {what} to be the path of a file, not {value!r:.60}.")
    return Path(value).expanduser()


def target(value: object, what: str = "the output") -> Path:
    """A path that can be written, checked before any long work starts."""
    path = as_path(value, what)
    if path.suffix.lower() not in (".pdf", ".html", ".htm", ".tex"):
        raise InputError(f"Expected {what} to end in .pdf, .html or .tex, but it is {path.name!r}.")
    if path.is_dir():
        raise InputError(f"Expected {what} to be a file, but {path} is a folder.")
    if not path.parent.is_dir():
        raise InputError(f"The folder {path.parent}, in which {what} should go, does not exist.")
    return path


def publish(documents: Mapping[Path, Document]) -> None:
    _set_formulas(list(documents.values()))
    files: dict[Path, bytes] = {}
    folders = []
    for path, document in documents.items():
        for part in document.parts:
            _mark_leading([block for passage in part.passages for block in passage.blocks])
        if path.suffix.lower() == ".tex":
            folders.append(
                path.with_name(re.sub(r"[^A-Za-z0-9-]", _spelled, path.stem) + "-pictures")
            )
            source, pictures = write_latex(document, folders[-1].name)
            files |= {folders[-1] / name: data for name, data in pictures.items()} | {path: source}
        else:
            files[path] = (write_pdf if path.suffix.lower() == ".pdf" else write_html)(document)
    _replace_all(files)
    # A picture left from a copy with solutions must not travel with the students' copy.
    for old in (file for folder in folders for file in folder.glob("*")):
        if PICTURE_NAME.fullmatch(old.name) and old not in files:
            old.unlink()


def _spelled(character: re.Match[str]) -> str:
    return "_" if character[0] == "_" else f"+{ord(character[0]):x}"


def _set_formulas(documents: list[Document]) -> None:
    """Every format passes through this, so that each refuses the same formulas."""
    places = [
        (document, origin, thing, formula)
        for document in documents
        for origin, things in [
            ("The title", document.title),
            *((passage.origin, passage.blocks) for passage in document.passages),
        ]
        for thing in model.walk(things)
        if isinstance(thing, Maths)
        for formula in [
            thing.formula,
            *[Formula(thing.formula.tag, False)] * bool(thing.formula.tag),
        ]
    ]
    converted = to_mathml(formula for *_, formula in places)
    for document, origin, maths, formula in places:
        if (element := converted[formula]) is None:
            unknown = unknown_commands(formula)
            reason = f"{unknown[0]} is not a known command" if unknown else "it is not valid TeX"
            raise unsettable(origin, maths.source, reason)
        document.mathml[formula] = element


def _mark_leading(blocks: list[Block]) -> None:
    """Keep a sentence on the page of the formula, table or blank space that it announces."""
    for block, following in pairwise(blocks):
        if isinstance(block, Paragraph) and not model.is_figure(block):
            text = model.plain_text([block], formulas=False)
            is_prose = isinstance(following, Paragraph) and not model.is_figure(following)
            is_break = isinstance(following, model.Heading | model.Divider)
            is_label = all(getattr(each, "style", model.Style()).bold for each in block.inlines)
            block.leads = (
                len(text) < 400
                and not is_break
                and (not is_prose or is_label or text.endswith(":"))
            )
    for block in blocks:
        if isinstance(block, model.Box):
            _mark_leading(block.blocks)
        elif isinstance(block, model.Items):
            for item in block.items:
                _mark_leading(item)


def _replace_all(files: Mapping[Path, bytes]) -> None:
    drafts: dict[Path, Path] = {}
    try:
        for path, data in files.items():
            path = path.resolve()
            path.parent.mkdir(exist_ok=True)
            drafts[path] = path.with_name(f".{uuid.uuid4().hex}.part")
            drafts[path].write_bytes(data)
            if path.exists():
                shutil.copymode(path, drafts[path])
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
