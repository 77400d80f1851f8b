"""GraphML, read with expat so that a fault has a line number. Vertices are named by their ids."""

import re
from collections.abc import Iterable, Iterator
from xml.parsers import expat

from tracker.errors import BadInput, located
from tracker.graphs.formats.cells import Builder
from tracker.graphs.graph import Graph

# The source has already turned these encodings into UTF-8.
_TRANSCODED = re.compile(rb"""encoding=["']utf-?(16|32)[a-z-]*["']""", re.IGNORECASE)


def read_graphml(name: str, lines: Iterable[bytes]) -> Iterator[Graph]:
    document = _Document()
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EndElementHandler = document.enter, document.leave
    parser.EntityDeclHandler = _refuse_entity
    number, started = 0, False
    try:
        for number, line in enumerate(lines, 1):
            if not started:
                line = _TRANSCODED.sub(b'encoding="utf-8"', line.lstrip())
                started = bool(line)
            if started:
                document.line = number
                with located(f"{name}, line {number}"):
                    parser.Parse(line + b"\n")
            yield from document.take(name)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        raise BadInput(f"{name}, line {number}: damaged GraphML ({expat.ErrorString(error.code)})") from None
    except (LookupError, ValueError) as error:
        if isinstance(error, BadInput):
            raise
        raise BadInput(f"{name}, line {number}: unreadable encoding ({error})") from None
    yield from document.take(name)
    if not document.graphs:
        raise BadInput(f"{name}: no <graph> element")


def _refuse_entity(*_: object) -> None:
    raise BadInput("XML entity declarations are not read")


class _Document:
    def __init__(self) -> None:
        self.line = self.graphs = 0
        self._open: list[str] = []
        self._directed = False
        self._nodes = Builder()
        self._edges: list[tuple[int, str, str]] = []
        self._finished: list[tuple[Builder, list[tuple[int, str, str]]]] = []

    def enter(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(" ")[2]
        if not self._open and tag != "graphml":
            raise BadInput(f"this is XML but not GraphML: its root is <{tag}>")
        if "data" in self._open:
            pass
        elif tag == "hyperedge" or (tag == "graph" and "graph" in self._open):
            raise BadInput("hyperedges and nested graphs are not read")
        elif tag == "graph":
            self._directed = attributes.get("edgedefault") == "directed"
        elif tag == "node":
            if attributes.get("id") in self._nodes.index:
                raise BadInput(f"node {attributes['id']} is declared twice")
            self._nodes.vertex(attributes.get("id", ""))
        elif tag == "edge":
            if attributes.get("directed", "true" if self._directed else "false") not in ("false", "0"):
                raise BadInput("the graph is directed")
            self._edges.append((self.line, attributes.get("source", ""), attributes.get("target", "")))
        self._open.append(tag)

    def leave(self, _: str) -> None:
        if self._open.pop() == "graph" and "data" not in self._open:
            self._finished.append((self._nodes, self._edges))
            self._nodes, self._edges = Builder(), []
            self.graphs += 1

    def take(self, name: str) -> Iterator[Graph]:
        """Edges are joined once their graph has ended, since an edge may come before its nodes."""
        while self._finished:
            nodes, edges = self._finished.pop(0)
            for line, a, b in edges:
                with located(f"{name}, line {line}"):
                    for end in (a, b):
                        if end not in nodes.index:
                            raise BadInput(f"an edge ends at {end!r}, which is not a node")
                    nodes.edge(a, b)
            yield nodes.graph()
