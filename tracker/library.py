"""The four functions of Robinson and Farr (2009), on networkx graphs with any node names."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from itertools import count, pairwise

import networkx as nx

from tracker.errors import BadInput
from tracker.graphs.contraction import as_wheel
from tracker.graphs.cuts import small_cut
from tracker.graphs.graph import Graph
from tracker.graphs.patterns import Pattern
from tracker.limits import check_spokes
from tracker.moves.case import CaseGraph
from tracker.moves.fan import Wheel
from tracker.moves.paths import Paths
from tracker.moves.plan import Plan
from tracker.search.deadline import Deadline
from tracker.search.engine import ANYWHERE
from tracker.search.searcher import searcher_for


def iskwheel(graph: nx.Graph[Hashable], k: int) -> bool:
    """Whether the whole graph is a subdivision of W_k, the wheel with k spokes.

    >>> iskwheel(nx.wheel_graph(6), 5), iskwheel(nx.complete_graph(6), 5)
    (True, False)
    """
    check_spokes(k, 3)
    shape = as_wheel(Graph.from_networkx(graph).rows)
    return shape is not None and len(shape[0]) == k


def findkwheel(
    graph: nx.Graph[Hashable], k: int, hub: Hashable | None = None, *, timeout: float | None = None
) -> nx.Graph[Hashable] | None:
    """A subgraph that is a subdivision of W_k, centred on `hub` if one is given; None if there is none.

    The subgraph's `graph` dictionary holds the witness: `hub`, `rim`, `spokes`, `branch` and `paths`.
    The search is exact, and exponential at worst. Past `timeout` seconds it raises TimeoutError.

    >>> findkwheel(nx.complete_graph("abcde"), 4, hub="c").graph["hub"]
    'c'
    >>> findkwheel(nx.petersen_graph(), 4) is None
    True
    """
    nodes, rows = list(graph), Graph.from_networkx(graph).rows
    centre = ANYWHERE if hub is None else _position(nodes, hub)
    witness = searcher_for(Pattern.wheel(k)).find(rows, centre, Deadline(timeout))
    if witness is None:
        return None
    branch, rim, *paths = ([nodes[v] for v in path] for path in (witness.branch, witness.rim(), *witness.paths))
    found: nx.Graph[Hashable] = nx.Graph(hub=branch[0], rim=rim, spokes=paths[:k], branch=branch, paths=paths)
    found.add_edges_from(edge for path in paths for edge in pairwise(path))
    return found


def wheelproof(k: int) -> list[nx.Graph[Hashable]]:
    """The exceptions of the wheel move: its 3-connected placements with no W_k, isomorphic ones included.

    >>> [exception.graph["placement"] for exception in wheelproof(5)]
    ['u to v0, v1, v3', 'u to v0, v2, v4']
    """
    move = Wheel(k)
    root = move.root()
    return _exceptions(move.bind(root), root.graph.names, k)


def exception_generator(
    graph: nx.Graph[Hashable], a: Iterable[Hashable], b: Iterable[Hashable], k: int = 7
) -> list[nx.Graph[Hashable]]:
    """Every graph with no W_k that one new path makes, from a site of side `a` to a site of side `b`.

    A side's sites are its vertices and the edges that touch them. Subdividing vertices get new names.
    """
    nodes, own = list(graph), Graph.from_networkx(graph)
    if len(set(own.names)) < own.size:
        own = Graph(tuple(f"{name} (node {v})" for v, name in enumerate(own.names)), own.rows)
    one, other = (tuple(own.names[_position(nodes, node)] for node in side) for side in (a, b))
    if not one or not other:
        raise BadInput("each side needs a vertex")
    return _exceptions(Paths(a=one, b=other).bind(CaseGraph(own)), nodes, k)


def _position(nodes: list[Hashable], node: Hashable) -> int:
    if node not in nodes:
        raise BadInput(f"unknown vertex {node!r}")
    return nodes.index(node)


def _exceptions(plan: Plan, nodes: Sequence[Hashable], k: int) -> list[nx.Graph[Hashable]]:
    searcher, found = searcher_for(Pattern.wheel(k)), []
    for placement in plan.placements():
        child = plan.grow(placement).graph
        free = searcher.find(child.rows, ANYWHERE, Deadline(None)) is None
        if free and small_cut(child.rows, plan.min_connectivity) is None:
            names = list(nodes)
            for name in child.names[len(nodes) :]:
                names.append(next(new for new in (name + "'" * n for n in count()) if new not in names))
            exception: nx.Graph[Hashable] = nx.Graph(placement=plan.describe(placement))
            exception.add_nodes_from(names)
            exception.add_edges_from((names[v], names[w]) for v, w in child.edges())
            found.append(exception)
    return found
