"""Tab and F1, in the Rules workspace and in the dialogs for rules, imports and exports."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QAbstractButton, QApplication, QTabBar

from wmeditor.grammar.editing.parts import Part
from wmeditor.gui.export_dialog import ExportDialog
from wmeditor.gui.importing.dialog import ImportDialog
from wmeditor.gui.importing.duplicates import DuplicatesDialog
from wmeditor.gui.manual import Manual
from wmeditor.gui.rules.editor import Editor
from wmeditor.gui.rules.kinds import kinds
from wmeditor.gui.table import ParadigmView


def name(widget):
    if isinstance(widget, ParadigmView | QTabBar):
        return "(tabs)" if isinstance(widget, QTabBar) else "(table)"
    return widget.accessibleName() or (widget.text() if isinstance(widget, QAbstractButton) else "?")


def round_trip(linguist, key="Tab"):
    stops = [QApplication.focusWidget()]
    assert stops[0]
    for _ in range(200):
        linguist.press(key)
        assert QApplication.focusWidget(), f"{key} loses the keyboard after {name(stops[-1])}"
        if QApplication.focusWidget() is stops[0]:
            return stops
        assert QApplication.focusWidget() not in stops, (
            f"{key} is caught in {name(QApplication.focusWidget())}"
        )
        stops.append(QApplication.focusWidget())
    raise AssertionError("no way round")


def tab_order(linguist):
    forwards, backwards = (list(map(name, round_trip(linguist, key))) for key in ("Tab", "Shift+Backtab"))
    assert backwards[1:] == forwards[:0:-1]
    return " | ".join(forwards)


@pytest.fixture(autouse=True)
def folded(monkeypatch):
    monkeypatch.setattr(Editor, "unfolded", False)


def test_tab_goes_from_the_tree_through_the_form_to_the_preview(linguist):
    linguist.choose("irule", "neuter").lists[0].add("absent")
    linguist.type("PL")
    linguist.settle()
    linguist.rules.tree.setFocus()
    assert tab_order(linguist) == (
        "Grammar | Name | More | 1 entry | used by 1 rule | Title | Inherits from | Category | Note | (table) | "
        "Show the table’s rules | Add to: Stems, zones and changes | in | as | More | in | like | More | in | More | "
        "Add to: Examples that test it | More settings | Try a word | mesto | (table) | Show the rule neuter | "
        "Discard | Review and apply… | Search the rules | New"
    )


def test_in_every_form_tab_goes_down_the_page_and_each_stop_has_a_name(linguist_at, new_file, monkeypatch):
    monkeypatch.setattr(Editor, "unfolded", True)
    linguist = linguist_at(new_file("slovene"))
    for part in {x.kind: x for x in linguist.rules.draft.declared if x.kind in kinds()}.values():
        page = linguist.choose(part.kind, part.name)
        linguist.qtbot.wait(5)
        stops = [x for x in round_trip(linguist) if page.isAncestorOf(x)]
        assert {x.widget for x in page.all_bindings()} <= set(stops), part
        assert "?" not in map(name, stops), part
        fields = [x for x in stops if x in {y.widget for y in page.all_bindings()}]
        tops = [x.mapTo(page, x.rect().topLeft()).y() for x in fields]
        assert all(
            upper <= lower + x.height() / 2
            for upper, lower, x in zip(tops, tops[1:], fields[1:], strict=False)
        ), part


def test_tab_leaves_the_source_and_enter_keeps_its_indentation(linguist):
    linguist.choose("formative", "with")
    linguist.press("Ctrl+U")
    assert len(round_trip(linguist)) > 3
    linguist.press("End")
    linguist.press("Return")
    assert '<formative name="with" form="om"/>\n  \n' in linguist.text


def wizard(linguist, _):
    linguist.window.start.ask_for_language()


def example(linguist, _):
    linguist.press("Ctrl+N")


def deleting(linguist, _):
    linguist.rules.commands.delete(Part("irule", "neuter"))


def impact(linguist, _):
    linguist.rules.draft.delete(Part("irule", "neuter"))
    linguist.press("Ctrl+Return")


def importing(linguist, folder):
    (folder / "a.csv").write_text("lemma,gloss\nriba,fish\n")
    ImportDialog(linguist.window, linguist.window.session, [folder / "a.csv"]).open()


def duplicates(linguist, _):
    linguist.dictionary.add(replace(linguist.dictionary.lookup("lipa")[0], id=""))
    DuplicatesDialog(linguist.window, linguist.window.session).open()


def exporting(linguist, _):
    ExportDialog(linguist.window, linguist.window.session, None).open()


FEATURES = "Feature | Values | Laid out | Remove this feature | " * 3
SETTINGS = "Format | Encoding | Separator | Part of speech | Other tags | Headings"
DIALOGS = {
    wizard: "Language | Save as | Choose… | (tabs) | Letters | Vowels | Part of speech | "
    f"{FEATURES}Another feature | Start | Cancel",
    example: "(table) | Name of the rule | Cancel | Kind of word",
    deleting: "In its place | Delete | Cancel",
    impact: "Let the entries without a rule keep their forms, and mark them for review | Cancel | Changes",
    importing: f"Import | Cancel | {SETTINGS} | The tables are complete: forms that they leave out do not exist | "
    "(tabs) | Column 1 holds | Column 2 holds",
    duplicates: "Duplicates | Keep this one and merge | Merge all with the same forms and meaning | Close",
    exporting: "Format | Each row holds | Save as | Choose… | draft | to review | Export | Cancel",
}


@pytest.mark.parametrize("show", DIALOGS)
def test_a_dialogs_tab_order_and_its_page_of_the_manual(linguist, tmp_path, show):
    show(linguist, tmp_path)
    dialog = linguist.dialog()
    linguist.settle()
    assert tab_order(linguist) == DIALOGS[show]
    page = "formats" if show in (importing, duplicates, exporting) else "writing-rules"
    linguist.press("F1")
    assert dialog.findChild(Manual).page.source().fileName() == f"{page}.md"


def test_tab_reaches_the_columns_of_a_wide_table_that_are_out_of_view(linguist, tmp_path):
    (tmp_path / "a.csv").write_text(
        "lemma" + "".join(f",remark {x}" for x in "abcdefghijk") + "\nriba" + ",x" * 11
    )
    ImportDialog(linguist.window, linguist.window.session, [tmp_path / "a.csv"]).open()
    dialog = linguist.dialog()
    linguist.settle()
    assert [x for x in round_trip(linguist) if x in dialog.columns.boxes] == dialog.columns.boxes
    assert len(dialog.columns.boxes) == 12


def test_tab_goes_through_the_charts_row_by_row(linguist):
    texts = linguist.window.show_workspace("texts")
    texts.tabs.setCurrentWidget(texts.statistics)
    linguist.settle()
    texts.statistics.setFocus()
    assert tab_order(linguist) == (
        "Part of speech | Parts of speech | Stem changes | Irregularities | Classes | Alternations | Inherent features"
    )
