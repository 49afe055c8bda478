import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from wmeditor.gui.table import Mark
from wmeditor.lexicon.workbench import Workbench


@pytest.fixture
def user(user):
    user.add("krompir", "lipa")
    return user


def entry(user, lemma):
    return user.dictionary.lookup(lemma)[0]


def test_typing_over_a_cell_offers_a_rule_and_shows_what_else_changes(user):
    user.open_entry("krompir", "GEN;SG")
    user.type("krompirja")
    user.press("Return")
    content = user.entries.stored.table.content
    changed = {content.table.cells[n].key for n, mark in content.marks.items() if mark is Mark.CHANGED}
    assert {"GEN;SG", "INS;SG"} <= changed and "NOM;SG" not in changed
    assert user.forms("krompir")["GEN;SG"] == ("krompira",)
    user.press("Return")
    assert entry(user, "krompir").alternations == ("j-epenthesis",) and not entry(user, "krompir").overrides


def test_escape_takes_an_offer_back_and_the_last_choice_is_an_exception(user):
    user.open_entry("krompir", "GEN;SG")
    user.type("krompirja")
    user.press("Return", "Esc")
    assert user.forms("krompir")["GEN;SG"] == ("krompira",)
    user.type("krompirja")
    user.press("Return", *["Down"] * 5, "Return")
    assert user.forms("krompir")["DAT;SG"] == ("krompiru",)
    assert user.entries.stored.table.content.mark(user.entries.stored.table.current) is Mark.BY_HAND
    user.press("Ctrl+R")
    assert not entry(user, "krompir").overrides


def test_an_edit_is_kept_when_another_entry_is_clicked(user, qtbot):
    user.open_entry("krompir", "GEN;SG")
    user.entries.listing.search.clear()
    user.settle()
    user.type("krompirja")
    view = user.entries.listing.view
    qtbot.mouseClick(
        view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(view.model().index(1)).center()
    )
    assert user.forms("krompir")["GEN;SG"] == ("krompirja",)
    assert user.forms("krompir")["DAT;SG"] == ("krompiru",)  # nothing changes unseen
    assert user.entries.stored.entry.lemma == "lipa"
    assert [x.lemma for x in user.entries.listing.first_selected(2)] == ["lipa"]


@pytest.mark.parametrize("where", ["cell", "meaning", "note"])
def test_an_edit_is_kept_when_the_window_closes(user, nouns, where):
    user.open_entry("lipa", "DAT;SG")
    notes = user.entries.inspector.notes
    {"cell": user.entries.stored.table, "meaning": notes.gloss, "note": notes.note}[where].setFocus()
    user.type("lipici")
    user.window.close()
    with Workbench(nouns) as reopened:
        lipa = reopened.lookup("lipa")[0]
        assert {"cell": reopened.table(lipa).by_key()["DAT;SG"][0], "meaning": lipa.gloss, "note": lipa.note}[
            where
        ] == "lipici"


def test_variants_are_added_preferred_and_labelled_and_a_cell_marked_absent(user):
    user.open_entry("lipa", "DAT;SG")
    user.press("Ctrl+Shift+V")
    user.type("lipej")
    user.press("Return")
    assert user.forms("lipa")["DAT;SG"] == ("lipi", "lipej")
    user.press("Ctrl+L")
    user.add("archaic")
    user.press("Ctrl+Shift+P")
    assert user.forms("lipa")["DAT;SG"] == ("lipej", "lipi")
    assert [(x.form, x.label) for x in entry(user, "lipa").variant_labels] == [("lipej", "archaic")]
    user.press("Down", "Del")
    assert user.forms("lipa")["ACC;SG"] == ()


def test_lemma_and_gender_change_and_the_id_stays(user):
    user.open_entry("krompir")
    old, stored = entry(user, "krompir"), user.entries.stored
    stored.lemma.setFocus()
    stored.lemma.selectAll()
    user.add("kost")
    user.press("Return")
    stored.kind.features[0].setFocus()
    user.type("f")
    stored.offer.accepted.emit()
    assert entry(user, "kost").id == old.id and entry(user, "kost").features == ("FEM",)
    assert user.forms("kost")["INS;SG"] == ("kostjo",)


def test_notes_are_stored_as_their_fields_are_left(user):
    user.open_entry("lipa")
    user.press("Ctrl+G")
    for text in ("lime tree", "regional, poetic", "d", "seen in 1850"):
        user.type(text)
        user.press("Tab")
    lipa = entry(user, "lipa")
    assert (lipa.gloss, lipa.labels, lipa.status, lipa.note) == (
        "lime tree",
        ("regional", "poetic"),
        "draft",
        "seen in 1850",
    )


def test_class_and_alternations_can_be_set_directly(user):
    user.open_entry("krompir")
    user.press("Ctrl+Shift+I")
    user.dialog.alternations.item(0).setCheckState(Qt.CheckState.Checked)
    user.press("Return")
    assert user.forms("krompir")["GEN;SG"] == ("krompirja",)


def test_a_selected_cell_says_why_and_which_cells_share_its_form(user):
    user.open_entry("lipa", "GEN;SG")
    user.settle()
    texts = [x.text() for x in user.entries.inspector.why.findChildren(QLabel) if x.isVisible()]
    assert "lip+e" in texts and "The same form: nominative plural, accusative plural" in texts


def test_the_keyboard_stays_in_the_table_when_another_entry_is_shown(user):
    user.open_entry("lipa", "DAT;SG")
    user.window.session.show_entry.emit(entry(user, "krompir").id)
    user.press("Down")
    assert user.entries.stored.table.accessibleName() == "genitive singular: krompira"


def test_the_menu_offers_what_can_be_done_to_the_selected_cell(user):
    def offered():
        return {x.iconText().split()[0] for x in user.entries.commands.on_cell if x.isEnabled()}

    user.add("lipa")
    user.open_entry("lipa", "DAT;PL")
    assert offered() == {"Correct", "Add", "Label", "Mark"} and not user.entries.commands.family.isEnabled()
    user.entries.commands.on_cell[0].trigger()
    user.press("End")
    user.type(" / lipom")
    user.press("Return")
    user.entries.stored.finish()
    assert offered() == {"Correct", "Add", "Label", "Mark", "Prefer", "Reset"}
    user.press("Ctrl+-")
    user.entries.stored.finish()
    assert offered() == {"Correct", "Add", "Reset"}


def test_class_and_stems_leaves_out_what_the_class_has_no_choice_in(user_of, new_file):
    user = user_of(new_file("italian"))
    user.add("lavare")
    user.open_entry("lavare")
    user.press("Ctrl+Shift+I")
    dialog = user.dialog
    assert not dialog.features.isVisible() and not dialog.alternations.isVisible()
    dialog.irule.setCurrentIndex(place := dialog.irule.findData("verb-ere-strong"))
    dialog.irule.activated.emit(place)
    assert dialog.alternations.isVisible()
