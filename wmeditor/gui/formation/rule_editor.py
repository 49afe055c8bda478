"""The forms for a WFRule and an allomorph; the first shows what the rule forms from any word."""

from dataclasses import replace
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from wmeditor.engine.formation.examples import formation_fault, formed_from_lemmas
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.morphology import Morphology
from wmeditor.errors import WmError
from wmeditor.grammar.alphabet import clean
from wmeditor.grammar.editing.parts import Part
from wmeditor.grammar.model.formation import WFRule
from wmeditor.gui import theme
from wmeditor.gui.rules import catalogue
from wmeditor.gui.rules.catalogue import rare
from wmeditor.gui.rules.clauses import Clause, Section
from wmeditor.gui.rules.editor import Editor, Kind
from wmeditor.gui.rules.fields import Field
from wmeditor.gui.text import sentence, tr
from wmeditor.gui.widgets import column, label, panel
from wmeditor.gui.word_field import WordField

_SHOWN = 40


class WFRuleEditor(Editor):
    def build(self) -> None:
        self._guesser: Guesser | None = None
        examples = self.draft.declared[self.part].all("example")
        self.line = WordField(tr("Sources"), tr("a word, or two with + between them"))
        first = examples[0].text.partition(":")[0] if examples else ""
        self.line.setText(self.draft.test_lines.get(self.part, (first, ""))[0])
        self.line.textChanged.connect(self._try)
        self.words = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.verdict = label(role="muted", wrap=True)
        self.add_fields(self.kind.fields)
        test = panel(column(self.line, self.words, self.verdict, margin=theme.GAP + theme.TIGHT), "card")
        self.body.addLayout(column(label(tr("Try it"), "heading"), test, spacing=theme.TIGHT))
        self.add_sections(self.kind.sections)

    def needs(self) -> list[Part]:
        """Any class may be a source's, and the examples have to find theirs."""
        return [x for x in self.draft.declared if x.kind in ("category", "irule", "alternation")]

    def recompiled(self, morphology: Morphology) -> None:
        dictionary = self.draft.session.dictionary
        self._guesser = dictionary.guesser if morphology is dictionary.morphology else Guesser(morphology)
        if rule := morphology.grammar.wfrules.get(self.part.name):
            faults = [
                f"{x.given}: {y}" for x in rule.examples if (y := formation_fault(self._guesser, rule, x))
            ]
            self.verdict.setText(
                "\n".join(f"✗ {x}" for x in faults) or tr("✓ The examples hold") * bool(rule.examples)
            )
            self.verdict.setVisible(bool(rule.examples))
        self._try()

    def _try(self) -> None:
        self.draft.test_lines[self.part] = self.line.text(), ""
        if self._guesser and (rule := self._guesser.morphology.grammar.wfrules.get(self.part.name)):
            try:
                self.words.setText(self._formed(self._guesser, rule))
            except WmError as error:
                self.words.setText(escape(str(error)))

    def _formed(self, guesser: Guesser, rule: WFRule) -> str:
        lemmas = [x for x in map(clean, self.line.text().split("+")) if x]
        if len(lemmas) != len(rule.sources):
            return (
                tr("Type a word.") if len(rule.sources) == 1 else tr("Type two words, with + between them.")
            )
        dictionary = self.draft.session.dictionary
        found = formed_from_lemmas(guesser, rule, lemmas, dictionary.lookup)
        words = dict.fromkeys(
            f"<b>{escape(x.written)}</b>" if dictionary.lookup(x.entry.lemma) else escape(x.written)
            for x in found
        )
        return ",&nbsp; ".join(list(words)[:_SHOWN]) or tr("The rule forms nothing from this.")


def _narrowing() -> tuple[Field, ...]:
    return (
        rare("when", tr("with"), tr("inherent features")),
        rare("if", tr("if"), tr("a pattern: V #")),
        rare("unless", tr("unless"), tr("a pattern: V #")),
    )


def kinds() -> list[Kind]:
    return [_wfrule(catalogue.title(), catalogue.note()), _allomorph(catalogue.title(), catalogue.note())]


def _wfrule(title: Field, note: Field) -> Kind:
    hosts, takes = tr("categories or IRules"), rare("takes", tr("as"), tr("allomorphs, the likeliest first"))
    source = (
        Field("for", tr("any"), hosts, needed=True),
        takes,
        *_narrowing(),
        Field("head", tr("head"), tr("Hands on its features"), "flag", shown=False),
        Field("agrees", tr("agrees"), tr("Agrees with the head"), "flag", shown=False),
    )
    affix = (
        rare("prefix", tr("prefix"), "ri/dis"),
        Field("suffix", tr("suffix")),
        rare("irule", tr("into"), tr("an IRule")),
        rare("features", tr("features"), tr("the source's")),
        rare("with", tr("alternations")),
        rare("link", tr("link")),
        rare("for", tr("only for"), hosts),
        takes,
        *_narrowing(),
        rare("weight", tr("odds"), "1"),
        rare("reliability", tr("reliability"), "0"),
    )
    fields = (
        title,
        Field("irule", tr("Inflects by"), tr("an IRule; by default like its last source")),
        Field("features", tr("Features"), tr("those of its head"), shown=False),
        Field("spelling", tr("Spelling"), tr("string rules, in order")),
        note,
    )
    folded = (
        Field("features", tr("Features"), tr("those of its head")),
        Field("with", tr("Always with"), tr("alternations")),
        Field("link", tr("Link"), tr("stands before the last source")),
        Field("weight", tr("Odds"), "1"),
        Field("reliability", tr("Reliability"), tr("how often a word that looks so formed inflects so: 0.9")),
    )
    sections = (
        Section(
            tr("Sources"), (Clause("source", tr("Source"), "", '<source for=""/>', source),), titled=False
        ),
        Section(
            tr("Affixes"),
            (Clause("affix", tr("Affix"), "", "<affix/>", affix),),
            tr("Without an affix, this is a conversion or a plain compound."),
            titled=False,
        ),
        catalogue.examples(tr("source: new word, a form of it")),
    )
    markup = '<wfrule name="{name}">\n  <source for="{category}"/>\n</wfrule>'
    return Kind(
        "wfrule",
        tr("WFRule"),
        tr("WFRules"),
        markup=markup,
        name="formation",
        fields=fields,
        sections=sections,
        rare_fields=folded,
        editor=WFRuleEditor,
    )


def _allomorph(title: Field, note: Field) -> Kind:
    making = (
        Field("rewrite", tr("rewrite"), tr("none")),
        rare("apply", tr("apply"), tr("operations")),
        rare("from", tr("from"), tr("a stem, or lemma")),
        rare("cells", tr("the form in"), "NOM PL"),
        rare("suffix", tr("suffix")),
        rare("for", tr("only for"), tr("categories or IRules")),
        *_narrowing(),
    )
    own = (replace(x, caption=sentence(x.caption), shown=False) for x in making)
    case = Clause("case", tr("Case"), "", "<case/>", making)
    return Kind(
        "allomorph",
        tr("Allomorph"),
        tr("Allomorphs"),
        about=tr("A shape that a word takes inside other words. The first case that applies makes it."),
        markup='<allomorph name="{name}">\n  <case/>\n</allomorph>',
        name="allomorph",
        fields=(title, *own, note),
        sections=(Section(tr("Cases"), (case,), titled=False),),
    )
