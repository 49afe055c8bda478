def test_a_wfrule_shows_what_it_forms_and_its_entries_follow_it(linguist_at, new_file):
    linguist = linguist_at(new_file("italian"))
    for word, tags in (("autore", "N;MASC"), ("autrice", "N;FEM")):
        linguist.window.session.apply(lambda x: x.add(x.guess(word, tags=tags).candidates[0].entry))  # noqa: B023
    page = linguist.choose("wfrule", "feminine-agent")
    assert "aut·ric·e" in page.words.text()
    linguist.fill(page.line, "pittore")
    assert page.words.text() == "pitt·ric·e"
    linguist.fill(linguist.field("Inflects by").widget, "noun-a")
    linguist.settle()
    assert page.words.text() == "pitt·ric·a"
    assert "it does not form autrice" in page.verdict.text()
    linguist.apply()
    assert linguist.forms("autrica", "PL") == ("autriche",)


def test_an_allomorph_is_previewed_on_words_that_are_built_on_it(linguist_at, new_file):
    linguist = linguist_at(new_file("italian"))
    linguist.choose("allomorph", "theme")
    preview = linguist.rules.preview
    assert linguist.previewed("SG") == ("pagamento",) and "pagare + -ment-" in preview.said.text()
    linguist.fill(linguist.field("suffix").widget, "u")
    linguist.settle()
    assert linguist.previewed("SG") == ("pagumento",)
    linguist.fill(preview.word, "lavare")
    assert preview.said.text().startswith("lavu-")


def test_a_unit_rule_is_previewed_on_units_alone(linguist_at, new_file):
    linguist = linguist_at(new_file("italian", empty=False))
    linguist.window.session.apply(lambda x: x.add(x.guess("carta di credito").candidates[0].entry))
    linguist.choose("unit", "verb-phrase")
    assert linguist.rules.preview.table.content is None
    linguist.choose("unit", "noun-phrase")
    assert linguist.previewed("PL") == ("carte di credito",)
    linguist.fill(linguist.rules.preview.word, "casa bianca")
    assert linguist.previewed("PL") == ("case bianche",)
