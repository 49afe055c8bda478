from itertools import combinations

import pytest

from wmeditor.engine.entry import Entry, Override
from wmeditor.engine.table import Table
from wmeditor.engine.trace import Derivation
from wmeditor.grammar.cells import Cell
from wmeditor.gui import theme
from wmeditor.gui.table import Content, ParadigmView
from wmeditor.gui.table.content import read_forms
from wmeditor.gui.table.lettering import Lettering
from wmeditor.lexicon.workbench import Workbench


def written(content, cell):
    lettering = Lettering(1, theme.LIGHT)
    return [lettering.in_type(line.runs).text() for line in lettering.lines(content, cell)]


@pytest.mark.parametrize(
    ("grammar", "word"), [("spanish", "cantar"), ("german", "freundlich"), ("latin", "laudō")]
)
def test_every_cell_of_a_large_table_has_its_own_place_within_the_width(
    application, qtbot, new_file, grammar, word
):
    with Workbench(new_file(grammar)) as dictionary:
        entry = max(dictionary.guess(word).candidates[:3], key=lambda x: len(x.table.cells)).entry
        content = Content.of(dictionary.morphology, entry)
    qtbot.addWidget(view := ParadigmView())
    view.resize(740, 500)
    view.set_content(content)
    rects = [view.cell_rect(cell) for cell in range(len(content.table.cells))]
    assert len(rects) > 50 and max(x.right() for x in rects) <= 740
    assert not any(one.intersects(other) for one, other in combinations(rects, 2))


@pytest.mark.parametrize(
    ("grammar", "word"), [("latin", "laudō"), ("german", "Tafel"), ("italian", "avvertirsi")]
)
def test_a_form_measured_in_parts_is_as_wide_as_the_whole(application, new_file, grammar, word):
    with Workbench(new_file(grammar)) as dictionary:
        content = Content.of(dictionary.morphology, dictionary.guess(word).candidates[0].entry, phrases=True)
    lettering = Lettering(1, theme.LIGHT)
    for line in (x for cell in range(len(content.table.cells)) for x in lettering.lines(content, cell)):
        assert line.width == pytest.approx(lettering.in_type(line.runs).lineAt(0).naturalTextWidth(), abs=3)


def test_a_joined_script_is_measured_whole(application):
    made = Derivation("يكتبون", "ي", "كتب", "ون", "", ())
    content = Content(Table([Cell("", "", (), 0)], ["V"], [(made.form,)], []), [[made]])
    lettering = Lettering(1, theme.LIGHT)
    (line,) = lettering.lines(content, 0)
    assert line.width == pytest.approx(lettering.in_type(line.runs).lineAt(0).naturalTextWidth(), abs=1)


def test_variants_have_a_line_each_and_an_absent_cell_a_dash(application, nouns):
    entry = Entry("lipa", "N", "feminine-a", "lip", ("FEM",))
    entry = entry.with_override(Override("GEN;SG", ("lipe", "lipé"))).with_override(Override("DAT;SG"))
    with Workbench(nouns) as dictionary:
        content = Content.of(dictionary.morphology, entry)
    assert [written(content, cell) for cell in range(3)] == [["lip·a"], ["lip·e", "lipé"], ["–"]]


@pytest.mark.parametrize(("stem", "shown"), [("са̄", "са̄·a"), ("كِتاب", "كِتابa")])
def test_marks_keep_their_letters_and_a_joined_script_is_not_cut(application, nouns, stem, shown):
    with Workbench(nouns) as dictionary:
        content = Content.of(dictionary.morphology, Entry(f"{stem}a", "N", "feminine-a", stem, ("FEM",)))
    assert written(content, 0) == [shown]


@pytest.mark.parametrize(
    ("typed", "forms"),
    [("Tages / Tags", ("Tages", "Tags")), ("km/h", ("km/h",)), ("1,5", ("1,5",)), (" – ", ())],
)
def test_what_is_typed_into_a_cell(typed, forms):
    assert read_forms(typed) == forms


@pytest.mark.parametrize(
    ("grammar", "forms", "cut"),
    [
        ("italian", ["capostazione", "capistazione"], {"cap·i·stazione"}),
        ("italian", ["ferro da stiro"], {"ferr·o da stiro", "ferr·i da stiro"}),
        ("german", ["abfahren", "fuhr ab"], {"fahr·e ab", "fuhr ab 3", "ab·ge·fahr·en"}),
    ],
)
def test_only_affixes_are_set_as_affixes(application, new_file, grammar, forms, cut):
    with Workbench(new_file(grammar, empty=False)) as dictionary:
        entry = dictionary.guess(forms[0], forms[1:]).candidates[0].entry
        content = Content.of(dictionary.morphology, entry)
    assert cut <= {line for cell in range(len(content.table.cells)) for line in written(content, cell)}
    assert not any(" " in stem for stem in content.stem_numbers)
    assert not any(" " in x.ending for variants in content.derivations for x in variants)


@pytest.mark.parametrize(("grammar", "word"), [("slovene", "predstavništvo"), ("german", "verabschieden")])
def test_a_table_of_long_forms_goes_on_below_in_a_narrow_pane(application, qtbot, new_file, grammar, word):
    with Workbench(new_file(grammar)) as dictionary:
        content = Content.of(dictionary.morphology, dictionary.guess(word).candidates[0].entry, phrases=True)
    qtbot.addWidget(view := ParadigmView(compact=True))
    view.resize(400, 500)
    view.set_content(content)
    assert max(view.cell_rect(cell).right() for cell in range(len(content.table.cells))) <= 400
