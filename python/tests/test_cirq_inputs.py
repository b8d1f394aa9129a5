"""Cirq circuits as people write them. Cirq's own matrices and simulators judge the results."""

import re

import cirq
import numpy as np
import pytest
import sympy

import tercet

Q = cirq.LineQid.range(7, dimension=3)
X, Z = cirq.XPowGate(dimension=3), cirq.ZPowGate(dimension=3)
H = cirq.MatrixGate(np.fft.ifft(np.eye(3), norm="ortho"), qid_shape=(3,))
SUM = cirq.MatrixGate(np.eye(9)[:, [0, 1, 2, 4, 5, 3, 8, 6, 7]], qid_shape=(3, 3))
T = sympy.Symbol("t")


class Composite(cirq.Gate):
    def __init__(self, wires, parts):
        self.wires, self.parts = wires, parts

    def _qid_shape_(self):
        return (3,) * self.wires

    def _decompose_(self, qubits):
        return self.parts(*qubits)


class Symbolic(Composite):
    def _is_parameterized_(self):
        return True

    def _parameter_names_(self):
        return {"t"}


class WithMatrix(Composite):
    def __init__(self, wires, parts, matrix):
        super().__init__(wires, parts)
        self.matrix = matrix

    def _unitary_(self):
        return self.matrix


class Pair(cirq.Operation):
    def __init__(self, *qubits):
        self._qubits = qubits

    @property
    def qubits(self):
        return self._qubits

    def with_qubits(self, *qubits):
        return Pair(*qubits)

    def _decompose_(self):
        return H(self.qubits[0]), SUM(*self.qubits)


class Site(cirq.Qid):
    dimension = 3

    def __init__(self, rank):
        self.rank = rank

    def _comparison_key(self):
        return -self.rank

    @classmethod
    def _json_namespace_(cls):
        return "lab"

    def _json_dict_(self):
        return {"rank": self.rank, "dimension": 3}


def ladder(wires):
    return Composite(wires, lambda *q: [H(q[0]), *map(SUM, q, q[1:])])


def twist(exponent, kind=Composite):
    return kind(2, lambda a, b: [SUM(a, b), Z(b) ** exponent, SUM(a, b) ** -1])


def nested(depth):
    return Composite(2, lambda a, b: nested(depth - 1)(b, a) if depth else SUM(a, b))


def call(*operations, **options):
    return cirq.CircuitOperation(cirq.FrozenCircuit(operations), **options)


def compiled(*operations, **options):
    return tercet.compile(cirq.Circuit(operations), level=1, **options)


def assert_same(result, *operations, t=0.37):
    actual, expected = (cirq.resolve_parameters(c, {"t": t}) for c in (result, cirq.Circuit(operations)))
    assert actual.all_qubits() == expected.all_qubits()
    np.testing.assert_allclose(actual.unitary(), expected.unitary(), atol=1e-8)


@pytest.mark.parametrize(
    ("operation", "cx"),
    [
        (ladder(4)(*Q[:4]), 3),
        (cirq.inverse(ladder(2)(*Q[:2])), 1),
        (Pair(Q[3], Q[1]).with_tags(object()), 1),
        (Composite(3, lambda a, b, c: cirq.inverse(ladder(2)(c, a)))(*Q[:3]), 1),
        (call(ladder(3)(*Q[:3]), repetitions=-1, qubit_map={Q[0]: Q[5]}), 2),
    ],
)
def test_a_custom_gate_costs_what_its_decomposition_does(operation, cx):
    result = tercet.compile(cirq.Circuit(operation))
    assert result.cx == cx
    assert_same(result.circuit, operation)


def test_a_wide_or_deep_gate_needs_no_matrix():
    assert tercet.compile(cirq.Circuit(ladder(7)(*Q))).cx == 6
    assert str(tercet.Circuit(cirq.Circuit(nested(2001)(*Q[:2])))).endswith("cx 1 0\n")


def test_a_decomposition_keeps_its_symbols_when_inverted_or_controlled():
    result = tercet.compile(cirq.Circuit(twist(T)(*Q[:2])))
    assert result.cx == 2
    assert_same(result.circuit, twist(0.37)(*Q[:2]))
    assert_same(compiled(cirq.inverse(twist(T)(*Q[:2]))).circuit, twist(-0.37)(*Q[:2]))
    expected = cirq.MatrixGate(cirq.unitary(twist(0.37)), qid_shape=(3, 3))(*Q[:2]).controlled_by(
        Q[2], control_values=[2]
    )
    for operation in (
        twist(T, Symbolic)(*Q[:2]).controlled_by(Q[2], control_values=[2]),
        cirq.ControlledGate(twist(T, Symbolic), control_values=[2], control_qid_shape=[3])(Q[2], *Q[:2]),
        cirq.ControlledOperation([Q[2]], call(twist(T, Symbolic)(*Q[:2])), [2]),
    ):
        assert_same(compiled(operation).circuit, expected)


