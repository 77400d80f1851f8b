"""Adjacency lists and matrices as House of Graphs writes them, any number to a file."""

import re
from collections.abc import Iterator
from itertools import islice

from tracker.errors import BadInput, located
from tracker.graphs.formats.cells import Builder, Row
from tracker.graphs.graph import Graph, numbered
from tracker.limits import check_vertices

LIST_LINE = re.compile(r'"?([^\s:,;"]+)\s*:(.*)')


def read_lists(rows: Iterator[Row]) -> Iterator[Graph]:
    """Lines like `1: 2 3`. A graph ends where, after a blank line, one of its vertices is listed anew."""
    listed: dict[str, tuple[str, list[str]]] = {}
    for row in rows:
        match = LIST_LINE.fullmatch(row.text)
        if match is None:
            raise BadInput(f"{row.place}: expected 'vertex: neighbours', found {row.text[:60]!r}")
        if match[1] in listed:
            if not row.after_blank:
                raise BadInput(f"{row.place}: vertex {match[1]} is listed twice")
            yield _from_lists(listed)
            listed = {}
        listed[match[1]] = (row.place, re.findall(r'[^\s,;"]+', match[2]))
        with located(row.place):
            check_vertices(len(listed))
    yield _from_lists(listed)


def _from_lists(listed: dict[str, tuple[str, list[str]]]) -> Graph:
    builder = Builder()
    sets = {name: set(neighbours) for name, (_, neighbours) in listed.items()}
    for name, (place, _) in listed.items():
        with located(place):
            builder.vertex(name)
    for name, (place, neighbours) in listed.items():
        with located(place):
            if len(sets[name]) < len(neighbours):
                raise BadInput(f"parallel edges: vertex {name} lists a neighbour twice")
            for other in neighbours:
                if other not in listed:
                    raise BadInput(f"vertex {other} has no line of its own")
                if name not in sets[other]:
                    raise BadInput(f"the graph is directed: {name} lists {other}, but not the reverse")
                if builder.index[name] <= builder.index[other]:
                    builder.edge(name, other)
    return builder.graph()


def matrix_cells(row: Row) -> list[str]:
    """The entries of a matrix row, which may be written without separators."""
    return list(row.text) if row.text.isdecimal() else row.cells()


def read_matrices(rows: Iterator[Row]) -> Iterator[Graph]:
    """Square blocks of 0 and 1. A row of names may stand on top, and each row may start with its name."""
    for first in rows:
        with located(first.place):
            top = matrix_cells(first)
            titled = not set(top) <= {"0", "1"} and not all(cell.isdecimal() for cell in top[:1] + top[-1:])
            names = tuple(cell for cell in top if cell) if titled else numbered(len(top))
            check_vertices(len(names))
        block = list(islice(rows, len(names))) if titled else [first, *islice(rows, len(names) - 1)]
        if len(block) < len(names):
            raise BadInput(f"{first.place}: this matrix has {len(names)} columns but {len(block)} rows")
        yield _from_matrix(block, names, titled)


def _from_matrix(block: list[Row], names: tuple[str, ...], titled: bool) -> Graph:
    builder, entries = Builder(), []
    with located(block[0].place):
        if len({builder.vertex(name) for name in names}) < len(names):
            raise BadInput("two columns have the same name")
    for v, row in enumerate(block):
        with located(row.place):
            cells = matrix_cells(row)
            if titled and len(cells) == len(names) + 1 and cells[0] == names[v]:
                del cells[0]
            if len(cells) != len(names):
                raise BadInput(f"this matrix row has {len(cells)} entries, not {len(names)}")
            if odd := next((cell for cell in cells if cell not in ("0", "1")), None):
                raise BadInput(f"matrix entry {odd!r} is not 0 or 1 (no weights or parallel edges)")
            if "" in cells:
                raise BadInput("a matrix entry is empty")
            entries.append("".join(cells))
            for w in range(v + 1):
                if cells[w] != entries[w][v]:
                    raise BadInput(f"the graph is directed: the matrix is not symmetric in column {w + 1}")
                if cells[w] == "1":
                    builder.edge(names[w], names[v])
    return builder.graph()
