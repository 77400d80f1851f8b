"""The check that each stored graph is canonical and that no two are isomorphic, without taking nauty's word."""

from collections.abc import Iterator
from functools import partial
from itertools import chain, combinations, groupby

from tracker.graphs import graph6
from tracker.graphs.bits import below, members
from tracker.graphs.canonical import automorphisms, canonical_form
from tracker.graphs.cuts import neighbourhood
from tracker.graphs.graph import Rows, induced
from tracker.parallel.executor import Executor
from tracker.search.deadline import Deadline
from tracker.store import queries
from tracker.store.database import Database
from tracker.store.schema import cases

_GRAPHS = "SELECT id, graph6, vertices, edges, max_degree FROM graphs ORDER BY vertices, edges, max_degree"

Row = tuple[int, str, int, int, int]


class Distinctness:
    """`unfinished` counts the comparisons that ran out of time."""

    def __init__(self, db: Database, timeout: float, executor: Executor) -> None:
        self._db, self._timeout, self._executor = db, timeout, executor
        self.unfinished = 0

    def faults(self) -> Iterator[str]:
        examined = chain.from_iterable(self._executor.map_batches(partial(_examine), self._db.driver.execute(_GRAPHS)))
        for _, alike in groupby(examined, lambda each: each[0][2:]):
            by_signature: dict[int, list[Row]] = {}
            for row, sound, signature in alike:
                if not sound:
                    yield f"{self._a_case_of(row[0])}: the stored graph {row[1]} is not canonical, or is miscounted"
                by_signature.setdefault(signature, []).append(row)
            for group in (group for group in by_signature.values() if len(group) > 1):
                yield from self._compare(group)

    def _compare(self, group: list[Row]) -> Iterator[str]:
        by_invariant: dict[int, list[Row]] = {}
        for row in group:
            by_invariant.setdefault(_invariant(graph6.decode(row[1]).rows), []).append(row)
        for one, other in (pair for rows in by_invariant.values() for pair in combinations(rows, 2)):
            try:
                if isomorphic(graph6.decode(one[1]).rows, graph6.decode(other[1]).rows, Deadline(self._timeout)):
                    yield f"{self._a_case_of(other[0])}: the stored graphs {one[1]} and {other[1]} are isomorphic"
            except (TimeoutError, RecursionError):
                self.unfinished += 1

    def _a_case_of(self, graph_id: int) -> str:
        return next((case.path for case in queries.cases_where(self._db, cases.c.graph_id == graph_id)), "graphs")


def _examine(rows: list[Row]) -> list[tuple[Row, bool, int]]:
    found = []
    for row in rows:
        graph = graph6.decode(row[1])
        sound = row[1:] == (canonical_form(graph.rows)[0], graph.size, graph.edge_count, graph.max_degree)
        found.append((row, sound, graph6.loaded(graph.rows).signature(0)))
    return found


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


def isomorphic(first: Rows, second: Rows, deadline: Deadline) -> bool:
    """Fix a vertex of one graph and try each image for it, refining both sets of colours after each choice.

    Of images that a symmetry of the second graph exchanges, one is enough. nauty proposes the symmetries, and
    each is checked before it is used.
    """

    def match(ours: list[int], theirs: list[int]) -> bool:
        (ours, shape), (theirs, other_shape) = _refined(first, ours, deadline), _refined(second, theirs, deadline)
        if shape != other_shape or len(ours) == len(first):
            return shape == other_shape
        i = max(range(len(ours)), key=lambda i: ours[i].bit_count())
        v = ours[i] & -ours[i]
        return any(
            match([*ours[:i], v, ours[i] ^ v, *ours[i + 1 :]], [*theirs[:i], w, theirs[i] ^ w, *theirs[i + 1 :]])
            for w in _representatives(second, theirs, theirs[i])
        )

    return len(first) == len(second) and (not first or match([below(len(first))], [below(len(first))]))


def _refined(rows: Rows, cells: list[int], deadline: Deadline) -> tuple[list[int], object]:
    """Split cells until all vertices of one have equally many neighbours in each; and those numbers."""
    while True:
        deadline.check()
        split: dict[tuple[int, ...], int] = {}
        for i, cell in enumerate(cells):
            for v in members(cell):
                counts = (i, *[(rows[v] & other).bit_count() for other in cells])
                split[counts] = split.get(counts, 0) | 1 << v
        if len(split) == len(cells):
            return cells, {counts: cell.bit_count() for counts, cell in split.items()}
        cells = [cell for _, cell in sorted(split.items())]


def _representatives(rows: Rows, cells: list[int], among: int) -> Iterator[int]:
    groups = [set(members(cell)) for cell in cells]
    symmetries = [
        image
        for image in automorphisms(rows, groups)
        if all({image[v] for v in group} == group for group in groups) and induced(rows, image) == list(rows)
    ]
    while among:
        yield (layer := among & -among)
        while layer:
            among &= ~layer
            layer = sum({1 << image[v] for image in symmetries for v in members(layer)}) & among
