"""Lines and columns, as people are told them."""

from phonetic_gui.documents.prose import Prose


class Lines:
    """Turns offsets in prose, which must come in order, into its source's lines and columns, counted from 1."""

    def __init__(self, prose: Prose) -> None:
        self._prose, self._has_returns = prose, "\r" in prose.source
        self._line, self._line_start, self._reached = 1, 0, 0

    def place(self, offset: int) -> tuple[int, int]:
        text, since, offset = self._prose.source, self._reached, self._prose.in_source(offset, offset + 1)[0]
        ends, last_end = text.count("\n", since, offset), text.rfind("\n", since, offset)
        if self._has_returns:
            ends += text.count("\r", since, offset) - text.count("\r\n", since, offset)
            last_end = max(last_end, text.rfind("\r", since, offset))
        if last_end >= 0:
            self._line, self._line_start = self._line + ends, last_end + 1
        self._reached = offset
        return self._line, offset - self._line_start + 1
