"""The `entries` table, with the columns that follow from each entry."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.classes import class_of
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.shapes import Shape, Shaper
from wmeditor.lexicon import schema
from wmeditor.lexicon.links import Kind, linked, links_of
from wmeditor.lexicon.rows import COLUMNS, from_row, to_row
from wmeditor.lexicon.shapes import Shapes
from wmeditor.lexicon.store import Store
from wmeditor.progress import Progress, reported

_DERIVED = ("sort_key", "end_key", "ending", "class", "notes", "core", "shape")
_ALL = ", ".join([COLUMNS, *_DERIVED])
_PUT = f"""
    INSERT INTO entries ({_ALL}) VALUES ({", ".join("?" for _ in _ALL.split(", "))})
    ON CONFLICT (id) DO UPDATE SET ({_ALL}) = ({", ".join(f"excluded.{x}" for x in _ALL.split(", "))})
"""
_LINK = "INSERT OR IGNORE INTO links VALUES (?, ?, ?)"
_UNLINK = "DELETE FROM links WHERE entry = ?"
_BATCH = 500


class Entries:
    def __init__(self, store: Store, morphology: Morphology) -> None:
        self.store, self.morphology, self.shapes = store, morphology, Shapes(store)
        self.shaper = Shaper(morphology)

    def where(self, condition: str, parameters: Sequence[Any] = ()) -> list[Entry]:
        return [
            from_row(x)
            for x in self.store.rows(f"SELECT {COLUMNS} FROM entries WHERE {condition}", parameters)
        ]

    def get(self, entry_id: str) -> Entry | None:
        return next(iter(self.where("id = ?", [entry_id])), None)

    def with_lemma(self, lemma: str) -> list[Entry]:
        key = self.morphology.alphabet.sort_key(lemma)
        return self.where("sort_key = ? AND lemma = ? ORDER BY number", [key, lemma])

    def linked_to(self, kind: Kind, ids: Iterable[str]) -> list[Entry]:
        """The entries that have one of these as a source, or as a part; in the alphabet's order."""
        return self.where(f"{linked(kind)} ORDER BY +sort_key, number", [json.dumps(list(ids))])

    def __iter__(self) -> Iterator[Entry]:
        return map(from_row, self._scan(COLUMNS))

    def _scan(self, columns: str) -> Iterator[Any]:
        """In batches, so that entries may be written meanwhile. Each row ends in its number."""
        last = 0
        sql = f"SELECT {columns}, number FROM entries WHERE number > ? ORDER BY number LIMIT {_BATCH}"
        while rows := self.store.rows(sql, [last]):
            last = rows[-1][-1]
            yield from rows

    def __len__(self) -> int:
        return int(self.store.rows("SELECT count(*) FROM entries")[0][0])

    def put(self, entries: Sequence[Entry], revision: int) -> None:
        """Adds or replaces."""
        self._write(_PUT, (to_row(entry, revision) + self._derived(entry) for entry in entries))
        self._write(_UNLINK, ((x.id,) for x in entries))
        self._write(_LINK, (y for x in entries for y in links_of(x)))

    def delete(self, entry_ids: Iterable[str]) -> None:
        rows = [(x,) for x in entry_ids]
        self._write("DELETE FROM entries WHERE id = ?", iter(rows))
        self._write(_UNLINK, iter(rows))

    def rebuild(self, progress: Progress | None = None) -> None:
        """Works out all that follows from the entries again, as is due after a change of grammar."""
        reshaped, rewritten, links = [], [], set()
        for row in reported(self._scan(_ALL), len(self), progress):
            entry = from_row(row)
            links |= links_of(entry)
            new, old = self._derived(entry), row[-len(_DERIVED) - 1 : -1]
            if new[:-2] != old[:-2]:
                rewritten.append(entry)
            elif new != old:
                reshaped.append((*new[-2:], row[-1]))  # which spares the other indexes
        self._write("UPDATE entries SET core = ?, shape = ? WHERE number = ?", iter(reshaped))
        self._write(_PUT, (to_row(entry, entry.revision) + self._derived(entry) for entry in rewritten))
        self.store.rows("DELETE FROM links")
        self._write(_LINK, iter(links))
        schema.recount(self.store.db)
        self.shapes.drop_unused()

    def reshape(self, shaped: Mapping[Shape, Mapping[str, str]]) -> None:
        """Stores new shapes, each with the cores of its entries by their ids."""
        numbered = ((self.shapes.number(shape), cores) for shape, cores in shaped.items())
        rows = ((core, number, entry_id) for number, cores in numbered for entry_id, core in cores.items())
        self._write("UPDATE entries SET core = ?, shape = ? WHERE id = ?", rows)
        self.shapes.drop_unused()

    def _write(self, sql: str, rows: Iterator[tuple[Any, ...]]) -> None:
        while batch := list(islice(rows, _BATCH)):
            self.store.db.conn.executemany(sql, batch)

    def _derived(self, entry: Entry) -> tuple[Any, ...]:
        alphabet = self.morphology.alphabet
        core, shape = self.shaper(entry)
        notes = [entry.gloss, entry.note, *[x.value for x in entry.fields]]
        return (
            alphabet.sort_key(entry.lemma),
            alphabet.sort_key(entry.lemma, from_end=True),
            alphabet.lower(entry.lemma)[::-1],
            class_of(entry, alphabet).key,
            "\n".join(filter(None, notes)).lower(),
            core,
            self.shapes.number(shape),
        )
