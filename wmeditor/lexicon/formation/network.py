"""Sources, derivatives and families; forming words, and taking them apart."""

from collections.abc import Callable, Iterable, Iterator, Set
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from wmeditor import limits
from wmeditor.engine.entry import Entry, Formation
from wmeditor.engine.formation.affixes import Shown
from wmeditor.engine.formation.allomorphs import AllomorphLexicon, Saving, StemAllomorph
from wmeditor.engine.formation.parser import Parser, likelihood
from wmeditor.engine.formation.processes import Formed
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.guessing.results import Guess, Query
from wmeditor.lexicon.analysis import Analysis
from wmeditor.lexicon.editing import Edit
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.formation.following import reformed
from wmeditor.lexicon.formation.guessing import agrees, distinct, guess_with
from wmeditor.lexicon.formation.vocabulary import EntryVocabulary
from wmeditor.lexicon.rows import COLUMNS, from_row
from wmeditor.progress import Progress, reported
from wmeditor.wording import naming, tr


@dataclass(frozen=True)
class Derivative:
    """A word that the WFRules can form, with the entry that it has if it is listed."""

    formed: Formed
    listed: Entry | None = None

    @property
    def entry(self) -> Entry:
        """What to store: the new word, or the listed one with these sources."""
        formed = self.formed.entry
        return replace(self.listed, formation=formed.formation) if self.listed else formed


@dataclass(frozen=True)
class Link:
    """A simple entry, and how it could have been formed."""

    entry: Entry
    formed: Formed


@dataclass(frozen=True)
class Consequence:
    """A complex entry as it is, and as it would be after a source was corrected."""

    old: Entry
    new: Entry | None  # none: its rule no longer forms it


