import pytest

from phonetic_gui.files.user_data import UserData
from phonetic_gui.names.decisions import Decisions
from phonetic_gui.names.matching.probabilistic import match_by_model
from phonetic_gui.names.matching.records import Records
from phonetic_gui.names.reading.lists import read_people, sample_lists
from phonetic_gui.names.results.explanation import explain
from phonetic_gui.names.results.side_by_side import differences
from phonetic_gui.progress import silent
from tests.names.scoring import f1_of_output, files_of
from tests.reference import needs_reference

HEADER = "given,surname,year,place\n"
STRANGERS = "\nPeter,Wood,1822,York\nSusan,Clark,1871,Bath\nDavid,Evans,1839,Hull"


@pytest.mark.parametrize("others", ["", STRANGERS], ids=["alone", "among others"])
@pytest.mark.parametrize(
    "pair",
    [
        "John,Smith,1850,Leeds\nJon,Smyth,1850,Leeds",
        "Bob,Hale,1850,Leeds\nRobert,Hale,1850,Leeds",
        "Pepe,García,1850,Soria\nJosé,García López,1850,Soria",
        "René,Roy,1850,Lyon\nRene\u0301,Roy,1850,Lyon",
        "Smith,John,1850,Leeds\nMr John,Smith,1850,Leeds",
        "J.,Whitaker,1850,Leeds\nJames,Whitaker,1850,Leeds",
    ],
)
def test_one_person_is_found(groups, pair, others):
    assert groups(HEADER + pair + others) == [[1, 2]]


@pytest.mark.parametrize("others", ["", STRANGERS], ids=["alone", "among others"])
@pytest.mark.parametrize(
    "pair",
    [
        "Mary,Hale,1850,Leeds\nMartha,Hale,1850,Leeds",
        "John,Smith,1850,Leeds\nMary,Smith,1850,Leeds",
        "John,Smith,1850,Leeds\nJohn,Smith,1890,Dover",
        "John,Smith Jr,1850,Leeds\nJohn,Smith Sr,1825,Leeds",
        ",,1850,Leeds\n,,1850,Leeds",
        "Ann,Unknown,1850,Leeds\nBert,Unknown,1850,Leeds",
    ],
)
def test_two_people_stay_apart(groups, pair, others):
    assert groups(HEADER + pair + others) == []


def test_a_household_is_not_one_person(groups):
    assert (
        groups(
            "given,surname,address,town,postcode\nJohn,Smith,1 Mill Lane,Leeds,0832\nMary,Smith,1 Mill Lane,Leeds,0832"
        )
        == []
    )


def test_a_column_that_is_the_same_throughout_is_no_evidence(groups):
    lines = sample_lists()[0].path.read_text("utf-8").splitlines()
    assert groups("\n".join(f"{line},checked" for line in lines)) == groups("\n".join(lines))


def test_a_clean_list_says_so(groups, names):
    assert groups(HEADER + STRANGERS) == []
    assert "No duplicates were found" in names.outcome.out


def test_names_alone_work_and_are_called_weak(groups, names):
    assert groups("name\nAnn Lee\nLee, Anne\nPeter Wood") == [[1, 2]]
    assert "evidence is weak" in names.outcome.err


def test_an_identifier_is_never_evidence(groups):
    text = "number,given,surname\n1850-03-04,Ann,Lee\n1850-03-04,Anna,Leigh-Jones\n1921-11-30,Ann,Lee"
    assert groups(text)[0][-1] == 3
    assert groups(text, "--role", "number=date")[:1] != [[1, 3]] != groups(text, "--role", "1=date")


def test_an_unreal_date_is_reported(groups, names):
    dates = "18500304", "1850-03-04", "4 Mar 1850"
    assert groups("name,born\n" + "".join(f"Ann Lee,{each}\n" for each in dates) + "Bo Day,1850-14-40") == [[1, 2, 3]]
    assert "“1850-14-40” on line 5" in names.outcome.err


def test_the_order_of_the_rows_changes_nothing(groups):
    header, *rows = sample_lists()[0].path.read_text("utf-8").splitlines()
    backwards = groups("\n".join([header, *rows[::-1]]))
    assert (
        sorted(sorted(len(rows) + 1 - row for row in each) for each in backwards)
        == groups("\n".join([header, *rows]))
        != []
    )


