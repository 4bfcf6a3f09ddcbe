"""How the fast paths behave as part of someone's process."""

import os
import shutil
import signal
import subprocess
import sys
import textwrap
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import codetheory as ct
from codetheory import work

posix_only = pytest.mark.skipif(os.name != "posix", reason="It needs fork and signals.")


def run(script, **environment):
    finished = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(script)],
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert finished.returncode == 0, finished.stderr
    return finished.stdout.split()


def random_code(n, k, q=2, seed=0):
    return ct.LinearCode(G=np.random.default_rng(seed).integers(0, q, (k, n)), field=q)


def test_classroom_codes_compile_nothing():
    script = """
        import sys
        import numba.core.event
        import codetheory as ct

        def work(code):
            code.minimum_distance(), code.weight_distribution(), code.syndrome_table()
            code.decode([1] * code.n), code.decode_many([[1] * code.n] * 100)

        code = ct.LinearCode(G="100110 010011 001101")
        with numba.core.event.install_recorder("numba:compile") as recorder:
            work(code)
            print(any(name.startswith("codetheory.kernels") for name in sys.modules))
            work(ct.PolynomialCode("x^11 + x^9 + x^7 + x^6 + x^5 + x + 1", n=23))
            work(ct.PolynomialCode("x^5 + x^4 + 2x^3 + x^2 + 2", n=11, field=3))
            work(ct.PolynomialCode("x^4 + 3x^3 + x^2 + 2x + 3", n=7, field=8))
        print(len(recorder.buffer), "codetheory.kernels.compiler" in sys.modules)
    """
    assert run(script) == ["False", "0", "False"]


REDUCE = """
    import numpy as np
    from codetheory.kernels.rows import reduce_bits

    print(len(reduce_bits(np.tri(500, dtype=np.uint8), range(500), lambda done: None)[1]))
"""


@posix_only
def test_kernels_run_with_nowhere_to_cache(tmp_path):
    package = tmp_path / "codetheory"
    shutil.copytree(Path(ct.__file__).parent, package, ignore=shutil.ignore_patterns("__pycache__"))
    # Permissions do not bind root, but nobody can make a folder where a file stands.
    blocked = package / "kernels" / "__pycache__"
    blocked.touch()
    places = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"], str(blocked))
    where = "    import codetheory; print(codetheory.__path__[0])"
    found = run(REDUCE + where, PYTHONPATH=str(tmp_path), PYTHONSAFEPATH="1", **places)
    assert found == ["500", str(package)]
    assert not list(tmp_path.rglob("*.nbi"))


def test_kernels_are_cached_and_survive_a_damaged_cache(tmp_path):
    assert run(REDUCE, NUMBA_CACHE_DIR=str(tmp_path)) == ["500"]
    (index,) = tmp_path.rglob("*.nbi")
    index.write_bytes(b"")
    assert run(REDUCE, NUMBA_CACHE_DIR=str(tmp_path)) == ["500"]


def answers(code):
    words = np.random.default_rng(0).integers(0, 2, (2**17, code.n), dtype=np.uint8)
    decoded = np.asarray(code.decode_many(words).messages).tobytes()
    return code.weight_distribution(), code.lightest_codeword().tolist(), decoded


def test_threads_may_share_kernels_and_codes():
    codes = [random_code(41, 25), random_code(42, 26)]
    expected = [answers(ct.LinearCode(G=code.G)) for code in codes]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(answers, codes * 2)) == expected * 2


@posix_only
def test_a_forked_child_can_use_kernels_after_its_parent():
    script = """
        import multiprocessing
        import numpy as np
        import codetheory as ct

        def weights(_):
            G = np.random.default_rng(0).integers(0, 2, (26, 52))
            return ct.LinearCode(G=G).weight_distribution()

        expected = weights(0)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(pool.map(weights, range(2)) == [expected] * 2)
    """
    assert run(script) == ["True"]


@posix_only
@pytest.mark.parametrize(
    "task",
    [
        lambda: random_code(190, 95).distance_bounds(time_limit=10**4),
        lambda: random_code(76, 38).weight_distribution(),
    ],
)
def test_ctrl_c_ends_a_long_task_and_its_threads(task):
    assert threading.current_thread() is threading.main_thread()
    timer = threading.Timer(0.5, signal.raise_signal, [signal.SIGINT])
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            task()
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, before)
    for thread in threading.enumerate():
        if thread.name.startswith("codetheory"):
            thread.join(60)
            assert not thread.is_alive()


def test_a_search_that_runs_out_of_time_shows_and_returns_bounds(monkeypatch, capsys):
    monkeypatch.setattr(work, "_SECONDS_BEFORE_A_BAR", 0)
    code = ct.LinearCode(G=ct.families.bch(127, 64).G)
    bounds = code.distance_bounds(time_limit=0.5)
    assert not bounds.exact
    assert bounds.lower <= 21 <= bounds.upper == ct.weight(bounds.codeword)
    assert bounds.codeword in code
    with pytest.raises(ct.TooLargeError, match="≤ d ≤"):
        code.minimum_distance(time_limit=0)
    capsys.readouterr()
    random_code(60, 30).minimum_distance()
    assert "≤ d ≤" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("task", "advice"),
    [
        (lambda: random_code(128, 64).weight_distribution(), "minimum_distance"),
        (lambda: random_code(60, 30, q=3).weight_distribution(), "minimum_distance"),
        (lambda: random_code(6, 3, q=2**31 - 1).weight_distribution(), "minimum_distance"),
        (lambda: random_code(256, 128).minimum_distance(), "distance_bounds"),
        (lambda: random_code(40, 20, q=256).minimum_distance(), "distance_bounds"),
        (lambda: random_code(256, 128).decode([1, 0] * 128), "radius"),
        (lambda: random_code(128, 64).syndrome_table(), "radius"),
    ],
)
def test_work_that_cannot_finish_is_refused(task, advice):
    with pytest.raises(ct.TooLargeError, match=f"ct.limits.*{advice}"):
        task()
