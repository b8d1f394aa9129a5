"""The matrices of Cirq operations that Java does not know."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import cirq
import numpy as np

MOST_WIRES = 6  # of a matrix, as in Java

_MOST_PERMUTED_WIRES = 10
_ROUNDING = 1e-12  # of doubles, over a long decomposition
_FEW_DIGITS = 1e-5  # the most by which a matrix that Java accepts can be off


class Matrices:
    """Asks each gate for its matrix once, however often it is applied."""

    def __init__(self) -> None:
        # By id, since a user's gate need not be hashable. Each entry keeps its object alive.
        self._gates: dict[int, tuple[object, cirq.Gate | None]] = {}

    def gate(self, operation: cirq.Operation) -> cirq.Gate | None:
        """Returns the operation as a plain matrix, or None if Cirq finds none."""
        owner = _owner(operation)
        if id(owner) not in self._gates:
            self._gates[id(owner)] = owner, _as_matrix(operation)
        return self._gates[id(owner)][1]

    def own(self, operation: cirq.Operation) -> cirq.Gate | None:
        """Does the same for a matrix that is within the limit and does not come from a decomposition."""
        owner = _owner(operation)
        states_it = hasattr(owner, "_unitary_") or hasattr(owner, "_apply_unitary_")
        return self.gate(operation) if states_it and len(operation.qubits) <= MOST_WIRES else None

    def missing_factor(self, operation: cirq.Operation, parts: Sequence[cirq.Operation]) -> complex | None:
        """Returns the phase that makes the parts equal the operation's own matrix, or None if none does.

        It is 1 where there is nothing to compare. One random state tells, and costs far less than a matrix.
        """
        gate = self.own(operation)
        if gate is None:
            return 1
        shape = cirq.qid_shape(operation)
        state = np.random.default_rng(0).normal(size=(3 ** len(shape), 2)) @ [1, 1j]
        state /= np.linalg.norm(state)
        start = state.reshape(shape).copy()
        try:
            args = cirq.ApplyUnitaryArgs(start, np.empty_like(start), range(len(shape)))
            actual = np.asarray(cirq.apply_unitaries(parts, operation.qubits, args)).ravel()
        except Exception:  # parts with parameters, or that Cirq multiplies only for qubits
            return 1
        expected = cirq.unitary(gate) @ state
        overlap = complex(np.vdot(actual, expected))
        distance = np.linalg.norm(expected - overlap * actual)
        if distance > _FEW_DIGITS:
            return None
        # A phase that is no larger than the matrix's own error is part of that error.
        return 1 if abs(overlap - 1) <= _ROUNDING + distance else overlap / abs(overlap)


def permutation(operation: cirq.Operation) -> list[int] | None:
    """Returns where an ArithmeticGate takes each basis state, from one run on a numbered state."""
    shape = cirq.qid_shape(operation)
    if not isinstance(operation.gate, cirq.ArithmeticGate) or len(shape) > _MOST_PERMUTED_WIRES:
        return None
    numbered = np.arange(3 ** len(shape), dtype=np.complex128).reshape(shape)
    try:
        moved = cirq.apply_unitary(
            operation, cirq.ApplyUnitaryArgs(numbered, np.zeros_like(numbered), range(len(shape)))
        )
    except Exception:  # the user's code, which may fail in any way
        return None
    sources = np.asarray(moved).real.ravel()
    images = np.argsort(sources)
    return [int(image) for image in images] if np.array_equal(sources[images], np.arange(len(images))) else None


def in_eigenbasis(gate: cirq.EigenGate, qids: Sequence[cirq.Qid]) -> list[cirq.Operation]:
    """Writes a power as phases between constant matrices, since no matrix can hold its symbol."""
    shape = cirq.qid_shape(gate)
    components = gate._eigen_components()
    numbered = np.sum([index * projector for index, (_, projector) in enumerate(components)], axis=0)
    indices, turn = np.diag(numbered).real, []
    if not cirq.is_diagonal(numbered, atol=_ROUNDING):
        indices, vectors = np.linalg.eigh(numbered)
        turn = [cirq.MatrixGate(vectors, qid_shape=shape)(*qids)]
    phases = []
    for index, (half_turns, _) in enumerate(components):
        states = [state for state, own in zip(np.ndindex(shape), indices, strict=True) if round(own) == index]
        if states and (factor := half_turns + gate.global_shift):
            phase = cirq.global_phase_operation(1j ** (2 * factor * gate.exponent))
            phases.append(cirq.ControlledOperation(qids, phase, cirq.SumOfProducts(states)))
    return [*(op**-1 for op in turn), *phases, *turn]


def _owner(operation: cirq.Operation) -> object:
    return operation.gate if type(operation) is cirq.GateOperation else operation


def _as_matrix(operation: cirq.Operation) -> cirq.Gate | None:
    try:
        matrix: Any = np.asarray(cirq.unitary(operation), dtype=np.complex128)
        if not operation.qubits:
            return cirq.GlobalPhaseGate(matrix.item())
        return cirq.MatrixGate(matrix, qid_shape=cirq.qid_shape(operation), unitary_check=False)
    except Exception:  # the user's code, which may fail in any way
        return None
