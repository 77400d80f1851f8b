"""Theorems: hypotheses, the rules, verdicts at a hub, and the statuses `covered` and `spanning`.

Four tables are rebuilt, since SQLite cannot alter a key or a check. No row changes.
"""

from alembic import op

revision = "0002"
down_revision = "0001"

_TABLES = """
CREATE TABLE verdicts (
    graph_id INTEGER NOT NULL,
    pattern_id INTEGER NOT NULL,
    centre INTEGER DEFAULT 0 NOT NULL,
    verdict TEXT NOT NULL,
    witness TEXT,
    seconds FLOAT,
    PRIMARY KEY (graph_id, pattern_id, centre, verdict),
    CONSTRAINT known_verdict CHECK (verdict = 'contains' OR verdict = 'free' OR verdict = 'unknown'),
    CONSTRAINT contains_has_witness CHECK ((verdict = 'contains') = (witness IS NOT NULL)),
    CONSTRAINT unknown_has_limit CHECK ((verdict = 'unknown') = (seconds IS NOT NULL)),
    FOREIGN KEY(graph_id) REFERENCES graphs (id),
    FOREIGN KEY(pattern_id) REFERENCES patterns (id)
)
 WITHOUT ROWID;

CREATE TABLE proofs (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    pattern_id INTEGER NOT NULL,
    pattern_name TEXT NOT NULL,
    hub TEXT,
    hypotheses TEXT,
    statement TEXT,
    UNIQUE (id, pattern_id),
    UNIQUE (name),
    FOREIGN KEY(pattern_id) REFERENCES patterns (id)
);

CREATE TABLE steps (
    id INTEGER NOT NULL,
    case_id INTEGER NOT NULL,
    move TEXT NOT NULL,
    arguments TEXT NOT NULL,
    merge BOOLEAN NOT NULL,
    timeout FLOAT,
    numbered_first INTEGER NOT NULL,
    pinned BOOLEAN NOT NULL,
    PRIMARY KEY (id),
    CONSTRAINT known_move CHECK (move IN ('wheel', 'paths', 'fan', 'variants', 'import', 'split', 'degree',
        'link', 'join', 'grow')),
    UNIQUE (case_id),
    FOREIGN KEY(case_id) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED
);

CREATE TABLE cases (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    proof_id INTEGER NOT NULL,
    pattern_id INTEGER NOT NULL,
    parent_id INTEGER,
    path TEXT NOT NULL,
    status TEXT NOT NULL,
    description TEXT,
    recipe TEXT,
    graph_id INTEGER,
    verdict TEXT,
    vertex_names TEXT,
    class_key INTEGER,
    duplicate_of INTEGER,
    evidence TEXT,
    same_as INTEGER,
    note TEXT,
    label TEXT,
    centre INTEGER DEFAULT 0 NOT NULL,
    kind TEXT GENERATED ALWAYS AS (CASE WHEN parent_id IS NULL THEN 'root' WHEN recipe IS NOT NULL THEN
        'placement' WHEN path GLOB '*[./]0' THEN 'remainder' ELSE 'manual' END),
    FOREIGN KEY(proof_id, pattern_id) REFERENCES proofs (id, pattern_id),
    FOREIGN KEY(graph_id, pattern_id, centre, verdict) REFERENCES verdicts (graph_id, pattern_id, centre,
        verdict) DEFERRABLE INITIALLY DEFERRED,
    CONSTRAINT known_status CHECK (status = 'contains' OR status = 'open' OR status = 'duplicate' OR status =
        'excluded' OR status = 'split' OR status = 'resolved' OR status = 'covered' OR status = 'spanning'),
    CONSTRAINT only_roots_lack_parents CHECK ((parent_id IS NULL) = (instr(path, '/') = 0) AND parent_id IS NOT
        id),
    CONSTRAINT has_graph CHECK ((graph_id IS NOT NULL AND verdict IS NOT NULL AND vertex_names IS NOT NULL) OR
        (graph_id IS NULL AND verdict IS NULL AND kind = 'root' AND status = 'split')),
    CONSTRAINT contains_is_proved CHECK (status != 'contains' OR verdict IS 'contains'),
    CONSTRAINT open_needs_work CHECK (status != 'open' OR verdict IS NOT 'contains'),
    CONSTRAINT duplicate_has_target CHECK ((status = 'duplicate') = (duplicate_of IS NOT NULL)),
    CONSTRAINT duplicate_is_later CHECK (duplicate_of IS NULL OR (duplicate_of < id AND verdict IS 'free')),
    CONSTRAINT has_evidence CHECK ((status = 'duplicate' OR status = 'excluded' OR status = 'covered') =
        (evidence IS NOT NULL)),
    CONSTRAINT resolved_has_note CHECK ((status = 'resolved') = (note IS NOT NULL) AND note IS NOT ''),
    CONSTRAINT rests_on_another CHECK (CASE WHEN same_as IS NULL THEN status != 'covered' AND (status !=
        'spanning' OR recipe IS NULL) ELSE (status = 'resolved' OR status = 'covered') AND same_as != id END),
    FOREIGN KEY(parent_id) REFERENCES steps (case_id) DEFERRABLE INITIALLY DEFERRED,
    UNIQUE (path),
    FOREIGN KEY(duplicate_of) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY(same_as) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED
);
"""

