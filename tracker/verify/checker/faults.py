"""How a certificate fails."""

from collections.abc import Iterator
from contextlib import contextmanager


class Invalid(Exception):
    """The message begins with the case at fault."""


class Fault(Exception):
    """What is wrong, before it is known where."""


FAULTS = (Fault, LookupError, TypeError, ValueError, AttributeError, ArithmeticError, RecursionError)


def need(condition: object, fault: str) -> None:
    if not condition:
        raise Fault(fault)


def plain(text: object) -> str:
    """On one line, so that no text of a certificate can pass for a line of the report."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in str(text))


def blame(where: object, error: Exception) -> Invalid:
    cause = error if isinstance(error, Fault) else f"missing or malformed evidence ({error!r})"
    return Invalid(plain(f"{where}: {cause}"))


@contextmanager
def checking(where: object) -> Iterator[None]:
    try:
        yield
    except FAULTS as error:
        raise blame(where, error) from None
