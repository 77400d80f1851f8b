"""The claim that a graph is free, by plain exhaustive search. An "if and only if" rests on it, for each outline."""

from collections.abc import Iterable, Iterator
from itertools import combinations
from time import monotonic

from .graphs import Adjacency


def walks(graph: Adjacency, path: list[int], barred: set[int], deadline: float) -> Iterator[list[int]]:
    """`path`, and every way to continue it outside `barred`."""
    if monotonic() > deadline:
        raise TimeoutError
    yield path
    for v in graph[path[-1]].difference(barred, path):
        yield from walks(graph, [*path, v], barred, deadline)


def fan_size(graph: Adjacency, hub: int, rim: int) -> int:
    """The most paths from the hub to the set of bits `rim` that share only the hub, by augmenting paths."""
    before: dict[int, int] = {}  # for each vertex on a path, the one before it

    def on_rim(v: int) -> bool:
        return rim >> v & 1 == 1

    def enter(v: int, source: int, seen: set[int]) -> bool:
        """Try to bring a path from `source` into v."""
        if v in seen:
            return False
        seen.add(v)
        if v in before:
            # The path that has v now must go on some other way.
            succeeds = before[v] != hub and leave(before[v], seen)
        elif on_rim(v):
            succeeds = True
        else:
            succeeds = leave(v, seen)
        if succeeds:
            before[v] = source
        return succeeds

    def leave(v: int, seen: set[int]) -> bool:
        """Try to take a path on from v by a new edge, or else to do without v."""
        for w in graph[v]:
            if before.get(w) != v and enter(w, v, seen):
                return True
        if v in before and enter(v, v, seen):
            del before[v]
            return True
        return False

    # A neighbour that an earlier path runs through is tried too, since that path may have another way.
    paths = 0
    for v in sorted(graph[hub], key=on_rim, reverse=True):
        if enter(v, hub, {hub}):
            paths += 1
    return paths


def earlier_twins(graph: Adjacency, hub: int) -> list[int]:
    """For each vertex, as bits: the lesser ones that can be swapped with it, apart from the hub."""
    found = [0] * len(graph)
    for v, w in combinations(range(len(graph)), 2):
        if v != hub and len(graph[v]) == len(graph[w]) and graph[v] - {w} == graph[w] - {v}:
            found[w] |= 1 << v
    return found


def rims(graph: Adjacency, hub: int, shortest: int, deadline: float) -> set[int]:
    """The vertex set, as bits, of each cycle that avoids the hub and has at least `shortest` vertices.

    Twins can be swapped, so they are taken in order.
    """
    earlier = earlier_twins(graph, hub)
    # The vertices that are still allowed. Once the cycles through one are found, it is taken out.
    left = set(range(len(graph))) - {hub}
    found = set()
    while len(left) >= shortest:
        least = min(left)
        left.remove(least)
        if earlier[least]:
            continue
        onward = [neighbours & left for neighbours in graph]
        closers = sum(1 << v for v in onward[least])  # a cycle comes back to `least` from one of these
        # Paths from that vertex, by length. Of each, only its vertex set and its other end matter.
        paths = {(1 << least, least)}
        length = 1
        while paths:
            longer = set()
            for path, end in paths:
                if monotonic() > deadline:
                    raise TimeoutError
                if length >= shortest and least in graph[end]:
                    found.add(path)
                if path & closers == closers:
                    continue  # no longer path could be closed
                for w in onward[end]:
                    # It must be new to the path, and its earlier twins must be on the path.
                    if not path >> w & 1 and earlier[w] & path == earlier[w]:
                        longer.add((path | 1 << w, w))
            paths = longer
            length += 1
    return found


def has_wheel(graph: Adjacency, k: int, deadline: float, hubs: Iterable[int] | None = None) -> bool:
    """Try each hub with every cycle that avoids it. Without `hubs`, any vertex may be the hub."""
    if hubs is None:
        hubs = range(len(graph))
    for hub in hubs:
        if len(graph[hub]) < k:
            continue
        failed: list[int] = []
        for rim in sorted(rims(graph, hub, max(k, 3), deadline), reverse=True):
            if monotonic() > deadline:
                raise TimeoutError
            # A fan to a set can be cut short to reach any larger set. So a subset of a set that failed fails too.
            if any(rim & other == rim for other in failed[-200:]):
                continue
            if fan_size(graph, hub, rim) >= k:
                return True
            failed.append(rim)
    return False


def has_pattern(graph: Adjacency, pattern: Adjacency, deadline: float) -> bool:
    """Try every image for the next pattern vertex, with every path to each neighbour placed before it."""

    def connect(image: dict[int, int], owed: list[tuple[int, int]], used: set[int]) -> bool:
        """`owed` has the ends of the paths that are still to be found, before another vertex is placed."""
        if not owed:
            return place(image, used)
        start, end = owed[0]
        for path in walks(graph, [start], used, deadline):
            if end in graph[path[-1]] and connect(image, owed[1:], used.union(path)):
                return True
        return False

    def place(image: dict[int, int], used: set[int]) -> bool:
        left = [p for p in range(len(pattern)) if p not in image]
        if not left:
            return True
        if len(graph) - len(used) < len(left):
            return False
        # The one with most neighbours placed, and then of highest degree, fails soonest.
        p = max(left, key=lambda p: (len(pattern[p] & image.keys()), len(pattern[p])))
        for v in range(len(graph)):
            if v not in used and len(graph[v]) >= len(pattern[p]):
                owed = [(v, image[q]) for q in pattern[p] if q in image]
                if connect(image | {p: v}, owed, used | {v}):
                    return True
        return False

    degrees = sorted(map(len, graph), reverse=True)
    needed = sorted(map(len, pattern), reverse=True)
    if any(ours < theirs for ours, theirs in zip(degrees, needed)):
        return False
    return place({}, set())
