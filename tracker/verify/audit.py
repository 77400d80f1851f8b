"""`tracker verify`: the checker, and the checks of the database that a certificate cannot show."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, groupby, islice

import networkx as nx
from sqlalchemy import select
from sqlalchemy.exc import DatabaseError

from tracker.errors import BadInput
from tracker.graphs import graph6
from tracker.graphs.bits import members
from tracker.graphs.canonical import canonical_form
from tracker.graphs.cuts import neighbourhood
from tracker.graphs.graph import Rows, induced, to_networkx
from tracker.graphs.isomorphism import confirmed
from tracker.graphs.patterns import parse_pattern
from tracker.proof.tree import Tree, canonical_order
from tracker.store import queries
from tracker.store.database import Database
from tracker.store.records import CaseRow, ProofRow, StepRow
from tracker.store.schema import cases, graphs, log
from tracker.verify import checker
from tracker.verify.certificate import Record, records, walk

_FAULTS_PER_CHECK = 10


@dataclass(frozen=True, slots=True)
class Audit:
    lines: list[str]
    faults: list[str]


def audit(
    tree: Tree, proofs: Sequence[ProofRow], timeout: float, watch: Callable[[Iterator[Record]], Iterator[Record]] = iter
) -> Audit:
    """`watch` is handed the records on their way to the checker, to show progress."""
    lines: list[str] = []

    def run_checker() -> Iterator[str]:
        if not proofs:
            lines.append("VALID: the database is sound, but holds no proof")
            return
        try:
            report = checker.check(watch(records(tree, proofs)), timeout)
        except checker.Invalid as error:
            yield str(error)
        else:
            lines.extend([*report.lines, report.verdict()])

    checks = [run_checker(), _integrity(tree.db), _against_log(tree.db, proofs), _distinct_graphs(tree.db)]
    faults: list[str] = []
    for faults_of in (*checks, *(_cases_as_stored(tree, proof) for proof in proofs)):
        try:
            faults += islice(faults_of, _FAULTS_PER_CHECK)
        except (DatabaseError, BadInput) as error:
            faults.append(str(getattr(error, "orig", error)))
    return Audit(lines, list(dict.fromkeys(faults)))


def _integrity(db: Database) -> Iterator[str]:
    for table, row, parent, _ in db.sql("PRAGMA foreign_key_check").all():
        name = queries.case_by_id(db, row).path if table == cases.name else f"a row of {table}"
        yield f"{name}: it refers to a row of {parent} that is missing or different"
    yield from (f"SQLite: {line}" for line in db.sql("PRAGMA integrity_check").scalars() if line != "ok")


def _against_log(db: Database, proofs: Sequence[ProofRow]) -> Iterator[str]:
    """Every proof that was started is there, and every note is one that the user gave."""
    started: set[str] = set()
    notes = {}
    for _, _, path, action, detail in db.execute(select(log).order_by(log.c.id)):
        if action in ("start", "drop"):
            started ^= {path}
        elif action in ("resolve", "reopen"):
            notes[path] = detail if action == "resolve" else None
    for name in sorted(started - {proof.name for proof in queries.proofs_of(db, None)}):
        yield f"{name}: the log says that this proof was started, but it is missing"
    for case in queries.cases_where(db, cases.c.proof_id.in_([p.id for p in proofs]), cases.c.status == "resolved"):
        if notes.get(case.path) != case.note or not case.note:
            yield f"{case.path}: it is marked resolved, but the log has no such note"


def _cases_as_stored(tree: Tree, proof: ProofRow) -> Iterator[str]:
    if parse_pattern(proof.pattern_name).graph.rows != graph6.decode(proof.pattern_graph6).rows:
        yield f"{proof.name}: its pattern is not {proof.pattern_name}"
    stored: dict[int, Rows] = {}
    for step, case in walk(tree, proof):
        if case.graph_id is not None and (step is None or step.case_id != case.id):
            try:
                if case.graph_id not in stored:
                    stored[case.graph_id] = graph6.decode(queries.stored_graph(tree.db, case)[0]).rows
                fault = _case_fault(tree, case, step, stored[case.graph_id])
            except (LookupError, TypeError, ValueError) as error:
                fault = f"its stored row is damaged ({error})"
            if fault is not None:
                yield f"{case.path}: {fault}"


def _case_fault(tree: Tree, case: CaseRow, step: StepRow | None, stored: Rows) -> str | None:
    state = tree.state(case, step)
    order = canonical_order(case, state)
    if sorted(order) != list(range(state.graph.size)) or not _same(stored, tuple(induced(state.graph.rows, order))):
        return "networkx finds that it is not its stored graph"
    if step is None:
        expected = None
    elif case.recipe is not None:
        expected = tree.source(case.proof_id, step).describe(case.recipe)
    else:
        expected = state.assumptions[-1].text
    return None if tree.description(case) == expected else "its description is not what its step made"


@lru_cache(maxsize=1 << 14)
def _same(stored: Rows, relabelled: Rows) -> bool:
    """Many cases come to the same pair of graphs, and networkx need see each pair only once."""
    return confirmed(stored, relabelled, range(len(stored)))


def _distinct_graphs(db: Database) -> Iterator[str]:
    shape = (graphs.c.vertices, graphs.c.edges, graphs.c.max_degree)
    for counts, rows in groupby(db.execute(select(graphs).order_by(*shape)), key=lambda row: tuple(row[2:])):
        alike: dict[int, list[tuple[int, str]]] = {}
        for graph_id, form, *_ in rows:
            graph = graph6.decode(form)
            if counts != (graph.size, graph.edge_count, graph.max_degree) or canonical_form(graph.rows)[0] != form:
                yield f"{_a_case_of(db, graph_id)}: the stored graph {form} is not canonical, or is miscounted"
            alike.setdefault(_invariant(graph.rows), []).append((graph_id, form))
        for group in alike.values():
            for (_, one), (graph_id, other) in combinations(group, 2):
                if nx.is_isomorphic(to_networkx(graph6.decode(one).rows), to_networkx(graph6.decode(other).rows)):
                    yield f"{_a_case_of(db, graph_id)}: the stored graphs {one} and {other} are isomorphic"


def _invariant(rows: Rows) -> int:
    """Equal for isomorphic graphs, and owing nothing to nauty: it tells even regular graphs apart well."""
    colours = []
    for v in range(len(rows)):
        seen = layer = 1 << v
        profile: list[object] = []
        while layer and len(profile) < 4:
            profile.append(
                tuple(sorted(((rows[w] & layer).bit_count(), (rows[w] & seen).bit_count()) for w in members(layer)))
            )
            layer = neighbourhood(rows, layer) & ~seen
            seen |= layer
        colours.append(hash(tuple(profile)))
    return hash(tuple(sorted((colours[v], *sorted(colours[w] for w in members(row))) for v, row in enumerate(rows))))


def _a_case_of(db: Database, graph_id: int) -> str:
    return next((case.path for case in queries.cases_where(db, cases.c.graph_id == graph_id)), "graphs")
