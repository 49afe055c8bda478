"""What holds for every screen: contrast, the way that Tab goes, and help."""

import re
from itertools import pairwise, product
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QApplication,
    QWidget,
)

from wmeditor.gui import theme
from wmeditor.gui.manual import Manual
from wmeditor.shipped import shipped, shipped_grammars

INKS = ("text", "muted", "accent", "special", "warning", "good", "danger")
GROUNDS = ("paper", "panel", "hover", "selection", "warning_fill", "good_fill", "danger_fill")
DIALOGS = {
    "New Dictionary": "adding-words",
    "Dictionary Details": "adding-words",
    "Save a Copy": "safety",
    "Restore from a Backup": "safety",
    "History": "safety",
    "Label the Form": "adding-words",
    "Class and Stems": "grammar",
    "Move to Another Class": "adding-words",
    "Derive Words": "word-formation",
    "Choose the Sources": "word-formation",
    "Keyboard Shortcuts": "adding-words",
    "About wmeditor": "adding-words",
}


def contrast(*colours):
    """As WCAG 2 defines it."""

    def luminance(colour):
        parts = [int(colour[n : n + 2], 16) / 255 for n in (1, 3, 5)]
        linear = [x / 12.92 if x <= 0.04045 else ((x + 0.055) / 1.055) ** 2.4 for x in parts]
        return sum(w * x for w, x in zip((0.2126, 0.7152, 0.0722), linear, strict=True))

    darker, lighter = sorted(map(luminance, colours))
    return (lighter + 0.05) / (darker + 0.05)


@pytest.mark.parametrize("colours", [theme.LIGHT, theme.DARK])
def test_text_and_icons_have_enough_contrast(colours):
    assert (contrast("#000000", "#ffffff"), round(contrast("#777777", "#ffffff"), 2)) == (21, 4.48)
    pairs = [*product(INKS, GROUNDS), ("on_accent", "accent")]
    assert [pair for pair in pairs if contrast(*(getattr(colours, x) for x in pair)) < 4.5] == []
    icons = [
        x for x in (shipped("resources") / "icons").glob("*.svg") if x.stem not in ("wmeditor", "check-white")
    ]
    (stroke,) = {re.search('stroke="(#.{6})"', x.read_text("utf-8"))[1] for x in icons}
    assert min(contrast(stroke, x) for x in (colours.paper, colours.panel, colours.selection)) >= 3


def tab_round(user, key="Tab"):
    """The stops from here to here again."""
    stops = []
    while (focused := QApplication.focusWidget()) not in stops:
        stops.append(focused)
        user.press(key)
    assert focused is stops[0]
    return stops


def named(stops):
    return [x.accessibleName().partition(":")[0] or x.text() for x in stops]


def choose(user, item):
    next(x for x in user.window.findChildren(QAction) if item in x.iconText()).trigger()
    user.settle()


def test_tab_goes_down_the_start_page_card_by_card(user):
    user.press("Ctrl+W")
    samples = [x.title() for x in shipped_grammars()]
    assert named(tab_round(user))[:-2] == ["nouns", *samples, "Start a dictionary…"]


def test_tab_goes_from_a_new_word_to_its_question(user):
    user.type("ladja")
    stops = tab_round(user)
    assert named(stops)[:6] == [
        *("Base form", "Genitive plural?", "Meaning", "Part of speech", "Gender", "nominative singular")
    ]
    assert named(stops)[-2:] == ["Search", "Entries"]
    assert tab_round(user, "Shift+Tab")[-5:] == stops[5:0:-1]


def test_tab_goes_through_an_entry_from_the_list_to_the_explanation(user):
    user.add("lipa")
    user.open_entry("lipa")
    user.press("Ctrl+F")
    assert named(tab_round(user)) == [
        *("Search", "Entries", "Show all", "Lemma", "Approve the table", "Part of speech", "Gender"),
        *("nominative singular", "Meaning", "Labels", "Status", "Note", "Add a field"),
        *("Label…", "Show the rule feminine-a"),
    ]


def test_tab_goes_from_a_text_to_its_words_and_their_table(user):
    user.press("Ctrl+3")
    user.window.workspace.source.paste("torba")
    user.wait_for_work()
    user.press("Ctrl+T")
    assert named(tab_round(user)) == ["Text", "Words to decide on", "nominative singular"]


def test_in_each_dialog_tab_reaches_every_control_in_order_and_f1_its_page(user):
    user.add("lipa")
    user.open_entry("lipa")
    for item, page in DIALOGS.items():
        choose(user, item)
        dialog, stops = user.dialog, tab_round(user)
        controls = [x for x in dialog.findChildren(QWidget) if x.focusPolicy() & Qt.FocusPolicy.TabFocus]
        assert set(stops) == {
            x for x in controls if x.isVisible() and x.isEnabled() and not x.focusProxy()
        }, item
        places = [x.mapTo(dialog, QPoint()) for x in stops]
        turns = [b.y() < a.y() - theme.GAP and b.x() <= a.x() + theme.GAP for a, b in pairwise(places)]
        assert sum(turns) <= 1, item  # up and to the left only to begin again
        assert dialog.height() <= 660, item
        user.press("F1")
        manual = dialog.findChild(Manual)
        assert Path(manual.page.source().path()).stem == page, item
        manual.close()
        dialog.reject()
        user.settle()


@pytest.mark.parametrize(
    ("keys", "page"),
    [
        (["Ctrl+W"], "adding-words"),
        (["Ctrl+1"], "adding-words"),
        (["Ctrl+3"], "texts"),
        (["Ctrl+3", "Ctrl+Shift+T"], "statistics"),
    ],
)
def test_f1_opens_the_page_of_the_screen(user, keys, page):
    user.press(*keys, "F1")
    assert Path(user.window.findChild(Manual).page.source().path()).stem == page
