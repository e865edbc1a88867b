"""Finding the logos and pictures in a folder, of which `declarations` may name some."""

import os
from collections.abc import Iterator
from pathlib import Path

from cradleline.model.tables.declarations import IMAGE_SUFFIXES

FOLDER_OF_STUDY = "images"
"""The folder of the study's own images, which the documents of a sector's average show."""


def is_image(path: Path) -> bool:
    """Whether a path has the suffix of a PNG or JPEG file."""
    return path.suffix.lower() in IMAGE_SUFFIXES and not path.is_dir()


def images_in(folder: Path) -> Iterator[Path]:
    """Yield the images in a folder and its subfolders. A link that leads out of it is left out."""
    for parent, subfolders, names in os.walk(folder):
        subfolders[:] = sorted(n for n in subfolders if n != "datasets" and not n.startswith("."))
        for path in (Path(parent, name) for name in sorted(names) if not name.startswith(".")):
            if is_image(path) and Path(os.path.realpath(path)).is_relative_to(folder.resolve()):
                yield path


def holds_only_images(path: Path) -> bool:
    """Whether a path is an image, or a folder with images and nothing else."""
    files = list(path.rglob("[!.]*.*")) if path.is_dir() else [path]
    return bool(files) and all(map(is_image, files))
