import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication, QLabel, QToolButton

from wmeditor.grammar.alphabet import Alphabet
from wmeditor.gui.letters import letter_families
from wmeditor.gui.table import Mark


def shown(user):
    return user.entries.adding.table.content.table.by_key()


def test_the_question_is_about_a_cell_in_doubt_and_a_key_answers_it(user):
    user.type("ladja")
    adding = user.entries.adding
    question = adding.questions.rows[0]
    assert question.caption.text() == "Genitive plural?"
    assert adding.table.content.mark(adding.asked_cell()) is Mark.DOUBT
    user.press(f"Alt+{question.answers.index('ladij') + 1}")
    assert shown(user)["GEN;DU"] == ("ladij",)
    assert adding.table.content.mark(adding.asked_cell()) is None
    assert "inserts i" in adding.candidates.choices[0].text
    user.press("Return")
    assert user.forms("ladja")["GEN;PL"] == ("ladij",)
    assert adding.base.hasFocus() and not adding.base.text() and not question.field.text()


def test_an_answer_that_is_the_start_of_a_likely_one_is_taken_as_typed(user):
    user.type("ladja")
    user.press("Tab")
    user.type("lad")
    user.press("Return")
    assert user.forms("ladja")["GEN;PL"] == ("lad",)


def test_arrows_choose_another_table(user):
    user.type("ladja")
    first = shown(user)
    user.press("Down")
    second = shown(user)
    user.press("Return")
    assert user.forms("ladja") == second != first


def test_the_gender_can_be_stated(user):
    user.type("kost")
    gender = user.entries.adding.kind.features[0]
    assert gender.currentText() == "masculine?"
    gender.setFocus()
    user.type("f")
    user.entries.adding.base.setFocus()
    user.press("Return")
    assert user.forms("kost")["INS;SG"] == ("kostjo",)


def test_typing_over_a_cell_of_a_new_word_counts_as_an_answer(user):
    user.type("krompir")
    user.press("Ctrl+T", "Down")
    user.type("krompirja")
    user.press("Return", "Return")
    assert user.forms("krompir")["INS;SG"] == ("krompirjem",)


def test_a_listed_word_is_pointed_out_and_not_added_twice_but_homonyms_are(user):
    user.add("češnja")
    user.type("c\u030ces\u030cnja")
    assert "Already listed" in user.entries.adding.notice.text()
    user.press("Return")
    assert len(user.dictionary) == 1
    user.entries.adding.gloss.setFocus()
    user.add("the tree")
    assert [x.gloss for x in user.dictionary.lookup("češnja")] == ["", "the tree"]


def test_special_letters_by_key_and_by_click(user, qtbot):
    user.type("C")
    user.press("F4")
    user.type("e")
    qtbot.mouseClick(
        next(x for x in user.window.letters.findChildren(QToolButton) if x.text() == "š"),
        Qt.MouseButton.LeftButton,
    )
    user.press("Home", "F4")
    assert user.entries.adding.base.text() == "Češ"


def test_composing_survives_a_refresh_and_is_stored_whole(user):
    user.type("kaf")
    base = user.entries.adding.base
    QApplication.sendEvent(base, QInputMethodEvent("é", []))
    user.window.session.changed.emit()
    user.settle()
    assert base.hasFocus()
    user.entries.adding.add_button.click()
    assert [x.lemma for x in user.dictionary] == ["kafé"]


@pytest.mark.parametrize("word", ["km/h", "AT&T", "<b>x", "l'acqua", "=A1", "a b", "%", "#", "كِتاب", "са̄в"])
def test_awkward_words_stay_text(user, word):
    user.add(word)
    assert word in user.entries.adding.notice.text()
    assert user.window.menus.undo.text() == f"Undo: Add “{word}”".replace("&", "&&")
    user.open_entry(word)
    assert user.entries.stored.lemma.text() == word
    assert "<b>" not in user.window.menus.undo.toolTip() + user.entries.listing.model.index(0).data(
        Qt.ToolTipRole
    )
    showing = [x for x in user.window.findChildren(QLabel) if word in x.text()]
    assert showing and all(x.textFormat() == Qt.TextFormat.PlainText for x in showing)


def test_a_word_past_the_limit_is_refused_in_place(user):
    user.entries.adding.base.setText("a" * 501)
    user.press("Return")
    assert "limit" in user.entries.adding.candidates.choices[0].text
    assert len(user.dictionary) == 0


def test_undo_in_the_empty_field_takes_back_the_last_word(user):
    user.add("lipa", "miza")
    user.press("Ctrl+Z")
    assert [x.lemma for x in user.dictionary] == ["lipa"]


def test_a_key_chooses_the_part_of_speech_for_this_word_and_the_next(user_of, new_file):
    user = user_of(new_file("slovene"))
    user.type("rumenkast")
    user.press(*["Ctrl+Down"] * user.entries.adding.kind.category.findData("ADJ"))
    user.press("Return")
    user.add("sivkast")
    assert [x.category for x in user.dictionary] == ["ADJ", "ADJ"]
    user.press("Ctrl+Return")
    assert user.entries.stored.entry.lemma == "sivkast"


def test_a_dead_key_outlasts_a_refresh(user):
    user.type("kaf")
    base, letter = user.entries.adding.base, QInputMethodEvent()
    QApplication.sendEvent(base, QInputMethodEvent("´", []))
    user.window.session.changed.emit()
    user.settle()
    letter.setCommitString("é")
    QApplication.sendEvent(QApplication.focusWidget(), letter)
    user.press("Return")
    assert [x.lemma for x in user.dictionary] == ["kafé"]


@pytest.mark.parametrize(
    ("letters", "families"),
    [
        ("c č ć d đ s ß", ["cčć", "dđ", "sß"]),
        ("ċ c w ا أ ب", ["cċ", "اأ"]),
        ("z е ё ж и й", ["её", "ий"]),
    ],
)
def test_a_letter_turns_only_into_its_own_kin(letters, families):
    alphabet = Alphabet(tuple((x,) for x in letters.split()))
    assert ["".join(x) for x in letter_families(alphabet)] == families


def test_a_form_is_explained_without_lexical_characters(user):
    stored = user.window.session.apply(lambda x: x.add(x.guess("pekel", ["pekla"]).candidates[0].entry))
    user.open_entry("pekel", "GEN;SG")
    user.settle()
    told = [x.text() for x in user.entries.inspector.why.findChildren(QLabel) if x.isVisible()]
    assert "{E}" in stored.stem and "pekel+a" in told and not any("{" in x for x in told)


def test_tables_that_would_be_described_alike_are_told_apart_by_a_form(user_of, new_file):
    user = user_of(new_file("german", empty=False))
    user.type("abschmecken")
    first, second = user.entries.adding.candidates.choices[:2]
    assert first.detail.endswith("schmecke ab") and second.detail.endswith("abschmecke")
