"""Taking back a step, with everything below it."""

from collections.abc import Set

from sqlalchemy import delete, select

from tracker.errors import BadInput
from tracker.proof.author.notes import resolutions_on, withdraw
from tracker.proof.evidence.merges import settle
from tracker.proof.workspace import Workspace
from tracker.store import queries
from tracker.store.records import CaseRow, Status
from tracker.store.schema import cases, proofs, steps


def notes_at_stake(ws: Workspace, case: CaseRow) -> list[CaseRow]:
    """The resolved cases below this one, and those elsewhere whose argument points below it."""
    below = queries.beneath(case.path)
    inside = list(queries.cases_where(ws.db, below, queries.with_status(Status.RESOLVED)))
    pointing = queries.cases_where(ws.db, cases.c.same_as.in_(select(cases.c.id).where(below)), ~below)
    return sorted({*inside, *resolutions_on(ws, [each.id for each in pointing])}, key=lambda each: each.id)


def undo(ws: Workspace, name: str, accepted: Set[CaseRow] | None = None, drop_proof: bool = False) -> int:
    """Returns the number of cases removed. `accepted` are the notes that the user agreed to drop; None is all.

    The root of an import has nothing to go back to, so undoing it removes the proof, as `drop_proof` does.
    """
    with ws.db.transaction():
        case = queries.find_case(ws.db, name)
        if drop_proof and case.parent_id is not None:
            raise BadInput(f"--drop-proof needs the name of a proof, and {case.path} is a case in one")
        if case.status != Status.SPLIT and not drop_proof:
            raise BadInput(f"there is no step at {case.path} to take back: its status is {case.status}")
        notes = notes_at_stake(ws, case)
        if accepted is not None and not accepted >= set(notes):
            raise BadInput(f"notes below {case.path} have changed in the meantime; run the command again")
        withdraw(ws, notes)
        below = queries.beneath(case.path)
        doomed = select(cases.c.id).where(below).correlate(None)
        withdraw(ws, list(queries.cases_where(ws.db, cases.c.same_as.in_(doomed), ~below)))
        orphans = [each.id for each in queries.cases_where(ws.db, cases.c.duplicate_of.in_(doomed), ~below)]
        ws.change(queries.among(cases.c.id, orphans), status=Status.OPEN, duplicate_of=None, evidence=None)
        ws.db.execute(delete(steps).where((steps.c.case_id == case.id) | steps.c.case_id.in_(doomed)))
        removed = ws.db.execute(delete(cases).where(below)).rowcount
        if drop_proof or case.graph_id is None:
            removed += ws.db.execute(delete(cases).where(cases.c.id == case.id)).rowcount
            ws.db.execute(delete(proofs).where(proofs.c.id == case.proof_id))
            ws.log(case.path, "drop", f"{removed} cases removed")
        else:
            ws.change(case.id, status=Status.CONTAINS if case.verdict == "contains" else Status.OPEN)
            ws.log(case.path, "undo", f"{removed} cases removed")
            # The earliest duplicate of each removed case stays open, and the others merge into it.
            settle(ws, list(queries.cases_where(ws.db, queries.among(cases.c.id, orphans))))
        return removed
