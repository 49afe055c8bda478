"""The `datr` command."""

import unicodedata
from pathlib import Path

import click

from wmeditor.cli.common import lines_of, tell
from wmeditor.errors import WmError
from wmeditor.formats.datr.evaluator import Evaluator
from wmeditor.formats.datr.reader import read_query, read_theory


@click.command("datr", epilog="Example: wmeditor datr spanish.dtr 'Tener:<wf ind pres 1 sing>'")
@click.argument("path", metavar="THEORY", type=click.Path(path_type=Path))
@click.argument("queries", metavar="[QUERY]...", nargs=-1)
@click.option("--check", is_flag=True, help="Test the theory's own goals instead: = and #query.")
def datr_command(path: Path, queries: tuple[str, ...], check: bool) -> None:
    """Answer queries to a DATR theory; they are read from standard input if none are given."""
    theory = read_theory(path)
    for warning in theory.warnings:
        tell(warning)
    if check and not theory.goals:
        raise WmError(f"{path.name} has no #query line, and no statement with a single =")
    evaluator, failed = Evaluator(theory), False
    for text in map(str, theory.goals) if check else filter(None, map(str.strip, queries or lines_of())):
        text = text.encode(errors="surrogateescape").decode("utf-8-sig", "replace")  # whatever the locale
        try:
            query = read_query(unicodedata.normalize("NFC", text))
            value = evaluator.value(query)
            if check and (goal := theory.goals.get(query)) is not None and value != goal:
                raise WmError(f"{query} is “{' '.join(value)}”, not “{' '.join(goal)}”")
        except WmError as error:
            tell(f"wmeditor: {error}")
            failed = True
        else:
            print(text, "".join(value).replace("\n", " "), sep="\t", flush=not queries)
    raise SystemExit(1 if failed else 0)
