"""Checks arguments before they cross to Java, whose own complaints would name no argument."""

import math
import operator
import reprlib
from types import UnionType
from typing import Any, TypeVar

from tercet._errors import InputError, InputTypeError

T = TypeVar("T")


def whole(name: str, value: Any, *, bits: int = 32) -> int:
    """Returns an integer, of Python or NumPy, that fits a Java int, or with 64 bits a long."""
    try:
        number = operator.index(value)
    except TypeError:
        raise wrong_type(name, "a whole number", value) from None
    if not -(1 << bits - 1) <= number < 1 << bits - 1:
        raise InputError(f"{name} is out of range: its size must be below 2**{bits - 1}")
    return number


def real(name: str, value: Any) -> float:
    """Returns a finite number."""
    try:
        # NumPy would drop an imaginary part, with only a warning.
        number = math.nan if getattr(value, "imag", 0) else float(value)
    except (TypeError, ValueError):
        raise wrong_type(name, "a real number", value) from None
    except OverflowError:
        raise InputError(f"{name} is out of range: its size must be below 1e308") from None
    if not math.isfinite(number):
        raise wrong_type(name, "a finite real number", value)
    return number


def typed(name: str, value: T, kind: type | UnionType, description: str) -> T:
    if not isinstance(value, kind):
        raise wrong_type(name, description, value)
    return value


def wrong_type(name: str, description: str, value: object) -> InputError:
    return InputTypeError(f"{name} takes {description}, but got {reprlib.repr(value)}")
