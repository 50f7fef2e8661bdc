import errno
import os
import struct
import sys
import tempfile
from pathlib import Path

import pytest

from phonetic_gui import PhoneticError
from phonetic_gui.files.saving import atomic, system_calls
from phonetic_gui.files.saving.atomic import HalfWritten, keep_copy, save_bytes

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="Python has extended attributes only on Linux")
as_root = pytest.mark.skipif(sys.platform != "linux" or os.geteuid(), reason="only root can change owners")

ACCESS, DEFAULT = "system.posix_acl_access", "system.posix_acl_default"
SOMEONE, NO_ID = 12345, 0xFFFFFFFF
# The owner and one named user may read and write; the group and others may do nothing.
ENTRIES = [(0x01, 6, NO_ID), (0x02, 6, SOMEONE), (0x04, 0, NO_ID), (0x10, 6, NO_ID), (0x20, 0, NO_ID)]
ACCESS_LIST = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *entry) for entry in ENTRIES)


@pytest.fixture
def path(tmp_path):
    (tmp_path / "notes.txt").write_bytes(b"old")
    return tmp_path / "notes.txt"


def set_attribute(path, name, value):
    try:
        os.setxattr(path, name, value)
    except OSError:
        pytest.skip("this file system has no such attributes")


def facts(path):
    found = path.stat()
    return found.st_mode, found.st_uid, found.st_gid, {name: os.getxattr(path, name) for name in os.listxattr(path)}


def contents(folder):
    return {each.name: each.read_bytes() for each in folder.iterdir()}


def fail_on(monkeypatch, calls):
    """Make those flushes fail, counted from 0."""
    count = iter(range(100))

    def flush(_):
        if next(count) in calls:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(atomic, "flush", flush)


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX permissions and links")
def test_permissions_and_symbolic_links_are_kept(path):
    path.chmod(0o640)
    (link := path.with_name("link.txt")).symlink_to(path)
    save_bytes(link, b"new")
    assert (link.is_symlink(), path.read_text(), path.stat().st_mode & 0o777) == (True, "new", 0o640)


@on_linux
def test_an_access_list_and_extended_attributes_are_kept_by_a_swap_and_a_copy(path):
    set_attribute(path, ACCESS, ACCESS_LIST)
    set_attribute(path, "user.origin", b"mail")
    before, inode = facts(path), path.stat().st_ino
    save_bytes(path, b"new")
    assert facts(path) == facts(keep_copy(path)) == before
    assert path.stat().st_ino != inode


@on_linux
def test_the_folders_default_list_reaches_only_new_files(path):
    path.chmod(0o640)
    set_attribute(path.parent, DEFAULT, ACCESS_LIST)
    before = facts(path)
    save_bytes(path, b"new")
    save_bytes(other := path.with_name("other.txt"), b"new")
    assert (facts(path), ACCESS in os.listxattr(other)) == (before, True)


@pytest.mark.parametrize("new", [b"", b"n", b"new and longer"])
def test_hard_links_stay_one_file(path, new):
    path.with_name("link.txt").hardlink_to(path)
    save_bytes(path, new)
    assert contents(path.parent) == {"notes.txt": new, "link.txt": new}


@as_root
@pytest.mark.parametrize(("saver", "folder_mode"), [(0, 0o777), (SOMEONE, 0o777), (SOMEONE, 0o755)])
def test_the_owner_is_kept_whoever_saves_and_in_a_closed_folder(monkeypatch, saver, folder_mode):
    with tempfile.TemporaryDirectory() as name:
        (folder := Path(name, "folder")).mkdir()
        (path := folder / "notes.txt").write_bytes(b"old")
        os.chown(path, SOMEONE + 1, SOMEONE + 1)
        for each, mode in ((Path(name), 0o777), (folder, folder_mode), (path, 0o666)):
            each.chmod(mode)
        monkeypatch.setenv("PHONETIC_GUI_HOME", name)
        before = facts(path)
        os.seteuid(saver)
        try:
            save_bytes(path, b"new")
        finally:
            os.seteuid(0)
        assert (facts(path), contents(folder)) == (before, {"notes.txt": b"new"})


@pytest.mark.parametrize(("linked", "failing"), [(False, 0), (True, 0), (True, 1)])
def test_a_full_disk_leaves_the_old_file_and_no_litter(path, monkeypatch, linked, failing):
    if linked:
        path.with_name("link.txt").hardlink_to(path)
    before = contents(path.parent)
    fail_on(monkeypatch, [failing])
    with pytest.raises(PhoneticError, match="No space left"):
        save_bytes(path, b"new and longer")
    assert contents(path.parent) == before


def test_if_the_old_content_cannot_be_put_back_its_backup_is_named(path, monkeypatch):
    path.with_name("link.txt").hardlink_to(path)
    fail_on(monkeypatch, [1, 2])
    with pytest.raises(HalfWritten, match=r"notes \(backup\).txt"):
        save_bytes(path, b"new")
    assert path.with_name("notes (backup).txt").read_bytes() == b"old"


@pytest.mark.parametrize(
    ("codes", "outcome", "content"),
    [([32, 1175, 1177, 0], 0, b"new"), ([32] * 7, 32, b"old"), ([1177] * 7, 1177, b"old"), ([112], 112, b"old")],
)
def test_windows_retries_while_a_scanner_holds_the_file(path, monkeypatch, codes, outcome, content):
    def replace_file(target, new, old):
        """What Microsoft documents for each code."""
        if (code := codes.pop(0)) in (0, 1177):
            target.rename(old)
        if not code:
            new.rename(target)
        return code

    monkeypatch.setattr(system_calls.time, "sleep", lambda _: None)
    (new := path.with_name("new.part")).write_bytes(b"new")
    assert system_calls.replace_patiently(path, new, replace_file) == outcome
    assert (path.read_bytes(), codes, new.with_suffix(".old").exists()) == (content, [], False)
