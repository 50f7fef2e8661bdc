"""Patterns for Spanish verbs that cannot be taken for nouns or adjectives, for rules that must be sure of a verb."""


def _any_of(words: str, *endings: str) -> str:
    return f"(?:{'|'.join([*words.split(), *endings])})"


UNSTRESSED_PRONOUN = "(?:me|te|se|nos|os|les?|l[oa]s?)"
SECOND_PERSON = _any_of(
    "eres estás estas has vas tienes puedes quieres sabes haces dices crees piensas vives vienes ves debes necesitas "
    "hablas conoces entiendes sientes prefieres eliges decides trabajas estudias comes bebes escribes lees sales "
    "pones sigues pareces recuerdas opinas lloras buscas esperas llegas llevas vuelves duermes juegas pides mereces "
    "tenías podías querías sabías hacías decías habías vivías ibas eras serías podrías deberías tendrías harías",
    r"(?!chiste|triste|contraste|desgaste|despiste|traste|alpiste|quiste|empaste|engaste|lastre)\w{2,}[ai]ste",
    r"(?!sílabas|trabas|guayabas|aldabas)\w{2,}abas",
    r"\w*(?:[aei]|[bdr])rás",
    "diste|viste",
)
THIRD_PERSON = _any_of(
    "es fue está ha va tiene puede quiere sabe hace dice cree piensa vive viene debe necesita conoce entiende "
    "prefiere parece llega empieza termina funciona significa ocurre sucede "
    "dijo hizo tuvo pudo quiso supo puso estuvo dio vio iba estaba había tenía podía quería sabía hacía decía vivía "
    "será podrá tendrá hará irá estará sería podría debería tendría",
    r"(?!dominó|buró|rondó|capó|plató|gigoló|paletó|rococó|landó|chacó|bongó|fricandó)\w{3,}ó",
)
FINITE = _any_of(
    "soy estoy voy tengo puedo quiero sé hago debo he hay somos estamos vamos tenemos podemos hacemos hemos "
    "son están van han tienen pueden quieren hacen dicen viven vienen fueron eran era estaban estáis vais sois",
    SECOND_PERSON,
    THIRD_PERSON,
    r"\w{2,}(?:aron|ieron)",
)
