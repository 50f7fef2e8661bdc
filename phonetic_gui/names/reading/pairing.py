"""Which columns of two lists answer to each other."""

from collections import Counter
from typing import NamedTuple

from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.attributes import NAME_KINDS, Attribute, Kind, year_of_birth
from phonetic_gui.names.reading.headings import AGE, OF_A_BIRTH, OF_A_DEATH, words_of
from phonetic_gui.names.reading.roles import Role

_MOST_VALUES_OF_AN_EDITION, _LEAST_OVERLAP = 3, 0.1


class Paired(NamedTuple):
    attributes: list[Attribute]
    """With the first list's values and then the second's."""
    unpaired: list[str]
    of_the_edition: list[str]


def _describes_the_edition(first: Attribute, second: Attribute) -> bool:
    """As a season does: the lists hardly share its values, and have few of them if it is understood."""
    own, other = (Counter(filter(None, each.values)) for each in (first, second))
    overlap = sum(min(count / own.total(), other[value] / other.total()) for value, count in own.items())
    are_few = all(
        2 * len(each) <= each.total()
        and sum(count for _, count in each.most_common(_MOST_VALUES_OF_AN_EDITION)) > 0.8 * each.total()
        for each in (own, other)
    )
    return overlap < _LEAST_OVERLAP and (are_few or first.kind is Kind.OTHER)


def _as_years(attribute: Attribute) -> Attribute:
    return attribute._replace(kind=Kind.YEAR, values=[value[:4] for value in attribute.values])


def _with_ages_as_years(first: list[Attribute], second: list[Attribute]) -> tuple[list[Attribute], list[Attribute]]:
    """The time between the lists is what most people with the same name in both have aged."""
    ages = [
        next((each for each in attributes if each.kind is Kind.OTHER and AGE.match(words_of(each.title))), None)
        for attributes in (first, second)
    ]
    if not ages[0] or not ages[1] or any(each.kind in (Kind.DATE, Kind.YEAR) for each in (*first, *second)):
        return first, second
    own, other = (
        {
            (given, surname): year_of_birth(age)
            for given, surname, age in zip(names[0].values, names[2].values, column.values, strict=True)
        }
        for names, column in ((first, ages[0]), (second, ages[1]))
    )
    gaps = Counter(int(own[name]) - int(other[name]) for name in own if own[name] and other.get(name))
    gap, count = max(sorted(gaps.items()), key=lambda each: each[1], default=(0, 0))
    if count < 2:
        return first, second

    def converted(attributes: list[Attribute], age: Attribute, years_later: int) -> list[Attribute]:
        years = age._replace(kind=Kind.YEAR, values=[year_of_birth(each, years_later) for each in age.values])
        return [years if each is age else each for each in attributes]

    return converted(first, ages[0], 0), converted(second, ages[1], gap)


def _as_one_address(attributes: list[Attribute]) -> list[Attribute]:
    parts = [each for each in attributes if each.kind is Kind.ADDRESS]
    whole = [" ".join(filter(None, row)) for row in zip(*(each.values for each in parts), strict=True)]
    address = Attribute(Kind.ADDRESS, Role.ADDRESS.title, whole, (tuple(each.columns[0][0] for each in parts),))
    return [*(each for each in attributes if each.kind is not Kind.ADDRESS), address]


def _column_similarity(first: Attribute, second: Attribute) -> float:
    """How well two lists' columns answer to each other: by heading, and else by the values that they share."""
    if values.plain(first.title) == values.plain(second.title):
        return 2
    titles = words_of(first.title), words_of(second.title)
    if any(OF_A_BIRTH.search(one) and OF_A_DEATH.search(other) for one, other in (titles, titles[::-1])):
        return -1
    # Any two columns of small numbers share values.
    if first.kind in (Kind.OTHER, Kind.PLACE) and all(map(str.isdigit, set(first.values) & set(second.values) - {""})):
        return -1
    own, other = ({value[:4] if each.kind is Kind.DATE else value for value in each.values} for each in (first, second))
    shared = len(own & other) / min(len(own), len(other))
    return -1 if Kind.OTHER in (first.kind, second.kind) and shared < 0.3 else shared


def paired_attributes(first: list[Attribute], second: list[Attribute]) -> Paired:
    counts = {sum(each.kind is Kind.ADDRESS for each in attributes) for attributes in (first, second)}
    if len(counts) > 1 and 0 not in counts:
        first, second = _as_one_address(first), _as_one_address(second)
    first, second = _with_ages_as_years(first, second)
    named = len(NAME_KINDS)
    pairs, own, others = list(zip(first[:named], second[:named], strict=True)), first[named:], second[named:]
    kindred = ({Kind.DATE, Kind.YEAR}, {Kind.PLACE, Kind.OTHER})
    ranked = sorted(
        (-similarity, a, b)
        for a, one in enumerate(own)
        for b, other in enumerate(others)
        if (one.kind is other.kind or {one.kind, other.kind} in kindred)
        and (similarity := _column_similarity(one, other)) >= 0
    )
    taken: dict[int, int] = {}
    for _, a, b in ranked:
        if a not in taken and b not in taken.values():
            taken[a] = b
    for one, other in ((own[a], others[b]) for a, b in sorted(taken.items())):
        pairs.append((_as_years(one), _as_years(other)) if {one.kind, other.kind} == kindred[0] else (one, other))
    unpaired = [each.title for a, each in enumerate(own) if a not in taken]
    unpaired += [each.title for b, each in enumerate(others) if b not in taken.values()]
    dropped = [pair for pair in pairs[named:] if _describes_the_edition(*pair)]
    attributes = [
        one._replace(values=one.values + other.values, columns=one.columns + other.columns)
        for one, other in pairs
        if not any(one is each for each, _ in dropped)
    ]
    return Paired(attributes, unpaired, [one.title for one, _ in dropped])
