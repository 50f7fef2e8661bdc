"""Each rule is run alone, so that nothing here hangs on the context models' scores."""

import pytest

import phonetic_gui
from phonetic_gui.spelling.detectors import repeat
from phonetic_gui.spelling.detectors.detector import SentenceDetector
from phonetic_gui.spelling.detectors.english import article_before_abbreviation
from phonetic_gui.spelling.detectors.spanish import interrogative_accent, pronoun_accent
from phonetic_gui.spelling.sentence_checking import one_language
from phonetic_gui.spelling.sentence_checking.one_language import WithModels
from phonetic_gui.spelling.text.sentences import sentences_of


@pytest.fixture
def marked(speller, monkeypatch):
    """The text with each mark as `[word>fix]`."""

    def mark(rule, language, text):
        monkeypatch.setattr(one_language, "SENTENCE_DETECTORS", [SentenceDetector(rule.detect)])
        [(_, sentence)] = sentences_of(text, [])
        for each in reversed(WithModels(speller(language)).check([sentence])[sentence]):
            text = f"{text[: each.start]}[{each.word}>{each.fixes[0]}]{text[each.end :]}"
        return text

    return mark


def as_typed(expected):
    return "".join(part.partition(">")[0] for part in expected.replace("]", "[").split("["))


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", "Guests sign in in the lobby."),
        ("en", "Hand your essay in in the morning."),
        ("en", "Turn it on on Monday."),
        ("en", "She switched the heating on on her way out."),
        ("en", "What is going on on the roof?"),
        ("en", "It is the clinic that my aunt goes to to get her pills."),
        ("en", "He needs someone to talk to to feel better."),
        ("en", "This is the letter we have been waiting for for weeks."),
        ("en", "What did you major in in college?"),
        ("en", "The matter was dealt with with care."),
        ("en", "We promised you you would win."),
        ("en", "If you drop it it breaks."),
        ("en", "What it is is a trap."),
        ("en", "He was born [in in>in] 1990."),
        ("en", "The keys are [in in>in] the drawer."),
        ("en", "Put the book [on on>on] the shelf."),
        ("en", "It depends [on on>on] the day."),
        ("en", "I want [to to>to] go."),
        ("en", "That is the film I want [to to>to] see."),
        ("en", "The day we went [to to>to] the coast it rained."),
        ("en", "The man who lives [in in>in] Rome is here."),
        ("en", "I told [you you>you] the truth."),
        ("en", "I think [it it>it] is late."),
        ("en", "What [is is>is] the time?"),
        ("en", "Log [in in in>in] the morning."),
        ("es", "Date prisa, que si no no llegamos."),
        ("es", "Lo que es es un abuso."),
        ("es", "No pido más que que me escuchen."),
        ("es", "Estaba tan tan cansada."),
        ("es", "Creo [que que>que] llueve."),
        ("es", "Ella [no no>no] vino."),
        ("es", "Este [es es>es] mi libro."),
    ],
)
def test_repeats(marked, language, expected):
    assert marked(repeat, language, as_typed(expected)) == expected


@pytest.mark.parametrize(
    "expected",
    [
        "Write [a>an] HTML page for [a>an] FBI agent and [a>an] NGO.",
        "[An>A] USB stick holds [an>a] PDF and [an>a] UNESCO report.",
        "It needs [a>an] API, [a>an] EU grant and [a>an] HIV test.",
        "It was [a>an] 8-hour day with [a>an] 11% rise and [an>a] 5-minute break.",
        "A NATO base has a LAN, a RAID array, a UFO, a EULA and an MP.",
        "Say a SQL or an SQL, a URL or an URL, a FAQ or an FAQ, a LED or an LED.",
        "A NW wind blew as we ran a SELECT and an UPDATE.",
        "Compute a XOR b, then a AND b.",
        "Row a 8 has an 1800s map and a 110-volt lamp.",
    ],
)
def test_articles_before_abbreviations(marked, expected):
    assert marked(article_before_abbreviation, "en", as_typed(expected)) == expected


@pytest.mark.parametrize(
    "expected",
    [
        "Este regalo es para [mi>mí].",
        "A [mi>mí] no me importa, y a [mi>mí] también me duele.",
        "Para [mi>mí], es fácil.",
        "Lo aprendí por [mi>mí] mismo.",
        "[Tu>Tú] no sabes lo que [tu>tú] dijiste.",
        "Yo estoy bien, ¿y [tu>tú]?",
        "[El>Él] se fue y yo salí con [el>él].",
        "Es para mi madre y para mi no muy querido tío.",
        "Viene de mi mismo pueblo.",
        "El concierto está en mi menor.",
        "Canta do, re, mi y acaba en mi.",
        "Hablaba de mi... hermano.",
        "Tu chiste y tu paraguas están en el debe.",
        "El no se impuso, y el se impersonal es difícil.",
        "Bebe tu te.",
    ],
)
def test_pronouns(marked, expected):
    assert marked(pronoun_accent, "es", as_typed(expected)) == expected


@pytest.mark.parametrize(
    "expected",
    [
        "¿Por [que>qué] corres?",
        "¿[Como>Cómo] estás?",
        "¿Y [como>cómo] se llama tu perro?",
        "¿De [donde>dónde] eres?",
        "¿[Cuando>Cuándo] vienes a casa?",
        "¿[Cuantos>Cuántos] años tienes?",
        "¿[Que>Qué] hora es?",
        "¿Que no vienes?",
        "¿A que no lo sabes?",
        "¿Cuando llegues, me llamas?",
        "¿Cuando estás triste lloras?",
        "¿Donde siempre?",
        "¿Como la otra vez?",
        "¿Cuanto antes?",
        "¿Y en cuanto al precio?",
        "Sí ¿",
        "¿Y por",
    ],
)
def test_question_words(marked, expected):
    assert marked(interrogative_accent, "es", as_typed(expected)) == expected


@pytest.mark.parametrize(
    ("language", "text", "word", "fix"),
    [
        ("es", "¿Por que lloras?", "que", "qué"),
        ("es", "A mi no me gusta.", "mi", "mí"),
        ("en", "She has a MBA.", "a", "an"),
    ],
)
def test_the_rules_hold_beside_the_models(language, text, word, fix):
    assert [(each.word, each.suggestions[0]) for each in phonetic_gui.proofread(text, language=language)] == [
        (word, fix)
    ]
