"""The main job, by keyboard alone, in a shipped language."""

WORDS = {
    "ladja": "ladij", "sablja": "sabelj", "češnja": "češenj", "tipka": "tipk", "omara": "", "žirafa": "",
    "korak": "", "polje": "", "krompir": "", "klobuk": "",
}  # fmt: skip


def test_add_ten_words_correct_one_undo_redo_quit_reopen_export(user_of, new_file, tmp_path):
    user = user_of(path := new_file("slovene"))
    for base, genitive in WORDS.items():
        user.type(base)
        if genitive:
            user.press("Tab")
            user.type(genitive)
        user.press("Return")
    assert len(user.dictionary) == 10
    assert user.forms("ladja")["GEN;PL"] == ("ladij",)

    before = user.forms("klobuk")
    user.open_entry("klobuk")
    user.press("Down")
    user.type("klobuku")
    user.press("Return")
    if user.entries.stored.offer.isVisible():
        user.press("Return")
    assert user.forms("klobuk")["GEN;SG"] == ("klobuku",)
    user.press("Ctrl+Z")
    assert user.forms("klobuk") == before
    user.press("Ctrl+Shift+Z")
    assert user.forms("klobuk")["GEN;SG"] == ("klobuku",)
    user.press("Ctrl+Q")
    assert not user.window.isVisible()

    user = user_of()
    user.press("Return")  # the start page offers the latest file first
    assert user.dictionary.path == path
    user.press("Ctrl+E")
    user.type("UniMorph")
    user.press("Return")
    user.wait_for_work()
    rows = [line.split("\t") for line in (tmp_path / "slovene.tsv").read_text("utf-8").splitlines()]
    assert {lemma for lemma, _, _ in rows} == set(WORDS)
    assert ["češnja", "češenj", "N;FEM;GEN;PL"] in rows
    assert [form for lemma, form, tags in rows if lemma == "klobuk" and tags.endswith("GEN;SG")] == [
        "klobuku"
    ]
    user.press("Ctrl+Z")
    assert user.forms("klobuk") == before
