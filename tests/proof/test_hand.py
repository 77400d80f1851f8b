import io

import pytest


def test_a_proof_closes_only_when_every_remainder_is_argued(cli):
    cli("generate -k 5")
    cli("generate paths w5/1 --separator v0,v1,v3")
    cli("split w5/1.0 'v2 has degree 3' 'v2 has more'")
    assert cli.open_paths() == ["w5/1.0.1", "w5/1.0.2", "w5/1.0.0"]
    for path in cli.open_paths():
        cli("open-cases --check", code=1)
        assert not cli.json("status")[0]["closed"]
        cli("resolve", path, "--note", "By hand.")
    cli("open-cases --check")
    [progress] = cli.json("status")
    # The one duplicate rests on the notes, so it is not machine-checked.
    counts = ("closed", "machine_checked", "excluded", "user_argued", "openings", "cut_exclusions")
    assert [progress[name] for name in counts] == [True, 112, 8, 4, 1, 8]


def test_a_subtree_that_rests_on_an_open_case_elsewhere_is_not_closed(w7):
    w7("resolve w7/2 --note alike --same-as w7/1")
    assert "rests on w7/1" in w7("open-cases w7/2 --check", code=1).err
    w7("resolve w7/1 --note done")
    w7("open-cases w7/2 --check")


def test_same_as_refuses_circles(w7_paths):
    cli = w7_paths
    [duplicate, *_] = cli.column("select path from all_cases where duplicate_of = 'w7/2'")
    cli("resolve w7/3 --note n --same-as w7/1")
    for case, model in (("w7/2", "w7/2"), ("w7/2", "w7"), ("w7/2", duplicate), ("w7/1.1", "w7/1"), ("w7/1.0", "w7/3")):
        cli.refuses(f"resolve {case} --note n --same-as {model}", saying="circular")


def test_a_merge_that_would_complete_a_circle_reopens_the_argument(cli):
    cli("start c --pattern K5 --graph C6")
    cli("generate variants c --path 'v0 to v3' --path 'v0,v1 to v3,v4'")
    [(small,)], [(large,)] = (
        cli.rows("select path from open_cases where placement like ?", f"%P2: {p}") for p in ("v0 to v3", "v1 to v4")
    )
    cli(f"resolve {large} --note smaller --same-as {small}")
    assert f"Reopened {large}" in cli(f"generate variants {small} --path 'v1 to v4'").err
    assert large in cli.open_paths()
    cli("verify")


def test_reopening_reopens_what_rested_on_it(w7_paths):
    cli = w7_paths
    cli("resolve w7/1.1 --note first")
    cli("resolve w7/2 --note second --same-as w7/1")
    cli("resolve w7/3 --note third")
    cli("reopen w7/1.1")
    assert [cli.status(path) for path in ("w7/1.1", "w7/2", "w7/3")] == ["open", "open", "resolved"]
    assert [entry["detail"] for entry in cli.json("log") if entry["action"] == "reopen"] == ["second", "first"]


def test_undo_restores_what_was_there(w7):
    before = w7.everything()
    w7("generate paths w7/1 --separator v0,v1,v3")
    w7("generate fan w7/1.1 --at v0")
    w7("undo w7/1")
    assert w7.everything() == before
    w7("undo w7")
    assert w7.open_paths() == ["w7"]
    w7("generate -k 7")
    assert w7.everything() == before


@pytest.mark.parametrize(("typed", "code"), [("", 2), ("n\n", 1), ("y\n", 0)])
def test_undo_asks_before_it_drops_a_note(w7_paths, monkeypatch, typed, code):
    w7_paths("resolve w7/1.1 --note 'A day of work'")
    monkeypatch.setattr("sys.stdin", io.StringIO(typed))
    w7_paths("undo w7/1", code=code)
    assert w7_paths.status("w7/1") == ("split" if code else "open")
    assert "A day of work" in w7_paths("log w7/1.1").out


def test_undo_promotes_a_duplicate(cli):
    cli("generate -k 7 --no-merge")
    cli("generate paths w7/1 --separator v0,v1,v3")
    cli("generate paths w7/3 --separator v0,v1,v5")
    assert cli.column("select path from open_cases where parent_path = 'w7/3'") == ["w7/3.0"]
    cli("undo w7/1")
    assert cli.rows("select status, count(*) from exceptions where parent_path = 'w7/3' group by 1") == [
        ("duplicate", 6),
        ("open", 2),
    ]
    cli("verify")
    cli("export script -o again.toml")
    cli("run again.toml --db again.db")
    assert cli.everything("again.db") == cli.everything()


def test_a_proof_can_be_dropped(w7):
    w7("generate -k 5")
    w7("undo w7 --drop-proof")
    assert w7.column("select proof from progress") == ["w5"]
    w7("verify")


def test_labels_stand_for_paths_while_unique(w7):
    w7("label w7/1 (b)(i)")
    assert w7("show (b)(i)").out == w7("show w7/1").out
    w7("label w7/2 (b)(i)")
    w7.refuses("show (b)(i)", saying="not unique")
    w7("label w7/2 ''")
    w7("resolve (b)(i) --note done")
    assert w7.status("w7/1") == "resolved"


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("resolve w7/1 --note ' '", "empty"), ("resolve w7 --note n", "not open"), ("reopen w7/4", "only a resolved"),
        ("undo w7/1", "no step"), ("split w7/1 same same", "different"), ("label w7/1 '\x1b[2J'", "control character"),
    ],
)  # fmt: skip
def test_bad_requests(w7, command, cause):
    w7.refuses(command, saying=cause)
