"""One module for each outside format. A module that has a `FORMAT` is found by its name."""

import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path

from wmeditor.errors import WmError
from wmeditor.formats.base import Format


def all_formats() -> dict[str, Format]:
    return dict(sorted(each_format()))


def each_format() -> Iterator[tuple[str, Format]]:
    """With its name, as it is loaded."""
    for module in pkgutil.iter_modules(__path__):
        if known := _format_in(module.name):
            yield module.name, known


def find_format(name: str) -> Format:
    listed = any(module.name == name for module in pkgutil.iter_modules(__path__))
    if found := listed and _format_in(name):
        return found
    raise WmError(f"there is no format “{name}”; expected {', '.join(all_formats())}")


def format_by_ending(path: Path) -> str:
    """The format to write that the name asks for, if any. The longest ending counts: `.tei.xml`."""
    name = path.name.lower().removesuffix(".gz")
    endings = {x: key for key, known in all_formats().items() if known.write for x in known.extensions}
    return endings.get(max(filter(name.endswith, endings), key=len, default=""), "")


def _format_in(module: str) -> Format | None:
    found = getattr(importlib.import_module(f"{__name__}.{module}"), "FORMAT", None)
    return found if isinstance(found, Format) else None
