"""A theorem in words, built from the checked fields alone."""

from .children import Kept
from .hypotheses import Hypotheses


def exception_line(path: str, kept: Kept, twins: list[list[str]], rooted: bool) -> str:
    """Vertices are numbered from 0, as in the graph6."""
    names = kept.record["names"]
    hub = f"; h is vertex {names.index(kept.case.names[0])}" if rooted else ""
    classes = "".join(f"; twins {{{', '.join(map(str, sorted(map(names.index, each))))}}}" for each in twins)
    return f"    {'family' if twins else 'exception'} {kept.record['graph6']} ({path}){hub}{classes}"


def statement_lines(
    stated: Hypotheses, title: str, exceptions: list[str], still_open: int, unchecked: int
) -> list[str]:
    heading = "Claim, not closed" if still_open else "Claim, partly on the author's word" if unchecked else "Theorem"
    conclusion = f"Then G contains a subdivision of {title}{' centred on h' * stated.centred}"
    if exceptions:
        conclusion += ", or G is one of these graphs with some edges added, or none"
    if any(line.startswith("    family") for line in exceptions):
        conclusion += ". A family may have any number of further twins in each class, and no edge is added at a twin"
    return [f"  {heading}: {stated.in_words()} {conclusion}.", *exceptions]
