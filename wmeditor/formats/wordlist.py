"""Plain word lists: a word a line, perhaps with further forms of it: `ladja, ladje, ladij`."""

import re
from collections.abc import Iterator

from wmeditor.errors import WmError
from wmeditor.formats.base import Format, Reading, Record
from wmeditor.formats.tables.columns import is_heading
from wmeditor.formats.variants import read_variants, read_word, tidy
from wmeditor.wording import tr

_AFTER_LEMMA = re.compile(r"(?<=.)(?:[\t;]|,(?!\d))")  # 3,5 is a word
_COMMENT = re.compile(r"#+ ")  # but # is a word too


def read(reading: Reading) -> Iterator[Record]:
    comments, first = 0, True
    for number, line in enumerate(map(tidy, reading.text().lines()), start=1):
        if _COMMENT.match(line):
            comments += 1
        elif line and first and _is_header(line, number, reading):
            reading.warn(f"line {number} was taken for a heading: “{line}”. With --header 0 it is a word")
            first = False
        elif line:
            first = False
            try:
                yield _record(line, number)
            except WmError as error:
                raise reading.fault(number, error) from None
    if comments:
        reading.warn(f"lines of comments were left out: {comments:,}")


def _is_header(line: str, number: int, reading: Reading) -> bool:
    if reading.choices.header is not None:
        return number == reading.choices.header
    return line.endswith(":") or (is_heading(line) and line.casefold().startswith(("lemma", "word", "head")))


def _record(line: str, number: int) -> Record:
    lemma, *rest = _AFTER_LEMMA.split(line, maxsplit=1)
    lemma = read_word(lemma[1:-1] if re.fullmatch('".+"', lemma) else lemma)
    forms = read_variants("".join(rest).replace("\t", "\n"), lemma)
    return Record(lemma, forms=[(form, "") for form in forms if form], line=number)


FORMAT = Format(lambda: tr("Word list"), (".txt",), read)
