"""What a column may hold."""

import re
from enum import Enum

from phonetic_gui.messages import Message, PhoneticError


class Role(Enum):
    GIVEN = Message("Given name")
    MIDDLE = Message("Middle name")
    SURNAME = Message("Surname")
    FULL = Message("Full name")
    DATE = Message("Date")
    YEAR = Message("Year")
    PLACE = Message("Place")
    ADDRESS = Message("Address")
    POSTCODE = Message("Postcode")
    SEX = Message("Sex")
    IDENTIFIER = Message("Identifier")
    OTHER = Message("Other")
    EMAIL = Message("E-mail")
    PHONE = Message("Phone")
    SUFFIX = Message("Junior or senior")
    NUMBER = Message("Personal number")
    IGNORE = Message("Ignore")

    @property
    def title(self) -> str:
        title: str = self._value_
        return title


NAME_ROLES = (Role.GIVEN, Role.MIDDLE, Role.SURNAME, Role.FULL)


def find_role(name: str) -> Role:
    wanted = re.sub("[-_ ]?name$", "", name.strip().lower()) or "full"
    wanted = {"sur": "surname", "last": "surname", "first": "given", "id": "identifier", "e-mail": "email"}.get(
        wanted, wanted
    )
    if wanted.upper() not in Role.__members__:
        choices = ", ".join(role.name.lower() for role in Role)
        raise PhoneticError("Unknown role “{name}”. Choose from {choices}.", name=name, choices=choices)
    return Role[wanted.upper()]
