"""A rule from an example: type one word's table, and see the IRule that it calls for."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import QWidget

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.induction.example import ProposedRule, Sample, propose_irule, with_exceptions
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.table import Forms, Table
from wmeditor.errors import WmError
from wmeditor.grammar.alphabet import clean
from wmeditor.grammar.cells import Inventory
from wmeditor.grammar.editing import parts
from wmeditor.grammar.editing.parts import Part
from wmeditor.grammar.reader import read_grammar
from wmeditor.grammar.vocabulary import word_for
from wmeditor.gui import theme
from wmeditor.gui.rules.draft import Draft
from wmeditor.gui.rules.fields import FaultLabel
from wmeditor.gui.rules.typing_view import TypingView
from wmeditor.gui.table import Content, Mark
from wmeditor.gui.text import isolated, tr
from wmeditor.gui.widgets import Dialog, column, combo, label, line_edit, panel, row
from wmeditor.lexicon.rule_change import Follower

_WIDTH, _HEIGHT = 720, 640


class ExampleDialog(Dialog):
    """With `entries`, the table is the first one's, and all that the new rule fits will take it."""

    manual_page = "writing-rules"
    created = Signal(Part)

    def __init__(self, parent: QWidget, draft: Draft, entries: Sequence[Entry] = ()) -> None:
        super().__init__(parent, tr("A rule from an example"), tr("Create the rule"))
        self._draft, self._morphology = draft, draft.read_whole()
        follower = Follower(draft.change, self._morphology)
        self._entries = list(map(follower.follow, entries))
        self._guesser, self._forms = Guesser(self._morphology), dict[str, Forms]()
        self._proposal: ProposedRule | None = None
        self.kind = combo(tr("Kind of word"), self._kinds())
        self.table, self.name, self._fault = TypingView(), line_edit(tr("Name of the rule")), FaultLabel()
        self.said = label(wrap=True)
        how = tr("Type the forms of one word, with Enter after each, or paste its table.")
        self.body.addLayout(row(label(how, "muted"), None, self.kind))
        self.body.addWidget(self.table, 1)
        self.body.addWidget(panel(column(self.said, margin=theme.GAP + theme.TIGHT), "notice"))
        self.body.addLayout(row(label(tr("Name of the rule"), "muted"), self.name))
        self.body.addWidget(self._fault)
        self.kind.currentIndexChanged.connect(self._update)
        self.kind.view().installEventFilter(self)
        self.table.completed.connect(self.ok.setFocus)
        self.table.edited.connect(lambda cell, forms: self._take({cell: forms}))
        self.table.pasted.connect(self._take)
        if self._entries:
            first = self._entries[0]
            self._forms = self._morphology.table(first).by_key()
            self.kind.setCurrentIndex(max(0, self.kind.findData(" ".join([first.category, *first.features]))))
        self._update()
        self.table.resize(_WIDTH, _HEIGHT)
        self.resize(_WIDTH, min(self.table.content_height() + 250, _HEIGHT))
        self.table.setFocus()
        self.table.select(0)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            event.type() == QEvent.Type.Hide and watched is self.kind.view()
        ):  # the next key is meant for a cell
            self.table.setFocus()
        return super().eventFilter(watched, event)

    def _kinds(self) -> list[tuple[str, str]]:
        grammar, features = self._morphology.grammar, self._morphology.features
        stated = [(x.tag, x.inherent) for x in grammar.categories.values() if x.tables]
        stated += [(grammar.category_of(x).tag, grammar.inherent_of(x)) for x in grammar.irules]
        kinds = {(tag, *features.ordered(x)) for tag, inherent in stated for x in features.expand(inherent)}
        bare = {x[:1] for x in kinds if len(x) > 1}
        ordered = sorted(
            kinds - bare or {(x,) for x in grammar.categories},
            key=lambda tags: [features.bits[x] for x in tags],
        )
        if not ordered:
            raise WmError(tr("The grammar has no category yet."))
        return [(", ".join(map(features.name, x)), " ".join(x)) for x in ordered]

    def _take(self, typed: Mapping[int, Forms]) -> None:
        assert self.table.content
        self._fault.tell(None)
        for cell, forms in typed.items():
            key = self.table.content.table.cells[cell].key
            try:
                self._forms[key] = tuple(map(clean, forms))
            except WmError as error:
                self._fault.tell(error)
        self._update()

    def _sample(self, inventory: Inventory) -> Sample:
        tag, *inherent = self.kind.currentData().split()
        features = self._morphology.features
        forms = {x.key: self._forms[x.key] for x in inventory.cells if x.key in self._forms}
        slots = [*features.slots(self._morphology.grammar.categories[tag].citation), ""]
        cited = (
            forms.get(x.key) for slot in slots for x in inventory.cells if features.selector(slot)(x.mask)
        )
        return Sample(next(filter(None, cited), ("",))[0], tag, tuple(inherent), forms)

    def _update(self) -> None:
        category = self._morphology.grammar.categories[self.kind.currentData().split()[0]]
        inventory = Inventory(category.tables, self._morphology.features)
        self._sampled = sample = self._sample(inventory)
        table = Table(
            inventory.cells,
            [x.key for x in inventory.cells],
            [sample.forms.get(x.key, ()) for x in inventory.cells],
            inventory.grids,
        )
        free = parts.free_name(self._draft.document, Part("irule", word_for(sample.lemma) or "class"))
        self.name.setPlaceholderText(free if sample.lemma else "")
        self._proposal = self._propose(free) if sample.lemma else None
        differing = self._proposal.differences if self._proposal and self._proposal.parent else ()
        self.table.set_content(
            Content(table, marks={n: Mark.DIFFERENT for n, x in enumerate(table.cells) if x in differing})
        )
        self.said.setText(self._verdict())
        self.ok.setEnabled(self._proposal is not None)
        self.ok.setText(
            tr("Add the word") if self._proposal and not self._proposal.markup else tr("Create the rule")
        )

    def _propose(self, name: str) -> ProposedRule:
        return propose_irule(
            self._guesser, self._sampled, name, parent=self._entries[0].irule if self._entries else ""
        )

    def _verdict(self) -> str:
        if (proposal := self._proposal) is None:
            return tr("The stem and the affixes will be worked out as you type.")
        said = [tr("The stem is {stem}.").format(stem=isolated(proposal.entry.stem + "-"))]
        if not proposal.markup:
            rules = " + ".join([proposal.parent, *proposal.entry.alternations])
            said.append(tr("No new rule is needed: “{rule}” gives these forms.").format(rule=isolated(rules)))
        elif proposal.parent:
            text = tr("The new rule inherits from “{rule}”, and states only the cells marked ≠.")
            said.append(text.format(rule=isolated(proposal.parent)))
        else:
            said.append(tr("The new rule states all its affixes."))
        if not self._entries and self._stored(proposal.entry):
            said.append(
                tr("The entry “{word}” will get these forms.").format(word=isolated(proposal.entry.lemma))
            )
        if (count := len(self._entries)) > 1:
            taking = tr("{count:,} entries will take it, in place of their exceptions.", "", count)
            said.append(taking.format(count=count))
        return " ".join(said)

    def accept(self) -> None:
        self.table.finish_editing()
        draft, part = self._draft, Part("irule", self.name.text().strip() or self.name.placeholderText())
        try:
            parts.check_name(draft.document, part)
            proposal = self._propose(part.name)
            document = (
                parts.create(draft.document, "irule", proposal.markup) if proposal.markup else draft.document
            )
            morphology = Morphology(read_grammar(document.text))
            words = self._words(proposal, morphology)
        except WmError as error:
            self._fault.tell(error)
            return
        draft.propose(replace(draft.change, text=document.text, entries=(*draft.change.entries, *words)))
        self.created.emit(Part("irule", proposal.entry.irule))
        super().accept()

    def _stored(self, word: Entry) -> Entry | None:
        namesakes = self._draft.session.dictionary.lookup(word.lemma)
        return next(
            (x for x in namesakes if (x.category, x.features) == (word.category, word.features)), None
        )

    def _words(self, proposal: ProposedRule, morphology: Morphology) -> list[Entry]:
        """The example joins the dictionary. Whatever the rule does not give stays an exception."""
        model = proposal.entry
        if not self._entries:
            word = with_exceptions(morphology, model, self._sampled.forms)
            return [replace(word, id=known.id) if (known := self._stored(word)) else word]
        words = []
        for entry in self._entries:
            forms = self._morphology.table(entry).by_key()
            own = Sample(entry.lemma, entry.category, entry.features, forms)
            stem = propose_irule(self._guesser, own, model.irule, parent=entry.irule).entry.stem
            moved = replace(
                entry, irule=model.irule, stem=stem, alternations=model.alternations, stems={}, overrides=()
            )
            words.append(with_exceptions(morphology, moved, forms))
        return words
