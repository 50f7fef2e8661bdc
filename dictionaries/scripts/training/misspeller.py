"""Seeded errors of the kinds that people make, in any language written in the Latin, Cyrillic or Greek alphabet."""

import gzip
import random
import re
import unicodedata
import zlib
from collections import Counter
from pathlib import Path

_KEYBOARDS = ("qwertyuiop", "asdfghjkl", "zxcvbnm", "йцукенгшщзх", "фывапролджэ", "ячсмитьбю")
# What is meant, and what is typed.
_BY_EAR = {
    "fr": "eau o,au o,o au,ai é,é er,er é,en an,an en,em am,ph f,qu k,c s,ss c,s c,ç ss,y i,i y,th t,h ,ge j,ain in,"
    "tion sion,ent ant,x s,mb nb,ill y,ei è,i is,é és,ar ard,t te",
    "de": "ie i,i ie,ß ss,ss ß,s ß,ä e,e ä,äu eu,eh e,ah a,oh o,a ah,v f,f v,ph f,tz z,z tz,ck k,k ck,d t,t d,g k,"
    "ig ich,th t,ei ai,y i,chs x,dt t,er a,ü ue,ö oe,ä ae,äh ä,üh ü",
    "it": "gli li,li gli,gn ni,ni gn,cq q,cu qu,qu cu,sce scie,scie sce,cie ce,ce cie,gie ge,z s,s z,mb nb,mp np,"
    "ch c,gh g,h ,zi zzi,gn gni,b p,d t",
    "es": "v b,b v,ll y,y ll,c s,z s,s c,s z,h ,ge je,j g,x s,mp np,qu k",
    "ru": "о а,а о,е и,и е,я е,з с,с з,д т,тся ться,ться тся,ь ,ё е",
}
_ANYWHERE = "ph f,c k,k c,s z,z s,y i,i y,ie ei,ei ie,e i,a e,e a,h "
_WORD = re.compile(r"(?<![\w\\'-])[^\W\d_]+(?:['’][^\W\d_]+)?(?![\w'-])")


def manual_words(language: str) -> Counter[str]:
    """The words of Debian's translated manuals."""
    paths = sorted(Path("/usr/share/man", language).glob("man*/*.gz"))
    pages = (gzip.decompress(path.read_bytes()).decode(errors="ignore") for path in paths if not path.is_symlink())
    texts = (
        re.sub(r"\\f[A-Z]|^\.\w+|^\.\\\".*", " ", page, flags=re.MULTILINE).replace("\\(aq", "'") for page in pages
    )
    return Counter(word.replace("’", "'") for text in texts for word in _WORD.findall(text) if len(word) > 1)


def is_for_training(word: str) -> bool:
    """Half of all words, by their first letters. The benchmark takes the others."""
    return zlib.crc32(word.lower()[:4].encode()) % 2 == 0


def _plain(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]


class Misspeller:
    def __init__(self, language: str, seed: int) -> None:
        self.random = random.Random(seed)
        self._by_ear = [each.split(" ") for each in _BY_EAR.get(language, _ANYWHERE).split(",")]

    def _accents(self, word: str) -> list[str]:
        changed = {"é": "è", "è": "é", "ê": "è", "à": "á", "ì": "í", "ò": "ó", "ù": "ú"}
        places = [(at, letter) for at, letter in enumerate(word) if _plain(letter) != letter or letter == "'"]
        wrong = (
            (at, other)
            for at, letter in places
            for other in (*[_plain(letter).strip("'")] * 3, changed.get(letter))
            if other is not None
        )
        return [word[:at] + other + word[at + 1 :] for at, other in wrong]

    def _doubles(self, word: str) -> list[str]:
        single = [word[:at] + word[at + 1 :] for at in range(1, len(word)) if word[at] == word[at - 1]]
        return single * 4 + [
            word[:at] + word[at] + word[at:] for at in range(1, len(word) - 1) if word[at] in "bcdfglmnprstzлмнпрс"
        ]

    def _sounds(self, word: str) -> list[str]:
        found = (
            (at, meant, typed) for meant, typed in self._by_ear for at in range(len(word)) if word.startswith(meant, at)
        )
        return [word[:at] + typed + word[at + len(meant) :] for at, meant, typed in found]

    def _keys(self, word: str) -> list[str]:
        at = self.random.randrange(1, len(word))
        head, letter, tail = word[:at], word[at], word[at + 1 :]
        near = [
            row[place]
            for row in _KEYBOARDS
            if letter in row
            for place in (row.index(letter) - 1, row.index(letter) + 1)
            if 0 <= place < len(row)
        ]
        key = self.random.choice(near or [letter])
        return [
            head + tail,
            head + tail,
            head + tail[:1] + letter + tail[1:],
            head + key + tail,
            head + letter + key + tail,
        ]

    def _once(self, word: str) -> str:
        kinds = [
            each for each in (self._accents(word), self._doubles(word), self._sounds(word), self._keys(word)) if each
        ]
        return self.random.choice(self.random.choice(kinds))

    def run_ons(self, counts: Counter[str], size: int) -> list[tuple[str, str]]:
        """Short and common words, as those are that people run together."""
        words = [word for word, _ in counts.most_common(300) if word.islower() and word.isalpha() and len(word) < 8]
        return [("".join(pair), " ".join(pair)) for pair in (self.random.sample(words, 2) for _ in range(size))]

    def pairs(self, counts: Counter[str], size: int) -> list[tuple[str, str]]:
        """Drawn by the square root of their counts. One in seven has two errors. Some are still words."""
        words = sorted(word for word in counts if len(word) > 3 and word[1:].islower())
        drawn = self.random.choices(words, [counts[word] ** 0.5 for word in words], k=size)
        once = [(self._once(word), word) for word in drawn]
        return list(
            dict.fromkeys((self._once(typed) if self.random.random() < 1 / 7 else typed, word) for typed, word in once)
        )
