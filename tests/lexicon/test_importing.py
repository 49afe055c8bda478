"""Files as people keep them, and what an import makes of their words."""

import gzip
import random
import shutil
import unicodedata
import zipfile
from dataclasses import replace
from datetime import date

import openpyxl
import pytest
import xlsxwriter

from wmeditor import Entry, Filter, Override, WmError
from wmeditor.engine.entry import Field, Formation
from wmeditor.errors import Cancelled, LimitError
from wmeditor.formats.base import Choices
from wmeditor.lexicon.workbench import Workbench

LONG = (
    "češnja\tčešnje\tN;FEM;GEN;SG\nčešnja\tčešenj\tN;FEM;GEN;PL\n"
    "žep\tžepa\tN;MASC;INAN;GEN;SG\nžep\tžepov\tN;MASC;INAN;GEN;PL\n"
)
WIDE = (
    "lemma,tags,genitive singular,genitive plural\nčešnja,N;FEM,češnje,češenj\nžep,N;MASC;INAN,žepa,žepov\n"
)
QUOTED = WIDE.replace("N;FEM", '"N;FEM"').replace("N;MASC;INAN", '"N;MASC;INAN"')
SAVED = {
    "UTF-8 with a mark": lambda x: x.encode("utf-8-sig"),
    "UTF-16": lambda x: x.encode("utf-16"),
    "UTF-16 without a mark": lambda x: x.encode("utf-16-be"),
    "Windows-1250": lambda x: x.encode("cp1250"),
    "ISO 8859-2": lambda x: x.encode("iso-8859-2"),
    "decomposed": lambda x: unicodedata.normalize("NFD", x).encode(),
    "CRLF": lambda x: x.replace("\n", "\r\n").encode(),
    "CR": lambda x: x.replace("\n", "\r").encode(),
    "no last line end": lambda x: x.rstrip().encode(),
    "blank rows": lambda x: ("\n" + x.replace("\n", "\n \n")).encode(),
    "a title": lambda x: ("My nouns\n\n" + x).encode(),
    "stray spaces": lambda x: (
        x.replace("\t", " \t\xa0").replace(",", " , ").replace("\n", " \u200b\n").encode()
    ),
    "small letters": lambda x: x.lower().encode(),
    "in a Markdown fence": lambda x: f"```csv\n{x}```\n".encode(),
    "a title of one word": lambda x: ("Nouns\n" + x).encode(),
    "gzip": lambda x: gzip.compress(x.encode()),
}
TYPED = [
    "\ufeff" + QUOTED.replace(",", ";"),
    "sep=;\n" + QUOTED.replace(",", ";") + ";;;\n",
    WIDE.replace(",", "\t"),
    "Nouns,,,\nas of 2020,checked,,\n,,,\n" + WIDE,
    "Gen. Pl.;Gender;HEADWORD;GEN_SG;animacy;POS\nčešenj;f;češnja;češnje;;noun\nžepov;m.;žep;žepa;inanimate;Noun\n",
    "nominative singular,tags,sg gen,pl gen\n" + WIDE.partition("\n")[2],
    ",,singular,plural\nlemma,tags,genitive,genitive\n" + WIDE.partition("\n")[2],
    "".join(
        f"| {x.replace(',', ' | ')} |\n" for x in WIDE.replace("\n", "\n---,---,---,---\n", 1).splitlines()
    ),
    LONG.replace("\t", ","),
    LONG.replace("\t", " "),
    LONG.replace("N;FEM;GEN;PL", "feminine noun, genitive plural").replace("N;FEM;GEN;SG", "sg;GEN;n;Fem"),
    "Tags\tForm\tLemma\n" + "".join("\t".join(x.split("\t")[::-1]) + "\n" for x in LONG.splitlines()),
    "lemma,form,pos,case,number\nčešnja,češnje,n. fem.,gen,sg\nčešnja,češenj,n. fem.,gen,pl\nžep,žepa,N;INAN,gen,sg\n",
]


