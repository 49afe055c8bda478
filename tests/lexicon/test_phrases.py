import json
from dataclasses import replace

import pytest
from click.testing import CliRunner

from tests.formats import proofs
from wmeditor import Filter
from wmeditor.cli import cli
from wmeditor.engine.entry import Override
from wmeditor.errors import GrammarError, WmError
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.parts import Part, Rename, rename
from wmeditor.grammar.reader import read_grammar
from wmeditor.lexicon.revising import moved, reclassified
from wmeditor.lexicon.rule_change import RuleChange
from wmeditor.lexicon.workbench import Workbench


@pytest.fixture
def italian(starter):
    return starter("italian")


def add(dictionary, base, *forms, tags=""):
    return dictionary.add(dictionary.guess(base, forms, tags=tags).candidates[0].entry)


def forms(dictionary, entry, *cells):
    """Of the table as it is shown; a cell's tags may come in any order."""
    table = dictionary.full_table(dictionary.get(entry.id))
    shown = {frozenset(x.tags): " / ".join(forms) for x, forms in zip(table.cells, table.forms, strict=True)}
    return [shown[frozenset(x.split())] for x in cells]


def found(dictionary, text):
    tokens = text.split()
    return sorted({(" ".join(tokens[n] for n in x.tokens), x.lemma) for x in dictionary.recogniser()(tokens)})


def verb(dictionary, lemma):
    return next(x for x in dictionary.lookup(lemma) if x.category == "V")


# For each language: base forms, and some of their cells.
CELLS = {
    "italian": {
        "carta di credito": {"PL": "carte di credito"},
        "carta bianca": {"PL": "carte bianche"},
        "vecchia scuola": {"PL": "vecchie scuole"},
        "uovo fresco": {"FEM PL": "uova fresche"},
        "colpo d'occhio": {"PL": "colpi d'occhio"},
        "tirare le cuoia": {"IND PST PFV 3 SG": "tirò le cuoia", "IND PRS PRF 3 SG": "ha tirato le cuoia"},
        "andare a male": {"IND PRS PRF 3 PL": "sono andati a male / sono andate a male"},
        "parlare": {"IND PRS PRF 1 SG": "ho parlato", "COND PRF 3 PL": "avrebbero parlato"},
        "andare": {"IND PRS PRF 1 SG": "sono andato / sono andata"},
        "pentirsi": {
            "NFIN": "pentirsi",
            "V.CVB PRS": "pentendosi",
            "IMP 2 PL": "pentitevi",
            "IND PRS PRF 3 SG": "si è pentito / si è pentita",
        },
        "opporsi": {"NFIN": "opporsi", "IND PRS 1 SG": "mi oppongo"},
        "rendersi conto": {"IND PRS 1 PL": "ci rendiamo conto", "NFIN": "rendersi conto"},
    },
    "spanish": {
        "fin de semana": {"PL": "fines de semana"},
        "hablar": {"IND PRS PRF 1 SG": "he hablado"},
        "arrepentirse": {
            "IND PRS 1 SG": "me arrepiento",
            "IMP 2 SG": "arrepiéntete",
            "IMP 1 PL": "arrepintámonos",
            "IMP 2 PL": "arrepentíos",
            "V.CVB PRS": "arrepintiéndose",
            "IND PRS PRF 3 PL": "se han arrepentido",
        },
    },
    "french": {
        "parler": {"IND PRS PRF 1 PL": "avons parlé"},
        "aller": {"IND PRS PRF 3 PL": "sont allés / sont allées"},
        "falloir": {"IND PRS PRF 3 SG": "a fallu", "IND PRS PRF 1 SG": ""},
        "se laver": {"IMP 2 SG": "lave-toi", "IND PRS PRF 3 SG": "s'est lavé / s'est lavée"},
        "s'habiller": {"IND PRS 1 SG": "m'habille", "IND PRS 1 PL": "nous habillons"},
        "se hâter": {"IND PRS 1 SG": "me hâte"},
    },
    "german": {
        "gehen": {
            "IND FUT 3 SG": "wird gehen",
            "IND PRS PRF 1 SG": "bin gegangen",
            "COND 1 PL": "würden gehen",
        },
        "rote Karte": {"DAT PL": "roten Karten", "GEN SG": "roter Karte"},
        "in Kauf nehmen": {
            "IND PRS 3 SG": "nimmt in Kauf",
            "IND PRS 3 SG SUB": "in Kauf nimmt",
            "IND PRS PRF 3 SG": "hat in Kauf genommen",
        },
        "sich ausruhen": {"IND PRS 2 SG": "ruhst dich aus", "IND PRS PRF 1 SG": "habe mich ausgeruht"},
    },
    "slovene": {
        "delati": {
            "IND FUT 1 DU": "bova delala / bova delali",
            "COND 3 PL": "bi delali / bi delale / bi delala",
        },
        "bela hiša": {"GEN PL": "belih hiš", "INS DU": "belima hišama"},
        "smejati se": {
            "NFIN": "smejati se",
            "IND PRS PRF 1 SG": "sem se smejal / sem se smejala / sem se smejalo",
            "IND PRS PRF 3 SG": "se je smejal / se je smejala / se je smejalo",
        },
    },
}


