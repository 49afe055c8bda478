"""A translator's way, from the source to the window, by Qt's own tools."""

import ast
import subprocess
from pathlib import Path

import PySide6
import pytest
from lxml import etree
from PySide6.QtCore import QCoreApplication, QLocale

from wmeditor import wording
from wmeditor.gui import translations
from wmeditor.gui.text import count_entries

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
        assert count_entries(3) == "3 Einträge"
        assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Abbrechen"
    finally:
        wording.translate_with(None)
        for translator in installed:
            application.removeTranslator(translator)
