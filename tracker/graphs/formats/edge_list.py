"""Tables of edges: one graph, one edge a row, perhaps under a header and beside other columns."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from tracker.errors import BadInput, located
from tracker.graphs.formats.cells import NUMBER, Row, data_rows, is_whole, without_comment
from tracker.graphs.formats.kinds import Claim, InputFormat, Unlike
from tracker.graphs.formats.nauty_codes import is_graph6
from tracker.graphs.formats.source import Source
from tracker.graphs.formats.table_head import Head, check_further_columns, doubt, find_head
from tracker.graphs.graph import Graph

_SAMPLE = 5000
_ATTRIBUTES = re.compile(r"\s+(\{(?:\s*['\"].*)?\})$")
_LINK = re.compile(r"<?[-–—=]+>?|[↔→]|.*(<->|->|--).*|.*:")
_DASHED = re.compile(r"[0-9]+-[0-9]+")

Cells = tuple[Row, list[str]]


def claim(source: Source) -> Claim:
    rows = [row.cells() for row in islice(data_rows(source.name, source.sample, comments=True), 9)]
    return Claim.MAYBE if source.form is InputFormat.EDGES and any(len(cells) > 1 for cells in rows) else Claim.NO


def read(source: Source) -> Iterator[Graph]:
    bare, builder = source.form is InputFormat.BARE_EDGES, source.builder()
    builder.strict_case = not source.declared
    rows = _split(source, bare)
    if not (sample := list(islice(rows, _SAMPLE))):
        return
    head = Head(0, (0, 1), 0) if bare else find_head(source, sample)
    if not (body := sample[head.skipped :]):
        raise BadInput(f"{sample[-1][0].place}: a header row with no edges under it")
    if not source.declared:
        _check_shape(head, body)
    width = head.width or len(body[0][1])
    for row, cells in chain(body, rows):
        with located(row.place):
            if "->" in cells[:2] or any(
                cell.lower() == "directed" for i, cell in enumerate(cells) if i not in head.ends
            ):
                builder.directed()
            fits = (
                len(cells) <= width
                if head.width
                else len(cells) == width or source.declared or "," in row.text or ";" in row.text
            )
            if len(cells) <= max(head.ends) or not fits:
                raise BadInput(
                    f"an edge needs 2 vertex names, and rows the same columns, but this line has {len(cells)}"
                )
            if len(cells) > 2 and not head.width:
                source.note("the columns after the second are ignored")
            for name in (cells[i] for i in head.ends if cells[i] not in builder.index and not source.declared):
                _check_name(name)
            builder.edge(cells[head.ends[0]], cells[head.ends[1]])
    words = [name for name in builder.index if not NUMBER.fullmatch(name)]
    if len(words) == 1 and len(builder.index) > 3:
        source.note(f"{words[0]!r} is taken as a vertex, though all others are numbers")
    yield builder.graph()


def _split(source: Source, bare: bool) -> Iterator[Cells]:
    """A row such as `#1,b` may be a comment or an edge. It is an edge if names like that end other rows too."""
    marked = re.compile(r"[#%][^\s#%]")
    sample = [row.cells() for row in data_rows(source.name, source.sample, comments=True)][:_SAMPLE]
    plain = [cells for cells in sample if not marked.match(cells[0])]
    # After an edge that is complete without it, such a cell begins a comment.
    named = bare or any(
        marked.match(cell) and not re.fullmatch("#[A-Z/]+[!?0]*", cell) for cells in sample for cell in cells[1:2]
    )
    names = {cell for cells in plain for cell in cells[:2]}
    widths, numbered = (
        {len(cells[:2]) for cells in plain} | {len(cells) for cells in plain[:9]},
        all(map(is_whole, names)),
    )
    for row in data_rows(source.name, source.texts(), comments=True):
        if not (text := re.sub(r"\s+# .*", "", row.text) if named else without_comment(row.text)):
            cells = row.cells()
            remark = numbered and cells[0][1:].isalpha() and " " in row.text
            if len(cells) in widths - {1} and (cells[1] in names or cells[0][1:] in names) and not remark:
                raise doubt(row, "a comment", "bare-edges")
            continue
        if attributes := _ATTRIBUTES.search(text):
            text = text[: attributes.start()]
            if attributes[1] != "{}":
                source.note("the edges' attributes are ignored")
        yield row, Row(row.place, text, False).cells()


def _check_name(name: str) -> None:
    unbalanced = any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}", "<>"))
    if unbalanced or _LINK.fullmatch(name):
        raise Unlike(
            f"{name!r} holds brackets or a link, and is no vertex name; give --input-format edges if it is one"
        )


def _check_shape(head: Head, body: list[Cells]) -> None:
    """Refuse a table that is more likely something else."""
    first, cells = body[0][0], [each for _, each in body]
    if all(_is_nearly_graph6(row.text) for row, _ in body[:3]) and not head.skipped:
        raise BadInput(
            f"{first.place}: {first.text[:60]!r} may be graph6 with illegal characters, or an edge; "
            "say which with --input-format"
        )
    for name in cells[0][:2] if not head.skipped else ():
        with located(first.place):
            _check_name(name)
    pairs = all(_DASHED.fullmatch(each[0]) or re.fullmatch(r"\d+[ ,]+\d+", each[0]) for each in cells)
    in_one_row = len(cells) == 1 and "-" not in cells[0][0]
    if pairs and not head.width and (in_one_row or any(len(each) != 2 or NUMBER.fullmatch(each[1]) for each in cells)):
        raise Unlike(
            f"{first.place}: {cells[0][0]!r} looks like an edge, not a vertex; give --input-format edges if it is one"
        )
    if not head.width and (wide := [each for each in cells if len(each) > 2]):
        check_further_columns(first.place, wide)


def _is_nearly_graph6(text: str) -> bool:
    """Whether the line is graph6 with something after it, or with a space in it."""
    pieces = re.split(r"[\s,;]+", text)
    return is_graph6(pieces[0], 4) or any(is_graph6(gap.join(pieces), 5) for gap in ("", "?"))
