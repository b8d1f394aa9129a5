"""Equivalence checking."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, cast

from tercet import _cirq
from tercet._arguments import real
from tercet._circuit import Circuit, bound
from tercet._jvm import Java, interruptibly, java, translated

if TYPE_CHECKING:
    from tercet._circuit import CircuitLike

Outcome = Literal["equal", "different", "undecided"]


@dataclass(frozen=True)
class Verdict:
    """What a check found, and how. It is true only if the circuits were shown equal."""

    outcome: Outcome
    method: str
    detail: str
    _sentence: str = field(repr=False)

    def __bool__(self) -> bool:
        return self.outcome == "equal"

    def __str__(self) -> str:
        return self._sentence


def verdict_of(found: Java) -> Verdict:
    outcome = cast(Outcome, str(found.outcome().name()).lower())
    return Verdict(outcome, str(found.method()), str(found.detail()), str(found))


@translated
def verify(
    a: CircuitLike,
    b: CircuitLike,
    *,
    up_to_phase: bool = False,
    tolerance: float = 1e-8,
    bind: Mapping[str, float] | None = None,
) -> Verdict:
    """Compares two circuits' unitaries on logical wires, and what they measure."""
    check = java("org.tercet.simulator.Equivalence")().thorough().withTolerance(real("tolerance", tolerance))
    if up_to_phase:
        check = check.upToPhase()
    first, second = bound([Circuit(_aligned(a, b)), Circuit(_aligned(b, a))], bind)
    return verdict_of(interruptibly(lambda _: check.check(first, second)))


def _aligned(circuit: CircuitLike, other: CircuitLike) -> CircuitLike:
    other = getattr(other, "circuit", other)
    if _cirq.is_circuit(circuit) and _cirq.is_circuit(other):
        return _cirq.widened(circuit, other.all_qubits())
    return circuit
