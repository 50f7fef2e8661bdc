"""Giving a new file the owner, permissions, access list and extended attributes of an old one."""

import ctypes
import errno
import os
import stat
import sys
from pathlib import Path

# The kernel derives these from a file's content.
_NOT_CARRIED_OVER = ("security.ima", "security.evm", "security.capability")
_COPYFILE_ACL, _COPYFILE_XATTR = 1 << 0, 1 << 2
_UNSUPPORTED = (errno.ENOTSUP, errno.EOPNOTSUPP, errno.ENOSYS)

if sys.platform == "linux":

    def _extended(path: Path) -> dict[str, bytes]:
        """The access list is one of them."""
        try:
            return {name: os.getxattr(path, name) for name in os.listxattr(path) if name not in _NOT_CARRIED_OVER}
        except OSError as error:
            if error.errno in _UNSUPPORTED:
                return {}
            raise

    def _copy_extended(old: Path, new: Path) -> None:
        wanted, present = _extended(old), _extended(new)
        for inherited in present.keys() - wanted.keys():
            os.removexattr(new, inherited)
        for name, value in wanted.items() - present.items():
            os.setxattr(new, name, value)

elif sys.platform == "darwin":

    def _copy_extended(old: Path, new: Path) -> None:
        """Python has no extended attributes on macOS."""
        system = ctypes.CDLL(None, use_errno=True)
        if system.copyfile(os.fsencode(old), os.fsencode(new), None, _COPYFILE_ACL | _COPYFILE_XATTR):
            raise OSError(code := ctypes.get_errno(), os.strerror(code))

else:

    def _copy_extended(old: Path, new: Path) -> None:
        """On Windows the swap itself carries them over."""


def _ownership(path: Path) -> tuple[int, int, int]:
    found = path.stat()
    return found.st_uid, found.st_gid, stat.S_IMODE(found.st_mode)


def carry_over(old: Path, new: Path) -> bool:
    """Returns whether all was kept. If not, `new` is open to no one that it was closed to."""
    owner, group, mode = wanted = _ownership(old)
    try:
        if sys.platform != "win32" and _ownership(new)[:2] != (owner, group):
            os.chown(new, owner, group)
        # Before the mode: with an access list, the mode's group bits are that list's ceiling and not the group's.
        _copy_extended(old, new)
        if _ownership(new) != wanted:
            new.chmod(mode)
    except OSError:
        return False
    return _ownership(new) == wanted
