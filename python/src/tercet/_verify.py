"""Equivalence checking."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal, cast

from tercet import _cirq
from tercet._arguments import real
from tercet._circuit import Circuit, bound, numbers
from tercet._jvm import Java, interruptibly, java, path, translated

if TYPE_CHECKING:
    from tercet._circuit import CircuitLike

Outcome = Literal["equal", "different", "undecided"]


@dataclass(frozen=True)
class Verdict:
    """What a check found, and how. It is true only if the circuits were shown equal.

    `bound` is how far apart equal circuits are at most, in operator norm, and else infinite.
    """

    outcome: Outcome
    method: str
    detail: str
    _sentence: str = field(repr=False)
    bound: float = field(default=math.inf, repr=False)

    def __bool__(self) -> bool:
        return self.outcome == "equal"

    def __str__(self) -> str:
        return self._sentence


def verdict_of(found: Java) -> Verdict:
    outcome = cast(Outcome, str(found.outcome().name()).lower())
    return Verdict(outcome, str(found.method()), str(found.detail()), str(found), float(found.bound()))


class CheckRecord:
    """The steps by which a compilation was checked. `verify` follows them, and trusts none."""

    _java: Java

    @translated
    def __init__(self, source: str | os.PathLike[str]) -> None:
        """Reads a record from its text, or from the Path of a file."""
        records = java("org.tercet.passes.CheckRecord")
        self._java = records.parse(source) if isinstance(source, str) else records.read(path(source))

    @classmethod
    def _of(cls, found: Java) -> CheckRecord:
        record = cls.__new__(cls)
        record._java = found
        return record

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes the file that `tercet verify --record` reads."""
        Path(file).write_text(str(self), encoding="utf-8")

    def __str__(self) -> str:
        return str(self._java)

    def __reduce__(self) -> tuple[type[CheckRecord], tuple[str]]:
        return CheckRecord, (str(self),)


@translated
def verify(
    a: CircuitLike,
    b: CircuitLike,
    *,
    up_to_phase: bool = False,
    from_zero: bool = False,
    tolerance: float = 1e-8,
    bind: Mapping[str, float] | None = None,
    record: CheckRecord | str | os.PathLike[str] | None = None,
) -> Verdict:
    """Compares two circuits' unitaries on logical wires, and what they measure.

    Only the inputs that both allow count; with `from_zero`, only |0...0>.
    If one was compiled from the other, that compilation's `record` confirms what is else undecided.
    """
    import jpype

    check = java("org.tercet.simulator.Equivalence")().thorough().withTolerance(real("tolerance", tolerance))
    if up_to_phase:
        check = check.upToPhase()
    first, second = bound([Circuit(_aligned(a, b)), Circuit(_aligned(b, a))], bind)
    if from_zero:
        qutrits = max(first.qutrits(), second.qutrits())
        first = first.widen(qutrits).withLogicalZeros(jpype.JInt[:](range(qutrits)))
    verification = java("org.tercet.passes.Verification")(check)
    if record is not None:
        steps = record if isinstance(record, CheckRecord) else CheckRecord(record)
        verification = verification.with_(steps._java.bind(numbers(bind or {})))

    def work(checkpoint: Callable[..., None]) -> Java:
        listener = jpype.JProxy(java("java.util.function.DoubleConsumer"), dict={"accept": checkpoint})
        return verification.onProgress(listener).check(first, second)

    return verdict_of(interruptibly(work))


def _aligned(circuit: CircuitLike, other: CircuitLike) -> CircuitLike:
    other = getattr(other, "circuit", other)
    if _cirq.is_circuit(circuit) and _cirq.is_circuit(other):
        return _cirq.widened(circuit, other.all_qubits())
    return circuit
