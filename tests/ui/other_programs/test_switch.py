import socket

import pytest
from PySide6.QtWidgets import QApplication, QSystemTrayIcon

from phonetic_gui.files.user_data import UserData
from phonetic_gui.ui.shell.application import set_up
from tests.servers.clients import answer
from tests.ui.driver import Driver

pytestmark = pytest.mark.slow


@pytest.fixture
def taken():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener


@pytest.fixture
def start(qapp, qtbot, taken):
    started, port = [], taken.getsockname()[1]

    def run(**settings):
        UserData().save_settings(language="en", interface="en", server_port=port, **settings)
        started.append(set_up(qapp))
        return started[-1], Driver(started[-1].new_window(), qtbot)

    yield run
    for each in started:
        each.server.close()
        for window in each.windows:
            window.close()
    qapp.setQuitOnLastWindowClosed(True)


def test_one_switch_starts_and_stops_it_and_a_port_in_use_is_told(start, taken):
    windows, app = start()
    app.menu("Check in Other Programs…")
    dialog = windows.other_programs
    assert (dialog.on.isChecked(), windows.server.is_running) == (False, False)
    dialog.on.click()
    app.wait(lambda: "is in use" in dialog.status.text())
    taken.close()
    dialog.on.click()
    dialog.on.click()
    app.wait(lambda: dialog.status.text().startswith("On."))
    app.click(dialog.copy_button)
    address = QApplication.clipboard().text()
    assert len(answer(address, text="The wrold")["matches"]) == 1
    dialog.on.click()
    app.wait(lambda: dialog.status.text() == "Off." and not windows.server._worker.busy)
    with pytest.raises(ConnectionRefusedError):
        answer(address, text="a")
    dialog.close()


def test_it_stays_on_in_the_tray_which_opens_a_window_again(start, taken, monkeypatch, qapp):
    monkeypatch.setattr(QSystemTrayIcon, "isSystemTrayAvailable", staticmethod(lambda: True))
    windows, app = start(server_on=True, server_stays_in_tray=True)
    port = taken.getsockname()[1]
    taken.close()
    app.wait(lambda: windows.tray)
    app.window.close()
    assert (windows.windows, qapp.quitOnLastWindowClosed()) == ([], False)
    assert answer(f"http://127.0.0.1:{port}/v2", text="The wrold")["matches"]
    windows.tray.menu.actions()[0].trigger()
    assert windows.windows[0].isVisible()


def test_a_second_copy_does_not_complain_and_takes_over(start, taken):
    first, app = start(server_on=True)
    port = taken.getsockname()[1]
    taken.close()
    app.wait(lambda: first.server.is_running)
    second, app = start()
    app.wait(lambda: second.server.is_in_another_copy)
    assert app.window.notice.isHidden()
    first.server.close()
    app.wait(lambda: second.server.is_running)
    assert answer(f"http://127.0.0.1:{port}/v2", text="The wrold")["matches"]
