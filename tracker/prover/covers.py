"""The cover rule: a case that contains a subdivision of another rests on that one."""

from collections.abc import Callable
from dataclasses import dataclass

from tracker.graphs.bits import members
from tracker.graphs.graph import Rows, edges_of, induced
from tracker.graphs.matrix import Matrix
from tracker.moves.case import CaseGraph
from tracker.native import WORD
from tracker.prover.kernel import Minors
from tracker.prover.keys import Key, keyed
from tracker.search.deadline import Deadline
from tracker.search.engine import ANYWHERE, Engine
from tracker.search.meter import UNLIMITED
from tracker.search.outcome import Witness
from tracker.search.schedule import plan_search
from tracker.search.splitting import lift, present

_DELETIONS = 2
_TABLE_BYTES = 1 << 22


@dataclass(frozen=True, slots=True)
class Cover:
    """`stages` lead from the case to its minor, whose vertex `image[i]` is vertex i of `target`."""

    target: Key
    stages: list[list[int]]
    image: list[int]

    def witness(self) -> Witness:
        edges = edges_of(induced(self.stages[-1], self.image))
        witness = Witness(self.image, [[self.image[v], self.image[w]] for v, w in edges])
        for before, after in zip(self.stages[-2::-2], self.stages[::-2]):
            witness = lift(witness, before, after)
        return witness


class CoverFinder:
    """Quick and incomplete: it deletes up to two edges, suppresses degree 2, and looks the result up."""

    def __init__(self) -> None:
        self._minors = Minors([Matrix(WORD) for _ in range(_DELETIONS + 1)], _TABLE_BYTES)
        self.remember = self._minors.remember

    def find(self, rows: Rows, rooted: bool, usable: Callable[[Key], bool]) -> Cover | None:
        for deleted in self._minors.candidates(rows, rooted):
            stages = self._minors.stages(rows, rooted, deleted)
            if left := list(members(present(stages[-1]) | rooted)):
                key, order = keyed(induced(stages[-1], left), rooted)
                if usable(key):
                    return Cover(key, stages, [left[v] for v in order])
        return None


def subdivision_of(target: CaseGraph, case: CaseGraph, deadline: Deadline) -> Witness | None:
    """Exact. The hub of a rooted target stays in place."""
    rooted = target.hub is not None
    engine = Engine(plan_search(target.graph, rooted), case.graph.size)
    return engine.run(case.graph.rows, 0 if rooted else ANYWHERE, UNLIMITED, deadline)
