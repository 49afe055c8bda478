"""Sharing between entries gives what inflecting each of them gives, whatever the rules."""

import random

import pytest

from wmeditor import Entry, WmError
from wmeditor.engine.changes import FormChange
from wmeditor.engine.comparison import Comparer
from wmeditor.engine.holes import HOLE, LooksIntoHole
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.rewriting import Pattern
from wmeditor.engine.shapes import Shaper, factor
from wmeditor.grammar.reader import read_grammar

LETTERS = ["a", "e", "i", "ie", "c", "h", "ch", "t"]
ITEMS = [
    *LETTERS,
    "V",
    "C",
    "[^a]",
    "[^C]",
    ".",
    "C*",
    "V?",
    "(a | c h)",
    "(V C)*",
    "!(t a)",
    "!V",
    "{O}",
    "+",
]


def items(chance, fewest=0):
    return " ".join(chance.choices(ITEMS, k=chance.randint(fewest, 2)))


def rewrite(chance):
    target, result = chance.choice([*LETTERS, "V", "C", "0", "{O}"]), chance.choice([*LETTERS, "0", "\u0301"])
    left, right = chance.choice(["", "", "", "#", "="]), chance.choice(["#", "#", "+", "+", "+ V", ""])
    if chance.random() < 0.1:
        return rf"(C) {items(chance)} \1 -> \1 / _ {right}"
    return f"{target} -> {result} / {left} {items(chance)} _ {items(chance)} {right}"


def guard(chance):
    return f"{chance.choice(['', '', '', '#'])} {items(chance, 1)} {chance.choice(['#', '#', '#', ''])}"


def random_morphology(chance):
    while True:
        affixes = [
            f'{chance.choice(["suffix"] * 9 + ["prefix"])}="{chance.choice(LETTERS)}"' for _ in range(3)
        ]
        try:
            return Morphology(
                read_grammar(f"""
                <grammar name="Random">
                  <alphabet letters="{" ".join(LETTERS)}">
                    <class name="V">a e i ie</class><class name="C">c h ch t</class>
                    <lexical name="O" surface="e"/>
                  </alphabet>
                  <attribute name="number"><value tag="SG"/><value tag="PL"/></attribute>
                  <category tag="N"><table rows="number"/></category>
                  <operation name="change">{rewrite(chance)}</operation>
                  <irule name="noun" category="N">
                    <rule cells="PL" if="{guard(chance)}" {affixes[0]}/>
                    <rule cells="PL" apply="change" {affixes[1]}/>
                    <rule cells="PL" {affixes[2]}/>
                    <endings cells="SG">∅</endings>
                  </irule>
                  <string-rule name="spelling">{rewrite(chance)}</string-rule>
                </grammar>""")
            )
        except WmError:
            continue


def random_entries(chance, count):
    for _ in range(count):
        stem = "".join(chance.choices([*LETTERS * 6, "{O}", "\u0301", " "], k=chance.randint(1, 7))).strip()
        yield Entry(
            "word", "N", "noun", stem.capitalize() if chance.random() < 0.2 and "{" not in stem else stem
        )


@pytest.mark.parametrize("seed", range(8))
def test_an_ending_is_shared_only_where_the_rules_cannot_tell_the_words_apart(seed):
    chance, inflected = random.Random(seed), []
    for _ in range(10):
        morphology = random_morphology(chance)
        shaper, plain = Shaper(morphology), Morphology(morphology.grammar)
        morphology.word = lambda *stems, plain=plain: inflected.append(stems) or plain.word(*stems)
        for entry in random_entries(chance, 300):
            assert shaper(entry) == factor(plain.table(entry)), (entry.stem, morphology.grammar.text)
    assert len(inflected) < 0.9 * 10 * 300, "hardly any ending was shared"


@pytest.mark.parametrize(
    ("pattern", "too_short", "enough"),
    [
        ("t a #", "a", "ata"),
        ("V C* #", "tt", "taatt"),
        ("# C* V #", "tta", "aatta"),
        ("!(t t t t) a #", "tta", "atta"),
        ("ie t #", "et", "aaet"),
        ("t !(a) C C #", "tt", "aatt"),
    ],
)
def test_a_pattern_tells_when_an_ending_is_too_short_for_it(pattern, too_short, enough):
    test = Pattern(pattern, random_morphology(random.Random(0)).alphabet)
    with pytest.raises(LooksIntoHole):
        test(HOLE + too_short)
    assert test(HOLE + "a" + enough) == test("ta" + enough) == test("ia" + enough)


def test_comparing_shapes_finds_the_changes_that_comparing_tables_does():
    chance = random.Random(0)
    for _ in range(20):
        old, new = random_morphology(chance), random_morphology(chance)
        comparer = Comparer(old, new, str)
        for entry in random_entries(chance, 100):
            before, after = old.table(entry), new.table(entry)
            if any(after.forms):
                cells = comparer.changes(entry, entry, factor(before), factor(after))
                changes = [FormChange(entry.id, entry.lemma, factor(before)[0], x) for x in cells]
                alone = comparer._differences(before, after)
                assert [x.cell._replace(old=x.old, new=x.new) for x in changes] == list(alone), entry.stem
