"""The syndrome table, built leader by leader."""

import numpy as np

from codetheory.codes.decoder import TIE, UNCORRECTABLE
from codetheory.codes.enumeration import count_of_weight, weights_of
from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.tables import SyndromeTable, ordered_leaders
from codetheory.display import Inline, Step, Table
from codetheory.display.mathematics import MOST_ROWS, corners, math
from codetheory.fields import Digits
from codetheory.notation.typeset import counted
from codetheory.steps.working import Working, word_list

_LONGEST_SEARCH_FOR_RIVALS = 20_000


def syndrome_table(code: LinearCode) -> Working[SyndromeTable]:
    """Take errors by weight, and keep each whose syndrome is new."""
    as_code(code)
    table, typesetter = code.syndrome_table(), code._typesetter
    leaders, outcomes = ordered_leaders(code._decoder)
    weights = weights_of(leaders)
    zero = typesetter.word(code._structure.syndrome(leaders[0]))
    steps = [Step(["The zero word leads the code itself, with the syndrome ", zero, "."])]
    for weight in range(1, int(weights.max()) + 1):
        chosen, left = weights == weight, int(np.count_nonzero(weights > weight))
        sentence: list[Inline] = [f"Errors of weight {weight}"]
        if weight == 1:
            multiples = "multiples of " if code.field.order > 2 else ""
            sentence += [f", whose syndromes are {multiples}the {typesetter.position_line}s of "]
            sentence += [math("H"), ","]
        sentence += [f" give {counted(int(chosen.sum()), 'new syndrome')}"]
        sentence += [f", which leaves {left:,}." if left else ", and the table is full."]
        if (outcomes[chosen] >= TIE).any():
            sentence += [" ", _tie_rule(code)]
        steps.append(Step(sentence, _new_leaders(code, leaders[chosen], outcomes[chosen])))
    steps.append(Step("Sort by syndrome.", *table._blocks_()))
    return Working(table, f"Find a lightest error for each of the {len(table):,} syndromes.", steps)


def _new_leaders(code: LinearCode, leaders: Digits, outcomes: Digits) -> Table:
    typesetter = code._typesetter
    header = ["leader", "syndrome", "ties with"][: 2 + bool((outcomes >= TIE).any())]

    def row(at: int | None) -> list[Inline]:
        if at is None:
            return [math("⋮"), math("⋮"), ""]
        refused = outcomes[at] == UNCORRECTABLE
        rivals = rivals_of(code, leaders[at]) if outcomes[at] >= TIE else leaders[:0]
        others = [rival for rival in rivals if refused or (rival != leaders[at]).any()]
        unlisted = "others" if outcomes[at] >= TIE else ""
        return [
            "none" if refused else typesetter.word(leaders[at]),
            typesetter.word(code._structure.syndrome(leaders[at])),
            word_list(typesetter, others, most=5) if others else unlisted,
        ]

    return Table(header, [row(at)[: len(header)] for at in corners(len(leaders), MOST_ROWS)])


def rivals_of(code: LinearCode, leader: Digits) -> Digits:
    """All the lightest words in a leader's coset, or none where finding them would take long."""
    weight = int(weights_of(leader))
    patterns = sum(count_of_weight(code.k, w, code.field.order) for w in range(weight + 1))
    if patterns > _LONGEST_SEARCH_FOR_RIVALS:
        return np.zeros((0, code.n), leader.dtype)
    return code._decoder.tied_errors(leader, weight)


def _tie_rule(code: LinearCode) -> str:
    rule = {
        "any": "In a tie any will do, and the one whose errors come first is taken",
        "bunched": "In a tie the one whose errors are closest together is taken",
        "refuse": "A tied coset gets no leader",
    }[code.convention.ties]
    return rule + (", unless a leader was chosen for it." if code._chosen_leaders else ".")


def tie_reason(code: LinearCode, leader: Digits) -> str:
    """Why this leader won, as the opening of a sentence that ends with it."""
    if code._structure.syndrome(leader).tobytes() in code._chosen_leaders:
        return "The leader chosen for this coset is"
    if code.convention.ties == "bunched":
        return "Take the first whose errors are closest together,"
    return "Take the one whose errors come first,"
