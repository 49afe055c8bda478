"""Times wmeditor against the compiled tools, then times its window.

python tests/benchmarks/speed.py ../shared [--runs 3] [--only commands growth window] [--keep FOLDER]

It needs foma and lttoolbox. It exits 1 if a "must" is missed or if the two sides give different answers.
"""

import argparse
import compileall
import gzip
import hashlib
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, replace
from pathlib import Path

import wmeditor
from wmeditor.lexicon.workbench import Workbench

WMEDITOR = [sys.executable, "-m", "wmeditor"]
NOTHING = Path(os.devnull)
WORDS = 200_000
MILLION = 1_000_000


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


# A child's peak memory starts at its parent's, so each is started by a small process in between.
MEASURE = """
import os, subprocess, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:]).pid, 0)
print(f"\\n{time.perf_counter() - start} {usage.ru_maxrss / 1024}", file=sys.stderr)
sys.exit(bool(status))
"""


def run(command, stdin=NOTHING, stdout=NOTHING):
    """The cost of one whole process."""
    with stdin.open("rb") as source, stdout.open("wb") as out:
        measured = [sys.executable, "-c", MEASURE, *map(str, command)]
        done = subprocess.run(
            measured, stdin=source, stdout=out, stderr=subprocess.PIPE, text=True, check=False
        )
    if done.returncode:
        sys.exit(f"{command} failed: {done.stderr[-500:]}")
    return Cost(*map(float, done.stderr.split()[-2:]))


def fingerprint(rows):
    """Of a set of rows, in any order."""
    return len(distinct := {hashlib.blake2b(row.encode(), digest_size=8).digest() for row in rows}), hash(
        frozenset(distinct)
    )


def lines(path):
    with path.open(encoding="utf-8") as file:
        yield from filter(None, (line.rstrip("\n") for line in file))


