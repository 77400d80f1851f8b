"""One source, two widths.

The hot modules keep a set of vertices in an integer. Compiled, that integer is one machine word.
A larger graph is given to the same source file, interpreted, where integers have no bound.
"""

import importlib.util
import sys
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import TypeVar, cast

WORD = 64

T = TypeVar("T", bound=type)


def is_compiled(cls: type) -> bool:
    return not str(sys.modules[cls.__module__].__file__).endswith(".py")


def wide_enough(cls: T, vertices: int) -> T:
    """`cls` itself, or its interpreted twin when the graph does not fit a machine word."""
    if vertices <= WORD:
        return cls
    return cast(T, getattr(_interpreted(cls.__module__), cls.__name__))


@cache
def _interpreted(name: str) -> ModuleType:
    source = Path(__file__).parent.parent.joinpath(*name.split(".")).with_suffix(".py")
    spec = importlib.util.spec_from_file_location(name, source)
    assert spec is not None and spec.loader is not None
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
