import random
import sqlite3
import unicodedata
from contextlib import closing
from dataclasses import replace

import pytest

from wmeditor import Filter, Override, WmError
from wmeditor.engine.entry import Field, VariantLabel
from wmeditor.lexicon.workbench import Workbench

AWKWARD = [
    "km/h",
    "1800-luku",
    "DJ:en",
    "AT&T",
    "<b>x",
    "l'acqua",
    "=A1",
    "a b",
    "%",
    "!",
    "#",
    "{E}",
    "a\\b",
]


@pytest.fixture
def slovene(tmp_path):
    with Workbench.create(tmp_path / "slovene.wmdb", "slovene", empty=True) as dictionary:
        yield dictionary


def add(dictionary, base, *forms, tags="N", **rest):
    return dictionary.add(replace(dictionary.guess(base, forms, tags=tags).candidates[0].entry, **rest))


def found(dictionary, **wanted):
    return [entry.lemma for entry in dictionary.search(Filter(**wanted)).page(0, 100)]


def test_undo_and_redo_survive_a_restart(slovene):
    ladja = add(slovene, "ladja", "ladij", tags="N;FEM")
    glossed = slovene.update(replace(ladja, gloss="ship"))
    slovene.delete([glossed])
    slovene.undo()
    slovene.close()
    with Workbench(slovene.path) as again:
        assert list(again) == [glossed]
        assert again.undo().description == "Change “ladja”"
        assert list(again) == [ladja]
        again.redo()
        again.redo()
        assert list(again) == []
        assert again.redo() is None


def test_a_new_edit_ends_the_chance_to_redo(slovene):
    add(slovene, "lipa")
    slovene.undo()
    add(slovene, "miza")
    assert slovene.redo() is None
    assert found(slovene) == ["miza"]


def test_an_edit_that_fails_changes_nothing(slovene):
    lipa = slovene.guess("lipa", tags="N;FEM").candidates[0].entry
    with pytest.raises(WmError, match="no IRule “none”"), slovene.edit("Both") as edit:
        edit.put(lipa)
        edit.put(replace(lipa, irule="none"))
    assert len(slovene) == 0
    assert slovene.history.to_undo() is None
    slovene.add(lipa)
    assert slovene.check() == []


def test_every_part_of_an_entry_is_stored(slovene):
    entry = add(
        slovene,
        "lipa",
        note="two\nlines",
        status="draft",
        labels=("archaic",),
        overrides=(Override("GEN;PL", ("lip", "lipov")), Override("DAT;DU")),
        variant_labels=(VariantLabel("GEN;PL", "lipov", "regional"),),
        fields=(Field("source", "a letter"),),
        approved={"NOM;SG": ("lipa",)},
    )
    assert slovene.get(entry.id) == entry
    assert found(slovene, label="regional") == found(slovene, label="archaic") == ["lipa"]
    assert found(slovene, with_exceptions=True) == found(slovene, text="LETTER") == ["lipa"]
    assert found(slovene, without_labels=("archaic",)) == found(slovene, status="review") == []


def test_search_finds_beginnings_forms_glosses_and_patterns(slovene):
    add(slovene, "ladja", "ladij", tags="N;FEM", gloss="ship")
    for word in ("čaj", "cesta", "Dunaj"):
        add(slovene, word)
    assert found(slovene) == ["cesta", "čaj", "Dunaj", "ladja"]
    assert found(slovene, from_end=True) == ["ladja", "cesta", "čaj", "Dunaj"]
    assert (
        found(slovene, text="ladij") == found(slovene, text="ship") == found(slovene, text="LA") == ["ladja"]
    )
    assert found(slovene, text="*aj") == ["čaj", "Dunaj"]
    assert found(slovene, text=unicodedata.normalize("NFD", "Ča")) == ["čaj"]
    assert slovene.search().position(slovene.lookup("Dunaj")[0].id) == 2


@pytest.mark.parametrize("word", AWKWARD)
def test_awkward_words_are_words(slovene, word):
    entry = add(slovene, word, tags="")
    assert slovene.lookup(word) == [entry]
    assert word in found(slovene, text=word)
    assert {x.lemma for x in slovene.analyze(word)} == {word}


def test_homonyms_are_entries_of_their_own(slovene):
    one, other = add(slovene, "klop", tags="N;FEM"), add(slovene, "klop", tags="N;MASC;ANIM")
    slovene.update(replace(one, gloss="bench"))
    slovene.delete(slovene.lookup("klop")[:1])
    assert slovene.lookup("klop") == [other]


