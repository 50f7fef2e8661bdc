"""Edited prose in both languages, from the Debian packages `debian-handbook`, `debian-reference-*` and `fortunes*`."""

import gzip
import html
import re
from itertools import chain, zip_longest
from pathlib import Path

from dictionaries.scripts.corpora import lines_of, text_files

_HANDBOOK = Path("/usr/share/doc/debian-handbook/html")
_FORTUNES = Path("/usr/share/games/fortunes")
_ENGLISH_FORTUNES = ("literature", "wisdom", "people", "education", "law", "politics", "humorists")


def quotations(language):
    paths = sorted(_FORTUNES.glob("es/*.fortunes")) if language == "es" else map(_FORTUNES.joinpath, _ENGLISH_FORTUNES)
    return "\n".join(path.read_text("utf-8") for path in paths)


def manual(language):
    return gzip.decompress(
        Path(f"/usr/share/debian-reference/debian-reference.{language}.txt.gz").read_bytes()
    ).decode()


def handbook(language):
    pages = sorted((_HANDBOOK / {"en": "en-US", "es": "es-ES"}[language]).glob("*.html"))
    markup = "\n".join(page.read_text("utf-8") for page in pages)
    paragraphs = re.findall(r'<div class="para">(.*?)</div>', markup, re.DOTALL)
    texts = (" ".join(html.unescape(re.sub("<[^>]*>", "", each)).split()) for each in paragraphs)
    # The Spanish edition leaves some paragraphs untranslated.
    return "\n".join(text for text in texts if language == "en" or not re.search(r" (the|and|is|of|to) ", text))


def text_of(language, words):
    """The three sources, repeated until there are that many words."""
    lines = "\n".join([quotations(language), handbook(language), manual(language)]).split("\n")
    taken, count = [], 0
    while count < words:
        taken.append(lines[len(taken) % len(lines)])
        count += len(taken[-1].split())
    return "\n".join(taken)


def varied(language, words):
    """Distinct sentences from each file of the training text in turn: encyclopedias, novels, speeches and talk."""
    taken, count = {}, 0
    for line in filter(None, chain.from_iterable(zip_longest(*map(lines_of, text_files(language))))):
        if line not in taken:
            taken[line] = None
            if (count := count + len(line.split())) >= words:
                break
    return "".join(taken)
