"""HTML as a tree, with the end tags that a browser would supply."""

import base64
import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

_EMPTY = {"area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"}
# For each tag: the open ones that it closes, and those beyond which it does not look.
_CLOSES = {
    "li": ({"li"}, {"ul", "ol"}),
    "p": ({"p"}, {"div", "li", "td", "th", "blockquote"}),
    **dict.fromkeys(("dt", "dd"), ({"dt", "dd"}, {"dl"})),
    **dict.fromkeys(("td", "th"), ({"td", "th"}, {"tr", "table"})),
    "tr": ({"tr"}, {"table"}),
    **dict.fromkeys(("tbody", "tfoot"), ({"thead", "tbody"}, {"table"})),
}
_MOST_DEPTH = 80


@dataclass
class Element:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["Element | str"] = field(default_factory=list)

    @property
    def css(self) -> dict[str, str]:
        return _declarations(self.attributes.get("style", ""))

    @property
    def classes(self) -> list[str]:
        return self.attributes.get("class", "").split()

    @property
    def text(self) -> str:
        if self.tag == "br":
            return "\n"
        return "".join(each if isinstance(each, str) else each.text for each in self.children)

    def elements(self, *tags: str) -> list["Element"]:
        return [each for each in self.children if isinstance(each, Element) and each.tag in tags]


def parse_html(html: str) -> Element:
    builder = _Builder(html)
    builder.feed(re.sub(r"<svg\b.*?</svg>", _as_image, html, flags=re.DOTALL))
    builder.close()
    return builder.open[0]


def _as_image(svg: re.Match[str]) -> str:
    return f'<img src="data:image/svg+xml;base64,{base64.b64encode(svg[0].encode()).decode()}">'


def _declarations(css: str) -> dict[str, str]:
    pairs = (each.lower().replace("!important", "").partition(":") for each in css.split(";"))
    return {name.strip(): value.strip() for name, _, value in pairs}


class _Builder(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.open = [Element("div")]
        # pandas highlights a cell by a rule for its id.
        self.rules: dict[str, str] = {}
        for sheet in re.findall(r"<style\b[^>]*>(.*?)</style>", html, flags=re.DOTALL):
            for rule in sheet.split("}"):
                selectors, _, css = rule.partition("{")
                for selector in map(str.strip, selectors.split(",")):
                    self.rules[selector] = f"{self.rules.get(selector, '')}{css};"

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._close(*_CLOSES.get(tag, (set(), set())))
        element = Element(tag, {name: value or "" for name, value in attrs})
        if rule := self.rules.get(f"#{element.attributes.get('id')}"):
            element.attributes["style"] = rule + element.attributes.get("style", "")
        self.open[-1].children.append(element)
        if tag not in _EMPTY and len(self.open) < _MOST_DEPTH:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        self._close({tag}, {"table"})

    def handle_data(self, data: str) -> None:
        siblings = self.open[-1].children
        if siblings and isinstance(siblings[-1], str):
            siblings[-1] += data
        else:
            siblings.append(data)

    def _close(self, tags: set[str], barriers: set[str]) -> None:
        for depth in range(len(self.open) - 1, 0, -1):
            if self.open[depth].tag in tags:
                del self.open[depth:]
                return
            if self.open[depth].tag in barriers:
                return
