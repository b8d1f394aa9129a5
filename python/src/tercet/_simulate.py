"""State vectors and samples."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, overload

from tercet._arguments import whole
from tercet._circuit import Circuit, bound
from tercet._errors import InputError
from tercet._graphs import ints
from tercet._jvm import interruptibly, java, translated

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from tercet._circuit import CircuitLike

_CHUNK = 1 << 16


@overload
def simulate(circuit: CircuitLike, *, bind: Mapping[str, float] | None = None) -> NDArray[np.complex128]: ...


@overload
def simulate(
    circuit: CircuitLike, *, shots: int, seed: int = 0, bind: Mapping[str, float] | None = None
) -> dict[str, int]: ...


@translated
def simulate(
    circuit: CircuitLike,
    *,
    shots: int | None = None,
    seed: int = 0,
    bind: Mapping[str, float] | None = None,
) -> NDArray[np.complex128] | dict[str, int]:
    """Runs a circuit from the all-zero state.

    Returns the state before measurement, flat and in logical wire order. With `shots`, returns
    the count of each outcome of the measured wires, or of all wires if none is measured.
    """
    import numpy as np

    seed = whole("seed", seed, bits=64)
    if shots is not None and (shots := whole("shots", shots, bits=64)) < 1:
        raise InputError(f"shots takes a positive number, but got {shots}")
    (numeric,) = bound([Circuit(circuit)], bind)
    if unbound := ", ".join(map(str, numeric.symbols())):
        raise InputError(f"every parameter needs a value, but bind gives none to {unbound}")
    state = interruptibly(lambda _: java("org.tercet.simulator.StateVector").of(numeric))
    if shots is not None:
        wires = ints(numeric.readout() if len(numeric.measured()) else range(numeric.qutrits()))
        counts = interruptibly(lambda _: state.sample(wires, shots, seed))
        return {str(entry.getKey()): int(entry.getValue()) for entry in counts.entrySet()}
    amplitudes = np.empty(state.size(), dtype=np.complex128)
    for start in range(0, len(amplitudes), _CHUNK):
        end = min(start + _CHUNK, len(amplitudes))
        amplitudes[start:end] = np.array(state.amplitudes(start, end)).view(np.complex128)
    return amplitudes
