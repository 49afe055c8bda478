"""Which entries use each part of the grammar."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice

from wmeditor.engine.entry import Entry
from wmeditor.engine.spelling import Rewritten
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.mentions import mentions
from wmeditor.grammar.editing.parts import Part, declarations, part_of
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.rule_change import lexical_names
from wmeditor.progress import Progress, reported

SPELT_EXACTLY = 3000  # entries; in a larger dictionary the uses of string rules are estimated from so many
_SPELLING = ("string-rule", "two-level")
_TOOLS = ("operation", "formative", "class", "cells")  # an entry uses those that its rules name
_CLASSES_TRIED = 80
_FORMED_BY = "json_extract(nullif(details, ''), '$.formation.rule')"


@dataclass(frozen=True)
class _Class:
    category: str
    irule: str
    features: str
    alternations: str
    size: int
    first: int  # the number of its first entry

    @property
    def key(self) -> str:
        return "\t".join([self.category, self.irule, self.features, self.alternations])


class Usage:
    def __init__(self, entries: Entries) -> None:
        self._entries, self._morphology = entries, entries.morphology
        self._grammar, self._rows = entries.morphology.grammar, entries.store.rows

    def counts(self) -> Counter[Part]:
        """Of all but string rules. An IRule counts the entries of its heirs too."""
        counts = Counter[Part]()
        for kind in self._classes:
            counts.update(dict.fromkeys(self._parts(kind), kind.size))
        for entry in self.with_lexical_characters():
            counts.update({Part("lexical", x) for x in lexical_names(entry)})
        formed = f"SELECT {_FORMED_BY}, count(*) FROM entries WHERE details != '' GROUP BY 1"
        counts.update({Part("wfrule", name): count for name, count in self._rows(formed) if name})
        return counts

    def spelling_counts(self, progress: Progress | None = None) -> Counter[Part]:
        """How many entries have a form that each string rule changes. Only inflecting them tells."""
        step = len(self._entries) // (SPELT_EXACTLY + 1) + 1
        sample = self._entries.where("number % ? = 0", [step]) if self._grammar.string_rules else []
        found = Counter(x for entry in reported(sample, len(sample), progress) for x in self._spelling(entry))
        return Counter({part: count * step for part, count in found.items()})

    def users(self, part: Part, progress: Progress | None = None) -> list[str]:
        """Their ids."""
        if part.kind in _SPELLING:
            entries = reported(self._entries, len(self._entries), progress)
            return [x.id for x in entries if part in self._spelling(x)]
        if part.kind == "lexical":
            return [x.id for x in self.with_lexical_characters() if part.name in lexical_names(x)]
        if part.kind == "wfrule":
            return [x.id for x in self._entries.where(f"details != '' AND {_FORMED_BY} = ?", [part.name])]
        kinds = json.dumps([x.key for x in self._classes if part in self._parts(x)])
        joined = " || char(9) || ".join(["category", "irule", "features", "alternations"])
        sql = f"SELECT id FROM entries WHERE {joined} IN (SELECT value FROM json_each(?))"
        return [entry_id for (entry_id,) in self._rows(sql, [kinds])]

    def samples(self, part: Part, most: int = 4) -> list[Entry]:
        """Entries that show a rule at work, of different classes where there are several."""
        return list(islice({x.id: x for x in islice(self._candidates(part), 2 * most)}.values(), most))

    def _candidates(self, part: Part) -> Iterator[Entry]:
        where = self._entries.where
        if part.kind in _SPELLING:
            marked = where(f"instr(stem, '{{') LIMIT {_CLASSES_TRIED // 4}")
            firsts = (y for x in self._classes[:_CLASSES_TRIED] for y in where("number = ?", [x.first]))
            yield from (x for x in chain(marked, firsts) if part in self._spelling(x))
        elif part.kind == "lexical":
            yield from where("instr(stem, '{') AND instr(stem, ?) LIMIT 8", [f"{{{part.name}}}"])
        elif part.kind == "wfrule":
            yield from where(f"details != '' AND {_FORMED_BY} = ? LIMIT 8", [part.name])
        elif part.kind == "unit":
            if rule := self._grammar.phrases.units.get(part.name):
                units = where("irule = '' AND category = ? AND instr(lemma, ' ') LIMIT 8", [rule.category])
                yield from (x for x in units if x.parts)
        else:
            kinds = [x for x in self._classes if not part.name or part in self._parts(x)]
            kinds.sort(key=lambda x: (x.irule != part.name, not x.irule))
            yield from (entry for x in kinds for entry in where("number = ?", [x.first]))
            yield from where("irule = ? LIMIT 8", [part.name]) if part.kind == "irule" else ()

    def with_lexical_characters(self) -> list[Entry]:
        return self._entries.where("""instr(stem, '{') OR instr(details, '"stems"')""")

    @cached_property
    def _classes(self) -> list[_Class]:
        """The largest first."""
        rows = self._rows(
            "SELECT category, irule, features, alternations, count(*), min(number) FROM entries "
            "GROUP BY irule, alternations, features, category ORDER BY 5 DESC"
        )
        return [_Class(*row) for row in rows]

    def _parts(self, kind: _Class) -> set[Part]:
        lineage = self._grammar.lineage(kind.irule) if kind.irule in self._grammar.irules else ()
        switched = [*kind.alternations.split(), *(name for x in lineage for name in x.alternations)]
        rules = [*(Part("irule", x.name) for x in lineage), *(Part("alternation", x) for x in switched)]
        tools = (tool for rule in rules for tool in self._tools.get(rule, ()))
        values = (Part("value", x) for x in kind.features.split())
        return {Part("category", kind.category), *values, *rules, *tools}

    @cached_property
    def _tools(self) -> dict[Part, set[Part]]:
        document = Document(self._grammar.text)
        declared = {(x.namespace, x.name): x for x in declarations(document) if x.kind in _TOOLS}
        tools: dict[Part, set[Part]] = {}
        for x in mentions(document, "irule", "alternation"):
            if tool := declared.get((x.namespace, x.name)):
                tools.setdefault(part_of(x.element), set()).add(tool)
        return tools

    def _spelling(self, entry: Entry) -> set[Part]:
        trace: list[Rewritten] = []
        word = self._morphology.word(entry.stem, entry.stems)
        for plan in self._morphology.paradigm_of(entry).distinct_plans if entry.irule else ():
            for text in plan.first.run(word.root, word):
                self._morphology.speller.spell(text, plan.spelling, trace)
        return {Part(_SPELLING[bool(x.rule.two_level)], x.rule.name) for x in trace}
