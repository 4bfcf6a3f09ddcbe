"""A chain of equalities between matrices, checked for all sizes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import galois

from codetheory.codes.arguments import seconds
from codetheory.display import Block, Formula, Inline, Math, Matrix, Paragraph, Strong, Table
from codetheory.display.mathematics import WIDE_SPACE, digit_matrix, math
from codetheory.display.text import inline_text
from codetheory.fields import Digits, wrap
from codetheory.notation.typeset import numbered
from codetheory.proofs.matrices.evaluation import Plain
from codetheory.proofs.matrices.judging import Finding, Judge
from codetheory.proofs.matrices.laws import CANCELLING
from codetheory.proofs.matrices.problem import Problem, read_problem
from codetheory.proofs.matrices.writing import write, write_name, write_shape
from codetheory.proofs.verdicts import Strength, Verdict, badge, read_name, series

TIME_LIMIT = 10.0
_WEAKEST_FIRST: tuple[Strength, ...] = ("refuted", "undecided", "checked", "proved")
_DOUBTS = {
    "contradictory": "The hypotheses are contradictory: no matrices satisfy them all. Anything "
    "would follow from them, so nothing is proved.",
    "unknown": "The hypotheses may be contradictory: no matrices were found that satisfy them "
    "all. Anything would follow from a contradiction, so nothing is proved.",
}


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Calculation(Verdict[dict[str, galois.FieldArray]]):
    """`step` is the first refuted step or, failing that, the first unproved one."""

    step: int | None = None
    _working: Sequence[Block] = ()


def calculation(
    steps: Sequence[str],
    *,
    let: Mapping[str, str],
    given: Sequence[str] = (),
    name: str = "",
    time_limit: float = TIME_LIMIT,
) -> Calculation:
    """Check that each step equals the one before, over GF(2), for matrices of all sizes.

    `let` gives each matrix its shape, and `given` lists the hypotheses. The searches for a
    proof and for a counterexample get about `time_limit` seconds a step.

    >>> calculation(["H (c + e)^T", "H c^T + H e^T", "H e^T"],
    ...             let={"H": "r x n", "c": "1 x n", "e": "1 x n"}, given=["H c^T = 0"]).strength
    'proved'
    >>> wrong = calculation(["A B", "B A"], let={"A": "n x n", "B": "n x n"})
    >>> wrong.strength, wrong.step, wrong.counterexample["A"].shape
    ('refuted', 2, (2, 2))
    """
    name, problem = read_name(name), read_problem(steps, let, given)
    judge = Judge(problem, min(seconds(time_limit, "time_limit"), 1e6))
    doubt = _DOUBTS.get(judge.consistency())
    findings: dict[int, Finding] = {}
    for index in range(1, 1 if doubt else len(problem.steps)):
        findings[index] = judge.step(index)
        if findings[index].strength == "refuted":
            break

    present = {finding.strength for finding in findings.values()}
    strength: Strength = "undecided" if doubt else min(present, key=_WEAKEST_FIRST.index)
    unproved = [index for index, finding in findings.items() if finding.strength != "proved"]
    bad = unproved[-1] if strength == "refuted" else min(unproved, default=None)
    reason = doubt or _reason(problem, strength, findings)
    lines = _lines(problem, findings)
    table = Table((), [[str(number), *line] for number, line in enumerate(lines, 1)])
    shown: list[Block] = [Paragraph(Strong(name))] if name else []
    shown += [*_setting(problem), table, Paragraph(badge(strength), " ", reason)]
    counterexample = None
    if bad is not None and (found := findings[bad].counterexample):
        counterexample = {key: wrap(found.matrices[key], galois.GF2) for key in problem.declared}
        shown += _evidence(problem, bad, found)
    return Calculation(
        name=name,
        strength=strength,
        reason=inline_text(reason),
        step=None if bad is None else bad + 1,
        counterexample=counterexample,
        _shown=shown,
        _working=[Table((), lines)],
    )


def _reason(problem: Problem, strength: Strength, findings: Mapping[int, Finding]) -> Inline:
    if strength == "proved":
        sizes = [size for shape in problem.declared.values() for size in shape]
        fixed = sizes and all(size.is_number for size in sizes)
        scope = "all matrices of the stated sizes" if fixed else "matrices of all sizes"
        return f"Every step holds over GF(2), for {scope}."
    if strength == "refuted":
        index = max(findings)
        before, after = (write(line) for line in problem.written_steps[index - 1 : index + 1])
        matrices = "matrices that satisfy the hypotheses" if problem.given else "matrices"
        opening = f"Step {index + 1} is false: there are {matrices} for which "
        return [opening, before + math(" ≠ ") + after, "."]
    chosen = [index for index, finding in findings.items() if finding.strength == strength]
    steps = numbered("step", chosen)
    if strength == "undecided":
        return f"Neither a proof nor a counterexample was found for {steps} within the limits."
    bound = min(findings[index].checked_to or 0 for index in chosen)
    return (
        f"No proof for all sizes was found for {steps}, but there is no counterexample in which "
        f"every size letter is at most {bound}."
    )


def _hypothesis(problem: Problem, index: int) -> Math:
    return math(" = ").join(map(write, problem.written_given[index]))


def _setting(problem: Problem) -> list[Block]:
    alike: dict[Math, list[Inline]] = {}
    for name, shape in problem.declared.items():
        alike.setdefault(write_shape(shape), []).append(write_name(name))
    sentences: list[Inline] = []
    for shape_text, names in alike.items():
        sentences += [
            "; " if sentences else "",
            series(names),
            " is " if len(names) == 1 else " are ",
        ]
        sentences.append(shape_text)
    sentences = ["Here ", sentences, ". "] if sentences else []
    if problem.given:
        hypotheses = [_hypothesis(problem, index) for index in range(len(problem.given))]
        sentences += ["Suppose that ", series(hypotheses), ". "]
    if problem.lined_up:
        sentences.append("Each I and 0 is given the size that makes the blocks line up.")
    return [Paragraph(sentences)] if sentences else []


def _lines(problem: Problem, findings: Mapping[int, Finding]) -> list[list[Inline]]:
    rows: list[list[Inline]] = []
    for index, line in enumerate(problem.written_steps):
        finding = findings.get(index)
        why: Inline = "not examined" if index else ""
        if finding and finding.strength == "proved":
            used = [_hypothesis(problem, number) for number in finding.hypotheses]
            laws: list[Inline] = [math(law) if law == CANCELLING else law for law in finding.laws]
            why = ["by ", series([*used, *laws])]
        elif finding:
            why = badge(
                finding.strength, f" up to size {finding.checked_to}" * bool(finding.checked_to)
            )
        rows.append([math("= ") + write(line) if index else write(line), why])
    return rows


def _evidence(problem: Problem, index: int, found: Plain) -> list[Block]:
    matrices = [(write_name(name), found.matrices[name]) for name in problem.declared]
    sides = [
        (write(problem.written_steps[at]), found.value(problem.steps[at]))
        for at in (index - 1, index)
    ]
    taken = [Paragraph("For example, take"), *_side_by_side(matrices)] if matrices else []
    return [*taken, Paragraph("Then the two sides differ:"), *_side_by_side(sides)]


def _side_by_side(values: Sequence[tuple[Math, Digits]]) -> list[Block]:
    lines: list[list[Math | Matrix]] = []
    room = 0
    for label, digits in values:
        width = len(label.text) + 2 * digits.shape[1] + 9
        if width > room:
            lines.append([])
            room = 72
        lines[-1] += [WIDE_SPACE, label + math(" = "), digit_matrix(digits)]
        room -= width
    return [Formula(*line[1:]) for line in lines]
