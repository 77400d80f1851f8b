"""Figures as Graphviz graphs, with every position and curve given."""

from collections.abc import Iterator

from tracker.export.drawing.figure import Figure, Fill, Illustrator, Stroke, is_drawn
from tracker.export.selection import Selection
from tracker.proof.tree import Tree
from tracker.store import queries

_STROKES = {
    Stroke.PLAIN: "",
    Stroke.UNUSED: ", color=gray60, penwidth=0.7",
    Stroke.RIM: ", penwidth=2.8",
    Stroke.SPOKE: ", penwidth=2.2, style=dashed",
}
_FILLS = {Fill.PLAIN: "", Fill.BRANCH: ", fillcolor=gray85", Fill.HUB: ", fillcolor=black, fontcolor=white"}


def dot_lines(tree: Tree, selection: Selection) -> Iterator[str]:
    """One graph for the case asked for, and one for each open case and exception class at or below it."""
    illustrator = Illustrator(tree)
    for case in queries.cases_where(tree.db, selection.condition(), tree_order=True):
        if case.graph_id is not None and (selection.statuses or case == selection.top or is_drawn(case)):
            yield from _graph(illustrator.figure(case))


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'


def _xy(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"


def _graph(figure: Figure) -> Iterator[str]:
    caption = "; ".join([figure.title, *(f"{label} = {name}" for label, name in figure.key)])
    yield f"graph {_quoted(figure.title)} {{\n"
    yield f"  graph [layout=nop2, outputorder=edgesfirst, fontsize=10, label={_quoted(caption)}];\n"
    yield f"  node [shape=circle, fixedsize=shape, width={figure.radius / 36:.3f}, style=filled, fillcolor=white];\n"
    for node in figure.nodes:
        label = _quoted(node.label.stem + node.label.subscript)
        shape = f", shape=square, width={0.86 * figure.radius / 36:.3f}, penwidth=1.7" if node.separator else ""
        size = 0.95 * figure.radius * node.label.shrink
        looks = f"label={label}, fontsize={size:.1f}{shape}{_FILLS[node.fill]}"
        yield f'  {_quoted(node.name)} [pos="{_xy(node.point)}", {looks}];\n'
    for line in figure.lines:
        spline = " ".join(map(_xy, [line.arc.start, *(point for curve in line.arc.beziers() for point in curve)]))
        ends = " -- ".join(_quoted(figure.nodes[v].name) for v in line.ends)
        new = ', color="#b3400b"' + (", penwidth=2" if line.stroke is Stroke.PLAIN else "") if line.new else ""
        yield f'  {ends} [pos="{spline}"{_STROKES[line.stroke]}{new}];\n'
    yield "}\n"
