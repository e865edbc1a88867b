"""Users' pictures, checked and scaled down for a document."""

import io
import warnings
from typing import NamedTuple

from PIL import Image, ImageOps

_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")
_MOST_PIXELS = 60_000_000
_LONGEST_SIDE = 1600
"""In pixels. It gives over 200 dots per inch across a page."""


class UnusableImageError(ValueError):
    """A picture cannot be shown. The message says why, as the end of a sentence."""


class Bitmap(NamedTuple):
    """A picture as PNG or JPEG, without the metadata of its file."""

    content: bytes
    format: str


def prepared(content: bytes) -> Bitmap:
    """Turn a picture upright and scale it down, or raise UnusableImageError."""
    too_large = UnusableImageError(
        f"the file has more than {_MOST_PIXELS // 10**6} million pixels, so save a smaller copy"
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            original = Image.open(io.BytesIO(content), formats=_FORMATS)
            if original.width * original.height <= _MOST_PIXELS:
                return _scaled(original)
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise UnusableImageError(
            "the file is damaged or is no picture, so save it again as PNG or JPEG"
        ) from None
    raise too_large


def _scaled(original: Image.Image) -> Bitmap:
    is_photo = original.format in ("JPEG", "MPO")
    picture = ImageOps.exif_transpose(original).convert("RGB" if is_photo else "RGBA")
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    file, kind = io.BytesIO(), "jpeg" if is_photo else "png"
    picture.info.clear()
    picture.save(file, kind, quality=88)
    return Bitmap(file.getvalue(), kind)