@pytest.mark.parametrize("language", CELLS)
def test_units_reflexives_and_analytic_cells(starter, language):
    dictionary, got = starter(language), {}
    for base, cells in CELLS[language].items():
        entry = next(iter(dictionary.lookup(base)), None) or add(dictionary, base)
        got[entry.lemma] = dict(zip(cells, forms(dictionary, entry, *cells), strict=True))
    assert got == CELLS[language]


def test_analytic_cells_stay_out_of_tables_and_guesses(italian):
    table = italian.table(verb(italian, "parlare"))
    assert not any(" " in form for form, _ in table.rows())
    assert italian.guess("parlare", tags="V").candidates[0].table.cells == table.cells


def test_a_given_form_chooses_among_units_or_is_set_by_hand(italian):
    frozen = italian.guess("carta bianca", ["carte bianca"]).candidates[0]
    assert [x.role for x in frozen.entry.parts] == ["head", "fixed"]
    odd = italian.guess("carta bianca", ["PL=carte bianchissime"]).candidates[0]
    assert (odd.exceptions, odd.table.by_key()["PL"]) == (1, ("carte bianchissime",))


def test_a_unit_follows_its_parts_in_one_undo_step(italian):
    unit = add(italian, "carta bianca")
    (carta,), (bianco,) = italian.lookup("carta"), [italian.get(unit.parts[1].source)]
    italian.update(carta.with_override(Override("PL", ("carti",))))
    italian.update(bianco.with_override(Override("FEM;SG", ("blanca",))))
    assert (italian.get(unit.id).lemma, forms(italian, unit, "PL")) == ("carta blanca", ["carti bianche"])
    assert [x.entry_id for x in italian.analyze("carti bianche")] == [unit.id]
    italian.undo()
    italian.undo()
    assert italian.get(unit.id) == unit
    italian.redo()
    assert forms(italian, unit, "SG", "PL") == ["carta bianca", "carti bianche"]


def test_a_unit_stays_whole_without_its_parts_and_through_xml(italian, tmp_path):
    units = [add(italian, x) for x in ("carta bianca", "rendersi conto", "andare a male", "colpo d'occhio")]
    tables = [italian.full_table(x) for x in units]
    italian.delete([x for x in italian if x not in units])
    assert [italian.full_table(italian.get(x.id)) for x in units] == tables
    italian.export(tmp_path / "out.xml", "xml")
    with Workbench.create(tmp_path / "copy.wmdb", "italian", empty=True) as copy:
        copy.import_files([tmp_path / "out.xml"])
        assert [copy.get(x.id) for x in units] == units


@pytest.mark.parametrize("format", ["csv", "lift", "toolbox", "unimorph"])
def test_other_formats_keep_a_units_forms(italian, tmp_path, format):
    unit = add(italian, "carta bianca")
    italian.delete([x for x in italian if x != unit])
    italian.export(tmp_path / "out", format)
    with Workbench.create(tmp_path / "copy.wmdb", "italian", empty=True) as copy:
        copy.import_files([tmp_path / "out"], format)
        assert [copy.table(x).by_key() for x in copy] == [italian.table(unit).by_key()]


