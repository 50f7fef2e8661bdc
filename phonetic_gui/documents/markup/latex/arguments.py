"""Where the arguments of a command end. Each search has a limit, since a text may be half typed."""

import re

NEXT_LINE = r"[ \t]*(?:(?:\r\n|[\n\r])[ \t]*(?![ \t\r\n]))?"
CONTROL_SEQUENCE = re.compile(r"\\(?:[a-zA-Z@]+|.)")
_SPACE = re.compile(NEXT_LINE)
_OPTION = re.compile(rf"{NEXT_LINE}\[|<[\d+][-\d+,| ]*>|\([lr]{{1,2}}\)")
_BRACKETS = re.compile(r"\\.|%[^\r\n]*|[{}\[\]]", re.DOTALL)
_BRACES = re.compile(r"\\.|[{}]", re.DOTALL)
_OPENING = re.compile(r"[\[{]")
_SENTENCE = re.compile(r"(?<![\w\\])(?:[^\W\d_]+[,.]?\s+){3}[^\W\d_]")
_SETTING = re.compile(r"(?:^|,)[\w\s-]{1,30}=")
_LONGEST_ARGUMENT, _LONGEST_OPTION = 5000, 1000
_DEEPEST_GROUP = 20


class Arguments:
    def __init__(self, source: str) -> None:
        self._source = source

    def end_of_group(self, start: int, closer: str = "}") -> int:
        """The end of the group whose content begins at `start`; 0 if it has none."""
        depth, (marks, longest) = 0, (_BRACES, _LONGEST_ARGUMENT) if closer == "}" else (_BRACKETS, _LONGEST_OPTION)
        for mark in marks.finditer(self._source, start, start + longest):
            if not depth and mark[0] == closer:
                return mark.end()
            depth += (mark[0] == "{") - (mark[0] == "}")
            if not 0 <= depth < _DEEPEST_GROUP or (mark[0] == "[" and not depth):
                break
        return 0

    def sentences(self, start: int, end: int) -> list[tuple[int, int]]:
        """The arguments here that are running text, and neither keys nor settings."""
        found = []
        while opening := _OPENING.search(self._source, start, end):
            start = self.end_of_group(opening.end(), "]" if opening[0] == "[" else "}") or end
            content = self._source[opening.end() : start - 1]
            if start <= end and _SENTENCE.search(content) and not _SETTING.search(content):
                found.append((opening.end(), start - 1))
        return found

    def after_options(self, end: int) -> int:
        while option := _OPTION.match(self._source, end):
            if not (stop := self.end_of_group(option.end(), "]") if option[0].endswith("[") else option.end()):
                break
            end = stop
        return end

    def after(self, end: int, count: int) -> int:
        for _ in range(count):
            end = self.after_options(end)
            start = next(_SPACE.finditer(self._source, end)).end()
            if self._source.startswith("{", start):
                end = self.end_of_group(start + 1) or end
            elif count > 1 and (name := CONTROL_SEQUENCE.match(self._source, start)):
                end = name.end()
        return end
