"""Things go wrong under the window, and no word is lost."""

import os
import shutil
import signal
import sqlite3
import subprocess
import sys
import threading
import time
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from tests.lexicon.test_damage import overwrite_root_page
from wmeditor import Entry, WmError
from wmeditor.gui.messages import Message
from wmeditor.gui.safety.faults import FaultHandler
from wmeditor.lexicon import connection, safekeeping
from wmeditor.lexicon.rule_change import RuleChange
from wmeditor.lexicon.workbench import Workbench


@pytest.fixture(autouse=True)
def no_copy_is_made_on_the_windows_thread(monkeypatch):
    def copy_database(source, target, *rest, **named):
        assert threading.current_thread() is not threading.main_thread()
        return copy(source, target, *rest, **named)

    copy = connection.copy_database
    monkeypatch.setattr(connection, "copy_database", copy_database)


def back_up(user, occasion):
    user.window.session.run("", lambda x, _: x._store.connection.back_up(occasion))
    user.wait_for_work()


def choose(user, item):
    next(x for x in user.window.actions() if item in x.text().replace("&", "")).trigger()
    user.settle()


def rows(view):
    return [view.topLevelItem(n).text(0) for n in range(view.topLevelItemCount())]


def stored(path):
    with Workbench(path) as dictionary:
        return {x.lemma: x for x in dictionary}


def correct(user, word="lipa", form="lipxyz"):
    user.open_entry(word, "GEN;PL")
    user.type(form)
    user.press("Return")
    user.entries.stored.finish()


def shown(user):
    return user.entries.stored.table.content.table.by_key()["GEN;PL"]


@contextmanager
def importing(user, then=lambda dictionary: None):
    go_on = threading.Event()
    user.window.session.run("Importing", lambda x, _: go_on.wait(60) and then(x), writes=True)
    try:
        yield
    finally:
        go_on.set()
    user.wait_for_work()


@pytest.mark.qt_no_exception_capture
@pytest.mark.parametrize("place", ["slot", "worker"])
def test_a_bug_is_shown_and_logged_and_the_editor_goes_on(user, tmp_path, monkeypatch, place):
    monkeypatch.setattr(sys, "excepthook", FaultHandler(user.window, log := tmp_path / "logs" / "faults.log"))
    user.type("lipa")
    if place == "worker":
        user.window.session.run("Dividing", lambda *_: 1 / 0)
    else:
        user.window.addAction("Divide", "F9", lambda: 1 / 0)
        user.press("F9")
    user.qtbot.waitUntil(lambda: user.dialog is not None)
    next(x for x in user.dialog.findChildren(QPushButton) if "Copy" in x.text()).click()
    copied = QApplication.clipboard().text()
    QApplication.clipboard().clear()
    assert "ZeroDivisionError" in copied and "test_safety.py" in copied and copied in log.read_text("utf-8")
    user.settle()
    user.press("Esc", "Return")
    assert user.dictionary.lookup("lipa")


def test_a_fault_that_comes_again_at_once_does_not_lock_the_user_out(user, tmp_path):
    handle = FaultHandler(user.window, log := tmp_path / "faults.log")
    for _ in range(3):
        handle(KeyError, KeyError("x"), None)
    user.settle()
    assert len(user.window.findChildren(Message)) == 1
    user.press("Esc")
    user.qtbot.waitUntil(lambda: not user.window.findChildren(Message))
    handle(KeyError, KeyError("x"), None)
    user.settle()
    assert user.dialog is None and log.read_text("utf-8").count("Python") == 1


@pytest.mark.qt_no_exception_capture
def test_a_refusal_in_an_event_handler_is_shown_in_its_own_words(user, tmp_path, monkeypatch):
    class Refusing(QWidget):
        def customEvent(self, event):
            raise WmError("the word is too long")

    monkeypatch.setattr(sys, "excepthook", FaultHandler(user.window, tmp_path / "faults.log"))
    QTimer.singleShot(0, lambda: QApplication.sendEvent(Refusing(user.window), QEvent(QEvent.Type.User)))
    user.qtbot.waitUntil(lambda: user.dialog is not None)
    assert user.dialog.text.text() == "The word is too long"


