"""Random messages, sent through a channel and decoded."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt
from statistics import NormalDist

import numpy as np

from codetheory.codes.arguments import whole_number
from codetheory.codes.channels.decimals import decimal
from codetheory.codes.channels.models import Channel, Erasure, as_channel
from codetheory.codes.decoder import UNCORRECTABLE
from codetheory.codes.erasures import fill_many
from codetheory.codes.linear import LinearCode, as_code
from codetheory.codes.probabilities import probability
from codetheory.display import Block, Displayable, Inline, Paragraph, Table
from codetheory.errors import InputError
from codetheory.fields import Digits
from codetheory.notation.typeset import counted
from codetheory.work import progress, require_within

_BLOCK_SYMBOLS = 2**17
_STEPS_A_SYMBOL = 64  # what sending and decoding cost, against visiting one word


@dataclass(frozen=True, repr=False)
class Simulation(Displayable):
    """Of `trials` words, `miscorrected` came out as another codeword and `gave_up` as none."""

    trials: int
    miscorrected: int
    gave_up: int
    confidence: float
    _setting: Inline

    @property
    def errors(self) -> int:
        """The words that did not come back as they were sent."""
        return self.miscorrected + self.gave_up

    @property
    def error_rate(self) -> float:
        return self.errors / self.trials

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's confidence interval for the chance of an error. It is never a single point."""
        z = -NormalDist().inv_cdf((1 - self.confidence) / 2)
        centre = self.errors + z**2 / 2
        spread = z * sqrt(self.errors * (1 - self.error_rate) + z**2 / 4)
        low, high = ((centre + side * spread) / (self.trials + z**2) for side in (-1, 1))
        return low if self.errors else 0.0, high if self.errors < self.trials else 1.0

    def _blocks_(self) -> Sequence[Block]:
        counts = {
            "decoded rightly": self.trials - self.errors,
            "decoded wrongly": self.miscorrected,
            "given up": self.gave_up,
        }
        low, high = map(decimal, self.interval)
        return [
            Table([], [[name, f"{count:,}"] for name, count in counts.items()], self._setting),
            Paragraph(
                ["The word error rate is ", decimal(self.error_rate), ", with a "],
                [
                    f"{100 * self.confidence:.10g}% confidence interval from ",
                    low,
                    " to ",
                    high,
                    ".",
                ],
            ),
        ]


def simulate(
    code: LinearCode,
    channel: Channel,
    *,
    trials: int = 10_000,
    radius: int | None = None,
    confidence: float = 0.95,
) -> Simulation:
    """Count the errors when random messages go through the channel and then `decode`.

    `radius` is that of `decode`. On an erasure channel `decode_erasures` does the decoding.

    >>> from codetheory import channels, families
    >>> simulate(families.hamming(3), channels.Burst(2), trials=100).miscorrected
    100
    """
    code, channel = as_code(code), as_channel(channel)
    trials = whole_number(trials, "the number of trials", 1)
    if not 0 < float(probability(confidence, "the confidence")) < 1:
        raise InputError(f"Expected the confidence to lie between 0 and 1, not {confidence}.")
    require_within(
        "search", _STEPS_A_SYMBOL * trials * code.n, "This simulation", "ask for fewer trials"
    )
    if radius is not None and isinstance(channel, Erasure):
        raise InputError("A radius counts errors, and an erasure channel makes none. Leave it out.")
    radius = code._radius(radius)
    structure, block = code._structure, max(1, _BLOCK_SYMBOLS // code.n)
    miscorrected = gave_up = 0
    with progress("Simulating", trials) as advance:
        for start in range(0, trials, block):
            shape = min(block, trials - start), code.k
            messages = structure.arithmetic.digits(channel._random.integers(0, structure.q, shape))
            sent = structure.encode(messages)
            decoded, ok = receive(code, *channel._damage(structure.arithmetic, sent), radius)
            miscorrected += int(np.count_nonzero(ok & (decoded != sent).any(axis=1)))
            gave_up += int(np.count_nonzero(~ok))
            advance(len(sent))
    decoding = "decoded completely" if radius is None else f"decoded within the radius {radius}"
    setting: Inline = [
        f"{counted(trials, 'word')} of the ",
        code._typesetter.label(code.n, code.k),
        f" {code._kind}, through ",
        channel._description(),
        ":" if isinstance(channel, Erasure) else f", {decoding}:",
    ]
    return Simulation(trials, miscorrected, gave_up, float(confidence), setting)


def receive(
    code: LinearCode, words: Digits, erased: Digits | None, radius: int | None
) -> tuple[Digits, Digits]:
    """The decoded words, and which of them are codewords that the decoder stands by."""
    if erased is not None:
        return fill_many(code._structure, words, erased)
    codewords, _, outcomes = code._decoder.decode(words, radius)
    return codewords, outcomes != UNCORRECTABLE
