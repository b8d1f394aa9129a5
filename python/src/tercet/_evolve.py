"""Time evolution under a Hamiltonian."""

import os
from dataclasses import dataclass, field
from typing import Any, Unpack

from tercet._arguments import real, typed, whole
from tercet._circuit import Circuit
from tercet._compile import Compilation, CompileOptions, compile
from tercet._errors import InputError, warn
from tercet._jvm import interruptibly, java, path, translated


@dataclass(frozen=True)
class Evolution(Compilation[Circuit]):
    """A compiled circuit within `error_bound` of exp(-itH). If it is exact, `order` is 0.

    That is the error of the formula, plus `approximation_error`. All that compiling has added is `verdict.bound`.
    """

    error_bound: float = field()
    order: int
    steps: int


@translated
def evolve(
    hamiltonian: str | os.PathLike[str],
    time: float,
    *,
    error: float | None = None,
    steps: int | None = None,
    order: int | None = None,
    **options: Unpack[CompileOptions],
) -> Evolution:
    """Compiles exp(-itH), for H as .ham text or the Path of a file.

    Takes enough steps for `error` in operator norm, 1e-3 by default, unless `steps` is given.
    """
    if steps is not None and error is not None:
        raise InputError("steps and error each choose the number of steps; give only one")
    typed("hamiltonian", hamiltonian, str | os.PathLike, ".ham text or a Path")
    reader = java("org.tercet.synthesis.evolution.Hamiltonian")
    terms = reader.parse(hamiltonian) if isinstance(hamiltonian, str) else reader.read(path(hamiltonian))
    warn(terms.warnings())
    builder = java("org.tercet.synthesis.evolution.Evolution").builder(terms, real("time", time))
    if error is not None:
        builder.error(real("error", error))
    if steps is not None:
        builder.steps(whole("steps", steps))
    if order is not None:
        builder.order(whole("order", order))
    formula = interruptibly(lambda _: builder.build())
    compiled = compile(Circuit._of(formula.circuit()), **options)
    fields: dict[str, Any] = vars(compiled) | {
        "error_bound": float(formula.errorBound()) + compiled.approximation_error
    }
    return Evolution(
        **fields,
        order=int(formula.order()),
        steps=int(formula.steps()),
    )
