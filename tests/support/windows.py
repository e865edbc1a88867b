"""What Windows forbids, imposed on the file operations of this process."""

import errno
import os
from contextlib import contextmanager
from pathlib import Path

import pytest

from cradleline.model import linux

_DEVICES = {"CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"} | {
    port + digit for port in ("COM", "LPT") for digit in "0123456789¹²³"
}


def windows_allows(name):
    """Microsoft's rules for the name of a file, written apart from Cradleline's own."""
    return (
        0 < len(name.encode("utf-16-le")) // 2 <= 255
        and not any(letter in '<>:"/\\|?*' or ord(letter) < 32 for letter in name)
        and name[-1] not in ". "
        and name.split(".")[0].rstrip(" ").upper() not in _DEVICES
    )


def refused_by_windows(folder):
    """The paths below a folder that are illegal, or the same as another but for their case."""
    paths = [path.relative_to(folder) for path in sorted(folder.rglob("*"))]
    upper = [str(path).upper() for path in paths]
    return [p for p in paths if not windows_allows(p.name) or upper.count(str(p).upper()) > 1]


@contextmanager
def like_windows(*, links):
    """Forbid renaming over a folder or a link to one. `links` is as with Developer Mode."""

    def no_link(*_, **__):
        raise OSError(errno.EPERM, "A required privilege is not held by the client")

    def guarded(original, *, replaces_files):
        def renamed(source, target):
            if Path(target).is_symlink():
                pytest.fail(f"Windows cannot rename {source} over the link {target}")
            if Path(target).is_dir() or (Path(target).exists() and not replaces_files):
                raise PermissionError(errno.EACCES, "Access is denied", str(target))
            original(source, target)

        return renamed

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "replace", guarded(os.replace, replaces_files=True))
        patch.setattr(os, "rename", guarded(os.rename, replaces_files=False))
        patch.setattr(linux, "exchange", lambda *_: False)
        patch.setattr(linux, "flush_file_system", lambda _: False)
        if not links:
            patch.setattr(os, "symlink", no_link)
            patch.setattr(os, "link", no_link)
        yield