def fill_the_disk(user):
    """SQLite answers as on a full disk once the file may grow no more."""
    user.dictionary._store.db.execute("PRAGMA max_page_count = 1")


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [(fill_the_disk, "the disk is full"), (lambda user: user.dictionary.path.unlink(), "deleted")],
)
def test_a_word_that_cannot_be_saved_stays_and_goes_into_a_copy(user, nouns, spoil, cause):
    user.add("lipa")
    spoil(user)
    user.entries.adding.base.setText("miza")
    user.entries.adding.gloss.setText(meaning := "table " * 3000)
    user.press("Return")
    assert cause in user.dialog.text.text()
    user.press("Return", "Return")  # Save a Copy, Save
    user.wait_for_work()
    user.press("Return")
    assert user.dictionary.path == nouns.with_name("nouns copy.wmdb") and user.window.notice.isHidden()
    words = stored(user.dictionary.path)
    assert set(words) == {"lipa", "miza"} and words["miza"].gloss == meaning.strip()


def test_corrections_and_notes_outlast_a_vanished_file(user, nouns):
    user.add("lipa", "miza")
    nouns.unlink()
    correct(user)
    user.press("Ctrl+G")
    user.type("linden")
    user.open_entry("miza")
    user.open_entry("lipa")
    assert shown(user) == ("lipxyz",) and "“lipa”" in user.window.notice.text.text()
    assert not user.window.close()
    user.settle()
    user.press("Return")  # which does not agree to lose them
    user.window.notice.copy.click()
    user.settle()
    user.press("Return")
    user.wait_for_work()
    assert user.forms("lipa")["GEN;PL"] == ("lipxyz",)
    assert stored(user.dictionary.path)["lipa"].gloss == "linden"


def test_a_correction_waits_for_an_import(user):
    user.add("lipa")
    with importing(user):
        correct(user)
        assert shown(user) == ("lipxyz",) and user.forms("lipa")["GEN;PL"] == ("lip",)
        assert "Importing" in user.window.notice.text.text()
    assert user.forms("lipa")["GEN;PL"] == ("lipxyz",) and user.window.notice.isHidden()


@pytest.mark.parametrize(("answer", "form"), [("retry", "lipxyz"), ("discard", "lip")])
def test_a_waiting_correction_does_not_overwrite_another_change_unasked(user, answer, form):
    user.add("lipa")
    with importing(user, lambda x: x.update(replace(x.lookup("lipa")[0], gloss="linden"))):
        correct(user)
    assert user.dictionary.lookup("lipa")[0].gloss == "linden" and shown(user) == ("lipxyz",)
    getattr(user.window.notice, answer).click()
    assert shown(user) == user.forms("lipa")["GEN;PL"] == (form,) and user.window.notice.isHidden()


def test_two_windows_show_each_others_edits_and_overwrite_none(user_of, nouns, qtbot):
    first = user_of(nouns)
    first.add("lipa")
    second = user_of(nouns)
    second.add("miza")
    qtbot.waitUntil(lambda: first.entries.listing.model.count == 2)
    first.window.session._poll.stop()  # the two corrections come in the same instant
    first.settle()
    first.open_entry("lipa")
    second.settle()
    correct(second, form="lipe")
    first.entries.stored.change(lambda entry: replace(entry, gloss="linden"))
    assert second.forms("lipa")["GEN;PL"] == ("lipe",)
    assert "changed meanwhile" in first.window.notice.text.text()
    assert first.entries.stored.entry.gloss == "linden"
    first.window.notice.discard.click()


