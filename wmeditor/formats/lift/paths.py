"""A LIFT entry as a flat list of fields that people can read and edit, and back again.

Each text is named by its path: `sense 2 / example / translation / [en]` is the English form of the
translation of the second sense's example, and `sense / @id` is an attribute.
"""

import re
from collections import Counter
from collections.abc import Iterator
from html import escape
from urllib.parse import unquote

from wmeditor.errors import WmError
from wmeditor.formats.markup import add, composed, legal, serialised
from wmeditor.grammar import safexml
from wmeditor.grammar.safexml import Element

NAME = "lift"
JOINT = " / "
# Fields that stand in the place of a text which the entry holds itself.
PLACES = {"lemma": "lemma in", "gloss": "gloss in", "note": "note in"}
# Our own traits, and the language of what has none.
INFLECTION, STATUS, LABEL = "wmeditor-inflection", "wmeditor-status", "wmeditor-label"
TAGS, WFRULE, FIELD_NAME = "wmeditor-tags", "wmeditor-wfrule", "wmeditor-name"
NO_LANGUAGE = "und"

_MARKUP = "markup"  # a text with spans in it
_KEYS = {"form": "lang", "gloss": "lang", "trait": "name"} | dict.fromkeys(
    ("field", "note", "relation"), "type"
)
_VALUED = ("trait", "grammatical-info")
_TEXTUAL = ("form", "gloss")
_STEP = re.compile(r"(?:\[(?P<lang>.*)\]|(?P<tag>[^\W\d][\w.-]*)(?: \((?P<key>.*)\))?)(?: \d+)?", re.DOTALL)


def flatten(element: Element, path: tuple[str, ...] = ()) -> Iterator[tuple[str, str]]:
    name, tag = JOINT.join(path), element.tag
    text = element.find("text") if tag in _TEXTUAL else None
    if text is not None and len(text):
        inner = escape(text.text or "", quote=False) + "".join(
            serialised(x) + escape(x.tail or "", quote=False) for x in text
        )
        yield JOINT.join([*path, _MARKUP]), composed(inner)
    elif text is not None or tag in _VALUED:
        yield name, composed(element.get("value") if text is None else text.text)
    elif path and ((own := composed(element.text).strip()) or not len(element)):
        yield name, own
    for key, value in element.items():
        if key != _KEYS.get(tag) and not (key == "value" and tag in _VALUED):
            yield JOINT.join([*path, f"@{_quoted(str(key))}"]), composed(str(value))
    seen = Counter[str]()
    for child in element.iterfind("*"):
        if child is not text:
            seen[step := _step(child)] += 1
            yield from flatten(child, (*path, step + f" {seen[step]}" * (seen[step] > 1)))


def _step(element: Element) -> str:
    key = element.get(_KEYS[element.tag]) if element.tag in _KEYS else None
    if key is None:
        return element.tag.rpartition("}")[2]
    return f"[{_quoted(key)}]" if element.tag == "form" else f"{element.tag} ({_quoted(key)})"


def _quoted(key: str) -> str:
    return key.replace("%", "%25").replace("/", "%2F")


class Tree:
    """Builds an entry's element from paths."""

    def __init__(self, root: Element) -> None:
        self._elements: dict[str, Element] = {"": root}

    def put(self, path: str, value: str) -> None:
        parent, _, last = path.rpartition(JOINT)
        if last.startswith("@"):
            self._at(parent).set(unquote(last[1:]), legal(value))
        elif last == _MARKUP:
            self._at(parent).insert(0, _marked_up(value))
        elif (element := self._at(path)).tag in _VALUED:
            element.set("value", legal(value))
        elif element.tag in _TEXTUAL:
            add(element, "text", value)
        else:
            element.text = legal(value) or None

    def _at(self, path: str) -> Element:
        if path not in self._elements:
            parent, _, step = path.rpartition(JOINT)
            if not (match := _STEP.fullmatch(step)):
                raise ValueError(path)
            tag, key = (match["tag"], match["key"]) if match["tag"] else ("form", match["lang"])
            element = self._elements[path] = add(self._at(parent), tag)
            if key is not None and tag in _KEYS:
                element.set(_KEYS[tag], unquote(key))
        return self._elements[path]


def _marked_up(value: str) -> Element:
    try:
        return safexml.parse(f"<text>{legal(value)}</text>")
    except WmError:  # it was edited into something that is not XML
        return safexml.parse(f"<text>{escape(legal(value), quote=False)}</text>")
