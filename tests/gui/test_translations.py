"""A translator's way, from the source to the window, by Qt's own tools."""

import ast
import re
import string
import subprocess
from dataclasses import replace
from pathlib import Path

import PySide6
import pytest
from lxml import etree
from PySide6.QtCore import QCoreApplication, QLocale, QModelIndex
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QTabBar,
    QWidget,
)

from tests.gui.test_importing import drop
from tests.gui.test_screens import DIALOGS, choose
from wmeditor import wording
from wmeditor.gui import translations
from wmeditor.gui.rules.impact_dialog import ImpactDialog
from wmeditor.gui.rules.kinds import kind_groups, kinds
from wmeditor.gui.text import count_entries
from wmeditor.shipped import shipped_grammars

PACKAGE = Path(wording.__file__).parent
TOOLS = Path(PySide6.__file__).parent


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    path = tmp_path_factory.mktemp("catalogue") / "wmeditor_de.ts"
    command = [TOOLS / "lupdate", "-extensions", "py", PACKAGE, "-ts", path]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert done.stderr == ""
    return etree.parse(path)


def test_lupdate_finds_every_string(catalogue):
    """It sees neither into f-strings nor through variables."""
    found = set(catalogue.xpath("context[name='']/message/source/text()"))
    missed = [
        f"{path.relative_to(PACKAGE)}:{node.lineno}: {ast.unparse(node)}"
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        if getattr(node.args[0], "value", None) not in found
    ]
    assert missed == []


def calls_on_import(node):
    """A function's body waits for its call; its defaults do not."""
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "count_entries"):
        yield ast.unparse(node)
    for child in (
        [node.args] if isinstance(node, ast.FunctionDef | ast.Lambda) else ast.iter_child_nodes(node)
    ):
        yield from calls_on_import(child)


def test_nothing_is_translated_before_the_language_is_known():
    assert [x for path in PACKAGE.rglob("*.py") for x in calls_on_import(ast.parse(path.read_bytes()))] == []


def test_the_window_speaks_the_users_language_if_there_is_a_file(
    catalogue, application, open_window, tmp_path, monkeypatch
):
    (translation,) = catalogue.xpath("//message[source='&File']/translation")
    translation.text = "&Datei"
    (counted,) = catalogue.xpath("//message[@numerus][source='{count:,} entries']/translation")
    counted[:] = [etree.XML(f"<numerusform>{{count}} {x}</numerusform>") for x in ("Eintrag", "Einträge")]
    (tmp_path / "translations").mkdir()
    catalogue.write(path := tmp_path / "translations" / "wmeditor_de.ts")
    subprocess.run([TOOLS / "lrelease", path], capture_output=True, check=True)
    monkeypatch.setattr(translations, "shipped", lambda _: tmp_path)

    assert translations.install_translations(application, QLocale("fr_FR")) == []
    installed = translations.install_translations(application, QLocale("de_AT"))
    try:
        assert [x.text() for x in open_window().menus.bar.actions()[:2]] == ["&Datei", "&Edit"]
        assert [count_entries(x) for x in (1, 3)] == ["1 Eintrag", "3 Einträge"]
        assert wording.tr("adds {count:,} entries", "adds 1 entry", 1) == "adds 1 entry"  # not translated yet
        assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Abbrechen"
    finally:
        wording.translate_with(None)
        for translator in installed:
            application.removeTranslator(translator)


WIDE = {ord(x): ord(x) + 0xFEE0 for x in string.ascii_letters}
# Qt's own catalogue has these.
KEYS = "ctrl shift alt enter return esc del tab down space scroll left right"


def widened(text, *_):
    """A pseudo-translation, in full-width letters. What is filled in later shows in plain ones."""
    return re.sub(r"(\{.*?\}|<.*?>)|[a-zA-Z]+", lambda x: x[1] or x[0].translate(WIDE), text)


def texts_of(screen):
    for widget in [screen, *screen.findChildren(QWidget)]:
        yield from (widget.toolTip(), widget.accessibleName(), widget.windowTitle())
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QPlainTextEdit):
            yield widget.toPlainText()
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QAbstractItemView | QComboBox) and widget.model():
            yield from cells_of(widget.model(), QModelIndex())
    yield from (x.text() for x in screen.findChildren(QAction))


def cells_of(model, parent):
    row = 0
    while model.hasIndex(row, 0, parent):
        yield from (str(model.index(row, column, parent).data() or "") for column in range(5))
        yield from cells_of(model, model.index(row, 0, parent))
        row += 1


def forget_titles():
    """Only tests change the language while they run."""
    kind_groups.cache_clear()
    kinds.cache_clear()


@pytest.fixture
def abroad(user_of, nouns, monkeypatch):
    """A user whose window is pseudo-translated, with one entry."""
    monkeypatch.setattr(wording, "_translator", widened)
    forget_titles()
    user = user_of(nouns)
    user.add("lipa")
    yield user
    forget_titles()


def english(user, screen, others=""):
    """The words on a screen that are neither translated nor the dictionary's own."""
    own = " ".join(
        [user.dictionary.grammar.text, *shipped_grammars(), KEYS, "wmeditor nouns.wmdb.backups", others]
    )
    shown = re.sub("<[^>]*>|&nbsp;|&gt;|&quot;", " ", " ".join(texts_of(screen)))
    left = set(re.findall("[a-z]{3,}", shown.lower())) - set(re.findall("[a-z]+", own.lower()))
    return {x for x in left if not x.startswith("lip")}


def test_entries_their_dialogs_and_texts_are_translated(abroad):
    user = abroad
    user.type("lipa")
    assert english(user, user.window) == set()
    user.open_entry("lipa", "GEN;PL")
    user.window.session.apply(lambda x: x.rules.approve(x))
    for item in DIALOGS:
        choose(user, widened(item))
        assert english(user, user.dialog) == set(), item
        user.press("Esc")
    user.press("Ctrl+3")
    user.window.workspace.source.paste("lipa lipov")
    user.wait_for_work()
    assert english(user, user.window) == set()
    user.press("Ctrl+Shift+T")
    user.wait_for_work()
    assert english(user, user.window) == set()


def test_the_rules_their_health_and_their_impact_are_translated(abroad):
    user, text = abroad, abroad.dictionary.grammar.text
    user.press("Ctrl+2")
    rules = user.window.workspace
    user.qtbot.waitUntil(lambda: bool(rules.draft.findings), timeout=30_000)
    for part, item in list(rules.tree.items_by_part.items()):
        rules.tree.setCurrentItem(item)
        user.settle()
        assert english(user, user.window, "bolez bolezn stric") == set(), part
    lacking = text.replace("<example>lipa", '<absent cells="DU"/><example>lipa')
    assert english(user, ImpactDialog(user.window, user.dictionary.rules.impact(lacking))) == set()


def test_formats_their_losses_and_conflicts_are_translated(abroad, tmp_path):
    user = abroad
    user.window.session.store(replace(user.dictionary.lookup("lipa")[0], note="lipov"))
    names = "utf windows iso koi mac roman latin csv tsv"
    dialog = drop(user, tmp_path / "lipa.csv", b"lemma,note\nlipa,lipica\n")
    assert dialog.conflicts.boxes
    assert english(user, dialog, names) == set()
    user.press("Esc")
    choose(user, widened("Export"))
    assert english(user, user.dialog, names) == set()
    user.dialog.format.setCurrentIndex(user.dialog.format.findData("unimorph"))
    user.dialog.accept()
    user.wait_for_work()
    assert widened("notes") in "".join(texts_of(user.dialog))
    assert english(user, user.dialog, names) == set()
