"""The one place where users' files become text: unpacked, decoded, composed, and with plain line ends."""

import codecs
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any, BinaryIO, cast

from wmeditor import limits
from wmeditor.errors import LimitError, WmError
from wmeditor.formats.code_pages import likeliest
from wmeditor.grammar.alphabet import Alphabet

_BLOCK = 1 << 18
_SAMPLED_WORDS, _LONGEST = 1000, 60
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_UNDECODED = re.compile("[\udc80-\udcff]")
_FENCE = re.compile(r"```\w* *")
_COLOUR = re.compile(r"\x1b\[[\d;]*[mK]")
_BINARY = re.compile("[\0-\x08]")


class EncodingError(WmError):
    """A file's encoding cannot be told, or is not the one that was named. Naming another may help."""


def check_unpacked(name: str, packed: int, unpacked: int) -> None:
    """Refuses a small file that unpacks to a vast one."""
    most = min(limits.UNPACKED_BYTES, max(limits.UNPACKED_FREELY, packed * limits.UNPACKED_RATIO))
    if unpacked > most:
        raise LimitError(f"{name} unpacks to more than the limit of {most:,} bytes for a file of its size")


class _Unpacking(io.RawIOBase):
    def __init__(self, path: Path) -> None:
        self._name, self._size, self._file = path.name, path.stat().st_size, gzip.GzipFile(path)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            count = self._file.readinto(buffer)
        except (EOFError, zlib.error, gzip.BadGzipFile):
            raise WmError(f"{self._name} is a gzip file that is damaged or cut short") from None
        check_unpacked(self._name, self._size, self._file.tell())
        return count

    def close(self) -> None:
        self._file.close()
        super().close()


def open_bytes(path: Path) -> BinaryIO:
    """A file's content, unpacked if it is gzip, whatever its name."""
    try:
        if path.exists() and not path.is_file():
            raise WmError(f"{path} is {'a folder' if path.is_dir() else 'a pipe or a device'}, not a file")
        with path.open("rb") as file:
            packed = file.read(2) == b"\x1f\x8b"
        return io.BufferedReader(_Unpacking(path)) if packed else path.open("rb")
    except OSError as error:
        raise WmError(f"{path}: {error.strerror}") from None


