from pathlib import Path

import pytest
from click.testing import CliRunner

from wmeditor.cli import cli
from wmeditor.errors import WmError
from wmeditor.lexicon.workbench import Workbench

SPANISH = Path(__file__).parents[3] / "docs/examples/spanish.dtr"
ENGLISH = """
Verb: <syn cat> == verb  <mor> == "<mor root>"  <mor past> == "<mor root>" ed
      <mor past participle> == "<mor past>"  <mor present participle> == "<mor root>" ing.
Noun: <syn cat> == noun  <mor sing> == "<mor root>"  <mor plur> == "<mor root>" s.
Walk: <> == Verb  <mor root> == walk  <gloss> == go on foot.
Go: <> == Verb  <mor root> == go  <mor past> == went  <mor past participle> == gone.
Cat: <> == Noun  <mor root> == cat.
Cherub: <> == Noun  <mor root> == cherub  <mor plur alt> == cherubim.
Oats: <syn cat> == noun  <mor plur> == oats.
"""
SPELLING = """
#vars $l: a b c d e f g h i j k l m n o p q r s t u v w x y z.
Spell: <> ==  <+> == <>  <$l> == $l <>  <e + i> == i <>.
Verb: <inf> == Spell:<"<root>">  <ing> == Spell:<"<root>" + i n g>.
Love: <> == Verb  <root> == l o v e.
Walk: <> == Verb  <root> == w a l k.
"""


@pytest.fixture
def create(tmp_path):
    def create(theory):
        (tmp_path / "theory.dtr").write_text(theory, "utf-8")
        return Workbench.create(tmp_path / "theory.wmdb", tmp_path / "theory.dtr")

    return create


@pytest.fixture(scope="module")
def spanish(tmp_path_factory):
    with Workbench.create(tmp_path_factory.mktemp("datr") / "spanish.wmdb", SPANISH) as dictionary:
        yield dictionary


def tables(dictionary):
    return {
        x.lemma: {k: "/".join(v) for k, v in dictionary.table(x).by_key().items() if v} for x in dictionary
    }


def test_lexemes_become_entries_and_their_parents_classes(create):
    with create(ENGLISH) as dictionary:
        assert tables(dictionary) == {
            "walk": {
                "mor": "walk",
                "past": "walked",
                "past;participle": "walked",
                "present;participle": "walking",
            },
            "go": {"mor": "go", "past": "went", "past;participle": "gone", "present;participle": "going"},
            "cat": {"sing": "cat", "plur": "cats"},
            "cherub": {"sing": "cherub", "plur": "cherubs/cherubim"},
            "oats": {"plur": "oats"},
        }
        assert [(x.category, x.irule) for x in dictionary.lookup("go")] == [("verb", "Verb")]
        assert dictionary.lookup("walk")[0].gloss == "go on foot"


def test_show_and_hide_say_what_the_dictionary_holds(create):
    with create(ENGLISH + "#show <mor plur>. #hide Oats Walk Go.") as dictionary:
        assert tables(dictionary) == {"cats": {"plur": "cats"}, "cherubs": {"plur": "cherubs/cherubim"}}


def test_spelling_rules_become_alternations(create):
    with create(SPELLING) as dictionary:
        assert tables(dictionary) == {
            "love": {"inf": "love", "ing": "loving"},
            "walk": {"inf": "walk", "ing": "walking"},
        }
        assert dictionary.guess("move").candidates[0].table.by_key()["ing"] == ("moving",)


def test_paths_that_only_choose_between_forms_are_no_cells(create):
    theory = """
    N: <> == undefined  <mor nom> == "<root>"  <mor gen> == "<root>" a  <mor acc> == <acc "<sem animacy>">
       <acc> == "<mor nom>"  <acc animate> == "<mor gen>"  <syn animacy> == "<sem animacy>".
    Zakon: <> == N  <root> == zakon  <sem animacy> == inanimate.
    Syn: <> == N  <root> == syn  <sem animacy> == animate.
    """
    with create(theory) as dictionary:
        assert tables(dictionary) == {
            "zakon": {"nom": "zakon", "gen": "zakona", "acc": "zakon"},
            "syn": {"nom": "syn", "gen": "syna", "acc": "syna"},
        }