class Benchmark:
    def __init__(self, shared, folder, runs):
        self.folder, self.runs, self.missed = folder, runs, []
        self.gold = [shared / "gold" / f"german-{part}.tsv.gz" for part in ("nouns", "adjectives", "verbs")]
        self.german, self.copy = folder / "german.wmdb", folder / "copy.wmdb"

    def median(self, measure):
        costs = [measure() for _ in range(self.runs)]
        return Cost(statistics.median(x.seconds for x in costs), max(x.megabytes for x in costs))

    def verdict(self, work, value, must, aim):
        self.missed += [work] * (value > must)
        return f"must {must}, aim {aim}: {'aim met' if value <= aim else 'must met' if value <= must else 'MISSED'}"

    def report(self, work, ours, theirs, must, aim):
        ratio = ours.seconds / theirs.seconds
        print(
            f"{work:24} {ours.seconds:6.2f} s {ours.megabytes:4.0f} MB  against {theirs.seconds:5.2f} s "
            f"{theirs.megabytes:4.0f} MB  {ratio:5.2f}×  {self.verdict(work, ratio, must, aim)}",
            flush=True,
        )

    def agree(self, what, ours, theirs):
        if (mine := fingerprint(ours)) != fingerprint(theirs):
            self.missed.append(f"the answers of {what} differ")
        print(f"  {what}: {mine[0]:,} distinct rows compared", flush=True)

    def importing(self):
        self.german.unlink(missing_ok=True)
        run([*WMEDITOR, "new", self.german, "--grammar", "german"])
        return run([*WMEDITOR, "import", self.german, *self.gold, "--format", "unimorph"])

    def on_a_copy(self, command, *words):
        shutil.copy(self.german, self.copy)
        return run([*WMEDITOR, command, self.copy, *words])

    def commands(self):
        here = self.folder
        imported = self.median(self.importing)
        for name in ("dix", "lexc"):
            run([*WMEDITOR, "export", self.german, here / f"german.{name}", "--format", name])
        foma = [
            "foma",
            "-q",
            "-e",
            f"read lexc {here}/german.lexc",
            "-e",
            f"save stack {here}/german.bin",
            "-s",
        ]
        compiled = self.median(lambda: run(foma))
        self.exporting()
        self.analysing()
        self.write_changed_grammar(here / "changed.xml")
        changed = self.median(lambda: self.on_a_copy("rules", "--set", here / "changed.xml"))
        with Workbench(self.copy) as dictionary:
            self.missed += ["the changed rule is not in force"] * (not dictionary.analyze("Hausbücherx"))
        self.report("change a rule", changed, compiled, 2, 0.5)
        added = self.median(lambda: self.on_a_copy("add", "Quastenflosserbuch", "--tags", "N;NEUT"))
        self.report("add one word", added, compiled, 0.2, 0.1)
        self.report("import", imported, compiled, 15, 5)

    def exporting(self):
        ours, theirs = self.folder / "ours.tsv", self.folder / "theirs.txt"
        export = [*WMEDITOR, "export", self.german, "-", "--format", "unimorph"]
        costs = (
            self.median(lambda: run(export, stdout=ours)),
            self.median(lambda: run(["lt-expand", self.folder / "german.dix"], stdout=theirs)),
        )
        self.report("export every form", *costs, 1.0, 0.5)
        rows = (line.split("\t") for line in lines(ours))
        self.agree(
            "lt-expand",
            (f"{form}:{lemma}<{tags.replace(';', '><')}>" for lemma, form, tags in rows),
            (re.sub(r"\\|(?<=<)p(?=\d)", "", line) for line in lines(theirs)),
        )

    def analysing(self):
        words, ours, theirs = (self.folder / name for name in ("words.txt", "analyses.tsv", "lookups.tsv"))
        forms = [line.split("\t")[1] for line in lines(self.folder / "ours.tsv")]
        words.write_text("\n".join(random.Random(0).choices(forms, k=WORDS)) + "\n", encoding="utf-8")
        del forms
        costs = (
            self.median(lambda: run([*WMEDITOR, "analyze", self.german], words, ours)),
            self.median(lambda: run(["flookup", self.folder / "german.bin"], words, theirs)),
        )
        self.report(f"analyze {WORDS:,} words", *costs, 2, 1)
        rows = (line.split("\t") for line in lines(ours))
        self.agree(
            "flookup",
            (f"{word}\t{lemma}+{tags.replace(';', '+')}" for word, lemma, tags in rows),
            lines(theirs),
        )

    def write_changed_grammar(self, path):
        """Every noun's genitive, singular and plural, gets another letter."""
        with Workbench(self.german) as dictionary:
            rule = '<string-rule name="benchmark" when="N GEN">0 -> x / _ #</string-rule>\n'
            text = re.sub(r"(?=</grammar>)", rule, dictionary.grammar.text)
        path.write_text(text, encoding="utf-8")

    def million(self):
        """The German entries over and over, under other beginnings."""
        path = self.folder / "million.wmdb"
        if not path.exists():
            with Workbench(self.german) as source, Workbench.create(path, "german", empty=True) as large:
                models = [x for x in source if not x.overrides and not x.formation and "{" not in x.stem]
                with large.edit("Fill") as edit:
                    for start in range(0, MILLION, 1000):
                        edit.put_all(
                            renamed(models[n % len(models)], n // len(models))
                            for n in range(start, start + 1000)
                        )
        return path

    def growth(self):
        """Time and memory at ten times the work."""

        def export(path):
            return self.median(lambda: run([*WMEDITOR, "export", path, "-", "--format", "unimorph"]))

        with Workbench(self.german) as small:
            factor = MILLION / len(small)
        tenfold = export(self.million())
        self.report(
            "export, 10× the entries",
            replace(tenfold, seconds=tenfold.seconds * 10 / factor),
            export(self.german),
            12,
            12,
        )
        with gzip.open(self.gold[0], "rt", encoding="utf-8") as rows:
            forms = random.Random(0).choices([row.split("\t")[1] for row in rows], k=20_000)
        costs = []
        for times in (100, 10):
            (self.folder / "text.txt").write_text((".\n".join(forms) + ".\n") * times, encoding="utf-8")
            costs.append(
                self.median(lambda: run([*WMEDITOR, "coverage", self.german, self.folder / "text.txt"]))
            )
        self.report("coverage, 10× the text", *costs, 12, 12)

    def window(self):
        """Each run finds the million entries as they are in the morning: on the disk, and in no cache."""
        script, million, measured = Path(__file__).with_name("window_speed.py"), self.million(), {}
        parts = ["browsing", million], ["typing", self.german], ["freezes", self.german, self.gold[2]]
        for part in parts * self.runs:
            uncache(million)
            environment = {**os.environ, "STARTED": str(time.time())}
            said = subprocess.check_output([sys.executable, script, *part], env=environment, text=True)
            for work, value, must, aim, unit in (line.split("\t") for line in said.splitlines()):
                measured.setdefault((work, int(must), int(aim), unit), []).append(float(value))
        for (work, must, aim, unit), values in measured.items():
            value = statistics.median(values)
            print(
                f"{work:40} {value:5.0f} {unit}  ({min(values):.0f} to {max(values):.0f})  "
                + self.verdict(work, value, must, aim)
            )


def uncache(path):
    with path.open("rb") as file:
        os.fsync(file.fileno())
        os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def renamed(entry, round_):
    beginning = "bdfgklmnprstvwz"[round_] + "o"

    def prefixed(text):
        return (beginning + text.lower()).capitalize() if text[:1].isupper() else beginning + text

    stems = {name: prefixed(stem) for name, stem in entry.stems.items()}
    return replace(entry, id="", lemma=prefixed(entry.lemma), stem=prefixed(entry.stem), stems=stems)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("shared", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--only", nargs="+", default=["commands", "growth", "window"])
    parser.add_argument("--keep", type=Path, help="work in this folder, and use the dictionaries that it has")
    args = parser.parse_args()
    compileall.compile_dir(Path(wmeditor.__file__).parent, quiet=1)  # as installing does
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        benchmark = Benchmark(args.shared, folder, args.runs)
        if "commands" not in args.only and not benchmark.german.exists():
            benchmark.importing()
        for part in args.only:
            getattr(benchmark, part)()
    sys.exit(f"Missed: {'; '.join(benchmark.missed)}" if benchmark.missed else 0)


if __name__ == "__main__":
    main()