def test_composing_in_a_cell_outlasts_another_programs_edit(user, nouns):
    user.add("lipa")
    user.open_entry("lipa", "GEN;PL")
    user.type("lip")
    QApplication.sendEvent(QApplication.focusWidget(), QInputMethodEvent("´", []))
    with Workbench(nouns) as other:
        other.update(replace(other.lookup("lipa")[0], gloss="linden"))
    user.window.session.refresh()
    user.settle()
    (letter := QInputMethodEvent()).setCommitString("é")
    QApplication.sendEvent(QApplication.focusWidget(), letter)
    user.press("Return")
    user.entries.stored.finish()
    assert user.forms("lipa")["GEN;PL"] == ("lipé",) and stored(nouns)["lipa"].gloss == "linden"


def test_the_window_takes_in_a_workers_commit_before_the_worker_ends(user):
    go_on, session = threading.Event(), user.window.session
    session.run("Adding", lambda x, _: x.add(Entry("hm", "INTJ")) and go_on.wait(60), writes=True)
    try:
        assert session._poll.interval() < 50
        user.qtbot.waitUntil(lambda: user.entries.listing.model.count == 1, timeout=30_000)
    finally:
        go_on.set()
    user.wait_for_work()
    assert session._poll.interval() > 500


@pytest.mark.qt_no_exception_capture
@pytest.mark.parametrize("table", ["entries", "shapes", "operations"])
def test_damage_deep_in_a_large_file_ends_in_a_new_one_from_the_backup(user, nouns, monkeypatch, table):
    monkeypatch.setattr(connection, "_CHECKED_ON_OPENING", 0)
    monkeypatch.setattr(sys, "excepthook", FaultHandler(user.window, nouns.with_name("faults.log")))
    user.add("lipa")
    back_up(user, "daily")
    user.press("Ctrl+W")
    overwrite_root_page(nouns, table)
    content, window = nouns.read_bytes(), user.window
    window.start.chosen.emit(nouns)
    if window.workspace:
        window.workspace.listing.search.setText("lipami")
    user.qtbot.waitUntil(lambda: user.dialog is not None or window.notice.backup.isVisible(), timeout=30_000)
    if user.dialog is None:
        window.notice.backup.click()
    assert "is damaged" in user.dialog.text.text()
    user.dialog.ok.click()
    user.qtbot.waitUntil(lambda: bool(window.session) and user.dictionary.path != nouns, timeout=30_000)
    assert user.forms("lipa")["GEN;PL"] == ("lip",) and nouns.read_bytes() == content
    assert not nouns.with_name("faults.log").exists()


def test_a_read_only_file_says_so_and_is_browsed_and_exported(user_of, nouns, monkeypatch):
    with Workbench(nouns) as dictionary:
        dictionary.add(dictionary.guess("lipa").candidates[0].entry)
    before, access = nouns.read_bytes(), os.access
    monkeypatch.setattr(
        os, "access", lambda path, mode: path != nouns and access(path, mode)
    )  # even for root
    user = user_of(nouns)
    assert "read-only" in user.window.notice.text.text()
    user.open_entry("lipa")
    user.press("Ctrl+E")
    user.type("UniMorph")
    user.press("Return")
    for name in user.window.kinds:
        user.window.show_workspace(name)
        user.wait_for_work()
    assert "lipami" in nouns.with_suffix(".tsv").read_text("utf-8") and user.dialog is None
    assert user.window.close() and nouns.read_bytes() == before


def test_a_draft_of_the_rules_that_cannot_be_kept_is_not_lost_unannounced(user):
    draft = user.window.show_workspace("rules").draft
    fill_the_disk(user)
    draft.propose(RuleChange(text := f"{draft.base}<!-- {'long ' * 9000}-->"))
    assert not user.window.close()
    user.settle()
    assert "draft" in user.dialog.text.text()
    user.press("Return", "Return")
    user.wait_for_work()
    path = user.dictionary.path
    assert user.window.close()
    with Workbench(path) as copy:
        assert copy.rules.draft().text == text


