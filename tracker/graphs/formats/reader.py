"""The one reader of graph files: it detects the format and hands over to that format's parser."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice, tee

from tracker.errors import BadInput, located
from tracker.graphs import graph6
from tracker.graphs.formats import adjacency
from tracker.graphs.formats.cells import Row, data_rows
from tracker.graphs.formats.edge_list import read_edge_list
from tracker.graphs.formats.graphml import read_graphml
from tracker.graphs.formats.kinds import InputFormat
from tracker.graphs.formats.source import display_name, read_lines
from tracker.graphs.graph import Graph

_WRAPPING = b' \t\v\f\x1a",'
_PLAIN = re.compile(rb"[?-~]+")
_HEADER = re.compile(rb"\A(\xef\xbb\xbf)?\s*(>>(graph6|sparse6|digraph6)<<)?\s*")


@dataclass(frozen=True, slots=True)
class GraphFile:
    """An opened file, to be read once."""

    name: str
    form: InputFormat
    declared: bool
    lines: Iterator[bytes]

    @property
    def one_per_line(self) -> bool:
        return self.form in (InputFormat.GRAPH6, InputFormat.SPARSE6)

    def graphs(self) -> Iterator[Graph]:
        if self.one_per_line:
            for number, line in enumerate(self.lines, 1):
                try:
                    graph = read_line(line)
                except BadInput as error:
                    raise BadInput(f"{self.name}, line {number}: {error}") from None
                if graph is not None:
                    yield graph
        elif self.form is InputFormat.GRAPHML:
            yield from read_graphml(self.name, self.lines)
        else:
            rows = data_rows(self.name, self.lines)
            if first := next(rows, None):
                yield from self._from_rows(chain([first], rows))

    def _from_rows(self, rows: Iterator[Row]) -> Iterator[Graph]:
        if self.form is InputFormat.EDGES:
            return iter([read_edge_list(rows, self.declared)])
        return adjacency.read_matrices(rows) if self.form is InputFormat.MATRIX else adjacency.read_lists(rows)


def open_graphs(path: str, form: InputFormat | None = None) -> GraphFile:
    name, lines = display_name(path), read_lines(path)
    if form is not None:
        return GraphFile(name, form, True, lines)
    head: list[bytes] = []
    detected = _detect(name, _recorded(lines, head))
    return GraphFile(name, detected, False, chain(head, lines))


def read_one(path: str, form: InputFormat | None = None) -> Graph:
    file = open_graphs(path, form)
    found = list(islice(file.graphs(), 2))
    if len(found) != 1:
        raise BadInput(f"{file.name} holds {'several graphs' if found else 'no graph'}; one is needed here")
    return found[0]


def read_line(line: bytes) -> Graph | None:
    """One line of a graph6 or sparse6 file; None if it is blank, a bare header or a comment."""
    if _PLAIN.fullmatch(line):
        return graph6.decode(line)
    line = _HEADER.sub(b"", line.replace(b"\xc2\xa0", b" "), count=1).strip(_WRAPPING).rstrip(_WRAPPING + b";")
    if not line or line.split()[:1] == [b"#"]:
        return None
    if line.startswith(b"&"):
        raise BadInput("the graph is directed (digraph6)")
    if line.startswith(b";"):
        raise BadInput("incremental sparse6 is not read; convert it with nauty's copyg")
    return graph6.decode_sparse6(line[1:]) if line.startswith(b":") else graph6.decode(line)


def _recorded(lines: Iterator[bytes], head: list[bytes]) -> Iterator[bytes]:
    for line in lines:
        head.append(line)
        yield line


def _detect(name: str, lines: Iterator[bytes]) -> InputFormat:
    ahead, lines = tee(lines)
    opening = next((line.strip() for line in ahead if line.strip()), b"")
    if opening.startswith((b"<?", b"<!")) or re.match(rb"<(\w+:)?graphml", opening):
        return InputFormat.GRAPHML
    rows = data_rows(name, lines)
    first = next(rows, None)
    if first is None or first.text.lstrip('"').startswith((">>", ":", "&")):
        return InputFormat.GRAPH6
    with located(first.place):
        top = adjacency.matrix_cells(first)
    if adjacency.LIST_LINE.fullmatch(first.text) and re.search(r"^\S+\s*:(\s|$)|^[0-9]+:", first.text):
        return InputFormat.ADJACENCY
    if len(top) == 1 and not first.text.isdecimal():
        if not _is_graph6(top[0], 0) and any(re.search(r"\w[\s,;]+\w", row.text) for row in islice(rows, 1)):
            raise BadInput(f"{first.place}: {first.text[:60]!r} is neither an edge nor a graph; put # before a title")
        return InputFormat.GRAPH6
    sample = [first, *islice(rows, 2)]
    if _is_matrix(sample):
        return InputFormat.MATRIX
    if all(_looks_like_graph6(row.text) for row in sample):
        raise BadInput(
            f"{first.place}: {first.text[:60]!r} may be graph6 with illegal characters, or an edge; "
            "say which with --input-format"
        )
    return InputFormat.EDGES


def _is_matrix(sample: list[Row]) -> bool:
    """Two columns are taken for an edge list: the only 2 by 2 matrices are of no use as input."""
    if sample[0].text.isdecimal():
        return set(sample[0].text) <= {"0", "1"}
    with located(sample[-1].place):
        last = adjacency.matrix_cells(sample[-1])
    return len(last) >= 3 and all(cell.isdecimal() and len(cell) == 1 for cell in last[1:]) and "0" in last


def _looks_like_graph6(text: str) -> bool:
    """Whether the line is graph6 with something after it, or with a space in it."""
    pieces = re.split(r"[\s,;]+", text)
    return _is_graph6(pieces[0], 4) or any(_is_graph6(gap.join(pieces), 5) for gap in ("", "?"))


def _is_graph6(text: str, least_size: int) -> bool:
    try:
        return graph6.decode(text).size >= least_size
    except BadInput:
        return False
