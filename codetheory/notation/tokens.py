"""The tokeniser for words and matrices: any spelling in, digits and separators out."""

import re
from dataclasses import dataclass
from functools import cache

from codetheory.errors import InputError
from codetheory.fields import Field, field_key, field_name
from codetheory.notation import expressions, markup, sizes
from codetheory.notation.elements import gap_generator, negated, outside_field, power

# Beside digits and the separators "\n;/,&\t ", the plain form has only these.
OPEN, CLOSE, ROW_END = "[", "]", "\\"

_ROOT = r"(?:[waωα]|\\omega|\\alpha)"
_SUBSCRIPT = rf"_\{{[^{{}}]{{0,30}}\}}|_\w+|[{markup.SUBSCRIPT_DIGITS}]+"
_FIELD = r"(?:galois\.)?(?:GF|FiniteField|Integers|Zmod) ?\( ?\d[^()\n]{0,300}\)"
_TRANSPOSE = (
    r"\^ ?(?:\{[^{}]{0,12}\{?(?:T|tr?|top|intercal)\}?\}|\\[a-z]{1,9}\{(?:T|tr?)\}"
    r"|\\top|\\intercal|T|tr?)|[ᵀᵗ⊤]ʳ?"
)
_MATLAB_SIZE = r"\d{1,9}[×x]\d{1,9}(?: [a-z0-9]{3,9} (?:array|matrix))?(?= *+\n)"
_GAP_ELEMENT = r"Z\(\d{1,10}(?:\^\d{1,2})?\)(?:\^\d{1,10})?"
_CONSTRUCTOR = r"(?:\w{1,12}\.)?(?:(?:as)?array|[mM]at(?:rix)?|[vV]ector|GF2?|gf|F|logical|tensor)"
# A name and its equals sign. Digits may subscript the name, or be its arguments.
_NAME = re.compile(
    rf"(?:{markup.LINE_ENVIRONMENT}|{_SUBSCRIPT}|(?<=[^\W\d])(?:\d+|\([\w, ]{{1,20}}\))|[^\d=\n])"
    r"*+(?<![,(] order)(?<![,(] dtype)=(?:\s*&)?"
)
_KEYWORD = r"\b(?:dtype|order|sparse|shape) ?= ?(?:\([^()]{0,30}\)|[\w.^*]{1,30})"
_DROPPED = ("comment", "rule", "constructor", "prompt", "size", "skip", "style", "dotted_bar")
_ROW_NAME = re.compile(r"(?m)^ *+([a-z])_?[0-9₀-₉]++ *+=")
_BLOCK_FORM = re.compile(r"= *+[\[(] ?-?[A-Z][^=\n]{0,30}[\])][\s$.]*+\Z")  # = [I | A]
_ADVICE = (
    ("[\a\b]", "Python has read a backslash as an escape: put r before the quotes."),
    (r"(?i)\.(?:csv|tsv|txt|alist)\Z", "To read a file, pass a pathlib.Path."),
    (r"\?", "For a word with lost symbols, call decode_erasures."),
)


@dataclass
class PlainForm:
    """`text` is to be transposed once for each of `transposes`, and multiplied by `scale`."""

    text: str = ""
    transposes: int = 0
    scale: int = 1


