"""Toolbox's standard format, with the markers of MDF.

An entry keeps every marker that it came with as a field, in order. Those that became its gloss or its note
leave a field that says where they stood. Markers that begin with `wm` are ours, and hold what MDF cannot.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from sys import intern

from wmeditor import limits
from wmeditor.engine.entry import STATUSES, Entry, Field
from wmeditor.engine.shapes import Shape
from wmeditor.errors import LimitError, WmError
from wmeditor.formats.base import Format, Preface, Reading, Record, Writing, homonym_numbers
from wmeditor.formats.inflection import write_inflection
from wmeditor.formats.losses import NOTES
from wmeditor.formats.tags import TagReader
from wmeditor.formats.variants import read_variants, read_word, tidy, write_variants
from wmeditor.wording import tr

NAME = "toolbox"
_HEADER = "\\_sh v3.0  400  MDF 4.0"
_MARKER = re.compile(r"\\(\S+)\s?(.*)")
_PLACES = {"ge": "gloss in", "nt": "note in"}
_CELL_MARKER = re.compile(r"sg|pl|([123])([sdp])")
_NUMBERS = {"s": "singular", "d": "dual", "p": "plural"}
_USUAL = {"\\ps", "\\hm", *_PLACES.values()}  # what we write for any entry
_SUBENTRY = "se"


@dataclass(slots=True)
class _Marked:
    marker: str
    value: str
    line: int


def _marked(reading: Reading) -> Iterator[_Marked]:
    """A line without a marker goes on with the field before it."""
    marker, start, lines, size = "", 0, list[str](), 0
    for number, line in enumerate(chain(reading.text().lines(), ["\\end"]), start=1):
        if match := _MARKER.match(line):
            if marker:
                yield _Marked(marker, tidy("\n".join(lines)), start)
            marker, start, lines, size = match[1], number, [match[2].rstrip()], 0
        elif marker:
            lines.append(line.rstrip())
            if (size := size + len(line)) > limits.LINE_LENGTH:
                past = LimitError(f"past the limit of {limits.LINE_LENGTH:,} characters in a field")
                raise reading.fault(number, past)
        elif line.strip():
            reading.warn(f"line {number} stands before the first marker, and was left out")


def preface(reading: Reading) -> Preface:
    header = []
    for line in reading.text().lines():
        if line.startswith("\\_"):
            header.append(line.rstrip())
        elif line.startswith("\\"):
            break
    kept = "\n".join(x for x in header if not x.startswith("\\_wm"))
    return Preface(headers={NAME: kept} if kept not in ("", _HEADER) else {})


def read(reading: Reading) -> Iterator[Record]:
    for head, *rest in _records(reading):
        try:
            if head.value or any(x.value for x in rest):
                yield _record(head, rest, reading.tags)
        except WmError as error:
            raise reading.fault(head.line, error) from None


def _records(reading: Reading) -> Iterator[list[_Marked]]:
    """Each begins with \\lx or, in a file without it, with the file's first marker."""
    has_lx = any(re.match(r"\\lx(?!\S)", x) for x in reading.text().lines())
    opener, record = "lx" if has_lx else "", list[_Marked]()
    for field in (x for x in _marked(reading) if not x.marker.startswith("_")):
        opener = opener or field.marker
        if field.marker == opener:
            yield from filter(None, [record])
            record = [field]
        elif record:
            record.append(field)
        else:
            reading.warn(
                f"line {field.line}: \\{field.marker} stands before the first record, and was left out"
            )
    if record:
        yield record
    elif reading.warnings:
        raise WmError(f"{reading.path.name} is not a Toolbox file: no line begins with a marker like \\lx")


def _extent(fields: Iterable[tuple[str, str]]) -> int:
    """How many of these markers speak of the headword: those before a subentry or another part of speech."""
    count, part = 0, ""
    for marker, value in fields:
        if marker == _SUBENTRY or (marker == "ps" and value and part not in ("", value)):
            break
        count, part = count + 1, (part or value) if marker == "ps" else part
    return count


def _record(head: _Marked, rest: list[_Marked], tags: TagReader) -> Record:
    record = Record(read_word(head.value), line=head.line)
    if not record.lemma:
        raise WmError(f"\\{head.marker} has no word")
    if head.marker != "lx":
        record.fields = (Field("lemma in", f"\\{head.marker}", NAME),)
    extent = _extent((x.marker, x.value) for x in rest)
    record.inflection = next((x.value for x in rest if x.marker == "wminfl"), "")
    record.tags = next((x.value for x in rest[:extent] if x.marker == "ps" and x.value), "")
    waiting = rest[:extent][::-1]
    while waiting:
        field = waiting.pop()
        is_pair = field.marker == "pdl" and waiting and waiting[-1].marker == "pdv"
        if is_pair and _is_cell(field.value, record, tags):
            record.forms += [
                (x, intern(field.value) or ";") for x in read_variants(waiting.pop().value, record.lemma)
            ]
        elif not _took_own(field, record):
            record.fields += (_kept(field, record, tags),)
    later = [x for x in rest[extent:] if not _took_own(x, record)]
    record.fields += tuple(Field(f"\\{x.marker}", x.value, NAME) for x in later)
    if record.inflection and {x.name for x in record.fields if x.format} <= _USUAL and not later:
        record.fields = tuple(x for x in record.fields if not x.format)
    return record


