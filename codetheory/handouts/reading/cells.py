"""The cells of a notebook as passages: which are shown, and which form of each output."""

import html
import json
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from codetheory.errors import InputError
from codetheory.handouts import pandoc
from codetheory.handouts.formulas.parser import Definitions
from codetheory.handouts.model import (
    Block,
    Box,
    Divider,
    HandoutWarning,
    Listing,
    Paragraph,
    Passage,
    Room,
    Style,
    is_figure,
)
from codetheory.handouts.reading import pictures
from codetheory.handouts.reading.delimiters import Found, split
from codetheory.handouts.reading.html import PLACEHOLDER, Reader
from codetheory.handouts.reading.notebook import Cell, Json, Notebook
from codetheory.handouts.reading.running import require_expected

# The same for every solution, so that its size gives nothing away.
_ROOM_TO_WRITE = 4.0
# At this scale, the labels of a plot are about the size of the text around it.
_PLOT_SCALE = 0.85
_TERMINAL_CODES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|[^\n]*\r(?!\n|$)|\r")
# What a plotting call returns, and what an object with nothing to show calls itself.
_NO_CONTENT = re.compile(
    r"[\[(]?(<[\w.]+ (object |.* )?at 0x.*|<(Axes|Figure|IPython\.).*|Text\(.*)", re.DOTALL
)


@dataclass(frozen=True)
class Choices:
    show_code: bool
    student: bool
    slides: bool


def read_cells(notebook: Notebook, choices: Choices) -> list[Passage]:
    passages = []
    shown = _Cells(notebook, choices).shown()
    for is_solution, group in groupby(shown, key=lambda pair: "solution" in pair[0].tags):
        found = [Passage(cell.name, blocks) for cell, blocks in group]
        blocks = [block for passage in found for block in passage.blocks]
        if not is_solution:
            passages += found
        elif choices.student:
            passages.append(Passage(found[0].origin, [Room(_ROOM_TO_WRITE)]))
        elif inside := [block for block in blocks if block != Divider("slide")]:
            # A new slide cannot start inside a box.
            before = blocks[:1] if blocks[0] == Divider("slide") else []
            passages.append(Passage(found[0].origin, [*before, Box("solution", inside)]))
    return [passage for passage in passages if passage.blocks]


class _Cells:
    def __init__(self, notebook: Notebook, choices: Choices) -> None:
        self.notebook, self.choices = notebook, choices
        self.definitions = Definitions()
        texts = [cell.source for cell in notebook.cells if cell.kind == "markdown"]
        bundles = [output.get("data", {}) for cell in notebook.cells for output in cell.outputs]
        texts += [data["text/markdown"] for data in bundles if "text/markdown" in data]
        masked = [_masked(text) for text in texts]
        converted = pandoc.markdown_to_html([text for text, _ in masked])
        self.markdown = {
            text: (page, formulas)
            for text, page, (_, formulas) in zip(texts, converted, masked, strict=True)
        }
        for _, formulas in masked:
            for formula in formulas:
                self.definitions.note_tags(formula.tex)

    def shown(self) -> Iterator[tuple[Cell, list[Block]]]:
        for cell in self.notebook.cells:
            reader = Reader(
                cell.name, self.definitions, self.notebook.path.parent, cell.attachments
            )
            slide = cell.slide_type if self.choices.slides else None
            if "remove-cell" in cell.tags or slide in ("skip", "notes"):
                self._learn_macros(cell, reader)
            elif "solution" in cell.tags and self.choices.student:
                self._learn_macros(cell, reader)
                yield cell, []
            else:
                opening: list[Block] = [Divider("slide")] if slide in ("slide", "subslide") else []
                yield cell, opening + self._cell(cell, reader)

    def _learn_macros(self, cell: Cell, reader: Reader) -> None:
        """A cell that is left out may still define macros for the others."""
        if cell.kind == "markdown":
            for found in self.markdown[cell.source][1]:
                if re.search(r"\\((re)?newcommand|def|let|DeclareMathOperator)\b", found.tex):
                    reader.formula(found, Style())

    def _cell(self, cell: Cell, reader: Reader) -> list[Block]:
        blocks: list[Block] = []
        if "remove-input" in cell.tags or not cell.source.strip():
            self._learn_macros(cell, reader)
        elif cell.kind == "markdown":
            blocks += self._markdown(cell.source, reader)
        elif cell.kind != "code":
            blocks.append(Listing(cell.source.strip("\n")))
        elif self.choices.show_code:
            blocks.append(Listing(cell.source.strip("\n"), self.notebook.language))
        if "remove-output" not in cell.tags:
            blocks += self._outputs(cell, reader)
        return blocks

    def _markdown(self, text: str, reader: Reader) -> list[Block]:
        page, formulas = self.markdown[text]
        return replace(reader, masked=formulas).read(page)

    def _outputs(self, cell: Cell, reader: Reader) -> list[Block]:
        blocks: list[Block] = []
        for stream, group in groupby(cell.outputs, key=lambda output: output.get("name")):
            if stream:
                if stream == "stdout" or self.choices.show_code:
                    blocks += _printed("".join(output.get("text", "") for output in group))
                continue
            for output in group:
                if output.get("output_type") != "error":
                    blocks += self._rich(output, reader)
                    continue
                require_expected(cell, output)
                blocks += _printed(f"{output.get('ename')}: {output.get('evalue')}")
        if any(isinstance(block, Paragraph) and is_figure(block) for block in blocks):
            blocks = [
                b for b in blocks if not (isinstance(b, Listing) and _NO_CONTENT.fullmatch(b.text))
            ]
        return blocks

    def _rich(self, output: Json, reader: Reader) -> list[Block]:
        """The first form that a page can show, in JupyterLab's order."""
        data = output.get("data", {})
        if "text/html" in data and (blocks := reader.read(data["text/html"])):
            return blocks
        if "text/markdown" in data:
            return self._markdown(data["text/markdown"], reader)
        if "text/latex" in data:
            return reader.read(html.escape(data["text/latex"], quote=False))
        for kind in filter(data.__contains__, pictures.PICTURE_TYPES):
            size = output.get("metadata", {}).get(kind, {})
            try:
                picture = pictures.from_bundle(
                    kind, data[kind], size.get("width"), size.get("height")
                )
            except InputError as error:
                raise InputError(f"{reader.origin} cannot be shown: {error}.") from None
            return [Paragraph([replace(picture, width=picture.width * _PLOT_SCALE)])]
        if "application/json" in data:
            return _printed(json.dumps(data["application/json"], indent=2, ensure_ascii=False))
        text = data.get("text/plain", "")
        if any(kind.startswith("application/") for kind in data):
            problem = "it has an interactive output with no still picture"
            warnings.warn(
                f"{reader.origin} is incomplete: {problem}.", HandoutWarning, stacklevel=2
            )
            return []
        return [] if text.startswith("<IPython.") else _printed(text)


def _masked(markdown: str) -> tuple[str, list[Found]]:
    """The Markdown with a placeholder for each formula, so that no * or _ in one is emphasis."""
    parts, formulas = [], list[Found]()
    for piece in split(re.sub("[\ue000-\ue002]", "", markdown), markdown=True):
        if isinstance(piece, Found):
            formulas.append(piece)
        parts.append(piece if isinstance(piece, str) else PLACEHOLDER.format(len(formulas) - 1))
    return "".join(parts), formulas


def _printed(text: str) -> list[Block]:
    text = _TERMINAL_CODES.sub("", text).rstrip().lstrip("\n")
    return [Listing(text)] if text else []
