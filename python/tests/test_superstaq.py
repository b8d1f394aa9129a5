"""Superstaq's gates, as objects and as JSON, against the matrices of cirq-superstaq itself."""

import cirq
import numpy as np
import pytest
import sympy
from scipy.stats import unitary_group

import tercet

css = pytest.importorskip("cirq_superstaq")

Q = cirq.LineQid.range(4, dimension=3)
T = sympy.Symbol("t")


def qutrit_gates(t):
    powers = [css.QutritCZPowGate, css.BSwapPowGate, css.QutritZ0PowGate, css.QutritZ1PowGate, css.QutritZ2PowGate]
    yield from (power(exponent=t, global_shift=0.2) for power in powers)
    yield from (css.VirtualZPowGate(3, level, exponent=t, global_shift=0.3) for level in (1, 2, -1))
    yield from (css.CZ3, css.CZ3_INV, css.BSWAP, css.SWAP3)
    yield from (css.PermutationGate([2, 0, 3, 1], 3), css.MovementGate({0: 1, 1: 2}, 3))
    yield css.ParallelGates(css.CZ3**t, css.QutritZ1)


def qubit_gates(t):
    powers = [cirq.XPowGate, cirq.YPowGate, cirq.ZPowGate, cirq.HPowGate, cirq.CXPowGate, cirq.CYPowGate]
    powers += [cirq.CZPowGate, cirq.CCXPowGate, cirq.CCZPowGate, cirq.SwapPowGate, cirq.ISwapPowGate]
    powers += [cirq.XXPowGate, cirq.YYPowGate, cirq.ZZPowGate]
    yield from (power(exponent=t, global_shift=0.2) for power in powers)
    yield from (cirq.X, cirq.Y, cirq.Z, cirq.I, cirq.rx(t), cirq.ry(t), cirq.rz(t), cirq.ms(0.4), cirq.FSimGate(t, 0.5))
    yield from (css.RGate(t, 0.6), css.ops.qubit_gates.IXGate())
    yield cirq.PhasedXPowGate(phase_exponent=0.3, exponent=t, global_shift=0.1)
    yield cirq.PhasedXZGate(x_exponent=t, z_exponent=0.2, axis_phase_exponent=0.7)
    yield cirq.MatrixGate(unitary_group.rvs(4, random_state=0))


def subspace_gates(t):
    pairs = [(0, 1), (2, 1), (0, 2), (1, 0), (2, 0), (1, 2)] * 10
    for i, gate in enumerate(qubit_gates(t)):
        yield css.QubitSubspaceGate(gate, (3,) * gate.num_qubits(), pairs[i : i + gate.num_qubits()])


@pytest.mark.parametrize("t", [0.7, T])
@pytest.mark.parametrize("gates", [qutrit_gates, subspace_gates])
def test_every_gate_has_superstaqs_matrix(gates, t):
    for gate, numeric in zip(gates(t), gates(0.7), strict=True):
        source, expected = (cirq.Circuit(g(*Q[: g.num_qubits()][::-1])) for g in (gate, numeric))
        for given in source, cirq.to_json(source):
            read = tercet.Circuit(given)
            actual = read.bind(dict.fromkeys(read.parameters, 0.7)).to_cirq().unitary()
            np.testing.assert_allclose(actual, expected.unitary(), atol=1e-12, err_msg=repr(gate))


def test_known_gates_stay_named():
    flip = css.QubitSubspaceGate(cirq.X, (3,), [(2, 0)])
    source = cirq.Circuit(css.CZ3(*Q[:2]), css.SWAP3(*Q[:2]), css.barrier(*Q[:2]), flip(Q[0]))
    for given in source, cirq.to_json(source):
        assert tercet.Circuit(given) == tercet.Circuit("qutrits 2\ncz 0 1\nswap 0 1\nbarrier 0 1\nx02 0")


def test_a_barrier_stays_a_barrier():
    result = tercet.compile(cirq.Circuit(css.CZ3(*Q[:2]), css.barrier(*Q[:2]), css.CZ3_INV(*Q[:2])))
    assert result.cx == 2
    assert css.barrier(*Q[:2]) in result.circuit.all_operations()
