"""Forgeries aimed at what makes the checker quick: it reads graphs as bits, counts edges, and copies a base."""

import math
import random
from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import pytest

from tests.support import code_of
from tests.verify.test_forgeries import fault, first
from tracker.verify.checker.cases import NEW, SECOND_NEW, given, placement
from tracker.verify.checker.command import read_line
from tracker.verify.checker.evidence import check_isomorphism
from tracker.verify.checker.faults import Fault
from tracker.verify.checker.fields import Layout
from tracker.verify.checker.graphs import check_subdivision, decode, encode, matrix_in
from tracker.verify.checker.growth import Growth

TRIANGLE = decode("Bw")
NOT_THAT_GRAPH = "it is not the graph that was decided"


@pytest.mark.parametrize("size", [0, 1, 2, 3, 4, 5, 9, 62, 63, 64, 130])
def test_graph6_is_read_and_written_as_networkx_does(size):
    graph = nx.gnp_random_graph(size, 0.4, seed=size)
    graph6 = nx.to_graph6_bytes(graph, header=False).decode().strip()
    assert decode(graph6) == (size, sorted(graph.edges))
    assert encode(size, [(w, v) for v, w in graph.edges]) == graph6


@pytest.mark.parametrize("graph6", ["B", "Bw?", "Bx", "B ", "B1", "Bé", "Bw\n", " Bw", "~?@?"])
def test_graph6_with_a_stray_bit_or_character(graph6):
    with pytest.raises(Fault, match="bad graph6"):
        matrix_in(graph6)


def test_a_graph_whose_table_would_fill_the_memory():
    head = "~@?@"  # 4,097 vertices
    with pytest.raises(Fault, match="more than 4096 vertices"):
        matrix_in(head + "?" * math.ceil(math.comb(4097, 2) / 6))


@pytest.mark.parametrize("change", ["one more", "one fewer", "one moved"])
def test_a_graph_that_differs_by_an_edge(genuine, change):
    records = genuine("w4")
    case = first(records, status="contains")
    size, edges = decode(case["graph6"])
    absent = min(nx.complement(nx.Graph(edges)).edges)
    forged = {"one more": [*edges, absent], "one fewer": edges[1:], "one moved": [*edges[1:], absent]}
    case["graph6"] = encode(size, forged[change])
    assert fault(records) == f"{case['path']}: {NOT_THAT_GRAPH}"


def test_a_repeated_name_does_not_leave_a_vertex_unplaced():
    """The isolated vertex has no edge that would give it away."""
    case = given("B_ a,b,c")
    assert case.positions_in(matrix_in("B_"), ["a", "b", "c"]) == [0, 1, 2]
    for names in (["b", "a", "a"], ["a", "b", "d"], ["a", "b"], ["a", "b", "c", "c"]):
        assert case.positions_in(matrix_in("BO"), names) is None
        assert case.positions_in(matrix_in("B_"), names) is None


def test_a_map_that_folds_a_graph_is_no_isomorphism():
    """With one end of a path sent to the other, every edge still finds a bit, and the count is right."""
    path = given("Bg")
    with pytest.raises(Fault, match="its map is no isomorphism"):
        check_isomorphism(path, path, {"isomorphism": {"v0": "v0", "v1": "v1", "v2": "v0"}}, None)


def test_a_path_beside_an_edge_is_not_counted_twice():
    """Were it, the count of edges would leave room for one that the case does not have."""
    case, _ = Growth(given("Bg"), by_rule=False).child({"inside": [], "paths": [["v1", "v0"]]})
    assert case.edges() == [(0, 1), (1, 2)]
    assert case.positions_in(matrix_in("Bw"), case.names) is None


def test_a_child_leaves_nothing_for_the_next():
    base = given("Bw")
    growth = Growth(base, by_rule=True)
    plain = {"inside": [], "paths": [["v0", "x"]]}
    expected = Growth(given("Bw"), by_rule=True).child(plain)
    growth.child({"without": [["v1", "v2"]], "inside": [["v0", "p", "v1"]], "paths": [["x", "y"]]})
    assert growth.child(plain) == expected
    assert base == given("Bw")


@pytest.mark.parametrize("second", [["v0", "q", "v1"], ["v0", "q", "p"]])
def test_an_edge_is_subdivided_once(second):
    with pytest.raises(Fault, match="subdivides an edge that is not there"):
        Growth(given("Bw"), by_rule=True).child({"inside": [["v0", "p", "v1"], second], "paths": []})


@pytest.mark.parametrize(
    ("by_rule", "path"),
    [
        (True, ["v0", "v1"]),
        (True, ["v0", "p", "v2"]),
        (False, ["v0", "p", "v1"]),
        (True, ["v0", "v0"]),
        (True, ["v0", "p", "v0"]),
        (True, ["v0", "p", "q", "v1"]),
        (True, []),
        (True, "xy"),
    ],
)
def test_a_path_has_a_middle_vertex_just_if_a_rule_lays_it_beside_an_edge(by_rule, path):
    with pytest.raises(Fault, match="wrong length"):
        Growth(given("Bg"), by_rule).child({"inside": [], "paths": [path]})


