"""Benchmarks of the prover and of what a referee runs, and the long run of the two tests of the rules."""

import random
import sys
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import tracker
from tests import oracles
from tests.benchmarks.measure import report, run
from tests.support import graph_of, open_chromium
from tracker.graphs.canonical import canonical_form
from tracker.graphs.graph import Graph, to_networkx
from tracker.graphs.patterns import parse_pattern
from tracker.moves.hypotheses import Hypotheses

COUNTS = {
    "--pattern K3,3 --connectivity 3": (9, 2908),
    "--pattern W4 --connectivity 3 --degree 3": (12, 78),
    "--pattern W5 --connectivity 3": (11, 275),
    "--pattern W6 --connectivity 3": (10, 3303),
}


def ladder():
    for name in ("w4-theorem", "hall", "prism-theorem", "w5-theorem", "w6-theorem", "w7-theorem", "w8-theorem"):
        result = run(f"tracker run {name} -j 1 --db ladder.db", "ladder.db", times=3)
        report(name, result.seconds, "s", at_most=60 if name == "w8-theorem" else 5)
    report("  memory", result.megabytes, "MB", at_most=1000)
    run("tracker export certificate -o w8.jsonl.gz --checker checker.py --db ladder.db")
    checked = run(f"{sys.executable} checker.py w8.jsonl.gz")
    assert "theorem proved" in checked.output
    report("  the checker on its certificate", checked.seconds, "s", at_most=180)
    report("    memory", checked.megabytes, "MB", at_most=1000)
    run("tracker export html -o w8.html --db ladder.db")
    with sync_playwright() as driver:
        page = open_chromium(driver).new_page()
        start = time.perf_counter()
        page.goto(Path("w8.html").resolve().as_uri())
        page.wait_for_selector("#case svg")
        report("  opening its page", time.perf_counter() - start, "s", at_most=3)


def counterexamples():
    for options, (size, expected) in COUNTS.items():
        limit = f"--max-vertices {size} --db counts.db"
        result = run(
            f"tracker prove p {options} {limit} -j 1 >/dev/null; tracker counterexamples p --count {limit}", "counts.db"
        )
        assert int(result.output) == expected
        report(f"{options}, to {size} vertices", result.seconds, "s")
    short, long = (run(f"tracker prove p {options} --time {t} -j 1 --db long.db; true", "long.db") for t in (20, 80))
    report("the last with no size limit: memory after 20 s", short.megabytes, "MB")
    report("  after 80 s", long.megabytes, "MB")


def rules():
    for name, stated in oracles.pinned_statements().items():
        results = [found for _, found in oracles.pinned_steps(stated, 8, random.Random(2), 400)]
        assert all(results), name
        report(f"pinned steps, none wrong: {name}", len(results), "steps")
    for name, options in (
        ("W5", {"centred": True}),
        ("W6", {"no_cut": ["edges=3,sides=2"]}),
        ("W6", {"centred": True, "no_cut": ["vertices=3,parts=4,hub"]}),
        ("K3,3", {}),
    ):
        pattern = parse_pattern(name)
        expected = oracles.census(to_networkx(pattern.graph.rows), Hypotheses.of(pattern, 3, **options), 8)
        found = [graph_of(each.graph["graph6"]) for each in tracker.counterexamples(name, 3, 8, **options)]
        assert _forms(found) == _forms(graph for graph, _ in expected), name
        report(f"census to 8 vertices, the same: {name} {options}"[:58], len(found), "graphs")


def _forms(graphs):
    return sorted(canonical_form(Graph.from_networkx(graph).rows)[0] for graph in graphs)
