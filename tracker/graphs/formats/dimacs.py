"""DIMACS and PACE: a line `p KIND VERTICES EDGES`, then the edges, with or without an `e` before each."""

import re
from collections.abc import Iterator
from itertools import chain

from tracker.errors import BadInput, located
from tracker.graphs.formats.builder import Builder
from tracker.graphs.formats.cells import NUMBER, Row, Rows, data_rows, is_whole
from tracker.graphs.formats.kinds import Claim
from tracker.graphs.formats.source import Source
from tracker.graphs.graph import Graph
from tracker.limits import check_vertices

_PROBLEM = re.compile(r"p\s+[A-Za-z][\w-]*\s+([0-9]{1,18})\s+([0-9]{1,18})(\s+[0-9]+)*")
_COMMENT = re.compile(r"c(\s.*|\W.*)?")


def claim(source: Source) -> Claim:
    first = next((row for row in source.sample_rows if not _COMMENT.fullmatch(row.text)), None)
    return Claim.SURE if first and _PROBLEM.fullmatch(first.text) else Claim.NO


def read(source: Source) -> Iterator[Graph]:
    texts = ("" if _COMMENT.fullmatch(line.strip()) else line for line in source.texts())
    rows = Rows(data_rows(source.name, texts))
    for top in rows:
        builder = source.builder()
        with located(top.place):
            if not (problem := _PROBLEM.fullmatch(top.text)):
                raise BadInput(f"expected a line like 'p edge 5 7', found {top.text[:60]!r}")
            check_vertices(size := int(problem[1]))
        edges: dict[tuple[int, int], str] = {}
        while rows.next and not rows.next.text.startswith("p"):
            with located((row := next(rows)).place):
                if (edge := _edge(row, builder)) and edge in edges:
                    raise BadInput(f"parallel edges between {edge[0]} and {edge[1]}")
                if edge:
                    if max(edge) > size:
                        raise BadInput(f"{size} vertices are stated, but this edge ends at {max(edge)}")
                    edges[edge] = row.place
        with located(top.place):
            labels = {*chain.from_iterable(edges)}
            builder.numbered(size, labels if 0 in labels else [1, size] if size else [])
        for (a, b), place in edges.items():
            with located(place):
                builder.edge(str(a), str(b))
        with located(top.place):
            builder.check_edges(int(problem[2]), len(edges))
        yield builder.graph()


def _edge(row: Row, builder: Builder) -> tuple[int, int] | None:
    cells = row.text.split()
    kind = cells.pop(0) if cells[0] in ("e", "a", "n", "v") else "e"
    if kind in "nv":
        builder.note("the lines about vertices are ignored")
        return None
    if len(cells) < 2 or not all(map(is_whole, cells[:2])) or not all(map(NUMBER.fullmatch, cells[2:])):
        raise BadInput(f"{row.text[:60]!r} is not an edge")
    if kind == "a":
        builder.directed()
    if cells[2:]:
        builder.note("the weights are ignored")
    return int(cells[0]), int(cells[1])
