"""The forms that a change of the rules alters."""

from array import array
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, overload

from wmeditor.engine.holes import HOLE
from wmeditor.engine.table import Forms


class CellChange(NamedTuple):
    """One cell, before and after. Its forms may have a hole for the core, so that entries can share it."""

    key: str
    name: str  # "genitive plural"
    old: Forms
    new: Forms
    old_tags: str
    new_tags: str
    pattern: str  # what it has in common with like changes: `-ov → -ev`


@dataclass(frozen=True, slots=True)
class FormChange:
    """One cell of one entry.

    Private: core, cell.
    """

    entry_id: str
    lemma: str
    core: str
    cell: CellChange

    @property
    def old(self) -> Forms:
        return tuple([x.replace(HOLE, self.core) for x in self.cell.old])

    @property
    def new(self) -> Forms:
        return tuple([x.replace(HOLE, self.core) for x in self.cell.new])

    @property
    def old_tags(self) -> str:
        return self.cell.old_tags

    @property
    def new_tags(self) -> str:
        return self.cell.new_tags


class FormChanges(Sequence[FormChange]):
    """A rule may change millions, so each is made only when it is read. Entries of one shape share their cells."""

    def __init__(self) -> None:
        self._ids, self._lemmas, self._cores = list[str](), list[str](), list[str]()
        self._cells: list[Sequence[CellChange]] = []
        self._starts = array("q", [0])  # how many changes come before each entry's

    def add(self, entry_id: str, lemma: str, core: str, cells: Sequence[CellChange]) -> None:
        """All the changes of one entry."""
        if cells:
            self._ids.append(entry_id)
            self._lemmas.append(lemma)
            self._cores.append(core)
            self._cells.append(cells)
            self._starts.append(self._starts[-1] + len(cells))

    @property
    def entry_ids(self) -> Sequence[str]:
        return self._ids

    @property
    def cell_names(self) -> list[str]:
        distinct = {id(cells): cells for cells in self._cells}
        return list({cell.name: None for cells in distinct.values() for cell in cells})

    def by_pattern(self) -> dict[str, "FormChanges"]:
        """The largest group first."""
        groups = defaultdict[str, FormChanges](FormChanges)
        sorted_out: dict[int, dict[str, list[CellChange]]] = {}
        for entry_id, lemma, core, cells in self._by_entry():
            if id(cells) not in sorted_out:
                patterns = sorted_out[id(cells)] = {}
                for cell in cells:
                    patterns.setdefault(cell.pattern, []).append(cell)
            for pattern, alike in sorted_out[id(cells)].items():
                groups[pattern].add(entry_id, lemma, core, alike)
        return dict(sorted(groups.items(), key=lambda x: -len(x[1])))

    def _by_entry(self) -> Iterator[tuple[str, str, str, Sequence[CellChange]]]:
        return zip(self._ids, self._lemmas, self._cores, self._cells, strict=True)

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[FormChange]:
        for entry_id, lemma, core, cells in self._by_entry():
            for cell in cells:
                yield FormChange(entry_id, lemma, core, cell)

    @overload
    def __getitem__(self, place: int) -> FormChange: ...

    @overload
    def __getitem__(self, place: slice) -> list[FormChange]: ...

    def __getitem__(self, place: int | slice) -> FormChange | list[FormChange]:
        if isinstance(place, slice):
            return [self[n] for n in range(len(self))[place]]
        place = range(len(self))[place]
        n = bisect(self._starts, place) - 1
        return FormChange(
            self._ids[n], self._lemmas[n], self._cores[n], self._cells[n][place - self._starts[n]]
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and len(self) == len(other) and list(self) == list(other)

    __hash__ = None  # type: ignore[assignment]

    def __repr__(self) -> str:
        return f"<{len(self):,} changes of forms>"
