"""A notebook's file. nbformat takes seconds to import, so it is kept for old formats."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from codetheory.errors import InputError

Json: TypeAlias = dict[str, Any]


@dataclass
class Cell:
    """`name` is for errors. `tags` are normalised, so that Solution and remove_cell count too."""

    name: str
    kind: str
    source: str
    tags: set[str]
    slide_type: object
    attachments: dict[str, Json]
    outputs: list[Json]
    has_run: bool


@dataclass
class Notebook:
    path: Path
    kernel: str
    language: str
    cells: list[Cell]


def load(path: Path) -> Notebook:
    if not path.is_file():
        problem = "is a folder" if path.is_dir() else "does not exist"
        raise InputError(f"Expected a notebook, but {path} {problem}.")
    try:
        text = path.read_text("utf-8-sig")
        stored = json.loads(text)
        if "worksheets" in stored:
            import nbformat

            stored = nbformat.reads(text, 4)  # type: ignore[no-untyped-call]
        kernel = stored.get("metadata", {}).get("kernelspec", {})
        cells = [_cell(cell, number, path) for number, cell in enumerate(stored["cells"], 1)]
        name, language = kernel.get("name") or "python3", kernel.get("language") or "python"
    except (ValueError, AttributeError, KeyError, TypeError) as error:
        reason = f"it lacks {error}" if isinstance(error, KeyError) else f"{error!s:.120}"
        raise InputError(f"Expected a Jupyter notebook, but {path} is not one: {reason}.") from None
    return Notebook(path, str(name), str(language).lower(), cells)


def _cell(stored: Json, number: int, path: Path) -> Cell:
    source, metadata = "".join(stored["source"]), stored.get("metadata", {})
    line = source.strip().partition("\n")[0]
    opening = "".join(filter(str.isprintable, line[:40])) + "…" * (len(line) > 40)
    tags = metadata.get("tags") or []
    tags = tags.replace(",", " ").split() if isinstance(tags, str) else tags
    # A raw cell with a format is an instruction to some other program.
    is_foreign = stored["cell_type"] == "raw" and (
        metadata.get("raw_mimetype") or metadata.get("format")
    )
    outputs = [
        {**each, "text": "".join(each.get("text", "")), "data": _bundle(each.get("data", {}))}
        for each in stored.get("outputs", [])
    ]
    return Cell(
        name=f"Cell {number} of {path.name}" + f' ("{opening}")' * bool(opening),
        kind=stored["cell_type"],
        source="" if is_foreign else source,
        tags={tag.strip().lower().replace("_", "-") for tag in tags},
        slide_type=metadata.get("slideshow", {}).get("slide_type"),
        attachments={
            name: _bundle(each) for name, each in (stored.get("attachments") or {}).items()
        },
        outputs=outputs,
        has_run=bool(outputs or stored.get("execution_count")),
    )


def _bundle(data: Json) -> Json:
    """A file may store a text as a list of its lines."""
    return {
        kind: value if kind.endswith("json") else "".join(value) for kind, value in data.items()
    }
