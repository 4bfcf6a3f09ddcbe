"""Claims about all the cosets: a syndrome table, leaders, the partition, a standard array."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from codetheory.checking import slips, values
from codetheory.checking.decoding import Reception, span
from codetheory.checking.findings import (
    Finding,
    needs_matrix,
    right,
    why_no_codeword,
    wrong,
    wrong_length,
)
from codetheory.checking.matrices import list_slips
from codetheory.checking.subject import Linear
from codetheory.checking.words import slipped_syndromes
from codetheory.codes.elimination import reduce_rows
from codetheory.codes.enumeration import words_of_weight
from codetheory.codes.leaders import coset_count
from codetheory.fields import Digits
from codetheory.notation.typeset import counted
from codetheory.work import count_text

_MOST_EXPECTED = 256
_MOST_MISSING_NAMED = 4


def _too_heavy(reception: Reception) -> str | None:
    subject, leader = reception.subject, reception.word
    weight = int(np.count_nonzero(leader))
    if weight == reception.distance:
        return None
    lighter = subject.text((reception.allowed or reception.lightest)[0])
    return f"{subject.text(leader)} has weight {weight}, but the lighter {lighter} is in its coset."


def _word_with_syndrome(subject: Linear, syndrome: Digits) -> Digits | None:
    if len(syndrome) != len(subject.checks):
        return None
    reduced, pivots = reduce_rows(subject.arithmetic, np.column_stack([subject.checks, syndrome]))
    if subject.n in pivots:
        return None
    word = subject.arithmetic.zeros(subject.n)
    word[pivots] = reduced[: len(pivots), -1]
    return word


def syndrome_table(subject: Linear, value: object) -> Finding:
    table = [
        (
            values.answer(subject, key, len(subject.checks), "a syndrome"),
            None
            if values.is_uncorrectable(leader)
            else values.answer(subject, leader, subject.n, "a leader"),
        )
        for key, leader in values.entries(value)
    ]
    faults, expected = [], {}
    for syndrome, leader in table:
        if fault := _entry_fault(subject, syndrome, leader):
            faults.append(f"Entry {subject.text(syndrome)}: {fault}")
            word = None if subject.H is None else _word_with_syndrome(subject, syndrome)
            if word is not None:
                best = Reception(subject, word).allowed
                expected[subject.text(syndrome)] = (
                    subject.text(best[0]) if best else values.UNCORRECTABLE
                )
    if faults:
        return wrong(expected or None, "\n".join(faults), _table_slips(subject, table))
    if subject.H is None:
        return needs_matrix("H")
    count, total = (
        len({syndrome.tobytes() for syndrome, _ in table}),
        coset_count(subject.structure),
    )
    partial = f"The table is partial: it has {count} of the {count_text(total)} syndromes."
    return right(None, partial if count < total else "")


def _entry_fault(subject: Linear, syndrome: Digits, leader: Digits | None) -> str | None:
    if subject.H is not None and len(syndrome) != len(subject.H):
        return wrong_length(subject, syndrome, len(subject.H), "a syndrome")
    if leader is None:
        if subject.H is None:
            return None
        word = _word_with_syndrome(subject, syndrome)
        if word is None:
            return "no word has this syndrome."
        reception = Reception(subject, word)
        if reception.giving_up(None).outcome == "right":
            return None
        return f"it is correctable, by the leader {subject.text(reception.lightest[0])}."
    if len(leader) != subject.n:
        return wrong_length(subject, leader, subject.n, "a leader")
    actual = subject.syndrome(leader)
    if subject.H is not None and not np.array_equal(actual, syndrome):
        return f"{subject.text(leader)} has the syndrome {subject.text(actual)}."
    reception = Reception(subject, leader)
    if fault := _too_heavy(reception):
        return fault
    if subject.convention.ties == "bunched" and not reception.is_among(leader, reception.allowed):
        rival = reception.allowed[0]
        return (
            f"{subject.text(leader)} has least weight, but spans {span(leader)} positions. The "
            f"bunching rule takes {subject.text(rival)}, which spans {span(rival)}."
        )
    return None


def _table_slips(subject: Linear, table: list[tuple[Digits, Digits | None]]) -> Iterator[str]:
    pairs = [(syndrome, leader) for syndrome, leader in table if leader is not None]
    if not pairs or any(len(leader) != subject.n for _, leader in pairs):
        return
    if all(np.array_equal(subject.syndrome(leader), syndrome) for syndrome, leader in pairs):
        if any(_too_heavy(Reception(subject, leader)) for _, leader in pairs):
            yield slips.TOO_HEAVY
    elif subject.H is not None:
        each = [list(slips.matching(s, slipped_syndromes(subject, leader))) for s, leader in pairs]
        yield from (slip for slip in each[0] if all(slip in others for others in each))
        singles = [(s, np.flatnonzero(leader)) for s, leader in pairs if leader.any()]
        if (
            subject.q == 2
            and singles
            and all((at + 1).tolist() == [int(subject.text(s) or "0", 2)] for s, at in singles)
        ):
            yield slips.TABLE_BY_POSITION


def _one_from_each_coset(subject: Linear, words: list[Digits]) -> list[str]:
    """What keeps these words from standing for every coset once."""
    faults, first_in = [], dict[bytes, Digits]()
    for word in words:
        if len(word) != subject.n:
            faults.append(wrong_length(subject, word, subject.n, "a word"))
            continue
        coset = subject.syndrome(word).tobytes()
        if coset in first_in:
            difference = subject.text(subject.arithmetic.subtract(word, first_in[coset]))
            faults.append(
                f"{subject.text(first_in[coset])} and {subject.text(word)} stand for the same "
                f"coset: they differ by the codeword {difference}."
            )
        first_in.setdefault(coset, word)
    if absent := coset_count(subject.structure) - len(first_in):
        named = list(
            islice(_unlisted_leaders(subject, set(first_in)), min(absent, _MOST_MISSING_NAMED))
        )
        more = f", and {count_text(absent - len(named))} more" if absent > len(named) else ""
        noun = "coset" if len(named) == 1 else "cosets"
        faults.append(f"Missing: the {noun} of {subject.some(named)}{more}.")
    return faults


def _unlisted_leaders(subject: Linear, listed: set[bytes]) -> Iterator[Digits]:
    for weight in range(subject.n + 1):
        for block in words_of_weight(subject.arithmetic, subject.n, weight):
            for word, syndrome in zip(block, subject.syndrome(block), strict=True):
                if syndrome.tobytes() not in listed:
                    listed.add(syndrome.tobytes())
                    yield word


def _heavy_leaders(subject: Linear, leaders: list[Digits]) -> list[str]:
    fitting = (leader for leader in leaders if len(leader) == subject.n)
    return list(filter(None, (_too_heavy(Reception(subject, leader)) for leader in fitting)))


def _valid_leaders(subject: Linear) -> list[Digits] | None:
    if coset_count(subject.structure) > _MOST_EXPECTED:
        return None
    return list(np.asarray(subject.code.coset_leaders()))


def coset_leaders(subject: Linear, value: object) -> Finding:
    printed = values.answers(subject, value)
    heavy = _heavy_leaders(subject, printed)
    others = _one_from_each_coset(subject, printed)
    if faults := heavy + others:
        valid = _valid_leaders(subject)
        return wrong(
            valid and subject.texts(valid),
            "\n".join(faults),
            [slips.TOO_HEAVY] * (bool(heavy) and not others),
        )
    return right(subject.texts(printed))


def _rows(subject: Linear, value: object) -> list[list[Digits]]:
    if isinstance(value, str):
        value = [line for line in value.splitlines() if any(map(str.isdigit, line))]
    return [values.answers(subject, row) for row in values.items(value, "lists of words")]


def _valid_array(subject: Linear) -> list[list[str]] | None:
    if subject.q**subject.n > 4 * _MOST_EXPECTED:
        return None
    return [subject.texts(np.asarray(row)) for row in subject.code.standard_array()]


def _coset_faults(subject: Linear, row: list[Digits], name: str) -> list[str]:
    """What keeps a list from being one whole coset."""
    if bad := [word for word in row if len(word) != subject.n]:
        return [f"{name}: {wrong_length(subject, bad[0], subject.n, 'a word')}"]
    faults = []
    usual = _commonest(subject, row) if row else None
    for word in row:
        difference = subject.arithmetic.subtract(word, usual)
        if usual is not None and not subject.contains(difference):
            faults.append(
                f"{name}: {subject.text(word)} is not in the coset of {subject.text(usual)}, as "
                f"their difference {subject.text(difference)} is no codeword."
            )
    count = len({word.tobytes() for word in row})
    if not count == len(row) == subject.size:
        repeats = " and repeats" if count < len(row) else ""
        faults.append(
            f"{name} has {counted(count, 'word')}{repeats}, but a coset has "
            f"{count_text(subject.size)}."
        )
    return faults


def _commonest(subject: Linear, row: list[Digits]) -> Digits:
    """A word from the coset that most of the row is in, so that the stray gets the blame."""
    _, first, counts = np.unique(
        subject.syndrome(np.array(row)), axis=0, return_index=True, return_counts=True
    )
    return row[int(first[counts == counts.max()].min())]


def cosets(subject: Linear, value: object) -> Finding:
    rows = _rows(subject, value)
    faults = [
        f
        for number, row in enumerate(rows, 1)
        for f in _coset_faults(subject, row, f"List {number}")
    ]
    whole = [row for row in rows if row and {len(word) for word in row} == {subject.n}]
    faults += _one_from_each_coset(subject, [_commonest(subject, row) for row in whole])
    return wrong(_valid_array(subject), "\n".join(faults)) if faults else right(None)


def standard_array(subject: Linear, value: object) -> Finding:
    top, *rows = _rows(subject, value) or [[]]
    faults = [
        f"Row 1: {why_no_codeword(subject, word)}" for word in top if not subject.contains(word)
    ]
    faults = faults or _coset_faults(subject, top, "Row 1")
    if faults:
        return wrong(
            _valid_array(subject),
            "\n".join(["The top row must be the code.", *faults]),
            list_slips(subject, top),
        )
    zero = next(index for index, word in enumerate(top) if not word.any())
    leaders = [top[zero]]
    for number, row in enumerate(rows, 2):
        if len(row) != len(top) or any(len(word) != subject.n for word in row):
            faults += _coset_faults(subject, row, f"Row {number}")
            continue
        leaders.append(row[zero])
        for column, (word, codeword) in enumerate(zip(row, top, strict=True), 1):
            total = subject.arithmetic.add(row[zero], codeword)
            if not np.array_equal(word, total):
                terms = subject.some([row[zero], codeword], " + ")
                faults.append(
                    f"Row {number}, column {column}: {terms} is {subject.text(total)}, not "
                    f"{subject.text(word)}."
                )
    heavy = _heavy_leaders(subject, leaders)
    others = _one_from_each_coset(subject, leaders)
    if faults := faults + heavy + others:
        return wrong(
            _valid_array(subject),
            "\n".join(faults),
            [slips.TOO_HEAVY] * (bool(heavy) and not others),
        )
    return right(None)
