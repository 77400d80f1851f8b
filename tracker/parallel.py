"""Spreading pure work over this process, local processes or a Dask cluster.

Results come back in the order of the tasks, so the caller cannot tell how they were spread.
"""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from time import perf_counter
from typing import TYPE_CHECKING, Any, TypeVar

from tracker.errors import BadInput

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

T = TypeVar("T")
R = TypeVar("R")
Task = Callable[[], R]

_WORTH_A_POOL = 0.5
_BATCH_SECONDS = 0.04
_MAX_BATCH = 20_000


class Executor:
    """Runs every task in this process. Subclasses send them elsewhere by overriding `_submit`."""

    def __init__(self) -> None:
        self._batch_sizes: dict[object, int] = {}

    @property
    def _window(self) -> int:
        """How many tasks may be under way at once; this bounds memory."""
        return 1

    def _submit(self, task: Task[R], alone: bool) -> Callable[[], R]:
        """Start a task, and return the function that waits for its result. `alone`: it has no others."""
        return task

    def close(self) -> None:
        """Release the workers."""

    def map(self, tasks: Iterable[Task[R]]) -> Iterator[R]:
        """Run tasks, which must be picklable, drawing on `tasks` only a little ahead of the results."""
        tasks = iter(tasks)
        first = list(islice(tasks, 2))
        waiting: deque[Callable[[], R]] = deque()
        for task in chain(first, tasks):
            waiting.append(self._submit(task, len(first) == 1))
            while len(waiting) >= self._window:
                yield waiting.popleft()()
        while waiting:
            yield waiting.popleft()()

    def map_batches(self, work: "partial[R]", items: Iterable[T]) -> Iterator[R]:
        """Call `work` on lists of items, sized as it goes so that each call takes a short while."""
        source, sizes = iter(items), self._batch_sizes

        def tasks() -> Iterator[Task[tuple[R, int, float]]]:
            while batch := list(islice(source, sizes.setdefault(work.func, 1))):
                yield partial(_timed, work, batch)

        for result, count, seconds in self.map(tasks()):
            fitting = int(count * _BATCH_SECONDS / max(seconds, 1e-6))
            sizes[work.func] = max(1, min(fitting, 2 * sizes[work.func], _MAX_BATCH))
            yield result


class Processes(Executor):
    """Local worker processes, started once `patience` seconds of work have shown that they will pay."""

    def __init__(self, jobs: int, patience: float) -> None:
        super().__init__()
        self._jobs = jobs
        self._patience = patience
        self._pool: ProcessPoolExecutor | None = None

    @property
    def _window(self) -> int:
        return 1 if self._pool is None else 6 * self._jobs

    def _submit(self, task: Task[R], alone: bool) -> Callable[[], R]:
        if alone or self._patience > 0:
            return partial(self._run_here, task)
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        if self._pool is None:
            self._pool = ProcessPoolExecutor(self._jobs, get_context("spawn"), _follow_parent)
        with _pool_failures(), _interrupts_held():
            future = self._pool.submit(task)

        def result() -> R:
            with _pool_failures():
                return future.result()

        return result

    def _run_here(self, task: Task[R]) -> R:
        start = perf_counter()
        result = task()
        self._patience -= perf_counter() - start
        return result

    def close(self) -> None:
        if self._pool is not None:
            from multiprocessing import active_children

            for worker in active_children():
                worker.kill()
            self._pool.shutdown()


class Cluster(Executor):
    """An existing Dask cluster. Dask runs a task again if its worker is lost."""

    def __init__(self, address: str) -> None:
        super().__init__()
        try:
            from distributed import Client
        except ImportError:
            raise BadInput("--scheduler needs Dask: install this project with its [cluster] extra") from None
        try:
            self._client: Any = Client(address, timeout=10)  # type: ignore[no-untyped-call]
            self._client.wait_for_workers(1, timeout=60)
        except (OSError, ValueError) as error:
            raise BadInput(f"cannot use the Dask scheduler at {address}: {error}") from None
        self._workers = len(self._client.nthreads())  # type: ignore[no-untyped-call]

    @property
    def _window(self) -> int:
        return 6 * self._workers

    def _submit(self, task: Task[R], alone: bool) -> Callable[[], R]:
        future = self._client.submit(_call, task, pure=False)

        def result() -> R:
            from concurrent.futures import CancelledError

            from distributed import KilledWorker

            try:
                value: R = future.result()
            except (CancelledError, KilledWorker, OSError) as error:
                raise BadInput(f"the cluster lost a task ({error}); run the command again") from None
            return value

        return result

    def close(self) -> None:
        self._client.close()


@contextmanager
def executor_for(jobs: int | None, scheduler: str | None) -> Iterator[Executor]:
    """With neither given, all cores are used once the work has lasted long enough."""
    if scheduler is not None and jobs is not None:
        raise BadInput("give --jobs or --scheduler, not both")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if scheduler is not None:
        executor: Executor = Cluster(scheduler)
    elif (jobs or cores) == 1:
        executor = Executor()
    else:
        executor = Processes(jobs or cores, 0 if jobs else _WORTH_A_POOL)
    try:
        yield executor
    finally:
        executor.close()


def _timed(work: Callable[[list[T]], R], batch: list[T]) -> tuple[R, int, float]:
    start = perf_counter()
    return work(batch), len(batch), perf_counter() - start


def _call(task: Task[R]) -> R:
    return task()


@contextmanager
def _pool_failures() -> Iterator[None]:
    from concurrent.futures import BrokenExecutor

    try:
        yield
    except BrokenExecutor:
        raise BadInput("a worker process died; finished steps are kept, so run the command again") from None


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Workers started in here inherit the blocked signal, so Ctrl-C reaches the parent alone."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _follow_parent() -> None:
    """End this worker when the parent ends, even by kill -9."""
    from multiprocessing import parent_process
    from threading import Thread

    def watch() -> None:
        parent = parent_process()
        assert parent is not None
        parent.join()
        os._exit(1)

    Thread(target=watch, daemon=True).start()
