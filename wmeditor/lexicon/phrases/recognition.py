"""Finds units, reflexive verbs and analytic forms among the words of a text."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby

from wmeditor.engine.entry import Entry
from wmeditor.engine.phrases.matching import Pattern, words_of
from wmeditor.lexicon.analysis import Analyser, Analysis
from wmeditor.lexicon.entries import Entries

_REMEMBERED_WORDS, _REMEMBERED_ENTRIES = 50_000, 2_000


@dataclass(frozen=True)
class Occurrence:
    """A form of several words in a text."""

    tokens: tuple[int, ...]  # their places, without those in its gaps
    lemma: str
    tags: str
    entry_id: str
    cell: str  # its key in the entry's full table


@dataclass(frozen=True)
class _Form:
    pattern: Pattern
    lemma: str
    tags: str
    cell: str


class Recogniser:
    """It holds as long as the dictionary does not change."""

    def __init__(self, entries: Entries, analyses: Callable[[str], Sequence[Analysis]] | None = None) -> None:
        self._entries, self._morphology = entries, entries.morphology
        self._lower, self._rules = entries.morphology.alphabet.lower, entries.morphology.grammar.phrases
        self._analyser = Analyser(entries)
        self._analyses = analyses or lru_cache(_REMEMBERED_WORDS)(self._in_either_case)
        self._forms = lru_cache(_REMEMBERED_ENTRIES)(self._forms_by_head)
        self._verbs = {x.category for x in self._rules.periphrases.values()}
        self._verbs |= {x.category for x in self._rules.reflexives.values()}
        self._separates = any(x.fronted for x in self._rules.units.values())

    def __call__(self, tokens: Sequence[str]) -> list[Occurrence]:
        """In the order of the text. A token without a letter or digit ends a clause, and no phrase crosses it.

        A word belongs to one phrase, the longest and then the most compact; each of its readings is given.
        """
        found = [x for clause in _clauses(tokens) for x in self._in_clause(clause)]
        return sorted(found, key=lambda x: x.tokens)

    def preparations(self, tokens: Sequence[str]) -> Iterator[object]:
        """Looks up, a word at each step, what reading these tokens will need."""
        for clause in _clauses(tokens):
            for spelling in self._spellings([text for _, text in clause]):
                yield (verbs := self._verbs_among(spelling))
                yield from map(self._forms, verbs)

    @cached_property
    def fixed_words(self) -> frozenset[str]:
        """The words of the units' base forms, in lower case. Some are in no other entry: cuoia."""
        lemmas = self._entries.store.rows("SELECT lemma FROM entries WHERE instr(lemma, ' ')")
        return frozenset(word for (lemma,) in lemmas for word in words_of(self._lower(lemma)))

    def _in_clause(self, tokens: list[tuple[int, str]]) -> Iterator[Occurrence]:
        owners = [token for token in tokens for _ in words_of(token[1])]
        words = [word for _, text in tokens for word in words_of(self._lower(text))]

        def may_intervene(place: int, between: str) -> bool:
            return not between or self._is_among(owners[place][1], between)

        matches: dict[tuple[int, ...], dict[Occurrence, None]] = {}
        for entry_id in self._candidates([text for _, text in tokens], words):
            forms = self._forms(entry_id)
            for head, form in ((n, x) for n, word in enumerate(words) for x in forms.get(word, ())):
                if places := tuple(form.pattern.find(words, head, may_intervene)):
                    spanned = tuple(dict.fromkeys(owners[n][0] for n in places))
                    occurrence = Occurrence(spanned, form.lemma, form.tags, entry_id, form.cell)
                    matches.setdefault(places, {})[occurrence] = None
        taken: set[int] = set()
        for places in sorted(matches, key=lambda x: (-len(x), x[-1] - x[0], x)):
            if taken.isdisjoint(places):
                taken.update(places)
                yield from matches[places]

    def _candidates(self, tokens: list[str], words: list[str]) -> dict[str, None]:
        verbs = [x for spelling in self._spellings(tokens) for x in self._verbs_among(spelling)]
        return dict.fromkeys([*(x for word in words for x in self._units.get(word, ())), *verbs])

    def _spellings(self, tokens: list[str]) -> list[str]:
        """A particle ends its clause: kauft heute ein."""
        return [*tokens, *(f"{token} {tokens[-1]}" for token in tokens[:-1] if self._separates)]

    def _verbs_among(self, spelling: str) -> list[str]:
        """The ids of those that have this form."""
        return [x.entry_id for x in self._analyses(spelling) if _category(x) in self._verbs]

    @cached_property
    def _units(self) -> dict[str, list[str]]:
        """The entries with a space in their lemma, by a word that each of their forms must hold."""
        units: dict[str, list[str]] = {}
        for entry in self._entries.where("instr(lemma, ' ')"):
            for word in self._telltales(entry):
                units.setdefault(word, []).append(entry.id)
        return units

    def _telltales(self, entry: Entry) -> set[str]:
        fixed = [word for x in entry.parts if x.role == "fixed" for word in words_of(self._lower(x.text))]
        return {max(fixed, key=len)} if fixed and not entry.overrides else set(self._forms(entry.id))

    def _forms_by_head(self, entry_id: str) -> dict[str, list[_Form]]:
        forms: dict[str, list[_Form]] = {}
        if entry := self._entries.get(entry_id):
            full = self._morphology.phrases.full_table(entry)
            for cell, tags, phrases in zip(full.table.cells, full.table.tags, full.phrases, strict=True):
                for phrase in (x for x in phrases if len(x.pieces) > 1):
                    pattern = Pattern.of(phrase, self._lower)
                    said = ";".join([tags, *(x for x in phrase.tags if x not in cell.tags)])
                    forms.setdefault(pattern.head, []).append(_Form(pattern, entry.lemma, said, cell.key))
        return forms

    def _in_either_case(self, word: str) -> list[Analysis]:
        return [x for spelling in dict.fromkeys((word, self._lower(word))) for x in self._analyser(spelling)]

    def _is_among(self, word: str, between: str) -> bool:
        """An unknown word may be anything."""
        features = self._morphology.features
        categories = {_category(x) for x in self._analyses(word)}
        return not categories or any(features.selector(between)(features.bits.get(x, 0)) for x in categories)


def _clauses(tokens: Sequence[str]) -> Iterator[list[tuple[int, str]]]:
    runs = groupby(enumerate(tokens), key=lambda x: any(map(str.isalnum, x[1])))
    return (list(run) for is_clause, run in runs if is_clause)


def _category(analysis: Analysis) -> str:
    return analysis.tags.partition(";")[0].partition(".")[0]
