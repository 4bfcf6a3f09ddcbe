"""From G to H, from H to G, and from equations to both."""

import galois
import numpy as np

from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.symbolic import variable_math
from codetheory.display import Formula, Inline, Math, Matrix, Step
from codetheory.display.mathematics import WIDE_SPACE, corners, math
from codetheory.fields import FieldLike
from codetheory.notation.convention import ConventionLike, is_turned
from codetheory.notation.typeset import named, numbered
from codetheory.steps.elimination import pivot_steps
from codetheory.steps.working import Working, equals


def parity_check(code: LinearCode) -> Working[galois.FieldArray]:
    """From G to H. The result is `code.H`.

    >>> parity_check(LinearCode(G="101 011")).result.tolist()
    [[1, 1, 1]]
    """
    as_code(code)
    return _conversion(_Side(code, "G"), _Side(code, "H"), code.H)


def generator(code: LinearCode) -> Working[galois.FieldArray]:
    """From H to G. The result is `code.G`."""
    as_code(code)
    return _conversion(_Side(code, "H"), _Side(code, "G"), code.G)


class _Side:
    """G or H, as the code has it and in systematic form. Each is the other of the dual."""

    def __init__(self, code: LinearCode, name: str) -> None:
        structure = code._structure
        self.code, self.name = code, name
        self.structure = structure if name == "G" else structure.dual()
        self.own = structure.G if name == "G" else structure.H
        self.turned = is_turned(code.convention, name)
        self.position_line = "row" if self.turned else "column"

    @property
    def is_systematic(self) -> bool:
        return np.array_equal(self.own, self.structure.systematic_G)

    def shown_own(self) -> Formula:
        return named(self.name, self.code._shown_G() if self.name == "G" else self.code._shown_H())

    def shown_systematic(self, block: Math) -> Formula:
        """G = (I | A) = the matrix, or with its identity marked where that is at neither end."""
        structure, typesetter = self.structure, self.code._typesetter
        name = math(self.name + ("" if self.is_systematic else "′") + " = ")
        if structure.message_end is None:
            marks = structure.information.tolist()
            return Formula(
                name, typesetter.matrix(structure.systematic_G, turned=self.turned, columns=marks)
            )
        first = structure.message_end == "first"
        blocks = typesetter.grid(
            [[math("I"), block] if first else [block, math("I")]], turned=self.turned
        )
        bar = structure.k if first else structure.n - structure.k
        matrix = typesetter.matrix(structure.systematic_G, turned=self.turned, bar=bar)
        return Formula(name, blocks, math(" = "), matrix)

    def shown_block(self) -> Matrix | Math:
        return self.code._typesetter.matrix(self.structure.parity, turned=self.turned)


def _conversion(
    source: _Side, target: _Side, result: galois.FieldArray
) -> Working[galois.FieldArray]:
    code, typesetter = source.code, source.code._typesetter
    task: Inline = ["Find ", math(target.name), " from ", math(source.name), "."]
    if code.k in (0, code.n):
        reason = "Every word is a codeword." if code.k else "The only codeword is zero."
        return Working(result, task, [Step(reason, target.shown_own())])
    steps = [] if source.is_systematic else _reduction(source)
    block = math(code.convention.symbols.block)
    needs_transpose = source.turned == target.turned
    needs_sign = code.field.characteristic != 2
    other = math("−" * needs_sign) + (typesetter.transposed(block) if needs_transpose else block)
    units = numbered(source.position_line, source.structure.information)
    steps.append(
        Step(
            [f"The identity fills {units}. Call the rest ", block, "."],
            source.shown_systematic(block),
        )
    )
    if needs_transpose or needs_sign:
        actions = ["transpose"] * needs_transpose + ["negate"] * needs_sign
        both = block + math(" = "), source.shown_block(), WIDE_SPACE + other + math(" = ")
        sentence: Inline = [f"{' and '.join(actions).capitalize()} ", block, "."]
        steps.append(Step(sentence, Formula(*both, target.shown_block())))
    line = target.position_line
    placing = [f" in {numbered(line, target.structure.redundancy)}, and the identity in the rest."]
    steps.append(Step(["Put ", other, placing], target.shown_systematic(other)))
    if not target.is_systematic:
        lines = "columns" if target.turned else "rows"
        own: Inline = [
            "The code's own ",
            math(target.name),
            f" has other {lines}, with the same span.",
        ]
        steps.append(Step(own, target.shown_own()))
    return Working(result, task, steps)


def _reduction(source: _Side) -> list[Step]:
    structure = source.structure
    operations = "column" if source.turned else "row"
    opening = Step(
        [
            f"Make an identity by {operations} operations on ",
            math(source.name),
            ", which keep the code.",
        ],
        source.shown_own(),
    )
    steps, _, pivots = pivot_steps(
        structure.arithmetic,
        source.code._typesetter,
        source.own,
        structure.information.tolist(),
        turned=source.turned,
    )
    spare = [Step(f"Drop each {operations} of zeros.")] if len(pivots) < len(source.own) else []
    return [opening, *steps, *spare]


def from_equations(
    equations: object,
    *,
    n: int | None = None,
    field: FieldLike = 2,
    convention: ConventionLike = None,
) -> Working[LinearCode]:
    """From parity equations to H and G. The result is the code."""
    code = LinearCode.from_equations(equations, n=n, field=field, convention=convention)
    typesetter = code._typesetter
    names = [variable_math(name) for name in code._digit_names]
    digits = math(", ").join(math("…") if at is None else names[at] for at in corners(code.n, 16))
    word = equals(code.convention.symbols.codeword, math("(") + digits + math(")"))
    check_line = "row" if code.convention.checks == "rows" else "column"
    units: Inline = [
        f"Set one message digit to 1 and the others to 0. Each such codeword is a "
        f"{typesetter.generator_line} of ",
        math("G"),
        ".",
    ]
    steps = [
        Step(
            ["Write the check digits of ", word, " in terms of the message digits."],
            *code.equations()._blocks_(),
        ),
        Step(units, named("G", code._shown_G())),
        Step(
            "Write each equation with zero on the right.", *code.equations(solved=False)._blocks_()
        ),
        Step(
            [f"The coefficients of each are a {check_line} of ", math("H"), "."],
            named("H", code._shown_H()),
        ),
    ]
    return Working(code, "Find the matrices of the parity equations.", steps)
