"""Time codetheory beside whichever peers are installed, and confirm that the answers agree.

The exit status is 1 if any answer differs. A missed target is only reported.
"""

import argparse
import importlib.util
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import tracemalloc
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import galois
import numpy as np
from peers import Peers, Result, find_guava
from report import Report, duration, timed

import codetheory as ct

NOTEBOOK = Path(__file__).parent.parent / "notebooks" / "03-correcting-one-error.ipynb"
COMMAND = [sys.executable, "-m", "codetheory"]


class Benchmark:
    """Each time of ours includes building the code from its matrix, so nothing is remembered."""

    def __init__(self, peers: Peers, seed: int) -> None:
        self.peers, self.seed, self.report = peers, seed, Report()

    def random(self, n: int, k: int, q: int = 2) -> ct.LinearCode:
        chance = np.random.default_rng([self.seed, n, k, q])
        while ct.rank(G := chance.integers(0, q, (k, n)), field=q) < k:
            pass
        return ct.LinearCode(G=G, field=q)

    def distance(self) -> None:
        for n, under in [(112, None), (120, None), (128, 2)]:
            code = self.random(n, n // 2)
            ours, peer = time_distance(code), self.peers.guava_program(code)
            self.report.beside(
                f"d = {ours[1]}, random {size(code)}", ours, peer, times=20, under=under
            )
        code = ct.families.bch(127, 99)
        peer = self.peers.guava(
            "WeightDistribution", code, "PositionProperty(result{[2..128]}, IsPosInt)"
        )
        self.report.beside("d = 9, BCH (127, 99)", time_distance(code), peer, times=10)
        small = [self.random(n, k) for n, k in [(40, 24), (64, 32), (80, 40)]]
        for name, code in [("Golay", ct.families.golay()), *(("random", each) for each in small)]:
            ours, peer = time_distance(code), self.peers.guava_program(code)
            self.report.beside(f"d = {ours[1]}, {name} {size(code)}", ours, peer, under=0.05)

    def weights(self) -> None:
        code = self.random(60, 30)
        ours = timed(lambda: anew(code).weight_distribution())
        self.report.beside(
            "Weights, random (60, 30)", ours, self.peers.sage_weights(code), times=25
        )

    def leaders(self) -> None:
        for code in (self.random(50, 30), self.random(60, 38)):
            peer, checks = self.peers.komm_leader_weights(code), code.n - code.k
            for ties in ("any", "refuse", "bunched"):
                task, times = f'2^{checks} leaders, ties="{ties}"', 20 if ties == "any" else None
                self.report.beside(task, time_leaders(code, ties), peer, times=times)
            for ties in ("any", "bunched"):
                used = peak_bytes(anew(code, ties).syndrome_table) / 2**checks
                task = f'2^{checks} leaders, ties="{ties}", peak memory'
                self.report.row(task, f"{used:.1f} bytes a coset", "at most 16", used <= 16)

    def batches(self) -> None:
        columns = [[number >> bit & 1 for number in range(1, 72)] for bit in range(7)]
        shortened = ct.LinearCode(H=columns).standard_form().G
        for G in (ct.families.hamming(3).G, ct.families.golay().extend().G, shortened):
            self._batch(ct.LinearCode(G=G))

    def _batch(self, code: ct.LinearCode) -> None:
        G, H, chance = code.G, code.H, np.random.default_rng(self.seed)
        places = 2 ** np.arange(len(H))
        table = code.coset_leaders()
        table = table[np.argsort(np.asarray(table @ H.T) @ places)]
        tasks = [
            ("Encode", code.k, code.encode, lambda words: words @ G),
            (
                "Decode",
                code.n,
                lambda words: code.decode_many(words).codewords,
                lambda words: words + table[np.asarray(words @ H.T) @ places],
            ),
        ]
        for name, length, ours, theirs in tasks:
            many = galois.GF2(chance.integers(0, 2, (10**7, length), dtype=np.uint8))
            seconds, answer = timed(partial(ours, many[: 10**6]))
            peer_seconds, expected = timed(partial(theirs, many[: 10**6]))
            peer = Result("galois", peer_seconds, checksum(expected))
            task = f"{name} 10^6 words, {size(code)}"
            self.report.beside(task, (seconds, checksum(answer)), peer, times=10)
            if code.n == 24:
                growth = timed(partial(ours, many))[0] / seconds
                task = f"{name} 10^7 words, {size(code)}"
                self.report.row(task, f"{growth:.1f}× as long", "linear: under 15×", growth < 15)

    def building(self) -> None:
        G = self.random(2000, 1000).G
        seconds, H = timed(lambda: ct.LinearCode(G=G).H)
        peer_seconds, reduced = timed(G.row_reduce)
        self.report.agree("H is orthogonal to G", np.asarray(reduced @ H.T).any(), False)
        peer = Result(
            "galois", peer_seconds, G.shape[1] - int(np.asarray(reduced).any(axis=1).sum())
        )
        self.report.beside("A code and its H from 1000×2000", (seconds, ct.rank(H)), peer, times=50)

    def fields(self) -> None:
        for n, k, q in [(60, 30, 3), (22, 11, 4), (18, 9, 5), (14, 7, 9)]:
            code = self.random(n, k, q)
            ours = time_distance(code)
            peer = (
                self.peers.guava_program(code)
                if q == 3
                else self.peers.guava("MinimumDistance", code)
            )
            self.report.beside(f"d = {ours[1]}, random {size(code)}", ours, peer, times=1)
        for n, k, q in [(30, 15, 3), (24, 12, 4), (20, 10, 5), (14, 7, 9)]:
            code = self.random(n, k, q)
            ours = timed(lambda code=code: anew(code).weight_distribution())
            peer = self.peers.guava("WeightDistribution", code)
            self.report.beside(f"Weights, random {size(code)}", ours, peer, times=1)
        # GUAVA's tables over GF(4) and GF(8) lack some of their rows, so they are left out.
        for n, k, q in [(12, 6, 3), (20, 10, 3), (14, 7, 5), (10, 5, 9)]:
            code = self.random(n, k, q)
            ours, peer = time_leaders(code, "any"), self.peers.guava_leader_weights(code)
            self.report.beside(f"Syndrome table, random {size(code)}", ours, peer, times=1)

    def stopping(self) -> None:
        code = ct.families.bch(127, 64)
        seconds, bounds = timed(lambda: anew(code).distance_bounds(time_limit=2), 1)
        self.report.agree("Bounds for BCH (127, 64)", bounds.lower <= 21 <= bounds.upper, True)
        task = f"BCH (127, 64), time_limit=2: {bounds.lower} ≤ d ≤ {bounds.upper}"
        self.report.under(task, seconds, 3)
        timer, start = threading.Timer(1, signal.raise_signal, [signal.SIGINT]), time.perf_counter()
        handler = signal.signal(signal.SIGINT, signal.default_int_handler)
        timer.start()
        try:
            anew(code).minimum_distance()
        except KeyboardInterrupt:
            self.report.under(
                "The same, from Ctrl-C to the prompt", time.perf_counter() - start - 1, 1
            )
        finally:
            timer.cancel()
            signal.signal(signal.SIGINT, handler)
        hopeless = self.random(256, 128)
        seconds, refused = timed(lambda: is_refused(anew(hopeless).minimum_distance), 1)
        self.report.row(
            "Refusing to seek d, random (256, 128)", duration(seconds), "", refused or False
        )

    def starting(self) -> None:
        word = "import codetheory as ct; ct.LinearCode(G='100110 010011 001101').decode('101110')"
        ours, bare = time_commands([python(word), python("import galois")], 15)
        ratio, peer = ours / bare, f"import galois {duration(bare)}"
        task, target = "New process to the first decoded word", "at most 1.25× as long"
        self.report.row(task, duration(ours), target, ratio <= 1.25, peer, f"{ratio:.2f}× as long")
        self.report.under("`codetheory --help`", time_commands([[*COMMAND, "--help"]], 5)[0], 0.3)
        script = (
            "import time, numpy, codetheory as ct\n"
            "G = numpy.random.default_rng(0).integers(0, 2, ({k}, 2 * {k}))\n"
            "code = ct.LinearCode(G=G)\n"
            "start = time.perf_counter(); code.minimum_distance()\n"
            "print(time.perf_counter() - start)"
        )
        self.report.under(
            "First d in a process, random (80, 40)", self_timed(script.format(k=40)), 0.05
        )
        with tempfile.TemporaryDirectory() as cache:
            for kernel in ("compiled", "loaded from its cache"):
                seconds = self_timed(script.format(k=56), NUMBA_CACHE_DIR=cache)
                self.report.row(
                    f"The same for (112, 56), kernel {kernel}", duration(seconds), "", None
                )

    def documents(self) -> None:
        execute = (
            "import sys, nbclient, nbformat\n"
            "nbclient.execute(nbformat.read(sys.argv[1], as_version=4))"
        )
        with tempfile.TemporaryDirectory() as folder:
            handout = [*COMMAND, "handout", str(NOTEBOOK), "-o", str(Path(folder, "handout.pdf"))]
            ours, bare = time_commands([handout, [*python(execute), str(NOTEBOOK)]], 2)
            task, peer = "Handout of notebook 03, as PDF", f"running it {duration(bare)}"
            self.report.row(task, duration(ours), "at most 3 s more", ours - bare <= 3, peer)
            options = ["--variants", "30", "--seed", "1", "-o", str(Path(folder, "worksheet.pdf"))]
            (seconds,) = time_commands([[*COMMAND, "worksheet", *options]], 1)
            self.report.under("Worksheet in 30 variants, as PDF", seconds, 15)

    def proofs(self) -> None:
        (seconds,) = time_commands(
            [python("import codetheory as ct; ct.proofs.theorems.prove_all()")], 1
        )
        self.report.under("Proving every theorem, in a new process", seconds, 30)

    def folder(self, folder: Path, answers: dict[str, dict[str, Any]]) -> None:
        tasks: dict[str, Callable[[ct.LinearCode], tuple[float, Any]]] = {
            "d": time_distance,
            "weight_distribution": lambda code: timed(lambda: anew(code).weight_distribution(), 1),
            "coset_leader_weight_distribution": lambda code: time_leaders(code, "any"),
            "covering_radius": lambda code: timed(lambda: anew(code).covering_radius(), 1),
        }
        for name, known in answers.items():
            code = ct.LinearCode(G=folder / f"{name}.txt")
            for fact in (fact for fact in tasks if fact in known):
                ours = tasks[fact](code)
                self.report.agree(f"{name}, {fact}", ours[1], known[fact])
                agrees = ours[1] == known[fact]
                self.report.row(f"{name}, {fact}", duration(ours[0]), "the known answer", agrees)


def size(code: ct.LinearCode) -> str:
    return f"({code.n}, {code.k})" + (f" over GF({code.field.order})" * (code.field.order > 2))


def anew(code: ct.LinearCode, ties: str = "any") -> ct.LinearCode:
    return ct.LinearCode(G=code.G, convention=ct.Convention(ties=ties))


def time_distance(code: ct.LinearCode) -> tuple[float, int]:
    seconds, word = timed(lambda: anew(code).lightest_codeword())
    if word not in code:
        raise AssertionError(f"The lightest word of the {size(code)} code is no codeword.")
    return seconds, ct.weight(word)


def time_leaders(code: ct.LinearCode, ties: str) -> tuple[float, list[int]]:
    seconds, table = timed(lambda: anew(code, ties).syndrome_table())
    return seconds, np.bincount(table._decoder.leaders.weights).tolist()


def is_refused(task: Callable[[], object]) -> bool:
    try:
        task()
    except ct.TooLargeError:
        return True
    return False


def peak_bytes(task: Callable[[], object]) -> int:
    tracemalloc.start()
    try:
        task()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def checksum(words: galois.FieldArray) -> int:
    return zlib.crc32(np.ascontiguousarray(words, np.uint8))


def python(script: str) -> list[str]:
    return [sys.executable, "-c", script]


def output_of(command: list[str], **environment: str) -> str:
    done = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(f"{' '.join(command)} failed:\n{done.stderr}")
    return done.stdout


def self_timed(script: str, **environment: str) -> float:
    return float(output_of(python(script), **environment))


def time_commands(commands: list[list[str]], repeats: int) -> list[float]:
    """The median time of each. They take turns, so that a busy moment harms all alike."""
    times = np.zeros((repeats, len(commands)))
    for repeat, number in np.ndindex(times.shape):
        start = time.perf_counter()
        output_of(commands[number])
        times[repeat, number] = time.perf_counter() - start
    return np.median(times, axis=0).tolist()


def main() -> int:
    parts = [
        name for name in vars(Benchmark) if name[0] != "_" and name not in ("random", "folder")
    ]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="*", choices=parts, default=parts, help="the parts to run")
    parser.add_argument("--seed", type=int, default=1, help="for the random codes")
    parser.add_argument("--patience", type=float, default=120, help="seconds to wait for a peer")
    for name, module in [("sage", "sage"), ("komm", "komm")]:
        here = sys.executable if importlib.util.find_spec(module) else None
        parser.add_argument(f"--{name}-python", default=here, help=f"a Python that has {name}")
    parser.add_argument("--minimum-weight", help="GUAVA's program, if GAP does not find it")
    parser.add_argument(
        "--codes", type=Path, help="a folder of binary generator matrices, NAME.txt"
    )
    parser.add_argument("--answers", type=Path, help='JSON for --codes: {"NAME": {"d": 3}}')
    options = parser.parse_args()
    if bool(options.codes) != bool(options.answers):
        parser.error("--codes and --answers go together")
    program, gap = find_guava()
    program = options.minimum_weight or program
    peers = Peers(program, gap, options.sage_python, options.komm_python, options.patience)
    benchmark = Benchmark(peers, options.seed)
    for part in options.only:
        getattr(benchmark, part)()
    if options.codes:
        benchmark.folder(options.codes, json.loads(options.answers.read_text()))
    report = benchmark.report
    print(f"\nTargets missed: {len(report.missed)}. Answers that differ: {len(report.disagreed)}.")
    print(*report.disagreed, sep="\n")
    return bool(report.disagreed)


if __name__ == "__main__":
    sys.exit(main())
