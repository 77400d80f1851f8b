"""The executor interface. Results come back in order, so the caller cannot tell how work was spread."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from time import perf_counter
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")
Task = Callable[[], R]

TASKS_PER_WORKER = 6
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


def _timed(work: Callable[[list[T]], R], batch: list[T]) -> tuple[R, int, float]:
    start = perf_counter()
    return work(batch), len(batch), perf_counter() - start
