from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import code_of, graphs, rows_of
from tracker.errors import BadInput
from tracker.graphs.bits import gather, members
from tracker.graphs.contraction import contract
from tracker.graphs.cuts import bridges, minimal_separators, small_cut
from tracker.graphs.graph import edges_of
from tracker.graphs.patterns import parse_pattern


@given(graphs(least=2), st.integers(1, 4))
def test_cut_is_a_smallest_one(graph, wanted):
    cut, connectivity = small_cut(rows_of(graph), wanted), nx.node_connectivity(graph)
    if connectivity >= wanted or nx.density(graph) == 1:
        assert cut is None
    else:
        assert len(cut) == connectivity
        assert not nx.is_connected(nx.restricted_view(graph, cut, []))


@given(graphs(least=1, most=7), st.sets(st.integers(0, 6)))
def test_bridges_follow_their_definition(graph, chosen):
    inside = chosen & set(graph)
    related = nx.empty_graph(len(graph))
    related.add_edges_from(
        (a, b) for a, b in combinations(graph, 2) if nx.has_path(nx.restricted_view(graph, inside - {a, b}, []), a, b)
    )
    assert sorted(bridges(rows_of(graph), gather(inside))) == sorted(map(gather, nx.find_cliques(related)))


@given(graphs(least=2, most=7))
def test_minimal_separators_follow_their_definition(graph):
    def parts(removed, a, b):
        return not nx.has_path(nx.restricted_view(graph, removed, []), a, b)

    expected = [
        chosen
        for size in (1, 2, 3)
        for chosen in combinations(graph, size)
        if any(
            parts(chosen, a, b) and not any(parts(set(chosen) - {v}, a, b) for v in chosen)
            for a, b in combinations(set(graph) - set(chosen), 2)
        )
    ]
    assert list(minimal_separators(rows_of(graph), 3)) == expected


def test_contraction_undoes_subdivision_and_drops_parallel_paths():
    graph = nx.complete_graph(4)
    graph.remove_edge(0, 1)
    nx.add_path(graph, [0, 4, 5, 1])
    nx.add_path(graph, [2, 6, 3])
    assert edges_of(contract(rows_of(graph))) == list(combinations(range(4), 2))
    assert not any(contract(rows_of(nx.cycle_graph(5))))


@pytest.mark.parametrize(
    ("spellings", "expected"),
    [
        (["W7", "w7", "W_7", " W_{7} ", "$W_7$"], nx.wheel_graph(8)),
        (["K3,3", "K_{3,3}", "k3, 3"], nx.complete_bipartite_graph(3, 3)),
        (["K5", "D~{"], nx.complete_graph(5)),
        (["petersen", "Petersen"], nx.petersen_graph()),
        (["C6"], nx.cycle_graph(6)),
    ],
)
def test_pattern_spellings(spellings, expected):
    assert {parse_pattern(text).graph.rows for text in spellings} == {rows_of(expected)}


def test_a_wheel_in_any_numbering_is_recognised():
    shuffled = nx.Graph()
    shuffled.add_nodes_from([3, 5, 0, 1, 4, 2])
    shuffled.add_edges_from(nx.wheel_graph(6).edges)
    pattern = parse_pattern(code_of(shuffled))
    assert (pattern.name, pattern.spokes, list(members(pattern.graph.rows[0]))) == ("W5", 5, [1, 2, 3, 4, 5])


@pytest.mark.parametrize("text", ["W2", "W1000000", "K0", "K500", "K99999999", "wheel", "", "?", "W3,3"])
def test_bad_patterns(text):
    with pytest.raises(BadInput):
        parse_pattern(text)
