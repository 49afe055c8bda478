"""The `twol` command."""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import click

from wmeditor import limits
from wmeditor.cli.common import encoding_fault, lines_of, tell
from wmeditor.engine.twolevel.pairtests import failure
from wmeditor.engine.twolevel.transducer import Transducer
from wmeditor.errors import GrammarError, LimitError, WmError
from wmeditor.grammar.twolc.pairtests import pair_tests
from wmeditor.grammar.twolc.parser import parse


@click.command("twol", epilog="Example: echo 'bolez{E}n+i' | wmeditor twol slovene.twolc --trace")
@click.argument("path", metavar="RULES", type=click.Path(path_type=Path))
@click.option("--resolve", is_flag=True, help="Let the more specific of two conflicting <= rules win.")
@click.option("--trace", is_flag=True, help="Show the aligned pairs, and which rule forbids each rival.")
@click.option("--analyze", is_flag=True, help="Read surface forms, and print their lexical strings.")
@click.option(
    "--deletions",
    type=click.IntRange(0, 20),
    default=1,
    show_default=True,
    help="How many deleted symbols an analysis may suppose.",
)
@click.option("--test", is_flag=True, help="Run the pair tests in the file's comments.")
@click.option("--verbose", is_flag=True, help="Also report the => conflicts, which are always resolved.")
@click.option("--quiet", is_flag=True, help="Report no conflicts or warnings.")
def twol_command(
    path: Path,
    resolve: bool,
    trace: bool,
    analyze: bool,
    deletions: int,
    test: bool,
    verbose: bool,
    quiet: bool,
) -> None:
    """Run two-level rules in twolc notation on lexical strings, one a line."""
    if trace + analyze + test > 1:
        raise click.UsageError("Choose one of --trace, --analyze and --test.")
    text = _read(path)
    rules = parse(text, source=path.name)
    transducer = Transducer(rules, resolve=resolve)
    for message in () if quiet else (*rules.warnings, *_conflicts(transducer, verbose)):
        tell(message)
    # Spaces around a word would hide its edges from the rules, unless these have the space as a symbol.
    words = lines_of() if any(" " in pair for pair in rules.pairs) else map(str.strip, lines_of())
    if test:
        passed = _run_pair_tests(text, path.name, transducer)
    elif analyze:
        passed = _answer_each(words, lambda word: _rows(word, transducer.analyse(word, deletions=deletions)))
    elif trace:
        passed = _answer_each(words, lambda word: list(_traced(word, transducer)))
    else:
        passed = _answer_each(words, lambda word: _rows(word, transducer.generate(word)))
    if not passed:
        sys.exit(1)


def _read(path: Path) -> str:
    with path.open("rb") as file:
        data = file.read(limits.GRAMMAR_BYTES + 1)
    if len(data) > limits.GRAMMAR_BYTES:
        raise LimitError(f"{path.name} is past the limit of {limits.GRAMMAR_BYTES:,} bytes in a grammar")
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise GrammarError("this is not UTF-8; save the file as UTF-8", source=path.name, line=line) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _conflicts(transducer: Transducer, verbose: bool) -> Iterator[str]:
    if verbose:
        yield from map(str, transducer.right_conflicts)
    try:
        yield from map(str, transducer.left_conflicts)
    except GrammarError as error:  # The search went past its limit; the rules can run all the same.
        yield str(error)


def _run_pair_tests(text: str, source: str, transducer: Transducer) -> bool:
    tests = list(pair_tests(text, source=source))
    if not tests:
        raise WmError(f"{source} has no pair tests")
    failures = [f"{source}, line {x.line}: {fault}" for x in tests if (fault := failure(x, transducer))]
    print(*failures, f"{len(tests) - len(failures)} of {len(tests)} pair tests pass", sep="\n")
    return not failures


def _answer_each(words: Iterator[str], answer: Callable[[str], list[str]]) -> bool:
    """A word that cannot be read, or goes past a limit, is reported, and the rest are still answered."""
    passed = True
    for word in filter(None, words):
        try:
            lines = [] if (fault := encoding_fault(word)) else answer(word)
        except LimitError as error:
            fault = f"“{word[:60]}”: {error}"
        if fault:
            tell(fault)
            passed = False
        elif lines:
            print("\n".join(lines))
        else:
            tell(f"“{word}”: the rules give nothing")
    return passed


def _rows(word: str, results: list[str]) -> list[str]:
    return [f"{word}\t{result}" for result in results]


def _traced(word: str, transducer: Transducer) -> Iterator[str]:
    explanation = transducer.explain(word)
    for realisation in explanation.realisations:
        yield f"{word}\t{realisation.form}"
        yield from (f"  {line}" for line in realisation.lines())
    if explanation.dead_ends:
        yield f"{word}\t?"
        yield from (f"  {line}" for line in explanation.dead_ends)
