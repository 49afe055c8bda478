"""A grammar's text with the place of each element in it.

An XML library would write the whole file anew, in its own quotes and layout. Here an edit is a splice, and
all else stays byte for byte. The text must be well-formed; an element's inside is only read when needed.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property

import regex  # before Python 3.11.5, `re` mistakes possessive groups

from wmeditor.errors import GrammarError
from wmeditor.grammar.editing.markup import INDENT, escape, unescape

_ASIDE = r"<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^>]*>"
_NODE = regex.compile(
    rf"""{_ASIDE}|<!\[CDATA\[(?P<verbatim>.*?)\]\]>
    |<(?P<tag>[^\s<>/!?]++)(?P<attributes>(?:\s++[^\s=<>/]++\s*=\s*(?:"[^"]*+"|'[^']*+'))*+)\s*+
    (?:/>|>(?P<inside>(?:[^<]++|{_ASIDE}|<!\[CDATA\[.*?\]\]>|<(?!/(?P=tag)[\s>]))*+)</(?P=tag)\s*>)""",
    regex.DOTALL | regex.VERBOSE,
)
_ATTRIBUTE = regex.compile(r"""\s+([^\s=]+)\s*=\s*(["'])(.*?)\2""", regex.DOTALL)
_LINE = regex.compile(r"^([ \t]*)(.*?)[ \t]*\r?$", regex.MULTILINE)

Path = tuple[int, ...]  # an element's place among its siblings, from the root down


@dataclass(frozen=True)
class Splice:
    start: int
    end: int
    text: str = ""


@dataclass(frozen=True)
class Span:
    start: int
    end: int
    verbatim: bool = False  # in a CDATA section, where nothing is escaped


class Element:
    """Its editing methods change nothing: they give the splices for `Document.edited`."""

    def __init__(self, match: regex.Match[str], parent: "Element | None", path: Path) -> None:
        self._match, self.parent, self.path = match, parent, path
        self.source, self.tag = match.string, match["tag"]
        self.start, self.end = match.span()

    # Reading

    @cached_property
    def attributes(self) -> dict[str, regex.Match[str]]:
        """The third group of each match is the value."""
        start, end = self._match.span("attributes")
        return {x[1]: x for x in _ATTRIBUTE.finditer(self.source, start, end, concurrent=False)}

    def get(self, name: str) -> str:
        return unescape(self.attributes[name][3]) if name in self.attributes else ""

    @cached_property
    def _nodes(self) -> list[regex.Match[str]]:
        start, end = self._match.span("inside")
        return list(_NODE.finditer(self.source, start, end, concurrent=False)) if start < end else []

    @cached_property
    def children(self) -> list["Element"]:
        elements = (x for x in self._nodes if x["tag"])
        return [Element(x, self, (*self.path, n)) for n, x in enumerate(elements)]

    def all(self, *tags: str) -> list["Element"]:
        return [x for x in self.children if x.tag in tags]

    def walk(self) -> Iterator["Element"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @cached_property
    def runs(self) -> list[Span]:
        """Its own text, between its children and comments."""
        at, end = self._match.span("inside")
        runs = []
        for node in self._nodes:
            runs.append(Span(at, node.start()))
            if node["verbatim"] is not None:
                runs.append(Span(*node.span("verbatim"), verbatim=True))
            at = node.end()
        return [x for x in (*runs, Span(at, end)) if self.source[x.start : x.end].strip()]

    @cached_property
    def _lines(self) -> list[Span]:
        """The lines of its own text, without the margin that they share."""
        found = []
        for run in self.runs:
            lines = list(_LINE.finditer(self.source[run.start : run.end], concurrent=False))
            filled = [n for n, line in enumerate(lines) if line[2]]
            found += [(run, line) for line in lines[filled[0] : filled[-1] + 1]]
        margin = min((len(x[1]) for _, x in found if x[2] and x.start()), default=0)
        return [
            Span(run.start + min(x.start() + margin, x.start(2)), run.start + x.end(2), run.verbatim)
            for run, x in found
        ]

    def read(self, span: Span) -> str:
        raw = self.source[span.start : span.end]
        return raw if span.verbatim else unescape(raw)

    @property
    def text(self) -> str:
        return "\n".join(map(self.read, self._lines))

    @property
    def markup(self) -> str:
        """The element as it is written, without the indentation of its place."""
        return regex.sub(rf"\r?\n(?:{self._indent})?", "\n", self.source[self.start : self.end])

    @property
    def line(self) -> int:
        return self.source.count("\n", 0, self.start) + 1

    @property
    def last_line(self) -> int:
        return self.source.count("\n", 0, self.end) + 1

    @property
    def _indent(self) -> str:
        return _indent_at(self.source, self.start)

    # Editing

    def set(self, name: str, value: str | None) -> list[Splice]:
        """`None` removes the attribute."""
        old = self.attributes.get(name)
        if old is None:
            at = self._match.end("attributes")
            return [] if value is None else [Splice(at, at, f' {name}="{escape(value, chr(34))}"')]
        if value is None:
            return [Splice(*old.span())]
        return [] if value == self.get(name) else [Splice(*old.span(3), escape(value, old[2]))]

    def set_text(self, text: str) -> list[Splice]:
        """Touches only the lines that differ, so that the comments between them stay where they are."""
        spans, old = self._lines, [self.read(x).rstrip() for x in self._lines]
        new = [x.rstrip() for x in text.strip("\n").split("\n")] if text.strip() else []
        if new == old:
            return []
        if len(new) > 1 and not self._nodes and "\n" not in (self._match["inside"] or ""):
            return self._fill(self._nested(escape("\n".join(new))) + "\n" + self._indent)
        if not spans:
            written = escape("\n".join(new))
            at = self._match.start("inside")
            return [Splice(at, at, self._nested(written))] if self._nodes else self._fill(written)
        opcodes = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
        return [x for kind, a, b, c, d in opcodes if kind != "equal" for x in self._replace(a, b, new[c:d])]

    def _replace(self, first: int, last: int, lines: list[str]) -> Iterator[Splice]:
        spans = self._lines
        anchor = spans[max(last - 1, 0)]
        margins = (
            self.source[self.source.rfind("\n", 0, x.start) + 1 : x.start] for x in spans if x.end > x.start
        )
        margin = next((x for x in margins if not x.strip()), self._indent + INDENT)
        lines = [x.replace("]]>", "]] >") if anchor.verbatim else escape(x) for x in lines]
        for n, span in enumerate(spans[first:last]):
            if n >= len(lines):
                yield _with_its_line(self.source, span.start, span.end)
            elif span.start == span.end:
                yield Splice(self.source.rfind("\n", 0, span.start) + 1, span.end, margin + lines[n])
            else:
                yield Splice(span.start, span.end, lines[n])
        if more := lines[last - first :]:
            if last:
                yield Splice(anchor.end, anchor.end, "".join("\n" + (x and margin + x) for x in more))
            else:
                yield Splice(anchor.start, anchor.start, "".join(f"{x}\n{margin}" for x in more))

    def _fill(self, inside: str) -> list[Splice]:
        if self._match["inside"] is None:
            return [Splice(self._match.end("attributes"), self.end, f">{inside}</{self.tag}>")]
        return [Splice(*self._match.span("inside"), inside)]

    def _nested(self, markup: str) -> str:
        indent = self.children[0]._indent if self.children else ""
        indent = indent if len(indent) > len(self._indent) else self._indent + INDENT
        return "".join("\n" + (line and indent + line) for line in markup.split("\n"))

    def append(self, markup: str) -> list[Splice]:
        inside = self._match["inside"] or ""
        if "\n" not in inside:
            kept = self._nested(inside.strip()) if inside.strip() else ""
            return self._fill(f"{kept}{self._nested(markup)}\n{self._indent}")
        at = self._match.start("inside") + len(inside.rstrip())
        return [Splice(at, at, self._nested(markup))]

    def insert_before(self, markup: str) -> list[Splice]:
        return [Splice(self.start, self.start, f"{markup}\n".replace("\n", "\n" + self._indent))]

    def insert_after(self, markup: str) -> list[Splice]:
        """A comment at the end of this element's line stays with it."""
        remark = regex.compile(r"[ \t]*<!--(?:(?!-->).)*-->").match(self.source, self.end)
        at = remark.end() if remark else self.end
        return [Splice(at, at, f"\n{markup}".replace("\n", "\n" + self._indent))]

    def remove(self) -> list[Splice]:
        return [_with_its_line(self.source, self.start, self.end)]

    def swap(self, other: "Element") -> list[Splice]:
        mine, theirs = (self.source[x.start : x.end] for x in (self, other))
        return [Splice(self.start, self.end, theirs), Splice(other.start, other.end, mine)]


def _indent_at(source: str, at: int) -> str:
    line = source[source.rfind("\n", 0, at) + 1 : at]
    return line[: len(line) - len(line.lstrip(" \t"))]


def _with_its_line(source: str, start: int, end: int) -> Splice:
    """Removes a stretch, and the line too if nothing else is on it."""
    before, after = source.rfind("\n", 0, start) + 1, source.find("\n", end) + 1
    alone = after and not source[before:start].strip() and not source[end:after].strip()
    return Splice(before, after) if alone else Splice(start, end)


class Document:
    def __init__(self, text: str) -> None:
        self.text = text
        root = next((x for x in _NODE.finditer(text, concurrent=False) if x["tag"]), None)
        if root is None:
            raise GrammarError("expected <grammar>", line=1)
        self.root = Element(root, None, ())

    def at(self, path: Path) -> Element:
        element = self.root
        for n in path:
            element = element.children[n]
        return element

    def at_line(self, line: int) -> Element:
        """The innermost element that a line lies in."""
        start = sum(len(x) + 1 for x in self.text.split("\n")[: line - 1])
        end, element = self.text.find("\n", start) % (len(self.text) + 1), self.root
        while inner := next((x for x in element.children if x.start < end and x.end > start), None):
            element = inner
        return element

    def edited(self, splices: Iterable[Splice]) -> "Document":
        """New lines end as the author's do."""
        newline = "\r\n" if "\r\n" in self.text[:2000] else "\n"
        pieces, at = [], 0
        for splice in sorted(splices, key=lambda x: (x.start, x.end)):
            pieces += [self.text[at : splice.start], splice.text.replace("\r\n", "\n").replace("\n", newline)]
            at = max(at, splice.end)
        return Document("".join(pieces) + self.text[at:]) if pieces else self
