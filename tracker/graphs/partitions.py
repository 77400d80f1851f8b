# cython: language_level=3, annotation_typing=False, boundscheck=False, wraparound=False, cdivision=True
"""Listing the ways in which a few vertices and edges part a graph."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tracker.graphs import bits

if TYPE_CHECKING:
    from tracker.graphs import matrix as matrices


class Partitions:
    """Each listing stops once it has `limit` entries, so a limit of 1 asks whether there is one."""

    def __init__(self, matrix: matrices.Matrix) -> None:
        self.matrix = matrix
        self.found: list[tuple[int, int]] = []
        self.limit = 0
        self.edges = 0
        self.least = 0
        self.parts = 0
        self.cut = 0

    def sides(self, vertices: int, edges: int, least: int, limit: int) -> list[tuple[int, int]]:
        """Pairs (S, A): S has `vertices`, A and the rest have `least` or more, and `edges` edges join those two."""
        self.found, self.limit, self.edges, self.least, self.parts = [], limit, edges, least, 0
        self.choose(0, vertices, 0)
        return self.found

    def scatters(self, vertices: int, parts: int, with_hub: bool, limit: int) -> list[tuple[int, int]]:
        """Pairs (S, 0): S has `vertices`, vertex 0 among them if `with_hub`, and leaves `parts` components or more."""
        self.found, self.limit, self.parts = [], limit, parts
        if with_hub:
            self.choose(1, vertices - 1, bits.bit(0))
        else:
            self.choose(0, vertices, 0)
        return self.found

    def choose(self, first: int, missing: int, cut: int) -> bool:
        """Complete the cut from vertex `first` on. True means that the limit has been reached."""
        if missing:
            for v in range(first, self.matrix.size - missing + 1):
                if self.choose(v + 1, missing - 1, cut | bits.bit(v)):
                    return True
            return False
        rest = bits.below(self.matrix.size) & ~cut
        components = 0
        left = rest
        while left:
            left &= ~self.matrix.reach(bits.bit(bits.lowest(left)), left)
            components += 1
        self.cut = cut
        if self.parts:
            return components >= self.parts and self.keep(0)
        return (components > 1 or self.edges > 0) and self.assign(0, 0, rest, 0, self.edges)

    def assign(self, near: int, far: int, rest: int, beside: int, edges: int) -> bool:
        """Give each of `rest` a side, those `beside` the others first, with `edges` more edges across."""
        if edges < 0 or bits.count(near | rest) < self.least or bits.count(far | rest) < self.least:
            return False
        if not rest:
            return edges == 0 and self.keep(near)
        v = bits.lowest(rest & beside or rest)
        row = self.matrix.rows[v]
        rest &= ~bits.bit(v)
        # Swapping two twins changes nothing, so the earlier one may be taken to be the nearer. Vertex 0 stays put.
        may_be_near = v == 0 or not self.matrix.twins(v, far & ~bits.bit(0))
        if may_be_near and self.assign(near | bits.bit(v), far, rest, beside | row, edges - bits.count(row & far)):
            return True
        return self.assign(near, far | bits.bit(v), rest, beside | row, edges - bits.count(row & near))

    def keep(self, near: int) -> bool:
        self.found.append((self.cut, near))
        return len(self.found) >= self.limit
