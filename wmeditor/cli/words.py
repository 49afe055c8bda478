"""Commands on single words."""

import json
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import click

from wmeditor.cli.common import (
    dictionary_argument,
    encoding_fault,
    entries_of,
    input_file,
    json_option,
    lines_of,
    print_json,
    progress_bar,
    tell,
)
from wmeditor.cli.printing import cells_json, entry_json, guess_json, heading, table_lines, trace_lines
from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.results import SURE, Candidate, Guess
from wmeditor.engine.phrases.tracing import explain_phrases
from wmeditor.errors import WmError
from wmeditor.grammar.faults import suggestion
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import reported

_QUERY = '{"base": "…", "tags": "…", "forms": [{"form": "…", "tags": "…"}]}'
_tags_option = click.option(
    "--tags", default="", metavar="T", help="Part of speech and inherent features: 'N;FEM'."
)


@click.command("guess", epilog="Example: wmeditor guess mine.wmdb ladja 'GEN;PL=ladij' --tags 'N;FEM'")
@dictionary_argument
@click.argument("base", required=False)
@click.argument("forms", metavar="[FORM]...", nargs=-1)
@_tags_option
@click.option("--top", type=click.IntRange(1), default=5, metavar="N", help="How many candidates to give.")
@json_option
@click.option("--batch", type=input_file, metavar="FILE", help="Answer JSON lines; - is standard input.")
def guess_command(
    path: Path,
    base: str | None,
    forms: tuple[str, ...],
    tags: str,
    top: int,
    as_json: bool,
    batch: str | None,
) -> None:
    """Rank the entries that these forms could belong to."""
    if (base is None) == (batch is None):
        raise click.UsageError("Give either BASE or --batch.")
    if batch and tags:
        raise click.UsageError('With --batch, each line gives its own "tags".')
    with Workbench(path) as dictionary:
        if batch is not None:
            with progress_bar("Guessing", printing=True) as progress:
                for line in reported(lines_of(batch), 0, progress, every=1):
                    print_json(_answer(dictionary, line, top))
            return
        guess = dictionary.guess(base or "", forms, tags=tags, top=top)
        if as_json:
            print_json(guess_json(guess))
        else:
            print(*_guess_lines(dictionary, guess), sep="\n")


def _answer(dictionary: Workbench, line: str, top: int) -> dict[str, Any]:
    if fault := encoding_fault(line):
        return {"error": fault}
    try:
        query = json.loads(line)
        base, tags = query["base"], query.get("tags") or ""
        forms = [(x["form"], x.get("tags") or "") for x in query.get("forms") or ()]
        readable = all(isinstance(x, str) for x in (base, tags, *(part for form in forms for part in form)))
    except json.JSONDecodeError as error:
        return {"error": f"column {error.colno}: this is not JSON; expected one query a line, like {_QUERY}"}
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        readable = False
    if not readable:
        return {"error": f"expected JSON like {_QUERY}"}
    try:
        return guess_json(dictionary.guess(base, forms, tags=tags, top=top))
    except WmError as error:
        return {"error": str(error)}


def _best(guess: Guess) -> Candidate:
    if not guess.candidates:
        raise WmError(f"no rule of the grammar takes “{guess.base}” with these tags")
    return guess.candidates[0]


def _guess_lines(dictionary: Workbench, guess: Guess) -> Iterator[str]:
    table = dictionary.full_table(_best(guess).entry)
    for x in guess.candidates:
        like = f" like “{x.like}”" if x.like else ""
        sources = f" from {' + '.join(x.sources)}" if x.sources else ""
        yield f"{x.probability:6.1%}  {heading(x.entry, dictionary.morphology.features)}{like}{sources}"
    yield from table_lines(table)
    for question in guess.questions[:1]:
        answers = ", ".join(x.form for x in question.answers[:4])
        yield f"\nMost telling: {question.name} ({question.tags}): {answers}"


@click.command("add", epilog="Example: wmeditor add mine.wmdb ladja ladij --tags 'N;FEM' --gloss ship")
@dictionary_argument
@click.argument("base")
@click.argument("forms", metavar="[FORM]...", nargs=-1)
@_tags_option
@click.option("--gloss", default="", help="What the word means.")
@click.option("--auxiliary", multiple=True, help="The auxiliary of its analytic cells, if not the usual one.")
def add_command(
    path: Path, base: str, forms: tuple[str, ...], tags: str, gloss: str, auxiliary: tuple[str, ...]
) -> None:
    """Store the best guess and print its table."""
    with Workbench(path) as dictionary:
        guess = dictionary.guess(base, forms, tags=tags, top=1)
        best = _best(guess)
        choices = dictionary.grammar.phrases.auxiliaries_of(best.entry.category)
        for name in (x for x in auxiliary if x not in choices):
            raise WmError(f"“{base}” cannot take the auxiliary “{name}”{suggestion(name, choices)}")
        if known := _listed(dictionary, best, gloss):
            print(_entry_text(dictionary, known))
            tell(f"“{known.lemma}” is in the dictionary already; give another --gloss to add a homonym.")
            return
        entry = replace(best.entry, gloss=gloss, auxiliaries=auxiliary or best.entry.auxiliaries)
        print(_entry_text(dictionary, dictionary.add(entry)))
    if best.probability < SURE and guess.questions:
        tell(f"This guess is {best.probability:.0%} sure; look at the {guess.questions[0].name}.")


def _listed(dictionary: Workbench, candidate: Candidate, gloss: str) -> Entry | None:
    """The entry that has these forms already, and no other meaning."""
    rows = list(candidate.table.rows())
    homonyms = (x for x in dictionary.lookup(candidate.entry.lemma) if gloss in ("", x.gloss))
    return next((x for x in homonyms if list(dictionary.table(x).rows()) == rows), None)


@click.command("show", epilog="Example: wmeditor show mine.wmdb ladja --trace")
@dictionary_argument
@click.argument("lemma")
@click.option("--trace", is_flag=True, help="Show the rules behind each form.")
@json_option
def show_command(path: Path, lemma: str, trace: bool, as_json: bool) -> None:
    """Print the table of each entry with this lemma."""
    with Workbench(path) as dictionary:
        entries = entries_of(dictionary, lemma)
        if as_json:
            print_json([_stored_json(dictionary, x, trace=trace) for x in entries])
        else:
            print(*(_entry_text(dictionary, x, trace=trace) for x in entries), sep="\n\n")


def _entry_text(dictionary: Workbench, entry: Entry, *, trace: bool = False) -> str:
    morphology = dictionary.morphology
    full = morphology.phrases.full_table(entry)
    derivations = explain_phrases(morphology, entry, full) if trace else []
    lines = trace_lines(full.table, derivations) if trace else table_lines(full.table)
    return "\n".join([heading(entry, morphology.features), *lines])


def _stored_json(dictionary: Workbench, entry: Entry, *, trace: bool) -> dict[str, Any]:
    """`paradigm` has the entry's own cells; those that differ from it, or come after it, are `phrases`."""
    full = dictionary.morphology.phrases.full_table(entry)
    shown = {
        "id": entry.id,
        "lemma": entry.lemma,
        "gloss": entry.gloss,
        "status": entry.status,
        **entry_json(entry, dictionary.table(entry)),
        "auxiliaries": entry.auxiliaries,
        "reflexive": entry.reflexive,
        "phrases": cells_json(full.table)[0 if entry.reflexive else full.own :],
    }
    if trace:
        shown["trace"] = [list(map(asdict, x)) for x in explain_phrases(dictionary.morphology, entry, full)]
    return shown
