"""Definitions for the characters that LaTeX cannot set by itself."""

import re
import unicodedata
import warnings

from codetheory.handouts import pandoc
from codetheory.handouts.model import HandoutWarning

_NATIVE = re.compile(
    "[\x00-\xff\u0100-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014c-\u0165\u0168-\u017e–—‘’“”„•€]"
)
_STAND_INS = {
    **dict.fromkeys("✓✔✅", r"\checkmark"),
    **dict.fromkeys("✗✘❌", r"\times"),
    **dict.fromkeys("□☐", r"\square"),
    **dict.fromkeys("■∎█", r"\blacksquare"),
    **dict.fromkeys("\u200b\u200d\ufe0f", ""),
    **dict.fromkeys("\u2002\u2003\u2009\u202f", r"\,"),
    "☑": r"\boxtimes",
    "⚠": r"\textbf{(!)}",
    "…": r"\ldots",
    "−": "-",
    "′": r"{}^\prime",
    "″": r"{}^{\prime\prime}",
    "─": r"\text{--}",
    "│": "|",
    "√": r"\surd",
}


def definitions(source: str) -> list[str]:
    r"""A line for each such character in the source.

    >>> print(*definitions("x₁ ≤ é"), sep="\n")
    \newunicodechar{₁}{\ensuremath{{}_{\mathrm{1}}}}
    \newunicodechar{≤}{\ensuremath{\leq}}
    """
    characters = sorted(each for each in set(source) if not _NATIVE.match(each))
    lines, lacking = [], []
    for character, tex in zip(characters, pandoc.symbols_to_tex(characters), strict=True):
        kind = unicodedata.decomposition(character).partition(" ")[0]
        if kind in ("<sub>", "<super>"):
            base = unicodedata.normalize("NFKC", character).replace("−", "-")
            tex = rf"{{}}{'_' if kind == '<sub>' else '^'}{{\mathrm{{{base}}}}}"
        tex = _STAND_INS.get(character, tex)
        if tex.isascii() and (tex or character in _STAND_INS):
            lines.append(rf"\newunicodechar{{{character}}}{{\ensuremath{{{tex}}}}}")
        else:
            lacking.append(character)
            lines.append(rf"\ifPDFTeX\newunicodechar{{{character}}}{{\fbox{{?}}}}\fi")
    if lacking:
        warnings.warn(
            f"LaTeX has no {' '.join(lacking[:10])}: use lualatex, and a font that does.",
            HandoutWarning,
            stacklevel=2,
        )
    return lines
