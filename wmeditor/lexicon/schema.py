"""The dictionary file's tables, its format version, and the steps from each version to the next."""

import re
import sqlite3
from collections.abc import Callable
from contextlib import closing

from sqlite_utils import Database

APPLICATION_ID = int.from_bytes(b"wmdb")

# The first takes a file from format 1 to format 2. They run in one transaction, after a backup.
MIGRATIONS: list[Callable[[Database], None]] = []

TALLIED_LETTERS = 2  # of a sort key
# The two rows of `tallies` that an entry counts in.
_TALLIED = [
    f"{n}, substr(ROW.{key}, 1, {TALLIED_LETTERS}), ROW.category, ROW.status, ROW.irule, ROW.alternations"
    for n, key in enumerate(("sort_key", "end_key"))
]
_COUNTED = " UNION ALL ".join(
    f"SELECT {x.replace('ROW.', '')}, count(*) FROM entries GROUP BY 2, 3, 4, 5, 6" for x in _TALLIED
)


def _tally(row: str, step: int) -> str:
    or_add = "ON CONFLICT DO UPDATE SET count = count + excluded.count"
    return " ".join(
        f"INSERT INTO tallies VALUES ({x.replace('ROW', row)}, {step}) {or_add};" for x in _TALLIED
    )


_SCHEMA = f"""
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE entries (
    number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, revision INTEGER NOT NULL,
    lemma TEXT NOT NULL, category TEXT NOT NULL, irule TEXT NOT NULL, stem TEXT NOT NULL,
    features TEXT NOT NULL, alternations TEXT NOT NULL, gloss TEXT NOT NULL, status TEXT NOT NULL,
    details TEXT NOT NULL,
    -- The rest follows from the above and the grammar, and can be rebuilt.
    sort_key TEXT, end_key TEXT, ending TEXT, class TEXT, core TEXT, shape INTEGER, notes TEXT
);
CREATE INDEX entries_by_sort_key ON entries (sort_key, lemma, number, category, status, irule, alternations, ending);
CREATE INDEX entries_by_end_key ON entries (end_key, lemma, number, category, status, irule, alternations);
CREATE INDEX entries_by_ending ON entries (category, ending, class);
CREATE INDEX entries_by_core ON entries (core);
CREATE INDEX entries_by_irule ON entries (irule, alternations, features, category);
CREATE INDEX entries_by_status ON entries (status);
CREATE INDEX entries_with_details ON entries (number) WHERE details != '';
CREATE INDEX entries_with_spaces ON entries (lemma) WHERE instr(lemma, ' ');
CREATE INDEX entries_with_lexical_characters ON entries (stem) WHERE instr(stem, '{{');
CREATE VIRTUAL TABLE notes USING fts5 (text, content = '', tokenize = 'trigram case_sensitive 1');
CREATE TRIGGER notes_added AFTER INSERT ON entries WHEN new.notes != '' BEGIN
    INSERT INTO notes (rowid, text) VALUES (new.number, new.notes);
END;
CREATE TRIGGER notes_deleted AFTER DELETE ON entries WHEN old.notes != '' BEGIN
    INSERT INTO notes (notes, rowid, text) VALUES ('delete', old.number, old.notes);
END;
CREATE TRIGGER notes_changed AFTER UPDATE OF notes ON entries WHEN old.notes != new.notes BEGIN
    INSERT INTO notes (notes, rowid, text) SELECT 'delete', old.number, old.notes WHERE old.notes != '';
    INSERT INTO notes (rowid, text) SELECT new.number, new.notes WHERE new.notes != '';
END;
-- How many entries there are for each beginning of a sort key, so that no list has to be counted.
CREATE TABLE tallies (
    from_end INTEGER, start TEXT, category TEXT, status TEXT, irule TEXT, alternations TEXT,
    count INTEGER NOT NULL,
    PRIMARY KEY (from_end, start, category, status, irule, alternations)
) WITHOUT ROWID;
CREATE TRIGGER tally_added AFTER INSERT ON entries BEGIN {_tally("new", 1)} END;
CREATE TRIGGER tally_deleted AFTER DELETE ON entries BEGIN {_tally("old", -1)} END;
CREATE TRIGGER tally_changed AFTER UPDATE OF sort_key, end_key, category, status, irule, alternations
ON entries BEGIN
    {_tally("old", -1)} {_tally("new", 1)}
END;
CREATE TABLE links (kind TEXT, name TEXT, entry TEXT, PRIMARY KEY (kind, name, entry)) WITHOUT ROWID;
CREATE INDEX links_by_entry ON links (entry);
CREATE TABLE shapes (id INTEGER PRIMARY KEY AUTOINCREMENT, digest BLOB NOT NULL UNIQUE, slots TEXT NOT NULL);
CREATE TABLE operations (
    id INTEGER PRIMARY KEY AUTOINCREMENT, time TEXT NOT NULL, description TEXT NOT NULL,
    undone INTEGER NOT NULL DEFAULT 0
);
-- `other` is the version of an entry or a setting that is not in force; undo and redo swap the two.
CREATE TABLE changes (
    operation INTEGER NOT NULL, kind TEXT NOT NULL, key TEXT NOT NULL, other TEXT,
    PRIMARY KEY (operation, kind, key)
) WITHOUT ROWID;
CREATE INDEX changes_by_key ON changes (key);
"""
_SQLITES_OWN = re.compile(r"sqlite_\w+|\w+_(data|idx|docsize|config)")
_PLAIN_TABLE = re.compile(r"(?i)CREATE TABLE (?!.*\b(CHECK|AS|DEFAULT)\b)")
# For each table its columns of text, and what else holds of every row.
_SOUND = {
    "settings": ("key value", "true"),
    "entries": (
        "id lemma category irule stem features alternations gloss status details "
        "sort_key end_key ending class core notes",
        "typeof(revision) = 'integer' AND typeof(shape) = 'integer' AND number > 0",
    ),
    "tallies": (
        "start category status irule alternations",
        "typeof(count) = 'integer' AND count BETWEEN 0 AND 2e9",
    ),
    "links": ("kind name entry", "true"),
    "operations": ("time description", "undone IN (0, 1)"),
}


