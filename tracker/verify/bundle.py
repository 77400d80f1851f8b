"""The checker's modules as one plain file, for a referee to read and run."""

import ast
from collections import defaultdict
from pathlib import Path

_FOLDER = Path(__file__).with_name("checker")


def checker_source() -> str:
    """Each module follows those that it uses, under its docstring. The imports stand once, at the top."""
    imports: dict[str, set[str]] = defaultdict(set)
    sections: dict[str, str] = {}

    def include(name: str) -> None:
        text = (_FOLDER / f"{name}.py").read_text(encoding="utf-8")
        module, start = ast.parse(text), 0
        for node in module.body:
            if isinstance(node, ast.Import):
                imports[""] |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
                imports[node.module] |= {alias.name for alias in node.names}
            elif not isinstance(node, ast.ImportFrom):
                continue
            elif node.module not in sections:
                include(str(node.module))
            start = node.end_lineno or 0
        about = "".join(f"# {line}".rstrip() + "\n" for line in (ast.get_docstring(module) or "").splitlines())
        sections[name] = f"# {'-' * 100}\n{about}\n" + "\n".join(text.splitlines()[start:]).strip() + "\n"

    include("__main__")
    head = [f"import {name}" for name in sorted(imports.pop(""))]
    head += [f"from {module} import {', '.join(sorted(names))}" for module, names in sorted(imports.items())]
    about = ast.get_docstring(ast.parse((_FOLDER / "__init__.py").read_text(encoding="utf-8")))
    return "\n\n".join([f'#!/usr/bin/env python3\n"""{about}\n"""', "\n".join(head) + "\n", *sections.values()])
