"""Invented people in households: couples, children, twins, and sons named after their fathers."""

import random
import unicodedata
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cache
from itertools import accumulate

from phonetic_gui.names.reading.known_names import given_names, nicknames, surnames, usual_sexes

SPANISH = {
    "male": "Antonio,José,Manuel,Francisco,David,Juan,Javier,Daniel,José Antonio,José Luis,Carlos,Jesús,Alejandro,"
    "Miguel,Rafael,Pablo,Pedro,Ángel,Sergio,José María,Fernando,Jorge,Luis,Alberto,Álvaro,Adrián,Diego,Raúl,"
    "Iván,Rubén,Enrique,Óscar,Ramón,"
    "Andrés,Vicente,Joaquín,Santiago,Víctor,Mario,Eduardo,Roberto,Jaime,Ignacio,Marcos,Hugo,Julio,Emilio",
    "female": "María Carmen,María,Carmen,Ana María,Josefa,Laura,Isabel,María Pilar,Dolores,Teresa,Ana,Cristina,Marta,"
    "Francisca,Antonia,Lucía,María José,Sara,Paula,Elena,Pilar,Raquel,Concepción,Manuela,Mercedes,Rosa,Beatriz,Julia,"
    "Nuria,Silvia,Irene,Patricia,Rosario,Juana,Andrea,Alba,Rocío,Mónica,Sandra,Sonia,Marina,Alicia,Daniela,Emilia,Sofía",
    "surnames": "García,Rodríguez,González,Fernández,López,Martínez,Sánchez,Pérez,Gómez,Martín,Jiménez,Hernández,Ruiz,"
    "Díaz,Moreno,Muñoz,Álvarez,Romero,Gutiérrez,Alonso,Navarro,Torres,Domínguez,Ramos,Vázquez,Ramírez,Gil,Serrano,"
    "Morales,Molina,Blanco,Suárez,Castro,Ortega,Delgado,Ortiz,Marín,Rubio,Núñez,Medina,Sanz,Castillo,Iglesias,Cortés,"
    "Garrido,Santos,Guerrero,Lozano,Cano,Cruz,Méndez,Flores,Prieto,Herrera,Peña,León,Márquez,Cabrera,Gallego,Calvo,"
    "Vidal,Campos,Reyes,Vega,Fuentes,Carrasco,Aguilar,Caballero,Nieto,Vargas,Pascual,Herrero,Hidalgo,Montero,Lorenzo,"
    "Benítez,Durán,Ibáñez,Arias,Mora,Ferrer,Carmona,Soto,Crespo,Pastor,Velasco,Parra,Sáez,Moya,Bravo,Rivera,Soler",
}
STREETS = {
    "en": [
        f"{a} {b}"
        for a in "Mill Church Park Station Elm Oak Manor Brook Quarry Orchard".split()
        for b in ("Road", "Lane", "Street", "Close")
    ],
    "es": [
        f"{a} {b}"
        for a in ("Calle", "Avenida", "Plaza")
        for b in "Mayor Real Sol Luna Olmo Nueva Iglesia Molino Fuente Ancha".split()
    ],
}
TOWNS = {
    "en": "Northby Southam Eastwick Westport Highfold".split(),
    "es": "Valdeolmo Fuenteclara Riosalto Peñaverde".split(),
}
YEAR = 2025


@dataclass(frozen=True)
class Person:
    identity: int
    given: str
    surname: str
    sex: str
    born: date
    second_surname: str = ""
    middle: str = ""
    suffix: str = ""
    email: str = ""
    phone: str = ""
    address: str = ""
    town: str = ""
    postcode: str = ""
    number: str = ""
    head: str = ""
    """The given name of the head of the household."""


def ascii_of(text):
    return unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode()


@cache
def _pool(language, kind):
    if language == "es":
        names = SPANISH[kind].split(",")
        return names, list(accumulate(1 / (rank + 6) for rank in range(len(names))))
    shares = (
        surnames()
        if kind == "surnames"
        else {name: given_names()[name] for name, sex in usual_sexes().items() if sex == kind}
    )
    return [name.title() for name in shares], list(accumulate(shares.values()))


