"""A language as an author names it in markup."""

import re

_TAG = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z\d]{1,8})*")
_UNDETERMINED = ("und", "mul")


def language_tag(written: str) -> str:
    """Empty for what names no one language, such as a template's variable."""
    tag = written.strip().replace("_", "-")
    return tag if _TAG.fullmatch(tag) and tag.lower() not in _UNDETERMINED else ""
