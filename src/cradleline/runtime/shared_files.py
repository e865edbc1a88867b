"""Files through which a coordinator hands data to workers, on storage that they share."""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from cradleline.model.errors import WarehouseError


@dataclass(frozen=True)
class SharedFile:
    """The path of a file, and the checksum without which a worker does not use its content."""

    path: str
    checksum: str

    @classmethod
    def write(cls, path: Path, content: bytes) -> Self:
        """Write a file for a worker to read."""
        path.write_bytes(content)
        return cls(str(path), hashlib.sha256(content).hexdigest())

    def read(self) -> bytes:
        """Return the file's content, provided that it is what was written."""
        try:
            content = Path(self.path).read_bytes()
        except FileNotFoundError:
            raise WarehouseError(
                f"A worker cannot find {self.path}. Mount the workdir at the same path on all."
            ) from None
        if hashlib.sha256(content).hexdigest() != self.checksum:
            raise WarehouseError(f"{self.path} has changed on its way to a worker.").passing()
        return content
