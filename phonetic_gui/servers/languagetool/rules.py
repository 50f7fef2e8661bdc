"""Our kinds of finding as LanguageTool's rules. Clients store these names, so they never change."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from phonetic_gui.servers.languagetool.request import Refusal, listed

CATEGORY = "TYPOS"
"""LibreOffice and Obsidian draw a spelling mark for this one."""


class Rule(NamedTuple):
    id: str
    description: str
    issue_type: str = "misspelling"
    type_name: str = "Other"
    counterparts: str = "(?!)"
    """LanguageTool's own rules for the same thing, which a user may have switched off already."""


RULES = {
    # The browser extension offers to add a word only if the rule's name has SPELLER_RULE in it.
    "unknown": Rule(
        "PHONETIC_SPELLER_RULE",
        "Spelling mistake",
        type_name="UnknownWord",
        counterparts=r"MORFOLOGIK_RULE_\w+|HUNSPELL_RULE",
    ),
    "confusion": Rule("PHONETIC_CONFUSION_RULE", "Confused word"),
    "split": Rule("PHONETIC_SPLIT_RULE", "Split word"),
    "repeat": Rule("PHONETIC_REPEAT_RULE", "Repeated word", "duplication", counterparts=r"\w*WORD_REPEAT_RULE"),
}


def kinds_wanted(fields: Mapping[str, str]) -> set[str]:
    # The browser extension asks about each text twice, and would show a finding of both answers twice.
    if fields.get("mode") == "textLevelOnly":
        return set()
    enabled, disabled = listed(fields, "enabledRules"), listed(fields, "disabledRules")
    categories, is_exclusive = listed(fields, "enabledCategories"), fields.get("enabledOnly") in ("true", "yes")
    if is_exclusive and not (enabled or categories):
        raise Refusal("'enabledOnly' needs 'enabledRules' or 'enabledCategories'.")
    is_usual = CATEGORY in categories if is_exclusive else CATEGORY not in listed(fields, "disabledCategories")

    def is_among(rule: Rule, names: list[str]) -> bool:
        return any(name == rule.id or re.fullmatch(rule.counterparts, name) for name in names)

    return {
        kind for kind, rule in RULES.items() if (is_usual or is_among(rule, enabled)) and not is_among(rule, disabled)
    }
