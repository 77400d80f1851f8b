"""A theorem's proof as a short paper: the lemmas, the cases from the last to the first, and how to check it."""

import re
from collections import Counter
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from tracker.export.drawing.figure import Illustrator
from tracker.export.latex.escaping import escape, verbatim
from tracker.export.latex.front import front_matter
from tracker.export.latex.gallery import Entry, in_rows
from tracker.export.latex.sentences import Writer, case_opening, lemma_of, rule_purpose
from tracker.export.latex.style import Style
from tracker.export.words import counted
from tracker.moves.rules.grow import GrowPlan
from tracker.moves.rules.plan import RulePlan
from tracker.moves.wording import listed
from tracker.proof.theorems.results import exceptions
from tracker.proof.tree import Tree
from tracker.store import counts, queries
from tracker.store.records import CaseRow, ProofRow, Status
from tracker.store.schema import cases
from tracker.verify.certificate import certificate_lines

_NUMBERED = (Status.SPLIT, Status.OPEN, Status.RESOLVED)
_SURVIVING = (*_NUMBERED, Status.COVERED, Status.DUPLICATE)


class Paper:
    """Duplicates and covered cases get no number: a step names the case that each comes down to."""

    def __init__(self, tree: Tree, proof: ProofRow, style: Style) -> None:
        self._tree, self._proof, self._style = tree, proof, style
        surviving = queries.cases_where(tree.db, cases.c.proof_id == proof.id, queries.with_status(*_SURVIVING))
        self._cases = {case.id: case for case in surviving}
        self._children: dict[int | None, list[CaseRow]] = {}
        for case in self._cases.values():
            self._children.setdefault(case.parent_id, []).append(case)
        self._numbers = {case.id: number for number, case in enumerate(self._bottom_up(), 1)}
        self._writer = Writer(tree, style.raw_notes, self._numbers)
        self._exceptions = {case.parent_id: i for i, (case, _) in enumerate(exceptions(tree, proof), 1)}

    def lines(self) -> Iterator[str]:
        title = f"Subdivisions of {self._writer.pattern(self._proof.id)}: {escape(self._proof.name)}"
        yield f"\n\\trackerheading{{{title}}}\n"
        yield from front_matter(self._tree, self._proof, self._writer, self._style)
        yield "\\trackerheading{The rules}\n" + self._setting()
        yield from self._lemmas()
        yield "\\trackerheading{The cases}\n" + self._plan_of_proof()
        illustrator = Illustrator(self._tree)
        yield from in_rows(
            Entry(self._case(case), illustrator.figure(case) if self._style.figures else None, f"Case {number}")
            for case_id, number in self._numbers.items()
            for case in [self._cases[case_id]]
        )
        yield self._conclusion() + "\\trackerheading{How to check it}\n" + self._checking()

    def _beneath(self, case: CaseRow) -> tuple[CaseRow, bool]:
        """The numbered case that a surviving one comes down to, and whether a cover lies on the way."""
        covered = False
        while case.status not in _NUMBERED:
            covered |= case.status == Status.COVERED
            case = self._cases[case.duplicate_of or case.same_as or 0]
        return case, covered

    def _bottom_up(self) -> Iterator[CaseRow]:
        """Depth first from the root, each case after all that it rests on."""
        seen: set[int] = set()
        todo = [(root, False) for root in self._children.get(None, [])]
        while todo:
            case, done = todo.pop()
            if done:
                yield case
            elif case.id not in seen:
                seen.add(case.id)
                below = [*self._children.get(case.id, []), *filter(None, [self._cases.get(case.same_as or 0)])]
                todo += [(case, True), *((self._beneath(each)[0], False) for each in reversed(below))]

    def _setting(self) -> str:
        stated = self._tree.hypotheses(self._proof.id)
        assert stated is not None
        text = (
            "Fix a graph $G$ that meets the hypotheses. A \\emph{case} is a graph $H$. It \\emph{holds} if $G$ "
            "contains a subdivision $M$ of $H$. "
        )
        if stated.has_hub:
            which = "Every case" if stated.centred else f"A case in which $v_0$ has degree below {stated.degree}"
            text += f"{which} is \\emph{{rooted}}: it holds only with $v_0$ at $h$. "
        return text + (
            "A \\emph{site} is a vertex of $H$ or the inside of an edge; to end a path there is to subdivide the edge. "
            "A new path that would run beside an edge gets a vertex of degree~2, since $G$ is simple. "
            "Each lemma lists the \\emph{placements} to which a case leads. A $k$-fan from a vertex to a set "
            "is $k$ paths that share only that vertex and meet the set only at their ends. "
            "The method of generating and testing "
            "placements is that of R.~Robinson and G.~Farr, \\emph{Search strategies for developing "
            "characterizations of graphs without small wheel subdivisions} (2009).\\par\n"
        )

    def _lemmas(self) -> Iterator[str]:
        tree, stated = self._tree, self._tree.hypotheses(self._proof.id)
        plans = (tree.plan(tree.step_at(case.id)) for case in self._cases.values() if case.status == Status.SPLIT)
        used = {lemma_of(plan) for plan in plans if isinstance(plan, RulePlan)}
        used |= {"Start"} if stated and stated.contains is None else set()
        used |= {"Grow"} if "Families" in used else set()
        used |= {"Cover" for case in self._cases.values() if case.status == Status.COVERED}
        source = Path(__file__).with_name("lemmas.tex").read_text(encoding="utf-8")
        for title, claim, proof in re.findall(r"%% lemma (.*?)\n(.*?)%% proof\n(.*?)(?=%% |\Z)", source, re.DOTALL):
            if title in used:
                yield self._style.environment("lemma", claim, title) + self._style.environment("proof", proof)

    def _goal(self) -> str:
        stated = self._tree.hypotheses(self._proof.id)
        return self._writer.pattern(self._proof.id) + " centred on $h$" * bool(stated and stated.centred)

    def _plan_of_proof(self) -> str:
        legend = (
            " In the figures, a rooted hub is black. The vertices of the cut are square and its edges highlighted; "
            "the side $A$, or the twins, are grey."
        )
        return (
            f"Suppose that $G$ has no subdivision of {self._goal()}{', and is no exception' * bool(self._exceptions)}. "
            "We show, in order, that none of the following cases holds. Each placement contains such a subdivision, "
            "which the certificate gives, or is isomorphic to an earlier case, or contains a subdivision of one; "
            "a rooted hub stays in place throughout. Where several cases are named, brackets give the number of "
            f"placements for each. Each case is also given in graph6.{legend * self._style.figures}\\par\n"
        )

    def _case(self, case: CaseRow) -> str:
        writer, plan = (
            self._writer,
            self._tree.plan(self._tree.step_at(case.id)) if case.status == Status.SPLIT else None,
        )
        label = "" if case.label is None else f"{writer.text(case.label)}, "
        form = verbatim(queries.stored_graph(self._tree.db, case)[0])
        sentences = [rf"\textbf{{Case {writer.name(case)}}} ({label}{form}).", *writer.assumptions(case)]
        if isinstance(plan, RulePlan):
            sentences += [f"Apply {rule_purpose(plan)}.", self._spanning(case, plan), self._fates(case)]
        elif case.status == Status.SPLIT:
            sentences += [writer.step_opening(case), self._fates(case)]
        else:
            sentences += writer.outcome(case, False)
        return case_opening(case, writer.name(case), 0) + "\n".join(filter(None, sentences)) + "\\par\n"

    def _spanning(self, case: CaseRow, plan: RulePlan) -> str:
        if case.id in self._exceptions:
            return f"As $G$ is not Exception~{self._exceptions[case.id]}, a placement holds."
        return "As $G$ has more vertices than this graph, a placement holds." * isinstance(plan, GrowPlan)

    def _fates(self, case: CaseRow) -> str:
        below = (cases.c.parent_id == case.id) & cases.c.recipe.is_not(None)
        statuses, children = counts.statuses(self._tree.db, below), self._children.get(case.id, [])
        found = Counter(
            (covered, self._numbers[model.id]) for model, covered in (self._beneath(c) for c in children if c.recipe)
        )
        parts = [f"{_some(statuses[Status.CONTAINS], 'contain')} a subdivision of {self._goal()}"] * bool(
            statuses[Status.CONTAINS]
        )
        parts += [f"{_some(statuses[Status.EXCLUDED], 'be')} excluded"] * bool(statuses[Status.EXCLUDED])
        for covered, verb, what in ((False, "be", "isomorphic to"), (True, "contain", "a subdivision of")):
            if each := sorted((number, times) for (kind, number), times in found.items() if kind == covered):
                models = listed((f"{number}" + f"~({times:,})" * (len(each) > 1) for number, times in each), "or")
                parts.append(f"{_some(sum(times for _, times in each), verb)} {what} Case~{models}")
        text = f"Of the {counted(statuses.total(), 'placement')}, {'; '.join(parts)}." if parts else ""
        if len(parts) == 1 and statuses.total() > 1:
            text = f"All {parts[0].replace('~', ' placements ', 1)}."
        others = [str(self._numbers[self._beneath(child)[0].id]) for child in children if not child.recipe]
        return text + f" What {'else ' * bool(text)}can happen is Case~{listed(others or [''], 'or')}." * bool(others)

    def _conclusion(self) -> str:
        stated, progress = self._tree.hypotheses(self._proof.id), counts.progress(self._tree.db, self._proof)
        why = "by hypothesis" if stated and stated.contains else "by the Start lemma"
        root = f"Case~{len(self._numbers)}" if self._numbers else "the root, which contains the pattern,"
        end = "proves the theorem" if progress.proved else "would prove the claim, given what is listed at the start"
        return f"\n\\par\\medskip\\leftskip=0pt But {root} holds, {why}. This contradiction {end}.\\par\n"

    def _checking(self) -> str:
        digest, name = sha256(), self._proof.name
        for line in certificate_lines(self._tree, [self._proof]):
            digest.update(line.encode())
        commands = (
            f"tracker export certificate {name} -o proof.jsonl --checker checker.py",
            "python3 checker.py proof.jsonl",
        )
        shown = "".join(
            rf"\par\nopagebreak\hskip1.2em{{\small\ttfamily {escape(line).replace('--', '-{}-')}}}" + "\n"
            for line in commands
        )
        return (
            "The certificate lists every placement with its evidence. The checker uses only Python's standard "
            "library: it enumerates each step again from the lemmas, checks the evidence, "
            "and prints the statement that follows. "
            "The first command writes both, and the second runs the check.\\par\\nopagebreak\\smallskip\n"
            f"{shown}\\par\\nopagebreak\\smallskip The SHA-256 of the certificate, uncompressed, is\n"
            f"\\par\\nopagebreak\\hskip1.2em{{\\small\\ttfamily {digest.hexdigest()}}}\\par\n"
        )


def _some(number: int, verb: str) -> str:
    forms = ("is", "are") if verb == "be" else (f"{verb}s", verb)
    return f"{number:,}~{forms[number != 1]}"
