"""From a form to its entries and cells.

An entry has a word if its core is in the word, and its shape has what is left on either side.
"""

import json
import marshal
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from operator import itemgetter
from typing import Any

from wmeditor.lexicon.entries import Entries

_BEFORE_LOADING = 300  # words; past that it pays to hold every core in memory

# For each core, the lemma, id and shape of its entries. They are packed, since Python would take a second to
# free those of a million entries one by one, and the window would stand still meanwhile.
Cores = Mapping[str, bytes]


@dataclass(frozen=True, slots=True)
class Analysis:
    """A cell of an entry that has the form."""

    lemma: str
    tags: str
    entry_id: str = ""
    clitics: tuple[str, ...] = ()  # written onto the form: glie, lo


# An entry that has a form: its lemma, its id, and the tags of each cell with that form.
Match = tuple[str, str, list[str]]


def analyse(entries: Entries, word: str) -> list[Analysis]:
    """One word, through the file's index."""
    return _analyses(_indexed(entries, word))


def _analyses(matches: list[Match]) -> list[Analysis]:
    return [Analysis(lemma, tags, entry_id) for lemma, entry_id, cells in matches for tags in cells]


def _indexed(entries: Entries, word: str) -> list[Match]:
    places = range(len(word) + 1)
    parts = json.dumps(list({word[start:end] for start in places for end in places[start:]}))
    cores = _cores(entries, "WHERE core IN (SELECT value FROM json_each(?))", [parts])
    return _matches(word, places, places[::-1], cores, _Affixes(entries))


class _Affixes(dict[int, dict[tuple[str, str], list[str]]]):
    """For each shape's number, its tags by their affixes."""

    def __init__(self, entries: Entries) -> None:
        self._shapes = entries.shapes

    def __missing__(self, number: int) -> dict[tuple[str, str], list[str]]:
        return self.setdefault(number, self._shapes[number].tags_by_affixes)


class Analyser:
    """Many words, as long as the dictionary does not change. `in_bulk`, it may stop once to load every core."""

    def __init__(self, entries: Entries, *, in_bulk: bool = False) -> None:
        self._entries, self._in_bulk = entries, in_bulk
        self._asked = 0
        self._cores: Cores = {}
        self._affixes = _Affixes(entries)
        self._prefixes = self._suffixes = _Beginnings(())

    def __call__(self, word: str) -> list[Analysis]:
        """Only a word that is no form by itself is read as a host with clitics."""
        return self._forms(word) or self._with_clitics(word)

    def _with_clitics(self, word: str) -> list[Analysis]:
        clitics = self._entries.morphology.clitics
        return [
            replace(analysis, clitics=attachment.clitics)
            for attachment in clitics.split(word)
            for analysis in self._forms(attachment.host)
            if clitics.allows(attachment, analysis.tags)
        ]

    def _forms(self, word: str) -> list[Analysis]:
        return _analyses(self.matches(word))

    def matches(self, word: str) -> list[Match]:
        """A form's analyses entry by entry, which is quicker where a form fills dozens of cells."""
        self._asked += self._in_bulk
        if self._asked < _BEFORE_LOADING:
            return _indexed(self._entries, word)
        if self._asked == _BEFORE_LOADING:
            self._cores = _cores(self._entries, "", [])
            affixes = {x for shape in self._entries.shapes for x in shape.tags_by_affixes}
            self._prefixes = _Beginnings(before for before, _ in affixes)
            self._suffixes = _Beginnings(after[::-1] for _, after in affixes)
        ends = [len(word) - n for n in self._suffixes.of(word[::-1])]
        return _matches(word, self._prefixes.of(word), ends, self._cores, self._affixes)


class _Beginnings:
    """Strings that a word may begin with, as a tree of their letters."""

    def __init__(self, strings: Iterable[str]) -> None:
        self._tree: dict[str, Any] = {}
        for string in strings:
            node = self._tree
            for letter in string:
                node = node.setdefault(letter, {})
            node[""] = True

    def of(self, word: str) -> list[int]:
        """The lengths of those that this one begins with, and 0."""
        lengths, node = [0], self._tree
        for length, letter in enumerate(word, start=1):
            if letter not in node:
                break
            if "" in (node := node[letter]):
                lengths.append(length)
        return lengths


def _cores(entries: Entries, condition: str, parameters: list[str]) -> Cores:
    sql = f"SELECT core, lemma, id, shape FROM entries {condition} ORDER BY core, number"
    by_core = groupby(entries.store.stream(sql, parameters), key=itemgetter(0))
    return {core: marshal.dumps([row[1:] for row in rows]) for core, rows in by_core}


def _matches(
    word: str, starts: Iterable[int], ends: Iterable[int], cores: Cores, shapes: _Affixes
) -> list[Match]:
    found = []
    for start in starts:
        for end in ends:
            if start <= end and (core := word[start:end]) in cores:
                affixes = word[:start], word[end:]
                for lemma, entry_id, shape in marshal.loads(cores[core]):
                    if cells := shapes[shape].get(affixes):
                        found.append((lemma, entry_id, cells))
    return found
