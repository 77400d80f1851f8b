"""The syntax of Python, Sage, JSON and Mathematica literals. It is parsed, and never evaluated."""

import re
from dataclasses import dataclass

from tracker.errors import BadInput
from tracker.graphs.formats.cells import NUMBER
from tracker.graphs.formats.tokens import Tokens
from tracker.limits import MAX_VERTICES

_GRAMMAR = re.compile(
    r"(?P<skip>[\s\x1a]+|\(\*.*?\*\)|(?:#|//)[^\n]*)"
    r"|(?P<arrow>->|\\\[DirectedEdge\]|[→\uf3d5])|(?P<link><->|--|\\\[UndirectedEdge\]|[-–—↔\uf3d4])"
    r"""|(?P<mark>[\[\](){},:;=])|(?P<quoted>"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')"""
    r"|(?P<atom>[0-9]+\.?[0-9]*[eE][-+][0-9]+|\w[\w.']*)",
    re.DOTALL,
)
OPENING = re.compile(r"""(?:(?:sage:|>>>|(?:In|Out)\[\d+\]:?=?)\s*)?(?:\w+\s*:?=\s*)?""")
_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_WRAPPERS = re.compile(
    r"(\w+\.)?(Graph|DiGraph|AdjacencyGraph|Edge(Data)?View|array|[mM]atrix|(frozen)?set|list|u?int\d+|float\d+)"
)


@dataclass(slots=True)
class Group:
    """`kind` is its opening bracket; or `-` for an edge, `>` for an arc, and `:` for a dictionary's entry."""

    kind: str
    items: list["Item"]


Item = str | Group


class Literal:
    """`items` are the things that stand side by side at the top of the document."""

    def __init__(self, name: str, text: str) -> None:
        text = re.sub(rf"\A((?:\s|#[^\n]*\n)*+){OPENING.pattern}", r"\1", text)
        self._tokens = tokens = Tokens(name, text, _GRAMMAR)
        self.directed = False
        self.items: list[Item] = []
        on_line, pairs_only = 0, True
        while tokens.kind:
            self.items.append(self._item())
            on_line += 1
            if tokens.accept(",", ";"):
                pairs_only = False
            elif tokens.new_line or not tokens.kind:
                pairs_only, on_line = pairs_only and on_line in (2, 3), 0
            if len(self.items) > MAX_VERTICES**2 or isinstance(self.items[-1], str):
                raise tokens.fault("an edge or a bracket, after a lone name")
        if (
            pairs_only
            and all(isinstance(item, Group) and item.kind in "({" for item in self.items)
            and len(self.items) > 3
        ):
            raise BadInput(f"{name}: the brackets side by side may be edges or vertices; put commas between edges")

    def _item(self) -> Item:
        tokens, first = self._tokens, self._value()
        if tokens.kind not in ("link", "arrow") and tokens.text != ":":
            return first
        kind = {"link": "-", "arrow": ">"}.get(tokens.kind, ":")
        tokens.take()
        group = Group(kind, [first, self._value()])
        if tokens.kind in ("link", "arrow"):
            raise tokens.fault("one edge at a time")
        return group

    def _value(self) -> Item:
        tokens = self._tokens
        sign = tokens.take() if tokens.text == "-" else ""
        if tokens.kind == "quoted" and not sign:
            return re.sub(
                r"\\u([0-9a-fA-F]{4})|\\(.)", lambda m: chr(int(m[1], 16)) if m[1] else m[2], tokens.take()[1:-1]
            )
        if tokens.text in _CLOSERS and not sign:
            return self._group()
        if tokens.kind != "atom":
            raise tokens.fault("a name, a number or a bracket")
        name = sign + tokens.take()
        if tokens.text not in ("(", "[") or tokens.new_line or NUMBER.fullmatch(name):
            return name
        if name in ("UndirectedEdge", "DirectedEdge"):
            return Group("-" if name[0] == "U" else ">", self._group().items)
        if not _WRAPPERS.fullmatch(name):
            raise tokens.fault(f"no call, since {name} is not evaluated")
        self.directed |= name.endswith("DiGraph")
        # Options, such as dtype=int and VertexLabels -> "Name", do not change the graph.
        given = [item for item in self._group().items if not (isinstance(item, Group) and item.kind in "=>")]
        if len(given) == 2 and name.endswith("Graph"):
            return Group("{", [Group(":", [key, item]) for key, item in zip(("vertices", "edges"), given)])
        if len(given) != 1:
            raise tokens.fault(f"one argument for {name}")
        return given[0]

    def _group(self) -> Group:
        tokens, names = self._tokens, 0
        group = Group(tokens.take(), [])
        tokens.nest(1)
        while not tokens.accept(_CLOSERS[group.kind]):
            item = self._item()
            group.items.append(Group("=", [item, self._value()]) if tokens.accept("=") else item)
            if (names := names + isinstance(item, str)) > MAX_VERTICES:
                raise BadInput(f"{tokens.place}: a list is past the limit of {MAX_VERTICES:,} vertices")
            tokens.accept(",")
        tokens.nest(-1)
        return group
