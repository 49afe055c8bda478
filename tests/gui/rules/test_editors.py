import difflib

import pytest
from PySide6.QtWidgets import QApplication, QFileDialog

from wmeditor.grammar.editing.parts import Part
from wmeditor.gui import theme
from wmeditor.gui.rules.editor import Editor
from wmeditor.gui.rules.kinds import kinds
from wmeditor.gui.table import Mark
from wmeditor.shipped import shipped, shipped_grammars

EVERY = 15  # declarations; 1 opens them all, in about a minute


def difference(before, after):
    return [
        x[0] + x[2:].strip() for x in difflib.ndiff(before.split("\n"), after.split("\n")) if x[0] in "+-"
    ]


def go_to_cell(linguist, irule, key):
    view = linguist.choose("irule", irule).grid.view
    view.setFocus()
    view.select([x.key for x in view.content.table.cells].index(key))
    return view


def shown(widget):
    if hasattr(widget, "isChecked"):
        return "yes" * widget.isChecked()
    return widget.currentData() if hasattr(widget, "currentData") else widget.text()


@pytest.mark.parametrize("name", shipped_grammars())
def test_opening_and_saving_a_shipped_grammar_changes_no_byte(
    linguist_at, new_file, name, tmp_path, monkeypatch
):
    """Editors of each kind are opened, and every field and cell stores what it shows."""
    monkeypatch.setattr(Editor, "unfolded", True)
    linguist = linguist_at(new_file(name))
    draft = linguist.rules.draft
    declared = [x for x in draft.declared if x.kind in kinds()]
    for part in [*{x.kind: x for x in declared}.values(), *declared[::EVERY]]:
        editor = kinds()[part.kind].editor(draft, part, kinds()[part.kind])
        editor.recompiled(draft.whole)
        for binding in editor.all_bindings():
            binding.store(shown(binding.widget))
        if part.kind == "irule":
            editor.grid.view.pasted.emit(
                {n: x for n, x in enumerate(editor.grid.view.content.table.forms) if x}
            )
        editor.deleteLater()
        assert not draft.dirty, part
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "saved.xml"), ""))
    next(x for x in linguist.rules.menu_actions() if x and "Save" in x.text()).trigger()
    assert (tmp_path / "saved.xml").read_bytes() == (shipped("grammars") / name / "grammar.xml").read_bytes()


def test_each_keystroke_in_the_grid_reaches_the_preview_and_touches_one_line(linguist, small_grammar):
    go_to_cell(linguist, "masculine", "GEN;SG")
    linguist.rules.preview.choose("korak")
    linguist.type("u")
    assert linguist.previewed("GEN;SG") == ("koraku",)
    linguist.type("ga\n")
    assert linguist.previewed("GEN;SG") == ("korakuga",)
    assert difference(small_grammar, linguist.text) == [
        "-a      ov   <!-- the genitive -->",
        "+uga    ov   <!-- the genitive -->",
    ]
    assert linguist.forms("korak", "GEN;SG") == ("koraka",)


def test_an_inherited_cell_looks_different_until_it_is_overridden(linguist, small_grammar):
    view = go_to_cell(linguist, "masculine-ov", "INS;PL")
    cell = view.current
    assert view.content.mark(cell) is Mark.INHERITED
    linguist.type("-ovi\n")
    assert (view.content.mark(cell), view.content.table.forms[cell]) == (None, ("-ovi",))
    linguist.press("Del")
    assert (view.content.mark(cell), view.content.table.forms[cell]) == (Mark.INHERITED, ("-i",))


def test_escape_takes_back_what_was_typed_in_a_cell(linguist, small_grammar):
    go_to_cell(linguist, "neuter", "ACC;PL")
    linguist.type("xy")
    assert linguist.previewed("ACC;PL") == ("mestxy",)
    linguist.press("Esc")
    assert linguist.text == small_grammar


def test_a_half_typed_rule_shows_its_error_in_place_and_harms_nothing(linguist):
    linguist.choose("alternation", "j-epenthesis")
    rewrite = linguist.field("rewrite")
    linguist.fill(rewrite.widget, "0 -> v / [r")
    assert "Expected “]”" in rewrite.fault.text()
    linguist.settle()
    assert not linguist.rules.bar.apply.isEnabled()
    linguist.type("] _ +")
    assert rewrite.fault.isHidden()
    assert linguist.previewed("GEN;SG") == ("krompirva",)


