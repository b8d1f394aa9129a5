"""What Tercet exports runs in the peers' simulators that are hardest to please."""

import cirq
import numpy as np
import pytest
from mqt.qudits.quantum_circuit import QuantumCircuit
from mqt.qudits.simulation import MQTQuditProvider
from scipy.stats import unitary_group

import tercet

pytestmark = pytest.mark.filterwarnings("ignore:.*(no barriers|skips them|cannot hold):tercet.TercetWarning")

MIXED = """qutrits 4
phase(0.3)
h 2
ry01(0.4) 1
rx12(4) 2
cx2 2 0
barrier 0 1
cz 1 0
r1(0.7) 0
swap 1 2
g0(0.2) X0 Z2
linear(1,2,0,2) 2 1
x02 0
x2 1
z 2
"""


def misim(circuit):
    return MQTQuditProvider().get_backend("misim").run(circuit).result().get_state_vector().ravel()


@pytest.mark.parametrize("split", [True, False])
def test_cirqs_density_matrix_simulator(split):
    simulator = cirq.DensityMatrixSimulator(dtype=np.complex128, split_untangled_states=split)
    state = tercet.simulate(MIXED)
    converted = tercet.Circuit(MIXED + "phase(t)").to_cirq()
    for circuit in converted, tercet.compile(converted, level=1).circuit:
        density = simulator.simulate(circuit, {"t": 0.2}).final_density_matrix
        np.testing.assert_allclose(density, np.outer(state, state.conj()), atol=1e-8)
    measured = tercet.Circuit("qutrits 2\nphase(1)\nx 0\ncx2 0 1\nmeasure 1 0").to_cirq()
    assert simulator.run(measured).measurements["m"].tolist() == [[2, 1]]


@pytest.mark.parametrize("options", [{}, {"entangler": "cz"}, {"transitions": "01,12"}])
def test_misim_runs_a_compiled_circuit(options):
    source = QuantumCircuit(2, [3, 3], 0)
    source.h(0)
    source.r(1, [0, 1, 0.3, 0.4])
    source.csum([0, 1])
    np.testing.assert_allclose(misim(tercet.compile(source, **options).circuit), misim(source), atol=1e-8)


def test_misim_runs_a_converted_circuit():
    np.testing.assert_allclose(misim(tercet.Circuit(MIXED).to_mqt()), tercet.simulate(MIXED), atol=1e-8)


@pytest.mark.filterwarnings("ignore:.*no layouts:tercet.TercetWarning")
def test_lowering_for_misim_keeps_the_physical_wires():
    routed = tercet.Circuit(
        "qutrits 3\ninput 2 0 1\noutput 1 2 0\nphase(1)\nh 0\nh 1\ncz 0 1\ng0(0.3) Z0 Z1\nx 2\nmeasure 1"
    )
    np.testing.assert_allclose(misim(routed.to_mqt()), routed.to_cirq().unitary()[:, 0], atol=1e-8)


def test_one_wire_matrices_become_rotations():
    rng = np.random.default_rng(0)
    matrices = [unitary_group.rvs(3, random_state=rng) for _ in range(5)]
    matrices += [np.eye(3)[rng.permutation(3)] * np.exp(1j * rng.normal(size=3)) for _ in range(10)]
    for matrix in matrices:
        source = QuantumCircuit(1, [3], 0)
        source.cu_one(0, matrix)
        gates = tercet.Circuit(source).to_mqt().instructions
        product = np.linalg.multi_dot([np.eye(3), *(gate.to_matrix() for gate in reversed(gates))])
        np.testing.assert_allclose(product, matrix, atol=1e-12)
    for name in "rx01", "ry02", "rx12":
        for angle in 0.3, -2, 4, np.pi:
            assert len(tercet.Circuit(f"qutrits 1\n{name}({angle}) 0").to_mqt().instructions) == 1


def test_an_error_names_mqts_instruction():
    source = QuantumCircuit(1, [3], 0)
    source.h(0)
    source.cu_one(0, np.ones((3, 3)))
    with pytest.raises(tercet.InputError, match=r"^QuantumCircuit: instruction 1, cuone: [^\n]*not unitary[^\n]*$"):
        tercet.Circuit(source)
