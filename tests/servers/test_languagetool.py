import json
import socket
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote, urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phonetic_gui import proofread
from phonetic_gui.dictionary.library import Library
from phonetic_gui.files.user_data import UserData
from phonetic_gui.servers.languagetool import connection
from phonetic_gui.servers.languagetool.request import Refusal, fields_of, submitted
from phonetic_gui.servers.languagetool.server import LARGEST_BODY, Server
from tests.languages import FRENCH, saved
from tests.servers.clients import answer, ask, in_units

TEXT = "😀 Nobody new the fisicist.\r\nWe saw the the wrold with Oyelaran."


@pytest.fixture(scope="module")
def address(shared_home):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PHONETIC_GUI_HOME", str(shared_home))
        server = Server(Library(pytest.fail), 0, ["https://Allowed.example:443/"])
        yield server.address
        server.stop()


def found(address, text, **fields):
    matches = answer(address, **({"text": text} if "data" not in fields else {}), **fields)["matches"]
    return [(in_units(text, each["offset"], each["length"]), each["replacements"][0]["value"]) for each in matches]


def test_the_findings_are_those_of_proofread_in_utf_16_units(address):
    assert found(address, TEXT) == [(each.word, each.suggestions[0]) for each in proofread(TEXT)]
    matches = answer(address, text=TEXT)["matches"]
    rules = [each["rule"]["id"].split("_")[1] for each in matches]
    assert rules == ["CONFUSION", "SPELLER", "REPEAT", "SPELLER"]
    assert (matches[1]["rule"]["issueType"], matches[1]["rule"]["category"]["id"]) == ("misspelling", "TYPOS")
    assert (in_units(*matches[1]["context"].values()), matches[1]["sentence"]) == ("fisicist", TEXT.splitlines()[0])


def test_annotated_data_counts_its_markup_and_checks_none_of_it(address):
    parts = [
        {"markup": "<h1 claas='😀'>"},
        {"text": "The"},
        {"markup": "", "interpretAs": "\n\n"},
        {"text": "the "},
        {"markup": "$x$", "interpretAs": "dummie"},
        {"text": " is a "},
        {"markup": "<b>"},
        {"text": "wrold"},
        {"markup": "</b>"},
    ]
    whole = "".join(each.get("text") or each["markup"] for each in parts)
    assert found(address, whole, data=json.dumps({"annotation": parts})) == [("wrold", "world")]
    assert found(address, "\ud83d a wrold", data=json.dumps({"text": "\ud83d a wrold"})) == [("wrold", "world")]


@pytest.mark.parametrize(
    ("body", "path"),
    [
        ("text=R&D + 100%25 of the wrold é&language=en-US".encode(), "/v2/check"),
        (f"language=en-US&text={quote('R&D + 100%25 of the wrold é')}\n", "/v2/check/"),
        (None, f"/v2/check?language=en&text={quote('R&D + 100%25 of the wrold é')}"),
    ],
    ids=["LibreOffice 7.4", "TeXstudio", "a query"],
)
def test_requests_as_clients_send_them(address, body, path):
    response = ask(address, body, path, "POST" if body else "GET", Content_Type="text/json")
    assert [each["offset"] for each in json.loads(response.text)["matches"]] == [len("R&D + 100%25 of the ")]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"disabledRules": "PHONETIC_SPELLER_RULE,OTHER"}, ["new", "the the"]),
        ({"disabledRules": "MORFOLOGIK_RULE_EN_US,ENGLISH_WORD_REPEAT_RULE"}, ["new"]),
        ({"disabledCategories": "TYPOS"}, []),
        ({"enabledOnly": "true", "enabledRules": "PHONETIC_REPEAT_RULE"}, ["the the"]),
        ({"mode": "textLevelOnly"}, []),
    ],
)
def test_rules_can_be_switched_off(address, fields, words):
    assert [word for word, _ in found(address, TEXT, **fields)] == words


@pytest.mark.parametrize(
    ("text", "variants", "code"),
    [
        ("The colour of the sea", "de-DE,en-GB", "en-GB"),
        ("The colour of the sea", "en-CA", "en-GB"),
        ("The color of the sea", "", "en-US"),
        ("Mañana vamos al colegio", "en-GB", "es"),
        ("", "", "en-US"),
    ],
)
def test_the_language_is_detected(address, text, variants, code):
    answered = answer(address, text=text, language="auto", preferredVariants=variants)
    assert (answered["language"]["detectedLanguage"]["code"], answered["matches"]) == (code, [])


