"""An edit: one operation, one transaction, one undo step."""

import uuid
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, replace
from unicodedata import normalize

from wmeditor.engine.entry import STATUSES, Entry
from wmeditor.engine.shapes import Shape
from wmeditor.engine.table import Table
from wmeditor.errors import WmError
from wmeditor.formats.base import Preface
from wmeditor.grammar.alphabet import clean
from wmeditor.lexicon.backups import Occasion
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.history import History, Operation, frozen, thawed
from wmeditor.lexicon.phrases.units import followers
from wmeditor.progress import Progress, reported

GRAMMAR = "grammar"  # the setting that holds its text
HEADER = "header:"  # with a format's name: the setting that holds what its files had before their entries


def settings_of(preface: Preface) -> dict[str, str]:
    about = asdict(preface.metadata) if preface.metadata else {}
    return about | {HEADER + name: text for name, text in preface.headers.items()}


def _tidied(entry: Entry) -> Entry:
    """An entry that a script has put together is held to what the window and the importers ensure."""
    tuples = [entry.features, entry.alternations, entry.auxiliaries, entry.labels]
    for forms in (*tuples, *(x.forms for x in entry.overrides)):
        if isinstance(forms, str):
            raise TypeError(f"“{entry.lemma}” has the string {forms!r} where a tuple of strings belongs")
    if entry.status not in STATUSES:
        raise WmError(f"“{entry.lemma}” has the status “{entry.status}”; expected {', '.join(STATUSES)}")
    for mode in {x.mode for x in entry.overrides} - {"replace", "prefer", "add"}:
        raise WmError(f"“{entry.lemma}” has an override in the mode “{mode}”; expected replace, prefer, add")
    return replace(
        entry,
        lemma=clean(entry.lemma),
        stem=normalize("NFC", entry.stem),
        stems={name: normalize("NFC", stem) for name, stem in entry.stems.items()},
        overrides=tuple(replace(x, forms=tuple(map(clean, x.forms))) for x in entry.overrides),
    )


def _check_cells(names: set[str], table: Table) -> None:
    """An override adds a cell that the table lacks, so one that spells a key otherwise would double that cell."""
    for name in names - {cell.key for cell in table.cells}:
        for cell, tags in zip(table.cells, table.tags, strict=True):
            if cell.key and _values(cell.key) <= _values(name) <= _values(tags):
                raise WmError(f"an override names the cell “{name}” by its key: “{cell.key}”")


def _values(tags: str) -> set[str]:
    return set(tags.casefold().split(";"))


class Edit:
    """The changes of one operation. It exists only inside a transaction; see `Workbench.edit`.

    `entries` gives the table as the grammar now in the file sees it. An edit that changes nothing leaves
    no operation behind.
    """

    def __init__(self, entries: Callable[[], Entries], description: str, *, undoable: bool = True) -> None:
        self._current, self._entries = entries, entries()
        self._store = self._entries.store
        self._history = History(self._store)
        self._description, self._undoable = description, undoable
        self._revision = self._store.revision
        self._operation = 0
        self._grammar_changed = False
        self._corrected: dict[str, Entry] = {}  # by id; the units that hold them follow at the end

    def put(self, entry: Entry) -> Entry:
        """Adds or replaces an entry, and returns it as stored."""
        entry = _tidied(entry)
        old = self._entries.get(entry.id) if entry.id and entry.overrides else None
        if cells := {x.cell for x in entry.overrides} - {x.cell for x in (old.overrides if old else ())}:
            _check_cells(cells, self._entries.morphology.table(replace(entry, overrides=())))
        return self.put_all([entry])[0]

    def put_all(self, entries: Iterable[Entry]) -> list[Entry]:
        stored, changed, replaced = [], [], []
        for entry in entries:
            old = self._entries.get(entry.id) if entry.id else None
            if old and entry.revision and entry.revision != old.revision and entry != old:
                raise WmError(
                    f"“{old.lemma}” was changed elsewhere meanwhile; look at it again, then repeat the edit"
                )
            if not entry.lemma:
                raise WmError("an entry needs a lemma")
            if old == entry:
                stored.append(old)
                continue
            stored.append(replace(entry, id=entry.id or uuid.uuid4().hex, revision=self._revision))
            changed.append(stored[-1])
            if old and (old.inflected_as(entry) != old or old.auxiliaries != entry.auxiliaries):
                self._corrected[old.id] = entry
            replaced.append((stored[-1].id, frozen(old)))
        self._keep_entries(replaced)
        self._entries.put(changed, self._revision)
        return stored

    def delete(self, entry_ids: Iterable[str]) -> None:
        found = [entry for entry in map(self._entries.get, entry_ids) if entry]
        self._keep_entries([(entry.id, frozen(entry)) for entry in found])
        self._entries.delete(entry.id for entry in found)

    def release(self, source_ids: Iterable[str]) -> None:
        """The words formed from these deleted entries stay whole, as simple entries."""
        self.put_all([replace(x, formation=None) for x in self._entries.linked_to("source", source_ids)])

    def set(self, settings: Mapping[str, str | None]) -> None:
        """After a new `GRAMMAR`, `put` inflects by it, and every other entry must fit it by the edit's end."""
        old = {key: value for key in settings if (value := self._store.setting(key)) != settings[key]}
        if GRAMMAR in old and self._description:  # undo and redo have none, and need no backup
            self.back_up("rule-change")
        if old and self._undoable:
            self._history.keep(self._begin(), "setting", old.items())
        self._store.set(settings)
        if GRAMMAR in old:
            self._entries, self._grammar_changed = self._current(), True

    def set_grammar(self, text: str, reshaped: Mapping[Shape, Mapping[str, str]]) -> None:
        """For a caller who knows all the entries whose forms change, which spares inflecting the others."""
        before = self._entries.morphology.alphabet
        self.set({GRAMMAR: text})
        if self._grammar_changed and before.indexes_like(self._entries.morphology.alphabet):
            self._entries.reshape(reshaped)
            self._grammar_changed = False

    def back_up(self, occasion: Occasion) -> None:
        """Keeps a copy of the dictionary as it was before this edit."""
        self._store.connection.back_up(occasion)

    def swap(self, operation: Operation, progress: Progress | None) -> None:
        """Undoes an operation, or redoes one that was undone."""
        self._operation = operation.id
        settings, versions = self._history.take(operation, "setting"), self._history.take(operation, "entry")
        self.set(settings)
        self.delete(key for key, version in versions.items() if version is None)
        kept = [version for version in versions.values() if version is not None]
        self.put_all(map(thawed, reported(kept, len(kept), progress)))
        self._history.flip(operation)
        self._corrected.clear()  # the units were swapped along with their parts

    def finish(self, progress: Progress | None) -> None:
        self.put_all(list(followers(self._entries, self._corrected)))
        if self._grammar_changed:
            self._entries.rebuild(progress)

    def _keep_entries(self, versions: list[tuple[str, str | None]]) -> None:
        if versions and self._undoable:
            self._history.keep(self._begin(), "entry", versions)

    def _begin(self) -> int:
        self._operation = self._operation or self._history.begin(self._description)
        return self._operation
