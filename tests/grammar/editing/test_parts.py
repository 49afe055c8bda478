import pytest

from wmeditor.errors import WmError
from wmeditor.grammar.editing import parts
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.parts import Part, Rename
from wmeditor.grammar.editing.renames import recognise
from wmeditor.grammar.reader import read_grammar
from wmeditor.shipped import shipped, shipped_grammars


@pytest.fixture
def document(small_grammar):
    return Document(small_grammar)


def test_whatever_is_renamed_takes_every_reference_along(document):
    for part in (x for x in parts.declarations(document) if x.name):
        renamed = parts.rename(document, Rename(part, "Zz"))
        read_grammar(renamed.text)
        assert parts.uses(renamed, Part(part.kind, "Zz")) == parts.uses(document, part)
        assert renamed.text.replace("Zz", part.name) == document.text


@pytest.mark.parametrize("name", shipped_grammars())
def test_a_shipped_grammar_still_reads_with_one_of_each_kind_renamed(name):
    document = Document((shipped("grammars") / name / "grammar.xml").read_text(encoding="utf-8"))
    firsts = {x.kind: x for x in reversed(parts.declarations(document)) if x.name}
    for n, part in enumerate(firsts.values()):
        document = parts.rename(document, Rename(part, f"Zz{n}"))
    read_grammar(document.text)
    assert {Part(x.kind, f"Zz{n}") for n, x in enumerate(firsts.values())} <= set(
        parts.declarations(document)
    )


def test_comments_notes_and_words_that_look_alike_are_no_references(document):
    text = parts.rename(document, Rename(Part("irule", "masculine"), "first")).text
    assert text.count("first") == 6
    assert '<irule name="masculine"> here' in text
    assert 'tag="MASC" name="masculine"' in text
    assert "masculine-ov" in text


@pytest.mark.parametrize("name", ["", "two words", "a/b", "feminine"])
def test_a_name_that_will_not_do_is_refused(document, name):
    with pytest.raises(WmError):
        parts.rename(document, Rename(Part("irule", "neuter"), name))


def test_uses(document):
    assert [x.name for x in parts.uses(document, Part("irule", "masculine"))] == [
        "masculine-ov",
        "neuter",
        "j-epenthesis",
    ]
    assert parts.uses(document, Part("class", "Soft")) == [Part("string-rule", "soft-o")]
    assert parts.uses(document, Part("formative", "with")) == [Part("irule", "masculine")]


def test_duplicating_moving_and_renaming_changes_no_other_rule(document):
    edited, copy = parts.duplicate(document, Part("irule", "masculine"))
    edited = parts.move(edited, parts.find(edited, copy), 1)
    edited = parts.rename(edited, Rename(copy, "second"))
    assert list(read_grammar(edited.text).irules) == [
        "masculine",
        "masculine-ov",
        "second",
        "feminine",
        "neuter",
    ]
    assert parts.delete(edited, Part("irule", "second")).text == document.text


def test_deleting_drops_the_counts_and_needs_a_successor_for_the_rest(document):
    with pytest.raises(WmError, match="still used by “neuter”"):
        parts.delete(document, Part("irule", "masculine"))
    grammar = read_grammar(parts.delete(document, Part("irule", "masculine"), "masculine-ov").text)
    assert (grammar.irules["masculine-ov"].category, grammar.irules["masculine-ov"].parents) == ("N", ())
    assert grammar.alternations["j-epenthesis"].hosts == ("masculine-ov",)
    assert [x.irule for x in grammar.counts] == ["feminine"]


def test_renames_made_in_another_editor_are_recognised(document):
    text = document.text.replace("masculine", "first").replace("FEM", "F").replace("a      ov", "a      ev")
    text = text.replace('tag="MASC" name="first"', 'tag="MASC" name="masculine"')
    assert recognise(document, Document(text), {}) == {
        Part("irule", "masculine"): "first",
        Part("irule", "masculine-ov"): "first-ov",
        Part("value", "FEM"): "F",
    }
