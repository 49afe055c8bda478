import pytest
from PySide6.QtCore import Qt

from wmeditor.gui import theme
from wmeditor.gui.table.content import ABSENT
from wmeditor.gui.table.lettering import _runs


@pytest.fixture
def italian(user_of, new_file):
    return user_of(new_file("italian", empty=False))


@pytest.fixture
def german(user_of, new_file):
    return user_of(new_file("german", empty=False))


def sources(user, lemma):
    return [x.lemma for x in user.dictionary.formation.sources(user.dictionary.lookup(lemma)[0])]


def first_cell(table):
    return "".join(text for text, _ in _runs(table.content, 0, 0))


def test_a_typed_word_is_offered_with_its_source_and_structure(italian):
    italian.type("bibliotecario")
    adding = italian.entries.adding
    assert adding.sources.box.currentText() == "biblioteca + -ari-"
    assert first_cell(adding.table) == "bibliotec·ari·o"
    italian.press("Return")
    assert sources(italian, "bibliotecario") == ["biblioteca"]
    italian.type("vocione")
    italian.press("Ctrl+J")
    assert (adding.sources.box.currentText(), first_cell(adding.table)) == ("a simple word", "vocion·e")
    italian.press("Return")
    assert sources(italian, "vocione") == []


def test_a_missing_source_is_added_on_the_spot(italian):
    italian.type("ombrellaio")
    italian.dictionary.delete(italian.dictionary.lookup("ombrello"))
    italian.entries.adding.update_guess()
    italian.press("Ctrl+Shift+J")
    italian.type("ombrello")
    italian.press("Return")
    assert not italian.dictionary.lookup("ombrello")
    italian.press("Return")
    assert sources(italian, "ombrellaio") == ["ombrello"]
    assert italian.forms("ombrello")["PL"] == ("ombrelli",)


def test_deriving_adds_what_is_ticked_and_the_family_can_be_walked(german):
    german.open_entry("Blume")
    german.press("Ctrl+D")
    german.type("blümlein")
    german.press("Down", "Space", "Return")
    assert sources(german, "Blümlein") == ["Blume"]
    german.press("Ctrl+B", "Down", "Return")
    assert german.entries.stored.entry.lemma == "Blümlein"
    assert first_cell(german.entries.stored.table) == "Blüm·lein"
    german.press("Up", "Return")
    assert german.entries.stored.entry.lemma == "Blume"


def test_the_family_in_view_follows_a_change_of_theme(german, darken):
    german.add("Haustür")
    german.open_entry("Tür")
    darken()
    source = german.entries.inspector.family.tree.topLevelItem(0)
    assert {x.foreground(1).color().name() for x in (source, source.child(0))} == {theme.DARK.muted}


def test_correcting_a_source_offers_the_consequences_and_deleting_it_asks(german):
    german.add("Haustür")
    german.open_entry("Tür", "GEN;PL")
    german.press("Ctrl+-")
    assert [[x.text(n) for n in range(3)] for x in german.dialog.items] == [["Haustür", "Haustüren", ABSENT]]
    german.press("Return")
    assert german.forms("Haustür")["GEN;PL"] == ()
    german.entries.many.delete()
    german.settle()
    assert "Haustür" in german.dialog.text.text()
    german.press("Return")
    assert not german.dictionary.lookup("Tür")
    assert german.forms("Haustür")["NOM;PL"] == ("Haustüren",)


def test_sources_are_found_and_linked_in_bulk(user_of, new_file):
    user = user_of(new_file("german"))
    for word, tags in (("Haustür", "N;FEM"), ("Türchen", "N;NEUT"), ("Haus", "N;NEUT"), ("Tür", "N;FEM")):
        user.dictionary.add(user.dictionary.guess(word, tags=tags).candidates[0].entry)
    next(
        x for x in user.window.findChildren(type(user.entries.commands.new)) if x.text() == "Find S&ources…"
    ).trigger()
    user.wait_for_work()
    assert {x.text(2) for x in user.dialog.items} == {"Haus + Tür", "Tür + -chen"}
    next(x for x in user.dialog.items if x.text(0) == "Haustür").setCheckState(0, Qt.CheckState.Checked)
    user.press("Return")
    user.wait_for_work()
    assert (sources(user, "Haustür"), sources(user, "Türchen")) == (["Haus", "Tür"], [])


def test_a_large_family_leaves_the_explanation_in_view(german):
    german.window.resize(1280, 690)
    german.add("Haustür", "Häuschen", "Gartenhaus", "Hausdach", "Hausarzt", "häuslich")
    german.open_entry("Häuschen")
    german.settle()
    inspector = german.entries.inspector
    assert inspector.family.tree.isVisible()
    assert inspector.why.visibleRegion().boundingRect().height() >= min(150, inspector.why.height()) > 80
