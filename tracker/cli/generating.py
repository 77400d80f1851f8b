"""The commands that make cases: generate, start, import and run."""

from __future__ import annotations

from contextlib import ExitStack
from typing import TYPE_CHECKING, Annotated

import typer

from tracker.cli.common import (
    Case,
    Db,
    InputForm,
    Jobs,
    MaxPlacements,
    NoMerge,
    PatternText,
    Scheduler,
    Through,
    Timeout,
    command_line,
    new_app,
    options,
    say,
    writing,
)
from tracker.errors import BadInput

if TYPE_CHECKING:
    from tracker.moves.plan import Move

app = new_app()
generate = new_app()

Each = Annotated[bool, typer.Option("--each", help="Apply to every open case at or below PATH, remainders aside.")]
Fix = Annotated[
    str | None, typer.Option("--fix", metavar="VERTEX", help="A vertex that merges must keep in place, like a hub.")
]


@generate.callback(invoke_without_command=True)
def wheel(
    ctx: typer.Context,
    k: Annotated[int | None, typer.Option("-k", "--k", metavar="K", help="The wheel's spokes.  [default: 7]")] = None,
    proof: Annotated[str | None, typer.Option(metavar="NAME", help="The proof's name.  [default: wK]")] = None,
    no_merge: NoMerge = False,
    timeout: Timeout = None,
    max_placements: MaxPlacements = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    db: Db = None,
) -> None:
    """Open a proof with the wheel move, or apply a move to a case.

    The wheel move joins a new vertex u to the hub of W_(k-1) and to two other places, in every way.

    \b
    Examples:
      tracker generate -k 7
      tracker generate paths w7/1 --separator v0,v1,v3
    """
    if ctx.invoked_subcommand is not None:
        if k is not None or proof is not None:
            raise BadInput(f"-k and --proof belong to the wheel move, not to {ctx.invoked_subcommand}")
        return
    from tracker.cli.reports import hint, report_steps
    from tracker.moves.fan import Wheel
    from tracker.proof.opening import Root, open_wheel
    from tracker.store.queries import find_case

    move = Wheel(7 if k is None else k)
    root = Root.of_wheel(f"w{move.k}" if proof is None else proof, move, options(ctx))
    with writing(ctx, create=True) as ws:
        report_steps(ws, root.name, open_wheel(ws, root, move, options(ctx)))
        hint(ctx, ws, find_case(ws.db, root.name))


@generate.command()
def paths(
    ctx: typer.Context,
    path: Case,
    separator: Annotated[
        str | None, typer.Option(metavar="VERTICES", help="The sides are the components of the graph less these.")
    ] = None,
    a: Annotated[str, typer.Option("--a", metavar="VERTICES", help="One side.")] = "",
    b: Annotated[str, typer.Option("--b", metavar="VERTICES", help="The other side.")] = "",
    through_separator: Through = False,
    each: Each = False,
    no_merge: NoMerge = False,
    timeout: Timeout = None,
    max_placements: MaxPlacements = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    db: Db = None,
) -> None:
    """Add one path between two sides, in every way.

    \b
    Examples:
      tracker generate paths w7/1 --separator v0,v1,v3
      tracker generate paths w7/1 --a v2 --b v4,v5,v6
    """
    from tracker.moves.paths import Paths
    from tracker.moves.plan import split_names

    removed = None if separator is None else split_names(separator)
    _apply(ctx, path, Paths(removed, split_names(a), split_names(b), through_separator), each)


@generate.command()
def fan(
    ctx: typer.Context,
    path: Case,
    at: Annotated[str, typer.Option(metavar="VERTEX", help="The vertex that gets a new neighbour.")],
    min_connectivity: Annotated[
        int, typer.Option(min=0, metavar="N", help="Exclude free placements that are not N-connected.")
    ] = 0,
    each: Each = False,
    no_merge: NoMerge = False,
    timeout: Timeout = None,
    max_placements: MaxPlacements = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    db: Db = None,
) -> None:
    """Join a new vertex to one vertex and to two other places, in every way.

    \b
    Example:
      tracker generate fan w7/1 --at v0 --min-connectivity 3
    """
    from tracker.moves.fan import Fan

    _apply(ctx, path, Fan(at, min_connectivity), each)


@generate.command()
def variants(
    ctx: typer.Context,
    path: Case,
    specs: Annotated[
        list[str], typer.Option("--path", metavar="'NAME: SITES to SITES'", help="A new path; give one or more.")
    ],
    each: Each = False,
    no_merge: NoMerge = False,
    timeout: Timeout = None,
    max_placements: MaxPlacements = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    db: Db = None,
) -> None:
    """Add several named paths, for every choice of their ends.

    \b
    Example:
      tracker generate variants w7/1 --path 'Q: v2,v0-v2 to v5' --path 'R: u to v5,v5-v6'
    """
    from tracker.moves.variants import Variants

    _apply(ctx, path, Variants(tuple(specs)), each)


