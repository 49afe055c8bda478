"""A compiled grammar, which inflects entries."""

import unicodedata
from collections import OrderedDict
from collections.abc import Mapping
from functools import cached_property

from wmeditor.engine.clitics import CliticSplitter
from wmeditor.engine.compiler import Compiler
from wmeditor.engine.entry import Entry, Override
from wmeditor.engine.paradigm import Frame, Paradigm
from wmeditor.engine.phrases.phrasebook import Phrasebook
from wmeditor.engine.phrases.units import unit_table
from wmeditor.engine.plan import Plan
from wmeditor.engine.planner import Planner
from wmeditor.engine.spelling import Speller
from wmeditor.engine.steps import Word
from wmeditor.engine.table import Forms, Table
from wmeditor.errors import WmError
from wmeditor.grammar.cells import Cell, Grid, Inventory
from wmeditor.grammar.features import Features
from wmeditor.grammar.model import Grammar, TableLayout

_WORDS = 5000
_ONLY_CELL = Cell("", "", (), 0)


class Morphology:
    """With `tracing`, one set of plans gives forms and traces: quicker for a single word, slower for many."""

    def __init__(self, grammar: Grammar, *, tracing: bool = False) -> None:
        self._tracing = tracing
        self.grammar, self.alphabet = grammar, grammar.alphabet
        self.features = Features(grammar)
        self.compiler = Compiler(grammar)
        inflectional = [x for x in grammar.string_rules.values() if x.inflects]
        self.speller = Speller(inflectional, self.alphabet, self.features)
        self._planner = Planner(grammar, self.features, self.compiler, self.speller, tracing=False)
        self._words: OrderedDict[object, Word] = OrderedDict()
        self._inventories: dict[tuple[TableLayout, ...], Inventory] = {}
        self._frames: dict[tuple[str, Inventory, tuple[str, ...]], Frame] = {}
        self._paradigms: dict[tuple[str, tuple[str, ...], tuple[str, ...], bool], Paradigm] = {}

    @cached_property
    def _tracer(self) -> Planner:
        return Planner(self.grammar, self.features, self.compiler, self.speller, tracing=True)

    @cached_property
    def clitics(self) -> CliticSplitter:
        return CliticSplitter(self.grammar, self.features)

    @cached_property
    def phrases(self) -> Phrasebook:
        return Phrasebook(self)

    def frame(self, irule: str, inherent: tuple[str, ...]) -> Frame:
        tables, category = self.grammar.tables_of(irule), self.grammar.category_of(irule)
        if (inventory := self._inventories.get(tables)) is None:
            inventory = self._inventories[tables] = Inventory(tables, self.features)
        key = category.tag, inventory, inherent
        if key not in self._frames:
            self._frames[key] = Frame(category, inventory, inherent, self.features)
        return self._frames[key]

    def paradigm(
        self,
        irule: str,
        inherent: tuple[str, ...] = (),
        alternations: tuple[str, ...] = (),
        *,
        tracing: bool = False,
    ) -> Paradigm:
        tracing |= self._tracing
        key = irule, inherent, alternations, tracing
        if (paradigm := self._paradigms.get(key)) is None:
            for names, known, kind in (
                ((irule,), self.grammar.irules, "IRule"),
                (inherent, self.features.values, "feature value"),
                (alternations, self.grammar.alternations, "alternation"),
            ):
                for name in set(names) - known.keys():
                    raise WmError(f"the grammar has no {kind} “{name}”")
            inherent, alternations = self.features.ordered(inherent), self.features.ordered(alternations)
            planner = self._tracer if tracing else self._planner
            paradigm = self._paradigms[key] = Paradigm(
                planner, self.frame(irule, inherent), irule, inherent, alternations
            )
        return paradigm

    def paradigm_of(self, entry: Entry, *, tracing: bool = False) -> Paradigm:
        try:
            return self.paradigm(entry.irule, entry.features, entry.alternations, tracing=tracing)
        except WmError as error:
            raise WmError(f"“{entry.lemma}” cannot be inflected: {error}") from None

    def word(self, stem: str, stems: Mapping[str, str]) -> Word:
        """The latest words are remembered: one that was just fitted is about to be stored or shown."""
        if (word := self._words.get(key := (stem, *stems.items()))) is None:
            if len(self._words) >= _WORDS:
                self._words.popitem(last=False)  # to free them all at once would stall the window
            encode, uncapitalise = self.alphabet.encode, self.alphabet.uncapitalise
            root = uncapitalise(written := encode(stem))
            capital = root != written
            further = {name: uncapitalise(encode(x)) if capital else encode(x) for name, x in stems.items()}
            word = self._words[key] = Word(root, further, capital)
        return word

    def forms(self, plan: Plan, word: Word) -> Forms:
        """What the rules give in one cell."""
        forms = word.known.get(plan)
        if forms is None:
            forms = ()
            for text in plan.first.run(word.root, word):
                # Plans that take other ways often arrive at the same string.
                if (spelt := word.known.get(key := (text, plan.spelling))) is None:
                    strings = self.speller.spell(text, plan.spelling)
                    spelt = word.known[key] = tuple([self.surface(x, word) for x in strings])
                for form in spelt:
                    if form and form not in forms:
                        forms += (form,)
            word.known[plan] = forms
        return forms

    def surface(self, spelt: str, word: Word) -> str:
        form = self.alphabet.plain(spelt)
        return unicodedata.normalize("NFC", self.alphabet.capitalise(form) if word.capital else form)

    def table(self, entry: Entry, word: Word | None = None) -> Table:
        """All the forms of an entry. `word` may bring along what is already known of its stems."""
        if entry.irule:
            paradigm, word = self.paradigm_of(entry), word or self.word(entry.stem, entry.stems)
            frame = paradigm.frame
            table = Table(
                frame.cells, frame.tags, [self.forms(x, word) for x in paradigm.plans], frame.inventory.grids
            )
        elif head := entry.head:
            table = unit_table(self, entry, head)
        else:
            tags = ";".join(filter(None, (entry.category, *entry.features)))
            table = Table([_ONLY_CELL], [tags], [(entry.lemma,)], [Grid("", ("",), ("",), ((0,),))])
        return self._overridden(table, entry) if entry.overrides else table

    def _overridden(self, table: Table, entry: Entry) -> Table:
        """An override of a cell that the rules do not know adds that cell, so no form is ever lost."""
        cells, tags, forms = list(table.cells), list(table.tags), list(table.forms)
        places = {cell.key: n for n, cell in enumerate(cells)}
        for override in entry.overrides:
            if override.cell not in places:
                places[override.cell] = len(cells)
                cells.append(self._further_cell(override))
                tags.append(self._further_tags(entry, cells[-1]))
                forms.append(())
            forms[places[override.cell]] = override.applied_to(forms[places[override.cell]])
        further = range(len(table.cells), len(cells))
        grid = Grid("", tuple(cells[n].name for n in further), ("",), tuple((n,) for n in further))
        by_hand = frozenset(places[x.cell] for x in entry.overrides)
        return Table(cells, tags, forms, [*table.grids, grid] if further else table.grids, by_hand)

    def _further_cell(self, override: Override) -> Cell:
        tags = tuple(filter(None, override.cell.split(";")))
        return Cell(override.cell, " ".join(map(self.features.name, tags)), tags, 0)

    def _further_tags(self, entry: Entry, cell: Cell) -> str:
        if not entry.irule:
            return ";".join(filter(None, (entry.category, *entry.features, *cell.tags)))
        frame = self.paradigm_of(entry).frame
        return frame.written(frame.tags_of(cell))
