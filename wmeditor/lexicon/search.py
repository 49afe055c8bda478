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
_IN_NOTES = "number IN (SELECT rowid FROM notes WHERE notes MATCH ?)"
# Each distinct category by one step in the index, where DISTINCT would read all of it.
_CATEGORIES = """
    WITH RECURSIVE found (tag) AS (
        SELECT min(category) FROM entries
        UNION SELECT (SELECT min(category) FROM entries WHERE category > tag) FROM found
    ) SELECT tag FROM found
"""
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
        self.order = f"{self._key}, lemma, number"
        self._bounded = self._key  # a + before a column keeps SQLite from walking its index
        for column in ("category", "irule", "status"):
            if value := getattr(wanted, column):
                self._add(f"{column} = ?", value)
        if wanted.without_statuses:
            self._add(f"status NOT {_AMONG}", json.dumps(wanted.without_statuses))
        self._tallied = list(self._conditions)  # those that the file's tallies can answer, in their terms
        if wanted.alternation:
            self._add("instr(' ' || alternations || ' ', ?)", f" {wanted.alternation} ")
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

    def _add_text(self, text: str) -> None:
        lower, self._bounded = self._alphabet.lower(text), f"+{self._key}"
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
            self.order = f"+{self.order}"
        ranges = (x for key in keys for x in (key, key + LAST))
        if len(either) == 1 and self._key == "sort_key" and len(keys[0]) <= TALLIED_LETTERS:
            self._tallied.append("start BETWEEN ? AND ?")
        self._add(" OR ".join(either), *ranges, *[json.dumps(ids)] * bool(ids), *in_notes)

    def _add_pattern(self, pattern: str) -> None:
        """The letters before the first wildcard, or else those after the last, let an index narrow it down."""
        start, *_, end = re.split(r"[*?]", pattern)
        self._add("ending GLOB ?", pattern[::-1].replace("[", "[[]"))
        if len(start) >= len(end) and start and not self._alphabet.multigraphs:
            key = self._alphabet.sort_key(start)
            self._add("sort_key BETWEEN ? AND ?", key, key + LAST)
        elif end:
            self.order = f"+{self.order}"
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

    def count(self) -> int:
        return self._landmarks[-1].place if self._is_tallied else self._count("true")

    def _count(self, condition: str, *parameters: Any) -> int:
        sql = f"SELECT count(*) FROM entries WHERE {self.condition} AND {condition}"
        return int(self._entries.store.rows(sql, [*self.parameters, *parameters])[0][0])

    def page(self, offset: int, limit: int) -> list[Entry]:
        numbers = self._numbers(offset, limit)
        return self._entries.where(f"number {_AMONG} ORDER BY {self.order}", [json.dumps(numbers)])

    def ids(self, offset: int, limit: int) -> list[str]:
        sql = f"SELECT id FROM entries WHERE number {_AMONG} ORDER BY {self.order}"
        return [x for (x,) in self._entries.store.rows(sql, [json.dumps(self._numbers(offset, limit))])]

    def _numbers(self, offset: int, limit: int) -> list[int]:
        """OFFSET walks every row before the first one wanted, so the walk starts from a landmark."""
        place, key = self._landmarks[
            bisect(self._landmarks, offset, key=lambda x: x.place) - 1 if offset else 0
        ]
        sql = f"""SELECT number, {self._key} FROM entries WHERE {self.condition} AND {self._bounded} >= ?
            ORDER BY {self.order} LIMIT ? OFFSET ?"""
        found = self._entries.store.rows(sql, [*self.parameters, key, limit, offset - place])
        if last := next((n for n in range(len(found) - 1, 0, -1) if found[n][1] != found[n - 1][1]), 0):
            insort(self._landmarks, _Landmark(offset + last, found[last][1]))
        return [number for number, _ in found]

    def position(self, entry_id: str) -> int | None:
        """Where an entry stands among those found; None if it is not one of them."""
        sql = f"SELECT {self.order} FROM entries WHERE {self.condition} AND id = ?"
        if not (found := self._entries.store.rows(sql, [*self.parameters, entry_id])):
            return None
        key, *rest = found[0]
        place, start = self._landmarks[bisect(self._landmarks, key, key=lambda x: x.key) - 1]
        place += self._count(f"{self._bounded} >= ? AND {self._bounded} < ?", start, key)
        insort(self._landmarks, _Landmark(place, key))
        return place + self._count(f"{self._key} = ? AND (lemma, number) < (?, ?)", key, *rest)


def labels_in_use(entries: Entries) -> list[str]:
    sql = "SELECT DISTINCT CAST(name AS TEXT) FROM links WHERE kind IN ('label', 'variant label') ORDER BY 1"
    return [label for (label,) in entries.store.rows(sql)]
