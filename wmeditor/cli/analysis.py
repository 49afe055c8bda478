"""The `analyze` command."""

import sys
from functools import lru_cache, partial
from pathlib import Path

import click

from wmeditor.cli.common import dictionary_argument, encoding_fault, input_file, lines_of, progress_bar, tell
from wmeditor.errors import WmError
from wmeditor.grammar.alphabet import clean
from wmeditor.lexicon.analysis import Match
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import reported

_REMEMBERED = 10_000


@click.command("analyze", epilog="Example: echo ladij | wmeditor analyze mine.wmdb")
@dictionary_argument
@click.argument("file", type=input_file, default="-")
@click.option("--guess", is_flag=True, help="Add what the rules alone suggest, the best first.")
@click.option("--formed/--no-formed", help="Also take apart unlisted words that are formed from entries.")
def analyze_command(path: Path, file: str, guess: bool, formed: bool) -> None:
    """Print the lemma and tags of each word of FILE or standard input, one word a line."""
    with Workbench(path) as dictionary, progress_bar("Analysing", printing=True) as progress:
        analyse, write = dictionary.analyser(), sys.stdout.write
        guessed = lru_cache(_REMEMBERED)(partial(_guessed, dictionary))
        unlisted = lru_cache(_REMEMBERED)(partial(_formed, dictionary))
        faults = 0
        words = (line.strip().replace("\t", " ") for line in lines_of(file))  # a tab would add a column
        for word in reported(filter(None, words), 0, progress):
            try:
                composed = clean(word)
            except WmError as error:  # the other words are still answered
                if not faults:
                    tell(f"wmeditor: {encoding_fault(word) or error}")
                faults += 1
                write(f"{word}\t?\n")
                continue
            if not guess and (matches := analyse.matches(composed)):
                write(_known(word, matches))
                continue
            lines = [f"{word}\t{x.lemma}\t{_with_clitics(x.tags, x.clitics)}\n" for x in analyse(composed)]
            if formed and not lines:
                lines = unlisted(word)
            write("".join(dict.fromkeys(lines + guessed(word) if guess else lines)) or f"{word}\t?\n")
    if faults:
        raise SystemExit(1)


def _known(word: str, matches: list[Match]) -> str:
    """Homonyms' analyses that read the same are printed once."""
    by_lemma: dict[str, list[str]] = {}
    for lemma, _, cells in matches:
        by_lemma[lemma] = list(dict.fromkeys(by_lemma[lemma] + cells)) if lemma in by_lemma else cells
    text = ""
    for lemma, cells in by_lemma.items():
        start = f"{word}\t{lemma}\t"
        text += start + f"\n{start}".join(cells) + "\n"
    return text


def _formed(dictionary: Workbench, word: str) -> list[str]:
    return [
        f"{word}\t{x.lemma}\t{x.tags}\tformed\t{formed.description}\n"
        for x, formed in dictionary.formation.analyse(clean(word))
    ]


def _guessed(dictionary: Workbench, word: str) -> list[str]:
    return [
        f"{word}\t{x.entry.lemma}\t{_with_clitics(x.tags, x.clitics)}\tguess\n"
        for x in dictionary.lemmatise(word)
    ]


def _with_clitics(tags: str, clitics: tuple[str, ...]) -> str:
    return ";+".join([tags, *(x.strip("-") for x in clitics)])
