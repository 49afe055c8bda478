"""The command line: a thin layer over `Dictionary`. A command's module is loaded only when it is called."""

import difflib
import errno
import importlib
import io
import os
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from wmeditor import __version__
from wmeditor.errors import WmError
from wmeditor.interpreter import tune_interpreter

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

# Each command is the function `NAME_command` in one of these modules.
_MODULES = {
    "add": "words",
    "analyze": "analysis",
    "check": "files",
    "completion": "completion",
    "coverage": "texts",
    "datr": "datr",
    "derive": "formation",
    "duplicates": "importing",
    "export": "exporting",
    "guess": "words",
    "import": "importing",
    "induce": "rules",
    "new": "files",
    "open": "window",
    "redo": "files",
    "rules": "rules",
    "show": "words",
    "sources": "formation",
    "stats": "statistics",
    "twol": "twol",
    "undo": "files",
    "weigh": "files",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            if not ctx.resilient_parsing and (close := difflib.get_close_matches(cmd_name, _MODULES, n=1)):
                ctx.fail(f"No such command {cmd_name!r}. Did you mean {close[0]!r}?")
            return None
        command: click.Command = getattr(
            importlib.import_module(f"{__name__}.{_MODULES[cmd_name]}"), f"{cmd_name}_command"
        )
        # Click would cut the summary short, and break the example's line where no shell allows it.
        command.short_help = (command.help or "").partition("\n\n")[0]
        command.epilog = command.epilog and "\b\n" + command.epilog.removeprefix("\b\n")
        return command

    def shell_complete(self, ctx: click.Context, incomplete: str) -> "list[CompletionItem]":
        """A command; if none begins so, a dictionary to open."""
        from click.shell_completion import CompletionItem

        return super().shell_complete(ctx, incomplete) or [CompletionItem(incomplete, type="file")]

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        names_a_file = (
            len(args) == 1
            and args[0] not in _MODULES
            and (args[0].endswith(".wmdb") or Path(args[0]).is_file())
        )
        opens_window = (not args or names_a_file) and not ctx.resilient_parsing
        return super().parse_args(ctx, ["open", *args] if opens_window else args)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog="`wmeditor COMMAND --help` gives a command's options and an example.",
)
@click.version_option(__version__, prog_name="wmeditor")
def cli() -> None:
    """An editor for morphological dictionaries. `wmeditor [DICT]` opens the window."""


def main() -> None:
    _restart_in_utf8()
    _prepare_streams()
    tune_interpreter()
    signal.signal(signal.SIGINT, _interrupted)
    if "_WMEDITOR_COMPLETE" in os.environ:
        importlib.import_module(f"{__name__}.completion")  # which tells click how to answer each shell
    try:
        try:
            # On Windows, click would expand `*`, `~` and `%` in words and searches, even quoted ones.
            cli(prog_name="wmeditor", windows_expand_args=False)
        finally:
            sys.stdout.flush()
    except WmError as error:
        sys.exit(f"wmeditor: {error}")
    except OSError as error:
        if not _is_closed_pipe(error):
            place = f"{error.filename}: " if error.filename else ""
            print(f"wmeditor: {place}{error.strerror or error}", file=sys.stderr)
        _drop_output()


def _is_closed_pipe(error: OSError) -> bool:
    """As after `| head`. Windows calls it an invalid argument."""
    on_windows = os.name == "nt" and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or on_windows


def _restart_in_utf8() -> None:
    """In the bare C locale Python can read no accent in an argument or a file's name."""
    if sys.getfilesystemencoding() == "ascii" and not hasattr(sys, "frozen") and "utf8" not in sys._xoptions:
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


def _prepare_streams() -> None:
    """The same bytes on every system and in every locale. Without a console, Windows gives no streams."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    for stream, errors in ((sys.stdout, "surrogateescape"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")


def _interrupted(number: int, frame: object) -> None:
    """Ctrl-C unwinds, so that an edit is rolled back and a half-written export removed, and says nothing."""
    sys.exit(128 + number)


def _drop_output() -> None:
    """Or Python would try again to write it on its way out, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(1)
