import subprocess
import sys

import pytest

RULES = """Alphabet a č k m p u %{E%}:e %+:0 ;
Rules
"fleeting" %{E%}:0 <=> _ ? %+: ;
"voicing" k:g <=> [ a | u ] _ [ a | u ] ;
"rounding" k:v <=> u _ u ;
"more voicing" k:g => m _ ;
!!€ p{E}č+a
!!€ p0č0a
"""


@pytest.fixture
def twol(tmp_path):
    def run(words, *options, rules=RULES, encoding="utf-8"):
        (tmp_path / "my.twolc").write_bytes(rules.encode(encoding))
        command = [sys.executable, "-m", "wmeditor", "twol", tmp_path / "my.twolc", *options]
        return subprocess.run(
            command, input=words, capture_output=True, encoding="utf-8", errors="surrogateescape", check=False
        )

    return run


def test_a_line_for_each_form_and_messages_apart(twol):
    done = twol("p{E}č+a\r\n\nmk\npuku\n")
    assert (done.returncode, done.stdout) == (0, "p{E}č+a\tpča\nmk\tmg\nmk\tmk\n")
    conflict, formless = done.stderr.splitlines()
    assert conflict.startswith('<= conflict between k:g of "voicing" (line 4) and k:v of "rounding" (line 5)')
    assert formless == "“puku”: the rules give nothing"


def test_resolve_and_verbose(twol):
    done = twol("puku\n", "--resolve", "--verbose")
    assert done.stdout == "puku\tpuvu\n"
    assert [line[:11] for line in done.stderr.splitlines()] == ["=> conflict", "<= conflict"]


def test_trace(twol):
    done = twol("p{E}č\npuku\n", "--trace", "--quiet")
    assert done.stdout.startswith(
        'p{E}č\tpeč\n  p {E}:e č\n  *pč ({E}:0) is forbidden by "fleeting" (line 3)\npuku\t?\n  p u k'
    )
    assert done.stderr == ""


def test_analyze(twol):
    assert "pča\tp{E}č+a" in twol("pča\n", "--analyze", "--deletions", "2").stdout.splitlines()


def test_pair_tests(twol):
    done = twol("", "--test", rules=RULES + "!@ a k a\n")
    assert done.returncode == 1
    assert done.stdout.startswith('my.twolc, line 9: a k a is forbidden by "voicing"')
    assert done.stdout.endswith("1 of 2 pair tests pass\n")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows(twol, encoding):
    assert twol("p{E}č\n", rules=RULES.replace("\n", "\r\n"), encoding=encoding).stdout == "p{E}č\tpeč\n"


def test_a_bad_file_is_one_message(twol):
    assert twol("", rules='Rules\n"r" a:b <=> c ;').stderr.startswith(
        "wmeditor: my.twolc, line 2, column 15: "
    )
    done = twol("", rules="\nAlphabet é ; Rules", encoding="latin-1")
    assert (done.returncode, done.stderr[:45]) == (1, "wmeditor: my.twolc, line 2: this is not UTF-8")


def test_a_word_past_a_limit_does_not_stop_the_others(twol):
    done = twol("a" * 40 + "\nc\n", rules="Alphabet a a:b ; Rules")
    assert (done.returncode, done.stdout) == (1, "c\tc\n")
    assert "more than the limit of 20,000 forms" in done.stderr


def test_a_line_in_a_code_page_is_named_and_not_passed_through(twol):
    done = twol("p{E}\udce8\rmama\r", "--quiet")
    assert (done.returncode, done.stdout) == (1, "mama\tmama\n")
    assert "“p{E}?” is not UTF-8" in done.stderr


def test_spaces_around_a_word_count_only_where_the_space_is_a_symbol(twol):
    final = 'Rules "r" a:b <=> _ .#. ;'
    assert twol("a \n \n", rules=f"Alphabet a ; {final}").stdout == "a\tb\n"
    assert twol("a \n", rules=f"Alphabet a %  ; {final}").stdout == "a \ta \n"
