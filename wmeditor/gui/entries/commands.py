"""The Entry menu, and the menus of the list and the table."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from wmeditor.engine.entry import STATUSES
from wmeditor.gui.formation.picker import OTHER_KEYS
from wmeditor.gui.text import kind_of, sentence, status_names, tr
from wmeditor.gui.widgets import Keys, action, fill_menu, key_name

if TYPE_CHECKING:
    from wmeditor.gui.entries.workspace import EntriesWorkspace

_Key = QKeySequence.StandardKey


class Commands:
    def __init__(self, workspace: "EntriesWorkspace") -> None:
        self._workspace = workspace
        add, stored, listing = self._action, workspace.stored, workspace.listing
        self.new = add(tr("&New Word"), lambda: workspace.add_word(""), _Key.New, "plus")
        self.moving = [
            self.new,
            add(tr("&Search"), workspace.go_to_search, _Key.Find),
            listing.filter_action,
            add(tr("Go to the &Table"), workspace.go_to_table, "Ctrl+T"),
            add(tr("Choose the Sour&ces…"), self._choose_sources, OTHER_KEYS),
        ]
        self.prefer = add(tr("Prefer the &Other Variant"), stored.prefer, "Ctrl+Shift+P")
        self.label = add(tr("&Label the Form…"), workspace.inspector.ask_for_label, "Ctrl+L")
        self.absent = add(tr("Mark the Cell &Absent"), stored.mark_absent, "Ctrl+-")
        self.reset = add(tr("&Reset the Cell"), stored.reset_cell, "Ctrl+R")
        self.typing = [
            add(tr("Correct the Form") + "\t" + key_name("Enter"), stored.table.edit),
            add(tr("Add a &Variant"), stored.add_variant, "Ctrl+Shift+V"),
        ]
        self.on_cell = [*self.typing, self.prefer, self.label, self.absent, self.reset]
        self.compare = add(tr("Compare &With…"), workspace.pin, "Ctrl+K", "columns-2")
        self.compare.setCheckable(True)
        self.copy = add(tr("Cop&y the Table"), self._copy, "Ctrl+Shift+C", "copy")
        self.print = add(tr("&Print…"), self._print, _Key.Print, "printer")
        self.family = add(tr("&Go to the Word Family"), workspace.inspector.family.tree.setFocus, "Ctrl+B")
        self.on_entry = [
            add(tr("Edit the M&eaning"), workspace.inspector.notes.gloss.setFocus, "Ctrl+G"),
            add(tr("Class and Ste&ms…"), self._set_inflection, "Ctrl+Shift+I"),
            add(tr("Approve the Ta&ble"), stored.approve, "Ctrl+Shift+A"),
            add(tr("Der&ive Words…"), workspace.inspector.family.derive, "Ctrl+D"),
            self.family,
        ]
        self.on_selection = self._selection_actions()
        self._offer(listing.view, [*self.on_selection, None, self.compare])
        self._offer(stored.table, [*self.on_cell, None, self.copy, self.print, *self.on_entry])

    def _action(self, text: str, does: Callable[[], object], keys: Keys = "", icon: str = "") -> QAction:
        return action(self._workspace, text, does, keys, icon)

    def _selection_actions(self) -> list[QAction]:
        many, view = self._workspace.many, self._workspace.listing.view
        statuses = QMenu(tr("Stat&us"), self._workspace)
        for status in reversed(STATUSES):
            statuses.addAction(sentence(status_names()[status]), partial(many.set_status, status))
        delete = action(view, tr("&Delete"), many.delete, _Key.Delete)
        delete.setShortcuts([*delete.shortcuts(), QKeySequence("Ctrl+Backspace")])  # a Mac has no Delete key
        delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        return [
            statuses.menuAction(),
            self._action(tr("Move to Anot&her Class…"), many.move_to_class),
            delete,
        ]

    def _offer(self, widget: QWidget, items: list[QAction | None]) -> None:
        menu = QMenu(widget)
        fill_menu(menu, items)
        widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        widget.customContextMenuRequested.connect(lambda point: menu.popup(widget.mapToGlobal(point)))

    def menu(self) -> list[QAction | None]:
        return [
            *self.moving,
            None,
            *self.on_cell,
            None,
            *self.on_entry,
            self.compare,
            self.copy,
            self.print,
            None,
            *self.on_selection,
        ]

    def update(self) -> None:
        workspace = self._workspace
        stored = not workspace.stored.isHidden()
        content, cell = workspace.stored.table.content, workspace.stored.table.current
        own = content is not None and cell is not None and stored and cell not in content.analytic
        variants = len(workspace.stored.selected_forms() or ()) if own else 0
        for items, enabled in (
            (self.typing, own),
            ([self.label, self.absent], variants > 0),
            ([self.prefer], variants > 1),
            ([self.reset], own and content is not None and cell in content.table.by_hand),
            ([*self.on_entry, self.copy, self.print], stored),
            ([self.family], stored and workspace.inspector.family.tree.isVisibleTo(workspace)),
            ([self.compare], stored or self.compare.isChecked()),
            (self.on_selection, workspace.adding.isHidden() and bool(workspace.listing.selection())),
        ):
            for item in items:
                item.setEnabled(enabled)

    def _choose_sources(self) -> None:
        if self._workspace.adding.isHidden():
            self._workspace.inspector.family.choose_sources()
        else:
            self._workspace.adding.sources.ask()

    def _copy(self) -> None:
        from wmeditor.gui.table.sharing import copy_table

        if content := self._workspace.stored.table.content:
            copy_table(content.table)
            self._workspace.session.notified.emit(
                tr("Copied the table, for a spreadsheet or a word processor")
            )

    def _print(self) -> None:
        from wmeditor.gui.table.sharing import ask_to_print

        dictionary = self._workspace.session.dictionary
        if entry := self._workspace.stored.entry:
            heading = f"{entry.lemma} ({kind_of(entry, dictionary.morphology)})"
            ask_to_print(self._workspace, heading, dictionary.table(entry))

    def _set_inflection(self) -> None:
        from wmeditor.gui.entries.inflection_dialog import InflectionDialog

        stored = self._workspace.stored
        stored.finish()
        if stored.entry:
            dialog = InflectionDialog(stored.window(), self._workspace.session.dictionary, stored.entry)
            dialog.accepted.connect(lambda: stored.change(lambda entry: entry.inflected_as(dialog.entry)))
            dialog.open()
