"""The Entries workspace: the list, one of four panes in the middle, and the inspector."""

import unicodedata
from itertools import chain

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from wmeditor.engine.entry import Entry
from wmeditor.engine.morphology import Morphology
from wmeditor.formats import each_format
from wmeditor.gui import theme
from wmeditor.gui.entries.adding import AddingPane
from wmeditor.gui.entries.commands import Commands
from wmeditor.gui.entries.comparing import ComparingPane
from wmeditor.gui.entries.entry_pane import EntryPane
from wmeditor.gui.entries.inspector import Inspector
from wmeditor.gui.entries.listing import Listing
from wmeditor.gui.entries.many import ManyPane
from wmeditor.gui.session import Session
from wmeditor.gui.tasks import when_idle
from wmeditor.gui.text import tr
from wmeditor.gui.widgets import button, column, key_name, panel, row, splitter, tool_button
from wmeditor.gui.workspace import Workspace
from wmeditor.lexicon.search import Filter


class EntriesWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._morphology: Morphology | None = None
        self._pinned = ""  # the entry that others are being compared with
        self.listing = Listing(session)
        self.adding, self.stored = AddingPane(session), EntryPane(session)
        self.comparing, self.many = ComparingPane(), ManyPane(session, self.listing)
        self.inspector = Inspector(session, self.adding, self.stored)
        self._panes = QStackedWidget()
        for pane in (self.adding, self.stored, self.comparing, self.many):
            self._panes.addWidget(pane)
        self.commands = Commands(self)
        self._lay_out()
        self.listing.picked.connect(self._show_selection)
        self.listing.entered.connect(self.go_to_table)
        self.adding.added.connect(self.listing.reveal)
        for change in (self.stored.table.selected, self.stored.shown):
            change.connect(lambda: self.commands.update())
        session.finishing.connect(self._finish)
        self._take_grammar()
        when_idle(self, map(QWidget.ensurePolished, (self.stored, self.inspector)))
        self.adding.update_guess()
        self._show(self.adding)

    def _lay_out(self) -> None:
        new = button(tr("New word"), self.commands.new.trigger, icon="plus")
        new.setToolTip(self.commands.new.toolTip())
        new.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.listing.head.insertWidget(0, new)
        tools = (self.commands.compare, self.commands.copy, self.commands.print)
        self.stored.header.addLayout(row(*map(tool_button, tools), spacing=0))
        middle = column(self._panes)
        middle.setContentsMargins(theme.WIDE, theme.PAD, theme.GAP + theme.TIGHT, 0)
        panes = (self.listing, 240), (panel(middle, "paper"), 770), (self.inspector, 270)
        self.setLayout(row(splitter("entries", *panes)))
        self.setFocusProxy(self._panes)

    def _take_grammar(self) -> None:
        if self._morphology is not (morphology := self.session.dictionary.morphology):
            self._morphology = morphology
            self.adding.take_grammar()
            self.stored.take_grammar()
            # So that the first export, and the first guess, begin as quickly as the next.
            dictionary = self.session.dictionary
            slow = dictionary.formation, morphology.phrases, dictionary.guesser
            when_idle(self, chain(each_format(), *(x.preparations() for x in slow)))

    def _show(self, pane: QWidget) -> None:
        self._panes.setCurrentWidget(pane)
        self._panes.setFocusProxy(pane)
        self.inspector.setVisible(pane in (self.adding, self.stored))
        self.inspector.refresh()
        self.commands.update()

    def _finish(self) -> None:
        self.inspector.notes.finish()
        self.stored.finish()

    def _show_selection(self) -> None:
        dictionary, count = self.session.dictionary, len(self.listing.selection())
        ids = [x.id for x in self.listing.first_selected(2)]
        if ids != [self.stored.entry and self.stored.entry.id]:
            self._finish()  # this may list the entries anew
            if count == 1 and ids != [x.id for x in self.listing.first_selected(2)]:
                self.listing.reveal(ids[0])
        if count == 1 and self._pinned not in ("", *ids):
            ids.insert(0, self._pinned)
        entries = list(filter(None, map(dictionary.get, ids)))
        if count > 2:
            self.many.refresh()
            self._show(self.many)
        elif len(entries) == 2:
            self.comparing.compare(dictionary.morphology, *entries)
            self._show(self.comparing)
        elif entries:
            self._panes.setCurrentWidget(self.stored)  # first, so that the table is laid out only once
            self.stored.show_entry(entries[0], unicodedata.normalize("NFC", self.listing.model.wanted.text))
            self._show(self.stored)
        else:
            self._show(self.adding)

    def refresh(self) -> None:
        self._take_grammar()
        self.adding.refresh()
        old = None if self.stored.isHidden() else self.stored.entry
        entry = self.session.dictionary.get(old.id) if old else None
        if entry is None:
            self.stored.forget()
        else:
            self.stored.show_entry(entry)
        if old:
            self.listing.refresh(old.id)
            if entry is None:
                self._show_selection()
        elif self.adding.isHidden():
            self.listing.refresh(next((x.id for x in self.listing.first_selected(1)), ""))
            self._show_selection()
        else:
            self.listing.refresh("")
        self.commands.update()

    def pin(self) -> None:
        """While an entry is pinned, whichever is selected is shown beside it."""
        pinned = self.stored.entry if self.commands.compare.isChecked() else None
        self._pinned = pinned.id if pinned else ""
        if pinned:
            self.session.notified.emit(
                tr("Choose a word to compare with “{word}”. Esc ends comparing.").format(word=pinned.lemma)
            )
            self.go_to_search()
        else:
            self.session.notified.emit("")
            self._show_selection()

    def go_to_search(self) -> None:
        self.listing.search.setFocus()
        self.listing.search.selectAll()

    def go_to_table(self) -> None:
        """Of the word being added; if there is none, of the selected one."""
        if self.adding.entry and not self.adding.isHidden():
            self.adding.table.setFocus()
        else:
            self._show_selection()
            self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Escape leads back, step by step: out of comparing, from the table to the list, and to a new word."""
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
        elif self._pinned:
            self.commands.compare.trigger()
        elif self.listing.isAncestorOf(self.focusWidget()):
            self.add_word("")
        else:
            self.stored.lemma.setModified(False)
            self._show_selection()
            self.listing.view.setFocus()

    def menu_actions(self) -> list[QAction | None]:
        return self.commands.menu()

    def typing_keys(self) -> dict[str, dict[str, str]]:
        adding = {
            key_name("Enter"): tr("Add the word"),
            key_name("Tab"): tr("Go to the question"),
            "↑ ↓": tr("Choose another table"),
            key_name("Alt+1") + "…4": tr("Give a likely answer"),
            key_name("Ctrl+Down"): tr("Choose the part of speech"),
            key_name("Ctrl+J"): tr("Take the next source"),
            key_name("Alt+M"): tr("Take the base form offered"),
            key_name("Ctrl+Enter"): tr("Show the listed word"),
            key_name("Esc"): tr("Start again"),
        }
        table = {
            tr("Any letter"): tr("Type over the form"),
            key_name("Enter"): tr("Edit the form"),
            key_name("Ctrl+C"): tr("Copy the form"),
            key_name("Esc"): tr("Go to the list"),
        }
        return {tr("Adding words"): adding, tr("In a table"): table}

    def current_filter(self) -> Filter | None:
        return self.listing.model.wanted if self.listing.is_narrowed() else None

    def current_entry(self) -> Entry | None:
        return None if self.stored.isHidden() else self.stored.entry

    def show_entry(self, entry_id: str) -> None:
        self._finish()
        if not self.listing.reveal(entry_id):
            self.listing.show_filter(Filter())
            self.listing.reveal(entry_id)
        self._show_selection()
        self.setFocus()

    def show_filter(self, wanted: Filter) -> None:
        self.listing.show_filter(wanted)
        self.listing.view.setFocus()

    def add_word(self, base: str, form: str = "") -> None:
        self._finish()
        self._pinned = ""
        self.commands.compare.setChecked(False)
        self._show(self.adding)
        if base:
            self.adding.start_from(base, form)
        self.adding.base.selectAll()
        self.adding.setFocus()
