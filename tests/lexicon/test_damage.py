"""Damage that shows only once a file is open, and the ways to spoil a file that SQLite's manual warns of."""

import os
import random
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing, suppress
from pathlib import Path

import pytest

from tests.lexicon.test_faults import command, lemmas, tables
from tests.lexicon.test_strangers import USES
from wmeditor import Entry, WmError
from wmeditor.errors import Cancelled, UnreadableFile, UnwritableFile
from wmeditor.lexicon import connection, safekeeping
from wmeditor.lexicon.workbench import Workbench

HM = Entry("hm", "INTJ")


@pytest.fixture
def large(dozen, tmp_path, monkeypatch):
    """A closed file with a backup. It counts as too large to be checked on opening."""
    monkeypatch.setattr(connection, "_CHECKED_ON_OPENING", 0)
    dozen.import_files([tables(tmp_path / "more.tsv", 20)])
    dozen.close()
    return dozen.path


def overwrite_root_page(path, name):
    with closing(sqlite3.connect(path)) as file:
        ((page,),) = file.execute("SELECT rootpage FROM sqlite_master WHERE name = ?", [name])
    with path.open("r+b") as file:
        file.seek((page - 1) * 4096)
        file.write(b"\xff" * 4096)


def crash_after_adding(path):
    script = "import os, sys, wmeditor as w; d = w.Dictionary(sys.argv[1]); d.add(w.Entry('hm', 'INTJ')); os._exit(0)"
    subprocess.run([sys.executable, "-c", script, path], check=True)
    assert Path(f"{path}-wal").stat().st_size


def test_damage_that_is_met_later_ends_all_writing(large):
    overwrite_root_page(large, "shapes")
    content = large.read_bytes()
    with Workbench(large) as window:
        with Workbench(large) as worker, pytest.raises(UnreadableFile, match="is damaged") as refusal:
            worker.export(large.with_name("out"), "unimorph")
        with pytest.raises(UnreadableFile, match="is damaged"):
            window.delete(window.lookup("lipa"))
    assert large.read_bytes() == content and "lipa" in lemmas(refusal.value.backup)


def test_a_value_that_cannot_be_read_brings_the_offer_of_a_backup(large):
    with closing(sqlite3.connect(large)) as file, file:
        file.execute("UPDATE entries SET details = '{' WHERE lemma = 'lipa'")
    done = command("show", large, "lipa")
    assert done.returncode == 1 and "“lipa”" in done.stderr and "newest backup" in done.stderr


def test_random_damage_gives_a_result_or_a_message(large, tmp_path):
    sound, chance, refused = large.read_bytes(), random.Random(0), 0
    for number in range(int(os.environ.get("WMEDITOR_DAMAGES", "40"))):
        spoilt = bytearray(sound)
        filled = [n for n in range(100, len(sound), 7) if sound[n]]
        for place in chance.sample(filled, chance.choice([1, 5, 30])):
            spoilt[place] = chance.randrange(256)
        (path := tmp_path / f"{number}.wmdb").write_bytes(spoilt)
        try:
            with Workbench(path) as dictionary:
                for use in USES:
                    with suppress(WmError):
                        use(dictionary)
                dictionary.check()
        except WmError:
            refused += 1
        path.unlink()
    assert refused > 10


def test_damage_does_not_get_into_the_daily_backups_and_recovery_passes_over_it(large, tmp_path, monkeypatch):
    overwrite_root_page(large, "changes_by_key")
    with Workbench(large) as dictionary:
        dictionary._store.connection.back_up("rule-change")
        monkeypatch.setattr(safekeeping.Safekeeping, "backup_is_due", lambda _: True)
        with pytest.raises(UnreadableFile, match="is damaged"):
            dictionary.safekeeping.back_up_if_due()
        assert [x.occasion for x in dictionary.safekeeping.backups()] == ["rule-change", "import"]
    assert safekeeping.recover(large, tmp_path / "new.wmdb").occasion == "import"
    assert "lipa" in lemmas(tmp_path / "new.wmdb")


def test_the_log_of_a_crash_is_not_folded_into_a_file_that_is_refused(dozen):
    dozen.close()
    overwrite_root_page(dozen.path, "sqlite_sequence")
    with closing(sqlite3.connect(dozen.path)) as file:
        file.executescript("INSERT INTO settings VALUES ('a', 'b')")
        pair = {x: x.read_bytes() for x in (dozen.path.with_name("nouns.wmdb-wal"), dozen.path)}
    for path, content in pair.items():
        path.write_bytes(content)
    with pytest.raises(UnreadableFile):
        Workbench(dozen.path)
    assert {path: path.read_bytes() for path in pair} == pair


