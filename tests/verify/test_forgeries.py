"""Edited certificates: none may say more than is true."""

import copy
import json
import random
import re
from itertools import product
from pathlib import Path

import networkx as nx
import pytest

from tests.oracles import census
from tests.support import ROOT, graph_of
from tracker.moves.hypotheses import Hypotheses
from tracker.verify import checker


def first(records, **wanted):
    return next(record for record in records if wanted.items() <= record.items())


def fault(records):
    with pytest.raises(checker.Invalid) as caught:
        checker.check(records, 10)
    return str(caught.value)


def report_on(records):
    try:
        return checker.check(records, 0)
    except checker.Invalid:
        return None


def test_a_remainder_cannot_be_excluded_by_a_cut():
    assert fault(map(json.loads, (ROOT / "tests/data/forged-remainder.jsonl").read_text().splitlines())).startswith(
        "c/0: "
    )


def test_a_split_cannot_be_given_a_rule_on_cuts(genuine):
    records = genuine("hand")
    first(records, move="split").update(at="v0", min_connectivity=3)
    assert fault(records) == "c/0: it may not have the field 'at'"


def children_of(records, parent):
    return [record for record in records if record.get("path", "").rpartition(".")[0] == parent]


def closed_children(records, parent):
    """Those whose graphs were decided earlier, so that nothing else depends on them."""
    children = children_of(records, parent)
    return [child for child in children if child["status"] == "contains" and "decision" not in child]


@pytest.mark.parametrize("number", ["a sibling's", "past the last"])
def test_children_are_numbered_without_a_gap(genuine, number):
    records = genuine("w4")
    one, other, *_ = closed_children(records, "p/1")
    count = len(children_of(records, "p/1"))
    other["path"] = one["path"] if number == "a sibling's" else f"p/1.{count + 1}"
    assert fault(records) == f"{other['path']}: it is not a placement of its step, or repeats one"


def test_a_child_cannot_be_given_twice(genuine):
    records = genuine("w4")
    one, other, *_ = closed_children(records, "p/1")
    other.update(one, path=other["path"])
    assert fault(records) == f"{other['path']}: it is not a placement of its step, or repeats one"


def test_a_note_cannot_name_a_child_0_that_its_step_lacks(genuine):
    records = genuine("w4")
    case = closed_children(records, "p/1")[0]
    case.update(status="resolved", note="x", same_as="p/1.0")
    assert fault(records) == f"{case['path']}: it is the same as no case"


def test_a_graph_cannot_be_decided_twice(genuine):
    records = genuine("w4")
    case = closed_children(records, "p/1")[0]
    case["decision"] = {"verdict": "unknown", "witness": None}
    assert fault(records) == f"{case['path']}: its graph is decided twice"


def test_an_imports_root_cannot_be_given_a_graph(cli):
    Path("in.g6").write_text("D~{\n")
    cli("import in.g6 --proof p --pattern K4")
    records = [json.loads(line) for line in cli("export certificate").out.splitlines()]
    records[2]["input"] = "Bw"
    assert fault(records) == "p: it may not have the field 'input'"


@pytest.mark.long
def test_no_transplant_closes_a_case_unless_it_is_counted_as_the_authors_word(genuine):
    records = genuine("hand")
    honest = checker.check(records, 0)
    fields = {
        (key, json.dumps(value))
        for record in records
        for key, value in record.items()
        if key not in ("decision", "names", "inside", "path")
    }
    closings = {
        json.dumps(
            {key: r[key] for key in r.keys() & {"status", "evidence", "duplicate_of", "same_as", "note"}},
            sort_keys=True,
        )
        for r in records
    }
    edits = [{key: json.loads(value)} for key, value in sorted(fields)] + [
        json.loads(closing) | extra
        for closing, extra in product(sorted(closings), ({}, {"paths": []}, {"paths": [], "inside": []}))
    ]
    targets = [i for i, record in enumerate(records) if record.get("status") == "open" or record["record"] == "step"]
    chance = random.Random(0)
    for i, edit in chance.sample(list(product(targets, edits)), 1200):
        if report := report_on([*records[:i], records[i] | edit, *records[i + 1 :]]):
            assert (
                report.open and report.open + report.argued + report.cuts >= honest.open + honest.argued + honest.cuts
            )


