"""MathML as Typst. Every character is written as an escape, so that none can be a command."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

_FUNCTION_APPLICATION = "\u2061"
_NOTHING = 'class("normal",zws)'
_STRETCHED = {"⏟": "underbrace", "⏞": "overbrace", "⎵": "underbracket", "⎴": "overbracket"}
_ACCENTS = {"‾": "\u0304", "¯": "\u0304", "→": "\u20d7", "←": "\u20d6", "^": "\u0302"}
_ARROWS = set("→←↔⇒⇐⇔↦")
_FONTS = {"bf": "bold", "it": "italic", "tt": "mono", "sf": "sans"}
_ENCLOSURES = {
    "updiagonalstrike": "cancel({})",
    "downdiagonalstrike": "cancel({},inverted:#true)",
    "updiagonalstrike downdiagonalstrike": "cancel({},cross:#true)",
}


def string(text: str) -> str:
    r"""A Typst string literal.

    >>> print(string('#read("x")'))
    "#read(\u{22}x\u{22})"
    """
    return '"' + re.sub(r'["\\\x00-\x1f]', lambda match: _escaped(match[0]), text) + '"'


def to_typst(element: Element) -> str:
    text = element.text or ""
    match element.tag:
        case "mn":
            return text if re.fullmatch("[0-9]+", text) else _ordinary(text)
        case "mi":
            return _identifier(element)
        case "mo":
            return _operator(element)
        case "mtext":
            font = _FONTS.get(element.get("class", ""), "upright")
            return f"{font}(#{string(text)})"
        case "mspace":
            return f"#h({float(element.get('width', '0').removesuffix('em'))}em);"
        case "mtable":
            return _table(element)
        case "mfrac" | "mroot" | "msub" | "msup" | "msubsup":
            return _arranged(element)
        case "munder" | "mover" | "munderover":
            return _stacked(element)
        case "msqrt":
            return f"sqrt({_joined(element)})"
        case "mphantom":
            return f"std.hide({_joined(element)})"
        case "menclose":
            return _ENCLOSURES.get(element.get("notation", ""), "framed({})").format(
                _joined(element)
            )
    return _row(element)


def _escaped(text: str) -> str:
    return "".join(f"\\u{{{ord(character):x}}}" for character in text)


def _ordinary(text: str) -> str:
    return "".join(
        _escaped(each) if each.isalnum() else f'class("normal",{_escaped(each)})' for each in text
    )


def _joined(elements: Iterable[Element]) -> str:
    return "".join(map(to_typst, elements)) or _NOTHING


def _identifier(element: Element) -> str:
    text = element.text or ""
    if len(text) > 1 and text.isalpha() and text.isascii():
        return f"op(#{string(text)})"
    if dot := {"…": ".", "⋯": "⋅"}.get(text):
        return f"op({'#h(0.167em);'.join([_ordinary(dot)] * 3)})"
    upright = element.get("mathvariant") == "normal"
    return f"upright({_ordinary(text)})" if upright and text else _ordinary(text)


def _operator(element: Element) -> str:
    text = (element.text or "").replace(_FUNCTION_APPLICATION, "")
    if len(text) > 1 and text.isalpha():
        return f"op(#{string(text)})"
    if len(text) != 1:
        return _escaped(text)
    if size := element.get("minsize"):
        return f"stretch({_escaped(text)},size:#{float(size.removesuffix('%')) / 100}em)"
    if element.get("form") == "infix" and element.get("stretchy") == "true":
        return f"mid({_escaped(text)})"
    return _ordinary(text) if text in "|‖" and element.get("stretchy") != "true" else _escaped(text)


def _is_fence(element: Element, form: str) -> bool:
    stretches = element.get("stretchy") == "true" and not element.get("minsize")
    return stretches and element.get("form") == form


def _row(element: Element) -> str:
    if len(element) == 2 and element[1].text == _FUNCTION_APPLICATION and element[0].text:
        return f"op(#{string(element[0].text)})"
    body = _joined(element)
    if len(element) and (_is_fence(element[0], "prefix") or _is_fence(element[-1], "postfix")):
        # Typst stretches whatever stands at either end, so an absent bracket needs a stand-in.
        left = "" if _is_fence(element[0], "prefix") else _NOTHING
        right = "" if _is_fence(element[-1], "postfix") else _NOTHING
        body = f"lr({left}{body}{right})"
    if ink := element.get("mathcolor"):
        return f"tinted(#{string(ink)},{body})"
    if shade := element.get("mathbackground"):
        return f"shaded(#{string(shade)},{body})"
    if effect := element.get("class"):
        return f"{effect}({body})"
    if style := element.get("displaystyle"):
        sizes = ("display" if style == "true" else "inline", "script", "sscript")
        return f"{sizes[int(element.get('scriptlevel', '0'))]}({body},cramped:#false)"
    return body


def _arranged(element: Element) -> str:
    first, second, *third = (to_typst(child) or _NOTHING for child in element)
    if element.tag == "mfrac":
        unruled = re.fullmatch(r"0\D*", element.get("linethickness", ""))
        return f"{'atop' if unruled else 'frac'}({first},{second})"
    if element.tag == "mroot":
        return f"root({second},{first})"
    if element.tag == "msubsup":
        return f"attach({first},br:{second},tr:{_raised(element[2], third[0])})"
    if element.tag == "msub":
        return f"attach({first},br:{second})"
    return f"attach({first},tr:{_raised(element[1], second)})"


def _raised(element: Element, written: str) -> str:
    primes = {"′": 1, "″": 2, "‴": 3}.get(element.text or "")
    return f"primes(#{primes})" if primes else written


def _stacked(element: Element) -> str:
    base, *scripts = (to_typst(child) or _NOTHING for child in element)
    sign = element[1].text or ""
    if sign in _STRETCHED and len(scripts) == 1:
        return f"{_STRETCHED[sign]}({base})"
    if element.tag == "mover" and element[1].get("accent") == "true" and len(sign) == 1:
        return f"accent({base},#{string(_ACCENTS.get(sign, sign))})"
    if element[0].text in _ARROWS:
        base = f"stretch({base},size:#(100%+0.6em))"
    places = {"munder": "b", "mover": "t", "munderover": "bt"}[element.tag]
    attached = ",".join(f"{place}:{script}" for place, script in zip(places, scripts, strict=True))
    return f"attach(limits({base}),{attached})"


def _table(table: Element) -> str:
    kind = table.get("class", "array")
    bars, rules, rows = set(), set(), []
    for y, row in enumerate(table):
        cells = []
        for x, cell in enumerate(row):
            sides = cell.get("class", "")
            bars |= {x + at for at, side in enumerate(("before", "after")) if side in sides}
            rules |= {y + at for at, side in enumerate(("above", "below")) if side in sides}
            body = f"display({_joined(cell)})" if kind == "lines" else _joined(cell)
            cells.append(
                {"left": f"&{body}", "right": f"{body}&"}.get(cell.get("columnalign", ""), body)
            )
        rows.append(",".join(cells))
    lines = ",".join(
        "#(" + "".join(f"{at}," for at in sorted(each)) + ")" for each in (bars, rules)
    )
    return f"cells(#{string(kind)},{lines},#{len(table[0])},{','.join(rows)})"
