"""Proposes a whole grammar from tables: IRules for the affixes, and alternations for changes in the root."""

import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from wmeditor.engine.entry import Entry
from wmeditor.engine.induction.alignment import StemChange
from wmeditor.engine.induction.classes import Member, WordClass, classify
from wmeditor.engine.induction.example import Sample
from wmeditor.engine.induction.tagset import Listing, Tagset
from wmeditor.engine.table import Forms
from wmeditor.errors import WmError
from wmeditor.grammar.alphabet import Alphabet
from wmeditor.grammar.cells import Inventory
from wmeditor.grammar.editing import outline
from wmeditor.grammar.editing.affixes import endings_table
from wmeditor.grammar.editing.markup import element
from wmeditor.grammar.editing.selectors import exact_selector, selector_for
from wmeditor.grammar.vocabulary import word_for
from wmeditor.wording import tr

_Changes = frozenset[tuple[str, StemChange]]  # by cell


@dataclass(frozen=True)
class ProposedWord:
    entry: Entry  # without the exceptions that it may need
    forms: Mapping[str, Forms]


@dataclass(frozen=True)
class ProposedGrammar:
    text: str
    words: list[ProposedWord]


def propose_grammar(name: str, listings: Sequence[Listing]) -> ProposedGrammar:
    if not any(x.forms for x in listings):
        raise WmError("there are no tables to learn from")
    tagset = Tagset(listings)
    samples = tagset.samples()
    spelt = {form for x in listings for form, _ in x.forms}
    letters = sorted(
        {x for form in spelt for x in Alphabet().split(form.lower()) if x[0].isalpha()}, key=_base_first
    )
    names = set(tagset.features.bits) | set(tagset.attributes)
    categories = [
        _Category(tagset, [x for x in samples if x.category == tag], names)
        for tag in dict.fromkeys(x.category for x in samples)
    ]
    sections = [
        [outline.alphabet_element(letters, outline.likely_vowels(letters))],
        [
            outline.attribute_element(x.name, {v.tag: v.name for v in x.values})
            for x in tagset.attributes.values()
        ],
        [x.declaration() for x in categories],
        *(list(x.irules()) for x in categories),
        *(list(x.alternations()) for x in categories),
    ]
    return ProposedGrammar(
        outline.grammar_element(name, "", sections), [w for x in categories for w in x.words()]
    )


def _base_first(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)


class _Category:
    """`names` are those that are taken; it adds its own."""

    def __init__(self, tagset: Tagset, samples: list[Sample], names: set[str]) -> None:
        self._tagset, self._features, self._tag = tagset, tagset.features, samples[0].category
        self._alphabet, self._taken = Alphabet(), names
        self._layouts = list(tagset.layouts({cell for x in samples for cell in x.forms}))
        self._cells = Inventory(self._layouts, self._features).cells
        self._inherent = tagset.listed({x.features for x in samples})
        cited = Counter(cell for x in samples for cell, forms in x.forms.items() if x.lemma in forms)
        self._citation = max(self._cells, key=lambda x: cited[x.key])
        self._classes = classify(samples, self._alphabet)
        self._names = {
            x: self._name(f"{self._features.name(self._tag)}-{x.model.lemma}") for x in self._classes
        }
        self._changed: dict[_Changes, list[tuple[WordClass, Member]]] = {}
        for group in self._classes:
            for member in (x for x in group.members if x.alignment.changes):
                self._changed.setdefault(frozenset(member.alignment.changes.items()), []).append(
                    (group, member)
                )
        self._switches = {key: self._name(f"like-{x[0][1].sample.lemma}") for key, x in self._changed.items()}

    def _name(self, wanted: str) -> str:
        wanted = word_for(wanted)
        numbered = (f"{wanted}-{n}" for n in range(2, len(self._taken) + 3))
        name = wanted if wanted not in self._taken else next(x for x in numbered if x not in self._taken)
        self._taken.add(name)
        return name

    def declaration(self) -> str:
        about = {
            "tag": self._tag,
            "name": self._features.name(self._tag),
            "inherent": self._inherent,
            "citation": exact_selector(self._citation, self._cells, self._features),
        }
        axes = (
            {"each": x.each, "rows": x.rows, "columns": x.columns, "except": x.excluded}
            for x in self._layouts
        )
        return element("category", about, children=(element("table", x) for x in axes))

    def irules(self, parent: WordClass | None = None) -> Iterator[str]:
        """Each is followed by its heirs."""
        for group in (x for x in self._classes if x.parent is parent):
            inherent = self._inherent_of(group)
            about = {
                "name": self._names[group],
                "title": tr("like {word}").format(word=group.model.lemma),
                **({"extends": self._names[parent]} if parent else {"category": self._tag}),
                "inherent": inherent
                * (inherent != (self._inherent_of(parent) if parent else self._inherent)),
                "weight": str(len(group.members)),
            }
            yield element("irule", about, children=self._endings(group))
            yield from self.irules(group)

    def _inherent_of(self, group: WordClass) -> str:
        return self._tagset.listed({x.sample.features for x in group.members})

    def _endings(self, group: WordClass) -> Iterator[str]:
        nested = any(exact_selector(x, self._cells, self._features) != " ".join(x.tags) for x in self._cells)
        if group.parent is None and not nested:
            yield from (endings_table(x, self._features, group.items) for x in self._layouts)
            return
        own = group.differing(group.parent) if group.parent else list(group.items)
        for item in dict.fromkeys(group.items[x.key] for x in self._cells if x.key in own):
            cells = self._selector([x for x in own if group.items[x] == item])
            plain = "~" not in item
            yield (
                element("rule", {"cells": cells, "suffix": item})
                if plain
                else element("endings", {"cells": cells}, " ".join([item] * (cells.count("|") + 1)))
            )

    def _selector(self, keys: list[str]) -> str:
        return selector_for([x for x in self._cells if x.key in keys], self._cells, self._features)

    def alternations(self) -> Iterator[str]:
        for key, users in sorted(self._changed.items(), key=lambda x: -len(x[1])):
            hosts = list(dict.fromkeys(group for group, _ in users))
            changes = sorted({change for _, change in key}, key=lambda x: x.rewrite)
            like = tr("like {word}").format(word=users[0][1].sample.lemma)
            about = {
                "name": self._switches[key],
                "title": ", ".join([*(x.title for x in changes), like]),
                "for": " ".join(self._names[x] for x in hosts),
                "group": "root",
                "weight": f"{len(users) / sum(len(x.members) for x in hosts):.2g}",
            }
            cells = {x: self._selector([cell for cell, change in key if change == x]) for x in changes}
            rules = (element("change", {"cells": cells[x], "rewrite": x.rewrite}) for x in changes)
            yield element("alternation", about, children=rules)

    def words(self) -> Iterator[ProposedWord]:
        """A table that lacks the base form's cell is taken to be whole; other gaps are left to the rules."""
        for group in self._classes:
            for member in group.members:
                sample, root = member.sample, member.alignment.root
                stem = self._alphabet.decode(root, capital=self._alphabet.has_capital(sample.lemma))
                switch = self._switches.get(frozenset(member.alignment.changes.items()))
                entry = Entry(
                    sample.lemma,
                    self._tag,
                    self._names[group],
                    stem,
                    sample.features,
                    (switch,) if switch else (),
                )
                gaps = {x.key: () for x in self._cells if self._citation.key not in sample.forms}
                yield ProposedWord(entry, {**gaps, **sample.forms})