@pytest.fixture
def take(dozen, tmp_path):
    def take(content, format="", name="words.txt", into=dozen, preview=False, **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return (into.preview_import if preview else into.import_files)([tmp_path / name], format, **options)

    return take


def forms(dictionary, lemma, cell):
    return [dictionary.table(x).by_key().get(cell) for x in dictionary.lookup(lemma)]


def assert_clean_result(dozen, report):
    assert report.added == 2
    assert forms(dozen, "češnja", "GEN;PL") == [("češenj",)]
    assert forms(dozen, "žep", "ACC;SG") == [("žep",)]
    assert not any(x.fields for x in dozen)


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize(
    ("text", "format"), [(LONG, ""), (LONG, "unimorph"), (WIDE, "")], ids=["long", "named", "wide"]
)
def test_each_way_of_saving(dozen, take, way, text, format):
    assert_clean_result(dozen, take(SAVED[way](text), format))


@pytest.mark.parametrize("text", TYPED, ids=range(len(TYPED)))
def test_each_way_of_typing(dozen, take, text):
    assert_clean_result(dozen, take(text))


def test_a_workbook_with_a_title_and_a_sheet_of_notes(dozen, tmp_path):
    book = openpyxl.Workbook()
    for row in (["My nouns"], [], *([None, *x.split(",")] for x in WIDE.splitlines())):
        book.active.append(row)
    book.create_sheet("About").append(["Collected in 2020"])
    book.save(tmp_path / "words.xlsx")
    assert_clean_result(dozen, dozen.import_files([tmp_path / "words.xlsx"]))


@pytest.mark.parametrize("cell", ["Tages/Tags", "Tages / Tags", '"Tages, Tags"', '"Tages\nTags"', "Tag(e)s"])
def test_variants_and_a_dash_in_windows_1252(starter, take, cell):
    german = starter("german")
    german.delete(german)
    text = f"Wort,gender,Genitiv Singular,Nominativ Plural\nTag,m,{cell},Tage\nMüll,m,,–\n"
    take(text.encode("cp1252"), into=german, choices=Choices(tags="N"))
    assert set(forms(german, "Tag", "GEN;SG")[0]) == {"Tages", "Tags"}
    assert forms(german, "Müll", "NOM;PL") == [()]


def test_principal_parts_without_a_header(dozen, take):
    take("zarja, zarje, zarij, N;FEM\nsir, sirja, sirjev, N;INAN\n")
    assert forms(dozen, "zarja", "GEN;PL") + forms(dozen, "sir", "INS;SG") == [("zarij",), ("sirjem",)]


@pytest.mark.parametrize(("order", "separator"), [((1, 0, 2), "\t"), ((2, 1, 0), "\t"), ((1, 0, 2), ",")])
def test_columns_in_another_order_without_a_header(dozen, take, order, separator):
    rows = [x.rstrip().split("\t") for x in table_of(dozen, "riba", tags="N;FEM")]
    assert take("".join(separator.join(row[n] for n in order) + "\n" for row in rows)).added == 1
    assert forms(dozen, "riba", "GEN;PL") == [("rib",)]


def test_a_words_tags_may_say_which_form_the_lemma_is(starter, take):
    slovene = starter("slovene")
    take("word,tags\nsmučke,n. f. nom. pl.\n", into=slovene)
    assert forms(slovene, "smučke", "GEN;PL") == [("smučk",)]


def test_words_that_look_like_headings_are_no_header(starter, take):
    italian = starter("italian")
    report = take("nota,note\nbase,basi\n", into=italian, preview=True)
    assert [x.role for x in report.layout.columns] == ["lemma", "forms"]
    assert "line 2" in str(take("casa\tcase\tN;FEM;PL\nlibro\tlibri\n", into=italian, preview=True).fault)


def test_a_word_list(dozen, take):
    awkward = ["km/h", "1800-luku", "DJ:en", "AT&T", "<b>x", "l'acqua", "=A1", "a b", "%", "!", "#", "3,5"]
    report = take("\n".join(["# my words", "riba", "zarja, zarij", "lipa", "riba", *awkward]))
    assert (report.format, report.added, report.skipped) == ("wordlist", 2 + len(awkward), 2)
    assert forms(dozen, "zarja", "GEN;PL") == [("zarij",)]
    assert all(map(dozen.lookup, awkward))


@pytest.mark.parametrize("name", ["out.dic", "out.lexc", "out.dix", "out.tei.xml", "out.html"])
def test_an_export_that_cannot_come_back_is_not_taken_for_a_word_list(dozen, tmp_path, name):
    dozen.export(tmp_path / name)
    with pytest.raises(WmError, match="exported but not imported"):
        dozen.import_files(tmp_path / name)


def test_a_word_processors_own_dictionary_is_a_word_list(take):
    assert take("riba\nvrt\n", name="CUSTOM.DIC").added == 2


def test_a_form_that_no_rule_explains_is_kept_for_review(dozen, take):
    assert (
        take("riba\tribe\tN;FEM;GEN;SG\nriba\tribmai\tN;FEM;INS;PL\nžaba\tžab\tN;FEM;GEN;PL\n").to_review == 1
    )
    (riba,) = dozen.lookup("riba")
    assert (riba.status, riba.overrides) == ("review", (Override("INS;PL", ("ribmai",)),))


def test_a_part_of_speech_that_the_grammar_lacks(dozen, take):
    report = take("zelo\tzelo\tADV\njaz\tjaz\tPRO;NOM\njaz\tme\tPRO;ACC\n", "unimorph")
    assert [(x.category, x.irule) for x in dozen.lookup("zelo")] == [("ADV", "")]
    assert list(dozen.table(dozen.lookup("jaz")[0]).rows()) == [("jaz", "PRO;NOM"), ("me", "PRO;ACC")]
    assert "ADV (1), PRO (1)" in report.warnings[0]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("riba\tribe", "only 2 cells"),
        ("riba\tribe\tN;FEM\tx", "4 cells"),
        ("\tribe\tN;FEM;GEN;SG", "lemma is missing"),
        ("riba\tribe\tN;FEM;GNE;SG", "“GNE” is not a tag.*--alias"),
        ('riba\t"ribe\tN;FEM;GEN;SG', "quotation mark"),
        ("riba\t" + "e" * 501 + "\tN;FEM;GEN;SG", "limit of 500"),
        ("MÃ¼tter\tribe\tN;FEM;GEN;SG", "garbled"),
    ],
    ids=lambda x: x[:20],
)
def test_a_bad_row_is_named_and_nothing_is_added(dozen, take, row, message):
    with pytest.raises(WmError, match=f"words.txt, line 6: .*{message}"):
        take(f"{LONG}\n{row}\n")
    assert not dozen.lookup("žep")


