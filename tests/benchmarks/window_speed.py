"""Times the window once, for `speed.py`, which takes the medians of several such processes.

window_speed.py typing GERMAN.wmdb | freezes GERMAN.wmdb TABLES.tsv.gz | browsing MILLION.wmdb
"""

import os
import random
import shutil
import statistics
import sys
import tempfile
import time
from contextlib import contextmanager
from importlib import import_module
from itertools import pairwise
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("QT_LOGGING_RULES", "default.warning=false")  # what the offscreen platform cannot do

from wmeditor.interpreter import tune_interpreter

# In the order of the command that opens the window.
tune_interpreter()
import_module("wmeditor.gui")
# ruff: noqa: E402

from PySide6.QtCore import QEvent, QEventLoop, QSettings, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QDialog

from wmeditor import Filter
from wmeditor.grammar.editing.parts import Part
from wmeditor.gui.application import prepare
from wmeditor.gui.garbage import Collector
from wmeditor.gui.window import MainWindow
from wmeditor.lexicon.workbench import Workbench
from wmeditor.shipped import shipped_grammars


def report(work, value, must, aim, unit="ms"):
    print(work, value, must, aim, unit, sep="\t", flush=True)


def timed(act):
    """Milliseconds until what an act sets off is painted."""
    start = time.perf_counter()
    act()
    for _ in range(3):  # the timer, the layout, the painting
        QApplication.processEvents()
    return (time.perf_counter() - start) * 1000


def rest(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def type_letter(widget, letter):
    QApplication.sendEvent(widget, QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter))


def percentile(values):
    return statistics.quantiles(values, n=20)[-1]


def peak_megabytes():
    """From /proc, since getrusage would count the parent's peak too."""
    return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024


def opened(path):
    window = MainWindow()
    window.open(Path(path))
    window.resize(1280, 720)
    window.show()
    QApplication.processEvents()
    return window


def wait(window, until=lambda: True):
    rest(100)
    while window.session.busy or not until():
        rest(100)


def settled(window):
    rest(2000)  # as long as it takes to reach for the keyboard
    wait(window)
    return window


def keystrokes(path, name):
    """Words of every part of speech, with another first letter, so that none of them is known."""
    window, chance, times = settled(opened(path)), random.Random(0), []
    search, adding = window.session.dictionary.search(), window.workspace.adding
    lemmas = [search.page(chance.randrange(search.count()), 1)[0].lemma for _ in range(30)]
    for lemma in lemmas:
        adding.clear()
        word = chance.choice(lemmas)[0] + lemma.lower()
        times += [timed(lambda letter=letter: type_letter(adding.base, letter)) for letter in word]
        assert adding.guess.base == word
    report(f"keystroke to table, {name}", percentile(times), 50, 16)
    window.close()


def rule_keystrokes(path):
    window = settled(opened(path))
    rules = window.show_workspace("rules")
    rules.choose(Part("irule", "noun-e"))
    view = settled(window).workspace.pane.page.grid.view
    view.select(3)
    view.edit()
    times = [timed(lambda: type_letter(view.editor, "a")) for _ in range(20)]
    report("keystroke in a rule to its preview", percentile(times), 100, 30)
    view.finish_editing()
    rules.draft.discard()
    window.close()


def typing(scratch, german):
    for language in shipped_grammars():
        Workbench.create(scratch / f"{language}.wmdb", language).close()
        keystrokes(scratch / f"{language}.wmdb", language)
    large = shutil.copy(german, scratch / "large.wmdb")
    keystrokes(large, "91,000 entries")
    rule_keystrokes(large)


@contextmanager
def longest_freeze(window, name):
    beats, timer = [time.perf_counter()], QTimer(interval=5)
    timer.timeout.connect(lambda: beats.append(time.perf_counter()))
    timer.start()
    yield
    wait(window)
    timer.stop()
    report(f"longest freeze: {name}", 1000 * max(b - a for a, b in pairwise(beats)), 100, 30)


def exporting(window, path):
    from wmeditor.gui.export_dialog import ExportDialog  # as late as the window loads it

    with longest_freeze(window, "export"):
        dialog = ExportDialog(window, window.session, None)
        dialog.format.setCurrentIndex(dialog.format.findData("unimorph"))
        dialog.file.set_path(path)
        dialog.accept()
    assert path.exists()
    dismiss(window)


