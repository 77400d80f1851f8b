"""Counting: what steps produced, and how far a proof has come."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import and_, case, distinct, func, select

from tracker.store.closure import waiting
from tracker.store.database import Database
from tracker.store.queries import Condition, among, beneath, with_status
from tracker.store.records import Kind, ProofRow, Status
from tracker.store.schema import cases


@dataclass(frozen=True, slots=True)
class Tally:
    """Counts over placements. Exceptions are free and not excluded; classes are their distinct kinds."""

    placements: int
    graphs: int
    contains: int
    excluded: int
    exceptions: int
    classes: int
    duplicates: int
    unknown: int
    open: int


@dataclass(frozen=True, slots=True)
class Progress:
    """`waiting` counts, by status, the cases that rest on an open one."""

    statuses: Counter[str]
    waiting: Counter[str]

    def closed(self, status: Status) -> int:
        return self.statuses[status] - self.waiting[status]

    @property
    def machine_checked(self) -> int:
        return self.closed(Status.CONTAINS) + self.closed(Status.DUPLICATE)

    @property
    def waiting_leaves(self) -> int:
        return self.waiting.total() - self.waiting[Status.SPLIT]

    @property
    def percent(self) -> str:
        """Closed cases among those without children, rounded down: 100% only when all are."""
        leaves = self.statuses.total() - self.statuses[Status.SPLIT]
        closed = leaves - self.statuses[Status.OPEN] - self.waiting_leaves
        return f"{closed * 1000 // max(leaves, 1) / 10:.1f}%"


def tally(db: Database, parent_ids: Iterable[int]) -> Tally:
    """Over the placements of the steps at these cases."""
    exception = and_(cases.c.verdict == "free", cases.c.status != Status.EXCLUDED)

    def where(condition: Condition) -> object:
        return func.count().filter(condition)

    query = select(  # type: ignore[call-overload]
        func.count(),
        func.count(distinct(cases.c.graph_id)),
        where(cases.c.status == Status.CONTAINS),
        where(cases.c.status == Status.EXCLUDED),
        where(exception),
        func.count(distinct(case((exception, cases.c.class_key)))),
        where(cases.c.status == Status.DUPLICATE),
        where(and_(cases.c.verdict == "unknown", cases.c.status != Status.EXCLUDED)),
        where(cases.c.status == Status.OPEN),
    )
    query = query.where(among(cases.c.parent_id, parent_ids), cases.c.kind == Kind.PLACEMENT)
    return Tally(*db.execute(query).one())


def statuses(db: Database, condition: Condition) -> Counter[str]:
    query = select(cases.c.status, func.count()).where(condition).group_by(cases.c.status)
    return Counter({row[0]: row[1] for row in db.execute(query)})


def progress(db: Database, proof: ProofRow) -> Progress:
    """Read from indexes alone: the cases that contain the pattern are those that have no other status."""
    found = statuses(db, (cases.c.proof_id == proof.id) & with_status(*set(Status) - {Status.CONTAINS}))
    found[Status.CONTAINS] = (
        1 + db.execute(select(func.count()).where(beneath(proof.name))).scalar_one() - found.total()
    )
    return Progress(found, Counter(waiting(db, proof.id).values()))
