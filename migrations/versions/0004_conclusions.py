"""Conclusions: the lists that a closed proof ends with, the views that show them, and every status in `progress`.

The table `steps` no longer lists the names of the moves and rules, so a new one needs no migration. No row changes,
unless a theorem's argument is circular.
"""

import re
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

from alembic import context, op

revision = "0004"
down_revision = "0003"

_TABLES = (
    """
CREATE TABLE theorem_entries (
    proof_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    number INTEGER NOT NULL,
    graph6 TEXT NOT NULL,
    family TEXT,
    name TEXT,
    hub INTEGER,
    free INTEGER,
    PRIMARY KEY (proof_id, kind, number),
    FOREIGN KEY(proof_id) REFERENCES proofs (id)
)""",
    """
CREATE TABLE theorem_inclusions (
    case_id INTEGER NOT NULL,
    proof_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    evidence TEXT NOT NULL,
    PRIMARY KEY (case_id),
    FOREIGN KEY(case_id) REFERENCES cases (id),
    FOREIGN KEY(proof_id) REFERENCES proofs (id)
)""",
)

# A closed proof can change what it concludes only by opening a case, or by losing one that it concludes from.
_OUTDATING = {
    "opening_forgets_conclusion": "AFTER UPDATE OF status ON cases WHEN new.status = 'open'",
    "deleting_forgets_conclusion": "AFTER DELETE ON cases WHEN old.status = 'outline' OR old.status = 'spanning'",
}
_FORGET = """
BEGIN
    DELETE FROM theorem_inclusions WHERE proof_id = old.proof_id;
    DELETE FROM theorem_entries WHERE proof_id = old.proof_id;
END"""

_OUTLINES = """
CREATE VIEW outlines AS
SELECT proof, coalesce(e.number, row_number() OVER (PARTITION BY proof ORDER BY f.graph6, repeats)) AS number,
    f.graph6, repeats, (SELECT path FROM cases WHERE id = first_case) AS path
FROM (
    SELECT p.id AS proof_id, p.name AS proof, min(cases.id) AS first_case,
        json_extract(evidence, '$.graph6') AS graph6, json_extract(evidence, '$.repeats') AS repeats
    FROM proofs AS p JOIN cases ON proof_id = p.id AND status = 'outline' AND status != 'contains'
    GROUP BY p.id, graph6, repeats
) AS f
LEFT JOIN theorem_entries AS e ON e.proof_id = f.proof_id AND e.kind = 'outline'
    AND e.graph6 = f.graph6 AND json_extract(e.family, '$.repeats') = repeats
WHERE e.number NOT NULL OR NOT EXISTS (SELECT 1 FROM theorem_entries WHERE proof_id = f.proof_id AND kind = 'outline')
ORDER BY proof, number
"""
_IN_OUR_OUTLINES = "row_number() OVER (PARTITION BY proof ORDER BY graph6, repeats) AS number"

# A table or view of the user's own that has this name is left in its place.
_EXCEPTIONS = """
CREATE VIEW IF NOT EXISTS theorem_exceptions AS
SELECT p.name AS proof, e.number, e.name, e.graph6, e.family, e.hub
FROM theorem_entries AS e JOIN proofs AS p ON p.id = e.proof_id
WHERE e.kind = 'exception'
ORDER BY proof, number
"""

_THEOREMS = """
CREATE VIEW theorems AS
SELECT proof,
    statement || CASE
        WHEN entries AND NOT doubtful AND outlined
            THEN ' if and only if G fits none of the outlines and is ' || relation || ' none of the exceptions.'
        WHEN entries AND NOT doubtful THEN ' if and only if G is ' || relation || ' none of the exceptions.'
        WHEN entries AND outlined
            THEN ', or G fits one of the outlines, or G is ' || relation || ' one of the exceptions.'
        WHEN entries THEN ', or G is ' || relation || ' one of the exceptions.'
        WHEN outlined AND closed AND (concluded OR NOT spanning) THEN ' if and only if G fits none of the outlines.'
        WHEN concluded THEN '.'
        WHEN outlined THEN ', or G fits one of the outlines, or G is one of the exceptions.'
        WHEN NOT closed OR spanning THEN ', or G is one of the exceptions.' ELSE '.' END
        || CASE WHEN argued THEN ' Cases closed on the author''s word: ' || argued || '.' ELSE '' END AS statement,
    closed, spanning, closed AND argued = 0 AS proved
FROM (
    SELECT p.name AS proof, p.statement,
        (SELECT CASE WHEN minor THEN 'a minor of' ELSE 'a topological minor of' END
            FROM patterns WHERE id = p.pattern_id) AS relation,
        EXISTS (SELECT 1 FROM cases WHERE path = p.name AND proof_id = p.id)
            AND NOT EXISTS (SELECT 1 FROM cases WHERE proof_id = p.id AND status = 'open') AS closed,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'spanning' AND status != 'contains') AS spanning,
        EXISTS (SELECT 1 FROM cases WHERE proof_id = p.id AND status = 'outline' AND status != 'contains') AS outlined,
        EXISTS (SELECT 1 FROM theorem_inclusions WHERE proof_id = p.id AND kind = 'exception') AS concluded,
        EXISTS (SELECT 1 FROM theorem_entries WHERE proof_id = p.id AND kind = 'exception') AS entries,
        EXISTS (SELECT 1 FROM theorem_entries WHERE proof_id = p.id AND kind = 'exception' AND free IS NOT 1)
            AS doubtful,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status IN ('resolved', 'excluded')
            AND status != 'contains' AND (status = 'resolved' OR evidence LIKE '{"cut"%')) AS argued
    FROM proofs AS p WHERE p.hypotheses IS NOT NULL
)
"""
_IN_OUR_THEOREMS = "WHEN outlined AND closed AND NOT spanning THEN"

