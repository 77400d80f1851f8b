"""The claim that a move's children are all its placements. Each move is enumerated from its definition."""

from collections.abc import Iterator
from itertools import combinations, islice, product

from .cases import Case, Placement, Point, Site, Sites, placement, point, site
from .faults import need
from .fields import Record
from .graphs import components

NEW: Point = (-1, 0)


def fans(case: Case, centre: int) -> Iterator[Placement]:
    """A new vertex, joined to the centre and to two other places: two sites, or one edge twice."""
    others = case.sites() - {(centre,)}
    feet = [(point(a), point(b)) for a, b in combinations(others, 2)]
    feet += [(point(edge), point(edge, 1)) for edge in others if len(edge) == 2]
    return (placement([(NEW, (centre,)), (NEW, a), (NEW, b)]) for a, b in feet)


def touching(case: Case, side: set[int]) -> Sites:
    """A side's vertices, and the edges that touch them."""
    return frozenset(each for each in case.sites() if not side.isdisjoint(each))


def edges_inside(case: Case, vertices: set[int]) -> Sites:
    return frozenset(edge for edge in case.edges() if vertices.issuperset(edge))


def remainder_clauses(case: Case, step: Record) -> list[list[Sites]]:
    """The groups of sites that a move works on, which its remainder's assumption speaks of."""
    if step["move"] == "fan":
        return [[frozenset([site(*case.vertices([step["at"]]))])]]
    if step["move"] == "variants":
        need(step["paths"], "it has no path")
        return [[frozenset().union(*map(case.expand, path[end])) for end in ("from", "to")] for path in step["paths"]]
    if step["move"] != "paths":
        return [[frozenset([each])] for each in sorted(case.sites())]
    separator = set(case.vertices(step.get("separator", [])))
    parts = components(case.graph(), separator) if "separator" in step else [set(case.vertices(step[x])) for x in "ab"]
    sides = [touching(case, part) for part in parts]
    need(len(sides) >= 2 and all(sides), "there are not two sides")
    need(not any(a & b for a, b in combinations(sides, 2)), "the sides overlap or touch")
    if step.get("through_separator"):
        sides += [frozenset([edge]) for edge in edges_inside(case, separator)]
    return [sides]


def move_placements(case: Case, move: str, clauses: list[list[Sites]]) -> Iterator[Placement]:
    if move == "fan":
        [(centre,)] = clauses[0][0]
        yield from fans(case, centre)
    elif move == "paths":
        for one, other in combinations(clauses[0], 2):
            yield from (placement([(point(a), point(b))]) for a in one for b in other)
    else:
        for ends in product(*(end for clause in clauses for end in clause)):
            yield from (tuple(zip(points[::2], points[1::2])) for points in orders(ends))


def orders(ends: tuple[Site, ...]) -> Iterator[list[Point]]:
    """The ends of variants in every order along each edge, ties allowed."""
    yield list(map(point, ends))
    for ranks in islice(product(*[range(ends.count(end) if len(end) == 2 else 1) for end in ends]), 1, None):
        points = list(map(point, ends, ranks))
        if all(not rank or point(end, rank - 1) in points for end, rank in zip(ends, ranks)):
            yield points
