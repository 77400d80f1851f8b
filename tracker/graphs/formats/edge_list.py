"""Edge lists: one graph, one edge a line, perhaps under a header row."""

import re
from collections.abc import Iterator

from tracker.errors import BadInput, located
from tracker.graphs.formats.cells import Builder, Row
from tracker.graphs.graph import Graph

_HEADER = re.compile(
    r"(source|src|from|start|tail|head|left|first)(node|vertex|id)?"
    r" (target|dst|dest|destination|to|end|head|tail|right|second)(node|vertex|id)?"
    r"|(node|vertex|end|endpoint|id|column)[1aui] (node|vertex|end|endpoint|id|column)[2bvj]"
)


def read_edge_list(rows: Iterator[Row], declared: bool) -> Graph:
    """`declared` says that the user named this format, which settles a doubtful first row as an edge."""
    first = next(rows)
    with located(first.place):
        top = first.cells()
    titles = [re.sub(r"[\s_.-]", "", cell.lower()) for cell in top]
    titled = any(_HEADER.fullmatch(" ".join(titles[:2][::way])) for way in (1, -1))
    body, edges = Builder(), []
    for row in rows:
        with located(row.place):
            edges.append((row.place, _edge(row.cells(), titles if titled else [])))
            body.edge(*edges[-1][1])
    if not declared and top == [str(len(body.index)), str(len(edges))] and top[1] not in body.index:
        raise _doubt(first, "a count of vertices and edges")
    if any(name in body.index for name in top[:2]) or not (titled or _is_header(first, body, declared)):
        with located(first.place):
            edges.insert(0, (first.place, _edge(top, [])))
    if not edges:
        raise BadInput(f"{first.place}: a header row with no edges under it")
    builder = Builder()
    for place, edge in edges:
        with located(place):
            builder.edge(*edge)
    return builder.graph()


def _is_header(first: Row, body: Builder, declared: bool) -> bool:
    """Judge a first row whose names are not the usual titles, and occur nowhere else."""
    names = first.cells()
    if not body.index or len(names) != 2:
        return False
    if all(name.isdecimal() for name in body.index):
        return not any(name.isdecimal() for name in names)
    stems = {name.rstrip("0123456789") for name in body.index}
    if declared or all(name.rstrip("0123456789") in stems for name in names):
        return False
    raise _doubt(first, "a header row")


def _doubt(first: Row, reading: str) -> BadInput:
    return BadInput(
        f"{first.place}: {first.text[:60]!r} may be {reading} or an edge; "
        "put # before it, or give --input-format edges to keep it as an edge"
    )


def _edge(cells: list[str], titles: list[str]) -> tuple[str, str]:
    """Further columns are passed over if a header names them, or if they are networkx's `{...}`."""
    further = cells[2:]
    if "->" in cells or any(cell.lower() == "directed" for cell in further):
        raise BadInput("the edge is directed")
    if len(cells) < 2 or (len(cells) > max(2, len(titles)) and not further[0].startswith("{")):
        raise BadInput(f"an edge needs 2 vertex names, but this line has {len(cells)}")
    return cells[0], cells[1]
