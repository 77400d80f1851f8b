"""Cases: a graph with named vertices and its assumptions; and the places in it where new paths can end."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, permutations

from .faults import Fault, need, quoted
from .graphs import Adjacency, Edges, Matrix, adjacency, decode, matrix_of

Site = tuple[int, ...]
"""A vertex (v,), or the inside of an edge (v, w) with v < w."""
Sites = frozenset[Site]

Point = tuple[int, ...]
"""A vertex (v,), a new point (v, w, rank) along an edge, or the i-th new vertex (ADDED, i). Both count from 0."""

Placement = tuple[tuple[Point, ...], ...]
"""The two ends of each new path. A new point on no path stands alone, and so does (DELETED, v, w) for an edge."""

ADDED = -1
DELETED = -2
NEW: Point = (ADDED, 0)
SECOND_NEW: Point = (ADDED, 1)


def site(*vertices: int) -> Site:
    return tuple(sorted(vertices))


def point(where: Site, rank: int = 0) -> Point:
    return where if len(where) == 1 else where + (rank,)  # noqa: RUF005


def placement(paths: Iterable[Sequence[Point]], deleted: Iterable[Iterable[int]] = ()) -> Placement:
    """In a normal form, since neither the order of the paths, their direction nor that of the new vertices matters."""
    found: list[tuple[Point, ...]] = []
    several_new = False
    for ends in paths:
        if len(ends) == 2:
            first, last = ends
            found.append((first, last) if first <= last else (last, first))
        else:
            found.append(tuple(ends))
        if SECOND_NEW in ends:
            several_new = True
    for edge in deleted:
        found.append(((DELETED, *sorted(edge)),))
    if several_new:
        return least_renumbering(found)
    found.sort()
    return tuple(found)


def least_renumbering(paths: list[tuple[Point, ...]]) -> Placement:
    """The least of the forms that the paths take, as their new vertices are numbered in every order."""
    new = sorted({end for ends in paths for end in ends if end[0] == ADDED})
    need(len(new) <= 4, "it has more new vertices than any step makes")
    forms = []
    for order in permutations(new):
        image = dict(zip(new, order))
        renumbered = [tuple(sorted(image.get(end, end) for end in ends)) for ends in paths]
        forms.append(tuple(sorted(renumbered)))
    return min(forms)


def carry(sites: Sites, chains: Iterable[list[int]]) -> Sites:
    """The same places after some edges have been subdivided, each given as end, new vertices, end."""
    for chain in chains:
        edge = site(chain[0], chain[-1])
        if edge in sites:
            new_vertices = {site(v) for v in chain[1:-1]}
            new_edges = {site(v, w) for v, w in pairwise(chain)}
            sites = (sites - {edge}) | new_vertices | new_edges
    return sites


@dataclass(frozen=True)
class Assumption:
    """That G has no placement of the step `move`, made over the sites `scope`; or, for a split, free text."""

    move: str
    origin: str
    scope: Sites
    clauses: list[list[Sites]]

    def after(self, chains: list[list[int]]) -> "Assumption":
        clauses = [[carry(group, chains) for group in clause] for clause in self.clauses]
        return replace(self, scope=carry(self.scope, chains), clauses=clauses)

    def meaning(self, image: Sequence[int]) -> object:
        """A value that is equal for assumptions that say the same, once each vertex v is renumbered `image[v]`."""

        def moved(sites: Sites) -> Sites:
            return frozenset(site(*(image[v] for v in each)) for each in sites)

        clauses = [frozenset(map(moved, clause)) for clause in self.clauses]
        if self.move == "split":
            return self.origin, tuple(clauses)
        in_any_order = frozenset(Counter(clauses).items())
        return self.move, moved(self.scope), in_any_order


@dataclass(slots=True)
class Case:
    """`number` gives the vertex that has each name, in order from 0. A hub is vertex 0 of a theorem.

    `pairs` has each edge once, as (v, w) with v < w, in no particular order.
    """

    number: dict[str, int]
    pairs: Collection[tuple[int, int]]
    assumptions: tuple[Assumption, ...] = ()
    chains: tuple[list[int], ...] = ()  # the edges subdivided so far

    @property
    def size(self) -> int:
        return len(self.number)

    @property
    def names(self) -> list[str]:
        return list(self.number)

    def vertices(self, names: list[str]) -> list[int]:
        need(type(names) is list, "it names a vertex that is not there")
        try:
            return [self.number[name] for name in names]
        except (KeyError, TypeError):
            raise Fault("it names a vertex that is not there") from None

    def vertex_set(self, names: list[str]) -> set[int]:
        found = set(self.vertices(names))
        need(len(found) == len(names), "it names a vertex twice")
        return found

    def edges(self) -> Edges:
        """In lexicographic order."""
        return sorted(self.pairs)

    def graph(self) -> Adjacency:
        return adjacency(self.size, self.pairs)

    def matrix(self) -> Matrix:
        return matrix_of(self.size, self.pairs)

    def degree(self, v: int) -> int:
        return len([edge for edge in self.pairs if v in edge])

    def sites(self) -> Sites:
        vertices = [site(v) for v in range(self.size)]
        return frozenset([*vertices, *self.pairs])

    def expand(self, names: list[str]) -> Sites:
        """A site that has been subdivided stands for all that lies inside it."""
        named = site(*self.vertices(names))
        found: Sites = frozenset()
        for chain in self.chains:
            if site(chain[0], chain[-1]) == named:
                found |= {named}
            found = carry(found, [chain])
        if named in self.sites():
            found |= {named}
        need(found, f"{quoted('-'.join(names))} is not a site")
        return found

    def positions_in(self, graph: Matrix, names: list[str]) -> list[int] | None:
        """Where each vertex is in `graph`, whose vertices are called `names`. None unless it is this case's graph."""
        number = self.number
        if not len(names) == len(number) == graph.size:
            return None
        image = [-1] * graph.size
        try:
            for position, name in enumerate(names):
                image[number[name]] = position
        except KeyError:
            return None
        # There are as many names as vertices, so a name that is repeated leaves some vertex without a position.
        if -1 in image or not graph.is_image_of(self.pairs, image):
            return None
        return image


def numbering(names: Iterable[str]) -> dict[str, int]:
    return {name: v for v, name in enumerate(names)}


def given(text: str) -> Case:
    """A starting graph: graph6, then its vertex names unless they are v0, v1, ..."""
    graph6, _, listed = text.partition(" ")
    size, edges = decode(graph6)
    names = listed.split(",") if listed else [f"v{v}" for v in range(size)]
    need(len(names) == len(set(names)) == size, "the vertex names do not fit the graph")
    return Case(numbering(names), edges)
