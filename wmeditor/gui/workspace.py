"""What the window expects of a workspace."""

from PySide6.QtGui import QAction, QUndoStack
from PySide6.QtWidgets import QWidget

from wmeditor.engine.entry import Entry
from wmeditor.gui.session import Session
from wmeditor.lexicon.search import Filter


class Workspace(QWidget):
    """It is built when it is first shown. List a new one in `workspaces.py`."""

    manual_page = "adding-words"  # the page of docs/ that F1 opens

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._stale = False
        session.changed.connect(self._take_change)

    def _take_change(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.refresh()

    def enter(self) -> None:
        """It has come to the front. The keyboard goes to its focus proxy."""
        if self._stale:
            self._take_change()
        self.setFocus()

    def leave(self) -> None:
        """Another is about to come to the front."""

    def refresh(self) -> None:
        """The dictionary has changed. A workspace at the back hears of it when it comes forward."""

    def menu_actions(self) -> list[QAction | None]:
        """The items of its own menu, and of the shortcut sheet; None is a separator."""
        return []

    def typing_keys(self) -> dict[str, dict[str, str]]:
        """For the shortcut sheet, under headings: the keys that are in no menu, with what they do."""
        return {}

    def own_history(self) -> QUndoStack | None:
        """Edits that are not the dictionary's yet. Undo takes these back first."""
        return None

    def may_close(self) -> bool:
        """False keeps the dictionary open; the workspace says why."""
        return True

    def current_filter(self) -> Filter | None:
        """The entries that it lists, if not all."""
        return None

    def current_entry(self) -> Entry | None:
        return None

    # The session's requests. The window brings the right workspace forward, then passes them on.

    def show_entry(self, entry_id: str) -> None: ...

    def show_filter(self, wanted: Filter) -> None: ...

    def show_review(self) -> None: ...

    def add_word(self, base: str, form: str = "") -> None: ...

    def show_rule(self, name: str, line: int) -> None: ...
