"""The Text workspace: the text, the queue of words that it lacks, and the word in hand."""

from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QTabWidget

from wmeditor.engine.tokens import Token
from wmeditor.gui.garbage import let_go
from wmeditor.gui.session import Session
from wmeditor.gui.statistics.page import StatisticsPage
from wmeditor.gui.text import tr
from wmeditor.gui.texts.aside_dialog import AsideDialog
from wmeditor.gui.texts.reviewing import Reviewing
from wmeditor.gui.texts.source import SourcePane
from wmeditor.gui.widgets import action, column, key_name, panel, row, splitter
from wmeditor.gui.workspace import Workspace
from wmeditor.lexicon.analysis import Analysis
from wmeditor.lexicon.texts.coverage import Coverage

_PLAIN = (
    Qt.KeyboardModifier.NoModifier,
    Qt.KeyboardModifier.KeypadModifier,
    Qt.KeyboardModifier.ShiftModifier,
)
_REACH = 100  # words on either side of the cursor, among which its phrase is sought


def _quoted(line: str, tokens: list[Token], places: tuple[int, ...]) -> str:
    """tirò … le cuoia"""
    joints = (line[tokens[a].end : tokens[b].start] if b == a + 1 else " … " for a, b in pairwise(places))
    return "".join(tokens[n].word + next(joints, "") for n in places)


