<grammar name="Spanish" language="es">
  <note>Spanish inflection, after the hierarchy of Moreno-Sandoval and Goñi-Menoyo. A verb has a conjugation and, independently, stem patterns. Plurals and written accents follow from the shape of the word.</note>

  <alphabet letters="a/á b c d e/é f g h i/í j k l m n ñ o/ó p q r s t u/ú/ü v w x y z">
    <class name="Plain">a e i o u ü</class>
    <class name="Accented">á é í ó ú</class>
    <class name="V">Plain Accented</class>
    <class name="C">b c d f g h j k l m n ñ p q r s t v w x y z</class>
    <lexical name="weak"><note>Marks a preterite stem that is just the root, and so takes stressed endings.</note></lexical>
  </alphabet>

  <attribute name="form">
    <value tag="NFIN" name="infinitive"/><value tag="V.CVB" name="gerund"/><value tag="V.PTCP" name="participle"/>
  </attribute>
  <attribute name="mood">
    <value tag="IND" name="indicative"/><value tag="SBJV" name="subjunctive"/>
    <value tag="COND" name="conditional"/><value tag="IMP" name="imperative"/>
  </attribute>
  <attribute name="tense">
    <value tag="PRS" name="present"/><value tag="PST" name="past"/><value tag="FUT" name="future"/>
  </attribute>
  <attribute name="aspect"><value tag="IPFV" name="imperfect"/><value tag="PFV" name="preterite"/></attribute>
  <attribute name="compound"><value tag="PRF" name="perfect"/></attribute>
  <attribute name="person">
    <value tag="1" name="1st person"/><value tag="2" name="2nd person"/><value tag="3" name="3rd person"/>
  </attribute>
  <attribute name="gender">
    <value tag="MASC" name="masculine" short="m."/><value tag="FEM" name="feminine" short="f."/>
  </attribute>
  <attribute name="number"><value tag="SG" name="singular"/><value tag="PL" name="plural"/></attribute>

  <!-- The parts of a verb's paradigm that share a stem. -->
  <cells name="courtesy">IMP (3 | 1 PL)</cells>
  <cells name="present-subjunctive">SBJV PRS | courtesy</cells>
  <cells name="root-stressed">(PRS | IMP) (SG | 3 PL)</cells>
  <cells name="first-present">IND PRS 1 SG | present-subjunctive</cells>
  <cells name="past-theme">PFV 3 PL | SBJV PST/FUT</cells>
  <cells name="preterite-system">PFV | past-theme</cells>
  <cells name="raised">present-subjunctive 1/2 PL | PFV 3 | past-theme | V.CVB</cells>
  <cells name="future-system">IND FUT | COND</cells>

  <category tag="N" name="noun" short="n." inherent="MASC | FEM" citation="MASC SG | SG | MASC PL | PL" ask="PL" layers="gender ending">
    <table columns="number"/>
    <head prefix="anti | auto | co | contra | des | ex | micro | mini | pre | sobre | sub | super | tele | vice | video" word=". . . .*" weight="0.9"/>
  </category>
  <category tag="ADJ" name="adjective" short="adj." citation="MASC SG | MASC PL" ask="FEM SG | MASC PL" layers="gender ending">
    <table rows="gender" columns="number"/>
    <head prefix="anti | des | extra | i[mnr]? | inter | pre | semi | sub | super | ultra" word=". . . . .*" weight="0.9"/>
  </category>
  <category tag="V" name="verb" short="v." citation="NFIN" smoothing="5" ask="IND PRS 1 SG | PFV 1 SG | V.PTCP MASC SG" layers="theme ending">
    <table title="present" each="IND PRS" rows="person" columns="number"/>
    <table title="imperfect" each="IND PST IPFV" rows="person" columns="number"/>
    <table title="preterite" each="IND PST PFV" rows="person" columns="number"/>
    <table title="future" each="IND FUT" rows="person" columns="number"/>
    <table each="COND" rows="person" columns="number"/>
    <table title="present subjunctive" each="SBJV PRS" rows="person" columns="number"/>
    <table title="imperfect subjunctive" each="SBJV PST" rows="person" columns="number"/>
    <table title="future subjunctive" each="SBJV FUT" rows="person" columns="number"/>
    <table each="IMP" rows="person" columns="number" except="1 SG"/>
    <table title="participle" each="V.PTCP PST" rows="gender" columns="number"/>
    <table title="infinitive and gerund" rows="NFIN | PRS V.CVB"/>
    <head prefix="(des | re | sobre | entre | contra | mal | bien | auto) (en | em | a)?" word=". . . . .*" weight="0.95"/>
    <head prefix="a | ab | ante | circun | co[mn]? | de | dis | e[mnx] | i[mn] | inter | per | pos | pre | pro | su[bs]? | tran?s" word=". . . . . .*" weight="0.6"/>
  </category>
  <category tag="ART" name="article" short="art." layers="gender ending"><table rows="gender" columns="number"/></category>
  <category tag="DET" name="determiner" short="det." citation="MASC SG | SG | MASC PL | PL" layers="gender ending"/>
  <category tag="PRO" name="pronoun" short="pron." citation="MASC SG | SG | MASC PL | PL" layers="gender ending"/>
  <category tag="NUM" name="numeral" short="num." citation="MASC SG | MASC PL" layers="gender ending"/>
  <category tag="ADV" name="adverb" short="adv."/>
  <category tag="ADP" name="preposition" short="prep."/>
  <category tag="CONJ" name="conjunction" short="conj."/>
  <category tag="INTJ" name="interjection" short="interj."/>
  <category tag="PROPN" name="proper noun" short="prop. n." capitalised="0.99"/>

  <!-- Number and gender, shared by nouns, adjectives and their kin -->

  <irule name="nominal" title="plural by the word's shape" category="N" abstract="yes">
    <note>The plural is -s after a vowel and -es after a native consonant. An unstressed last syllable in -s or -x does not change, and loans in other consonants add -s.</note>
    <endings cells="SG">∅</endings>
    <endings cells="PL" if="[íú] #">es/s</endings>
    <endings cells="PL" if="V #">s</endings>
    <endings cells="PL" if="V C C* [iu]? Plain [iu]? C? [sx] # | [aeoAccented] [aeo] s # | C z # | s t #">∅</endings>
    <endings cells="PL" if="V [lrndjy] # | [sxz] # | c h #">es</endings>
    <endings cells="PL">s</endings>
    <example>luna: lunas</example>
    <example>sol: soles</example>
    <example>bambú: bambúes, bambús</example>
    <example>crisis: PL=crisis</example>
    <example>robot: robots</example>
  </irule>
  <irule name="gender-o" title="-o, feminine -a" extends="nominal" abstract="yes" inherent="">
    <note>The masculine ends in -o and the feminine in -a.</note>
    <table rows="gender" columns="number"/>
    <endings layer="gender" cells="gender">o a</endings>
    <example>chico: chica, chicos, chicas</example>
  </irule>
  <irule name="gender-e" title="-e, feminine -a" extends="gender-o" abstract="yes">
    <note>The masculine ends in -e.</note>
    <endings layer="gender" cells="MASC">e</endings>
    <example>nene: nena, nenes</example>
  </irule>
  <irule name="gender-bare" title="the feminine adds -a" extends="gender-o" abstract="yes">
    <note>The masculine is the bare root.</note>
    <endings layer="gender" cells="MASC">∅</endings>
    <example>doctor: doctora, doctores</example>
  </irule>

  <alternation name="plural-s" title="plural in -s" for="N ADJ" if="[íú] # | V [lrndjy] # | c h #" group="plural" weight="0.03">
    <note>Loans and familiar words add only -s.</note>
    <endings cells="PL">s</endings>
    <example>menú: menús, *menúes</example>
    <example>póster: pósters</example>
  </alternation>
  <alternation name="plural-es" title="plural in -es" for="N ADJ" if="[bcfgkmptxáó] #" group="plural" weight="0.03">
    <note>A few loans have taken the native plural.</note>
    <endings cells="PL">es</endings>
    <example>álbum: álbumes</example>
  </alternation>
  <alternation name="plural-s-es" title="plural in -s or -es" for="N" if="[bcmptáó] #" group="plural" weight="0.005">
    <note>Both plurals are in use.</note>
    <endings cells="PL">s/es</endings>
    <example>club: clubs, clubes</example>
  </alternation>
  <alternation name="plural-is" title="plural in -is" for="N ADJ" if="y #" group="plural" weight="0.2">
    <note>In recent loans a final y becomes i before -s.</note>
    <rule cells="PL" rewrite="e y -> é i / V C C* _ #" suffix="s"/>
    <rule cells="PL" rewrite="y -> i / _ #" suffix="s"/>
    <example>jersey: jerséis</example>
  </alternation>
  <alternation name="stress-shift" title="the stress moves in the plural" for="N" if="Accented C C* V C* V n # | á c t e r #" group="plural" weight="0.3">
    <note>The stress moves one syllable to the right.</note>
    <rule cells="PL" rewrite="[áéíóú] -> [aeiou]" suffix="es"/>
    <example>régimen: regímenes</example>
    <example>carácter: caracteres</example>
  </alternation>
  <alternation name="invariable" title="the plural is like the singular" for="noun noun-common adjective" group="plural" weight="0.005">
    <note>Some loans, and nouns used as adjectives, do not change.</note>
    <endings cells="PL">∅</endings>
    <example tags="ADJ">porno: FEM;PL=porno</example>
  </alternation>
  <alternation name="optional-plural" title="the plural may be like the singular" for="adjective" if="[ae] #" group="plural" weight="0.001">
    <note>Nouns of colour used as adjectives may agree or not.</note>
    <endings cells="PL">s/∅</endings>
    <example tags="ADJ">rosa: FEM;PL=rosas, FEM;PL=rosa</example>
  </alternation>
  <alternation name="singular-only" title="singular only" for="noun" group="plural" weight="0.003">
    <note>The noun has no plural.</note>
    <absent cells="PL"/>
    <example>estrés: *estreses</example>
  </alternation>
  <alternation name="plural-only" title="plural only" for="noun determiner-o pronoun-o" if="[aeio] # | [bdlnr] #" group="plural" weight="0.01">
    <note>The word has no singular, and is cited in the plural.</note>
    <absent cells="SG"/>
    <cue when="FEM" if="a #" weight="30"/>
    <cue when="MASC" weight="0.1"/>
    <example tags="N;FEM">tijeras: PL=tijeras, *tijera</example>
  </alternation>
  <alternation name="apocope" title="shortened before a noun" for="adjective-o determiner-o numeral-o" if="(buen | mal | primer | tercer | postrer | un) #" weight="0.02">
    <note>The masculine singular loses its -o before a noun.</note>
    <rule layer="gender" cells="MASC SG" rewrite="u -> ú / V C* _ n #" if="[gi] u n #" variant="other"/>
    <rule layer="gender" cells="MASC SG" unless="[gi] u n #" variant="other"/>
    <example>bueno: buen, buena</example>
    <example>alguno: algún, *algun</example>
  </alternation>

  <!-- Nouns -->

  <irule name="noun" title="noun of one gender" extends="nominal" weight="20">
    <note>The gender is inherent, and only number is marked. Of the nouns in -iz, those in -riz are feminine and most others masculine.</note>
    <cue if="[^r] i z #" when="MASC" weight="8"/>
    <example tags="N;MASC">pez: peces</example>
    <example tags="N;FEM">ilusión: ilusiones</example>
  </irule>
  <irule name="noun-common" title="noun of either gender" extends="nominal" inherent="" unless="o #">
    <note>One form serves for men and women: gender is left unmarked.</note>
    <cue if="ista #" weight="20"/>
    <example>artista: artistas</example>
  </irule>
  <irule name="noun-o" title="noun in -o, feminine -a" extends="gender-o" weight="2">
    <note>A noun for people or animals, with a form for each sex.</note>
    <cue if="ólog #" weight="20"/>
    <example>chico: chica</example>
  </irule>
  <irule name="noun-e" title="noun in -e, feminine -a" extends="gender-e" weight="0.1">
    <note>A few nouns in -e have a feminine.</note>
    <example>jefe: jefa</example>
  </irule>
  <irule name="noun-bare" title="noun whose feminine adds -a" extends="gender-bare" if="[lnrsz] #" weight="2">
    <note>A noun in a consonant, with a form for each sex.</note>
    <example>león: leona, leones, leonas</example>
    <example>andaluz: andaluza, andaluces</example>
  </irule>

  <!-- Adjectives -->

  <irule name="adjective" title="adjective with one form for both genders" category="ADJ" extends="nominal" weight="5">
    <note>Adjectives that do not end in -o mostly mark number alone.</note>
    <table rows="gender" columns="number"/>
    <cue if="o #" weight="0.05"/>
    <example>joven: FEM;SG=joven, jóvenes</example>
  </irule>
  <irule name="adjective-o" title="adjective in -o, feminine -a" category="ADJ" extends="gender-o" weight="10">
    <note>The commonest kind of adjective.</note>
    <example>bonito: bonita, bonitos, bonitas</example>
  </irule>
  <irule name="adjective-e" title="adjective in -e, feminine -a" category="ADJ" extends="gender-e" if="[eo] t #" weight="0.5">
    <note>The suffixes -ete and -ote have a feminine.</note>
    <example>grandote: grandota</example>
  </irule>
  <irule name="adjective-bare" title="adjective whose feminine adds -a" category="ADJ" extends="gender-bare" if="[lnrsz] #" weight="3">
    <note>Adjectives in -dor, -ón, -án and -ín, and those of nationality.</note>
    <example>francés: francesa, franceses</example>
  </irule>
  <irule name="grande" extends="adjective" lemma="grande" root="grande">
    <note>Shortened to gran before a singular noun of either gender.</note>
    <forms cells="SG">grande/gran</forms>
    <example>grande: gran, grandes</example>
  </irule>

  <!-- Articles, determiners, pronouns and numerals -->

  <irule name="gender-plural-o" title="-o in the masculine plural only" extends="gender-o" abstract="yes">
    <note>Articles and demonstratives have no -o in the masculine singular.</note>
    <endings layer="gender" cells="MASC SG">∅</endings>
    <example>un: una, unos</example>
  </irule>
  <irule name="el" category="ART" extends="gender-o" lemma="el" root="l">
    <note>The definite article.</note>
    <forms cells="MASC SG">el</forms>
    <example>el: la, los, las</example>
  </irule>
  <irule name="un" category="ART" extends="gender-plural-o" lemma="un" root="un">
    <note>The indefinite article.</note>
    <example>un: unas</example>
  </irule>
  <irule name="determiner" title="uninflected determiner" category="DET" weight="0.002">
    <note>It has one form.</note>
    <cue weight="0.01"/>
    <example>cada: cada</example>
  </irule>
  <irule name="determiner-number" title="determiner that marks number" category="DET" extends="nominal" weight="0.002">
    <note>It agrees in number alone.</note>
    <table columns="number"/>
    <cue weight="0.01"/>
    <example>mi: mis</example>
  </irule>
  <irule name="determiner-o" title="determiner in -o, feminine -a" category="DET" extends="gender-o" weight="0.01">
    <note>It agrees as an adjective does.</note>
    <cue weight="0.01"/>
    <example>nuestro: nuestras</example>
  </irule>
  <irule name="demonstrative" title="demonstrative in -e" category="DET" extends="gender-o" if="# e s t? #" weight="0.01">
    <note>Este and ese; their neuters in -o are pronouns.</note>
    <endings layer="gender" cells="MASC SG">e</endings>
    <example>este: esta, estos</example>
  </irule>
  <irule name="aquel" category="DET" extends="gender-o" lemma="aquel" root="aquell">
    <note>The distant demonstrative.</note>
    <forms cells="MASC SG">aquel</forms>
    <example>aquel: aquella, aquellos</example>
  </irule>
  <irule name="pronoun" title="uninflected pronoun" category="PRO" weight="0.002">
    <note>It has one form, as most personal pronouns and clitics do.</note>
    <cue weight="0.01"/>
    <example>me: me</example>
  </irule>
  <irule name="pronoun-number" title="pronoun that marks number" category="PRO" extends="nominal" weight="0.002">
    <note>It marks number alone.</note>
    <table columns="number"/>
    <cue weight="0.01"/>
    <example>usted: ustedes</example>
  </irule>
  <irule name="pronoun-o" title="pronoun in -o, feminine -a" category="PRO" extends="gender-o" weight="0.005">
    <note>It marks gender and number.</note>
    <cue weight="0.01"/>
    <example>lo: la, los, las</example>
  </irule>
  <irule name="él" extends="pronoun-o" lemma="él" root="ell">
    <note>The stressed pronoun of the third person.</note>
    <forms cells="MASC SG">él</forms>
    <example>él: ella, ellos</example>
  </irule>
  <irule name="indefinite-quiera" title="indefinite in -quiera" category="ADJ" extends="adjective" if="quiera #">
    <note>The plural is marked inside the word, and the -a may drop before a noun.</note>
    <rule cells="PL" rewrite="0 -> es / _ quiera #"/>
    <change after="ending" rewrite="a -> 0 / _ #" if="# cual" variant="other"/>
    <example>cualquiera: cualquier, cualesquiera</example>
  </irule>
  <irule name="numeral" title="uninflected numeral" category="NUM" weight="0.005">
    <note>Most cardinals have one form.</note>
    <cue weight="0.01"/>
    <example>tres: tres</example>
  </irule>
  <irule name="numeral-o" title="numeral in -uno" category="NUM" extends="gender-o" if="un #" weight="0.05">
    <note>Uno and its compounds agree in gender.</note>
    <table rows="gender" columns="SG"/>
    <example>veintiuno: veintiuna</example>
  </irule>
  <irule name="numeral-hundreds" title="numeral in -ientos" category="NUM" extends="gender-o" if="ient #" weight="0.05">
    <note>The hundreds agree in gender.</note>
    <table rows="gender" columns="PL"/>
    <example>doscientos: doscientas</example>
  </irule>

  <!-- Uninflected words -->

  <irule name="adverb" title="adverb" category="ADV" weight="0.2">
    <note>Adverbs do not inflect.</note>
    <cue if=". . . mente #" weight="100"/>
    <example>bien: bien</example>
  </irule>
  <irule name="preposition" title="preposition" category="ADP" weight="0.002"><note>Prepositions do not inflect; al and del hold the article.</note><cue weight="0.01"/><example>con: con</example></irule>
  <irule name="conjunction" title="conjunction" category="CONJ" weight="0.002"><note>Conjunctions do not inflect.</note><cue weight="0.01"/><example>pero: pero</example></irule>
  <irule name="interjection" title="interjection" category="INTJ" weight="0.01"><note>Interjections do not inflect.</note><cue weight="0.01"/><example>hola: hola</example></irule>
  <irule name="proper-noun" title="proper noun" category="PROPN"><note>Names are listed in one form.</note><example>España: España</example></irule>

  <!-- Verbs: the three conjugations -->

  <irule name="verb" title="what all verbs share" category="V" abstract="yes">
    <note>The future is built on the infinitive, the past subjunctives on the preterite, and the courtesy imperatives are subjunctives. A verb with a preterite stem of its own takes the strong, unstressed endings.</note>
    <zone cells="courtesy" as="SBJV PRS"/>
    <stem name="preterite" rewrite="0 -> {weak} / # _" cells="preterite-system"/>
    <stem name="future" cells="future-system"/>
    <stem name="participle" cells="V.PTCP"/>
    <rule layer="theme" cells="past-theme" if="j #" unless="{weak}" suffix="e"/>
    <rule layer="theme" cells="past-theme" suffix="ie"/>
    <change cells="past-theme 1 PL" after="theme" rewrite="[ae] -> [áé] / _ #"/>
    <endings cells="IND PRS 1 SG">o</endings>
    <endings cells="PFV number person">e iste o imos isteis ron</endings>
    <endings cells="IND FUT number person">é ás á emos éis án</endings>
    <endings cells="COND number person">ía ías ía íamos íais ían</endings>
    <endings cells="SBJV PST number person">ra/se ras/ses ra/se ramos/semos rais/seis ran/sen</endings>
    <endings cells="SBJV FUT number person">re res re remos reis ren</endings>
    <endings cells="V.PTCP number gender">o a os as</endings>
    <change cells="PFV 1/3 SG | PRS 2 PL" after="ending" apply="monosyllable" variant="preferred"/>
    <example>tener: tuve, tuviera, tuviese, tuviéramos</example>
  </irule>
  <irule name="verb-ar" title="first conjugation, -ar" extends="verb" weight="20">
    <note>The only conjugation that takes new verbs freely.</note>
    <stem name="future" suffix="ar"/>
    <stem name="participle" suffix="ad"/>
    <rule layer="theme" cells="past-theme" if="{weak}" suffix="a"/>
    <endings cells="IND PRS number person">- as a amos áis an</endings>
    <endings cells="IPFV number person">aba abas aba ábamos abais aban</endings>
    <endings cells="PFV number person" if="{weak}">é aste ó amos asteis -</endings>
    <endings cells="SBJV PRS number person">e es e emos éis en</endings>
    <endings cells="IMP 2 number | NFIN | V.CVB">a ad ar ando</endings>
    <change cells="present-subjunctive | PFV 1 SG" after="ending" apply="spell-before-e"/>
    <example>amar: amo, amé, amara, amase, amado</example>
    <example>cazar: cace, cacé</example>
  </irule>
  <irule name="verb-er-ir" title="what -er and -ir verbs share" extends="verb" abstract="yes">
    <note>The second and third conjugations differ only where the theme vowel is stressed, and in the future.</note>
    <stem name="participle" suffix="id"/>
    <endings cells="IND PRS number person">- es e - - en</endings>
    <endings cells="IPFV number person">ía ías ía íamos íais ían</endings>
    <endings cells="PFV SG person" if="{weak}">í - ió</endings>
    <endings cells="SBJV PRS number person">a as a amos áis an</endings>
    <endings cells="IMP 2 SG | V.CVB">e iendo</endings>
    <change cells="first-present | PFV 3 SG" after="ending" apply="spell-before-a-o"/>
    <example>coger: cojo, coja, cogió</example>
    <example>tejer: tejieron, *tejeron</example>
  </irule>
  <irule name="verb-er" title="second conjugation, -er" extends="verb-er-ir" weight="2">
    <note>The theme vowel is e.</note>
    <stem name="future" suffix="er"/>
    <endings cells="IND PRS PL 1 | IND PRS PL 2 | IMP 2 PL | NFIN">emos éis ed er</endings>
    <example>temer: tememos, temió, temeré</example>
    <example>creer: creyó, creíste, creído</example>
  </irule>
  <irule name="verb-ir" title="third conjugation, -ir" extends="verb-er-ir" weight="2">
    <note>The theme vowel is i. A root in a sounded u or in o takes y before any other vowel.</note>
    <stem name="future" suffix="ir"/>
    <endings cells="IND PRS PL 1 | IND PRS PL 2 | IMP 2 PL | NFIN">imos ís id ir</endings>
    <change cells="root-stressed | present-subjunctive" after="ending" rewrite="0 -> y / [^gq] [uúo] + _ [aáeo], ü + _ [aáeo], # o + _ e"/>
    <example>partir: partimos, partís, partiré</example>
    <example>huir: huyo, huyó, huimos</example>
  </irule>

  <!-- Verbs: stem patterns, which any conjugation may have -->

  <alternation name="velar-g" title="inserts g" for="verb-er verb-ir" if="([sv] a l | a s | [cr] a | o) #" group="velar" weight="0.3">
    <note>The first person of the present and the whole present subjunctive add g, or ig after a vowel.</note>
    <stem name="first-person" if="V #" suffix="ig" cells="first-present"/>
    <stem name="first-person" rewrite="c -> 0 / _ #" suffix="g"/>
    <stem name="first-person" suffix="g"/>
    <example>caer: caigo, caigamos, caes</example>
    <example>oír: oigo, oyes, oímos</example>
  </alternation>
  <alternation name="velar-zc" title="c becomes zc" for="verb-er verb-ir" if="V c #" group="velar" weight="10">
    <note>Most roots in a vowel and c have zc before a and o.</note>
    <stem name="first-person" rewrite="c -> z / _ #" suffix="c" cells="first-present"/>
    <example>conocer: conozco, conozcamos, conoces</example>
  </alternation>
  <alternation name="diphthong" title="stressed e, o become ie, ue" for="verb-ar verb-er verb-ir" if="[eo] C C* # | q u i r # | j u g #" unless="i e C* # | [^qg] u e C* #" group="vowel" weight="0.1">
    <note>The last vowel of the root breaks when it is stressed.</note>
    <stem name="stressed" apply="diphthongise" cells="root-stressed"/>
    <example>cerrar: cierro, cerramos</example>
    <example>perder: pierdo, perdió</example>
    <example>discernir: discierno, discernió</example>
    <example>jugar: juego, juegue</example>
  </alternation>
  <alternation name="diphthong-raising" title="e, o become ie, ue and i, u" for="verb-ir" if="[eo] C C* #" group="vowel" weight="1">
    <note>The vowel breaks when it is stressed, and rises unless a stressed i follows.</note>
    <stem name="stressed" apply="diphthongise" cells="root-stressed"/>
    <change cells="raised" after="stem" apply="raise"/>
    <cue if="e (r | r t | n t) #" weight="5"/>
    <example>sentir: siento, sintió, sintamos</example>
    <example>dormir: duermo, durmiendo</example>
  </alternation>
  <alternation name="raising" title="e becomes i" for="verb-ir" if="e C* # | e r? g u #" group="vowel" weight="3">
    <note>The e of the root rises unless a stressed i follows.</note>
    <stem name="stressed" rewrite="e -> í / _ #" cells="root-stressed"/>
    <stem name="stressed" apply="raise"/>
    <change cells="raised" after="stem" apply="raise"/>
    <example>vestir: visto, vistió, vestimos</example>
    <example>seguir: sigo, sigue</example>
    <example>reír: río, riendo, reído</example>
  </alternation>
  <alternation name="stressed-i-u" title="stressed í or ú" for="verb-ar verb-ir" if="[iu] # | [aeo] h? [iu] C C* #" unless="[gq] u #" group="vowel" weight="0.3">
    <note>An i or u beside another vowel takes the stress, and so an accent; in other verbs it is a glide (cambio).</note>
    <stem name="stressed" rewrite="[iu] -> [íú] / _ C* #" cells="root-stressed"/>
    <cue if="[aeo] h [iu] C C* #" weight="20"/>
    <example>enviar: envío, enviamos</example>
    <example>reunir: reúno</example>
  </alternation>
  <alternation name="short-future" title="the future drops its vowel" for="verb-er verb-ir" if="[sv] a l #" weight="3">
    <note>The theme vowel drops in the future and conditional; d comes between l or n and the r.</note>
    <stem name="future" if="[ln] #" suffix="dr"/>
    <stem name="future" suffix="r"/>
    <example>valer: valdré, valdría</example>
  </alternation>
  <alternation name="short-imperative" title="the imperative has no ending" for="verb-er verb-ir" if="[sv] a l #" weight="0.3">
    <note>The singular imperative is the bare root, with an accent where a prefix calls for one.</note>
    <stem name="imperative" rewrite="[eo] -> [éó] / V C* _ n #" cells="IMP 2 SG"/>
    <stem name="imperative" rewrite="c -> z / _ #"/>
    <stem name="imperative" from="root" unless="c #"/>
    <endings cells="IMP 2 SG">∅</endings>
    <example>salir: sal</example>
  </alternation>
  <alternation name="strong-participle" title="participle in -to or -so" for="verb-er verb-ir" if="(scrib | olv | [au] b r | mor | romp | prim | prove | fre) #" group="participle" weight="3">
    <note>The participle is inherited from Latin, and stressed on the root.</note>
    <stem name="participle" apply="latin-participle"/>
    <example>romper: roto, *rompido</example>
    <example>volver: vuelto</example>
  </alternation>
  <alternation name="two-participles" title="strong and regular participles" for="verb-er verb-ir" if="(imprim | prove | fre) #" group="participle" weight="10">
    <note>The regular participle is in use beside the strong one.</note>
    <stem name="strong-participle" apply="latin-participle" cells="V.PTCP" variant="preferred"/>
    <example>imprimir: impreso, imprimido</example>
  </alternation>
  <alternation name="impersonal" title="third person singular only" for="verb-ar verb-er" group="defective" weight="0.001">
    <note>Verbs of weather have no subject.</note>
    <absent cells="1 | 2 | PL | IMP | FEM"/>
    <example>llover: llueve, llovió, *lluevo</example>
  </alternation>
  <alternation name="third-person" title="third person only" for="verb-er verb-ir" group="defective" weight="0.001">
    <note>The subject is always a thing or an event.</note>
    <absent cells="1 | 2 | IMP"/>
    <example>atañer: atañe, atañen, *ataño</example>
  </alternation>
  <alternation name="only-before-i" title="only endings in i" for="verb-ir" group="defective" weight="0.003">
    <note>The verb lacks the forms whose ending does not begin with i.</note>
    <absent cells="root-stressed | present-subjunctive"/>
    <example>abolir: abolí, abolimos, aboliré, abolid, *abolo, *abola</example>
  </alternation>
  <alternation name="habitual" title="no future, conditional or imperative" for="verb-er" group="defective" weight="0.0001">
    <note>The verb tells of a habit, which is neither foretold nor ordered.</note>
    <absent cells="FUT | COND | IMP"/>
    <example>soler: solía, soliendo, *soleré, *solería, *soled</example>
  </alternation>

  <!-- Verbs: families with a strong preterite -->

  <irule name="verb-ducir" title="verb in -ducir" extends="verb-ir" with="velar-zc" if="duc #" weight="500">
    <note>The preterite has j.</note>
    <stem name="preterite" rewrite="c -> j / _ #"/>
    <example>conducir: conduzco, conduje, condujeron</example>
  </irule>
  <irule name="verb-traer" title="traer and its compounds" extends="verb-er" with="velar-g" if="tra #" weight="100">
    <note>Like caer, with j in the preterite.</note>
    <stem name="preterite" rewrite="0 -> j / _ #"/>
    <example>distraer: distraigo, distrajo, distraído</example>
  </irule>
  <irule name="verb-short" title="g, short future and short imperative" extends="verb" with="velar-g short-future short-imperative" abstract="yes">
    <note>Three patterns that go together in the commonest strong verbs, as they do in salir.</note>
    <example>poner: pongo, pondré, pon</example>
  </irule>
  <irule name="verb-tener" title="tener and its compounds" extends="verb-short verb-er" with="velar-g short-imperative diphthong" if="ten #" weight="100">
    <note>The root breaks where it has no g, and the preterite is tuv-.</note>
    <stem name="preterite" rewrite="en -> uv / _ #"/>
    <example>obtener: obtengo, obtienes, obtuve, obtendré, obtén</example>
  </irule>
  <irule name="verb-venir" title="venir and its compounds" extends="verb-short verb-ir" with="velar-g short-imperative diphthong-raising" if="ven #" weight="100">
    <note>The root changes as in sentir where it has no g, and the preterite is vin-.</note>
    <stem name="preterite" apply="raise"/>
    <example>convenir: convengo, conviene, convino, conviniendo</example>
  </irule>
  <irule name="verb-poner" title="poner and its compounds" extends="verb-short verb-er" if="pon #" weight="100">
    <note>The preterite is pus- and the participle puesto.</note>
    <stem name="preterite" rewrite="on -> us / _ #"/>
    <stem name="participle" rewrite="on -> uest / _ #"/>
    <example>suponer: supongo, supuse, supuesto, supón</example>
  </irule>
  <irule name="verb-hacer" title="hacer and its compounds" extends="verb-short verb-er" if="[hf] a c #" weight="500">
    <note>The c drops before g and in the future; the preterite is hic- and the participle hecho.</note>
    <stem name="preterite" rewrite="a -> i / _ c #"/>
    <stem name="future" rewrite="c -> r / _ #"/>
    <stem name="participle" rewrite="ac -> ech / _ #"/>
    <change cells="PFV 1/3 SG" after="stem" rewrite="i -> í / V h _ c #"/>
    <example>deshacer: deshago, deshizo, desharé, deshaz, deshecho</example>
    <example>rehacer: rehíce, rehiciste</example>
  </irule>
  <irule name="verb-bendecir" title="bendecir and maldecir" extends="verb-ir" with="raising" if="dec #" weight="20">
    <note>They have dig- and dij-, but a regular future, imperative and participle.</note>
    <stem name="first-person" rewrite="ec -> i / _ #" suffix="g" cells="first-present"/>
    <stem name="preterite" rewrite="ec -> ij / _ #"/>
    <example>bendecir: bendigo, bendijo, bendeciré, bendecido</example>
  </irule>
  <irule name="verb-decir" title="decir and its compounds" extends="verb-bendecir" if="dec #" weight="100">
    <note>They also have the participle dicho. Decir has the short future and di; its compounds have either future.</note>
    <stem name="future" if="# dec #" rewrite="ec -> ir / _ #"/>
    <rule cells="IMP 2 SG" if="# dic #" rewrite="c -> 0 / _ #"/>
    <stem name="short-future" rewrite="ec -> ir / _ #" cells="future-system" variant="preferred"/>
    <stem name="participle" rewrite="ec -> ich / _ #"/>
    <example>decir: digo, dices, dije, diré, di, dicho, *deciré</example>
    <example>predecir: predicho, prediré, predeciré, IMP;2;SG=predice</example>
  </irule>
  <irule name="verb-prever" title="compounds of ver" extends="verb-er" if="(pre | entre | re | ante | tras) v #" weight="5">
    <note>The old root ve- stays before a, o and in the imperfect, and the endings of the present are stressed.</note>
    <stem name="long" rewrite="0 -> e / _ #" cells="first-present | IPFV"/>
    <stem name="participle" suffix="ist"/>
    <endings cells="IND PRS 2 SG | IND PRS 3 SG | IND PRS 3 PL | IMP 2 SG">és é én é</endings>
    <example>prever: preveo, prevés, preveía, previó, previsto</example>
  </irule>

  <!-- Verbs: the wholly irregular -->

  <irule name="querer" extends="verb-er" with="diphthong short-future" lemma="querer" root="quer">
    <note>The preterite is quis-.</note>
    <stem name="preterite" is="quis"/>
    <example>querer: quiero, quise, querré</example>
  </irule>
  <irule name="poder" extends="verb-er" with="diphthong short-future" lemma="poder" root="pod">
    <note>The preterite and the gerund have pud-.</note>
    <stem name="preterite" is="pud" cells="V.CVB"/>
    <example>poder: puedo, pude, podré, pudiendo</example>
  </irule>
  <irule name="caber" extends="verb-er" with="short-future" lemma="caber" root="cab">
    <note>Its stems are quep- and cup-.</note>
    <stem name="first-person" is="quep" cells="first-present"/>
    <stem name="preterite" is="cup"/>
    <example>caber: quepo, cupo, cabré</example>
  </irule>
  <irule name="saber" extends="verb-er" with="short-future" lemma="saber" root="sab">
    <note>Like caber, but for sé.</note>
    <forms cells="IND PRS 1 SG">sé</forms>
    <stem name="first-person" is="sep" cells="first-present"/>
    <stem name="preterite" is="sup"/>
    <example>saber: sé, sepa, supo, sabré</example>
  </irule>
  <irule name="haber-auxiliary" extends="verb-er" with="short-future" lemma="haber" root="hab" abstract="yes">
    <note>The auxiliary has a shortened present.</note>
    <forms cells="IND PRS number person">he has ha hemos habéis han</forms>
    <forms cells="IMP 2 SG">he/habe</forms>
    <stem name="first-person" is="hay" cells="first-present"/>
    <stem name="preterite" is="hub"/>
  </irule>
  <irule name="haber" extends="haber-auxiliary" lemma="haber" root="hab">
    <note>By itself it has the impersonal hay too, which makes no perfect.</note>
    <forms cells="IND PRS 3 SG">ha/hay</forms>
    <example>haber: he, hay, haya, hubo, habré</example>
  </irule>
  <irule name="andar" extends="verb-ar" lemma="andar" root="and">
    <note>Regular but for its strong preterite.</note>
    <stem name="preterite" is="anduv"/>
    <example>andar: ando, anduve, anduviera</example>
  </irule>
  <irule name="estar" extends="verb-ar" lemma="estar" root="est">
    <note>The present is stressed on its endings, and the preterite is strong.</note>
    <stem name="preterite" is="estuv"/>
    <endings cells="IND PRS number person">oy ás á - - án</endings>
    <endings cells="SBJV PRS number person">é és é - - én</endings>
    <endings cells="IMP 2 SG">á</endings>
    <example>estar: estoy, estás, esté, estuvo</example>
  </irule>
  <irule name="dar" extends="verb-ar" lemma="dar" root="d">
    <note>The preterite is of the second conjugation, and monosyllables have no accent but for dé.</note>
    <endings cells="IND PRS 1 SG | IND PRS 2 PL | PFV 1 SG | PFV 3 SG">oy ais i io</endings>
    <endings cells="SBJV PRS number person">é - é - eis -</endings>
    <zone cells="preterite-system" like="verb-er"/>
    <example>dar: doy, di, dio, diera, dé, deis</example>
  </irule>
  <irule name="ver" extends="verb-prever" lemma="ver" root="v">
    <note>Like its compounds, without accents on the monosyllables.</note>
    <endings cells="IND PRS number person">- es e - eis en</endings>
    <endings cells="PFV 1 SG | PFV 3 SG | IMP 2 SG">i io e</endings>
    <example>ver: veo, ves, veía, vi, vio, visto</example>
  </irule>
  <irule name="preterite-fu" title="the preterite of ser and ir" extends="verb" abstract="yes">
    <note>Ser and ir share the suppletive stem fu-.</note>
    <rule layer="theme" cells="past-theme" suffix="e"/>
    <endings cells="PFV 1 SG | PFV 3 SG">i e</endings>
    <example>ser: fui, fue, fueron, fuéramos</example>
  </irule>
  <irule name="ser" extends="preterite-fu verb-er" lemma="ser" root="s">
    <note>The copula draws on four roots.</note>
    <forms cells="IND PRS number person">soy eres es somos sois son</forms>
    <forms cells="IPFV number person">era eras era éramos erais eran</forms>
    <forms cells="IMP 2 SG">sé</forms>
    <stem name="first-person" is="se" cells="first-present"/>
    <stem name="preterite" is="fu"/>
    <example>ser: soy, era, sea, seré, sido</example>
  </irule>
  <irule name="ir" extends="preterite-fu verb-er-ir" lemma="ir" root="i">
    <note>It draws on three roots: i-, v- and fu-.</note>
    <forms cells="IND PRS number person">voy vas va vamos vais van</forms>
    <forms cells="IPFV number person">iba ibas iba íbamos ibais iban</forms>
    <forms cells="IMP 2 number | IMP 1 PL | NFIN | V.CVB">ve id vamos/vayamos ir yendo</forms>
    <stem name="first-person" is="vay" cells="first-present"/>
    <stem name="preterite" is="fu"/>
    <stem name="future" is="ir"/>
    <stem name="participle" is="id"/>
    <example>ir: voy, iba, fui, vaya, iré, yendo, ido</example>
  </irule>

  <!-- Operations -->

  <operation name="diphthongise">
    <note>Breaks the last vowel of the root. The diphthongs are spelt ye and hue at the start of a word, and üe after g.</note>
    e -> ye / # _ C* #
    o -> hue / # _ C* #, # des _ [sv] #
    o -> üe / g _ C* #
    [ei] -> ie / _ C* #
    [ou] -> ue / _ C* #
    <example>cerr: cierr</example>
    <example>ol: huel</example>
    <example>avergonz: avergüenz</example>
  </operation>
  <operation name="raise">
    <note>Closes the last vowel of the root.</note>
    [eo] -> [iu] / _ C* #, _ r? g u #
    <example>dorm: durm</example>
  </operation>
  <operation name="latin-participle">
    <note>The stems of the participles that continue a Latin one.</note>
    b -> t / scri _ #
    olv -> uelt / _ #
    r -> iert / b _ #
    or -> uert / _ #
    mp -> t / _ #
    im -> es / _ #
    e -> ist / v _ #
    e -> it / _ #
    <example>cubr: cubiert</example>
  </operation>
  <operation name="spell-before-e">
    <note>The root of an -ar verb keeps its last sound before e.</note>
    c -> qu / _ + [eé]
    z -> c / _ + [eé]
    g -> gu / _ + [eé]
    u -> ü / g _ + [eé]
    <example>sac+é: saqué</example>
    <example>averigu+e: averigüe</example>
  </operation>
  <operation name="spell-before-a-o">
    <note>The root of an -er or -ir verb keeps its last sound before a and o.</note>
    c -> z / [^+] _ + [aáo]
    g -> j / !(+) !(+ i) _ + [aáo]
    gu -> g / _ + [aáo]
    qu -> c / _ + [aáo]
    <example>venc+o: venzo</example>
    <example>distingu+a: distinga</example>
  </operation>
  <operation name="monosyllable">
    <note>Since 2010 forms such as lie and hui count as monosyllables and have no accent; the earlier spelling stays as a variant.</note>
    [áéíó] -> [aeio] / # {weak}? C* u? i + i? _ (is | s)? #, # {weak}? C* u + _ (is | s)? #
    <example>li+ó: lio</example>
  </operation>

  <!-- Spelling -->

  <string-rule name="accent-gained" when="PL !V">
    <note>A word in -n that is stressed on its last syllable but one needs an accent when -es lengthens it.</note>
    [aeo] -> [áéó] / # [^Accented]* _ [iu]? C C* [iu]? Plain n + es
    [iu] -> [íú] / # [^Accented]* _ C C* [iu]? Plain n + es
    <example tags="N;PL">joven+es: jóvenes</example>
    <example tags="N;PL">origen+es: orígenes</example>
  </string-rule>
  <string-rule name="accent-lost" when="(PL | FEM) !V">
    <note>A stressed last syllable in -n or -s loses its accent when another follows, unless the accent marks a hiatus.</note>
    [áéó] -> [aeo] / _ [ns] + (es | a)
    [íú] -> [iu] / !([aeo]) !([aeo] h) _ [ns] + (es | a)
    <example tags="N;PL">nación+es: naciones</example>
    <example tags="N;PL">país+es: países</example>
  </string-rule>
  <string-rule name="z-to-c" when="PL !V">
    <note>Z is written c before e.</note>
    z -> c / _ + e
    <example tags="N;PL">pez+es: peces</example>
  </string-rule>
  <string-rule name="i-absorbed" when="V (PFV 3 | past-theme | V.CVB)">
    <note>The glide i is lost after ll, ñ and i.</note>
    i -> 0 / (ll | ñ | i) + _ [eéóo]
    <example tags="V;V.CVB">bull+iendo: bullendo</example>
  </string-rule>
  <string-rule name="i-to-y" when="V (PFV 3 | past-theme | V.CVB)">
    <note>The glide i is written y between vowels.</note>
    i -> y / [aeoü] + _ [eéó], [^gq] u + _ [eéó]
    <example tags="V;V.CVB">cre+iendo: creyendo</example>
  </string-rule>
  <string-rule name="diaeresis-lost" when="V !NFIN">
    <note>U needs no diaeresis before y.</note>
    ü -> u / _ + y
    <example tags="V;V.CVB">argü+iendo: arguyendo</example>
  </string-rule>
  <string-rule name="hiatus" when="V" weight="1">
    <note>A stressed i after a, e or o takes an accent.</note>
    i -> í / [aeo] + _ (r # | st | mos | d)
    <example tags="V">ca+iste: caíste</example>
  </string-rule>

  <writing>
    <clitics host="NFIN | V.CVB | IMP" weight="0.2">
      <note>Pronouns follow the infinitive, the gerund and the imperative, in a fixed order: dámelo.</note>
      me/te/se/nos/os/lo/la/los/las/le/les
      me/te/se/nos/os lo/la/los/las/le/les
      se/te/os me/nos
      se te/os
      se/te me/nos lo/la/los/las
    </clitics>
    <junction name="stress-stays">
      <note>The stress stays on the verb, and is written once it is third from the end: cómelo, dárselo.</note>
      [aeo] -> [áéó] / # [^áéíóú]* _ [iu]? C* [iuü]? [aeo] [ns]? +
      [iu] -> [íú] / # [^áéíóú]* _ C C* [iuü]? [aeo] [ns]? +
      [aeiou] -> [áéíóú] / # [^áéíóú]* _ C* + . .* +
    </junction>
    <junction name="accent-goes">
      <note>One clitic makes a final accent needless: deme, estate, detenlo.</note>
      [áéó] -> [aeo] / _ n? + [^áéíóú]* #
    </junction>
    <junction name="consonant-drops">
      <note>The s of -mos drops before nos and se, and the d of the plural imperative before os: vámonos, vestíos.</note>
      s -> 0 / m o _ + (n o s | s e)
      i -> í / . _ d + o s #
      d -> 0 / . V _ + o s
    </junction>
  </writing>

  <!-- Word formation -->

  <string-rule name="before-suffix" only="formation">
    <note>The stress moves to the suffix, and the last consonant of the stem keeps its sound.</note>
    [áéíóú] -> [aeiou] / _ [^+]* + (one way)
    c -> qu / _ + [ei]
    g -> gu / _ + [ei]
    z -> c / _ + [ei]
    i -> 0 / _ + i
    <example>barc+it: barquit</example>
  </string-rule>
  <string-rule name="prefix-in" only="formation">
    <note>The n of in- adapts to the next consonant.</note>
    n -> m / _ = [bp]
    n -> r / _ = r
    n -> 0 / _ = l
    <example>in=posible: imposible</example>
  </string-rule>

  <allomorph name="stem" title="stem">
    <note>The word without its last unstressed vowel.</note>
    <case for="noun noun-common adjective" rewrite="[aeo] -> 0 / _ #"/>
    <case/>
  </allomorph>
  <allomorph name="latin-stem" title="stem in -bil-" rewrite="ble -> bil / _ #"/>
  <allomorph name="theme" title="stem with its theme vowel">
    <case for="verb-ar" suffix="a"/>
    <case suffix="i"/>
  </allomorph>
  <allomorph name="infinitive-stem" title="infinitive without -r" from="lemma" rewrite="r -> 0 / _ #"/>
  <allomorph name="feminine" title="feminine singular" cells="FEM SG"/>

  <wfrule name="from-noun" title="words from nouns" spelling="before-suffix">
    <source for="N" takes="stem"/>
    <affix when="MASC" suffix="ito" irule="noun" weight="0.9"/>
    <affix when="FEM" suffix="ita" irule="noun" weight="0.9"/>
    <affix for="gender-o" suffix="it" irule="noun-o" weight="0.9"/>
    <affix suffix="er" irule="noun-o" weight="0.4"/>
    <affix suffix="ería" irule="noun" features="FEM" weight="0.2"/>
    <affix suffix="ista" irule="noun-common" weight="0.3"/>
    <affix suffix="ismo" irule="noun" features="MASC" weight="0.2"/>
    <affix suffix="os" irule="adjective-o" weight="0.4"/>
    <affix suffix="al" irule="adjective" weight="0.4"/>
    <example>casa: casita, casitas</example>
    <example>nación: nacional, nacionales</example>
  </wfrule>
  <wfrule name="from-adjective" title="words from adjectives" spelling="before-suffix">
    <source for="ADJ" takes="stem"/>
    <affix suffix="idad" irule="noun" features="FEM" takes="latin-stem stem" weight="0.6"/>
    <affix suffix="eza" irule="noun" features="FEM" weight="0.2"/>
    <affix suffix="ismo" irule="noun" features="MASC" weight="0.2"/>
    <affix suffix="iz" irule="verb-ar" weight="0.2"/>
    <example>posible: posibilidad, posibilidades</example>
    <example>rico: riqueza</example>
  </wfrule>
  <wfrule name="adverb-in-mente" title="adverbs in -mente" irule="adverb">
    <source for="ADJ" takes="feminine"/>
    <affix suffix="mente"/>
    <example>rápido: rápidamente</example>
  </wfrule>
  <wfrule name="from-verb" title="words from verbs">
    <source for="V" takes="theme"/>
    <affix suffix="ción" irule="noun" features="FEM" weight="0.7"/>
    <affix suffix="miento" irule="noun" features="MASC" weight="0.5"/>
    <affix suffix="dor" irule="noun-bare" takes="infinitive-stem" weight="0.8"/>
    <affix suffix="ble" irule="adjective" weight="0.7"/>
    <example>crear: creación, creaciones</example>
    <example>vender: vendedor, vendedoras</example>
  </wfrule>
  <wfrule name="prefixed" title="prefixes" spelling="prefix-in">
    <source for="V ADJ N"/>
    <affix for="V" prefix="re/des" weight="0.5"/>
    <affix for="ADJ" prefix="in" weight="0.4"/>
    <affix for="ADJ N" prefix="des" weight="0.08"/>
    <example>atar: desatar, desato</example>
    <example>posible: imposible</example>
  </wfrule>

  <unit name="noun-phrase" category="N" agreeing="ADJ | V.PTCP" agrees="gender number">
    <note>The first noun inflects, and the adjectives beside it agree: fines de semana, años nuevos.</note>
  </unit>
  <unit name="adjective-phrase" category="ADJ"/>
  <unit name="verb-phrase" category="V" gap="2" between="ADV | PRO"/>

  <auxiliary name="haber" irule="haber-auxiliary"/>
  <periphrasis name="perfect" category="V" auxiliary="haber" main="V.PTCP PST MASC SG" gap="1" between="ADV | PRO">
    <table title="present perfect" each="IND PRS PRF" rows="person" columns="number"/>
    <table title="pluperfect" each="IND PST IPFV PRF" rows="person" columns="number"/>
    <table title="past anterior" each="IND PST PFV PRF" rows="person" columns="number"/>
    <table title="future perfect" each="IND FUT PRF" rows="person" columns="number"/>
    <table title="conditional perfect" each="COND PRF" rows="person" columns="number"/>
    <table title="perfect subjunctive" each="SBJV PRS PRF" rows="person" columns="number"/>
    <table title="pluperfect subjunctive" each="SBJV PST PRF" rows="person" columns="number"/>
    <table title="perfect infinitive and gerund" each="PRF" rows="NFIN | PRS V.CVB"/>
  </periphrasis>
  <reflexive name="se" category="V" gap="1" between="PRO">
    <pronouns cells="person number" when="IMP" place="suffix">me nos  te os  se se</pronouns>
    <pronouns cells="person number">me nos  te os  se se</pronouns>
    <pronouns when="NFIN | V.CVB" place="suffix">se</pronouns>
    <bare>s e -> 0 / [aeií] r _ (␣ | #)</bare>
  </reflexive>

  <weights>
    <count irule="noun" features="FEM">
      - 5265, -a 3099, -ba 37, -aba 7, -eba 4, -iba 6, -riba 3, -tiba 2, -stiba 2, -mba 7, -oba 6, -rba 4,
      -ca 129, -aca 18, -eca 12, -ica 58, -nca 8, -rca 9, -arca 3, -erca 3, -orca 2, -sca 13, -da 210,
      -ada 126, -eda 12, -ida 12, -bida 2, -gida 2, -ogida 2, -cogida 2, -tida 3, -rtida 2, -lda 5, -nda 36,
      -oda 3, -rda 9, -uda 2, -ea 41, -fa 16, -afa 3, -efa 2, -ifa 3, -lfa 3, -nfa 2, -ofa 2, -ga 57, -aga 11,
      -ega 6, -iga 9, -lga 7, -nga 5, -oga 7, -rga 7, -uga 4, -ha 36, -cha 36, -ia 525, -ja 50, -aja 10,
      -eja 13, -ija 8, -tija 3, -atija 1, -rtija 2, -nja 6, -oja 6, -uja 5, -la 289, -ala 11, -ela 45,
      -ila 10, -pila 2, -uila 2, -guila 2, -alla 16, -dilla 21, -nilla 14, -rilla 19, -silla 3, -asilla 2,
      -tilla 16, -ola 27, -ula 38, -ma 61, -ama 10, -cama 2, -rama 1, -ema 7, -cema 1, -rema 1, -tema 1,
      -uema 1, -ima 15, -lima 1, -rima 2, -sima 2, -ésima 2, -tima 4, -stima 3, -zima 2, -nzima 2, -lma 2,
      -alma 2, -oma 4, -coma 1, -rcoma 1, -roma 1, -rma 12, -erma 3, -perma 2, -osperma 2, -irma 2, -orma 5,
      -forma 3, -isma 1, -arisma 1, -uma 5, -na 223, -oa 6, -pa 41, -ra 431, -era 134, -dera 21, -fera 13,
      -lera 20, -tera 19, -etera 5, -itera 2, -ntera 7, -otera 2, -rtera 2, -uera 12, -ora 44, -rra 21,
      -ura 159, -sa 71, -asa 10, -rasa 3, -esa 13, -isa 13, -osa 13, -usa 10, -ta 293, -gata 5, -nata 3,
      -rata 6, -tata 3, -cta 6, -ceta 9, -ieta 4, -leta 16, -neta 9, -ineta 2, -oneta 4, -peta 4, -reta 8,
      -seta 5, -ueta 12, -ita 53, -lta 8, -anta 5, -enta 15, -ienta 2, -menta 3, -renta 2, -venta 2, -inta 4,
      -unta 4, -ota 21, -rta 15, -sta 35, -asta 4, -nasta 1, -esta 14, -tista 2, -atista 2, -uista 2,
      -vista 3, -evista 3, -osta 3, -uta 11, -auta 2, -ruta 2, -ua 9, -va 43, -ava 2, -eva 4, -iva 28, -lva 4,
      -ya 14, -za 117, -ía 359, -cía 7, -día 6, -adía 2, -odía 1, -fía 33, -gía 59, -mía 10, -nía 34, -pía 8,
      -ría 149, -sía 16, -tía 14, -vía 1, -ña 37, -aña 22, -eña 4, -iña 6, -oña 3, -úa 4, -d 655, -ad 627,
      -ed 1, -id 1, -ud 26, -lud 1, -tud 25, -itud 22, -e 117, -be 4, -ce 1, -ice 1, -lice 1, -de 9, -ade 1,
      -oide 3, -coide 1, -roide 1, -lde 1, -rde 1, -arde 1, -fe 2, -ge 4, -nge 4, -inge 3, -he 3, -ache 1,
      -eche 1, -ie 10, -cie 5, -ecie 2, -icie 3, -erie 3, -le 11, -ble 1, -able 1, -cle 1, -gle 1, -ngle 1,
      -alle 2, -calle 1, -ole 4, -ne 3, -ene 1, -pe 1, -re 21, -bre 13, -ebre 2, -iebre 2, -ambre 2, -umbre 8,
      -dumbre 3, -dre 3, -adre 3, -madre 2, -gre 2, -rre 2, -se 7, -ase 6, -lase 2, -rase 1, -te 25, -ite 3,
      -lite 2, -uite 1, -nte 17, -cante 2, -acante 2, -iante 1, -nante 1, -tante 2, -stante 2, -estante 1,
      -nstante 1, -vante 1, -ente 10, -gente 1, -ngente 1, -iente 3, -piente 1, -riente 1, -tiente 1,
      -tente 2, -rte 3, -arte 1, -erte 1, -orte 1, -este 2, -ueste 1, -ue 3, -aque 1, -ique 1, -oque 1, -ve 9,
      -ave 5, -lave 2, -clave 1, -i 3, -li 2, -j 2, -l 24, -al 20, -cial 1, -nal 4, -inal 1, -onal 2, -ral 5,
      -oral 1, -tral 1, -sal 2, -rsal 2, -tal 1, -stal 1, -ostal 1, -ual 1, -eñal 1, -el 3, -cel 1, -rcel 1,
      -iel 2, -ol 1, -n 1183, -en 3, -gen 2, -ien 1, -in 1, -én 1, -tén 1, -ón 1178, -ión 1171, -ción 1020,
      -cación 99, -dación 26, -adación 3, -edación 1, -idación 12, -ndación 5, -udación 3, -lación 76,
      -nación 66, -ración 109, -tación 116, -zación 108, -cción 88, -ición 63, -nión 4, -unión 2, -pión 1,
      -sión 128, -tión 6, -estión 5, -gestión 4, -xión 8, -zón 7, -azón 6, -o 8, -do 1, -ido 1, -bido 1,
      -eo 1, -io 1, -lio 1, -olio 1, -mo 2, -amo 1, -emo 1, -no 1, -ano 1, -to 2, -eto 1, -neto 1, -oto 1,
      -r 9, -ar 2, -lar 2, -ular 2, -cular 2, -er 1, -or 5, -bor 1, -abor 1, -cor 1, -ncor 1, -lor 2, -ur 1,
      -gur 1, -s 89, -es 4, -ies 2, -tes 1, -is 84, -ilis 2, -olis 3, -polis 2, -sis 48, -asis 2, -iasis 2,
      -esis 10, -resis 3, -tesis 5, -ntesis 2, -ótesis 2, -isis 6, -lisis 4, -álisis 2, -ólisis 2, -rólisis 2,
      -osis 26, -psis 3, -ipsis 1, -lipsis 1, -tis 24, -itis 23, -ntis 1, -uis 1, -quis 1, -axis 4, -laxis 2,
      -os 1, -u 1, -y 1, -ey 1, -z 73, -az 2, -ez 58, -dez 33, -idez 25, -lez 3, -blez 1, -rez 3, -urez 2,
      -durez 2, -adurez 2, -tez 8, -uez 2, -ñez 3, -iz 9, -niz 1, -riz 6, -ariz 2, -triz 4, -oz 2, -uz 1,
      -íz 1, -aíz 1, -á 1
    </count>
    <count irule="noun" features="FEM" with="invariable">- 1, -a 1, -ía 1</count>
    <count irule="noun" features="MASC">
      - 5104, -a 115, -ba 1, -iba 1, -riba 1, -ca 1, -rca 1, -arca 1, -da 6, -ida 5, -cida 5, -icida 5,
      -uda 1, -fa 1, -ifa 1, -ga 1, -ega 1, -ja 1, -ija 1, -tija 1, -atija 1, -ka 2, -la 2, -ila 1, -uila 1,
      -silla 1, -ma 86, -ama 24, -cama 1, -rama 22, -grama 19, -ograma 12, -orama 2, -ema 22, -cema 1,
      -ilema 2, -nema 3, -onema 2, -rema 1, -tema 5, -stema 4, -istema 3, -uema 1, -gma 7, -agma 3, -igma 2,
      -ima 3, -lima 2, -lma 1, -oma 18, -coma 1, -rcoma 1, -ioma 3, -loma 2, -roma 2, -soma 3, -osoma 3,
      -rma 1, -erma 1, -perma 1, -isma 5, -arisma 1, -uma 2, -ra 1, -era 1, -tera 1, -sa 1, -asa 1, -rasa 1,
      -ta 8, -neta 1, -enta 1, -sta 3, -asta 2, -nasta 1, -tista 1, -uta 1, -auta 1, -va 1, -ava 1, -ía 2,
      -día 1, -odía 1, -vía 1, -ña 1, -oña 1, -b 1, -c 6, -ac 3, -ic 2, -d 8, -ed 1, -id 1, -ud 4, -lud 2,
      -úd 2, -aúd 2, -e 603, -be 4, -abe 2, -rabe 2, -ce 23, -ace 2, -ice 7, -dice 2, -lice 1, -tice 2,
      -rtice 2, -nce 7, -rce 2, -uce 3, -de 28, -ade 1, -oide 15, -coide 1, -ioide 2, -aloide 2, -oloide 2,
      -roide 3, -eroide 3, -teroide 2, -zoide 2, -lde 1, -nde 2, -rde 5, -arde 1, -orde 3, -fe 4, -ife 2,
      -ge 1, -he 24, -ache 5, -eche 2, -beche 2, -nche 6, -anche 4, -roche 3, -rche 2, -orche 2, -uche 2,
      -ie 2, -je 100, -aje 92, -le 34, -ble 16, -able 7, -table 2, -eble 2, -ible 3, -oble 4, -cle 2, -gle 1,
      -ngle 1, -ile 4, -aile 2, -alle 3, -calle 1, -elle 2, -uelle 2, -ole 2, -ule 2, -me 10, -rme 4, -ne 8,
      -ene 1, -eine 2, -zne 2, -pe 13, -ape 4, -lpe 2, -ope 6, -re 57, -bre 23, -ebre 2, -ibre 2, -ambre 5,
      -lambre 2, -imbre 3, -ombre 7, -hombre 2, -nombre 3, -umbre 1, -obre 2, -dre 7, -adre 5, -madre 1,
      -fre 2, -gre 1, -ire 3, -aire 2, -rre 4, -arre 2, -erre 2, -tre 14, -itre 3, -stre 9, -se 10, -ase 5,
      -rase 2, -te 224, -ate 19, -ete 62, -ite 8, -lite 1, -mite 2, -uite 1, -vite 2, -nvite 2, -lte 2,
      -alte 2, -nte 81, -bante 2, -cante 3, -icante 2, -ficante 2, -dante 3, -idante 2, -gante 3, -iante 1,
      -lante 5, -plante 3, -nante 1, -rante 6, -tante 7, -ctante 2, -stante 3, -estante 1, -nstante 1,
      -vante 2, -ente 35, -dente 5, -edente 2, -idente 2, -gente 1, -ngente 1, -iente 15, -ciente 3,
      -diente 5, -piente 3, -ipiente 2, -riente 1, -tiente 1, -lente 2, -nente 2, -inente 2, -rente 2,
      -tente 1, -luente 2, -fluente 2, -yente 3, -uyente 3, -onte 6, -unte 2, -punte 2, -ote 22, -rte 9,
      -arte 1, -erte 2, -fuerte 2, -afuerte 2, -orte 6, -porte 4, -sporte 2, -aste 6, -este 3, -ueste 1,
      -iste 2, -oste 4, -uste 3, -ute 3, -ue 56, -gue 12, -aque 7, -eque 3, -ique 8, -bique 2, -nque 5,
      -oque 10, -hoque 2, -rque 4, -sque 3, -uque 3, -ve 3, -ave 2, -lave 2, -clave 2, -nclave 2, -g 5, -ng 2,
      -rg 2, -i 13, -li 1, -mi 2, -ami 2, -ri 3, -ti 3, -j 3, -l 201, -al 105, -bal 2, -ncal 2, -ocal 2,
      -scal 2, -dal 7, -edal 4, -gal 2, -cial 2, -pial 2, -erial 3, -terial 2, -orial 2, -jal 2, -mal 2,
      -nal 14, -enal 4, -inal 2, -onal 1, -rnal 2, -ornal 2, -ral 18, -eral 8, -neral 3, -oral 2, -toral 2,
      -rral 3, -orral 2, -tral 2, -ural 2, -sal 1, -tal 15, -etal 2, -ital 2, -ntal 3, -rtal 3, -stal 3,
      -ostal 1, -ual 2, -val 3, -aval 2, -zal 11, -añal 2, -eñal 1, -el 38, -cel 4, -ncel 3, -incel 2,
      -rcel 1, -del 2, -gel 2, -iel 1, -nel 3, -pel 3, -rel 3, -sel 2, -tel 10, -uel 2, -vel 3, -il 25, -ll 2,
      -ol 26, -bol 2, -col 2, -mol 3, -rol 6, -sol 4, -tol 2, -ul 3, -m 2, -um 1, -n 337, -an 5, -lan 2,
      -en 17, -den 2, -rden 2, -orden 2, -gen 1, -ien 1, -men 11, -amen 4, -imen 1, -umen 4, -lumen 2, -in 1,
      -on 8, -ion 2, -uion 2, -lon 1, -ton 1, -án 36, -lán 4, -mán 6, -rán 6, -tán 3, -én 12, -cén 2, -dén 2,
      -lén 2, -tén 2, -ín 31, -lín 5, -rín 5, -tín 9, -uín 3, -ón 226, -bón 6, -abón 2, -mbón 2, -ombón 2,
      -ubón 2, -cón 14, -acón 5, -icón 3, -lcón 2, -rcón 2, -dón 16, -edón 2, -idón 2, -ldón 2, -ndón 4,
      -rdón 5, -eón 4, -fón 5, -ifón 2, -ofón 2, -gón 12, -agón 3, -igón 3, -hón 4, -chón 4, -ichón 2,
      -ión 18, -ción 1, -dación 1, -edación 1, -nión 1, -pión 2, -rión 6, -arión 2, -tión 2, -vión 2, -jón 9,
      -ajón 2, -ejón 4, -ijón 2, -lón 32, -alón 10, -elón 3, -llón 13, -món 7, -imón 2, -lmón 2, -pón 8,
      -apón 2, -mpón 2, -rón 32, -arón 5, -erón 6, -rrón 11, -trón 3, -són 4, -tón 29, -atón 5, -etón 5,
      -ntón 5, -otón 6, -stón 4, -vón 2, -avón 2, -xón 2, -zón 13, -azón 4, -mazón 2, -izón 2, -nzón 2,
      -uzón 2, -ñón 6, -añón 2, -iñón 2, -o 3311, -bo 34, -co 118, -do 327, -ado 184, -ido 72, -bido 2,
      -lido 12, -nido 7, -rido 9, -tido 12, -xido 6, -eo 81, -deo 14, -leo 12, -reo 13, -seo 6, -teo 10,
      -fo 17, -go 85, -ho 33, -io 375, -cio 53, -dio 42, -lio 16, -elio 4, -ilio 5, -olio 3, -ulio 2, -nio 43,
      -pio 25, -rio 127, -jo 70, -lo 235, -mo 419, -amo 15, -lamo 4, -ramo 4, -emo 2, -imo 13, -omo 14,
      -smo 358, -no 163, -ano 42, -cano 4, -iano 4, -lano 7, -tano 8, -eno 34, -ino 35, -ono 23, -rno 16,
      -po 36, -ipo 9, -mpo 6, -ampo 2, -empo 3, -iempo 2, -tiempo 1, -opo 8, -rpo 3, -upo 3, -ro 307, -so 69,
      -to 741, -ato 63, -cto 32, -eto 35, -beto 3, -leto 10, -neto 1, -teto 7, -ito 70, -nto 446, -oto 11,
      -goto 2, -moto 2, -roto 2, -rto 20, -sto 32, -vo 37, -zo 87, -ío 23, -ño 33, -p 4, -ip 3, -lip 2,
      -r 288, -ar 58, -dar 4, -gar 5, -lar 14, -llar 5, -illar 4, -ular 3, -cular 2, -mar 3, -nar 7, -tar 3,
      -var 5, -zar 4, -er 27, -ber 3, -cer 6, -der 2, -ler 2, -ser 3, -ter 8, -ster 4, -éter 2, -ir 8,
      -or 191, -bor 5, -abor 2, -cor 6, -icor 3, -ncor 1, -dor 110, -gor 4, -lor 7, -alor 3, -olor 2, -mor 6,
      -nor 4, -ror 4, -sor 14, -tor 19, -vor 3, -ur 3, -gur 2, -s 111, -as 27, -nas 4, -tas 6, -es 15, -des 3,
      -ides 3, -oides 3, -les 3, -nes 2, -tes 3, -ntes 2, -ues 1, -is 21, -ris 3, -sis 7, -asis 3, -esis 1,
      -tesis 1, -ntesis 1, -isis 2, -lisis 2, -álisis 2, -nálisis 2, -psis 1, -ipsis 1, -lipsis 1, -tis 3,
      -ntis 1, -uis 3, -quis 2, -os 21, -eos 2, -mos 2, -nos 2, -ros 2, -tos 4, -ps 1, -us 12, -pus 2, -rus 2,
      -és 9, -rés 4, -erés 2, -terés 2, -vés 3, -ís 2, -t 14, -et 3, -it 2, -ot 3, -ut 2, -u 2, -x 6, -ax 3,
      -ex 2, -tex 2, -y 2, -ey 1, -z 25, -az 5, -raz 2, -ez 5, -lez 1, -blez 1, -rez 3, -iz 5, -liz 2, -niz 1,
      -oz 4, -voz 2, -avoz 2, -uz 3, -luz 2, -íz 1, -aíz 1, -á 4, -é 23, -né 3, -pé 3, -ré 3, -ué 3, -í 10,
      -dí 2, -rí 2, -sí 2, -uí 2, -ó 3, -ú 6, -bú 2
    </count>
    <count irule="noun" features="MASC" with="invariable">
      - 13, -a 1, -e 3, -ge 1, -re 1, -n 2, -en 1, -on 1, -lon 1, -o 1, -po 1, -mpo 1, -empo 1, -iempo 1,
      -tiempo 1, -s 5, -es 1, -ues 1, -ps 1, -és 2, -rés 1, -ís 1, -y 1, -ey 1
    </count>
    <count irule="noun" features="MASC" with="plural-es">- 3, -m 2, -um 1, -x 1, -ax 1</count>
    <count irule="noun" features="MASC" with="plural-s">
      - 4, -n 1, -on 1, -ton 1, -r 3, -er 1, -ter 1, -ur 2, -our 2
    </count>
    <count irule="noun" features="MASC" with="plural-s-es">- 1, -b 1</count>
    <count irule="noun" features="MASC" with="stress-shift">- 2, -n 2, -en 2, -men 2, -imen 2</count>
    <count irule="adjective">
      - 2303, -a 315, -ca 4, -da 17, -ga 2, -la 9, -ola 7, -cola 7, -ra 6, -era 2, -tra 1, -ura 1, -sa 1,
      -ta 270, -e 1172, -le 595, -me 34, -re 22, -se 32, -te 440, -nte 435, -ote 1, -i 4, -l 596, -al 550,
      -cal 33, -ial 115, -nal 120, -ral 75, -eral 14, -oral 18, -tral 17, -etral 3, -itral 2, -ntral 2,
      -stral 9, -estral 4, -mestral 3, -ustral 2, -ural 18, -tal 74, -ual 42, -el 3, -iel 2, -il 42, -ul 1,
      -n 7, -en 2, -ín 1, -ón 1, -rón 1, -rrón 1, -arrón 1, -o 5, -eo 1, -reo 1, -éreo 1, -téreo 1, -lo 1,
      -ulo 1, -no 1, -eno 1, -reno 1, -rreno 1, -erreno 1, -so 1, -uso 1, -to 1, -oto 1, -r 159, -ar 141,
      -iar 9, -lar 113, -nar 9, -er 2, -or 14, -ior 8, -rior 8, -erior 8, -lor 2, -olor 2, -color 2,
      -icolor 2, -ur 2, -s 2, -is 1, -és 1, -tés 1, -z 26, -az 20, -oz 4, -í 14, -lí 4, -rí 2, -uí 3, -ú 2
    </count>
    <count irule="adjective" with="invariable">
      - 37, -a 6, -ga 1, -la 1, -ra 2, -tra 1, -ura 1, -d 2, -k 2, -l 1, -el 1, -n 1, -en 1, -o 7, -co 1,
      -io 2, -nio 1, -rio 1, -ario 1, -tario 1, -itario 1, -no 1, -rno 1, -ro 3, -gro 1, -tro 1, -uro 1, -r 2,
      -er 2, -s 13, -as 5, -tas 3, -is 1, -os 2, -és 1
    </count>
    <count irule="adjective" with="optional-plural">- 2, -a 2, -ra 1, -tra 1, -sa 1</count>
    <count irule="adjective" with="plural-s">- 1, -r 1, -ur 1</count>
    <count irule="adjective-o">
      - 3483, -o 3483, -co 754, -ico 681, -do 522, -eo 70, -ceo 7, -deo 7, -neo 24, -reo 14, -treo 3, -áreo 2,
      -éreo 5, -téreo 2, -óreo 3, -go 31, -ho 16, -io 367, -cio 28, -nio 9, -enio 2, -onio 4, -rio 286,
      -ario 168, -iario 12, -lario 11, -nario 46, -rario 14, -tario 52, -atario 7, -etario 5, -itario 17,
      -citario 2, -litario 4, -nitario 4, -ritario 2, -sitario 2, -ntario 17, -orio 108, -lo 38, -alo 13,
      -llo 4, -olo 4, -ulo 11, -bulo 2, -culo 4, -dulo 2, -mo 41, -no 336, -ano 219, -eno 20, -ceno 5,
      -geno 6, -reno 4, -rreno 2, -erreno 1, -ino 68, -rno 10, -erno 7, -urno 3, -ro 213, -aro 15, -ero 167,
      -gro 2, -egro 2, -oro 9, -tro 4, -stro 3, -estro 3, -uro 9, -curo 2, -duro 2, -so 424, -oso 370,
      -uso 13, -fuso 3, -luso 4, -ruso 4, -to 219, -ato 18, -cto 23, -eto 14, -ito 49, -nto 36, -oto 6,
      -voto 2, -evoto 2, -rto 14, -sto 27, -uto 13, -uo 16, -vo 326, -zo 25, -ño 32
    </count>
    <count irule="adjective-e">- 1, -e 1, -te 1, -ote 1</count>
    <count irule="adjective-bare">
      - 718, -l 4, -al 1, -ral 1, -tral 1, -stral 1, -estral 1, -ol 2, -ñol 2, -añol 2, -pañol 2, -ul 1,
      -n 34, -án 5, -lán 2, -mán 2, -ín 2, -ón 27, -cón 4, -dón 3, -eón 2, -lón 6, -pón 2, -rón 2, -rrón 1,
      -arrón 1, -tón 3, -r 632, -or 632, -dor 552, -sor 25, -tor 55, -s 48, -és 48, -cés 2, -dés 8, -ndés 8,
      -lés 9, -nés 20, -tés 2, -ués 3
    </count>
    <count irule="determiner">- 5, -s 3, -os 1, -ás 2</count>
    <count irule="determiner-number">- 5, -e 1, -te 1, -u 2</count>
    <count irule="determiner-o">- 15, -o 15, -do 2, -ro 3, -tro 3, -to 3, -nto 3, -yo 3, -uyo 3</count>
    <count irule="determiner-o" with="apocope">- 2, -o 2, -no 2, -uno 2, -guno 2</count>
    <count irule="determiner-o" with="plural-only">- 3, -s 3, -os 3</count>
    <count irule="demonstrative">- 2, -e 2, -te 1</count>
    <count irule="pronoun">
      - 24, -e 5, -n 1, -en 1, -ien 1, -o 9, -go 4, -igo 3, -lo 2, -llo 2, -s 3, -os 2, -í 2
    </count>
    <count irule="pronoun-number">- 6, -e 1, -l 2, -n 2, -en 1, -ien 1</count>
    <count irule="pronoun-o">- 2, -o 2</count>
    <count irule="pronoun-o" with="plural-only">- 2, -s 2, -os 2, -ros 2, -tros 2, -otros 2, -sotros 2</count>
    <count irule="indefinite-quiera">- 1, -a 1, -ra 1, -era 1</count>
    <count irule="numeral">
      - 38, -a 7, -ta 7, -e 12, -ce 5, -te 4, -ve 3, -o 9, -co 2, -nco 2, -ho 3, -cho 3, -ro 3, -tro 2, -s 7,
      -is 3, -éis 2, -séis 2, -os 1
    </count>
    <count irule="numeral-o" with="apocope">- 2, -o 2, -no 2</count>
    <count irule="numeral-hundreds">- 8, -s 8, -os 8, -tos 8, -ntos 8</count>
    <count irule="adverb">- 98, -a 12, -e 36, -n 6, -o 16, -s 13, -í 5</count>
    <count irule="preposition">- 23, -a 4, -e 7, -l 2, -n 4, -o 3</count>
    <count irule="conjunction">- 16, -e 3, -ue 3, -i 2, -o 4, -s 3</count>
    <count irule="interjection">- 12, -a 2, -h 3, -s 2</count>
    <count irule="proper-noun">- 14, -a 8, -d 2</count>
    <count irule="verb-ar">
      - 5545, -r 5545, -ar 5545, -bar 77, -abar 14, -rabar 8, -ebar 6, -ibar 11, -ribar 5, -mbar 13, -ombar 5,
      -umbar 5, -obar 13, -bobar 2, -cobar 2, -lobar 3, -globar 2, -nglobar 2, -robar 1, -rbar 14, -arbar 4,
      -erbar 4, -cerbar 2, -acerbar 2, -yerbar 2, -urbar 5, -turbar 4, -ubar 4, -car 369, -acar 22, -ecar 17,
      -icar 170, -ficar 93, -lcar 9, -alcar 5, -calcar 3, -olcar 1, -ulcar 3, -ncar 30, -ancar 14, -incar 8,
      -hincar 1, -rincar 5, -oncar 4, -ocar 28, -bocar 3, -mbocar 2, -focar 2, -nfocar 2, -locar 3, -olocar 2,
      -rocar 1, -tocar 4, -stocar 2, -vocar 7, -rcar 25, -arcar 12, -ercar 4, -orcar 3, -porcar 1, -urcar 4,
      -scar 45, -ucar 19, -zcar 4, -dar 212, -adar 21, -radar 7, -edar 20, -redar 8, -idar 31, -ldar 22,
      -aldar 11, -eldar 2, -ildar 3, -moldar 2, -ndar 44, -andar 11, -randar 4, -endar 4, -indar 8, -lindar 4,
      -ondar 9, -undar 12, -codar 3, -modar 3, -omodar 3, -podar 3, -rdar 29, -ardar 22, -bardar 6, -ordar 7,
      -bordar 5, -sbordar 3, -udar 33, -ear 869, -tear 180, -far 23, -gar 214, -agar 30, -egar 25, -legar 8,
      -alegar 2, -blegar 2, -oblegar 2, -pegar 4, -mpegar 2, -regar 6, -gregar 3, -vegar 2, -avegar 2,
      -igar 41, -rigar 9, -tigar 10, -lgar 18, -algar 7, -balgar 4, -ilgar 2, -ulgar 8, -mulgar 4, -ngar 26,
      -angar 8, -ingar 9, -ogar 18, -logar 3, -rogar 7, -rgar 23, -argar 12, -sgar 7, -esgar 4, -ugar 17,
      -hugar 3, -jugar 3, -rugar 5, -zgar 9, -azgar 4, -har 149, -char 148, -achar 22, -echar 27, -nchar 32,
      -ochar 20, -rchar 16, -uchar 21, -huchar 2, -chuchar 2, -ruchar 4, -iar 189, -biar 10, -abiar 2,
      -ibiar 2, -mbiar 2, -ubiar 2, -ciar 73, -aciar 6, -raciar 3, -graciar 3, -eciar 8, -reciar 8, -iciar 19,
      -nciar 29, -enciar 15, -rciar 5, -diar 26, -adiar 2, -ediar 6, -mediar 3, -idiar 5, -sidiar 3, -ndiar 4,
      -endiar 4, -odiar 2, -udiar 5, -fiar 2, -giar 10, -agiar 3, -tagiar 2, -tigiar 3, -stigiar 3, -liar 12,
      -iliar 6, -ciliar 3, -oliar 5, -poliar 2, -miar 6, -emiar 3, -remiar 3, -niar 8, -eniar 2, -oniar 4,
      -moniar 4, -ipiar 2, -mpiar 3, -impiar 2, -opiar 5, -copiar 2, -ocopiar 2, -ropiar 2, -propiar 2,
      -riar 13, -lariar 2, -alariar 2, -rriar 1, -uriar 2, -juriar 2, -esiar 2, -tesiar 2, -stesiar 2,
      -tiar 3, -stiar 2, -ustiar 2, -uiar 5, -quiar 5, -equiar 2, -oquiar 3, -viar 7, -aviar 3, -raviar 2,
      -graviar 2, -iviar 3, -liviar 2, -jar 168, -ajar 44, -ejar 44, -ijar 22, -bijar 6, -cijar 3, -lijar 3,
      -tijar 4, -ojar 28, -ujar 25, -lar 569, -alar 55, -blar 22, -ablar 6, -eblar 4, -ueblar 3, -mblar 4,
      -amblar 3, -samblar 2, -oblar 6, -doblar 4, -sdoblar 2, -clar 7, -elar 68, -celar 8, -delar 7, -helar 1,
      -ielar 4, -melar 2, -amelar 2, -pelar 10, -relar 3, -selar 3, -telar 10, -uelar 4, -velar 4, -flar 6,
      -glar 8, -nglar 5, -ilar 69, -ailar 3, -bilar 7, -dilar 4, -filar 7, -hilar 3, -milar 3, -pilar 5,
      -rilar 4, -silar 3, -tilar 11, -uilar 11, -quilar 10, -llar 210, -allar 37, -ellar 15, -illar 105,
      -billar 6, -dillar 9, -lillar 4, -nillar 8, -pillar 8, -rillar 20, -tillar 23, -uillar 8, -villar 6,
      -ollar 27, -bollar 4, -collar 2, -acollar 2, -follar 3, -ifollar 3, -gollar 3, -ogollar 2, -mollar 2,
      -pollar 5, -mpollar 3, -rollar 5, -ullar 26, -bullar 7, -mullar 5, -rullar 6, -olar 38, -bolar 6,
      -rbolar 4, -colar 3, -ncolar 2, -golar 3, -iolar 6, -piolar 2, -jolar 1, -emolar 2, -polar 2, -rolar 2,
      -solar 4, -isolar 2, -risolar 2, -nsolar 1, -ñolar 1, -plar 10, -mplar 7, -rlar 9, -ular 67, -aular 3,
      -jaular 2, -bular 5, -cular 18, -dular 7, -gular 5, -mular 5, -pular 5, -tular 9, -mar 166, -amar 38,
      -emar 6, -imar 30, -lmar 13, -omar 22, -rmar 25, -smar 8, -umar 18, -fumar 3, -humar 2, -lumar 3,
      -pumar 2, -rumar 3, -zumar 2, -zmar 3, -ezmar 2, -iezmar 2, -nar 501, -anar 55, -enar 52, -gnar 15,
      -inar 157, -ainar 4, -vainar 3, -nvainar 2, -cinar 21, -dinar 6, -einar 4, -peinar 3, -finar 5,
      -ginar 9, -hinar 6, -chinar 5, -linar 9, -minar 34, -pinar 5, -rinar 15, -tinar 19, -uinar 8, -onar 174,
      -bonar 6, -conar 6, -donar 10, -gonar 5, -ionar 73, -cionar 41, -jonar 6, -lonar 10, -ronar 16,
      -bronar 2, -dronar 2, -ironar 2, -oronar 2, -rronar 5, -tronar 1, -sonar 3, -esonar 1, -isonar 1,
      -tonar 21, -zonar 5, -rnar 24, -arnar 3, -carnar 3, -dernar 3, -adernar 3, -pernar 2, -ternar 4,
      -ornar 9, -dornar 2, -hornar 3, -nhornar 2, -tornar 2, -urnar 2, -unar 12, -cunar 4, -znar 11, -oar 9,
      -par 89, -apar 22, -ipar 11, -lpar 8, -mpar 12, -opar 11, -spar 10, -upar 5, -cupar 3, -rar 487,
      -arar 39, -parar 10, -brar 50, -abrar 4, -labrar 3, -ebrar 4, -hebrar 2, -ibrar 2, -mbrar 31, -ambrar 6,
      -embrar 1, -imbrar 3, -ombrar 8, -umbrar 13, -lumbrar 6, -obrar 6, -ubrar 2, -cubrar 2, -crar 5,
      -drar 19, -adrar 8, -padrar 3, -uadrar 4, -edrar 3, -ndrar 6, -endrar 4, -erar 90, -frar 7, -grar 20,
      -igrar 7, -irar 18, -pirar 8, -orar 71, -corar 5, -forar 2, -lorar 16, -morar 7, -norar 5, -torar 6,
      -rrar 51, -arrar 27, -garrar 5, -harrar 6, -errar 2, -cerrar 1, -ecerrar 1, -orrar 11, -borrar 3,
      -urrar 11, -hurrar 4, -churrar 4, -trar 47, -atrar 2, -etrar 3, -itrar 3, -ltrar 3, -ntrar 7, -entrar 5,
      -centrar 4, -otrar 2, -potrar 2, -strar 27, -astrar 5, -bestrar 4, -istrar 4, -nistrar 3, -ostrar 8,
      -costrar 2, -iostrar 3, -rostrar 2, -ustrar 4, -urar 66, -turar 21, -sar 166, -asar 31, -esar 37,
      -cesar 3, -hesar 3, -ehesar 3, -pesar 5, -resar 11, -presar 5, -tesar 2, -vesar 2, -avesar 1, -isar 30,
      -lsar 10, -nsar 14, -ansar 3, -ensar 10, -densar 2, -pensar 4, -mpensar 3, -osar 20, -dosar 5,
      -ldosar 3, -losar 5, -posar 4, -rosar 1, -rsar 8, -ersar 5, -usar 13, -ausar 2, -cusar 2, -tusar 6,
      -atusar 3, -tar 588, -atar 47, -ctar 24, -actar 10, -ectar 12, -etar 52, -cetar 5, -hetar 3, -ietar 5,
      -letar 7, -petar 5, -retar 11, -cretar 3, -ecretar 2, -fretar 3, -sfretar 2, -pretar 1, -rretar 2,
      -arretar 2, -uetar 9, -quetar 7, -itar 112, -bitar 7, -citar 18, -ditar 8, -hitar 2, -litar 12,
      -mitar 9, -pitar 7, -ritar 15, -ltar 18, -altar 7, -ultar 10, -ntar 134, -antar 34, -lantar 10,
      -mantar 6, -entar 62, -gentar 2, -ientar 5, -rientar 3, -lentar 3, -olentar 2, -mentar 32, -amentar 9,
      -gmentar 3, -imentar 9, -omentar 2, -rmentar 2, -umentar 2, -frentar 2, -sentar 4, -osentar 2,
      -tentar 6, -etentar 1, -stentar 2, -ventar 2, -intar 11, -cintar 3, -uintar 3, -ontar 5, -montar 2,
      -rontar 2, -untar 21, -guntar 4, -juntar 5, -puntar 6, -otar 48, -rotar 16, -ptar 6, -eptar 4, -rtar 40,
      -artar 11, -ertar 6, -jertar 2, -njertar 2, -sertar 2, -ortar 22, -portar 11, -star 78, -astar 21,
      -lestar 2, -nestar 2, -restar 8, -testar 5, -ntestar 3, -uestar 2, -istar 14, -nstar 2, -ostar 7,
      -gostar 4, -ngostar 2, -postar 1, -ustar 9, -utar 28, -putar 8, -uar 13, -guar 13, -aguar 3, -iguar 6,
      -tiguar 3, -nguar 4, -enguar 4, -var 78, -avar 17, -evar 13, -ivar 20, -lvar 7, -ovar 4, -covar 1,
      -rvar 15, -xar 3, -yar 27, -ayar 12, -oyar 10, -zar 493, -azar 47, -ezar 23, -aezar 2, -bezar 2,
      -cezar 2, -rezar 8, -erezar 6, -tezar 3, -vezar 3, -izar 338, -eizar 2, -gizar 6, -lizar 108, -mizar 12,
      -nizar 47, -rizar 85, -tizar 52, -lzar 7, -nzar 26, -anzar 12, -enzar 3, -renzar 3, -trenzar 2,
      -inzar 3, -gonzar 3, -sgonzar 2, -ronzar 2, -ozar 22, -rzar 6, -arzar 4, -garzar 2, -zarzar 2, -orzar 1,
      -uzar 23, -ñar 86, -añar 30, -eñar 16, -iñar 16, -oñar 8, -roñar 3, -rroñar 2, -toñar 3, -zoñar 2,
      -nzoñar 2, -onzoñar 2, -uñar 16
    </count>
    <count irule="verb-ar" with="diphthong">
      - 203, -r 203, -ar 203, -bar 7, -obar 5, -robar 5, -probar 4, -mprobar 2, -rbar 2, -erbar 2, -car 11,
      -lcar 2, -olcar 2, -ocar 8, -locar 4, -clocar 2, -rocar 4, -trocar 2, -strocar 2, -rcar 1, -orcar 1,
      -porcar 1, -dar 19, -ldar 4, -eldar 3, -beldar 2, -ndar 6, -endar 6, -mendar 3, -rendar 2, -rdar 8,
      -ordar 7, -cordar 7, -ncordar 3, -gar 19, -egar 15, -legar 2, -regar 5, -fregar 2, -segar 3, -osegar 2,
      -lgar 2, -olgar 2, -ogar 1, -ugar 1, -lar 30, -blar 6, -mblar 2, -emblar 2, -oblar 4, -poblar 2,
      -elar 3, -helar 1, -melar 1, -llar 6, -ollar 6, -collar 1, -follar 1, -sollar 2, -esollar 2, -olar 15,
      -colar 2, -jolar 1, -solar 3, -nsolar 2, -onsolar 2, -volar 4, -evolar 2, -ñolar 1, -mar 1, -zmar 1,
      -ezmar 1, -nar 10, -onar 7, -ronar 2, -tronar 2, -sonar 4, -esonar 1, -isonar 1, -rnar 3, -ornar 2,
      -cornar 2, -rar 36, -brar 9, -ebrar 5, -uebrar 5, -quebrar 4, -mbrar 4, -embrar 4, -sembrar 2, -drar 3,
      -edrar 3, -pedrar 3, -mpedrar 2, -orar 1, -forar 1, -rrar 16, -errar 15, -cerrar 4, -ecerrar 1,
      -ncerrar 2, -herrar 2, -terrar 5, -nterrar 2, -trar 7, -ntrar 4, -ontrar 4, -contrar 4, -strar 3,
      -ostrar 2, -sar 8, -esar 3, -tesar 1, -vesar 1, -avesar 1, -nsar 2, -ensar 2, -pensar 1, -osar 3,
      -rosar 2, -grosar 2, -ngrosar 2, -tar 46, -etar 3, -retar 3, -pretar 3, -apretar 2, -ntar 30, -entar 27,
      -centar 3, -ecentar 2, -lentar 4, -alentar 3, -mentar 8, -imentar 4, -rmentar 3, -sentar 1, -tentar 1,
      -etentar 1, -ventar 5, -aventar 2, -ontar 3, -contar 3, -scontar 2, -rtar 4, -ertar 4, -certar 4,
      -ncertar 2, -star 9, -testar 1, -ostar 6, -postar 1, -var 3, -ovar 3, -covar 2, -ncovar 2, -zar 10,
      -ezar 3, -pezar 3, -nzar 4, -enzar 3, -menzar 2, -omenzar 2, -gonzar 1, -rzar 3, -orzar 3, -ñar 3,
      -oñar 3, -soñar 2
    </count>
    <count irule="verb-ar" with="stressed-i-u">
      - 134, -r 134, -ar 134, -car 1, -ncar 1, -incar 1, -hincar 1, -har 1, -char 1, -uchar 1, -huchar 1,
      -iar 66, -ciar 1, -aciar 1, -diar 1, -fiar 24, -afiar 21, -rafiar 20, -grafiar 20, -nfiar 2, -onfiar 2,
      -giar 1, -liar 3, -ipiar 2, -riar 15, -criar 3, -ecriar 2, -friar 2, -rriar 2, -tiar 4, -stiar 3,
      -astiar 2, -uiar 1, -viar 6, -aviar 3, -taviar 2, -jar 2, -ijar 2, -hijar 2, -lar 10, -ilar 4, -hilar 3,
      -ehilar 2, -llar 4, -illar 3, -aillar 3, -raillar 3, -ullar 1, -ular 1, -aular 1, -mar 3, -umar 3,
      -humar 3, -ahumar 2, -nar 5, -inar 4, -ainar 2, -einar 1, -hinar 1, -unar 1, -par 1, -upar 1, -sar 3,
      -usar 3, -husar 3, -tar 1, -itar 1, -hitar 1, -uar 35, -cuar 3, -icuar 2, -luar 5, -aluar 5, -valuar 4,
      -nuar 6, -enuar 2, -tenuar 2, -inuar 4, -tinuar 3, -ntinuar 3, -ruar 2, -tuar 15, -atuar 2, -ctuar 4,
      -ituar 2, -ptuar 4, -eptuar 4, -ceptuar 4, -zar 6, -izar 6, -aizar 5, -raizar 3, -eizar 1
    </count>
    <count irule="verb-er">
      - 98, -r 98, -er 98, -ber 9, -eber 5, -beber 3, -rber 4, -orber 4, -sorber 3, -cer 4, -ecer 1, -mecer 1,
      -emecer 1, -ncer 2, -encer 2, -rcer 1, -der 29, -eder 6, -ceder 6, -oceder 2, -roceder 2, -xceder 2,
      -nder 22, -ender 20, -pender 5, -render 6, -prender 5, -tender 1, -vender 3, -onder 2, -eer 4, -seer 2,
      -ger 9, -oger 5, -coger 4, -rger 4, -erger 4, -jer 6, -ejer 6, -tejer 3, -etejer 2, -ler 5, -eler 5,
      -peler 4, -mpeler 2, -mer 8, -amer 2, -emer 2, -omer 4, -comer 3, -per 1, -mper 1, -omper 1, -rer 6,
      -rrer 6, -arrer 2, -orrer 4, -correr 4, -ser 4, -oser 4, -coser 2, -ter 11, -eter 11, -meter 9,
      -emeter 3, -ometer 6, -ver 1
    </count>
    <count irule="verb-er" with="diphthong">
      - 38, -r 38, -er 38, -cer 5, -ocer 3, -cocer 2, -rcer 2, -orcer 2, -der 20, -eder 1, -nder 17,
      -ender 17, -cender 4, -scender 3, -tender 10, -ntender 6, -rder 2, -order 2, -ler 5, -oler 5, -moler 2,
      -emoler 2, -ner 1, -ter 2, -rter 2, -erter 2, -ver 5, -over 5, -mover 3
    </count>
    <count irule="verb-er" with="diphthong strong-participle">
      - 8, -r 8, -er 8, -ver 8, -lver 8, -olver 8, -solver 2, -volver 5
    </count>
    <count irule="verb-er" with="strong-participle">
      - 2, -r 2, -er 2, -eer 1, -per 1, -mper 1, -omper 1
    </count>
    <count irule="verb-er" with="velar-g">- 3, -r 3, -er 3, -aer 3, -caer 2</count>
    <count irule="verb-er" with="velar-g short-future short-imperative">- 1, -r 1, -er 1, -ler 1</count>
    <count irule="verb-er" with="velar-zc">
      - 163, -r 163, -er 163, -cer 163, -acer 3, -ecer 156, -decer 31, -lecer 20, -mecer 4, -emecer 1,
      -necer 13, -recer 37, -tecer 15, -uecer 11, -ocer 4, -nocer 4, -onocer 4, -conocer 3
    </count>
    <count irule="verb-ir">
      - 239, -r 239, -ir 239, -bir 9, -ibir 6, -cibir 3, -rcibir 2, -ercibir 2, -hibir 3, -mbir 2, -umbir 2,
      -cumbir 2, -cir 4, -ncir 2, -rcir 2, -dir 44, -adir 5, -uadir 2, -vadir 2, -idir 8, -cidir 3, -sidir 3,
      -vidir 2, -ndir 15, -andir 2, -undir 12, -fundir 7, -rdir 4, -urdir 3, -udir 12, -cudir 6, -ludir 5,
      -gir 19, -igir 4, -ngir 9, -ingir 5, -ringir 3, -ungir 2, -rgir 3, -ugir 2, -jir 4, -ujir 4, -rujir 4,
      -lir 15, -llir 9, -ullir 9, -plir 3, -mplir 2, -umplir 2, -ulir 2, -mir 16, -imir 8, -rimir 7,
      -primir 6, -eprimir 2, -mprimir 1, -umir 8, -sumir 5, -nir 5, -unir 3, -pir 7, -lpir 2, -ulpir 2,
      -culpir 2, -mpir 2, -umpir 2, -rumpir 2, -rir 18, -arir 3, -erir 1, -serir 1, -nserir 1, -rrir 11,
      -urrir 10, -currir 8, -trir 2, -sir 2, -usir 2, -tir 40, -atir 7, -batir 5, -itir 11, -mitir 11,
      -rtir 8, -artir 5, -partir 5, -epartir 2, -mpartir 2, -urtir 3, -stir 10, -istir 9, -sistir 7,
      -xistir 2, -utir 4, -cutir 2, -uir 40, -buir 5, -ibuir 4, -ribuir 4, -cuir 2, -guir 1, -luir 8,
      -fluir 5, -quir 2, -ruir 8, -truir 5, -struir 5, -tuir 9, -ituir 8, -tituir 8, -vir 4, -ivir 4,
      -vivir 3, -ñir 12, -añir 3, -iñir 3, -riñir 2, -triñir 2, -striñir 2, -uñir 5, -ruñir 3
    </count>
    <count irule="verb-ir" with="diphthong">
      - 3, -r 3, -ir 3, -dir 1, -ndir 1, -endir 1, -nir 1, -rir 1
    </count>
    <count irule="verb-ir" with="diphthong-raising">
      - 31, -r 31, -ir 31, -mir 2, -rmir 2, -ormir 2, -rir 18, -erir 18, -ferir 8, -eferir 2, -nferir 2,
      -gerir 3, -herir 3, -serir 1, -nserir 1, -tir 11, -ntir 5, -entir 5, -sentir 3, -rtir 6, -ertir 6,
      -vertir 6, -nvertir 2
    </count>
    <count irule="verb-ir" with="diphthong-raising strong-participle">
      - 2, -r 2, -ir 2, -rir 2, -orir 2
    </count>
    <count irule="verb-ir" with="raising">
      - 37, -r 37, -ir 37, -bir 2, -ebir 2, -cebir 2, -ncebir 2, -oncebir 2, -dir 7, -edir 6, -medir 2,
      -pedir 2, -ndir 1, -endir 1, -gir 5, -egir 5, -legir 3, -olegir 2, -tir 9, -stir 8, -estir 8, -vestir 6,
      -evestir 2, -nvestir 2, -uir 3, -guir 3, -eguir 3, -seguir 2, -vir 1, -ñir 9, -eñir 9, -ceñir 2,
      -reñir 3, -treñir 2, -streñir 2
    </count>
    <count irule="verb-ir" with="stressed-i-u">
      - 3, -r 3, -ir 3, -bir 2, -ibir 2, -hibir 2, -ohibir 2, -nir 1, -unir 1
    </count>
    <count irule="verb-ir" with="strong-participle">
      - 14, -r 14, -ir 14, -bir 8, -ibir 8, -ribir 8, -cribir 8, -scribir 8, -mir 3, -imir 3, -rimir 3,
      -primir 3, -mprimir 3, -rir 3, -brir 3, -abrir 2, -eabrir 2
    </count>
    <count irule="verb-ir" with="velar-g">- 2, -r 2, -ir 2, -sir 2</count>
    <count irule="verb-ir" with="velar-g short-future short-imperative">
      - 2, -r 2, -ir 2, -lir 2, -alir 2
    </count>
    <count irule="verb-ir" with="velar-zc">- 4, -r 4, -ir 4, -cir 4, -ucir 4, -lucir 3, -slucir 2</count>
    <count irule="verb-ducir">
      - 12, -r 12, -ir 12, -cir 12, -ucir 12, -ducir 12, -aducir 2, -raducir 2, -educir 3, -nducir 2,
      -onducir 2, -oducir 3, -roducir 3
    </count>
    <count irule="verb-traer">- 9, -r 9, -er 9, -aer 9, -raer 9, -traer 8</count>
    <count irule="verb-tener">- 1, -r 1, -er 1, -ner 1</count>
    <count irule="verb-venir">- 1, -r 1, -ir 1, -nir 1</count>
    <count irule="verb-poner">- 19, -r 19, -er 19, -ner 19, -oner 19, -poner 18</count>
    <count irule="verb-hacer">- 3, -r 3, -er 3, -cer 3, -acer 3</count>
    <count irule="verb-bendecir">- 1, -r 1, -ir 1, -cir 1, -ecir 1, -decir 1, -ndecir 1</count>
    <count irule="verb-decir">- 6, -r 6, -ir 6, -cir 6, -ecir 6, -decir 5, -ndecir 1</count>
  </weights>
</grammar>