class TextFile:
    """A text file in any usual encoding. It is read as a stream, as often as is wanted.

    Unless `encoding` names it, a code page is told by the `alphabet`. Where that leaves some letters open,
    `doubt` says so; where it tells nothing, the file is refused, or read in the `fallback` if there is one.
    """

    def __init__(
        self, path: Path, alphabet: Alphabet | None = None, encoding: str = "", *, fallback: str = ""
    ) -> None:
        self.path, self.doubt = path, ""
        self._letters, self._fallback = alphabet.letters if alphabet else (), fallback
        with open_bytes(path) as file:
            start = file.read(4096)
        self.encoding = _marked(start) or encoding or wide_encoding(start) or self._narrow(start)
        try:
            "a".encode(self.encoding)
        except (LookupError, ValueError):
            raise EncodingError(f"{path.name}: there is no encoding “{self.encoding}”") from None

    def blocks(self) -> Iterator[str]:
        """The text in pieces of whole lines, each ending in a line feed."""
        line, rest = 1, ""
        with io.TextIOWrapper(open_bytes(self.path), self.encoding, "surrogateescape") as file:
            while piece := self._next_piece(file, line):
                if len(rest) + len(piece.partition("\n")[0]) > limits.LINE_LENGTH:
                    raise LimitError(
                        f"{self.path.name}, line {line}: past the limit of {limits.LINE_LENGTH:,} characters in a line"
                    )
                whole, end, rest = (rest + piece).rpartition("\n")
                if end:
                    yield self._checked(whole + end, line)
                    line += whole.count("\n") + 1
        if rest := rest.rstrip("\x1a"):  # DOS ended its files so
            yield self._checked(rest + "\n", line)

    def lines(self) -> Iterator[str]:
        """Every line, blank ones too, without its end. The fence of a text copied from Markdown is blanked."""
        lines = chain.from_iterable(block[:-1].split("\n") for block in self.blocks())
        first = list(islice(lines, 1))
        if first and _FENCE.fullmatch(first[0]):
            return ("" if _FENCE.fullmatch(x) else x for x in chain(first, lines))
        return chain(first, lines)

    def utf8(self) -> BinaryIO:
        """The bytes for a parser of XML, which minds line ends and composition itself."""
        file = open_bytes(self.path)
        is_utf8 = codecs.lookup(self.encoding).name == "utf-8"
        return file if is_utf8 else cast(BinaryIO, codecs.EncodedFile(file, "utf-8", self.encoding))

    def _next_piece(self, file: io.TextIOWrapper, line: int) -> str:
        try:
            return file.read(_BLOCK)
        except UnicodeError:
            raise self._undecodable(line, "or later, ") from None

    def _checked(self, text: str, line: int) -> str:
        if "\0" in text or (line == 1 and _BINARY.search(text, 0, 1000)):
            raise self._binary(text, line)
        if "\x1b" in text:  # as a terminal shows it; the last letter of a code would join the next word
            text = _COLOUR.sub("", text)
        if text.isascii():
            return text
        if found := _UNDECODED.search(text):
            raise self._undecodable(line + text.count("\n", 0, found.start()))
        # Files that were joined have a byte-order mark in the middle.
        return unicodedata.normalize("NFC", text.replace("\ufeff", ""))

    def _binary(self, text: str, line: int) -> WmError:
        line += _BINARY.split(text, 1)[0].count("\n")
        return WmError(f"{self.path.name} is not a text file, or is damaged in line {line}")

    def _undecodable(self, line: int, vaguely: str = "") -> EncodingError:
        return EncodingError(
            f"{self.path.name}, line {line}: here {vaguely}the text is not {self.encoding}. "
            "Mend the line, or name the file's encoding with --encoding"
        )

    def _narrow(self, start: bytes) -> str:
        if _BINARY.search(start.decode("latin-1")):
            raise self._binary(start.decode("latin-1"), 1)
        words = self._words_beyond_ascii()
        faulty = [word for word in words if _UNDECODED.search(word.decode("utf-8", "surrogateescape"))]
        # A code page is valid UTF-8 only by rare chance, so such a file is UTF-8 with a fault in it.
        if not faulty or 10 * len(faulty) <= 9 * len(words):
            return "utf-8"
        # A file that was saved again in another encoding still declares the old one.
        if (declared := _DECLARED.match(start)) and declared[1].lower() not in (b"utf-8", b"utf8", b"utf-16"):
            return declared[1].decode()
        best, *rivals = likeliest([word[:_LONGEST] for word in words], self._letters)
        if rivals:
            one, other = next((a, b) for a, b in zip(best.words, rivals[0].words, strict=True) if a != b)
            self.doubt = (
                f"{self.path.name} does not state its encoding: a word is “{one}” in {best.code_page}, "
                f"but “{other}” in {rivals[0].code_page}. Choose with --encoding"
            )
        elif best.score <= 0:
            self.doubt = (
                f"{self.path.name} does not state its encoding; in {best.code_page} it has words like "
                f"“{best.words[0]}”. Choose another with --encoding"
            )
        if self._fallback and self.doubt:
            self.doubt += f"; it was read as {self._fallback}"
            return self._fallback
        if best.score <= 0 and (rivals or best.score < 0):
            raise EncodingError(self.doubt)
        return best.code_page

    def _words_beyond_ascii(self) -> list[bytes]:
        words: dict[bytes, None] = {}
        with open_bytes(self.path) as file:
            while len(words) < _SAMPLED_WORDS and (block := file.read(_BLOCK)):
                block += (rest := file.readline(4 * limits.LINE_LENGTH))
                if not block.isascii():
                    pieces = dict.fromkeys(x for x in block.split() if not x.isascii())
                    words |= dict.fromkeys(x for piece in pieces for x in _words_in(piece))
                if len(rest) == 4 * limits.LINE_LENGTH and b"\r" not in rest:
                    break  # reading will refuse this line
        return list(words)[:_SAMPLED_WORDS]


def _words_in(piece: bytes) -> list[bytes]:
    return [word for word in _WORD.findall(piece) if not word.isascii()]


def _marked(start: bytes) -> str:
    return next((name for mark, name in _MARKS if start.startswith(mark)), "")


def wide_encoding(start: bytes) -> str:
    """What a mark says. Without one, UTF-16 has a zero byte beside every space, line end and Latin letter."""
    if marked := _marked(start):
        return marked
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) <= max(8 * min(even, odd), len(start) // 50):
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"