def test_a_placeholder_in_every_row_makes_no_pairs(saved):
    rows = "".join(f",Unknown,{1800 + number % 90},Leeds\n" for number in range(5000))
    outcome = match_by_model(Records([read_people(saved(HEADER + rows))], silent), silent)({}, silent)
    assert outcome.matches == []


@pytest.mark.parametrize("method", ["model", "passes"])
def test_a_tie_goes_to_review(names, saved, method):
    first = saved(HEADER + "Robert,Smith,1850,Leeds\nRobert,Smith,1850,Leeds" + STRANGERS, "a.csv")
    second = saved('name,born,town\n"Smith, Robert",1850-03-04,Leeds\nSusan Clarke,1871,Bath', "b.csv")
    rows = names("link", first, second, "--method", method)
    assert list(rows[0])[:3] == ["status", "score", "a.given"]
    assert [(row["status"], row["b.town"]) for row in rows] == [("linked", "Bath"), *[("review", "Leeds")] * 2]


@pytest.mark.parametrize("code", ["caverphone2", "double-metaphone", "beider-morse"])
def test_passes_count_their_links_and_free_a_tie_by_elimination(names, saved, code):
    header = "given,surname,year,address\n"
    first = saved(
        header + "Ann,Lee,1,x\nRobert,Hale,1850,1 Mill Lane\nRobert,Hale,1850,\nPhilip,Wood,1822,\nKarl,Clark,1830,",
        "a.csv",
    )
    second = saved(
        header + "Ann,Lee,1,x\nRobert,Halle,1850,1 Mill Lane\nRobert,Hale,1850,\nFilip,Wood,1822,\nCarl,Klark,1830,",
        "b.csv",
    )
    rows = names("link", first, second, "--method", "passes", "-a", code)
    assert [row["b.surname"] for row in rows] == ["Lee", "Halle", "Hale", "Wood", "Klark"]
    assert [line.rpartition(" ")[2] for line in names.outcome.out.splitlines()[1:]] == ["1", "2", "1", "1", "0"]


def test_a_row_taken_out_stays_out_when_the_rows_are_reordered(groups, saved):
    rows = ["Ann,Lee,1850,Leeds", "Anne,Lee,1850,Leeds", "An,Lee,1850,Leeds", "Zoe,Day,1900,Hull"]
    assert groups(HEADER + "\n".join(rows)) == [[1, 2, 3]]
    records = Records([read_people(saved(HEADER + "\n".join(rows)))], silent)
    decisions = Decisions(UserData(), records)
    decisions.take_out(0, [0, 1, 2])
    assert groups(HEADER + "\n".join(rows[::-1])) == [[3, 4]]
    decisions.decide([(0, 3)], True)
    assert groups(HEADER + "\n".join(rows)) == [[1, 2], [3, 4]]
    decisions.undo()
    decisions.undo()
    assert UserData().name_decisions() == {}


def test_the_account_says_what_counted(saved):
    records = Records([read_people(saved(HEADER + "Bob,Hale,1850,Leeds\nRobert,Hail,1850,York"))], silent)
    explanation = explain(match_by_model(records, silent)({}, silent).model, 0, 1)
    assert {"Given name: one is a nickname of the other", "Surname: they sound alike"} < {
        each.removesuffix(" (strong)") for each in explanation.in_favour
    }
    assert explanation.against == ["place: different"]
    assert (differences("Smyth", "SMITH"), differences("René", "Rene"), differences("Bob", "Robert")) == (
        [(2, 3)],
        [],
        [(0, 3)],
    )


@needs_reference
@pytest.mark.parametrize(
    ("name", "least", "flags"),
    [
        ("fake1000", 0.964, []),
        pytest.param("households1", 0.955, [], marks=pytest.mark.slow),
        pytest.param("febrl3-hard", 0.951, [], marks=pytest.mark.slow),
        ("febrl3-link", 0.989, []),
        pytest.param("union1", 0.72, ["--method", "passes"], marks=pytest.mark.slow),
        pytest.param("union1", 0.846, [], marks=pytest.mark.slow),
        pytest.param("historical50k-hard", 0.847, [], marks=pytest.mark.slow),
    ],
)
def test_published_lists(names, name, least, flags):
    files = files_of(name)
    assert f1_of_output(name, names("link" if files[1:] else "dedupe", *files, *flags)) >= least
