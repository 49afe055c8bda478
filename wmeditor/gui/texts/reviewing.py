"""The review queue beside the card of the word in hand. One key decides each word."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QStackedWidget, QTabBar, QWidget

from wmeditor.errors import WmError
from wmeditor.gui import theme
from wmeditor.gui.messages import explained
from wmeditor.gui.session import Session
from wmeditor.gui.text import some_of, tr
from wmeditor.gui.texts.card import ANSWERS, Card
from wmeditor.gui.texts.known import KnownPane
from wmeditor.gui.texts.listing import QueueList
from wmeditor.gui.widgets import button, column, key_name, label, panel, row
from wmeditor.lexicon.analysis import Analysis
from wmeditor.lexicon.texts.proposals import Proposal
from wmeditor.lexicon.texts.review import EntryQueue, Queue, TextQueue

_IN_VIEW, _AHEAD = 20, 100  # words guessed beyond the one in hand: at once, and in a pause
_PATIENCE = 300  # milliseconds before guessing ahead, since more keys may follow


class Reviewing(QObject):
    """`side` and `middle` are for the workspace to place; it passes their keys on to `take_key`."""

    shown = Signal()  # another word or rival is in hand

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.from_text, self.from_entries = TextQueue(session.dictionary), EntryQueue(session.dictionary)
        self.list, self.card, self.known = QueueList(), Card(session.dictionary), KnownPane(session)
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE)
        self._patience.timeout.connect(self._guess_on)
        self._guessing = False  # the worker has a word of ours
        self._wanted = ""  # the word to show as soon as it is guessed
        self._returning = False  # the next word to come is one that an undo has brought back
        self._build()
        self.list.moved.connect(lambda: self.update_list(self.list.place))
        self.sources.currentChanged.connect(lambda: self.update_list(0))
        self.card.settled.connect(self.accept)
        self.card.rivals.chosen.connect(self.shown)

    def _build(self) -> None:
        self.sources = QTabBar(expanding=True, drawBase=False, usesScrollButtons=False)
        self.sources.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.sources.addTab(tr("New words"))
        self.sources.addTab("")
        self._sure = _button("", self.accept_sure)
        self._sure.setToolTip(key_name("Ctrl+Enter"))
        self.side = panel(column(self.sources, self.list, self._sure, margin=theme.GAP))
        self._aside = _button(tr("Set aside"), self.set_aside, "Del")
        buttons = row(
            _button(tr("Accept"), self.accept, "Enter", "primary"),
            _button(tr("Skip"), self.skip, "Space"),
            self._aside,
            _button(tr("Edit"), self.edit, "E"),
            None,
            label(tr("← → choose"), "muted"),
        )
        self.message = label(role="muted", wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._deciding, self._pages = panel(column(self.card, buttons)), QStackedWidget()
        for page in (self.message, self._deciding, self.known):
            self._pages.addWidget(page)
        self.middle = panel(column(self._pages, margin=theme.PAD), "paper")

    @property
    def queue(self) -> Queue:
        return self.from_entries if self.sources.currentIndex() else self.from_text

    @property
    def deciding(self) -> bool:
        return self._pages.currentWidget() is self._deciding

    def update_list(self, place: int | None = None, *, returning: bool = False) -> None:
        """After any change to the queues. Past the end of the list, it starts again with the words skipped."""
        waiting, count = len(self.from_entries), len(self.queue.items)
        self.sources.setTabText(1, tr("To review") + f"  {waiting:,}" * bool(waiting))
        if place is None:
            place = count if self._wanted else self.list.place
        self._returning, self._wanted = returning, self.queue.next_word() if place >= count else ""
        self._list(place if place < count or self._wanted else 0)
        self._show_item()

    def _guess_on(self) -> None:
        """The word in hand comes first, then those ahead."""
        queue, place = self.queue, self.list.place
        if self._guessing or not self.side.isVisible():
            return
        word = self._wanted or (queue.next_word() if self._returning else "")
        if not word and queue.items and queue.is_stale(place):
            word = queue.items[place].word
        if not word and not self._patience.isActive() and len(queue.items) < place + _AHEAD:
            word = queue.next_word()
        if word:
            self._guessing = True
            self._session.worker.ask(queue.guessing(word), partial(self._take, queue))

    def _take(self, queue: Queue, proposal: Proposal | WmError) -> None:
        self._guessing = False
        if isinstance(proposal, WmError):
            self.message.setText(explained(proposal))
            self._session.notified.emit(explained(proposal))
            return
        if queue is self.queue:
            self._place(proposal)
        self._guess_on()

    def _place(self, proposal: Proposal) -> None:
        in_hand, returning, self._returning = self.list.place, self._returning, False
        place = self.queue.take(proposal, 0 if returning else in_hand + 1)
        if place is None:
            if proposal.word == self._wanted:
                self.update_list()
        elif proposal.word == self._wanted or (returning and place <= in_hand):
            self.update_list(place)
        elif not self._wanted:
            self._list(in_hand)
            if place == in_hand and self.deciding and not self.card.touched:
                self._show_item()

    def _list(self, place: int) -> None:
        self.list.show_items(self.queue.items, self._session.dictionary.morphology, place)
        sure = len(self.queue.sure())
        self._sure.setText(tr("✓ Accept the sure ones ({count:,})").format(count=sure))
        self._sure.setEnabled(bool(sure))
        self._sure.setVisible(bool(self.queue.items))

    def _show_item(self) -> None:
        if self.queue.items and not self._wanted:
            proposal = self.queue.items[self.list.place]
            self._pages.setCurrentWidget(self._deciding)
            self._aside.setVisible(proposal.stored is None)
            self.card.show_proposal(proposal)
        else:
            self.message.setText(tr("Guessing…") if self._wanted else self._why_empty())
            self._pages.setCurrentWidget(self.message)
        self.shown.emit()
        if len(self.queue.items) > self.list.place + _IN_VIEW:
            self._patience.start()
        self._guess_on()

    def _why_empty(self) -> str:
        if self.queue is self.from_entries:
            return tr("No entry is waiting for review.\nThose that an import was unsure of come here.")
        if self.from_text.coverage:
            return tr("✓ The dictionary knows every word of this text.")
        return tr("Paste a text with {keys}.\nEach new word appears here, and Enter accepts it.").format(
            keys=key_name("Ctrl+V")
        )

    def show_known(self, word: str, analyses: list[Analysis]) -> None:
        self._wanted = ""
        self._pages.setCurrentWidget(self.known)
        self.known.show_word(word, analyses)
        self.shown.emit()

    def show_unknown(self, form: str) -> None:
        self.sources.setCurrentIndex(0)
        if (place := self.from_text.place_of(form)) is None:
            self._wanted = form
            self._show_item()
        else:
            self.update_list(place)

    def resume(self) -> None:
        self.list.setFocus()
        if not self.deciding:
            self.update_list()

    # Deciding

    def accept(self) -> None:
        if self.deciding and (entry := self.card.entry):
            self._decide(lambda: self.queue.accept([entry]), tr("Accepted “{word}”").format(word=entry.lemma))

    def accept_sure(self) -> None:
        if sure := self.queue.sure():
            self._decide(lambda: self.queue.accept(sure), tr("Accepted: {count:,}").format(count=len(sure)))

    def set_aside(self) -> None:
        """All the forms that the card shows, or the word would be proposed again by the next of them."""
        if self.deciding and (forms := list(self.card.rival.forms)):
            message = tr("Set “{word}” aside").format(word=some_of(forms, 4))
            self._decide(lambda: self.from_text.set_aside(forms), message)

    def set_names_aside(self) -> None:
        if self.from_text.coverage and (names := self.from_text.coverage.names):
            message = tr("Names set aside: {count:,}").format(count=len(names))
            self._decide(lambda: self.from_text.set_aside(names), message)

    def _decide(self, decide: Callable[[], object], message: str) -> None:
        if self._session.apply(lambda _: decide()):
            self._session.notified.emit(message)

    def skip(self) -> None:
        self.update_list(self.list.place + 1)

    def edit(self) -> None:
        if self.deciding and (entry := self.card.entry):
            if entry.id:
                self._session.show_entry.emit(entry.id)
            else:
                self._session.add_word.emit(entry.lemma, self._evidence())

    def _evidence(self) -> str:
        """A form that the text has of the word in hand, other than its base form."""
        rival = self.card.rival
        found = (x for x, _ in rival.candidate.table.rows() if x in rival.forms and x != rival.entry.lemma)
        return next(found, "")

    def take_key(self, event: QKeyEvent) -> bool:
        """A key that is held down decides only once."""
        key = Qt.Key
        commands: dict[int, Callable[[], object]] = {
            key.Key_Return: self.accept,
            key.Key_Enter: self.accept,
            key.Key_Space: self.skip,
            key.Key_Delete: self.set_aside,
            key.Key_Backspace: self.set_aside,
            key.Key_E: self.edit,
            key.Key_Right: lambda: self.card.rivals.step(1),
            key.Key_Left: lambda: self.card.rivals.step(-1),
        }
        place = event.key() - key.Key_1
        command = (lambda: self.card.answer(place)) if 0 <= place < ANSWERS else commands.get(event.key())
        if command and not self.deciding:
            self.resume()
        elif command and not event.isAutoRepeat():
            command()
        return command is not None


def _button(text: str, clicked: Callable[[], object], key: str = "", role: str = "") -> QPushButton:
    made = button(f"{text} ({key_name(key)})" if key else text, clicked, role)
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return made
