"""Opening a database safely, and transactions on it."""

import sqlite3
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from enum import Enum, auto
from functools import cache, cached_property
from itertools import chain, groupby
from pathlib import Path
from typing import Any, TypeAlias, cast

from sqlalchemy import Connection, CursorResult, Executable, Table, create_engine, select
from sqlalchemy.exc import DBAPIError
from sqlalchemy.pool import NullPool

from tracker.errors import BadInput
from tracker.graphs.canonical import LABELLER, LABELLER_VERSION, fingerprint
from tracker.store import files
from tracker.store.drafts import draft_in, sweep
from tracker.store.records import depth_of, tree_key
from tracker.store.schema import REVISION, meta

OLDEST_SQLITE = (3, 34, 0)
"""The first with several recursive terms in one query."""

WAIT_SECONDS = 20.0
"""How long a writer waits for another one."""

_ROWS_AT_ONCE = (50, 7, 1)
"""SQLite opens a table's indexes anew for each statement, so each takes the most of these rows that it can."""

Result: TypeAlias = "CursorResult[*tuple[Any, ...]]"


class Access(Enum):
    READ = auto()
    WRITE = auto()
    CREATE = auto()


class Database:
    """One connection. A reader sees one snapshot throughout; a writer works inside `transaction`."""

    def __init__(self, path: Path, connection: Connection, notify: Callable[[str], None]) -> None:
        self.path = path
        self.connection = connection
        self.notify = notify
        self.driver = cast(sqlite3.Connection, connection.connection.driver_connection)
        self.memo: dict[Any, Any] = {}
        """For callers to remember rows that never change. A rollback empties it."""

    def execute(self, statement: Executable) -> Result:
        return self.connection.execute(statement)

    def sql(self, statement: str, *parameters: object) -> Result:
        return self.connection.exec_driver_sql(statement, parameters)

    def one(self, statement: str, *parameters: object) -> Any:
        """The first row or None, straight from the driver: for lookups so small that SQLAlchemy is most of them."""
        return self.driver.execute(statement, parameters).fetchone()

    def insert_many(self, table: Table, rows: Sequence[tuple[object, ...]], columns: Sequence[str] = ()) -> None:
        """Insert rows in order. Each fills the first of `columns`, or of the table's, and goes to the driver as it is.

        The driver is slow to bind None, so leave trailing ones off.
        """
        names = tuple(columns) if columns else tuple(table.columns.keys())
        for width, group in groupby(rows, len):
            run = list(group)
            for size in _ROWS_AT_ONCE:
                whole = len(run) - len(run) % size
                if whole > 0:
                    self.driver.executemany(_insertion(table, names[:width], size), _bundles(run[:whole], size))
                    run = run[whole:]

    @contextmanager
    def transaction(self, small_statements: bool = False) -> Iterator[None]:
        """All or nothing, holding the write lock. Inside another transaction it is part of that one.

        To take back a single statement, SQLite copies the pages that it changes to a temporary file. With
        `small_statements` the copies stay in memory. They play no part in recovery from a crash.
        """
        if self.driver.in_transaction:
            yield
            return
        try:
            if small_statements:
                self.driver.execute("PRAGMA temp_store = MEMORY")
            self.when_free("BEGIN IMMEDIATE")
            yield
            self.sql("COMMIT")
        except BaseException:
            self.memo.clear()
            # After Ctrl-C inside a statement, SQLAlchemy has closed the connection, which rolls back.
            with suppress(sqlite3.ProgrammingError):
                self.driver.rollback()
            raise
        finally:
            if small_statements:
                with suppress(sqlite3.ProgrammingError):
                    self.driver.execute("PRAGMA temp_store = DEFAULT")

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Reads inside see one moment, whatever other processes write. A writer reports its results from one."""
        if self.driver.in_transaction:
            yield
            return
        self.sql("BEGIN")
        try:
            yield
        finally:
            with suppress(sqlite3.ProgrammingError):
                self.driver.rollback()

    def when_free(self, statement: str) -> Result:
        """Wait for other processes in short naps, so that Ctrl-C is not held up."""
        start = time.monotonic()
        told = False
        while True:
            try:
                return self.sql(statement)
            except DBAPIError as error:
                if getattr(error.orig, "sqlite_errorcode", 0) & 0xFF != sqlite3.SQLITE_BUSY:
                    raise
            if time.monotonic() - start > WAIT_SECONDS:
                raise BadInput(f"{self.path} is busy: another process is writing to it; try again later")
            if not told and time.monotonic() - start > 2:
                self.notify(f"Waiting for another process that is writing to {self.path}")
                told = True
            time.sleep(0.005)

    @cached_property
    def last_of_first_format(self) -> int:
        """The id of the last case that was written in format 0001; 0 if none was."""
        row = self.one("SELECT value FROM meta WHERE key = 'last_case_of_0001'")
        return 0 if row is None else int(row[0])

    def revision(self) -> str | None:
        if self.when_free("SELECT 1 FROM sqlite_master WHERE name = 'alembic_version'").first() is None:
            return None
        return self.sql("SELECT version_num FROM alembic_version").scalar()


@cache
def _insertion(table: Table, columns: tuple[str, ...], rows: int) -> str:
    one_row = "(" + ", ".join(["?"] * len(columns)) + ")"
    return f"INSERT INTO {table.name} ({', '.join(columns)}) VALUES {', '.join([one_row] * rows)}"


def _bundles(rows: list[tuple[object, ...]], size: int) -> Iterator[tuple[object, ...]]:
    """The parameters of each statement that inserts `size` rows."""
    for start in range(0, len(rows), size):
        yield tuple(chain.from_iterable(rows[start : start + size]))


@contextmanager
def open_database(path: Path, access: Access, notify: Callable[[str], None] = print) -> Iterator[Database]:
    """Open, creating or upgrading as needed. SQLite's own failures come out as one line."""
    _check_sqlite()
    try:
        if access is Access.CREATE and files.is_vacant(path):
            _create(path, notify)
        with files.in_use(path), _usable(path, access) as file, _connect(file, path, notify) as db:
            if db.revision() != REVISION:
                _migrate(db, back_up=file == path)
            if access is Access.READ:
                db.sql("PRAGMA query_only = ON")
                db.sql("BEGIN")
            else:
                check_labeller(db, "added to")
                db.when_free("PRAGMA journal_mode = WAL")
                db.sql("PRAGMA foreign_keys = ON")
                # Commits survive a crash of the process at once, and a power cut from the next checkpoint on.
                db.sql("PRAGMA synchronous = NORMAL")
                db.sql("PRAGMA wal_autocheckpoint = 4000")
            db.sql("PRAGMA cache_size = -65536")
            yield db
            if access is not Access.READ:
                db.sql("PRAGMA wal_checkpoint(PASSIVE)")
    except (DBAPIError, sqlite3.Error) as error:
        raise BadInput(f"{path}: {getattr(error, 'orig', error)}") from None


