"""Benchmarks of the searches."""

import random
import time
from pathlib import Path

import networkx as nx

from tests.benchmarks.measure import report, run
from tests.support import hard_graph, known_verdicts, program, rows_of
from tracker.graphs import graph6
from tracker.graphs.graph import induced
from tracker.graphs.patterns import Pattern, parse_pattern
from tracker.search.reference import EdgeDeletion
from tracker.search.searcher import searcher_for


def _timed(decide, table):
    graphs = [(k, graph6.decode(code).rows, verdict) for k, _, code, verdict in table]
    start = time.perf_counter()
    assert all(decide(rows, k) == verdict for k, rows, verdict in graphs)
    return time.perf_counter() - start


def files():
    searchers = {k: searcher_for(Pattern.wheel(k)) for k in range(6, 10)}

    def ours(rows, k):
        return searchers[k].decide(rows).verdict

    table = known_verdicts("proof_graphs.tsv")
    report("proof_graphs.tsv, search only", _timed(ours, table), "s", at_most=0.15)
    middle = [row for row in table if 16 <= row[1] <= 18][::8]
    theirs = _timed(lambda rows, k: "contains" if EdgeDeletion(rows, k).contains() else "free", middle)
    report(
        "  every 8th of 16 to 18 vertices, against edge deletion", theirs / _timed(ours, middle), "times", at_least=1000
    )
    seconds = 0
    for k in searchers:
        large = [
            f"{code}\t{verdict}\n" for spokes, _, code, verdict in known_verdicts("large_graphs.tsv") if spokes == k
        ]
        Path("large.g6").write_text("".join(line.split()[0] + "\n" for line in large))
        result = run(f"tracker check large.g6 --pattern W{k} -j 1")
        assert result.output == "".join(large)
        seconds += result.seconds
    report("large_graphs.tsv, four commands", seconds, "s", at_most=5)


def streams():
    geng, check = program("geng"), "tracker check --keep free --count -j 1 --pattern"
    alone = run(f"{geng} -q 10 > /dev/null")
    # Both ends of the pipe share one core.
    small, large = (run(f"taskset -c 0 {geng} -q {n} | taskset -c 0 {check} W7") for n in (9, 10))
    report("geng 10 | check W7, against geng alone", large.seconds / alone.seconds, "times", at_most=3)
    report("  memory, against geng 9", large.megabytes / small.megabytes, "times", at_most=1.2)
    for pattern in ("K5", "K3,3"):
        report(f"geng 9 | check {pattern}", run(f"{geng} -q 9 | {check} {pattern}").seconds, "s", at_most=10)


def jobs():
    graph, k = hard_graph(4)
    orders = (random.Random(seed).sample(range(len(graph)), len(graph)) for seed in range(60))
    Path("hard.g6").write_text("\n".join(graph6.encode(induced(rows_of(graph), order)) for order in orders))
    one, two = (run(f"tracker check hard.g6 --pattern W{k} -j {n}") for n in (1, 2))
    assert one.output == two.output
    report("two jobs against one, search-bound", one.seconds / two.seconds, "times", at_least=1.7)


def _triangulation(size):
    chance, graph, faces = random.Random(1), nx.complete_graph(3), [(0, 1, 2), (0, 1, 2)]
    for v in range(3, size):
        a, b, c = faces.pop(chance.randrange(len(faces)))
        graph.add_edges_from([(v, a), (v, b), (v, c)])
        faces += [(a, b, v), (a, c, v), (b, c, v)]
    return graph


def shapes():
    """Inputs unlike a proof's, with 10 seconds each."""
    crossed = nx.grid_2d_graph(20, 20)
    crossed.add_edges_from([((2, 4), (12, 15)), ((2, 4), (15, 0))])
    for name, graph, patterns in (
        ("32 x 32 grid", nx.grid_2d_graph(32, 32), "W4 W5 K5"),
        ("prism, 1,000 vertices", nx.circular_ladder_graph(500), "W3 K3,3"),
        ("K3,1000", nx.complete_bipartite_graph(3, 1000), "W4 W5 K5"),
        ("G(500, 0.3)", nx.gnp_random_graph(500, 0.3, seed=1), "W100 K8"),
        ("planar triangulation, 1,000 vertices", _triangulation(1000), "W30 K5"),
        ("random cubic, 1,000 vertices", nx.random_regular_graph(3, 1000, seed=1), "petersen"),
        ("20 x 20 grid with two long edges", crossed, "W6 K3,3"),
        ("8 x 8 grid", nx.grid_2d_graph(8, 8), "C60"),
        *((f"Moebius ladder, {n} vertices", nx.circulant_graph(n, [1, n // 2]), "petersen") for n in (20, 40)),
        *((f"hub over a non-tough graph, {5 * n + 5} vertices", hard_graph(n)[0], f"W{5 * n + 4}") for n in (4, 5)),
    ):
        for pattern in patterns.split():
            start = time.perf_counter()
            verdict = searcher_for(parse_pattern(pattern)).decide(rows_of(graph), timeout=10).verdict
            report(f"{name}: {pattern} {verdict}", time.perf_counter() - start, "s")
