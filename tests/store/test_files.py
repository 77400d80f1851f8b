"""Logs and drafts that a kill leaves, and readers who may not write."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tracker.store import drafts, files


@pytest.fixture
def killed(w7):
    """As after kill -9: the latest work is in the log alone."""
    with closing(sqlite3.connect("tracker.db", isolation_level=None)) as connection:
        connection.execute("update cases set label = 'latest' where path = 'w7/1'")
        for suffix in ("", "-wal", "-shm"):
            shutil.copy(f"tracker.db{suffix}", f"copy{suffix}")
    for suffix in ("", "-wal", "-shm"):
        Path(f"copy{suffix}").rename(f"tracker.db{suffix}")
    return w7


@pytest.mark.parametrize("emptied", [False, True])
def test_a_new_database_never_meets_an_old_log(killed, emptied):
    Path("tracker.db").rename("moved.db")
    if emptied:
        Path("tracker.db").touch()
    assert "kept as tracker.db-wal.orphan" in killed("generate -k 5").err
    assert killed.column("select distinct proof from all_cases") == ["w5"]
    killed("verify")
    Path("tracker.db-wal.orphan").rename("moved.db-wal")
    assert killed.column("select path from all_cases where label = 'latest'", db="moved.db") == ["w7/1"]


def test_only_abandoned_drafts_are_cleared_up(w7):
    for folder, file in ((".tracker-abcd1234", "new-wal"), (".tracker-mystuff_", "thesis")):
        Path(folder).mkdir()
        Path(folder, file).touch()
    with drafts.draft_in(Path()) as live:
        w7("status")
        assert {path.name for path in Path().glob(".tracker-*")} == {".tracker-mystuff_", live.parent.name}


@pytest.fixture
def reader(w7, monkeypatch):
    monkeypatch.setattr(files, "is_writable", lambda path: False)
    return w7


def test_a_reader_writes_nothing_beside_the_database(reader):
    assert reader.open_paths() == ["w7/1", "w7/2", "w7/3"]
    reader.refuses("label w7/1 x", saying="readonly")
    assert [path.name for path in Path().iterdir()] == ["tracker.db"]


def test_a_reader_sees_what_is_committed_while_the_owner_writes(reader):
    with closing(sqlite3.connect("tracker.db", isolation_level=None)) as owner:
        owner.executescript("update cases set label = 'kept' where path = 'w7/1'; begin; delete from cases")
        assert "VALID: not closed" in reader("verify").out and "kept" in reader("open-cases").out


@pytest.mark.parametrize("writes", [1, 99])
def test_a_copy_made_during_a_write_is_never_used(reader, monkeypatch, writes):
    copy, done = shutil.copyfile, []

    def torn(source, target):
        copy(source, target)
        if len(done) < writes:
            Path(target).write_bytes(b"torn")
            reader.rows("insert into meta values (?, ?)", f"write {len(done)}", "x" * 20_000)
            done.append(target)

    monkeypatch.setattr(shutil, "copyfile", torn)
    if writes == 1:
        assert "VALID" in reader("verify").out
    else:
        reader.refuses("verify", saying="no consistent snapshot")
