"""docs/api.md is the promise: its examples run, and all that it lists exists as it is listed."""

import ast
import doctest
import inspect
import re
from dataclasses import replace

import pytest

import wmeditor
from wmeditor import Choices, Entry, Override, WmError
from wmeditor.shipped import shipped

PAGE = (shipped("docs") / "api.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"^### (\w+)\n(.*?)(?=^#|\Z)", PAGE, re.M | re.S))
MEMBERS = [
    (name, member)
    for name, section in SECTIONS.items()
    for cell in re.findall(r"^\| (`.*?`) \|", section, re.M)
    for member in re.findall("`(.*?)`", cell)
]


def test_the_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    code = "\n".join(re.findall(r"```pycon\n(.*?)```", PAGE, re.S))
    results = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(code, {}, "api.md", None, 0))
    assert results.attempted > 20
    assert results.failed == 0


def test_the_public_names_are_the_documented_ones():
    assert sorted(SECTIONS) == wmeditor.__all__
    assert all(getattr(wmeditor, name).__name__ == name for name in SECTIONS)
    assert not hasattr(wmeditor, "Store")


@pytest.mark.parametrize(("name", "member"), MEMBERS)
def test_a_documented_member_exists_with_its_parameters(name, member):
    owner, attribute = getattr(wmeditor, name), member.partition("(")[0]
    if "(" not in member:
        assert attribute in {*dir(owner), *inspect.get_annotations(owner)}
        return
    real = inspect.signature(owner if attribute == name else getattr(owner, attribute)).parameters
    listed = ast.parse(f"def {member}: ...").body[0].args
    positional = [x.name for x in real.values() if x.kind == x.POSITIONAL_OR_KEYWORD and x.name != "self"]
    assert [x.arg for x in listed.args] == positional[: len(listed.args)]
    defaults = [None] * (len(listed.args) - len(listed.defaults)) + listed.defaults + listed.kw_defaults
    for parameter, default in zip(listed.args + listed.kwonlyargs, defaults, strict=True):
        expected = (
            eval(ast.unparse(default), {x: getattr(wmeditor, x) for x in SECTIONS})
            if default
            else inspect.Parameter.empty
        )
        assert real[parameter.arg].default == expected


@pytest.mark.parametrize("name", SECTIONS)
def test_each_member_is_either_documented_or_called_private(name):
    owner = getattr(wmeditor, name)
    members = {x for x in (*vars(owner), *inspect.get_annotations(owner)) if not x.startswith("_")}
    private = set(re.findall(r"\w+", (owner.__doc__ or "").partition("Private:")[2]))
    documented = {member.partition("(")[0] for section, member in MEMBERS if section == name} - {name}
    assert members - private == documented
    assert private <= members


def test_a_transaction_is_all_or_nothing(dozen):
    with pytest.raises(WmError, match="cannot be part of a transaction"), dozen.transaction("Tidy up"):
        dozen.delete(dozen.lookup("lipa")[0])
        assert "lipa" not in dozen
        dozen.undo()
    assert "lipa" in dozen
    assert dozen.undo().description == "Add"


def test_a_derived_word_that_is_listed_is_linked_by_an_update(starter):
    italian = starter("italian")
    (source,), word = italian.lookup("nazione"), italian.lookup("nazionale")[0]
    linked = next(x for x in italian.derive(source) if x.id == word.id)
    assert italian.update(linked) == replace(word, formation=linked.formation)
    assert linked.formation.sources == (source.id,)


def test_entries_move_to_another_rule_or_the_change_is_refused(dozen):
    text = re.sub(r'(?s)<irule name="neuter".*?</irule>', "", dozen.grammar_text).replace(' neuter"', '"')
    impact = dozen.impact(text)
    assert [x.entry.lemma for x in impact.stranded] == ["mesto"]
    with pytest.raises(WmError, match="would stop inflecting"):
        dozen.apply(impact)
    dozen.apply(dozen.impact(text, moves={"neuter": "masculine"}))
    assert (dozen.lookup("mesto")[0].irule, dozen.grammar_text) == ("masculine", text)


def test_an_impact_is_not_applied_to_another_dictionary(dozen, tmp_path):
    (tmp_path / "g.xml").write_text(dozen.grammar_text, encoding="utf-8")
    with (
        wmeditor.Dictionary.create(tmp_path / "other.wmdb", tmp_path / "g.xml") as other,
        pytest.raises(WmError, match=r"worked out for .*nouns\.wmdb"),
    ):
        other.apply(dozen.impact(dozen.grammar_text))


def test_only_a_stored_entry_is_a_source(dozen):
    with pytest.raises(WmError, match="“riba” must be added"):
        dozen.derive(dozen.guess("riba").candidates[0].entry)


def test_entries_can_be_kept_in_a_set(dozen):
    assert set(dozen) - set(dozen.find(wmeditor.Filter(category="N"))) == set()
    assert len(set(dozen)) == 12


def test_a_string_is_not_taken_for_a_tuple_of_its_letters(dozen):
    with pytest.raises(TypeError, match="'lipov' where a tuple"):
        dozen.update(dozen.lookup("lipa")[0].with_override(Override("GEN;PL", "lipov")))


@pytest.mark.parametrize("cell", ["pl;gen", "N;FEM;GEN;PL"])
def test_an_override_does_not_double_a_cell_by_naming_it_otherwise(dozen, cell):
    (lipa,) = dozen.lookup("lipa")
    with pytest.raises(WmError, match="by its key: “GEN;PL”"):
        dozen.update(lipa.with_override(Override(cell, ("lipov",))))
    assert dozen.update(lipa.with_override(Override("VOC;PL", ("lipe",)))).overrides


def test_arguments_that_would_be_misread_are_refused(dozen, tmp_path):
    with pytest.raises(TypeError, match="not a mapping"):
        dozen.guess("zarja", {"GEN;PL": "zarij"})
    with pytest.raises(WmError, match="“ours”; expected mine, theirs or both"):
        dozen.import_files(tmp_path / "words.txt", choices=Choices(conflicts="ours"))
    with pytest.raises(WmError, match="“first”; expected replace, prefer, add"):
        dozen.update(dozen.lookup("lipa")[0].with_override(Override("GEN;PL", ("lipov",), "first")))


def test_an_export_takes_a_filters_text_as_find_does(dozen, tmp_path):
    dozen.export(tmp_path / "out.tsv", wanted="lip")
    assert {x.split()[0] for x in (tmp_path / "out.tsv").read_text("utf-8").splitlines()} == {"lipa"}


def test_an_entry_from_a_script_is_stored_composed(dozen):
    dozen.add(Entry("c\u030cez", "ADP", overrides=(Override("X", ("c\u030cezenj",)),)))
    assert [x.lemma for x in dozen.lookup("čez")] == [x.lemma for x in dozen.analyze("čezenj")] == ["čez"]


def test_an_unknown_status_is_refused(dozen):
    with pytest.raises(WmError, match="“done”; expected review, draft, accepted"):
        dozen.add(Entry("in", "CONJ", status="done"))


def test_one_form_or_one_file_is_not_read_letter_by_letter(dozen, tmp_path):
    assert dozen.guess("zarja", "zarij").candidates == dozen.guess("zarja", ["zarij"]).candidates
    (path := tmp_path / "words.txt").write_text("riba, ribe\n", encoding="utf-8")
    assert dozen.import_files(str(path), "wordlist").added == 1
