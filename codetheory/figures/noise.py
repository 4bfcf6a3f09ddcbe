"""A text or a picture sent through a channel twice: as it is, and under a code."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING

import numpy as np

from codetheory.codes.bounds.numbers import logarithm
from codetheory.codes.channels.models import Channel, as_channel
from codetheory.codes.channels.simulation import receive
from codetheory.codes.enumeration import numbers_of, words_numbered
from codetheory.codes.linear import LinearCode, as_code
from codetheory.display import Block, Code, Displayable, Inline, Paragraph, Strong
from codetheory.errors import InputError
from codetheory.fields import Digits
from codetheory.notation.sizes import excerpt
from codetheory.work import require_within

if TYPE_CHECKING:
    from codetheory.figures.picture import Picture

_LOST = -1
_LINE, _LARGEST_SIDE = 72, 160


@dataclass(frozen=True, repr=False)
class NoisyText(Displayable):
    """What was `sent`, and how it arrived `uncoded` and `coded`. "?" is an unreadable character."""

    sent: str
    uncoded: str
    coded: str
    _wrong: tuple[int, int]
    _channel: Inline
    _code: Inline

    def _blocks_(self) -> Sequence[Block]:
        def lines(text: str) -> Code:
            return Code("\n".join(text[at : at + _LINE] for at in range(0, len(text), _LINE)))

        uncoded, coded = (
            f", {count:,} of {len(self.sent):,} characters wrong:" for count in self._wrong
        )
        return [
            Paragraph(Strong("Sent"), " through ", self._channel, ":"),
            lines(self.sent),
            Paragraph(Strong("Without a code"), uncoded),
            lines(self.uncoded),
            Paragraph(Strong("With the code"), " ", self._code, coded),
            lines(self.coded),
        ]


def noisy_text(code: LinearCode, channel: Channel, text: str) -> NoisyText:
    """Send the text's UTF-8 bytes with and without the code.

    >>> from codetheory import channels, families
    >>> noisy_text(families.golay(), channels.Burst(3), "Three errors a word").coded
    'Three errors a word'
    """
    code, channel = as_code(code), as_channel(channel)
    if not isinstance(text, str) or not text:
        raise InputError(f"Expected some text to send, not {excerpt(text)}.")
    pieces = [character.encode(errors="replace") for character in text]
    sent = np.frombuffer(b"".join(pieces), np.uint8)
    texts, wrong = [], []
    for arrived in _both_ways(code, channel, sent, 256):
        spans = np.split(
            np.arange(len(sent)), np.cumsum([len(piece) for piece in pieces[:-1]], dtype=int)
        )
        intact = [np.array_equal(arrived[span], sent[span]) for span in spans]
        characters = (
            character if whole else _readable(arrived[span])
            for character, whole, span in zip(text, intact, spans, strict=True)
        )
        texts.append("".join(characters))
        wrong.append(intact.count(False))
    label = code._typesetter.label(code.n, code.k)
    return NoisyText(text, texts[0], texts[1], (wrong[0], wrong[1]), channel._description(), label)


def _readable(values: Digits) -> str:
    return chr(values[0]) if len(values) == 1 and 32 <= values[0] < 127 else "?"


def noisy_picture(code: LinearCode, channel: Channel, picture: object = None) -> "Picture":
    """Send a picture with and without the code. A lost pixel is grey.

    `picture` is a 2-D array of 0 and 1 or of greys up to 255, or an image file, which is made grey
    and at most 160 pixels across. Without one, a face is sent.

    >>> from codetheory import channels, families
    >>> noisy_picture(families.hamming(3), channels.Symmetric(0.05, seed=1))
    [Picture: a picture as sent, without a code, and with the (7, 4) Hamming code]
    """
    from codetheory.figures.picture import Picture, name_of

    code, channel, sent = as_code(code), as_channel(channel), _pixels(picture)
    levels = 2 if sent.max() <= 1 else 256
    arrivals = [
        each.reshape(sent.shape) for each in _both_ways(code, channel, sent.ravel(), levels)
    ]
    height = 2.1 * float(np.clip(sent.shape[0] / sent.shape[1], 0.3, 1.5)) + 0.55
    figure = Picture(
        f"a picture as sent, without a code, and with the {name_of(code)}", 6.6, height
    )
    titles = ["sent", "without a code", name_of(code)]
    for index, (title, pixels) in enumerate(zip(titles, [sent, *arrivals], strict=True)):
        axes = figure.add_subplot(1, 3, index + 1, xticks=[], yticks=[])
        greys = np.where(pixels == _LOST, 0.5, pixels / (levels - 1))
        axes.imshow(greys, cmap="gray", vmin=0, vmax=1, interpolation="nearest")
        axes.set_title(title, fontsize=10 if len(title) < 26 else 8)
        wrong = f"{np.count_nonzero(pixels != sent):,} wrong" if index else f"{sent.size:,} pixels"
        axes.set_xlabel(wrong)
    return figure


def _both_ways(code: LinearCode, channel: Channel, values: Digits, levels: int) -> list[Digits]:
    """Numbers below `levels` as they arrive without the code and with it, or else `_LOST`.

    Where the decoder gives up, the message is read from the word as it came.
    """
    structure, q = code._structure, code.field.order
    if not code.k:
        raise InputError("The zero code carries no message, so nothing can be sent with it.")
    width = logarithm(levels - 1, q) + 1
    size = 8 * len(values) * width * code.n // code.k
    require_within("listing", size, "Sending all this", "send less")
    symbols = structure.arithmetic.digits(words_numbered(values.astype(int), q, width)).ravel()

    def in_rows(length: int) -> Digits:
        return np.pad(symbols, (0, -len(symbols) % length)).reshape(-1, length)

    def numbers(rows: Digits, lost: Digits | None) -> Digits:
        found = numbers_of(rows.ravel()[: len(symbols)].reshape(-1, width), q) % levels
        if lost is not None:
            found[lost.ravel()[: len(symbols)].reshape(-1, width).any(axis=1)] = _LOST
        return found

    uncoded = numbers(*channel._damage(structure.arithmetic, in_rows(code.n)))
    received, erased = channel._damage(structure.arithmetic, structure.encode(in_rows(code.k)))
    decoded, ok = receive(code, received, erased, code._default_radius)
    messages = structure.unencode(np.where(ok[:, None], decoded, received))
    if erased is None:
        return [uncoded, numbers(messages, None)]
    exposed = (
        np.ones_like(messages, bool) if structure.copied is None else erased[:, structure.copied]
    )
    return [uncoded, numbers(messages, exposed & ~ok[:, None])]


def _pixels(picture: object) -> Digits:
    if picture is None:
        return _face()
    if isinstance(picture, str | PathLike):
        return _from_file(picture)
    try:
        pixels = np.asarray(picture)
    except ValueError:
        pixels = np.empty(0)
    is_grid = pixels.ndim == 2 and pixels.size and pixels.dtype.kind in "biuf"
    if not is_grid or not np.isin(pixels, np.arange(256)).all():
        raise InputError(
            "Expected an image file, or a 2-D array of whole numbers from 0 to 255, as the "
            f"picture, not {excerpt(picture)}."
        )
    return pixels.astype(np.uint8)


def _from_file(path: "str | PathLike[str]") -> Digits:
    from PIL import Image

    try:
        with Image.open(path) as image:
            image.thumbnail((_LARGEST_SIDE, _LARGEST_SIDE))
            paper = Image.new("RGBA", image.size, "white")
            return np.asarray(Image.alpha_composite(paper, image.convert("RGBA")).convert("L"))
    except (OSError, ValueError, Image.DecompressionBombError) as error:
        raise InputError(f"The picture {excerpt(str(path))} cannot be read: {error}.") from None


def _face() -> Digits:
    y, x = np.ogrid[-1:1:96j, -1:1:96j]
    outline = abs(np.hypot(x, y) - 0.85) < 0.05
    eyes = np.hypot(abs(x) - 0.3, 0.7 * (y + 0.27)) < 0.1
    mouth = (abs(np.hypot(x, y) - 0.52) < 0.05) & (y > 0.2)
    return np.asarray(~(outline | eyes | mouth), np.uint8)