def test_the_user_settles_columns_and_tags(dozen, take):
    choices = Choices(columns={"beseda": "lemma", "1": "GEN;PL", "vrsta": "tags"}, aliases={"sam.": "N;FEM"})
    take("rodilnik;beseda;vrsta;vir\nzarij;zarja;sam.;SSKJ\n", choices=choices)
    assert forms(dozen, "zarja", "GEN;PL") == [("zarij",)]
    assert dozen.search(Filter("sskj")).page(0, 9)[0].fields == (Field("vir", "SSKJ"),)


@pytest.mark.parametrize("text", [LONG, WIDE, "riba\nvrt\n", "\\lx riba\n\\ge fish\n\\lx riba\n\\ge other\n"])
def test_the_same_file_twice_adds_nothing(dozen, take, text):
    added, operation = take(text).added, dozen.history.to_undo()
    again = take(unicodedata.normalize("NFD", text))
    assert (added, again.added, again.skipped, dozen.history.to_undo()) == (2, 0, 2, operation)


def table_of(dictionary, lemma, *given, tags):
    table = dictionary.guess(lemma, given, tags=tags).candidates[0].table
    return [f"{lemma}\t{form}\t{tags}\n" for form, tags in table.rows()]


def test_homonyms_are_told_apart_by_a_table_that_begins_again(dozen, take):
    rows = [
        x for plural in ("zidi", "zidovi") for x in table_of(dozen, "zid", f"NOM;PL={plural}", tags="N;INAN")
    ]
    take("".join(rows))
    assert forms(dozen, "zid", "NOM;PL") == [("zidi",), ("zidovi",)]


def test_homonyms_are_told_apart_by_inherent_features_in_any_order(dozen, take):
    rows = table_of(dozen, "list", tags="N;INAN") + table_of(dozen, "list", tags="N;ANIM")
    random.Random(0).shuffle(rows)
    take("".join(rows + rows[:3]))
    assert sorted(forms(dozen, "list", "ACC;SG")) == [("list",), ("lista",)]
    assert not any(x.overrides for x in dozen)


