from dataclasses import replace

import pytest

from wmeditor import limits
from wmeditor.engine.entry import Override
from wmeditor.errors import Cancelled
from wmeditor.lexicon.texts.doubtful import conflicts
from wmeditor.lexicon.texts.proposals import question
from wmeditor.lexicon.texts.review import EntryQueue, TextQueue

CLITICS = {
    "italian": "dirglielo=dir+glie+lo dimmi=di'+mi dammi=da'+mi digli=di'+gli vattene=va'+te+ne *direlo *dicelo",
    "spanish": "dámelo=da+me+lo vámonos=vamos+nos sentaos=sentad+os vestíos=vestid+os deme=dé+me oírlo=oír+lo "
    "diciéndole=diciendo+le dárselo=dar+se+lo *damelo *dáme *cómerlo *dálome",
    "french": "parle-t-il=parle+-t-il vas-y=va+-y donne-le-moi=donne+-le+-moi *parler-moi",
}


@pytest.mark.parametrize("language", CLITICS)
def test_clitics_are_analysed_where_they_are_rightly_spelt(starter, language):
    dictionary = starter(language)
    for case in CLITICS[language].split():
        word, _, parts = case.lstrip("*").partition("=")
        host, *clitics = parts.split("+")
        found = dictionary.analyze(word)
        assert {x.clitics for x in found} == ({tuple(clitics)} if parts else set()), word
        assert all(replace(x, clitics=()) in dictionary.analyze(host) for x in found), word


@pytest.mark.parametrize(
    ("language", "cases"),
    [
        ("italian", "rammendavano=rammendare scarabocchiandolo=scarabocchiare rintrattenne=rintrattenere"),
        ("slovene", "teritorialnih=teritorialen podelitvi=podelitev"),
        ("german", "herumgeknautscht=herumknautschen Gartenbüchern=Gartenbuch"),
    ],
)
def test_the_lemma_of_an_unknown_form_is_among_the_first(starter, language, cases):
    dictionary = starter(language)
    for form, lemma in (x.split("=") for x in cases.split()):
        found = dictionary.lemmatise(form)
        assert not dictionary.lookup(lemma)
        assert lemma in list(dict.fromkeys(x.entry.lemma for x in found))[:3]
        assert all((form, x.tags) in dictionary.table(x.entry).rows() for x in found if not x.clitics)


@pytest.mark.parametrize("word", ["%", "<b>x", "a b", "km/h", "са̄в"])
def test_any_word_can_be_lemmatised(dozen, word):
    found = dozen.lemmatise(word)
    assert found
    assert all(word in dict(dozen.table(x.entry).rows()) for x in found)


def test_no_lemma_is_guessed_for_what_cannot_be_a_word(dozen):
    assert not dozen.lemmatise("") and not dozen.lemmatise("a" * 400)


def test_coverage_minds_capitals_numbers_and_words_set_aside(dozen):
    dozen.texts.set_aside(["ok"])
    coverage = dozen.texts.cover("Lipa, MIZE in 12 Novakov. Ok. In ladij. Torba lipo")
    assert coverage.unknown == {"in": 2, "Novakov": 1, "torba": 1}
    assert (coverage.tokens.known, coverage.tokens.total, coverage.aside) == (4, 8, 1)
    assert (coverage.names, str(coverage.types)) == (["Novakov"], "57.1 %")
    dozen.undo()
    assert dozen.texts.aside() == []


def test_forms_of_one_verb_make_one_proposal_which_comes_first(starter):
    italian = starter("italian")
    text = "Il gozzo. Il gozzo. Loro rammendano. Lei rammendava. Vuole rammendarlo."
    first, second = italian.texts.proposals(italian.texts.cover(text), 5)
    assert (first.best.entry.lemma, second.best.entry.lemma) == ("rammendare", "gozzo")
    assert set(first.best.forms) == {"rammendano", "rammendava", "rammendarlo"}
    assert "rammendava" in {x for n in first.best.found for x in first.best.candidate.table.forms[n]}
    assert {x.word for x in first.sentences} == set(first.best.forms)


