"""The paradigms of Moreno-Sandoval and Goñi-Menoyo, without their slips."""

import pytest


def conjugate(spanish, lemma, tags):
    return spanish.recited(spanish.guessed(lemma, "V"), tags)


@pytest.mark.parametrize(
    ("lemma", "expected"),
    [
        (
            "amar",
            """amo amas ama amamos amáis aman  amaba amabas amaba amábamos amabais amaban
            amé amaste amó amamos amasteis amaron  amaré amarás amará amaremos amaréis amarán
            amaría amarías amaría amaríamos amaríais amarían  ame ames ame amemos améis amen
            amara/amase amaras/amases amara/amase amáramos/amásemos amarais/amaseis amaran/amasen
            amare amares amare amáremos amareis amaren  ama ame amemos amad amen
            amado amada amados amadas  amar amando""",
        ),
        (
            "temer",
            """temo temes teme tememos teméis temen  temía temías temía temíamos temíais temían
            temí temiste temió temimos temisteis temieron  temeré temerás temerá temeremos temeréis temerán
            temería temerías temería temeríamos temeríais temerían  tema temas tema temamos temáis teman
            temiera/temiese temieras/temieses temiera/temiese
            temiéramos/temiésemos temierais/temieseis temieran/temiesen
            temiere temieres temiere temiéremos temiereis temieren  teme tema temamos temed teman
            temido temida temidos temidas  temer temiendo""",
        ),
        (
            "ir",
            """voy vas va vamos vais van  iba ibas iba íbamos ibais iban
            fui fuiste fue fuimos fuisteis fueron  iré irás irá iremos iréis irán
            iría irías iría iríamos iríais irían  vaya vayas vaya vayamos vayáis vayan
            fuera/fuese fueras/fueses fuera/fuese fuéramos/fuésemos fuerais/fueseis fueran/fuesen
            fuere fueres fuere fuéremos fuereis fueren  ve vaya vamos/vayamos id vayan
            ido ida idos idas  ir yendo""",
        ),
    ],
)
def test_whole_conjugations(spanish, lemma, expected):
    assert conjugate(spanish, lemma, "").split() == expected.split()


