"""Figures set several to a row, each row above the text that it belongs to."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tracker.export.drawing.figure import Figure
from tracker.export.latex.tikz import tikz, width_of

_ROW_POINTS = 520.0
"""A little more than a line: a full row is shrunk to fit."""
_NARROWEST_CELL = 84.0
_LONGEST_TEXT = 6000
"""In characters of source. A row is ended early rather than left far above its text."""


class Entry(NamedTuple):
    text: str
    figure: Figure | None = None
    caption: str = ""


def in_rows(entries: Iterable[Entry]) -> Iterator[str]:
    cells: list[str] = []
    texts: list[str] = []
    used = length = 0.0

    def row() -> str:
        glue = "\\nopagebreak" * any(texts)
        return "\n\\trackerrow{" + "\n".join(cells) + "}" + glue + "\n" + "".join(texts)

    for text, figure, caption in entries:
        width = 0.0 if figure is None else max(width_of(figure), _NARROWEST_CELL)
        if cells and (used + width > _ROW_POINTS or length > _LONGEST_TEXT):
            yield row()
            cells, texts, used, length = [], [], 0, 0
        if figure is not None:
            cells.append(rf"\trackercell{{{width:.1f}}}{{{tikz(figure)}}}{{{caption}}}")
        if cells:
            texts.append(text)
            used, length = used + width + 8 * bool(width), length + len(text)
        else:
            yield text
    if cells:
        yield row()