def test_a_new_file_does_not_inherit_the_log_of_an_old_one(dozen, tmp_path):
    dozen.close()
    crash_after_adding(dozen.path)
    dozen.path.unlink()
    with Workbench.create(dozen.path, Path(__file__).parents[1] / "nouns.xml") as new:
        assert (len(new), new.check()) == (0, [])


@pytest.mark.skipif(sys.platform != "linux", reason="other systems' file dialogs are other processes")
def test_a_file_dialog_that_looks_into_the_file_does_not_cost_us_the_log(dozen):
    dozen.path.open("rb").close()
    assert command("add", dozen.path, "riba").returncode == 0
    dozen.add(HM)
    assert command("show", dozen.path, "hm").returncode == 0


def test_reading_ahead_goes_through_the_whole_file_and_keeps_its_locks(dozen, monkeypatch):
    monkeypatch.setattr("wmeditor.lexicon.locks._PIECE", 4096)
    read = []
    dozen.read_ahead(lambda done, _: read.append(done))
    assert read[-1] == dozen.path.stat().st_size
    assert command("add", dozen.path, "riba").returncode == 0
    dozen.add(HM)
    assert command("show", dozen.path, "hm").returncode == 0


def test_a_moved_file_is_whole_as_soon_as_that_is_noticed(dozen, tmp_path):
    dozen.add(HM)
    moved = dozen.path.rename(tmp_path / "moved.wmdb")
    dozen.refresh()
    assert "hm" in lemmas(shutil.copy(moved, tmp_path / "mailed.wmdb"))


def test_a_deleted_file_can_be_saved_under_its_old_name(dozen):
    dozen.add(HM)
    dozen.path.unlink()
    dozen.safekeeping.save_copy(dozen.path)
    dozen.safekeeping.switch_to(dozen.path)
    dozen.add(Entry("aha", "INTJ"))
    assert command("check", dozen.path).returncode == command("show", dozen.path, "aha").returncode == 0
    assert dozen.lookup("hm")


def test_cancelled_work_does_not_keep_the_file_open(dozen, tmp_path):
    def cancel(done, total):
        raise Cancelled

    dozen.add(HM)
    with pytest.raises(Cancelled) as kept:  # with its frames, and the cursor in one of them
        dozen.export(tmp_path / "out", "unimorph", progress=cancel)
    dozen.close()
    assert kept and [x.name for x in tmp_path.iterdir()] == [dozen.path.name]


def test_an_edit_that_overlooks_a_full_disk_is_not_half_stored(dozen):
    before = lemmas(dozen.path)
    dozen._store.rows("PRAGMA max_page_count = 1")
    with pytest.raises(UnwritableFile, match="disk is full"), dozen.edit("Careless") as edit:
        edit.put(HM)
        with suppress(WmError):
            edit.set({"title": "long" * 9000})
        edit.put(Entry("aha", "INTJ"))
    assert lemmas(dozen.path) == before


def test_a_copy_during_an_edit_has_what_was_confirmed(dozen, tmp_path):
    with dozen.edit("Under way") as edit:
        edit.put(HM)
        dozen.safekeeping.save_copy(tmp_path / "copy.wmdb")
    assert set(lemmas(dozen.path)) - set(lemmas(tmp_path / "copy.wmdb")) == {"hm"}


def test_an_edit_just_before_a_restore_is_in_the_backup_that_it_makes(large):
    with Workbench(large) as dictionary, Workbench(large, wait=0) as other:
        confirmed = set()

        def edit_meanwhile(done, total):
            with suppress(WmError):
                confirmed.add(other.add(Entry("h" + "m" * len(confirmed), "INTJ")).lemma)

        dictionary.safekeeping.restore(dictionary.safekeeping.backups()[0].path, edit_meanwhile)
        assert confirmed and confirmed <= set(lemmas(dictionary.safekeeping.backups()[0].path))


def test_who_may_only_read_sees_the_owners_edits(dozen, monkeypatch):
    dozen.close()
    with monkeypatch.context() as patch:
        patch.setattr(os, "access", lambda *_: False)
        with Workbench(dozen.path) as reader:
            assert not reader.lookup("riba") and not reader.refresh()
            command("add", dozen.path, "riba")
            assert reader.refresh() and reader.lookup("riba") and reader.read_only


@pytest.mark.parametrize(
    "sql",
    [
        "CREATE INDEX theirs ON entries (length(printf('%999999999s', lemma))) WHERE lemma = 'hm'",
        "CREATE TABLE theirs (a, b AS (printf('%999999999s', a)) NOT NULL)",
        "CREATE VIEW theirs AS SELECT 1",
    ],
)
def test_no_expression_in_a_strangers_schema_is_evaluated(dozen, sql):
    dozen.close()
    with closing(sqlite3.connect(dozen.path)) as file:
        file.execute(sql)
    with pytest.raises(UnreadableFile, match="theirs"):
        Workbench(dozen.path)
