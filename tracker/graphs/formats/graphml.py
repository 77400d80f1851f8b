"""GraphML, read with expat so that a fault has a line number. Vertices are named by their ids."""

import re
from collections.abc import Iterator
from xml.parsers import expat

from tracker.errors import BadInput, located
from tracker.graphs.formats.builder import Builder
from tracker.graphs.formats.kinds import Claim
from tracker.graphs.formats.source import Source
from tracker.graphs.graph import Graph
from tracker.limits import MAX_NESTING

# The source has already turned these encodings into UTF-8.
_TRANSCODED = re.compile(rb"""encoding=["']utf-?(16|32)[a-z-]*["']""", re.IGNORECASE)


def claim(source: Source) -> Claim:
    opening = next((line.strip() for line in source.sample if line.strip()), "")
    return Claim.SURE if re.match(r"<[?!]|<(\w+:)?graphml", opening) else Claim.NO


def read(source: Source) -> Iterator[Graph]:
    name, lines, document = source.name, source.lines(), _Document(source)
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
    def __init__(self, source: Source) -> None:
        self._source = source
        self.line = self.graphs = 0
        self._open: list[str] = []
        self._directed = False
        self._nodes = source.builder()
        self._edges: dict[tuple[str, str], int] = {}
        self._finished: list[tuple[Builder, dict[tuple[str, str], int]]] = []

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
            self._nodes.new_vertex(attributes.get("id", ""))
        elif tag == "edge":
            if attributes.get("directed", "true" if self._directed else "false") not in ("false", "0"):
                self._nodes.directed()
            ends = attributes.get("source", ""), attributes.get("target", "")
            if ends in self._edges:
                raise BadInput(f"parallel edges between {ends[0]} and {ends[1]}")
            self._edges[ends] = self.line
        self._open.append(tag)
        if len(self._open) > 5 * MAX_NESTING:
            raise BadInput(f"elements are nested past the limit of {5 * MAX_NESTING}")

    def leave(self, _: str) -> None:
        if self._open.pop() == "graph" and "data" not in self._open:
            self._finished.append((self._nodes, self._edges))
            self._nodes, self._edges = self._source.builder(), {}
            self.graphs += 1

    def take(self, name: str) -> Iterator[Graph]:
        """Edges are joined once their graph has ended, since an edge may come before its nodes."""
        while self._finished:
            nodes, edges = self._finished.pop(0)
            for (a, b), line in edges.items():
                with located(f"{name}, line {line}"):
                    nodes.declared_edge(a, b)
            yield nodes.graph()
