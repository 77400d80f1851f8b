"""Running the Alembic migrations."""

import sqlite3
from contextlib import closing
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from tracker import resources
from tracker.errors import BadInput
from tracker.store.drafts import draft_in, unused_path


def configuration() -> Config:
    config = Config()
    config.set_main_option("script_location", str(resources.folder("migrations")).replace("%", "%%"))
    return config


def check_known(path: Path, revision: str) -> None:
    known = {script.revision for script in ScriptDirectory.from_config(configuration()).walk_revisions()}
    if revision not in known:
        raise BadInput(f"{path} is from a newer version of the tracker (format {revision}); upgrade to open it")


def upgrade(connection: Connection, path: Path) -> list[str]:
    """Bring the database up to date. Returns what the migrations have to tell the user.

    The caller holds a write transaction, so a failure undoes every migration. Foreign keys are not yet
    enforced on the connection, since rebuilding a table would trip them; they are checked at the end.
    """
    config = configuration()
    config.attributes["connection"] = connection
    notices: list[str] = []
    config.attributes["notices"] = notices
    try:
        command.upgrade(config, "head")
        broken = connection.exec_driver_sql("PRAGMA foreign_key_check").first()
        if broken is not None:
            raise ValueError(f"a row of {broken.table} would refer to a missing row of {broken.parent}")
    except Exception as error:
        cause = getattr(error, "orig", error)
        raise BadInput(f"{path} could not be upgraded, and is unchanged: {cause}") from None
    return notices


def back_up(path: Path, revision: str) -> Path:
    backup = unused_path(f"{path}.{revision}", ".bak")
    with draft_in(path.parent) as draft:
        with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(draft)) as copy:
            source.backup(copy)
        return draft.rename(backup)
