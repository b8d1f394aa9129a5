"""Finds the state of MQT's `set_initial_state`, which leaves only a tree of controlled rotations."""

from __future__ import annotations

from itertools import takewhile
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from mqt.qudits.quantum_circuit import QuantumCircuit
    from numpy.typing import NDArray

_MOST_WIRES = 13  # of a state, as in Java


def initial_state(circuit: QuantumCircuit) -> tuple[int, NDArray[np.complex128]] | None:
    """Returns how many of the first instructions came from `set_initial_state`, and the state they make.

    That method builds them as all the gates of a copy of the circuit, which stays their parent.
    Rotations that the user adds have the circuit itself as their parent, and stay gates.
    """
    if not circuit.instructions or circuit.num_qudits > _MOST_WIRES or set(circuit.dimensions) != {3}:
        return None
    parent = circuit.instructions[0].parent_circuit
    tree = list(takewhile(lambda gate: gate.parent_circuit is parent, circuit.instructions))
    if parent is circuit or list(map(id, tree)) != list(map(id, parent.instructions)) or not all(map(_is_branch, tree)):
        return None
    state = np.zeros(circuit.dimensions, dtype=np.complex128)
    state.flat[0] = 1
    for gate in tree:
        _apply(gate, state)
    return len(tree), state.ravel()


def _is_branch(gate: Any) -> bool:
    return (
        gate.qasm_tag in ("rxy", "rz")
        and not gate.dagger
        and gate.lev_b == gate.lev_a + 1
        and all(control < gate.target_qudits for control in gate.get_control_lines)
    )


def _apply(gate: Any, state: NDArray[np.complex128]) -> None:
    where = [slice(None)] * state.ndim
    if controls := gate.control_info["controls"]:
        for wire, level in zip(controls.indices, controls.ctrl_states, strict=True):
            where[wire] = slice(level, level + 1)
    part = np.moveaxis(state[tuple(where)], gate.target_qudits, -1)
    part[...] = part @ gate.__array__().T
