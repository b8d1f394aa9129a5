"""Controls, permutations, states and zero wires, against Cirq and MQT themselves."""

import cirq
import numpy as np
import pytest
import sympy
from mqt.qudits.quantum_circuit import QuantumCircuit
from mqt.qudits.simulation import MQTQuditProvider

import tercet

pytestmark = pytest.mark.filterwarnings("ignore:.*(misim ignores|cannot hold):tercet.TercetWarning")

q = cirq.LineQid.range(40, dimension=3)
X, Z = cirq.XPowGate(dimension=3), cirq.ZPowGate(dimension=3)
t = sympy.Symbol("t")

EVERYTHING = """qutrits 3
zero 1
state(0.6,0, 0,0.48, 0.64,0) 0
h 2
ry01(0.7) 1 ctrl 2=1 0=0|2
phase(0.4) ctrl 0=1 2=0
cx2 2 0 ctrl 1=0
permute(4,1,2, 3,0,5, 6,7,8) 2 1
x2 2 ctrl 0=1
"""


def statements(circuit):
    return str(tercet.Circuit(circuit)).splitlines()[2:]


def run(circuit, backend):
    return MQTQuditProvider().get_backend(backend).run(circuit).result().get_state_vector().ravel()


@pytest.mark.parametrize(
    ("operation", "expected"),
    [
        (X(q[2]).controlled_by(q[0], q[1], control_values=[2, (0, 1)]), ["x 2 ctrl 0=2 1=0|1"]),
        (X.controlled(1, [2], (3,)).controlled(1, [0], (3,))(*q[:3]), ["x 2 ctrl 0=0 1=2"]),
        (X(q[2]).controlled_by(*q[:2], control_values=cirq.SumOfProducts([(0, 1), (2, 1)])), ["x 2 ctrl 0=0|2 1=1"]),
        (
            X(q[2]).controlled_by(*q[:2], control_values=cirq.SumOfProducts([(0, 1), (2, 2)])),
            ["x 2 ctrl 0=0 1=1", "x 2 ctrl 0=2 1=2"],
        ),
    ],
)
def test_cirqs_controls_arrive_as_controls(operation, expected):
    source = cirq.Circuit(operation)
    assert statements(source) == statements(cirq.to_json(source)) == expected
    np.testing.assert_allclose(tercet.Circuit(source).to_cirq().unitary(), source.unitary(), atol=1e-12)


def test_many_controls_leave_as_they_came():
    source = cirq.Circuit(X(q[39]).controlled_by(*q[:39], control_values=[i % 3 for i in range(39)]))
    assert tercet.Circuit(source).to_cirq() == source


@pytest.mark.parametrize("gate", [X**t, Z ** (2 * t + 1)])
def test_a_symbol_stays_under_one_set_of_controls(gate):
    source = cirq.Circuit(gate(q[2]).controlled_by(*q[:2], control_values=[2, (0, 1)]))
    assert sum("ctrl" in line for line in statements(source)) == 1
    back = cirq.read_json(json_text=cirq.to_json(tercet.Circuit(source).to_cirq()))
    ours, theirs = (cirq.resolve_parameters(circuit, {"t": 0.3}).unitary() for circuit in (back, source))
    np.testing.assert_allclose(ours, theirs, atol=1e-12)


@pytest.mark.parametrize("wires", [2, 7])
def test_an_arithmetic_gate_is_a_permutation(wires):
    class Cycle(cirq.ArithmeticGate):
        def registers(self):
            return [(3,) * wires]

        def with_registers(self, *new):
            raise NotImplementedError

        def apply(self, number):
            return (number + 1) % 5 if number < 5 else number

    assert statements(cirq.Circuit(Cycle()(*q[:wires])))[0].startswith("permute(1, 2, 3, 4, 0, 5, 6, 7, 8")


def test_every_statement_runs_in_both_tools(tmp_path, monkeypatch):
    circuit = tercet.Circuit(EVERYTHING)
    expected = tercet.simulate(circuit)
    simulated = cirq.Simulator(dtype=np.complex128).simulate(circuit.to_cirq())
    np.testing.assert_allclose(simulated.final_state_vector, expected, atol=1e-12)
    assert tercet.Circuit(circuit.to_cirq()).zeros == circuit.zeros == (0, 1)
    assert "state(0.6, 0, 0, 0.48, 0.64, 0) 0" in statements(circuit.to_cirq())

    monkeypatch.chdir(tmp_path)
    circuit.save("all.qasm", "ditqasm")
    loaded = QuantumCircuit()
    loaded.load_from_file("all.qasm")
    np.testing.assert_allclose(run(loaded, "tnsim"), expected, atol=1e-12)
    np.testing.assert_allclose(run(circuit.to_mqt(controls=True), "tnsim"), expected, atol=1e-10)
    np.testing.assert_allclose(run(circuit.to_mqt(), "misim"), expected, atol=1e-7)


