"""Computing on a Dask cluster."""

import pickle
from collections.abc import Callable
from concurrent.futures import CancelledError
from time import monotonic
from typing import Any

from tracker.errors import BadInput
from tracker.parallel.executor import TASKS_PER_WORKER, Executor, R, Task

_ROLL_CALL_SECONDS = 0.5


class Cluster(Executor):
    """An existing Dask cluster. Dask runs a task again if its worker is lost.

    Work goes only to workers on which `identity` has given what it gives here. Any other worker is refused.
    """

    def __init__(self, address: str, identity: Callable[[], str]) -> None:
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
        self._identity, self._expected = identity, identity()
        self._admitted: set[str] = set()
        self._called = -_ROLL_CALL_SECONDS
        try:
            self._roll_call()
        except BadInput:
            self.close()
            raise

    @property
    def _window(self) -> int:
        return TASKS_PER_WORKER * len(self._admitted) or 1

    def _roll_call(self) -> None:
        """Forget the workers that have left, and examine those that have joined."""
        if monotonic() - self._called < _ROLL_CALL_SECONDS:
            return
        present = set(self._client.nthreads())
        self._admitted &= present
        for worker in sorted(present - self._admitted):
            try:
                found = self._client.run(_probe(self._identity), workers=[worker])[worker]
            except (OSError, KeyError):
                continue
            if found != self._expected:
                raise BadInput(f"the Dask worker {worker} has {found}, where this machine has {self._expected}")
            self._admitted.add(worker)
        self._called = monotonic()

    def _submit(self, task: Task[R], alone: bool) -> Callable[[], R]:
        def send() -> tuple[Any, set[str]]:
            self._roll_call()
            allowed = set(self._admitted)
            if not allowed:
                raise BadInput("the cluster has no worker left; finished steps are kept, so run the command again")
            checked = (task, self._identity, self._expected)
            return self._client.submit(_call, *checked, pure=False, workers=sorted(allowed)), allowed

        sent = send()

        def result() -> R:
            from distributed import KilledWorker

            future, allowed = sent
            while True:
                try:
                    value: R = future.result(timeout=_ROLL_CALL_SECONDS)
                    return value
                except TimeoutError:
                    self._roll_call()
                    if allowed.isdisjoint(self._admitted):
                        future, allowed = send()
                except (CancelledError, KilledWorker, OSError) as error:
                    raise BadInput(f"the cluster lost a task ({error}); run the command again") from None

        return result

    def close(self) -> None:
        self._client.close()


def _probe(identity: Callable[[], str]) -> Callable[[], str]:
    """A local function travels whole, so it runs even where this package is missing."""
    packed = pickle.dumps(identity)

    def probe() -> str:
        try:
            return str(pickle.loads(packed)())
        except Exception as error:
            return f"no usable copy of the tracker ({error})"

    return probe


def _call(task: Task[R], identity: Callable[[], str], expected: str) -> R:
    """Between two roll calls, another worker can take over an admitted one's address."""
    if identity() != expected:
        from distributed import get_worker

        raise BadInput(f"the Dask worker {get_worker().address} has {identity()}, where this machine has {expected}")
    return task()
