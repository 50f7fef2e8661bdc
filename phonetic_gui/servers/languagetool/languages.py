"""The languages that we offer, and the one in which a request is checked."""

from collections.abc import Callable, Mapping

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import all_languages
from phonetic_gui.servers.languagetool.request import Refusal, listed
from phonetic_gui.servers.user_state import UserState
from phonetic_gui.spelling.declared.evidence import language_tagged, sampled_words, share_of_all_known
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.text.summary import plain_language

_LONGEST_TAG = 40
_PLAINLY_KNOWN = 0.8
# Another language must know this much more of a text than the user's own does.
_CLEAR_LEAD = 0.25


def tags_of(language: Language) -> list[str]:
    """The usual one first. LibreOffice asks only about a text whose language and region are listed."""
    return list(language.tags or [language.code])


def offered() -> list[dict[str, str]]:
    """No tag twice: an added language takes its own from a bundled one."""
    by_tag = {tag: each for each in all_languages() for tag in tags_of(each)}
    return [
        {
            "name": str(each.title) if tag == tags_of(each)[0] else f"{each.name or each.title} ({tag})",
            "code": tag.partition("-")[0],
            "longCode": tag,
        }
        for tag, each in by_tag.items()
    ]


def _language_of(tag: str) -> Language | None:
    listed_by = (each for each in reversed(all_languages()) if tag.lower() in map(str.lower, tags_of(each)))
    return next(listed_by, None) or language_tagged(tag)


def _detected(text: str, state: UserState, vocabulary_of: Callable[[Language], Vocabulary]) -> Language:
    languages, words = all_languages(), sampled_words(text)
    if (plain := plain_language(text)) and all(each.has_models for each in languages):
        return plain
    usual = plain or state.language
    if not words or (own := share_of_all_known(words, vocabulary_of(usual))) >= _PLAINLY_KNOWN:
        return usual
    others = {each.base: each for each in reversed(languages) if each.base != usual.base}
    shares = {each: share_of_all_known(words, vocabulary_of(each)) for each in others.values()}
    best = max(shares, key=shares.__getitem__)
    return best if shares[best] > own + _CLEAR_LEAD else usual


def language_asked(
    fields: Mapping[str, str], text: str, state: UserState, vocabulary_of: Callable[[Language], Vocabulary]
) -> Language:
    if not (tag := fields.get("language", "").strip()):
        raise Refusal("Missing 'language' parameter, such as 'language=en-US' or 'language=auto'.")
    if tag.lower() == "auto":
        found = _detected(text, state, vocabulary_of)
        preferred = filter(None, map(_language_of, listed(fields, "preferredVariants")))
        return next((each for each in preferred if each.base == found.base), state.usual_dialect(found))
    if not (language := _language_of(tag)):
        choices = ", ".join(tags_of(each)[0] for each in all_languages())
        raise Refusal(
            f"{tag[:_LONGEST_TAG]!r} is not a language code that is known here. Choose from auto, {choices}, "
            "or add the language in the Dictionary tab."
        )
    return language
