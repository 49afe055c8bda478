import gzip
import tracemalloc

import pytest

from wmeditor.errors import LimitError, WmError
from wmeditor.formats.decoding import EncodingError, TextFile
from wmeditor.grammar.alphabet import Alphabet

LATIN = "abcdefghijklmnopqrstuvwxyz"
SLOVENE, GERMAN, SPANISH = LATIN + "čćđšž", LATIN + "äöüß", LATIN + "áéíóúüñ"
RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"


@pytest.fixture
def opened(tmp_path):
    def open_(data, letters=SLOVENE, **options):
        (tmp_path / "words.txt").write_bytes(data)
        return TextFile(tmp_path / "words.txt", Alphabet(tuple((x,) for x in letters)), **options)

    return open_


@pytest.mark.parametrize(
    ("text", "letters", "encodings"),
    [
        ("človek\nšola\nžaba", SLOVENE, "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32"),
        ("človek\nšola\nžaba", SLOVENE, "cp1250 iso-8859-2 cp852 mac-latin2"),
        ("človek", SLOVENE, "cp1250"),
        ("Mütter\nStraße\nÄpfel", GERMAN, "cp1252 latin-1 mac-roman cp850"),
        ("mañana\n–\ncanción", SPANISH, "cp1252 mac-roman"),
        ("l’acqua\ncittà\nperché", LATIN + "àèéìíòù", "cp1252"),
        ("ħobż\nġurnata", LATIN + "ċġħż", "iso-8859-3"),
        ("дом\nкнига", RUSSIAN, "cp1251 koi8-r utf-16-le"),
    ],
)
def test_encodings_are_told_by_the_alphabet(opened, text, letters, encodings):
    for encoding in encodings.split():
        assert list(opened(text.encode(encoding), letters).lines()) == text.split("\n"), encoding


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_line_ends_gzip_and_decomposed_accents(opened, end, pack):
    assert list(opened(pack(f"Mu\u0308tter{end}{end}b{end}".encode())).lines()) == ["Mütter", "", "b"]


def test_a_terminals_colours_are_no_part_of_a_word(opened):
    assert list(opened("\x1b[01;31m\x1b[Kšola\x1b[m in lipa".encode()).lines()) == ["šola in lipa"]


def test_the_only_accent_may_come_late(opened):
    assert list(opened(b"lipa\n" * 200_000 + "čas".encode("cp1250")).lines())[-1] == "čas"


def test_an_ambiguous_code_page_is_refused_until_it_is_named(opened):
    with pytest.raises(EncodingError, match=r"“señor” in windows-1252, but “seńor”.*--encoding"):
        opened(b"se\xf1or", GERMAN)
    assert list(opened(b"se\xf1or", GERMAN, encoding="latin-1").lines()) == ["señor"]
    assert list(opened(b"se\xf1or", "", fallback="latin-1").lines()) == ["señor"]


def test_a_loan_among_native_words_is_read_with_a_warning(opened):
    text = opened("Mütter Señor".encode("cp1252"), GERMAN)
    assert list(text.lines()) == ["Mütter Señor"]
    assert "--encoding" in text.doubt


def test_mixed_encodings_are_refused_at_their_line(opened):
    with pytest.raises(EncodingError, match="line 3"):
        list(opened("šola\nžaba\n".encode() + "čas\n".encode("cp1250")).lines())


@pytest.mark.parametrize(
    "data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", gzip.compress(b"lipa\n" * 99, mtime=0)[:-9]]
)
def test_what_is_no_text_is_refused(opened, data):
    with pytest.raises(WmError, match="damaged"):
        list(opened(data).lines())


@pytest.mark.parametrize(("unit", "limit"), [(b"a", "characters in a line"), (b"a\n", "unpacks to more")])
def test_a_gigabyte_is_refused_in_little_memory(opened, unit, limit):
    gigabyte = gzip.compress(unit * (10_000_000 // len(unit))) * 100
    tracemalloc.start()
    try:
        with pytest.raises(LimitError, match=limit):
            sum(map(len, opened(gigabyte).blocks()))
        assert tracemalloc.get_traced_memory()[1] < 50_000_000
    finally:
        tracemalloc.stop()
