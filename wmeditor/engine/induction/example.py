"""Proposes an IRule from one word's table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from os.path import commonprefix

from wmeditor.engine.entry import Entry, Override
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.guessing.results import Query
from wmeditor.engine.induction.alignment import Alignment, StemChange, align, item_for
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.table import Forms
from wmeditor.errors import WmError
from wmeditor.grammar.cells import Cell, Inventory
from wmeditor.grammar.editing.affixes import endings_table
from wmeditor.grammar.editing.markup import element, literal_pattern
from wmeditor.grammar.editing.selectors import selector_for
from wmeditor.grammar.model import ROOT, StemChoice, TableLayout
from wmeditor.wording import tr

_MOST_DIFFERENT = 0.6  # of the cells given; beyond this a parent explains too little to be one
_HYPOTHESES = 60


@dataclass(frozen=True)
class Sample:
    """A word's table, by the cells' keys. A cell that is left out may be inherited; an empty one is absent."""

    lemma: str
    category: str
    features: tuple[str, ...]
    forms: Mapping[str, Forms]


@dataclass(frozen=True)
class ProposedRule:
    entry: Entry  # the word, inflected by the rule
    markup: str = ""  # none if the grammar has a rule for the word already
    parent: str = ""
    differences: tuple[Cell, ...] = ()


@dataclass(frozen=True)
class _Match:
    """How a word fares under an IRule that exists."""

    entry: Entry
    root: str
    wrong: tuple[str, ...]
    changes: Mapping[str, StemChange]

    @property
    def cost(self) -> float:
        """A change in the root is a little more general than a rule for one cell."""
        return len(self.wrong) + 0.9 * len(set(self.changes.values())) + len(self.entry.alternations) / 2


def with_exceptions(morphology: Morphology, entry: Entry, wanted: Mapping[str, Forms]) -> Entry:
    """The entry with an exception wherever the rules do not give the forms wanted."""
    for cell in _wrong_cells(morphology, entry, wanted):
        entry = entry.with_override(Override(cell, wanted[cell]))
    return entry


def _wrong_cells(morphology: Morphology, entry: Entry, wanted: Mapping[str, Forms]) -> tuple[str, ...]:
    generated = morphology.table(entry).by_key()
    return tuple(cell for cell, forms in wanted.items() if set(generated.get(cell, ())) != set(forms))


def propose_irule(guesser: Guesser, sample: Sample, name: str, *, parent: str = "") -> ProposedRule:
    """It inherits from `parent`, or else from the nearest IRule, and states only what differs."""
    if not any(sample.forms.values()):
        raise WmError("Type at least one form.")
    return _Proposer(guesser, sample, parent).propose(name)


class _Proposer:
    def __init__(self, guesser: Guesser, sample: Sample, parent: str) -> None:
        self._guesser, self._sample, self._parent = guesser, sample, parent
        self._morphology = guesser.morphology
        self._grammar, self._alphabet = self._morphology.grammar, self._morphology.alphabet
        self._capital = self._alphabet.has_capital(sample.lemma)
        small = self._alphabet.uncapitalise if self._capital else str
        self._forms = {cell: tuple(map(small, forms)) for cell, forms in sample.forms.items()}
        self._aligned: Alignment = align(self._forms)

    def propose(self, name: str) -> ProposedRule:
        best = min(self._matches(), key=lambda x: (bool(x.wrong or x.changes), x.cost), default=None)
        if best and not best.wrong and not best.changes:
            return ProposedRule(best.entry, parent=best.entry.irule)
        if best is None or (len(best.wrong) > _MOST_DIFFERENT * len(self._forms) and not self._parent):
            return self._from_nothing(name)
        parent = best.entry.irule
        cells = self._morphology.paradigm_of(best.entry).frame.cells
        rules = [*self._changes(best.changes, cells), *self._differences(best, cells)]
        markup = self._irule(name, {"extends": parent}, self._grammar.inherent_of(parent), rules)
        differences = tuple(x for x in cells if x.key in best.wrong or x.key in best.changes)
        return ProposedRule(replace(best.entry, irule=name), markup, parent, differences)

    def _entry(self, irule: str, root: str) -> Entry:
        stem = self._alphabet.decode(root, capital=self._capital)
        return Entry(self._sample.lemma, self._sample.category, irule, stem, self._sample.features)

    def _matches(self) -> Iterator[_Match]:
        sample, grammar = self._sample, self._grammar
        allowed = [
            x.name
            for x in grammar.irules.values()
            if not x.lemma
            and grammar.category_of(x.name).tag == sample.category
            and self._parent in ("", x.name)
        ]
        yield from self._guessed_matches(allowed)
        yield from map(self._aligned_match, allowed)

    def _guessed_matches(self, allowed: list[str]) -> Iterator[_Match]:
        """The guesser's own readings of the base form."""
        sample = self._sample
        query = Query(sample.lemma, frozenset([sample.category, *sample.features]))
        hypotheses = [x for x in self._guesser.hypotheses(query) if x.kind.irule in allowed]
        for hypothesis in hypotheses[:_HYPOTHESES]:
            entry = hypothesis.entry(sample.lemma, self._morphology)
            wrong = _wrong_cells(self._morphology, entry, self._sample.forms)
            if not entry.overrides and not (wrong and (entry.alternations or "{" in entry.stem)):
                yield _Match(entry, hypothesis.word.root, wrong, {})

    def _aligned_match(self, irule: str) -> _Match:
        """The aligned root under an IRule."""
        aligned, by_stem = self._aligned, dict[str, dict[str, Forms]]()
        for cell, forms in self._sample.forms.items():
            by_stem.setdefault(aligned.stems.get(cell, aligned.root), {})[cell] = forms
        wrong = tuple(
            cell
            for stem, wanted in by_stem.items()
            for cell in _wrong_cells(self._morphology, self._entry(irule, stem), wanted)
        )
        if not (wrong or aligned.changes or self._takes(irule)):
            wrong = ("",)  # an heir that differs only in taking such words
        return _Match(self._entry(irule, aligned.root), aligned.root, wrong, aligned.changes)

    def _takes(self, irule: str) -> bool:
        choices = self._morphology.features.expand(self._grammar.inherent_of(irule))
        return not self._grammar.irules[irule].abstract and set(self._sample.features) in map(set, choices)

    def _from_nothing(self, name: str) -> ProposedRule:
        category, features = self._grammar.categories[self._sample.category], self._morphology.features
        cells, aligned = Inventory(category.tables, features).cells, self._aligned
        tables = [endings_table(x, features, aligned.items) for x in category.tables or [TableLayout()]]
        rules = [*self._changes(aligned.changes, cells), *tables]
        markup = self._irule(name, {"category": category.tag}, category.inherent, rules)
        return ProposedRule(self._entry(name, aligned.root), markup, "", tuple(cells))

    def _irule(self, name: str, origin: dict[str, str], inherited: str, rules: list[str]) -> str:
        lemma, inherent = self._sample.lemma, " ".join(self._sample.features)
        about = {
            "name": name,
            "title": tr("like {word}").format(word=lemma),
            **origin,
            "inherent": inherent * (inherent != inherited),
        }
        return element("irule", about, children=rules)

    def _selector(self, keys: list[str], cells: list[Cell]) -> str:
        return selector_for([x for x in cells if x.key in keys], cells, self._morphology.features)

    def _changes(self, changes: Mapping[str, StemChange], cells: list[Cell]) -> Iterator[str]:
        for change in dict.fromkeys(changes.values()):
            keys = [cell for cell, x in changes.items() if x == change]
            yield element("change", {"cells": self._selector(keys, cells), "rewrite": change.rewrite})

    def _differences(self, match: _Match, cells: list[Cell]) -> Iterator[str]:
        """Each differing cell gets one rule for all layers, on the root."""
        layers = self._grammar.categories[self._sample.category].layers
        wrong = [x.key for x in cells if x.key in match.wrong]
        grouped: dict[tuple[str, str], list[str]] = {}
        for cell in (x for x in wrong if self._forms[x]):
            stem = self._aligned.stems[cell] if match.changes else match.root
            grouped.setdefault(_edit_for(self._forms[cell], stem), []).append(cell)
        if absent := [x for x in wrong if not self._forms[x]]:
            yield element("absent", {"cells": self._selector(absent, cells) or self._sample.category})
        inherited = (rule for x in self._grammar.lineage(match.entry.irule) for rule in x.rules)
        if grouped and any(isinstance(x, StemChoice) for x in inherited):
            yield element(
                "stem", {"name": ROOT, "cells": self._selector(wrong, cells) or self._sample.category}
            )
        for (rewrite, item), keys in grouped.items():
            about = {"cells": self._selector(keys, cells), "layer": " ".join(layers) * (len(layers) > 1)}
            # A list has an item for each side of a |.
            yield element(
                "endings", {**about, "rewrite": rewrite}, " ".join([item] * (about["cells"].count("|") + 1))
            )


def _edit_for(forms: Forms, stem: str) -> tuple[str, str]:
    """A rewrite that cuts the stem's end, if the forms lack it, and their affixes."""
    if (item := item_for(forms, stem)) is not None:
        return "", item
    kept = commonprefix([stem, *forms])  # noqa: RUF071
    return f"{literal_pattern(stem[len(kept) :])} -> 0 / _ #", item_for(forms, kept) or ""