def test_the_users_words_fixes_and_languages_hold_at_once_and_nothing_is_stored(address, phonetic, tmp_path):
    assert found(address, "The wrold and teh dog") == [("wrold", "world"), ("teh", "the")]
    assert not UserData().path.exists()
    UserData().add_words("en", ["wrold"])
    UserData().save_fix("en", "teh", "tech")
    phonetic("languages", "add", saved(tmp_path, "fr_FR", FRENCH))
    assert found(address, "The wrold and teh dog") == [("teh", "tech")]
    assert found(address, "ecole", language="fr-FR") == [("ecole", "école")]
    tags = [each["longCode"] for each in json.loads(ask(address, path="/v2/languages", method="GET").text)]
    assert {"en-US", "en-AU", "es-MX", "fr-FR"} < set(tags)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "rebound.example:8081"}, 403),
        ({"Host": "localhost.rebound.example"}, 403),
        ({"Origin": "https://page.example"}, 403),
        ({"Origin": "http://localhost:3000"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec_Fetch_Site": "cross-site"}, 403),
        ({"Origin": "https://allowed.example"}, 200),
        ({"Origin": "moz-extension://0a1b-2c", "Host": "localhost:8081"}, 200),
        ({"Origin": "chrome-extension://abcdef", "Sec_Fetch_Site": "none"}, 200),
    ],
)
@pytest.mark.parametrize("method", ["POST", "OPTIONS"])
def test_only_this_computers_programs_and_allowed_pages_are_answered(address, headers, status, method):
    response = ask(address, "language=en&text=a", method=method, **headers)
    allowed = headers["Origin"] if status == 200 else None
    assert (response.status, response.getheader("Access-Control-Allow-Origin")) == (status, allowed)


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ("language=xx-YY&text=a", 400, "'xx-YY' is not a language code"),
        ("text=a", 400, "Missing 'language'"),
        ('{"text": "a"}', 400, "Missing 'text'"),
        ("language=en&text=caf%E9", 400, "UTF-8"),
        (b"language=en&text=caf\xe9", 400, "UTF-8"),
        ("language=en&data=" + "[" * 5000, 400, "JSON"),
        ('language=en&data={"annotation":[7]}', 400, "needs 'text' or 'markup'"),
        ("language=en&text=" + "a" * LARGEST_BODY, 413, "1 MB"),
        (iter([b"a" * LARGEST_BODY, b"b"]), 413, "1 MB"),
    ],
    ids=range(9),
)
def test_a_bad_request_is_told_why(address, body, status, cause):
    response = ask(address, body)
    assert (response.status, response.text.startswith("Error: "), cause in response.text) == (status, True, True)


def test_nothing_can_be_changed_through_it(address):
    assert ask(address, "word=wrold", "/v2/words/add").status == 404
    assert ask(address, method="DELETE").status == 405


@pytest.mark.parametrize(
    "sent", [b"", b"POST /v2/che", b"POST /v2/check HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nte"]
)
def test_a_stalled_client_is_told_so_and_holds_up_no_other(address, monkeypatch, sent):
    assert found(address, "The wrold")
    monkeypatch.setattr(connection, "SECONDS_TO_SEND", 0.5)
    with socket.create_connection(("127.0.0.1", urlsplit(address).port), timeout=30) as stalled:
        stalled.sendall(sent)
        assert found(address, "The wrold")
        assert stalled.makefile("rb").read().startswith(b"HTTP/1.1 408")


def test_each_client_gets_its_own_answer(address):
    texts = ["Yes. " * number + "The wrold." for number in range(40)]
    with ThreadPoolExecutor(8) as clients:
        answers = list(clients.map(lambda text: answer(address, text=text)["matches"], texts))
    assert [[each["offset"] for each in own] for own in answers] == [[text.index("wrold")] for text in texts]


def test_a_port_in_use_gets_one_line(address, phonetic):
    status, _, said = phonetic("serve", "--port", port := urlsplit(address).port)
    assert (status, said.count("\n"), f"Port {port} is in use" in said, "another port" in said) == (2, 1, True, True)


_JSON = st.recursive(
    st.none() | st.integers() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner) | st.dictionaries(st.sampled_from(["annotation", "text", "markup", "interpretAs"]), inner)
    ),
)


@settings(max_examples=60)
@given(st.binary(max_size=40) | _JSON.map(lambda data: f"data={quote(json.dumps(data))}".encode()))
def test_any_body_is_read_or_refused(body):
    try:
        prose, insertions = submitted(fields_of(body))
    except Refusal as refusal:
        assert refusal.status == 400
    else:
        assert all(prose.source[at] == "\0" for at in insertions)
