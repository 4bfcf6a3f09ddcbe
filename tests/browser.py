"""JupyterLab on the loopback interface, driven by Playwright in the Chromium on the PATH.

with jupyterlab(tmp_path) as lab:
    page = lab.open("lesson.ipynb")
    lab.run_all()
"""

import json
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

PATIENCE = 240  # seconds, which only a failure uses up
BROWSERS = ("chromium", "chromium-browser", "google-chrome")


class Lab:
    def __init__(self, page, address, token):
        self.page, self._address, self._token = page, address, token

    def open(self, name):
        """Open a notebook in the served folder, and wait for its kernel."""
        self.page.goto(f"{self._address}doc/tree/{name}?reset&token={self._token}")
        self.page.wait_for_function(
            """name => {
                const shown = window.jupyterapp?.shell.currentWidget;
                const kernel = shown?.sessionContext?.session?.kernel;
                return shown?.context?.path === name && shown.context.isReady
                    && kernel?.connectionStatus === "connected" && kernel.status === "idle";
            }""",
            arg=name,
        )
        return self.page

    def run_all(self):
        """Run every cell, and fail if one raises."""
        errors = self.page.evaluate(
            """async () => {
                await jupyterapp.commands.execute("notebook:run-all-cells");
                return jupyterapp.shell.currentWidget.model.toJSON().cells
                    .flatMap(cell => cell.outputs ?? [])
                    .filter(output => output.output_type === "error")
                    .map(output => `${output.ename}: ${output.evalue}`);
            }"""
        )
        assert not errors, errors


@contextmanager
def jupyterlab(folder, *, height=1400):
    """Serve `folder` and yield a `Lab`. Skips the test where there is no browser."""
    playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if executable is None:
        pytest.skip(f"there is no browser: none of {', '.join(BROWSERS)} is on the PATH")
    with _server(folder) as (address, token), playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=executable)
        try:
            page = browser.new_page(viewport={"width": 1150, "height": height})
            page.set_default_timeout(1000 * PATIENCE)
            yield Lab(page, address, token)
        finally:
            browser.close()


@contextmanager
def _server(folder):
    """A server with settings of its own, on a free port, that looks nothing up online."""
    token = secrets.token_hex()
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        places = ["CONFIG_DIR", "DATA_DIR", "RUNTIME_DIR"]
        environment = os.environ | {f"JUPYTER_{name}": str(home / name) for name in places}
        environment |= {"IPYTHONDIR": str(home / "ipython"), "JUPYTER_TOKEN": token}
        command = [
            *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root"),
            *("--ip=127.0.0.1", "--port=0", f"--ServerApp.root_dir={folder}"),
            "--LabApp.expose_app_in_browser=True",
            "--LabApp.news_url=None",
            "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        ]
        with (home / "log").open("w") as log:
            process = subprocess.Popen(command, env=environment, stdout=log, stderr=log)
        try:
            yield f"http://127.0.0.1:{_port(process, home)}/", token
        finally:
            process.terminate()
            try:
                process.wait(30)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()


def _port(process, home):
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        for record in (home / "RUNTIME_DIR").glob("jpserver-*.json"):
            if (text := record.read_text()).rstrip().endswith("}"):
                return json.loads(text)["port"]
        time.sleep(0.2)
    raise RuntimeError(f"JupyterLab did not start:\n{(home / 'log').read_text()}")
