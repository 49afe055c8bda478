"""Makes the manual's screenshots: `python packaging/screenshots.py [SCENE…]`.

A scene is a function that puts a window into some state. It may return a dialog to be shown instead.
"""

import os
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path

import click
from PySide6.QtCore import QEventLoop, QSettings, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from wmeditor.grammar.editing.parts import Part
from wmeditor.gui import theme
from wmeditor.gui.application import prepare
from wmeditor.gui.window import MainWindow
from wmeditor.lexicon.workbench import Workbench

Scene = Callable[[MainWindow], QWidget | None]
SCENES: dict[str, tuple[str, Scene]] = {}


def scene(grammar: str) -> Callable[[Scene], Scene]:
    """The window opens on this language's starter dictionary; with none, on the start page."""

    def register(function: Scene) -> Scene:
        SCENES[function.__name__.replace("_", "-")] = grammar, function
        return function

    return register


def wait(milliseconds: int) -> None:
    """`QTest.qWait` would keep the interpreter from the window's other threads."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def write(text: str) -> None:
    QApplication.focusWidget().insert(text)
    wait(50)


def press(key: Qt.Key) -> None:
    QTest.keyClick(QApplication.focusWidget(), key)
    wait(50)


def show(window: MainWindow, lemma: str, cell: str = "") -> None:
    dictionary = window.session.dictionary
    entry = next(iter(dictionary.lookup(lemma)), None)
    entry = entry or window.session.apply(
        lambda _: dictionary.add(dictionary.guess(lemma).candidates[0].entry)
    )
    window.session.show_entry.emit(entry.id)
    if cell:
        tags = [set(x.tags) for x in dictionary.table(entry).cells]
        window.workspace.stored.table.select(next(n for n, x in enumerate(tags) if x >= set(cell.split())))


@scene("slovene")
def adding(window: MainWindow) -> None:
    write("sablja")


@scene("italian")
def derived_word(window: MainWindow) -> None:
    write("bibliotecario")


@scene("german")
def word_family(window: MainWindow) -> None:
    for lemma in ("Haustür", "Häuschen", "häuslich", "Häuslichkeit", "Gartenhaus", "Haustürschlüssel"):
        show(window, lemma)
    show(window, "Häuschen")


@scene("spanish")
def verb(window: MainWindow) -> None:
    show(window, "tener", "PFV 1 SG")


@scene("spanish")
def correcting(window: MainWindow) -> None:
    dictionary = window.session.dictionary
    regular = dictionary.guess("apacentar", ["apacento"], tags="V").candidates[0].entry
    window.session.apply(lambda _: dictionary.add(regular))
    show(window, "apacentar", "IND PRS 1 SG")
    window.workspace.stored.table.edit("apaciento")
    press(Qt.Key.Key_Return)


def settle(window: MainWindow) -> None:
    wait(600)
    while window.session is None or window.session.busy:
        wait(50)


def tutorial(window: MainWindow) -> Iterator[QWidget]:
    """The steps of docs/writing-rules.md. It yields what is to be seen after each."""
    window.start.ask_for_language()
    wizard = QApplication.activeModalWidget()
    wizard.name.setText("Czech")
    wizard.letters.setText("a/á b c č d/ď e/é/ě f g h ch i/í j k l m n/ň o/ó p r ř s š t/ť u/ú/ů v y/ý z ž")
    wizard.features[0].values.setText("nominative, genitive, dative, accusative, locative, instrumental")
    wizard.features[2].values.setText("feminine, neuter")
    yield wizard
    folder = Path(QSettings().fileName()).parent
    wizard.file.set_path(Path(tempfile.mkdtemp(dir=folder.parent)) / "Czech.wmdb")
    wizard.accept()
    settle(window)
    rules = window.workspace
    for kind, forms in enumerate(
        [
            "žena ženy ženě ženu ženě ženou ženy žen ženám ženy ženách ženami",
            "město města městu město městě městem města měst městům města městech městy",
        ]
    ):
        rules.commands.ask_for_example()
        dialog = QApplication.activeModalWidget()
        dialog.activateWindow()
        QTest.qWaitForWindowActive(dialog)
        dialog.kind.setCurrentIndex(kind)
        dialog.table.paste(forms)
        if not kind:
            yield dialog
        dialog.accept()
        window.activateWindow()
        settle(window)
    window.session.apply(lambda x: x.add(x.guess("ruka", tags="FEM").candidates[0].entry))
    rules.commands.add("alternation")
    rules.commands.rename("fleeting-e")
    rules.pane.page.bindings[0].widget.setText("inserts e")
    rules.pane.page.bindings[2].widget.setText("C C #")
    for binding, text in zip(
        rules.pane.page.lists[0].rows[0].bindings, ("GEN PL", "0 -> e / _ C #"), strict=True
    ):
        binding.widget.setText(text)
    rules.preview.word.setText("sestra")
    settle(window)
    yield window
    rules.preview.word.clear()
    rules.commands.add("string-rule")
    rules.commands.rename("softening")
    rules.pane.page.bindings[0].widget.setPlainText("[k h r] -> [c z ř] / _ + ě\ně -> e / [c z ř] + _")
    rules.pane.page.line.setText("ruk+ě")
    settle(window)
    yield window
    rules.bar.review()
    yield QApplication.activeModalWidget()


def step(window: MainWindow, number: int) -> QWidget:
    return next(islice(tutorial(window), number, None))


for number, name in enumerate(["language", "example", "alternation", "string-rule", "impact"]):
    SCENES[f"rules-{name}"] = "", partial(step, number=number)


@scene("slovene")
def rules_irule(window: MainWindow) -> None:
    rules, dictionary = window.show_workspace("rules"), window.session.dictionary
    rules.choose(Part("irule", dictionary.guess("cerkev", ["cerkvijo"]).candidates[0].entry.irule))
    settle(window)


@scene("italian")
def text(window: MainWindow) -> None:
    window.show_workspace("texts").source.paste(
        "Ogni mattina i pescatori del borgo rammendano le reti sulla banchina, mentre i gabbiani aspettano "
        "sull'acqua. Mia nonna rammendava con loro, e a chi le chiedeva il segreto non voleva dirglielo.\n\n"
        "«Rammendare è facile», diceva, «ma ci vuole pazienza». Poi tornava a casa lungo la scogliera, con "
        "un cesto di acciughe, e le friggeva per i nipoti affamati.\n\n"
        "Oggi le banchine sono piene di turisti, e i pescherecci arrugginiscono dietro il faro."
    )
    settle(window)


@click.command()
@click.argument("names", nargs=-1)
@click.option("--to", type=click.Path(path_type=Path), default=Path(__file__).parents[1] / "docs" / "images")
@click.option("--appearance", type=click.Choice(["light", "dark"]), default="light")
def main(names: tuple[str, ...], to: Path, appearance: str) -> None:
    """Set QT_SCALE_FACTOR=2 for double scale."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    to.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        prepare(QApplication([]))
        for name in names or SCENES:
            QSettings().clear()
            theme.set_appearance(appearance)
            _shoot(name, Path(folder) / name, to / f"{name}.png")


def _shoot(name: str, folder: Path, picture: Path) -> None:
    grammar, stage = SCENES[name]
    window = MainWindow()
    if grammar:
        folder.mkdir()
        path = folder / f"{grammar.title()}.wmdb"
        Workbench.create(path, grammar).close()
        window.open(path)
    window.show()
    window.activateWindow()
    QTest.qWaitForWindowActive(window)
    shown = stage(window) or window
    wait(300)
    shown.grab().save(str(picture))
    shown.close()  # a dialog that stayed open would block the next scene
    window.close()


if __name__ == "__main__":
    main()
