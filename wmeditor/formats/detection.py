"""Tells a file's format by its content, and else by its name."""

from pathlib import Path

from wmeditor.errors import WmError
from wmeditor.formats import all_formats, find_format, format_by_ending
from wmeditor.formats.decoding import open_bytes, wide_encoding

_START = 1 << 14
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_TABLES = ("csv", "unimorph", "wordlist", "xlsx", "xml")  # whose endings are given to all kinds of files


def start_of(path: Path) -> str:
    """The signs that tell formats apart are ASCII, so the code page does not matter yet."""
    with open_bytes(path) as file:
        data = file.read(_START)
    return data.decode(wide_encoding(data) or "utf-8", "ignore").lstrip("\ufeff").replace("\r", "\n")


def detect_format(path: Path, *, is_table: bool = False) -> str:
    """`is_table` says that it has columns, even if no usual sign parts them."""
    with open_bytes(path) as file:
        data = file.read(100)
    if data.startswith(_OLD_EXCEL) or b"mimetypeapplication/vnd.oasis" in data:
        raise WmError(f"{path.name} is in a format that cannot be imported; save it as .xlsx or .csv")
    if data.startswith(b"SQLite format 3"):
        raise WmError(
            f"{path.name} is a database; to merge another dictionary, export it as xml and import that"
        )
    if data.startswith(b"PK\3\4"):
        return "xlsx"
    text = start_of(path)
    if not is_table:
        _refuse_unreadable(path, text)
    readable = {name: x for name, x in all_formats().items() if x.read}
    ending = Path(path.name.lower().removesuffix(".gz")).suffix
    by_name = (name for name, x in readable.items() if ending in x.extensions and name not in _TABLES)
    by_content = (name for name, x in readable.items() if x.recognises and x.recognises(text))
    if found := next(by_name, "") or next(by_content, ""):
        return found
    if text.lstrip().startswith(("<?xml", "<!DOCTYPE", "<!--")) or ending == ".xml":
        return "xml"
    lines = [line for line in text.split("\n") if line.strip()]
    cut = sum(any(x in line for x in "\t,;|") for line in lines)
    return "csv" if is_table or ending in (".csv", ".tsv") or 2 * cut >= len(lines) else "wordlist"


def _refuse_unreadable(path: Path, text: str) -> None:
    """The lines of a format that we only write would pass for a list of words."""
    if name := format_by_ending(path):
        format = find_format(name)
        if not format.read and (format.recognises is None or format.recognises(text)):
            raise WmError(
                f"{path.name} is named like {name}, which can be exported but not imported. "
                "If it holds something else, name its format with --format"
            )
