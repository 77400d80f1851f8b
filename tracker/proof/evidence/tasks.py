"""The pure work that a step hands to its executor, and the evidence that comes of it."""

import json
from dataclasses import dataclass
from typing import NamedTuple

from tracker.graphs import graph6
from tracker.graphs.canonical import canonical_form
from tracker.graphs.cuts import small_cut
from tracker.graphs.graph import Graph
from tracker.graphs.patterns import Pattern
from tracker.moves.case import CaseGraph
from tracker.proof.evidence.classes import class_key
from tracker.proof.recipes import Source
from tracker.search.searcher import searcher_for


@dataclass(slots=True)
class Placed:
    """`exclusion` is the evidence, if it contradicts an assumption. Slots are quicker to fill than a named tuple."""

    recipe: str
    description: str
    graph6: str
    vertex_names: str
    exclusion: str | None


class Searched(NamedTuple):
    graph6: str
    vertices: int
    edges: int
    max_degree: int
    verdict: str
    witness: str | None


class Classified(NamedTuple):
    """A free placement has one or the other: the evidence of a cut that excludes it, or a class."""

    cut: str | None
    key: int | None


def as_evidence(**parts: object) -> str:
    return json.dumps(parts, separators=(",", ":"), ensure_ascii=False)


def labelled(graph: Graph) -> tuple[str, str]:
    """The canonical graph6, and the vertex names in its order."""
    form, order = canonical_form(graph.rows)
    return form, ",".join([graph.names[v] for v in order])


def place(source: Source, recipes: list[str]) -> list[Placed]:
    placed = []
    for recipe in recipes:
        child = source.child(recipe)
        form, names = labelled(child.graph)
        exclusion = _contradiction(child) if child.assumptions else None
        placed.append(Placed(recipe, source.describe(recipe), form, names, exclusion))
    return placed


def search(pattern: Pattern, timeout: float | None, forms: list[str]) -> list[Searched]:
    searcher, found = searcher_for(pattern), []
    for form in forms:
        graph = graph6.decode(form)
        outcome = searcher.decide(graph.rows, timeout=timeout)
        witness = None if outcome.witness is None else outcome.witness.to_json()
        found.append(Searched(form, graph.size, graph.edge_count, graph.max_degree, str(outcome.verdict), witness))
    return found


def classify(source: Source, recipes: list[str]) -> list[Classified]:
    found = []
    for child in map(source.child, recipes):
        cut = small_cut(child.graph.rows, source.min_connectivity)
        if cut is None:
            found.append(Classified(None, class_key(child)))
        else:
            found.append(Classified(as_evidence(cut=[child.graph.names[v] for v in cut]), None))
    return found


def _contradiction(case: CaseGraph) -> str | None:
    for assumption in case.assumptions:
        if routes := assumption.contradiction(case.graph):
            named = [[case.graph.names[v] for v in route] for route in routes]
            return as_evidence(assumption=assumption.origin, routes=named)
    return None
