"""The first format: tables, views and triggers.

It is written out in SQL so that it stays as it is when the models move on.
"""

from alembic import op

revision = "0001"
down_revision = None

_TABLES = """
CREATE TABLE meta (
    "key" TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY ("key")
);

CREATE TABLE patterns (
    id INTEGER NOT NULL,
    graph6 TEXT NOT NULL,
    PRIMARY KEY (id),
    UNIQUE (graph6)
);

CREATE TABLE graphs (
    id INTEGER NOT NULL,
    graph6 TEXT NOT NULL,
    vertices INTEGER NOT NULL,
    edges INTEGER NOT NULL,
    max_degree INTEGER NOT NULL,
    PRIMARY KEY (id),
    UNIQUE (graph6)
);

CREATE TABLE verdicts (
    graph_id INTEGER NOT NULL,
    pattern_id INTEGER NOT NULL,
    verdict TEXT NOT NULL,
    witness TEXT,
    seconds FLOAT,
    PRIMARY KEY (graph_id, pattern_id, verdict),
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
    CONSTRAINT known_move CHECK (move IN ('wheel', 'paths', 'fan', 'variants', 'import', 'split')),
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
    kind TEXT GENERATED ALWAYS AS (CASE WHEN parent_id IS NULL THEN 'root' WHEN recipe IS NOT NULL THEN 'placement'
        WHEN path GLOB '*[./]0' THEN 'remainder' ELSE 'manual' END),
    FOREIGN KEY(proof_id, pattern_id) REFERENCES proofs (id, pattern_id),
    FOREIGN KEY(graph_id, pattern_id, verdict) REFERENCES verdicts (graph_id, pattern_id, verdict)
        DEFERRABLE INITIALLY DEFERRED,
    CONSTRAINT known_status CHECK (status = 'contains' OR status = 'open' OR status = 'duplicate' OR
        status = 'excluded' OR status = 'split' OR status = 'resolved'),
    CONSTRAINT only_roots_lack_parents CHECK ((parent_id IS NULL) = (instr(path, '/') = 0) AND parent_id IS NOT id),
    CONSTRAINT has_graph CHECK ((graph_id IS NOT NULL AND verdict IS NOT NULL AND vertex_names IS NOT
        NULL) OR (graph_id IS NULL AND verdict IS NULL AND kind = 'root' AND status = 'split')),
    CONSTRAINT contains_is_proved CHECK (status != 'contains' OR verdict IS 'contains'),
    CONSTRAINT open_needs_work CHECK (status != 'open' OR verdict IS NOT 'contains'),
    CONSTRAINT duplicate_has_target CHECK ((status = 'duplicate') = (duplicate_of IS NOT NULL)),
    CONSTRAINT duplicate_is_later CHECK (duplicate_of IS NULL OR (duplicate_of < id AND verdict IS
        'free')),
    CONSTRAINT has_evidence CHECK ((status = 'duplicate' OR status = 'excluded') = (evidence IS NOT
        NULL)),
    CONSTRAINT resolved_has_note CHECK ((status = 'resolved') = (note IS NOT NULL) AND note IS NOT ''),
    CONSTRAINT same_as_is_resolved CHECK (same_as IS NULL OR (status = 'resolved' AND same_as != id)),
    FOREIGN KEY(parent_id) REFERENCES steps (case_id) DEFERRABLE INITIALLY DEFERRED,
    UNIQUE (path),
    FOREIGN KEY(duplicate_of) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY(same_as) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED
);

CREATE INDEX cases_by_class ON cases (class_key) WHERE class_key IS NOT NULL AND duplicate_of IS NULL;

CREATE INDEX cases_by_duplicate ON cases (duplicate_of) WHERE duplicate_of IS NOT NULL;

CREATE INDEX cases_by_graph ON cases (graph_id);

CREATE INDEX cases_by_label ON cases (label) WHERE label IS NOT NULL;

CREATE INDEX cases_by_parent ON cases (parent_id);

CREATE INDEX cases_by_same_as ON cases (same_as) WHERE same_as IS NOT NULL;

CREATE INDEX cases_by_status ON cases (proof_id, status) WHERE status != 'contains' OR status = 'open';

CREATE TABLE log (
    id INTEGER NOT NULL,
    time TEXT NOT NULL,
    path TEXT NOT NULL,
    action TEXT NOT NULL,
    detail TEXT NOT NULL,
    PRIMARY KEY (id)
);
"""

_VIEWS = """
CREATE VIEW all_cases AS
SELECT proofs.name AS proof, c.path, parent.path AS parent_path, c.label, c.kind, c.status,
    CASE WHEN c.kind = 'placement' THEN c.description END AS placement,
    g.graph6, g.vertices, g.edges, g.max_degree, c.verdict, v.witness,
    original.path AS duplicate_of, c.note,
    CASE WHEN c.kind != 'placement' THEN c.description END AS assumption,
    model.path AS same_as, c.evidence, c.vertex_names, c.id
FROM cases AS c
JOIN proofs ON proofs.id = c.proof_id
LEFT JOIN cases AS parent ON parent.id = c.parent_id
LEFT JOIN graphs AS g ON g.id = c.graph_id
LEFT JOIN verdicts AS v ON v.graph_id = c.graph_id AND v.pattern_id = c.pattern_id
LEFT JOIN cases AS original ON original.id = c.duplicate_of
LEFT JOIN cases AS model ON model.id = c.same_as;

CREATE VIEW open_cases AS SELECT * FROM all_cases WHERE status = 'open';

CREATE VIEW exceptions AS
SELECT * FROM all_cases WHERE kind = 'placement' AND verdict = 'free'
    AND status IN ('open', 'duplicate', 'split', 'resolved') AND status != 'contains';

CREATE VIEW progress AS
SELECT p.name AS proof, p.pattern_name AS pattern,
    (SELECT count(*) FROM cases WHERE path > p.name || '/' AND path < p.name || '/:') + 1 AS cases,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'open') AS open,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'contains') AS contains,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'duplicate' AND status != 'contains') AS duplicate,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'excluded' AND status != 'contains') AS excluded,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'split' AND status != 'contains') AS split,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'resolved' AND status != 'contains') AS resolved
FROM proofs AS p;
"""


def upgrade() -> None:
    op.execute("PRAGMA application_id = 0x576B5054")
    for statement in (_TABLES + _VIEWS).split(";")[:-1]:
        op.execute(statement.strip())
    op.execute(
        "CREATE TRIGGER one_verdict BEFORE INSERT ON verdicts "
        "WHEN EXISTS (SELECT 1 FROM verdicts WHERE graph_id = new.graph_id AND pattern_id = new.pattern_id) "
        "BEGIN SELECT RAISE(ABORT, 'the graph has a verdict for this pattern already'); END"
    )
    for event in ("UPDATE", "DELETE"):
        op.execute(
            f"CREATE TRIGGER log_refuses_{event.lower()} BEFORE {event} ON log "
            "BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END"
        )
