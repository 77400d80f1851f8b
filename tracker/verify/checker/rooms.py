"""The claims of a rooms step: its plan is well formed, its children are complete, and its outline is the one stated."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, combinations, permutations, product

from .cases import NEW, SECOND_NEW, Case, Placement, Point, Site, placement, point, site
from .faults import need
from .fields import Record, check_form
from .hypotheses import Hypotheses

HUB: Site = (0,)
MOST_DOORS = 8

Corridors = dict[tuple[int, int], list[tuple[int, int]]]
"""For rooms i < j: each door's end in i, and its end in j."""


@dataclass(frozen=True)
class Floor:
    """A plan. `holds` has each room's vertices, and `belongs` the rooms of each site. Pairs are sorted."""

    case: Case
    holds: list[set[int]]
    belongs: dict[Site, set[int]]
    corridors: Corridors
    links: set[Site]
    open: set[int]
    repeats: set[Site]

    def close(self, x: Site, y: Site) -> bool:
        """Whether two sites share a room, or are linked vertices."""
        if not self.belongs[x].isdisjoint(self.belongs[y]):
            return True
        return len(x) == len(y) == 1 and site(*x, *y) in self.links

    def spokes(self) -> list[Site]:
        return [each for each in self.belongs if each[0] == 0]


def read_pairs(case: Case, named: list[list[str]]) -> set[Site]:
    found = {site(*case.vertex_set(pair)) for pair in named}
    need(len(found) == len(named) and all(len(pair) == 2 for pair in found), "its plan has a bad list of pairs")
    return found


def read_floor(case: Case, step: Record) -> Floor:
    for room in step["rooms"]:
        check_form(room, {"vertices": list, "edges": list})
    holds = [case.vertex_set(room["vertices"]) for room in step["rooms"]]
    need(set().union(*holds) == set(range(1, case.size)), "its rooms must hold every vertex but the hub")
    held = {v: {i for i, room in enumerate(holds) if v in room} for v in range(1, case.size)}
    belongs: dict[Site, set[int]] = {(v,): set(rooms) for v, rooms in held.items()}

    edges = set[Site](case.pairs)
    for i, room in enumerate(step["rooms"]):
        for edge in read_pairs(case, room["edges"]):
            is_unplaced = edge in edges and edge not in belongs
            need(is_unplaced and set(edge) <= holds[i] | {0}, "an edge is in a wrong room")
            belongs[edge] = {i}

    links = read_pairs(case, step["links"])
    opened = case.vertex_set(step["open"])
    repeats = read_pairs(case, step["repeats"])
    for pair in repeats:
        need(pair in links and opened.issuperset(pair), "a repeat pair is not linked and open")
    special = opened.union(*links)
    need(0 not in special, "its hub is linked or open")

    corridors: Corridors = {}
    for door in sorted(edges - belongs.keys()):
        for v in door:
            need(v != 0 and len(held[v]) == 1 and v not in special, "an edge is in no room, and is no door")
        # Its end a is in room i, and its end b in room j.
        (i, a), (j, b) = sorted((min(held[v]), v) for v in door)
        others = corridors.setdefault((i, j), [])
        need(i != j and all(a != v and b != w for v, w in others), "its doors do not make a corridor")
        need(len(others) < MOST_DOORS, "a corridor has too many doors")
        others.append((a, b))
        for each in (door, (a,), (b,)):
            belongs.setdefault(each, set()).update((i, j))
    return Floor(case, holds, belongs, corridors, links, opened, repeats)


def rule_rooms(case: Case, step: Record, stated: Hypotheses) -> tuple[Case, Iterable[Placement]]:
    need(stated.centred and stated.connectivity >= 3, "rooms need a centred, 3-connected statement")
    need(case.size >= 3, "rooms need a case with 3 vertices")
    floor = read_floor(case, step)
    return case, chain(stray_paths(floor), crossings(floor), further_spokes(floor))


def stray_paths(floor: Floor) -> Iterator[Placement]:
    """A path between two sites that are not close. With its lesser end first, it is in the form of `placement`."""
    points = {each: point(each) for each in floor.belongs}
    for x, y in combinations(sorted(floor.belongs), 2):
        if not floor.close(x, y):
            path = points[x], points[y]
            yield (path,)


def crossings(floor: Floor) -> Iterator[Placement]:
    """For x and y at the two ends of a corridor: its doors rerouted, or a new vertex joined to x, y and a door."""
    for (i, j), doors in floor.corridors.items():
        near = [each for each, rooms in floor.belongs.items() if i in rooms and j not in rooms]
        far = [each for each, rooms in floor.belongs.items() if j in rooms and i not in rooms]
        near_ends: list[Point] = [(a,) for a, _ in doors]
        far_ends: list[Point] = [(b,) for _, b in doors]
        for x, y in product(near, far):
            starts = (point(x), *near_ends)
            ends = (point(y), *far_ends)
            for order in permutations(starts):
                if order != starts:
                    yield placement(zip(order, ends), doors)
            if floor.close(x, y):
                for a, b in doors:
                    for z in ((a,), (b,), site(a, b)):
                        yield placement([(NEW, point(x)), (NEW, point(y)), (NEW, point(z))])


def further_spokes(floor: Floor) -> Iterator[Placement]:
    """A path from the hub to a site that is no foot, or a new neighbour of the hub between two feet."""
    spokes = floor.spokes()
    feet = set(spokes)
    feet.update((v,) for _, v in spokes)
    feet.update((v,) for v in floor.open)
    for each in floor.belongs.keys() - feet:
        yield placement([(HUB, point(each))])
    p, q = NEW, SECOND_NEW
    for x, y in combinations(sorted(feet), 2):
        if len(x) == len(y) == 1 and site(*x, *y) in floor.repeats:
            yield placement([(x, p), (p, q), (q, y), (HUB, p), (HUB, q)])
        elif x[-1] != y[-1]:  # not a spoke and its own end
            yield placement([(p, HUB), (p, point(x)), (p, point(y))])
