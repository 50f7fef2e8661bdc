"""The codex of the Match Rating Approach (Western Airlines 1977), without its rule for comparing two codices."""

import re
from functools import partial
from operator import itemgetter

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import START, VOWEL, Rule
from phonetic_gui.algorithms.stages import UPPER_CASE, Change, InOrder, each_word
from phonetic_gui.messages import Message

_DOUBLE = re.compile(r"(.)\1")

MATCH_RATING = Encoder(
    "match-rating",
    "en",
    "Match Rating",
    Message("An airline's short form of passengers' names"),
    (
        InOrder(Rule(VOWEL, "", not_after=START)),
        Change(Message("drop the second of two equal consonants"), partial(_DOUBLE.sub, itemgetter(1))),
        each_word(
            Message("keep the first three and the last three letters"),
            lambda word: word[:3] + word[-3:] if len(word) > 6 else word,
        ),
        UPPER_CASE,
    ),
)
