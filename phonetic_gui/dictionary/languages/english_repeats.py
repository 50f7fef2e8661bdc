"""Where English grammar puts a word twice running: one ends a phrase, and the other begins the next.

The text before the pair has a space before each token, and the text after it has one after each.
"""

import re

_IRREGULAR = {
    "be": "is are was were been being am",
    "break": "broke broken",
    "bring": "brought",
    "build": "built",
    "catch": "caught",
    "come": "came",
    "deal": "dealt",
    "fight": "fought",
    "fly": "flew flown",
    "get": "got gotten",
    "give": "gave given",
    "go": "went gone",
    "grow": "grew grown",
    "hang": "hung",
    "hear": "heard",
    "hold": "held",
    "keep": "kept",
    "leave": "left",
    "pay": "paid",
    "run": "ran",
    "send": "sent",
    "sink": "sank sunk",
    "sit": "sat",
    "sleep": "slept",
    "speak": "spoke spoken",
    "stand": "stood",
    "take": "took taken",
    "teach": "taught",
    "tell": "told",
    "think": "thought",
    "write": "wrote written",
}
# Verbs after which the word is seldom anything but a particle.
_PHRASAL = {
    "in": "log sign check clock hand give move plug fill cash chip tune opt turn break burst barge step join drop "
    "kick sink tuck zoom phase butt pitch cave come let",
    "on": "log sign turn switch go carry move try catch power soldier",
    "by": "drop stop pass get come go",
    "over": "take hand",
    "off": "take",
}
# Verbs that take it as a preposition too. Then a phrase of time or manner must show that the second is needed.
_EITHER_WAY = {
    "in": "be go get put take bring send call stay sleep walk run fly lock shut set settle look pop throw build fit",
    "on": "be put keep leave have come get take hold hang pass stay bring sew",
}
# Verbs and adjectives whose preposition may be left behind by its object.
_PREPOSITIONAL = {
    "to": "go come turn talk speak listen refer write belong move travel apply subscribe connect resort agree point "
    "return drive walk fly send switch attend respond reply look get be",
    "for": "wait look ask pay vote work long hope search care fight apply account call wish pray use responsible",
    "in": "live be believe stay work grow major invest specialize specialise participate sleep sit interested involve",
    "on": "work rely depend count sit stand focus agree decide operate act click insist comment live be",
    "at": "look laugh stare shout aim stay work yell point arrive good",
    "with": "deal work live play agree meet speak talk cope tamper stay",
    "about": "talk think hear worry write read speak care complain",
    "from": "come hear suffer borrow learn buy",
}
_REPORTING = "tell assure promise warn show remind bet grant guarantee inform convince persuade teach"

_WORD = "[a-z']+"
_DETERMINER = "(?:the|an?|this|that|these|those|my|your|his|her|its|our|their|every|each|any|some)"
_PRONOUN = "(?:i|you|he|she|it|we|they)(?:'[a-z]+)?"
_SUBJECT = f"(?:{_PRONOUN}|{_DETERMINER} {_WORD})"
_OBJECT = f"(?:it|them|him|her|me|us|you|this|that|everything|{_WORD}sel(?:f|ves)|{_DETERMINER}(?: {_WORD}){{1,2}})"
_AUXILIARY = "(?:is|are|was|were|do|does|did|has|have|had|will|would|can|could|should|shall|may|might|must)(?:n't)?"
_HELPER = f"(?:{_AUXILIARY}|am|be|been|being|not|never|ever|always|just|once|all|to|{_WORD}(?= to)|{_WORD}ly)"
# A clause after one of these nouns lacks no object: `the day I went to the shop`.
_CIRCUMSTANCE = "(?:day|night|morning|evening|week|month|year|summer|winter|time|moment|way|reason|fact|when|and|but)"
_THING = f"(?:{_DETERMINER}(?: (?!{_CIRCUMSTANCE} ){_WORD}){{1,3}}|(?:some|any|no|every)(?:one|body|thing|where))"
_OBJECT_MOVED = (
    f"(?:{_THING} {_PRONOUN}|{_THING} to|(?:{_THING} that|which|whom?|what|whatever) {_SUBJECT}"
    f"|(?:whom?|(?:what|which)(?: {_WORD})?) {_AUXILIARY} {_SUBJECT})(?: {_HELPER}){{0,3}}"
)
_PASSIVE = (
    f"(?:is|are|was|were|be|been|being|get|gets|got)(?: {_WORD}ly)? (?:laughed|stared|shouted|yelled|looked|dealt"
    "|tampered|spoken|talked|listened|attended|resorted|cared|paid|accounted|operated|worked|acted|relied|lived)"
)
_TIME_OR_MANNER = {
    "in": f"(?:{_WORD} ){{0,3}}(?:time|morning|afternoon|evening|night|moment|second|minute|hour|day|week|month|year"
    "|spring|summer|autumn|winter|hurry|way|order|case|person|advance|spite|january|february|march|april|may|june|july"
    "|august|september|october|november|december)s? ",
    "on": f"(?:{_WORD} ){{0,2}}(?:{_WORD}days?|weekends?|days?|nights?|time|purpose|occasions?|arrival|behalf) ",
}
_OPENS_A_CLAUSE = "(?:if|when|whenever|once|after|before|as|because|since|until|unless|while|although|though|time)"
_VERB = f"(?:{_AUXILIARY}|can't|won't|cannot|{_WORD}ed|(?!this |its |as |his ){_WORD}s|get|need|see) "
_NO_VERB = f"(?:{_DETERMINER}|me|you|him|it|us|them|to|about|of|in|on|for|how|what|and|so) |[^a-z]|$"
# These take an infinitive themselves, so the first `to` is not a preposition.
_BEFORE_AN_INFINITIVE = " (?:going|is|are|was|were|am|be|got)$"


