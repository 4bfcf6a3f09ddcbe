"""Objects that show themselves through blocks."""

from collections.abc import Sequence

from codetheory.display.blocks import Block
from codetheory.display.html import to_html
from codetheory.display.latex import to_latex
from codetheory.display.text import to_text


class Displayable:
    """Define `_blocks_`, and get every rendering. A dataclass needs `repr=False`."""

    def _blocks_(self) -> Sequence[Block]:
        raise NotImplementedError

    def __repr__(self) -> str:
        return to_text(self._blocks_())

    def _repr_html_(self) -> str:
        return to_html(self._blocks_())

    def _repr_latex_(self) -> str:
        return to_latex(self._blocks_())


class Document(Displayable):
    """Blocks that are there only to be shown."""

    def __init__(self, *blocks: Block) -> None:
        self._blocks = blocks

    def _blocks_(self) -> Sequence[Block]:
        return self._blocks
