"""Holds the package to every release in releases/. As a script, it prints this one's listing.

A line of a listing is something on which a user may rely or, if it has "must", a demand on the user.
"""

import inspect
from inspect import Parameter
from pathlib import Path

import pytest

import tercet

LISTINGS = sorted(Path(__file__).parents[2].glob("releases/*/python.txt"))


def arguments(name, function):
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    for place, parameter in enumerate(parameters, 1):
        if parameter.kind is Parameter.VAR_KEYWORD:
            yield from (f"{name} takes {key}=" for key in tercet.CompileOptions.__annotations__)
            continue
        if parameter.kind is not Parameter.KEYWORD_ONLY:
            yield f"{name} takes {parameter.name} as argument {place}"
        if parameter.kind is not Parameter.POSITIONAL_ONLY:
            yield f"{name} takes {parameter.name}="
        if parameter.default is Parameter.empty:
            yield f"{name} must have {parameter.name}"
        else:
            yield f"{name} defaults to {parameter.name}={parameter.default!r}"


def facts(name, thing):
    yield name
    if inspect.isfunction(thing):
        yield from arguments(name, thing)
    elif inspect.isclass(thing):
        ours = [base for base in thing.__mro__ if base.__module__.startswith("tercet")]
        yield from (f"{name} is a {base.__name__}" for base in thing.__mro__[1:-1])
        fields = {key for base in ours for key in inspect.get_annotations(base)}
        # A result with a private field is made by the package alone, so its constructor is no API.
        if inspect.isfunction(thing.__init__) and not any(key.startswith("_") for key in fields):
            yield from arguments(name, thing.__init__)
        yield from (f"{name}.{key}" for key in fields if not key.startswith("_"))
        for member in {member for base in ours for member in vars(base)}:
            value = getattr(thing, member, None)
            if not member.startswith("_"):
                yield from facts(f"{name}.{member}", value)
            elif member in ("__bool__", "__eq__", "__hash__", "__str__", "_repr_svg_") and value:
                yield f"{name}.{member}"


def listing():
    return {line for name in tercet.__all__ for line in facts(name, getattr(tercet, name))}


def breaks(released, now):
    lost = [line for line in released - now if " must " not in line]
    demanded = [line for line in now - released if " must " in line and line.split(" must ")[0] in released]
    return [f"lost: {line}" for line in sorted(lost)] + [f"new demand: {line}" for line in sorted(demanded)]


def test_names_and_arguments_are_kept():
    assert LISTINGS
    for file in LISTINGS:
        found = breaks(set(file.read_text(encoding="utf-8").splitlines()), listing())
        assert not found, "\n".join([f"this would break users of release {file.parent.name}:", *found])


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        (lambda a, b=1, c=2: 0, []),
        (lambda a=0, b=1: 0, []),
        (lambda a, *, b=1: 0, ["lost: f takes b as argument 2"]),
        (lambda a, /, b=1: 0, ["lost: f takes a="]),
        (lambda a, b=2: 0, ["lost: f defaults to b=1"]),
        (lambda a, b=1, *, c: 0, ["new demand: f must have c"]),
    ],
)
def test_a_break_is_named_and_an_addition_is_none(later, expected):
    assert breaks(set(facts("f", lambda a, b=1: 0)), set(facts("f", later))) == expected


if __name__ == "__main__":
    print(*sorted(listing()), sep="\n")
