"""Asks what to export and how, then exports it in the background."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from wmeditor.formats import all_formats
from wmeditor.gui import theme
from wmeditor.gui.files import holds, short_path
from wmeditor.gui.messages import Message, confirm
from wmeditor.gui.path_field import PathField
from wmeditor.gui.session import Session
from wmeditor.gui.text import no_mnemonic, status_names, tr
from wmeditor.gui.widgets import Dialog, column, combo, form, label
from wmeditor.lexicon.search import Filter

_EVERYDAY = ("csv", "html", "hunspell", "xlsx")  # they come before the specialists' formats
_BOXES_ABREAST = 3


def _purposes() -> dict[str, str]:
    return {
        "alexina": tr("Lemmas with their classes, for Alexina’s tools."),
        "csv": tr("A table for any spreadsheet. It can be edited and imported again."),
        "dix": tr("Stems and paradigms, for lttoolbox and Apertium."),
        "html": tr("One page with a search and all the tables, to publish or print."),
        "hunspell": tr("A .dic and an .aff file, for LibreOffice, Firefox and others."),
        "jslim": tr("The lexicon of allomorphs."),
        "lexc": tr("The source of a finite-state analyser."),
        "lift": tr("For FieldWorks and WeSay."),
        "paralex": tr("Tables of forms, lexemes and cells, for research."),
        "tei": tr("For archives and digital editions."),
        "toolbox": tr("Records with MDF markers."),
        "unimorph": tr("Every form on a line, with its base form and its tags."),
        "xlsx": tr("A table for Excel or LibreOffice. It can be edited and imported again."),
        "xml": tr("Everything, with the rules: for a colleague, or for version control."),
    }


class ExportDialog(Dialog):
    manual_page = "formats"

    def __init__(self, parent: QWidget, session: Session, listed: Filter | None) -> None:
        super().__init__(parent, tr("Export"), tr("Export"))
        self._window, self._session, self._listed = parent, session, listed
        self._formats = {name: known for name, known in all_formats().items() if known.write}
        names = sorted(self._formats, key=lambda x: (x not in _EVERYDAY, self._formats[x].title().casefold()))
        self.format = combo(tr("Format"), ((self._formats[x].title(), x) for x in names))
        self.format.insertSeparator(len(_EVERYDAY))
        self.format.setCurrentIndex(max(0, self.format.findData(QSettings().value("export/format", "xlsx"))))
        shapes = [(tr("A word, with a column for each form"), "words"), (tr("A single form"), "forms")]
        self.rows = combo(tr("Each row holds"), shapes)
        self.scope = combo(tr("Entries"), [(tr("The whole dictionary"), False)])
        if listed:
            self.scope.addItem(tr("Only those now listed"), True)
        self.statuses = {key: QCheckBox(name) for key, name in status_names().items() if key != "accepted"}
        self.labels = {name: QCheckBox(no_mnemonic(name)) for name in session.dictionary.labels()}
        self.file = PathField(tr("Save as"), session.dictionary.path.parent, self._kinds)
        self._purpose, self._count = label(role="muted"), label(role="muted")
        self._form = form(
            (tr("Format"), column(self.format, self._purpose, spacing=theme.TIGHT)),
            (tr("Each row holds"), self.rows),
            (tr("Save as"), self.file),
            (tr("Entries"), self.scope),
            (tr("Leave out"), self._left_out()),
            ("", self._count),
        )
        self.body.addLayout(self._form)
        self._form.setRowVisible(self.scope, bool(listed))
        self.setMinimumWidth(600)
        self.format.currentIndexChanged.connect(self._take_format)
        self.scope.currentIndexChanged.connect(self._recount)
        self.file.set_path(session.dictionary.path.resolve().with_suffix(self._extension()))
        self._take_format()
        self._recount()
        self.format.setFocus()

    def _left_out(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setHorizontalSpacing(theme.PAD)
        for place, box in enumerate([*self.statuses.values(), *self.labels.values()]):
            grid.addWidget(box, *divmod(place, _BOXES_ABREAST))
            box.toggled.connect(self._recount)
        grid.setColumnStretch(_BOXES_ABREAST, 1)
        return grid

    def _extension(self) -> str:
        return next(iter(self._formats[self.format.currentData()].extensions), "")

    def _kinds(self) -> str:
        return f"{self.format.currentText()} (*{self._extension()})"

    def _take_format(self) -> None:
        """The file's name keeps any dots of its own."""
        name, path = self.format.currentData(), self.file.path()
        self._purpose.setText(_purposes().get(name, ""))
        self._form.setRowVisible(self.rows, name in ("csv", "xlsx"))
        endings = {x for known in self._formats.values() for x in known.extensions}
        stem = path.name.removesuffix(".gz")
        stem = Path(stem).stem if Path(stem).suffix in endings else stem
        self.file.set_path(path.parent / (stem + self._extension()))

    def _wanted(self) -> Filter:
        return replace(
            self._listed if self._listed and self.scope.currentData() else Filter(),
            without_statuses=tuple(key for key, box in self.statuses.items() if box.isChecked()),
            without_labels=tuple(key for key, box in self.labels.items() if box.isChecked()),
        )

    def _recount(self) -> None:
        count = self._session.dictionary.search(self._wanted()).count()
        said = tr("{count:,} entries will be exported.", "1 entry will be exported.", count)
        self._count.setText(said.format(count=count))

    def accept(self) -> None:
        path = self.file.path()
        if holds(path.is_file):
            title = tr("Replace {file}?").format(file=path.name)
            confirm(self, title, tr("A file of this name exists already."), tr("Replace"), self._export)
        else:
            self._export()

    def _export(self) -> None:
        path, name, wanted = self.file.path(), self.format.currentData(), self._wanted()
        rows = self.rows.currentData()
        QSettings().setValue("export/format", name)
        self._session.run(
            tr("Exporting {file}").format(file=path.name),
            lambda dictionary, progress: dictionary.export(
                path, name, wanted=wanted, rows=rows, progress=progress
            ),
            partial(_report, self._window, self._session, path),
        )
        super().accept()


def _report(window: QWidget, session: Session, path: Path, losses: list[str]) -> None:
    done = tr("Exported {file}").format(file=short_path(path))
    session.notified.emit(done)
    if losses:
        text = tr("Not everything fits this format. The dictionary itself keeps it all.")
        Message(window, done, text, details="\n".join(losses)).open()