def test_an_inheritance_cycle_is_told_where_it_is_typed(linguist):
    linguist.choose("irule", "masculine")
    parents = linguist.field("Inherits from")
    linguist.fill(parents.widget, "masculine-ov")
    linguist.settle()
    assert "inherits from itself" in parents.fault.text()
    assert Part("irule", "masculine") in linguist.rules.tree.items_by_part


def test_a_mistyped_parent_is_met_with_the_nearest_name_of_the_whole_grammar(linguist):
    linguist.choose("irule", "neuter")
    parents = linguist.field("Inherits from")
    linguist.fill(parents.widget, "feminin")
    linguist.settle()
    assert "feminine" in parents.fault.text()


def test_form_and_source_stay_in_step(linguist):
    linguist.choose("formative", "with")
    linguist.fill(linguist.field("Form").widget, "um")
    linguist.press("Ctrl+U")
    source = linguist.rules.pane.source
    assert source.textCursor().block().text().strip() == '<formative name="with" form="um"/>'
    linguist.type("<")
    assert source.faulty_line == source.textCursor().blockNumber() + 1
    linguist.press("Backspace")
    assert source.faulty_line == 0
    source.find("um")
    linguist.type("am")
    linguist.press("Ctrl+U")
    assert linguist.field("Form").widget.text() == "am"


def test_clauses_are_added_moved_and_removed(linguist, small_grammar):
    linguist.choose("irule", "feminine").lists[0].add("absent")
    assert linguist.field("in").fault.text() == "⚠ Fill in “in”."
    linguist.type("PL")
    assert linguist.previewed("NOM;PL") == ()
    linguist.rules.pane.page.lists[0].rows[0].shift(-1)
    assert linguist.text.index("<absent") < linguist.text.index("a e  e ∅")
    linguist.rules.pane.page.lists[0].rows[0].remove()
    assert linguist.text == small_grammar


@pytest.mark.parametrize(
    "title",
    ["Feature", "Category", "Cell set", "Formative", "Operation", "IRule", "Alternation", "Two-level rules"],
)
def test_whatever_is_new_can_be_applied_at_once(linguist, title):
    linguist.new(title, "Fresh")
    linguist.apply()
    assert '"Fresh"' in linguist.dictionary.grammar.text


def test_the_test_line_says_why_a_rule_did_not_apply(linguist):
    editor = linguist.choose("string-rule", "fleeting-e")
    assert "✓ konc+a" in editor.steps.text()
    assert "no o comes after Soft +" in editor.steps.text()


def test_the_test_line_follows_a_change_of_theme(linguist, darken):
    editor = linguist.choose("string-rule", "fleeting-e")
    darken()
    assert theme.DARK.good in editor.steps.text()


def test_two_level_rules_show_their_pairs_and_what_forbids_a_rival(linguist):
    linguist.new("Two-level rules", "raising")
    linguist.fill(linguist.field("Rules").widget, 'Rules\n"raise" a:u <=> _ k ;')
    editor = linguist.rules.pane.page
    linguist.fill(editor.line, "korak+a")
    assert editor.result.text() == "→ koruka"
    assert "r a:u k" in editor.steps.text()
    assert "is forbidden by &quot;raise&quot;" in editor.steps.text()


def test_a_pasted_table_gives_a_rule_that_inherits(linguist):
    linguist.press("Ctrl+N")
    dialog = linguist.dialog()
    dialog.kind.setCurrentText("noun, masculine, inanimate")
    QApplication.clipboard().setText(
        "\tsg\tpl\nnom\tlas\tlasje\ngen\tlasa\tlas\nacc\tlas\tlase\nins\tlasom\tlasi\n"
    )
    linguist.press("Ctrl+V")
    assert "inherits from “masculine”" in dialog.said.text()
    linguist.accept(dialog)
    linguist.settle()
    assert len(linguist.dictionary.grammar.irules["las"].rules) == 2
    assert linguist.forms("las", "NOM;PL") == ("lasje",)


