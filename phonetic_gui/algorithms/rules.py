"""One row of an algorithm's table: which letters become what, and where."""

import re
from dataclasses import dataclass

from phonetic_gui.messages import Message

START = "^"
END = "$"
VOWEL = "[aeiou]"
CONSONANT = "[b-df-hj-np-tv-z]"


@dataclass(frozen=True)
class Rule:
    """Turn `old` into `new`.

    `old` and the four contexts are regular expressions; each alternative of `after` and `not_after`
    has a fixed width. `in_word` is a test on the whole word, which only a `Scan` applies.
    `why` replaces the description that is otherwise spelled out from the contexts.
    """

    old: str
    new: str
    after: str = ""
    before: str = ""
    not_after: str = ""
    not_before: str = ""
    in_word: str = ""
    why: str = ""

    @property
    def first_letter(self) -> str:
        """The letter that every match starts with, if there is one. `pattern` then starts with it too."""
        literal = self.old[0].isalnum() and self.old[1:2] not in ("+", "?", "*", "{") and "|" not in self.old
        return self.old[0] if literal else ""

    @property
    def pattern(self) -> str:
        # A pattern that opens with a literal lets `re` skip ahead, so the look back follows the first letter.
        head, rest, step = (self.old[0], self.old[1:], ".") if self.first_letter else ("", f"(?:{self.old})", "")
        if self.after:
            head += "(?:" + "|".join(f"(?<={text}{step})" for text in self.after.split("|")) + ")"
        if self.not_after:
            head += "".join(f"(?<!{text}{step})" for text in self.not_after.split("|"))
        if self.before:
            rest += f"(?={self.before})"
        if self.not_before:
            rest += f"(?!{self.not_before})"
        return head + rest

    def describe(self, found: str) -> str:
        """What this rule does to the letters `found`, in words."""
        if self.new:
            action: str = f"{found} → {self.new}"
        else:
            action = Message("drop {letters}", letters=found)
        if self.why:
            return Message("{action}: {reason}", action=action, reason=self.why)
        for condition in self._conditions():
            action = Message("{action}, {condition}", action=action, condition=condition)
        return action

    def _conditions(self) -> list[str]:
        conditions: list[str] = []
        if self.after == START:
            conditions.append(Message("at the start"))
        elif self.after:
            conditions.append(Message("after {letters}", letters=_spell_out(self.after)))
        if self.not_after == START:
            conditions.append(Message("not at the start"))
        elif self.not_after:
            conditions.append(Message("not after {letters}", letters=_spell_out(self.not_after)))
        if self.before == END:
            conditions.append(Message("at the end"))
        elif self.before:
            conditions.append(Message("before {letters}", letters=_spell_out(self.before)))
        if self.not_before == END:
            conditions.append(Message("not at the end"))
        elif self.not_before:
            conditions.append(Message("not before {letters}", letters=_spell_out(self.not_before)))
        return conditions


def _spell_out(context: str) -> str:
    """`g[ei]|^m` reads as `ge/gi or a first m`."""
    first, _, others = context.partition("|")
    if others:
        return Message("{one} or {other}", one=_spell_out(first), other=_spell_out(others))
    if context.lower() in (VOWEL, "[aeiouy]"):
        return Message("a vowel")
    if context == CONSONANT:
        return Message("a consonant")
    if context == START:
        return Message("the start")
    if context == END:
        return Message("the end")
    if context.startswith(START):
        return Message("a first {letters}", letters=_spell_out(context[1:]))
    if context.endswith(END):
        return Message("a final {letters}", letters=_spell_out(context[:-1]))
    if choice := re.fullmatch(r"(\w*)\[(\w+)\](\w*)", context):
        return "/".join(choice[1] + letter + choice[3] for letter in choice[2])
    return context
