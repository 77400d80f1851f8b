"""Cases and steps as LaTeX sentences."""

import re
from collections import Counter

from sqlalchemy import func, select

from tracker.export.latex.escaping import escape, mathematics, symbols, verbatim
from tracker.export.words import Medium, counted, graph_size, reason, witness_parts
from tracker.moves.assumptions import Assumption, Rule
from tracker.moves.fan import FanPlan
from tracker.moves.plan import Growth, Plan
from tracker.moves.variants import VariantsPlan
from tracker.moves.wording import listed, render
from tracker.proof.tree import Tree
from tracker.store import counts, queries
from tracker.store.records import CaseRow, Kind, Status, StepRow, tree_key
from tracker.store.schema import cases

_MENTIONED_ORIGINALS = 8
_LONGEST_GRAPH6 = 400


class Writer:
    def __init__(self, tree: Tree, raw_notes: bool) -> None:
        self._tree = tree
        # The comment sign ends the line, so a raw text that ends in a comment swallows nothing after it.
        self.text = (lambda text: text + "%\n") if raw_notes else escape
        note = self.text if raw_notes else self._sentence
        self._medium = Medium(_vertex, _set, symbols, note, lambda path: f"Case~{self._name_of(path)}")

    def name(self, case: CaseRow) -> str:
        return escape(case.path) if case.label is None else self.text(case.label)

    def pattern(self, proof_id: int) -> str:
        name = self._tree.proof(proof_id).pattern_name
        if match := re.fullmatch(r"([WKC])([0-9,]+)", name):
            return f"${match[1]}_{{{match[2]}}}$"
        return "the Petersen graph" if name == "petersen" else f"the graph {verbatim(name)}"

    def origin(self, case: CaseRow) -> list[str]:
        """How the case arose, and what it assumes."""
        if case.graph_id is None:
            return []
        state = self._tree.state(case)
        step = None if case.parent_id is None else self._tree.step_at(case.parent_id)
        plan, growth = step and self._tree.plan(step), step and self._tree.growth(case, step)
        if plan and growth:
            found = _placement(plan, growth)
        elif case.recipe is None:
            lead, link = ("Otherwise", "") if case.kind == Kind.REMAINDER else ("Suppose", " that")
            found = [self._claim(lead, link, state.assumptions[-1])]
        else:
            what = "The starting graph" if step is None else f"{(case.description or '').capitalize()} of the file"
            found = [f"{what} has {graph_size(state.graph)}."]
        for each in state.assumptions:
            if each.origin != case.path:
                found.append(self._claim(f"As in Case~{self._name_of(each.origin)}", ",", each))
        return found

    def outcome(self, case: CaseRow, waiting: bool) -> list[str]:
        """Why the case is closed, or that it is not."""
        found = []
        if case.kind != Kind.REMAINDER or case.status != Status.OPEN:
            found.append(reason(self._tree, case, self.pattern(case.proof_id), self._medium))
        if case.status == Status.CONTAINS:
            state = self._tree.state(case)
            witness, wheel = self._tree.witness(case, state), bool(self._tree.pattern(case.proof_id).spokes)
            assert witness is not None
            parts = witness_parts(witness, state.graph.names, wheel, self._medium)
            found.append(f"Witness: {'; '.join(f'{part} {text}' for part, text in parts)}.")
        elif case.status == Status.OPEN:
            found.append(r"\emph{This case is open.}")
        elif waiting and case.status != Status.SPLIT:
            found.append(r"\emph{That case is not closed yet.}")
        return found

    def graph6(self, case: CaseRow) -> str:
        """A line of its own, unless it is too long for anyone to copy from print."""
        form = queries.stored_graph(self._tree.db, case)[0]
        return "" if len(form) > _LONGEST_GRAPH6 else rf"\endgraf\nopagebreak{{\small graph6:~{verbatim(form)}}}"

    def step(self, case: CaseRow) -> str:
        """The step at a split case, with its closed placements summed up."""
        step = self._tree.step_at(case.id)
        if step.move == "split":
            return f"We distinguish {counted(len(step.values['statements']), 'case')}."
        placed = (cases.c.parent_id == case.id) & (cases.c.kind == Kind.PLACEMENT)
        statuses, plan = counts.statuses(self._tree.db, placed), self._tree.plan(step)
        opening = (
            f"There {'is' if statuses.total() == 1 else 'are'} {counted(statuses.total(), 'way' if plan else 'graph')}"
        )
        return f"{opening}{_purpose(step, plan)}. {self._fates(case, statuses, plan)}"

    def _fates(self, case: CaseRow, statuses: Counter[str], plan: Plan | None) -> str:
        pattern, fates = self.pattern(case.proof_id), []
        if statuses[Status.CONTAINS] == statuses.total():
            return f"{'It' if statuses.total() == 1 else 'Every one'} contains a subdivision of {pattern}."
        excluded = (cases.c.parent_id == case.id) & (cases.c.status == Status.EXCLUDED)
        cuts = counts.statuses(self._tree.db, excluded & cases.c.evidence.startswith('{"cut"')).total()
        left = sum(statuses[status] for status in (Status.OPEN, Status.SPLIT, Status.RESOLVED))
        connected = f"{plan.min_connectivity if plan else 0}-connected"
        for number, one, many in (
            (statuses[Status.CONTAINS], f"contains a subdivision of {pattern}", f"contain a subdivision of {pattern}"),
            (cuts, f"is excluded as not {connected}", f"are excluded as not {connected}"),
            (statuses[Status.EXCLUDED] - cuts, "contradicts an assumption", "contradict an assumption"),
            (statuses[Status.DUPLICATE], *(f"{verb} {self._originals(case)}" for verb in ("duplicates", "duplicate"))),
            (left, "remains", "remain"),
        ):
            if number:
                fates.append(f"{number:,} {one if number == 1 else many}")
        return f"Of these, {'; '.join(fates)}."

    def _originals(self, case: CaseRow) -> str:
        query = select(func.distinct(cases.c.duplicate_of)).where(
            cases.c.parent_id == case.id, cases.c.duplicate_of > 0
        )
        ids = self._tree.db.execute(query).scalars().all()
        if not 0 < len(ids) <= _MENTIONED_ORIGINALS:
            return f"one of {len(ids):,} other cases"
        originals = sorted((queries.case_by_id(self._tree.db, each) for each in ids), key=lambda c: tree_key(c.path))
        return f"Case~{listed(map(self.name, originals), 'or')}"

    def _claim(self, lead: str, link: str, assumption: Assumption) -> str:
        """The user's capital may belong to a name, so it is kept, and a colon replaces the link."""
        if assumption.rule is Rule.STATED:
            return f"{lead}{':' if assumption.text[:1].isupper() else link} {self._sentence(assumption.text)}"
        return f"{lead}{link} {render(assumption.wording, escape, symbols)}."

    def _sentence(self, text: str) -> str:
        return self.text(text) + ("" if re.search(r"[.?!][)\"'’”]*\s*$", text) else ".")

    def _name_of(self, path: str) -> str:
        return self.name(queries.find_case(self._tree.db, path))


