"""The figure that every picture is drawn on, and the marks that they share."""

import base64
import io
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from PIL import Image

from codetheory.codes.linear import LinearCode
from codetheory.display.blocks import TONE_COLOURS

# Colour only ever repeats what a shape, a dash or a word already says.
INK, FAINT, SHADE, BAD = "black", "#8c8c8c", "#d4d4d4", TONE_COLOURS["bad"]

_SCREEN_DPI, _SHARPNESS, _PALETTE = 96, 2, 64


class Picture(Figure):
    """A matplotlib figure that shows itself in a notebook. Keep it with `savefig`.

    pyplot does not know of it, so it shows once and need not be closed.
    """

    def __init__(self, description: str, width: float, height: float) -> None:
        super().__init__(figsize=(width, height), layout="constrained", facecolor="white")
        self._description = description

    def __repr__(self) -> str:
        return f"[Picture: {self._description}]"

    __str__ = __repr__

    def _repr_png_(self) -> bytes:
        drawn, packed, dpi = io.BytesIO(), io.BytesIO(), _SCREEN_DPI * _SHARPNESS
        self.savefig(drawn, format="png", dpi=dpi)
        # With a small palette the file is a third of the size, in every notebook that stores it.
        image = Image.open(drawn).convert("RGB").quantize(_PALETTE, Image.Quantize.MAXCOVERAGE)
        image.save(packed, format="png", optimize=True, dpi=(dpi, dpi))
        return packed.getvalue()

    def _repr_mimebundle_(self, **_options: object) -> tuple[dict[str, str], dict[str, Any]]:
        shown = {"width": round(self.get_figwidth() * _SCREEN_DPI), "alt": self._description}
        encoded = base64.b64encode(self._repr_png_()).decode()
        return {"image/png": encoded, "text/plain": repr(self)}, {"image/png": shown}


def drawing(description: str, width: float, height: float) -> tuple[Picture, Axes]:
    """A picture with no axes to be seen, on which a circle is round."""
    picture = Picture(description, width, height)
    axes = picture.add_subplot(aspect="equal")
    axes.set_axis_off()
    return picture, axes


def write(axes: Axes, place: Any, text: str, **style: Any) -> None:
    axes.text(place[0], place[1], text, **{"ha": "center", "va": "center_baseline", **style})


def name_of(code: LinearCode) -> str:
    over = f" over GF({code.field.order})" if code.field.order > 2 else ""
    return f"{code._typesetter.label(code.n, code.k).text} {code._kind}{over}"
