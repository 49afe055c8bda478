"""Edits of many entries at once."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from wmeditor.engine.entry import Entry, Status
from wmeditor.errors import WmError
from wmeditor.lexicon.revising import moved
from wmeditor.lexicon.search import Filter
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import Progress, reported
from wmeditor.wording import tr


@dataclass(frozen=True)
class Selection:
    """Stretches of a list of entries, as it stood at one revision of the file."""

    wanted: Filter
    rows: tuple[range, ...]
    revision: int

    def __len__(self) -> int:
        return sum(map(len, self.rows))

    def ids(self, dictionary: Workbench) -> list[str]:
        search = dictionary.search(self.wanted)
        ids = [x for rows in self.rows for x in search.ids(rows.start, len(rows))]
        if dictionary.revision != self.revision:
            raise WmError("the dictionary was changed elsewhere meanwhile; select the entries again")
        return ids


@dataclass
class Move:
    """What moving entries to another IRule would do."""

    changes: list[tuple[Entry, Entry]] = field(default_factory=list)  # old and new
    refused: list[str] = field(default_factory=list)  # the lemmas that the IRule cannot give


def delete(dictionary: Workbench, selection: Selection, progress: Progress | None = None) -> int:
    ids = selection.ids(dictionary)
    told = tr("Delete “{word}”"), tr("Delete {count:,} entries", "", len(ids))
    with dictionary.edit(_naming(dictionary, ids, *told)) as edit:
        edit.delete(reported(ids, len(ids), progress))
        edit.release(ids)
    return len(ids)


def set_status(
    dictionary: Workbench, selection: Selection, status: Status, progress: Progress | None = None
) -> int:
    ids = selection.ids(dictionary)
    told = tr("Set the status of “{word}”"), tr("Set the status of {count:,} entries", "", len(ids))
    with dictionary.edit(_naming(dictionary, ids, *told)) as edit:
        edit.put_all(replace(entry, status=status) for entry in _entries(dictionary, ids, progress))
    return len(ids)


def plan_move(
    dictionary: Workbench, selection: Selection, irule: str, progress: Progress | None = None
) -> Move:
    plan = Move()
    for entry in _entries(dictionary, selection.ids(dictionary), progress):
        new = moved(dictionary, entry, irule)
        if new is None:
            plan.refused.append(entry.lemma)
        elif new != entry:
            plan.changes.append((entry, new))
    return plan


def move(dictionary: Workbench, plan: Move, progress: Progress | None = None) -> int:
    entries = [new for _, new in plan.changes]
    one = tr("Move “{word}” to another class")
    several = tr("Move {count:,} entries to another class", "", len(entries))
    with dictionary.edit(_naming(dictionary, [x.id for x in entries], one, several)) as edit:
        edit.put_all(reported(entries, len(entries), progress))
    return len(entries)


def _entries(dictionary: Workbench, ids: list[str], progress: Progress | None) -> Iterator[Entry]:
    return filter(None, map(dictionary.get, reported(ids, len(ids), progress, every=10)))


def _naming(dictionary: Workbench, ids: list[str], one: str, several: str) -> str:
    only = dictionary.get(ids[0]) if len(ids) == 1 else None
    return one.format(word=only.lemma) if only else several.format(count=len(ids))
