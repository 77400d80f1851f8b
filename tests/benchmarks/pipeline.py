"""Benchmarks of whole commands on a database."""

import json
import time
from itertools import combinations
from pathlib import Path

import networkx as nx
from playwright.sync_api import sync_playwright

from tests.benchmarks.measure import report, run
from tests.support import WORKED_PATHS, code_of, open_chromium, program

FURTHER_PATHS = [
    "S: v2,v0-v2,v1-v2,v2-v3 to v4,v0-v4,v3-v4,v4-v5",
    "T: u,u-v0,u-v1,u-v3 to v6,v0-v6,v1-v6,v5-v6",
    "U: v2,v4,v6,v0-v5,v5-v6 to u",
]


def startup():
    report("tracker --help", run("tracker --help", times=9).seconds, "s", at_most=0.2)
    report("generate -k 7", run("tracker generate -k 7 --db w7.db", "w7.db", times=5).seconds, "s", at_most=1.2)


def example():
    stored = run("tracker run worked-example --no-merge -j 1 --db example.db", "example.db", times=5)
    report("worked example, --no-merge", stored.seconds, "s", at_most=4)
    report("  verify", run("tracker verify -j 1 --db example.db").seconds, "s", at_most=60)
    report("  export html", run("tracker export html -o example.html --db example.db").seconds, "s")
    report("  size of the page", Path("example.html").stat().st_size / 1e6, "MB")
    with sync_playwright() as driver:
        page = open_chromium(driver).new_page()
        start = time.perf_counter()
        page.goto(Path("example.html").resolve().as_uri() + "#w7/1.200.77")
        page.wait_for_selector("#case svg")
        report("  opening it at a deep case", (opened := time.perf_counter()) - start, "s")
        page.fill("#search", "v2 to v4")
        assert "found" in page.inner_text("#found")
        report("  a first search", time.perf_counter() - opened, "s")


def _count(db):
    return json.loads(run(f"tracker status --format json --db {db}").output)[0]["cases"]


def _variants(db, numbers):
    """Three further paths on some of the worked example's 256 variants."""
    steps = [
        'do = "wheel"\nk = 7',
        f'do = "variants"\ncase = "w7/1"\nmerge = false\npaths = {json.dumps(WORKED_PATHS)}',
    ]
    steps += [f'do = "variants"\ncase = "w7/1.{n}"\npaths = {json.dumps(FURTHER_PATHS)}' for n in numbers]
    Path("many.toml").write_text("".join(f"[[step]]\n{step}\n" for step in steps))
    return run(f"tracker run many.toml -j 1 --db {db}", db), _count(db)


def _report_million(title, result, db, cases, shown):
    report(f"{title}: {cases:,} cases, per million", result.seconds * 1e6 / cases, "s", at_most=60)
    report("  memory", result.megabytes, "MB", at_most=500)
    report("  disk, per case", Path(db).stat().st_size / cases, "bytes", at_most=300)
    for command in ("open-cases", "status", f"show {shown}"):
        report(f"  {command}", run(f"tracker {command} --db {db}", times=3).seconds, "s", at_most=1)


def million():
    (small, few), (large, many) = _variants("small.db", range(5, 211, 10)), _variants("large.db", range(1, 211))
    _report_million("variants", large, "large.db", many, "w7/1")
    checked = run("tracker verify -j 2 --db large.db")
    report("  verify, two jobs, per million", checked.seconds * 1e6 / many, "s", at_most=60)
    report("    memory of its largest process", checked.megabytes, "MB", at_most=300)
    report(
        f"  time per ten times the {few:,} cases",
        10 * (large.seconds / many) / (small.seconds / few),
        "times",
        at_most=12,
    )


def distinct():
    """The worst case for the store: no graph comes twice, so each case has a graph and a verdict of its own."""
    run(f"{program('geng')} -q 10 | head -n 1000000 > distinct.g6")
    result = run("tracker import distinct.g6 --proof all --pattern W4 -j 1 --db distinct.db", "distinct.db")
    _report_million("import, all distinct", result, "distinct.db", _count("distinct.db"), "all/1")


def _script(name, steps):
    Path(name).write_text(
        "".join("[[step]]\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in s.items()) for s in steps)
    )
    return name


def _latin_squares():
    """The graphs of the five groups of order 8: strongly regular, with the same parameters."""

    def twisted(square):
        return lambda a, b: (a ^ b) & 4 | (a + (-b if a & 4 else b) + (square if a & b & 4 else 0)) % 4

    for table in (
        lambda a, b: (a + b) % 8,
        int.__xor__,
        lambda a, b: (a ^ b) & 4 | (a + b) % 4,
        twisted(0),
        twisted(2),
    ):
        cells = [(a, b, table(a, b)) for a in range(8) for b in range(8)]
        yield nx.Graph((x, y) for x, y in combinations(cells, 2) if any(map(int.__eq__, x, y)))


def growth():
    """Work whose cost could grow faster than the job."""
    report("generate -k 60", run("tracker generate -k 60 -j 1 --db k60.db", "k60.db").seconds, "s", at_most=8)
    Path("latin.g6").write_text("".join(code_of(graph) + "\n" for graph in _latin_squares()))
    run("tracker import latin.g6 --proof latin --pattern K4 --db latin.db")
    checked = run("tracker verify -j 1 --db latin.db")
    assert "comparisons" not in checked.output
    report("verify, five Latin square graphs of order 8", checked.seconds, "s", at_most=3)
    opening = [{"do": "wheel", "k": 7}, {"do": "split", "case": "w7/2", "statements": list(map(str, range(500)))}]
    notes = [{"do": "resolve", "case": f"w7/2.{i}", "note": "alike", "same_as": "w7/3"} for i in range(1, 501)]
    times = []
    for further in ([], notes):
        run(f"tracker run {_script('notes.toml', opening + further)} --db notes.db", "notes.db")
        run("tracker generate fan w7/3 --at v1 --db notes.db")
        times.append(run("tracker generate paths w7/3 --each --a u --b v6 -j 1 --db notes.db").seconds)
    report("steps among 500 --same-as notes, against none", times[1] / times[0], "times", at_most=1.2)
    for depth in (2000, 4000):
        paths = ["p", *("p/1" + ".1" * level for level in range(depth))]
        steps = [{"do": "start", "proof": "p", "pattern": "K4", "graph": "C3"}]
        steps += [{"do": "split", "case": path, "statements": ["claim"]} for path in paths[:-1]]
        run(f"tracker run {_script('deep.toml', steps)} --db deep.db", "deep.db")
        report(
            f"splits {depth:,} deep: export latex", run("tracker export latex -o deep.tex --db deep.db").seconds, "s"
        )
        report("  show", run(f"tracker show {paths[-1]} --db deep.db >/dev/null").seconds, "s")
    Path("twins.s6").write_bytes(nx.to_sparse6_bytes(nx.complete_bipartite_graph(3, 2000)))
    refused = run("tracker import twins.s6 --proof p --pattern W5 --timeout 1 --db twins.db; true")
    report("import of K3,2000 with --timeout 1, refused", refused.seconds, "s", at_most=5)
