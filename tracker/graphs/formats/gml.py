"""GML, read by networkx. Vertices are named by their labels if each has its own, or else by their ids."""

import re
from collections.abc import Iterator

from tracker.errors import BadInput, located
from tracker.graphs.formats.kinds import Claim
from tracker.graphs.formats.source import Source
from tracker.graphs.graph import Graph

_OPENING = re.compile(r'\s*(?:[A-Za-z]\w*\s+(?:"[^"]*"|[-+.0-9]+)\s+){0,20}graph\s*\[')


def claim(source: Source) -> Claim:
    return Claim.SURE if _OPENING.match("\n".join(row.text for row in source.sample_rows[:40])) else Claim.NO


def read(source: Source) -> Iterator[Graph]:
    import networkx as nx

    text, builder = source.document(), source.builder()
    with located(source.name):
        try:
            # As a multigraph, so that repeated edges are judged here like those of any other format.
            parsed = nx.parse_gml(re.sub(r"\bgraph\s*\[", r"\g<0> multigraph 1 ", text, count=1), label="id")
        except RecursionError:
            raise BadInput("its lists are nested past the limit") from None
        except (nx.NetworkXError, TypeError, AttributeError, LookupError, ValueError) as error:
            raise BadInput(f"damaged GML: {str(error).splitlines()[0][:160]}") from None
        labels = {v: str(data.get("label", "")).strip() for v, data in parsed.nodes(data=True)}
        usable = len(set(labels.values())) == len(labels) and all(
            name.isprintable() and name and "," not in name for name in labels.values()
        )
        names = labels if usable else {v: str(v) for v in parsed}
        if parsed.is_directed():
            builder.directed()
        for name in names.values():
            builder.new_vertex(name)
        seen = set()
        for a, b in parsed.edges():
            # networkx forgets which way an undirected edge was written, so a second copy counts as the reverse.
            a, b = (b, a) if (a, b) in seen and not parsed.is_directed() else (a, b)
            seen.add((a, b))
            builder.edge(names[a], names[b])
    yield builder.graph()
