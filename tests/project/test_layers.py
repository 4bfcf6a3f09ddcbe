import ast
from pathlib import Path

PACKAGE = Path(__file__).parents[2] / "codetheory"
# Imports point down this list only. The modules at the package's top lie as low as the kernels.
ROOMS = [
    "cli",
    "handouts",
    "checking",
    "proofs",
    "figures",
    "steps",
    "codes",
    "notation",
    "display",
    "kernels",
]


def depth(parts):
    return ROOMS.index(parts[0]) if parts and parts[0] in ROOMS else len(ROOMS) - 1


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_imports_point_down():
    upward = [
        f"{path.relative_to(PACKAGE)} imports {name}"
        for path in PACKAGE.rglob("*.py")
        for name in imports(path)
        if name.startswith("codetheory.")
        and path.name != "__main__.py"
        and depth(name.split(".")[1:]) < depth(path.relative_to(PACKAGE).parts)
    ]
    assert upward == []


def test_every_room_has_its_place():
    rooms = {path.parent.name for path in PACKAGE.glob("*/__init__.py")}
    assert rooms == set(ROOMS)