def test_a_theory_without_words_is_refused(create):
    with pytest.raises(WmError, match="no node spells a stem"):
        create("A: <> == B.")


def ours(cell):
    """The tags that our Spanish grammar gives a cell of the theory."""
    names = {"ind": "IND", "subj": "SBJV", "cond": "COND", "imper": "IMP", "pres": "PRS", "fut": "FUT"}
    names |= {
        "indf": "PST;PFV",
        "impf": "PST" if "subj" in cell else "PST;IPFV",
        "pol": "3",
        "sing": "SG",
        "plu": "PL",
    }
    whole = {"inf": "V;NFIN", "ger": "V.CVB;PRS", "part": "V.PTCP;PST;MASC;SG"}
    return frozenset(
        (whole.get(cell) or ";".join(["V", *(names.get(x, x) for x in cell.split(";"))])).split(";")
    )


def test_the_spanish_theory_agrees_with_the_spanish_grammar(spanish, tmp_path):
    assert len(spanish) == 37
    differences = []
    with Workbench.create(tmp_path / "ours.wmdb", "spanish") as dictionary:
        for entry in spanish:
            table = dictionary.guess(entry.lemma, tags="V").candidates[0].table
            right = {
                frozenset(tags.split(";")): set(x) for tags, x in zip(table.tags, table.forms, strict=True)
            }
            for cell, forms in spanish.table(entry).by_key().items():
                if set(forms) != right[ours(cell)]:
                    differences.append((entry.lemma, cell, forms, right[ours(cell)]))
    assert not differences, "\n".join(map(str, differences))


def test_the_reverse_query(spanish):
    assert {spanish.get(x.entry_id).fields[0].value for x in spanish.analyze("tuviese")} == {"Tener"}
    assert {frozenset(x.tags.split(";")) for x in spanish.analyze("tuviese")} == {
        frozenset(["verb", "subj", "impf", person, "sing"]) for person in "13"
    }


def test_new_verbs_get_their_stems_like_the_theorys_own(spanish):
    assert ("mantuvieron", "verb;ind;3;indf;plu") in spanish.guess("mantener").candidates[0].table.rows()


def test_the_finnish_theory_opens_as_a_dictionary(shared, tmp_path):
    lines = (shared / "samples/datr/finnish.expected.tsv").read_text("utf-8").splitlines()
    with Workbench.create(tmp_path / "fi.wmdb", shared / "samples/datr/finnish.dtr") as dictionary:
        assert {
            f"{entry.fields[0].value}:<mor {cell.replace(';', ' ')}>\t{'_'.join(forms)}"
            for entry in dictionary
            for cell, forms in dictionary.table(entry).by_key().items()
        } == set(lines)
        assert dictionary.guess("talo").candidates[0].table.by_key()["sg;ill"] == ("taloon",)


def test_the_command_answers_what_it_can():
    result = CliRunner().invoke(
        cli, ["datr", str(SPANISH)], input="Abolir:<wf imper 2 sing>\n\nOír:<wf ger>\n"
    )
    assert (result.exit_code, result.stdout) == (1, "Oír:<wf ger>\toyendo\n")
    assert "Abolir:<wf imper 2 sing> is undefined" in result.stderr


def test_the_command_checks_a_theorys_goals(tmp_path):
    (tmp_path / "t.dtr").write_text("N: <> == x. N: <a> = x <b> = y.")
    result = CliRunner().invoke(cli, ["datr", str(tmp_path / "t.dtr"), "--check"])
    assert (result.exit_code, result.stdout, result.stderr) == (
        1,
        "N:<a>\tx\n",
        "wmeditor: N:<b> is “x”, not “y”\n",
    )


def test_a_theory_without_goals_does_not_pass_the_check():
    with pytest.raises(WmError, match="has no #query line"):
        CliRunner().invoke(cli, ["datr", str(SPANISH), "--check"], catch_exceptions=False)