def test_mqts_controls_arrive_and_leave_as_controls():
    source = QuantumCircuit(20, [3] * 20, 0)
    source.h(0).control(list(range(1, 20)), [2] * 19)
    source.cx([3, 1])
    circuit = tercet.Circuit(source)
    assert statements(circuit)[0] == "h 0 ctrl " + " ".join(f"{wire}=2" for wire in range(1, 20))
    assert statements(circuit)[1].endswith(" 1 ctrl 3=1")
    assert statements(circuit.to_mqt(controls=True))[0] == statements(circuit)[0]


def test_set_initial_state_arrives_as_a_state():
    vector = np.random.default_rng(0).normal(size=(27, 2)) @ [1, 1j]
    source = QuantumCircuit(3, [3] * 3, 0).set_initial_state(vector / np.linalg.norm(vector))
    source.r(1, [0, 1, 0.3, 0.0])
    for circuit in source, source.copy():
        lines = statements(circuit)
        assert lines[0].startswith("state(")
        assert lines[-2].endswith(") 0 1 2")
        assert lines[-1].startswith("rx01(")
    np.testing.assert_allclose(tercet.simulate(source), run(source, "tnsim"), atol=1e-12)
    by_hand = QuantumCircuit(1, [3], 0)
    by_hand.r(0, [0, 1, 0.3, 0.4])
    assert tercet.Circuit(by_hand).zeros == ()


def test_a_state_is_refused_after_other_gates_and_when_inverted():
    prepared = tercet.Circuit.from_state([0.6, 0.8j, 0]).to_cirq()
    with pytest.raises(tercet.InputError, match="an earlier part of the circuit has used it"):
        tercet.Circuit(cirq.Circuit(X(q[0])) + prepared)
    with pytest.raises(tercet.InputError, match="cannot be repeated or inverted"):
        tercet.Circuit(cirq.Circuit(cirq.CircuitOperation(prepared.freeze()) ** -1))


def test_circuits_from_arrays():
    fourier = np.fft.ifft(np.eye(9), norm="ortho")
    np.testing.assert_allclose(tercet.Circuit.from_unitary(fourier.T).to_cirq().unitary(), fourier, atol=1e-14)
    for vector in fourier[:, 1], fourier[:, 1].reshape(3, 3), fourier[:, 1:2]:
        np.testing.assert_allclose(tercet.simulate(tercet.Circuit.from_state(vector)), fourier[:, 1], atol=1e-14)


@pytest.mark.parametrize(
    ("make", "array", "message"),
    [
        (tercet.Circuit.from_state, [1, 0], r"3\*\*n amplitudes"),
        (tercet.Circuit.from_state, [1, 1, 0], "normalised"),
        (tercet.Circuit.from_state, [np.nan, 0, 0], "finite numbers"),
        (tercet.Circuit.from_state, "100", "finite numbers"),
        (tercet.Circuit.from_unitary, np.ones((3, 9)), "square"),
        (tercet.Circuit.from_unitary, np.ones((3, 3)), "not unitary"),
        (tercet.Circuit.from_unitary, np.eye(4), r"3\*\*n rows"),
    ],
)
def test_bad_arrays_are_named(make, array, message):
    with pytest.raises(tercet.InputError, match=message):
        make(array)


@pytest.mark.filterwarnings("ignore:.*few digits:tercet.TercetWarning")
def test_single_precision_keeps_its_structure_through_cirq():
    turn = cirq.unitary(X**0.3)
    matrix = (np.kron(turn, turn) @ np.eye(9)[:, [0, 1, 2, 4, 5, 3, 8, 6, 7]]).astype(np.complex64)
    with pytest.warns(tercet.TercetWarning, match="few digits"):
        source = tercet.Circuit.from_unitary(matrix)
    assert tercet.Circuit(source.to_cirq()) == source
    assert (
        tercet.Circuit(cirq.Circuit(cirq.MatrixGate(matrix, qid_shape=(3, 3), unitary_check=False)(*q[:2]))) == source
    )
    result = tercet.compile(source.to_cirq())
    assert result.cx == 1
    assert np.linalg.norm(result.circuit.unitary() - matrix, 2) <= result.error_bound < 2e-7


def test_approximate():
    source = tercet.Circuit("qutrits 3\ng0(1e-3) Z0 X1 Z2\ng1(0.5) Z0 Z1")
    result = tercet.compile(source, approximate=0.01)
    assert result.cx == 2
    distance = np.linalg.norm(result.circuit.to_cirq().unitary() - source.to_cirq().unitary(), 2)
    assert distance <= result.approximation_error <= result.error_bound <= 0.01


def test_from_zero():
    source = cirq.Circuit(X(q[1]).controlled_by(q[0]), X(q[0]))
    result = tercet.compile(source, from_zero=True)
    assert result.cx == 0
    assert tercet.Circuit(result.circuit).zeros == (0, 1)
    shift = "qutrits 2\nx 0"
    assert tercet.verify(source, shift, from_zero=True)
    assert not tercet.verify(source, shift)
