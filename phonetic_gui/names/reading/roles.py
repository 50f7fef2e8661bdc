"""What a column holds, guessed from its heading and its values."""

import re
from collections.abc import Callable, Sequence
from enum import Enum

from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.known_names import given_names, is_given_name, surnames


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

    @property
    def title(self) -> str:
        title: str = self._value_
        return title


NAME_ROLES = (Role.GIVEN, Role.MIDDLE, Role.SURNAME, Role.FULL)

_OF_SOMEONE_ELSE = (
    r"father|mother|spouse|husband|wife|parent|kin|padre|madre|conyuge|espos[oa]|company|user|file|empresa"
)
_NAME = r"(?:^| )(?:names?|nombres?)(?: |$)|^(?:person|persona|member|socio|patient|paciente|customer|cliente)$"
# The first that fits wins. A bare "name" is told apart by its values.
_HEADINGS: list[tuple[Role | None, str]] = [
    (Role.OTHER, rf"\b(?:{_OF_SOMEONE_ELSE})s?\b.*(?:name|nombre)|(?:nombre|apellido).*\b(?:{_OF_SOMEONE_ELSE})\b"),
    (
        Role.OTHER,
        r"mail|correo|phone|telefono|\btel\b|movil|mobile|occupation|profesion|oficio|\bage\b|\bedad\b|^title$",
    ),
    (Role.POSTCODE, r"post ?(?:al )?code|\bzip|postal$|^c ?p$"),
    (Role.ADDRESS, r"address|\baddr|street|\bhouse|direccion|domicilio|calle|\bpiso\b"),
    (Role.IDENTIFIER, r"(?:^| )(?:id|uid|uuid|guid|key|ref|reference|identifier|identificador|ssn|dni|nif|nie|curp)\b"),
    (
        Role.IDENTIFIER,
        r"\b(?:no|nr|num|number|numero|codigo|clave|row|fila|index|group|grupo|cluster)\b|^n$|^(?:rec|row)id",
    ),
    (Role.FULL, r"full ?name|complet[oe]|nombres? (?:y )?apellidos?|apellidos? (?:y )?nombres?"),
    (Role.MIDDLE, r"middle|second name|segundo nombre|^mi$|^m ?name$"),
    (Role.SURNAME, r"surname|last ?name|family ?name|apellido|maiden|^last$|^l ?name$|^family$"),
    (Role.GIVEN, r"first ?name|given|forename|christian name|de pila|primer nombre|^first$|^f ?name$|^initials?$"),
    (
        Role.PLACE,
        r"place|city|town|county|parish|suburb|village|state\b|country|region|province|district|residence|location",
    ),
    (Role.PLACE, r"lugar|ciudad|localidad|municipio|provincia|pueblo|poblacion|parroquia|\bpais\b|^estado$|^pob$"),
    (Role.YEAR, r"year|\byob\b|\byr\b|\bani?o\b"),
    (
        Role.DATE,
        r"date|\bdob\b|^d o b$|birth|\bborn\b|\bdied\b|death|fecha|nacimiento|\bnac\b|nacid[oa]|bautismo|baptis",
    ),
    (Role.SEX, r"\bsex|gender|genero"),
    (None, _NAME),
]
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z\d])")
_POSTCODE = re.compile(r"\d{4,5}(?:-\d{4})?|[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}|[A-Z]\d[A-Z] ?\d[A-Z]\d", re.IGNORECASE)
_STREET = re.compile(r"^\d+\w? [a-z]{2}|\b(?:street|st|road|rd|lane|avenue|ave|calle|avenida|avda|plaza|paseo)\b")
_CODE = re.compile(r"[A-Za-z]{0,6}[-_ ]?\d+[-\w]*|[\da-f-]{16,}")
_SAMPLE = 400
_MOST, _MANY = 0.7, 0.3


def find_role(name: str) -> Role:
    wanted = re.sub("[-_ ]?name$", "", name.strip().lower()) or "full"
    wanted = {"sur": "surname", "last": "surname", "first": "given", "id": "identifier"}.get(wanted, wanted)
    if wanted.upper() not in Role.__members__:
        choices = ", ".join(role.name.lower() for role in Role)
        raise PhoneticError("Unknown role “{name}”. Choose from {choices}.", name=name, choices=choices)
    return Role[wanted.upper()]


def _headed(heading: str) -> list[Role | None]:
    words = values.plain(_CAMEL.sub(" ", heading))
    return [role for role, pattern in _HEADINGS if re.search(pattern, words)][:1]


