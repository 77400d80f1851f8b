import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import create_engine

from tests.support import ROOT
from tracker import resources
from tracker.store import database, migrate, schema

COMMANDS = ["open-cases", "status", "tree", "show w7", "log", "sql 'select 1'", "export json", "verify", "suggest w7"]


def test_the_migrations_build_the_models(w7):
    assert ScriptDirectory.from_config(migrate.configuration()).get_current_head() == schema.REVISION
    with create_engine("sqlite:///tracker.db").connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), schema.metadata) == []
    # Alembic does not compare CHECK constraints, deferral or partial indexes, so the SQL is compared too.
    schema.metadata.create_all(create_engine("sqlite:///models.db"))
    query = "select sql from sqlite_master where type in ('table', 'index') and tbl_name != 'alembic_version'"
    built, modelled = (
        {" ".join(str(sql).split()) for sql in w7.column(query, db=db)} for db in ("tracker.db", "models.db")
    )
    assert built == modelled


def restore(cli, name):
    with closing(sqlite3.connect("tracker.db")) as connection:
        connection.executescript((ROOT / f"tests/data/format-{name}.sql").read_text())


@pytest.mark.parametrize("name", ["0001", "0002", "0003", "0004"])
def test_a_released_database_opens_whole(cli, name):
    """The dump and its script are fixed: they stand for what users have on their disks."""
    restore(cli, name)
    views = [f"select * from {view}" for view in ("all_cases", "open_cases", "exceptions")]
    views.append("select proof, pattern, cases, open, contains, duplicate, excluded, split, resolved from progress")
    kept = [*views, "select * from log", "select * from sqlite_sequence order by 1"]
    before = [cli.rows(query) for query in kept]
    cli("verify")
    assert [cli.rows(query) for query in kept] == before
    cli("run --db replayed.db", ROOT / f"tests/data/format-{name}.toml")
    assert cli.everything() == cli.everything("replayed.db")
    keys = "select path, recipe, class_key from cases order by path"
    assert cli.rows(keys) == cli.rows(keys, db="replayed.db")


def test_released_theorems_keep_their_lists(cli):
    restore(cli, "0004")
    cli("run --db replayed.db", ROOT / "tests/data/format-0004.toml")
    for view, size in (("theorems", 4), ("theorem_exceptions", 5), ("outlines", 2)):
        query = f"select * from {view} order by 1, 2"
        assert cli.rows(query) == cli.rows(query, db="replayed.db") and len(cli.rows(query)) == size
    for source in ((), (ROOT / "tests/data/format-0004.jsonl.gz",)):
        report = cli("verify", *source).out
        assert report.count("if and only if") == 4 and "theorem proved" in report.splitlines()[-1]


def test_an_upgrade_keeps_the_users_own_views_and_can_be_built_on(cli):
    restore(cli, "0001")
    cli.rows("create view mine as select path from open_cases")
    before = cli.rows("select * from mine")
    cli("run w4-theorem")
    assert cli.rows("select * from mine") == before and cli.rows("select proof, closed from theorems") == [
        ("w4-theorem", 1)
    ]
    cli("verify")


def test_an_upgrade_keeps_the_outlines_and_what_the_user_has_built_on_them(cli):
    restore(cli, "0003")
    own = [
        "create index mine_by_move on steps(move)",
        "create view mine as select number, move from outlines, steps",
        "create trigger mine_too instead of delete on outlines begin select 1; end",
    ]
    for statement in own:
        cli.rows(statement)
    kept = ["select * from steps", "select * from mine order by 1, 2", "select * from theorems"]
    kept += ["select sql from sqlite_master where name like 'mine%' order by 1"]
    outlines, before = cli.rows("select * from outlines"), [cli.rows(query) for query in kept]
    cli("status")
    assert outlines and [row[:-1] for row in cli.rows("select * from outlines")] == outlines
    assert {cli.status(path) for path in cli.column("select path from outlines")} == {"outline"}
    assert [cli.rows(query) for query in kept] == before


@pytest.mark.parametrize("name", ["0001", "0002", "0003", "0004"])
def test_an_upgraded_database_has_the_schema_of_a_new_one(cli, name):
    restore(cli, name)
    cli("status")
    cli("generate -k 4 --db new.db")
    query = "select sql from sqlite_master where sql not null"
    upgraded, new = ({" ".join(sql.split()) for sql in cli.column(query, db=db)} for db in ("tracker.db", "new.db"))
    assert upgraded == new


