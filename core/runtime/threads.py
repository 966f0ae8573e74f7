"""Work on threads, while the caller stays free to notice a cancel."""

from __future__ import annotations

import os
import threading
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing, contextmanager
from itertools import islice
from typing import Callable, TypeVar

import numpy as np

from ..progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

# Each thread holds a batch in memory, and more than a few mostly wait for Python's lock.
WORKERS = min(os.cpu_count() or 1, 4)


def run_all(
    work: Callable[[Item, Progress], Result], items: Sequence[Item], progress: Progress
) -> list[Result]:
    """`work(item, check)` for each item, in order. `check` raises once the run is over.

    A cancel does not wait for a sort or a solver that cannot be interrupted: that call ends in the
    background and its result is dropped.
    """
    over = threading.Event()
    check = Progress(lambda _: over.is_set())
    pool = ThreadPoolExecutor(WORKERS)
    try:
        futures = [pool.submit(work, item, check) for item in items]
        results: list[Result] = []
        for future in futures:
            progress(len(results) / len(futures))
            while not wait([future], timeout=0.2).done:
                progress(len(results) / len(futures))
            results.append(future.result())
        return results
    finally:
        over.set()
        pool.shutdown(wait=False, cancel_futures=True)


@contextmanager
def meanwhile(work: Callable[[Progress], Result]) -> Iterator[Callable[[Progress], Result]]:
    """Start `work` on another thread, and give a function that waits for its result.

    Leaving the block cancels the work. It has no log, and its progress shows only during the wait.
    """
    over, done = threading.Event(), 0.0

    def note(fraction: float) -> bool:
        nonlocal done
        done = fraction
        return over.is_set()

    def result(progress: Progress) -> Result:
        while not wait([future], timeout=0.2).done:
            progress(done)
        return future.result()

    pool = ThreadPoolExecutor(1)
    try:
        future = pool.submit(work, Progress(note))
        yield result
    finally:
        over.set()
        pool.shutdown(wait=False)


def ahead(items: Generator[Item, None, None]) -> Generator[Item, None, None]:
    """The items, each made on another thread while the caller works on the one before."""
    with closing(items), ThreadPoolExecutor(1) as pool:
        coming = pool.submit(lambda: list(islice(items, 1)))
        while ready := coming.result():
            coming = pool.submit(lambda: list(islice(items, 1)))
            yield ready[0]


def batches(weights: np.ndarray, size: float) -> list[slice]:
    """Consecutive items in groups whose weights add up to about `size`."""
    group = (np.cumsum(weights) - weights) // size
    edges = [*np.flatnonzero(np.diff(group, prepend=-1)).tolist(), len(weights)]
    return [slice(first, last) for first, last in zip(edges, edges[1:])]