def is_heading(cell: str) -> bool:
    return len(cell.split()) <= 5 and not values.year(cell) and bool(_headed(cell))


def _share(cells: Sequence[str], test: Callable[[str], object]) -> float:
    return sum(bool(test(cell)) for cell in cells) / max(1, len(cells))


def _is_date(cell: str) -> bool:
    digits = values.date_digits(cell, month_first=False)
    return bool(digits) and values.is_real(digits) and len(cell) > len("12345") and len(cell) < 30


def _is_year(cell: str) -> bool:
    return len(cell) < len("abt. 1850 ") and "1400" < values.year(cell) < "2100" and not _is_date(cell)


def _is_full_name(cell: str) -> bool:
    name = values.full_name(cell)
    return bool(name.given and name.surname) and (name.given in given_names() or name.surname in surnames())


def _by_values(cells: Sequence[str]) -> Role:
    words, is_distinct = list(map(values.plain, cells)), len(set(cells)) > 0.98 * len(cells)
    tests: list[tuple[Role, float]] = [
        (Role.SEX, _share(cells, values.is_sex) - 0.2),
        (Role.DATE, _share(cells, lambda cell: _is_date(cell) and not cell.replace(".", "").isalpha())),
        (Role.YEAR, _share(cells, _is_year) - 0.1),
        (
            Role.IDENTIFIER,
            is_distinct * _share(cells, _CODE.fullmatch) * (len(cells) > 50 or not _POSTCODE.fullmatch(cells[0])),
        ),
        (Role.POSTCODE, _share(cells, _POSTCODE.fullmatch)),
        (Role.ADDRESS, _share(words, _STREET.search) + _MANY),
        (Role.FULL, _share(cells, lambda cell: _is_full_name(cell) and "@" not in cell) + 0.1),
        (Role.MIDDLE, _share(words, lambda word: len(word) == 1 and word.isalpha())),
        (Role.GIVEN, _share(words, lambda word: is_given_name(word.partition(" ")[0])) + _MANY),
        (Role.SURNAME, _share(words, lambda word: word.partition(" ")[0] in surnames()) + _MOST - _MANY),
    ]
    return next((role for role, share in tests if share > _MOST), Role.OTHER)


def _by_heading(heading: str, cells: Sequence[str]) -> Role | None:
    """None for one that says only that it is a name. Values settle what a heading leaves open."""
    if not (found := _headed(heading)):
        return _by_values(cells) if cells else Role.OTHER
    if found[0] in (Role.DATE, Role.YEAR) and cells:
        dates, years = _share(cells, _is_date), _share(cells, _is_year)
        if _share(cells, lambda cell: any(map(str.isdigit, cell))) < _MANY:
            return Role.PLACE
        return Role.YEAR if years > _MOST else Role.DATE if dates > _MANY else found[0]
    return found[0]


def guess_roles(header: Sequence[str], rows: Sequence[list[str]]) -> list[Role]:
    """From rows spread over the list in sorted order, so that their order in the file changes nothing."""
    spread = sorted(rows)[:: max(1, len(rows) // _SAMPLE)]
    columns = [[row[at].strip() for row in spread if values.plain(row[at])] for at in range(len(header))]
    found = list(map(_by_heading, header, columns))
    is_headed = [bool(_headed(heading)) for heading in header]
    named = {role for role, headed in zip(found, is_headed, strict=True) if headed}
    roles: list[Role] = []
    for role, cells, headed in zip(found, columns, is_headed, strict=True):
        if role is None:
            role = _of_a_bare_name(cells, found)
        elif not headed and role in NAME_ROLES and (role in named or role in roles or named & {Role.FULL, None}):
            # Towns are often surnames too.
            role = (
                Role.MIDDLE if role is Role.GIVEN and Role.MIDDLE not in (*found, *roles) and not named else Role.OTHER
            )
        roles.append(role)
    if len(roles) == 1 and roles[0] is Role.OTHER and not is_headed[0] and _share(columns[0], _is_full_name) > _MANY:
        return [Role.FULL]
    return roles


def _of_a_bare_name(cells: Sequence[str], others: Sequence[Role | None]) -> Role:
    if Role.SURNAME in others and _share(cells, _is_full_name) < _MOST:
        return Role.OTHER if Role.GIVEN in others else Role.GIVEN
    if _share(cells, lambda cell: " " in values.plain(cell)) > _MANY:
        return Role.FULL
    is_given = Role.GIVEN not in others and _share(cells, lambda cell: is_given_name(values.plain(cell))) > _MOST
    return Role.GIVEN if is_given else Role.SURNAME
