"""The shipped Italian grammar, against the Word Manager paper and a school grammar."""

import pytest

from wmeditor.engine.morphology import Morphology
from wmeditor.grammar.reader import read_grammar


@pytest.mark.parametrize(
    ("lemma", "plural", "irule", "root"),
    [
        ("fuoco", "fuochi", "noun-o", "fuoc"),
        ("droga", "droghe", "noun-a", "drog"),
        ("amico", "amici", "noun-o", "ami{C}"),
        ("asparago", "asparagi", "noun-o", "aspara{G}"),
        ("studio", "studi", "noun-o", "studi"),
        ("bacio", "baci", "noun-o", "baci"),
        ("pendio", "pendii", "noun-o", "pend{í}"),
        ("spiaggia", "spiagge", "noun-a", "spiaggi"),
        ("camicia", "camicie", "noun-a", "camici"),
        ("liturgia", "liturgie", "noun-a", "liturg{í}"),
        ("problema", "problemi", "noun-a-i", "problem"),
        ("caffè", "caffè", "noun-invariable", "caffè"),
        ("uomo", "uomini", "uomo", "uom"),
        ("bue", "buoi", "bue", "bu"),
        ("cassaforte", "casseforti", "noun-compound-both", "cassa{joint}forte"),
        ("capostazione", "capistazione", "noun-compound-first", "capo{joint}stazione"),
    ],
)
def test_the_papers_nouns_inflect_by_the_papers_mechanisms(italian, lemma, plural, irule, root):
    entry = italian.listed(lemma, "N")
    assert (italian.recited(entry, "PL"), entry.irule, entry.stem) == (plural, irule, root)
    assert not entry.overrides


def test_uovo_is_feminine_in_the_plural(italian):
    rows = italian.dictionary.table(italian.listed("uovo", "N")).rows()
    assert list(rows) == [("uovo", "N;MASC;SG"), ("uova", "N;FEM;PL")]


@pytest.mark.parametrize(
    ("lemma", "category", "expected"),
    [
        ("il", "ART", "il lo l' i gli la le"),
        ("di", "ADP", "di d' del dello dell' dei degli della delle"),
        ("a", "ADP", "a ad al allo all' ai agli alla alle"),
        ("quello", "DET", "quello quel quell' quelli quei quegli quella quelle"),
        ("nessuno", "DET", "nessuno nessun nessuna nessun'"),
        ("suo", "DET", "suo suoi sua sue"),
        ("ci", "PRO", "ci c' ce"),
        ("gli", "PRO", "gli glie"),
        ("lo", "PRO", "lo l' la li le"),
        ("bene", "ADV", "bene ben benissimo"),
        ("grande", "ADJ", "grande gran grand' grandi grandissimo grandissimi grandissima grandissime"),
        (
            "bello",
            "ADJ",
            "bello bel bell' belli bei begli bella belle bellissimo bellissimi bellissima bellissime",
        ),
    ],
)
def test_elided_and_shortened_forms(italian, lemma, category, expected):
    rows = italian.dictionary.table(italian.listed(lemma, category)).rows()
    assert {form for form, _ in rows} == set(expected.split())


def test_a_whole_irregular_verb(italian):
    expected = """tengo tieni tiene teniamo tenete tengono tenevo tenevi teneva tenevamo tenevate tenevano
        tenni tenesti tenne tenemmo teneste tennero terrò terrai terrà terremo terrete terranno
        tenga tenga tenga teniamo teniate tengano tenessi tenessi tenesse tenessimo teneste tenessero
        terrei terresti terrebbe terremmo terreste terrebbero tieni teniamo tenete tenere tener tenendo
        tenuto tenuta tenuti tenute tenente tenenti"""
    assert sorted(italian.recited(italian.listed("tenere", "V")).split()) == sorted(expected.split())


@pytest.mark.parametrize(
    ("base", "tags", "cell", "expected"),
    [
        ("trattenere", "V", "FUT 1 SG", "tratterrò"),
        ("stravedere", "V", "PFV 1 SG", "stravidi"),
        ("contraffare", "V", "IND PRS 3 SG", "contraffà"),
        ("riavere", "V", "IND PRS 3 PL", "rianno"),
        ("comandare", "V", "IND PRS 1 SG", "comando"),
        ("contrastare", "V", "PFV 1 SG", "contrastai"),
        ("condire", "V", "IND PRS 1 SG", "condisco"),
        ("parcheggiare", "V", "FUT 1 SG", "parcheggerò"),
        ("gentiluomo", "N;MASC", "PL", "gentiluomini"),
        ("duomo", "N;MASC", "PL", "duomi"),
        ("magnetico", "ADJ", "FEM PL", "magnetiche"),
    ],
)
def test_a_new_word_takes_after_its_head_but_not_after_a_chance_ending(italian, base, tags, cell, expected):
    assert not italian.dictionary.lookup(base)
    assert italian.recited(italian.guessed(base, tags), cell).split()[0] == expected


def test_one_plural_shows_the_joint_of_a_new_compound(italian):
    entry = italian.guessed("acquaforte", "N;FEM", "acqueforti")
    assert (entry.stem, entry.overrides) == ("acqua{joint}forte", ())


@pytest.mark.parametrize(
    ("base", "tags", "cell", "expected"),
    [
        ("abortire", "V", "IND PRS 1 SG", "abortisco"),
        ("sovvertire", "V", "IND PRS 1 SG", "sovverto"),
        ("portinaio", "N;MASC", "PL", "portinai"),
        ("trentotto", "N;MASC", "PL", "trentotto"),
    ],
)
def test_closed_classes_hold_against_a_rhyme(italian, base, tags, cell, expected):
    assert italian.recited(italian.guessed(base, tags), cell) == expected


def test_of_two_reflexive_rules_the_first_holds(italian):
    second = '<reflexive name="other" category="V"><pronouns>xx</pronouns></reflexive></grammar>'
    morphology = Morphology(read_grammar(italian.dictionary.grammar.text.replace("</grammar>", second)))
    assert morphology.phrases.with_reflexive(italian.listed("parlare"), True).lemma == "parlarsi"
