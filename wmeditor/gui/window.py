"""The main window: the start page, or one dictionary in its workspaces."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QSettings, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from wmeditor.errors import UnwritableFile, WmError
from wmeditor.grammar.alphabet import Alphabet
from wmeditor.gui import theme
from wmeditor.gui.files import SUFFIX, remember
from wmeditor.gui.letters import LetterBar
from wmeditor.gui.menus import Menus
from wmeditor.gui.messages import Message, confirm, explained
from wmeditor.gui.safety.notice import Notice
from wmeditor.gui.session import Session
from wmeditor.gui.start import StartPage
from wmeditor.gui.tab_order import follow_layout
from wmeditor.gui.tasks import Task, TaskStrip
from wmeditor.gui.text import tr
from wmeditor.gui.top_bar import TopBar
from wmeditor.gui.widgets import Dialog, column, label, panel
from wmeditor.gui.workspace import Workspace
from wmeditor.gui.workspaces import workspace_kinds
from wmeditor.lexicon.faults import DamagedValue, Refusal
from wmeditor.lexicon.safekeeping import recover
from wmeditor.lexicon.workbench import Workbench

_MESSAGE_MILLISECONDS = 8000
_TITLE_BAR = 40  # pixels, at most
_WAIT_SECONDS = 1  # for another writer, while the window stands still


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.session: Session | None = None
        self.kinds = {kind.name: kind for kind in workspace_kinds()}
        self._workspaces: dict[str, Workspace] = {}
        self.start = StartPage()
        self.start.chosen.connect(self.open)
        self.start.task_started.connect(self._show_task)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start)
        self.notice = Notice(self.ask_for_copy)
        central = column(self.notice, self._pages, spacing=0)
        central.setStretch(1, 1)
        self._central = panel(central)
        self.setCentralWidget(self._central)
        self.letters = LetterBar()
        self.menus = Menus(self)
        self._top_bar = TopBar(self.menus)
        self.setMenuWidget(self._top_bar)
        self._place = label(role="muted")
        self._place.setContentsMargins(theme.GAP, 0, theme.GAP, 0)
        self.statusBar().addPermanentWidget(self.letters)
        self.statusBar().addPermanentWidget(self._place)
        self.statusBar().setSizeGripEnabled(False)
        self.setAcceptDrops(True)
        self.resize(1280, 720)
        if geometry := QSettings().value("geometry"):
            self.restoreGeometry(geometry)
        elif self.screen().availableSize().height() < self.height() + _TITLE_BAR:
            self.setWindowState(Qt.WindowState.WindowMaximized)  # or the status bar would be off the screen
        self._describe()

    # The dictionary

    def open(self, path: Path) -> None:
        vanished = self.session is not None and self.session.dictionary.safekeeping.vanished
        if vanished and not self.close_dictionary(then=lambda: self.open(path)):
            return  # it must close first: this may be the file that was moved, or the one in its place
        try:
            dictionary = _opened(path)
        except (WmError, OSError) as error:
            self.report(error)
            return
        if not self.close_dictionary(then=lambda: self.open(path)):
            dictionary.close()
            return
        self.session = session = self._new_session(dictionary)
        session.read_ahead()
        remember(path)
        self._describe()
        self.show_workspace("entries" if dictionary.grammar.irules or len(dictionary) else "rules")
        session.back_up_if_due()

    def _new_session(self, dictionary: Workbench) -> Session:
        session = Session(dictionary, self)
        for change in (session.changed, session.file_changed, session.unsaved.changed):
            change.connect(self._describe)
        session.notified.connect(self.notify)
        session.failed.connect(self.report)
        session.task_started.connect(self._show_task)
        session.show_entry.connect(lambda entry_id: self.show_workspace("entries").show_entry(entry_id))
        session.show_filter.connect(lambda wanted: self.show_workspace("entries").show_filter(wanted))
        session.add_word.connect(lambda base, form: self.show_workspace("entries").add_word(base, form))
        session.show_review.connect(lambda: self.show_workspace("texts").show_review())
        session.show_rule.connect(self._show_rule)
        return session

    def close_dictionary(self, then: Callable[[], object] = lambda: None) -> bool:
        """False if it stays open for now. If the user is asked, and agrees, it closes and `then` is called."""
        if self.session is None:
            return True
        self.session.finishing.emit()
        if not all(workspace.may_close() for workspace in self._workspaces.values()):
            return False

        def stop() -> None:
            self._drop_session()
            then()

        self.session.save_unsaved()
        if changes := self.session.unsaved.changes.values():
            words = ", ".join(f"“{x.entry.lemma}”" for x in changes)
            text = tr("If you close the dictionary now, your changes to {words} are lost.").format(
                words=words
            )
            confirm(self, tr("Not everything is saved"), text, tr("Close anyway"), stop, grave=True)
            return False
        if self.session.dictionary.safekeeping.vanished:
            text = tr("If it was deleted, this window holds all that is left of it. Save a copy to be sure.")
            confirm(self, tr("The dictionary’s file is gone"), text, tr("Close anyway"), stop, grave=True)
            return False
        if task := self.session.writing:
            title = tr("“{task}” is still running").format(task=task.title)
            confirm(self, title, tr("If you stop it, the dictionary stays as it was."), tr("Stop"), stop)
            return False
        self._drop_session()
        return True

    def _drop_session(self) -> None:
        # A dictionary that was being made may arrive while a dialog about the old one is open.
        for dialog in self.findChildren(Dialog):
            if dialog.isVisible() and not isinstance(dialog, Message):
                dialog.reject()
        session, self.session = self.session, None
        self._pages.setCurrentWidget(self.start)
        self.menus.show_workspace(None, None)
        for workspace in self._workspaces.values():
            self._pages.removeWidget(workspace)
            workspace.deleteLater()
            _silence(workspace)
        self._workspaces.clear()
        self.statusBar().clearMessage()
        if session:
            session.close()
            session.deleteLater()
        self._describe()

    def _describe(self) -> None:
        dictionary = self.session.dictionary if self.session else None
        title = dictionary.metadata.title or dictionary.path.stem if dictionary is not None else ""
        self.setWindowTitle(f"{title} – wmeditor" if title else "wmeditor")
        name = dictionary.path.name if dictionary is not None else ""
        self.notice.describe(self.session)
        saved = name and self.notice.isHidden()
        self._place.setText(tr("All changes are saved in {file}").format(file=name) if saved else name)
        self.letters.set_alphabet(Alphabet() if dictionary is None else dictionary.morphology.alphabet)
        self._top_bar.show_tools(dictionary is not None)
        self.menus.update_actions()

    # When something goes wrong

    def report(self, error: Exception) -> None:
        """The same message is not shown twice at once."""
        if not any(x.isVisible() and x.error == str(error) for x in self.findChildren(Message)):
            self.message_for(error).open()

    def message_for(self, error: Exception) -> Message:
        """With the remedy, if there is one."""
        told = str(error)
        if isinstance(error, DamagedValue) and self.session:
            error = error.in_file(self.session.dictionary.path)
        if isinstance(error, Refusal) and error.backup:
            offer = tr("You can go on in a new file that is made from its newest backup.")
            text = f"{error.cause}\n\n{offer}"
            message = Message(self, tr("The dictionary cannot be read"), text, verb=tr("Use the backup"))
            message.accepted.connect(partial(self._recover, error.path))
        elif isinstance(error, UnwritableFile) and self.session:
            offer = tr("You can go on in a copy somewhere else, with all that you have typed.")
            text = f"{explained(error)}.\n\n{offer}"
            message = Message(self, tr("That could not be saved"), text, verb=tr("Save a copy…"))
            message.accepted.connect(self.ask_for_copy)
        else:
            message = Message(self, tr("That did not work"), explained(error))
        message.error = told
        return message

    def ask_for_copy(self) -> None:
        from wmeditor.gui.safety.copies import CopyDialog

        if self.session:
            CopyDialog(self, self.session).open()

    def _recover(self, damaged: Path) -> None:
        from wmeditor.gui.safety.copies import recovered_path, when

        path = recovered_path(damaged)
        self.start.make_file(
            path,
            partial(recover, damaged, path),
            lambda backup: self.notify(tr("Made from the backup of {time}").format(time=when(backup.time))),
        )

    # Workspaces

    @property
    def workspace(self) -> Workspace | None:
        """The one in front."""
        page = self._pages.currentWidget()
        return page if isinstance(page, Workspace) else None

    def show_workspace(self, name: str) -> Workspace:
        assert self.session
        if name not in self._workspaces:
            self._workspaces[name] = self.kinds[name].build(self.session)
            self._pages.addWidget(self._workspaces[name])
            if (history := self._workspaces[name].own_history()) is not None:
                history.undoTextChanged.connect(self._update_actions)
                history.redoTextChanged.connect(self._update_actions)
        workspace = self._workspaces[name]
        if self.workspace and self.workspace is not workspace:
            self.workspace.leave()
        self._pages.setCurrentWidget(workspace)
        self.menus.show_workspace(self.kinds[name], workspace)
        workspace.enter()
        return workspace

    def _update_actions(self) -> None:
        self.menus.update_actions()

    def _show_rule(self, name: str, line: int) -> None:
        self.show_workspace("rules").show_rule(name, line)

    def notify(self, message: str) -> None:
        self.statusBar().showMessage(f"  {message}", _MESSAGE_MILLISECONDS)

    def _show_task(self, task: Task) -> None:
        self.statusBar().insertPermanentWidget(0, TaskStrip(task))
        task.finished.connect(self._update_actions)
        self._update_actions()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return follow_layout(self._central, forwards=forwards) or super().focusNextPrevChild(forwards)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(self.session or path.suffix == SUFFIX for path in _dropped(event)):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        """A dictionary is opened; any other file is imported."""
        from wmeditor.gui.importing.dialog import ImportDialog

        paths = _dropped(event)
        if dictionary := next((path for path in paths if path.suffix == SUFFIX), None):
            self.open(dictionary)
        elif paths and self.session:
            self.session.finishing.emit()
            ImportDialog(self, self.session, paths).open()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.close_dictionary(then=self.close):
            self.start.stop()
            QSettings().setValue("geometry", self.saveGeometry())
        else:
            event.ignore()


def _silence(workspace: Workspace) -> None:
    """It may not be deleted at once, with one of its menus open; meanwhile it must not ask the closed file."""
    for child in [workspace, *workspace.findChildren(QObject)]:
        QCoreApplication.removePostedEvents(child, QEvent.Type.MetaCall)
        if isinstance(child, QTimer):
            child.stop()


def _dropped(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]


def _opened(path: Path) -> Workbench:
    """Reads the grammar too, so that a file with a faulty one is refused here and not halfway in."""
    dictionary = Workbench(path, wait=_WAIT_SECONDS, daily_backup=False)
    try:
        _ = dictionary.morphology
    except WmError:
        dictionary.close()
        raise
    return dictionary
