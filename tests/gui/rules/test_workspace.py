from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLabel, QPushButton

from wmeditor import Override
from wmeditor.grammar.editing.parts import Part


def entry(linguist, lemma):
    return linguist.dictionary.lookup(lemma)[0]


def test_the_tree_counts_entries_and_is_searched(linguist):
    linguist.settle()
    items = linguist.rules.tree.items_by_part
    counted = [Part("irule", "masculine"), Part("operation", "fill"), Part("string-rule", "soft-o")]
    assert [items[x].text(1) for x in counted] == ["8", "1", "4"]
    assert items[Part("irule", "masculine-ov")].parent() is items[Part("irule", "masculine")]
    linguist.press("Ctrl+F")
    linguist.type("Soft +\n")
    assert linguist.rules.part == Part("string-rule", "soft-o")
    assert items[Part("irule", "neuter")].isHidden()


def test_a_rule_is_duplicated_moved_and_renamed_and_entries_follow(linguist, small_grammar):
    linguist.choose("irule", "feminine")
    linguist.press("Ctrl+D")
    linguist.type("copy\n")
    linguist.press("Alt+Up")
    linguist.choose("irule", "feminine")
    linguist.press("Ctrl+R")
    linguist.type("second\n")
    linguist.apply()
    assert list(linguist.dictionary.grammar.irules) == [
        "masculine",
        "masculine-ov",
        "copy",
        "second",
        "neuter",
    ]
    assert entry(linguist, "lipa").irule == "second"
    linguist.rules.tree.setFocus()
    linguist.press("Ctrl+Z")
    linguist.settle()
    assert (linguist.text, entry(linguist, "lipa").irule) == (small_grammar, "feminine")


def test_a_name_that_is_taken_is_refused(linguist, small_grammar):
    linguist.choose("irule", "feminine")
    linguist.press("Ctrl+R")
    linguist.type("neuter\n")
    assert "is taken" in linguist.rules.pane.fault.text()
    assert linguist.text == small_grammar


def test_undo_takes_back_the_draft_before_the_dictionary(linguist, small_grammar):
    linguist.choose("formative", "with")
    linguist.fill(linguist.field("Form").widget, "ami")
    linguist.rules.tree.setFocus()
    linguist.press("Ctrl+Z")
    assert (linguist.text, len(linguist.dictionary)) == (small_grammar, 12)
    assert linguist.field("Form").widget.text() == "om"


def test_deleting_a_rule_in_use_asks_where_its_entries_go(linguist):
    linguist.choose("irule", "neuter")
    linguist.press("Ctrl+Shift+Del")
    dialog = linguist.dialog()
    dialog.successor.setCurrentText("masculine")
    linguist.accept(dialog)
    linguist.apply()
    assert entry(linguist, "mesto").irule == "masculine"


def test_entries_without_a_rule_hold_up_apply(linguist):
    linguist.choose("irule", "neuter")
    linguist.rules.draft.delete(Part("irule", "neuter"))
    linguist.settle()
    linguist.click(linguist.rules.bar.apply)
    dialog = linguist.dialog()
    assert not dialog.ok.isEnabled()
    dialog.refit.click()
    linguist.accept(dialog)
    linguist.settle()
    assert (linguist.forms("mesto", "NOM;PL"), entry(linguist, "mesto").status) == (("mesta",), "review")


def test_approved_paradigms_are_kept_or_approved_anew(linguist):
    for lemma in ("korak", "stol"):
        linguist.window.session.show_entry.emit(entry(linguist, lemma).id)
        linguist.click(linguist.window.workspace.stored.approval)
    linguist.press("Ctrl+2")
    linguist.choose("formative", "with")
    linguist.fill(linguist.field("Form").widget, "um")
    linguist.settle()
    assert linguist.rules.bar.said.text() == "Changes 9 forms in 9 entries; alters 2 approved paradigms."
    linguist.press("Ctrl+Return")
    dialog = linguist.dialog()
    dialog.keeping[entry(linguist, "stol").id].setCheckState(0, Qt.CheckState.Unchecked)
    linguist.accept(dialog)
    linguist.settle()
    assert [linguist.forms(x, "INS;SG") for x in ("korak", "stol")] == [("korakom",), ("stolum",)]
    assert linguist.dictionary.check() == []
    assert linguist.dictionary.history.to_undo().description == "Change “with” in the rules"


