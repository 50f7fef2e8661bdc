"""Whether a text that declares nothing is in another of the user's languages, by the words that each knows."""

from collections.abc import Callable, Iterable

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.spelling.declared.evidence import sampled_words, share_of_all_known
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary

FEWEST_WORDS = 12
# A poor speller gets more right than this, and a neighbouring language shares fewer words.
_MOST_KNOWN_IF_FOREIGN = 0.65
_LEAST_KNOWN, _LEAST_LEAD = 0.75, 0.25


def likelier_language(
    text: str, in_use: Vocabulary, others: Iterable[Language], vocabulary_of: Callable[[Language], Vocabulary]
) -> Language | None:
    """For added languages, which have no list of stop words to be told by. Others are loaded only if need be."""
    if len(words := sampled_words(text)) < FEWEST_WORDS:
        return None
    if (own := share_of_all_known(words, in_use)) > _MOST_KNOWN_IF_FOREIGN:
        return None
    shares = {each: share_of_all_known(words, vocabulary_of(each)) for each in others}
    best = max(shares, key=shares.__getitem__, default=None)
    return best if best and shares[best] >= max(_LEAST_KNOWN, own + _LEAST_LEAD) else None
