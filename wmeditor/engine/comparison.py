"""How the forms of an entry differ under two grammars, or in two classes."""

from collections.abc import Callable, Iterator
from os.path import commonprefix

from wmeditor.engine.changes import CellChange
from wmeditor.engine.entry import Entry
from wmeditor.engine.holes import HOLE
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.paradigm import Frame
from wmeditor.engine.shapes import Shape, Shaped
from wmeditor.engine.table import Forms, Table
from wmeditor.errors import WmError


class Comparer:
    """Compares each pair of shapes once. `renamed` gives the new key of an old cell."""

    def __init__(self, old: Morphology, new: Morphology, renamed: Callable[[str], str]) -> None:
        self._old, self._new, self._renamed = old, new, renamed
        self._known: dict[tuple[Frame, Shape, Frame, Shape], list[CellChange]] = {}

    def changes(self, old: Entry, new: Entry, before: Shaped, after: Shaped) -> list[CellChange]:
        """A hole in their forms stands for the old core."""
        if before[1].slots and not after[1].slots:
            raise WmError("the rules give it no form")
        was, now = _frame(self._old, old), _frame(self._new, new)
        if was is None or now is None:
            return list(self._differences(self._old.table(old), self._new.table(new)))
        (core, shape), (new_core, new_shape) = before, after
        if not core or core != new_core or shape.has_prefixes or new_shape.has_prefixes:
            return list(self._differences(shape.table(core, was), new_shape.table(new_core, now)))
        if (key := (was, shape, now, new_shape)) not in self._known:
            self._known[key] = list(self._differences(shape.table(HOLE, was), new_shape.table(HOLE, now)))
        return self._known[key]

    def _differences(self, before: Table, after: Table) -> Iterator[CellChange]:
        return differences(before, after, self._renamed)


def differences(before: Table, after: Table, renamed: Callable[[str], str] = str) -> Iterator[CellChange]:
    """The cells whose forms or tags differ; last those that only `before` has."""
    places = {renamed(cell.key): n for n, cell in enumerate(before.cells)}
    for cell, tags, forms in zip(after.cells, after.tags, after.forms, strict=True):
        n = places.pop(cell.key, None)
        old, old_tags = ((), tags) if n is None else (before.forms[n], before.tags[n])
        if old != forms or (forms and old_tags != tags):
            yield CellChange(cell.key, cell.name, old, forms, old_tags, tags, _pattern(old, forms))
    for key, n in places.items():
        if old := before.forms[n]:
            tags = before.tags[n]
            yield CellChange(key, before.cells[n].name, old, (), tags, tags, _pattern(old, ()))


def _frame(morphology: Morphology, entry: Entry) -> Frame | None:
    """The entry's frame, if that and its shape are enough to give its table."""
    frame = morphology.paradigm_of(entry).frame if entry.irule and not entry.overrides else None
    return frame if frame and frame.tags_are_distinct else None


def _pattern(old: Forms, new: Forms) -> str:
    if old == new:
        return "tags changed"
    if not (old and new):
        return "forms lost" if old else "forms gained"
    if set(old) <= set(new):
        return "variants added" if set(old) != set(new) else "variants reordered"
    if set(new) < set(old):
        return "variants dropped"
    start = len(commonprefix(old + new))  # noqa: RUF071
    if not start and (end := len(commonprefix([x[::-1] for x in old + new]))):  # noqa: RUF071
        return " → ".join("/".join(f"{x[:-end] or '∅'}-" for x in side) for side in (old, new))
    return " → ".join("/".join(f"-{x[start:] or '∅'}" for x in side) for side in (old, new))
