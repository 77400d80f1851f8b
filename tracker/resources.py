"""Where the shipped `data/` and `migrations/` folders are."""

from pathlib import Path


def folder(name: str) -> Path:
    """A wheel holds these folders inside the package; a checkout holds them beside it."""
    package = Path(__file__).parent
    return package / name if (package / name).is_dir() else package.parent / name


def shipped(suffix: str) -> dict[str, Path]:
    """The files of `data/` with this suffix, by bare name."""
    return {path.stem: path for path in sorted(folder("data").glob(f"*{suffix}"))}


def locate(name: str, suffix: str) -> str:
    """The user's own file if there is one, else the shipped file of that name, else `name` as it came."""
    if Path(name).exists() and not Path(name).is_dir():
        return name
    return str(shipped(suffix).get(name.removesuffix(suffix), name))
