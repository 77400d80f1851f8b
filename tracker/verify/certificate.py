"""A proof as a stream of records for the checker. docs/certificates.md describes them."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from sqlalchemy import func, select

from tracker.errors import BadInput
from tracker.moves.variants import VariantsPlan
from tracker.proof.tree import Tree
from tracker.store import queries
from tracker.store.records import CaseRow, ProofRow, StepRow
from tracker.store.schema import cases

Record = dict[str, Any]


def certificate_lines(tree: Tree, proofs: Iterable[ProofRow]) -> Iterator[str]:
    return (json.dumps(record, separators=(",", ":")) + "\n" for record in records(tree, proofs))


def records(tree: Tree, proofs: Iterable[ProofRow]) -> Iterator[Record]:
    yield {"record": "certificate", "format": 1}
    for proof in proofs:
        yield {"record": "proof", "name": proof.name, "pattern": proof.pattern_graph6, "hub": proof.hub}
        decided: dict[int, str] = {}
        for step, case in walk(tree, proof):
            try:
                yield (
                    _step_record(tree, step, case)
                    if step and step.case_id == case.id
                    else _case_record(tree, case, step, decided)
                )
            except (LookupError, TypeError, ValueError) as error:
                raise BadInput(f"{case.path}: its stored row is damaged ({error})") from None
        count = select(func.count()).where(cases.c.proof_id == proof.id)
        yield {"record": "proof-end", "cases": tree.db.execute(count).scalar_one()}
    yield {"record": "end"}


def walk(tree: Tree, proof: ProofRow) -> Iterator[tuple[StepRow | None, CaseRow]]:
    """The root; then, oldest first, each step with the case that it splits and then with each child."""
    for root in queries.cases_where(tree.db, cases.c.path == proof.name):
        yield None, root
    for step in queries.steps_where(tree.db, cases.c.proof_id == proof.id):
        yield step, queries.case_by_id(tree.db, step.case_id)
        for child in queries.cases_where(tree.db, cases.c.parent_id == step.case_id):
            yield step, child


def _step_record(tree: Tree, step: StepRow, case: CaseRow) -> Record:
    record = {"record": "step", "case": case.path, "move": step.move} | step.values
    plan = tree.plan(step)
    if isinstance(plan, VariantsPlan):
        names = plan.case.graph.names
        record["paths"] = [
            {"name": path.name}
            | {key: [[names[v] for v in site] for site in end] for key, end in zip(("from", "to"), path.ends)}
            for path in plan.paths
        ]
    return record


def _case_record(tree: Tree, case: CaseRow, step: StepRow | None, decided: dict[int, str]) -> Record:
    record: Record = {"record": "case", "path": case.path, "status": case.status}
    if case.graph_id is not None:
        if case.graph_id not in decided:
            decided[case.graph_id], verdict, witness = queries.stored_graph(tree.db, case)
            record["decision"] = {"verdict": verdict, "witness": witness and json.loads(witness)}
        names = case.vertex_names.split(",") if case.vertex_names else []
        record |= {"graph6": decided[case.graph_id], "names": names, "verdict": case.verdict}
    if growth := step and tree.growth(case, step):
        for key, walks in (("inside", growth.chains), ("paths", growth.paths)):
            record[key] = [[growth.graph.names[v] for v in each] for each in walks]
    elif case.recipe is not None:
        record["input"] = case.recipe
    for key, other in (("duplicate_of", case.duplicate_of), ("same_as", case.same_as)):
        if other is not None:
            record[key] = queries.case_by_id(tree.db, other).path
    optional = {"evidence": case.evidence and json.loads(case.evidence), "note": case.note, "label": case.label}
    return record | {key: value for key, value in optional.items() if value is not None}