def test_a_placement_has_one_form_and_keeps_parallel_paths():
    a, b = (0,), (1,)
    assert placement([(a, NEW), (NEW, SECOND_NEW), (SECOND_NEW, b)]) == placement(
        [(b, NEW), (SECOND_NEW, a), (SECOND_NEW, NEW)]
    )
    assert placement([(a, b), (b, a)]) != placement([(a, b)])


@pytest.mark.parametrize(
    ("graph6", "branch", "paths"),
    [
        # Python would take vertex -1 for vertex 3.
        ("C~", [0, 1, 2], [[0, 1], [0, -1, 2], [1, 2]]),
        ("C~", [0, 1, -1], [[0, 1], [0, -1], [1, -1]]),
        ("C~", [0, 1, 2], [[0, 1], [0, 4, 2], [1, 2]]),
        ("C~", [0, 1, 2], [[0, 1], [0, 2], [1, 1, 2]]),
        ("C~", [0, 0, 1], [[0], [0, 1], [0, 1]]),
        ("Bg", [0, 1, 2], [[0, 1], [0, 2], [1, 2]]),
        ("Cn", [0, 1, 2], [[0, 1], [0, 2, 3, 2], [1, 2]]),
    ],
)
def test_a_witness_cannot_borrow_the_bit_of_another_pair(graph6, branch, paths):
    with pytest.raises(Fault, match="uses an edge that is not in the graph"):
        check_subdivision(branch, paths, matrix_in(graph6), TRIANGLE)


@pytest.mark.parametrize(
    ("branch", "paths"),
    [
        ([0, 0, 1], [[0, 2, 0], [0, 1], [0, 1]]),
        ([0, 1, 2], [[0, 3, 1], [0, 3, 2], [1, 2]]),
        ([0, 1, 2], [[0, 1], [0, 1, 2], [1, 2]]),
    ],
)
def test_a_witness_cannot_use_a_vertex_twice(branch, paths):
    with pytest.raises(Fault, match="repeats a vertex"):
        check_subdivision(branch, paths, matrix_in("C~"), TRIANGLE)


def is_subdivided_triangle(graph, branch, paths):
    inner = [v for path in paths for v in path[1:-1]]
    return (
        [(path[0], path[-1]) for path in paths] == list(combinations(branch, 2))
        and all(len(path) > 1 and all(graph.has_edge(v, w) for v, w in pairwise(path)) for path in paths)
        and len({*branch, *inner}) == len(branch) + len(inner)
    )


def test_random_witnesses_are_judged_as_networkx_judges_them():
    chance = random.Random(1)
    outcomes = Counter()
    for _ in range(4000):
        graph = nx.gnp_random_graph(chance.randint(3, 9), 0.8, seed=chance)
        numbers = [-1, *graph, len(graph)]
        branch = chance.choices(numbers, k=3)
        paths = [[v, *chance.choices(numbers, k=chance.choice([0, 0, 1, 2])), w] for v, w in combinations(branch, 2)]
        if chance.random() < 0.2:
            chance.choice(paths)[chance.choice([0, -1])] = chance.choice(numbers)
        try:
            check_subdivision(branch, paths, matrix_in(code_of(graph)), TRIANGLE)
            passed = True
        except Fault:
            passed = False
        assert passed == is_subdivided_triangle(graph, branch, paths), (code_of(graph), branch, paths)
        outcomes[passed] += 1
    assert min(outcomes[True], outcomes[False]) > 50


@pytest.mark.parametrize(
    ("record", "cause"),
    [
        ({"a": 1, "x": 1}, "may not have the field 'x'"),
        ({"a": 1, "b": "", "x": 1}, "may not have the field 'x'"),
        ({"b": ""}, "lacks the field 'a'"),
        ({"a": True}, "'a' has the wrong type"),
        ({"a": 1, "b": 1}, "'b' has the wrong type"),
    ],
)
def test_counting_fields_lets_no_wrong_one_through(record, cause):
    layout = Layout({"a": int, "b?": str, "c?": str})
    layout.check({"a": 1, "c": ""})
    with pytest.raises(Fault, match=cause):
        layout.check(record)


@pytest.mark.parametrize("line", ['{"a":1}{"a":2}\n', '{"a":1} x\n', '{"a":1}x', '{"a":1\n'])
def test_nothing_can_hide_after_a_record(line):
    with pytest.raises(ValueError, match="column"):
        read_line(line)


@pytest.mark.parametrize("line", ['{"a":1}\n', '{"a":1}', ' {"a":1}\n', '{"a":1} \n'])
def test_space_around_a_record_is_allowed(line):
    assert read_line(line) == {"a": 1}
