"""Analytic cells: ho parlato, sono andata, wird gehen."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import product
from operator import and_, or_
from typing import TYPE_CHECKING

from wmeditor.engine.entry import Entry
from wmeditor.engine.paradigm import Paradigm
from wmeditor.engine.phrases.phrase import Phrase, Piece, after_gap, closest
from wmeditor.engine.table import Forms, Table
from wmeditor.grammar.cells import Cell, Inventory
from wmeditor.grammar.model.phrases import Auxiliary, Periphrasis

if TYPE_CHECKING:
    from wmeditor.engine.morphology import Morphology


class Conjugator:
    """One periphrasis. What does not depend on the main word is worked out once."""

    def __init__(self, morphology: "Morphology", rule: Periphrasis) -> None:
        self.rule, self._morphology, self._features = rule, morphology, morphology.features
        inventory = Inventory(rule.tables, self._features)
        self.cells, self.grids = (inventory.cells, inventory.grids) if rule.tables else ([], [])
        self._main = self._features.mask(self._features.expand(rule.main)[0])
        self._auxiliaries: dict[str, list[Forms]] = {}
        self._subjects: dict[int, int] = {}  # by cell: what tells it from the others in its grid
        for grid in self.grids:
            masks = {n: self.cells[n].mask for row in grid.cells for n in row if n is not None}
            varying = reduce(or_, masks.values(), 0) & ~reduce(and_, masks.values(), -1)
            self._subjects |= {n: mask & varying for n, mask in masks.items()}

    def holds_for(self, paradigm: Paradigm, table: Table) -> bool:
        """A word that has such cells in its own table needs no auxiliary for them: Slovene bom."""
        return (
            paradigm.frame.category.tag == self.rule.category
            and self._features.selector(self.rule.when)(paradigm.mask)
            and table.by_key().keys().isdisjoint(x.key for x in self.cells)
        )

    def preparations(self) -> Iterator[object]:
        known = self._morphology.grammar.phrases.auxiliaries
        return (self._forms_of(known[name]) for name in self.rule.auxiliaries)

    def auxiliaries(self, entry: Entry) -> list[Auxiliary]:
        rules, own = self._morphology.grammar.phrases, self.rule.auxiliaries
        reflexive = rules.reflexive_of(entry.category) if entry.reflexive else None
        wanted = [reflexive.auxiliary] if reflexive and reflexive.auxiliary else entry.auxiliaries
        return [rules.auxiliaries[x] for x in [x for x in wanted if x in own] or own[:1]]

    def conjugate(self, entry: Entry, table: Table, simple: Sequence[Sequence[Phrase]]) -> list[list[Phrase]]:
        """The phrases of each cell. `simple` are those of the word's own table."""
        auxiliaries, places = self.auxiliaries(entry), dict[int, int | None]()
        possible = {x: _takes_subject(table, x) for x in set(self._subjects.values())}
        cells: list[list[Phrase]] = [[] for _ in self.cells]
        for n, auxiliary in product(range(len(cells)), auxiliaries):
            for features, tags in self._agreements(auxiliary, self.cells[n]):
                if features not in places:
                    places[features] = closest(table.cells, features)
                if (main := places[features]) is not None and possible[self._subjects[n]]:
                    pairs = product(self._forms_of(auxiliary)[n], simple[main])
                    cells[n] += [self._joined(form, phrase, tags) for form, phrase in pairs]
        return cells

    def _agreements(self, auxiliary: Auxiliary, cell: Cell) -> Iterator[tuple[int, tuple[str, ...]]]:
        """The main word's features. An attribute that the cell leaves open gives a variant for each value."""
        attributes = (self._morphology.grammar.attributes[name].values for name in auxiliary.agrees)
        choices = [
            [x.tag for x in values if x.tag in cell.tags] or [x.tag for x in values] for values in attributes
        ]
        for tags in product(*choices):
            yield self._features.transfer(self._main, " ".join(tags)), tags

    def _forms_of(self, auxiliary: Auxiliary) -> list[Forms]:
        if auxiliary.name not in self._auxiliaries:
            root = auxiliary.root or self._morphology.grammar.irules[auxiliary.irule].root
            table = self._morphology.table(Entry(auxiliary.name, "", auxiliary.irule, root))
            wanted = (self._features.transfer(x.mask, self.rule.transfer) for x in self.cells)
            places = (closest(table.cells, x) for x in wanted)
            self._auxiliaries[auxiliary.name] = [() if n is None else table.forms[n] for n in places]
        return self._auxiliaries[auxiliary.name]

    def _joined(self, auxiliary: str, main: Phrase, tags: tuple[str, ...]) -> Phrase:
        rule = self.rule
        if rule.place == "before":
            pieces = [Piece(auxiliary), *after_gap(rule.gap, main.pieces)]
        else:
            pieces = [*main.pieces, Piece(auxiliary, rule.gap)]
        return main.built_up(pieces, rule.name, rule.line)._replace(tags=tags)


def _takes_subject(table: Table, subject: int) -> bool:
    """An impersonal verb has no first person in any tense, so none in an analytic one."""
    cells = [
        forms for cell, forms in zip(table.cells, table.forms, strict=True) if cell.mask & subject == subject
    ]
    return not cells or any(cells)
