"""Short jobs on all cores.

The threads are Python's own and last for one task. numba's would abort the process when two
threads used them at once, or after a fork.
"""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, islice
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


def core_count() -> int:
    """The cores that this process may use, or NUMBA_NUM_THREADS if that is fewer."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    wanted = os.environ.get("NUMBA_NUM_THREADS", "")
    return max(1, min(cores or 1, int(wanted))) if wanted.isdecimal() else cores or 1


def in_order(work: Callable[[Job], Result], jobs: Iterable[Job]) -> Generator[Result, None, None]:
    """`map`, with a few jobs running ahead. Closing it, or Ctrl-C, drops the others."""
    jobs = iter(jobs)
    first, cores = list(islice(jobs, 2)), core_count()
    if len(first) < 2 or cores == 1:
        yield from map(work, chain(first, jobs))
        return
    pool = ThreadPoolExecutor(cores, "codetheory")
    running: deque[Future[Result]] = deque()
    try:
        for job in chain(first, jobs):
            running.append(pool.submit(work, job))
            if len(running) > 3 * cores:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def in_slices(work: Callable[[slice], object], length: int, most: int) -> None:
    """Run `work` on slices of range(length), none longer than `most`."""
    slices = (slice(start, min(length, start + most)) for start in range(0, length, most))
    deque(in_order(work, slices), maxlen=0)
