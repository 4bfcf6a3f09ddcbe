"""Whatever is public is kept for good. To record an addition, run this file as a script."""

import argparse
import dataclasses
import inspect
import re
import sys
from pathlib import Path

import codetheory as ct
from codetheory.cli import build_parser

RECORD = Path(__file__).with_name("public_interface.txt")
INNER_MODULES = {"codetheory.handouts.model"}  # it has namesakes of public results


def is_ours(thing):
    return getattr(thing, "__module__", "").startswith("codetheory")


def parameters(function):
    """The signature without its annotations, which may be made more exact."""
    plain = [
        each.replace(annotation=each.empty)
        for each in inspect.signature(function).parameters.values()
        if each.name not in ("self", "cls")
    ]
    return str(inspect.Signature(plain))


def members(owner, kind):
    ours = [base for base in kind.__mro__ if is_ours(base)]
    names = {name for base in ours for name in [*vars(base), *inspect.get_annotations(base)]}
    for name in sorted(names):
        member = getattr(kind, name, None)
        if name in ("__bool__", "__contains__", "__getitem__", "__iter__", "__len__"):
            yield f"{owner}.{name}"
        elif not name.startswith("_") and (is_ours(member) or not inspect.isfunction(member)):
            yield f"{owner}.{name}{parameters(member) if inspect.isfunction(member) else ''}"


def annotations_of(thing):
    parts = [thing]
    if inspect.isclass(thing):
        parts = [
            m
            for name, m in inspect.getmembers_static(thing)
            if name[0] != "_" or name == "__getitem__"
        ]
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else []
        yield from (str(field.type) for field in fields if field.name[0] != "_")
    for part in parts:
        function = getattr(part, "fget", None) or getattr(part, "func", part)
        yield str(getattr(function, "__annotations__", {}).get("return", ""))


def named(prefix, module):
    for name in dir(module):
        if not name.startswith("_"):
            thing = getattr(module, name)
            if inspect.ismodule(thing):
                yield from named(f"{prefix}.{name}", thing)
            else:
                yield f"{prefix}.{name}", thing


def results_of(things):
    """Our classes that public calls return, though they have no name under ct."""
    modules = [module for name, module in sys.modules.items() if name.startswith("codetheory")]
    classes = {
        f"{kind.__module__}.{kind.__name__}": kind
        for module in modules
        for kind in vars(module).values()
        if inspect.isclass(kind) and is_ours(kind) and kind.__module__ not in INNER_MODULES
    }
    found, waiting = [], list(things)
    while waiting:
        thing = waiting.pop()
        mentioned = set(re.findall(r"[\w.]+", " ".join(annotations_of(thing))))
        new = [kind for path, kind in classes.items() if {path, kind.__name__} & mentioned]
        new += [] if inspect.isclass(thing) or inspect.isfunction(thing) else [type(thing)]
        new = [kind for kind in new if kind not in found and kind not in things]
        found += new
        waiting += new
    return found


def python_names():
    things = dict(named("ct", ct))
    for name, thing in things.items():
        has_signature = callable(thing) and not (
            inspect.isclass(thing) and issubclass(thing, Exception)
        )
        yield name + (parameters(thing) if has_signature else "")
        if inspect.isclass(thing):
            inherited = {
                line
                for base in thing.__bases__
                if base in things.values()
                for line in members(name, base)
            }
            yield from set(members(name, thing)) - inherited
    yield from (f"ct.proofs.theorems.{name}" for name in dir(ct.proofs.theorems) if name[0] != "_")
    for kind in results_of(list(things.values())):
        inherited = (
            set(members(kind.__name__, ct.PolynomialCode))
            if issubclass(kind, ct.LinearCode)
            else set()
        )
        yield from set(members(kind.__name__, kind)) - inherited


def command_flags():
    actions = build_parser()._actions
    (commands,) = (action for action in actions if isinstance(action, argparse._SubParsersAction))
    for name, parser in commands.choices.items():
        for action in parser._actions:
            values = "" if action.choices is None else f" {{{', '.join(action.choices)}}}"
            count = "" if action.nargs is None else f" [{action.nargs}]"
            for flag in action.option_strings or [action.metavar]:
                yield f"codetheory {name} {flag}{count}{values}"


def interface():
    return sorted({*python_names(), *command_flags()})


def test_nothing_public_disappears_or_changes():
    assert sorted(set(RECORD.read_text(encoding="utf-8").splitlines()) - set(interface())) == []


def test_nothing_is_public_by_accident():
    assert sorted(set(interface()) - set(RECORD.read_text(encoding="utf-8").splitlines())) == []


if __name__ == "__main__":
    RECORD.write_text("\n".join(interface()) + "\n", encoding="utf-8")
