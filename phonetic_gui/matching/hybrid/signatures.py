"""128 bits for each word, of which similar words share most, so that one pass compares thousands.

One half says which letters the word has and how long it is, the other which sounds follow which.
"""

import re
import string
import zlib

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.matching.hybrid.spellings import BYTE_VALUES, WIDTH, WITHOUT_ACCENTS, letters_of

_OPEN_START = re.compile(rb"\n(?![^aeiou\n])")
# Sounds that writers confuse count as one.
_ALIKE = bytes.maketrans(b"SCTvjm", b"sstfgn")
_ASCII_VALUES = 128

# The first half: a bit for each letter, then the length as a run of ones, so that two lengths differ in as many
# bits as letters, then two bits for each consonant sound, which writers get wrong less often than a letter.
_FIRST_LENGTH_BIT = len(string.ascii_lowercase)
_LONGEST_COUNTED = 16
_FIRST_SOUND_BIT = _FIRST_LENGTH_BIT + _LONGEST_COUNTED
_CONSONANTS = b"bdfgklnprst"
_BITS_A_SOUND = 2
# The second half: a hashed bit for each pair of consonants, then two for the first sound, which is seldom wrong.
_PAIR_BUCKETS = 52
_OPENING_BUCKETS = 12
_HASH_SALT = 7  # Any byte would do, but the models were trained on what this one finds.


def _letter_bits() -> NDArray[np.uint64]:
    """By byte value."""
    places = (string.ascii_lowercase.find(chr(letter)) for letter in WITHOUT_ACCENTS)
    return np.array([1 << place if place >= 0 else 0 for place in places], np.uint64)


def _sound_bits() -> NDArray[np.uint64]:
    """By byte value."""
    bits = np.zeros(BYTE_VALUES, np.uint64)
    for number, sound in enumerate(_CONSONANTS):
        bits[sound] = (2**_BITS_A_SOUND - 1) << (_FIRST_SOUND_BIT + _BITS_A_SOUND * number)
    return bits


def _pair_bits() -> NDArray[np.uint64]:
    """By two consecutive consonants as digits to the base `_ASCII_VALUES`, 0 standing for either end of the word."""
    bits = np.zeros((_ASCII_VALUES, _ASCII_VALUES), np.uint64)
    sounds = b"A" + string.ascii_lowercase.encode()
    for first in sounds:
        for hashed in (zlib.crc32(bytes([first])), first):
            bits[0, first] |= np.uint64(1 << (_PAIR_BUCKETS + hashed % _OPENING_BUCKETS))
        for second in b"\0" + sounds:
            bits[first, second] = 1 << zlib.crc32(bytes([first, _HASH_SALT, second])) % _PAIR_BUCKETS
    return bits.ravel()


_LETTER_BITS = _letter_bits()
_SOUND_BITS = _sound_bits()
_PAIR_BITS = _pair_bits()
_LENGTH_BITS = np.array(
    [(2 ** min(length, _LONGEST_COUNTED) - 1) << _FIRST_LENGTH_BIT for length in range(WIDTH + 1)], np.uint64
)


def skeletons(sounds: list[bytes]) -> list[bytes]:
    """The consonants of each sound key, after an A if it starts with a vowel or is empty."""
    lines = _OPEN_START.sub(b"\nA", b"\n" + b"\n".join(sounds))
    return lines.translate(_ALIKE, b"aeiouhw").split(b"\n")[1:]


def signatures(spellings: NDArray[np.bytes_], consonant_keys: NDArray[np.bytes_]) -> NDArray[np.uint64]:
    """Two rows, with a column for each word."""
    consonants = letters_of(consonant_keys)
    pairs = consonants.astype(np.intp)
    pairs[:, 1:] += _ASCII_VALUES * pairs[:, :-1]
    result = np.empty((2, len(spellings)), np.uint64)
    np.bitwise_or.reduce(_LETTER_BITS.take(letters_of(spellings)) | _SOUND_BITS.take(consonants), 1, out=result[0])
    result[0] |= _LENGTH_BITS.take(np.strings.str_len(spellings))
    np.bitwise_or.reduce(_PAIR_BITS.take(pairs), 1, out=result[1])
    return result
