#!/usr/bin/env python3
"""Check a certificate written by the proof case tracker. Needs Python 3.10 and nothing else.

    python3 checker.py proof.jsonl [--timeout SECONDS]

A case is a graph whose edges stand for paths in an unknown graph G, with assumptions about G. Each
step is enumerated again from its definition and each piece of evidence is checked. The last line is
VALID (exit code 0) or INVALID (exit code 1). VALID means that the analysis is right as far as it
goes: what is still open, and what rests on the author's word, is listed above it.
"""

from __future__ import annotations

import argparse
import hashlib
import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise, product
from time import monotonic
from typing import Any

Record = dict[str, Any]
Site = frozenset[str]  # one name: a vertex; two names: the inside of an edge
Sites = frozenset[Site]
Adjacency = list[set[int]]


class Invalid(Exception):
    pass


def need(condition: object, fault: str) -> None:
    if not condition:
        raise Invalid(fault)


def site(*names: str) -> Site:
    return frozenset(names)


# Graphs, witnesses and the plain search


def decode(graph6: str) -> tuple[int, list[tuple[int, int]]]:
    sixes = [ord(character) - 63 for character in graph6]
    n, body = (sixes[0], sixes[1:]) if sixes[0] < 63 else (sixes[1] << 12 | sixes[2] << 6 | sixes[3], sixes[4:])
    need(all(0 <= six < 64 for six in sixes) and len(body) == (n * (n - 1) // 2 + 5) // 6, "bad graph6")
    pairs = ((v, w) for w in range(n) for v in range(w))
    return n, sorted(pair for i, pair in enumerate(pairs) if body[i // 6] >> 5 - i % 6 & 1)


def adjacency(n: int, edges: Iterable[tuple[int, int]]) -> Adjacency:
    neighbours: Adjacency = [set() for _ in range(n)]
    for v, w in edges:
        neighbours[v].add(w)
        neighbours[w].add(v)
    return neighbours


def wheel_edges(k: int) -> list[tuple[int, int]]:
    return sorted([(1, k), *((0, v) for v in range(1, k + 1)), *pairwise(range(1, k + 1))])


def check_witness(witness: Record, graph: Adjacency, size: int, edges: list[tuple[int, int]]) -> None:
    branch, paths = witness["branch"], witness["paths"]
    need(len(branch) == size and len(paths) == len(edges), "the witness does not have the pattern's shape")
    used = branch + [v for path in paths for v in path[1:-1]]
    need(len(set(used)) == len(used) and set(used) <= set(range(len(graph))), "the witness repeats a vertex")
    for (a, b), path in zip(edges, paths):
        need([path[0], path[-1]] == [branch[a], branch[b]], "a path of the witness has the wrong ends")
        need(all(w in graph[v] for v, w in pairwise(path)), "the witness uses an edge that is not in the graph")


def walks(graph: Adjacency, path: list[int], barred: set[int], deadline: float) -> Iterator[list[int]]:
    """`path`, and every way to continue it outside `barred`."""
    if monotonic() > deadline:
        raise TimeoutError
    yield path
    for v in graph[path[-1]].difference(barred, path):
        yield from walks(graph, [*path, v], barred, deadline)


def fan_size(graph: Adjacency, hub: int, rim: frozenset[int]) -> int:
    """The most paths from hub to rim that share only the hub: a flow with each vertex split into in and out."""
    arcs = {(v, "in"): {(v, "out")} for v in range(len(graph))}
    arcs |= {(v, "out"): set() if v in rim else {(w, "in") for w in graph[v] - {hub}} for v in range(len(graph))}

    def augment(node: tuple[int, str], seen: set[tuple[int, str]]) -> bool:
        seen.add(node)
        for onward in arcs[node]:
            if onward not in seen and ((onward[0] in rim and onward[1] == "out") or augment(onward, seen)):
                arcs[node].remove(onward)
                arcs[onward].add(node)
                return True
        return False

    return sum(augment((hub, "out"), set()) for _ in graph[hub])


def has_wheel(graph: Adjacency, k: int, deadline: float) -> bool:
    """Try every hub with every cycle that avoids it."""
    for hub in (v for v in range(len(graph)) if len(graph[v]) >= k):
        tried = set()
        for least in set(range(len(graph))) - {hub}:
            for path in walks(graph, [least], {hub, *range(least)}, deadline):
                if len(path) >= k and least in graph[path[-1]] and (rim := frozenset(path)) not in tried:
                    tried.add(rim)
                    if fan_size(graph, hub, rim) >= k:
                        return True
    return False


def has_pattern(graph: Adjacency, pattern: Adjacency, deadline: float) -> bool:
    """Try every image for the next pattern vertex, with every path to each neighbour placed before it."""

    def extend(image: dict[int, int], owed: list[tuple[int, int]], used: set[int]) -> bool:
        if owed:
            start, end = owed[0]
            paths = (path for path in walks(graph, [start], used, deadline) if end in graph[path[-1]])
            return any(extend(image, owed[1:], used.union(path)) for path in paths)
        left = [p for p in range(len(pattern)) if p not in image]
        if len(graph) - len(used) < len(left) or not left:
            return not left
        p = max(left, key=lambda p: (len(pattern[p] & image.keys()), len(pattern[p])))
        return any(
            extend(image | {p: v}, [(v, image[q]) for q in pattern[p] if q in image], used | {v})
            for v in range(len(graph))
            if v not in used and len(graph[v]) >= len(pattern[p])
        )

    degrees = zip(sorted(map(len, graph), reverse=True), sorted(map(len, pattern), reverse=True))
    return all(ours >= theirs for ours, theirs in degrees) and extend({}, [], set())


# Cases, steps and evidence


@dataclass(frozen=True)
class Assumption:
    """That G has no placement of the step `move`, made over the sites `scope`; or, for a split, free text."""

    move: str
    origin: str
    scope: Sites
    clauses: list[list[Sites]]

    def meaning(self, image: dict[str, str]) -> object:
        def moved(sites: Sites) -> Sites:
            return frozenset(site(*(image[v] for v in each)) for each in sites)

        clauses = [frozenset(map(moved, clause)) for clause in self.clauses]
        if self.move == "split":
            return self.origin, tuple(clauses)
        return self.move, moved(self.scope), frozenset(Counter(clauses).items())


@dataclass(frozen=True)
class Case:
    sites: Sites
    assumptions: tuple[Assumption, ...] = ()
    chains: tuple[list[str], ...] = ()  # the edges subdivided so far, each as end, new vertices, end

    def vertices(self) -> set[str]:
        return {v for each in self.sites for v in each}

    def components(self, removed: Iterable[str]) -> list[set[str]]:
        part = {v: {v} for v in self.vertices().difference(removed)}
        for v, w in (each for each in self.sites if len(each) == 2 and each <= part.keys()):
            part.update(dict.fromkeys(joined := part[v] | part[w], joined))
        return list({min(each): each for each in part.values()}.values())

    def expand(self, names: list[str]) -> Sites:
        """A site that has been subdivided stands for all that lies inside it."""
        found: Sites = frozenset()
        for chain in self.chains:
            found = carry(found | {site(*names)} if site(chain[0], chain[-1]) == site(*names) else found, [chain])
        found |= self.sites & {site(*names)}
        need(found, f"{'-'.join(names)} is not a site")
        return found


def carry(sites: Sites, chains: Iterable[list[str]]) -> Sites:
    for chain in chains:
        if site(chain[0], chain[-1]) in sites:
            pieces = {*map(site, chain[1:-1]), *(site(v, w) for v, w in pairwise(chain))}
            sites = sites - {site(chain[0], chain[-1])} | pieces
    return sites


def sites_of(graph: tuple[int, list[tuple[int, int]]], names: list[str]) -> Sites:
    need(len(names) == len(set(names)) == graph[0], "the vertex names do not fit the graph")
    return frozenset([*map(site, names), *(site(names[v], names[w]) for v, w in graph[1])])


def given(text: str) -> Case:
    """A starting graph: graph6, then its vertex names unless they are v0, v1, ..."""
    graph6, _, names = text.partition(" ")
    graph = decode(graph6)
    return Case(sites_of(graph, names.split(",") if names else [f"v{v}" for v in range(graph[0])]))


def enumerate_step(case: Case, step: Record) -> tuple[set[Any], list[list[Sites]]]:
    """The placements, made of points (site, rank along the edge), and the clauses of the remainder's assumption."""
    if step["move"] in ("wheel", "fan"):
        need(site(step["at"]) in case.sites, "the fan is at no vertex")
        others = case.sites - {site(step["at"])}
        pairs = {frozenset([(a, 0), (b, 0)]) for a, b in combinations(others, 2)}
        return pairs | {frozenset([(e, 0), (e, 1)]) for e in others if len(e) == 2}, [[case.sites - others]]
    if step["move"] == "paths":
        separator = step.get("separator")
        parts = [set(step["a"]), set(step["b"])] if separator is None else case.components(separator)
        sides = [frozenset(each for each in case.sites if each & part) for part in parts]
        need(len(sides) >= 2 and all(sides), "there are not two sides")
        need(not any(a & b for a, b in combinations(sides, 2)), "the sides overlap or touch")
        if step.get("through_separator"):
            sides += [frozenset([e]) for e in case.sites if len(e) == 2 and e <= set(step["separator"])]
        return {frozenset([(a, 0), (b, 0)]) for x, y in combinations(sides, 2) for a in x for b in y}, [sides]
    if step["move"] == "variants":
        clauses = [
            [frozenset().union(*map(case.expand, path[end])) for end in ("from", "to")] for path in step["paths"]
        ]
        placements = set()
        for ends in product(*(end for clause in clauses for end in clause)):
            for ranks in product(*(range(ends.count(end) if len(end) == 2 else 1) for end in ends)):
                points = tuple(zip(ends, ranks))
                if all(rank == 0 or (end, rank - 1) in points for end, rank in points):
                    placements.add(points)
        return placements, clauses
    need(step["move"] in ("split", "import"), "unknown move")
    count = len(step["statements"]) if step["move"] == "split" else step["graphs"]
    return set(range(1, count + 1)), [[frozenset([each])] for each in sorted(case.sites, key=sorted)]


def grow(parent: Case, step: Record, record: Record) -> tuple[Case, object]:
    """The case that the record describes, and the placement that it is."""
    chains, paths = record["inside"], record["paths"]
    point = {v: (site(v), 0) for v in parent.vertices()}
    for a, *middle, b in chains:
        need(a != b and site(a, b) in parent.sites and middle, "it subdivides an edge that is not there")
        for rank, v in enumerate(middle if a < b else middle[::-1]):
            need(v not in point and any(v in path for path in paths), f"{v} is not a new end of a path")
            point[v] = site(a, b), rank
    need(len({site(chain[0], chain[-1]) for chain in chains}) == len(chains), "an edge is subdivided twice")
    if step["move"] in ("wheel", "fan"):
        (u, centre), (u1, first), (u2, second) = paths
        need(u == u1 == u2 and u not in point and centre == step["at"], "it is not a fan")
        placement: object = frozenset([point[first], point[second]])
    else:
        points = tuple(point[v] for a, b in paths for v in (a, b))
        need(step["move"] == "variants" or len(paths) == 1, "it is not one path")
        placement = points if step["move"] == "variants" else frozenset(points)
    sites = carry(parent.sites, chains).union(*([site(a, b), site(a)] for a, b in paths))
    assumptions = (
        replace(a, scope=carry(a.scope, chains), clauses=[[carry(g, chains) for g in c] for c in a.clauses])
        for a in parent.assumptions
    )
    return Case(sites, tuple(assumptions), (*parent.chains, *chains)), placement


def check_exclusion(case: Case, evidence: Record, min_connectivity: int) -> None:
    if "cut" in evidence:
        need(len(evidence["cut"]) < min_connectivity, "its step has no rule that excludes such a cut")
        need(len(case.components(evidence["cut"])) > 1, "its cut does not separate it")
        return
    cited = [a for a in case.assumptions if a.origin == evidence["assumption"] and a.move != "split"]
    need(cited, "it does not have the assumption that it cites")
    (assumption,), routes = cited, evidence["routes"]
    edges = [site(v, w) for route in routes for v, w in pairwise(route) if v != w]
    inner = [site(v) for route in routes for v in route[1:-1]]
    ends = [(site(route[0]), site(route[-1])) for route in routes]
    if assumption.move == "fan":
        inner.append(ends[0][0])
        feet = {end for start, end in ends if start == ends[0][0]} & assumption.scope
        fits = len(routes) == len(feet) == 3 and assumption.clauses[0][0] <= feet
    else:
        fits = len(ends) == len(assumption.clauses) and all(
            any(a in x and b in y for x, y in product(clause, clause) if x is not y)
            for (a, b), clause in zip(ends, assumption.clauses)
        )
    used = edges + inner
    new = len(set(used)) == len(used) and set(used) <= case.sites - assumption.scope
    need(fits and new, "it does not contradict the assumption that it cites")


def check_isomorphism(case: Case, other: Case, image: dict[str, str], hub: str | None) -> None:
    need(image.keys() == case.vertices() and len(set(image.values())) == len(image), "its map is not one-to-one")
    need({site(*(image[v] for v in each)) for each in case.sites} == other.sites, "its map is no isomorphism")
    need(hub is None or image[hub] == hub, "its map moves the hub")
    same = {v: v for v in other.vertices()}
    ours, theirs = {a.meaning(image) for a in case.assumptions}, {a.meaning(same) for a in other.assumptions}
    need(ours == theirs, "its assumptions are not those of the case that it duplicates")


# The certificate


@dataclass
class Report:
    lines: list[str] = field(default_factory=list)
    where: str = "the certificate"
    open: int = 0
    argued: int = 0
    unfinished: int = 0

    def verdict(self) -> str:
        state = f"not closed; open cases: {self.open}" if self.open else "closed"
        return f"VALID: {state}; argued by the author: {self.argued}; free verdicts not rechecked: {self.unfinished}"


class Proof:
    def __init__(self, record: Record, report: Report, timeout: float) -> None:
        self.name, self.hub, self.report, self.timeout = record["name"], record["hub"], report, timeout
        self.size, self.edges = decode(record["pattern"])
        self.spokes = self.size - 1 if self.size > 3 and self.edges == wheel_edges(self.size - 1) else 0
        self.title = f"W{self.spokes}" if self.spokes else f"the graph with graph6 {record['pattern']}"
        self.graphs: dict[str, tuple[str, tuple[int, list[tuple[int, int]]]]] = {}
        self.statuses: dict[str, str] = {}
        self.kept: dict[str, tuple[Case, Record]] = {}  # the cases that a later record may refer to
        self.rests_on: dict[str, list[str]] = {}
        self.counts: Counter[str] = Counter()
        self.step: Record = {}
        self.parent = Case(frozenset())
        self.missing: set[Any] = set()
        self.clauses: list[list[Sites]] = []
        self.digest = hashlib.sha256()

    def add_graph(self, record: Record) -> None:
        need(record["graph6"] not in self.graphs, "its graph is decided twice")
        verdict, graph = self.graphs[record["graph6"]] = record["verdict"], decode(record["graph6"])
        need(verdict in ("contains", "free", "unknown"), "unknown kind of verdict")
        if verdict == "contains":
            check_witness(record["witness"], adjacency(*graph), self.size, self.edges)
        elif verdict == "free":
            host, pattern, deadline = (adjacency(*graph), adjacency(self.size, self.edges), monotonic() + self.timeout)
            try:
                found = has_wheel(host, self.spokes, deadline) if self.spokes else has_pattern(host, pattern, deadline)
                need(not found, "its graph is said to be free, but contains the pattern")
            except (TimeoutError, RecursionError):
                verdict = "unfinished"
        self.counts[verdict] += 1

    def add_step(self, record: Record) -> None:
        self.end_step()
        path = self.report.where = record["case"]
        need(self.statuses.get(path) == "split" and path not in self.rests_on, "it has a step that it should not have")
        self.step, (self.parent, parent_record), self.rests_on[path] = record, self.kept[path], []
        if record["move"] == "wheel":
            rim = sites_of((self.spokes, wheel_edges(self.spokes - 1)), [f"v{v}" for v in range(self.spokes)])
            opening = path == self.name and self.parent.sites == rim and self.hub == "v0"
            need(opening, "the wheel move must open a proof about W_k on W_(k-1)")
            self.step = record | {"at": "v0", "min_connectivity": 3}
        need((record["move"] == "import") == ("graph6" not in parent_record), "only an import has no graph")
        self.missing, self.clauses = enumerate_step(self.parent, self.step)
        need(self.missing, "its step is empty")
        if record["move"] not in ("wheel", "import"):
            self.missing.add(0)

    def end_step(self) -> None:
        if self.step:
            self.report.where = self.step["case"]
            need(0 not in self.missing, "its remainder is missing")
            need(not self.missing, f"{len(self.missing)} of its placements are missing")
            need(self.step["move"] != "import" or self.digest.hexdigest() == self.step["sha256"], "its graphs changed")

    def build(self, path: str, record: Record) -> Case:
        if not self.statuses:
            need(path == self.name, "a proof must begin with its root")
            return given(record["input"]) if "graph6" in record else self.parent
        move, parent = self.step["move"], self.parent
        prefix = self.step["case"] + ("/" if self.step["case"] == self.name else ".")
        number = int(path.removeprefix(prefix))
        need(path == f"{prefix}{number}", "it is not a child of the step that it follows")
        placement: object = number
        if number == 0 or move == "split":
            case = replace(
                parent, assumptions=(*parent.assumptions, Assumption(move, path, parent.sites, self.clauses))
            )
        elif move == "import":
            self.digest.update(f"{record['input']}\n".encode())
            position, _, text = record["input"].partition(" ")
            case, placement = given(text), int(position)
        else:
            case, placement = grow(parent, self.step, record)
        need(placement in self.missing, "it is not a placement of its step, or repeats one")
        self.missing.remove(placement)
        return case

    def add_case(self, record: Record) -> None:
        path, status = record["path"], record["status"]
        need(path not in self.statuses, "it appears twice")
        case = self.build(path, record)
        self.statuses[path] = status
        if "graph6" in record or status != "split" or self.step:
            verdict, graph = self.graphs[record["graph6"]]
            need(sites_of(graph, record["names"]) == case.sites, "it is not the graph that was decided")
            need(record["verdict"] == verdict, "its verdict is not that of its graph")
        if status == "contains":
            need(record["verdict"] == "contains", "it is closed without a witness")
        elif status == "excluded":
            rule = self.step.get("min_connectivity", 0) if "paths" in record and "at" in self.step else 0
            check_exclusion(case, record["evidence"], rule)
            self.counts["cut" if "cut" in record["evidence"] else "contradiction"] += 1
        else:
            need(status in ("open", "split", "duplicate", "resolved"), "unknown status")
            need(status != "resolved" or record["note"].strip(), "it is resolved without a note")
            self.kept[path] = case, record
            if self.step:
                self.rests_on[self.step["case"]].append(path)

    def finish(self, cases: int) -> None:
        self.end_step()
        report, listed = self.report, []
        for path, (case, record) in self.kept.items():
            report.where, status = path, record["status"]
            need(status != "split" or path in self.rests_on, "it is split, but has no step")
            if status == "duplicate":
                need(record["duplicate_of"] in self.kept, "it duplicates a case that is not a free case of this proof")
                check_isomorphism(
                    case, self.kept[record["duplicate_of"]][0], record["evidence"]["isomorphism"], self.hub
                )
                self.rests_on[path] = [record["duplicate_of"]]
            elif status == "resolved":
                self.rests_on[path] = [record["same_as"]] if "same_as" in record else []
                need(all(other in self.statuses for other in self.rests_on[path]), "it is the same as no case")
                like = "".join(f" (same as {other})" for other in self.rests_on[path])
                listed.append(f"  on the author's word: {path}{like}: {record['note']!r}")
            elif status == "open":
                listed.append(f"  open: {path}")
        try:
            TopologicalSorter(self.rests_on).prepare()
        except CycleError as error:
            report.where = error.args[1][0]
            raise Invalid(f"it rests on itself: {' <- '.join(error.args[1])}") from None
        report.where = self.name
        need(0 < len(self.statuses) == cases, f"it should have {cases} cases, and has {len(self.statuses)}")
        statuses, counts = Counter(self.statuses.values()), self.counts
        report.open += statuses["open"]
        report.argued += statuses["resolved"]
        report.unfinished += counts["unfinished"]
        start = self.kept.get(self.name, (None, {}))[1].get("input")
        report.lines += [
            f"{self.name}: {cases} cases, for subdivisions of {self.title}"
            + (f", starting from {start}" if start else ""),
            f"  checked: {counts['contains']} witnesses, {statuses['split']} steps, {statuses['duplicate']} duplicates",
            f"  excluded: {counts['contradiction']} by an assumption, {counts['cut']} by the author's rule on cuts",
            f"  free graphs: {counts['free']} searched again, {counts['unfinished']} not finished in time",
            f"  undecided graphs: {counts['unknown']}",
            *sorted(listed, key=lambda line: not line.startswith("  open")),
        ]


def check(records: Iterable[Record], timeout: float) -> Report:
    """Raises Invalid, naming the case at fault. `timeout` is the search's time for each free graph."""
    report, proof, stream = Report(), None, iter(records)
    try:
        need(next(stream, None) == {"record": "certificate", "format": 1}, "it is empty, or not in format 1")
        for record in stream:
            kind = record["record"]
            if kind == "end":
                need(proof is None and report.lines and next(stream, None) is None, "it has no proof, or ends early")
                return report
            if proof is None:
                need(kind == "proof", "a record stands outside any proof")
                proof = Proof(record, report, timeout)
            elif kind == "case":
                report.where = record["path"]
                if "decision" in record:
                    proof.add_graph(record["decision"] | {"graph6": record["graph6"]})
                proof.add_case(record)
            elif kind == "step":
                proof.add_step(record)
            else:
                need(kind == "proof-end", f"unknown record {kind!r}")
                proof.finish(record["cases"])
                proof, report.where = None, "the certificate"
        raise Invalid("the certificate is cut short here")
    except Invalid as error:
        raise Invalid(f"{report.where}: {error}") from None
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        raise Invalid(f"{report.where}: missing or malformed evidence ({error!r})") from None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("certificate", help="the file, or - for standard input")
    parser.add_argument("--timeout", type=float, default=10, help="seconds for each free graph (default: 10)")
    arguments = parser.parse_args()
    try:
        with open(0 if arguments.certificate == "-" else arguments.certificate, encoding="utf-8-sig") as file:
            report = check((json.loads(line) for line in file if line.strip()), arguments.timeout)
    except (Invalid, OSError) as error:
        print(f"INVALID: {error}")
        return 1
    print(*report.lines, report.verdict(), sep="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
