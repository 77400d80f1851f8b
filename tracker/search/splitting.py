"""Cutting a graph down to pieces that can be searched apart.

A piece keeps the graph's vertex numbers; vertices outside it have empty rows.
"""

from collections import Counter
from collections.abc import Iterator

from tracker.graphs.bits import gather, members
from tracker.graphs.contraction import contract
from tracker.graphs.cuts import components, cut_vertex, shortest_path
from tracker.graphs.graph import Rows
from tracker.search.deadline import Deadline
from tracker.search.outcome import Witness


def present(rows: Rows) -> int:
    return gather(v for v, row in enumerate(rows) if row)


def without_spare_twins(rows: Rows, max_degree: int, keep: int) -> list[int]:
    """Drop the surplus among vertices with the same neighbours, for a pattern with no isolated vertex.

    A subdivision has at most `max_degree` edges at each of d neighbours, so it uses at most d times
    that many of the twins, and any of them will do. Vertices of `keep` are never dropped.
    """
    seen: Counter[int] = Counter()
    spare = 0
    for v, row in enumerate(rows):
        seen[row] += 1
        if seen[row] > row.bit_count() * max_degree:
            spare |= 1 << v & ~keep
    return [0 if spare >> v & 1 else row & ~spare for v, row in enumerate(rows)]


def pieces(rows: Rows, connectivity: int, least_degree: int, deadline: Deadline) -> Iterator[list[int]]:
    """Pieces such that the graph contains a pattern exactly when one of them does.

    `connectivity` (1 to 3) must not exceed the pattern's. A subdivision then has all its branch
    vertices on one side of any smaller cut, and at most one path strays across a cut of two: an edge
    between the two stands for it.

    Where the pattern's `least_degree` is 2, a vertex of degree 1 is on no subdivision. Where it is 3,
    one of degree 2 can only be inside a path, which an edge between its neighbours serves as well.
    """
    todo = [(list(rows), 0)]
    while todo:
        deadline.check()
        piece, cleared = todo.pop()
        piece = contract(piece, min(2, least_degree - 1))
        vertices = present(piece)
        cut, cleared = _find_cut(piece, vertices, connectivity, cleared, deadline)
        if cut is None:
            yield piece
            continue
        for side in components(piece, vertices & ~cut):
            part = [row & (side | cut) if (side | cut) >> v & 1 else 0 for v, row in enumerate(piece)]
            for v in members(cut):
                part[v] |= cut & ~(1 << v)
            todo.append((part, cleared))


def lift(witness: Witness, rows: Rows, piece: Rows) -> Witness:
    """A piece's witness in the whole graph.

    Each component of what the piece leaves out touches it in at most two vertices, so the detours
    that replace different edges cannot meet.
    """
    outside = present(rows) & ~present(piece)
    paths = []
    for path in witness.paths:
        lifted = path[:1]
        for v in path[1:]:
            lifted += shortest_path(rows, lifted[-1], 1 << v, outside)[1:]
        paths.append(lifted)
    return Witness(witness.branch, paths)


def _find_cut(rows: Rows, vertices: int, connectivity: int, cleared: int, deadline: Deadline) -> tuple[int | None, int]:
    """A smallest cut below `connectivity`. `cleared` are in no cut of two, here or in any smaller piece."""
    if len(components(rows, vertices)) != 1:
        return 0, cleared
    if connectivity >= 2 and (single := cut_vertex(rows, vertices)) is not None:
        return 1 << single, cleared
    if connectivity >= 3:
        for v in members(vertices & ~cleared):
            deadline.check()
            if (w := cut_vertex(rows, vertices ^ 1 << v)) is not None:
                return 1 << v | 1 << w, cleared
            cleared |= 1 << v
    return None, cleared
