"""The shapes that the entries of a dictionary share, each stored once."""

import hashlib
import json
from collections.abc import Iterator
from functools import lru_cache

from wmeditor.engine.shapes import Shape, Slot
from wmeditor.lexicon.faults import Refusal
from wmeditor.lexicon.store import Store

_REMEMBERED = 5000


@lru_cache(_REMEMBERED)  # by its text, since an edit makes us forget which number is which
def _parsed(slots: str) -> Shape:
    shape = Shape(tuple(map(Slot._make, json.loads(slots))))
    "".join(map("".join, shape.slots)).encode()  # which refuses all but text
    return shape


class Shapes:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._by_id: dict[int, Shape] = {}
        self._ids: dict[Shape, int] = {}

    def __getitem__(self, number: int) -> Shape:
        if number not in self._by_id:
            try:
                ((slots,),) = self._store.rows("SELECT slots FROM shapes WHERE id = ?", [number])
                self._by_id[number] = _parsed(slots)
            except (ValueError, TypeError, RecursionError):
                raise Refusal(self._store.path, "has a damaged index") from None
        return self._by_id[number]

    def number(self, shape: Shape) -> int:
        """Stores the shape if it is new."""
        if (number := self._ids.get(shape)) is None:
            slots = json.dumps(shape.slots, ensure_ascii=False, separators=(",", ":"))
            digest = hashlib.sha256(slots.encode()).digest()[:16]
            found = self._store.rows("SELECT id FROM shapes WHERE digest = ?", [digest]) or self._store.rows(
                "INSERT INTO shapes (digest, slots) VALUES (?, ?) RETURNING id", [digest, slots]
            )
            number = self._ids[shape] = found[0][0]
        return number

    def __iter__(self) -> Iterator[Shape]:
        return (self[number] for (number,) in self._store.rows("SELECT id FROM shapes"))

    def clear(self) -> None:
        self._store.rows("DELETE FROM shapes")
        self._ids.clear()

    def drop_unused(self) -> None:
        self._store.rows("DELETE FROM shapes WHERE id NOT IN (SELECT shape FROM entries)")
        self._ids.clear()
