"""Completion in the shell: the command that sets it up, and the values that options offer."""

from collections.abc import Callable

import click
from click.shell_completion import (
    CompletionItem,
    FishComplete,
    ShellComplete,
    ZshComplete,
    add_completion_class,
    get_completion_class,
)

from wmeditor.shipped import shipped_grammars

Completer = Callable[[click.Context, click.Parameter, str], list[CompletionItem]]


class _WholeWords(ShellComplete):
    """Click answers `--format=h` with the value alone, which these shells would put in place of the option too."""

    def get_completions(self, args: list[str], incomplete: str) -> list[CompletionItem]:
        found = super().get_completions(args, incomplete)
        option, sign, _ = incomplete.partition("=")
        if not (sign and option.startswith("--")):
            return found
        return [CompletionItem(f"{option}={x.value}", x.type, x.help) for x in found]


@add_completion_class
class _Zsh(_WholeWords, ZshComplete):
    pass


@add_completion_class
class _Fish(_WholeWords, FishComplete):
    # Or a description would end at its first comma.
    source_template = FishComplete.source_template.replace('string split ","', 'string split --max 1 ","')


@click.command("completion", epilog='Example: eval "$(wmeditor completion bash)"')
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def completion_command(context: click.Context, shell: str) -> None:
    """Print the script that lets a shell complete commands, options, formats and grammars."""
    completion = get_completion_class(shell)
    assert completion is not None
    print(completion(context.find_root().command, {}, "wmeditor", "_WMEDITOR_COMPLETE").source())


def grammars(_context: click.Context, _option: click.Parameter, typed: str) -> list[CompletionItem]:
    """The shipped ones; if none begins so, files."""
    names = [CompletionItem(name) for name in shipped_grammars() if name.startswith(typed)]
    return names or [CompletionItem(typed, type="file")]


def formats(*, to_write: bool) -> Completer:
    def complete(_context: click.Context, _option: click.Parameter, typed: str) -> list[CompletionItem]:
        from wmeditor.formats import all_formats

        return [
            CompletionItem(name, help=format.title())
            for name, format in all_formats().items()
            if name.startswith(typed) and (format.write if to_write else format.read)
        ]

    return complete
