"""Writes LIFT. An entry that came from LIFT gets back all that it had; its forms are variants with tags."""

import re
import uuid
from functools import cache
from html import escape
from itertools import count

from wmeditor.engine.entry import Entry
from wmeditor.engine.shapes import Shape
from wmeditor.formats.base import Writing, homonym_numbers
from wmeditor.formats.inflection import write_inflection
from wmeditor.formats.lift import paths
from wmeditor.formats.losses import unlinked
from wmeditor.formats.markup import add, escaped, legal, make, serialised
from wmeditor.formats.tables.columns import is_own_id
from wmeditor.formats.tags import TagReader
from wmeditor.grammar import safexml
from wmeditor.grammar.safexml import Element

_CATEGORY = "sense / grammatical-info"


def write(writing: Writing) -> None:
    writer, out = _Writer(writing), writing.text()
    out.write('<?xml version="1.0" encoding="UTF-8"?>\n<lift version="0.13" producer="wmeditor">\n')
    out.write(serialised(_header(writing)) + "\n")
    for homonym, (entry, core, shape) in zip(homonym_numbers(writing), writing.entries(), strict=True):
        out.write(writer.text(entry, core, shape, homonym))
    out.write("</lift>\n")
    writing.losses += unlinked(writer.unlinked)


def _header(writing: Writing) -> Element:
    header, about = safexml.parse(writing.headers.get(paths.NAME, "<header/>")), writing.metadata
    text = "; ".join(filter(None, (about.title, about.authors, about.licence)))
    if text and header.find("description") is None:
        _add_form(add(header, "description"), paths.NO_LANGUAGE, text)
    return header


def _add_form(parent: Element, language: str, text: str) -> None:
    add(add(parent, "form", lang=language), "text", text)


def _add_field(entry: Element, name: str, text: str) -> None:
    """An entry may have only one field of a type, so a further one is numbered, and a trait has its name."""
    name, taken = name or "field", {x.get("type") for x in entry.iterfind("field")}
    kind = next(x for n in count(1) if (x := name if n == 1 else f"{name} {n}") not in taken)
    _add_form(field := add(entry, "field", type=kind), paths.NO_LANGUAGE, text)
    if kind != name:
        add(field, "trait", name=paths.FIELD_NAME, value=name)


def _guid(entry: Entry) -> str:
    return str(uuid.UUID(entry.id)) if is_own_id(entry.id) else entry.id


class _Writer:
    def __init__(self, writing: Writing) -> None:
        self._tags, self._features = TagReader(writing.morphology), writing.morphology.features
        self._language = writing.metadata.language or paths.NO_LANGUAGE
        self._around = cache(self._around_form)
        self._ids: dict[str, str] = {}
        for entry, _, _ in writing.entries():
            kept = (x.value for x in entry.fields if (x.format, x.name) == (paths.NAME, "@id"))
            self._ids[entry.id] = next(kept, f"{entry.lemma}_{_guid(entry)}")
        self.unlinked = 0

    def text(self, entry: Entry, core: str, shape: Shape, homonym: int) -> str:
        forms = shape.fill(core) if entry.irule or entry.overrides or entry.head else ()
        variants = "".join(escape(form, quote=False).join(self._around(tags)) for form, tags in forms)
        return f"{serialised(self._element(entry, homonym)).removesuffix('</entry>')}{variants}</entry>\n"

    def _around_form(self, tags: str) -> tuple[str, str]:
        return (
            f'\n<variant><form lang="{escaped(self._language)}"><text>',
            f'</text></form><trait name="{paths.TAGS}" value="{escaped(tags)}"/></variant>',
        )

    def _element(self, entry: Entry, homonym: int) -> Element:
        element = make("entry")
        tree = paths.Tree(element)
        for path, value in self._texts(entry, homonym):
            try:
                tree.put(path, value)
            except ValueError:  # the user has renamed the field
                _add_field(element, path, value)
        element.set("id", legal(self._ids[entry.id]))
        element.set("guid", element.get("guid", _guid(entry)))
        self._add_own(element, entry)
        return element

    def _texts(self, entry: Entry, homonym: int) -> list[tuple[str, str]]:
        kept = [(x.name, x.value) for x in entry.fields if x.format == paths.NAME]
        own = {place: getattr(entry, role) for role, place in paths.PLACES.items()}
        texts = [(value, own.pop(name)) if name in own else (name, value) for name, value in kept]
        if homonym and not kept:
            texts.append(("@order", str(homonym)))
        spelt = any(re.match(r"(lexical-unit|citation) / \[", path) and value for path, value in texts)
        if "lemma in" in own and not spelt:
            path = f"lexical-unit / [{self._language}]"
            texts = [(path, entry.lemma), *(x for x in texts if x[0] != path)]
        stated = dict(texts).get(_CATEGORY, "")
        if entry.category and self._tags.loosely(stated).category != self._tags(entry.category).category:
            texts.append((_CATEGORY, self._features.name(entry.category)))
        for place, path in (("gloss in", "sense / gloss (en)"), ("note in", "note / [en]")):
            if own.get(place):
                texts = [*(x for x in texts if x[0] != path), (path, own[place])]
        return texts

    def _add_own(self, element: Element, entry: Entry) -> None:
        add(element, "trait", name=paths.INFLECTION, value=write_inflection(entry))
        add(element, "trait", name=paths.STATUS, value=entry.status)
        for label in filter(None, entry.labels):
            add(element, "trait", name=paths.LABEL, value=label)
        for field in (x for x in entry.fields if not x.format):
            _add_field(element, field.name, field.value)
        if formation := entry.formation:
            self.unlinked += sum(source not in self._ids for source in formation.sources)
            for order, source in enumerate(x for x in formation.sources if x in self._ids):
                relation = add(
                    element, "relation", type="_component-lexeme", ref=self._ids[source], order=str(order)
                )
                add(relation, "trait", name=paths.WFRULE).set("value", formation.rule)