@pytest.mark.parametrize(
    ("name", "change", "cause"),
    [
        ("w7", {"connectivity": 3}, "its cut is not banned"),
        ("w7", {"no_cut": []}, "its cut is not banned"),
        ("w7", {"no_cut": [{"vertices": 4, "parts": 5, "hub": True}]}, "its cut is not banned"),
        ("w7", {"degree": 6}, "all the degree that is assumed"),
        ("w4", {"connectivity": 2}, "only a 3-connected graph"),
        ("w5", {"no_cut": [{"vertices": 3, "edges": 0, "sides": 3}]}, "its cut is not banned"),
        ("w5", {"centred": True}, ""),
        ("hall", {"contains": "C~"}, "its root is not"),
        ("hall", {"contains": None}, "its root is not"),
        ("prism", {"connectivity": 3}, "large enough to be all of G"),
    ],
)
def test_a_weaker_hypothesis(genuine, name, change, cause):
    records = genuine(name)
    records[1]["hypotheses"] |= change
    assert re.match(rf"p(/[0-9.]+)?: .*{cause}", fault(records))


def test_format_1_cannot_carry_a_statement(genuine):
    records = genuine("w4")
    records[0]["format"] = 1
    assert "may not have the field 'hypotheses'" in fault(records)


@pytest.mark.parametrize(("name", "move"), [("w4", "degree"), ("w4", "link"), ("w7", "join"), ("hall", "grow")])
def test_a_lost_child(genuine, name, move):
    records = genuine(name)
    step = first(records, move=move)
    records.remove(
        next(r for r in records[records.index(step) :] if r.get("status") == "contains" and "decision" not in r)
    )
    records[-2]["cases"] -= 1
    assert fault(records) == f"{step['case']}: 1 of its placements are missing"


def test_a_cut_that_is_not_one(genuine):
    records = genuine("w4")
    step = first(records, move="link")
    step["separator"] = step["separator"][:1]
    assert fault(records) == f"{step['case']}: its cut is not banned"


def without_step(records, path):
    start = records.index(first(records, case=path))
    end = next(i for i in range(start + 1, len(records)) if records[i]["record"] != "case")
    assert all(record["status"] == "contains" for record in records[start + 1 : end])
    records[-2]["cases"] -= end - start - 1
    return records[:start] + records[end:]


def test_a_cover_by_an_ancestor(genuine):
    records = genuine("hall")
    case = first(records, path="p/1")
    identity = {f"v{v}": f"v{v}" for v in range(5)}
    case.update(status="covered", same_as="p", evidence={"branch": identity, "paths": case["inside"]})
    assert fault(without_step(records, "p/1")).startswith("p/1: it rests on itself")


def test_a_circle_through_a_duplicate(genuine):
    records = genuine("hall")
    original, duplicate = first(records, path="p/1"), first(records, duplicate_of="p/1")
    back = {b: a for a, b in duplicate["evidence"]["isomorphism"].items()}
    original.update(status="duplicate", duplicate_of=duplicate["path"], evidence={"isomorphism": back})
    assert re.match(r"p/\d+: it rests on itself", fault(without_step(records, "p/1")))


@pytest.mark.parametrize(("status", "key"), [("duplicate", "isomorphism"), ("covered", "branch")])
def test_a_hub_that_moves(genuine, status, key):
    records = genuine("w4")
    case = first(records, status=status)
    image = case["evidence"][key]
    image["v0"], image["v1"] = image["v1"], image["v0"]
    assert re.fullmatch(rf"{case['path']}: its \w+ moves the hub", fault(records))


def test_a_witness_that_is_not_centred(cli):
    cli("prove p --pattern W5 --connectivity 3 --centred --max-vertices 7", code=1)
    records = [json.loads(line) for line in cli("export certificate").out.splitlines()]
    for case in (record for record in records if record.get("decision", {}).get("verdict") == "free"):
        Path("in.g6").write_text(case["graph6"])
        if witness := cli.json("check in.g6 --pattern W5")[0]["witness"]:
            case.update(decision={"verdict": "contains", "witness": witness}, verdict="contains")
            break
    assert fault(records) == f"{case['path']}: the witness is not centred on the hub"