def test_an_outdated_copy_does_not_overwrite_another_programs_edit(slovene):
    lipa = add(slovene, "lipa")
    with Workbench(slovene.path) as other:
        other.update(replace(lipa, gloss="linden"))
    with pytest.raises(WmError, match="changed elsewhere"):
        slovene.update(replace(lipa, note="a tree"))
    assert slovene.get(lipa.id).gloss == "linden"


def test_a_correction_prefers_a_rule_to_an_exception(slovene):
    wrong = add(slovene, "krompir", "GEN;SG=krompira", tags="N;MASC;INAN")
    best, *_, last = slovene.corrections(wrong, "GEN;SG", ["krompirja"])
    assert (best.entry.id, best.entry.overrides) == (wrong.id, ())
    assert "krompirjem" in {best.table.forms[cell][0] for cell in best.also_changed}
    assert (last.is_exception, last.also_changed) == (True, ())


def test_the_guesser_learns_from_entries(slovene):
    def genitive():
        return slovene.guess("zabrkopar", tags="N;MASC;INAN").candidates[0].table.by_key()["GEN;SG"]

    (ending,) = {"a", "ja"} - {genitive()[0].removeprefix("zabrkopar")}
    for word in ("makopar", "lukopar", "sokopar"):
        add(slovene, word, f"GEN;SG={word}{ending}", tags="N;MASC;INAN")
    assert genitive() == (f"zabrkopar{ending}",)


def test_new_never_overwrites(slovene):
    with pytest.raises(WmError, match="exists already"):
        Workbench.create(slovene.path, "italian")


@pytest.mark.parametrize(
    "wanted",
    [
        Filter(),
        Filter(from_end=True),
        Filter(category="N"),
        Filter("s"),
        Filter("*e"),
        Filter("s", from_end=True),
    ],
)
@pytest.mark.parametrize("few", [0, 10_000])
def test_pages_and_positions_agree_with_the_whole_list_in_any_order(starter, wanted, few, monkeypatch):
    monkeypatch.setattr("wmeditor.lexicon.search._FEW", few)
    italian, chance = starter("italian"), random.Random(0)
    whole = [entry.id for entry in italian.search(wanted).page(0, 10_000)]
    search = italian.search(wanted)
    assert search.count() == len(whole) > 100
    assert search.position(whole[-1]) == len(whole) - 1
    for _ in range(150):
        place, size = chance.randrange(len(whole)), chance.randint(1, 40)
        assert [entry.id for entry in search.page(place, size)] == whole[place : place + size]
        other = chance.randrange(len(whole))
        assert search.position(whole[other]) == other


@pytest.mark.parametrize("few", [0, 10_000])
def test_an_alternations_entries_are_found_through_edits_and_undo(starter, tmp_path, few, monkeypatch):
    monkeypatch.setattr("wmeditor.lexicon.search._FEW", few)
    starter("italian").safekeeping.save_copy(tmp_path / "copy.wmdb")
    with Workbench(tmp_path / "copy.wmdb") as italian:
        switched = next(x for x in italian if x.alternations)
        for step in (lambda: italian.update(replace(switched, alternations=())), italian.undo):
            step()
            entries = italian.search().page(0, 10_000)
            for name in italian.grammar.alternations:
                search, expected = (
                    italian.search(Filter(alternation=name)),
                    [x for x in entries if name in x.alternations],
                )
                assert (search.count(), search.page(0, 10_000)) == (len(expected), expected)


@pytest.mark.parametrize("language", ["italian", "maltese"])
def test_a_search_for_first_letters_counts_and_pages_what_a_pattern_finds(starter, language):
    """The first is counted from the file's tallies, and the second from the entries."""
    dictionary = starter(language)
    for start in {x.lemma[:n] for x in list(dictionary)[::25] for n in (1, 2)}:
        search = dictionary.search(Filter(start))
        whole = search.page(0, 10_000)
        assert {x.id for x in whole} >= {x.id for x in dictionary.search(Filter(f"{start}*")).page(0, 10_000)}
        assert search.count() == len(whole) > 0
        assert [search.position(x.id) for x in whole[::7]] == list(range(0, len(whole), 7))
        assert dictionary.search(Filter(start)).page(len(whole) // 2, 5) == whole[len(whole) // 2 :][:5]


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE tallies SET count = count + 1",
        "DELETE FROM links",
        "UPDATE entries SET core = 'x' WHERE number = 1",
    ],
)
def test_a_wrong_index_is_found_and_can_be_made_anew(dozen, damage):
    dozen.update(replace(dozen.lookup("lipa")[0], labels=("rare",)))
    assert dozen.check() == []
    with closing(sqlite3.connect(dozen.path)) as other, other:
        other.execute(damage)
    (fault,) = dozen.check()
    assert "--reindex" in fault
    dozen.reindex()
    assert dozen.check() == []
    assert dozen.undo().description == "Change “lipa”"
