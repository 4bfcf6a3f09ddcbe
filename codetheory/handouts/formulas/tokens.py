"""TeX as a stream of tokens, with its macros expanded."""

import re
from dataclasses import dataclass

from codetheory.handouts.formulas.tree import FormulaError

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|#[1-9]|\s+|.", re.DOTALL)
_COMMENT = re.compile(r"(\\.)|%[^\n]*", re.DOTALL)
_MOST_TOKENS = 1_000_000


def tokenise(source: str) -> list[str]:
    tokens = _TOKEN.findall(_COMMENT.sub(lambda match: match[1] or "", source))
    return [" " if token.isspace() else r"\ " if token[1:].isspace() else token for token in tokens]


@dataclass(frozen=True)
class Macro:
    body: list[str]
    arguments: int = 0
    default: list[str] | None = None  # of the first argument, which is then optional


def _known(body: str) -> Macro:
    return Macro(tokenise(body), max(map(int, re.findall(r"#(\d)", body)), default=0))


# Commands that MathJax knows, in terms of those that both pandoc and LaTeX know.
_BUILT_IN = {
    name: _known(body)
    for names, body in {
        r"\lt": "<",
        r"\gt": ">",
        r"\Bbb": r"\mathbb",
        r"\bm": r"\boldsymbol",
        r"\cfrac": r"\dfrac",
        r"\dbinom": r"{\displaystyle\binom{#1}{#2}}",
        r"\tbinom": r"{\textstyle\binom{#1}{#2}}",
        r"\thinspace": r"\,",
        r"\medspace \>": r"\:",
        r"\thickspace": r"\;",
        r"\negthinspace \negmedspace \negthickspace": r"\!",
        r"\space \nobreakspace": r"\ ",
        r"\newline \cr": r"\\",
        r"\hdashline": r"\hline",
        r"\mathstrut \strut": r"\vphantom{(}",
        r"\smash \mathclap \mathllap \mathrlap \llap \rlap \vcenter \shoveleft \shoveright": "{#1}",
        r"\href \class \cssId \style": "{#2}",
        r"\substack": r"\begin{subarray}{c}#1\end{subarray}",
        r"\pmatrix": r"\begin{pmatrix}#1\end{pmatrix}",
        r"\matrix \array": r"\begin{matrix}#1\end{matrix}",
        r"\cases": r"\begin{cases}#1\end{cases}",
        r"\eqalign": r"\begin{aligned}#1\end{aligned}",
        r"\displaylines": r"\begin{gathered}#1\end{gathered}",
        r"\fbox": r"\boxed{\text{#1}}",
        r"\fcolorbox": r"\boxed{\colorbox{#2}{#3}}",
        r"\cancelto": r"\cancel{#2}^{#1}",
        r"\xmapsto": r"\overset{#1}{\longmapsto}",
        r"\xRightarrow": r"\overset{#1}{\Longrightarrow}",
        r"\xLeftarrow": r"\overset{#1}{\Longleftarrow}",
        r"\xleftrightarrow": r"\overset{#1}{\longleftrightarrow}",
        r"\xLeftrightarrow": r"\overset{#1}{\Longleftrightarrow}",
        r"\underrightarrow": r"\underset{\longrightarrow}{#1}",
        r"\underleftarrow": r"\underset{\longleftarrow}{#1}",
        r"\iff": r"\;\Longleftrightarrow\;",
        r"\implies": r"\;\Longrightarrow\;",
        r"\colon": r"\mathpunct{:}",
        r"\bra": r"\langle{#1}|",
        r"\ket": r"|{#1}\rangle",
        r"\braket": r"\langle{#1}\rangle",
        r"\set": r"\{{#1}\}",
        r"\qed": r"\square",
        r"\mathbin": r"\:\mathord{#1}\:",
        r"\mathrel": r"\;\mathord{#1}\;",
        r"\bigm": r"\;\big#1\;",
        r"\Bigm": r"\;\Big#1\;",
        r"\biggm": r"\;\bigg#1\;",
        r"\Biggm": r"\;\Bigg#1\;",
        r"\sideset": r"{}#1{#3}#2",
        r"\enclose": r"\boxed{#2}",
        r"\overparen": r"\overset{\frown}{#1}",
        r"\Set": r"\left\{{#1}\right\}",
        r"\varlimsup": r"\limsup",
        r"\varliminf": r"\liminf",
        r"\idotsint": r"\int\cdots\int",
        r"\intop \smallint": r"\int",
        r"\shortmid": r"\mid",
        r"\nshortmid": r"\nmid",
        r"\shortparallel": r"\parallel",
        r"\thickapprox": r"\approx",
        r"\thicksim": r"\sim",
        r"\ngeqq": r"\ngeq",
        r"\nleqq": r"\nleq",
        r"\nsubseteqq": r"\nsubseteq",
        r"\nsupseteqq": r"\nsupseteq",
        r"\varsupsetneq": r"\supsetneq",
        r"\diagup": "/",
        r"\diagdown": r"\backslash",
        r"\ldotp": ".",
        r"\omicron": "o",
        r"\And": r"\;\&\;",
        r"\degree": r"^\circ",
        r"\surd": "√",
        r"\P": r"\text{¶}",
        r"\S": r"\text{§}",
        '"': r'\text{"}',
        r"\LaTeX": r"\text{LaTeX}",
        r"\TeX": r"\text{TeX}",
    }.items()
    for name in names.split()
}
_BUILT_IN |= {name: Macro([], 1) for name in (r"\require", r"\vspace")}
_BUILT_IN[r"\cline"] = Macro([r"\hline"], 1)
_BUILT_IN |= {
    "\\" + name: Macro([])
    for name in re.findall(
        r"\S+",
        "nonumber notag allowbreak nobreak relax hfill hfil tiny Tiny scriptsize footnotesize "
        "small normalsize large Large LARGE huge Huge - /",
    )
}
_DEFINERS = (r"\newcommand", r"\renewcommand", r"\providecommand")