def reviewing_impact(window):
    """From the edit until the report has been opened and closed."""
    rules = window.show_workspace("rules")
    rule = '<string-rule name="benchmark" when="N GEN">0 -> x / _ #</string-rule></grammar>'
    settled(window)
    rules.draft.write(rules.draft.base.replace("</grammar>", rule))
    rest(100)
    with longest_freeze(window, "impact report"):
        wait(window, lambda: rules.draft.impact)
        rules.bar.review()
        rest(300)
        assert dismiss(window)
    rules.draft.discard()


def analysing_text(window, path):
    """Every lemma, and as many unknown words. A few are accepted, and the text is read again."""
    path.write_text("\n".join(f"{x.lemma} {x.lemma}x." for x in window.session.dictionary), encoding="utf-8")
    texts, entries = settled(window).show_workspace("texts"), len(window.session.dictionary)
    with longest_freeze(settled(window), "text analysis"):
        for _ in range(2):
            texts.source.open_files([path])
            for _ in range(3):
                wait(window, lambda: texts.reviewing.deciding)
                texts.reviewing.accept()
    assert len(window.session.dictionary) == entries + 6


def importing(window, tables):
    from wmeditor.gui.importing.dialog import ImportDialog

    entries = len(window.session.dictionary)
    with longest_freeze(window, "import"):
        dialog = ImportDialog(window, window.session, [tables])
        dialog.open()
        wait(window, dialog.ok.isEnabled)
        dialog.accept()
    assert len(window.session.dictionary) > entries
    dismiss(window)


def dismiss(window):
    dialogs = [x for x in window.findChildren(QDialog) if x.isVisible()]
    for dialog in dialogs:
        dialog.reject()
    return len(dialogs)


def freezes(scratch, german, tables):
    """Through the dialogs and workspaces that users have, so that showing the outcome counts too."""
    window = settled(opened(shutil.copy(german, scratch / "large.wmdb")))
    exporting(window, scratch / "out.tsv")
    reviewing_impact(window)
    analysing_text(window, scratch / "text.txt")
    Workbench.create(scratch / "starter.wmdb", "german").close()
    window.open(scratch / "starter.wmdb")
    importing(settled(window), tables)
    window.close()


def browsing(_scratch, path):
    window, chance = opened(path), random.Random(0)
    report("a million entries: start", (time.time() - float(os.environ["STARTED"])) * 1000, 1500, 700)
    listing, adding = settled(window).workspace.listing, window.workspace.adding
    searches = []
    for word in ("gohäuser", "Mokind", "zo*ung", "bolaufen"):
        listing.show_filter(Filter())
        searches += [timed(lambda letter=letter: type_letter(listing.search, letter)) for letter in word]
    for wanted in (
        Filter("*ung"),
        Filter(status="review"),
        Filter(irule="noun-e"),
        Filter(alternation="genitive-es"),
    ):
        searches.append(timed(lambda wanted=wanted: listing.show_filter(wanted)))
        assert listing.model.count
    listing.show_filter(Filter())
    bar = listing.view.verticalScrollBar()
    scrolls = [timed(lambda: bar.setValue(chance.randrange(bar.maximum()))) for _ in range(20)]
    sorts = [timed(lambda n=n: listing.show_filter(Filter(from_end=n % 2 == 0))) for n in range(6)]
    adds = []
    for word in ("Zobelbuch", "abquaken", "Motzung", "quirlbar", "Tolperich"):
        window.session.add_word.emit(word, "")
        rest(100)
        adds.append(timed(adding.add))
    undos = [timed(window.session.undo) for _ in adds]
    assert not window.session.dictionary.lookup("Zobelbuch")
    slowest = {"search": searches, "sort": sorts, "scroll": scrolls, "add": adds, "undo": undos}
    for name, times in slowest.items():
        report(f"a million entries: slowest {name}", max(times), 100, 30)
    report("a million entries: memory", peak_megabytes(), 500, 250, "MB")
    window.close()


def main(part, *paths):
    with tempfile.TemporaryDirectory() as scratch:
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, scratch)
        prepare(application := QApplication([]))
        Collector(application)
        {"typing": typing, "freezes": freezes, "browsing": browsing}[part](Path(scratch), *map(Path, paths))


if __name__ == "__main__":
    main(*sys.argv[1:])
