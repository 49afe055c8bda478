"""Which entries to list, and in what order, as SQL."""

import json
import re
import unicodedata
from bisect import bisect, insort
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from wmeditor import limits
from wmeditor.engine.entry import Entry
from wmeditor.lexicon.analogies import LAST
from wmeditor.lexicon.analysis import analyse
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.links import linked
from wmeditor.lexicon.schema import TALLIED_LETTERS

_SHORTEST_IN_NOTES = 3
_FEW = 2000  # entries found; to sort so many is quicker than to walk the whole list for them
_IN_NOTES = "number IN (SELECT rowid FROM notes WHERE notes MATCH ?)"
# Each distinct category by one step in the index, where DISTINCT would read all of it.
_CATEGORIES = """
    WITH RECURSIVE found (tag) AS (
        SELECT min(category) FROM entries
        UNION SELECT (SELECT min(category) FROM entries WHERE category > tag) FROM found
    ) SELECT tag FROM found
"""
_WITH_ALTERNATION = """(irule, alternations) IN (
    SELECT DISTINCT irule, alternations FROM tallies WHERE from_end = 0 AND instr(' ' || alternations || ' ', ?)
)"""
_AMONG = "IN (SELECT value FROM json_each(?))"


@dataclass(frozen=True)
class Filter:
    """`text` finds the start of a lemma, an inflected form, or part of a gloss, note or field.
    With `*` or `?` in it, it is a pattern for the whole lemma.

    Private: ids.
    """

    text: str = ""
    _: KW_ONLY
    category: str = ""
    irule: str = ""
    alternation: str = ""
    status: str = ""
    label: str = ""
    with_exceptions: bool = False
    ids: tuple[str, ...] | None = field(default=None, repr=False)
    without_statuses: tuple[str, ...] = ()
    without_labels: tuple[str, ...] = ()
    from_end: bool = False  # sort by the word's end


class _Landmark(NamedTuple):
    place: int  # how many of the entries found come before
    key: str  # this sort key