def _apply(ctx: typer.Context, path: str, move: Move, each: bool) -> None:
    from tracker.cli.reports import hint, report_steps
    from tracker.proof.stepping import apply_move, apply_to_each
    from tracker.store.queries import find_case

    with writing(ctx) as ws:
        case = find_case(ws.db, path)
        report = apply_to_each(ws, case, move, options(ctx)) if each else apply_move(ws, case, move, options(ctx))
        report_steps(ws, case.path, report)
        hint(ctx, ws, case)


@app.command()
def start(
    ctx: typer.Context,
    name: Annotated[str, typer.Argument(metavar="NAME", help="The proof's name.")],
    pattern: PatternText,
    graph: Annotated[str, typer.Option(metavar="FILE", help="The starting graph: a file, a name like K4, or graph6.")],
    fix: Fix = None,
    input_format: InputForm = None,
    timeout: Timeout = None,
    db: Db = None,
) -> None:
    """Begin a proof from your own starting graph.

    If the pattern is a wheel and the graph has a vertex v0, merges keep v0 in place unless --fix names another.

    \b
    Example:
      tracker start mine --pattern K3,3 --graph prism
    """
    from tracker.cli.reports import hint
    from tracker.export.words import graph_size
    from tracker.graphs.patterns import parse_graph, parse_pattern
    from tracker.proof import opening
    from tracker.store.queries import find_case

    target, (_, first) = parse_pattern(pattern), parse_graph(graph, "graph", input_format)
    root = opening.Root.of_graph(name, target, first, fix or ("v0" if target.spokes and "v0" in first.names else None))
    with writing(ctx, create=True) as ws:
        report = opening.start(ws, root, options(ctx))
        case = find_case(ws.db, name)
        done = "started" if report.changes else "decided" if report.retried else "already started, nothing changed"
        say(f"{name}: {done}; {graph_size(first)}, verdict {case.verdict} for {target.name}.")
        hint(ctx, ws, case)


@app.command("import")
def import_(
    ctx: typer.Context,
    file: Annotated[str, typer.Argument(metavar="FILE", help="A file of graphs, or - for standard input.")],
    proof: Annotated[str, typer.Option(metavar="NAME", help="The new proof's name.")],
    pattern: PatternText,
    fix: Fix = None,
    input_format: InputForm = None,
    no_merge: NoMerge = False,
    timeout: Timeout = None,
    max_placements: MaxPlacements = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    db: Db = None,
) -> None:
    """Begin a proof with one case per graph in a file.

    \b
    Example:
      geng -C 7 | tracker import - --proof small --pattern W6
    """
    from tempfile import TemporaryFile

    from tracker.cli.reports import hint, report_steps
    from tracker.graphs.formats.reader import open_graphs
    from tracker.graphs.patterns import parse_pattern
    from tracker.proof.opening import Listing, Root, import_graphs
    from tracker.store.queries import find_case

    root = Root(proof, parse_pattern(pattern), None, fix)
    with TemporaryFile() as spool:
        source = open_graphs(file, input_format)
        listing = Listing.spool(source.name, source.graphs(), spool, fix, options(ctx))
        with writing(ctx, create=True) as ws:
            report_steps(ws, proof, import_graphs(ws, root, listing, options(ctx)))
            hint(ctx, ws, find_case(ws.db, proof))


@app.command()
def run(
    ctx: typer.Context,
    script: Annotated[str, typer.Argument(metavar="SCRIPT", help="A TOML file, - or the name of a shipped script.")],
    no_merge: NoMerge = False,
    timeout: Timeout = None,
    max_placements: MaxPlacements = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    db: Db = None,
) -> None:
    """Replay a proof script, doing only what is new.

    Shipped scripts: w4, w5, w6, w7, worked-example and w8.

    \b
    Examples:
      tracker run worked-example
      tracker run my-proof.toml
    """
    from tracker.cli.reports import report_steps
    from tracker.export.words import counted
    from tracker.proof.replay import Replay
    from tracker.proof.script import read_script

    changes = 0
    with ExitStack() as files:
        replay = Replay(read_script(script), options(ctx), files)
        with writing(ctx, create=True) as ws:
            for entry, report in replay.run(ws):
                changes += report.changes + report.retried
                if (report.changes or report.retried or report.skipped) and entry.makes_placements:
                    report_steps(
                        ws,
                        f"{entry.action} {entry.values.get('case') or entry.values.get('proof', '')}".strip(),
                        report,
                    )
    done = counted(changes, "change") if changes else "already done, nothing changed"
    say(f"{script}: {done}. Next: {command_line(ctx, 'status')}")
