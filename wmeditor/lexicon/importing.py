"""Brings the words of files into the dictionary, or tells beforehand what that would do."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.fitting import Fitter
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.morphology import Morphology
from wmeditor.errors import Cancelled, WmError
from wmeditor.formats import find_format
from wmeditor.formats.base import Choices, Layout, Preface, Reading, Record
from wmeditor.formats.detection import detect_format
from wmeditor.formats.losses import some
from wmeditor.grammar.reader import read_grammar
from wmeditor.lexicon.analogies import EntryAnalogies
from wmeditor.lexicon.editing import GRAMMAR, HEADER, Edit, settings_of
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.matching import Match, Matcher
from wmeditor.lexicon.merging import Conflict, differences
from wmeditor.lexicon.word_entries import EntryMaker
from wmeditor.lexicon.words import Word, WordReader
from wmeditor.progress import Progress, reported

_BATCH = 500
_SAMPLE = 100


@dataclass(frozen=True)
class ImportOptions:
    format: str = ""  # none: detect it
    complete: bool = False  # the cells that a table leaves out are absent
    encoding: str = ""
    choices: Choices = field(default_factory=Choices)


@dataclass
class ImportReport:
    """Each word of the files is added, skipped, amended or in conflict.

    Private: layout, sample, skipped_sample, amended_sample, morphology, fault.
    """

    added: int = 0
    to_review: int = 0  # of those added; in a preview, of its sample
    skipped: int = 0  # the dictionary has them already
    amended: int = 0  # the dictionary has them, and gains a gloss or a field
    conflicts: list[Conflict] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    format: str = ""  # of the last file, as is `layout`
    layout: Layout = field(default_factory=Layout, repr=False)
    sample: list[Entry] = field(default_factory=list, repr=False)  # the first words that are added
    skipped_sample: list[Entry] = field(default_factory=list, repr=False)
    amended_sample: list[Entry] = field(default_factory=list, repr=False)  # as they would be
    morphology: Morphology | None = field(default=None, repr=False)  # a file may bring its own grammar
    fault: Exception | None = field(default=None, repr=False)  # of a preview; an import raises it


class Importer:
    """Without an `edit` it is a preview: nothing is stored, and only a sample of the new words is guessed."""

    def __init__(
        self,
        entries: Entries,
        guesser: Guesser,
        edit: Edit | None,
        options: ImportOptions,
        progress: Progress | None,
    ) -> None:
        self._entries, self._fitter, self._edit = entries, Fitter(guesser), edit
        self._options, self._progress = options, progress
        self._pending: list[Entry] = []
        self._formed: list[Entry] = []  # stored last, when the ids of their sources are known
        self._other_ids: dict[str, str] = {}  # for words that the dictionary has under another id
        self.report = ImportReport()

    def run(self, paths: Iterable[Path]) -> ImportReport:
        try:
            for path in paths:
                self._take_file(path)
        except WmError as error:
            if self._edit or isinstance(error, Cancelled):
                raise
            self.report = ImportReport(format=self.report.format, layout=self.report.layout, fault=error)
        return self.report

    def _take_file(self, path: Path) -> None:
        choices = self._options.choices
        is_table = bool(choices.separator or choices.columns)
        self.report.format = self._options.format or detect_format(path, is_table=is_table)
        format = find_format(self.report.format)
        if format.read is None:
            raise WmError(f"{format.title()} can be exported, but not imported")
        if format.preface:
            self._take_preface(format.preface(self._reading(path)), path)
        reading = self._reading(path)
        try:
            self._add_all(reading, reported(format.read(reading), 0, self._progress))
        finally:
            self.report.layout = reading.layout
        self.report.warnings += dict.fromkeys(reading.warnings)
        self.report.morphology = reading.morphology

    def _reading(self, path: Path) -> Reading:
        options, progress = self._options, self._progress
        reading = Reading(path, self._entries.morphology, options.encoding, known=self._entries.with_lemma)
        reading.choices = options.choices
        reading.tags.strictly(options.choices.tags)
        if progress:
            reading.pulse = lambda: progress(0, 0)
        return reading

    def _take_preface(self, preface: Preface, path: Path) -> None:
        """An empty dictionary becomes the exported one. Any other keeps its grammar and its details."""
        store, is_empty = self._entries.store, not self._entries.where("true LIMIT 1")
        settings = {
            key: value
            for key, value in settings_of(preface).items()
            if is_empty or (key.startswith(HEADER) and store.setting(key) is None)
        }
        if preface.grammar and preface.grammar != self._entries.morphology.grammar.text:
            taken = (
                "it is now this dictionary's" if is_empty else "its entries follow this dictionary's rules"
            )
            self.report.warnings.append(f"{path.name} has another grammar; {taken}")
            if is_empty:
                settings[GRAMMAR] = preface.grammar
                self._entries = Entries(store, Morphology(read_grammar(preface.grammar, path.name)))
                self._fitter = Fitter(Guesser(self._entries.morphology, EntryAnalogies(self._entries)))
        if self._edit:
            self._edit.set(settings)

    def _add_all(self, reading: Reading, records: Iterable[Record]) -> None:
        maker = EntryMaker(reading, self._fitter, self._entries, complete=self._options.complete)
        by_lemma, ids = _by_lemma(reading, records)
        matcher = Matcher(self._entries, maker, ids, by_lemma)
        reader, tally = WordReader(reading, complete=self._options.complete), _Tally(reading)
        if not by_lemma:
            reading.warn("there are no words in it")
        for group in reported(by_lemma.values(), len(by_lemma), self._progress):
            record, words = group[0], []
            try:
                for record in group:
                    words += _words(record, reader, maker)
                for match in matcher.matches(words):
                    record = match.word.record
                    tally.count(match)
                    self._apply(match, maker)
            except WmError as error:
                raise reading.fault(record.line, error) from None
            # The first words are stored at once, as the next are guessed by analogy with them.
            if len(self._pending) > min(_BATCH, self.report.added // 20):
                self._store()
        self._pending += map(self._relinked, self._formed)
        self._formed.clear()
        self._store()
        tally.warn()

    def _apply(self, match: Match, maker: EntryMaker) -> None:
        report, mine, theirs = self.report, match.mine, match.theirs
        if mine and match.word.record.id:
            self._other_ids[match.word.record.id] = mine.id
        if match.verdict == "same":
            report.skipped += 1
            if mine and len(report.skipped_sample) < _SAMPLE:
                report.skipped_sample.append(mine)
        elif mine and theirs and match.verdict == "amended":
            report.amended += 1
            if len(report.amended_sample) < _SAMPLE:
                report.amended_sample.append(theirs)
            self._put(theirs)
        elif mine and theirs:
            self._resolve(mine, theirs, match, maker)
        else:
            report.added += 1
            if self._edit or len(report.sample) < _SAMPLE:
                entry = maker.entry(match.word)
                self._put(entry := replace(entry, status="review") if match.verdict == "rival" else entry)
                report.to_review += entry.status == "review"
                report.sample += [entry] * (len(report.sample) < _SAMPLE)

    def _resolve(self, mine: Entry, theirs: Entry, match: Match, maker: EntryMaker) -> None:
        resolution = self._options.choices.resolutions.get(mine.id, self._options.choices.conflicts)
        found = tuple(differences(mine, theirs, self._entries.morphology))
        self.report.conflicts.append(Conflict(mine, theirs, found, resolution))
        if resolution == "theirs":
            self._put(theirs)
        elif resolution == "both":
            self._put(replace(maker.entry(match.word), id="", status="review"))

    def _put(self, entry: Entry) -> None:
        (self._formed if entry.formation and entry.id else self._pending).append(entry)

    def _relinked(self, entry: Entry) -> Entry:
        if not (formation := entry.formation):
            return entry
        sources = tuple(self._other_ids.get(x, x) for x in formation.sources)
        return replace(entry, formation=replace(formation, sources=sources))

    def _store(self) -> None:
        if self._edit:
            self._edit.put_all(self._pending)
        self._pending.clear()


def _by_lemma(reading: Reading, records: Iterable[Record]) -> tuple[dict[str, list[Record]], set[str]]:
    groups, lines = dict[str, list[Record]](), dict[str, Record]()
    for record in records:
        record.id = record.id or (record.entry.id if record.entry else "")
        if record.id and (first := lines.setdefault(record.id, record)) is not record:
            # A row that was copied to make another word still has the old word's id.
            if record.entry:
                raise reading.fault(
                    record.line, f"the id of “{record.lemma}” is that of line {first.line} too"
                )
            record.id = ""
        groups.setdefault(record.lemma, []).append(record)
    return groups, set(lines)


def _words(record: Record, reader: WordReader, maker: EntryMaker) -> list[Word]:
    def exceptions(part: Record) -> int:
        return sum(bool(x.forms) for x in maker.entry(reader(part)).overrides)

    words = list(map(reader, reader.homonyms(record, exceptions)))
    for word in words if record.inflection else ():
        word.entry = maker.stated(word)
    return words


class _Tally:
    """What the user should hear about once, and not for each word."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._categories = reading, reading.morphology.grammar.categories
        self._foreign, self._rivals = Counter[str](), list[str]()

    def count(self, match: Match) -> None:
        word = match.word
        if match.verdict == "rival":
            self._rivals.append(word.record.lemma)
        if match.verdict in ("new", "rival") and not word.entry and word.category not in self._categories:
            self._foreign.update(filter(None, [word.category]))

    def warn(self) -> None:
        if self._foreign:
            names = some([f"{name} ({count:,})" for name, count in self._foreign.most_common()])
            self._reading.warn(
                f"words stay uninflected where the grammar lacks their part of speech: {names}. "
                "--alias says which of the grammar's is meant"
            )
        if self._rivals:
            self._reading.warn(
                f"unlike the entries with their lemma, so added as homonyms to review: {some(self._rivals)}"
            )