class Population:
    def __init__(self, language, seed):
        self.language, self.lot, self._count = language, random.Random(seed), 0

    def name(self, kind):
        names, weights = _pool(self.language, kind)
        return self.lot.choices(names, cum_weights=weights)[0]

    def phone(self):
        digits = f"{self.lot.randrange(10**8):08}"
        return f"07{digits[:3]} {digits[3:]}1" if self.language == "en" else f"6{digits}"

    def email(self, given, surname):
        lot = self.lot
        user = lot.choice(
            [f"{given}.{surname}", f"{given[0]}{surname}{lot.randrange(99)}", f"{given}{lot.randrange(999)}"]
        )
        return f"{ascii_of(user).lower().replace(' ', '')}@example.{lot.choice(['org', 'com', 'net'])}"

    def home(self):
        lot = self.lot
        town, street = (
            lot.choices(TOWNS[self.language], range(len(TOWNS[self.language]), 0, -1))[0],
            lot.choice(STREETS[self.language]),
        )
        area, number = TOWNS[self.language].index(town), lot.randrange(1, 120)
        if self.language == "es":
            return {"town": town, "address": f"{street} {number}", "postcode": f"4200{area}"}
        return {
            "town": town,
            "address": f"{number} {street}",
            "postcode": f"ZZ{area + 1} {len(street) % 9}{street[0]}{street[-1].upper()}",
        }

    def _person(self, sex, age, taken, **known):
        lot, self._count = self.lot, self._count + 1
        while (given := self.name(sex)) in taken:
            pass
        taken.add(given)
        born = date(YEAR - age, 1, 1) + timedelta(lot.randrange(365))
        middle = self.name(sex) * (self.language == "en" and lot.random() < 0.6)
        person = Person(
            self._count, given, sex=sex, born=born, middle=middle, number=f"{lot.randrange(10**8):08}Z", **known
        )
        return replace(person, email=self.email(given, person.surname), phone=self.phone())

    def household(self):
        lot, taken, home, is_spanish = self.lot, set(), self.home(), self.language == "es"
        age, sex = lot.randrange(28, 80), lot.choice(["male", "female"])
        head = self._person(
            sex, age, taken, surname=self.name("surnames"), second_surname=self.name("surnames") * is_spanish, **home
        )
        members, mothers = [head], self.name("surnames")
        if lot.random() < 0.65:
            surname = mothers if is_spanish or lot.random() < 0.2 else head.surname
            names = {"surname": surname, "second_surname": self.name("surnames") * is_spanish}
            members.append(
                self._person(
                    {"male": "female", "female": "male"}[sex], age + lot.randrange(-2, 3), taken, **names, **home
                )
            )
        names = {"surname": head.surname, "second_surname": mothers * is_spanish}
        for _ in range(lot.choice([0, 0, 1, 2, 2, 3])):
            child = self._person(
                lot.choice(["male", "female"]), max(4, age - lot.randrange(22, 38)), taken, **names, **home
            )
            if len(members) > 2 and lot.random() < 0.08:
                child = replace(child, born=members[-1].born)
            elif child.sex == sex == "male" and not members[0].suffix and lot.random() < 0.06:
                members[0] = replace(head, suffix="Sr." * (not is_spanish) or " ")
                child = replace(child, given=head.given, middle=head.middle, suffix="Jr." * (not is_spanish))
            members.append(child)
        shared = {key: getattr(head, key) for key in ("email", "phone") if lot.random() < 0.6}
        return [replace(each, head=head.given, **shared) for each in members]

    def _slip(self, word):
        at = self.lot.randrange(1, max(2, len(word) - 1))
        head, letter, tail = word[:at], word[at : at + 1], word[at + 1 :]
        return self.lot.choice(
            [
                head + tail,
                head + letter * 2 + tail,
                head + tail[:1] + letter + tail[1:],
                head + self.lot.choice("aeinrs") + tail,
            ]
        )

    def entered_again(self, person):
        """With one change to the name, or none, and with some details missing or new."""
        lot = self.lot
        short = sorted(
            each for each in nicknames().get(ascii_of(person.given).lower(), ()) if len(each) < len(person.given)
        )
        changes = {
            "as it was": ({}, 30),
            "capitals": ({"given": person.given.upper(), "surname": ascii_of(person.surname).upper()}, 10),
            "slip in the given name": ({"given": self._slip(person.given)}, 14),
            "slip in the surname": ({"surname": self._slip(person.surname)}, 18),
            "nickname": ({"given": lot.choice(short or [person.given]).title()}, 12),
            "initial": ({"given": f"{person.given[0]}."}, 5),
            "shorter": ({"middle": "", "second_surname": ""}, 7),
            "swapped": ({"given": person.surname, "surname": person.given} if self.language == "en" else {}, 2),
            "married": (
                {"surname": self.name("surnames")} if (self.language, person.sex) == ("en", "female") else {},
                4,
            ),
        }
        changed = lot.choices(*zip(*changes.values(), strict=True))[0]
        if lot.random() < 0.12:
            changed |= self.home()
        for key, new in (("email", self.email(person.given, person.surname)), ("phone", self.phone())):
            changed[key] = lot.choices([getattr(person, key), "", new], [70, 17, 13])[0]
        if lot.random() < 0.04:
            changed["born"] = person.born.replace(
                day=person.born.day // 10 * 10 + lot.randrange(1, 9) if person.born.day < 30 else 20
            )
        return replace(person, **changed)
