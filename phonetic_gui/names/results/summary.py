"""An outcome in a sentence, and as a PDF."""

from collections.abc import Callable, Sequence

from phonetic_gui.messages import Figures, Message
from phonetic_gui.names.matching.outcome import Match, Outcome
from phonetic_gui.names.results.side_by_side import cell_of, lines_of, place_of
from phonetic_gui.progress import Progress

_MOST_MATCHES, _MOST_MEMBERS, _MOST_COLUMNS = 100, 12, 8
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


def summary_pdf(outcome: Outcome, decided: int, progress: Progress, say: Callable[[str], str] = str) -> bytes:
    from phonetic_gui.reporting.pages import QUIET, Column, Pages  # ReportLab is slow to load.

    records = outcome.records
    pages = Pages(Message("Linked lists") if records.is_linking else Message("Duplicates in a list"), say, wide=True)
    pages.paragraph(headline(outcome), size=11)
    pages.paragraph(Message("Method: {method}. Pairs that you decided: {count}.", method=outcome.method, count=decided))
    for note in records.notes:
        pages.paragraph(note, colour=QUIET)
    if outcome.passes:
        rows = [[(title, Message("{count}", count=count))] for title, count in outcome.passes]
        pages.table([Column(Message("Pass"), 1), Column(Message("Pairs linked"), 3)], rows)
    for people in records.lists:
        pages.heading(people.path.name)
        pages.paragraph(
            "; ".join(f"{title}: {say(role.title)}" for title, role in zip(people.header, people.roles, strict=True))
        )
    lines = lines_of(records)[:_MOST_COLUMNS]
    columns = [
        Column(Message("Score"), 0.4),
        Column(Message("Row"), 1),
        *(Column(say(line.title)[:_LONGEST_TITLE], 1) for line in lines),
    ]

    def cells(match: Match) -> list[list[str]]:
        progress(Message("Writing the summary"), 0)
        return [
            [
                score_of(match) if not number else "",
                place_of(records, record),
                *(cell_of(records, line, record)[:_LONGEST_CELL] for line in lines),
            ]
            for number, record in enumerate(match.members[:_MOST_MEMBERS])
        ] + [["", "…", *[""] * len(lines)]] * (len(match.members) > _MOST_MEMBERS)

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
