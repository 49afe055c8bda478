"""What the draft would do to the entries, and what to do about it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from wmeditor.engine.changes import FormChange
from wmeditor.gui import theme
from wmeditor.gui.table.content import ABSENT, written
from wmeditor.gui.text import count_entries, isolated, tooltip, tr
from wmeditor.gui.widgets import Dialog, label
from wmeditor.lexicon.impact import Impact
from wmeditor.lexicon.rulebook import Decisions

_AT_ONCE = 200  # rows, in a group that has more
_OPEN_ROWS = 60
_FIRST_ROWS = 5  # of a group among others


@dataclass(frozen=True)
class _Row:
    word: str
    cell: str
    now: str = ""
    would_be: str = ""


class ImpactDialog(Dialog):
    manual_page = "writing-rules"

    def __init__(self, parent: QWidget, impact: Impact) -> None:
        super().__init__(parent, tr("Before the rules change"), tr("Apply"))
        self._impact, self._listed = impact, 0
        self.keeping: dict[str, QTreeWidgetItem] = {}
        self.tree = QTreeWidget()
        self.tree.setUniformRowHeights(True)
        self.tree.setAccessibleName(tr("Changes"))
        self.tree.setHeaderLabels([tr("Word"), tr("Cell"), tr("Now"), tr("Would be")])
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.tree.itemExpanded.connect(self._load)
        self.tree.itemClicked.connect(self._load)
        self.tree.itemActivated.connect(self._load)
        self.drop = QCheckBox(tr("Drop the exceptions that become needless"))
        self.drop.setChecked(True)
        self.refit = QCheckBox(
            tr("Let the entries without a rule keep their forms, and mark them for review")
        )
        self.body.addWidget(label(impact.summary, "subtitle", wrap=True))
        for part, name in list(impact.renames.items())[:5]:
            self.body.addWidget(
                label(
                    tr("Entries follow “{old}” to “{new}”.").format(
                        old=isolated(part.name), new=isolated(name)
                    ),
                    "muted",
                )
            )
        self.body.addWidget(self.tree, 1)
        for box, due in ((self.drop, impact.needless), (self.refit, impact.stranded)):
            self.body.addWidget(box)
            box.setVisible(bool(due))
        self.refit.toggled.connect(self.ok.setEnabled)
        self.ok.setEnabled(not impact.stranded)
        self._list_warnings()
        self._list_changes()
        short = len(impact.changes) + len(impact.stranded) + len(impact.needless) <= _FIRST_ROWS
        self.resize(820, 360 if short else 560)
        (self.refit if impact.stranded else self.ok).setFocus()

    def decisions(self) -> Decisions:
        kept = frozenset(x for x, item in self.keeping.items() if item.checkState(0) == Qt.CheckState.Checked)
        return Decisions(frozenset(self.keeping) - kept, kept, self.drop.isChecked(), self.refit.isChecked())

    def _list_warnings(self) -> None:
        impact, colours = self._impact, theme.colours()
        if count := len(impact.stranded):
            said = tr("{count:,} entries would stop inflecting", "1 entry would stop inflecting", count)
            title = f"⚠ {said.format(count=count)}"
            self._group(title, [_Row(x.entry.lemma, x.reason) for x in impact.stranded], colours.danger)
        if impact.approved:
            title = tr("⚠ Approved paradigms: ticked words keep their forms, the others are approved anew")
            self._list_approved(self._group(title, [], colours.warning))
        if count := len(impact.baseless):
            said = tr(
                "{count:,} entries would no longer have the base form",
                "1 entry would no longer have the base form",
                count,
            )
            title = f"⚠ {said.format(count=count)}"
            self._group(
                title, [_Row(x.lemma, tr("base form"), x.lemma) for x in impact.baseless], colours.warning
            )
        if impact.needless:
            rows = [
                _Row(
                    x.entry.lemma,
                    x.name,
                    tr("{forms}, by hand").format(forms=written(x.override.forms) or ABSENT),
                    tr("the same, by rule"),
                )
                for x in impact.needless
            ]
            self._group(
                tr("✓ Exceptions that become needless: {count:,}").format(count=len(rows)), rows, colours.good
            )

    def _list_approved(self, group: QTreeWidgetItem) -> None:
        for entry, change in ((x.entry, x.change) for x in self._impact.approved):
            first = entry.id not in self.keeping
            approved = written(entry.approved.get(change.cell.key, ())) or ABSENT
            item = QTreeWidgetItem(
                group, [change.lemma * first, change.cell.name, approved, _row(change).would_be]
            )
            if first:
                item.setCheckState(0, Qt.CheckState.Checked)
                self.keeping[entry.id] = item

    def _list_changes(self) -> None:
        for pattern, changes in self._impact.groups.items():
            cells = changes.cell_names
            where = ", ".join(cells) if len(cells) <= 3 else tr("{count} cells").format(count=len(cells))
            words = count_entries(len(changes.entry_ids))
            self._group("  ·  ".join(filter(None, [_pattern_name(pattern), where, words])), changes)

    def _group(self, title: str, rows: Sequence[_Row | FormChange], colour: str = "") -> QTreeWidgetItem:
        group = QTreeWidgetItem(self.tree, [title])
        group.setFirstColumnSpanned(True)
        group.setFont(0, theme.font(bold=True))
        if colour:
            group.setForeground(0, QColor(colour))
        group.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)
        group.setData(0, Qt.ItemDataRole.UserRole, partial(self._fill, group, rows, 0))
        group.setExpanded(self._listed < _OPEN_ROWS)
        return group

    def _load(self, item: QTreeWidgetItem) -> None:
        """Rows are only made when they are asked for: there may be a million."""
        if fill := item.data(0, Qt.ItemDataRole.UserRole):
            item.setData(0, Qt.ItemDataRole.UserRole, None)
            item.setHidden(item.parent() is not None)
            fill()

    def _fill(self, group: QTreeWidgetItem, rows: Sequence[_Row | FormChange], start: int) -> None:
        end = start + (_AT_ONCE if start or len(self._impact.groups) == 1 else _FIRST_ROWS)
        if len(rows) <= end + 2:  # “and 2 more” would save nothing
            end = len(rows)
        for x in rows[start:end]:
            shown = _row(x) if isinstance(x, FormChange) else x
            item = QTreeWidgetItem(group, [shown.word, shown.cell, shown.now, shown.would_be])
            item.setToolTip(1, tooltip(shown.cell))
            for column in (1, 2):
                item.setForeground(column, QColor(theme.colours().muted))
        self._listed += end - start + 1
        if len(rows) > end:
            more = QTreeWidgetItem(group, [tr("and {count:,} more…").format(count=len(rows) - end)])
            more.setForeground(0, QColor(theme.colours().accent))
            more.setData(0, Qt.ItemDataRole.UserRole, partial(self._fill, group, rows, end))


def _pattern_name(pattern: str) -> str:
    names = {
        "tags changed": tr("Tags changed"),
        "forms lost": tr("Forms lost"),
        "forms gained": tr("Forms gained"),
        "variants added": tr("Variants added"),
        "variants reordered": tr("Variants reordered"),
        "variants dropped": tr("Variants dropped"),
    }
    return names.get(pattern) or " → ".join(map(isolated, pattern.split(" → ")))


def _row(change: FormChange) -> _Row:
    if change.old == change.new:
        return _Row(change.lemma, written(change.new), change.old_tags, change.new_tags)
    return _Row(change.lemma, change.cell.name, written(change.old) or ABSENT, written(change.new) or ABSENT)
