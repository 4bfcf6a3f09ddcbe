"""The two jobs that pandoc does here. It takes a while to start, so each call takes a batch."""

import json
import subprocess
from collections.abc import Sequence
from importlib.resources import files
from pathlib import Path

# What JupyterLab reads. No extension here runs a raw block or includes a file.
_MARKDOWN = "commonmark+pipe_tables+strikeout+autolink_bare_uris"

_SCRIPT = """
local job = pandoc.json.decode(io.read("a"), false)
local options = {wrap_text = "none", html_math_method = "mathml", highlight_method = "none",
                 columns = 100000}
for _, item in ipairs(job.items) do
  local document
  if item.kind then
    document = pandoc.Pandoc{pandoc.Plain{pandoc.Math(item.kind, item.text)}}
  else
    document = pandoc.read(item.text, job.from, {columns = 100000})
  end
  print(pandoc.json.encode(pandoc.write(document, job.to, options)))
end
"""


def markdown_to_html(texts: Sequence[str]) -> list[str]:
    # Without a final newline, pandoc can leave the last row out of a table.
    return _convert([{"text": text + "\n"} for text in texts], _MARKDOWN, "html")


def tex_to_mathml(formulas: Sequence[tuple[str, bool]]) -> list[str | None]:
    """MathML for each (TeX, whether it is displayed), or None where it cannot be read."""
    items = [
        {"text": text, "kind": "DisplayMath" if display else "InlineMath"}
        for text, display in formulas
    ]
    return [each if each.startswith("<math") else None for each in _convert(items, "", "html")]


def symbols_to_tex(symbols: Sequence[str]) -> list[str]:
    """The TeX for each symbol in a formula, or the symbol itself where there is none."""
    items = [{"text": f"<math><mi>&#{ord(symbol)};</mi></math>"} for symbol in symbols]
    written = _convert(items, "html", "latex")
    return [each.strip().removeprefix(r"\(").removesuffix(r"\)") for each in written]


def _convert(items: list[dict[str, str]], source: str, target: str) -> list[str]:
    if not items:
        return []
    job = json.dumps({"from": source, "to": target, "items": items}).encode()
    done = subprocess.run([_program(), "lua", "-e", _SCRIPT], input=job, capture_output=True)
    if done.returncode:
        raise OSError(f"pandoc failed: {done.stderr.decode(errors='replace').strip():.400}")
    return [json.loads(line) for line in done.stdout.splitlines()]


def _program() -> str:
    # pypandoc would start every pandoc on the machine to choose one; its own is the known one.
    for name in ("pandoc", "pandoc.exe"):
        bundled = Path(str(files("pypandoc") / "files" / name))
        if bundled.is_file():
            return str(bundled)
    import pypandoc

    return str(pypandoc.get_pandoc_path())
