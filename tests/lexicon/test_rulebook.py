from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from wmeditor import Override, WmError
from wmeditor.grammar.editing import parts
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.parts import Part, Rename
from wmeditor.lexicon.rule_change import RuleChange
from wmeditor.lexicon.rulebook import Decisions

EDITS = [
    ("a      ov", "a      ev"),
    ("∅      e", "∅      e/i"),
    ("o ami<", "o -<"),
    ('form="om"', 'form="um"'),
    ("c č j š ž</class>", "c j š ž k</class>"),
    ("0 -> j / _ +", "0 -> v / _ +"),
    ("0 -&gt; $v", "0 -&gt; $v $v"),
    (">GEN PL<", ">GEN<"),
    ('when="N"', 'when="ANIM"'),
    ("{E} -> 0", "{E} -> a"),
    ('as="GEN"', 'as="INS"'),
    ('<value tag="INS" name="instrumental"/>', '<value tag="INS" name="with"/>'),
    ('columns="number"/>', 'columns="number" except="ACC PL"/>'),
    ('name="feminine" category', 'name="feminine" with="j-epenthesis" category'),
    ("<weights>", '<two-level name="t">Rules "r" o:u &lt;=> m _ ; "s" i:y &lt;=> l _ ;</two-level><weights>'),
]
RENAMES = [
    Part("irule", "masculine"),
    Part("value", "GEN"),
    Part("value", "FEM"),
    Part("lexical", "E"),
    Part("category", "N"),
]


def exported(dictionary):
    dictionary.export(path := dictionary.path.with_suffix(".tsv"), "unimorph")
    return path.read_text(encoding="utf-8")


def changed(dictionary, old, new):
    assert old in dictionary.grammar.text
    return dictionary.rules.impact(dictionary.grammar.text.replace(old, new))


def entry(dictionary, lemma):
    return dictionary.lookup(lemma)[0]


def forms(dictionary, lemma, cell):
    return dictionary.table(entry(dictionary, lemma)).by_key()[cell]


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sets(st.sampled_from(EDITS), min_size=1, max_size=3), st.sets(st.sampled_from(RENAMES), max_size=2))
def test_the_impact_is_the_difference_between_exports_and_undo_restores_all(dozen, edits, renames):
    dozen.update(entry(dozen, "brat").with_override(Override("GEN;PL", ("bratij",), "add")))
    before, entries, change = exported(dozen), list(dozen), RuleChange(dozen.grammar.text)
    for old, new in sorted(edits):
        change = replace(change, text=change.text.replace(old, new))
    for n, part in enumerate(sorted(renames, key=RENAMES.index)):
        text = parts.rename(Document(change.text), Rename(part, f"New{n}")).text
        change = replace(change.renamed(part, f"New{n}"), text=text)
    impact = dozen.rules.impact(change)
    assert exported(dozen) == before
    dozen.rules.apply(impact)
    predicted = Counter(before.splitlines())
    for x in impact.changes:
        predicted.subtract(f"{x.lemma}\t{form}\t{x.old_tags}" for form in x.old)
        predicted.update(f"{x.lemma}\t{form}\t{x.new_tags}" for form in x.new)
    after = exported(dozen)
    dozen.undo()
    assert predicted == Counter(after.splitlines())
    assert (exported(dozen), list(dozen)) == (before, entries)


def test_changes_are_counted_and_grouped_by_kind(dozen):
    impact = changed(dozen, "a      ov", "a      ih")
    assert impact.summary == "Changes 8 forms in 8 entries"
    assert {x: len(group) for x, group in impact.groups.items()} == {"-ov → -ih": 4, "-ev → -ih": 4}


def test_the_changes_read_as_a_list_does(dozen):
    impact = changed(dozen, "a      ov", "ega    ih")
    changes, listed = impact.changes, list(impact.changes)
    assert len(changes) == len(listed) > len({x.entry_id for x in listed}) > 1
    assert [changes[n] for n in range(-len(listed), len(listed))] == listed * 2
    assert changes[1::3] == listed[1::3]
    with pytest.raises(IndexError):
        changes[len(listed)]
    for pattern, group in impact.groups.items():
        assert list(group) == [x for x in listed if x.cell.pattern == pattern]
        assert group.cell_names == list(dict.fromkeys(x.cell.name for x in group))
    assert sum(map(len, impact.groups.values())) == len(listed)


def test_entries_follow_a_rename_that_was_made_in_a_file(dozen):
    impact = changed(dozen, "feminine", "second")
    dozen.rules.apply(impact)
    assert (impact.changes, entry(dozen, "lipa").irule) == ([], "second")


