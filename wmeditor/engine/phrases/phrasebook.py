"""An entry's table as people see it: with its reflexive pronouns and its analytic cells."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from wmeditor.engine.entry import Entry
from wmeditor.engine.phrases.periphrases import Conjugator
from wmeditor.engine.phrases.phrase import Phrase
from wmeditor.engine.phrases.reflexives import Reflexiviser
from wmeditor.engine.phrases.units import phrases_on
from wmeditor.engine.table import Table
from wmeditor.grammar.cells import Grid

if TYPE_CHECKING:
    from wmeditor.engine.morphology import Morphology


@dataclass(frozen=True)
class FullTable:
    """The entry's own cells keep their places; the analytic ones follow."""

    table: Table
    phrases: Sequence[Sequence[Phrase]]  # by cell
    own: int  # how many cells are the entry's own


class Phrasebook:
    def __init__(self, morphology: "Morphology") -> None:
        self._morphology, self._rules = morphology, morphology.grammar.phrases
        in_force = (x for x in self._rules.reflexives.values() if x is self._rules.reflexive_of(x.category))
        self.reflexivisers = {x.category: Reflexiviser(morphology, x) for x in in_force}

    @cached_property
    def _conjugators(self) -> list[Conjugator]:
        return [Conjugator(self._morphology, x) for x in self._rules.periphrases.values()]

    def preparations(self) -> Iterator[object]:
        """Works out, a little at each step, what the first analytic cells would otherwise have to wait for."""
        morphology = self._morphology
        for auxiliary in self._rules.auxiliaries.values():
            paradigm = morphology.paradigm(auxiliary.irule)
            word = morphology.word(auxiliary.root or morphology.grammar.irules[auxiliary.irule].root, {})
            yield from (morphology.forms(paradigm.plan(n), word) for n in range(len(paradigm.frame.cells)))
        for conjugator in self._conjugators:
            yield from conjugator.preparations()

    def adds_to(self, entry: Entry) -> bool:
        """Whether its full table says more than `Morphology.table`."""
        inflects = (entry.head or entry).irule
        return bool(inflects and (entry.reflexive or self._rules.periphrases_of(entry.category)))

    def own_table(self, entry: Entry) -> FullTable:
        """`Morphology.table`, with each form's words."""
        morphology, table = self._morphology, self._morphology.table(entry)
        head = morphology.table(entry.head) if entry.head else table
        made = dict(zip((x.key for x in head.cells), phrases_on(morphology, entry, head), strict=True))
        whole = (
            phrases_on(morphology, replace(entry, parts=()), table) if entry.head and table.by_hand else []
        )
        phrases = [
            whole[n] if whole and n in table.by_hand else made[x.key] for n, x in enumerate(table.cells)
        ]
        return FullTable(table, phrases, len(phrases))

    def full_table(self, entry: Entry) -> FullTable:
        own = self.own_table(entry)
        if not self.adds_to(entry):
            return own
        table, phrases = own.table, list(own.phrases)
        cells, tags, grids = list(table.cells), list(table.tags), list(table.grids)
        hosts: list[int | None] = [None] * len(cells)  # of the pronoun; none: the head
        word = entry.head or entry
        paradigm = self._morphology.paradigm_of(word)
        for conjugator in (x for x in self._conjugators if x.holds_for(paradigm, table)):
            grids += [_shifted(x, len(cells)) for x in conjugator.grids]
            cells += conjugator.cells
            tags += [paradigm.frame.written(paradigm.frame.tags_of(x)) for x in conjugator.cells]
            phrases += conjugator.conjugate(entry, table, own.phrases)
            hosts += [0 if conjugator.rule.place == "before" else -1] * len(conjugator.cells)
        if entry.reflexive and (reflexiviser := self.reflexivisers.get(entry.category)):
            phrases = [
                [
                    reflexiviser.attach(x, cell.mask, x.head if host is None else host % len(x.pieces))
                    for x in xs
                ]
                for cell, host, xs in zip(cells, hosts, phrases, strict=True)
            ]
        forms = [tuple(dict.fromkeys(x.text for x in variants)) for variants in phrases]
        return FullTable(Table(cells, tags, forms, grids, table.by_hand), phrases, own.own)

    def pronominal_table(self, entry: Entry) -> Table:
        """The entry's own cells, with its reflexive pronouns if it has any."""
        table = self._morphology.table(entry)
        if not entry.reflexive:
            return table
        return replace(table, forms=self.full_table(entry).table.forms[: len(table.forms)])

    def with_reflexive(self, entry: Entry, reflexive: bool) -> Entry:
        """The lemma follows: pentire, pentirsi."""
        changed, word = replace(entry, reflexive=reflexive), entry.head or entry
        if reflexive == entry.reflexive or not word.irule:
            return changed
        forms = self.full_table(changed).table.forms[self._morphology.paradigm_of(word).citation]
        return replace(changed, lemma=forms[0]) if forms else changed

    def lemma(self, unit: Entry) -> str:
        """A unit's base form, as its parts now spell it."""
        text = "".join(x.text if x.tight else f" {x.text}" for x in unit.parts).strip()
        plain = replace(unit, lemma=text, reflexive=False)
        return self.with_reflexive(plain, unit.reflexive).lemma


def _shifted(grid: Grid, by: int) -> Grid:
    return replace(grid, cells=tuple(tuple(n if n is None else n + by for n in row) for row in grid.cells))
