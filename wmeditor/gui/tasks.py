"""Long work on a thread of its own, and the strip that shows its progress."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from PySide6.QtCore import QObject, QThread, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from wmeditor.errors import Cancelled, WmError
from wmeditor.gui.text import tr
from wmeditor.gui.widgets import button, label, row
from wmeditor.progress import Progress

_REPORT_SECONDS = 0.05
_STACK_BYTES = 16 * 2**20  # macOS gives a thread too little for the nesting that the limits allow
_STEP_SECONDS = 0.004
_LATE_SECONDS = 0.005
_MOST_GIVEN_WAY = 3  # turns in a row


def when_idle(owner: QObject, steps: Iterator[object]) -> None:
    """Takes a few steps whenever the window is idle, for as long as `owner` lives."""
    paused, given_way = time.monotonic(), 0

    def step() -> None:
        nonlocal paused, given_way
        now = time.monotonic()
        # A late timer means that the window is at work, and has its painting yet to do.
        given_way = given_way + 1 if now - paused > _LATE_SECONDS and given_way < _MOST_GIVEN_WAY else 0
        with suppress(WmError):  # what needs the result will meet the same fault, and show it
            if given_way or any(time.monotonic() > now + _STEP_SECONDS for _ in steps):
                paused = time.monotonic()
                timer.start()
                return
        timer.deleteLater()

    timer = QTimer(owner, singleShot=True, interval=2)  # a child, so that it stops when its workspace closes
    timer.timeout.connect(step)
    timer.start()


class Task(QThread):
    """`work` touches no widget. Once it has `finished`, there is a `result` or an `error`."""

    progressed = Signal(float)  # the share that is done; negative if unknown

    def __init__(self, parent: QObject, title: str, work: Callable[[Progress], Any]) -> None:
        super().__init__(parent)
        self.title, self._work = title, work
        self.result: Any = None
        self.error: Exception | None = None
        self.cancelled = False
        self._reported = 0.0
        self.setStackSize(_STACK_BYTES)

    def cancel(self) -> None:
        self.cancelled = True

    def run(self) -> None:
        try:
            self.result = self._work(self._progress)
        except Exception as error:  # handed to the window's thread
            self.error = error

    def _progress(self, done: int, total: int) -> None:
        if self.cancelled:
            raise Cancelled(tr("Cancelled"))
        if (now := time.monotonic()) - self._reported > _REPORT_SECONDS:
            self._reported = now
            self.progressed.emit(done / total if total else -1)


class TaskStrip(QWidget):
    """Shows one task, and goes when that ends."""

    def __init__(self, task: Task) -> None:
        super().__init__()
        self._bar = QProgressBar(textVisible=False, maximum=0)
        self._bar.setFixedWidth(160)
        self._bar.setAccessibleName(task.title)
        self.cancel = button(tr("Cancel"), task.cancel, "link")
        self.setLayout(row(label(task.title), self._bar, self.cancel))
        task.progressed.connect(self._show)
        task.finished.connect(self.deleteLater)
        if task.isFinished():
            self.deleteLater()

    def _show(self, share: float) -> None:
        self._bar.setMaximum(0 if share < 0 else 1000)
        self._bar.setValue(int(share * 1000))
