"""Deciding a graph: a short direct search, and for what that leaves, reductions and a full search."""

import random
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, lru_cache
from threading import get_ident

from tracker.graphs.bits import gather, members
from tracker.graphs.cuts import neighbourhood, small_cut
from tracker.graphs.graph import Rows, induced
from tracker.graphs.patterns import Pattern
from tracker.native import WORD
from tracker.search.deadline import Deadline
from tracker.search.engine import ANYWHERE, Engine
from tracker.search.meter import UNLIMITED, OutOfSteps
from tracker.search.outcome import Outcome, Verdict, Witness
from tracker.search.planar import face_wheel, is_planar
from tracker.search.schedule import plan_search
from tracker.search.shrinking import shrink
from tracker.search.splitting import lift, pieces, present, without_spare_twins

QUICK_STEPS = 20_000
"""About what the reductions cost on a small graph, so that trying first never loses much."""

_GREEDY_ROUNDS = 6
_GREEDY_STEPS = 3_000


class Searcher:
    def __init__(self, pattern: Pattern) -> None:
        self.pattern = pattern
        self._target = pattern.spokes or plan_search(pattern.graph)
        self.engine = Engine(self._target, WORD)

    def decide(self, rows: Rows, hub: int = ANYWHERE, timeout: float | None = None) -> Outcome:
        try:
            witness = self.find(rows, hub, Deadline(timeout))
        except TimeoutError:
            return Outcome(Verdict.UNKNOWN)
        return Outcome(Verdict.FREE if witness is None else Verdict.CONTAINS, witness)

    def find(self, rows: Rows, hub: int, deadline: Deadline) -> Witness | None:
        """A witness, or None if the graph is free. Raises TimeoutError past the deadline."""
        deadline.check()
        if len(rows) <= WORD:
            with suppress(OutOfSteps):
                return self.engine.run(rows, hub, QUICK_STEPS, deadline)
        return self.find_by_reduction(rows, hub, deadline)

    def find_by_reduction(self, rows: Rows, hub: int, deadline: Deadline) -> Witness | None:
        least_degree = min(map(int.bit_count, self.pattern.graph.rows))
        if least_degree:
            rows = without_spare_twins(rows, self.pattern.graph.max_degree, 0 if hub == ANYWHERE else 1 << hub)
        if self.pattern.spokes:
            hubs = gather(range(len(rows))) if hub == ANYWHERE else 1 << hub
            return self._shrunk(rows, hubs, deadline, self._wheel_by_pieces)
        if not self._connectivity:
            return self._pattern_in(rows, list(range(len(rows))), deadline)
        for piece in pieces(rows, self._connectivity, least_degree, deadline):
            if witness := self._pattern_in(piece, list(members(present(piece))), deadline):
                return lift(witness, rows, piece)
        return None

    @cached_property
    def _connectivity(self) -> int:
        """The pattern's vertex connectivity, up to 3."""
        cut = small_cut(self.pattern.graph.rows, 3)
        return min(3, self.pattern.graph.size - 1) if cut is None else len(cut)

    @cached_property
    def _planar(self) -> bool:
        return is_planar(self.pattern.graph.rows)

    def _hubs(self, rows: Rows, among: int) -> int:
        return gather(v for v in members(among) if rows[v].bit_count() >= self.pattern.spokes)

    def _shrunk(
        self, rows: Rows, among: int, deadline: Deadline, then: Callable[[Rows, int, Deadline], Witness | None]
    ) -> Witness | None:
        hubs = self._hubs(rows, among)
        if not hubs:
            return None
        if self.pattern.spokes == 3:
            return then(rows, hubs, deadline)
        shrunk = shrink(rows, hubs, deadline)
        witness = then(shrunk.rows, hubs, deadline)
        return witness and shrunk.lift(witness)

    def _wheel_by_pieces(self, rows: Rows, among: int, deadline: Deadline) -> Witness | None:
        for piece in pieces(rows, 3, 3, deadline):
            if witness := self._wheel_in(piece, list(members(self._hubs(piece, among))), deadline):
                return lift(witness, rows, piece)
        return None

    def _wheel_in(self, piece: Rows, hubs: list[int], deadline: Deadline) -> Witness | None:
        """Every hub gets its greedy attempts before any gets a full search, which may not end soon."""
        hubs.sort(key=lambda v: -piece[v].bit_count())
        doubtful: list[int] = []
        for hub in hubs:
            try:
                if witness := self._greedy(piece, list(members(present(piece))), hub, deadline):
                    return witness
            except OutOfSteps:
                if not doubtful and (witness := face_wheel(piece, hub, self.pattern.spokes)):
                    return witness
                doubtful.append(hub)
        for hub in doubtful:
            if witness := self._shrunk(piece, 1 << hub, deadline, self._wheel_at):
                return witness
        return None

    def _wheel_at(self, rows: Rows, hubs: int, deadline: Deadline) -> Witness | None:
        return self._run(rows, list(members(present(rows))), next(members(hubs)), UNLIMITED, deadline)

    def _pattern_in(self, piece: Rows, vertices: list[int], deadline: Deadline) -> Witness | None:
        if len(vertices) < self.pattern.graph.size:
            return None
        # Subdivisions and subgraphs of a planar graph are planar.
        if not self._planar and is_planar(piece):
            return None
        with suppress(OutOfSteps):
            return self._greedy(piece, vertices, ANYWHERE, deadline)
        return self._run(piece, vertices, ANYWHERE, UNLIMITED, deadline)

    def _greedy(self, rows: Rows, vertices: list[int], hub: int, deadline: Deadline) -> Witness | None:
        """Short searches under different vertex orders; OutOfSteps if none of them settles the graph.

        One poor early choice can cost a full search dearly, where another order finds a witness at
        once. A large graph is first tried on its vertices nearest the hub, which fit a machine word.
        """
        chance = random.Random(0)
        for width in sorted({min(len(vertices), WORD), len(vertices)}):
            steps = _GREEDY_STEPS if width <= WORD else 2 * width
            for _ in range(_GREEDY_ROUNDS if width <= WORD else 2):
                order = _outward(rows, vertices, chance.choice(vertices) if hub == ANYWHERE else hub, chance)
                with suppress(OutOfSteps):
                    witness = self._run(rows, order[:width], hub, steps, deadline)
                    if witness or width == len(vertices):
                        return witness
        raise OutOfSteps

    def _run(self, rows: Rows, order: list[int], hub: int, steps: int, deadline: Deadline) -> Witness | None:
        deadline.check()
        engine = self.engine if len(order) <= WORD else Engine(self._target, len(order))
        witness = engine.run(induced(rows, order), hub if hub == ANYWHERE else order.index(hub), steps, deadline)
        return witness and witness.renumbered(order)


def _outward(rows: Rows, vertices: list[int], centre: int, chance: random.Random) -> list[int]:
    """The vertices by distance from the centre, ties in random order."""
    order: list[int] = []
    unseen, layer = gather(vertices), 1 << centre
    while unseen:
        order += sorted(members(layer), key=lambda _: chance.random())
        unseen &= ~layer
        layer = neighbourhood(rows, layer) & unseen or unseen & -unseen
    return order


def searcher_for(pattern: Pattern) -> Searcher:
    """A searcher has working memory, so each thread keeps its own."""
    return _searcher_of(pattern, get_ident())


@lru_cache(maxsize=32)
def _searcher_of(pattern: Pattern, thread: int) -> Searcher:
    return Searcher(pattern)
