"""Which executor `--jobs` and `--scheduler` ask for."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from tracker.errors import BadInput
from tracker.parallel.cluster import Cluster
from tracker.parallel.executor import Executor
from tracker.parallel.processes import Processes

_WORTH_A_POOL = 0.5


@contextmanager
def executor_for(jobs: int | None, scheduler: str | None, identity: Callable[[], str] = str) -> Iterator[Executor]:
    """With neither given, all cores are used once the work has lasted long enough.

    `identity` must give the same on a cluster's workers as here.
    """
    if scheduler is not None and jobs is not None:
        raise BadInput("give --jobs or --scheduler, not both")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if scheduler is not None:
        executor: Executor = Cluster(scheduler, identity)
    elif (jobs or cores) == 1:
        executor = Executor()
    else:
        executor = Processes(jobs or cores, 0 if jobs else _WORTH_A_POOL)
    try:
        yield executor
    finally:
        executor.close()
