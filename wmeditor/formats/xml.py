"""Our own XML, which loses nothing. A grammar's starter entries are kept in it too."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, fields
from itertools import chain
from typing import Any, TextIO, cast

from wmeditor.engine.entry import (
    STATUSES,
    Constituent,
    Entry,
    Field,
    Formation,
    Override,
    Status,
    VariantLabel,
)
from wmeditor.errors import WmError
from wmeditor.formats.base import Format, Metadata, Preface, Reading, Record, Writing
from wmeditor.formats.markup import add, composed, elements, line_of, make, root_name, serialised
from wmeditor.grammar.alphabet import clean
from wmeditor.grammar.safexml import Element
from wmeditor.wording import tr

ROOT, _VERSION = "dictionary", "1"
_ATTRIBUTES = {"lemma", "category", "irule", "stem", "features", "with", "gloss", "status", "id"}
_ATTRIBUTES |= {"auxiliary", "reflexive"}
_CHILDREN = {"stem", "cell", "formation", "note", "label", "variant", "field", "approved", "part"}


def preface(reading: Reading) -> Preface:
    about, grammar, headers = None, "", {}
    for element in elements(reading, ROOT, ["about", "grammar-text", "header", "entry"]):
        if element.getroottree().getroot().get("format", _VERSION) != _VERSION:
            raise WmError(f"{reading.path.name} is in a format that needs a newer wmeditor")
        if element.tag == "entry":
            break
        if element.tag == "about":
            about = Metadata(**{x.name: element.get(x.name, "") for x in fields(Metadata)})
        elif element.tag == "header":
            headers[element.get("format", "")] = element.text or ""
        else:
            grammar = element.text or ""
    return Preface(about, grammar, headers)


def read(reading: Reading) -> Iterator[Record]:
    for element in elements(reading, ROOT, ["entry"]):
        try:
            entry = _entry(element, reading)
            if entry.irule:
                reading.morphology.paradigm_of(entry)
            elif entry.parts:
                reading.morphology.table(entry)
        except WmError as error:
            raise reading.fault(line_of(element), error) from None
        yield Record(entry.lemma, entry=entry, line=line_of(element), id=entry.id)


def _entry(element: Element, reading: Reading) -> Entry:
    def get(name: str, default: str = "") -> str:
        return composed(element.get(name, default))

    grammar = reading.morphology.grammar
    unknown = {*element.attrib} - _ATTRIBUTES | {x.tag for x in element.iterfind("*")} - _CHILDREN
    if unknown:
        raise WmError(f"an <entry> has no “{min(map(str, unknown))}”")
    if not get("lemma").strip():
        raise WmError("expected a “lemma” on <entry>")
    if get("irule") and get("irule") not in grammar.irules:
        raise WmError(f"“{get('lemma')}” has the IRule “{get('irule')}”, which the grammar lacks")
    if get("status", "accepted") not in STATUSES:
        raise WmError(f"expected {' or '.join(STATUSES)} for “status”")
    formation = element.find("formation")
    return Entry(
        lemma=clean(get("lemma")),
        category=grammar.category_of(get("irule")).tag if get("irule") else get("category"),
        irule=get("irule"),
        stem=get("stem"),
        features=tuple(get("features").split()),
        alternations=tuple(get("with").split()),
        stems={x.get("name", ""): _text(x) for x in element.iterfind("stem")},
        overrides=tuple(map(_override, element.iterfind("cell"))),
        formation=None
        if formation is None
        else Formation(formation.get("rule", ""), _texts(formation, "source")),
        parts=tuple(_part(x, reading) for x in element.iterfind("part")),
        auxiliaries=tuple(get("auxiliary").split()),
        reflexive=get("reflexive") == "yes",
        gloss=get("gloss"),
        note="".join(_texts(element, "note")),
        status=cast(Status, get("status", "accepted")),
        labels=_texts(element, "label"),
        variant_labels=tuple(
            VariantLabel(x.get("cell", ""), x.get("form", ""), _text(x)) for x in element.iterfind("variant")
        ),
        fields=tuple(
            Field(x.get("name", ""), _text(x), x.get("format", "")) for x in element.iterfind("field")
        ),
        approved={x.get("tags", ""): _texts(x, "form") for x in element.iterfind("approved")},
        id=get("id"),
    )


def _part(element: Element, reading: Reading) -> Constituent:
    role: Any = element.get("role", "fixed")
    if role not in ("head", "agrees", "fixed"):
        raise WmError(f"expected head, agrees or fixed for “role”, not “{role}”")
    word, text = element.find("word"), clean(element.get("text", ""))
    if not text or (word is None) != (role == "fixed") or element.find("word/part") is not None:
        raise WmError("expected a “text” on <part>, and in it one <word> unless it is fixed")
    return Constituent(
        text,
        role,
        element.get("source", ""),
        element.get("cell", ""),
        None if word is None else _entry(word, reading),
        element.get("gap") == "yes",
        element.get("tight") == "yes",
    )


def _override(element: Element) -> Override:
    mode: Any = element.get("mode", "replace")
    if mode not in ("replace", "prefer", "add"):
        raise WmError(f"expected replace, prefer or add for “mode”, not “{mode}”")
    return Override(element.get("tags", ""), tuple(map(clean, _texts(element, "form"))), mode)


def _text(element: Element) -> str:
    """A comment would cut `.text` short."""
    return composed("".join([element.text or "", *(x.tail or "" for x in element)]))


def _texts(element: Element, tag: str) -> tuple[str, ...]:
    return tuple(_text(x) for x in element.iterfind(tag))


def write(writing: Writing) -> None:
    top = make(ROOT)
    add(top, "about", **asdict(writing.metadata))
    add(top, "grammar-text", writing.morphology.grammar.text)
    for name, text in sorted(writing.headers.items()):
        add(top, "header", text, format=name)
    write_entries(writing.text(), (entry for entry, _, _ in writing.entries()), top)


def write_entries(out: TextIO, entries: Iterable[Entry], top: Iterable[Element] = ()) -> None:
    """Without the elements for the `top`, the file is for a dictionary that has the entries' grammar."""
    out.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<{ROOT} format="{_VERSION}">\n')
    out.writelines(f"  {serialised(x)}\n" for x in chain(top, map(entry_element, entries)))
    out.write(f"</{ROOT}>\n")


