"""Graphs as Python, Sage, JSON and Mathematica write them: lists of edges, lists of neighbours, and matrices."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

from tracker.errors import BadInput, located
from tracker.graphs.formats.brackets import OPENING, Group, Item, Literal
from tracker.graphs.formats.builder import Builder
from tracker.graphs.formats.cells import NUMBER, Row, is_whole
from tracker.graphs.formats.kinds import Claim, InputFormat, Unlike
from tracker.graphs.formats.matrix import from_matrix, matrix_cells
from tracker.graphs.formats.source import Source
from tracker.graphs.graph import Graph, numbered
from tracker.limits import check_vertices

_START = re.compile(
    OPENING.pattern + r"""(?:[\[({]|[\w.]+[\[(]|(["']?)[\w.']+\1\s*(?:<->|->|--?|[–—↔→\uf3d4\uf3d5]|\\\[))"""
)
_NODES, _EDGES = ("nodes", "vertices"), ("edges", "links")


def claim(source: Source) -> Claim:
    """Which of the three it is, only a whole reading shows. A table's names may have brackets and dashes too."""
    return Claim.MAYBE if source.sample_rows and _START.match(source.sample_rows[0].text) else Claim.NO


def read(source: Source) -> Iterator[Graph]:
    literal = _parsed(source)
    if literal.directed:
        with located(source.name):
            source.builder().directed()
    flat = all(isinstance(item, Group) and _is_edge_or_row(item) for item in literal.items)
    readers = {
        InputFormat.LITERAL_EDGES: _edges,
        InputFormat.LITERAL_LISTS: _lists,
        InputFormat.LITERAL_MATRIX: _matrix,
    }
    for whole in [Group("lines", literal.items)] if flat else literal.items:
        assert isinstance(whole, Group)
        yield readers[source.form](source, whole)


@lru_cache(maxsize=1)
def _parsed(source: Source) -> Literal:
    return Literal(source.name, source.document())


def _is_edge_or_row(group: Group) -> bool:
    return group.kind in "->:" or (bool(group.items) and isinstance(group.items[0], str))


def _entries(item: Item) -> dict[str, Item] | None:
    """A dictionary's entries."""
    if isinstance(item, str) or not all(isinstance(each, Group) and each.kind == ":" for each in item.items):
        return None
    found = {_name(each.items[0]): each.items[1] for each in item.items if isinstance(each, Group)}
    if len(found) < len(item.items):
        raise BadInput("a dictionary has a key twice")
    return found


def _name(item: Item) -> str:
    """A tuple of names, as in a grid, is one vertex."""
    if isinstance(item, str):
        return item
    if item.kind != "(" or not all(isinstance(each, str) for each in item.items):
        raise BadInput("a list stands where a vertex should")
    return f"({' '.join(map(str, item.items))})"


def _members(item: Item) -> list[Item]:
    if isinstance(item, str) or item.kind in "->:=":
        raise BadInput("a name or an edge stands where a list should")
    return item.items


def _edges(source: Source, whole: Group) -> Graph:
    builder, entries = source.builder(), _entries(whole) or {}
    with located(source.name):
        if entries:
            if (key := next((key for key in _EDGES if key in entries), None)) is None:
                raise Unlike("it is a dictionary with no 'edges'")
            if entries.get("directed") in ("true", "True"):
                builder.directed()
            for node in chain.from_iterable(_members(entries[key]) for key in _NODES if key in entries):
                builder.new_vertex(_name((_entries(node) or {}).get("id", node)))
        declared, edges = bool(builder.index), _members(entries[str(key)] if entries else whole)
        if (
            len(
                {len(e.items) for e in edges if isinstance(e, Group) and e.kind == "[" and all(map(_is_index, e.items))}
            )
            > 1
        ):
            raise Unlike("its lists of numbers differ in length")
        if not edges and not declared:
            raise BadInput("the list is empty")
        for number, edge in enumerate(edges, 1):
            try:
                (builder.declared_edge if declared else builder.edge)(*_ends(builder, edge, len(edges)))
            except BadInput as error:
                raise type(error)(f"edge {number}: {error}") from None
    return builder.graph()


def _ends(builder: Builder, edge: Item, edges: int) -> tuple[str, str]:
    fields = _entries(edge) or {}
    for pair in (("source", "target"), ("from", "to")):
        if fields.keys() >= set(pair):
            return _name(fields[pair[0]]), _name(fields[pair[1]])
    if isinstance(edge, str) or fields or edge.kind in ":=" or len(edge.items) not in (2, 3):
        raise Unlike("it is not a pair")
    if edge.kind == ">":
        builder.directed()
    if edge.kind in "[{" and not all(isinstance(end, str) for end in edge.items[:2]):
        raise Unlike("it holds lists")
    if label := edge.items[2:]:
        if edge.kind == "{" or (edge.kind == "[" and isinstance(label[0], str) and is_whole(label[0]) and edges == 1):
            raise Unlike("it has three members")
        if label[0] not in ("None", "null") and (isinstance(label[0], str) or label[0].items):
            builder.note("the edges' labels are ignored")
    return _name(edge.items[0]), _name(edge.items[1])


def _lists(source: Source, whole: Group) -> Graph:
    """A dictionary may list each edge once, as Sage allows. A list of lists is numbered from 0, or from 1."""
    with located(source.name):
        entries = _entries(whole)
        if entries and any(key in entries for key in _EDGES):
            raise Unlike("it has a list of edges")
        rows = list(entries.values()) if entries else whole.items
        if not entries and not all(
            isinstance(row, Group) and row.kind in "[{" and all(map(_is_index, row.items)) for row in rows
        ):
            raise Unlike("it is not lists of numbers")
        lists = [list(_entries(row) or map(_name, _members(row))) for row in rows]
        first = int(not any("0" in each for each in lists))
        names = list(entries) if entries else [str(v) for v in range(first, first + len(rows))]
        check_vertices(len(names))
        if not names or (not entries and not source.declared and not _is_symmetric(dict(zip(names, lists)))):
            raise Unlike("its lists do not match each other")
    return source.builder().lists({name: (source.name, each) for name, each in zip(names, lists)}, once=bool(entries))


def _is_index(item: Item) -> bool:
    return isinstance(item, str) and is_whole(item)


def _is_symmetric(lists: dict[str, list[str]]) -> bool:
    arcs = {(a, b) for a, each in lists.items() for b in each}
    return all((b, a) in arcs for a, b in arcs)


def _matrix(source: Source, whole: Group) -> Graph:
    rows = [row.items for row in whole.items if isinstance(row, Group) and row.kind in "[({"]
    entries = [[each for each in row if isinstance(each, str) and NUMBER.fullmatch(each)] for row in rows]
    if not rows or len(rows) != len(whole.items) or {*map(len, rows), *map(len, entries)} != {len(rows)}:
        raise Unlike(f"{source.name}: it is not a square matrix of numbers")
    block = (
        (f"{source.name}, row {i}", matrix_cells(Row("", " ".join(row), False))) for i, row in enumerate(entries, 1)
    )
    return from_matrix(source, source.name, numbered(len(rows)), block)