class Tokens:
    """The tokens still to be read. Definitions that it meets are added to `macros`."""

    def __init__(self, tokens: list[str], macros: dict[str, Macro]) -> None:
        self._stack = tokens[::-1]
        self._macros = macros
        self._expanded = 0

    def push(self, tokens: list[str]) -> None:
        self._expanded += len(tokens) + 10
        if self._expanded > _MOST_TOKENS:
            raise FormulaError("a macro in it expands for ever")
        self._stack += reversed(tokens)

    def next(self) -> str:
        """The next token that is no space, macro or definition, or "" at the end."""
        while token := self._raw():
            if macro := self._macros.get(token) or _BUILT_IN.get(token):
                self._expand(macro)
            elif token in (r"\begin", r"\end"):
                name = self.name()
                if environment := self._macros.get(f"{token}{{{name}}}"):
                    self._expand(environment)
                    continue
                self.push(["{", *name, "}"])
                return token
            elif not self._define(token):
                return token
        return ""

    def skip(self, token: str) -> bool:
        """Pass over `token`, if it comes next."""
        found = self._raw()
        if found and found != token:
            self._stack.append(found)
        return found == token

    def argument(self) -> list[str]:
        """One token or the inside of a pair of braces, as it was typed."""
        token = self._raw()
        if token in ("", "}"):
            raise FormulaError("a command in it lacks an argument")
        return self.until("}") if token == "{" else [token]

    def optional(self, *, adjacent: bool = False) -> list[str] | None:
        if adjacent and self._stack[-1:] != ["["]:
            return None
        return self.until("]") if self.skip("[") else None

    def verbatim(self) -> str:
        """The text between two of the same sign, as after \\verb."""
        return "".join(self.until(self._raw()))

    def name(self) -> str:
        return "".join(self.argument()).strip()

    def length(self) -> str:
        """A length such as 2em, with or without braces."""
        if self.skip("{"):
            return "".join(self.until("}"))
        text = ""
        while not text[-2:].isalpha() or len(text) < 2:
            text += self.argument()[0]
        return text

    def _raw(self) -> str:
        while self._stack:
            if (token := self._stack.pop()) != " ":
                return token
        return ""

    def until(self, closer: str) -> list[str]:
        """The tokens before the next `closer` that stands outside all braces."""
        depth, tokens = 0, list[str]()
        while self._stack:
            token = self._stack.pop()
            if token == closer and not depth:
                return tokens
            depth += (token == "{") - (token == "}")
            tokens.append(token)
        raise FormulaError(f"a closing {closer} is missing")

    def _expand(self, macro: Macro) -> None:
        values = []
        if macro.default is not None:
            given = self.optional()
            values.append(macro.default if given is None else given)
        values += [self.argument() for _ in range(macro.arguments - len(values))]
        by_name = {f"#{number}": value for number, value in enumerate(values, 1)}
        self.push([part for token in macro.body for part in by_name.get(token, [token])])

    def _define(self, token: str) -> bool:
        if token in _DEFINERS:
            self.skip("*")
            name = self.name()
            self._macros[name] = self._definition()
        elif token in (r"\newenvironment", r"\renewenvironment"):
            name = self.name()
            self._macros[rf"\begin{{{name}}}"] = self._definition()
            self._macros[rf"\end{{{name}}}"] = Macro(self.argument())
        elif token == r"\DeclareMathOperator":
            star = ["*"] * self.skip("*")
            name = self.name()
            self._macros[name] = Macro([r"\operatorname", *star, "{", *self.argument(), "}"])
        elif token in (r"\def", r"\gdef"):
            name, count = self._raw(), 0
            while self.skip(f"#{count + 1}"):
                count += 1
            self._macros[name] = Macro(self.argument(), count)
        elif token == r"\let":
            name = self._raw()
            self.skip("=")
            meaning = self._raw()
            self._macros[name] = self._macros.get(meaning, Macro([meaning]))
        else:
            return False
        return True

    def _definition(self) -> Macro:
        count = "".join(self.optional() or "0").strip()
        if not re.fullmatch("[0-9]", count):
            raise FormulaError(f"a macro takes 0 to 9 arguments, not {count:.20}")
        default = self.optional()
        return Macro(self.argument(), int(count), default)