def entry_element(entry: Entry, tag: str = "entry") -> Element:
    element = make(
        tag,
        lemma=entry.lemma,
        category="" if entry.irule else entry.category,
        irule=entry.irule,
        stem=entry.stem,
        features=" ".join(entry.features),
        **{"with": " ".join(entry.alternations)},
        auxiliary=" ".join(entry.auxiliaries),
        reflexive="yes" * entry.reflexive,
        gloss=entry.gloss,
        status="" if entry.status == "accepted" else entry.status,
        id=entry.id,
    )
    for name, stem in entry.stems.items():
        add(element, "stem", stem, name=name)
    for override in entry.overrides:
        mode = "" if override.mode == "replace" else override.mode
        _add_list(add(element, "cell", tags=override.cell, mode=mode), "form", override.forms)
    if entry.formation:
        _add_list(add(element, "formation", rule=entry.formation.rule), "source", entry.formation.sources)
    for part in entry.parts:
        flags = {"gap": "yes" * part.gap, "tight": "yes" * part.tight}
        added = add(
            element, "part", text=part.text, role=part.role, source=part.source, cell=part.cell, **flags
        )
        added.extend([entry_element(part.word, "word")] if part.word else [])
    _add_list(element, "note", tuple(filter(None, [entry.note])))
    _add_list(element, "label", entry.labels)
    for label in entry.variant_labels:
        add(element, "variant", label.label, cell=label.cell, form=label.form)
    for field in entry.fields:
        add(element, "field", field.value, name=field.name, format=field.format)
    for cell, forms in entry.approved.items():
        _add_list(add(element, "approved", tags=cell), "form", forms)
    return element


def _add_list(parent: Element, tag: str, texts: tuple[str, ...]) -> None:
    for text in texts:
        add(parent, tag, text)


FORMAT = Format(
    lambda: tr("wmeditor XML"),
    (".xml",),
    read,
    write,
    lambda start: root_name(start) == ROOT,
    preface,
    holds=None,
)
