"""Collects garbage on the window's thread, and in steps too short to notice.

Python would collect on whichever thread is busiest, but only its own thread may destroy a Qt object.
"""

import gc
import sys
import time
from collections.abc import Iterator

from PySide6.QtCore import QObject, QTimer

from wmeditor.gui.tasks import when_idle

_TICK_MILLISECONDS = 30
_YOUNG_OBJECTS = 5000
_LULL_SECONDS = 3
_IDLE_SHARE = 0.03  # of a core
_BETWEEN_FULL = 20  # collections of the young
_LATEST_FULL = 100_000  # which is an hour of work without a lull


class Collector(QObject):
    """To walk every object takes a tenth of a second or more, so that waits until nothing is going on."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._worked = time.process_time()
        gc.disable()
        gc.freeze()  # the modules, which stay
        for interval, collect in ((_TICK_MILLISECONDS, self._young), (_LULL_SECONDS * 1000, self._all)):
            timer = QTimer(self, interval=interval)
            timer.timeout.connect(collect)
            timer.start()

    def _young(self) -> None:
        if gc.get_count()[0] > _YOUNG_OBJECTS:
            gc.collect(1)  # what survives is old at once, and is not walked a second time

    def _all(self) -> None:
        before, self._worked = self._worked, time.process_time()
        idle = self._worked - before < _IDLE_SHARE * _LULL_SECONDS
        if gc.get_count()[2] > (_BETWEEN_FULL if idle else _LATEST_FULL):
            gc.collect()


def let_go(owner: QObject, large: object) -> None:
    """Frees something piece by piece once the caller has dropped it. Python would free all of it in one step."""
    if large is not None:
        when_idle(owner, _freeing([large]))


def _freeing(pile: list[object]) -> Iterator[None]:
    """Nothing is changed: what is about to be freed leaves its contents on the pile."""
    alone = object()
    while pile:
        item = pile.pop()
        if sys.getrefcount(item) == sys.getrefcount(alone):
            pile += [*item, *item.values()] if isinstance(item, dict) else gc.get_referents(item)
        yield
