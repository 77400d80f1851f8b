"""Computing on a Dask cluster."""

from collections.abc import Callable
from concurrent.futures import CancelledError
from typing import Any

from tracker.errors import BadInput
from tracker.parallel.executor import TASKS_PER_WORKER, Executor, R, Task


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
        return TASKS_PER_WORKER * self._workers

    def _submit(self, task: Task[R], alone: bool) -> Callable[[], R]:
        future = self._client.submit(_call, task, pure=False)

        def result() -> R:
            from distributed import KilledWorker

            try:
                value: R = future.result()
            except (CancelledError, KilledWorker, OSError) as error:
                raise BadInput(f"the cluster lost a task ({error}); run the command again") from None
            return value

        return result

    def close(self) -> None:
        self._client.close()


def _call(task: Task[R]) -> R:
    return task()