def test_a_form_in_the_text_answers_the_question(dozen):
    def proposal(text):
        return dozen.texts.proposals(dozen.texts.cover(text), 1)[0]

    assert proposal("papir papirja papirjem").best.entry.alternations
    assert not proposal("papir papira papirom").best.entry.alternations
    alone = proposal("papir")
    asked = question(dozen.morphology, alone, alone.best)
    assert len(asked.answers) > 1
    assert all(forms in alone.rivals[n].candidate.table.forms for forms, n in asked.answers.items())


def fill(queue, dictionary):
    while word := queue.next_word():
        assert queue.take(queue.guessing(word)(dictionary)) is not None
    return queue.items


def test_a_guess_that_comes_after_its_word_or_its_text_has_gone_is_dropped(dozen):
    queue = TextQueue(dozen)
    queue.start(dozen.texts.cover("torba vlak"), dozen.revision)
    late = queue.guessing("torba")
    queue.set_aside(["torba"])
    assert queue.take(late(dozen)) is None
    late = queue.guessing("vlak")
    queue.start(dozen.texts.cover("nov vlak"), dozen.revision)
    assert (queue.take(late(dozen)), queue.items) == (None, [])


def test_the_queue_keeps_coverage_as_a_new_count_would_have_it(dozen):
    text, queue = "Torba torbe torbami, Novak in lipa, vlak vlaka vlakom", TextQueue(dozen)
    queue.start(dozen.texts.cover(text), dozen.revision)
    fill(queue, dozen)
    queue.set_aside(["in"])
    queue.accept([x.best.entry for x in queue.items[:2]])
    fresh = dozen.texts.cover(text)
    assert queue.coverage.unknown == fresh.unknown == {"Novak": 1}
    assert (queue.coverage.tokens, queue.coverage.types) == (fresh.tokens, fresh.types)
    assert ([x.form for x in queue.items], queue.revision) == (["Novak"], dozen.revision)
    dozen.undo()
    assert not dozen.lookup("torba") + dozen.lookup("vlak")


def test_an_entry_under_review_is_no_witness_for_itself(dozen):
    odd = dozen.guess("papir", ["papirja"], tags="N;MASC;INAN").candidates[0].entry
    dozen.add(replace(odd, status="review").with_override(Override("GEN;PL", ("papirjov",))))
    queue = EntryQueue(dozen)
    queue.catch_up()
    (item,) = fill(queue, dozen)
    assert not item.is_sure
    assert [(x.kept, x.by_rule) for x in conflicts(dozen.morphology, item.stored)] == [
        (("papirjov",), ("papirjev",))
    ]
    assert {(x.entry.id, x.entry.overrides) for x in item.rivals[1:]} == {(item.stored.id, ())}


def test_a_text_of_endless_words_is_counted_in_bounded_memory(dozen, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_TYPES", 50)
    survey = dozen.texts.cover("\n".join(f"lipa x{n}" for n in range(500))).survey
    assert len(survey.counts) <= 50
    assert {f"x{n}" for n in range(500) if survey.sentences(f"x{n}") or survey.neighbours(f"x{n}")} == {
        *survey.counts
    } - {"lipa"}
    assert (survey.counts["lipa"], survey.counts.total() + survey.forgotten) == (500, 1000)


def test_reading_a_file_can_be_cancelled(dozen, tmp_path):
    def cancel(done, total):
        raise Cancelled("")

    (tmp_path / "a.txt").write_text("lipa\n")
    with pytest.raises(Cancelled):
        dozen.texts.cover([dozen.texts.open(tmp_path / "a.txt")], cancel)


@pytest.mark.parametrize(("language", "share"), [("italian", 0.75), ("spanish", 0.85)])
def test_the_starter_entries_know_most_of_a_real_text(starter, shared, language, share):
    texts = starter(language).texts
    assert texts.cover(map(texts.open, shared.glob(f"samples/text/{language}-*"))).lower_case.ratio >= share


def test_another_base_form_is_suggested_only_for_a_word_that_the_rules_cannot_explain(starter):
    italian = starter("italian")
    typed = ["rammendavano", "portalibri", "pentirsi", "carta di credito"]
    assert list(map(italian.meant, typed)) == ["rammendare", "", "", ""]
