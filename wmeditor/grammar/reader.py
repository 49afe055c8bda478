"""Reads a grammar's XML into the model."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar
from weakref import WeakValueDictionary

from wmeditor import limits
from wmeditor.errors import GrammarError
from wmeditor.grammar import model, safexml
from wmeditor.grammar.alphabet import Alphabet, Context, LexicalCharacter
from wmeditor.grammar.faults import located
from wmeditor.grammar.features import NAME, Features
from wmeditor.grammar.formation_validation import validate_formation
from wmeditor.grammar.model.phrases import PhraseRules
from wmeditor.grammar.notation import parse_lexical
from wmeditor.grammar.reading.elements import Node
from wmeditor.grammar.reading.formation import read_allomorph, read_wfrule
from wmeditor.grammar.reading.irules import read_alternation, read_counts, read_irule, read_tables
from wmeditor.grammar.reading.phrases import PhraseReader
from wmeditor.grammar.reading.strings import read_formative, read_operation, read_string_rule, read_writing
from wmeditor.grammar.validation import validate

FORMAT = "1"
_Declared = TypeVar("_Declared")
_in_use = WeakValueDictionary[str, model.Grammar]()  # so that a window and its tasks read theirs only once


def read_grammar(text: str, source: str = "") -> model.Grammar:
    """The grammar that this text declares. A fault is a GrammarError with its line and rule."""
    if known := _in_use.get(text):
        return known
    try:
        if len(text) > limits.GRAMMAR_BYTES:
            raise GrammarError(f"this is past the limit of {limits.GRAMMAR_BYTES:,} characters in a grammar")
        root = Node(safexml.parse(text))
        grammar = replace(_grammar(root), text=text)
        grammar = replace(grammar, phrases=_phrases(root, grammar))
        root.finish()
        validate(grammar)
        validate_formation(grammar)
    except GrammarError as error:
        raise GrammarError(
            error.reason, line=error.line, column=error.column, rule=error.rule, source=source
        ) from None
    _in_use[text] = grammar
    return grammar


def _grammar(root: Node) -> model.Grammar:
    if root.tag != "grammar":
        raise root.fail(f"expected <grammar>, not <{root.tag}>")
    if (version := root.get("format", FORMAT)) != FORMAT:
        raise root.fail(f"this grammar is in format {version}, which needs a newer wmeditor")
    alphabet = _alphabet(root)
    grammar = model.Grammar(
        name=root.need("name"),
        language=root.get("language"),
        note=root.note(),
        alphabet=alphabet,
        attributes=_named(root.children("attribute"), _attribute),
        cell_sets=_named(root.children("cells"), _cell_set),
        categories=_named(root.children("category"), _category, key="tag"),
        formatives=_named(root.children("formative"), read_formative),
        operations=_named(root.children("operation"), read_operation),
        string_rules=_named(
            root.children("string-rule", "two-level"), lambda node: read_string_rule(node, alphabet)
        ),
        allomorphs=_named(root.children("allomorph"), read_allomorph),
        wfrules=_named(root.children("wfrule"), read_wfrule),
        counts=tuple(
            read_counts(node) for weights in root.children("weights") for node in weights.children("count")
        ),
        writing=read_writing(root),
    )
    features = Features(grammar)  # lists of endings are as long as the attributes say
    return replace(
        grammar,
        irules=_named(root.children("irule"), lambda node: read_irule(node, features)),
        alternations=_named(root.children("alternation"), lambda node: read_alternation(node, features)),
    )


def _phrases(root: Node, grammar: model.Grammar) -> PhraseRules:
    read = PhraseReader(grammar, Features(grammar), root.children("auxiliary"))
    return PhraseRules(
        _named(root.children("unit"), read.unit),
        _named(root.children("auxiliary"), read.auxiliary),
        _named(root.children("periphrasis"), read.periphrasis),
        _named(root.children("reflexive"), read.reflexive),
    )


def _name(node: Node, key: str = "name") -> str:
    name = node.need(key)
    if not re.fullmatch(NAME, name):
        raise node.fail(f"expected a {key} without spaces and without | ( ) ! / ; but found “{name}”")
    return name


def _named(
    nodes: Iterable[Node], read: Callable[[Node], _Declared], key: str = "name"
) -> dict[str, _Declared]:
    found: dict[str, _Declared] = {}
    for node in nodes:
        name = _name(node, key)
        if name in found:
            raise node.fail(f"there is already a <{node.tag}> called “{name}”")
        with located(node.line, node.rule):
            found[name] = read(node)
    return found


def _alphabet(root: Node) -> Alphabet:
    if (node := root.only_child("alphabet")) is None:
        return Alphabet()
    alphabet = Alphabet(
        ranks=tuple(tuple(filter(None, rank.split("/"))) for rank in node.words("letters")),
        lexical=tuple(_named(node.children("lexical"), _lexical).values()),
        line=node.line,
        clusters=node.words("clusters"),
    )
    return replace(alphabet, classes=_classes(node.children("class"), model.Grammar("", alphabet=alphabet)))


def _classes(nodes: Iterable[Node], so_far: model.Grammar) -> dict[str, tuple[str, ...]]:
    classes: dict[str, tuple[str, ...]] = {}
    for node in nodes:
        name = node.need("name")
        if not re.fullmatch("[A-Z][A-Za-z0-9]*", name) or name in classes:
            raise node.fail("expected a new class name of letters and digits that begins with a capital")
        with located(node.line, node.rule):
            members = [classes.get(word) or (parse_lexical(word, so_far),) for word in node.text().split()]
        classes[name] = tuple(filter(None, (letter for letters in members for letter in letters)))
        if not 0 < len(classes[name]) <= limits.CLASS_LETTERS:
            raise node.fail(
                f"expected at least one letter, and at most the limit of {limits.CLASS_LETTERS:,}"
            )
    return classes


def _lexical(node: Node) -> LexicalCharacter:
    contexts = tuple(
        Context(
            child.text(),
            child.number("weight", 1),
            child.number("before-word", 0) if child.get("before-word") else None,
            child.line,
        )
        for child in node.children("context")
    )
    return LexicalCharacter(
        node.need("name"), node.get("surface"), contexts, node.note(), node.line, node.words("for")
    )


def _attribute(node: Node) -> model.Attribute:
    values = tuple(
        model.Value(_name(child, "tag"), child.get("name", child.get("tag")), child.get("short"), child.line)
        for child in node.children("value")
    )
    if not values:
        raise node.fail("expected at least one <value>")
    return model.Attribute(node.need("name"), values, node.line)


def _cell_set(node: Node) -> model.CellSet:
    return model.CellSet(node.need("name"), node.text(), node.note(), node.line)


def _category(node: Node) -> model.Category:
    return model.Category(
        tag=node.need("tag"),
        name=node.get("name", node.get("tag")),
        short=node.get("short"),
        inherent=node.get("inherent"),
        citation=node.get("citation"),
        ask=node.get("ask"),
        layers=node.words("layers") or model.Category.layers,
        tables=read_tables(node),
        heads=tuple(
            model.Head(x.need("prefix"), x.get("word"), x.number("weight", model.Head.weight), x.line)
            for x in node.children("head")
        ),
        capitalised=min(node.number("capitalised", model.Category.capitalised), 0.999),
        smoothing=node.number("smoothing", model.Category.smoothing),
        note=node.note(),
        line=node.line,
    )
