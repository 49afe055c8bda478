"""What can be done to all the selected entries: delete them, set their status, move them to another class."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from wmeditor.engine.entry import STATUSES, Status
from wmeditor.gui import theme
from wmeditor.gui.entries.listing import Listing
from wmeditor.gui.formation.consequences import deletion_warning
from wmeditor.gui.messages import confirm
from wmeditor.gui.session import Session
from wmeditor.gui.text import count_entries, some_of, status_names, tr
from wmeditor.gui.widgets import button, column, label, row
from wmeditor.lexicon import bulk
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import Progress

_FEW, _NAMED = 20, 12  # a few are edited at once, more in the background


class ManyPane(QWidget):
    def __init__(self, session: Session, listing: Listing) -> None:
        super().__init__()
        self._session, self._listing = session, listing
        self._title, self._names = label(role="title"), label(role="muted", wrap=True)
        for text in (self._title, self._names):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        statuses = [button(status_names()[x], partial(self.set_status, x)) for x in reversed(STATUSES)]
        others = (
            button(tr("Move to another class…"), self.move_to_class),
            button(tr("Delete…"), self.delete, icon="trash-2"),
        )
        marks = row(None, label(tr("Set their status:"), "muted"), *statuses, None)
        self.setLayout(
            column(None, self._title, self._names, marks, row(None, *others, None), None, spacing=theme.PAD)
        )
        self.setFocusProxy(statuses[0])

    def refresh(self) -> None:
        count = len(self._listing.selection())
        self._title.setText(count_entries(count))
        self._names.setText(some_of([x.lemma for x in self._listing.first_selected(_NAMED + 1)], _NAMED))

    def _selection(self) -> bulk.Selection:
        self._session.finishing.emit()
        return self._listing.selection()

    def delete(self) -> None:
        selection = self._selection()
        count = len(selection)
        work = partial(
            self._do,
            tr("Deleting"),
            count,
            lambda d, p: bulk.delete(d, selection, p),
            lambda n: tr("Deleted {count:,} entries", "Deleted 1 entry", n),
        )
        warning = deletion_warning(self._session, selection)
        if count > 1 or warning:
            asked = tr("Delete “{word}”?") if count == 1 else tr("Delete {count:,} entries?", "", count)
            title = asked.format(word=self._listing.first_selected(1)[0].lemma, count=count)
            confirm(self.window(), title, warning or tr("Undo brings them back."), tr("Delete"), work)
        elif count:
            work()

    def set_status(self, status: Status) -> None:
        if selection := self._selection():
            self._do(
                tr("Setting the status"),
                len(selection),
                lambda d, p: bulk.set_status(d, selection, status, p),
                lambda n: tr("Set the status of {count:,} entries", "Set the status of 1 entry", n),
            )

    def move_to_class(self) -> None:
        from wmeditor.gui.entries.move_dialog import MoveDialog

        if selection := self._selection():
            dialog = MoveDialog(self.window(), self._session, selection, self._listing.first_selected(1)[0])
            dialog.planned.connect(self._move)
            dialog.open()

    def _move(self, plan: bulk.Move) -> None:
        self._do(
            tr("Moving"),
            len(plan.changes),
            lambda d, p: bulk.move(d, plan, p),
            lambda n: tr("Moved {count:,} entries", "Moved 1 entry", n),
        )

    def _do(
        self,
        title: str,
        count: int,
        work: Callable[[Workbench, Progress | None], int],
        done: Callable[[int], str],
    ) -> None:
        def report(edited: int | None) -> None:
            if edited:
                self._session.notified.emit(done(edited).format(count=edited))

        if count > _FEW:
            self._session.run(title, work, report, writes=True)
        else:
            report(self._session.apply(lambda dictionary: work(dictionary, None)))
