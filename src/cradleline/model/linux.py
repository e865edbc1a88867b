"""Two system calls of Linux that Python lacks. Each says so where it cannot be used."""

import ctypes
import errno
import os
import platform
import re
import sys
from contextlib import suppress
from pathlib import Path

_FLUSHED_WHOLE = {"ext4", "xfs", "btrfs", "f2fs"}
"""File systems on which `syncfs` promises as much as an `fsync` of each file. Shares do not."""
_REPORTS_ERRORS_SINCE = (5, 8)
"""In earlier kernels, `syncfs` succeeds even if a file could not be written."""

_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


def _succeeds(name: str, *arguments: int | bytes) -> bool:
    """Call a function of the C library, and tell whether it exists and has succeeded."""
    if sys.platform != "linux":
        return False
    function = getattr(ctypes.CDLL(None, use_errno=True), name, None)
    return function is not None and function(*arguments) == 0


def _has_sound_syncfs(folder: Path) -> bool:
    kernel = tuple(map(int, re.findall(r"\d+", platform.release())[:2]))
    if sys.platform != "linux" or kernel < _REPORTS_ERRORS_SINCE:
        return False
    device = folder.stat().st_dev
    with suppress(OSError):
        for mount in Path("/proc/self/mountinfo").read_text("utf-8", "replace").splitlines():
            described, _, file_system = mount.partition(" - ")
            if described.split()[2] == f"{os.major(device)}:{os.minor(device)}":
                return file_system.split()[0] in _FLUSHED_WHOLE
    return False


def flush_file_system(folder: Path) -> bool:
    """Write the whole file system of a folder to disk. Return False if that cannot be done.

    A fault in writing is raised as an OSError.
    """
    if not _has_sound_syncfs(folder):
        return False
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        ctypes.set_errno(0)
        if _succeeds("syncfs", descriptor):
            return True
    finally:
        os.close(descriptor)
    if (number := ctypes.get_errno()) in (errno.EIO, errno.ENOSPC, errno.EDQUOT):
        raise OSError(number, os.strerror(number), str(folder))
    return False


def exchange(first: Path, second: Path) -> bool:
    """Let two paths swap their names in one step. Return False if that cannot be done."""
    names = (_AT_FDCWD, os.fsencode(first), _AT_FDCWD, os.fsencode(second))
    return _succeeds("renameat2", *names, _RENAME_EXCHANGE)
