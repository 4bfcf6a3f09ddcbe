"""Notebooks as a handout or a booklet."""

import difflib
import math
import os
import warnings
from collections.abc import Iterable
from pathlib import Path

from codetheory.errors import InputError
from codetheory.handouts.model import (
    Block,
    Divider,
    Document,
    HandoutWarning,
    Heading,
    Inline,
    Layout,
    Part,
    Passage,
    Run,
    plain_text,
)
from codetheory.handouts.output import PathLike, as_path, publish, target
from codetheory.handouts.reading import running
from codetheory.handouts.reading.cells import Choices, read_cells
from codetheory.handouts.reading.notebook import Notebook, load
from codetheory.work import progress


def handout(
    notebooks: PathLike | Iterable[PathLike],
    output: PathLike,
    *,
    show_code: bool = False,
    student: bool = False,
    slides: bool = False,
    title: str | None = None,
    course: str | None = None,
    author: str | None = None,
    date: str | None = None,
    paper: str = "a4",
    execute: bool = True,
    timeout: float = 120,
) -> Path:
    """Write a notebook as a handout, or several as a booklet, and return the file's path.

    **This runs the notebooks' code**, unless `execute=False` takes their stored outputs. The
    extension of `output` chooses .pdf, .html or .tex. A `student` copy has blank space for each
    cell tagged `solution`. A cell that raises, runs for more than `timeout` seconds or has a
    formula that cannot be set raises `ct.InputError`, and leaves any earlier file as it was.

    >>> handout("lecture.ipynb", "lecture.docx")
    Traceback (most recent call last):
    codetheory.InputError: Expected the output to end in .pdf, .html or .tex, but it is
    'lecture.docx'.
    """
    flags = {"show_code": show_code, "student": student, "slides": slides, "execute": execute}
    for name, value in flags.items():
        if not isinstance(value, bool):
            raise InputError(f"Expected {name} to be True or False, not {value!r:.60}.")
    if not isinstance(timeout, int | float) or not 0 < timeout < math.inf:
        raise InputError(
            f"Expected the timeout to be a positive number of seconds, not {timeout!r:.60}."
        )
    layout = Layout(
        title=title, course=course, author=author, date=date, paper=paper, slides=slides
    )
    path, sources = target(output), _paths(notebooks)
    loaded = [load(source) for source in sources]
    if path.exists() and any(map(path.samefile, sources)):
        raise InputError(f"The output {path} is one of the notebooks, which are never changed.")
    parts = []
    with progress("Handout", sum(len(notebook.cells) for notebook in loaded) + 1) as advance:
        for notebook in loaded:
            if student:
                _warn_of_near_misses(notebook)
            if execute:
                running.run(notebook, timeout=timeout, student=student, advance=advance)
            else:
                _warn_if_never_run(notebook)
                advance(len(notebook.cells))
            parts.append(
                Part(notebook.path.stem, read_cells(notebook, Choices(show_code, student, slides)))
            )
        advance(0, "setting the pages")
        document = _lecture(parts[0], layout) if len(parts) == 1 else _booklet(parts, layout)
        if slides:
            for part in parts:
                _cut_into_slides(part)
        publish({path: document})
    return path


def _paths(notebooks: object) -> list[Path]:
    several = isinstance(notebooks, Iterable) and not isinstance(
        notebooks, str | bytes | os.PathLike | dict
    )
    given = list(notebooks) if several and isinstance(notebooks, Iterable) else [notebooks]
    if not given:
        raise InputError("Expected at least one notebook, but the list is empty.")
    return [as_path(each, "a notebook") for each in given]


def _warn_of_near_misses(notebook: Notebook) -> None:
    for cell in notebook.cells:
        for tag in [] if "solution" in cell.tags else sorted(cell.tags):
            if difflib.get_close_matches(tag, ["solution", "answer"], cutoff=0.75):
                problem = f"is tagged {tag!r} and not 'solution', so the students will see it"
                warnings.warn(f"{cell.name} {problem}.", HandoutWarning, stacklevel=3)


def _warn_if_never_run(notebook: Notebook) -> None:
    for cell in notebook.cells:
        if cell.kind == "code" and cell.source.strip() and not cell.has_run:
            problem = "was saved before it was run, so it has no stored output"
            warnings.warn(f"{cell.name} {problem}.", HandoutWarning, stacklevel=3)
            return


def _opening_heading(part: Part) -> tuple[Passage, Heading] | None:
    """The notebook's first heading, if it is a title."""
    for passage in part.passages:
        for block in passage.blocks:
            if isinstance(block, Heading):
                return (passage, block) if block.level == 1 else None
    return None


def _lecture(part: Part, layout: Layout) -> Document:
    title: list[Inline] = [Run(layout.title or part.name)]
    if opening := _opening_heading(part):
        passage, heading = opening
        if layout.title in (None, "", plain_text([heading])):
            title = heading.inlines
            passage.blocks.remove(heading)
    part.name = ""
    return Document("lecture", layout, title, [part])


def _booklet(parts: list[Part], layout: Layout) -> Document:
    for part in parts:
        if opening := _opening_heading(part):
            part.name = plain_text([opening[1]])
        else:
            part.passages.insert(0, Passage(part.name, [Heading(1, [Run(part.name)])]))
    return Document("booklet", layout, [Run(layout.title or "Lecture notes")], parts)


def _cut_into_slides(part: Part) -> None:
    """A slide at each heading, unless the lecturer has marked the slides in the notebook."""
    if any(Divider("slide") in passage.blocks for passage in part.passages):
        return
    previous: Block | None = None
    for passage in part.passages:
        blocks, passage.blocks = passage.blocks, []
        for block in blocks:
            if (
                isinstance(block, Heading)
                and block.level <= 3
                and not isinstance(previous, Heading)
            ):
                passage.blocks.append(Divider("slide"))
            passage.blocks.append(block)
            previous = block
