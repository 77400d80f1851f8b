"""Graphs, and the claim that one contains a subdivision of another."""

import codecs
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import combinations, pairwise

from .faults import Fault, need

Edges = list[tuple[int, int]]
Adjacency = list[set[int]]

SIX_BITS = {63 + number: bytes(map(int, f"{number:06b}")) for number in range(64)}
"""What each character of graph6 stands for, by its code."""
CHARACTERS = {six: chr(code) for code, six in SIX_BITS.items()}

MOST_VERTICES = 4096
"""Twice what the tracker reads. A `bit_table` of this size takes 400 MB."""

NO_SUCH_EDGE = "the witness uses an edge that is not in the graph"


@dataclass(slots=True)
class Matrix:
    """A graph as graph6 has it: the upper half of its adjacency matrix, column by column, in zeros and ones.

    Vertices v and w are adjacent if `bits[table[v][w]]` is 1. `bits` ends in a spare zero, which stands for any loop.
    """

    size: int
    bits: bytes
    table: list[list[int]]

    def edges(self) -> Edges:
        """In lexicographic order, which is that of a witness's paths."""
        return [(v, w) for v, w in combinations(range(self.size), 2) if self.bits[self.table[v][w]]]

    def is_image_of(self, edges: Collection[tuple[int, int]], image: Sequence[int]) -> bool:
        """Whether it has just these edges, once each vertex v is renumbered `image[v]`.

        `image` must be a permutation, and no edge may be given twice. Then different edges have different bits, so
        if all those bits are ones, a count shows that there is no other.
        """
        bits = self.bits
        table = self.table
        for v, w in edges:
            if not bits[table[image[v]][image[w]]]:
                return False
        return bits.count(1) == len(edges)


@lru_cache(maxsize=64)
def vertices_below(size: int) -> frozenset[int]:
    return frozenset(range(size))


@cache
def bit_table(size: int) -> list[list[int]]:
    """Which bit belongs to each pair of vertices. Graphs share a few tables, since a larger one serves as well."""
    need(size <= MOST_VERTICES, f"a graph has more than {MOST_VERTICES} vertices")
    is_power_of_two = size.bit_count() == 1
    if not is_power_of_two:
        return bit_table(2 ** size.bit_length())
    table = [[-1] * size for _ in range(size)]
    for v, w in combinations(range(size), 2):
        table[v][w] = table[w][v] = pairs_among(w) + v
    return table


def pairs_among(size: int) -> int:
    return size * (size - 1) // 2


@lru_cache(maxsize=64)
def matrix_in(graph6: str) -> Matrix:
    """The children of a step often have the same graph as one just before them."""
    try:
        bits, _ = codecs.charmap_encode(graph6, "strict", SIX_BITS)
    except UnicodeEncodeError:
        raise Fault("bad graph6") from None
    if graph6[0] != "~":
        size = ord(graph6[0]) - 63
        body = bits[6:]
    else:
        high, middle, low = (ord(character) - 63 for character in graph6[1:4])
        size = 4096 * high + 64 * middle + low
        body = bits[24:]
    # Zeros fill up the last character.
    pairs = pairs_among(size)
    if not pairs <= len(body) < pairs + 6 or 1 in body[pairs:]:
        raise Fault("bad graph6")
    return Matrix(size, body + b"\0", bit_table(size))


def matrix_of(size: int, edges: Iterable[tuple[int, int]]) -> Matrix:
    """Each edge must join two different vertices."""
    table = bit_table(size)
    bits = bytearray(pairs_among(size))
    for v, w in edges:
        bits[table[v][w]] = 1
    return Matrix(size, bytes(bits) + b"\0", table)


def decode(graph6: str) -> tuple[int, Edges]:
    """The number of vertices, and the edges in lexicographic order."""
    matrix = matrix_in(graph6)
    return matrix.size, matrix.edges()


def encode(size: int, edges: Iterable[tuple[int, int]]) -> str:
    """Every graph that the checker prints is written here, from what it has built."""
    digits = [size] if size < 63 else [63, size // 4096, size // 64 % 64, size % 64]
    head = [chr(63 + digit) for digit in digits]
    bits = matrix_of(size, edges).bits[:-1]
    body = [CHARACTERS[bits[i : i + 6].ljust(6, b"\0")] for i in range(0, len(bits), 6)]
    return "".join(head + body)


def adjacency(size: int, edges: Iterable[tuple[int, int]]) -> Adjacency:
    neighbours: Adjacency = [set() for _ in range(size)]
    for v, w in edges:
        neighbours[v].add(w)
        neighbours[w].add(v)
    return neighbours


def wheel_edges(k: int) -> Edges:
    """The hub is 0, and the rim is 1 to k."""
    spokes = [(0, v) for v in range(1, k + 1)]
    rim = [*pairwise(range(1, k + 1)), (1, k)]
    return sorted(spokes + rim)


def neighbours_of(graph: Adjacency, vertices: Iterable[int]) -> set[int]:
    """All that are adjacent to one of these vertices."""
    found: set[int] = set()
    for v in vertices:
        found |= graph[v]
    return found


def components(graph: Adjacency, removed: Iterable[int]) -> list[set[int]]:
    """In order of least vertex."""
    left = set(range(len(graph))).difference(removed)
    found = []
    while left:
        part: set[int] = set()
        layer = {min(left)}
        while layer:
            part |= layer
            left -= layer
            layer = neighbours_of(graph, layer) & left
        found.append(part)
    return found


def is_connected_set(graph: Adjacency, vertices: Iterable[int]) -> bool:
    """The empty set is not."""
    others = set(range(len(graph))).difference(vertices)
    return len(components(graph, others)) == 1


def check_subdivision(
    branch: Sequence[int], paths: Sequence[Sequence[int]], graph: Matrix, pattern: tuple[int, Edges]
) -> None:
    """`branch` has the image of each vertex of the pattern, and `paths` a path for each of its edges."""
    pattern_size, pattern_edges = pattern
    if len(branch) != pattern_size or len(paths) != len(pattern_edges):
        raise Fault("the witness does not have the pattern's shape")
    vertices = vertices_below(graph.size)
    if not vertices.issuperset(branch):
        raise Fault(NO_SUCH_EDGE)
    bits = graph.bits
    table = graph.table
    used = list(branch)
    for (a, b), path in zip(pattern_edges, paths):
        v = path[0]
        last = path[-1]
        if v != branch[a] or last != branch[b]:
            raise Fault("a path of the witness has the wrong ends")
        if len(path) > 2:
            for w in path[1:-1]:
                if w not in vertices or not bits[table[v][w]]:
                    raise Fault(NO_SUCH_EDGE)
                used.append(w)
                v = w
        if not bits[table[v][last]]:
            raise Fault(NO_SUCH_EDGE)
    if len(set(used)) != len(used):
        raise Fault("the witness repeats a vertex")
