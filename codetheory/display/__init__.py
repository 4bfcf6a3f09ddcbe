"""A result is described once, as blocks, and rendered as text, HTML or LaTeX."""

from codetheory.display.blocks import (
    Block,
    Code,
    Formula,
    Inline,
    Math,
    Matrix,
    Paragraph,
    Step,
    Steps,
    Strong,
    Table,
)
from codetheory.display.displayable import Displayable, Document
from codetheory.display.html import to_html
from codetheory.display.latex import to_latex
from codetheory.display.text import to_text

__all__ = [
    "Block",
    "Code",
    "Displayable",
    "Document",
    "Formula",
    "Inline",
    "Math",
    "Matrix",
    "Paragraph",
    "Step",
    "Steps",
    "Strong",
    "Table",
    "to_html",
    "to_latex",
    "to_text",
]
