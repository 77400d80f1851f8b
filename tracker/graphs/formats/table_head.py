"""The top of a table of edges: its title, its header, and which two columns hold the ends."""

import re
from itertools import product
from typing import NamedTuple

from tracker.errors import BadInput
from tracker.graphs.formats.cells import NUMBER, Row, is_whole
from tracker.graphs.formats.source import Source

_PAIR = re.compile(
    r"(source|src|from|start|tail|head|left|first)(node|vertex|id)*"
    r" (target|dst|dest|destination|to|end|head|tail|right|second)(node|vertex|id)*"
    r"|(node|vertex|end|endpoint|id|column)[1aui] (node|vertex|end|endpoint|id|column)[2bvj]"
)
_INDEX = re.compile(r"|id|index|idx|edge(id)?|unnamed:0|no|nr|#")
_MOST_TITLE_ROWS = 5


class Head(NamedTuple):
    """`skipped` rows stand above the edges. `width` is the number of columns that a header names, or 0."""

    skipped: int
    ends: tuple[int, int]
    width: int


def doubt(row: Row, reading: str, option: str = "edges") -> BadInput:
    return BadInput(
        f"{row.place}: {row.text[:60]!r} may be {reading} or an edge; "
        f"put '# ' before it, or give --input-format {option} to keep it as an edge"
    )


def find_head(source: Source, rows: list[tuple[Row, list[str]]]) -> Head:
    """From the first rows. The usual titles make a header wherever they stand; other words only over numbers."""
    for i, (row, cells) in enumerate(rows[: _MOST_TITLE_ROWS + 1]):
        titles, body = [re.sub(r"[\s_.-]", "", cell.lower()) for cell in cells], [below for _, below in rows[i + 1 :]]
        pair = next(
            (
                (a, b)
                for a, b in product(range(len(titles[:30])), repeat=2)
                if a != b and _PAIR.fullmatch(f"{titles[a]} {titles[b]}")
            ),
            None,
        )
        names = {name for below in body for name in below}
        if pair is None or any(cells[column] in names for column in pair):
            continue
        for title, words in rows[:i]:
            if len(words) > 1 and (not names.isdisjoint(words[:2]) or not (row.after_blank or " " in title.text)):
                raise doubt(title, "a title", "bare-edges")
            source.note("the lines above the header are ignored")
        return _under(source, Head(i + 1, pair, len(cells)), titles, body)
    (row, cells), body = rows[0], [below for _, below in rows[1:]]
    titles = [re.sub(r"[\s_.-]", "", cell.lower()) for cell in cells]
    if len(cells) > 2 and _INDEX.fullmatch(titles[0]) and _counts_up(body):
        return _under(source, Head(1, (1, 2), len(cells)), titles, body)
    if len(cells) < 2:
        raise BadInput(f"{row.place}: {row.text[:60]!r} is neither an edge nor a graph; put '# ' before a title")
    if _is_header(source, row, cells, body):
        return _under(source, Head(1, (0, 1), len(cells)), titles, body)
    return Head(0, (0, 1), 0)


def _under(source: Source, head: Head, titles: list[str], body: list[list[str]]) -> Head:
    """R, and pandas with tabs, write no title over the index."""
    if body and all(len(cells) == head.width + 1 for cells in body) and _counts_up(body):
        head = Head(head.skipped, (head.ends[0] + 1, head.ends[1] + 1), head.width + 1)
    elif body and all(len(cells) == head.width + 1 for cells in body) and _counts_up([cells[::-1] for cells in body]):
        head, titles = head._replace(width=head.width + 1), [*titles, ""]
    if head.width > 2:
        others = [
            title or "the index" for i, title in enumerate(titles) if i + head.width - len(titles) not in head.ends
        ]
        source.note(f"the other columns are ignored: {', '.join(others) or 'the index'}")
    return head


def _counts_up(body: list[list[str]]) -> bool:
    column = [cells[0] for cells in body]
    return any(column == list(map(str, range(first, first + len(column)))) for first in (0, 1))


def _is_header(source: Source, first: Row, cells: list[str], body: list[list[str]]) -> bool:
    """Judge a first row whose names are not the usual titles."""
    names = {name for below in body for name in below[:2]}
    if not names or not names.isdisjoint(cells[:2]):
        return False
    if all(map(NUMBER.fullmatch, names)):
        return not any(map(NUMBER.fullmatch, cells))
    if any(
        not NUMBER.fullmatch(cell) and all(NUMBER.fullmatch("".join(b[i : i + 1])) for b in body)
        for i, cell in enumerate(cells[2:], 2)
    ):
        return True
    stems = {name.rstrip("0123456789") for name in names}
    if source.declared or all(name.rstrip("0123456789") in stems for name in cells[:2]):
        return False
    raise doubt(first, "a header row")


def check_further_columns(place: str, body: list[list[str]]) -> None:
    """With no header, further columns are passed over only if they cannot be anything but weights or labels."""
    first, second, *_ = columns = [set(column) for column in zip(*body)]
    further, names = set[str]().union(*columns[2:]), first | second
    numeric = [all(map(NUMBER.fullmatch, column)) for column in columns]
    arcs = {(cells[0], other) for cells in body for other in cells[1:]}
    if len(first) == len(body) > 2 and all((b, a) in arcs for a, b in arcs):
        reading = "adjacency lists, which need a colon after each vertex"
    elif len(body) > 2 and _counts_up(body) and all(map(is_whole, columns[2])) and _is_simple(body):
        reading = "an index column, which needs a header"
    elif not all(numeric[2:]) and not names.isdisjoint(further):
        reading = "several vertices, or names with spaces that need quotes"
    elif numeric[2] and any(len(columns[i]) == 1 and not numeric[i] and numeric[1 - i] for i in (0, 1)):
        reading = "a keyword and two vertices"
    elif not any(numeric) and len(second) == 1:
        reading = "two vertices with a word between them"
    elif any(re.fullmatch(r"\d+ +\d+", name) for name in names):
        reading = "several edges, parted by spaces"
    elif len(columns) % 2 == 0 and all(map(is_whole, names | further)) and not names.isdisjoint(further):
        reading = "several edges"
    else:
        return
    raise BadInput(f"{place}: its rows may be {reading}; give --input-format edges to take the first two columns")


def _is_simple(body: list[list[str]]) -> bool:
    """Whether the second and third columns are the edges of a simple graph."""
    return len({frozenset(cells[1:3]) for cells in body if cells[1] != cells[2]}) == len(body)