def _forms(verbs: str) -> str:
    """A pattern that allows every inflection, and some that no one writes."""
    stems = (f"{verb}{verb[-1]}?|{verb[:-1]}i?" if verb[-1] in "ey" else f"{verb}{verb[-1]}?" for verb in verbs.split())
    irregular = [form for verb in verbs.split() for form in _IRREGULAR.get(verb, "").split()]
    return "(?:" + "|".join([f"(?:{'|'.join(stems)})(?:e?s|ed|ing|)", *irregular]) + ")"


def _ends(before: str, pattern: str) -> bool:
    return bool(re.search(f" {pattern}$", before))


def _is_particle(before: str, word: str, after: str) -> bool:
    """`log in in the morning`, `turn it on on Monday`."""
    if word in _PHRASAL and _ends(before, f"{_forms(_PHRASAL[word])}(?: it| them| him| her| me| us| you)?(?: back)?"):
        return True
    return (
        word in _EITHER_WAY
        and _ends(before, f"{_forms(f'{_PHRASAL[word]} {_EITHER_WAY[word]}')}(?: {_OBJECT})?(?: back)?")
        and not _ends(before, f"{_forms('be have')} {_OBJECT}")
        and bool(re.match(_TIME_OR_MANNER[word], after))
    ) or (word == "on" and _ends(before, f"{_forms('turn switch')} {_OBJECT}"))


def _is_stranded(before: str, word: str, after: str) -> bool:
    """`the school she went to to learn`, `he was laughed at at school`."""
    if word == "to" and (re.match(_NO_VERB, after) or re.search(_BEFORE_AN_INFINITIVE, before)):
        return False
    return word in _PREPOSITIONAL and (
        _ends(before, f"{_OBJECT_MOVED} {_forms(_PREPOSITIONAL[word])}(?: up| back)?")
        or (_ends(before, _PASSIVE) and _ends(before, _forms(_PREPOSITIONAL[word])))
    )


def _ends_a_clause(before: str, after: str) -> bool:
    """`I told you you were right`, `if you drop it it breaks`."""
    if _ends(before, _forms(_REPORTING)):
        return not re.match(_NO_VERB, after)
    is_open = _ends(before, f"{_OPENS_A_CLAUSE} {_SUBJECT}(?: {_WORD}){{1,4}}")
    wants_a_subject = _ends(before, f"(?:{_OPENS_A_CLAUSE}|that|then|and|but|so|think|know|say|said)")
    return is_open and not wants_a_subject and bool(re.match(_VERB, after))


def is_right_repeat(before: str, word: str, after: str) -> bool:
    if word in ("you", "it", "this", "there"):
        return _ends_a_clause(before, after)
    if word in ("is", "was", "are", "were"):  # `what it is is`: the first ends a clause that is the second's subject.
        subject = f"(?:{_PRONOUN}|this|that|there|{_DETERMINER}(?: {_WORD}){{1,2}})(?: {_WORD}ly)?"
        return _ends(before, f"(?:(?:what|whatever|who|whoever|where|how) {subject}|(?:all|as) (?:it|this|there))")
    return _is_particle(before, word, after) or _is_stranded(before, word, after)
