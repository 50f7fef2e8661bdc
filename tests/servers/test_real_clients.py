"""Other people's programs, started here and pointed at this computer alone."""

import json
import os
import signal
import subprocess
import uuid
from pathlib import Path

import pytest

from tests.servers.clients import PHONETIC, in_units, serving

pytestmark = pytest.mark.slow
HERE = Path(__file__).parent


def libreoffice_profile(folder, address):
    settings = "".join(
        '<item oor:path="/org.openoffice.Office.Linguistic/GrammarChecking/LanguageTool">'
        f'<prop oor:name="{name}" oor:op="fuse"><value>{value}</value></prop></item>'
        for name, value in (("BaseURL", address), ("IsEnabled", "true"))
    )
    (folder / "user").mkdir(parents=True)
    (folder / "user" / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{settings}</oor:items>'
    )
    return f"-env:UserInstallation={folder.as_uri()}"


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving() as running:
        yield running
        running.terminate()
        assert (running.stderr.read(), running.wait()) == ("", 0)


def test_libreoffice(server, tmp_path):
    texts = [
        ("en-AU", "😀 R&D + 50% of the colour is nessesary, " + "so it is. " * 200),
        ("es-MX", "Él no tiene caveza."),
    ]
    pipe = uuid.uuid4().hex
    command = ["soffice", libreoffice_profile(tmp_path, server.address), "--headless", f"--accept=pipe,name={pipe};urp"]
    with subprocess.Popen(command, start_new_session=True) as office:
        try:
            client = ["/usr/bin/python3", "-I", HERE / "libreoffice_client.py", pipe, json.dumps(texts)]
            found = json.loads(subprocess.run(client, stdout=subprocess.PIPE, check=True, timeout=120).stdout)
        finally:
            os.killpg(office.pid, signal.SIGKILL)
    fixes = [(in_units(text, *span), fix) for (_, text), own in zip(texts, found, strict=True) for *span, fix in own]
    assert fixes == [("nessesary", "necessary"), ("caveza", "cabeza")]


def test_language_tool_python(server):
    import language_tool_python

    with language_tool_python.LanguageTool("en-US", remote_server=server.address.removesuffix("/v2")) as tool:
        assert tool.correct("😀 Nobody new the fisicist.\r\nA wrold.") == "😀 Nobody knew the physicist.\r\nA world."
        tool.disable_spellchecking()
        assert tool.check("A wrold.") == []


def test_neovim(tmp_path):
    (path := tmp_path / "essay.md").write_bytes(
        "# Café 😀 and the wrold\r\n\r\nNobody new the `qzx` answer.\r\n".encode()
    )
    command = ["nvim", "--clean", "--headless", "-n", path, "-c", f"luafile {HERE / 'neovim_client.lua'}"]
    places = {f"XDG_{each}_HOME": str(tmp_path) for each in ("CACHE", "STATE", "DATA")}
    environment = os.environ | places | {"SERVER": json.dumps([*PHONETIC, "lsp"])}
    done = subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, capture_output=True, timeout=240)
    assert done.returncode == 0, done.stderr
    corrected = "# Café 😀 and the world\r\n\r\nNobody knew the `qzx` answer.\r\n\r\nIt is 😀 necessary.\r\n"
    assert path.read_bytes().decode() == corrected
