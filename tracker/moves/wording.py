"""Sentences with the mathematics marked, so that each medium can set it in its own way.

The marks are control characters, which no vertex name or user's text may hold.
"""

import re
from collections.abc import Callable, Iterable

_SYMBOL = re.compile("\x02(.*?)\x03")


def symbol(*names: str) -> str:
    """A vertex or path by its name, or an edge by its two ends."""
    return "\x02" + "\x1f".join(names) + "\x03"


def set_of(names: Iterable[str]) -> str:
    return "{" + ", ".join(map(symbol, names)) + "}"


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    *others, last = items
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def render(wording: str, text: Callable[[str], str] = str, symbols: Callable[[list[str]], str] = "-".join) -> str:
    """
    >>> render(f"{set_of(['a', 'b'])} avoids {symbol('c', 'd')}")
    '{a, b} avoids c-d'
    """
    parts = _SYMBOL.split(wording)
    return "".join(symbols(part.split("\x1f")) if i % 2 else text(part) for i, part in enumerate(parts))


def inside_of(*ends: str) -> str:
    """A site in words: a vertex, or the inside of an edge."""
    return symbol(*ends) if len(ends) == 1 else f"the inside of {symbol(*ends)}"
