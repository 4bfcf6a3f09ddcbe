"""Worksheets in several variants, with their answer keys."""

import difflib
import re
import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from codetheory import display
from codetheory.codes.arguments import whole_number
from codetheory.codes.linear import LinearCode, as_code
from codetheory.display.mathematics import MOST_COLUMNS
from codetheory.errors import InputError
from codetheory.fields import FieldLike, field_of
from codetheory.handouts.exercises.choice import variants_of
from codetheory.handouts.exercises.dice import Setting
from codetheory.handouts.exercises.topics import TOPICS, obstacle
from codetheory.handouts.formulas.parser import Definitions
from codetheory.handouts.model import Box, Document, Heading, Layout, Part, Passage, Room, Run
from codetheory.handouts.output import PathLike, publish, target
from codetheory.handouts.reading.html import Reader
from codetheory.notation.convention import ConventionLike, as_convention
from codetheory.notation.typeset import counted, listed, symbol_key
from codetheory.work import progress

_MOST_VARIANTS = 500
_OTHER_NAMES = {
    "g-to-h": "parity-check",
    "equations-to-g": "equations",
    "is-it-linear": "is-linear",
    "polynomial-encoding": "polynomial",
}


@dataclass(frozen=True, repr=False)
class Worksheet(display.Displayable):
    """The two files that were written, and the `seed` that gives them again."""

    sheets: Path
    key: Path
    seed: int
    variants: int
    topics: tuple[str, ...]

    def _blocks_(self) -> Sequence[display.Block]:
        return [
            display.Paragraph(
                f"Wrote {counted(self.variants, 'variant')} to {self.sheets}, ",
                f"and the key to {self.key}.",
            ),
            display.Paragraph(
                f"The seed is {self.seed}, and the topics are {listed(self.topics)}."
            ),
        ]


def worksheet(
    output: PathLike,
    *,
    topics: str | Iterable[str] | None = None,
    variants: int = 1,
    seed: int | None = None,
    size: Sequence[int] | None = None,
    field: FieldLike | None = None,
    convention: ConventionLike = None,
    code: LinearCode | None = None,
    key: PathLike | None = None,
    title: str | None = None,
    course: str | None = None,
    author: str | None = None,
    date: str | None = None,
    paper: str = "a4",
) -> Worksheet:
    """Write `variants` of a worksheet to `output`, and their worked answers to `key`.

    The `topics` are encode, parity-check, equations, minimum-distance, is-linear,
    syndrome-table, decode and polynomial; by default, all that suit. Each exercise has a fresh
    code of the `size` (n, k), or else your own `code`. The same `seed` gives the same sheets.
    The key of sheet.pdf is sheet-key.pdf by default, and each answer in it has passed `ct.check`.

    >>> worksheet("sheet.pdf", topics="decode", size=(6, 4))
    Traceback (most recent call last):
    codetheory.InputError: There can be no exercise on decode, because no code of this size
    corrects an error.
    """
    layout = Layout(title=title, course=course, author=author, date=date, paper=paper)
    sheets_path = target(output)
    key_path = target(
        sheets_path.with_stem(f"{sheets_path.stem}-key") if key is None else key, "the key"
    )
    if key_path.resolve() == sheets_path.resolve():
        raise InputError(f"The sheets and their key need two files, but both are {key_path}.")
    variants = whole_number(variants, "the number of variants", 1, _MOST_VARIANTS)
    seed = secrets.randbelow(10**6) if seed is None else whole_number(seed, "the seed")
    settings = {name: _setting(name, size, field, convention, code) for name in TOPICS}
    names = _suitable(settings) if topics is None else _requested(topics, settings)
    with progress("Worksheets", 2 * variants) as advance:
        sheets, keys = [], []
        for sheet, answers in _variants(names, settings, seed, variants):
            sheets.append(sheet)
            keys.append(answers)
            advance(1)
        advance(0, "setting the pages")
        heading = title or "Worksheet"
        publish(
            {
                sheets_path: Document("sheets", layout, [Run(heading)], sheets),
                key_path: Document("keys", layout, [Run(f"{heading}: answers")], keys),
            }
        )
    return Worksheet(sheets_path, key_path, seed, variants, tuple(names))


