"""From matchers' rankings to what a writer is offered: merged, polite, and with the right capitals."""

import heapq
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import OSA

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.derivation import derivable, near_spellings
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean
from phonetic_gui.dictionary.lexicon import COMMON_ZIPF
from phonetic_gui.dictionary.phrases import phrases
from phonetic_gui.matching.ranking import Matcher, Ranking
from phonetic_gui.spelling.lookup import by_ear, rule_fixes
from phonetic_gui.spelling.lookup.offensive import is_offensive
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.text import case
from phonetic_gui.spelling.text.line_breaks import unbroken

# Asked for beyond those wanted, to make up for any that are filtered out.
_SPARE = 5
_FAR_COMMONER_ZIPF = 2
# How far a suggestion that a rule puts first is scored above the next, in hybrid's nats.
_LEAD_OF_A_RULE = 3.0

Scores = dict[str, float]


class Suggestion(NamedTuple):
    text: str
    score: float


class Suggester:
    def __init__(self, vocabulary: Vocabulary, matchers: Sequence[Matcher], with_rules: bool) -> None:
        """Without rules, an algorithm is shown as it is."""
        self._vocabulary = vocabulary
        self._language = vocabulary.language
        self._matchers = matchers
        self._with_rules = with_rules

    def _merged(self, rankings: Sequence[Ranking], top: int) -> Scores:
        best: Scores = {}
        pairs = [zip(each.scores, each.words, strict=True) for each in rankings]
        for score, key in heapq.merge(*pairs, key=lambda pair: -pair[0]) if pairs[1:] else pairs[0]:
            if key not in best and not is_offensive(key, self._language.base):
                best[key] = score
                if len(best) == top:
                    break
        return best

    def suggestions(self, typed: Sequence[str], top: int) -> Iterator[list[Suggestion]]:
        cleaned = {each: clean(unbroken(each)) for each in typed}
        words = [word for word in set(cleaned.values()) if len(word) <= MAX_WORD_LENGTH and any(map(str.isalpha, word))]
        rankings = zip(*(matcher.match_all(words, top + _SPARE) for matcher in self._matchers), strict=True)
        ranked = {word: self._merged(each, top) for word, each in zip(words, rankings, strict=True)}
        if self._with_rules:
            ranked |= by_ear.reranked(ranked, self._vocabulary.lexicons[0], top)
        parts = {part for keys in ranked.values() for key in keys for part in key.split(" ")}
        forms = self._vocabulary.forms(parts.union(map(str.lower, words)))
        fixes = self._by_rule(ranked) if self._with_rules else {}
        for each in typed:
            word = cleaned[each]
            yield self._offer(unbroken(each), ranked[word], forms, fixes.get(word))[:top] if word in ranked else []

    def _offer(self, typed: str, ranked: Scores, forms: dict[str, list[str]], fix: str | None) -> list[Suggestion]:
        offered = [
            Suggestion(
                case.styled_like(
                    typed, " ".join([forms.get(part, [part])[0] for part in key.split(" ")]), self._language.upper
                ),
                score,
            )
            for key, score in ranked.items()
        ]
        word = clean(typed)
        own = forms.get(word.lower())
        if (
            own
            and not case.allows(own, word)
            and self._is_wrong(word)
            and not is_offensive(word.lower(), self._language.base)
        ):
            _insert(
                offered, self._place_of_capitals(word.lower(), next(iter(ranked), "")), case.styled_like(typed, own[0])
            )
        if fix:
            _insert(offered, 0, fix.replace("'", "’") if "’" in typed else fix)
        distinct = {typed: offered[0]} if offered else {}
        return [distinct.setdefault(each.text, each) for each in offered if each.text not in distinct]

    def _is_wrong(self, word: str) -> bool:
        return not self._vocabulary.lexicons[0].accepted_among([word])

    def _place_of_capitals(self, key: str, other: str) -> int:
        """A word that lacks only its capital comes first, unless a missing accent or a commoner word is likelier."""
        if not other:
            return 0
        if not self._language.has_models:  # Almost anything with a capital can be read as a German compound.
            return int(not any(each.zipfs([key]) for each in self._vocabulary.lexicons))
        zipfs = self._vocabulary.lexicons[0].zipfs([key, other])
        lead = _FAR_COMMONER_ZIPF if zipfs.get(key, 0) >= COMMON_ZIPF else 0
        rival = zipfs.get(other) or phrases(self._language.base).get(other, 0)
        return int((key in zipfs and rival > zipfs[key] + lead) or fold_accents(other.replace("'", "")) == key)

    def _by_rule(self, ranked: dict[str, Scores]) -> dict[str, str]:
        """What comes before the ranked words."""
        vocabulary, language = self._vocabulary, self._language
        fixes = {word: rule_fixes.fix_by_rule(word, language, vocabulary.unknown_among) for word in ranked}
        fixes |= self._without_apostrophes({word: keys for word, keys in ranked.items() if not fixes[word]})
        if language.confused_letters and not language.archive:
            fixes |= self._made_by_rule({word: keys for word, keys in ranked.items() if not fixes[word]})
        polite = {word: each for word, each in fixes.items() if each and not is_offensive(each.lower(), language.base)}
        return {word: polite[word] for word in vocabulary.unknown_among(polite)}

    def _without_apostrophes(self, ranked: dict[str, Scores]) -> dict[str, str]:
        """`wha't` is `what`, but `ca'nt` is a single edit from a contraction."""
        plain = {
            word: word.replace("'", "")
            for word, keys in ranked.items()
            if "'" in word and OSA.distance(word.lower(), next(iter(keys), "")) > 1
        }
        unknown = self._vocabulary.unknown_among(plain.values()) if plain else set()
        return {word: each for word, each in plain.items() if each not in unknown}

    def _made_by_rule(self, ranked: dict[str, Scores]) -> dict[str, str]:
        """No matcher knows such words. They are sought only where the best listed word is no near miss."""
        encode = self._language.sound_key.encode_all
        firsts = [next(iter(keys), "") for keys in ranked.values()]
        rows = zip(ranked, firsts, encode(list(ranked)), encode(firsts), strict=True)
        zipfs = self._vocabulary.lexicons[0].zipfs(firsts)
        unmatched = [
            word
            for word, first, own, best in rows
            if own != best
            and OSA.distance(fold_accents(word), fold_accents(first)) > (zipfs.get(first, 0) >= COMMON_ZIPF)
        ]
        near = {
            word: [each for each in near_spellings(word.lower(), self._language) if each[0] == word[0].lower()]
            for word in unmatched
        }
        formed = derivable({each for spellings in near.values() for each in spellings}, self._vocabulary.lexicons[0])
        unlisted = set(self._vocabulary.unlisted_among(formed))
        return {
            word: case.styled_like(word, each) for word in near for each in reversed(near[word]) if each in unlisted
        }


def _insert(offered: list[Suggestion], place: int, text: str) -> None:
    following = offered[min(place, len(offered) - 1)].score if offered else 0
    offered.insert(place, Suggestion(text, following + _LEAD_OF_A_RULE * (place == 0)))
