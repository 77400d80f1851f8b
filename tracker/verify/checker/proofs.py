"""The claim of a whole proof: it has the right root, every case is accounted for, and none rests on itself."""

import re
from collections import Counter
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from time import monotonic

from .cases import Case, given
from .children import Batch, Frame, Goal, Kept, Verdicts, check_batch
from .entries import Entry, read_entry
from .evidence import check_cover, check_isomorphism
from .faults import Invalid, address, checking, need, quoted
from .fields import NULL, Form, Record, check_form
from .graphs import encode
from .hypotheses import read_hypotheses
from .inclusions import listed_outlines
from .outlines import Outline
from .report import Report
from .states import first_state
from .steps import NO_GRAPH, Roll, frame_of
from .targets import read_target
from .trees import check_tree
from .words import spanning_line, statement_lines

K4 = "C~"


class Proof:
    """Fed the root, then each step's frame and its batches, and any lists, in the certificate's order."""

    def __init__(self, record: Record, version: int, timeout: float) -> None:
        form: Form = {"record": str, "name": str, "pattern": str, "hub": (str, NULL)}
        if version >= 2:
            form |= {"hypotheses?": dict}
        if version >= 3:
            form |= {"pattern": (str, dict), "minor?": bool}
        check_form(record, form)
        need(re.fullmatch(r"\w[\w.,+-]{0,63}", record["name"]), "a proof has an illegal name")
        self.name = record["name"]
        self.hub = record["hub"]
        with checking(self.name):
            target = read_target(record)
            stated = None
            if "hypotheses" in record:
                stated = read_hypotheses(record["hypotheses"], target.spokes)
                its_hub = "v0" if stated.degree > 0 or stated.centred else None
                need(self.hub == its_hub, "its hub is wrong")
        self.version = version
        self.goal = Goal(target, stated, timeout)
        self.has_root = False
        self.start: str | None = None
        self.kept: dict[str, Kept] = {}
        self.children: dict[str, range] = {}  # by the prefix of their paths
        self.rests_on: dict[str, list[str]] = {}
        self.counts: Counter[str] = Counter()
        self.rules: set[int] = set()
        self.spanning: dict[str, tuple[Kept, Record]] = {}  # each with its step
        self.entries: list[Entry] | None = None  # if the certificate has a list of exceptions
        self.outlines: dict[Outline, str] = {}  # each with a case that has it
        self.listed: list[Outline] | None = None  # if the certificate has a list
        self.roll: Roll | None = None
        self.size = 1

    def add_root(self, record: Record, verdicts: Verdicts) -> None:
        frame = Frame(self.goal, {"move": "start", "case": self.name}, "", NO_GRAPH, [])
        batch = check_batch(frame, [record], verdicts)
        self.has_root = True
        self.kept = batch.kept
        self.counts.update(batch.counts)
        if "input" in record:
            root = given(record["input"])
            self.start = encode(root.size, root.pairs)
        stated = self.goal.stated
        if stated is None:
            return
        with checking(self.name):
            if stated.contains is None:
                need(record.get("input") == K4, "its root is not the one that the hypotheses give")
            else:
                need(self.start == stated.contains, "its root is not the one that the hypotheses give")

    def frame(self, step: Record) -> Frame:
        path = str(step.get("case", self.name))
        with checking(path):
            need(path in self.kept and self.kept[path].status == "split", "it has a step that it should not have")
            if step["move"] == "rooms" or "rails" in step:
                need(self.version >= 3, "its step needs format 3")
            return frame_of(self.goal, self.kept[path].case, step, is_root=path == self.name, hub=self.hub)

    def add_step(self, frame: Frame) -> None:
        self.end_step()
        path = frame.step["case"]
        with checking(path):
            need(path not in self.rests_on, "it has two steps")
            need(self.listed is None, "its step comes after the list of outlines")
            need(self.entries is None, "its step comes after the list of exceptions")
            self.roll = Roll(frame)
            self.rests_on[path] = []

    def add_batch(self, batch: Batch) -> None:
        assert self.roll is not None
        self.roll.tick(batch)
        step = self.roll.frame.step
        self.size += len(batch.numbers)
        self.counts.update(batch.counts)
        self.outlines |= batch.outlines
        if batch.counts["cut"]:
            self.rules.add(step["min_connectivity"])
        for path, kept in batch.kept.items():
            if kept.status == "spanning":
                self.spanning[path] = kept, step
            else:
                self.kept[path] = kept
                self.rests_on[step["case"]].append(path)

    def add_list(self, record: Record) -> None:
        self.end_step()
        with checking(self.name):
            need(self.version >= 4, "a list of outlines needs format 4")
            need(self.listed is None, "it has two lists of outlines")
            need(self.entries is None, "its list of outlines comes after that of exceptions")
            need(self.outlines and not self.counts["open"], "only a closed proof with outlines may have a list of them")
            self.listed = listed_outlines(record, self.outlines)

    def add_exceptions(self, record: Record) -> None:
        self.end_step()
        stated = self.goal.stated
        with checking(self.name):
            check_form(record, {"record": str, "listed": list, "trees": list})
            need(self.version >= 4, "a list of exceptions needs format 4")
            need(self.entries is None, "it has two lists of exceptions")
            need(self.spanning and not self.counts["open"], "only a closed proof with spanning cases lists exceptions")
            assert stated is not None
            self.entries = [read_entry(each, stated.centred) for each in record["listed"]]
            for tree in record["trees"]:
                check_form(tree, {"case": str, "names": list, "nodes": list})
            paths = [tree["case"] for tree in record["trees"]]
            need(sorted(paths) == sorted(self.spanning), "it does not have one tree for each spanning case")
        for tree in record["trees"]:
            kept, step = self.spanning[tree["case"]]
            rooted = self.rooted(kept.case)
            with checking(tree["case"]):
                first = first_state(kept.case, step, tree["names"])
                need(not rooted or tree["names"][0] == kept.case.names[0], "its tree does not name the hub first")
                check_tree(first, tree["nodes"], self.goal.target, stated, rooted, self.entries)

    def end_step(self) -> None:
        if self.roll is not None:
            with checking(self.roll.frame.step["case"]):
                self.children[self.roll.frame.prefix] = self.roll.close()
            self.roll = None

    def rooted(self, case: Case) -> bool:
        return self.goal.stated is not None and self.goal.stated.rooted(case)

    def exists(self, path: str) -> bool:
        if path == self.name:
            return True
        parts = re.fullmatch(r"(.*[./])(0|[1-9][0-9]*)", path)
        if parts is None:
            return False
        prefix, number = parts.groups()
        return int(number) in self.children.get(prefix, ())

    def link(self, path: str, kept: Kept) -> None:
        """Check what a case says of another, and note that it rests on that one."""
        other = kept.record.get("duplicate_of", kept.record.get("same_as"))
        if kept.status == "split":
            need(path in self.rests_on, "it is split, but has no step")
        if other is None:
            return
        self.rests_on[path] = [other]
        if kept.status == "resolved":
            need(self.exists(other), "it is the same as no case")
            return
        need(other in self.kept, "it rests on a case that is not a free case of this proof")
        model = self.kept[other].case
        evidence = kept.record["evidence"]
        rooted = self.rooted(model)
        if rooted:
            need(self.rooted(kept.case), "it is not rooted, and rests on a case that is")
        if kept.status == "covered":
            check_cover(kept.case, model, evidence, rooted)
        else:
            hub_stays = rooted or self.goal.stated is None
            check_isomorphism(kept.case, model, evidence, self.hub if hub_stays else None)

    def finish(self, cases: int, report: Report) -> None:
        self.end_step()
        for path, kept in self.kept.items():
            with checking(path):
                self.link(path, kept)
        self.check_no_circle()
        with checking(self.name):
            need(self.has_root and self.size == cases, f"it should have {cases} cases, and has {self.size}")
        listed = sorted(self.outlines, key=Outline.order) if self.listed is None else self.listed
        self.check_outlines_free(listed)
        self.check_entries_free()
        self.summarise(listed, report)

    def check_no_circle(self) -> None:
        try:
            TopologicalSorter(self.rests_on).prepare()
        except CycleError as error:
            circle = error.args[1][::-1]
            culprit = next(path for path in circle if self.kept[path].status != "split")
            raise Invalid(f"{address(culprit)}: it rests on itself: {' -> '.join(map(address, circle))}") from None

    def check_outlines_free(self, listed: list[Outline]) -> None:
        for outline in listed:
            try:
                with checking(self.outlines[outline]):
                    is_free = outline.is_free(self.goal.target.spokes, monotonic() + self.goal.timeout)
                    need(is_free, "its outline is not free")
            except TimeoutError:
                self.counts["outline unfinished"] += 1

    def check_entries_free(self) -> None:
        if self.entries is None:
            return
        for number, entry in enumerate(self.entries, 1):
            if not entry.free:
                continue
            try:
                with checking(self.name):
                    is_free = entry.is_free(self.goal.target, monotonic() + self.goal.timeout)
                    need(is_free, f"its exception {number} is not free")
                self.counts["exception free"] += 1
            except TimeoutError:
                self.counts["exception unfinished"] += 1

    def summarise(self, listed: list[Outline], report: Report) -> None:
        counts = self.counts
        stated = self.goal.stated
        report.open += counts["open"]
        report.argued += counts["resolved"]
        report.cuts += counts["cut"]
        if stated is None:
            report.openings += 1
        report.unfinished += counts["graph unfinished"] + counts["outline unfinished"] + counts["exception unfinished"]

        report.lines.append(self.heading())
        if stated is not None:
            spanning = []
            entries = self.entries
            if entries is None:
                entries = []
                for path, (kept, step) in self.spanning.items():
                    spanning.append(spanning_line(path, kept, step, self.rooted(kept.case)))
            report.lines += statement_lines(stated, self.goal.target, spanning, entries, listed, counts)
        report.lines += self.lines_on_checks(listed)
        report.lines += self.lines_on_what_is_left()

    def heading(self) -> str:
        target = self.goal.target
        relation = "minors isomorphic to" if target.minor else "subdivisions of"
        patterns = "the patterns below" if self.goal.stated is not None and target.is_long else target.title
        line = f"{address(self.name)}: {self.size} cases, for {relation} {patterns}"
        if self.start is not None:
            line += f", starting from {self.start}"
        return line

    def lines_on_checks(self, listed: list[Outline]) -> Iterator[str]:
        counts = self.counts
        assumed = counts["excluded"] - counts["cut"] - counts["too small"]
        checked = f"{counts['graph contains']} witnesses, {counts['split']} steps, {counts['duplicate']} duplicates"
        excluded = f"{assumed} by an assumption, {counts['cut']} by the author's rule on cuts"
        if self.goal.stated is not None:
            checked += f", {counts['covered']} covers"
            excluded += f", {counts['too small']} as too small"
        yield f"  checked: {checked}"
        yield f"  excluded: {excluded}"
        yield f"  free graphs: {counts['graph free']} searched again, {counts['graph unfinished']} not finished in time"
        if listed:
            late = counts["outline unfinished"]
            dropped = len(self.outlines) - len(listed)
            line = f"  outlines: {len(listed) - late} confirmed free, {late} not finished in time"
            if dropped:
                line += f"; {dropped} more confirmed to fit these"
            yield line
        if self.entries is not None:
            yield (
                f"  exceptions: {len(self.entries)} confirmed to account for {len(self.spanning)} spanning cases; "
                f"{counts['exception free']} confirmed free, {counts['exception unfinished']} not finished in time"
            )

    def lines_on_what_is_left(self) -> Iterator[str]:
        yield f"  undecided graphs: {self.counts['graph unknown']}"
        for path, kept in self.kept.items():
            if kept.status == "open":
                yield f"  open: {address(path)}"
        if self.goal.stated is None:
            yield "  on the author's word: the opening, that G contains a subdivision of one of the first cases"
        for connectivity in sorted(self.rules):
            yield f"  on the author's word: free placements that are not {connectivity}-connected are set aside"
        for path, kept in self.kept.items():
            if kept.status == "resolved":
                which = address(path)
                if "same_as" in kept.record:
                    which += f" (same as {address(kept.record['same_as'])})"
                yield f"  on the author's word: {which}: {quoted(kept.record['note'])}"
