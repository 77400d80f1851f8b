"""The listings of cases and of progress."""

from collections.abc import Iterable

from tracker.export.tables import Format, Listing
from tracker.store.counts import Progress
from tracker.store.database import Database
from tracker.store.queries import VIEW_COLUMNS, Condition, view_rows
from tracker.store.records import ProofRow, Status

_IN_A_TABLE = ("path", "label", "verdict", "vertices", "edges", "graph6", "placement", "assumption")


def case_listing(db: Database, form: Format, which: Condition) -> Listing:
    """Rows of `all_cases` in tree order. A table has a few columns, and one of them for two."""
    if form is not Format.TABLE:
        return Listing(VIEW_COLUMNS, view_rows(db, VIEW_COLUMNS, which), nested=("witness", "evidence"))
    rows = ((*row[:-2], f"assume: {row[-1]}" if row[-1] else row[-2]) for row in view_rows(db, _IN_A_TABLE, which))
    return Listing((*_IN_A_TABLE[:-2], "case"), rows, drop_empty=True)


def progress_listing(standings: Iterable[tuple[ProofRow, Progress]]) -> Listing:
    columns = (
        "proof",
        "pattern",
        "cases",
        *(s.value for s in Status),
        "machine_checked",
        "user_argued",
        "waiting",
        "closed",
    )
    rows = [
        (
            *(proof.name, proof.pattern_name, done.statuses.total()),
            *(done.statuses[status] for status in Status),
            *(done.machine_checked, done.closed(Status.RESOLVED), done.waiting_leaves, not done.statuses[Status.OPEN]),
        )
        for proof, done in standings
    ]
    return Listing(columns, rows)
