"""The least that speaks each protocol, for the tests and the benchmark."""

import http.client
import json
import queue
import re
import subprocess
import sys
import threading
from contextlib import closing, contextmanager
from itertools import count
from urllib.parse import urlencode, urlsplit

PHONETIC = [sys.executable, "-c", "import sys; from phonetic_gui.cli.main import main; sys.exit(main())"]
_PATIENCE = 60


@contextmanager
def serving(*flags, program=PHONETIC):
    """Yields the process, with its `address`."""
    with subprocess.Popen(
        [*program, "serve", "--port", "0", *flags], stderr=subprocess.PIPE, encoding="utf-8"
    ) as server:
        try:
            server.address = re.search(r"http://\S+/v2", server.stderr.readline())[0]
            yield server
        finally:
            server.terminate()


def connect(address):
    return http.client.HTTPConnection(urlsplit(address).netloc, timeout=_PATIENCE)


def ask(address, body=None, path="/v2/check", method="POST", **headers):
    """The response, with its `text`."""
    with closing(connect(address)) as connection:
        connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
        response = connection.getresponse()
        response.text = response.read().decode()
        return response


def answer(address, **fields):
    response = ask(address, urlencode({"language": "en-US", **fields}))
    assert response.status == 200, response.text
    return json.loads(response.text)


def in_units(text, offset, length):
    return text.encode("utf-16-le", "surrogatepass")[2 * offset : 2 * (offset + length)].decode("utf-16-le")


class Editor:
    """Runs `phonetic lsp`. It agrees to each edit that the server asks for, and keeps it in `edits`."""

    def __init__(self, *flags, root=None, encodings=None, program=PHONETIC):
        self.process = subprocess.Popen([*program, "lsp", *flags], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.told, self.edits, self._versions = [], [], {}
        self._numbers, self._answers, self._published = count(), queue.Queue(), queue.Queue()
        threading.Thread(target=self._listen, daemon=True).start()
        able = {"textDocument": {"hover": {"contentFormat": ["markdown"]}}}
        able |= {"general": {"positionEncodings": encodings}} if encodings else {}
        started = self.request("initialize", processId=None, rootUri=root and root.as_uri(), capabilities=able)
        self.capabilities = started["capabilities"]
        self.notify("initialized")

    def _send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def _listen(self):
        while header := self.process.stdout.readline():
            while self.process.stdout.readline().strip():
                pass
            message = json.loads(self.process.stdout.read(int(header.split()[1])))
            match message.get("method"):
                case None:
                    self._answers.put(message)
                case "textDocument/publishDiagnostics":
                    self._published.put(message["params"])
                case "workspace/applyEdit":
                    self.edits.append(message["params"]["edit"])
                    self._send(id=message["id"], result={"applied": True})
                case _:
                    self.told.append(message["params"]["message"])

    def notify(self, method, **params):
        self._send(method=method, params=params)

    def request(self, method, **params):
        self._send(id=next(self._numbers), method=method, **({"params": params} if params else {}))
        message = self._answers.get(timeout=_PATIENCE)
        assert "error" not in message, message
        return message["result"]

    def open(self, path, text, language="plaintext"):
        self._versions[uri := path.as_uri()] = 1
        self.notify(
            "textDocument/didOpen", textDocument={"uri": uri, "languageId": language, "version": 1, "text": text}
        )

    def change(self, path, start, end, text):
        self._versions[uri := path.as_uri()] += 1
        changes = [{"range": span(start, end), "text": text}]
        self.notify(
            "textDocument/didChange", textDocument={"uri": uri, "version": self._versions[uri]}, contentChanges=changes
        )

    def published(self):
        return self._published.get(timeout=_PATIENCE)

    def diagnostics(self, path):
        """The next that are for its latest version."""
        while (found := self.published())["uri"] != path.as_uri() or found["version"] != self._versions[found["uri"]]:
            pass
        return found["diagnostics"]

    def actions(self, path, where, **context):
        where = where if isinstance(where, dict) else span(where, where)
        document = {"uri": path.as_uri()}
        return self.request(
            "textDocument/codeAction", textDocument=document, range=where, context={"diagnostics": [], **context}
        )

    def run(self, action):
        self.request("workspace/executeCommand", **{name: action["command"][name] for name in ("command", "arguments")})

    def close(self):
        """Returns the exit status."""
        try:
            self.request("shutdown")
            self._send(method="exit")
            return self.process.wait(_PATIENCE)
        finally:
            self.process.kill()
            self.process.stdin.close()


def span(start, end):
    return {name: {"line": line, "character": at} for name, (line, at) in (("start", start), ("end", end))}


def edits_of(edit):
    (edits,) = edit["changes"].values()
    return edits
