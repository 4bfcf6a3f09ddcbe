"""The markup around mathematics that says nothing about its value, as pattern pieces."""

import re
import unicodedata

SPACES = "\xa0\u2000-\u200a\u202f\u205f\u3000"
INVISIBLE = "\u200b-\u200d\u2060-\u2064\ufeff\xad"
SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉"
SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

_ARGUMENT = r"\{[^{}]{0,80}\}"
# Commands that only set the style of what follows them.
STYLE = (
    rf"\\(?:(?:text|cell|row)?color(?:box)?)(?:\[\w{{1,9}}\])?{_ARGUMENT}"
    rf"|\\(?:[hv]?phantom|label|tag\*?|cline|cmidrule|noalign|vspace\*?){_ARGUMENT}"
    r"|\\(?:left|right|middle|[bB]igg?[lrm]?)(?![a-zA-Z])\.?"
    r"|\\(?:math(?:bf|rm|tt|it|sf|bb|cal)|text(?:bf|rm|tt|it|sf|style)?|boldsymbol|bm|bf|rm|tt"
    r"|underline|boxed|fbox|mbox|vec|emph|displaystyle|small|footnotesize|nonumber|notag"
    r"|h(?:dash)?line|(?:top|mid|bottom)rule|centering|[pb]?matrix)(?![a-zA-Z])"
    r"|\\[\[\]()!]|\$"
)
LATEX_SPACE = rf"\\[ ,;:>]|~|\\(?:q?quad|enspace|thinspace)(?![a-zA-Z])|\\hspace\*?{_ARGUMENT}"
LATEX_ROW_END = r"\\\\\*?(?:\[-?[\d.]{1,9} ?[a-z]{2}\])?|\\cr(?![a-zA-Z])"
LINE_ENVIRONMENT = (
    r"\\(?:begin|end)\{(?:equation|align(?:ed)?|eqnarray|gather(?:ed)?|displaymath|split|cases"
    r"|center)\*?\}"
)
_MOD = r"(?:\\[pb]?mod|\\(?:text|mathrm|operatorname)\{ ?mod ?\}|\bmod(?:ulo)?)[ ~\\,;]{0,4}"
MODULUS = rf"\( ?{_MOD}\d{{1,10}} ?\)|{_MOD}(?:\d{{1,10}}|\{{\d{{1,10}}\}})"

_LINE_END = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_SPACE = re.compile(f"[{SPACES}]")
_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "‑": "-", "∣": "|", "│": "|", "〈": "⟨", "〉": "⟩"}
    | {"\u2329": "⟨", "\u232a": "⟩", "∗": "*", "⋅": "*", "·": "*", "≡": "=", "ˆ": "^"}
    | {chr(wide): chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)}
)
_MATH_ALPHABETS = re.compile("[\U0001d400-\U0001d7ffℎ]")


def plain_characters(text: str) -> str:
    """One spelling for each space, line end, sign and letter that a page may hold."""
    text = _LINE_END.sub("\n", text).replace("&amp;", "&")
    if text.isascii():
        return text
    text = _INVISIBLE.sub("", _SPACE.sub(" ", text)).translate(_LOOKALIKES)
    return _MATH_ALPHABETS.sub(lambda letter: unicodedata.normalize("NFKC", letter[0]), text)
