"""The commands for arguments by hand: split, resolve, reopen, label and undo."""

import sys
from typing import Annotated

import typer

from tracker.cli.common import Case, command_line, new_app, say, writing
from tracker.cli.groups import DATABASE, taking
from tracker.errors import BadInput, CheckFailed

app = new_app()


@app.command()
@taking(DATABASE)
def split(
    ctx: typer.Context,
    path: Case,
    statements: Annotated[list[str], typer.Argument(metavar="STATEMENT...", help="What each new case assumes.")],
) -> None:
    """Split a case by statements of your own.

    The remainder, child 0, assumes that none of them holds: resolve it with your reason why one must.

    \b
    Example:
      tracker split w7/2 'v2 has degree 3 in G' 'v2 has degree 4 or more in G'
    """
    from tracker.cli.reports import hint
    from tracker.export.words import counted
    from tracker.proof.author import splits
    from tracker.store.queries import find_case
    from tracker.store.records import child_prefix

    with writing(ctx) as ws:
        case = find_case(ws.db, path)
        if splits.split(ws, path, statements).changes:
            remainder = f"the remainder {child_prefix(case.path)}0, in which none of the statements holds"
            say(f"{case.path}: split into {counted(len(statements), 'case')} and {remainder}.")
        else:
            say(f"{case.path}: already split so, nothing changed.")
        hint(ctx, ws, case)


@app.command()
@taking(DATABASE)
def resolve(
    ctx: typer.Context,
    path: Case,
    note: Annotated[str, typer.Option(metavar="TEXT", help="Your argument.")],
    same_as: Annotated[str | None, typer.Option(metavar="PATH", help="Close it only when that case is closed.")] = None,
) -> None:
    """Close a case by an argument of your own.

    \b
    Example:
      tracker resolve w7/1.0 --note 'G has no such separator, by Lemma 3.'
    """
    from tracker.cli.reports import hint
    from tracker.proof.author import notes
    from tracker.store.queries import find_case

    with writing(ctx) as ws:
        case = find_case(ws.db, path)
        changed = notes.resolve(ws, path, note, same_as).changes
        say(f"{case.path}: {'resolved' if changed else 'already resolved so, nothing changed'}.")
        hint(ctx, ws, case)


@app.command()
@taking(DATABASE)
def reopen(ctx: typer.Context, path: Case) -> None:
    """Open a resolved or covered case again, with all that rested on it.

    \b
    Example:
      tracker reopen w7/1.0
    """
    from tracker.proof.author import notes

    with writing(ctx) as ws:
        if reopened := notes.reopen(ws, path):
            say(f"Reopened {', '.join(reopened)}. Notes stay in the log: {command_line(ctx, 'log')}")
        else:
            say(f"{path}: already open, nothing changed.")


@app.command()
@taking(DATABASE)
def label(
    ctx: typer.Context,
    path: Case,
    text: Annotated[str, typer.Argument(metavar="TEXT", help="The label; '' removes it.")],
) -> None:
    """Give a case a label, for print and to type in place of its path.

    \b
    Example:
      tracker label w7/1 '(b)(i)'
    """
    from tracker.proof.author import notes

    with writing(ctx) as ws:
        changed = notes.label(ws, path, text).changes
    say(f"{path}: {('labelled' if text.strip() else 'label removed') if changed else 'already so, nothing changed'}.")


@app.command()
@taking(DATABASE)
def undo(
    ctx: typer.Context,
    path: Case,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Drop notes without asking.")] = False,
    drop_proof: Annotated[bool, typer.Option("--drop-proof", help="Remove the whole proof, root and all.")] = False,
) -> None:
    """Take back the step at a case, and everything below it.

    \b
    Example:
      tracker undo w7/1 --yes
    """
    from tracker.export.words import counted
    from tracker.proof.steps import undo as undoing
    from tracker.store.queries import find_case

    with writing(ctx) as ws:
        case = find_case(ws.db, path)
        notes = undoing.notes_at_stake(ws, case)
        if notes and not yes:
            _confirm(f"{counted(len(notes), 'note')}, on {', '.join(each.path for each in notes[:10])}")
        removed = undoing.undo(ws, case.path, None if yes else set(notes), drop_proof)
    kept = f" Dropped notes stay in the log: {command_line(ctx, 'log')}" if notes else ""
    say(f"{case.path}: undone, {counted(removed, 'case')} removed.{kept}")


def _confirm(notes: str) -> None:
    if sys.stdin.isatty():
        say(f"This drops {notes}. They stay in the log. Go on? [y/N]")
    answer = sys.stdin.readline()
    if not answer:
        raise BadInput(f"this would drop {notes}; give --yes to go ahead")
    if answer.strip().lower() not in ("y", "yes"):
        raise CheckFailed(f"nothing changed: kept {notes}")
