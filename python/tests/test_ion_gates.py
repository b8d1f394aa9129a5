"""The ion gates against MQT's own matrices, parser and simulators."""

import numpy as np
import pytest

import tercet

pytest.importorskip("mqt.qudits")

SOURCE = "qutrits 3\nh 0\nrx02(0.4) 1\nry01(1.1) 2\ncx 0 1\nms(0.7) 1 2\nls(-0.9) 2 0\nh 2\nms(0.2) 2 0"


@pytest.mark.parametrize("gate", ["ms", "ls"])
def test_a_gate_has_the_matrix_of_mqt(gate):
    from mqt.qudits.quantum_circuit import QuantumCircuit

    theirs = QuantumCircuit(2, [3, 3])
    matrix = getattr(theirs, gate)([0, 1], [0.7]).to_matrix()
    ours = tercet.Circuit(theirs)
    assert f"{gate}(0.7) 0 1" in str(ours)
    assert tercet.verify(ours, tercet.Circuit.from_unitary(matrix))


@pytest.mark.parametrize("gate", ["ms", "ls"])
@pytest.mark.parametrize("as_text", [False, True])
def test_mqt_gives_the_state_of_the_source(gate, as_text, tmp_path, monkeypatch):
    from mqt.qudits.quantum_circuit import QuantumCircuit

    source = tercet.Circuit(SOURCE)
    result = tercet.compile(source, level=1, entangler=gate).circuit
    if as_text:
        monkeypatch.chdir(tmp_path)
        result.save(tmp_path / "ions.qasm", "ditqasm")
        theirs = QuantumCircuit()
        theirs.load_from_file(str(tmp_path / "ions.qasm"))
    else:
        theirs = result.to_mqt()
    assert sum(op.qasm_tag == gate for op in theirs.instructions) == result.cx
    np.testing.assert_allclose(np.ravel(theirs.simulate()), tercet.simulate(source), atol=1e-9)
