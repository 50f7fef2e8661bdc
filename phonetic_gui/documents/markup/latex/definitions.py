"""What a file's own commands and environments hold, as far as their definitions show."""

import re
from collections.abc import Callable

from phonetic_gui.documents.markup.latex import commands
from phonetic_gui.documents.prose import OBJECT

_COMMAND = re.compile(
    r"\\(?:(?:new|renew|provide)command\*?|DeclareRobustCommand|[gex]?def)\s*\{?\\(?P<name>[a-zA-Z]+)\}?\s*"
    r"(?:\[(?P<count>\d)\]\s*(?P<optional>\[[^\[\]]{0,100}\])?|(?P<parameters>(?:#\d)*))\s*\{"
)
_ENVIRONMENT = re.compile(r"\\(?:re)?newenvironment\s*\{(\w+)\}(?:\s*\[[^\[\]]{0,100}\]){0,2}\s*\{")
_OF_CODE = re.compile(r"\\(?:lstnewenvironment|DefineVerbatimEnvironment|newtcblisting|excludecomment)\s*\{(\w+)\}")
_THEOREM = re.compile(r"\\(?:newtheorem\*?|declaretheorem(?:\[[^\[\]]{0,200}\])?)\s*\{(\w+)\}")
_BEGIN_OR_END = re.compile(r"\s*\\(begin|end)\s*\{([\w*]+)\}\s*")
_BEGIN = re.compile(r"\\begin\{(\w+)\*?\}|\\(verbatim|\[)")
_USE_AS_CODE = re.compile(r"\\([a-zA-Z]+)\*?(?:\[[^\[\]]*\])?\{[^{}]*\}|\{\s*\\(?:tt|ttfamily)\b[^{}]*\}|\$[^$]*\$")


class Definitions:
    def __init__(self, source: str, end_of_group: Callable[[int], int]) -> None:
        self.commands: dict[str, tuple[int, str]] = {}
        self.code = set(_OF_CODE.findall(source))
        self.formulas: set[str] = set()
        self.titled = set(_THEOREM.findall(source))
        self.shorthands: dict[tuple[str, str], list[str]] = {}
        """The commands that stand for the `begin` or the `end` of an environment, by those two words."""
        self.begun_by: dict[str, str] = {}
        for found in _COMMAND.finditer(source):
            if end := end_of_group(found.end()):
                self._command(found, source[found.end() : end - 1])
        for found in _ENVIRONMENT.finditer(source):
            inner = _BEGIN.findall(source, found.end(), end_of_group(found.end()))
            if any(commands.is_formula_environment(name) or bare == "[" for name, bare in inner):
                self.formulas.add(found[1])
            elif any(commands.is_code_environment(name or bare) for name, bare in inner):
                self.code.add(found[1])

    def _holds_code(self, use: re.Match[str]) -> bool:
        return not use[1] or bool((self.commands.get(use[1]) or commands.known(use[1]) or (0, ""))[0])

    def _command(self, definition: re.Match[str], body: str) -> None:
        """Its first arguments are not prose for as long as it uses them only where prose is not."""
        name = definition["name"]
        if shorthand := _BEGIN_OR_END.fullmatch(body):
            self.shorthands.setdefault((shorthand[1], shorthand[2]), []).append(name)
            self.begun_by |= {name: shorthand[2]} if shorthand[1] == "begin" else {}
            return
        count = int(definition["count"] or 0) or len(definition["parameters"] or "") // 2
        prose = _USE_AS_CODE.sub(lambda use: "" if self._holds_code(use) else use[0], body)
        numbers = range(1 + bool(definition["optional"]), count + 1)
        hidden = next((place for place, number in enumerate(numbers) if f"#{number}" in prose), len(numbers))
        if hidden and name not in commands.COMMANDS:
            self.commands[name] = hidden, OBJECT
