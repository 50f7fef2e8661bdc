"""Ordinary lists, as clubs, schools and offices keep them. Those in `HELD_OUT` were not looked at while tuning."""

import csv
from collections.abc import Callable
from typing import NamedTuple

from tests.names.ordinary.population import YEAR, Population

COURSES = [
    (course, day, f"{9 + number}:00", f"Room {number}", str(10 + 5 * number))
    for number, (course, day) in enumerate(
        zip("Yoga Chess Choir Salsa Bridge Pottery".split(), "Mon Tue Wed Thu Fri Sat".split(), strict=True)
    )
]


class Layout(NamedTuple):
    language: str
    header: str
    row: Callable
    """From a person, a source of chance and the row's number."""
    members: str = "families"
    """Or `adults`, `children`, or `one` of each household."""


def _day(lot):
    return f"{lot.randrange(1, 29):02}/{lot.randrange(1, 13):02}/{lot.randrange(YEAR - 8, YEAR + 1)}"


def _title(person):
    return "Mr" if person.sex == "male" else "Mrs" if person.born.year < 1990 else "Miss"


def _name(person):
    return " ".join(f"{person.given} {person.surname} {person.second_surname} {person.suffix}".split())


def _yes(lot):
    return lot.choice(["Yes", "Yes", "No", ""])


TUNED_ON = {
    "club": Layout(
        "en",
        "Member no,First name,Surname,Email,Phone,Address,Town,Postcode,Membership,Joined,Date of birth",
        lambda p, lot, n: [
            n,
            p.given,
            p.surname,
            p.email,
            p.phone,
            p.address,
            p.town,
            p.postcode,
            lot.choice(["Family", "Joint"]),
            _day(lot),
            f"{p.born:%d/%m/%Y}",
        ],
    ),
    "contacts": Layout(
        "en",
        "Name,Email,Mobile,Paid 2024,Paid 2025,Notes",
        lambda p, lot, n: [_name(p), p.email, p.phone, _yes(lot), _yes(lot), ""],
    ),
    "school": Layout(
        "en",
        "Pupil,DOB,Gender,Class,House,Teacher,Parent name,Parent phone",
        lambda p, lot, n: [
            _name(p),
            p.born,
            p.sex[0].upper(),
            f"{p.born.year % 7}B",
            lot.choice(["Green", "White"]),
            f"Mr {'HKP'[p.born.year % 3]}olt",
            f"{p.head} {p.surname}",
            p.phone,
        ],
        "children",
    ),
    "courses": Layout(
        "en",
        "First name,Surname,Email,Course,Day,Time,Room,Fee",
        lambda p, lot, n: [p.given, p.surname, p.email, *lot.choice(COURSES)],
        "one",
    ),
    "padron": Layout(
        "es",
        "Nombre,Primer apellido,Segundo apellido,DNI,Fecha de nacimiento,Domicilio,Teléfono",
        lambda p, lot, n: [
            p.given,
            p.surname,
            p.second_surname,
            p.number * (lot.random() < 0.8),
            f"{p.born:%d/%m/%Y}",
            p.address,
            p.phone,
        ],
    ),
    "socios": Layout(
        "es",
        "Socio,Correo,Móvil,Localidad,Cuota,Fecha de alta",
        lambda p, lot, n: [_name(p), p.email, p.phone, p.town, lot.choice([20, 35]), _day(lot)],
        "adults",
    ),
}
HELD_OUT = {
    "donors": Layout(
        "en",
        "Title,Forename,Second forename,Last name,Suffix,Street,City,ZIP,Last gift,Amount,Gift Aid",
        lambda p, lot, n: [
            _title(p),
            p.given,
            p.middle,
            p.surname,
            p.suffix,
            p.address,
            p.town,
            p.postcode,
            _day(lot),
            lot.choice([10, 25, 50]),
            _yes(lot),
        ],
    ),
    "office": Layout(
        "en",
        "Employee ID,Employee,Work email,Office phone,Department,Building,Start date,Birthday",
        lambda p, lot, n: [
            f"E{n:05}",
            f"{p.surname}, {p.given}",
            p.email,
            f"01632 96000{p.identity % 6}",
            f"Unit {p.identity % 6}",
            "AB"[p.identity % 2],
            _day(lot),
            f"{p.born:%d %b %Y}",
        ],
        "one",
    ),
    "race": Layout(
        "en",
        "Bib,Runner,Sex,Year of birth,Team,Town,Contact number,Shirt,Wave",
        lambda p, lot, n: [
            n,
            _name(p),
            p.sex,
            p.born.year,
            lot.choice(["Green", "White", "Brown"]),
            p.town,
            p.phone,
            lot.choice("SML"),
            lot.randrange(4),
        ],
    ),
    "colegio": Layout(
        "es",
        "Apellidos,Nombre,F. nacimiento,Curso,Grupo,Tutor,Comedor,Teléfono familia",
        lambda p, lot, n: [
            f"{p.surname} {p.second_surname}",
            p.given,
            f"{p.born:%d-%m-%Y}",
            p.born.year % 6 + 1,
            lot.choice("AB"),
            f"Sra. {'VRS'[p.born.year % 3]}ega",
            lot.choice(["Sí", "No"]),
            p.phone,
        ],
        "children",
    ),
    "parroquia": Layout(
        "es",
        "Nombre y apellidos,Dirección,C.P.,Población,E-mail,Año de nacimiento,Actividad,Día",
        lambda p, lot, n: [_name(p), p.address, p.postcode, p.town, p.email, p.born.year, *lot.choice(COURSES)[:2]],
    ),
}


def _chosen(household, members, lot):
    children = [each for each in household[1:] if each.born.year > household[0].born.year + 15]
    adults = [each for each in household if each not in children]
    return {"families": household, "adults": adults, "children": children, "one": [lot.choice(household)]}[members]


def write_list(path, layout, rows, share_duplicated, seed):
    """Returns who each row is."""
    population, people = Population(layout.language, seed), []
    lot, distinct = population.lot, rows - round(rows * share_duplicated)
    while len(people) < distinct:
        people += _chosen(population.household(), layout.members, lot)
    people = people[:distinct]
    people += [population.entered_again(lot.choice(people)) for _ in range(rows - distinct)]
    lot.shuffle(people)
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(
            [layout.header.split(","), *(layout.row(each, lot, n) for n, each in enumerate(people, 1))]
        )
    return [each.identity for each in people]
