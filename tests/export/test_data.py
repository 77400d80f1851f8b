import csv
import io
import json
import os
from pathlib import Path

import pytest

from tracker.errors import BadInput
from tracker.export.files import write_file


def test_the_three_data_formats_agree(w7_paths):
    cases = json.loads(w7_paths("export json w7/1").out)
    assert [case["path"] for case in cases] == ["w7/1", *(f"w7/1.{n}" for n in (*range(1, 97), 0))]
    assert [row["graph6"] for row in csv.DictReader(io.StringIO(w7_paths("export csv w7/1").out))] == [
        c["graph6"] for c in cases
    ]
    assert w7_paths("export graph6 w7/1").out.split() == [case["graph6"] for case in cases]
    assert w7_paths.json("sql 'select 1 where 0'") == []


@pytest.mark.parametrize("text", ["=1+1", "+x", "-x", "@SUM(A1)", "'quoted"])
def test_a_spreadsheet_runs_nothing_and_the_text_is_recoverable(cli, text):
    cli("start one --pattern K4 --graph @")
    cli("resolve one --note", text)
    [row] = csv.DictReader(io.StringIO(cli("export csv").out))
    assert (row["note"], row["graph6"], row["vertices"]) == ("'" + text, "'@", "1")


def test_an_export_never_overwrites_a_database(w7):
    w7("generate -k 5 --db other.db")
    os.link("tracker.db", "hard")
    os.symlink("tracker.db", "soft")
    for target in ("tracker.db", "./tracker.db-wal", "hard", "soft", "other.db"):
        w7.refuses("export latex -o", target, saying="database")
    w7.refuses("export certificate --checker tracker.db", saying="database")
    w7.refuses("show w7 --draw hard", saying="database")
    w7.refuses("export csv -o missing/folder.csv", saying="cannot write")
    w7("verify")


def test_a_failed_export_leaves_the_old_file(tmp_path):
    def failing():
        yield "half"
        raise BadInput("stopped")

    (target := tmp_path / "out").write_text("old")
    with pytest.raises(BadInput):
        write_file(target, failing(), Path("tracker.db"))
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "old"}
