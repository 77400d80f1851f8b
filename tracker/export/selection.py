"""Which cases an export covers."""

from dataclasses import dataclass

from tracker.store.queries import Condition, at_or_beneath, with_status
from tracker.store.records import CaseRow, Status


@dataclass(frozen=True, slots=True)
class Selection:
    """No `top` means every proof, and no `statuses` every status."""

    top: CaseRow | None = None
    statuses: frozenset[Status] = frozenset()
    depth: int | None = None

    def condition(self) -> Condition:
        within = at_or_beneath(self.top, self.depth)
        return within & with_status(*sorted(self.statuses)) if self.statuses else within
