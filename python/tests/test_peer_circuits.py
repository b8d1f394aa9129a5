"""Cirq and MQT circuits go through the compiler, and the peers themselves judge the result."""

import cirq
import networkx as nx
import numpy as np
import pytest
import sympy
from mqt.qudits.quantum_circuit import QuantumCircuit
from scipy.stats import unitary_group

import tercet

SHIFT = cirq.XPowGate(dimension=3)
ADD = cirq.MatrixGate(np.eye(9)[:, [3 * a + (a + b) % 3 for a in range(3) for b in range(3)]], qid_shape=(3, 3))


def adjacent(a, b):
    return abs(a.row - b.row) + abs(a.col - b.col) == 1


def random_cirq(qids, seed):
    rng = np.random.default_rng(seed)
    circuit = cirq.Circuit()
    for _ in range(3):
        for qid in qids:
            circuit.append(cirq.MatrixGate(unitary_group.rvs(3, 1, rng), qid_shape=(3,))(qid))
        for _ in qids:
            a, b = rng.choice(len(qids), 2, replace=False)
            circuit.append(ADD(qids[a], qids[b]))
    return circuit


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("device", ["grid:2x2", nx.grid_2d_graph(2, 2)])
def test_a_cirq_circuit_lands_on_a_grid_with_its_layout(device, seed):
    qids = cirq.NamedQid.range(4, prefix="q", dimension=3)
    source = random_cirq(qids, seed)
    result = tercet.compile(source, device=device, level=1, seed=seed)

    assert result.circuit.all_qubits() == set(cirq.GridQid.rect(2, 2, dimension=3))
    pairs = [op.qubits for op in result.circuit.all_operations() if len(op.qubits) > 1]
    assert len(pairs) == result.cx
    assert all(adjacent(a, b) for a, b in pairs)
    starts, ends = [result.input[q] for q in qids], [result.output[q] for q in qids]
    matrix = result.circuit.unitary(qubit_order=starts).reshape([3] * 4 + [81])
    matrix = matrix.transpose([*map(starts.index, ends), 4]).reshape(81, 81)
    np.testing.assert_allclose(matrix, source.unitary(), atol=1e-8)
    assert tercet.verify(source, result.circuit)


def test_measurement_keys_survive_routing():
    a, b, c = cirq.LineQid.range(3, dimension=3)
    inner = cirq.FrozenCircuit(cirq.measure(b, key="inner"))
    source = cirq.Circuit(
        [SHIFT(a), ADD(a, c), ADD(a, c), ADD(c, b), ADD(a, b)],
        [cirq.measure(c, a, key="pair"), cirq.CircuitOperation(inner)],
    )
    expected = cirq.Simulator().run(source)
    for device in ("line:4", "star:5"):
        source = tercet.compile(source, device=device, level=1).circuit
        assert cirq.Simulator().run(source) == expected


def test_qids_of_the_device_stay_in_place_with_a_fixed_layout():
    grid = cirq.GridQid.rect(2, 2, dimension=3)
    source = random_cirq([grid[1], grid[2]], 0)
    device = [(a, b) for a in grid for b in grid if adjacent(a, b)]
    compiled = tercet.transformer(device=device, level=1)(source.freeze())
    np.testing.assert_allclose(compiled.unitary(grid), source.unitary(grid), atol=1e-8)
    assert tercet.verify(source, compiled)


def test_the_transformer_refuses_to_compile_what_it_must_ignore():
    source = cirq.Circuit(SHIFT(cirq.LineQid(0, 3)).with_tags("keep"))
    with pytest.raises(tercet.InputError, match="keep"):
        tercet.transformer()(source, context=cirq.TransformerContext(tags_to_ignore=("keep",)))


def test_symbols_and_gates_of_the_users_own_class():
    class Flip(cirq.Gate):
        def _qid_shape_(self):
            return (3,)

        def _unitary_(self):
            return np.eye(3)[::-1]

    qid = cirq.NamedQid("only", dimension=3)
    source = cirq.Circuit(Flip()(qid), cirq.ZPowGate(dimension=3)(qid) ** sympy.Symbol("t"))
    compiled = tercet.compile(source).circuit
    assert compiled.all_qubits() == {qid}
    actual, expected = (cirq.resolve_parameters(c, {"t": 0.3}) for c in (compiled, source))
    np.testing.assert_allclose(actual.unitary(), expected.unitary(), atol=1e-9)


def test_qubits_are_refused():
    with pytest.raises(tercet.InputError, match="qutrit"):
        tercet.compile(cirq.Circuit(cirq.X(cirq.LineQubit(0))))
    with pytest.raises(tercet.InputError, match="qutrit"):
        tercet.compile(QuantumCircuit(2, [3, 2], 0))


def mqt_circuit():
    circuit = QuantumCircuit(3, [3, 3, 3], 0)
    for wire in range(3):
        circuit.cu_one(wire, unitary_group.rvs(3, 1, wire))
    circuit.h(0).dag()
    circuit.csum([2, 0])
    circuit.csum([1, 0]).dag()
    circuit.r(1, [0, 2, 0.7, 0.3])
    circuit.x(2).control([0], [2])
    circuit.rz(0, [1, 2, 0.4]).control([1], [1])
    circuit.cx([1, 0], [0, 2, 1, 0.2])
    circuit.s(1)
    return circuit


def mqt_state(circuit):
    state = np.eye(3**circuit.num_qudits)[0]
    for gate in circuit.instructions:
        state = gate.to_matrix(identities=2) @ state
    return state


def test_an_mqt_circuit_keeps_its_controls_and_inverses():
    source = mqt_circuit()
    np.testing.assert_allclose(tercet.simulate(source), mqt_state(source), atol=1e-9)
    result = tercet.compile(source, device="line:3", level=1)
    assert isinstance(result.circuit, QuantumCircuit)
    state = mqt_state(result.circuit).reshape(3, 3, 3).transpose(list(result.output.values()))
    np.testing.assert_allclose(state.ravel(), mqt_state(source), atol=1e-8)


def test_circuits_convert_between_peers():
    source = random_cirq(cirq.LineQid.range(3, dimension=3), 1)
    converted = tercet.Circuit(source).to_mqt()
    np.testing.assert_allclose(mqt_state(converted), source.unitary()[:, 0], atol=1e-9)
    back = tercet.Circuit(converted).to_cirq()
    np.testing.assert_allclose(back.unitary(), source.unitary(), atol=1e-9)
