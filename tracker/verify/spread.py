"""Running the checker on a stored proof, with its batches spread over an executor."""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain

from tracker.moves.step import Step
from tracker.parallel.executor import Executor, Task
from tracker.proof.recipes import Source
from tracker.proof.tree import Tree
from tracker.store.records import ProofRow
from tracker.verify.certificate import Reader, Stored, StoredRows, case_records, step_record
from tracker.verify.checker.certificates import FORMATS
from tracker.verify.checker.children import Batch, Frame, Verdicts, check_batch
from tracker.verify.checker.faults import Invalid, checking, need
from tracker.verify.checker.proofs import Proof
from tracker.verify.checker.report import Report


def check_stored(
    tree: Tree, row: ProofRow, report: Report, timeout: float, executor: Executor, progress: Callable[[int, int], None]
) -> None:
    """The same checks as on the certificate, in the same order. Raises Invalid."""
    reader = Reader(tree, row)
    with checking(row.name):
        proof = Proof(reader.heading(), FORMATS[-1], timeout)
        root = list(map(Stored._make, reader.root()))
        need(root, "its root is missing")
    _check_hubs(proof.goal.centred, root)
    proof.add_root(next(case_records(None, proof.goal.target.spokes, root)), {})
    size = reader.size()
    progress(1, size)
    steps = deque(reader.steps())
    frames: deque[Frame | None] = deque()  # for each task under way: its frame, if it is the first of its step

    def ready_tasks() -> Iterator[Task[Batch]]:
        """As far as the first step whose case has not come back from the workers yet."""
        while steps:
            record = step_record(tree, steps[0])
            if frames and record["case"] not in proof.kept:
                return
            step = steps.popleft()
            frame = proof.frame(record)
            batches = reader.children(step)
            # A step with no children still gets a batch, so that it is checked.
            first_batch = next(batches, [])
            for i, batch in enumerate(chain([first_batch], batches)):
                frames.append(frame if i == 0 else None)
                yield partial(_check_rows, frame, tree.bound(step), tree.source(row.id, step), batch)

    while steps:
        for batch in executor.map(ready_tasks()):
            frame = frames.popleft()
            if frame is not None:
                proof.add_step(frame)
            proof.add_batch(batch)
            progress(len(batch.numbers), 0)
    if listing := reader.outlines():
        proof.add_list(listing)
    if listing := reader.exceptions():
        proof.add_exceptions(listing)
    proof.finish(size, report)


def _check_rows(frame: Frame, step: Step | None, source: Source, rows: StoredRows) -> Batch:
    stored = list(map(Stored._make, rows))
    _check_hubs(frame.goal.centred, stored)
    records = case_records(step, frame.goal.target.spokes, stored)
    batch = check_batch(frame, records, _earlier_verdicts(frame.goal.centred, stored))
    for case in stored:
        if case.recipe is not None and case.description != source.describe(case.recipe):
            raise Invalid(f"{case.path}: its description is not what its step made")
    return batch


def _check_hubs(centred: bool, stored: list[Stored]) -> None:
    """A verdict is stored with the hub's position, from 1; or with 0, unless the statement is centred."""
    for case in stored:
        if centred:
            names = str(case.vertex_names).split(",")
            is_right = 1 <= case.centre <= len(names) and names[case.centre - 1] == "v0"
        else:
            is_right = case.centre == 0
        if not is_right:
            raise Invalid(f"{case.path}: its verdict is for another hub")


def _earlier_verdicts(centred: bool, stored: list[Stored]) -> Verdicts:
    """Those that were checked where their graphs were first used, in other batches."""
    here = {(case.graph6, case.centre) for case in stored if case.first_use}
    verdicts: Verdicts = {}
    for case in stored:
        if (case.graph6, case.centre) not in here:
            hub = case.centre - 1 if centred else None
            verdicts.setdefault(hub, {})[str(case.graph6)] = str(case.graph_verdict)
    return verdicts
