"""Time limits."""

from math import inf
from time import monotonic


class Deadline:
    """Not compiled on purpose: entering Python code is what lets Ctrl-C through a compiled search."""

    def __init__(self, seconds: float | None) -> None:
        self._end = inf if seconds is None else monotonic() + seconds

    def check(self) -> None:
        if monotonic() >= self._end:
            raise TimeoutError("the search ran out of time")
