"""Each limit is stated in the manual, and is what stops input that is otherwise taken."""

import gzip
import io
import re
from pathlib import Path

import pytest

from wmeditor import WmError, limits
from wmeditor.engine.entry import Entry
from wmeditor.engine.morphology import Morphology
from wmeditor.formats.datr.evaluator import Evaluator
from wmeditor.formats.datr.reader import read_query, read_theory
from wmeditor.formats.decoding import TextFile, check_unpacked
from wmeditor.formats.grammars import open_grammar
from wmeditor.grammar import safexml
from wmeditor.grammar.alphabet import clean
from wmeditor.grammar.reader import read_grammar

LIMITS = {name: value for name, value in vars(limits).items() if name.isupper()}
GRAMMAR = """<grammar name="Test">
    <alphabet letters="a b c e"><class name="V">a e</class></alphabet>
    <attribute name="number"><value tag="SG"/><value tag="PL"/></attribute>
    <cells name="all">(((SG | PL)))</cells>
    <category tag="N"><table columns="number"/></category>
    <irule name="top" category="N"><endings cells="number">a e/ea/eb</endings></irule>
    <irule name="middle" extends="top"/><irule name="noun" extends="middle"/>
    <writing><clitics host="SG">me/te lo/la</clitics></writing>
    {}
</grammar>"""
TWO_LEVEL = """<two-level name="t">
    Alphabet a b c e b:c ; Rules "r" X:Y => _ b^3 ; where X in (a e) Y in (e a) matched ;
</two-level>"""


def inflect(more="", stem="bbb"):
    return lambda _: Morphology(read_grammar(GRAMMAR.format(more))).table(
        Entry(f"{stem}a", "N", "noun", stem)
    )


def read_lines(folder):
    (path := folder / "words.gz").write_bytes(gzip.compress(b"lipa" * 9000 + b"\n"))
    return list(TextFile(path).lines())


def ask_datr(folder):
    (path := folder / "theory.dtr").write_text("N: <a> == <b> x <b> == <c> x <c> == x x x.")
    return Evaluator(read_theory(path)).value(read_query("N:<a>"))


# For each limit a lower value, and input that is past that value only.
CASES = {
    "WORD_LENGTH": (3, lambda _: clean("lipa")),
    "CELLS": (1, inflect()),
    "VARIANTS": (2, inflect()),
    "INHERITANCE_DEPTH": (1, inflect()),
    "NESTING_DEPTH": (2, inflect()),
    "REWRITE_STEPS": (2, inflect('<string-rule name="r" repeat="yes">b -> c / _ (c | +)</string-rule>')),
    "PATTERN_SECONDS": (
        1e-9,
        inflect(r'<string-rule name="r">(b | bb)* \1 [ce] c -> c</string-rule>', "b" * 9),
    ),
    "AUTOMATON_STATES": (0, inflect(TWO_LEVEL)),
    "LINE_LENGTH": (100, read_lines),
    "GRAMMAR_BYTES": (100, inflect()),
    "ELEMENT_BYTES": (9, lambda _: list(safexml.stream(io.BytesIO(b"<a><b>lipa</b></a>"), ["b"]))),
    "UNPACKED_BYTES": (100, read_lines),
    "UNPACKED_RATIO": (2, lambda _: check_unpacked("words.gz", 10**7, 10**8)),
    "UNPACKED_FREELY": (100, read_lines),
    "TWO_LEVEL_CASES": (1, inflect(TWO_LEVEL)),
    "TWO_LEVEL_PAIRS": (2, inflect(TWO_LEVEL)),
    "TWO_LEVEL_TOKENS": (9, inflect(TWO_LEVEL)),
    "TWO_LEVEL_REPEATS": (2, inflect(TWO_LEVEL)),
    "TWO_LEVEL_RESULTS": (2, inflect(TWO_LEVEL)),
    "CLASS_LETTERS": (1, inflect()),
    "CLITIC_CHAINS": (3, inflect()),
    "GAP_WORDS": (0, lambda _: open_grammar("italian").grammar),
    "DATR_ATOMS": (2, ask_datr),
    "DATR_STEPS": (2, ask_datr),
}
SEARCHES = ("FORMATION_DEPTH", "FORMATION_STEPS")


def test_the_manual_states_every_limit():
    page = (Path(__file__).parents[1] / "docs" / "safety.md").read_text("utf-8")
    stated = re.findall(r"(?m)^\| .* \| ([\d,.]+) \| `(\w+)` \|$", page)
    assert {name: float(value.replace(",", "")) for value, name in stated} == LIMITS


@pytest.mark.parametrize("name", sorted(LIMITS.keys() - {"TEXT_TYPES", "UNIT_WORDS", *SEARCHES}))
def test_input_past_a_limit_is_refused(name, tmp_path, monkeypatch):
    lower, attempt = CASES[name]
    with monkeypatch.context() as patch, pytest.raises(WmError, match="limit"):
        patch.setattr(limits, name, lower)
        patch.setattr("wmeditor.grammar.reader._in_use", {})  # those were read under the usual limit
        attempt(tmp_path)
    attempt(tmp_path)


def test_past_the_limit_a_texts_rarest_words_are_forgotten(dozen, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_TYPES", 2)
    survey = dozen.texts.cover("riba riba riba in voda").survey
    assert (dict(survey.counts), survey.forgotten) == ({"riba": 3}, 2)


@pytest.mark.parametrize("name", SEARCHES)
def test_the_search_for_a_words_sources_ends_at_its_limit(starter, monkeypatch, name):
    german = starter("german")
    with monkeypatch.context() as patch:
        patch.setattr(limits, name, 0)
        assert not german.formation.analyse("Tischtür")
    assert german.formation.analyse("Tischtür")


def test_too_many_words_are_not_guessed_as_a_unit(starter, monkeypatch):
    italian = starter("italian")
    unit = italian.guess("carta bianca").candidates[0].entry
    monkeypatch.setattr(limits, "UNIT_WORDS", 1)
    assert unit not in [x.entry for x in italian.guess("carta bianca").candidates]
