import weakref
from collections import Counter

from PySide6.QtCore import QObject

from wmeditor.gui.garbage import let_go


class Thing:
    pass


def test_what_is_let_go_is_freed_later_and_what_is_shared_stays_whole(application, qtbot):
    owner, large, shared = QObject(), Thing(), [Thing(), {"a": Thing()}]
    large.parts = {"own": [Thing() for _ in range(50_000)], "shared": shared, "counts": Counter("abc")}
    own = weakref.WeakSet(large.parts["own"])
    let_go(owner, large)
    del large
    assert len(own) == 50_000
    left = []
    qtbot.waitUntil(lambda: left.append(len(own)) or not own)
    assert any(0 < count < 50_000 for count in left)
    assert [type(shared[0]), type(shared[1]["a"])] == [Thing, Thing]