def test_a_large_table_follows_at_once_where_it_is_in_view_and_in_a_pause_elsewhere(linguist_at, new_file):
    linguist = linguist_at(new_file("french"))
    linguist.fill(linguist.rules.preview.word, "chanter")
    linguist.new("String rule", "k")
    linguist.settle()
    linguist.fill(linguist.field("Rewrites").widget, "ch ->")
    linguist.type(" k")
    table = linguist.rules.preview.table
    assert all(x.startswith("kant") for n in table.cells_in_view() for x in table.content.table.forms[n])
    assert table.cells_in_view()
    linguist.qtbot.waitUntil(lambda: all(x.startswith("kant") for x, _ in table.content.table.rows()))
    linguist.rules.draft._settle()  # as after a longer pause, when the word is guessed again
    assert ("kanter", "V;NFIN") in table.content.table.rows()


def test_rules_and_entries_follow_a_renamed_stem(linguist_at, new_file):
    linguist = linguist_at(new_file("latin", empty=False))
    supplied = next(x for x in linguist.dictionary if "perfect" in x.stems)
    forms, declared = linguist.dictionary.table(supplied).forms, linguist.rules.draft.declared
    owner = next(x for x, y in declared.items() if any(z.get("name") == "perfect" for z in y.all("stem")))
    page = linguist.choose(owner.kind, owner.name)
    field = next(x for x in page.all_bindings() if x.field.style == "stem" and x.widget.text() == "perfect")
    linguist.fill(field.widget, "perfectum\n")
    linguist.apply()
    renamed = linguist.dictionary.get(supplied.id)
    assert renamed.stems["perfectum"] == supplied.stems["perfect"]
    assert linguist.dictionary.table(renamed).forms == forms


def test_a_long_note_is_shown_whole(linguist):
    linguist.choose("irule", "neuter")
    linguist.field("Note").widget.setPlainText("A note of many words. " * 20)
    linguist.choose("irule", "feminine")
    linguist.choose("irule", "neuter")
    linguist.settle()
    note = linguist.field("Note").widget
    assert note.viewport().height() >= note.blockBoundingRect(note.firstVisibleBlock()).height() > 60


def test_no_setting_is_shown_twice(linguist, monkeypatch):
    monkeypatch.setattr(Editor, "unfolded", False)
    page = linguist.choose("irule", "neuter")
    linguist.click(page.more)
    assert [x.field.attribute for x in page.bindings].count("category") == 1
    linguist.click(page.more)
    assert not linguist.field("Odds").widget.isVisible()


def test_a_mark_that_stands_on_the_stem_is_shown_on_a_dotted_circle(linguist):
    view = go_to_cell(linguist, "neuter", "GEN;PL")
    cell = view.current
    linguist.type("-◌\u0304a\n")
    assert view.content.table.forms[cell] == ("-◌\u0304a",)
    assert linguist.previewed("GEN;PL") == ("mest\u0304a",)


def test_the_preview_of_analytic_cells_shows_a_verb_and_follows_the_draft(linguist_at, new_file):
    linguist = linguist_at(new_file("slovene", empty=False))
    linguist.choose("periphrasis", "future")
    place = linguist.field("It stands").widget
    place.setCurrentIndex(place.findData("after"))
    place.activated.emit(place.currentIndex())
    content = linguist.rules.preview.table.content
    changed = [form for cell in content.marks for form in content.table.forms[cell]]
    assert set(linguist.rules.preview.table.cells_in_view()) & set(content.marks)
    assert changed
    assert all(x.split()[-1].startswith("bo") for x in changed)


def test_rules_follow_a_renamed_layer(linguist_at, new_file, monkeypatch):
    monkeypatch.setattr(Editor, "unfolded", True)
    linguist = linguist_at(new_file("german"))
    linguist.choose("category", "N")
    linguist.fill(linguist.field("Layers").widget, "numerus ending\n")
    linguist.settle()
    assert 'layer="numerus"' in linguist.text
    assert linguist.rules.draft.impact.summary == "Changes no forms"
