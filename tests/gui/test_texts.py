import inspect
import threading
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from wmeditor.engine.entry import Override
from wmeditor.engine.lemmatising.lemmatiser import Lemmatiser
from wmeditor.gui.table import Mark
from wmeditor.lexicon import analysis


@pytest.fixture
def paste(user):
    def paste(text, words):
        user.press("Ctrl+3")
        QApplication.clipboard().setText(text)
        user.press("Ctrl+V")
        user.wait_for_work()
        workspace = user.window.workspace
        user.qtbot.waitUntil(lambda: len(workspace.reviewing.queue.items) >= words)
        return workspace

    return paste


def marked(user):
    user.settle()
    page = user.window.workspace.source.page
    user.qtbot.waitUntil(lambda: inspect.getgeneratorstate(page._marking) == inspect.GEN_CLOSED)
    return [x.cursor.selectedText() for x in page.extraSelections()]


def test_from_a_paragraph_to_full_coverage_by_keyboard(user, paste):
    workspace = paste("😀 Torba, torbe, torbami <b> vlak vlakom", 3)
    assert marked(user) == ["Torba", "torbe", "torbami", "b", "vlak", "vlakom"]
    user.press("Return")
    assert (marked(user), workspace.source.figure.text()) == (["b", "vlak", "vlakom"], "50 % known")
    user.press("Space", "Del", "Return")
    assert (marked(user), workspace.source.figure.text()) == ([], "100 % known")
    assert ([x.lemma for x in user.dictionary], user.dictionary.texts.aside()) == (["torba", "vlak"], ["b"])
    user.press("Return", "Ctrl+Z")
    user.wait_for_work()
    user.qtbot.waitUntil(lambda: workspace.reviewing.deciding)
    assert (workspace.reviewing.card.title.text(), marked(user)) == ("vlak", ["vlak", "vlakom"])


def test_an_answer_or_an_arrow_picks_the_rival_that_is_stored(user, paste):
    card = paste("papir", 1).reviewing.card
    first, answer = card.entry, card.chips[1].text().split()[1]
    user.press("Right")
    assert card.entry != first
    user.press("Left", "2", "Return")
    assert (answer,) in user.forms("papir").values()


def test_the_sure_ones_are_accepted_in_one_step(user, paste):
    paste("miza mize mizami mizah riba ribe ribami ribah x", 3)
    user.press("Ctrl+Return")
    assert {x.lemma for x in user.dictionary} == {"miza", "riba"}
    user.press("Ctrl+Z")
    assert not len(user.dictionary)


def test_the_cursor_shows_a_known_word_in_its_table_and_typing_decides_nothing(user, paste):
    user.add("lipa")
    known = paste("lipami torba", 1).reviewing.known
    user.press("Ctrl+T", "Ctrl+Home", "Right")
    content = known.table.content
    assert known.isVisible()
    assert [content.table.cells[n].key for n, x in content.marks.items() if x is Mark.FOUND] == ["INS;PL"]
    user.press("End", "Return", "Space", "Del")
    assert (len(user.dictionary), user.dictionary.texts.aside()) == (1, [])


@pytest.mark.parametrize(("key", "form"), [("1", "lipov"), ("2", "lip")])
def test_one_key_takes_the_imported_form_or_the_rules(user, key, form):
    entry = user.dictionary.guess("lipa").candidates[0].entry.with_override(Override("GEN;PL", ("lipov",)))
    user.window.session.apply(lambda x: x.add(replace(entry, status="review")))
    user.press("Ctrl+3")
    user.wait_for_work()
    user.press(key)
    assert (user.forms("lipa")["GEN;PL"], user.dictionary.lookup("lipa")[0].status) == ((form,), "accepted")


def test_names_are_set_aside_together_and_can_be_taken_back(user, paste):
    paste("Torba za Novaka in Kranjca", 1)
    user.press("Ctrl+Shift+A")
    assert marked(user) == ["Torba", "za", "in"]
    next(x for x in user.window.workspace.menu_actions() if x and "Words Set" in x.text()).trigger()
    user.settle()
    user.press("Return")
    user.wait_for_work()
    assert user.dictionary.texts.aside() == ["Novaka"]


def test_a_file_that_is_no_text_is_refused_and_the_old_text_stays(user, paste, tmp_path):
    workspace = paste("torba", 1)
    (tmp_path / "a.bin").write_bytes(bytes(range(256)))
    with user.qtbot.waitSignal(user.window.session.failed) as refusal:
        workspace.source.open_files([tmp_path / "a.bin"])
    assert "a.bin" in str(refusal.args[0])
    assert workspace.source.page.toPlainText() == "torba"


