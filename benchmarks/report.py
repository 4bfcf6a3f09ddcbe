"""Timing, and the table of results."""

import time
from collections.abc import Callable
from typing import Any

from peers import Result


def timed(task: Callable[[], Any], repeats: int = 20) -> tuple[float, Any]:
    """The best of a few times, and the answer. A first run, which loads kernels, is left out."""
    answer, times = task(), []
    while len(times) < repeats and sum(times) < 2:
        del answer
        start = time.perf_counter()
        answer = task()
        times.append(time.perf_counter() - start)
    return min(times), answer


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


class Report:
    """Prints a Markdown table as the rows arrive, and remembers what went wrong."""

    def __init__(self) -> None:
        self.missed: list[str] = []
        self.disagreed: list[str] = []
        print("| Task | Ours | Peer | Ratio | Target | Met |\n|---|--:|--:|--:|---|---|")

    def row(
        self, task: str, ours: str, target: str, met: bool | None, peer: str = "", ratio: str = ""
    ) -> None:
        verdict = {True: "yes", False: "**no**", None: ""}[met]
        print(f"| {task} | {ours} | {peer} | {ratio} | {target} | {verdict} |", flush=True)
        if met is False:
            self.missed.append(task)

    def under(self, task: str, seconds: float, limit: float) -> None:
        self.row(task, duration(seconds), f"under {duration(limit)}", seconds < limit)

    def beside(
        self,
        task: str,
        ours: tuple[float, Any],
        peer: Result | None,
        *,
        times: float | None = None,
        under: float | None = None,
    ) -> None:
        """Ours should be `times` as fast as the peer, and take less than `under` seconds."""
        seconds, answer = ours
        targets: dict[str, bool | None] = {}
        if times:
            targets[f"{times:g}×"] = peer and peer.seconds >= times * seconds
        if under:
            targets[f"under {duration(under)}"] = seconds < under
        shown, ratio = "not installed", ""
        if peer:
            over = "over " if peer.answer is None else ""
            shown = f"{peer.peer} {over}{duration(peer.seconds)}"
            ratio = f"{over}{peer.seconds / seconds:,.{int(peer.seconds < 10 * seconds)}f}×"
            if peer.answer is not None:
                self.agree(f"{task}, beside {peer.peer}", answer, peer.answer)
        verdicts = set(targets.values())
        met = False if False in verdicts else True if verdicts == {True} else None
        self.row(task, duration(seconds), ", ".join(targets), met, shown, ratio)

    def agree(self, task: str, ours: Any, theirs: Any) -> None:
        if ours != theirs:
            self.disagreed.append(f"{task}: {ours!r:.100} against {theirs!r:.100}")
