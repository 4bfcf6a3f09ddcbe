"""Long work: the limits that refuse it, and the progress bar that accompanies it."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal

from codetheory.errors import TooLargeError

_SECONDS_BEFORE_A_BAR = 3.0


@dataclass(slots=True)
class Limits:
    """How much work is attempted before `TooLargeError`. Assign to a field to raise it.

    listing: symbols in a list of words held in memory.
    cosets: entries in a table of coset leaders.
    search: steps of a search. A step is the work of weighing one binary word of up to 64 digits,
        and a core takes a few thousand million a second.
    """

    listing: int = 2**28
    cosets: int = 2**26
    search: int = 2**40


limits = Limits()


def count_text(count: int) -> str:
    """A count as people read it.

    >>> count_text(4096), count_text(2**64), count_text(3**40)
    ('4,096', '2^64', 'about 10^19')
    """
    if count < 10**7:
        return f"{count:,}"
    if count.bit_count() == 1:
        return f"2^{count.bit_length() - 1}"
    return f"{count:,}" if count < 10**12 else f"about 10^{round(math.log10(count))}"


class Deadline:
    """The moment `seconds` from now, or never."""

    def __init__(self, seconds: float | None) -> None:
        self.is_set = seconds is not None
        self._moment = time.monotonic() + (math.inf if seconds is None else seconds)

    @property
    def has_passed(self) -> bool:
        return time.monotonic() >= self._moment

    def check(self) -> None:
        if self.has_passed:
            raise OutOfTime


class OutOfTime(Exception):
    """A deadline has passed. Whoever set it catches this."""


def require_within(
    limit: Literal["listing", "cosets", "search"], size: int, task: str, instead: str
) -> None:
    """Refuse `task`, a phrase such as "Listing 2^64 codewords", if `size` is over the limit."""
    allowed = getattr(limits, limit)
    if size > allowed:
        unit = {"listing": "symbols", "cosets": "table entries", "search": "steps"}[limit]
        needed, most = count_text(size), count_text(int(allowed))
        if needed.startswith("about") and most.startswith("2^"):  # so that they can be compared
            needed = f"about 2^{math.ceil(math.log2(size))}"
        raise TooLargeError(
            f"{task} takes {needed} {unit}, and the limit is {most}. "
            f"Set ct.limits.{limit} higher to allow it, or {instead}."
        )


@contextmanager
def progress(task: str, total: float | None) -> Iterator[Callable[..., None]]:
    """Yield `advance(amount, note="")`. A bar appears only once the work has proved slow."""
    started = time.monotonic()
    done = 0.0
    bar: Any = None

    def advance(amount: float, note: str = "") -> None:
        nonlocal bar, done
        done += amount
        if bar is None:
            if time.monotonic() - started < _SECONDS_BEFORE_A_BAR:
                return
            from tqdm import tqdm

            bar = tqdm(
                desc=task,
                total=total,
                initial=done - amount,
                postfix=note,
                leave=False,
                unit="",
                unit_scale=total is None or total > 9_999,
                miniters=0,
            )
        bar.set_postfix_str(note, refresh=False)
        bar.update(amount)

    try:
        yield advance
    finally:
        if bar is not None:
            bar.close()
