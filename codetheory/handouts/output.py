"""From documents to files. Nothing is replaced until everything has been written in full."""

import os
import re
import shutil
import uuid
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path

from codetheory.errors import InputError
from codetheory.handouts import model
from codetheory.handouts.formulas.mathml import Converter
from codetheory.handouts.formulas.tree import Formula, FormulaError
from codetheory.handouts.model import Block, Document, Maths, Paragraph, Passage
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
    pdfs = {path: document for path, document in documents.items() if path.suffix.lower() == ".pdf"}
    for path, document in documents.items():
        for part in document.parts:
            _mark_leading([block for passage in part.passages for block in passage.blocks])
        if path.suffix.lower() == ".tex":
            folders.append(
                path.with_name(re.sub(r"[^A-Za-z0-9-]", _spelled, path.stem) + "-pictures")
            )
            source, pictures = write_latex(document, folders[-1].name)
            files |= {folders[-1] / name: data for name, data in pictures.items()} | {path: source}
        elif path not in pdfs:
            files[path] = write_html(document)
    with ThreadPoolExecutor() as pool:  # the sheets and their key, side by side
        files.update(zip(pdfs, pool.map(write_pdf, pdfs.values()), strict=True))
    _replace_all(files)
    # A picture left from a copy with solutions must not travel with the students' copy.
    for old in (file for folder in folders for file in folder.glob("*")):
        if PICTURE_NAME.fullmatch(old.name) and old not in files:
            old.unlink()


def _spelled(character: re.Match[str]) -> str:
    return "_" if character[0] == "_" else f"+{ord(character[0]):x}"


def _set_formulas(documents: list[Document]) -> None:
    """Every format passes through this, so that each refuses the same formulas."""
    places: list[tuple[Document, str, Maths, Formula]] = []
    for document in documents:
        title = Passage("The title", [Paragraph(document.title)])
        for passage in [title, *document.passages]:
            for thing in model.walk(passage.blocks):
                if isinstance(thing, Maths):
                    formulas = filter(None, (thing.formula, thing.formula.tag))
                    places += [(document, passage.origin, thing, each) for each in formulas]
    converter = Converter(formula for *_, formula in places)
    for document, origin, maths, formula in places:
        try:
            if formula not in document.mathml:
                document.mathml[formula] = converter.mathml(formula)
        except FormulaError as error:
            raise unsettable(origin, maths.source, str(error)) from None


def _mark_leading(blocks: list[Block]) -> None:
    """Keep a sentence on the page of the formula, table or blank space that it announces."""
    for at, (block, following) in enumerate(pairwise(blocks)):
        if not isinstance(block, Paragraph) or model.is_figure(block):
            continue
        text = model.plain_text([block], formulas=False)
        if len(text) > 400 or isinstance(following, model.Heading | model.Divider):
            continue
        block.leads = (
            not isinstance(following, Paragraph)
            or model.is_figure(following)
            or text.endswith(":")
            or re.fullmatch(".{1,40}:", model.plain_text([following])) is not None  # a caption
            or all(getattr(each, "style", None) == model.Style(bold=True) for each in block.inlines)
            or (len(text) < 100 and isinstance(blocks[at - 1], model.Heading))
        )
    for block in blocks:
        if isinstance(block, model.Box):
            _mark_leading(block.blocks)
        elif isinstance(block, model.Items):
            for item in block.items:
                _mark_leading(item)
                if len(item) > 1 and isinstance(item[0], Paragraph):
                    item[0].leads = True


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
