"""The languages that babel and polyglossia name."""

import re

from phonetic_gui.documents.markup.language_tags import language_tag

_NAMES = {
    "en": "english",
    "en-US": "american usenglish",
    "en-GB": "british ukenglish",
    "en-CA": "canadian",
    "en-AU": "australian",
    "es": "spanish mexican",
    "fr": "french frenchb francais acadian canadien",
    "de": "german ngerman germanb austrian naustrian swissgerman nswissgerman",
    "pt": "portuguese portuges brazil brazilian",
    "el": "greek",
    "grc": "ancientgreek polutonikogreek",
    "nb": "norsk norwegian",
    "hu": "hungarian magyar",
    "sl": "slovene slovenian",
    "fa": "persian farsi",
    "id": "indonesian bahasa",
    **dict(
        pair.split(":")
        for pair in "af:afrikaans sq:albanian ar:arabic hy:armenian eu:basque bn:bengali br:breton bg:bulgarian "
        "ca:catalan zh:chinese hr:croatian cs:czech da:danish nl:dutch eo:esperanto et:estonian fi:finnish gl:galician "
        "ka:georgian he:hebrew hi:hindi is:icelandic ga:irish it:italian ja:japanese ko:korean la:latin lv:latvian "
        "lt:lithuanian mr:marathi ne:nepali nn:nynorsk oc:occitan pl:polish ro:romanian ru:russian sa:sanskrit "
        "gd:scottish sr:serbian sk:slovak sv:swedish ta:tamil te:telugu th:thai tr:turkish uk:ukrainian ur:urdu "
        "vi:vietnamese cy:welsh".split()
    ),
}
TAGS = {name: tag for tag, names in _NAMES.items() for name in names.split()}
"""By the name, in lower case."""

_NOT_IN_A_COMMENT = r"(?<![^\r\n])[^%\r\n\\]{0,80}+"
_OPTIONS = re.compile(rf"{_NOT_IN_A_COMMENT}\\(documentclass|usepackage)\s*\[([^\[\]]{{0,500}})\]\s*\{{([\w-]+)\}}")
_MAIN = re.compile(rf"{_NOT_IN_A_COMMENT}\\set(?:main|default)language\s*(\[[^\[\]]{{0,200}}\])?\s*\{{([\w-]+)\}}")
_FOR_EDITORS = re.compile(r"%\s*!\s*TeX\s+spellcheck\s*=\s*([\w-]+)", re.IGNORECASE)
_SHORT_NAMES = re.compile(r"\\babeltags\s*\{([^{}]{0,500})\}")
_PREAMBLE = 100_000


def tag_of(name: str, options: str = "") -> str:
    """Polyglossia takes a tag too, and a variant as an option."""
    variant = re.search(r"variant\s*=\s*(british|uk|american|us)\b", options)
    if variant and name == "english":
        return "en-GB" if variant[1] in ("british", "uk") else "en-US"
    return TAGS.get(name.strip().lower()) or language_tag(name)


def main_language(source: str) -> str:
    """Babel's is its last option, unless one says `main=`."""
    preamble = source[:_PREAMBLE]
    if found := _MAIN.search(preamble):
        return tag_of(found[2], found[1] or "")
    named = [found[2] for found in _OPTIONS.finditer(preamble) if found[1] == "documentclass" or found[3] == "babel"]
    options = [each.replace(" ", "").strip().lower() for each in ",".join(named).split(",")]
    chosen = [each.removeprefix("main=") for each in options if each.startswith("main=")] or options
    if tags := [TAGS[name] for name in chosen if name in TAGS]:
        return tags[-1]
    return language_tag(found[1]) if (found := _FOR_EDITORS.search(preamble)) else ""


def names_in(source: str) -> dict[str, str]:
    """Each gives a command and an environment, such as `\\textfrench` and `french`. `\\babeltags` adds more."""
    pairs = (pair.partition("=") for found in _SHORT_NAMES.findall(source[:_PREAMBLE]) for pair in found.split(","))
    return TAGS | {short.strip(): tag for short, _, name in pairs if (tag := tag_of(name))}