@cache
def _pattern(small_field: bool, characteristic: int) -> re.Pattern[str]:
    digits = "[0-9]{1,5}"
    lost_caret = "[2-9]" if small_field else digits  # as in text copied from a PDF
    raised = f"[{markup.SUPERSCRIPT_DIGITS}]{{1,5}}"
    exponent = rf"(?:\^{digits}|\^\{{[0-9]{{1,5}}\}}|{raised}|{lost_caret})?"
    coefficient = "" if characteristic == 2 else r"(?:(?<![0-9])[0-9]{1,5}\*?)?"
    term = rf"{coefficient}{_ROOT}{exponent}"
    kinds = {
        "comment": r"(?:(?<![0-9])%|#++(?!\S))[^\n]*",  # but not 50% or a spreadsheet's #N/A
        "rule": r"(?m:^[ \t]*+[\[|+:]*+ ?:?[-─]{2}[-─┼+|: \]]*+$)|(?m:^[ \t]*+\|[-|: ]*+$)",
        "modulus": markup.MODULUS,
        "field": rf"(?:F\.<\w> ?= ?|\* ?One ?\( ?)?{_FIELD}(?:(?<=\))(?:,|(?=\(\[)))?",
        "matlab_field": r"\], ?\d{1,2}(?:, ?\d{1,10})? ?\)",
        "keyword": _KEYWORD,
        "scale": rf"(?<=\]) ?\* ?{_GAP_ELEMENT}|{_GAP_ELEMENT} ?\* ?(?=\[)",
        "gap_element": rf"(?:0 ?\* ?)?{_GAP_ELEMENT}",
        "truth": r"\b(?i:true|false)\b",
        "constructor": rf"\b{_CONSTRUCTOR}(?= ?\()|\bF,|MatrixForm",
        "prompt": r"(?m:^ *+(?:sage:|gap>|>>>?|(?:Out|In ?)\[\d{1,9}\]:))",
        "and": r"\band\b",
        "transpose": rf"{_TRANSPOSE}|(?<=\))T\b|\.T\b|\.transpose\(\)|(?<=[\]}}])\.?'(?=[\s;$]*+$)",
        "size": rf"(?<=[\])}}])(?:{_SUBSCRIPT})|(?:∈|\\in\b)[^\n$]*|{_MATLAB_SIZE}",
        "skip": rf"{markup.LINE_ENVIRONMENT}|```\w{{0,12}}|(?:(?<=;)|(?<=; ))\.\.\. ?\n",
        "begin": (
            r"\\begin\{(?:array|tabular|\w?NiceArray)\}(?:\[\w\])?\s{0,9}\{(?:[^{}]|\{[^{}]{0,30}\})*+\}"
            r"|\\begin\{\w{0,9}[mM]atrix\*?\}(?:\[[lcr|]{1,999}\])?"
        ),
        "end": r"\\end\{(?:array|tabular|\w?NiceArray|\w{0,9}[mM]atrix\*?)\}",
        "row_end": markup.LATEX_ROW_END,
        "style": rf"{markup.STYLE}|\*\*|[\"'`‘’“”⎛-⎦┌┐└┘\uf8eb-\uf8fb]",
        "dotted_bar": r"(?:(?<=&)|(?<=& ))\\vdots ?&(?= ?[0-9])",
        "bar": r"[|:]|\\(?:mid|vert|vline|vrule)(?![a-zA-Z])",
        "space": markup.LATEX_SPACE,
        "open": r"[(\[⟨<]|\\\{|\\langle|\\lbrack",
        "close": r"[)\]⟩>]|\\\}|\\rangle|\\rbrack",
        "brace": r"[{}]",
        "dots": r"\.\.\.|[…⋯⋮⋱]|\\[lcvd]?dots",
        "conjugate": rf"\\(?:bar|overline) ?(?:\{{{_ROOT}\}}|{_ROOT})|{_ROOT}[\u0304\u0305]",
        "element": rf"(?:[0-9]{{1,5}} ?\+ ?)?{term}(?: ?\+ ?(?:{term}|[0-9]{{1,5}})){{0,40}}",
        "decimal": r"(?<![0-9.])-?[0-9]++(?=[.]|[eE][-+])\.?[0-9]*+(?:[eE][-+]?[0-9]{1,2})?",
        "negative": r"(?<![0-9])- ?[0-9]++",
        "dot": r"\.",
        "digits": r"[0-9]++",
        "other": r"\\?[^\W\d]\w{0,30}|[^0-9;/,&\s]",
    }
    if not characteristic:
        del kinds["conjugate"], kinds["element"]
    # Runs of plain digits and separators are passed over whole, which keeps large input quick.
    plain = r"(?P<plain>(?:[0-9]++(?: ?[;/,&\t]|[ ]++(?![+*])|\n(?=[0-9])) *+)++)"
    return re.compile("|".join([plain, *(f"(?P<{k}>{p})" for k, p in kinds.items())]))


def plain_form(text: str, field: Field, what: str) -> PlainForm:
    """Reduce any spelling to digits, separators and square brackets.

    >>> import galois
    >>> plain_form(r"G_1 = (1 & \\mathbf{0} \\\\ 0 & -1)^T", galois.GF2, "G")
    PlainForm(text=' [1 & 0 \\\\ 0 & 1]', transposes=1, scale=1)
    """
    sizes.require_at_most(len(text), sizes.MOST_CHARACTERS, "characters")
    return _Tokeniser(_without_name(markup.plain_characters(text)), field, what).run()


def _name_span(text: str) -> tuple[int, int]:
    """Where "G =", or "G = (I | A) =", stands. That may be beside a middle row."""
    declaration = re.match(r"\s*F\.<.*\n", text)  # Sage's, of a field
    equals = text.find("=", declaration.end() if declaration else 0)
    start = end = text.rfind("\n", 0, max(equals, 0)) + 1
    while equals >= 0 and (name := _NAME.match(text, end)):
        end = name.end()
    return start, end


def _without_name(text: str) -> str:
    text = _BLOCK_FORM.sub("", text)
    if len(letters := _ROW_NAME.findall(text)) > 1 and len(set(letters)) == 1:
        return _ROW_NAME.sub("", text)  # g1 = …, g2 = …
    start, end = _name_span(text)
    return text[:start] + text[end:]


def names_a_transpose(text: str) -> bool:
    """Whether the text begins as Hᵀ = … does."""
    start, end = _name_span(text)
    return re.search(_TRANSPOSE, text[start:end].partition("=")[0]) is not None