def test_a_plural_without_gender_is_another_word_than_the_neuter(starter, take):
    german = starter("german")
    plural = [f"Geschwister\tGeschwister{x}\n" for x in ("\tN;NOM;PL", "n\tN;DAT;PL")]
    neuter = table_of(german, "Geschwister", "NOM;PL=Geschwister", tags="N;NEUT")
    german.delete(german.lookup("Geschwister"))
    take("".join(plural + neuter), into=german, complete=True)
    rows = [f"{x.lemma}\t{y}\t{z}\n" for x in german.lookup("Geschwister") for y, z in german.table(x).rows()]
    assert sorted(rows) == sorted(plural + neuter)


def test_a_known_word_gains_notes_and_another_table_is_a_homonym_to_review(dozen, take):
    report = take(
        "lemma,NOM;PL,gloss,source\nlipa,lipe,lime,SSKJ\nstol,stolovi,,\n", choices=Choices(tags="N")
    )
    assert (report.amended, report.added, dozen.lookup("lipa")[0].gloss) == (1, 1, "lime")
    assert [x.status for x in dozen.lookup("stol")] == ["accepted", "review"]


def test_a_preview_stores_nothing_and_an_import_is_one_step(dozen, take):
    before = list(dozen)
    report = take(WIDE + "lipa,N,,\n", preview=True)
    assert (report.added, report.skipped, [x.lemma for x in report.sample]) == (2, 1, ["češnja", "žep"])
    assert (report.layout.separator, report.layout.header, list(dozen)) == (",", 1, before)
    take(WIDE)
    dozen.undo()
    assert list(dozen) == before


def test_cancel_leaves_nothing(dozen, take):
    def cancel_late(done, total):
        if total and done > 100:
            raise Cancelled

    with pytest.raises(Cancelled):
        take("\n".join(f"rib{n}a" for n in range(300)), progress=cancel_late)
    assert not dozen.lookup("rib0a")


@pytest.mark.parametrize(
    ("resolution", "glosses"), [("mine", ["lime"]), ("theirs", ["linden"]), ("both", ["lime", "linden"])]
)
def test_a_colleagues_file_merges_by_id(dozen, tmp_path, resolution, glosses):
    dozen.export(tmp_path / "start.xml", "xml")
    with Workbench.create(tmp_path / "colleague.wmdb", tmp_path / "start.xml") as colleague:
        colleague.update(
            replace(colleague.lookup("lipa")[0], gloss="linden", overrides=(Override("INS;PL"),))
        )
        source = colleague.add(colleague.guess("riba").candidates[0].entry)
        colleague.add(Entry("po ribje", "ADV", formation=Formation("manner", (source.id,))))
        colleague.export(tmp_path / "theirs.xml", "xml")
    dozen.update(replace(dozen.lookup("lipa")[0], gloss="lime"))
    riba = dozen.add(dozen.guess("riba").candidates[0].entry)
    report = dozen.import_files([tmp_path / "theirs.xml"], choices=Choices(conflicts=resolution))
    assert [(x.what, x.mine, x.theirs) for x in report.conflicts[0].differences] == [
        ("gloss", "lime", "linden"),
        ("instrumental plural", "lipami", ""),
    ]
    assert (report.added, [x.gloss for x in dozen.lookup("lipa")]) == (1, glosses)
    assert dozen.lookup("po ribje")[0].formation.sources == (riba.id,)


def test_a_form_changed_in_an_exported_table_is_a_conflict(dozen, take, tmp_path):
    dozen.export(tmp_path / "out.csv", "csv", rows="words")
    text = (tmp_path / "out.csv").read_text(encoding="utf-8").replace(",stoli,", ",stolovi,", 1)
    assert len(take(text, choices=Choices(conflicts="theirs")).conflicts) == 1
    assert [x.irule for x in dozen.lookup("stol")] == ["masculine-ov"]


def test_duplicates_are_found_and_merged(dozen):
    lipa, stol = dozen.update(replace(dozen.lookup("lipa")[0], gloss="lime")), dozen.lookup("stol")[0]
    double = dozen.add(replace(lipa, gloss="linden", fields=(Field("source", "SSKJ"),)))
    formed = dozen.add(Entry("lipovo", "ADV", formation=Formation("manner", (double.id,))))
    dozen.add(replace(stol, irule="masculine-ov"))
    same, other = dozen.duplicates()
    assert (same.entries, same.same_forms, other.same_forms) == ((lipa, double), True, False)
    dozen.merge([same.entries])
    assert dozen.lookup("lipa") == [replace(lipa, gloss="lime; linden", fields=double.fields)]
    assert dozen.get(formed.id).formation.sources == (lipa.id,)
    dozen.undo()
    assert len(dozen.lookup("lipa")) == 2


