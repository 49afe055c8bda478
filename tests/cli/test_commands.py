"""The commands as scripts call them: whole processes."""

import json
import re
import subprocess
import sys
from importlib.util import find_spec

import pytest

from wmeditor.cli.printing import _aligned


def wmeditor(*words, stdin="", python=()):
    command = [sys.executable, *python, "-m", "wmeditor", *map(str, words)]
    return subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=False)


@pytest.fixture
def path(tmp_path):
    assert wmeditor("new", tmp_path / "mine.wmdb", "--grammar", "Slovene", "--empty").returncode == 0
    return tmp_path / "mine.wmdb"


def test_the_main_job(path):
    assert "ladjami" in wmeditor("add", path, "ladja", "gen;pl=ladij", "--tags", "fem;n").stdout
    assert "i-epenthesis" in wmeditor("show", path, "ladja", "--trace").stdout
    assert json.loads(wmeditor("show", path, "ladja", "--json").stdout)[0]["stem"] == "ladj"
    assert (
        wmeditor("analyze", path, stdin="ladjami\nxyz\n").stdout == "ladjami\tladja\tN;FEM;INS;PL\nxyz\t?\n"
    )
    rows = wmeditor("export", path, "-", "--format", "unimorph").stdout.splitlines()
    assert len(rows) == 18
    assert "ladja\tladij\tN;FEM;GEN;PL" in rows
    assert wmeditor("check", path).returncode == 0


def test_an_edit_is_taken_back_and_made_again(dozen):
    dozen.delete(dozen.lookup("ladja"))
    assert wmeditor("undo", dozen.path).stderr == "Undone: Delete “ladja”\n"
    assert "but a form of “ladja”" in wmeditor("show", dozen.path, "ladij").stderr
    assert wmeditor("redo", dozen.path).stderr == "Redone: Delete “ladja”\n"
    assert "ladja" not in dozen


def test_columns_line_up_in_any_script():
    assert list(_aligned([["सुन", "a"], ["日本", "b"], ["са̄в", "c"]])) == [
        "  सुन    a",
        "  日本  b",
        "  са̄в   c",
    ]


def test_analysis_goes_on_after_a_line_that_cannot_be_a_word(dozen, tmp_path):
    (tmp_path / "words").write_bytes(b"lad\xe8\n" + b"a" * 600 + b"\nladjami\n")
    command = [sys.executable, "-m", "wmeditor", "analyze", dozen.path, tmp_path / "words"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert done.stdout.splitlines()[::2] == [b"lad\xe8\t?", b"ladjami\tladja\tN;FEM;INS;PL"]
    assert done.returncode == 1
    assert done.stderr.decode() == "wmeditor: “lad?” is not UTF-8; save the input as UTF-8\n"


@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")])
@pytest.mark.parametrize("piped", [True, False])
def test_lines_are_read_as_other_systems_save_them(dozen, tmp_path, encoding, end, piped):
    def answers(lines, *words):
        data = b"".join((x + end).encode(encoding) for x in lines)  # joined files: each has its mark
        (tmp_path / "input").write_bytes(data)
        command = [sys.executable, "-m", "wmeditor", *words, "-" if piped else tmp_path / "input"]
        return (
            subprocess.run(command, input=data, capture_output=True, check=True).stdout.decode().splitlines()
        )

    assert answers(["ključem", "lipa\t12"], "analyze", dozen.path) == [
        "ključem\tključ\tN;MASC;INAN;INS;SG",
        "lipa 12\t?",
    ]
    guesses = answers(['{"base": "žaba"}', '{"base": "šola"}'], "guess", dozen.path, "--batch")
    assert [json.loads(x)["base"] for x in guesses] == ["žaba", "šola"]


def test_a_batch_says_why_it_cannot_read_a_line(dozen, tmp_path):
    (tmp_path / "input").write_bytes('{"base": "žaba"}\n{"base": "riba",}\n\n'.encode("cp1250"))
    done = wmeditor("guess", dozen.path, "--batch", tmp_path / "input")
    code_page, comma, blank = (json.loads(x)["error"] for x in done.stdout.splitlines())
    assert code_page == '“{"base": "?aba"}” is not UTF-8; save the input as UTF-8'
    assert re.match(r"column 1[67]: this is not JSON", comma)
    assert "one query a line" in blank


def test_a_batch_answers_each_line_and_goes_on_after_a_bad_one(path):
    lines = [
        '{"base": "ladja", "tags": "N;FEM"}',
        "not json",
        '{"base": 7}',
        '{"base": "ladja", "tags": "NOPE"}',
        '{"base": "ladja", "forms": [{"form": "ladij", "tags": "N;FEM;GEN;PL"}]}',
    ]
    done = wmeditor("guess", path, "--batch", "-", "--top", 1, stdin="\n".join(lines))
    first, *bad, last = map(json.loads, done.stdout.splitlines())
    assert first["ask"][0] == "N;FEM;GEN;PL"
    assert [list(answer) for answer in bad] == [["error"]] * 3
    (best,) = last["candidates"]
    assert (best["stem"], best["exceptions"], best["sources"]) == ("ladj", 0, [])
    assert {"tags": "N;FEM;GEN;DU", "forms": ["ladij"]} in best["paradigm"]


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (["show", "DICT", "ladja"], 1, "“ladja” is not in mine.wmdb"),
        (["add", "DICT", "ladja", "--tags", "FEMM"], 1, "“FEMM” is not a tag"),
        (["new", "DICT", "--grammar", "slovene"], 1, "exists already"),
        (["export", "DICT", "words.txt"], 2, "does not tell the format"),
        (["export", "DICT", "-", "--format", "nope"], 1, "no format “nope”"),
        (["check", "missing.wmdb"], 1, "missing.wmdb"),
        (["analyze", "DICT", "missing.txt"], 1, "missing.txt"),
        (["guess", "DICT", "--batch", "missing.jsonl"], 1, "missing.jsonl"),
        (["undo", "DICT"], 1, "nothing to undo"),
        (["guess", "DICT"], 2, "BASE"),
        (["guess", "DICT", "--batch", "-", "--tags", "N"], 2, "each line"),
        (["gues", "DICT"], 2, "Did you mean 'guess'?"),
    ],
)
def test_a_failure_is_one_message(path, words, code, message):
    done = wmeditor(*(path if word == "DICT" else word for word in words))
    assert (done.returncode, done.stdout) == (code, "")
    assert message in done.stderr
    assert "Traceback" not in done.stderr


def test_commands_do_not_load_qt(path):
    for words in (["--help"], ["guess", path, "lipa"]):
        imports = wmeditor(*words, python=["-X", "importtime"]).stderr
        assert "click" in imports
        assert "PySide6" not in imports


def test_commands_do_not_load_pandas_where_it_is_installed(path, tmp_path):
    assert find_spec("pandas")  # it comes with the Paralex validator
    imports = wmeditor("export", path, tmp_path / "forms.xlsx", python=["-X", "importtime"]).stderr
    assert "sqlite_utils" in imports
    assert "pandas." not in imports
    assert "numpy." not in imports
