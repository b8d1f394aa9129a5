"""One-wire matrices as MQT's own rotations, since its misim simulator gets a stored matrix wrong."""

from __future__ import annotations

import cmath
import math
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from mqt.qudits.quantum_circuit import QuantumCircuit
    from numpy.typing import NDArray

_ZERO = 1e-15  # an entry or an angle that is only rounding


def append(circuit: QuantumCircuit, matrix: NDArray[np.complex128], wire: int) -> None:
    """Appends a unitary, global phase included, by Givens rotations: at most 3 `virtrz`, then 3 `r`.

    A rotation about X or Y stays one `r` on its own two levels.
    """
    rest = matrix.copy()
    rotations = []
    for a, b in (0, 1), (0, 2), (1, 2):
        kept, cleared = complex(rest[a, a]), complex(rest[b, a])
        if abs(cleared) <= _ZERO:
            continue
        # Dividing out a sign as well would leave one on the diagonal.
        sign = -1 if kept.real < 0 else 1
        theta = 2 * math.atan2(abs(cleared), sign * abs(kept))
        phi = cmath.phase(1j * cleared) - (cmath.phase(sign * kept) if abs(kept) > _ZERO else 0)
        cos, sin = math.cos(theta / 2), math.sin(theta / 2) * cmath.exp(1j * phi)
        rest[[a, b]] = np.array([[cos, 1j * sin.conjugate()], [1j * sin, cos]]) @ rest[[a, b]]
        rotations.append([a, b, theta, phi])
    for level in range(3):
        if abs(phase := cmath.phase(rest[level, level])) > _ZERO:
            circuit.virtrz(wire, [level, -phase])
    for parameters in reversed(rotations):
        circuit.r(wire, parameters)
