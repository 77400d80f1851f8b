"""The choices that `export latex` offers."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Style:
    standalone: bool = False
    witnesses: bool = False
    raw_notes: bool = False
    figures: bool = True

    def environment(self, name: str, body: str, title: str | None = None) -> str:
        """A fragment uses environments of its own, since the paper around it may define the usual ones."""
        name = name if self.standalone else f"tracker{name}"
        return f"\\begin{{{name}}}{'' if title is None else f'[{title}]'}\n{body.strip()}\n\\end{{{name}}}\n"
