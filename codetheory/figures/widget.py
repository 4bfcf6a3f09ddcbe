"""The explorer: a received word to click on."""

from functools import partial
from typing import Any

import galois
import ipywidgets
import numpy as np

from codetheory.codes.decodings import Decoding
from codetheory.codes.linear import LinearCode, as_code
from codetheory.display import Document, Paragraph
from codetheory.display.blocks import TONE_COLOURS
from codetheory.errors import InputError, TooLargeError
from codetheory.fields import Digits, wrap
from codetheory.figures.outcome import Outcome
from codetheory.notation.reading import read_word

_LONGEST = 64


class Explorer(ipywidgets.VBox):  # type: ignore[misc]
    """One button for each symbol of the received word, above what the decoder makes of it."""

    def __init__(
        self, code: LinearCode, sent: Digits, received: Digits, radius: int | None
    ) -> None:
        self._code, self._sent, self._radius = code, sent, radius
        self._outcome = self._outcome_of(received)
        size = ipywidgets.Layout(width="38px", height="38px", padding="0")
        self._buttons = [
            ipywidgets.Button(layout=size, tooltip=f"position {position + 1}")
            for position in range(code.n)
        ]
        for position, button in enumerate(self._buttons):
            button.on_click(partial(self._change, position))
        reset = ipywidgets.Button(description="Reset", layout={"width": "70px", "height": "38px"})
        reset.on_click(lambda _: self._receive(sent))
        self._panel = ipywidgets.HTMLMath()
        self._panel.add_class("jp-RenderedHTMLCommon")  # so that it is set like any other output
        noun = "bit" if code.field.order == 2 else "symbol"
        super().__init__(
            [
                ipywidgets.Label(f"Click a {noun} of the received word to change it:"),
                ipywidgets.Box([*self._buttons, reset], layout={"flex_flow": "row wrap"}),
                self._panel,
            ]
        )
        self._refresh()

    @property
    def received(self) -> galois.FieldArray:
        """The word as it stands."""
        return wrap(np.asarray(self.result.received), self._code.field)

    @property
    def result(self) -> Decoding:
        """What `decode` makes of it."""
        return self._outcome.decoding

    def _outcome_of(self, received: Digits) -> Outcome:
        return Outcome(self._code, self._sent, self._code.decode(received, radius=self._radius))

    def _change(self, position: int, _button: object) -> None:
        received = np.array(self.received)
        received[position] = (int(received[position]) + 1) % self._code.field.order
        self._receive(received)

    def _receive(self, received: Digits) -> None:
        try:
            self._outcome = self._outcome_of(received)
        except TooLargeError as error:  # raised in a callback, it would go unseen
            self._panel.value = Document(Paragraph(str(error)))._repr_html_()
        else:
            self._refresh()

    def _refresh(self) -> None:
        damaged = self._outcome.damaged
        for position, symbol in enumerate(self.received.tolist()):
            button, is_wrong = self._buttons[position], position in damaged
            button.description = str(symbol)
            button.style.button_color = TONE_COLOURS["bad"] if is_wrong else None
            button.style.text_color = "white" if is_wrong else None
            button.style.font_weight = "bold" if is_wrong else None
            button.style.font_size = "16px"
        self._panel.value = self._outcome._repr_html_()

    def __repr__(self) -> str:
        return repr(self._outcome)

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        """The live view, and a still for wherever there is no kernel."""
        return {
            **super()._repr_mimebundle_(**options),
            "text/plain": repr(self),
            "text/html": self._outcome._repr_html_(),
            "text/latex": self._outcome._repr_latex_(),
        }


def explorer(
    code: LinearCode, message: object = None, *, received: object = None, radius: int | None = None
) -> Explorer:
    """Click the bits of a received word, and watch the syndrome and the decoded message change.

    The `message` that is sent is 1010… unless one is given. The word starts as `received`, or
    undamaged. `radius` is that of `decode`.

    >>> from codetheory import families
    >>> explorer(families.hamming(3), "0000", received="1100000").result.message.tolist()
    [1, 1, 1, 0]
    """
    code = as_code(code)
    if code.n > _LONGEST:
        raise InputError(f"The explorer has room for {_LONGEST} symbols, but n is {code.n}.")
    if message is None:
        message = (np.arange(code.k) + 1) % 2
    sent = code._structure.encode(read_word(message, code.field, code.k, "the message"))
    return Explorer(code, sent, sent if received is None else code._read(received), radius)