def _variants(
    names: list[str], settings: dict[str, Setting], seed: int, count: int
) -> Iterable[tuple[Part, Part]]:
    sources = {name: variants_of(name, settings[name], seed) for name in names}
    definitions = Definitions()
    has_one_code = settings[names[0]].own is not None
    asks_for_H = next(
        (
            at
            for at, name in enumerate(names, 1)
            if has_one_code and name in ("parity-check", "equations")
        ),
        None,
    )
    for variant in range(1, count + 1):
        label = f"Variant {variant}" if count > 1 else ""
        # The seed would let a student print the key, so only the key shows it.
        sheet, key = Part(label, []), Part(f"{label}, seed {seed}" if label else f"Seed {seed}", [])
        if symbols := symbol_key(settings[names[0]].field):
            reader = Reader("The symbols of the field", definitions)
            for part in (sheet, key):
                part.passages.append(Passage(reader.origin, reader.read(display.to_html(symbols))))
        for number, name in enumerate(names, 1):
            exercise = next(sources[name]).write(asks_for_H)
            reader = Reader(f"Exercise {number} of variant {variant}", definitions)
            heading = Heading(3, [Run(f"Exercise {number}. {TOPICS[name].title}")])
            question = [heading, *reader.read(display.to_html(exercise.question))]
            working = Box("solution", reader.read(display.to_html(exercise.working)))
            sheet.passages.append(
                Passage(reader.origin, [Box("question", [*question, Room(exercise.room)])])
            )
            key.passages.append(Passage(reader.origin, [Box("question", question), working]))
        yield sheet, key


def _setting(
    topic: str, size: object, field: FieldLike | None, convention: ConventionLike, code: object
) -> Setting:
    if code is None:
        over = field_of(field)
        usual = TOPICS[topic].size if over.order == 2 else (5, 2) if over.order == 3 else (4, 2)
        return Setting(*(usual if size is None else _size(size)), over, as_convention(convention))
    code = as_code(code)
    if any(each is not None for each in (size, field, convention)):
        raise InputError(
            "A code brings its own size, field and convention. Set them where it is built."
        )
    if not 0 < code.k < code.n <= MOST_COLUMNS:
        raise InputError(
            f"A worksheet needs a code with 0 < k < n ≤ {MOST_COLUMNS}, but this one has "
            f"n = {code.n} and k = {code.k}."
        )
    return Setting(code.n, code.k, code.field, code.convention, code)


def _size(size: object) -> tuple[int, int]:
    if not isinstance(size, tuple | list) or len(size) != 2:
        raise InputError(
            f"Expected the size to be a pair (n, k), such as (7, 4), not {size!r:.60}."
        )
    n = whole_number(size[0], "the length n in the size (n, k)", 4, MOST_COLUMNS)
    return n, whole_number(size[1], "the dimension k in the size (n, k)", 2, n - 2)


def _suitable(settings: dict[str, Setting]) -> list[str]:
    left_out = []
    if (own := settings["encode"].own) is not None:
        # The first is answered by the G that other exercises show; the second is not about it.
        left_out = ["equations", "is-linear"]
        structure = own._structure
        if structure.message_end is None or not np.array_equal(structure.H, structure.systematic_H):
            # A student would find some other H than the one that the later answers need.
            left_out.append("parity-check")
    return [name for name in TOPICS if name not in left_out and not obstacle(name, settings[name])]


def _requested(topics: object, settings: dict[str, Setting]) -> list[str]:
    given = topics.split(",") if isinstance(topics, str) else topics
    if not isinstance(given, Iterable) or not (given := list(given)):
        raise InputError(
            f"Expected one or more of the topics {listed(TOPICS)}, not {topics!r:.60}."
        )
    names = []
    for topic in given:
        name = re.sub("[ _]", "-", str(topic).strip().lower())
        name = _OTHER_NAMES.get(name, name)
        if name not in TOPICS:
            nearest = difflib.get_close_matches(name, TOPICS, n=1)
            hint = f" Did you mean {nearest[0]}?" if nearest else ""
            raise InputError(
                f"There is no topic {topic!r:.60}.{hint} The topics are {listed(TOPICS)}."
            )
        if reason := obstacle(name, settings[name]):
            raise InputError(f"There can be no exercise on {name}, because {reason}.")
        names.append(name)
    return names
