"""networkx's second opinion on an isomorphism that nauty proposed."""

from collections.abc import Sequence

from tracker.graphs.graph import Rows, to_networkx


def confirmed(first: Rows, second: Rows, image: Sequence[int]) -> bool:
    """Whether v -> image[v] is an isomorphism from `first` onto `second`.

    Each vertex is labelled with its image, so the only match that networkx can find is this one.
    """
    import networkx as nx

    if not len(first) == len(second) == len(image):
        return False
    one, other = to_networkx(first), to_networkx(second)
    nx.set_node_attributes(one, dict(enumerate(image)), "image")
    nx.set_node_attributes(other, {v: v for v in other}, "image")
    return not first or bool(nx.vf2pp_is_isomorphic(one, other, node_label="image"))
