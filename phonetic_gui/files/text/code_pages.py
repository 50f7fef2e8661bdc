"""Which code page unmarked bytes are in.

Nearly all such files are Windows-1252, so another is chosen only when that reading puts characters where no
writer would, such as a capital or a currency sign inside a word, and the other reading does not.
"""

import re
from contextlib import suppress
from typing import NamedTuple

from phonetic_gui.files.text.encodings import WINDOWS_1252, find_encoding, to_text

_RIVALS = ("mac-roman", "cp850")

_SMALL = "a-zß-öø-ÿœšž"
_CAPITAL = "A-ZÀ-ÖØ-ÞŒŠŽŸ"
_LETTER = _SMALL + _CAPITAL
_ACCENTED_SMALL = "à-öø-ÿœšž"
_ACCENTED_CAPITAL = "À-ÖØ-ÞŒŠŽŸ"
_NEVER_BY_A_LETTER = "¤¦¨¬¯¸ˆ˜˘-˝ƒ‰∂-≥◊⁄\u2500-\u25a0\uf8ff"

# How surely each sign shows a wrong reading. The slight ones only weigh one reading against another.
_SURE, _LIKELY, _SLIGHT = 4, 2, 1
_SIGNS = {
    _SURE: rf"""
          [\x80-\x9f]
        | (?<=[{_SMALL}])[{_ACCENTED_CAPITAL}]
        | (?<=[{_CAPITAL}]{{2}})[{_ACCENTED_SMALL}](?![{_SMALL}])
        | (?<=[{_LETTER}])[¡¿¢£¥§±¶†‡‚„‹›©ª³¹¼¾÷](?=[{_SMALL}])
        | (?<=[{_SMALL}])(?:[–—](?=(?:n|os?)\b(?!['’])) | ‡)
        | (?<=[{_CAPITAL}])[¢£¥§±¶†‡‚„µ](?=[{_CAPITAL}])
        | (?<=[{_LETTER}])[{_NEVER_BY_A_LETTER}] | [{_NEVER_BY_A_LETTER}](?=[{_LETTER}])
        | (?<=[À-ÖØ-öø-ÿ]{{3}})[À-ÖØ-öø-ÿ]
    """,
    _LIKELY: rf"""
          (?<=[{_LETTER}])[¡¿¢£‚„‹] | (?<![\d{_LETTER}])[¢‡](?=[{_SMALL}])
        | (?<=[{_SMALL}])[–—](?=as?[.,;]) | (?<=[{_SMALL}]i)—(?=[ .,;])
        | (?<=[{_LETTER}])’(?=(?:as?|an|os?|n)\b)
        | (?<![{_LETTER}])[ÀÒÔÕ](?=[{_CAPITAL}][{_SMALL}])
        | (?<=[.,!?])[ÒÓÔÕ](?![{_LETTER}])
        | (?<![{_LETTER}])[ÐÑÕÒÔÞ¤¨](?![{_LETTER}])
        | (?<=[{_LETTER}])\xa0(?=[sn]\b)
    """,
    _SLIGHT: rf"""
          [ÐðÞþýÝÿŸŠšŽžıﬁﬂ\u2500-\u25a0] | (?<=[{_SMALL}])[–—«»“”™®°º](?=[{_SMALL}])
        | (?<![{_LETTER}])[^\W\d_a-zA-ZàáéèóÀÁÉÈÓªºµ¼½¾¹²³](?![{_LETTER}])
    """,
}
# Looking ahead for a character outside ASCII spares the rest of each pattern at nearly every place.
_PATTERNS = {weight: re.compile(rf"(?=[^\0-\x7f])(?:{signs})", re.VERBOSE) for weight, signs in _SIGNS.items()}
_NOT_ASCII = re.compile(r"([^\0-\x7f])\1*")
# A rival must also read as what people write in English, Spanish and the languages next to them.
_UNUSUAL = re.compile(r"[^\0-\x7f\xa0áéíóúñüÁÉÍÓÚÑÜàâèêçäöß¿¡“”‘’«»…–—•°ºª€£©®™½]")
_MUCH_ODDER = 3
# A few slips in a long text are the writer's. A wrong reading shows in a good share of the characters outside ASCII.
_LEAST_ODDNESS_EACH = 0.4
# A reading is doubtful when there is a sure sign for about every four of its characters outside ASCII.
_DOUBTFUL_ODDNESS_EACH = 1
_FEWEST_FOR_STATISTICS = 12
_HIGH_BYTES = re.compile(rb"[\x80-\xff]+")
# The rows that KS X 1001 and GB 2312 give to their syllables and characters.
_HANGUL, _HANZI = (re.compile(rb"(?:[\xb0-%s][\xa1-\xfe])+" % last) for last in (b"\xc8", b"\xf7"))
# The Cyrillic and Greek code pages have their capitals in one row and their small letters in the next.
_WORD_OF_AN_ALPHABET = re.compile(rb"[\xc0-\xdf]?[\xe0-\xff]+|[\xc0-\xdf]+")
_FEWEST_BYTES_OF_A_NAME, _MOST_BYTES_FOR_A_GUESS = 4, 1000


