from dataclasses import replace

import pytest

from wmeditor.engine.entry import Entry
from wmeditor.gui.table import Mark
from wmeditor.gui.table.content import ABSENT
from wmeditor.lexicon.workbench import Workbench


@pytest.fixture
def user(user_of, nouns):
    with Workbench(nouns) as dictionary:
        for base, form, gloss in [
            ("ladja", "ladij", "ship"),
            ("čas", "časa", ""),
            ("cesta", "cest", "road"),
            ("kost", "kostjo", ""),
        ]:
            dictionary.add(replace(dictionary.guess(base, [form]).candidates[0].entry, gloss=gloss))
    return user_of(nouns)


def listed(user):
    model = user.entries.listing.model
    return [model.entry(n).lemma for n in range(model.count)]


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("", ["cesta", "čas", "kost", "ladja"]),
        ("la", ["ladja"]),
        ("road", ["cesta"]),
        ("*st*", ["cesta", "kost"]),
        ("c\u030c", ["čas"]),
    ],
)
def test_search_as_you_type(user, typed, found):
    user.press("Ctrl+F")
    user.type(typed)
    assert listed(user) == found


def test_a_form_finds_its_word_and_is_marked(user):
    user.press("Ctrl+F")
    user.type("ladij")
    content = user.entries.stored.table.content
    assert {content.table.cells[n].key for n in content.marks} == {"GEN;DU", "GEN;PL"}


def test_a_word_that_is_not_found_can_be_added(user):
    user.open_entry("miza")
    user.press("Return")
    assert "miza" in listed(user)


def test_filter_and_sort_from_the_end(user):
    user.press("Ctrl+Shift+F")
    filters = user.entries.listing.filters
    filters.from_end.click()
    assert listed(user) == ["ladja", "cesta", "čas", "kost"]
    filters.boxes["irule"].setFocus()
    user.type("feminine-a")
    assert listed(user) == ["ladja", "cesta"]
    assert user.entries.current_filter().irule == "feminine-a"


def test_two_entries_are_compared(user):
    user.open_entry("ladja")
    user.press("Ctrl+K")
    user.type("cesta")
    content = user.entries.comparing.tables[1].content
    assert user.entries.comparing.isVisible()
    assert {content.table.cells[n].key for n, x in content.marks.items() if x is Mark.DIFFERENT} == {
        "GEN;DU",
        "GEN;PL",
    }


def test_many_are_deleted_in_the_background_as_one_undo_step(user):
    lipa = user.dictionary.guess("lipa").candidates[0].entry
    with user.dictionary.edit("Fill") as edit:
        edit.put_all(replace(lipa, lemma=f"z{n}a", stem=f"z{n}") for n in range(200))
    user.window.session.changed.emit()
    user.press("Ctrl+F", "Down", "Down", "Shift+End", "Del", "Return")
    user.wait_for_work()
    assert listed(user) == ["cesta"]
    user.press("Ctrl+Z")
    user.wait_for_work()
    assert len(listed(user)) == 204


def test_the_status_of_many_is_set(user):
    user.press("Ctrl+F", "Down", "Shift+Down", "Shift+Down")
    user.entries.many.set_status("draft")
    assert {x.lemma for x in user.dictionary if x.status == "draft"} == {"cesta", "čas", "kost"}


def previewed_move(user, irule):
    user.entries.many.move_to_class()
    user.settle()
    user.type(irule)
    user.wait_for_work()
    preview = user.dialog.preview
    return [[preview.topLevelItem(n).text(x) for x in range(4)] for n in range(preview.topLevelItemCount())]


def test_moving_to_another_class_is_previewed(user):
    user.press("Ctrl+F", "Down", "Ctrl+A")
    assert ["čas", "genitive singular", "časa", "časi"] in previewed_move(user, "feminine-i")
    assert user.forms("čas")["GEN;SG"] == ("časa",)
    user.press("Return")
    assert user.forms("čas")["GEN;SG"] == ("časi",)


def test_a_move_shows_the_forms_of_cells_that_the_new_class_lacks(user_of, new_file):
    with Workbench(path := new_file("spanish")) as dictionary:
        dictionary.add(Entry("camarero", "N", "noun-o", "camarer"))
    user = user_of(path)
    user.open_entry("camarero")
    lost = {now for _, _, now, would_be in previewed_move(user, "noun of one") if would_be == ABSENT}
    assert {"camarera", "camareras"} <= lost


def test_deleting_a_homonym_leaves_the_other(user):
    user.type("kost")
    user.entries.adding.gloss.setText("another")
    user.press("Return", "Ctrl+T", "Esc", "Del")
    assert [x.gloss for x in user.dictionary.lookup("kost")] == [""]


def test_another_programs_edits_appear_and_spare_what_is_being_typed(user, nouns):
    user.open_entry("ladja")
    user.entries.listing.search.clear()
    user.press("Ctrl+G", "End")
    user.type(", boat")
    with Workbench(nouns) as other:
        other.add(other.guess("miza").candidates[0].entry)
    user.qtbot.waitUntil(lambda: "miza" in listed(user))
    user.press("Tab")
    assert user.dictionary.lookup("ladja")[0].gloss == "ship, boat"
