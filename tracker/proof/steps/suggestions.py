"""Ranking a case's separators by what the paths move across each would leave open."""

from dataclasses import dataclass
from functools import partial
from itertools import chain
from math import comb

from tracker.errors import BadInput
from tracker.graphs.cuts import minimal_separators
from tracker.graphs.patterns import Pattern
from tracker.limits import MAX_SEPARATOR_SETS
from tracker.moves.case import CaseGraph
from tracker.moves.paths import Paths
from tracker.parallel.executor import Executor
from tracker.proof.evidence import tasks
from tracker.proof.recipes import Placements
from tracker.proof.workspace import Options
from tracker.search.outcome import Verdict


@dataclass(frozen=True, slots=True)
class Suggestion:
    """A placement whose verdict is unknown survives too, and counts towards `classes`."""

    move: Paths
    placements: int
    exceptions: int
    unknown: int
    classes: int


def suggest(
    case: CaseGraph, pattern: Pattern, max_size: int, through: bool, options: Options, executor: Executor
) -> list[Suggestion]:
    """Fewest surviving classes first; then the smaller separator."""
    graph = case.graph
    if sum(comb(graph.size, size) for size in range(min(max_size, graph.size) + 1)) > MAX_SEPARATOR_SETS:
        raise BadInput(f"there are over {MAX_SEPARATOR_SETS:,} sets of that size to try; lower --max-size")
    moves = (
        Paths(tuple(graph.names[v] for v in separator), through_separator=through)
        for separator in minimal_separators(graph.rows, max_size)
    )
    tried = chain.from_iterable(executor.map_batches(partial(_try, case, pattern, options), moves))
    return sorted(tried, key=lambda suggestion: suggestion.classes)


def _try(case: CaseGraph, pattern: Pattern, options: Options, moves: list[Paths]) -> list[Suggestion]:
    found = []
    for move in moves:
        source = Placements(move.bind(case))
        options.check_count(source.plan.count(options.max_placements))
        placed = tasks.place(source, list(source.recipes()))
        forms = {each.recipe: each.graph6 for each in placed if not each.exclusion}
        verdicts = {
            each.graph6: each.verdict for each in tasks.search(pattern, options.timeout, list({*forms.values()}))
        }
        survivors = [recipe for recipe, form in forms.items() if verdicts[form] != Verdict.CONTAINS]
        unknown = sum(verdicts[forms[recipe]] == Verdict.UNKNOWN for recipe in survivors)
        classes = len(set(tasks.classify(source, survivors)))
        found.append(Suggestion(move, len(placed), len(survivors) - unknown, unknown, classes))
    return found