def _vertex(name: str) -> str:
    return symbols([name])


def _set(names: list[str]) -> str:
    return r"$\{" + r",\allowbreak ".join(map(mathematics, names)) + r"\}$"


def _purpose(step: StepRow, plan: Plan | None) -> str:
    values = step.values
    if isinstance(plan, FanPlan):
        centre = _vertex(plan.case.graph.names[plan.centre])
        return f" to join a new vertex {_vertex(plan.apex)} to {centre} and to two other places"
    if isinstance(plan, VariantsPlan):
        return f" to place the path{'s' * (len(plan.paths) > 1)} {listed(_vertex(path.name) for path in plan.paths)}"
    if "separator" in values:
        inner = ", counting each edge inside it as a side" if values.get("through_separator") else ""
        return f" to add a path between two sides of {_set(values['separator'])}{inner}"
    return f" to add a path between the sides {_set(values['a'])} and {_set(values['b'])}" if plan else ""


def _placement(plan: Plan, growth: Growth) -> list[str]:
    names = growth.graph.names
    edge_of = {v: symbols([names[chain[0]], names[chain[-1]]]) for chain in growth.chains for v in chain[1:-1]}

    def end(v: int) -> str:
        return f"{_vertex(names[v])} inside {edge_of[v]}" if v in edge_of else _vertex(names[v])

    if isinstance(plan, FanPlan):
        sentence = f"The vertex {_vertex(plan.apex)} is joined to {listed(end(v) for _, v in growth.paths)}."
    elif isinstance(plan, VariantsPlan):
        routes = (
            f"{_vertex(path.name)} runs from {end(a)} to {end(b)}" for path, (a, b) in zip(plan.paths, growth.paths)
        )
        sentence = f"The path {'; '.join(routes)}."
    else:
        sentence = f"A path runs from {end(growth.paths[0][0])} to {end(growth.paths[0][1])}."
    crowded = (chain for chain in growth.chains if len(chain) > 3)
    return [
        sentence,
        *(f"The order along {edge_of[c[1]]} is {', '.join(_vertex(names[v]) for v in c)}." for c in crowded),
    ]
