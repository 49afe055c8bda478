"""How a file is read. Each box shows what was detected until the user chooses otherwise."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QWidget

from wmeditor.formats import all_formats
from wmeditor.formats.base import Choices
from wmeditor.formats.code_pages import CODE_PAGES
from wmeditor.grammar.model import Grammar
from wmeditor.gui import theme
from wmeditor.gui.text import tr
from wmeditor.gui.widgets import combo, label, line_edit, set_tooltip
from wmeditor.lexicon.importing import ImportReport

_HEADER_LINES = 12


class SettingsPanel(QWidget):
    changed = Signal()

    def __init__(self, grammar: Grammar) -> None:
        super().__init__()
        formats = [(x.title(), name) for name, x in all_formats().items() if x.read]
        signs = {tr("Tab"): "\t", tr("Comma"): ",", tr("Semicolon"): ";", tr("Bar"): "|", tr("Space"): " "}
        lines = [(tr("Line {number}").format(number=n), n) for n in range(1, _HEADER_LINES + 1)]
        self.format = _detected(tr("Format"), formats)
        self.encoding = _detected(tr("Encoding"), [(x.upper(), x) for x in ("utf-8", "utf-16", *CODE_PAGES)])
        self.separator = _detected(tr("Separator"), list(signs.items()))
        self.header = _detected(tr("Headings"), [(tr("None"), 0), *lines])
        parts = [
            (tr("As the file says, or guessed"), ""),
            *((x.name, x.tag) for x in grammar.categories.values()),
        ]
        self.category = combo(tr("Part of speech"), parts)
        set_tooltip(self.category, tr("For the words that the file gives none"))
        self.aliases = line_edit(tr("Other tags"), tr("subst=noun, adj.=adjective"))
        set_tooltip(self.aliases, tr("What the file’s own tags mean in this grammar"))
        self.complete = QCheckBox(tr("The tables are complete: forms that they leave out do not exist"))
        self._lay_out()
        for box in (self.format, self.encoding, self.separator, self.header, self.category):
            box.activated.connect(self.changed)
        self.aliases.textEdited.connect(self.changed)
        self.complete.toggled.connect(self.changed)

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(theme.GAP)
        fields = (self.format, self.encoding, self.separator, self.category, self.aliases, self.header)
        for place, field in enumerate(fields):
            row, column = divmod(place, 3)
            name = label(field.accessibleName(), "muted")
            name.setIndent(theme.GAP * (column > 0))
            grid.addWidget(name, row, 2 * column)
            grid.addWidget(field, row, 2 * column + 1)
            grid.setColumnStretch(2 * column + 1, 1)
        grid.addWidget(self.complete, 2, 1, 1, 5)

    def choices(self) -> Choices:
        pairs = (x.partition("=") for x in self.aliases.text().split(","))
        return Choices(
            tags=self.category.currentData(),
            aliases={old: new for old, sign, new in pairs if sign},
            separator=self.separator.currentData() or "",
            header=self.header.currentData(),
        )

    def named_in(self, message: str) -> QWidget:
        """The field that settles a fault."""
        fields = (self.encoding, self.separator, self.header, self.aliases)
        return next((x for x in fields if f"“{x.accessibleName()}" in message), self.format)

    def show_detected(self, report: ImportReport) -> None:
        layout, is_table = report.layout, bool(report.layout.columns)
        found = {self.format: report.format, self.encoding: layout.encoding, self.separator: layout.separator}
        for box, value in (found | {self.header: layout.header if is_table else ""}).items():
            name = box.itemText(box.findData(value)) or str(value).upper()
            if box.currentIndex() == 0:
                box.setItemText(0, tr("{name} (detected)").format(name=name) if name else tr("Automatic"))
        self.encoding.setEnabled(report.format != "xlsx")
        self.separator.setEnabled(bool(layout.separator and is_table) or bool(report.fault))
        self.header.setEnabled(is_table or report.format == "wordlist" or bool(report.fault))


def _detected(name: str, choices: Sequence[tuple[str, object]]) -> QComboBox:
    return combo(name, [(tr("Automatic"), None), *choices])


def in_window_words(message: str) -> str:
    """A message with this panel's boxes in place of the command line's options."""
    names = {
        "encoding": tr("“Encoding”"),
        "separator": tr("“Separator”"),
        "header 0": tr("“Headings: None”"),
        "alias": tr("“Other tags”"),
        "column": tr("the box over it"),
    }
    message = re.sub(r"--alias '(.*?)'", lambda x: tr("{pair} in --alias").format(pair=x[1]), message)
    return re.sub(f"--({'|'.join(names)})( 1=lemma)?", lambda x: names[x[1]], message)
