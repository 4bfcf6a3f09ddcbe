"""The fonts of a PDF: those that Typst and matplotlib carry, so that every machine has them."""

import warnings
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

import typst

from codetheory.handouts.model import Document, HandoutWarning, plain_text

# Latin, Greek, Cyrillic, punctuation and the signs of mathematics, which Typst's own fonts have.
_COMMON = (range(0x180), range(0x391, 0x460), range(0x2010, 0x2027), range(0x2070, 0x2300))
# Emoji that are common in lectures, and the signs of the built-in fonts that say the same.
PLAIN_SIGNS = str.maketrans("✅❌❗❓⭐➡", "✓✗!?★→", "\ufe0f")


def fonts_for(document: Document) -> typst.Fonts:
    """The machine's own fonts are added only for a character that no other font has."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    folder = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
    texts = [(passage.origin, plain_text(passage.blocks)) for passage in document.passages]
    layout = document.layout
    texts.append(
        ("The title", f"{plain_text(document.title)}{layout.course}{layout.author}{layout.date}")
    )
    wanted = {
        ord(each)
        for _, text in texts
        for each in set(text.translate(PLAIN_SIGNS))
        if each.isprintable()
    }
    wanted = {code for code in wanted if not any(code in block for block in _COMMON)}
    wanted -= {*range(0x1D400, 0x1D800), *range(0xFE00, 0xFE10)}
    wanted = _lacking(wanted, [folder / "DejaVuSans.ttf", folder / "STIXGeneral.ttf"])
    fonts = typst.Fonts(include_system_fonts=bool(wanted), font_paths=[folder])
    wanted = _lacking(wanted, {Path(font.path) for font in fonts.fonts() if font.path})
    for origin, text in texts:
        if missing := sorted(map(chr, wanted & set(map(ord, text)))):
            problem = f"no font on this machine has {' '.join(missing[:10])}"
            warnings.warn(f"{origin} is incomplete: {problem}.", HandoutWarning, stacklevel=2)
    return fonts


def _lacking(codes: set[int], files: Iterable[Path]) -> set[int]:
    for file in files:
        # That font has only a box for every character.
        if codes and not file.name.startswith("LastResort"):
            from matplotlib.ft2font import FT2Font

            try:
                font = FT2Font(str(file))
            except (OSError, RuntimeError):
                continue
            codes = {code for code in codes if not font.get_char_index(code)}
    return codes
