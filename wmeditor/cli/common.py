"""What the commands share."""

import codecs
import io
import json
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, cast

import click

from wmeditor import limits
from wmeditor.errors import LimitError, WmError
from wmeditor.progress import Progress

if TYPE_CHECKING:
    from wmeditor import Dictionary, Entry

_UNDECODED = re.compile("[\udc80-\udcff]")

dictionary_argument = click.argument("path", metavar="DICT", type=click.Path(path_type=Path))
input_file = click.Path(allow_dash=True, readable=False)  # a missing one is a failure, not a wrong call
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
encoding_option = click.option("--encoding", default="", metavar="NAME", help="Detected if left out.")


def entries_of(dictionary: "Dictionary", lemma: str) -> "list[Entry]":
    if entries := dictionary.lookup(lemma):
        return entries
    lemmas = " or ".join(dict.fromkeys(f"“{x.lemma}”" for x in dictionary.analyze(lemma)))
    if lemmas:
        raise WmError(f"“{lemma}” is not a lemma in {dictionary.path.name}, but a form of {lemmas}")
    raise WmError(f"“{lemma}” is not in {dictionary.path.name}")


def lines_of(name: str = "-") -> Iterator[str]:
    """Each without its end, and as soon as it has come, so that a program can talk to us through pipes.

    They are UTF-8, unless a mark says UTF-16, as in what PowerShell and Excel save. A faulty byte is kept.
    """
    file = sys.stdin.buffer if name == "-" else Path(name).open("rb")  # noqa: SIM115
    buffered = file if isinstance(file, io.BufferedReader) else io.BufferedReader(cast(io.RawIOBase, file))
    is_wide = buffered.peek(2).startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    with io.TextIOWrapper(
        buffered, *("utf-16", "replace") if is_wide else ("utf-8", "surrogateescape")
    ) as text:
        while line := text.readline(limits.LINE_LENGTH + 1):
            if len(line := line.removesuffix("\n")) > limits.LINE_LENGTH:
                raise LimitError(
                    f"the input is past the limit of {limits.LINE_LENGTH:,} characters in a line"
                )
            yield line.removeprefix("\ufeff")  # files that were joined have one in the middle


def encoding_fault(line: str) -> str:
    """What to say of a line with bytes that could not be decoded; nothing if it has none."""
    if _UNDECODED.search(line):
        return f"“{_UNDECODED.sub('?', line[:60])}” is not UTF-8; save the input as UTF-8"
    return ""


def print_json(value: object) -> None:
    """On one line, at once. Bytes of the input that were not UTF-8 come back as escapes."""
    print(json.dumps(value, ensure_ascii=False).encode(errors="backslashreplace").decode(), flush=True)


def tell(message: str) -> None:
    """Messages go to standard error, so that results can be piped."""
    print(message, file=sys.stderr)


@contextmanager
def progress_bar(label: str, *, printing: bool = False) -> Iterator[Progress | None]:
    """A bar for work that takes a while, on a terminal only, and never amid the lines that it is `printing`."""
    if not sys.stderr.isatty() or (printing and sys.stdout.isatty()):
        yield None
        return
    from tqdm import tqdm

    with tqdm(desc=label, unit="", delay=0.5, leave=False) as bar:

        def progress(done: int, total: int) -> None:
            bar.total = total or None
            bar.update(done - bar.n)

        yield progress
