"""What all of a process's connections to one file share.

On POSIX, closing any handle on a file drops every lock that the process has on it, SQLite's too. The next
command to end then takes itself for the last user, and deletes the log under a window that still writes to it.
"""

import struct
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO
from weakref import WeakSet, WeakValueDictionary

from wmeditor.lexicon import faults
from wmeditor.progress import Progress

_READERS_BYTE, _INDEX_USERS_BYTE = 2**30 + 2, 128  # as SQLite's file format lays down
_PIECE = 2**20  # bytes

Identity = tuple[int, int]


def identity(path: Path) -> Identity | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


class OpenFile:
    """Our one handle on a dictionary file. It is closed after the last connection."""

    def __init__(self, path: Path) -> None:
        self._handle = faults.open_checked(path)
        self._index: BinaryIO | None = None  # the log's, in the -shm file
        self.identity = identity(path)
        self.users: WeakSet[object] = WeakSet()
        self.checked = False
        self.refusal: faults.Refusal | None = None  # once there is one, nothing more is written

    @staticmethod
    def join(path: Path, user: object) -> "OpenFile":
        with _turn:
            file = _open.get(identity(path)) or OpenFile(path)
            file.users.add(user)
            _open[file.identity] = file
        return file

    def read_through(self, progress: Progress) -> None:
        """Brings the file into the system's cache. One long read is quicker than the scattered ones of a search."""
        with suppress(OSError):  # SQLite will meet any fault that matters
            self._handle.seek(0)
            for done in range(0, _READERS_BYTE - _PIECE, _PIECE):  # Windows lets nobody read SQLite's locks
                progress(done, 0)
                if not self._handle.read(_PIECE):
                    break

    @contextmanager
    def leaving(self, user: object) -> Iterator[None]:
        """The user closes its connections inside."""
        with _turn:
            last = set(self.users) == {user}
            self.users.discard(user)
            if last:
                self._unmark()
            try:
                yield
            finally:
                if last:
                    del _open[self.identity]
                    self._handle.close()

    def mark_in_use(self, path: Path) -> None:
        """Takes SQLite's two marks of use again, as locks that no other handle can drop.

        Only Linux needs this, where a file dialog runs in our process and opens each file that it lists.
        """
        with _turn, suppress(OSError):  # not every file system has such locks
            if sys.platform == "linux" and self._index is None:
                self._index = Path(f"{path}-shm").open("rb")  # noqa: SIM115
                _lock(self._handle, _READERS_BYTE, held=True)
                _lock(self._index, _INDEX_USERS_BYTE, held=True)

    def _unmark(self) -> None:
        if self._index:
            self._index.close()
            with suppress(OSError):
                _lock(self._handle, _READERS_BYTE, held=False)


def _lock(file: BinaryIO, byte: int, *, held: bool) -> None:
    if sys.platform == "linux":
        import fcntl

        kind = fcntl.F_RDLCK if held else fcntl.F_UNLCK
        fcntl.fcntl(file, fcntl.F_OFD_SETLK, struct.pack("hhqqi4x", kind, 0, byte, 1, 0))


_open: WeakValueDictionary[Identity | None, OpenFile] = WeakValueDictionary()
_turn = threading.Lock()
