"""MQT's side of the bridge. Gates cross as DITQASM, with matrices in side files."""

from __future__ import annotations

import io
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeGuard

from tercet._errors import InputError

if TYPE_CHECKING:
    from mqt.qudits.quantum_circuit import QuantumCircuit

_PLAIN_GATES = {"x", "z", "h", "s", "csum"}
_ION_GATES = {"ms", "ls"}
_HEADER_LINES = 2
_STATEMENT = re.compile(
    r"^(x|z|h|csum|ms|ls|cuone|cutwo|cumulti) (?:\((.+?)\) )?(.+?)(?: ctl (.+?) (\[.+?\]))?;", re.MULTILINE
)


def is_circuit(value: object) -> TypeGuard[QuantumCircuit]:
    module = sys.modules.get("mqt.qudits.quantum_circuit")
    return module is not None and isinstance(value, module.QuantumCircuit)


def to_ditqasm(circuit: QuantumCircuit, folder: Path, *, skipping: int = 0) -> str:
    """Does the job of MQT's own writer, which loses controls and inverses. The first gates may be left blank."""
    import numpy as np

    dimensions = ",".join(map(str, circuit.dimensions))
    lines = ["DITQASM 2.0;", f"qreg q [{circuit.num_qudits}][{dimensions}];", *[""] * skipping]
    files: dict[bytes, str] = {}
    for index, gate in enumerate(circuit.instructions[skipping:], skipping):
        targets = np.atleast_1d(gate.target_qudits).tolist()
        name = gate.qasm_tag
        if name in _ION_GATES:
            name = f"{name} ({float(-gate.theta if gate.dagger else gate.theta)!r})"
        elif name not in _PLAIN_GATES or gate.dagger:
            try:
                matrix = np.asarray(gate.__array__(), dtype=np.complex128)
            except ValueError as empty:
                raise InputError(f"instruction {index}, {name}: {empty}") from None
            matrix = np.ascontiguousarray(matrix.conj().T if gate.dagger else matrix)
            if (key := matrix.tobytes()) not in files:
                files[key] = f"instruction{index}.npy"
                np.save(folder / files[key], matrix)
            kind = {1: "cuone", 2: "cutwo"}.get(len(targets), "cumulti")
            name, targets = f"{kind} ({files[key]})", sorted(targets)
        line = f"{name} {', '.join(f'q[{wire}]' for wire in targets)}"
        if gate.get_control_lines:
            levels = ",".join(map(str, gate.control_info["controls"].ctrl_states))  # type: ignore[union-attr]
            line += f" ctl {' '.join(f'q[{wire}]' for wire in gate.get_control_lines)} [{levels}]"
        lines.append(line + ";")
    return "\n".join(lines) + "\n"


def place(circuit: QuantumCircuit, line: int) -> str:
    """Says in the user's terms what a line of `to_ditqasm`, counted from 1, stands for."""
    index = line - 1 - _HEADER_LINES
    if not 0 <= index < len(circuit.instructions):
        return "QuantumCircuit"
    return f"QuantumCircuit: instruction {index}, {circuit.instructions[index].qasm_tag}"


def from_ditqasm(text: str, side_files: Mapping[str, bytes]) -> QuantumCircuit:
    """Builds the circuit that Java wrote, with rotations in place of one-wire matrices."""
    import numpy as np
    from mqt.qudits.quantum_circuit import QuantumCircuit
    from mqt.qudits.quantum_circuit.components.extensions.controls import ControlData

    from tercet import _mqt_rotations

    circuit = QuantumCircuit()
    circuit.from_qasm("\n".join(re.findall(r"^(?:DITQASM|qreg|creg) .*", text, re.MULTILINE)))
    matrices = {name: np.load(io.BytesIO(content)) for name, content in side_files.items()}
    for name, argument, operands, controls, levels in _STATEMENT.findall(text):
        wires = _numbers(operands)
        # Through the constructor, since `control` leaves a gate between far wires that tnsim cannot run.
        given = [ControlData(_numbers(controls), _numbers(levels))] if controls else []
        if name == "cuone" and not controls:
            _mqt_rotations.append(circuit, matrices[argument], wires[0])
        elif name in _ION_GATES:
            getattr(circuit, name)(wires, [float(argument)])
        elif argument:
            method = getattr(circuit, "cu_" + name.removeprefix("cu"))
            method(wires[0] if name == "cuone" else wires, matrices[argument], *given)
        else:
            getattr(circuit, name)(wires if name == "csum" else wires[0], *given)
    return circuit


def _numbers(text: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"\d+", text)]
