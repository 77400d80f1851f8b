"""How a record builds a case from its parent: it deletes edges, subdivides edges, and then adds paths.

This runs for nearly every record, so it raises its faults itself, which is quicker than calling `need`.
"""

from .cases import ADDED, Case, Point, site
from .faults import Fault
from .fields import Record

WRONG_LENGTH = "a new path has the wrong length"


class Growth:
    """Builds the children of one step, one after another. Each starts from fresh copies of the base's parts."""

    def __init__(self, base: Case, by_rule: bool) -> None:
        self.base = base
        self.by_rule = by_rule
        self.base_size = base.size
        self.base_points: list[Point] = [(v,) for v in range(base.size)]
        self.base_edges = dict.fromkeys(base.pairs, True)  # used as a set, but quicker to copy

    def child(self, record: Record) -> tuple[Case, list[tuple[Point, ...]]]:
        """The case that the record describes, and the ends of its new paths in the record's order."""
        self.number = self.base.number.copy()
        self.points = self.base_points.copy()  # for each vertex, what it is in the base
        self.edges = self.base_edges.copy()
        self.unused: set[int] = set()  # the new points at which no path ends yet
        self.added = 0  # the new vertices at which paths end, other than those points

        if "without" in record:
            for ends in record["without"]:
                self.delete(ends)
        chains = []
        for names in record["inside"]:
            chains.append(self.subdivide(names))
        paths = []
        for names in record["paths"]:
            paths.append(self.add_path(names))
        for v in self.unused:
            paths.append((self.points[v],))

        case = Case(self.number, self.edges)
        if not self.by_rule:
            case.assumptions = tuple(each.after(chains) for each in self.base.assumptions)
            case.chains = (*self.base.chains, *chains)
        return case, paths

    def new_vertex(self, name: str, where: Point) -> int:
        if type(name) is not str or name in self.number:
            raise Fault("a vertex that should be new is not")
        v = len(self.points)
        self.number[name] = v
        self.points.append(where)
        return v

    def delete(self, ends: list[str]) -> None:
        a, b = sorted(self.base.vertices(ends))
        if (a, b) not in self.edges:
            raise Fault("it deletes an edge that is not there")
        del self.edges[a, b]

    def subdivide(self, names: list[str]) -> list[int]:
        """`names` has an end of an edge, the new vertices along it, and its other end. Gives them lesser end first."""
        first, *middle, last = names
        a, b = self.number[first], self.number[last]
        if a > b:
            a, b = b, a
            middle.reverse()
        if not middle or b >= self.base_size or (a, b) not in self.edges:
            raise Fault("it subdivides an edge that is not there")
        del self.edges[a, b]
        chain = [a]
        v = a
        # A new vertex has the highest number so far, so it comes second in its edges.
        for name in middle:
            rank = len(chain) - 1
            w = self.new_vertex(name, (a, b, rank))
            self.edges[v, w] = True
            self.unused.add(w)
            chain.append(w)
            v = w
        self.edges[b, v] = True
        chain.append(b)
        return chain

    def add_path(self, names: list[str]) -> tuple[Point, ...]:
        """Gives its ends. A path of one vertex adds no edge.

        A rule's path that runs beside an edge has a vertex of degree 2; a move's becomes one with the edge.
        """
        match names:
            case [first, last]:
                a, b = self.end(first), self.end(last)
                edge = (a, b) if a < b else (b, a)
                if a == b or (self.by_rule and edge in self.edges):
                    raise Fault(WRONG_LENGTH)
                self.edges[edge] = True
                return self.points[a], self.points[b]
            case [first, middle, last]:
                a, b = self.end(first), self.end(last)
                if not self.by_rule or site(a, b) not in self.edges:
                    raise Fault(WRONG_LENGTH)
                # It is no point of the base, so a later path that ends here matches no placement.
                v = self.new_vertex(middle, (len(self.points),))
                self.edges[a, v] = True
                self.edges[b, v] = True
                return self.points[a], self.points[b]
            case [only]:
                a = self.end(only)
                return (self.points[a],)
        raise Fault(WRONG_LENGTH)

    def end(self, name: str) -> int:
        """The vertex at which a path ends. It is new if no vertex has that name."""
        if name in self.number:
            v = self.number[name]
            self.unused.discard(v)
        else:
            v = self.new_vertex(name, (ADDED, self.added))
            self.added += 1
        return v
