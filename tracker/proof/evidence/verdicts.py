"""Verdicts: each graph is stored once, and searched once per pattern unless a time limit ran out."""

import json
from collections.abc import Iterable
from functools import partial
from itertools import chain
from math import inf
from typing import NamedTuple

from sqlalchemy import case, select, update

from tracker.proof.evidence import tasks
from tracker.proof.evidence.merges import settle
from tracker.proof.workspace import Workspace
from tracker.search.outcome import Verdict
from tracker.store.queries import among, cases_where, undecided_at
from tracker.store.records import Status
from tracker.store.schema import cases, graphs, verdicts

_REMEMBERED = 100_000
_LOOKUP = """
SELECT graph6, id, verdict, vertices, edges, seconds FROM graphs
LEFT JOIN verdicts ON graph_id = id AND pattern_id = ? WHERE graph6 IN (SELECT value FROM json_each(?))
"""


class Decided(NamedTuple):
    graph_id: int
    verdict: str
    vertices: int
    edges: int


def decide(ws: Workspace, proof_id: int, forms: Iterable[str], timeout: float | None) -> dict[str, Decided]:
    """The verdict of each canonical graph6. An `unknown` one is tried again if there is more time now."""
    known: dict[str, Decided] = ws.db.memo.setdefault((Decided, ws.proof(proof_id).pattern_id), {})
    wanted = dict.fromkeys(forms)
    decided = {form: known[form] for form in wanted if form in known}
    if len(decided) < len(wanted):
        fresh = _look_up_or_search(ws, proof_id, [form for form in wanted if form not in known], timeout)
        if len(known) > _REMEMBERED:
            known.clear()
        known |= {form: each for form, each in fresh.items() if each.verdict != "unknown" and len(form) < 400}
        decided |= fresh
    return decided


def _look_up_or_search(ws: Workspace, proof_id: int, wanted: list[str], timeout: float | None) -> dict[str, Decided]:
    pattern_id = ws.proof(proof_id).pattern_id
    decided, graph_ids, retried = {}, {}, set()
    for form, graph_id, verdict, vertices, edges, seconds in ws.db.sql(_LOOKUP, pattern_id, json.dumps(wanted)).all():
        graph_ids[form] = graph_id
        if seconds is not None and seconds < (inf if timeout is None else timeout):
            retried.add(graph_id)
        elif verdict is not None:
            decided[form] = Decided(graph_id, verdict, vertices, edges)
    if len(decided) == len(wanted):
        return decided
    next_id = ws.db.sql("SELECT coalesce(max(id), 0) + 1 FROM graphs").scalar_one()
    new_graphs: list[tuple[object, ...]] = []
    new_verdicts: list[tuple[object, ...]] = []
    searching = partial(tasks.search, ws.pattern(proof_id), timeout)
    for found in chain.from_iterable(ws.executor.map_batches(searching, [f for f in wanted if f not in decided])):
        graph_id = graph_ids.get(found.graph6)
        if graph_id is None:
            graph_id = next_id + len(new_graphs)
            new_graphs.append((graph_id, *found[:4]))
        decided[found.graph6] = Decided(graph_id, found.verdict, found.vertices, found.edges)
        seconds = timeout if found.verdict == Verdict.UNKNOWN else None
        if graph_id in retried:
            _revise(ws, pattern_id, graph_id, found, seconds)
        else:
            new_verdicts.append((graph_id, pattern_id, found.verdict, found.witness, seconds))
    ws.db.insert_many(graphs, new_graphs)
    ws.db.insert_many(verdicts, new_verdicts)
    if retried:
        settle(ws, list(cases_where(ws.db, among(cases.c.graph_id, retried), cases.c.pattern_id == pattern_id)))
    return decided


def retry_unknown(ws: Workspace, proof_id: int, case_ids: list[int], timeout: float | None) -> int:
    """Search these cases and their children again where undecided, and count the graphs now decided."""
    if ws.rehearsal:
        return 0
    query = select(graphs.c.graph6).join(cases, cases.c.graph_id == graphs.c.id)
    query = query.where(undecided_at(case_ids))
    with ws.db.transaction():
        forms = ws.db.execute(query.order_by(cases.c.id)).scalars().all()
        return sum(each.verdict != Verdict.UNKNOWN for each in decide(ws, proof_id, forms, timeout).values())


def _revise(ws: Workspace, pattern_id: int, graph_id: int, found: tasks.Searched, seconds: float | None) -> None:
    """Replace an `unknown` verdict, in every case of every proof that has it."""
    row = update(verdicts).where(verdicts.c.graph_id == graph_id, verdicts.c.pattern_id == pattern_id)
    ws.db.execute(row.values(verdict=found.verdict, witness=found.witness, seconds=seconds))
    closes = (cases.c.status == Status.OPEN) & (found.verdict == Verdict.CONTAINS)
    ws.change(
        (cases.c.graph_id == graph_id) & (cases.c.pattern_id == pattern_id),
        verdict=found.verdict,
        status=case((closes, Status.CONTAINS.value), else_=cases.c.status),
    )
