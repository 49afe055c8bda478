"""Help, completion and the manual keep up with the commands."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import click
import pytest
from click.shell_completion import ShellComplete
from click.testing import CliRunner

from wmeditor.cli import cli
from wmeditor.shipped import shipped

CONTEXT = click.Context(cli)
each_command = pytest.mark.parametrize("name", cli.list_commands(CONTEXT))


def options_of(name):
    options = cli.get_command(CONTEXT, name).params
    return {x for option in options for x in option.opts + option.secondary_opts if x.startswith("--")}


@pytest.fixture(scope="module")
def manual():
    """Each command's section."""
    text = (shipped("docs") / "commands.md").read_text(encoding="utf-8")
    return dict(re.findall(r"^### (\w+)\n(.*?)(?=^#|\Z)", text, re.M | re.S))


def test_the_manual_has_every_command_and_no_other(manual):
    assert sorted(manual) == cli.list_commands(CONTEXT)


@each_command
def test_the_manual_has_every_option_and_no_other(manual, name):
    assert set(re.findall(r"--[a-z][a-z-]*", manual[name])) == options_of(name)


@each_command
def test_help_explains_each_option_and_ends_in_an_example(name):
    assert all(x.help for x in cli.get_command(CONTEXT, name).params if isinstance(x, click.Option))
    last = CliRunner().invoke(cli, [name, "--help"]).stdout.splitlines()[-1].strip()
    assert last.startswith("Example: ")
    assert f"wmeditor {name}" in last
    assert {x for x in shlex.split(last) if x.startswith("--")} <= options_of(name)


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("ex", ["export"]),
        ("mine.w", ["mine.w"]),
        ("new x.wmdb --g", ["--grammar"]),
        ("new x.wmdb --grammar s", ["slovene", "spanish"]),
        ("rules x.wmdb --set it", ["italian"]),
        ("export x.wmdb out --format h", ["html", "hunspell"]),
        ("import x.wmdb in --format h", []),
        ("import x.wmdb in --format w", ["wordlist"]),
    ],
)
def test_completion(line, offered):
    *words, typed = line.split()
    assert [x.value for x in ShellComplete(cli, {}, "wmeditor", "").get_completions(words, typed)] == offered


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish"])
def test_each_shell_gets_its_script(shell):
    assert f"_WMEDITOR_COMPLETE={shell}_complete" in CliRunner().invoke(cli, ["completion", shell]).stdout


def test_zsh_is_given_the_option_with_its_value():
    asked = {
        "_WMEDITOR_COMPLETE": "zsh_complete",
        "COMP_WORDS": "wmeditor new x --grammar=sl",
        "COMP_CWORD": "3",
    }
    answer = subprocess.check_output([sys.executable, "-m", "wmeditor"], env=os.environ | asked, text=True)
    assert answer.split() == ["plain", "--grammar=slovene", "_"]


@pytest.mark.skipif(not shutil.which("fish"), reason="needs fish")
@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("export x out --format=hu", "--format=hunspell\tHunspell spell-checker"),
        ("export x out --se", "--search\tOnly the entries that this finds, as in the window."),
    ],
)
def test_completion_in_fish(tmp_path, line, offered):
    (tmp_path / "wmeditor").write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m wmeditor "$@"\n')
    (tmp_path / "wmeditor").chmod(0o755)
    script = f"wmeditor completion fish | source; complete -C 'wmeditor {line}'"
    environment = os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}", "HOME": str(tmp_path)}
    assert subprocess.check_output(["fish", "-N", "-c", script], env=environment, text=True) == f"{offered}\n"