def test_an_upgrade_reopens_what_a_release_had_closed_in_a_circle(cli):
    restore(cli, "0003")
    rest_on = "update cases set same_as = (select id from cases where path = '{}') where path = '{}'"
    cli.rows(rest_on.format("rooms/8", "rooms/2"))  # its own duplicate
    cli.rows(rest_on.format("rooms", "rooms/4"))  # its parent
    cli.rows("update cases set status = 'resolved', note = 'as above', evidence = null where path = 'rooms/4'")
    proved = "select proved from theorems where proof = 'rooms'"
    assert cli.column("select closed from theorems where proof = 'rooms'") == [1]

    shown = cli("status rooms")
    assert "Theorem" not in shown.out and cli.column(proved) == [0]
    assert [shown.err.count(f"Reopened rooms/{number}:") for number in (2, 3, 4)] == [1, 0, 1]
    assert [cli.status(f"rooms/{number}") for number in (2, 3, 4)] == ["open", "covered", "open"]
    logged = cli.rows("select path, detail from log where action = 'reopen' and path like 'rooms%' order by path")
    assert logged == [("rooms/2", ""), ("rooms/4", "as above")]
    assert "VALID: not closed" in cli("verify rooms").out
    cli("prove rooms")
    assert cli.column(proved) == [1] and "theorem proved" in cli("verify rooms").out


def test_an_upgrade_leaves_the_users_own_table_of_outlines(cli):
    restore(cli, "0002")
    cli.rows("create table outlines as select 'mine' as whose")
    cli("verify")
    assert cli.rows("select * from outlines") == [("mine",)]


def test_a_step_of_a_later_version_can_be_stored_and_is_named(w7):
    w7.rows("update steps set move = 'later'")
    w7.refuses("show w7/1", saying="w7 has a step 'later', which this version of the tracker does not know")


def test_an_old_sqlite_is_named(w7, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 33, 0))
    w7.refuses("status", saying="needs 3.34")