class TextWorkspace(Workspace):
    manual_page = "texts"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.source, self.reviewing = SourcePane(session), Reviewing(session, self)
        panes = (
            (panel(row(self.source), "paper"), 350),
            (self.reviewing.side, 210),
            (self.reviewing.middle, 720),
        )
        self.tabs = QTabWidget(tabBarAutoHide=True)
        self.tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabs.addTab(splitter("texts", *panes), tr("Words"))
        self.statistics = StatisticsPage(session)
        self.tabs.addTab(self.statistics, tr("Statistics"))
        self.setLayout(column(self.tabs))
        self.tabs.currentChanged.connect(self._turn_manual)
        self.source.counted.connect(self._take_coverage)
        self.source.opened.connect(self._start_reviewing)
        self.source.page.pointed.connect(self._show_token)
        self.reviewing.shown.connect(self._light_forms)
        self._menu = self._make_menu()
        self.refresh()
        session.worker.ask(lambda x: list(x.lemmatiser.preparations()), lambda _: None)

    @property
    def coverage(self) -> Coverage | None:
        return self.reviewing.from_text.coverage

    def _make_menu(self) -> list[QAction | None]:
        reviewing = self.reviewing
        return [
            action(self, tr("&Open Texts…"), self.source.choose_files, "Ctrl+Shift+O"),
            action(self, tr("&Paste as a New Text"), self._paste, "Ctrl+Shift+V"),
            None,
            action(self, tr("&Accept the Word") + "\t" + key_name("Enter"), reviewing.accept),
            action(self, tr("Accept All the &Sure Ones"), reviewing.accept_sure, "Ctrl+Enter; Ctrl+Return"),
            None,
            action(self, tr("Set the Word As&ide") + "\t" + key_name("Del"), reviewing.set_aside),
            action(self, tr("Set All &Names Aside"), reviewing.set_names_aside, "Ctrl+Shift+A"),
            action(self, tr("&Words Set Aside…"), lambda: AsideDialog(self, self.session).open()),
            None,
            action(self, tr("Go to the &Text"), self.source.page.setFocus, "Ctrl+T"),
            action(self, tr("New Words or Entries to &Review"), self._switch_queue, "Ctrl+R"),
            action(self, tr("Statisti&cs or Words"), self._switch_tab, "Ctrl+Shift+T"),
        ]

    def menu_actions(self) -> list[QAction | None]:
        return self._menu

    def typing_keys(self) -> dict[str, dict[str, str]]:
        keys = {
            key_name("Enter"): tr("Accept the word"),
            "← →": tr("Choose another entry"),
            "1…4": tr("Answer the question"),
            key_name("Space"): tr("Skip the word"),
            key_name("Del"): tr("Set the word aside"),
            key_name("E"): tr("Edit the word in Entries"),
            key_name("Esc"): tr("Go from the text to the list"),
        }
        return {tr("Deciding"): keys}

    def _turn_manual(self) -> None:
        self.manual_page = "statistics" if self.tabs.currentWidget() is self.statistics else "texts"

    def enter(self) -> None:
        """With no text to work on, it opens on the entries that wait for review."""
        reviewing = self.reviewing
        super().enter()
        if self.coverage is None:
            reviewing.sources.setCurrentIndex(int(len(reviewing.from_entries) > 0))
        reviewing.update_list()
        if self.tabs.currentWidget() is self.statistics:
            self.statistics.setFocus()
            return
        waiting = reviewing.queue.items or reviewing.queue.next_word()
        (reviewing.list if waiting else self.source.page).setFocus()

    def refresh(self) -> None:
        dictionary, reviewing = self.session.dictionary, self.reviewing
        self.source.page.set_reader(dictionary.texts.reader())
        reviewing.from_text.catch_up()
        reviewing.from_entries.catch_up()
        if self.coverage and reviewing.from_text.revision != dictionary.revision and not self.source.counting:
            self.source.recount(self.coverage)
        self.source.show_coverage(self.coverage)
        reviewing.update_list()

    def _take_coverage(self, coverage: Coverage | None, revision: int) -> None:
        old = self.coverage
        again = bool(old and coverage and old.survey is coverage.survey)
        let_go(self, old)
        self.reviewing.from_text.start(coverage, revision)
        self.statistics.set_text(coverage.survey if coverage else None)
        self.source.show_coverage(coverage)
        self.reviewing.update_list(None if again else 0, returning=again)
        if coverage and revision != self.session.dictionary.revision:
            self.source.recount(coverage)

    def _start_reviewing(self) -> None:
        self.reviewing.sources.setCurrentIndex(0)
        self.reviewing.resume()
        self._light_forms()

    def show_review(self) -> None:
        self.tabs.setCurrentIndex(0)
        self.reviewing.sources.setCurrentIndex(1)
        self.reviewing.resume()

    def _switch_tab(self) -> None:
        self.tabs.setCurrentIndex(1 - self.tabs.currentIndex())
        self.enter()

    def _switch_queue(self) -> None:
        self.reviewing.sources.setCurrentIndex(1 - self.reviewing.sources.currentIndex())
        self.reviewing.resume()

    def _paste(self) -> None:
        self.source.paste(QApplication.clipboard().text())

    def _show_token(self, tokens: list[Token], place: int) -> None:
        reader, word = self.source.page.reader, tokens[place].word
        line = self.source.page.textCursor().block().text()
        near = tokens[max(0, place - _REACH) : place + _REACH]
        phrases = [
            x for x in (reader.phrases(line, near) if reader else ()) if min(place, _REACH) in x.tokens
        ]
        if reader and phrases:
            found = [Analysis(x.lemma, x.tags, x.entry_id) for x in phrases]
            self.reviewing.show_known(_quoted(line, near, phrases[0].tokens), found + reader.analyses(word))
        elif reader and (analyses := reader.analyses(word)):
            self.reviewing.show_known(word, analyses)
        elif reader and self.coverage:
            for form in [x for x in reader.spellings(word) if x in self.coverage.unknown][:1]:
                self.reviewing.show_unknown(form)

    def _light_forms(self) -> None:
        card = self.reviewing.card
        if self.reviewing.deciding and card.proposal:
            first = "".join(map(str, card.proposal.sentences[:1]))
            self.source.page.light(card.rival.forms, first.strip("…"))
        else:
            self.source.page.light(())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The keys that the panes pass on. Those typed in the text never decide anything."""
        if event.matches(QKeySequence.StandardKey.Paste):
            self._paste()
        elif event.key() == Qt.Key.Key_Escape:
            self.reviewing.resume()
        elif (
            self.source.page.hasFocus()
            or self.tabs.currentIndex()
            or event.modifiers() not in _PLAIN
            or not self.reviewing.take_key(event)
        ):
            super().keyPressEvent(event)
