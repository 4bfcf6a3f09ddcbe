"""Other programs that do the same work. Each runs in its own process and times only the task."""

import json
import re
import shutil
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

import codetheory as ct

_PYTHON = """
import json, sys, time
{imports}
G = json.load(sys.stdin)
times = []
while len(times) < 20 and sum(times) < 2:
    code = result = None
    start = time.perf_counter()
    code = {code}
    result = {task}
    times.append(time.perf_counter() - start)
print(json.dumps([min(times), [int(each) for each in {answer}]]))
"""

_GAP = """
LoadPackage("guava");; SetPrintFormattingStatus("*stdout*", false);;
element := x -> Sum([0 .. {degree} - 1], i -> (QuoInt(x, {p}^i) mod {p}) * Z({q})^i);;
G := List({G}, row -> List(row, element));; times := [];;
while Length(times) < 20 and Sum(times) < 2 * 10^9 do
    code := GeneratorMatCode(G, GF({q}));; start := NanosecondsSinceEpoch();;
    result := {task}(code);; Add(times, NanosecondsSinceEpoch() - start);;
od;;
Print([Minimum(times), {answer}], "\\n");; QUIT;
"""


@dataclass(frozen=True)
class Result:
    """An answer and its time. The answer is None if the peer was stopped at that time."""

    peer: str
    seconds: float
    answer: Any


@dataclass(frozen=True)
class Peers:
    """Where each peer is. A method returns None if its peer is not installed."""

    minimum_weight: str | None
    gap: str | None
    sage_python: str | None
    komm_python: str | None
    patience: float

    def guava_program(self, code: ct.LinearCode) -> Result | None:
        """d over GF(2) or GF(3). The time includes starting the program, a millisecond or so."""
        if not self.minimum_weight:
            return None
        rows = [" ".join(map(str, row)) for row in ct.row_reduce(_best_order(code)).tolist()]
        times: list[float] = []
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "generator.txt")
            path.write_text("\n".join([f"{code.k} {code.n} {code.field.order}", *rows, ""]))
            while len(times) < 20 and sum(times) < 2:
                start = time.perf_counter()
                output = self._output([self.minimum_weight, str(path)], "")
                if output is None:
                    return Result("GUAVA", self.patience, None)
                times.append(time.perf_counter() - start)
        return Result("GUAVA", min(times), int(re.findall(r"Minimum weight: (\d+)", output)[-1]))

    def guava(self, task: str, code: ct.LinearCode, answer: str = "result") -> Result | None:
        """A function of GUAVA in GAP. Both libraries build GF(q) on Conway polynomials."""
        if not self.gap:
            return None
        field = code.field
        sizes = {"q": field.order, "p": field.characteristic, "degree": field.degree}
        script = _GAP.format(G=code.G.tolist(), task=task, answer=answer, **sizes)
        output = self._output([self.gap, "-q", "-b", "-o", "8g", "--quitonbreak"], script)
        if output is None:
            return Result("GUAVA", self.patience, None)
        nanoseconds, found = json.loads(output.splitlines()[-1])
        return Result("GUAVA", nanoseconds / 1e9, found)

    def guava_leader_weights(self, code: ct.LinearCode) -> Result | None:
        tally = "List(Collected(List(result, row -> WeightCodeword(row[1]))), pair -> pair[2])"
        return self.guava("SyndromeTable", code, tally)

    def sage_weights(self, code: ct.LinearCode) -> Result | None:
        imports = (
            "try:\n    import passagemath_gap\n    from passagemath_modules import *\n"
            "except ImportError:\n    import sage.all\n"
            "from sage.coding.linear_code import LinearCode\n"
            "from sage.matrix.constructor import matrix\n"
            "from sage.rings.finite_rings.finite_field_constructor import GF"
        )
        script = _PYTHON.format(
            imports=imports,
            code="LinearCode(matrix(GF(2), G))",
            task="code.weight_distribution()",
            answer="result",
        )
        return self._python("Sage", self.sage_python, script, code)

    def komm_leader_weights(self, code: ct.LinearCode) -> Result | None:
        script = _PYTHON.format(
            imports="import komm, numpy",
            code="komm.BlockCode(generator_matrix=G)",
            task="code.coset_leaders()",
            answer="numpy.bincount(result.sum(axis=1))",
        )
        return self._python("komm", self.komm_python, script, code)

    def _python(
        self, name: str, python: str | None, script: str, code: ct.LinearCode
    ) -> Result | None:
        if not python:
            return None
        output = self._output([python, "-c", script], json.dumps(code.G.tolist()))
        if output is None:
            return Result(name, self.patience, None)
        return Result(name, *json.loads(output.splitlines()[-1]))

    def _output(self, command: list[str], text: str) -> str | None:
        try:
            done = subprocess.run(
                command, input=text, capture_output=True, text=True, timeout=self.patience
            )
        except subprocess.TimeoutExpired:
            return None
        if done.returncode:
            raise RuntimeError(f"{command[0]} failed:\n{done.stdout[-500:]}{done.stderr[-500:]}")
        return done.stdout


def find_guava() -> tuple[str | None, str | None]:
    """GUAVA's `minimum-weight` program, and a GAP that can load GUAVA."""
    gap = shutil.which("gap")
    if not gap:
        return None, None
    script = (
        'SetPrintFormattingStatus("*stdout*", false);; if LoadPackage("guava") = true then '
        'Print(Filename(DirectoriesPackagePrograms("guava"), "minimum-weight"), "\\n"); fi; QUIT;'
    )
    done = subprocess.run([gap, "-q", "-b"], input=script, capture_output=True, text=True)
    if not done.stdout.strip():
        return None, None
    return shutil.which(done.stdout.splitlines()[-1]) or shutil.which("minimum-weight"), gap


def _best_order(code: ct.LinearCode) -> Any:
    """G with disjoint information sets in front, without which GUAVA is several times slower."""
    G, k, shuffle = code.G, code.k, np.random.default_rng(0)
    for _ in range(100):
        blocks = [G[:, :k], G[:, k : 2 * k]]
        if all(ct.rank(block) == block.shape[1] for block in blocks if block.size):
            break
        G = G[:, shuffle.permutation(code.n)]
    return G