@pytest.mark.parametrize("basis", [np.eye(3), cirq.unitary(H)])
def test_a_power_of_the_users_own_may_have_a_symbol(basis):
    class Power(cirq.EigenGate):
        def _qid_shape_(self):
            return (3,)

        def _eigen_components(self):
            projector = np.outer(basis[1], basis[1].conj())
            return [(0.5, projector), (0, np.eye(3) - projector)]

    operation = Power(exponent=T + 1, global_shift=0.2)(Q[0])
    assert_same(compiled(operation).circuit, operation)


def test_subcircuits_are_shared_and_bound():
    inner = cirq.FrozenCircuit(ladder(2)(*Q[:2]), Z(Q[1]) ** sympy.sin(T))
    bound = cirq.CircuitOperation(inner, param_resolver={T: 0.4})
    operations = [call(bound, bound.with_qubits(Q[2], Q[0]))] * 2
    assert_same(compiled(operations).circuit, cirq.decompose(operations, keep=lambda op: op.gate is not None))

    doubling = call(ladder(1)(Q[0]))
    for _ in range(12):
        doubling = call(doubling, doubling)
    with pytest.raises(tercet.InputError, match="limit of 10,000,000 operations"):
        tercet.Circuit(cirq.Circuit(doubling.repeat(10_000)))


@pytest.mark.parametrize("coefficient", [sympy.exp(sympy.I * T), 1j ** (2 * T), (-1) ** T * 1j])
def test_a_global_phase_may_have_a_symbol(coefficient):
    phase = cirq.global_phase_operation(coefficient)
    value = cirq.global_phase_operation(complex(coefficient.subs(T, 0.37)))
    assert_same(compiled(X(Q[0]), phase).circuit, X(Q[0]), value)
    assert_same(compiled(phase).circuit, value)


def test_a_phase_that_the_decomposition_drops_is_kept():
    gate = WithMatrix(2, SUM, 1j * cirq.unitary(SUM))
    assert compiled(gate(*Q[:2])).cx == 1
    operation = gate(*Q[:2]).controlled_by(Q[2])
    assert_same(compiled(operation).circuit, operation)


def test_the_matrix_serves_where_the_decomposition_does_not():
    def itself(a):
        return endless(a)

    endless = WithMatrix(1, itself, cirq.unitary(H))
    ancilla = WithMatrix(1, lambda a: [SUM(a, Q[6]), SUM(a, Q[6]) ** -1, H(a)], cirq.unitary(H))
    broken = WithMatrix(1, lambda a: [X(a), Composite(1, cirq.H)(a)], cirq.unitary(H))
    for gate in endless, ancilla, broken:
        assert_same(compiled(gate(Q[0])).circuit, H(Q[0]))
    with pytest.warns(tercet.TercetWarning, match="its decomposition and its matrix differ"):
        assert_same(compiled(WithMatrix(1, X, cirq.unitary(H))(Q[0])).circuit, H(Q[0]))


def test_a_decomposition_that_never_ends_is_refused(monkeypatch):
    def forever(a):
        while True:
            yield X(a)

    monkeypatch.setattr("tercet._cirq_json._MOST_PARTS", 30_000)
    itself = Composite(1, lambda a: [X(a), itself(a)])
    wrapped = Composite(1, lambda a: call(wrapped(a)))
    for gate in itself, wrapped, Composite(1, forever):
        with pytest.raises(tercet.InputError, match=r"moment 0, Composite on .*(does not end|nest deeper)"):
            tercet.Circuit(cirq.Circuit(gate(Q[0])))


NAMES = ["pi", "π", "a b", "θ_1", "x[0]", "x[0,1]", "E", "I", "lambda", "\\gamma", "nan", "1st", 'a"#\n', "a=b", "sqrt"]


