"""Adding a word: its base form, perhaps one answer, a look at the table, Enter."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from wmeditor.engine.entry import Entry, Override
from wmeditor.engine.guessing.doubts import doubts
from wmeditor.engine.guessing.results import Candidate, Guess
from wmeditor.engine.table import Forms
from wmeditor.errors import WmError
from wmeditor.gui import theme
from wmeditor.gui.choices import Choice, ChoiceList, likeness, told_apart
from wmeditor.gui.entries.base_form_hint import BaseFormHint
from wmeditor.gui.entries.kind_boxes import KindBoxes
from wmeditor.gui.entries.questions import FIELD_WIDTH, LIKELY, Questions, caption
from wmeditor.gui.formation.picker import SourcePicker
from wmeditor.gui.session import Session
from wmeditor.gui.table import Content, Mark, ParadigmView
from wmeditor.gui.table.content import written
from wmeditor.gui.text import kind_of, percent, some_of, tr
from wmeditor.gui.widgets import action, button, column, label, row
from wmeditor.gui.word_field import WordField

_PAUSE_MILLISECONDS = 500  # before the first letters of an answer are taken at their word


class AddingPane(QWidget):
    added = Signal(str)  # the new entry's id
    shown = Signal()  # another table is

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.guess = session, Guess("")
        self.entry: Entry | None = None  # whose table is shown
        self._absent: set[str] = set()
        self._pointed_out = ""
        self._update = QTimer(self, singleShot=True)  # keys that come faster than guesses share one
        self._update.timeout.connect(self.update_guess)
        self._build()
        self._lay_out()
        self.base.textChanged.connect(self._start_over)
        self.base.textEdited.connect(lambda: session.notified.emit(""))  # that was about another word
        self.kind.picked.connect(self._start_over)
        self.questions.answered.connect(
            lambda unfinished: self._update.start(_PAUSE_MILLISECONDS * unfinished)
        )
        self.candidates.chosen.connect(self._show_candidate)
        self.hint.taken.connect(self.start_from)
        self.sources.picked.connect(self._show_candidate)
        self.table.edited.connect(self._state_cell)
        action(self, "", partial(self.kind.step, 1), "Ctrl+Down")
        action(self, "", partial(self.kind.step, -1), "Ctrl+Up")
        for place in range(LIKELY):
            action(self, "", partial(self._answer, place), f"Alt+{place + 1}")

    def _build(self) -> None:
        self.base = WordField(tr("Base form"), tr("Type a word"))
        self.base.setFont(theme.font(1.25))
        self.gloss = WordField(tr("Meaning"), tr("optional"))
        self.kind, self.questions = KindBoxes(guessing=True), Questions()
        self.sources = SourcePicker(self._session)
        self.candidates = ChoiceList(tr("Likely tables"), 3)
        self.table = ParadigmView(
            placeholder=tr(
                "Type a word as a dictionary would list it.\nIts forms appear here, and Enter adds it."
            )
        )
        self.add_button = button(tr("Add"), self.add, "primary")
        self.add_button.setToolTip(tr("Add the word (Enter)"))
        self.add_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.hint = BaseFormHint(self._session)
        self.notice = label(role="muted")
        self.notice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._show_link = button(tr("Show"), self._show_pointed_out, "link")
        self._show_link.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def _lay_out(self) -> None:
        for field in (self.base, self.gloss):
            field.setFixedWidth(FIELD_WIDTH)
        last = row(
            caption(tr("Meaning")), self.gloss, self.notice, self._show_link, self.hint, self.add_button
        )
        last.setStretch(2, 1)
        fields = column(
            row(caption(tr("Base form")), self.base, self.kind, None), self.questions, self.sources, last
        )
        self.setLayout(column(fields, self.candidates, self.table, spacing=theme.GAP + theme.TIGHT))
        self.setFocusProxy(self.base)

    def refresh(self) -> None:
        self._update.start(0)

    def take_grammar(self) -> None:
        self.kind.set_morphology(self._session.dictionary.morphology)
        self.questions.forget()

    def tab_order(self) -> list[QWidget]:
        """Tab leads from the word to its question; the part of speech seldom needs choosing."""
        return [self.base, self.questions, self.gloss, self.kind, self.table]

    def _start_over(self) -> None:
        self.questions.forget()
        self._absent.clear()
        self._update.start(0)

    def _catch_up(self) -> None:
        if self._update.isActive():
            self.update_guess()

    def _answer(self, place: int) -> None:
        self._catch_up()
        self.questions.answer(place)

    def update_guess(self) -> None:
        self._update.stop()
        dictionary, base, fault = self._session.dictionary, self.base.text().strip(), ""
        chosen = self._candidate() if self.candidates.current else None
        self.guess = Guess("")
        try:
            if base:
                self.guess = dictionary.guess(base, self.questions.given(), tags=";".join(self.kind.tags()))
        except WmError as error:
            fault = str(error)
        self.questions.show_guess(self.guess)
        choices = told_apart([(self._described(x), x.table) for x in self.guess.candidates])
        if self.guess.base and not choices:
            choices = [Choice(tr("not inflected"), tr("no rule of this dictionary fits the word"))]
        self.candidates.set_choices([Choice(fault)] if fault else choices)
        entries = [x.entry for x in self.guess.candidates]
        if chosen and chosen.entry in entries:  # a change elsewhere does not take the user's choice back
            self.candidates.step(entries.index(chosen.entry))
        self.add_button.setEnabled(bool(self.guess.base))
        self._point_out()
        self._show_candidate()

    def _described(self, candidate: Candidate) -> Choice:
        morphology, entry = self._session.dictionary.morphology, candidate.entry
        detail = kind_of(entry, morphology)
        if candidate.formations:
            detail += f", {candidate.formations[0].description}"
        if candidate.exceptions:
            detail += ", " + tr("{count} set by hand", "", candidate.exceptions).format(
                count=candidate.exceptions
            )
        return Choice(likeness(morphology, entry, candidate.like), detail, percent(candidate.probability))

    def _point_out(self) -> None:
        dictionary, base = self._session.dictionary, self.guess.base
        if known := base and dictionary.lookup(base):
            kinds = "; ".join(f"‘{x.gloss}’" if x.gloss else kind_of(x, dictionary.morphology) for x in known)
            self._tell(tr("Already listed: {kinds}").format(kinds=kinds), known[0].id)
        elif known_form := base and dictionary.analyze(base):
            self._tell(tr("Also a form of “{word}”").format(word=known_form[0].lemma), known_form[0].entry_id)
        else:
            self._tell("", "")
        self.hint.consider("" if self._pointed_out else base, "".join(self.kind.tags()[:1]))

    def start_from(self, lemma: str, form: str) -> None:
        self.base.setText(lemma)
        if form:
            self.questions.state("", "", form)

    def _tell(self, text: str, entry_id: str) -> None:
        self._pointed_out = entry_id
        self.notice.setText(text)
        self._show_link.setVisible(bool(entry_id))

    def _show_pointed_out(self) -> None:
        self._catch_up()
        if self._pointed_out:
            self._session.show_entry.emit(self._pointed_out)

    def _candidate(self) -> Candidate | None:
        return self.guess.candidates[self.candidates.current] if self.guess.candidates else None

    def _show_candidate(self) -> None:
        candidate, tags = self._candidate(), self.kind.tags() or [""]
        entry = candidate.entry if candidate else Entry(self.guess.base, tags[0], features=tuple(tags[1:]))
        for cell in sorted(self._absent):
            entry = entry.with_override(Override(cell))
        self.entry = entry if entry.lemma else None
        self.kind.show_entry(self.entry if candidate else None)
        self.sources.offer(self.entry, candidate.formations if candidate else ())
        self.table.editable = candidate is not None
        self.table.set_content(self._content(entry, candidate) if self.entry else None)
        self.shown.emit()

    def _content(self, entry: Entry, candidate: Candidate | None) -> Content:
        rivals = doubts(self.guess, candidate) if candidate else {}
        notes = {
            cell: tr("or {forms}").format(forms=some_of([written(x) or tr("no form") for x in forms], 3))
            for cell, forms in rivals.items()
        }
        marks, morphology = dict.fromkeys(rivals, Mark.DOUBT), self._session.dictionary.morphology
        return Content.of(morphology, entry, marks, notes, formed=self.sources.formed, phrases=True)

    def asked_cell(self) -> int | None:
        """The place in the table of the cell that the first question is about."""
        key = self.questions.rows[0].tags.partition(";")[2]
        cells = self.table.content.table.cells if self.table.content else ()
        return next((n for n, cell in enumerate(cells) if cell.key == key), None)

    def _state_cell(self, place: int, forms: Forms) -> None:
        assert self.entry and self.table.content
        if place in self.table.content.analytic:
            return
        cell = self.table.content.table.cells[place]
        if forms:
            self._absent.discard(cell.key)
            self.questions.state(cell.name, f"{self.entry.category};{cell.key}", written(forms))
            self.update_guess()
            self.base.setFocus()
        else:
            self._absent.add(cell.key)
            self._show_candidate()

    def add(self) -> None:
        for field in (self.base, self.gloss, *(x.field for x in self.questions.rows)):
            field.whole_text()
        self.table.finish_editing()
        self._catch_up()
        if self.entry is None:
            return
        new = replace(self.entry, gloss=self.gloss.text().strip())
        if twin := self._twin(new):
            self._tell(tr("Already listed, with these forms"), twin.id)
            self._session.notified.emit(tr("To add a homonym, give it a meaning of its own."))
            self.base.setFocus()
            self.base.selectAll()
            return
        formed, told = self.sources.formed, tr("Add “{word}”").format(word=new.lemma)
        if stored := self._session.apply(lambda dictionary: dictionary.formation.store(new, formed, told)):
            self.clear()
            self._tell(tr("✓ Added “{word}”").format(word=stored.lemma), stored.id)
            self.added.emit(stored.id)

    def _twin(self, new: Entry) -> Entry | None:
        dictionary = self._session.dictionary
        rows = list(dictionary.table(new).rows())
        alike = (x for x in dictionary.lookup(new.lemma) if new.gloss in ("", x.gloss))
        return next((x for x in alike if list(dictionary.table(x).rows()) == rows), None)

    def clear(self) -> None:
        """The part of speech stays, for people add words of one kind in a row."""
        self.base.setText("")
        self.gloss.setText("")
        self.kind.reopen_features()
        self.base.setFocus()
        self._start_over()
        self.update_guess()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The keys that the fields pass on."""
        key, control = event.key(), event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            (self._show_pointed_out if control else self.add)()
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._catch_up()
            self.candidates.step(1 if key == Qt.Key.Key_Down else -1)
        elif key == Qt.Key.Key_Escape:
            if not self.base.text():
                self.kind.category.setCurrentIndex(0)
            self.clear()
        else:
            super().keyPressEvent(event)
