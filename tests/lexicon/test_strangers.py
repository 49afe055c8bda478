"""A dictionary file that someone has edited by hand gives a result or a message, never a traceback."""

import json
import sqlite3
from contextlib import closing, suppress
from dataclasses import replace

import pytest

from wmeditor import Entry, Filter, WmError
from wmeditor.errors import UnreadableFile
from wmeditor.formats import all_formats
from wmeditor.lexicon import connection
from wmeditor.lexicon.workbench import Workbench

COLUMNS = {
    "entries": "id revision lemma category irule stem features alternations gloss status details "
    "sort_key ending class core shape notes",
    "settings": "value",
    "shapes": "slots",
    "operations": "time description undone",
    "changes": "other",
}
ODD = [b"\xff\0", "", "no such {thing", '[[1, null, "\\ud800"]]']
DETAILS = [
    *({name: odd} for name in ("stems", "note", "labels", "approved", "formation") for odd in (7, [None])),
    {"note": "\ud800"},
    {"stems": {"nowhere": "{"}},
    {"overrides": [{"cell": "GEN;PL", "forms": [1], "mode": "replace"}]},
    {"overrides": [{"cell": "nowhere", "forms": ["a\0\tb"], "mode": "add"}]},
    {"overrides": [{"cell": "GEN;PL", "forms": ["a\x0bb", ""], "mode": "add"}]},
    {"fields": [{"name": 1, "value": {}}]},
    {"formation": {"rule": "nowhere", "sources": ["nobody"]}},
    {"variant_labels": [{"cell": "nowhere", "form": "", "label": ""}]},
]
USES = [
    lambda x: [x.explain(entry) for entry in x.search(Filter("li")).page(0, 9)],
    lambda x: (x.labels(), x.analyze("lipami"), x.search(Filter(with_exceptions=True)).count()),
    lambda x: x.guess("ripa"),
    lambda x: (x.metadata, x.revision, x.rules.draft(), x.safekeeping.backup_is_due()),
    lambda x: [x.history.of(entry.id) for entry in x],
    lambda x: x.export(x.path.with_name("out"), "tei"),
    lambda x: x.export(x.path.with_name("out"), "unimorph"),
    Workbench.statistics,
    Workbench.duplicates,
    Workbench.check,
    Workbench.undo,
    lambda x: x.add(Entry("hm", "INTJ")),
]


@pytest.fixture
def altered(dozen, tmp_path):
    dozen.update(replace(dozen.lookup("lipa")[0], gloss="linden"))

    def alter(sql, *values):
        dozen.safekeeping.save_copy(path := tmp_path / f"{len(list(tmp_path.iterdir()))}.wmdb")
        with closing(sqlite3.connect(path)) as file, file:
            file.execute(sql, values)
        return path

    return alter


def use(path):
    with suppress(WmError), Workbench(path) as dictionary:
        for each in USES:
            with suppress(WmError):
                each(dictionary)


def test_each_use_works_on_a_sound_file(dozen):
    """Or the tests that allow them a message would pass whatever the file holds."""
    for each in USES:
        each(dozen)
    assert "hm" in dozen


@pytest.mark.parametrize(("table", "column"), [(x, y) for x in COLUMNS for y in COLUMNS[x].split()])
def test_an_odd_value_in_any_column(altered, table, column):
    rows = {"entries": "lemma = 'lipa'", "settings": "key != 'grammar'"}.get(table, "true")
    for odd in ODD:
        use(altered(f"UPDATE {table} SET {column} = ? WHERE {rows}", odd))


def test_edited_details_and_drafts(altered):
    for details in DETAILS:
        use(altered("UPDATE entries SET details = ? WHERE lemma = 'lipa'", json.dumps(details)))
    for draft in ("{", "[]", '{"text": 1, "successors": [], "entries": []}'):
        with Workbench(altered("INSERT INTO settings VALUES ('draft', ?)", draft)) as dictionary:
            assert dictionary.rules.draft() is None


def test_a_wrong_type_is_refused_on_opening_or_in_a_large_file_by_check(altered, monkeypatch):
    path = altered("UPDATE entries SET core = NULL")
    with pytest.raises(UnreadableFile, match="altered by another program"):
        Workbench(path)
    monkeypatch.setattr(connection, "_CHECKED_ON_OPENING", 0)
    with Workbench(path) as dictionary, pytest.raises(UnreadableFile, match="altered by another program"):
        dictionary.check()


def test_a_trigger_is_refused_however_it_is_spelt(altered):
    path = altered("CREATE TRIGGER theirs AFTER INSERT ON operations BEGIN DELETE FROM entries; END")
    with closing(sqlite3.connect(path)) as file, file:
        file.execute("PRAGMA writable_schema = ON")
        file.execute("UPDATE sqlite_master SET sql = replace(sql, 'TRIGGER theirs', '/**/ TRIGGER theirs')")
    with pytest.raises(UnreadableFile, match="theirs"):
        Workbench(path)


@pytest.mark.parametrize("name", [name for name, known in all_formats().items() if known.write])
def test_control_characters_in_pasted_notes_do_not_stop_an_export(dozen, tmp_path, name):
    pasted = "page\x0cbreak\x01\ufffe"
    dozen.set_metadata(replace(dozen.metadata, title=pasted, authors=pasted))
    dozen.update(replace(dozen.lookup("lipa")[0], gloss=pasted, note=pasted, labels=(pasted,)))
    (folder := tmp_path / "out").mkdir()
    dozen.export(folder / "words", name)
    files = [x.read_bytes() for x in folder.iterdir()]
    assert files and not any(b"\x01" in x for x in files if x.startswith(b"<?xml"))
