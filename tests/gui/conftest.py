import gc
import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QSettings, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from wmeditor.gui import theme
from wmeditor.gui.application import prepare
from wmeditor.gui.window import MainWindow
from wmeditor.lexicon.workbench import Workbench


@pytest.fixture(scope="session")
def application(qapp, tmp_path_factory):
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(
        QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path_factory.mktemp("settings"))
    )
    prepare(qapp)
    return qapp


@pytest.fixture(autouse=True)
def _garbage_on_this_thread():
    """As in the application. A worker that collected an earlier test's window could deadlock with this one."""
    gc.disable()
    yield
    gc.enable()


@pytest.fixture(scope="session")
def originals(tmp_path_factory):
    return tmp_path_factory.mktemp("originals")


@pytest.fixture
def new_file(originals, tmp_path):
    """Makes a dictionary file in a shipped language."""

    def make(grammar="slovene", *, empty=True):
        original = originals / f"{grammar}-{empty}.wmdb"
        if not original.exists():
            Workbench.create(original, grammar, empty=empty).close()
        return shutil.copy(original, tmp_path / f"{grammar}.wmdb")

    return make


@pytest.fixture
def open_window(application, qtbot, tmp_path, monkeypatch):
    """Opens a window on a file, or on the start page. Settings and home folder are the test's own."""
    monkeypatch.setenv("HOME", str(tmp_path))
    QSettings().clear()

    def make(path=None):
        window = MainWindow()
        qtbot.addWidget(window)
        if path:
            window.open(path)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    return make


@pytest.fixture
def darken(application):
    """Switches to the dark theme until the test ends."""

    def switch():
        theme.set_appearance("dark")
        application.processEvents()

    yield switch
    theme.set_appearance("system")


class User:
    """Works a window by its keyboard. Keys go to whatever has the focus, as real ones do."""

    def __init__(self, window, qtbot):
        self.window, self.qtbot = window, qtbot

    @property
    def entries(self):
        return self.window.workspace

    @property
    def dictionary(self):
        return self.window.session.dictionary

    def type(self, text):
        for character in text:
            if character.isascii():
                QTest.keyClick(QApplication.focusWidget(), character)
            else:
                event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, character)
                QApplication.sendEvent(QApplication.focusWidget(), event)
        self.settle()

    def press(self, *shortcuts):
        for shortcut in shortcuts:
            keys = QKeySequence(shortcut)[0]
            QTest.keyClick(QApplication.focusWidget(), keys.key(), keys.keyboardModifiers())
            self.settle()

    def settle(self):
        """Lets timers run, and activates the front window as a window manager would."""
        for _ in range(3):  # a timer may set off a layout, and that a showing
            QTest.qWait(1)
        if not self._front_is_active():
            self.qtbot.waitUntil(self._front_is_active)

    def _front_is_active(self):
        front = QApplication.activeModalWidget() or self.window
        if front.isVisible() and not front.isActiveWindow():
            front.activateWindow()
            return False
        return True

    def wait_for_work(self):
        self.qtbot.waitUntil(lambda: not self.window.session.busy, timeout=30_000)
        self.settle()

    def add(self, *words):
        for word in words:
            self.type(word)
            self.press("Return")

    def open_entry(self, word, cell=None):
        self.press("Ctrl+F")
        self.type(word)
        self.press("Return")
        if cell:
            table = self.entries.stored.table
            table.select([x.key for x in table.content.table.cells].index(cell))

    def forms(self, lemma, homonym=0):
        return self.dictionary.table(self.dictionary.lookup(lemma)[homonym]).by_key()

    @property
    def dialog(self):
        return QApplication.activeModalWidget()


@pytest.fixture
def user_of(open_window, qtbot):
    return lambda path=None: User(open_window(path), qtbot)


@pytest.fixture
def user(user_of, nouns):
    """At an empty dictionary with a small grammar of Slovene nouns."""
    return user_of(nouns)


@pytest.fixture
def nouns(tmp_path):
    path = tmp_path / "nouns.wmdb"
    Workbench.create(path, Path(__file__).with_name("nouns.xml")).close()
    return path