PARTS = (
    "IND PRS 1 SG",
    "IND PRS 3 SG",
    "SBJV PRS 1 PL",
    "PFV 1 SG",
    "PFV 3 PL",
    "IND FUT 1 SG",
    "IMP 2 SG",
    "V.CVB",
    "V.PTCP MASC SG",
)
TABLE_III = """
partir parto parte partamos partí partieron partiré parte partiendo partido
bullir bullo bulle bullamos bullí bulleron bulliré bulle bullendo bullido
liar lío lía liemos lie/lié liaron liaré lía liando liado
cazar cazo caza cacemos cacé cazaron cazaré caza cazando cazado
creer creo cree creamos creí creyeron creeré cree creyendo creído
coger cojo coge cojamos cogí cogieron cogeré coge cogiendo cogido
huir huyo huye huyamos hui/huí huyeron huiré huye huyendo huido
reñir riño riñe riñamos reñí riñeron reñiré riñe riñendo reñido
cerrar cierro cierra cerremos cerré cerraron cerraré cierra cerrando cerrado
seguir sigo sigue sigamos seguí siguieron seguiré sigue siguiendo seguido
negar niego niega neguemos negué negaron negaré niega negando negado
dormir duermo duerme durmamos dormí durmieron dormiré duerme durmiendo dormido
caer caigo cae caigamos caí cayeron caeré cae cayendo caído
valer valgo vale valgamos valí valieron valdré vale valiendo valido
salir salgo sale salgamos salí salieron saldré sal saliendo salido
querer quiero quiere queramos quise quisieron querré quiere queriendo querido
poder puedo puede podamos pude pudieron podré puede pudiendo podido
conducir conduzco conduce conduzcamos conduje condujeron conduciré conduce conduciendo conducido
caber quepo cabe quepamos cupe cupieron cabré cabe cabiendo cabido
freír frío fríe friamos freí frieron freiré fríe friendo frito/freído
oír oigo oye oigamos oí oyeron oiré oye oyendo oído
cocer cuezo cuece cozamos cocí cocieron coceré cuece cociendo cocido
morir muero muere muramos morí murieron moriré muere muriendo muerto
traer traigo trae traigamos traje trajeron traeré trae trayendo traído
saber sé sabe sepamos supe supieron sabré sabe sabiendo sabido
tener tengo tiene tengamos tuve tuvieron tendré ten teniendo tenido
venir vengo viene vengamos vine vinieron vendré ven viniendo venido
poner pongo pone pongamos puse pusieron pondré pon poniendo puesto
decir digo dice digamos dije dijeron diré di diciendo dicho
hacer hago hace hagamos hice hicieron haré haz haciendo hecho
vestir visto viste vistamos vestí vistieron vestiré viste vistiendo vestido
volver vuelvo vuelve volvamos volví volvieron volveré vuelve volviendo vuelto
romper rompo rompe rompamos rompí rompieron romperé rompe rompiendo roto
ser soy es seamos fui fueron seré sé siendo sido
estar estoy está estemos estuve estuvieron estaré está estando estado
haber he ha/hay hayamos hube hubieron habré he/habe habiendo habido
dar doy da demos di dieron daré da dando dado
ver veo ve veamos vi vieron veré ve viendo visto
andar ando anda andemos anduve anduvieron andaré anda andando andado
llover - llueve - - - - - lloviendo llovido
abolir - - - abolí abolieron aboliré - aboliendo abolido
"""
NEW_VERBS = """
deshacer deshago deshace deshagamos deshice deshicieron desharé deshaz deshaciendo deshecho
retener retengo retiene retengamos retuve retuvieron retendré retén reteniendo retenido
desandar desando desanda desandemos desanduve desanduvieron desandaré desanda desandando desandado
encerrar encierro encierra encerremos encerré encerraron encerraré encierra encerrando encerrado
argüir arguyo arguye arguyamos argüí arguyeron argüiré arguye arguyendo argüido
crujir crujo cruje crujamos crují crujieron crujiré cruje crujiendo crujido
restar resto resta restemos resté restaron restaré resta restando restado
"""


@pytest.mark.parametrize(
    "row", [x.split() for x in (TABLE_III + NEW_VERBS).splitlines() if x], ids=lambda row: row[0]
)
def test_verbal_paradigms(spanish, row):
    lemma, *expected = row
    entry = spanish.guessed(lemma, "V")
    assert [spanish.recited(entry, part) for part in PARTS] == expected


def test_one_stem_pattern_in_three_conjugations(spanish):
    entries = [spanish.dictionary.lookup(lemma)[0] for lemma in ("cerrar", "perder", "discernir")]
    assert [x.irule for x in entries] == ["verb-ar", "verb-er", "verb-ir"]
    assert {x.alternations for x in entries} == {("diphthong",)}
    assert spanish.recited(entries[2], "PFV 3") == "discernió discernieron"


def test_duplicate_forms(spanish):
    assert conjugate(spanish, "tener", "SBJV PST 1") == "tuviera/tuviese tuviéramos/tuviésemos"
    assert conjugate(spanish, "imprimir", "V.PTCP SG") == "impreso/imprimido impresa/imprimida"


def test_defective_verbs(spanish):
    assert conjugate(spanish, "llover", "PFV") == "- - llovió - - -"
    assert conjugate(spanish, "abolir", "IND PRS") == "- - - abolimos abolís -"
    assert conjugate(spanish, "abolir", "IMP") == "- - - abolid -"


def test_stress_is_lexical(spanish):
    assert conjugate(spanish, "enviar", "IND PRS") == "envío envías envía enviamos enviáis envían"
    assert conjugate(spanish, "cambiar", "IND PRS") == "cambio cambias cambia cambiamos cambiáis cambian"


@pytest.mark.parametrize("given", ["zuve", ("zuve", "PFV;1;SG")])
def test_a_further_stem_is_solved_and_takes_strong_endings(spanish, given):
    entry = spanish.guessed("zener", "V", given)
    assert entry.stems == {"preterite": "zuv"}
    assert spanish.recited(entry, "PFV") == "zuve zuviste zuvo zuvimos zuvisteis zuvieron"
    assert spanish.recited(entry, "SBJV PST 1 SG") == "zuviera/zuviese"


