"""Sample words of the part that is being edited, inflected by the draft."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, QTimer, Signal
from PySide6.QtWidgets import QToolButton, QWidget

from wmeditor.engine.entry import Entry
from wmeditor.engine.formation.bases import Bases
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.trace import explain_cells
from wmeditor.errors import WmError
from wmeditor.grammar.editing.parts import Part
from wmeditor.gui import theme
from wmeditor.gui.entries.why import WhyPanel
from wmeditor.gui.rules.draft import Draft
from wmeditor.gui.rules.samples import WHOLE_GRAMMAR, Sample, Sampler
from wmeditor.gui.table import Content, Mark, ParadigmView
from wmeditor.gui.table.content import written
from wmeditor.gui.text import isolated, kind_of, no_mnemonic, tr
from wmeditor.gui.widgets import clear, column, label, row
from wmeditor.gui.word_field import WordField
from wmeditor.lexicon.rule_change import Follower

_CHIP_LETTERS = 34
_LARGE_TABLE = 40  # cells
_PAUSE_MILLISECONDS = 300
_OF_PHRASES = ("auxiliary", "periphrasis", "reflexive")  # for these, the analytic cells are shown too


class Preview(QWidget):
    line_wanted = Signal(int)

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft, self._part, self._sampler = draft, WHOLE_GRAMMAR, Sampler(draft)
        self._samples: list[Sample] = []
        self._typed: Sample | None = None
        self._chosen = ""  # the lemma of one of the samples
        self._morphology = draft.whole
        self._entry: Entry | None = None  # whose table is on show
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(lambda: self.inflect(self._morphology))
        self.word = WordField(tr("Try a word"), tr("Try any word"))
        self.word.setClearButtonEnabled(True)
        self.table = ParadigmView(compact=True)
        self.said, self._chips = label(role="muted", wrap=True), row(spacing=theme.TIGHT)
        head = column(label(tr("Preview"), "heading"), self.word, self._chips, self.said)
        self.why = WhyPanel(draft.session, lambda _, line: self.line_wanted.emit(line))
        layout = column(head, self.why, margin=theme.GAP + theme.TIGHT)
        layout.insertWidget(1, self.table, 1)
        self.setLayout(layout)
        self.why.hide()
        self.table.selected.connect(self._explain)
        self.word.textChanged.connect(self._type)
        draft.session.changed.connect(self.forget_entries)  # also while the workspace is at the back

    # Which word is on show

    def show_part(self, part: Part) -> None:
        self._part = part if part in self._draft.declared else WHOLE_GRAMMAR
        self._chosen, self._typed = "", None
        self.table.placeholder = _invitation(self._part.kind)
        self.table.select(None)
        self.gather()

    def forget_entries(self) -> None:
        self._sampler.forget_entries()

    def gather(self) -> None:
        self._samples = self._sampler.of(self._part)
        # The word stays on show when the rule in hand changes its very base form.
        self._typed = self._sampler.guessed(self._part, self.word.text()) or self._typed
        self._show_chips()

    def _show_chips(self) -> None:
        clear(self._chips)
        self._chips.addStretch(1)
        room, current = _CHIP_LETTERS, self._current()
        for sample in self._samples:
            if (room := room - len(sample.entry.lemma) - 2) < 0 and self._chips.count() > 1:
                break
            chip = QToolButton()
            chip.setText(no_mnemonic(sample.entry.lemma))
            chip.setCheckable(True)
            chip.setChecked(sample is current)
            chip.setProperty("role", "chip")
            chip.clicked.connect(partial(self.choose, sample.entry.lemma))
            self._chips.insertWidget(self._chips.count() - 1, chip)
            chip.show()  # at once, so that the table below does not jump

    def choose(self, lemma: str, _: bool = False) -> None:
        self._chosen = lemma
        self.word.clear()
        self._type()

    def _type(self) -> None:
        self._typed = self._sampler.guessed(self._part, self.word.text())
        self._show_chips()
        with suppress(WmError):  # the editor shows it
            self.inflect(self._draft.compiled(self.needs()))

    def _current(self) -> Sample | None:
        if self.word.text().strip():
            return self._typed
        chosen = [x for x in self._samples if x.entry.lemma == self._chosen]
        return next(iter(chosen or self._samples), None)

    def needs(self) -> list[Part]:
        """The rules that the word on show is inflected by."""
        if (sample := self._current()) is None:
            return []
        entry, successors = sample.entry, self._draft.change.successors
        words = [entry, *(x.word for x in entry.parts if x.word)]
        named = [Part("irule", x.irule) for x in words]
        named += [Part("alternation", name) for x in words for name in x.alternations]
        joining = ("unit",) * bool(entry.parts) + _OF_PHRASES * (self._part.kind in _OF_PHRASES)
        named += [x for x in self._draft.declared if x.kind in joining]
        return [Part(x.kind, successors.get(x, x.name)) for x in named]

    # Its table

    def inflect(self, morphology: Morphology, *, in_haste: bool = False) -> None:
        """In haste, the cells of a large table that are out of view wait for a pause in the typing."""
        self._morphology = morphology
        self._pause.stop()
        if (sample := self._current()) is None:
            typed = isolated(self.word.text().strip())
            self._show(None, typed and tr("This rule gives no base form “{word}”.").format(word=typed))
            return
        if not (self._chosen or self._typed):
            self._chosen = sample.entry.lemma
        try:
            follower = Follower(self._draft.change, morphology)
            entry = follower.follow(sample.entry) if sample.stored else sample.entry
            content = (in_haste and self._in_view(morphology, entry)) or self._content(morphology, entry)
            formation = sample.sources or self._allomorph(morphology, entry)
        except WmError as error:
            self._show(None, str(error))
            return
        if sample.stored and self._draft.dirty:
            content = self._with_changes(content, sample.entry, follower)
        self._entry = entry
        about = filter(None, [formation, kind_of(entry, morphology), entry.irule, *entry.alternations])
        self._show(content, " · ".join(map(isolated, about)))
        self._reveal(list(content.marks))

    def _allomorph(self, morphology: Morphology, entry: Entry) -> str:
        """Of the word on show, if the part in hand is one."""
        if self._part.kind != "allomorph" or self._part.name not in morphology.grammar.allomorphs:
            return ""
        shapes = [f"{morphology.alphabet.plain(x)}-" for x in Bases(morphology).of(entry, self._part.name)]
        return written(tuple(shapes)) or tr("lacks this allomorph")

    def _reveal(self, changed: list[int]) -> None:
        """An edit must be seen to do something, even far down a table."""
        if changed and self.table.current is None and set(changed).isdisjoint(self.table.cells_in_view()):
            with QSignalBlocker(self.table):
                self.table.reveal(changed[0])

    def _content(self, morphology: Morphology, entry: Entry) -> Content:
        return Content.of(morphology, entry, phrases=self._part.kind in _OF_PHRASES)

    def _with_changes(self, content: Content, stored: Entry, follower: Follower) -> Content:
        applied = self._draft.session.dictionary.morphology
        table = (
            self._content(applied, stored).table if self._part.kind in _OF_PHRASES else applied.table(stored)
        )
        old = {follower.cell(key): forms for key, forms in table.by_key().items()}
        notes = {
            n: tr("was {forms}").format(forms=isolated(written(was)) or tr("absent"))
            for n, cell in enumerate(content.table.cells)
            if (was := old.get(cell.key, ())) != content.table.forms[n]
        }
        return replace(content, marks=dict.fromkeys(notes, Mark.CHANGED), notes=notes)

    def _in_view(self, morphology: Morphology, entry: Entry) -> Content | None:
        shown, cells = self.table.content, self.table.cells_in_view()
        if shown is None or entry != self._entry or entry.overrides or entry.formation or not entry.irule:
            return None
        frame = morphology.paradigm_of(entry).frame
        if len(frame.cells) < _LARGE_TABLE or frame.cells != list(shown.table.cells) or entry.reflexive:
            return None
        forms, derivations = list(shown.table.forms), list(shown.derivations)
        for cell, found in zip(cells, explain_cells(morphology, entry, cells), strict=True):
            forms[cell], derivations[cell] = tuple(x.form for x in found), found
        self._pause.start()
        return replace(shown, table=replace(shown.table, forms=forms), derivations=derivations)

    def go_to_cell(self, key: str) -> None:
        cells = self.table.content.table.cells if self.table.content else ()
        self.table.select(next((n for n, x in enumerate(cells) if x.key == key), None))

    def _show(self, content: Content | None, said: str) -> None:
        self.said.setText(said)
        self.table.set_content(content)
        self._explain()

    def _explain(self) -> None:
        if self.table.current is not None:
            self.why.show_cell(self.table.content, self.table.current)
        self.why.setVisible(self.table.current is not None)

    def stop(self) -> None:
        self._pause.stop()

    def stall(self) -> None:
        """The draft cannot be read. What it last gave stays on show."""
        self._pause.stop()
        self.said.setText(tr("As it was before the error.") if self.table.content else "")


def _invitation(kind: str) -> str:
    """For a part that has no word to show."""
    return {
        "unit": tr("Type a unit of several words above to see its forms."),
        "allomorph": tr("Type a word above to see the shape that it takes."),
    }.get(kind, tr("Type a word above to see its forms."))
