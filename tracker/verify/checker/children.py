"""The claims of single cases: each is built from its parent, and its verdict and exclusion are checked.

A batch of one step's children needs nothing else of the proof, so batches can be checked side by side.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from time import monotonic

from .cases import Assumption, Case, Sites, given, placement
from .evidence import check_contradiction, check_cut
from .faults import FAULTS, Fault, blame, need
from .fields import NULL, RULES, RULES_WITH_CHILD_0, Layout, Record, case_layout
from .graphs import Matrix, adjacency, matrix_in
from .growth import Growth
from .hypotheses import Hypotheses
from .outlines import Outline, check_lack_of_degree, stated_outline
from .rooms import read_floor
from .targets import Target

Verdicts = dict[int | None, dict[str, str]]
"""By the position of the hub, which is None unless the statement is centred, and then by graph6."""


@dataclass(frozen=True)
class Goal:
    """What a proof looks for, and supposes. `timeout` is for each free graph."""

    target: Target
    stated: Hypotheses | None
    timeout: float

    @property
    def centred(self) -> bool:
        return self.stated is not None and self.stated.centred


@dataclass(frozen=True)
class Frame:
    """A step, with the graph that its children are built on. The root's has the move "start"."""

    goal: Goal
    step: Record
    prefix: str
    base: Case
    clauses: list[list[Sites]]


@dataclass(slots=True)
class Kept:
    """A case that waits for, or may be named by, a later record."""

    case: Case
    status: str
    record: Record


@dataclass
class Batch:
    numbers: list[int] = field(default_factory=list)
    placements: list[object] = field(default_factory=list)
    inputs: list[str] = field(default_factory=list)
    kept: dict[str, Kept] = field(default_factory=dict)
    outlines: dict[Outline, str] = field(default_factory=dict)
    counts: defaultdict[str, int] = field(default_factory=lambda: defaultdict(int))


LATER_FIELDS = ("duplicate_of", "same_as", "evidence", "note")
DECISIONS = {
    "contains": Layout({"verdict": str, "witness": dict}),
    "free": Layout({"verdict": str, "witness": NULL, "fits?": list}),
    "unknown": Layout({"verdict": str, "witness": NULL}),
}


def check_batch(frame: Frame, records: Iterable[Record], verdicts: Verdicts) -> Batch:
    """`verdicts` has the graphs that were decided before, and gains those that are decided here."""
    children = BatchCheck(frame, verdicts)
    for record in records:
        try:
            children.check(record)
        except FAULTS as error:
            raise blame(record.get("path", frame.step["case"]), error) from None
    return children.batch


def kind_of_placements(step: Record) -> str:
    if step["move"] == "import":
        return "imported case"
    if step["move"] == "rooms" or "rails" in step:
        return "placement that may delete"
    if step["move"] in RULES:
        return "placement of a rule"
    return "placement of a move"


