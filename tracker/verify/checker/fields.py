"""The form of each record: a closed list of the fields and statuses that its kind and its step allow.

A field that is not listed is a fault, so nothing can be added to a record to change how it is checked.
"""

from functools import cache
from typing import Any

from .faults import Fault, need, quoted

Record = dict[str, Any]
Form = dict[str, Any]
"""The type of each field, or a tuple of types. A name that ends in ? may be missing."""

NULL = type(None)
RULES = ("degree", "link", "join", "grow", "rooms")
RULES_WITH_CHILD_0 = ("grow", "rooms")
MOVE_FIELDS: dict[str, Form] = {
    "wheel": {"k": int},
    "fan": {"at": str, "min_connectivity?": int},
    "paths": {"a": list, "b": list},
    "variants": {"paths": list},
    "split": {"statements": list},
    "import": {"graphs": int, "sha256": str},
    "degree": {},
    "link": {"separator?": list, "a": list},
    "join": {"separator": list, "order?": list},
    "grow": {"twins?": list, "rails?": list},
    "rooms": {"rooms": list, "links": list, "open": list, "repeats": list},
}
WORKABLE = ("open", "contains", "split", "resolved")
CASE_FIELDS: Form = {"record": str, "path": str, "status": str, "label?": str}
GRAPH_FIELDS: Form = {"graph6": str, "names": list, "verdict": str, "decision?": dict}
GROWTH_FIELDS: Form = GRAPH_FIELDS | {"inside": list, "paths": list}
KINDS: dict[str, tuple[Form, tuple[str, ...]]] = {
    "root of an import": ({}, ("split",)),
    "root": (GRAPH_FIELDS | {"input": str}, WORKABLE),
    "imported case": (GRAPH_FIELDS | {"input": str}, (*WORKABLE, "duplicate")),
    "remainder or manual case": (GRAPH_FIELDS, (*WORKABLE, "covered")),
    "placement of a move": (GROWTH_FIELDS, (*WORKABLE, "covered", "duplicate", "excluded")),
    "placement of a rule": (GROWTH_FIELDS, (*WORKABLE, "covered", "duplicate")),
    "placement that may delete": (GROWTH_FIELDS | {"without?": list}, (*WORKABLE, "covered", "duplicate")),
    "child 0 of a grow step": (GRAPH_FIELDS, ("spanning", "excluded")),
    "child 0 of a rooms step": (GRAPH_FIELDS, ("outline", "excluded")),
}
STATUS_FIELDS: dict[str, Form] = {
    "duplicate": {"duplicate_of": str, "evidence": dict},
    "excluded": {"evidence": dict},
    "outline": {"evidence": dict},
    "resolved": {"note": str, "same_as?": str},
    "covered": {"same_as": str, "evidence": dict},
}


class Layout:
    """A form, made ready to check many records."""

    def __init__(self, form: Form) -> None:
        self.required: list[tuple[str, tuple[type, ...]]] = []
        self.optional: list[tuple[str, tuple[type, ...]]] = []
        for key, wanted in form.items():
            types = wanted if type(wanted) is tuple else (wanted,)
            if key.endswith("?"):
                self.optional.append((key.removesuffix("?"), types))
            else:
                self.required.append((key, types))

    def check(self, record: Record) -> None:
        for key, types in self.required:
            try:
                value = record[key]
            except KeyError:
                raise Fault(f"it lacks the field {key!r}") from None
            if type(value) not in types:
                raise Fault(f"its field {key!r} has the wrong type")
        others = len(record) - len(self.required)
        if others == 0:
            return
        for key, types in self.optional:
            if key in record:
                others -= 1
                if type(record[key]) not in types:
                    raise Fault(f"its field {key!r} has the wrong type")
        if others > 0:
            listed = dict(self.required + self.optional)
            raise Fault(f"it may not have the field {quoted(min(record.keys() - listed))}")


def check_form(record: Record, form: Form) -> None:
    Layout(form).check(record)


def check_step_form(step: Record) -> None:
    need(step["move"] in MOVE_FIELDS, "unknown move")
    form = MOVE_FIELDS[step["move"]]
    if step["move"] == "paths" and "separator" in step:
        form = {"separator": list, "through_separator?": bool}
    check_form(step, {"record": str, "case": str, "move": str} | form)
    for path in step.get("paths", ()):
        check_form(path, {"name": str, "from": list, "to": list})
    need(all(type(statement) is str for statement in step.get("statements", ())), "a statement is not text")


@cache
def case_layout(kind: str, status: str) -> Layout:
    fields, statuses = KINDS[kind]
    need(status in statuses, f"a {kind} cannot have the status {quoted(status)}")
    return Layout(CASE_FIELDS | fields | STATUS_FIELDS.get(status, {}))