@pytest.mark.parametrize(
    ("language", "given", "forms"),
    [
        ("italian", ["pentirsi", "mi pento"], {"mi pento", "pentirsi", "pentitevi"}),
        ("spanish", ["arrepentirse", "me arrepiento"], {"me arrepiento", "arrepintámonos", "arrepentíos"}),
        ("french", ["s'évanouir"], {"m'évanouis", "évanouis-toi"}),
        ("slovene", ["smejati se"], {"smejati se"}),
    ],
)
def test_a_reflexive_verb_is_exported_with_its_pronouns_and_comes_back(tmp_path, language, given, forms):
    with Workbench.create(tmp_path / "mine.wmdb", language, empty=True) as dictionary:
        verb = add(dictionary, *given, tags="V")
        for format in ("unimorph", "csv", "lift"):
            assert dictionary.export(tmp_path / format, format) == []
            assert dictionary.import_files(tmp_path / format, format).skipped == 1
            dictionary.delete(verb)
            dictionary.import_files(tmp_path / format, format, complete=True)
            (back,) = dictionary
            assert dictionary.full_table(back) == dictionary.full_table(verb), format
            verb = dictionary.update(replace(back, status="accepted"))
    assert forms <= {
        x.split("\t")[1] for x in (tmp_path / "unimorph").read_text(encoding="utf-8").splitlines()
    }


def test_an_imported_list_has_units_and_reflexive_verbs(italian, tmp_path):
    (tmp_path / "words.txt").write_text("carta di credito\npentirsi, mi pento\n", encoding="utf-8")
    italian.import_files(tmp_path / "words.txt", "wordlist")
    assert forms(italian, *italian.lookup("carta di credito"), "PL") == ["carte di credito"]
    assert forms(italian, *italian.lookup("pentirsi"), "IND PRS 3 PL") == ["si pentono"]


def test_a_spell_checker_has_a_reflexive_verb_with_its_pronoun_and_without(italian, tmp_path):
    verb = add(italian, "pentirsi", "mi pento")
    italian.export(tmp_path / "it", "hunspell", wanted=Filter(verb.lemma))
    words = "pentirsi pentendosi pentitevi pento pentire pentosi"
    assert proofs.run("hunspell", "-d", tmp_path / "it", "-l", stdin=words).split() == ["pentosi"]


def test_agreement_is_switched_by_hand(italian):
    unit = add(italian, "carta bianca")
    frozen = italian.units.with_agreement(unit, 1, False)
    assert italian.table(frozen).by_key()["PL"] == ("carte bianca",)
    assert italian.units.with_agreement(frozen, 1, True) == unit
    with pytest.raises(WmError, match="zzz"):
        italian.units.with_agreement(add(italian, "carta zzz"), 1, True)


@pytest.mark.parametrize("typed", ["mi pentisco", "pentisco"])
def test_a_reflexive_is_corrected_with_or_without_its_pronoun(italian, typed):
    entry = add(italian, "pentirsi", "mi pento")
    best = italian.corrections(entry, "IND;PRS;1;SG", [typed])[0]
    corrected = italian.update(entry.inflected_as(best.entry))
    assert (corrected.lemma, corrected.overrides) == ("pentirsi", ())
    assert forms(italian, corrected, "IND PRS 3 SG") == ["si pentisce"]


def test_a_reflexive_and_a_unit_are_moved_and_renamed(italian):
    entry = moved(italian, add(italian, "pentirsi", "mi pento"), "verb-isc")
    assert (entry.lemma, italian.full_table(entry).forms[0]) == ("pentirsi", ("mi pentisco",))
    renamed = reclassified(italian, add(italian, "carta di credito"), "carta di debito", ["N"])[0]
    assert renamed.table.by_key()["PL"] == ("carte di debito",)