class BatchCheck:
    """Checks records of one step's children, and notes in `batch` what the step and the proof need to know."""

    def __init__(self, frame: Frame, verdicts: Verdicts) -> None:
        self.frame = frame
        self.verdicts = verdicts
        self.move = frame.step["move"]
        self.centred = frame.goal.centred
        self.placement_kind = kind_of_placements(frame.step)
        self.growth = Growth(frame.base, by_rule=self.move in RULES)
        self.batch = Batch()

    def check(self, record: Record) -> None:
        """The kind of a case follows from its path and its step, never from the fields that it claims."""
        if self.move == "start":
            self.check_root(record)
            return
        number = self.number_of(record["path"])
        is_placement = number != 0 and self.move != "split"
        if is_placement:
            kind = self.placement_kind
        elif self.move in RULES_WITH_CHILD_0:
            kind = f"child 0 of a {self.move} step"
        else:
            kind = "remainder or manual case"
        case_layout(kind, record["status"]).check(record)

        if not is_placement:
            case = self.same_graph(number, record["path"])
        elif self.move == "import":
            case = self.imported(record["input"])
        else:
            case = self.placed(record)
        self.check_verdict(case, record)
        self.check_status(kind, case, record)

    def check_root(self, record: Record) -> None:
        need(record["path"] == self.frame.step["case"], "a proof must begin with its root")
        kind = "root" if "graph6" in record else "root of an import"
        case_layout(kind, record["status"]).check(record)
        if kind == "root":
            case = given(record["input"])
            self.check_verdict(case, record)
        else:
            case = self.frame.base
        self.check_status(kind, case, record)

    def number_of(self, path: str) -> int:
        prefix = self.frame.prefix
        number = int(path.removeprefix(prefix))
        if path != f"{prefix}{number}":
            raise Fault("it is not a child of the step that it follows")
        self.batch.numbers.append(number)
        return number

    def same_graph(self, number: int, path: str) -> Case:
        """Child 0, or a case of a split. Unless its step is a rule, it has one more assumption than its parent."""
        base = self.frame.base
        self.batch.placements.append(number)
        if self.move in RULES_WITH_CHILD_0:
            return base
        assumption = Assumption(self.move, path, base.sites(), self.frame.clauses)
        return Case(base.number, base.pairs, (*base.assumptions, assumption), base.chains)

    def imported(self, line: str) -> Case:
        position, _, text = line.partition(" ")
        need(int(position) > 0, "it has no position in the file")
        self.batch.inputs.append(line)
        self.batch.placements.append(int(position))
        return given(text)

    def placed(self, record: Record) -> Case:
        case, paths = self.growth.child(record)
        if self.move == "variants":
            # Its paths have names, so their order and direction matter.
            self.batch.placements.append(tuple(paths))
        elif "without" in record:
            self.batch.placements.append(placement(paths, map(self.frame.base.vertices, record["without"])))
        else:
            self.batch.placements.append(placement(paths))
        return case

    def check_verdict(self, case: Case, record: Record) -> None:
        graph6 = record["graph6"]
        graph = matrix_in(graph6)
        positions = case.positions_in(graph, record["names"])
        if positions is None:
            raise Fault("it is not the graph that was decided")
        hub = positions[0] if self.centred else None
        verdicts = self.verdicts.setdefault(hub, {})
        verdict = verdicts.get(graph6)
        if "decision" in record:
            if verdict is not None:
                raise Fault("its graph is decided twice")
            verdict = self.check_decision(graph, hub, record["decision"])
            verdicts[graph6] = verdict
        if record["verdict"] != verdict:
            raise Fault("its verdict is not that of its graph")

    def check_decision(self, graph: Matrix, hub: int | None, decision: Record) -> str:
        """Gives the verdict."""
        goal = self.frame.goal
        counts = self.batch.counts
        verdict = decision["verdict"]
        if verdict not in ("contains", "free", "unknown"):
            raise Fault("unknown kind of verdict")
        DECISIONS[verdict].check(decision)
        if verdict == "contains":
            witness = decision["witness"]
            goal.target.check_witness(witness, graph)
            if hub is not None and witness["branch"][0] != hub:
                raise Fault("the witness is not centred on the hub")
            counts["graph contains"] += 1
            return "contains"
        if verdict == "unknown":
            counts["graph unknown"] += 1
            return "unknown"
        host = adjacency(graph.size, graph.edges())
        try:
            found = goal.target.is_in(host, hub, decision.get("fits", []), monotonic() + goal.timeout)
        except (TimeoutError, RecursionError):
            counts["graph unfinished"] += 1
        else:
            need(not found, "its graph is said to be free, but contains the pattern")
            counts["graph free"] += 1
        return "free"

    def check_status(self, kind: str, case: Case, record: Record) -> None:
        status = record["status"]
        self.batch.counts[status] += 1
        if status == "contains":
            if record["verdict"] != "contains":
                raise Fault("it is closed without a witness")
        elif status == "excluded":
            self.check_exclusion(kind, case, record)
        elif status == "outline":
            outline = stated_outline(read_floor(case, self.frame.step), record["evidence"])
            self.batch.outlines[outline] = record["path"]
        else:
            if status == "resolved":
                need(record["note"].strip(), "it is resolved without a note")
            if status == "covered":
                need(self.frame.goal.stated, "only a proof with hypotheses has covers")
            later = ("names",) if status == "spanning" else LATER_FIELDS
            fields = {key: record[key] for key in later if key in record}
            self.batch.kept[record["path"]] = Kept(case, status, fields)

    def check_exclusion(self, kind: str, case: Case, record: Record) -> None:
        step = self.frame.step
        stated = self.frame.goal.stated
        evidence = record["evidence"]
        if kind == "child 0 of a grow step":
            too_small = stated is not None and "rails" not in step and case.size <= stated.connectivity
            need(too_small and evidence == {"vertices": case.size}, "it is large enough to be all of G")
            self.batch.counts["too small"] += 1
        elif kind == "child 0 of a rooms step":
            check_lack_of_degree(read_floor(case, step), evidence, stated.degree if stated else 0)
            self.batch.counts["too small"] += 1
        elif "cut" in evidence:
            need(record["verdict"] == "free", "only a free placement is set aside by a cut")
            check_cut(case, evidence, step.get("min_connectivity", 0))
            self.batch.counts["cut"] += 1
        else:
            check_contradiction(case, evidence)
