"""The claim of a step: its children are its placements, each once, numbered without a gap."""

import hashlib

from .cases import Case
from .children import Batch, Frame, Goal
from .faults import Fault, blame, need
from .fields import RULES, RULES_WITH_CHILD_0, Record, check_step_form
from .graphs import wheel_edges
from .moves import move_placements, remainder_clauses
from .rules import RULE_CHILDREN

NO_GRAPH = Case({}, [])


def frame_of(goal: Goal, case: Case, step: Record, is_root: bool, hub: str | None) -> Frame:
    check_step_form(step)
    move = step["move"]
    prefix = step["case"] + ("/" if is_root else ".")
    if move == "import":
        need(case is NO_GRAPH, "only an import has no graph")
    else:
        need(case is not NO_GRAPH, "only an import has no graph")
    if move in RULES:
        if goal.stated is None:
            raise Fault("a rule needs hypotheses")
        base, _ = RULE_CHILDREN[move](case, step, goal.stated)
        return Frame(goal, step | {"parent": case}, prefix, base, [])
    if move == "wheel":
        k = goal.target.spokes
        opens = is_root and goal.stated is None and step["k"] == k and k > 3
        on_smaller_wheel = hub == "v0" and case.names[:1] == ["v0"] and case.edges() == wheel_edges(k - 1)
        need(opens and on_smaller_wheel, "the wheel move must open a proof about W_k on W_(k-1)")
        step = step | {"move": "fan", "at": "v0", "min_connectivity": 3, "opening": True}
    return Frame(goal, step, prefix, case, remainder_clauses(case, step))


def expected_placements(frame: Frame) -> set[object]:
    """Without child 0. Those of a split or an import are numbers."""
    step = frame.step
    move = step["move"]
    if move in RULES:
        assert frame.goal.stated is not None
        _, placements = RULE_CHILDREN[move](step["parent"], step, frame.goal.stated)
        return set(placements)
    if move in ("split", "import"):
        count = len(step["statements"]) if move == "split" else step["graphs"]
        need(count < 1 << 26, "it claims too many graphs")
        return set(range(1, count + 1))
    return set(move_placements(frame.base, move, frame.clauses))


def has_child_0(step: Record) -> bool:
    if step["move"] in RULES:
        return step["move"] in RULES_WITH_CHILD_0
    return step["move"] != "import" and "opening" not in step


class Roll:
    """Ticks off the children of one step."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.digest = hashlib.sha256()
        self.missing = expected_placements(frame)
        size = len(self.missing)
        # Where a fan has nowhere to go, its remainder is the whole case.
        need(size > 0 or frame.step["move"] == "fan", "its step is empty")
        if has_child_0(frame.step):
            self.missing.add(0)
            self.numbers = range(size + 1)
        else:
            self.numbers = range(1, size + 1)
        self.unused_numbers = set(self.numbers)

    def tick(self, batch: Batch) -> None:
        for number, placed in zip(batch.numbers, batch.placements, strict=True):
            try:
                self.missing.remove(placed)
                self.unused_numbers.remove(number)
            except KeyError:
                fault = Fault("it is not a placement of its step, or repeats one")
                raise blame(f"{self.frame.prefix}{number}", fault) from None
        for line in batch.inputs:
            self.digest.update(f"{line}\n".encode())

    def close(self) -> range:
        """The children's numbers."""
        step = self.frame.step
        need(0 not in self.missing, "its remainder is missing")
        need(not self.missing, f"{len(self.missing)} of its placements are missing")
        if step["move"] == "import":
            need(self.digest.hexdigest() == step["sha256"], "its graphs changed")
        return self.numbers