class _Tokeniser:
    def __init__(self, text: str, field: Field, what: str) -> None:
        self.text, self.field, self.what = text, field, what
        self.form = PlainForm()
        is_latex = "\\" in text
        self.fixed = {"open": OPEN, "begin": OPEN, "close": CLOSE, "end": CLOSE}
        self.fixed |= {"row_end": ROW_END, "space": " ", "bar": " " if field.order > 10 else ""}
        self.fixed |= dict.fromkeys(_DROPPED, "") | {"and": ","}
        self.braces = {"{": "", "}": ""} if is_latex else {"{": OPEN, "}": CLOSE}
        # GAP prints a dot for every zero, and never a bracket.
        self.dots_are_zeros = not re.search(r"(?<![0-9])0|[\[(\\]", text)

    def run(self) -> PlainForm:
        extension = self.field.characteristic if self.field.degree > 1 else 0
        self.form.text = _pattern(self.field.order <= 10, extension).sub(self.replace, self.text)
        return self.form

    def replace(self, match: re.Match[str]) -> str:
        kind, token = str(match.lastgroup), match[0]
        if kind in self.fixed:
            return self.fixed[kind]
        match kind:
            case "plain" | "digits":
                return token
            case "brace":
                return self.braces[token]
            case "transpose":
                self.form.transposes += 1
            case "scale":
                self.form.scale = self.gap_element(token)
            case "modulus":
                expressions.require_modulus(token, self.field)
            case "field" | "keyword" | "matlab_field":
                return self.stated_field(kind, token)
            case "dot":
                return self.dot(match)
            case _:
                # In a large field a symbol's number must not run into a neighbour's digits.
                gap = " " if self.field.order > 10 else ""
                return f"{gap}{self.entry(kind, match)}{gap}"
        return ""

    def entry(self, kind: str, match: re.Match[str]) -> int | str:
        token = match[0]
        match kind:
            case "truth":
                return int(token.lower() == "true")
            case "gap_element":
                return self.gap_element(token)
            case "conjugate" if self.field.order == 4:
                return 3
            case "element":
                return expressions.parse(token, self.field, "exponent").get(expressions.CONSTANT, 0)
            case "decimal" if token.endswith(".") and token[0] != "-":
                return token[:-1]  # a float, or the last digits of a sentence
            case "decimal" | "negative":
                return self.number(match)
            case "dots":
                raise InputError(
                    f"Every entry of {self.what} must be written out, but it has {token} "
                    f"{self.place(match)}."
                )
        raise self.unexpected(match)

    def number(self, match: re.Match[str]) -> int:
        value = float(match[0].replace(" ", ""))
        if not value.is_integer():
            raise InputError(
                f"The entries of {self.what} must be whole numbers, but it has {match[0][:20]} "
                f"{self.place(match)}."
            )
        number = int(value) if value >= 0 else negated(self.field, -int(value))
        packed = re.match("-? ?0[0-9]", match[0])
        if number is None or number >= self.field.order or packed:
            where = f"the entry of {self.what} {self.place(match)}"
            raise outside_field(match[0][:20], self.field, where)
        return number

    def dot(self, match: re.Match[str]) -> str:
        if self.dots_are_zeros and not self.text[match.end() : match.end() + 1].strip():
            return "0"
        if re.compile(r"(?:[\s$}]|\\\]|\\end\{\w+\*?\})*+\Z").match(self.text, match.end()):
            return ""
        raise self.unexpected(match)

    def gap_element(self, token: str) -> int:
        base, degree, exponent = re.findall(r"Z\((\d+)\^?(\d*)\)\^?(\d*)", token)[0]
        generator = gap_generator(self.field, int(base) ** int(degree or 1))
        return 0 if token[0] == "0" else power(self.field, generator, int(exponent or 1))

    def stated_field(self, kind: str, token: str) -> str:
        """Text that names its field must not be read over another."""
        order, modulus = field_key(self.field)
        if kind == "matlab_field":
            degree, *polynomial = map(int, re.findall(r"\d+", token))
            agrees = 2**degree == order and (degree == 1 or polynomial in ([], [modulus]))
        elif stated := re.search(r"(?:\( ?|order ?= ?)(\d{1,10})(?:(?:\^|\*\*)(\d\d?))?", token):
            agrees = token.startswith("shape") or int(stated[1]) ** int(stated[2] or 1) == order
            if listed := re.search(r"modulus ?= ?\[([\d, ]*)\]", token):
                actual = self.field.irreducible_poly.coeffs[::-1].tolist()
                agrees &= re.findall(r"\d+", listed[1]) == list(map(str, actual))
        else:
            agrees = True
        if not agrees:
            raise InputError(
                f"The text of {self.what} names its field in {sizes.excerpt(token)}, but it is "
                f"being read over {field_name(self.field)}"
                + (f" with the modulus {self.field.irreducible_poly}" if modulus else "")
                + ". Set the field."
            )
        return CLOSE * 2 if kind == "matlab_field" else OPEN if "One" in token else ""

    def place(self, match: re.Match[str]) -> str:
        line = self.text.count("\n", 0, match.start()) + 1
        before = self.text[: match.start()].rpartition("\n")[2].strip()[-15:]
        where = f"after {before!r}" if before else "at the start"
        return f"{where} on line {line}" if "\n" in self.text.strip() else where

    def unexpected(self, match: re.Match[str]) -> InputError:
        advice = next((f" {text}" for sign, text in _ADVICE if re.search(sign, self.text)), "")
        return InputError(
            f"Expected symbols of {field_name(self.field)} in {self.what}, but found "
            f"{sizes.excerpt(match[0])} {self.place(match)}.{advice}"
        )