class Search:
    """It remembers places in the list, so it holds until the next edit."""

    def __init__(self, entries: Entries, wanted: Filter) -> None:
        self._entries, self._alphabet = entries, entries.morphology.alphabet
        self._conditions: list[str] = []
        self.parameters: list[Any] = []
        self._key = "end_key" if wanted.from_end else "sort_key"
        self._order = f"{self._key}, lemma, number"
        # Left to itself, SQLite would sort all the entries of an IRule or an ending for each page.
        self._walked, self._bounded = f"entries INDEXED BY entries_by_{self._key}", self._key
        for column in ("category", "irule", "status"):
            if value := getattr(wanted, column):
                self._add(f"{column} = ?", value)
        if wanted.without_statuses:
            self._add(f"status NOT {_AMONG}", json.dumps(wanted.without_statuses))
        if wanted.alternation:
            self._add(_WITH_ALTERNATION, f" {wanted.alternation} ")
        self._tallied = list(self._conditions)  # those that the file's tallies can answer, in their terms
        if wanted.with_exceptions or wanted.ids is not None or wanted.label:
            self._sort_what_is_found()
        if wanted.with_exceptions:
            self._add(linked("exception", named=False))
        if wanted.ids is not None:
            self._add(f"id {_AMONG}", json.dumps(wanted.ids))
        if wanted.label:
            self._add(linked("label", "variant label"), json.dumps([wanted.label]))
        if wanted.without_labels:
            self._add(f"NOT {linked('label')}", json.dumps(wanted.without_labels))
        if text := unicodedata.normalize("NFC", " ".join(wanted.text.split()))[: limits.WORD_LENGTH]:
            self._add_text(text)
        self._is_tallied, self._from_end = len(self._conditions) == len(self._tallied), wanted.from_end

    @property
    def condition(self) -> str:
        return " AND ".join(self._conditions) or "true"

    def _add(self, condition: str, *parameters: Any) -> None:
        self._conditions.append(f"({condition})")
        self.parameters += parameters

    def _sort_what_is_found(self) -> None:
        """For conditions that the index of the order cannot test. A + keeps SQLite from walking it."""
        self._walked, self._bounded = "entries", f"+{self._key}"
        self._order = f"{self._bounded}, lemma, number"

    def _add_text(self, text: str) -> None:
        lower = self._alphabet.lower(text)
        if "*" in text or "?" in text:
            self._add_pattern(lower)
            return
        spellings = {text, lower, self._alphabet.capitalise(lower)}
        inflected = [x for word in spellings for x in analyse(self._entries, word)]
        # The last letters typed may be the start of a multigraph, which sorts elsewhere.
        starts = [lower] + [
            lower + whole[n:]
            for whole in self._alphabet.multigraphs
            for n in range(1, len(whole))
            if lower.endswith(whole[:n])
        ]
        keys = [self._alphabet.sort_key(start) for start in starts]
        in_notes = ['"' + text.lower().replace('"', '""') + '"'] * (len(text) >= _SHORTEST_IN_NOTES)
        # With nothing but a range, the index gives the order too.
        ids = [x.entry_id for x in inflected if not self._alphabet.sort_key(x.lemma).startswith(tuple(keys))]
        either = (
            ["sort_key BETWEEN ? AND ?"] * len(keys)
            + [f"id {_AMONG}"] * bool(ids)
            + [_IN_NOTES] * len(in_notes)
        )
        if len(either) > 1 or self._key != "sort_key":
            self._sort_what_is_found()
        elif len(keys[0]) <= TALLIED_LETTERS:
            self._tallied.append("start BETWEEN ? AND ?")
        ranges = (x for key in keys for x in (key, key + LAST))
        self._add(" OR ".join(either), *ranges, *[json.dumps(ids)] * bool(ids), *in_notes)

    def _add_pattern(self, pattern: str) -> None:
        """The letters before the first wildcard, or else those after the last, let an index narrow it down."""
        start, *_, end = re.split(r"[*?]", pattern)
        self._add("ending GLOB ?", pattern[::-1].replace("[", "[[]"))
        if len(start) >= len(end) and start and not self._alphabet.multigraphs:
            key = self._alphabet.sort_key(start)
            self._add("sort_key BETWEEN ? AND ?", key, key + LAST)
        elif end:
            self._add(f"category IN ({_CATEGORIES}) AND ending BETWEEN ? AND ?", end[::-1], end[::-1] + LAST)

    @cached_property
    def _landmarks(self) -> list[_Landmark]:
        """In order. The file's tallies give the first ones, and each page that is read adds one."""
        landmarks, place = [_Landmark(0, "")], 0
        if self._is_tallied:
            sql = f"""SELECT CAST(start AS TEXT), CAST(total(count) AS INTEGER) FROM tallies
                WHERE from_end = ? AND {" AND ".join([*self._tallied, "count > 0"])} GROUP BY start ORDER BY start"""
            for start, count in self._entries.store.rows(sql, [self._from_end, *self.parameters]):
                landmarks.append(_Landmark(place, start))
                place += count
            landmarks.append(_Landmark(place, LAST))
        return landmarks

    @cached_property
    def _few(self) -> list[int] | None:
        """The numbers of all the entries found, in order, unless they are many."""
        if not self._conditions or (self._is_tallied and self._landmarks[-1].place > _FEW):
            return None
        rows = self._entries.store.rows
        found = rows(f"SELECT number FROM entries WHERE {self.condition} LIMIT {_FEW + 1}", self.parameters)
        if len(found) > _FEW:
            return None
        sql = f"SELECT number FROM entries WHERE number {_AMONG} ORDER BY {self._order}"
        return [x for (x,) in rows(sql, [json.dumps([x for (x,) in found])])]

    def count(self) -> int:
        if self._is_tallied:
            return self._landmarks[-1].place
        return self._count("entries", "true") if self._few is None else len(self._few)

    def _count(self, table: str, condition: str, *parameters: Any) -> int:
        sql = f"SELECT count(*) FROM {table} WHERE {self.condition} AND {condition}"
        return int(self._entries.store.rows(sql, [*self.parameters, *parameters])[0][0])

    def all(self) -> list[Entry]:
        return self._entries.where(f"{self.condition} ORDER BY {self._order}", self.parameters)

    def page(self, offset: int, limit: int) -> list[Entry]:
        numbers = self._numbers(offset, limit)
        return self._entries.where(f"number {_AMONG} ORDER BY {self._order}", [json.dumps(numbers)])

    def ids(self, offset: int, limit: int) -> list[str]:
        sql = f"SELECT id FROM entries WHERE number {_AMONG} ORDER BY {self._order}"
        return [x for (x,) in self._entries.store.rows(sql, [json.dumps(self._numbers(offset, limit))])]

    def _numbers(self, offset: int, limit: int) -> list[int]:
        """OFFSET walks every row before the first one wanted, so the walk starts from a landmark."""
        if self._few is not None:
            return self._few[offset : offset + limit]
        place, key = self._landmarks[bisect(self._landmarks, offset, key=lambda x: x.place) - 1]
        sql = f"""SELECT number, {self._key} FROM {self._walked} WHERE {self.condition} AND {self._bounded} >= ?
            ORDER BY {self._order} LIMIT ? OFFSET ?"""
        found = self._entries.store.rows(sql, [*self.parameters, key, limit, offset - place])
        if last := next((n for n in range(len(found) - 1, 0, -1) if found[n][1] != found[n - 1][1]), 0):
            insort(self._landmarks, _Landmark(offset + last, found[last][1]))
        return [number for number, _ in found]

    def position(self, entry_id: str) -> int | None:
        """Where an entry stands among those found; None if it is not one of them."""
        sql = f"SELECT {self._order} FROM entries WHERE {self.condition} AND id = ?"
        if not (found := self._entries.store.rows(sql, [*self.parameters, entry_id])):
            return None
        key, *rest = found[0]
        if self._few is not None and rest[-1] in self._few:
            return self._few.index(rest[-1])
        place, start = self._landmarks[bisect(self._landmarks, key, key=lambda x: x.key) - 1]
        place += self._count(self._walked, f"{self._bounded} >= ? AND {self._bounded} < ?", start, key)
        insort(self._landmarks, _Landmark(place, key))
        return place + self._count("entries", f"{self._key} = ? AND (lemma, number) < (?, ?)", key, *rest)


def labels_in_use(entries: Entries) -> list[str]:
    sql = "SELECT DISTINCT CAST(name AS TEXT) FROM links WHERE kind IN ('label', 'variant label') ORDER BY 1"
    return [label for (label,) in entries.store.rows(sql)]