class Network:
    def __init__(
        self, entries: Entries, parser: Parser, edit: Callable[[str], AbstractContextManager[Edit]]
    ) -> None:
        self._entries, self.parser, self._edit = entries, parser, edit
        self.former, self._morphology = parser.former, entries.morphology
        self._vocabulary = EntryVocabulary(entries)

    # What is recorded

    def sources(self, entry: Entry) -> list[Entry]:
        return list(filter(None, map(self._entries.get, entry.formation.sources if entry.formation else ())))

    def derivatives(self, entry: Entry) -> list[Entry]:
        """The entries that are formed directly from it."""
        return self.formed_from({entry.id})

    def formed_from(self, ids: Set[str]) -> list[Entry]:
        return self._entries.linked_to("source", ids)

    def structure(self, entry: Entry) -> Formed | None:
        """The affix, allomorphs and morphs of a complex entry; None if its rule does not give it."""
        return self.former.resolve(entry, self.sources(entry)) if entry.formation else None

    def allomorphs(self, entry: Entry) -> list[StemAllomorph]:
        """Its stems in inflection, merged with those that its derivatives have recorded."""
        lexicon = AllomorphLexicon(self.former, self.derivatives(entry), self._entries.get)
        return lexicon.of(entry, *self._entries.shaper(entry))

    def savings(self, progress: Progress | None = None) -> dict[str, Saving]:
        """What merging the two kinds of allomorph saves: by category, and under "" for all."""
        entries = self._entries
        lexicon = AllomorphLexicon(self.former, entries.where("details != ''"), entries.get)
        rows = reported(
            entries.store.stream(f"SELECT {COLUMNS}, core, shape FROM entries"), len(entries), progress
        )
        return lexicon.savings((from_row(x), x[-2], entries.shapes[x[-1]]) for x in rows)

    # Forwards

    def derive(self, entry: Entry) -> list[Derivative]:
        """The words that one affix or conversion forms from an entry, the likeliest first."""
        words = (
            x for each in self.former.processes for x in self._as_recorded(self.former.form(each, [entry]))
        )
        found: dict[tuple[str, str], Formed] = {}
        for word in sorted(words, key=lambda x: -x.weight):
            found.setdefault((word.entry.lemma, word.entry.category), word)
        return [Derivative(x, self._listed(x.entry)) for x in found.values()]

    def _listed(self, word: Entry) -> Entry | None:
        return next((x for x in self._entries.with_lemma(word.lemma) if x.category == word.category), None)

    def _as_recorded(self, rivals: list[Formed]) -> list[Formed]:
        """Once fachlich is an entry formed from Fach, -lich takes Fach and no longer Fäch."""
        if len(rivals) < 2:
            return rivals
        recorded = [
            replace(x, weight=rivals[0].weight)
            for x in rivals
            if any(y.formation == x.entry.formation for y in self._entries.with_lemma(x.entry.lemma))
        ]
        return recorded or rivals

    def add(self, derivatives: Iterable[Derivative]) -> list[Entry]:
        """Adds new words; those that are listed already are linked to their sources."""
        entries = [x.entry for x in derivatives]
        told = tr("Add “{word}”"), tr("Add {count:,} words", "", len(entries))
        with self._edit(naming([x.lemma for x in entries], *told)) as edit:
            return edit.put_all(entries)

    # Backwards

    def formations(self, lemma: str, supposed: Iterable[Entry] = ()) -> list[Formed]:
        """The ways to form a lemma from entries and from `supposed` ones, the likeliest first."""
        vocabulary = EntryVocabulary(self._entries, list(supposed))
        return [x for x in self.parser.parse(lemma, Shown.LEMMA, vocabulary) if x.entry.lemma == lemma]

    def preparations(self) -> Iterator[object]:
        """Works out, a little at each step, what the first guess would otherwise have to."""
        for process in self.former.processes:
            for irule in process.formative.irules:
                inherent = self.former.inherent(irule, process.formative.features)
                yield self._morphology.paradigm(irule, inherent, process.formative.alternations).citation
        yield self.parser.index(Shown.LEMMA)

    def guess(self, guesser: Guesser, query: Query, top: int) -> Guess:
        listed = bool(self._entries.with_lemma(query.base))
        return guess_with(guesser, query, self.formations(query.base), listed=listed, top=top)

    def possible_sources(self, entry: Entry) -> list[Formed]:
        """The ways to form an entry, which cannot come from a word that comes from it."""
        found = (x for x in self.formations(entry.lemma) if agrees(self._morphology, x, entry))
        return distinct(x for x in found if not self.descends(x.entry, entry))

    def descends(self, entry: Entry, ancestor: Entry) -> bool:
        found, waiting = set[str](), [entry]
        while waiting:
            sources = [x for x in self.sources(waiting.pop()) if x.id not in found]
            found.update(x.id for x in sources)
            waiting += sources
        return ancestor.id in found

    def store(self, entry: Entry, formed: Formed | None, description: str) -> Entry:
        """Stores an entry as formed in this way, or as simple. Sources that are new are added with it."""
        with self._edit(description) as edit:
            if formed is None:
                return edit.put(replace(entry, formation=None))
            sources = tuple(x.id or edit.put(x).id for x in formed.sources)
            return edit.put(replace(entry, formation=Formation(formed.process.rule.name, sources)))

    def find_links(self, progress: Progress | None = None) -> list[Link]:
        """Sources for the simple entries, the likeliest links first. Nothing is stored."""
        links: list[Link] = []
        for entry in reported(self._entries, len(self._entries), progress):
            if not entry.formation:
                links += [Link(entry, x) for x in self.possible_sources(entry)[:1]]
        return sorted(links, key=lambda x: -likelihood(x.formed))

    def link(self, links: Iterable[Link]) -> list[Entry]:
        """Stores these links, but none that would make a word its own ancestor."""
        stored = []
        with self._edit(tr("Link words to their sources")) as edit:
            for link in links:
                if not self.descends(link.formed.entry, link.entry):
                    stored.append(edit.put(replace(link.entry, formation=link.formed.entry.formation)))
        return stored

    def analyse(self, word: str) -> list[tuple[Analysis, Formed]]:
        """A form of a word that is not listed, but regularly formed from entries; by the fewest rules."""
        for depth in range(1, limits.FORMATION_DEPTH + 1):
            found: dict[Analysis, Formed] = {}
            for formed in filter(self._is_new, self.parser.parse(word, Shown.FORM, self._vocabulary, depth)):
                for form, tags in self._morphology.table(formed.entry).rows():
                    if form == word:
                        found.setdefault(Analysis(formed.entry.lemma, tags), formed)
            if found:
                return list(found.items())
        return []

    def _is_new(self, formed: Formed) -> bool:
        """Neither listed with a table of its own, nor ruled out by the allomorph that is recorded."""
        if self._listed(formed.entry):
            return False
        rivals = self._as_recorded(self.former.form(formed.process, formed.sources))
        return any(x.entry.lemma == formed.entry.lemma for x in rivals)

    # Corrections

    def consequences(self, old: Entry, new: Entry) -> list[Consequence]:
        """What follows for the words formed from an entry, and for theirs in turn, when it is corrected."""
        return list(self._consequences(old, new, {old.id}))

    def _consequences(self, old: Entry, new: Entry, seen: set[str]) -> Iterator[Consequence]:
        for entry in self.derivatives(old):
            sources = self.sources(entry)
            was = self.former.resolve(entry, [old if x.id == old.id else x for x in sources])
            if entry.id in seen or not was:
                continue
            seen.add(entry.id)
            now = reformed(self.former, entry, was, [new if x.id == old.id else x for x in sources])
            if now != entry:
                yield Consequence(entry, now)
                yield from self._consequences(entry, now, seen) if now else ()

    def follow(self, consequences: Iterable[Consequence]) -> None:
        """A word that can no longer be formed stays as it is, as a simple entry."""
        with self._edit(tr("Correct a word family")) as edit:
            edit.put_all([x.new or replace(x.old, formation=None) for x in consequences])
