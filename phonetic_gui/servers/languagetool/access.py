"""Who is answered. A web page could otherwise find out the user's personal words, or keep the computer busy."""

import re
from collections.abc import Iterable, Mapping
from http import HTTPStatus

from phonetic_gui.messages import PhoneticError
from phonetic_gui.servers.languagetool.request import Refusal

# Any other name may be a web site's that has been made to lead here.
_OWN_HOST = re.compile(r"(?:127\.0\.0\.1|localhost\.?|\[::1\])(?::\d+)?", re.IGNORECASE)
_OF_AN_EXTENSION = re.compile(r"(?:(?:chrome|moz|safari-web|safari|ms-browser)-extension://[\w.-]+|app://obsidian\.md)")
_OF_A_PAGE = re.compile(r"[a-z][a-z\d+.-]*://(?:[\w.-]+|\[[\da-f:]+\])(?::\d+)?")
_USUAL_PORT = re.compile(r"^(http://.*):80$|^(https://.*):443$")


def as_origin(address: str) -> str:
    """As a browser would send it."""
    origin = _USUAL_PORT.sub(r"\1\2", address.strip().lower().removesuffix("/"))
    if not _OF_A_PAGE.fullmatch(origin):
        raise PhoneticError("“{name}” is not an origin. Write it as https://example.org, with no path.", name=address)
    return origin


class Access:
    def __init__(self, origins: Iterable[str]) -> None:
        self._origins = set(map(as_origin, origins))

    def allowed_origin(self, headers: Mapping[str, str]) -> str | None:
        """None for a program that is no browser."""
        if not _OWN_HOST.fullmatch(headers.get("Host", "")):
            raise Refusal("This server answers only to 127.0.0.1 and localhost.", HTTPStatus.FORBIDDEN)
        # A page that loads an address as a picture or a frame sends no origin.
        if (origin := headers.get("Origin")) is None and headers.get("Sec-Fetch-Site", "none") == "none":
            return None
        if origin and (_OF_AN_EXTENSION.fullmatch(origin) or origin.lower() in self._origins):
            return origin
        advice = "To allow one, name it in the window or with --allow-origin."
        raise Refusal(f"Web pages are not answered. {advice}", HTTPStatus.FORBIDDEN)
