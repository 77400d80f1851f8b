"""The choices that `export latex` offers."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Style:
    standalone: bool = False
    witnesses: bool = False
    raw_notes: bool = False
    figures: bool = True