@pytest.mark.parametrize("root", ["dictionary", "lift"])
def test_entities_are_refused(take, tmp_path, root):
    (tmp_path / "other.txt").write_text("hidden")
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    for entities in (f'<!ENTITY e0 "ha">{laughs}', '<!ENTITY e9 SYSTEM "other.txt">'):
        with pytest.raises(WmError, match=r"(?i)entit"):
            take(f'<!DOCTYPE {root} [{entities}]><{root}><entry lemma="a"><note>&e9;</note></entry></{root}>')


def test_a_workbook_that_unpacks_vastly_or_has_entities_is_refused(dozen, tmp_path):
    dozen.export(tmp_path / "good.xlsx", "xlsx")
    for content, error in ((b" " * 30_000_000, LimitError), (b"<!DOCTYPE x [<!ENTITY a 'b'>]><x/>", WmError)):
        with zipfile.ZipFile(shutil.copy(tmp_path / "good.xlsx", tmp_path / "bad.xlsx"), "a", 8) as book:
            book.writestr("xl/more.xml", content)
        with pytest.raises(error, match=r"unpacks to more|entities"):
            dozen.import_files([tmp_path / "bad.xlsx"])


@pytest.mark.parametrize("format", ["unimorph", "csv", "xlsx", "xml", "lift", "toolbox", "paralex"])
def test_a_damaged_file_is_read_or_refused_with_a_message(dozen, take, tmp_path, format):
    dozen.export(good := tmp_path / "good.json", format)
    chance, refused = random.Random(0), 0
    for _ in range(40):
        data = bytearray(good.read_bytes())
        at = chance.randrange(len(data))
        data[at : at + chance.choice([1, 9, 10**6])] = chance.choice(
            [b"", b'"', b"\n", b"\0", b"<", b"\xff", b"\t"]
        )
        refused += bool(take(bytes(data), format, preview=True).fault)
    assert refused


def workbook(tmp_path, rows, merged=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(tmp_path / "words.xlsx")
    return tmp_path / "words.xlsx"


def test_a_merged_cell_stands_in_each_of_its_rows(dozen, tmp_path):
    rows = [["lemma", "form", "tags"], *(x.split("\t") for x in LONG.splitlines())]
    assert_clean_result(dozen, dozen.import_files([workbook(tmp_path, rows, ["A2:A3", "A4:A5"])]))


def test_a_formula_gives_its_result_and_is_refused_without_one(dozen, tmp_path):
    path = workbook(tmp_path, [["lemma", "GEN;PL"], ["lipa", "lip"], ["zarja", '=LEFT(A3,3)&"ij"']])
    with pytest.raises(WmError, match="sheet “Sheet”, row 3: B3 holds a formula without its result"):
        dozen.import_files([path])
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["lemma", "GEN;PL", "gloss"])
        sheet.write_row(1, 0, ["zarja", "", "dawn"])
        sheet.write_formula(1, 1, '=LEFT(A2,3)&"ij"', value="zarij")
    dozen.import_files([path])
    assert forms(dozen, "zarja", "GEN;PL") == [("zarij",)]


def test_words_that_excel_has_converted_are_pointed_out(dozen, tmp_path):
    report = dozen.import_files([workbook(tmp_path, [["lemma"], ["riba"], [date(2020, 1, 2)]])])
    assert "A3 (2020-01-02)" in report.warnings[0]


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [("UTF-8", "cp1250"), ("ISO-8859-2", "iso-8859-2"), ("ISO-8859-2", "utf-8"), ("UTF-8", "utf-16")],
)
def test_xml_is_read_whatever_it_declares(dozen, take, declared, encoding):
    entry = '<entry><lexical-unit><form lang="sl"><text>češnja</text></form></lexical-unit></entry>'
    take(f'<?xml version="1.0" encoding="{declared}"?><lift>{entry}</lift>'.encode(encoding))
    assert dozen.lookup("češnja")
