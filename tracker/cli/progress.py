"""A progress bar, shown on a terminal once work has lasted a moment."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from time import monotonic
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from rich.progress import Progress
    from rich.status import Status

T = TypeVar("T")

_PATIENCE = 0.4


@contextmanager
def progress_bar(unit: str, wanted: bool = True) -> Iterator[Callable[[int, int], None]]:
    """Yields a function to be told of items newly done and items newly planned."""
    start, done, total = monotonic(), 0, 0
    bar: Progress | None = None
    wanted = wanted and sys.stderr.isatty()

    def advance(finished: int, planned: int) -> None:
        nonlocal bar, done, total
        done, total = done + finished, total + planned
        if wanted and bar is None and monotonic() - start > _PATIENCE:
            bar = stack.enter_context(_bar(unit))
        if bar is not None:
            bar.update(bar.task_ids[0], completed=done, total=total or None)

    with ExitStack() as stack:
        yield advance


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """Yields a function that shows one line, in place of the last, on a terminal."""
    with ExitStack() as stack:
        line: Status | None = None

        def show(text: str) -> None:
            nonlocal line
            if line is None and sys.stderr.isatty():
                from rich.console import Console

                line = stack.enter_context(Console(stderr=True).status(text))
            if line is not None:
                line.update(text)

        yield show


def tracked(items: Iterable[T], unit: str) -> Iterator[T]:
    with progress_bar(unit) as advance:
        for item in items:
            yield item
            advance(1, 0)


def _bar(unit: str) -> "Progress":
    from rich import progress
    from rich.console import Console

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), unit, progress.TimeRemainingColumn())
    bar = progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    bar.add_task(unit, total=None)
    return bar
