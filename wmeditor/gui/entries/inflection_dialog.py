"""For those who know the rules: an entry's IRule, lexical stems and alternations, set directly."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QLineEdit, QListWidget, QListWidgetItem, QWidget

from wmeditor.engine.entry import Entry
from wmeditor.errors import WmError
from wmeditor.grammar.alphabet import clean
from wmeditor.gui import theme
from wmeditor.gui.table import Content, Mark, ParadigmView
from wmeditor.gui.text import tr
from wmeditor.gui.widgets import Dialog, column, combo, label, line_edit, named_form, panel, row, set_choices
from wmeditor.lexicon.revising import changed_cells, moved, stem_names, usable_irules
from wmeditor.lexicon.workbench import Workbench


class InflectionDialog(Dialog):
    """`entry` is the result."""

    manual_page = "grammar"

    def __init__(self, parent: QWidget, dictionary: Workbench, entry: Entry) -> None:
        super().__init__(parent, tr("Class and stems of “{word}”").format(word=entry.lemma), tr("Save"))
        self._dictionary, self._morphology = dictionary, dictionary.morphology
        self._old = self.entry = entry
        self.irule, self.features = combo(tr("Class")), combo(tr("Features"))
        self.irule.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        rules = usable_irules(self._morphology, entry.category) or usable_irules(self._morphology)
        choices = [(f"{x.name}: {x.title}" if x.title else x.name, x.name) for x in rules]
        set_choices(self.irule, [(tr("none: not inflected"), ""), *choices], entry.irule)
        self.stem, self.alternations = line_edit(tr("Stem")), QListWidget()
        self.alternations.setAccessibleName(tr("Alternations"))
        self.stems: dict[str, QLineEdit] = {}
        self._form = named_form(self.irule, self.features, self.stem)
        self.table, self.fault = ParadigmView(), label(role="error", wrap=True)
        self._lay_out()
        self._fill()
        self.irule.activated.connect(self._change_irule)
        self.features.activated.connect(self._read)
        self.stem.textEdited.connect(self._read)
        self.alternations.itemChanged.connect(self._read)
        self.irule.setFocus()

    def _lay_out(self) -> None:
        lexical = " ".join(f"{{{x.name}}}" for x in self._morphology.alphabet.lexical)
        hint = label(lexical and tr("Lexical characters: {list}").format(list=lexical), "muted", wrap=True)
        self._switches = panel(column(label(tr("Alternations"), "heading"), self.alternations))
        fields = column(self._form, hint, self._switches, self.fault)
        fields.setStretchFactor(self._switches, 1)
        fields.addStretch()
        side = panel(fields)
        side.setFixedWidth(340)
        self.body.addLayout(row(side, panel(row(self.table, margin=theme.PAD), "card"), spacing=theme.PAD))
        self.resize(1040, 600)

    def _change_irule(self) -> None:
        irule, bare = self.irule.currentData(), replace(self._old, alternations=(), stems={})
        if irule:
            category = self._morphology.grammar.category_of(irule).tag
            fitted = moved(self._dictionary, self._old, irule)
            self.entry = fitted or replace(bare, irule=irule, category=category, stem=bare.stem or bare.lemma)
        else:
            self.entry = replace(bare, irule="", stem="")
        self._fill()

    def _fill(self) -> None:
        entry, grammar, features = self.entry, self._morphology.grammar, self._morphology.features
        options = features.expand(grammar.inherent_of(entry.irule)) if entry.irule else [entry.features]
        choices = (
            (", ".join(map(features.name, x)) or "–", " ".join(features.ordered(x) if entry.irule else x))
            for x in options
        )
        set_choices(self.features, choices, " ".join(entry.features))
        self._form.setRowVisible(
            self.features, self.features.count() > 1 or bool(self.features.currentData())
        )
        self.stem.setText(entry.stem)
        self.stem.setEnabled(bool(entry.irule))
        for field in self.stems.values():
            self._form.removeRow(field)
        self.stems = {}
        for name in stem_names(self._morphology, entry) if entry.irule else ():
            self.stems[name] = line_edit(name, tr("by rule"), entry.stems.get(name, ""))
            self.stems[name].textEdited.connect(self._read)
            self._form.addRow(label(tr("Stem: {name}").format(name=name), "muted"), self.stems[name])
        self._list_alternations()
        self._read()

    def _list_alternations(self) -> None:
        entry = self.entry
        self.alternations.clear()
        for x in self._morphology.grammar.alternations_of(entry.irule) if entry.irule else ():
            item = QListWidgetItem(f"{x.name}: {x.title}" if x.title else x.name)
            item.setData(Qt.ItemDataRole.UserRole, x.name)
            item.setCheckState(
                Qt.CheckState.Checked if x.name in entry.alternations else Qt.CheckState.Unchecked
            )
            self.alternations.addItem(item)
        self._switches.setVisible(bool(self.alternations.count()))

    def _read(self) -> None:
        items = map(self.alternations.item, range(self.alternations.count()))
        ticked = [x.data(Qt.ItemDataRole.UserRole) for x in items if x.checkState() == Qt.CheckState.Checked]
        try:
            self.entry = replace(
                self.entry,
                stem=clean(self.stem.text()),
                features=tuple(self.features.currentData().split()),
                alternations=self._morphology.features.ordered(ticked),
                stems={
                    name: clean(field.text()) for name, field in self.stems.items() if field.text().strip()
                },
            )
            table = self._morphology.table(self.entry)
        except WmError as error:
            self.fault.setText(str(error))
            self.ok.setEnabled(False)
            return
        marks = dict.fromkeys(changed_cells(self._morphology.table(self._old), table), Mark.CHANGED)
        self.table.set_content(Content.of(self._morphology, self.entry, marks))
        lost = not any(self.entry.lemma in forms for forms in table.forms)
        self.fault.setText(
            tr("No cell holds “{word}” any more.").format(word=self.entry.lemma) if lost else ""
        )
        self.ok.setEnabled(True)
