"""What the text formats share: rows of cells, and a graph built up from named vertices."""

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tracker.errors import BadInput, located
from tracker.graphs.formats.source import text_of
from tracker.graphs.graph import Graph, induced, join
from tracker.limits import check_vertices

_SPREADSHEET_ERROR = r"#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!)"
_COMMENT = re.compile(rf"(^|[ \t])(?!{_SPREADSHEET_ERROR})#.*|^(%|//).*|[ \t](%|//) .*")
_NO_VALUE = re.compile(rf"{_SPREADSHEET_ERROR}|NaN|N/A|n/a")
_WHOLE_DECIMAL = re.compile(r"[0-9]{1,9}(\.0+|(\.[0-9]+)?[eE]\+[0-9]{1,2})")
_HINT = re.compile(r"sep=.", re.IGNORECASE)
_NUMBERED = re.compile(r"(\D*)([0-9]{1,18})")


@dataclass(frozen=True, slots=True)
class Row:
    """A line that holds data. `place` names its file and line."""

    place: str
    text: str
    after_blank: bool

    def cells(self) -> list[str]:
        """Split at semicolons, commas or tabs, the first of these that the line has, or else at spaces."""
        unquoted = re.sub(r'"[^"]*"', "", self.text)
        delimiter = next((mark for mark in ";,\t" if mark in unquoted), " ")
        try:
            cells = next(csv.reader([self.text], delimiter=delimiter, skipinitialspace=True, strict=False))
        except csv.Error as error:
            raise BadInput(str(error)) from None
        cells = [cell.strip() for cell in cells]
        if delimiter in "\t ":
            return [cell for cell in cells if cell]
        while cells and not cells[-1]:
            cells.pop()
        return cells


def data_rows(name: str, lines: Iterable[bytes]) -> Iterator[Row]:
    """Pass over blank lines, comments, a spreadsheet's empty rows and its `sep=` line."""
    after_blank = False
    for number, line in enumerate(lines, 1):
        place = f"{name}, line {number}"
        with located(place):
            text = unicodedata.normalize("NFC", text_of(line)).replace("\xa0", " ").strip()
        text = text if '"' in text[1:] and text[0] not in "#%" else _COMMENT.sub("", text).strip()
        if text.strip(',;" \t\x1a') and not _HINT.fullmatch(text):
            yield Row(place, text, after_blank)
            after_blank = False
        else:
            after_blank = True


class Builder:
    def __init__(self) -> None:
        self.index: dict[str, int] = {}
        self._looks: dict[str, str] = {}
        self._names: list[str] = []
        self._rows: list[int] = []

    def vertex(self, name: str) -> int:
        if name not in self.index:
            if not name or not name.isprintable() or _NO_VALUE.fullmatch(name):
                raise BadInput(f"illegal vertex name {name!r}")
            look = str(round(float(name))) if _WHOLE_DECIMAL.fullmatch(name) else unicodedata.normalize("NFKC", name)
            if (other := self._looks.setdefault(look, name)) != name:
                raise BadInput(f"{name!a} and {other!a} look like one vertex; spell them alike")
            check_vertices(len(self._names) + 1)
            self.index[name] = len(self._names)
            self._names.append(name)
            self._rows.append(0)
        return self.index[name]

    def edge(self, a: str, b: str) -> None:
        join(self._rows, self.vertex(a), self.vertex(b), self._names)

    def graph(self) -> Graph:
        """Vertices such as 0, 1, 2 or v0, v1, v2 are put in that order; others stay as they first came."""
        order = list(range(len(self._names)))
        parts = [match for name in self._names if (match := _NUMBERED.fullmatch(name))]
        if len(parts) == len(order) and len({part[1] for part in parts}) == 1:
            order.sort(key=lambda v: int(parts[v][2]))
        return Graph(tuple(self._names[v] for v in order), tuple(induced(self._rows, order)))
