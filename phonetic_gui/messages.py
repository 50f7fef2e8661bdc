"""Sentences for users: plain English strings that the window can also translate."""

from typing import Self


class Message(str):
    """A formatted sentence that remembers its template and values."""

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Self:
        shown = {name: f"{value:,}" if isinstance(value, int) else value for name, value in values.items()}
        message = super().__new__(cls, template.format(**shown) if values else template)
        message.template = template
        message.values = values
        return message

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        """It goes to another process as plain text."""
        return str, (str(self),)


class Figures(str):
    """Numbers whose every full stop is a decimal mark, which the window shows as its language does."""


class PhoneticError(Exception):
    """A problem that the user can act on, explained in one line."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.message = Message(template, **values)
        super().__init__(self.message)
