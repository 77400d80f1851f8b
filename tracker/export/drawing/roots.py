"""Layouts for graphs that have no parent: a wheel as a wheel, anything else by stress or on a circle."""

from cmath import rect
from itertools import combinations, pairwise
from math import pi, sin

from tracker.export.drawing.geometry import Arc
from tracker.export.drawing.layout import RADIUS, Layout
from tracker.graphs.bits import below, members
from tracker.graphs.contraction import as_wheel
from tracker.graphs.cuts import neighbourhood
from tracker.graphs.graph import Graph

_EDGE = 95.0
_MOST_FOR_STRESS = 150


def root_layout(graph: Graph) -> Layout:
    if shape := as_wheel(graph.rows):
        return _wheel(graph.size, *shape)
    if 2 < graph.size <= _MOST_FOR_STRESS and graph.edge_count <= 2.5 * graph.size:
        spread = _stressed(graph)
        if spread.radius >= 0.75 * RADIUS or (graph.size > 30 and spread.radius >= 0.3 * RADIUS):
            return spread
    return _circle(graph)


def _wheel(size: int, spokes: list[list[int]], rim: list[list[int]]) -> Layout:
    """The first spoke points up, and the rim runs clockwise."""
    k = len(spokes)
    radius = max(
        100,
        13 * k,
        5 * k * max(len(path) - 1 for path in rim),
        30 * max(map(len, spokes)) - 30,
        5 * k * (max(map(len, spokes)) - 1),
    )
    ends = [rect(radius, pi / 2 - 2 * pi * i / k) for i in range(k)]
    arcs = [*(Arc(0, end) for end in ends), *(Arc(a, b, pi / k) for a, b in pairwise([*ends, ends[0]]))]
    layout = Layout([0j] * size)
    for path, arc in zip([*spokes, *rim], arcs):
        for i, (v, w) in enumerate(pairwise(path)):
            part = arc.part(i / (len(path) - 1), (i + 1) / (len(path) - 1))
            layout.points[v], layout.points[w] = part.start, part.end
            layout.draw(v, w, part)
    return layout


def _circle(graph: Graph) -> Layout:
    """Chords pass no other vertex. The closest call is a chord that skips one; it is bent inwards."""
    n = graph.size
    radius = 0.0 if n < 2 else max(90.0, 9.0 * n)
    layout = Layout([rect(radius, pi / 2 - 2 * pi * v / n) for v in range(n)])
    for v, w in graph.edges():
        apart = min(w - v, n - w + v)
        sagitta = 2 * radius * sin(pi / n) * sin(pi * (apart - 1) / n)
        inwards = -0.6 if w - v == apart else 0.6
        layout.draw(v, w, Arc(layout.points[v], layout.points[w], inwards if apart > 1 and sagitta < 2 * RADIUS else 0))
    return layout


def _stressed(graph: Graph) -> Layout:
    """Stress majorisation, from a start that depends on the graph alone."""
    n, hops = graph.size, _distances(graph)
    far = max(range(n), key=lambda v: hops[0][v])
    aside = max(range(n), key=lambda v: min(hops[0][v], hops[far][v]))
    other = max(range(n), key=lambda v: hops[aside][v])
    points = [
        complex(hops[0][v] - hops[far][v], hops[aside][v] - hops[other][v]) / 2 + rect(0.3, 2.4 * v) for v in range(n)
    ]
    for _ in range(40):
        for v in range(n):
            pulls = [(points[w], d) for w, d in enumerate(hops[v]) if d]
            here = points[v]
            wanted = sum((there + d * (here - there) / (abs(here - there) or 1)) / d**2 for there, d in pulls)
            points[v] = wanted / sum(1 / d**2 for _, d in pulls)
    closest = min(abs(a - b) for a, b in combinations(points, 2))
    scale = min(2.5 * _EDGE, max(_EDGE, 4 * RADIUS / max(closest, 1e-9)))
    # Turned so that the two most distant vertices lie level.
    a, b = max(combinations(points, 2), key=lambda pair: round(abs(pair[0] - pair[1]), 3))
    layout = Layout([(point - a) * scale * abs(b - a) / (b - a) for point in points])
    layout.radius = min(RADIUS, 0.4 * closest * scale)
    if layout.radius > 1:
        for v, w in graph.edges():
            layout.route(v, w)
    return layout


def _distances(graph: Graph) -> list[list[int]]:
    """Vertices in different components count as just further apart than any others."""
    table = []
    for v in range(graph.size):
        row, layer, unseen, distance = [-1] * graph.size, 1 << v, below(graph.size), 0
        while layer:
            for w in members(layer):
                row[w] = distance
            unseen &= ~layer
            layer, distance = neighbourhood(graph.rows, layer) & unseen, distance + 1
        table.append(row)
    beyond = max(map(max, table)) + 1
    return [[beyond if d < 0 else d for d in row] for row in table]
