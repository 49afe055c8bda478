"""The menu bar. A dialog's module is imported when it is first asked for."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup, QKeySequence, QUndoStack
from PySide6.QtWidgets import QMenu, QMenuBar, QSizePolicy

from wmeditor import __version__
from wmeditor.gui import letters, theme
from wmeditor.gui.files import recent_files
from wmeditor.gui.session import Session
from wmeditor.gui.text import no_mnemonic, tooltip, tr
from wmeditor.gui.widgets import Keys, action, fill_menu
from wmeditor.gui.workspace import Workspace
from wmeditor.gui.workspaces import WorkspaceKind
from wmeditor.lexicon.history import Operation

if TYPE_CHECKING:
    from wmeditor.gui.window import MainWindow

_Key = QKeySequence.StandardKey


class Menus:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        self._need_dictionary: list[QAction] = []
        self.bar = QMenuBar(window)
        self.bar.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._file_menu(self.bar.addMenu(tr("&File")))
        self._edit_menu(self.bar.addMenu(tr("&Edit")))
        self._own = self.bar.addMenu("")
        self._own.menuAction().setVisible(False)
        self._view_menu(self.bar.addMenu(tr("&View")))
        self._help_menu(self.bar.addMenu(tr("&Help")))

    def _add(
        self, menu: QMenu, text: str, does: Callable[[], object], keys: Keys = "", icon: str = ""
    ) -> QAction:
        made = action(self._window, text, does, keys, icon)
        menu.addAction(made)
        return made

    def _add_for_session(
        self, menu: QMenu, text: str, does: Callable[[Session], object], keys: Keys = "", icon: str = ""
    ) -> QAction:
        """An item that needs an open dictionary."""

        def triggered() -> None:
            if session := self._window.session:
                session.finishing.emit()
                does(session)

        self._need_dictionary.append(self._add(menu, text, triggered, keys, icon))
        return self._need_dictionary[-1]

    def _file_menu(self, menu: QMenu) -> None:
        window = self._window
        self._add(menu, tr("&New Dictionary…"), window.start.ask_for_new, "Ctrl+Shift+N")
        self._add(menu, tr("New &Language…"), window.start.ask_for_language)
        self._add(menu, tr("&Open…"), window.start.ask_for_file, _Key.Open)
        self._recent = menu.addMenu(tr("Open &Recent"))
        menu.aboutToShow.connect(self._list_recent)
        menu.addSeparator()
        self._add_for_session(menu, tr("&Import…"), self._import, "Ctrl+I")
        self._add_for_session(menu, tr("&Export…"), self._export, "Ctrl+E")
        menu.addSeparator()
        self._add_for_session(menu, tr("Dictionary &Details…"), self._details)
        self._add_for_session(menu, tr("&Save a Copy…"), lambda _: window.ask_for_copy())
        self._add_for_session(menu, tr("Restore from a &Backup…"), self._restore)
        menu.addSeparator()
        self._add_for_session(menu, tr("&Close Dictionary"), lambda _: window.close_dictionary(), "Ctrl+W")
        self._add(menu, tr("&Quit"), window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

    def _edit_menu(self, menu: QMenu) -> None:
        self.undo = self._add_for_session(menu, tr("Undo"), self._undo, _Key.Undo, "undo-2")
        self.redo = self._add_for_session(menu, tr("Redo"), self._redo, "Ctrl+Shift+Z; Ctrl+Y", "redo-2")
        self._add_for_session(menu, tr("&History…"), self._history, "Ctrl+Shift+H")
        menu.addSeparator()
        self._need_dictionary.append(
            self._add(menu, tr("Special &Letter"), self._window.letters.cycle, letters.KEY)
        )
        menu.addSeparator()
        self._add_for_session(menu, tr("Find &Duplicates…"), self._duplicates)
        self._add_for_session(menu, tr("Find S&ources…"), self._sources)
        menu.addSeparator()
        self.stop = self._add_for_session(menu, tr("&Stop Running Work"), Session.cancel_tasks, "Ctrl+.")

    def _view_menu(self, menu: QMenu) -> None:
        self.switches: dict[str, QAction] = {}
        group = QActionGroup(menu)
        for number, kind in enumerate(self._window.kinds.values(), start=1):
            show = partial(self._switch, kind.name)
            switch = self._add_for_session(menu, kind.title, show, f"Ctrl+{number}")
            switch.setIcon(theme.icon_beside_text(kind.icon))
            switch.setIconVisibleInMenu(False)
            switch.setCheckable(True)
            self.switches[kind.name] = group.addAction(switch)
        menu.addSeparator()
        group = QActionGroup(menu)
        for name, text in (
            ("system", tr("Follow the &System")),
            ("light", tr("&Light")),
            ("dark", tr("&Dark")),
        ):
            choice = group.addAction(self._add(menu, text, partial(theme.set_appearance, name)))
            choice.setCheckable(True)
            choice.setChecked(name == theme.appearance())

    def _help_menu(self, menu: QMenu) -> None:
        self._add(menu, tr("&Manual"), self._manual, "F1")
        self._add(menu, tr("&Keyboard Shortcuts"), self._shortcuts, "Ctrl+/")
        self._add(menu, tr("&About wmeditor"), self._about).setMenuRole(QAction.MenuRole.AboutRole)

    def update_actions(self) -> None:
        session = self._window.session
        for item in self._need_dictionary:
            item.setEnabled(session is not None)
        self.stop.setEnabled(bool(session and session.stoppable))
        history, own = session.dictionary.history if session else None, self._own_history()
        undone, redone = (history.to_undo(), history.to_redo()) if history else (None, None)
        _name_step(self.undo, tr("Undo"), own.undoText() if own is not None else "", undone)
        _name_step(self.redo, tr("Redo"), own.redoText() if own is not None else "", redone)

    def _own_history(self) -> QUndoStack | None:
        return self._window.workspace.own_history() if self._window.workspace else None

    def _undo(self, session: Session) -> None:
        own = self._own_history()
        (own if own is not None and own.canUndo() else session).undo()

    def _redo(self, session: Session) -> None:
        own = self._own_history()
        (own if own is not None and own.canRedo() else session).redo()

    def show_workspace(self, kind: WorkspaceKind | None, workspace: Workspace | None) -> None:
        for old in self._own.actions():  # `clear` would make PySide disown a submenu
            self._own.removeAction(old)
        fill_menu(self._own, workspace.menu_actions() if workspace else ())
        self._own.menuAction().setVisible(not self._own.isEmpty())
        if kind:
            self._own.setTitle(kind.menu_title)
            self.switches[kind.name].setChecked(True)
            self.update_actions()

    def _switch(self, name: str, _: Session) -> None:
        self._window.show_workspace(name)

    def _list_recent(self) -> None:
        self._recent.clear()
        for path in recent_files():
            self._recent.addAction(no_mnemonic(path.name), partial(self._window.open, path))
        self._recent.setEnabled(not self._recent.isEmpty())

    def _import(self, session: Session) -> None:
        from wmeditor.gui.importing.dialog import ask_for_files

        ask_for_files(self._window, session)

    def _duplicates(self, session: Session) -> None:
        from wmeditor.gui.importing.duplicates import DuplicatesDialog

        DuplicatesDialog(self._window, session).open()

    def _sources(self, session: Session) -> None:
        from wmeditor.gui.formation.links_dialog import find_sources

        find_sources(self._window, session)

    def _export(self, session: Session) -> None:
        from wmeditor.gui.export_dialog import ExportDialog

        workspace = self._window.workspace
        ExportDialog(self._window, session, workspace.current_filter() if workspace else None).open()

    def _details(self, session: Session) -> None:
        from wmeditor.gui.details_dialog import DetailsDialog

        DetailsDialog(self._window, session).open()

    def _restore(self, session: Session) -> None:
        from wmeditor.gui.safety.copies import RestoreDialog

        RestoreDialog(self._window, session).open()

    def _history(self, session: Session) -> None:
        from wmeditor.gui.safety.history import HistoryDialog

        workspace = self._window.workspace
        HistoryDialog(self._window, session, workspace.current_entry() if workspace else None).open()

    def _manual(self) -> None:
        from wmeditor.gui.manual import show_manual

        show_manual(self._window, (self._window.workspace or Workspace).manual_page)

    def _shortcuts(self) -> None:
        from wmeditor.gui.shortcuts import ShortcutSheet

        workspace = self._window.workspace
        ShortcutSheet(self._window, self.bar, workspace.typing_keys() if workspace else {}).open()

    def _about(self) -> None:
        from wmeditor.gui.messages import Message

        text = tr("An editor for morphological dictionaries. MIT licence; icons by Lucide.")
        Message(self._window, f"wmeditor {__version__}", text).open()


def _name_step(item: QAction, verb: str, own_step: str, operation: Operation | None) -> None:
    """A workspace's own step comes before the dictionary's."""
    step = own_step or (operation.description if operation else "")
    text = f"{verb}: {step}" if step else verb
    item.setEnabled(bool(step))
    item.setText(no_mnemonic(text))
    item.setToolTip(tooltip(text))