def _check_sqlite() -> None:
    """Before version 3.38, SQLite has its JSON functions only if it was built with them."""
    found = f"this Python has SQLite {sqlite3.sqlite_version}"
    if sqlite3.sqlite_version_info < OLDEST_SQLITE:
        needed = ".".join(map(str, OLDEST_SQLITE[:2]))
        raise BadInput(f"{found}, and the tracker needs {needed} or later")
    try:
        with closing(sqlite3.connect(":memory:")) as probe:
            probe.execute("SELECT json_extract(value, '$') FROM json_each('[1]')")
    except sqlite3.OperationalError:
        raise BadInput(f"{found} without the JSON functions; the tracker needs them, as in 3.38 or later") from None


@contextmanager
def _usable(path: Path, access: Access) -> Iterator[Path]:
    """The file itself or, for a reader who may not write it, a private snapshot."""
    if files.is_writable(path):
        sweep(path.resolve().parent)
        yield path
    elif access is Access.READ:
        with draft_in(Path(tempfile.gettempdir())) as copy:
            files.snapshot(path, copy)
            yield copy
    else:
        raise BadInput(f"{path} is readonly: you may not write to it, or to its folder")


@contextmanager
def _connect(file: Path, path: Path, notify: Callable[[str], None]) -> Iterator[Database]:
    """`path` is the name by which the user knows the file."""

    def driver() -> sqlite3.Connection:
        connection = sqlite3.connect(f"{file.resolve().as_uri()}?mode=rw", uri=True, timeout=0.25)
        # For our own queries. The views use neither, so that any SQLite client can read them.
        for function in (tree_key, depth_of):
            connection.create_function(function.__name__, 1, function, deterministic=True)
        return connection

    # In this mode the driver starts no transactions of its own, and ours cover DDL too.
    engine = create_engine("sqlite://", creator=driver, poolclass=NullPool, isolation_level="AUTOCOMMIT")
    engine.pool.logger.disabled = True  # type: ignore[union-attr]
    with engine.connect() as connection:
        yield Database(path, connection, notify)


def _create(path: Path, notify: Callable[[str], None]) -> None:
    """Build it aside and move it into place, so that no one ever sees half a database."""
    from tracker.store.migrate import upgrade

    target = path.resolve()
    try:
        with draft_in(target.parent) as draft:
            draft.touch()
            with _connect(draft, path, notify) as db:
                db.sql("PRAGMA page_size = 8192")
                with db.transaction():
                    upgrade(db.connection, path)
                    facts = {"labeller": LABELLER, "labeller_version": LABELLER_VERSION, "fingerprint": fingerprint()}
                    db.insert_many(meta, list(facts.items()))
                db.sql("PRAGMA journal_mode = WAL")
            files.install(draft, target, notify)
    except OSError as error:
        raise BadInput(f"cannot create the database {path}: {error.strerror}") from None


def _migrate(db: Database, back_up: bool) -> None:
    from tracker.store import migrate

    revision = db.revision()
    if revision is None:
        raise BadInput(f"{db.path} is not a tracker database")
    migrate.check_known(db.path, revision)
    with db.transaction():
        if db.revision() != REVISION:
            backup = migrate.back_up(db.path, revision) if back_up else None
            notices = migrate.upgrade(db.connection, db.path)
            if backup is not None:
                db.notify(f"Upgraded {db.path}; the old version is kept as {backup}")
            for notice in notices:
                db.notify(notice)


def check_labeller(db: Database, barred: str) -> None:
    """`barred` is what cannot be done to the database if its canonical forms are not ours."""
    facts = {key: value for key, value in db.execute(select(meta))}  # noqa: C416
    if facts.get("fingerprint") != fingerprint():
        raise BadInput(
            f"{db.path} was labelled by pynauty {facts.get('labeller_version')}, whose canonical forms "
            f"differ from those of this one ({LABELLER_VERSION}); it can be read but not {barred}"
        )