@pytest.mark.parametrize("twins", [[["v0", "v2"]], [["v2"]], [["v2", "v2"]], [["v0", "v1"]]])
def test_a_false_twin_class(genuine, twins):
    records = genuine("family")
    step = first(records, move="grow")
    assert step["twins"] == [["v2", "v3", "v4"]]
    step["twins"] = twins
    assert re.match(rf"{step['case']}: its twins", fault(records))


def test_spanning_is_only_for_child_0_of_a_grow_step(genuine):
    for name in ("prism", "hand"):
        for i, record in enumerate(records := genuine(name)):
            if record.get("status") not in (None, "spanning") and record.get("evidence") != {"vertices": 4}:
                forged = {
                    key: value
                    for key, value in record.items()
                    if key not in ("evidence", "duplicate_of", "same_as", "note")
                }
                assert fault([*records[:i], forged | {"status": "spanning"}, *records[i + 1 :]]).startswith(
                    record["path"] + ": "
                )


def test_an_exception_cannot_be_hidden(genuine):
    records = genuine("hall")
    first(records, status="spanning").update(status="excluded", evidence={"vertices": 5})
    assert fault(records) == "p/0: it is large enough to be all of G"


def is_listed(graph, lines):
    """Whether it is a printed exception, with further twins and more edges."""
    for code, rest in re.findall(r"^    (?:exception|family) (\S+) (.*)", "\n".join(lines), re.MULTILINE):
        base = graph_of(code)
        classes = [int(members.split(",")[0]) for members in re.findall(r"twins \{(.*?)\}", rest)]
        for chosen in product(classes, repeat=max(0, len(graph) - len(base))):
            grown = base.copy()
            grown.add_edges_from((new, w) for new, twin in enumerate(chosen, len(base)) for w in base[twin])
            if len(grown) == len(graph) and nx.isomorphism.GraphMatcher(graph, grown).subgraph_is_monomorphic():
                return True
    return False


def mutate(records, chance):
    pool = [(key, value) for record in records for key, value in record.items()]
    stated, i = records[1]["hypotheses"], chance.randrange(1, len(records) - 1)
    match chance.randrange(7):
        case 0:
            stated[key] = (stated[key := chance.choice(["connectivity", "degree"])] or 0) + chance.choice([-1, 1])
        case 1:
            bans = stated["no_cut"]
            bans[: chance.randint(0, 1)] = [
                {"vertices": chance.randint(0, 3), "edges": chance.randint(0, 3), "sides": chance.randint(1, 3)}
            ]
        case 2:
            stated[key] = chance.choice(
                [True, False] if (key := chance.choice(["centred", "contains"])) == "centred" else [None, "C~"]
            )
        case 3:
            records[1]["pattern"] = chance.choice(["C~", "D|s", "D~{", "EFz_", "E|fG"])
        case 4:
            del records[i]
            records[-2]["cases"] = records[-2].get("cases", 0) - 1
        case 5:
            records[i].update([copy.deepcopy(chance.choice(pool))])
        case 6:
            records[i].pop(chance.choice(sorted(records[i])))


@pytest.mark.long
@pytest.mark.parametrize("name", ["w4", "hall", "prism", "family"])
def test_whatever_passes_after_random_edits_agrees_with_a_census(genuine, name):
    chance, theorems = random.Random(name), {}
    for edits in [0, *[1, 1, 2] * 100]:
        records = genuine(name)
        for _ in range(edits):
            if "hypotheses" in records[1]:
                mutate(records, chance)
        if (report := report_on(records)) and "theorem proved" in report.verdict():
            theorems[json.dumps(records[1]), tuple(line for line in report.lines if line.startswith("    "))] = records[
                1
            ]
    assert len(theorems) > 1
    for (_, lines), heading in theorems.items():
        stated = Hypotheses.from_json(
            json.dumps(heading["hypotheses"] | {"degree": heading["hypotheses"]["degree"] or 0})
        )
        assert all(is_listed(graph, lines) for graph, _ in census(graph_of(heading["pattern"]), stated, 6))
