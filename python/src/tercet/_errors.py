"""What Tercet raises and warns of."""

import inspect
import warnings
from collections.abc import Iterable


class InputError(ValueError):
    """Bad input. The message gives the place and the cause."""


class InputTypeError(InputError, TypeError):
    """Bad input that a handler of `TypeError` catches too."""


class PassError(RuntimeError):
    """A pass crashed or changed the circuit's meaning. `reproducer` is .qt text that shows it."""

    def __init__(self, message: str, reproducer: str = "") -> None:
        super().__init__(message)
        self.reproducer = reproducer


class TercetWarning(UserWarning):
    """The work was done, but there is something to know."""


def warn(messages: Iterable[object]) -> None:
    """Warns at the nearest line outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for message in messages:
        warnings.warn(str(message), TercetWarning, stacklevel=level)
