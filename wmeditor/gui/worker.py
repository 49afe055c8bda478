"""A thread for the many short questions that may yet take too long for the window's own."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from wmeditor.errors import WmError
from wmeditor.lexicon import faults
from wmeditor.lexicon.workbench import Workbench

_Result = TypeVar("_Result")


class Worker(QObject):
    """Unlike a `Task`, it keeps its `Workbench` open, with all that its guesser has worked out. It only reads."""

    _answered = Signal(object)  # a Future

    def __init__(self, dictionary: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self._windows_own = dictionary
        self._own: Workbench | None = None
        self._thread = ThreadPoolExecutor(1)
        self._asked: dict[Future[Any], Callable[[Any], object]] = {}
        # It shares the interpreter with the window, which would draw several times slower beside it.
        self._unsent: list[tuple[Callable[[Workbench], Any], Callable[[Any], object]]] = []
        self._drawn = QTimer(self, singleShot=True, interval=0)
        self._drawn.timeout.connect(self._send)
        self._answered.connect(self._hand_over, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return bool(self._asked or self._unsent)

    def ask(self, work: Callable[[Workbench], _Result], done: Callable[[_Result | WmError], object]) -> None:
        """`done` is called on the window's thread, with the result or with what stood in its way."""
        self._unsent.append((work, done))
        self._drawn.start()

    def _send(self) -> None:
        while self._unsent:
            (work, done), own = self._unsent.pop(0), self._windows_own
            future = self._thread.submit(self._answer, own.path, own.safekeeping.vanished, work)
            self._asked[future] = done
            future.add_done_callback(self._answered.emit)

    def _answer(self, path: Path, vanished: bool, work: Callable[[Workbench], _Result]) -> _Result | WmError:
        try:
            if vanished:  # whatever lies there now is not what the window shows
                if self._own is None or self._own.path != path:
                    raise faults.vanished(path)
            elif self._own is None or self._own.path != path or self._own.safekeeping.vanished:
                self._close_own()  # the user has gone on in a copy
                self._own = Workbench(path, daily_backup=False)
            self._own.refresh()
            return work(self._own)
        except WmError as error:
            return error

    def _hand_over(self, future: Future[Any]) -> None:
        if done := self._asked.pop(future, None):
            done(future.result())

    def _close_own(self) -> None:
        own, self._own = self._own, None
        if own is not None:
            own.close()

    def close(self) -> None:
        asked, self._asked, self._unsent = self._asked, {}, []
        for future in asked:
            future.cancel()
        self._thread.submit(self._close_own).result()