_INDEXES = """
CREATE INDEX cases_by_class ON cases (class_key) WHERE class_key IS NOT NULL AND duplicate_of IS NULL;

CREATE INDEX cases_by_duplicate ON cases (duplicate_of) WHERE duplicate_of IS NOT NULL;

CREATE INDEX cases_by_graph ON cases (graph_id);

CREATE INDEX cases_by_label ON cases (label) WHERE label IS NOT NULL;

CREATE INDEX cases_by_parent ON cases (parent_id);

CREATE INDEX cases_by_same_as ON cases (same_as) WHERE same_as IS NOT NULL;

CREATE INDEX cases_by_status ON cases (proof_id, status) WHERE status != 'contains' OR status = 'open';
"""

_THEOREMS = """
CREATE VIEW theorems AS
SELECT proof,
    statement || CASE WHEN open OR spanning THEN ', or G is one of the exceptions.' ELSE '.' END
        || CASE WHEN argued THEN ' Cases closed on the author''s word: ' || argued || '.' ELSE '' END AS statement,
    open = 0 AS closed, spanning
FROM (
    SELECT p.name AS proof, p.statement,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'open') AS open,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'spanning' AND status != 'contains') AS spanning,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status IN ('resolved', 'excluded')
            AND status != 'contains' AND (status = 'resolved' OR evidence LIKE '{"cut"%')) AS argued
    FROM proofs AS p WHERE p.hypotheses IS NOT NULL
)
"""

_VIEW_CHANGES = {
    "v.pattern_id = c.pattern_id": "v.pattern_id = c.pattern_id AND v.centre = c.centre",
    "'split', 'resolved')": "'split', 'resolved', 'covered')",
}
_REBUILT = ("verdicts", "proofs", "steps", "cases")


def upgrade() -> None:
    sql = op.get_bind().exec_driver_sql
    # The user's own views, indexes and triggers are kept too.
    kept = sql(
        "SELECT type, name, sql FROM sqlite_master WHERE type != 'table' AND sql IS NOT NULL "
        "AND name NOT GLOB 'cases_by_*' AND name != 'one_verdict' ORDER BY rowid"
    ).all()
    for kind, name, _ in kept:
        sql(f'DROP {kind} IF EXISTS "{name.replace(chr(34), 2 * chr(34))}"')
    counters = sql("SELECT name, seq FROM sqlite_sequence").all()
    # So that references to a table keep its name, and come to mean the new one.
    sql("PRAGMA legacy_alter_table = ON")
    for table in _REBUILT:
        sql(f"ALTER TABLE {table} RENAME TO old_{table}")
    sql("PRAGMA legacy_alter_table = OFF")
    for statement in _TABLES.split(";")[:-1]:
        sql(statement.strip())
    for table in _REBUILT:
        columns = ", ".join(sql(f"SELECT name FROM pragma_table_info('old_{table}')").scalars())
        sql(f"INSERT INTO {table} ({columns}) SELECT {columns} FROM old_{table}")
        sql(f"DROP TABLE old_{table}")
    for statement in _INDEXES.split(";")[:-1]:
        sql(statement.strip())
    sql("DELETE FROM sqlite_sequence")
    for counter in counters:
        sql("INSERT INTO sqlite_sequence VALUES (?, ?)", tuple(counter))
    sql(
        "CREATE TRIGGER one_verdict BEFORE INSERT ON verdicts WHEN EXISTS (SELECT 1 FROM verdicts "
        "WHERE graph_id = new.graph_id AND pattern_id = new.pattern_id AND centre = new.centre) "
        "BEGIN SELECT RAISE(ABORT, 'the graph has a verdict for this pattern already'); END"
    )
    for _, name, statement in kept:
        for old, new in _VIEW_CHANGES.items() if name in ("all_cases", "exceptions") else ():
            statement = statement.replace(old, new)
        sql(statement)
    sql(_THEOREMS.strip())
    # Remainders up to here keep their looser wording in the views. The tracker words them anew when it prints them.
    sql("INSERT INTO meta SELECT 'last_case_of_0001', id FROM cases ORDER BY id DESC LIMIT 1")
