"""What planarity settles without a search."""

from tracker.graphs.bits import members
from tracker.graphs.graph import Rows, to_networkx
from tracker.search.outcome import Witness


def is_planar(rows: Rows) -> bool:
    import networkx as nx

    return _sparse_enough(rows) and bool(nx.is_planar(to_networkx(rows)))


def face_wheel(piece: Rows, hub: int, k: int) -> Witness | None:
    """The wheel at a vertex of degree k or more in a 3-connected graph; None if the graph is not planar.

    The graph less the hub is 2-connected, so the face that held the hub is bounded by a cycle, and
    that cycle passes through all of the hub's neighbours.
    """
    import networkx as nx

    if not _sparse_enough(piece):
        return None
    planar, embedding = nx.check_planarity(to_networkx(piece))
    if not planar:
        return None
    assert isinstance(embedding, nx.PlanarEmbedding)
    faces = [embedding.traverse_face(hub, v) for v in members(piece[hub])]
    arcs = {face[1]: face[1:] for face in faces}
    rim, start = [], min(arcs)
    while arcs:
        *inner, start = arcs.pop(start)
        rim += inner
    return Witness.of_wheel(rim, [[hub, v] for v in rim if piece[hub] >> v & 1][:k])


def _sparse_enough(rows: Rows) -> bool:
    """By Euler's formula a planar graph has fewer than three edges per vertex."""
    return sum(map(int.bit_count, rows)) <= 6 * len(rows)