def test_an_sqlite_without_json_is_named(w7, monkeypatch):
    connect = sqlite3.connect

    def without_json(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.set_authorizer(lambda _, table, name, *rest: sqlite3.SQLITE_DENY if name == "json_extract" else 0)
        return connection

    monkeypatch.setattr(sqlite3, "connect", without_json)
    w7.refuses("status", saying="without the JSON functions")
    w7.refuses("generate --db new.db", saying="without the JSON functions")
    assert not Path("new.db").exists()


@pytest.mark.parametrize("column", ["modified", "VACUUMED"])
def test_an_sql_error_is_not_judged_by_its_words(w7, column):
    w7.refuses("sql", f"select {column} from all_cases", saying=f"no such column: {column}")
    w7.refuses("sql", "delete from all_cases", saying="read-only")


@pytest.mark.parametrize(
    "statement",
    [
        "update verdicts set witness = null where verdict = 'contains'",
        "update verdicts set verdict = 'free', witness = null",
        "update cases set status = 'contains' where path = 'w7/1'",
        "update cases set status = 'contains', verdict = 'contains' where path = 'w7/1'",
        "update cases set status = 'resolved' where path = 'w7/1'",
        "update cases set status = 'excluded' where path = 'w7/1'",
        "update cases set status = 'duplicate', evidence = '{}', duplicate_of = id where path = 'w7/1'",
        "update cases set status = 'done' where path = 'w7/1'",
        "delete from cases where path = 'w7/1'",
        "insert into verdicts select graph_id, pattern_id, 0, 'unknown', null, 1 from verdicts",
        "update cases set status = 'covered', evidence = '{}' where path = 'w7/1'",
        "update cases set status = 'spanning' where path = 'w7/1'",
        "delete from steps",
        "delete from log",
        "update log set detail = ''",
    ],
)
def test_impossible_rows_are_impossible(w7, statement):
    with closing(sqlite3.connect("tracker.db", isolation_level=None)) as connection:
        connection.execute("pragma foreign_keys = on")
        with pytest.raises(sqlite3.IntegrityError):
            connection.execute(statement)


def test_the_views(w7_paths):
    columns = "proof path parent_path label kind status placement graph6 vertices edges"
    columns += " max_degree verdict witness duplicate_of note"
    for view in ("all_cases", "open_cases", "exceptions"):
        assert w7_paths.column("select name from pragma_table_info(?)", view)[:15] == columns.split()
    assert w7_paths.json("sql 'select * from progress'") == [
        {
            "proof": "w7",
            "pattern": "W7",
            "cases": 263,
            "open": 5,
            "contains": 226,
            "duplicate": 18,
            "excluded": 12,
            "split": 2,
            "resolved": 0,
            "covered": 0,
            "spanning": 0,
            "outline": 0,
        }
    ]


def test_the_labeller_is_recorded_and_another_is_refused(w7):
    assert w7.column("select value from meta where key = 'labeller_version'")[0] in w7("--version").out
    w7.rows("update meta set value = 'other' where key = 'fingerprint'")
    w7.refuses("generate -k 5", saying="canonical forms differ")
    w7("status")


@pytest.mark.parametrize(
    "statement",
    [
        "delete from cases", "drop view progress", "create temp table t(x)", "attach 'other.db' as other", "vacuum",
        "vacuum into 'other.db'", "pragma query_only = off", "pragma journal_mode = delete", "pragma user_version = 3",
        "with x as (select 1) update cases set label = 'x'", "select 1; delete from cases", "commit", "analyze",
        "update sqlite_master set sql = ''", "select load_extension('x')", "selec", "",
    ],
)  # fmt: skip
def test_sql_cannot_write(w7, statement):
    before = Path("tracker.db").read_bytes()
    w7.refuses("sql", statement, saying="tracker: ")
    assert Path("tracker.db").read_bytes() == before and [path.name for path in Path().iterdir()] == ["tracker.db"]


@pytest.mark.parametrize("command", [*COMMANDS, "generate paths w7/1 --a v2 --b v5", "label w7 x"])
def test_only_an_opening_creates_a_database(cli, command):
    cli.refuses(command, saying="no database")
    assert not list(Path().iterdir())


@pytest.mark.parametrize("command", ["generate", "status"])
def test_foreign_and_newer_files_are_refused_untouched(w7, command):
    Path("text.db").write_text("my thesis")
    w7.rows("create table theirs(x)", db="theirs.db")
    w7.rows("update alembic_version set version_num = '9999'")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    for name, cause in (("text.db", "not a tracker"), ("theirs.db", "not a tracker"), ("tracker.db", "newer version")):
        w7.refuses(command, "--db", name, saying=cause)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_an_empty_file_and_an_odd_name_will_do(cli):
    Path("a b?#%.db").touch()
    cli("generate -k 5 --db 'a b?#%.db'")
    assert cli.column("select path from open_cases", db="a b?#%.db") == ["w5/1"]


def add_migration(monkeypatch, body):
    shutil.copytree(resources.folder("migrations"), "migrations")
    source = f'from alembic import op\nrevision = "next"\ndown_revision = "{schema.REVISION}"\ndef upgrade():\n'
    Path("migrations/versions/next.py").write_text(source + "".join(f"    op.execute({line!r})\n" for line in body))
    monkeypatch.setattr(resources, "folder", lambda name: Path(name).resolve())
    monkeypatch.setattr(database, "REVISION", "next")


def test_a_migration_takes_a_backup_first(w7, monkeypatch):
    before = w7.everything()
    add_migration(monkeypatch, ["create table extra(x)"])
    assert f"tracker.db.{schema.REVISION}.bak" in w7("status").err
    assert w7.everything() == before and w7.rows("select * from extra") == []
    assert w7.rows(
        "select version_num, cases from alembic_version, progress", db=f"tracker.db.{schema.REVISION}.bak"
    ) == [(schema.REVISION, 166)]


@pytest.mark.parametrize("last", ["this is not sql", "delete from graphs"])
def test_a_failed_migration_rolls_back_whole(w7, monkeypatch, last):
    with closing(sqlite3.connect("tracker.db")) as connection:
        before = list(connection.iterdump())
        add_migration(monkeypatch, ["drop view progress", "update cases set label = 'x'", last])
        w7.refuses("status", saying="could not be upgraded")
        assert list(connection.iterdump()) == before


def test_a_writer_that_cannot_get_its_turn_says_so(w7, monkeypatch):
    monkeypatch.setattr(database, "WAIT_SECONDS", 0.1)
    with closing(sqlite3.connect("tracker.db")) as other:
        other.execute("update cases set label = 'uncommitted'")
        w7.refuses("generate -k 5", saying="another process is writing")
        assert "uncommitted" not in w7("open-cases").out


@pytest.mark.parametrize("count", [0, 1, 7, 49, 50, 58, 123])
def test_rows_of_any_number_and_width_are_inserted_in_order(tmp_path, count):
    rows = [(f"detail {i}", "action", "path", "time", *([1000 + i] if i >= 60 else [])) for i in range(count)]
    with database.open_database(tmp_path / "new.db", database.Access.CREATE) as db:
        with db.transaction(small_statements=True):
            db.insert_many(schema.log, rows, ["detail", "action", "path", "time", "id"])
        assert db.sql("SELECT detail FROM log ORDER BY id").scalars().all() == [row[0] for row in rows]


def test_small_statements_are_rolled_back_and_leave_later_sorts_on_disk(tmp_path):
    with database.open_database(tmp_path / "new.db", database.Access.CREATE) as db:
        with pytest.raises(sqlite3.IntegrityError), db.transaction(small_statements=True):
            db.insert_many(schema.meta, [(f"key {i % 60}", "value") for i in range(100)])
        assert db.one("SELECT count(*) FROM meta WHERE value = 'value'") == (0,)
        assert db.one("PRAGMA temp_store") == (0,)