def test_renames_carry_into_phrase_rules_and_parts(italian):
    unit, idiom = add(italian, "carta bianca"), add(italian, "andare a male")
    italian.delete([x for x in italian if x not in (unit, idiom)])
    document, change = Document(italian.grammar.text), RuleChange("")
    for part, name in {
        Part("irule", "noun-a"): "first",
        Part("irule", "essere"): "be",
        Part("auxiliary", "essere"): "esser",
        Part("attribute", "gender"): "genus",
        Part("value", "FEM"): "F",
        Part("category", "ADJ"): "A",
    }.items():
        document, change = rename(document, Rename(part, name)), change.renamed(part, name)
    italian.rules.apply(italian.rules.impact(replace(change, text=document.text)))
    assert forms(italian, unit, "PL") == ["carte bianche"]
    assert forms(italian, idiom, "IND PRS PRF 3 SG") == ["è andato a male / è andata a male"]


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ('<unit name="u" category="X"/>', "no category “X”"),
        ('<unit name="u" category="N" agrees="mood"/>', "no attribute “mood”"),
        ('<unit name="u" category="N" gap="999"/>', "limit"),
        ('<periphrasis name="p" category="N" auxiliary="a" main="SG"/>', "no auxiliary “a”"),
        ('<reflexive name="r" category="N"><pronouns cells="number">a</pronouns></reflexive>', "2 pronouns"),
    ],
)
def test_faulty_rules_are_refused_with_their_line(small_grammar, rule, message):
    with pytest.raises(GrammarError, match=message) as caught:
        read_grammar(small_grammar.replace("</grammar>", f"{rule}</grammar>"))
    assert caught.value.line == small_grammar.partition("</grammar>")[0].count("\n") + 1


def test_recognition_in_italian(italian):
    for base in ("carta di credito", "tirare le cuoia", "colpo d'occhio"):
        add(italian, base)
    add(italian, "pentirsi", "mi pento")
    for text, expected in {
        "Tirò subito le cuoia": [("Tirò le cuoia", "tirare le cuoia")],
        "ha già tirato le cuoia": [("ha tirato le cuoia", "tirare le cuoia")],
        "due carte di credito": [("carte di credito", "carta di credito")],
        "un colpo d’ occhio": [("colpo d’ occhio", "colpo d'occhio")],
        "non sono mai andata , ho parlato": [("ho parlato", "parlare"), ("sono andata", "andare")],
        "se ne pente e si è pentita": [("si è pentita", "pentirsi")],
        "tirò , le cuoia": [],
        "carta rossa di credito": [],
        "ha un libro stampato": [],
        "ho andato": [],
    }.items():
        assert found(italian, text) == expected, text
    assert {"PRF", "FEM"} <= set(italian.recogniser()(["sono", "andata"])[0].tags.split(";"))


def test_recognition_where_the_order_is_free(starter):
    german, slovene = starter("german"), starter("slovene")
    assert found(german, "Er wird morgen nach Hause gehen") == [("wird gehen", "gehen")]
    assert found(german, "weil sie gegangen ist") == [("gegangen ist", "gehen")]
    assert found(german, "Er fängt heute an") == [("fängt an", "anfangen")]
    add(slovene, "smejati se")
    assert found(slovene, "Smejal sem se") == [("Smejal sem se", "smejati se")]


def test_add_and_show(italian):
    def run(*words):
        return (
            CliRunner().invoke(cli, [words[0], str(italian.path), *words[1:]], catch_exceptions=False).stdout
        )

    assert "carte di credito" in run("add", "carta di credito")
    assert "sono sgattaiolata" in run("add", "sgattaiolare", "--auxiliary", "essere")
    assert "ho parlato" in run("show", "parlare", "--trace")
    (shown,) = json.loads(run("show", "parlare", "--json"))
    assert ["ho parlato"] in [x["forms"] for x in shown["phrases"]]
    with pytest.raises(WmError, match="auxiliary “fare”"):
        run("add", "zompare", "--auxiliary", "fare")


def test_a_word_of_a_unit_is_covered_only_inside_it(italian):
    add(italian, "tirare le cuoia")
    coverage = italian.texts.cover("Tirò subito le cuoia. Tirò, le cuoia.")
    assert (coverage.unknown, coverage.tokens.known) == ({"cuoia": 1}, 6)
