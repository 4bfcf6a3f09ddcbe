"""The report: a table in a notebook, and a linter's list in a terminal."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from codetheory.checking.verdicts import Note, Verdict
from codetheory.display import Block, Displayable, Inline, Paragraph, Strong, Table
from codetheory.display.text import printable
from codetheory.notation.typeset import counted

_VERDICTS = {
    "right": Strong("right", "good"),
    "wrong": Strong("wrong", "bad"),
    "undecided": Strong("undecided", "unsure"),
}
_WITH_MANY_ANSWERS = {"generator", "parity_check", "equations", "coset_leaders", "standard_array"}
_WIDTH = 100
_LONGEST_VALUE = 60
_MOST_LINES_IN_A_CELL = 30


@dataclass(frozen=True, repr=False)
class Report(Displayable):
    """The `verdicts` in order. A report is true only when every one is right."""

    verdicts: tuple[Verdict, ...]
    notes: tuple[Note, ...] = ()
    title: str | None = None
    file: str | None = None

    def __bool__(self) -> bool:
        return all(verdict.verdict == "right" for verdict in self.verdicts)

    def __iter__(self) -> Iterator[Verdict]:
        return iter(self.verdicts)

    def __len__(self) -> int:
        return len(self.verdicts)

    def __getitem__(self, index: int) -> Verdict:
        return self.verdicts[index]

    def __repr__(self) -> str:
        return "\n".join([*linter_lines(self, show_right=True), summary(self.verdicts)])

    def _blocks_(self) -> Sequence[Block]:
        blocks: list[Block] = [Paragraph(Strong(self.title))] if self.title else []
        for example in dict.fromkeys(verdict.example for verdict in self.verdicts):
            verdicts = [verdict for verdict in self.verdicts if verdict.example == example]
            header = ["claim", "claimed", "verdict", "why"][: 3 + any(v.reason for v in verdicts)]
            rows = [_row(verdict)[: len(header)] for verdict in verdicts]
            blocks.append(Table(header, rows, Strong(example) if example else ""))
            blocks += [Paragraph(note.text) for note in self.notes if note.example == example]
        return [*blocks, Paragraph(summary(self.verdicts))] if len(self) > 1 else blocks


def summary(verdicts: Sequence[Verdict]) -> str:
    counts = Counter(verdict.verdict for verdict in verdicts)
    tally = ", ".join(f"{counts[name]} {name}" for name in _VERDICTS if counts[name])  # type: ignore[index]
    return f"{counted(len(verdicts), 'claim')}: {tally}."


def linter_lines(report: Report, *, show_right: bool) -> Iterator[str]:
    """A line for each verdict, with its reason under it, and each example's notes after it."""
    for index, verdict in enumerate(report.verdicts):
        place = [f"{report.file}:{verdict.line}" if verdict.line else report.file, verdict.example]
        prefix = "".join(f"{part}: " for part in place if part)
        if show_right or verdict.verdict != "right" or verdict.reason:
            claimed = f" = {_short(verdict.claimed)}" if verdict.claimed is not None else ""
            yield printable(f"{prefix}{verdict.verdict}: {_name(verdict)}{claimed}")
            yield from _indented(_reasons(verdict) + _truth(verdict))
        following = report.verdicts[index + 1 : index + 2]
        if not following or following[0].example != verdict.example:
            for note in report.notes:
                if note.example == verdict.example:
                    yield printable(f"{prefix}note:")
                    yield from _indented([note.text])


def _indented(sentences: list[str]) -> Iterator[str]:
    for sentence in sentences:
        lines = textwrap.wrap(
            printable(sentence), _WIDTH - 4, break_long_words=False, break_on_hyphens=False
        )
        yield from (f"    {line}" for line in lines)


def _name(verdict: Verdict) -> str:
    return verdict.claim if verdict.input is None else f"{verdict.claim} {_short(verdict.input)}"


def _reasons(verdict: Verdict) -> list[str]:
    return verdict.reason.split("\n") if verdict.reason else []


def _truth(verdict: Verdict) -> list[str]:
    if verdict.verdict != "wrong" or verdict.expected is None:
        return []
    opening = "A right answer" if verdict.claim in _WITH_MANY_ANSWERS else "Expected"
    return [f"{opening}: {_short(verdict.expected, 8 * _LONGEST_VALUE)}"]


def _row(verdict: Verdict) -> list[Inline]:
    lines = _reasons(verdict)
    if len(lines) > _MOST_LINES_IN_A_CELL:
        lines[_MOST_LINES_IN_A_CELL - 2 : -1] = ["… (print the report for the rest)"]
    truth: list[Inline] = [[Strong(f"{line}."), " "] for line in _truth(verdict)]
    claimed = "" if verdict.claimed is None else _short(verdict.claimed)
    name = _name(verdict).replace(verdict.claim, verdict.claim.replace("_", " "), 1)
    return [name, claimed, _VERDICTS[verdict.verdict], [*truth, " ".join(lines)]]


def _short(value: object, width: int = _LONGEST_VALUE) -> str:
    text = " ".join(_spelled(value).split())
    return text if len(text) <= width else (text[:width].rpartition(" ")[0] or text[:width]) + " …"


def _spelled(value: object) -> str:
    if value is None:
        return "none"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return ", ".join(f"{key} → {_spelled(item)}" for key, item in value.items())
    if isinstance(value, list):
        if all(isinstance(item, int) for item in value):
            return f"({', '.join(map(str, value))})" if value else "none"
        return ("; " if any(isinstance(item, list) for item in value) else ", ").join(
            map(_spelled, value)
        )
    return str(value)
