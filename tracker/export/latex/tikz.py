"""A figure as a TikZ picture. Its styles are defined in `macros.tex`."""

from tracker.export.drawing.figure import Figure, Line, Node
from tracker.export.latex.escaping import escape, mathematics

_POINTS_PER_UNIT = 0.54
_WIDEST = 430.0
_SMALLEST_RADIUS = 5.4
"""In points. A crowded figure is enlarged until its vertices have this size, as far as a page allows."""


def _scale(figure: Figure) -> float:
    low, high = figure.bounds()
    wanted = max(_POINTS_PER_UNIT, _SMALLEST_RADIUS / max(figure.radius, 1e-3))
    return min(wanted, _WIDEST / max((high - low).real, (high - low).imag))


def width_of(figure: Figure) -> float:
    low, high = figure.bounds()
    return (high - low).real * _scale(figure)


def tikz(figure: Figure) -> str:
    (low, high), scale = figure.bounds(), _scale(figure)

    def xy(point: complex) -> str:
        return f"({(point - low).real * scale:.1f},{(point - low).imag * scale:.1f})"

    def path(line: Line, style: str) -> str:
        curves = (f".. controls {xy(a)} and {xy(b)} .. {xy(end)}" for a, b, end in line.arc.beziers())
        return (
            rf"\draw[{style}] {xy(line.arc.start)} {' '.join(curves) if line.arc.bend else '-- ' + xy(line.arc.end)};"
        )

    def vertex(node: Node) -> str:
        radius, label = figure.radius * scale, node.label
        corner = 0.86 * figure.radius * (1 + 1j)
        shape = (
            f"{xy(node.point - corner)} rectangle {xy(node.point + corner)}"
            if node.separator
            else f"{xy(node.point)} circle ({radius:.1f}pt)"
        )
        style = f"tracker/{node.fill} vertex" + (",tracker/separator" if node.separator else "")
        text = f"${mathematics(node.name)}$" if label.italic else escape(label.stem)
        size = max(0.01, radius / 6.2 * label.shrink)
        return (
            rf"\path[{style}] {shape};\node[tracker/{node.fill} label,scale={size:.2f}] at {xy(node.point)} {{{text}}};"
        )

    lines = [
        r"\begin{tikzpicture}[x=1pt,y=1pt]",
        rf"\useasboundingbox {xy(low)} rectangle {xy(high)};",
        *(path(line, "tracker/glow") for line in figure.lines if line.new),
        *(path(line, ("tracker/new," if line.new else "") + f"tracker/{line.stroke}") for line in figure.lines),
        *map(vertex, figure.nodes),
        *(rf"\node at {xy(point)} {{$\cdots$}};" for point in figure.dots),
        r"\end{tikzpicture}",
    ]
    return "\n".join(lines)