def test_an_inflected_form_typed_as_base_form_is_offered_its_lemma(user_of, new_file):
    user = user_of(new_file("spanish", empty=False))
    user.type("chapoteábamos")
    user.qtbot.waitUntil(user.entries.adding.hint.isVisible, timeout=30_000)
    user.press("Alt+M", "Return")
    assert user.forms("chapotear")["IND;PRS;1;SG"] == ("chapoteo",)


def test_the_window_answers_while_a_word_is_guessed_and_no_key_decides_it_unseen(user, monkeypatch):
    go_on, parses = threading.Event(), Lemmatiser.parses
    monkeypatch.setattr(Lemmatiser, "parses", lambda *given: go_on.wait(20) and parses(*given))
    user.press("Ctrl+3")
    reviewing = user.window.workspace.reviewing
    user.window.workspace.source.paste("torba torbe torbami")
    user.qtbot.waitUntil(lambda: reviewing.message.text() == "Guessing…")
    user.press("Return")
    go_on.set()
    user.wait_for_work()
    assert (reviewing.card.title.text(), len(user.dictionary)) == ("torba", 0)


def test_an_unknown_word_is_guessed_when_the_cursor_comes_to_it(user, paste):
    words = [f"{x}{y}pa" for x in "bdgklm" for y in ("ra", "ri", "ro", "ru", "re")]
    reviewing = paste(" ".join(words), 1).reviewing
    user.press("Ctrl+T", "Ctrl+End")
    user.wait_for_work()
    assert words[-1] in reviewing.card.rival.forms


def test_a_files_encoding_is_shown_and_can_be_chosen(user, tmp_path):
    (path := tmp_path / "a.txt").write_text("hiša človek", "windows-1250")
    user.press("Ctrl+3")
    source = user.window.workspace.source
    source.open_files([path])
    user.wait_for_work()
    assert (source.page.toPlainText(), source.encoding.text()) == ("hiša človek\n", "WINDOWS-1250")
    source.encoding.click()
    for encoding in ("utf-8", "windows-1252"):  # the first cannot be, so the question comes again
        user.settle()
        user.dialog.encoding.setCurrentIndex(user.dialog.encoding.findData(encoding))
        user.press("Return")
        user.wait_for_work()
    assert (source.page.toPlainText(), user.dialog) == ("hiša èlovek\n", None)


def test_marking_a_page_of_many_words_loads_no_index_on_the_windows_thread(user, paste, monkeypatch):
    loaded_on, cores = set(), analysis._cores

    def watched(entries, condition, parameters):
        loaded_on.update([] if condition else [threading.current_thread()])
        return cores(entries, condition, parameters)

    monkeypatch.setattr(analysis, "_BEFORE_LOADING", 3)
    monkeypatch.setattr(analysis, "_cores", watched)
    paste("torba vlak miza okno hiša", 1)
    assert len(marked(user)) == 5
    assert loaded_on and threading.main_thread() not in loaded_on


def test_a_word_is_set_aside_with_all_its_forms_in_one_step(user, paste):
    paste("torba, torbe, torbami", 1)
    user.press("Del")
    assert (marked(user), user.dictionary.texts.aside()) == ([], ["torba", "torbami", "torbe"])
    user.press("Ctrl+Z")
    assert user.dictionary.texts.aside() == []


def test_a_word_that_is_edited_takes_a_form_of_the_text_along(user, paste):
    paste("torba, torbami", 1)
    user.press("E")
    adding = user.entries.adding
    assert (adding.base.text(), adding.questions.rows[0].field.text()) == ("torba", "torbami")


def test_the_page_may_scroll_while_it_finds_what_is_in_view(user, paste, monkeypatch):
    """Qt lays out lines only then, and moves the scroll bar if they wrap."""
    paste("torba vlak miza okno hiša", 1)
    page, scrolls = user.window.workspace.source.page, [0]
    in_view = page._in_view

    def scrolling(reader):
        if scrolls:
            page.verticalScrollBar().valueChanged.emit(scrolls.pop())
        return in_view(reader)

    monkeypatch.setattr(page, "_in_view", scrolling)
    page.light(())
    assert (len(marked(user)), scrolls) == (5, [])
