"""A case as a figure: its layout, and what each vertex and edge is marked as."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from tracker.export.drawing.geometry import Arc
from tracker.export.drawing.layout import RADIUS, Layout
from tracker.export.drawing.roots import root_layout
from tracker.graphs.graph import Edge
from tracker.moves.sites import edge_site
from tracker.proof.tree import Inherited, Tree
from tracker.search.outcome import Witness
from tracker.store.records import CaseRow, Kind, Status, StepRow

_SUBSCRIPTED = re.compile(r"([A-Za-z]'*)([0-9]+[ab]?|[ab]|)")
_LONGEST_LABEL = 4


class Stroke(StrEnum):
    """They differ in weight and dashes, not only in colour, so that they survive grey print."""

    PLAIN = "plain"
    UNUSED = "unused"
    RIM = "rim"
    SPOKE = "spoke"


class Fill(StrEnum):
    PLAIN = "plain"
    BRANCH = "branch"
    HUB = "hub"


@dataclass(frozen=True, slots=True)
class Label:
    """What is written inside a vertex. `shrink` scales the type so that it fits."""

    stem: str
    subscript: str
    italic: bool

    @property
    def shrink(self) -> float:
        return min(1.0, 2.1 / (len(self.stem) + 0.7 * len(self.subscript)))


@dataclass(frozen=True, slots=True)
class Node:
    name: str
    label: Label
    point: complex
    fill: Fill
    separator: bool


@dataclass(frozen=True, slots=True)
class Line:
    ends: Edge
    arc: Arc
    stroke: Stroke
    new: bool


@dataclass(frozen=True, slots=True)
class Figure:
    title: str
    nodes: list[Node]
    lines: list[Line]
    radius: float

    @property
    def key(self) -> list[tuple[str, str]]:
        """The names that were too long to write in their vertices, with what is written instead."""
        return [(n.label.stem, n.name) for n in self.nodes if n.label.stem + n.label.subscript != n.name]

    def bounds(self) -> tuple[complex, complex]:
        points = [node.point for node in self.nodes] or [0j]
        points += [line.arc.at(i / 12) for line in self.lines if line.arc.bend for i in range(1, 12)]
        xs, ys, margin = [p.real for p in points], [p.imag for p in points], 1.4 * RADIUS * (1 + 1j)
        return complex(min(xs), min(ys)) - margin, complex(max(xs), max(ys)) + margin


def subscripted(name: str) -> tuple[str, str] | None:
    """
    >>> subscripted("v10"), subscripted("r1a"), subscripted("hub")
    (('v', '10'), ('r', '1a'), None)
    """
    match = _SUBSCRIPTED.fullmatch(name)
    return match and (match[1], match[2])


def label_of(name: str, vertex: int) -> Label:
    if len(name) > _LONGEST_LABEL + bool(subscripted(name)):
        return Label(f"#{vertex + 1}", "", False)
    parts = subscripted(name)
    return Label(name, "", False) if parts is None else Label(*parts, True)


def is_drawn(case: CaseRow) -> bool:
    """Open cases and the first of each class of exceptions get a figure in a list of cases."""
    exception = case.kind == Kind.PLACEMENT and case.status in (Status.SPLIT, Status.RESOLVED)
    return case.status == Status.OPEN or exception


def separator_of(step: StepRow | None) -> list[str]:
    return [] if step is None else list(step.values.get("separator", []))


class Illustrator:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self.layout_by_id = Inherited(tree.db, lambda case: self.layout(case, self._step_before(case)), 256)

    def layout(self, case: CaseRow, step: StepRow | None) -> Layout:
        if step is not None and case.recipe is None:
            return self.layout_by_id(step.case_id)
        if step is not None and (growth := self._tree.growth(case, step)):
            return self.layout_by_id(step.case_id).grown(growth)
        return root_layout(self._tree.state(case, step).graph)

    def figure(self, case: CaseRow) -> Figure:
        step = self._step_before(case)
        state, layout = self._tree.state(case, step), self.layout(case, step)
        growth = step and self._tree.growth(case, step)
        new = {edge_site(*path) for path in growth.paths} if growth else set()
        witness, spokes = self._tree.witness(case, state), self._tree.pattern(case.proof_id).spokes
        fills = dict.fromkeys(witness.branch, Fill.BRANCH) if witness else {}
        if witness and spokes:
            fills[witness.branch[0]] = Fill.HUB
        strokes = dict(_strokes(witness, spokes)) if witness else {}
        separator = separator_of(step)
        nodes = [
            Node(name, label_of(name, v), layout.points[v], fills.get(v, Fill.PLAIN), name in separator)
            for v, name in enumerate(state.graph.names)
        ]
        rest = Stroke.UNUSED if witness else Stroke.PLAIN
        lines = [Line(edge, layout.arcs[edge], strokes.get(edge, rest), edge in new) for edge in state.graph.edges()]
        return Figure(case.path, nodes, lines, layout.radius)

    def _step_before(self, case: CaseRow) -> StepRow | None:
        return None if case.parent_id is None else self._tree.step_at(case.parent_id)


def _strokes(witness: Witness, spokes: int) -> Iterator[tuple[tuple[int, ...], Stroke]]:
    for i, path in enumerate(witness.paths):
        for v, w in pairwise(path):
            yield edge_site(v, w), Stroke.SPOKE if i < spokes else Stroke.RIM
