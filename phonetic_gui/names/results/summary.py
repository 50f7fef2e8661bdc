"""An outcome in a sentence, and as a PDF."""

from collections.abc import Callable, Sequence

from phonetic_gui.messages import Figures, Message
from phonetic_gui.names.matching.outcome import Match, Outcome
from phonetic_gui.names.matching.records import Records
from phonetic_gui.names.reading.attributes import Kind
from phonetic_gui.names.results.explanation import explain, nearest
from phonetic_gui.names.results.plausibility import warnings_of
from phonetic_gui.names.results.side_by_side import Line, cell_of, place_of
from phonetic_gui.progress import Progress

_MOST_MATCHES, _MOST_MEMBERS, _MOST_COLUMNS, _MOST_REASONS = 100, 12, 7, 5
_LONGEST_CELL, _LONGEST_TITLE = 80, 18


def score_of(match: Match) -> str:
    return Figures(f"{match.score:.2f}")


def headline(outcome: Outcome) -> str:
    records, count, to_review = outcome.records, len(outcome.matches), len(outcome.to_review)
    if records.is_linking:
        return Message(
            "Pairs linked: {count}, of {first} and {second} rows. Pairs to review: {doubts}.",
            count=count,
            first=records.first_size,
            second=records.size - records.first_size,
            doubts=to_review,
        )
    if not count and not to_review:
        return Message("No duplicates were found. Rows: {rows}.", rows=records.size)
    return Message(
        "Groups of duplicates: {count}, holding {grouped} of {rows} rows. Pairs to review: {doubts}.",
        count=count,
        grouped=sum(len(match.members) for match in outcome.matches),
        rows=records.size,
        doubts=to_review,
    )


def _compared_lines(records: Records) -> list[Line]:
    """The name as one, and then the columns that can tell most."""
    name = Line(Message("Name"), tuple(tuple(people.name_columns) for people in records.lists))
    fields = sorted((field for field in records.fields if field.columns), key=lambda field: field.kind.value)
    return [name, *(Line(field.title, field.columns) for field in fields if field.kind is not Kind.OTHER)][
        :_MOST_COLUMNS
    ]


def _evidence(outcome: Outcome, members: list[int], say: Callable[[str], str]) -> list[str]:
    """For a pair, what is for it and then what is against. For a group, each row beside the one most like it."""

    def of(record: int) -> tuple[str, str]:
        found = explain(outcome.model, *sorted((record, nearest(outcome.model, record, members))))
        in_favour, against = ("; ".join(map(say, each[:_MOST_REASONS])) for each in found[:2])
        return (
            in_favour and say(Message("For: {reasons}.", reasons=in_favour)),
            against and say(Message("Against: {reasons}.", reasons=against)),
        )

    return list(of(members[1])) if len(members) == 2 else ["", *(" ".join(of(record)) for record in members[1:])]


def summary_pdf(outcome: Outcome, decided: int, progress: Progress, say: Callable[[str], str] = str) -> bytes:
    from phonetic_gui.reporting.pages import QUIET, Column, Pages  # ReportLab is slow to load.

    records = outcome.records
    pages = Pages(Message("Linked lists") if records.is_linking else Message("Duplicates in a list"), say, wide=True)
    pages.paragraph(headline(outcome), size=11)
    pages.paragraph(Message("Method: {method}. Pairs that you decided: {count}.", method=outcome.method, count=decided))
    for note in (*warnings_of(outcome), *records.notes):
        pages.paragraph(note, colour=QUIET)
    if outcome.passes:
        rows = [[(title, Message("{count}", count=count))] for title, count in outcome.passes]
        pages.table([Column(Message("Pass"), 1), Column(Message("Pairs linked"), 3)], rows)
    for people in records.lists:
        pages.heading(people.path.name)
        filled = (at for at in range(len(people.header)) if any(row[at] for row in people.rows))
        pages.paragraph("; ".join(f"{people.header[at]}: {say(people.roles[at].title)}" for at in filled))
    lines = _compared_lines(records)
    columns = [
        Column(Message("Score"), 0.4),
        Column(Message("Row"), 0.8),
        *(Column(say(line.title)[:_LONGEST_TITLE], 1) for line in lines),
        Column(Message("Evidence"), 2.4),
    ]

    def cells(match: Match) -> list[list[str]]:
        progress(Message("Writing the summary"), 0)
        shown = match.members[:_MOST_MEMBERS]
        return [
            [
                score_of(match) if not number else "",
                place_of(records, record),
                *(cell_of(records, line, record)[:_LONGEST_CELL] for line in lines),
                evidence,
            ]
            for number, (record, evidence) in enumerate(zip(shown, _evidence(outcome, shown, say), strict=True))
        ] + [["", "…", *[""] * (len(lines) + 1)]] * (len(match.members) > _MOST_MEMBERS)

    def list_them(title: str, matches: Sequence[Match]) -> None:
        if matches:
            pages.heading(title)
            if len(matches) > _MOST_MATCHES:
                pages.paragraph(
                    Message("The first {shown} of {total}.", shown=_MOST_MATCHES, total=len(matches)), colour=QUIET
                )
            pages.table(columns, map(cells, matches[:_MOST_MATCHES]))

    list_them(Message("To review, the likeliest first"), outcome.to_review)
    list_them(Message("Matches, the least sure first"), outcome.matches)
    return pages.finish()
