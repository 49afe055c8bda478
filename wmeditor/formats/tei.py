"""TEI Lex-0, for publishing and archiving dictionaries."""

import re
from collections.abc import Iterator
from functools import cache
from html import escape

from wmeditor.engine.entry import Entry
from wmeditor.engine.shapes import Shape
from wmeditor.formats.base import Format, Writing, homonym_numbers
from wmeditor.formats.continuations import split_tags
from wmeditor.formats.losses import NOTES, unlinked
from wmeditor.formats.markup import escaped
from wmeditor.wording import tr

_LANGUAGE_TAG = re.compile(r"[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*")
_START = """\
<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" type="lex-0">
<teiHeader>
  <fileDesc>
    <titleStmt><title>{title}</title>{author}</titleStmt>
    <publicationStmt>
      <publisher>{authors}</publisher>
      <availability><licence>{licence}</licence></availability>
    </publicationStmt>
  </fileDesc>
  <profileDesc><langUsage><language role="objectLanguage" ident="{language}"/></langUsage></profileDesc>
</teiHeader>
<text><body>
"""


def write(writing: Writing) -> None:
    about, out = writing.metadata, writing.text()
    tag = _LANGUAGE_TAG.fullmatch(about.language.replace("_", "-"))
    writer = _EntryWriter(writing, language := tag[0] if tag else "und")
    texts = {name: escaped(getattr(about, name)) for name in ("title", "authors", "licence")}
    out.write(_START.format(**texts, author=_element("author", about.authors), language=language))
    numbers = homonym_numbers(writing)
    for homonym, (entry, core, shape) in zip(numbers, writing.entries(), strict=True):
        out.write(writer.text(entry, core, shape, homonym))
    out.write("</body></text>\n</TEI>\n" if numbers else "<p/></body></text>\n</TEI>\n")
    writing.losses += unlinked(writer.unlinked)


def _element(tag: str, text: str, attributes: str = "") -> str:
    """Nothing for no text."""
    return f"<{tag}{attributes}>{escaped(text)}</{tag}>" if text else ""


def _usage(label: str) -> str:
    return _element("usg", label, ' type="hint"')


def _xml_id(entry_id: str) -> str:
    """An id from another program may hold anything; an xml:id may not."""
    return "e" + re.sub(r"[^A-Za-z0-9-]", lambda m: f"_{ord(m[0]):x}_", entry_id)


class _EntryWriter:
    def __init__(self, writing: Writing, language: str) -> None:
        self._writing, self._language, self._features = writing, language, writing.morphology.features
        self._cell_grammar = cache(self._grammar_of_cell)
        self.unlinked = 0

    def text(self, entry: Entry, core: str, shape: Shape, homonym: int) -> str:
        name, gloss = _xml_id(entry.id), _element("def", entry.gloss)
        grammar = [
            _element(
                "gram", self._features.name(entry.category), f' type="pos" norm="{escaped(entry.category)}"'
            ),
            *map(self._gram, entry.features),
            _element("gram", entry.irule, ' type="inflectionType"'),
        ]
        parts = [
            f'<form type="lemma">{_element("orth", entry.lemma)}</form>',
            f"<gramGrp>{''.join(grammar)}</gramGrp>" if any(grammar) else "",
            *self._forms(entry, core, shape),
            *map(_usage, entry.labels),
            self._etymology(entry),
            f'<sense xml:id="{name}.1">{gloss}</sense>' if gloss else "",
            _element("note", entry.note),
            *(
                f"<note>{_element('term', x.name)}: {escaped(x.value)}</note>"
                for x in entry.fields
                if not x.format
            ),
        ]
        kind = f'type="homonymicEntry" n="{homonym}"' if homonym else 'type="mainEntry"'
        start = f'<entry xml:id="{name}" xml:lang="{self._language}" {kind}>'
        return "\n  ".join([start, *filter(None, parts)]) + "\n</entry>\n"

    def _forms(self, entry: Entry, core: str, shape: Shape) -> Iterator[str]:
        labels, inherited = self._labels(entry), (entry.category, *entry.features)
        for form, tags in shape.fill(core):
            if (grammar := self._cell_grammar(tags, inherited)) or form != entry.lemma:
                kind, usage = "inflected" if grammar else "variant", labels.get((form, tags), "")
                yield f'<form type="{kind}"><orth>{escape(form, quote=False)}</orth>{grammar}{usage}</form>'

    def _labels(self, entry: Entry) -> dict[tuple[str, str], str]:
        """By form and tags."""
        labels: dict[tuple[str, str], str] = {}
        if entry.variant_labels:
            table = self._writing.table(entry)
            tags = {cell.key: tags for cell, tags in zip(table.cells, table.tags, strict=True)}
            for x in entry.variant_labels:
                key = x.form, tags.get(x.cell, "")
                labels[key] = labels.get(key, "") + _usage(x.label)
        return labels

    def _grammar_of_cell(self, tags: str, inherited: tuple[str, ...]) -> str:
        """A form inherits what its entry states."""
        grams = "".join(self._gram(x) for x in split_tags(tags) if x not in inherited)
        return f"<gramGrp>{grams}</gramGrp>" if grams else ""

    def _gram(self, tag: str) -> str:
        kind = re.sub(r"^[^A-Za-z]+|[^A-Za-z0-9-]", "", self._features.attribute_of.get(tag, "")) or "feature"
        return _element("gram", self._features.name(tag), f' type="{kind}" norm="{escaped(tag)}"')

    def _etymology(self, entry: Entry) -> str:
        sources = list(map(self._writing.exported, entry.formation.sources if entry.formation else ()))
        self.unlinked += sources.count(None)
        links = "".join(
            f'<xr type="related"><ref type="entry" target="#{_xml_id(x.id)}">{escaped(x.lemma)}</ref></xr>'
            for x in sources
            if x
        )
        return (
            f'<etym type="{"compounding" if sources[1:] else "derivation"}">{links}</etym>' if links else ""
        )


_HELD = NOTES - {"status"} | {"formation", "variant_labels", "reflexive"}
FORMAT = Format(lambda: tr("TEI Lex-0"), (".tei", ".tei.xml"), write=write, holds=_HELD)