def _is_cell(label: str, record: Record, tags: TagReader) -> bool:
    if tags.understands(label):
        return True
    categories = tags(record.tags).category, tags.loosely(record.tags).category
    return bool(record.inflection) and tags(label).category in categories


def _took_own(field: _Marked, record: Record) -> bool:
    if field.marker == "wmid":
        record.id = field.value
    elif field.marker == "wmst" and field.value in STATUSES:
        record.status = field.value
    elif field.marker == "wmlabel":
        record.labels += (field.value,)
    elif field.marker == "wmfield":
        name, _, value = field.value.partition(" =")
        record.fields += (Field(name, value.strip()),)
    else:
        return field.marker == "wminfl"
    return True


def _kept(field: _Marked, record: Record, tags: TagReader) -> Field:
    role = _PLACES.get(field.marker, "").removesuffix(" in")
    if role and field.value and not getattr(record, role):
        setattr(record, role, field.value)
        return Field(_PLACES[field.marker], f"\\{field.marker}", NAME)
    if (cell := _CELL_MARKER.fullmatch(field.marker)) and not record.inflection:
        label = f"{cell[1]};{_NUMBERS[cell[2]]}" if cell[1] else _NUMBERS[field.marker[0]]
        if tags.understands(label) and tags.has_cell(tags.loosely(record.tags).category, tags(label)):
            record.forms += [(x, label) for x in read_variants(field.value, record.lemma)]
    return Field(f"\\{field.marker}", field.value, NAME)


def write(writing: Writing) -> None:
    out, tags = writing.text(), TagReader(writing.morphology)
    out.write(writing.headers.get(NAME, _HEADER) + "\n")
    out.writelines(_line(f"\\_wm{name}", x) for name, x in writing.metadata.stated().items())
    for homonym, (entry, core, shape) in zip(homonym_numbers(writing), writing.entries(), strict=True):
        kept = [(x.name, x.value) for x in entry.fields if x.format == NAME]
        extent = _extent((name.removeprefix("\\"), value) for name, value in kept)
        out.write("\n" + _lines(_fields(entry, kept[:extent], 0 if kept else homonym, tags)))
        out.write(_paradigm(entry, core, shape) + _lines(_own(entry)) + _lines(kept[extent:]))


def _fields(
    entry: Entry, kept: list[tuple[str, str]], homonym: int, tags: TagReader
) -> Iterator[tuple[str, str]]:
    """The markers that the entry came with, and MDF's for what it has gained since."""
    yield dict(kept).get("lemma in", "\\lx"), entry.lemma
    if homonym:
        yield "\\hm", str(homonym)
    stated = next((value for name, value in kept if name == "\\ps" and value), "")
    category = "" if tags.loosely(stated).category == tags(entry.category).category else entry.category
    if category and not stated:
        yield "\\ps", category
    placed = {"gloss in": entry.gloss, "note in": entry.note}
    for name, value in kept:
        if name in _PLACES.values():
            yield value, placed.pop(name, "")
        elif name != "lemma in":
            yield name, category if category and stated and (name, value) == ("\\ps", stated) else value
    yield from ((f"\\{marker}", placed[name]) for marker, name in _PLACES.items() if placed.get(name))


def _paradigm(entry: Entry, core: str, shape: Shape) -> str:
    rows = shape.fill(core) if entry.irule or entry.overrides or entry.head else []
    written = {form: write_variants([form], entry.lemma) for form in dict(rows)}
    return "".join(f"\\pdl {tags}\n\\pdv {written[form]}\n" for form, tags in rows)


def _own(entry: Entry) -> Iterator[tuple[str, str]]:
    yield from (("\\wmfield", f"{x.name} = {x.value}") for x in entry.fields if not x.format)
    yield from (("\\wmlabel", label) for label in entry.labels)
    yield "\\wmst", entry.status
    yield "\\wminfl", write_inflection(entry)
    yield "\\wmid", entry.id


def _lines(fields: Iterable[tuple[str, str]]) -> str:
    return "".join(_line(*x) for x in fields)


def _line(marker: str, value: str) -> str:
    """A backslash at the start of a line would open another field."""
    marker = "\\" + "_".join(marker.lstrip("\\").split())
    return f"{marker} {value}".rstrip().replace("\n\\", "\n \\") + "\n"


def _recognises(start: str) -> bool:
    return bool(re.search(r"(?m)^\\(?:lx|_sh) ", start) or re.match(r"\s*\\\w+ .*\n+\\\w+\s", start))


_HELD = NOTES | {"reflexive", "toolbox fields"}
FORMAT = Format(lambda: tr("Toolbox dictionary"), (".sfm", ".mdf"), read, write, _recognises, preface, _HELD)
