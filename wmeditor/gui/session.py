"""An open dictionary, as all parts of one window share it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from wmeditor.engine.entry import Entry
from wmeditor.errors import BusyFile, Cancelled, UnwritableFile, WmError
from wmeditor.gui.files import holds
from wmeditor.gui.safety.unsaved import Change, Unsaved
from wmeditor.gui.tasks import Task
from wmeditor.gui.text import tr
from wmeditor.gui.worker import Worker
from wmeditor.lexicon import faults
from wmeditor.lexicon.history import Operation
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import Progress

_Result = TypeVar("_Result")
_POLL_MILLISECONDS = 700
_EAGER_MILLISECONDS = 10  # while a task writes: new rows must not be read by the old rules
_BACKUP_MILLISECONDS = 3_600_000  # between looks at whether one is due
_LARGE_FILE = 16_000_000  # bytes


@dataclass(frozen=True)
class _Running:
    done: Callable[[Any], object] | None
    failed: Callable[[Exception], object] | None
    writes: bool


class Session(QObject):
    """Workspaces know nothing of each other or of the window: they read `dictionary`, change it through
    `apply` or `run`, listen to `changed`, and emit the other signals."""

    changed = Signal()  # by an edit, an undo, a task or another program
    file_changed = Signal()  # it has vanished, come back or shown damage, or a copy has taken its place
    finishing = Signal()  # whatever is half typed should be stored now
    notified = Signal(str)  # for the status bar
    failed = Signal(object)  # an error to show
    task_started = Signal(Task)

    show_entry = Signal(str)  # its id
    show_filter = Signal(object)  # a Filter
    show_rule = Signal(str, int)  # its name, and a line of the grammar or 0
    show_review = Signal()  # the entries that are marked for review
    add_word = Signal(str, str)  # a base form to start from, and another form or none

    def __init__(self, dictionary: Workbench, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.dictionary, self.worker = dictionary, Worker(dictionary, self)
        self._tasks: dict[Task, _Running] = {}
        self._poll = QTimer(self, interval=_POLL_MILLISECONDS)
        self._poll.timeout.connect(self.refresh)
        self._poll.start()
        self.unsaved = Unsaved(dictionary, self)
        self._vanished = self._damaged = False
        self._backing_up = QTimer(self, interval=_BACKUP_MILLISECONDS)
        self._backing_up.timeout.connect(self.back_up_if_due)
        self._backing_up.start()

    def read_ahead(self) -> None:
        if holds(lambda: self.dictionary.path.stat().st_size > _LARGE_FILE):
            self.run("", Workbench.read_ahead, failed=lambda _: None)  # it only saves time

    def back_up_if_due(self) -> None:
        if not self._vanished and self.dictionary.safekeeping.backup_is_due():
            self.run("", lambda dictionary, progress: dictionary.safekeeping.back_up_if_due(progress))

    def refresh(self) -> None:
        if self._look_at_file():
            self.save_unsaved()

    def _look_at_file(self) -> bool:
        """Whether someone else has changed it."""
        safekeeping, known = self.dictionary.safekeeping, (self._vanished, self._damaged)
        self._vanished, self._damaged = safekeeping.vanished, safekeeping.refusal is not None
        if known != (self._vanished, self._damaged):
            self.file_changed.emit()
        try:
            changed = self.dictionary.refresh()
        except WmError as error:
            self.notified.emit(str(error))
            return False
        if changed:
            self.changed.emit()
        return changed

    def apply(self, edit: Callable[[Workbench], _Result]) -> _Result | None:
        """Makes a quick edit. If it is refused, the user is told why and the result is None."""
        try:
            self._check_free()
            result = edit(self.dictionary)
        except (WmError, OSError) as error:
            self.failed.emit(error)
            return None
        self.changed.emit()
        self.save_unsaved()
        return result

    def store(self, entry: Entry, description: str = "") -> Entry | None:
        """Like `apply`, for a changed entry. If the file cannot take it now, it waits in `unsaved`."""
        try:
            self._check_free()
            stored = self.dictionary.update(entry, description)
        except (BusyFile, UnwritableFile) as error:
            self.unsaved.keep(Change(entry, description, str(error)))
            return entry
        except WmError as error:
            if (now := self.dictionary.get(entry.id)) and now.revision != entry.revision:
                self.unsaved.keep(
                    Change(entry, description, tr("the entry has been changed meanwhile"), contested=True)
                )
                return entry
            self.failed.emit(error)
            return None
        self.unsaved.drop(entry.id)
        self.changed.emit()
        self.save_unsaved()
        return stored

    def save_unsaved(self, *, insist: bool = False) -> None:
        if not self.writing and self.unsaved.save(insist=insist):
            self.changed.emit()

    def discard(self, *entry_ids: str) -> None:
        """Gives up the unsaved changes to these entries."""
        self.unsaved.drop(*entry_ids)
        self.changed.emit()

    def continue_in(
        self, copy: Path, done: Callable[[], object], failed: Callable[[Exception], object]
    ) -> Task:
        """Saves a copy and goes on in it. The workspaces stay as they are, with all that is typed in them."""
        self._check_free()
        safekeeping = self.dictionary.safekeeping

        def switch(_: None) -> None:
            safekeeping.switch_to(copy)
            self.worker.ask(len, lambda _: None)  # so that it too lets go of the old file
            self._vanished = False
            self.file_changed.emit()
            self.changed.emit()
            done()

        task = Task(self, tr("Saving a copy"), lambda progress: safekeeping.save_copy(copy, progress))
        return self._start(task, _Running(switch, failed, writes=True))

    def run(
        self,
        title: str,
        work: Callable[[Workbench, Progress], _Result],
        done: Callable[[_Result], object] | None = None,
        *,
        failed: Callable[[Exception], object] | None = None,
        writes: bool = False,
    ) -> Task:
        """Does long work on a thread, with a `Workbench` of its own; `done` or `failed` is called on this one.

        With a `title`, the status bar shows progress and Cancel. While work that `writes` is running,
        quick edits are refused instead of waiting for the file.
        """
        path, vanished = self.dictionary.path, self.dictionary.safekeeping.vanished

        def opened(progress: Progress) -> _Result:
            if vanished:  # whatever lies there now is not what the window shows
                raise faults.vanished(path)
            with Workbench(path, daily_backup=False) as dictionary:
                return work(dictionary, progress)

        return self._start(Task(self, title, opened), _Running(done, failed, writes))

    def _start(self, task: Task, running: _Running) -> Task:
        self._tasks[task] = running
        self._pace_polling()
        task.finished.connect(self._finish_task)
        if task.title:
            self.task_started.emit(task)
        task.start()
        return task

    def _pace_polling(self) -> None:
        self._poll.start(_EAGER_MILLISECONDS if self.writing else _POLL_MILLISECONDS)

    @property
    def busy(self) -> bool:
        return bool(self._tasks) or self.worker.busy

    @property
    def stoppable(self) -> list[Task]:
        """The work that the status bar shows."""
        return [task for task in self._tasks if task.title]

    @property
    def writing(self) -> Task | None:
        return next((task for task, running in self._tasks.items() if running.writes), None)

    def _check_free(self) -> None:
        if task := self.writing:
            raise BusyFile(tr("“{task}” is still running").format(task=task.title))

    def _finish_task(self) -> None:
        task = self.sender()
        if not isinstance(task, Task) or task not in self._tasks:
            return
        running = self._tasks.pop(task)
        self._pace_polling()
        task.wait()
        task.deleteLater()
        changed = self._look_at_file()
        try:
            self._deliver(task, running)
        finally:
            if changed or running.writes:  # only now, since a copy may have taken the file's place
                self.save_unsaved()

    def _deliver(self, task: Task, running: _Running) -> None:
        if task.error is None:
            if running.done:
                running.done(task.result)
        elif not isinstance(task.error, WmError | OSError):
            if running.failed:  # or whoever asked would wait for ever
                running.failed(WmError(tr("Something went wrong")))
            raise task.error
        elif running.failed:
            running.failed(task.error)
        elif not isinstance(task.error, Cancelled):
            self.failed.emit(task.error)
        elif task.title:
            self.notified.emit(tr("Cancelled; nothing was changed"))

    def cancel_tasks(self) -> None:
        for task in self.stoppable:
            task.cancel()

    def undo(self) -> None:
        self.finishing.emit()
        if self.unsaved.changes:
            self.discard(next(reversed(self.unsaved.changes)))
        else:
            self._swap(self.dictionary.history.to_undo(), Workbench.undo, tr("Undone: {operation}"))

    def redo(self) -> None:
        self.finishing.emit()
        self._swap(self.dictionary.history.to_redo(), Workbench.redo, tr("Redone: {operation}"))

    def _swap(
        self,
        operation: Operation | None,
        swap: Callable[[Workbench, Progress | None], Operation | None],
        message: str,
    ) -> None:
        def report(swapped: Operation | None) -> None:
            if swapped:
                self.notified.emit(message.format(operation=swapped.description))

        if operation and self.dictionary.history.is_large(operation) and not self.writing:
            self.run(operation.description, swap, report, writes=True)
        elif operation:
            report(self.apply(lambda dictionary: swap(dictionary, None)))

    def close(self) -> None:
        """Stops all work and closes the file."""
        self._poll.stop()
        self._backing_up.stop()
        tasks, self._tasks = self._tasks, {}
        for task in tasks:
            task.cancel()
        for task in tasks:
            task.wait()
        self.worker.close()
        self.dictionary.close()
