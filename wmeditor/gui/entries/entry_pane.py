"""A stored entry: its table, and correcting it."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSizePolicy, QWidget

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.corrections import Correction
from wmeditor.engine.table import Forms, Table
from wmeditor.errors import WmError
from wmeditor.gui import theme
from wmeditor.gui.choices import likeness
from wmeditor.gui.entries.approval import ApproveButton, departures, holds, toggled
from wmeditor.gui.entries.correcting import Offer
from wmeditor.gui.entries.kind_boxes import KindBoxes
from wmeditor.gui.formation.consequences import offer_consequences
from wmeditor.gui.session import Session
from wmeditor.gui.table import Content, Mark, ParadigmView
from wmeditor.gui.table.content import shown, written
from wmeditor.gui.text import tr
from wmeditor.gui.widgets import column, label, row
from wmeditor.gui.word_field import WordField
from wmeditor.lexicon.revising import changed_cells, reclassified

_Marks = tuple[dict[int, Mark], dict[int, str]]  # with a note on each


class EntryPane(QWidget):
    shown = Signal()  # another table is

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.entry: Entry | None = None
        self._sought = ""
        self.lemma = WordField(tr("Lemma"))
        self.lemma.setProperty("role", "title")
        self.lemma.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)  # in any script
        self.lemma.setFont(theme.font(1.7, bold=True))
        self.kind, self.offer, self.table = KindBoxes(guessing=False), Offer(), ParadigmView(editable=True)
        self.table.hint = tr("To correct a form, select it and type.")
        self.approval = ApproveButton()
        self.approval.clicked.connect(self.approve)
        self.header = row(self.lemma, self.approval)
        self.header.setStretch(0, 1)
        self.inflection = label(role="muted")
        self.inflection.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        kind = row(self.kind, self.inflection, spacing=theme.GAP + theme.TIGHT)
        kind.setStretch(1, 1)
        head = column(self.header, kind, spacing=theme.TIGHT)
        self.setLayout(column(head, self.offer, self.table, spacing=theme.GAP + theme.TIGHT))
        self.setFocusProxy(self.table)
        self.lemma.editingFinished.connect(self._rename)
        self.kind.picked.connect(self._reclassify)
        self.table.edited.connect(self.correct)
        self.offer.choices.chosen.connect(self._show_table)
        self.offer.accepted.connect(lambda: self._settle(self.offer.chosen))
        self.offer.dismissed.connect(lambda: self._settle(None))

    def take_grammar(self) -> None:
        self.kind.set_morphology(self._session.dictionary.morphology)
        self.offer.withdraw()

    def show_entry(self, entry: Entry, sought: str = "") -> None:
        """The cells that hold the `sought` form are marked."""
        if self.entry is None or entry.id != self.entry.id:
            self.finish()
            self.table.select(None)
            self.table.verticalScrollBar().setValue(0)
        self.entry, self._sought = self._session.unsaved.version_of(entry), sought
        self._show_table()

    def forget(self) -> None:
        """The entry has been deleted."""
        self.entry = None
        self.offer.withdraw()
        self.table.set_content(None)
        self.lemma.setText("")

    def _show_table(self) -> None:
        if self.entry is None:
            return
        dictionary, offered = self._session.dictionary, self.offer.chosen
        entry, old = offered.entry if offered else self.entry, dictionary.table(self.entry)
        marks, notes = _changes(old, offered.table) if offered else _findings(entry, old, self._sought)
        self.approval.show_entry(self.entry, old)
        if not self.lemma.isModified():
            self.lemma.setText(entry.lemma)
            self.lemma.setCursorPosition(0)
        self.kind.show_entry(entry)
        self.inflection.setText(likeness(dictionary.morphology, entry, ""))
        formed = dictionary.formation.structure(entry)
        self.table.set_content(
            Content.of(dictionary.morphology, entry, marks, notes, formed=formed, phrases=True)
        )
        self.shown.emit()

    def finish(self) -> None:
        """Stores what is half done."""
        self.table.finish_editing()
        self._rename()
        if self.offer.corrections:
            self._settle(self.offer.safest)

    def change(self, changed: Callable[[Entry], Entry], description: str = "") -> None:
        """Stores a change that needs no preview."""
        self.finish()
        if self.entry and (new := changed(self.entry)) != self.entry:
            self._store(new, description)

    def approve(self) -> None:
        """Or withdraws the approval, if the table is as it was approved."""
        self.finish()
        if entry := self.entry:
            table = self._session.dictionary.table(entry)
            told = tr("Withdraw the approval of “{word}”") if holds(entry, table) else tr("Approve “{word}”")
            self._store(toggled(entry, table), told.format(word=entry.lemma))

    def _store(self, entry: Entry, description: str) -> None:
        old, self.entry = self.entry, self._session.store(entry, description) or self.entry
        self._show_table()
        if old and self.entry:
            offer_consequences(self.window(), self._session, old, self.entry)

    # Corrections

    def correct(self, place: int, forms: Forms) -> None:
        assert self.table.content
        if place in self.table.content.analytic:
            return
        cell = self.table.content.table.cells[place]
        if self.offer.corrections:  # typing on in a preview accepts it
            self._settle(self.offer.chosen)
        if entry := self.entry:
            title = tr("“{forms}” fits another class. Should other forms follow?").format(
                forms=written(forms)
            )
            self._propose(title, lambda: self._session.dictionary.corrections(entry, cell.key, forms))

    def _rename(self) -> None:
        lemma = self.lemma.whole_text().strip()
        if not self.lemma.isModified() or self.entry is None:
            return
        self.lemma.setModified(False)
        if lemma and lemma != self.entry.lemma:
            self._reclassify()
        else:
            self._show_table()

    def _reclassify(self) -> None:
        if entry := self.entry:
            lemma, tags = self.lemma.text(), self.kind.tags()
            title = tr("How does “{word}” inflect now?").format(word=lemma)
            self._propose(title, lambda: reclassified(self._session.dictionary, entry, lemma, tags))

    def _propose(self, title: str, find: Callable[[], list[Correction]]) -> None:
        try:
            corrections = find()
        except WmError as error:
            self._session.failed.emit(error)
            self._show_table()
            return
        if not corrections[0].also_changed:
            self._settle(corrections[0])
            return
        self.offer.present(self._session.dictionary.morphology, title, corrections)
        if self.table.hasFocus() or self.lemma.hasFocus():
            self.offer.setFocus()
        self._show_table()

    def _settle(self, correction: Correction | None) -> None:
        if self.offer.isAncestorOf(self.focusWidget()) and self.focusWidget().hasFocus():
            self.table.setFocus()
        self.offer.withdraw()
        if correction is None or self.entry is None:
            self._show_table()
            return
        # Notes may have been typed while the offer stood.
        new = self.entry.inflected_as(correction.entry)
        self._store(new, tr("Correct “{word}”").format(word=new.lemma))
        if self.entry == new:
            told = tr("Corrected “{word}” by hand") if correction.is_exception else tr("Corrected “{word}”")
            self._session.notified.emit(told.format(word=new.lemma))

    # The selected cell

    def selected_forms(self) -> Forms | None:
        content, place = self.table.content, self.table.current
        return content.table.forms[place] if content and place is not None else None

    def add_variant(self) -> None:
        self.table.setFocus()
        if (forms := self.selected_forms()) is not None:
            self.table.edit(written((*forms, "")))

    def prefer(self, variant: int = -1) -> None:
        """Puts a variant first; by default the last, so that repeating it goes through them all."""
        forms = self.selected_forms()
        if forms and len(forms) > 1 and self.table.current is not None:
            self.correct(self.table.current, tuple(dict.fromkeys((forms[variant], *forms))))

    def mark_absent(self) -> None:
        if self.table.current is not None:
            self.correct(self.table.current, ())

    def reset_cell(self) -> None:
        if self.table.content and self.table.current is not None:
            key = self.table.content.table.cells[self.table.current].key
            self.change(lambda entry: entry.reset(key))


def _changes(old: Table, new: Table) -> _Marks:
    was, cells = old.by_key(), changed_cells(old, new)
    notes = {n: tr("was {forms}").format(forms=shown(was.get(new.cells[n].key, ()))) for n in cells}
    return dict.fromkeys(cells, Mark.CHANGED), notes


def _findings(entry: Entry, table: Table, sought: str) -> _Marks:
    """The cells that hold the `sought` form, and those that are not as they were approved."""
    found = [n for n, forms in enumerate(table.forms) if sought in forms and sought != entry.lemma]
    notes = {
        n: tr("approved as {forms}").format(forms=shown(entry.approved.get(table.cells[n].key, ())))
        for n in departures(entry, table)
    }
    return dict.fromkeys(found, Mark.FOUND) | dict.fromkeys(notes, Mark.DIFFERENT), notes
