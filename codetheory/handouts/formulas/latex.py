"""Trees as LaTeX that needs no macro of the notebook's."""

from codetheory.display.latex import escape
from codetheory.handouts.formulas.tree import Grid, Group, Node, Nodes, Styled, Words


def to_latex(nodes: Nodes) -> str:
    return "".join(map(_node, nodes))


def _node(node: Node) -> str:
    match node:
        case str():
            return node + " " * node[1:].isalpha()
        case Group():
            return f"{{{to_latex(node.body)}}}"
        case Words():
            return rf"\text{node.font}{{{escape(node.text)}}}"
        case Grid():
            return _grid(node)
        case Styled():
            return f"{{{_styled(node)}}}"


def _styled(node: Styled) -> str:
    body = to_latex(node.body)
    match node.effect:
        case "colour":
            return rf"\color[HTML]{{{node.value[1:].upper()}}}{body}"
        case "shade":
            return rf"\colorbox[HTML]{{{node.value[1:].upper()}}}{{${body}$}}"
        case "size":
            return rf"\{node.value}style {body}"
        case "space":
            return rf"\hspace{{{node.value}em}}"
        case "bold":
            return rf"\mathbf{{{body}}}"
    return rf"\{node.effect}{{{body}}}"


def _grid(grid: Grid) -> str:
    # An array, since pmatrix has no bar and fails beyond ten columns.
    style = {"array": "", "small": r"\scriptstyle ", "lines": r"\displaystyle "}[grid.kind]
    gap = "@{}" if grid.kind == "lines" else r"@{\,}" if len(grid.alignments) > 20 else ""
    columns = "".join(
        ("|" if at in grid.bars else gap) + letter
        for at, letter in enumerate([*grid.alignments, ""])
    )
    lines = [
        r"\hline " * (at in grid.rules) + " & ".join(style + to_latex(cell) for cell in row)
        for at, row in enumerate(grid.rows)
    ]
    lines += [r"\hline"] * (len(lines) in grid.rules)
    # \relax keeps a row that starts with [ from being read as a length.
    lines = [r"\relax" * line.startswith(("[", "*")) + line for line in lines]
    body = (r" \\[0.5ex] " if grid.kind == "lines" else r" \\ ").join(lines)
    return rf"\begin{{array}}{{{columns}}} {body} \end{{array}}"