def test_entries_with_the_same_exceptions_are_offered_a_rule(linguist):
    for lemma in ("brat", "gost"):
        excepted = entry(linguist, lemma).with_override(Override("NOM;PL", (f"{lemma}je",)))
        linguist.window.session.apply(lambda dictionary, excepted=excepted: dictionary.update(excepted))
    linguist.settle()
    page = linguist.choose("health")
    assert "No entry uses it" in [x.text() for x in page.findChildren(QLabel)]
    next(x for x in page.findChildren(QPushButton) if x.text() == "Make a rule…").click()
    linguist.accept(linguist.dialog())
    linguist.settle()
    assert (entry(linguist, "gost").irule, entry(linguist, "gost").overrides) == ("brat", ())
    assert linguist.forms("gost", "NOM;PL") == ("gostje",)


def test_from_a_trace_to_its_rule_and_from_a_rule_to_its_entries(linguist):
    step = linguist.dictionary.explain(entry(linguist, "lipa"))[7][0].steps[-1]
    linguist.window.session.show_rule.emit(step.rule, step.line)
    assert linguist.rules.part == Part("irule", "feminine")
    linguist.settle()
    linguist.click(linguist.rules.pane.entries)
    assert linguist.window.workspace.current_filter().irule == "feminine"


def test_a_draft_outlasts_the_window(linguist, dozen):
    linguist.choose("irule", "feminine")
    linguist.press("Ctrl+R")
    linguist.type("second")
    linguist.window.close_dictionary()
    linguist.window.open(dozen.path)
    linguist.window.show_workspace("rules")
    linguist.apply()
    assert entry(linguist, "lipa").irule == "second"


def test_leaving_a_draft_behind_is_pointed_out(linguist):
    linguist.choose("formative", "with")
    linguist.fill(linguist.field("Form").widget, "um")
    linguist.press("Ctrl+1")
    assert "are a draft" in linguist.window.statusBar().currentMessage()


def test_a_rule_from_an_example_does_not_apply_other_edits(linguist):
    linguist.choose("formative", "with")
    linguist.rules.draft.write(linguist.text + "<!-- unfinished -->")
    linguist.press("Ctrl+N")
    dialog = linguist.dialog()
    dialog.table.paste("las lasu las lasom lasje")
    linguist.accept(dialog)
    linguist.settle()
    assert ("las" in linguist.rules.draft.names("irule"), linguist.dictionary.lookup("las")) == (True, [])


def test_a_loaded_grammar_is_only_a_draft(linguist, small_grammar, tmp_path, monkeypatch):
    (tmp_path / "new.xml").write_text(small_grammar.replace("o ami<", "o mi<"), encoding="utf-8")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "new.xml"), ""))
    next(x for x in linguist.rules.menu_actions() if x and x.iconText().startswith("Load")).trigger()
    linguist.qtbot.waitUntil(lambda: linguist.rules.bar.said.text() == "Changes 3 forms in 3 entries.")
    assert linguist.forms("lipa", "INS;PL") == ("lipami",)


def test_a_dictionary_takes_the_newer_shipped_grammar(linguist_at, new_file):
    linguist = linguist_at(new_file("french"))
    shipped, rules = linguist.text, linguist.dictionary.rules
    assert not rules.newer_shipped()
    linguist.rules.draft.write(shipped + "<!-- older -->")
    linguist.apply()
    next(x for x in linguist.rules.menu_actions() if x and "Shipped" in x.text() and x.isVisible()).trigger()
    linguist.settle()
    linguist.apply()
    assert linguist.dictionary.grammar.text == shipped


def test_the_search_finds_a_part_by_what_the_tree_calls_it(linguist):
    linguist.fill(linguist.rules.search, "alphab\n")
    assert linguist.rules.part.kind == "alphabet" and not linguist.rules.tree.currentItem().isHidden()