def current_version() -> int:
    return 1 + len(MIGRATIONS)


def create(db: Database) -> None:
    db.executescript(f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {current_version()};")
    db.executescript(f"BEGIN; {_SCHEMA} COMMIT;")


def migrate(db: Database) -> None:
    """Inside a transaction, since another program may have been first."""
    (version,) = db.execute("PRAGMA user_version").fetchone()
    for step in MIGRATIONS[version - 1 :]:
        step(db)
    db.execute(f"PRAGMA user_version = {current_version()}")


def strangers(db: Database) -> list[str]:
    """What is not as we make it. In a file from anyone a trigger is code, and so is any expression."""
    with closing(sqlite3.connect(":memory:")) as model:
        model.executescript(_SCHEMA)
        expected = _definitions(model)
    found = _definitions(db.conn)
    # SQLite makes plain tables for itself, whose wording is its own affair.
    missing = {name for name, _ in expected - found if not _SQLITES_OWN.fullmatch(name)}
    return sorted(missing | {name for name, sql in found - expected if not _PLAIN_TABLE.match(sql)})


def misfilled(db: Database) -> str:
    """A table with a value that we would never write, if any. SQLite lets any column hold any type."""
    for table, (texts, rest) in _SOUND.items():
        sound = " AND ".join([*(f"typeof({x}) = 'text'" for x in texts.split()), rest])
        if db.execute(f"SELECT 1 FROM {table} WHERE ({sound}) IS NOT TRUE LIMIT 1").fetchone():
            return table
    return ""


def miscounted(db: Database) -> bool:
    """Whether the tallies differ from the entries."""
    return set(db.execute(_COUNTED)) != set(db.execute("SELECT * FROM tallies WHERE count != 0"))


def recount(db: Database) -> None:
    db.execute("DELETE FROM tallies")
    db.execute(f"INSERT INTO tallies {_COUNTED}")


def _definitions(connection: sqlite3.Connection) -> set[tuple[str, str]]:
    rows = connection.execute("SELECT CAST(name AS TEXT), CAST(sql AS TEXT) FROM sqlite_master")
    return {(str(name), " ".join(sql.split())) for name, sql in rows if sql}
