"""Finds the words that show a part of the grammar at work."""

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from wmeditor.engine.entry import Entry
from wmeditor.engine.formation.examples import allomorph_examples, example_entries
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.guessing.results import Query
from wmeditor.errors import WmError
from wmeditor.grammar.alphabet import clean
from wmeditor.grammar.editing import parts
from wmeditor.grammar.editing.parts import Part
from wmeditor.gui.rules.draft import Draft

WHOLE_GRAMMAR = Part("grammar")
_INFLECTING = ("category", "irule", "alternation")
_FORMED = 3  # words that show an allomorph


@dataclass(frozen=True)
class Sample:
    entry: Entry
    stored: bool  # it is in the dictionary, and so in the terms of the rules as they were
    sources: str = ""  # of a word that is on show for the way it is formed


class Sampler:
    def __init__(self, draft: Draft) -> None:
        self._draft, self._dictionary = draft, draft.session.dictionary
        self._guesser: Guesser | None = None
        self.forget_entries()

    def forget_entries(self) -> None:
        self._usage = self._dictionary.rules.usage  # it remembers the classes that it has looked up

    def of(self, part: Part) -> list[Sample]:
        """The draft's new words, two of the part's own, two that the draft changes, and then the rest."""
        if part.kind == "allomorph":
            return self._built_on(part)
        if part.kind == "unit":
            return self._entries_of(part)
        own = self._entries_of(part) or self._examples(part) or self._related(part)
        found = [*self._added(part), *own[:2], *self._changed(), *own[2:], *self._formed(part)]
        if not found and part.kind != "irule":
            found = self._entries_of(WHOLE_GRAMMAR)
        return list({x.entry.lemma: x for x in found}.values())

    def _entries_of(self, part: Part) -> list[Sample]:
        return [Sample(x, stored=True) for y in self._draft.originals(part) for x in self._usage.samples(y)]

    def _added(self, part: Part) -> list[Sample]:
        new = self._draft.change.entries
        return [Sample(x, stored=False) for x in new if part in (Part("irule", x.irule), WHOLE_GRAMMAR)]

    def _changed(self) -> list[Sample]:
        ids = self._draft.impact.forms.entry_ids[:2] if self._draft.impact else []
        return [Sample(entry, stored=True) for x in ids if (entry := self._dictionary.get(x))]

    def _examples(self, part: Part) -> list[Sample]:
        element = self._draft.declared.get(part)
        examples = element.all("example") if element and part.kind in ("irule", "alternation") else []
        return [y for x in examples[:2] if (y := self.guessed(part, x.text.partition(":")[0]))]

    def _related(self, part: Part) -> list[Sample]:
        """A tense, or its auxiliary, has no entries of its own. It is shown on verbs."""
        element = self._draft.declared.get(part)
        if element is None or part.kind in (*_INFLECTING, "wfrule") or not part.name:
            return []
        named = [part, *map(parts.part_of, element.all("value")[:1])]
        users = [x for each in named for x in parts.uses(self._draft.document, each)]
        categories = [
            Part("category", self._draft.declared.get(x, element).get("category")) for x in (part, *users)
        ]
        related = (x for x in (*categories, *users) if x.name and x.kind in _INFLECTING)
        found = next(filter(None, map(self._entries_of, related)), [])
        if part.kind == "reflexive":
            return [replace(x, entry=replace(x.entry, reflexive=True)) for x in found]
        return found

    def _formed(self, part: Part) -> list[Sample]:
        with suppress(WmError):  # the editor shows it
            if part.kind == "wfrule" and (rule := self._draft.whole.grammar.wfrules.get(part.name)):
                return [Sample(x, stored=False) for x in example_entries(Guesser(self._draft.whole), rule)]
        return []

    def _built_on(self, allomorph: Part) -> list[Sample]:
        with suppress(WmError):  # the editor shows it
            words = allomorph_examples(self._current_guesser(), allomorph.name, self._dictionary.lookup)
            return [Sample(x.entry, stored=False, sources=x.description) for x in islice(words, _FORMED)]
        return []

    def _unit(self, part: Part, words: str) -> Sample | None:
        element = self._draft.declared.get(part)
        category = element.get("category") if element else ""
        units = (x.entry for x in self._dictionary.guess(words, tags=category).candidates if x.entry.parts)
        return next((Sample(x, stored=True) for x in units), None)

    def guessed(self, part: Part, word: str) -> Sample | None:
        """The likeliest way to inflect a word by this part."""
        if not word.strip():
            return None
        with suppress(WmError):
            if part.kind == "unit":
                return self._unit(part, word)
            for entry in self._dictionary.lookup(word):
                if self._shows(part, entry.irule, entry.alternations):
                    return Sample(entry, stored=True)
            for x in self._current_guesser().hypotheses(Query(clean(word))):
                if self._shows(part, x.kind.irule, x.kind.alternations):
                    return Sample(x.entry(clean(word), self._draft.whole), stored=False)
        return None

    def _current_guesser(self) -> Guesser:
        if self._draft.whole is self._dictionary.morphology:
            return self._dictionary.guesser
        if self._guesser is None or self._guesser.morphology is not self._draft.whole:
            self._guesser = Guesser(self._draft.whole)
        return self._guesser

    def _shows(self, part: Part, irule: str, alternations: tuple[str, ...]) -> bool:
        """An abstract IRule is shown by its heirs."""
        if part.kind == "alternation":
            return part.name in alternations
        if part.kind != "irule":
            return True
        grammar = self._draft.whole.grammar
        lineage = grammar.lineage(irule) if irule in grammar.irules else ()
        return any(x.name == part.name and (x.abstract or x.name == irule) for x in lineage)
