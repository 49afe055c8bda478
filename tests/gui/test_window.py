import os
import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtGui import QPdfWriter
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
)

from wmeditor.gui.manual import Manual
from wmeditor.gui.table.sharing import print_table
from wmeditor.gui.tasks import TaskStrip


def test_a_sample_opens_as_the_users_own_copy(user_of, tmp_path):
    user = user_of()
    user.window.start.samples["slovene"].setFocus()
    user.press("Return")
    user.qtbot.waitUntil(lambda: user.window.session is not None, timeout=60_000)
    assert user.dictionary.path.is_relative_to(tmp_path) and len(user.dictionary) > 100


def test_a_new_dictionary_never_replaces_a_file(user_of, nouns):
    user, before = user_of(), nouns.read_bytes()
    user.press("Ctrl+Shift+N")
    user.dialog.file.set_path(nouns)
    user.press("Return")
    assert user.dialog and nouns.read_bytes() == before
    user.dialog.file.line.setText("~/fresh")
    user.dialog.starters.setChecked(False)
    user.press("Return")
    user.qtbot.waitUntil(lambda: user.window.session is not None, timeout=60_000)
    assert user.dictionary.path == nouns.with_name("fresh.wmdb") and len(user.dictionary) == 0


@pytest.mark.parametrize("cut", [10, 5000])
def test_a_truncated_file_is_refused_and_the_open_one_stays(user, nouns, tmp_path, cut):
    (broken := tmp_path / "broken.wmdb").write_bytes(content := nouns.read_bytes()[:cut])
    user.window.open(broken)
    assert "broken.wmdb" in user.dialog.text.text()
    assert broken.read_bytes() == content and user.dictionary.path == nouns


def test_long_work_leaves_the_window_free_and_can_be_cancelled(user):
    begun = threading.Event()

    def endless(dictionary, progress):
        with dictionary.edit("Endless") as edit:
            edit.put(dictionary.guess("miza").candidates[0].entry)
            begun.set()
            while not threading.Event().wait(0.01):
                progress(1, 2)

    user.window.session.run("Endless", endless, writes=True)
    user.qtbot.waitUntil(begun.is_set)
    user.add("lipa")
    assert "still running" in user.dialog.text.text()
    user.press("Return")
    user.window.findChild(TaskStrip).cancel.click()
    user.wait_for_work()
    user.press("Return")
    assert [x.lemma for x in user.dictionary] == ["lipa"]


def test_an_export_leaves_out_what_is_ticked_and_asks_before_replacing(user, tmp_path):
    user.add("lipa", "miza", "hiša")
    user.dictionary.update(replace(user.dictionary.lookup("lipa")[0], status="draft"))
    user.dictionary.update(replace(user.dictionary.lookup("miza")[0], labels=("archaic",)))
    (out := tmp_path / "nouns.tsv").write_text("old")
    user.press("Ctrl+E")
    user.type("UniMorph")
    user.dialog.statuses["draft"].click()
    user.dialog.labels["archaic"].click()
    user.press("Return")
    assert out.read_text() == "old"
    user.press("Return")
    user.wait_for_work()
    assert {line.split("\t")[0] for line in out.read_text("utf-8").splitlines()} == {"hiša"}


def test_the_dictionarys_details(user):
    next(x for x in user.window.actions() if "Details" in x.text()).trigger()
    user.settle()
    user.press("Ctrl+A")
    user.add("Slovar")
    assert user.dictionary.metadata.title == "Slovar" and user.window.windowTitle().startswith("Slovar")


def test_a_table_is_copied_as_text_and_printed(user, tmp_path):
    user.add("=lipa")
    user.press("Ctrl+T", "Ctrl+Shift+C")
    copied = QApplication.clipboard().mimeData()
    assert copied.text().splitlines()[:2] == [
        "\tsingular\tdual\tplural",
        "nominative\t'=lipa\t'=lipi\t'=lipe",
    ]
    assert copied.html().count("<tr>") == 7
    QApplication.clipboard().clear()
    print_table(QPdfWriter(str(tmp_path / "table.pdf")), "lipa", user.entries.stored.table.content.table)
    assert b"/Font" in (tmp_path / "table.pdf").read_bytes()


def test_help_opens_at_the_workspaces_page_and_lists_the_menus_keys(user):
    user.press("Ctrl+/")
    assert {"Ctrl+E", "Export", "F4"} <= {x.text() for x in user.dialog.findChildren(QLabel)}
    user.press("Esc", "F1")
    assert user.window.findChild(Manual).page.toPlainText().startswith("Adding words")


def test_every_control_has_a_name_and_the_window_fits_a_small_screen(user):
    user.add("lipa")
    user.press("Ctrl+Shift+F", "Ctrl+T")
    for kind in (QLineEdit, QComboBox, QAbstractItemView, QAbstractButton):
        controls = [
            x for x in user.window.findChildren(kind) if x.isVisible() and not isinstance(x, QHeaderView)
        ]
        own = [x for x in controls if not isinstance(x.parent(), QLineEdit)]
        assert own and not [
            x for x in own if not (x.accessibleName() or (kind is QAbstractButton and x.text()))
        ]
    assert user.entries.stored.table.accessibleName() == "nominative singular: lipa"
    needed = user.window.minimumSizeHint()
    assert needed.width() <= 1280 and needed.height() <= 660


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_one_line_points_to_the_commands():
    environment = {
        k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    result = subprocess.run(
        [sys.executable, "-m", "wmeditor"], env=environment, capture_output=True, text=True
    )
    assert result.returncode == 1 and result.stderr.count("\n") == 1 and "--help" in result.stderr


@pytest.mark.parametrize(("rows", "lines"), [("words", 2), ("forms", 19)])
def test_a_spreadsheet_has_a_row_for_each_word_or_each_form(user, tmp_path, rows, lines):
    user.add("lipa")
    user.press("Ctrl+E")
    user.type("CSV")
    user.dialog.rows.setCurrentIndex(user.dialog.rows.findData(rows))
    user.press("Return")
    user.wait_for_work()
    assert len((tmp_path / "nouns.csv").read_text("utf-8").splitlines()) == lines


def test_no_two_menu_items_share_a_key(user):
    for name in user.window.kinds:
        items = [*user.window.actions(), *filter(None, user.window.show_workspace(name).menu_actions())]
        keys = [key.toString() for item in items for key in item.shortcuts()]
        assert len(keys) > 10 and not {key for key in keys if keys.count(key) > 1}


def test_an_export_is_a_workbook_until_another_format_is_chosen(user):
    user.press("Ctrl+E")
    assert user.dialog.file.path().name == "nouns.xlsx"
    user.type("Hunspell")
    user.press("Return")
    user.wait_for_work()
    user.press("Ctrl+E")
    assert user.dialog.file.path().name == "nouns.dic"


def test_work_can_be_stopped_only_while_some_is_running(user):
    def endless(_, progress):
        while True:
            progress(0, 0)

    assert not user.window.menus.stop.isEnabled()
    user.window.session.run("Counting", endless)
    user.press("Ctrl+.")
    user.wait_for_work()
    assert not user.window.menus.stop.isEnabled()
