"""128 bits for each word, of which similar words share most, so that one pass compares thousands.

One half says which letters the word has and how long it is, the other which sounds follow which.
"""

import re
import string
import zlib

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.matching.hybrid.spellings import WIDTH, WITHOUT_ACCENTS, letters_of

_OPEN_START = re.compile(rb"\n(?![^aeiou\n])")
# Sounds that writers confuse count as one.
_ALIKE = bytes.maketrans(b"SCTvjm", b"sstfgn")


def _bit(number: int) -> int:
    return 1 << number % 64


def _letter_bits() -> NDArray[np.uint64]:
    return np.array(
        [_bit(letter - 97) if chr(letter) in string.ascii_lowercase else 0 for letter in WITHOUT_ACCENTS], np.uint64
    )


def _pair_bits() -> NDArray[np.uint64]:
    """By two consecutive consonants, 0 standing for either end of the word."""
    bits = np.zeros((128, 128), np.uint64)
    sounds = b"\0A" + string.ascii_lowercase.encode()
    for first in sounds:
        for second in sounds:
            if not first and second:
                bits[first, second] = _bit(52 + zlib.crc32(bytes([second])) % 12) | _bit(52 + second % 12)
            elif first:
                bits[first, second] = _bit(zlib.crc32(bytes([first, 7, second])) % 52)
    return bits.ravel()


_LETTER_BITS = _letter_bits()
_PAIR_BITS = _pair_bits()
_LENGTH_BITS = np.array([(_bit(min(length, 16)) - 1) << 26 for length in range(WIDTH + 1)], np.uint64)
_SOUND_BITS = np.zeros(256, np.uint64)
for _number, _sound in enumerate(b"bdfgklnprst"):
    _SOUND_BITS[_sound] = 3 << 42 + 2 * _number


def skeletons(sounds: list[bytes]) -> list[bytes]:
    """The consonants of each sound key, after an A if it starts with a vowel or is empty."""
    lines = _OPEN_START.sub(b"\nA", b"\n" + b"\n".join(sounds))
    return lines.translate(_ALIKE, b"aeiouhw").split(b"\n")[1:]


def signatures(spellings: NDArray[np.bytes_], consonant_keys: NDArray[np.bytes_]) -> NDArray[np.uint64]:
    """Two rows, with a column for each word."""
    consonants = letters_of(consonant_keys)
    pairs = consonants.astype(np.intp)
    pairs[:, 1:] += 128 * pairs[:, :-1]
    result = np.empty((2, len(spellings)), np.uint64)
    np.bitwise_or.reduce(_LETTER_BITS.take(letters_of(spellings)) | _SOUND_BITS.take(consonants), 1, out=result[0])
    result[0] |= _LENGTH_BITS.take(np.strings.str_len(spellings))
    np.bitwise_or.reduce(_PAIR_BITS.take(pairs), 1, out=result[1])
    return result
