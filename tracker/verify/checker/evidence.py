"""The claims that close a free case: an exclusion, an isomorphism, or a cover."""

from itertools import pairwise, product

from .cases import Case, site
from .faults import need
from .fields import Record, check_form
from .graphs import check_subdivision, components


def check_cut(case: Case, evidence: Record, min_connectivity: int) -> None:
    check_form(evidence, {"cut": list})
    need(len(evidence["cut"]) < min_connectivity, "its step has no rule that excludes such a cut")
    need(len(components(case.graph(), case.vertices(evidence["cut"]))) > 1, "its cut does not separate it")


def check_contradiction(case: Case, evidence: Record) -> None:
    check_form(evidence, {"assumption": str, "routes": list})
    cited = [a for a in case.assumptions if a.origin == evidence["assumption"] and a.move != "split"]
    need(cited, "it does not have the assumption that it cites")
    (assumption,), routes = cited, list(map(case.vertices, evidence["routes"]))
    edges = [site(v, w) for route in routes for v, w in pairwise(route)]
    inner = [site(v) for route in routes for v in route[1:-1]]
    ends = [(site(route[0]), site(route[-1])) for route in routes]
    if assumption.move == "fan":
        inner += [start for start, _ in ends[:1]]
        feet = {end for start, end in ends if start == ends[0][0]} & assumption.scope
        fits = len(routes) == len(feet) == 3 and assumption.clauses[0][0] <= feet
    else:
        fits = len(ends) == len(assumption.clauses) and all(
            any(a in clause[i] and b in clause[j] for i, j in product(range(len(clause)), repeat=2) if i != j)
            for (a, b), clause in zip(ends, assumption.clauses)
        )
    used = edges + inner
    new = len(set(used)) == len(used) and set(used) <= case.sites() - assumption.scope
    need(fits and new and all(len(route) > 1 for route in routes), "it does not contradict the assumption it cites")


def images(mapping: Record, source: Case, target: Case) -> list[int]:
    need(mapping.keys() == set(source.names), "its map is not defined on the right vertices")
    return target.vertices([mapping[name] for name in source.names])


def check_isomorphism(case: Case, other: Case, evidence: Record, hub: str | None) -> None:
    check_form(evidence, {"isomorphism": dict})
    image = images(evidence["isomorphism"], case, other)
    need(hub is None or evidence["isomorphism"][hub] == hub, "its map moves the hub")
    need(other.is_image_of((len(case.rows), case.edges()), image), "its map is no isomorphism")
    ours, theirs = (
        {a.meaning(image) for a in case.assumptions},
        {a.meaning(range(len(image))) for a in other.assumptions},
    )
    need(ours == theirs, "its assumptions are not those of the case that it duplicates")


def check_cover(case: Case, other: Case, evidence: Record, rooted: bool) -> None:
    """`paths` lists only the edges of `other` that are subdivided. `rooted` says that `other` is."""
    check_form(evidence, {"branch": dict, "paths": list})
    need(not other.assumptions, "it is covered by a case that has assumptions")
    branch, edges = images(evidence["branch"], other, case), other.edges()
    need(not rooted or branch[0] == 0, "its cover moves the hub")
    long = {site(path[0], path[-1]): path for path in map(case.vertices, evidence["paths"])}
    need(len(long) == len(evidence["paths"]), "its cover has a path twice")
    paths = [long.pop(site(branch[a], branch[b]), [branch[a], branch[b]]) for a, b in edges]
    need(not long, "its cover has a path for no edge")
    paths = [path if path[0] == branch[a] else path[::-1] for path, (a, _) in zip(paths, edges)]
    check_subdivision(branch, paths, (len(case.rows), case.edges()), (len(other.rows), edges))