def test_any_symbol_comes_back_as_itself():
    symbols = [*map(sympy.Symbol, NAMES), sympy.Symbol("r", real=True), sympy.Dummy("d")]
    source = cirq.Circuit([Z(Q[0]) ** symbol, H(Q[0])] for symbol in symbols)
    values = {symbol.name: 0.1 * i for i, symbol in enumerate(symbols, 1)}
    expected = cirq.resolve_parameters(source, values)
    result = tercet.compile(source, level=1)
    exponents = [op.gate.exponent for op in result.circuit.all_operations() if cirq.is_parameterized(op)]
    assert set().union(*(exponent.free_symbols for exponent in exponents)) == set(symbols)

    ours = tercet.Circuit(result)
    for format in "qt", "ssa", "cirq":
        back = tercet.Circuit(ours.to_text(format))
        assert set(back.parameters) == set(values)
        assert_same(back.bind(values).to_cirq(), expected)
    assert_same(cirq.resolve_parameters(result.circuit, values), expected)
    assert_same(compiled(source, bind=dict(zip(symbols, values.values(), strict=True))).circuit, expected)


def test_any_qid_and_any_tag():
    a, b, c = Site(1), Site(2), cirq.ops.CleanQubit(0, dim=3)
    operations = [H(a).with_tags(object(), T), SUM(a, b), X(c).controlled_by(b, control_values=[True])]
    source = cirq.Circuit(operations, tags=[object()])
    assert_same(tercet.compile(source, level=1).circuit, operations)

    saved = cirq.Circuit(H(a).with_tags(float("nan"), cirq.VirtualTag()), X(b).controlled_by(a, control_values=[True]))
    with pytest.warns(tercet.TercetWarning, match="how qids of your own class sort"):
        read = tercet.Circuit(cirq.to_json(saved))
    np.testing.assert_allclose(read.to_cirq().unitary(), saved.unitary(qubit_order=[a, b]), atol=1e-12)


def test_the_empty_circuit():
    assert compiled().circuit == cirq.Circuit()
    assert compiled(device="line:2").input == {}
    assert tercet.compile(cirq.to_json(cirq.Circuit())).cx == 0
    assert_same(compiled(Composite(2, lambda a, b: [])(*Q[:2])).circuit, cirq.IdentityGate(qid_shape=(3, 3))(*Q[:2]))


def test_an_invert_mask_exchanges_the_outcomes_0_and_1():
    source = cirq.Circuit(X(Q[1]), X(Q[2]) ** 2, cirq.measure(*Q[:4], key="m", invert_mask=(True, True, True)))
    result = tercet.compile(source, device="line:4", level=1)
    assert result.cx == 0
    assert tercet.verify(source, result)
    for circuit in source, result.circuit, tercet.Circuit(cirq.to_json(source)).to_cirq():
        assert cirq.Simulator().run(circuit).measurements["m"].tolist() == [[1, 0, 2, 0]]
        assert tercet.simulate(circuit, shots=1) == {"1020": 1}


def test_measurements_within_a_gate_or_a_subcircuit_keep_their_keys():
    read = Composite(1, lambda a: [X(a), cirq.measure(a, key="own")])
    renamed = call(X(Q[1]) ** 2, cirq.measure(Q[1], key="a"), measurement_key_map={"a": "b"})
    outcomes = cirq.Simulator().run(compiled(read(Q[0]), renamed).circuit).measurements
    assert {key: value.item() for key, value in outcomes.items()} == {"own": 1, "b": 2}


def test_deferred_measurements_compile():
    source = cirq.defer_measurements(
        cirq.Circuit(H(Q[0]), cirq.measure(Q[0], key="m"), X(Q[1]).with_classical_controls("m"))
    )
    assert_same(tercet.compile(source).circuit, source)


@pytest.mark.parametrize(
    ("operation", "message"),
    [
        (cirq.X(cirq.LineQubit(9)), "moment 1, X on q(9): q(9) has dimension 2"),
        (Z(Q[0]) ** (T * T), "on q(0) (d=3): an angle must be linear"),
        (Z(Q[0]) ** sympy.cos(T), "this one has cos(t)"),
        (twist(T**2)(*Q[:2]), "moment 1, Composite on q(0) (d=3), q(1) (d=3), in its part "),
        (cirq.reset(Q[0]), "moment 1, ResetChannel on q(0) (d=3): it has neither"),
        (H(Q[5]), "moment 1, MatrixGate on q(5) (d=3): this acts on a wire that was measured"),
        (WithMatrix(1, lambda a: None, np.ones((3, 3)))(Q[0]), "WithMatrix on q(0) (d=3): this matrix is not unitary"),
    ],
)
def test_an_error_names_the_moment_and_the_operation(operation, message):
    source = cirq.Circuit(cirq.Moment(cirq.measure(Q[5])), cirq.Moment(X(Q[6]), operation))
    with pytest.raises(tercet.InputError, match=r"^cirq.Circuit: moment 1, ") as refusal:
        tercet.compile(source)
    assert message in str(refusal.value)
    assert not re.search(r":\d+:\d+|cirq_type|\n", str(refusal.value))
