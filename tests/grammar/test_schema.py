"""The published schema and the reader agree."""

import re
from collections import defaultdict
from pathlib import Path

import pytest
from lxml import etree

from wmeditor.errors import GrammarError
from wmeditor.grammar.reader import read_grammar
from wmeditor.grammar.reading.elements import Node
from wmeditor.shipped import shipped

ROOT = Path(__file__).parents[2]
SOURCE = etree.parse(shipped("resources") / "grammar.rng")
SCHEMA = etree.RelaxNG(SOURCE)
RNG = "{http://relaxng.org/ns/structure/1.0}"
GRAMMARS = {
    path.relative_to(ROOT).as_posix(): text
    for folder in ("grammars", "tests", "docs")
    for path in sorted((ROOT / folder).rglob("*.xml"))
    if re.search(r"^<grammar\b", text := path.read_text(encoding="utf-8", errors="replace"), re.M)
}


def is_valid(text):
    return SCHEMA.validate(etree.fromstring(text.encode()))


@pytest.mark.parametrize("name", GRAMMARS)
def test_every_grammar_is_valid(name):
    assert is_valid(GRAMMARS[name]), SCHEMA.error_log


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ('<formative name="a"/>', '<formativ name="a"/>'),
        ('<formative name="a" form="a"/>', '<formative name="a" from="a"/>'),
        ('<formative name="a"/>', "<formative/>"),
        ('<formative name="a-b"/>', '<formative name="a b"/>'),
        ('<formative name="a"><note>b</note></formative>', '<formative name="a">b</formative>'),
        ("<alphabet/>", "<alphabet/><alphabet/>"),
        ('<alphabet><class name="V">a</class></alphabet>', '<alphabet><class name="v">a</class></alphabet>'),
        ('<attribute name="n"><value tag="SG"/></attribute>', '<attribute name="n"/>'),
        ('<string-rule name="r" repeat="yes">a -> b</string-rule>', '<string-rule name="r" repeat="1"/>'),
        ('<string-rule name="r" weight="1e-3">a -> b</string-rule>', '<string-rule name="r" weight="-1"/>'),
        ('<formative name="a" xml:lang="sl"/>', "<endings>a</endings>"),
    ],
)
def test_schema_and_reader_refuse_the_same_faults(good, bad):
    good, bad = (f'<grammar name="Test">{x}</grammar>' for x in (good, bad))
    assert is_valid(good)
    assert read_grammar(good).name == "Test"
    assert not is_valid(bad)
    with pytest.raises(GrammarError):
        read_grammar(bad)


def declared_in(pattern):
    """The attributes and the elements, as `<name>`, that the schema allows directly inside a pattern."""
    for child in pattern.iterchildren(f"{RNG}*"):
        if child.tag == f"{RNG}ref":
            yield from declared_in(SOURCE.find(f"{RNG}define[@name='{child.get('name')}']"))
        elif child.tag in (f"{RNG}attribute", f"{RNG}element"):
            yield f"<{child.get('name')}>" if child.tag == f"{RNG}element" else child.get("name")
        else:
            yield from declared_in(child)


def test_the_schema_has_just_what_the_reader_asks_for(monkeypatch):
    asked, allowed, finish = defaultdict(set), defaultdict(set), Node.finish

    def noting(node):
        asked[node.tag] |= {*node._attributes, *(f"<{x}>" for x in node._tags)}
        finish(node)

    monkeypatch.setattr(Node, "finish", noting)
    monkeypatch.setattr("wmeditor.grammar.reader._in_use", {})  # or one that another test holds is not read
    for text in GRAMMARS.values():
        read_grammar(text)
    for element in SOURCE.iter(f"{RNG}element"):
        allowed[element.get("name")] |= set(declared_in(element)) - {None}
    read_grammar('<grammar name="Test"><formative name="a"/></grammar>')  # which no other grammar has
    assert asked == allowed


def test_the_manual_names_every_element_and_attribute():
    pages = ("grammar", "word-formation", "multi-word-units")
    manual = "".join((ROOT / "docs" / f"{x}.md").read_text(encoding="utf-8") for x in pages)
    elements = {x.get("name") for x in SOURCE.iter(f"{RNG}element")}
    attributes = {x.get("name") for x in SOURCE.iter(f"{RNG}attribute")} - {None}
    assert [x for x in elements if not re.search(f"<{x}[ >]", manual)] == []
    assert [x for x in attributes if f"`{x}`" not in manual and f'{x}="' not in manual] == []
