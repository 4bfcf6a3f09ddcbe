"""Pictures. A file is read only if it is near the notebook, and kept only if it is a picture."""

import base64
import io
import re
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import unquote, unquote_to_bytes
from xml.etree.ElementTree import ParseError, fromstring

from PIL import Image, ImageOps

from codetheory.errors import InputError
from codetheory.handouts.model import Picture

PICTURE_TYPES = ("image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp")
_POINTS = {"": 0.75, "px": 0.75, "pt": 1, "in": 72, "cm": 28.35, "mm": 2.835, "em": 11, "%": 4.5}
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")


def points(length: object) -> float | None:
    """A length of CSS on the page, or None for one such as "auto"."""
    match = re.fullmatch(r"\s*(\d{1,6}(?:\.\d+)?)\s*([a-z%]*)\s*", str(length))
    return float(match[1]) * _POINTS[match[2]] if match and match[2] in _POINTS else None


def from_bundle(kind: str, content: str, width: object = None, height: object = None) -> Picture:
    """A picture as a notebook stores it."""
    is_text = kind == "image/svg+xml" and "<" in content
    return from_bytes(content.encode() if is_text else _decoded(content), width, height)


def from_address(
    address: str,
    folder: Path,
    attachments: Mapping[str, Mapping[str, str]],
    width: object,
    height: object,
) -> Picture:
    if address.startswith("data:"):
        head, _, content = address.partition(",")
        data = _decoded(unquote(content)) if head.endswith("base64") else unquote_to_bytes(content)
        return from_bytes(data, width, height)
    if address.startswith("attachment:"):
        name = address.removeprefix("attachment:")
        bundle = attachments.get(unquote(name)) or attachments.get(name)
        if not bundle:
            raise InputError(f"it has no attachment named {name!r:.80}")
        return from_bundle(*next(iter(bundle.items())), width, height)
    name = unquote(re.split("[?#]", address)[0]).replace("\0", "")
    path = (folder / name).resolve()
    roots = (
        [folder.resolve()] if Path(name).is_absolute() else [folder.resolve(), Path.cwd().resolve()]
    )
    if not any(map(path.is_relative_to, roots)):
        raise InputError(
            f"the picture {name!r:.80} lies outside the notebook's folder. Move it there, or "
            "give a relative path and work from a folder that holds both"
        )
    if not path.is_file():
        raise InputError(f"the picture {name!r:.80} does not exist")
    return from_bytes(path.read_bytes(), width, height)


def from_bytes(data: bytes, width: object, height: object) -> Picture:
    is_markup = data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    picture, tallness = _vector(data) if is_markup else _raster(data)
    picture.width = points(width) or (points(height) or 0) / tallness or picture.width
    return picture


def _decoded(content: str) -> bytes:
    try:
        return base64.b64decode(content)
    except ValueError:
        raise InputError("a picture in it is damaged") from None


def _raster(data: bytes) -> tuple[Picture, float]:
    try:
        with Image.open(io.BytesIO(data), formats=_FORMATS) as image:
            upright = ImageOps.exif_transpose(image)
            is_photograph = image.format == "JPEG"
            if image.format not in ("PNG", "JPEG") or image.getexif():
                written = io.BytesIO()
                upright.convert("RGB" if is_photograph else "RGBA").save(
                    written, "JPEG" if is_photograph else "PNG", quality=92
                )
                data = written.getvalue()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError("a picture in it is no PNG, JPEG, GIF, WebP, BMP or SVG") from None
    picture = Picture(data, "jpeg" if is_photograph else "png", upright.width * _POINTS["px"])
    return picture, upright.height / upright.width


def _vector(data: bytes) -> tuple[Picture, float]:
    # SVG inside HTML needs no namespaces, but a file of its own does.
    for name, space in ((b"xmlns", b"2000/svg"), (b"xmlns:xlink", b"1999/xlink")):
        if name + b"=" not in data:
            data = data.replace(b"<svg", b'<svg %s="http://www.w3.org/%s"' % (name, space), 1)
    try:
        root = fromstring(data.strip().replace(b"&nbsp;", b"&#160;"))
    except ParseError as error:
        raise InputError(f"a picture in it is not well-formed SVG ({error})") from None
    if not root.tag.endswith("}svg"):
        raise InputError("a picture in it is no PNG, JPEG, GIF, WebP, BMP or SVG")
    box = [None] * 4 + [points(each) for each in re.split("[ ,]+", root.get("viewBox", "").strip())]
    width = points(root.get("width")) or box[-2] or 225
    height = points(root.get("height")) or box[-1] or width
    return Picture(data.strip().replace(b"&nbsp;", b"&#160;"), "svg", width), height / width