TABLE_IV = [
    ("chico", "", "chico chica chicos chicas"),
    ("nene", "", "nene nena nenes nenas"),
    ("doctor", "", "doctor doctora doctores doctoras"),
    ("león", "", "león leona leones leonas"),
    ("andaluz", "", "andaluz andaluza andaluces andaluzas"),
    ("polo", "MASC", "polo polos"),
    ("sol", "MASC", "sol soles"),
    ("pez", "MASC", "pez peces"),
    ("bambú", "MASC", "bambú bambúes/bambús"),
    ("virus", "MASC", "virus virus"),
    ("estrés", "MASC", "estrés -"),
    ("alicates", "MASC", "- alicates"),
    ("luna", "FEM", "luna lunas"),
    ("maldad", "FEM", "maldad maldades"),
    ("ilusión", "FEM", "ilusión ilusiones"),
    ("gachí", "FEM", "gachí gachís"),
    ("crisis", "FEM", "crisis crisis"),
    ("enología", "FEM", "enología -"),
    ("tijeras", "FEM", "- tijeras"),
    ("artista", "", "artista artistas"),
    ("mártir", "", "mártir mártires"),
    ("rehén", "", "rehén rehenes"),
    ("saudí", "", "saudí saudíes/saudís"),
    ("rubiales", "", "rubiales rubiales"),
]


@pytest.mark.parametrize(("lemma", "gender", "expected"), TABLE_IV)
def test_nominal_models(spanish, lemma, gender, expected):
    (entry,) = spanish.dictionary.lookup(lemma)
    assert (" ".join(entry.features), spanish.recited(entry)) == (gender, expected)
    assert not entry.overrides


@pytest.mark.parametrize(
    ("singular", "plural"),
    [
        ("certamen", "certámenes"),
        ("margen", "márgenes"),
        ("canon", "cánones"),
        ("revés", "reveses"),
        ("atún", "atunes"),
        ("mohín", "mohínes"),
        ("maíz", "maíces"),
        ("clan", "clanes"),
        ("bíceps", "bíceps"),
        ("tórax", "tórax"),
        ("vals", "valses"),
    ],
)
def test_plurals_and_their_accents_follow_by_rule(spanish, singular, plural):
    assert spanish.recited(spanish.guessed(singular, "N;MASC"), "MASC PL") == plural


@pytest.mark.parametrize(
    ("lemma", "expected"),
    [
        ("joven", "joven joven jóvenes jóvenes"),
        ("danés", "danés danesa daneses danesas"),
        ("cortés", "cortés cortés corteses corteses"),
        ("bueno", "bueno/buen buena buenos buenas"),
        ("cualquiera", "cualquiera/cualquier cualquiera/cualquier " + "cualesquiera/cualesquier " * 2),
    ],
)
def test_adjectives(spanish, lemma, expected):
    assert spanish.recited(spanish.guessed(lemma, "ADJ")) == expected.strip()


@pytest.mark.parametrize(
    ("form", "lemmas"),
    [("las", {"el", "lo"}), ("les", {"le"}), ("algún", {"alguno"}), ("nosotras", {"nosotros"})],
)
def test_function_words(spanish, form, lemmas):
    assert {x.lemma for x in spanish.dictionary.analyze(form)} == lemmas


@pytest.mark.parametrize(("lemma", "gender"), [("barniz", "MASC"), ("tapiz", "MASC"), ("cicatriz", "FEM")])
def test_the_gender_of_new_nouns_in_iz(spanish, lemma, gender):
    assert not spanish.dictionary.lookup(lemma)
    assert spanish.guessed(lemma, "N").features == (gender,)


def test_the_impersonal_hay_makes_no_perfect(spanish):
    table = spanish.dictionary.morphology.phrases.full_table(spanish.guessed("tener", "V")).table
    forms = {form for form, _ in table.rows()}
    assert {"ha tenido", "hubiera tenido", "hubiese tenido"} <= forms
    assert "hay tenido" not in forms
