"""A fresh run of a notebook, in memory.

This talks to the kernel itself. nbclient takes longer to import than a lecture takes to set, and
drops what a widget shows.
"""

import subprocess
import time
from collections.abc import Callable
from contextlib import suppress
from queue import Empty
from typing import Any

from codetheory.errors import InputError
from codetheory.handouts.reading.notebook import Cell, Json, Notebook

_WIDGET = "application/vnd.jupyter.widget-view+json"
# Plots at twice the screen's resolution, for paper.
_IPYTHON_OPTIONS = ["--InlineBackend.figure_formats=retina", "--HistoryManager.enabled=False"]


def run(notebook: Notebook, *, timeout: float, student: bool, advance: Callable[..., None]) -> None:
    """Replace the outputs of the cells, or raise InputError for the first cell that fails."""
    cells = [cell for cell in notebook.cells if cell.kind == "code"]
    for cell in cells:
        cell.outputs = []
    cells = [cell for cell in cells if cell.source.strip() and "skip-execution" not in cell.tags]
    advance(len(notebook.cells) - len(cells))
    if not cells:
        return
    manager = _start_kernel(notebook)
    client = manager.client()
    try:
        client.start_channels()
        try:
            client.wait_for_ready(timeout=120)
        except RuntimeError as error:
            raise InputError(
                f"The kernel for {notebook.path.name} did not start: {error}."
            ) from None
        displays: list[Json] = []
        for cell in cells:
            # A solution could otherwise write its answer into the output of an earlier cell.
            outputs = _Outputs([] if student and "solution" in cell.tags else displays)
            _execute(cell, client, timeout, outputs, advance)
            cell.outputs = outputs.finished()
            advance(1, notebook.path.name)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def _start_kernel(notebook: Notebook) -> Any:
    from jupyter_client.kernelspec import KernelSpecManager
    from jupyter_client.manager import KernelManager

    name = notebook.kernel
    if name.lower() not in KernelSpecManager().find_kernel_specs():
        # A notebook from another machine names an environment of that machine.
        if not notebook.language.startswith("python"):
            raise InputError(
                f"{notebook.path.name} needs the kernel {name!r:.60}, which is not installed. "
                "Install it, or use the stored outputs."
            )
        name = "python3"
    manager = KernelManager(kernel_name=name)
    manager.start_kernel(
        cwd=str(notebook.path.parent.resolve()),
        extra_arguments=_IPYTHON_OPTIONS if name == "python3" else [],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    return manager


def _execute(
    cell: Cell, client: Any, timeout: float, outputs: "_Outputs", advance: Callable[..., None]
) -> None:
    request = client.execute(cell.source, allow_stdin=False, stop_on_error=False)
    deadline = time.monotonic() + timeout
    while time.monotonic() < deadline:
        try:
            message = client.get_iopub_msg(timeout=0.5)
        except Empty:
            if not client.is_alive():
                raise InputError(f"{cell.name} ended the kernel.") from None
            advance(0)
            continue
        if message["parent_header"].get("msg_id") != request:
            continue
        kind, content = message["msg_type"], message["content"]
        if kind == "error":
            require_expected(cell, content)
        if kind == "status" and content["execution_state"] == "idle":
            _require_success(cell, client, request)
            return
        outputs.receive(kind, content)
    raise InputError(
        f"{cell.name} was still running after {timeout:g} s. Raise the timeout if it needs longer."
    )


def _require_success(cell: Cell, client: Any, request: str) -> None:
    """Some errors, such as an unknown magic, stand only in the kernel's reply."""
    with suppress(Empty):
        while (reply := client.get_shell_msg(timeout=10))["parent_header"].get("msg_id") != request:
            pass
        if reply["content"].get("status") == "error":
            require_expected(cell, reply["content"])


def require_expected(cell: Cell, error: Json) -> None:
    if "raises-exception" not in cell.tags:
        raise InputError(f"{cell.name} raised {error.get('ename')}: {error.get('evalue')!s:.400}")


class _Outputs:
    """What one cell shows. `displays` are the earlier outputs that it may update."""

    def __init__(self, displays: list[Json]) -> None:
        self.displays = displays
        self.own: list[Json] = []
        self.in_widgets: dict[str, list[Json]] = {}
        self.capturing: list[str] = []
        self.clears_next = False

    def receive(self, kind: str, content: Json) -> None:
        shown = self.in_widgets.setdefault(self.capturing[-1], []) if self.capturing else self.own
        if kind == "comm_msg":
            state = content.get("data", {}).get("state")
            if isinstance(state, dict) and "msg_id" in state:
                self.capturing = [each for each in self.capturing if each != content["comm_id"]]
                self.capturing += [content["comm_id"]] * bool(state["msg_id"])
                self.clears_next = False
        elif kind == "clear_output":
            self.clears_next = content["wait"]
            if not self.clears_next:
                shown.clear()
        elif kind == "update_display_data":
            for output in self.displays:
                if output["transient"] == content.get("transient"):
                    output.update(content)
        elif kind in ("stream", "display_data", "execute_result", "error"):
            if self.clears_next:
                shown.clear()
                self.clears_next = False
            shown.append({**content, "output_type": kind})
            if content.get("transient"):
                self.displays.append(shown[-1])

    def finished(self) -> list[Json]:
        """The outputs, with what a widget shows at first in place of one that has no still."""
        inside = [output for outputs in self.in_widgets.values() for output in outputs]
        for at, output in enumerate(self.own):
            if inside and set(output.get("data", {})) - {"text/plain"} == {_WIDGET}:
                return [*self.own[:at], *inside, *self.own[at + 1 :]]
        return self.own