def test_another_writer_means_a_message_and_no_hang(user, nouns):
    with closing(sqlite3.connect(nouns)) as other:
        other.execute("BEGIN IMMEDIATE")
        user.add("lipa")
        assert "window or command is writing" in user.dialog.text.text()
    user.press("Return", "Return")
    assert user.dictionary.lookup("lipa")


def test_a_damaged_file_offers_its_newest_backup(user, nouns):
    user.add("lipa")
    back_up(user, "daily")
    user.press("Ctrl+W")
    nouns.write_bytes(damaged := nouns.read_bytes()[:5000])
    user.window.open(nouns)
    user.settle()
    user.press("Return")
    user.qtbot.waitUntil(lambda: user.window.session is not None, timeout=30_000)
    assert user.dictionary.path.name == "nouns recovered.wmdb" and user.dictionary.lookup("lipa")
    assert nouns.read_bytes() == damaged


def test_a_copy_that_is_cancelled_leaves_nothing(user, nouns, monkeypatch):
    go_on, copy = threading.Event(), connection.copy_database
    monkeypatch.setattr(connection, "copy_database", lambda *x, **y: go_on.wait(60) and copy(*x, **y))
    choose(user, "Save a Copy")
    user.press("Return", "Esc")
    go_on.set()
    user.wait_for_work()
    assert user.dictionary.path == nouns and not list(nouns.parent.glob("*copy*")) and user.dialog is None


def test_a_file_that_was_replaced_while_open_is_opened_as_it_is(user, nouns, tmp_path):
    shutil.copy(nouns, synced := tmp_path / "synced")
    user.add("lipa")
    synced.replace(nouns)
    user.window.open(nouns)
    user.settle()
    user.dialog.ok.click()  # Close anyway
    assert (len(user.dictionary), user.dictionary.check()) == (0, [])


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_window_that_is_told_to_end_leaves_the_file_alone_whole(nouns, tmp_path, number):
    home = dict.fromkeys(("HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"), str(tmp_path))
    command = [sys.executable, "-m", "wmeditor", nouns]
    with subprocess.Popen(command, env=os.environ | home, stderr=subprocess.PIPE, text=True) as window:
        while not Path(f"{nouns}-shm").exists() and window.poll() is None:
            time.sleep(0.05)
        window.send_signal(number)
        assert "Traceback" not in window.stderr.read()
    assert window.returncode == 0 and not Path(f"{nouns}-wal").exists()


def test_the_worker_follows_the_window_into_a_copy_under_the_old_name(user, nouns):
    session, answers = user.window.session, []
    session.worker.ask(len, answers.append)
    user.wait_for_work()
    nouns.unlink()
    session.continue_in(nouns, lambda: None, answers.append)
    user.wait_for_work()
    user.add("lipa")
    session.worker.ask(len, answers.append)
    user.wait_for_work()
    assert answers == [0, 1] and user.window.close() and set(stored(nouns)) == {"lipa"}


def test_a_dialog_does_not_outlive_its_dictionary(user, nouns):
    user.press("Ctrl+E")
    user.window.open(nouns)
    user.settle()
    assert user.dialog is None


def test_the_daily_backup_is_made_on_a_worker_at_opening(user, nouns, monkeypatch):
    monkeypatch.setattr(safekeeping, "_DAILY", -safekeeping._DAILY)
    user.add("lipa", "miza")
    user.window.open(nouns)
    user.wait_for_work()
    (backup,) = user.dictionary.safekeeping.backups()
    assert set(stored(backup.path)) == {"lipa", "miza"}


def test_a_backup_is_restored_and_so_is_what_it_replaced(user, nouns):
    user.add("lipa")
    back_up(user, "import")
    user.add("miza")
    for newest, count in (("Before an import", 1), ("Before restoring a backup", 2)):
        choose(user, "Restore from")
        assert rows(user.dialog.list)[0] == newest
        user.press("Return")
        user.wait_for_work()
        assert user.entries.listing.model.count == count
