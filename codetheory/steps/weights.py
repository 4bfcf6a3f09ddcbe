"""The minimum distance, by a lightest codeword and by the columns of H."""

import numpy as np

from codetheory.codes.linear import LinearCode, as_code
from codetheory.display import Inline, Step
from codetheory.display.mathematics import math
from codetheory.notation.typeset import counted, named, numbered
from codetheory.steps.encoding import codeword_table
from codetheory.steps.working import Working, equals, sum_of_check_lines, support

_MOST_CODEWORDS_LISTED = 16


def minimum_distance(code: LinearCode) -> Working[int]:
    """A lightest codeword, and the columns of H that it shows to sum to zero."""
    as_code(code)
    d, typesetter = code.minimum_distance(), code._typesetter
    lightest, letter = np.asarray(code.lightest_codeword()), code.convention.symbols.codeword
    listing = (
        [codeword_table(code, code._codewords())] if code.size <= _MOST_CODEWORDS_LISTED else []
    )
    picked, line = support(lightest), typesetter.position_line
    steps = [
        Step("In a linear code it is the least weight of a nonzero codeword.", *listing),
        Step(
            ["A lightest one is ", equals(letter, typesetter.word(lightest)), f", of weight {d}."]
        ),
    ]
    if code.k < code.n:
        if d == 1:
            relation = " is zero"
        else:
            relation = " are dependent" if (lightest > 1).any() else " sum to zero"
        sentence: Inline = [
            f"Its syndrome is zero: {numbered(line, picked)} of ",
            math("H"),
            relation,
            ".",
        ]
        working = [sum_of_check_lines(code, lightest, typesetter.syndrome(letter))] if d > 1 else []
        steps.append(
            Step([sentence, _no_fewer(code, d)], named("H", code._shown_H(picked)), *working)
        )
    powers = f" The code detects {counted(d - 1, 'error')} and corrects {(d - 1) // 2}."
    return Working(
        d, "Find the minimum distance.", [*steps, Step(["So ", math(f"d = {d}"), ".", powers])]
    )


def _no_fewer(code: LinearCode, d: int) -> Inline:
    line = code._typesetter.position_line
    alike = "equal" if code.field.order == 2 else "proportional"
    if d == 1:
        return ""
    if d == 2:
        return f" No fewer do, since no {line} is zero."
    if d == 3:
        return f" No fewer do, since no {line} is zero and no two are {alike}."
    return " No fewer do, or there would be a lighter codeword."