class Guess(NamedTuple):
    encoding: str
    doubtful: bool = False


def _oddness(text: str, weights: tuple[int, ...] = tuple(_SIGNS)) -> int:
    return sum(weight * len(_PATTERNS[weight].findall(text)) for weight in weights)


def _of_another_script(sample: bytes) -> str | None:
    # Imported late: it is slow to load. On Western text it guesses worse than the signs above.
    from charset_normalizer import from_bytes

    guess = from_bytes(sample).best()
    with suppress(UnicodeDecodeError):
        if guess and (encoding := find_encoding(guess.encoding)) not in (WINDOWS_1252, *_RIVALS):
            sample.decode(encoding)
            return encoding
    return None


def _of_two_byte_characters(sample: bytes) -> str | None:
    """Chinese or Korean, where too few characters for statistics stand among Latin text, as names do in a list."""
    runs = _HIGH_BYTES.findall(sample)
    if not runs or any(len(run) % 2 for run in runs) or max(map(len, runs)) < _FEWEST_BYTES_OF_A_NAME:
        return None
    if all(map(_WORD_OF_AN_ALPHABET.fullmatch, runs)):
        return None
    return "cp949" if all(map(_HANGUL.fullmatch, runs)) else "gb18030" if all(map(_HANZI.fullmatch, runs)) else None


def guess_code_page(sample: bytes) -> Guess:
    if encoding := _of_two_byte_characters(sample):
        is_long = sum(map(len, _HIGH_BYTES.findall(sample))) > _MOST_BYTES_FOR_A_GUESS
        return Guess((is_long and _of_another_script(sample)) or encoding, doubtful=True)
    usual = to_text(sample, WINDOWS_1252)
    characters, evidence = len(_NOT_ASCII.findall(usual)), _oddness(usual, (_SURE, _LIKELY))
    if evidence < max(_SURE, _LEAST_ODDNESS_EACH * characters):
        return Guess(WINDOWS_1252)
    oddness = {WINDOWS_1252: _oddness(usual)}
    for encoding in _RIVALS:
        reading = to_text(sample, encoding)
        oddness[encoding] = _oddness(reading) + _LIKELY * len(_UNUSUAL.findall(reading))
    rival = min(_RIVALS, key=oddness.__getitem__)
    best = rival if _MUCH_ODDER * oddness[rival] <= oddness[WINDOWS_1252] else WINDOWS_1252
    if oddness[best] < max(_SURE, _DOUBTFUL_ODDNESS_EACH * characters):
        return Guess(best)
    other = _of_another_script(sample) if characters >= _FEWEST_FOR_STATISTICS else None
    return Guess(other or best, doubtful=True)
