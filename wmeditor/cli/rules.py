"""Commands on rule knowledge."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

import click

from wmeditor.cli import completion
from wmeditor.cli.common import dictionary_argument, encoding_option, progress_bar, tell
from wmeditor.engine.changes import FormChange
from wmeditor.engine.morphology import Morphology
from wmeditor.errors import WmError
from wmeditor.formats.grammars import open_grammar
from wmeditor.lexicon.impact import Impact
from wmeditor.lexicon.workbench import Workbench
from wmeditor.wording import counted


@click.command("rules", epilog="Example: wmeditor rules mine.wmdb --set grammar.xml --dry-run")
@dictionary_argument
@click.option(
    "--set",
    "source",
    metavar="FILE",
    shell_complete=completion.grammars,
    help="The new grammar: a file, or a shipped grammar's name.",
)
@click.option("--dry-run", is_flag=True, help="Report what would change, and change nothing.")
@click.option(
    "--move", multiple=True, metavar="OLD=NEW", help="Where the entries of an IRule or alternation go."
)
@click.option(
    "--refit", is_flag=True, help="Entries left without a rule keep their forms, under the nearest."
)
@click.option(
    "--approved",
    type=click.Choice(["accept", "keep"]),
    help="Approve the new forms of approved paradigms, or keep the old ones as exceptions.",
)
@click.option("--drop-needless", is_flag=True, help="Drop the exceptions that the new rules make needless.")
def rules_command(
    path: Path,
    source: str | None,
    dry_run: bool,
    move: tuple[str, ...],
    refit: bool,
    approved: Literal["accept", "keep"] | None,
    drop_needless: bool,
) -> None:
    """Print the grammar, or replace it and report the forms that change."""
    if source is None and any((dry_run, move, refit, approved, drop_needless)):
        raise click.UsageError("These options go with --set.")
    with Workbench(path) as dictionary:
        if source is None:
            click.echo(dictionary.grammar_text.encode(), nl=False)
            return
        text = open_grammar(source).grammar.text
        with progress_bar("Comparing") as progress:
            impact = dictionary.impact(text, moves=_moves(move), progress=progress)
        print("\n".join(_report(impact)))
        if dry_run:
            return
        if impact.stranded and not refit:
            raise WmError(
                f"nothing was changed, since {counted(len(impact.stranded), 'entry')} would stop inflecting "
                f"({impact.stranded[0].reason}); use --move or --refit"
            )
        with progress_bar("Applying") as progress:
            dictionary.apply(
                impact, refit=refit, approved=approved, drop_needless=drop_needless, progress=progress
            )
    if impact.approved and not approved:
        tell(
            "`wmeditor check` will report the approved paradigms that changed, until they are approved again."
        )


def _moves(moves: tuple[str, ...]) -> dict[str, str]:
    if wrong := next((x for x in moves if "=" not in x), None):
        raise click.UsageError(f"--move expects OLD=NEW, not “{wrong}”.")
    return dict(x.split("=", 1) for x in moves)


def _report(impact: Impact) -> Iterator[str]:
    yield f"{impact.summary}."
    for part, name in impact.renames.items():
        yield f"Entries follow the {part.kind} “{part.name}” to “{name}”."
    sections = {
        "Would stop inflecting": [f"{x.entry.lemma}\t{x.reason}" for x in impact.stranded],
        "Departs from an approved paradigm": [_row(x.change) for x in impact.approved],
        "No longer has its base form": [x.lemma for x in impact.baseless],
        "Exceptions that become needless": [
            f"{x.entry.lemma}\t{x.override.cell}\t{'/'.join(x.override.forms) or '-'}"
            for x in impact.needless
        ],
    }
    for title, rows in [
        *sections.items(),
        *((x, list(map(_row, group))) for x, group in impact.groups.items()),
    ]:
        if rows:
            yield f"\n{title} ({len(rows):,}):"
            yield from (f"  {x}" for x in rows)


def _row(change: FormChange) -> str:
    cell = change.cell
    tags = cell.new_tags if cell.old_tags == cell.new_tags else f"{cell.old_tags} → {cell.new_tags}"
    return f"{change.lemma}\t{tags}\t{'/'.join(change.old) or '-'}\t{'/'.join(change.new) or '-'}"


@click.command("induce", epilog="Example: wmeditor induce nouns.tsv --name Czech --dictionary czech.wmdb")
@click.argument("tables", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--name", help="The language's name; by default the first file's.")
@click.option(
    "--dictionary",
    metavar="DICT",
    type=click.Path(path_type=Path),
    help="Also start this dictionary, with the words.",
)
@encoding_option
def induce_command(
    tables: tuple[Path, ...], name: str | None, dictionary: Path | None, encoding: str
) -> None:
    """Print a first grammar that reproduces these UniMorph tables."""
    from wmeditor.lexicon.induction import induce

    with progress_bar("Reading") as progress:
        induced = induce(name or tables[0].name.partition(".")[0] or "Language", tables, progress, encoding)
    if dictionary:
        Workbench.create(dictionary, induced).close()
    grammar, entries = induced.grammar, list(induced.entries(Morphology(induced.grammar)))
    click.echo(grammar.text.encode(), nl=False)
    tell(
        f"{counted(len(grammar.irules), 'IRule')} and {counted(len(grammar.alternations), 'alternation')} for "
        f"{counted(len(entries), 'word')}; {sum(bool(x.overrides) for x in entries):,} with exceptions."
    )
