"""How each peer compiles a unitary. A function imports its own peer, so that the others may be missing."""

import multiprocessing
import socket

import numpy as np

from circuits import Complexes, Gate, qutrits_of

# MQT bisects the number of layers, and so starts with six CSUM, which a generic gate needs.
MQT_LAYERS = 10
MQT_INFIDELITY = 1e-4
# By qutrits. On three that is one more than the bound, with which BQSKit takes about twice as long.
GENERIC_CX = {2: 6, 3: 60}


def free_ports() -> tuple[int, int]:
    with socket.create_server(("127.0.0.1", 0)) as first, socket.create_server(("127.0.0.1", 0)) as second:
        return first.getsockname()[1], second.getsockname()[1]


def bqskit(unitary: Complexes, seed: int, u8: bool, level: int = 1) -> list[Gate]:
    from bqskit import MachineModel, compile
    from bqskit.compiler import Compiler
    from bqskit.ir.gates import CSUMGate, U8Gate
    from bqskit.qis import UnitaryMatrix
    from bqskit.runtime.attached import start_attached_server

    radixes = [3] * qutrits_of(unitary)
    model = MachineModel(len(radixes), gate_set={CSUMGate(3), U8Gate()} if u8 else None, radixes=radixes)
    # The runtime that Compiler() starts has a fixed port, and is killed before its worker's CPU time is collected.
    port, worker_port = free_ports()
    server = multiprocessing.Process(
        target=start_attached_server, args=(1,), kwargs={"port": port, "worker_port": worker_port}
    )
    server.start()
    try:
        with Compiler("localhost", port) as compiler:
            circuit = compile(
                UnitaryMatrix(unitary, radixes), model, optimization_level=level, seed=seed, compiler=compiler
            )
    finally:
        server.join()
    return [(list(operation.location), np.array(operation.get_unitary())) for operation in circuit]


def bqskit_instantiate(unitary: Complexes, seed: int) -> list[Gate]:
    """No search: BQSKit is given the shape of a generic circuit on a line, and fits its one-qutrit gates."""
    from bqskit import Circuit
    from bqskit.ir.gates import CSUMGate, U8Gate
    from bqskit.qis import UnitaryMatrix

    qutrits = qutrits_of(unitary)
    circuit = Circuit(qutrits, [3] * qutrits)
    for wire in range(qutrits):
        circuit.append_gate(U8Gate(), wire)
    for index in range(GENERIC_CX[qutrits]):
        pair = (index % (qutrits - 1), index % (qutrits - 1) + 1)
        circuit.append_gate(CSUMGate(3), pair)
        for wire in pair:
            circuit.append_gate(U8Gate(), wire)
    circuit.instantiate(UnitaryMatrix(unitary, [3] * qutrits), seed=seed)
    return [(list(operation.location), np.array(operation.get_unitary())) for operation in circuit]


def mqt(unitary: Complexes, seed: int, variational: bool) -> list[Gate]:
    from mqt.qudits.compiler import QuditCompiler
    from mqt.qudits.compiler.twodit.variational_twodit_compilation.layered_compilation import variational_compile
    from mqt.qudits.quantum_circuit import QuantumCircuit
    from mqt.qudits.simulation import MQTQuditProvider

    np.random.seed(seed)
    qutrits = qutrits_of(unitary)
    circuit = QuantumCircuit(qutrits, [3] * qutrits, 0)
    target = (circuit.cu_two if qutrits == 2 else circuit.cu_multi)(list(range(qutrits)), unitary)
    if variational:
        csum = QuantumCircuit(2, [3, 3], 0).csum([0, 1])
        compiled = variational_compile(target, MQT_INFIDELITY, "CU", MQT_LAYERS, csum)
    else:
        backend = MQTQuditProvider().get_backend("faketraps2trits")
        compiled = QuditCompiler().compile(backend, circuit, ["LogEntQRCEXPass"])
    return [(sorted(gate.reference_lines), gate.to_matrix()) for gate in compiled.instructions]


def mqt_inverted(unitary: Complexes, _seed: int) -> list[Gate]:
    """The decomposition behind MQT's QR pass, inverted here: the pass's `dag()` leaves an inverted gate as it is."""
    from mqt.qudits.compiler.twodit.entanglement_qr import EntangledQRCEX
    from mqt.qudits.quantum_circuit import QuantumCircuit

    gates, _, _ = EntangledQRCEX(QuantumCircuit(2, [3, 3], 0).cu_two([0, 1], unitary)).execute()
    return [(sorted(gate.reference_lines), gate.to_matrix().conj().T) for gate in reversed(gates)]
