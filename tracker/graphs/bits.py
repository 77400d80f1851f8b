"""Sets of vertices as integers. `bits.pxd` gives compiled code the first four as C functions."""

from collections.abc import Iterable, Iterator

count = int.bit_count


def bit(vertex: int) -> int:
    return 1 << vertex


def below(vertex: int) -> int:
    """The set {0, ..., vertex - 1}."""
    return (1 << vertex) - 1


def lowest(vertices: int) -> int:
    return (vertices & -vertices).bit_length() - 1


def members(vertices: int) -> Iterator[int]:
    while vertices:
        low = vertices & -vertices
        yield low.bit_length() - 1
        vertices ^= low


def gather(vertices: Iterable[int]) -> int:
    found = 0
    for vertex in vertices:
        found |= 1 << vertex
    return found


def blank(length: int) -> list[int]:
    """A list of empty sets, in a form that Cython can copy into a C array."""
    return [0] * length
