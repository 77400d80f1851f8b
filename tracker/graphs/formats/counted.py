"""Edges under a line with the number of vertices, and perhaps of edges. A line may hold several edges."""

from collections.abc import Iterator
from itertools import chain

from tracker.errors import BadInput, located
from tracker.graphs.formats.builder import Builder
from tracker.graphs.formats.cells import NUMBER, Row, Rows, is_whole
from tracker.graphs.formats.kinds import Claim
from tracker.graphs.formats.source import Source
from tracker.graphs.graph import Graph
from tracker.limits import MAX_VERTICES, check_vertices


def claim(source: Source) -> Claim:
    """Two counts look like an edge. They are counts for sure if that edge would lead to a stray vertex."""
    top, *body = source.sample_rows or [Row("", "", False)]
    counts, rows = top.numbers() or [], [row.cells() for row in body]
    if len(counts) not in (1, 2) or (len(counts) == 1 and (not rows or len(rows[0]) < 2)):
        return Claim.NO
    if len(counts) == 1 or (rows and len(rows[0]) > 2 and all(map(NUMBER.fullmatch, rows[0]))):
        return Claim.SURE
    (size, stated), names = counts, {name for cells in rows for name in cells[:2]}
    if not all(map(is_whole, names)):
        return Claim.SURE if not any(map(is_whole, names)) else Claim.NO
    labels = set(map(int, names))
    matches = stated == len(rows) if source.sample_is_whole else stated > max(len(rows) - 1, MAX_VERTICES)
    stray = stated not in labels and max(labels | {size, stated}) - min(labels | {size, stated}) >= len(
        labels | {size, stated}
    )
    if matches and (max(labels, default=0) <= size or len(labels) == size):
        return Claim.SURE if stray and labels and (stated > size or len(labels) == size) else Claim.MAYBE
    near_miss = (
        abs(size - len(labels)) <= 1 and size > 2 and max(labels) <= size + 1 and (matches or stated > max(labels) + 1)
    )
    return Claim.SURE if stray and near_miss else Claim.NO


def read(source: Source) -> Iterator[Graph]:
    rows = Rows(source.rows())
    for top in rows:
        if not source.declared:
            source.note(
                f"its first line is taken for the number of vertices{' and edges' * (len(top.numbers() or ()) > 1)}"
            )
        yield read_counted(source, top, rows)


def read_counted(source: Source, top: Row, rows: Rows) -> Graph:
    counts, builder = top.numbers() or [], source.builder()
    with located(top.place):
        if len(counts) not in (1, 2):
            raise BadInput(f"expected the numbers of vertices and edges, found {top.text[:60]!r}")
        check_vertices(size := counts[0])
    edges: dict[tuple[str, str], str] = {}
    while (
        rows.next
        and len(edges) < counts[-1] + (len(counts) == 1) * size * size
        and not rows.next.text.startswith("Graph ")
    ):
        cells = (row := next(rows)).cells()
        with located(row.place):
            if len(cells) == 3 and NUMBER.fullmatch(cells.pop()):
                source.note("the weights are ignored")
            elif len(row.cells()) % 2:
                raise BadInput(f"{row.text[:60]!r} is not a whole number of edges")
            for edge in zip(cells[::2], cells[1::2]):
                if edge in edges:
                    raise BadInput(f"parallel edges between {edge[0]} and {edge[1]}")
                edges[edge] = row.place
    with located(top.place):
        _declare(
            builder, size, list(dict.fromkeys(chain.from_iterable(edges))), len(counts) == 1 and len(edges) == size
        )
    for (a, b), place in edges.items():
        with located(place):
            builder.declared_edge(a, b)
    with located(top.place):
        builder.check_edges(counts[1] if counts[1:] else len(edges), len(edges))
        if rows.next and len(counts) == 2 and not rows.next.text.startswith("Graph ") and not _starts_graph(rows.next):
            raise BadInput(f"{counts[1]:,} edges are stated, but more are listed")
    return builder.graph()


def _starts_graph(row: Row) -> bool:
    counts = row.numbers() or []
    return len(counts) == 2 and 2 * counts[1] <= counts[0] * (counts[0] - 1)


def _declare(builder: Builder, size: int, names: list[str], may_count_edges: bool) -> None:
    if may_count_edges and len(names) < size:
        raise BadInput(
            f"{size} may count the edges, or vertices of which some have none; write both numbers, vertices first"
        )
    if len(names) == size:
        for name in names:
            builder.vertex(name)
    elif all(map(is_whole, names)):
        builder.numbered(size, map(int, names))
    else:
        raise BadInput(f"{size} vertices are stated, but the edges name {len(names)}")
