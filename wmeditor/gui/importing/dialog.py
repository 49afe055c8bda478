"""Shows what an import would do, lets the user settle it, then runs it in the background."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings, Qt, QTimer
from PySide6.QtWidgets import QFileDialog, QPlainTextEdit, QProgressBar, QTabWidget, QWidget

from wmeditor.formats import all_formats
from wmeditor.gui import theme
from wmeditor.gui.errand import Errand
from wmeditor.gui.files import file_filter
from wmeditor.gui.importing.columns import ColumnsView
from wmeditor.gui.importing.outcomes import Conflicts, WordList
from wmeditor.gui.importing.settings import SettingsPanel, in_window_words
from wmeditor.gui.messages import Message
from wmeditor.gui.session import Session
from wmeditor.gui.text import count_entries, tr
from wmeditor.gui.widgets import Dialog, Item, column, label, panel, row
from wmeditor.lexicon.importing import ImportReport
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import Progress

_PAUSE_MILLISECONDS = 150
_COLUMNS, _WORDS, _KNOWN, _CONFLICTS, _NOTES = range(5)


def ask_for_files(window: QWidget, session: Session) -> None:
    endings = [f"*{x}" for known in all_formats().values() if known.read for x in known.extensions]
    readable = file_filter(tr("Lexicons, tables and word lists"), *endings, "*.db", "*.gz")
    kinds = ";;".join([readable, file_filter(tr("All files"), "*")])
    folder = str(QSettings().value("import/folder", str(session.dictionary.path.parent)))
    if names := QFileDialog.getOpenFileNames(window, tr("Import"), folder, kinds)[0]:
        QSettings().setValue("import/folder", str(Path(names[0]).parent))
        ImportDialog(window, session, [Path(name) for name in names]).open()


class ImportDialog(Dialog):
    manual_page = "formats"

    def __init__(self, window: QWidget, session: Session, paths: Sequence[Path]) -> None:
        self._name = ", ".join(path.name for path in paths)
        super().__init__(window, tr("Import {file}").format(file=self._name), tr("Import"))
        self._window, self._session, self._paths = window, session, paths
        self._roles: dict[str, str] = {}
        self._errand = Errand(session)
        self.report: ImportReport | None = None
        self.settings = SettingsPanel(session.dictionary.grammar)
        self.summary, self.fault = label(role="subtitle", wrap=True), label(role="error", wrap=True)
        self.fault.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._fault_card = panel(row(self.fault, margin=theme.PAD), "card")
        self._busy = QProgressBar(textVisible=False)
        self._busy.setFixedWidth(160)
        self._build_tabs()
        self.body.addWidget(self.settings)
        self.body.addWidget(self._fault_card)
        self.body.addWidget(self.tabs, 1)
        self.body.addLayout(row(self.summary, self._busy))
        if session.dictionary.rules.draft():
            text = tr(
                "⚠ The rules have a draft that is not applied. These words would be inflected without it."
            )
            self.body.addWidget(label(text, "error", wrap=True))
        self.resize(960, 600)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._preview)
        self.settings.changed.connect(self._outdate)
        self.settings.separator.activated.connect(self._roles.clear)
        self.columns.chosen.connect(self._set_role)
        self.finished.connect(self._stop)
        self._outdate()
        self._preview()

    def _build_tabs(self) -> None:
        self.columns = ColumnsView(self._session.dictionary.morphology)
        self.words, self.known = WordList(tr("New words")), WordList(tr("Already there"))
        self.conflicts, self.notes = Conflicts(), QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName(tr("Notes"))
        for_all = row(label(tr("For all conflicts"), "muted"), self.conflicts.for_all, None)
        self.tabs = QTabWidget()
        pages: list[list[Item]] = [
            [self.columns],
            [self.words.view],
            [self.known.view],
            [for_all, self.conflicts.view],
            [self.notes],
        ]
        for place, parts in enumerate(pages):
            page = column(*parts)
            page.setContentsMargins(0, theme.GAP, 0, 0)
            self.tabs.addTab(panel(page), tr("New words"))
            self.tabs.setTabVisible(place, place == _WORDS)

    def _set_role(self, number: int, role: str) -> None:
        if role == "lemma":  # of which there is one
            for other in [key for key, old in self._roles.items() if old == role]:
                del self._roles[other]
        self._roles[str(number)] = role
        self._outdate()

    def _stop(self) -> None:
        self._pause.stop()
        self._errand.cancel()

    def _outdate(self) -> None:
        self._stop()
        self.ok.setEnabled(False)
        self._fault_card.hide()
        self.tabs.show()
        self._show_progress(-1)
        self._busy.show()
        self.summary.show()
        self.summary.setText(tr("Reading {file}…").format(file=self._name))
        self._pause.start()

    def _work(self, *, preview: bool) -> Callable[[Workbench, Progress], ImportReport]:
        settings, paths = self.settings, self._paths
        format, encoding = settings.format.currentData() or "", settings.encoding.currentData() or ""
        complete = settings.complete.isChecked()
        choices = replace(
            settings.choices(),
            columns=dict(self._roles),
            conflicts=self.conflicts.for_all.currentData(),
            resolutions=dict(self.conflicts.resolutions),
        )
        read = Workbench.preview_import if preview else Workbench.import_files
        return lambda dictionary, progress: read(
            dictionary,
            paths,
            format,
            complete=complete,
            encoding=encoding,
            choices=choices,
            progress=progress,
        )

    def _preview(self) -> None:
        self._pause.stop()
        task = self._errand.start(
            self._work(preview=True), self._show, lambda x: self._show(ImportReport(fault=x))
        )
        task.progressed.connect(self._show_progress)

    def _show_progress(self, share: float) -> None:
        self._busy.setMaximum(0 if share < 0 else 1000)
        self._busy.setValue(int(share * 1000))

    def _show(self, report: ImportReport) -> None:
        first, self.report = self.report is None, report
        self._busy.hide()
        self.settings.show_detected(report)
        self._fill_tabs(report, turning=first)
        self.summary.setText(_forecast(report))
        self.summary.setVisible(not report.fault)
        self.fault.setText(f"⚠ {in_window_words(str(report.fault))}" if report.fault else "")
        self._fault_card.setVisible(bool(report.fault))
        self.ok.setEnabled(not report.fault and bool(report.added or report.amended or report.conflicts))
        if first:
            (self.ok if self.ok.isEnabled() else self.settings.named_in(self.fault.text())).setFocus()

    def _fill_tabs(self, report: ImportReport, *, turning: bool) -> None:
        """Only those that have something to show. `turning` brings the most urgent to the front."""
        morphology = report.morphology or self._session.dictionary.morphology
        self.columns.show_layout(report.layout)
        self.words.show_added(report, morphology)
        self.known.show_known(report, morphology)
        self.conflicts.show(report.conflicts)
        self.notes.setPlainText("\n\n".join(map(in_window_words, report.warnings)))
        tabs = (
            (tr("Columns"), len(report.layout.columns)),
            (tr("New words"), report.added),
            (tr("Already there"), report.skipped + report.amended),
            (tr("Conflicts"), len(report.conflicts)),
            (tr("Worth a look"), len(report.warnings)),
        )
        filled = [x for x in (_CONFLICTS, _COLUMNS, _WORDS, _NOTES, _KNOWN) if tabs[x][1]]
        for place, (title, count) in enumerate(tabs):
            self.tabs.setTabText(place, f"{title} ({count:,})")
            self.tabs.setTabVisible(place, place in (filled or [_WORDS]))
        self.tabs.setTabIcon(_NOTES, theme.icon("triangle-alert"))
        self.tabs.setVisible(bool(filled) or not report.fault)
        self.body.setStretchFactor(self._fault_card, not filled)
        if turning and filled:
            self.tabs.setCurrentIndex(filled[0])

    def accept(self) -> None:
        title = tr("Importing {file}").format(file=self._name)
        done = partial(_report, self._window, self._session, self._name)
        self._session.run(title, self._work(preview=False), done, writes=True)
        super().accept()


def _forecast(report: ImportReport) -> str:
    """Only a sample of the new words has been guessed so far."""
    doubtful = round(report.added * report.to_review / (len(report.sample) or 1))
    estimated = report.added > len(report.sample)
    parts = (
        (report.added, tr("{count:,} to add")),
        (
            doubtful,
            tr("about {count:,} of them to review") if estimated else tr("{count:,} of them to review"),
        ),
        (report.amended, tr("{count:,} to fill in")),
        (report.skipped, tr("{count:,} to skip")),
        (len(report.conflicts), tr("{count:,} in conflict")),
    )
    said = [text.format(count=count) for count, text in parts if count]
    return "  ·  ".join(said) or tr("There are no words in it")


def _report(window: QWidget, session: Session, name: str, report: ImportReport) -> None:
    added = tr("Added {count:,} entries from {file}", "Added 1 entry from {file}", report.added)
    done = added.format(count=report.added, file=name)
    changed = report.amended + sum(x.resolution != "mine" for x in report.conflicts)
    also = tr("{added}; changed {count:,} entries", "{added}; changed 1 entry", changed)
    session.notified.emit(also.format(added=done, count=changed) if changed else done)
    if report.to_review:
        text = tr("Marked for review: {entries}, where the rules had to guess or cannot explain a form.")
        question = Message(
            window, done, text.format(entries=count_entries(report.to_review)), verb=tr("Review now")
        )
        question.buttons.buttons()[-1].setText(tr("Later"))
        question.accepted.connect(session.show_review)
        question.open()