_END_OF_OUR_PROGRESS = "AS resolved\nFROM proofs AS p"
_COUNT = "(SELECT count(*) FROM cases WHERE proof_id = p.id AND status = '{0}' AND status != 'contains') AS {0}"
_FURTHER_STATUSES = ("covered", "spanning", "outline")

# Only these can lie on a circle: any other case rests on nothing.
_RESTING = """
SELECT id, parent_id, duplicate_of, same_as FROM cases
WHERE proof_id IN (SELECT id FROM proofs WHERE hypotheses NOT NULL)
    AND status IN ('split', 'duplicate', 'covered', 'resolved') AND status != 'contains'
ORDER BY id
"""
_LOG_REOPENING = """
INSERT INTO log (time, path, action, detail)
SELECT strftime('%Y-%m-%dT%H:%M:%SZ', 'now'), path, 'reopen', coalesce(note, '') FROM cases WHERE id = ?
"""
_REOPEN = """
UPDATE cases SET status = CASE verdict WHEN 'contains' THEN 'contains' ELSE 'open' END,
    same_as = NULL, evidence = NULL, note = NULL
WHERE id = ?
"""


def upgrade() -> None:
    sql = op.get_bind().exec_driver_sql
    for table in _TABLES:
        sql(table.strip())
    for name, event in _OUTDATING.items():
        sql(f"CREATE TRIGGER {name} {event}{_FORGET}")

    attached = _attached_to("steps")
    _rebuild_steps()
    # A table or view of the user's own that has this name is left in its place.
    if _IN_OUR_OUTLINES in _definition("outlines"):
        attached += _attached_to("outlines")
        sql("DROP VIEW outlines")
    if not _definition("outlines"):
        sql(_OUTLINES.strip())
    if _IN_OUR_THEOREMS in _definition("theorems"):
        attached += _replace_view("theorems", _THEOREMS.strip())
    if (progress := _definition("progress")).endswith(_END_OF_OUR_PROGRESS):
        columns = "".join(f",\n    {_COUNT.format(status)}" for status in _FURTHER_STATUSES)
        attached += _replace_view("progress", progress.replace("AS resolved", f"AS resolved{columns}"))
    sql(_EXCEPTIONS.strip())
    for statement in attached:
        sql(statement)

    notices = context.config.attributes["notices"]
    for case_id in _breaking_every_circle():
        sql(_LOG_REOPENING, (case_id,))
        sql(_REOPEN, (case_id,))
        path = sql("SELECT path FROM cases WHERE id = ?", (case_id,)).scalar()
        notices.append(f"Reopened {path}: an older version had closed it by a circular argument.")


def _breaking_every_circle() -> list[int]:
    """Cases to reopen. An older version could close a circle by a merge, and then call the claim a theorem.

    Every circle passes through a case that is covered by another, or resolved as the same as it.
    """
    rests_on: defaultdict[int, list[int]] = defaultdict(list)
    can_reopen = set()
    for case in op.get_bind().exec_driver_sql(_RESTING):
        if case.parent_id is not None:
            rests_on[case.parent_id].append(case.id)
        if case.duplicate_of is not None:
            rests_on[case.id].append(case.duplicate_of)
        if case.same_as is not None:
            rests_on[case.id].append(case.same_as)
            can_reopen.add(case.id)
    chosen: list[int] = []
    while True:
        try:
            TopologicalSorter(rests_on).prepare()
        except CycleError as error:
            circle = error.args[1]
        else:
            return chosen
        if can_reopen.isdisjoint(circle):
            raise ValueError("its cases are duplicates of one another in a circle")
        earliest = min(can_reopen.intersection(circle))
        chosen.append(earliest)
        del rests_on[earliest]


def _replace_view(name: str, definition: str) -> list[str]:
    """Returns what was attached to it."""
    attached = _attached_to(name)
    op.get_bind().exec_driver_sql(f"DROP VIEW {name}")
    op.get_bind().exec_driver_sql(definition)
    return attached


def _definition(name: str) -> str:
    query = "SELECT sql FROM sqlite_master WHERE type != 'trigger' AND name = ? COLLATE NOCASE"
    return op.get_bind().exec_driver_sql(query, (name,)).scalar() or ""


def _attached_to(name: str) -> list[str]:
    """The user's own indexes and triggers, which go when their table or view does."""
    query = (
        "SELECT sql FROM sqlite_master WHERE type IN ('index', 'trigger') AND sql NOT NULL "
        "AND tbl_name = ? COLLATE NOCASE ORDER BY rowid"
    )
    return list(op.get_bind().exec_driver_sql(query, (name,)).scalars())


def _rebuild_steps() -> None:
    """SQLite cannot drop a check, so the table is made again from its own definition."""
    sql = op.get_bind().exec_driver_sql
    definition = " ".join(_definition("steps").split())
    definition, found = re.subn(r", CONSTRAINT known_move CHECK \(move IN \([^)]*\)\)", "", definition)
    if found != 1:
        raise ValueError("the table steps is not as format 0003 made it")
    # So that references to the table keep its name, and come to mean the new one.
    sql("PRAGMA legacy_alter_table = ON")
    sql("ALTER TABLE steps RENAME TO steps_of_0003")
    sql("PRAGMA legacy_alter_table = OFF")
    sql(definition)
    sql("INSERT INTO steps SELECT * FROM steps_of_0003")
    sql("DROP TABLE steps_of_0003")
