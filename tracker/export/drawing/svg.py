"""A figure as an SVG file."""

from html import escape
from pathlib import Path

from tracker.export.drawing.figure import Figure, Line, Node

_KEY_LINE = 14


def stylesheet() -> str:
    return Path(__file__).with_name("figure.css").read_text(encoding="utf-8")


def svg(figure: Figure) -> str:
    low, high = figure.bounds()
    key = [f"{label} = {name}" for label, name in figure.key]
    width = max([high.real - low.real, *(8 + 7.0 * len(entry) for entry in key)])
    height = high.imag - low.imag + _KEY_LINE * len(key)
    box = f"{low.real:.1f} {-high.imag:.1f} {width:.1f} {height:.1f}"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" class="figure" viewBox="{box}" '
        f'width="{2 * width:.0f}" height="{2 * height:.0f}">',
        f"<title>{escape(figure.title)}</title>",
        f"<style>\n{stylesheet()}</style>",
        f'<rect class="paper" x="{low.real:.1f}" y="{-high.imag:.1f}" width="100%" height="100%"/>',
        *(_path(line, "glow") for line in figure.lines if line.new),
        *(_path(line, f"{line.stroke} new" if line.new else line.stroke) for line in figure.lines),
        *(_node(node, figure.radius) for node in figure.nodes),
        *(f'<g><text x="{p.real:.1f}" y="{5 - p.imag:.1f}" font-size="20">···</text></g>' for p in figure.dots),
        *(
            f'<text x="{low.real + 4:.1f}" y="{_KEY_LINE * i - 4 - low.imag:.1f}" font-size="10">{text}</text>'
            for i, text in enumerate(map(escape, key), 1)
        ),
        "</svg>\n",
    ]
    return "\n".join(parts)


def _xy(point: complex) -> str:
    return f"{point.real:.1f} {-point.imag:.1f}"


def _path(line: Line, classes: str) -> str:
    arc = line.arc
    course = " ".join("C" + " ".join(map(_xy, curve)) for curve in arc.beziers()) if arc.bend else f"L{_xy(arc.end)}"
    return f'<path class="{classes}" d="M{_xy(arc.start)} {course}"/>'


def _node(node: Node, radius: float) -> str:
    x, y, half, label = node.point.real, -node.point.imag, 0.86 * radius, node.label
    if node.separator:
        shape = f'<rect x="{x - half:.1f}" y="{y - half:.1f}" width="{2 * half:.1f}" height="{2 * half:.1f}"/>'
    else:
        shape = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"/>'
    size = 1.2 * radius * label.shrink
    stem = f'<tspan font-style="italic">{escape(label.stem)}</tspan>' if label.italic else escape(label.stem)
    subscript = (
        label.subscript and f'<tspan dy="{0.2 * size:.1f}" font-size="{0.7 * size:.1f}">{label.subscript}</tspan>'
    )
    text = f'<text x="{x:.1f}" y="{y + 0.25 * size:.1f}" font-size="{size:.1f}">{stem}{subscript}</text>'
    return f'<g class="{node.fill}"><title>{escape(node.name)}</title>{shape}{text}</g>'
