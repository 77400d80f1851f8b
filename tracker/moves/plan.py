"""What all moves share: a move bound to a case, and how a placement becomes a graph."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import ClassVar, NamedTuple, Protocol

from tracker.errors import BadInput
from tracker.graphs.graph import Edge, Graph
from tracker.moves.assumptions import Assumption, Rule, Sites
from tracker.moves.case import CaseGraph
from tracker.moves.sites import Chain, Site, all_sites, site_name

Placement = tuple[int, ...]
"""One number per end of a new path: the index of its site among that end's options, plus the number of
options times its rank, from 0, among the distinct new points along that edge. Databases store these."""


class Move(Protocol):
    """A move with its arguments, in vertex names. It is a frozen dataclass."""

    name: ClassVar[str]

    def bind(self, case: CaseGraph) -> "Plan": ...


class Growth(NamedTuple):
    """A placement carried out: the graph, the edges that it subdivided, and its new paths."""

    graph: Graph
    chains: tuple[Chain, ...]
    paths: list[Edge]


class Plan(ABC):
    """`move` is in normal form, so that equal steps compare equal however they were typed."""

    min_connectivity = 0

    def __init__(self, move: Move, case: CaseGraph, options: list[list[Site]], labels: list[str]) -> None:
        self.move = move
        self.case = case
        self.options = options
        self._labels = labels
        self._base = case.graph
        self._names = [[site_name(case.graph, site) for site in sites] for sites in options]

    @abstractmethod
    def count(self, limit: int) -> int:
        """The number of placements, or any number above `limit` if there are more."""

    @abstractmethod
    def placements(self) -> Iterator[Placement]:
        """Every placement, in site order."""

    @abstractmethod
    def assumption(self, origin: str) -> Assumption:
        """The remainder's assumption: that G has none of these placements."""

    @abstractmethod
    def phrase(self, ends: Sequence[str]) -> str:
        """A placement in words, given the words for its ends."""

    def describe(self, placement: Placement) -> str:
        return self.phrase([names[end % len(names)] for names, end in zip(self._names, placement)])

    def points(self, placement: Placement) -> list[tuple[Site, int]]:
        """Each end's site and rank."""
        return [(sites[end % len(sites)], end // len(sites)) for sites, end in zip(self.options, placement)]

    def grow(self, placement: Placement) -> Growth:
        names, rows = self._base.names, list(self._base.rows)
        ends = []
        landed: dict[Site, dict[int, int]] = {}
        for (site, rank), label in zip(self.points(placement), self._labels):
            if len(site) == 1:
                ends.append(site[0])
                continue
            ends.append(landed.setdefault(site, {}).setdefault(rank, len(rows)))
            if ends[-1] == len(rows):
                names += (label,)
                rows.append(0)
        chains = []
        edges = self._paths(ends)
        paths = edges.copy()
        for (v, w), points in landed.items():
            chains.append((v, *[points[rank] for rank in range(len(points))], w))
            rows[v] ^= 1 << w
            rows[w] ^= 1 << v
            edges += pairwise(chains[-1])
        # Two new paths with the same ends become one edge. That is sound: G still contains the graph.
        for v, w in edges:
            rows[v] |= 1 << w
            rows[w] |= 1 << v
        return Growth(Graph(names, tuple(rows)), tuple(chains), paths)

    def child(self, placement: Placement) -> CaseGraph:
        graph, chains, _ = self.grow(placement)
        return self.case.grown(graph, chains)

    def _paths(self, ends: list[int]) -> list[Edge]:
        return list(zip(ends[::2], ends[1::2]))

    def _denial(self, rule: Rule, origin: str, text: str, clauses: Iterable[Iterable[Sites]]) -> Assumption:
        scope = frozenset(all_sites(self.case.graph))
        return Assumption(rule, origin, text, scope, tuple(tuple(clause) for clause in clauses))


def unused_names(graph: Graph, candidates: Iterable[Sequence[str]]) -> list[str]:
    """The first of these groups of names of which the graph has none."""
    return next(list(names) for names in candidates if set(names).isdisjoint(graph.names))


def split_names(text: str) -> tuple[str, ...]:
    """
    >>> split_names("{v0, v1,v3}")
    ('v0', 'v1', 'v3')
    """
    text = text.strip()
    text = text[1:-1] if text[:1] + text[-1:] == "{}" else text
    names = tuple(name.strip() for name in text.split(",")) if text.strip() else ()
    if "" in names:
        raise BadInput(f"a name is missing in the list {text!r}")
    return names