def without(dictionary, name, successor):
    part = Part("irule", name)
    text = parts.delete(Document(dictionary.grammar.text), part, successor).text
    return dictionary.rules.impact(RuleChange(text).without(part, successor))


def test_entries_are_never_silently_orphaned(dozen):
    before, impact = exported(dozen), without(dozen, "feminine", "")
    assert [x.entry.lemma for x in impact.stranded] == ["ladja", "lipa", "miza"]
    with pytest.raises(WmError, match=r"3 entries would stop inflecting.*“feminine” is gone"):
        dozen.rules.apply(impact)
    assert "feminine" in dozen.grammar.irules
    dozen.rules.apply(impact, Decisions(refit=True))
    assert sorted(exported(dozen).splitlines()) == sorted(before.splitlines())
    assert entry(dozen, "lipa").status == "review"


def test_entries_of_a_deleted_rule_go_where_they_are_sent(dozen):
    dozen.rules.apply(without(dozen, "neuter", "masculine"))
    assert (entry(dozen, "mesto").irule, forms(dozen, "mesto", "NOM;SG")) == ("masculine", ("mesto",))


def test_an_exception_that_becomes_needless_can_be_dropped(dozen):
    dozen.update(entry(dozen, "brat").with_override(Override("NOM;PL", ("bratje",))))
    impact = changed(
        dozen, '<zone cells="ACC SG ANIM"', '<rule cells="NOM PL ANIM" suffix="je"/><zone cells="ACC SG ANIM"'
    )
    assert [(x.entry.lemma, x.name) for x in impact.needless] == [("brat", "nominative plural")]
    dozen.rules.apply(impact, Decisions(drop_needless=True))
    assert (entry(dozen, "brat").overrides, forms(dozen, "brat", "NOM;PL")) == ((), ("bratje",))


def test_an_approved_paradigm_is_a_test(dozen):
    dozen.rules.approve(entry(dozen, x) for x in ("lipa", "miza", "ladja"))
    impact = changed(dozen, "o ami<", "o mi<")
    assert impact.summary.endswith("alters 3 approved paradigms")
    accepted, kept = (frozenset([entry(dozen, x).id]) for x in ("lipa", "miza"))
    dozen.rules.apply(impact, Decisions(accepted, kept))
    assert [forms(dozen, x, "INS;PL") for x in ("lipa", "miza")] == [("lipmi",), ("mizami",)]
    (fault,) = dozen.check()
    assert "“ladja” was approved with ladjami" in fault


def test_an_entry_added_after_the_impact_was_shown_follows_too(dozen):
    impact = changed(dozen, "feminine", "second")
    dozen.add(dozen.guess("riba", tags="N;FEM").candidates[0].entry)
    dozen.rules.apply(impact)
    assert entry(dozen, "riba").irule == "second"


def test_rules_changed_elsewhere_are_not_overwritten(dozen):
    impact = changed(dozen, "o ami<", "o mi<")
    dozen.rules.apply(changed(dozen, "a      ov", "a      ev"))
    with pytest.raises(WmError, match="changed elsewhere"):
        dozen.rules.apply(impact)


def test_usage_health_and_shared_exceptions(dozen):
    for lemma in ("brat", "gost"):
        dozen.update(entry(dozen, lemma).with_override(Override("NOM;PL", (f"{lemma}je",))))
    dozen.update(replace(entry(dozen, "stol"), stem="st{O}l"))
    usage = dozen.rules.usage.counts()
    assert [
        usage[x]
        for x in (Part("irule", "masculine"), Part("alternation", "i-epenthesis"), Part("lexical", "E"))
    ] == [8, 1, 1]
    assert [(x.kind, x.part.name) for x in dozen.rules.health()] == [
        ("unused", "masculine-ov"),
        ("fault", "O"),
    ]
    assert [[x.lemma for x in group] for group in dozen.rules.shared_exceptions()] == [["brat", "gost"]]


def test_every_kind_of_rule_knows_its_entries(dozen):
    usage = dozen.rules.usage
    for part, lemmas in [
        (Part("operation", "fill"), ["ladja"]),
        (Part("string-rule", "soft-o"), ["ključ", "konec", "krompir", "stric"]),
        (Part("lexical", "E"), ["konec"]),
    ]:
        assert sorted(dozen.get(x).lemma for x in usage.users(part)) == lemmas
        assert (usage.counts() + usage.spelling_counts())[part] == len(lemmas)
        assert {x.lemma for x in usage.samples(part)} <= set(lemmas)
