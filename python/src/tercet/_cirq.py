"""Cirq's side of the bridge. Gates cross as JSON; qids and measurement keys are put back here."""

from __future__ import annotations

import sys
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from itertools import islice
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeGuard

if TYPE_CHECKING:
    import cirq

    from tercet._cirq_json import Document


def is_circuit(value: object) -> TypeGuard[cirq.AbstractCircuit]:
    return "cirq" in sys.modules and isinstance(value, sys.modules["cirq"].AbstractCircuit)


def to_json(circuit: cirq.AbstractCircuit, *, with_masks: bool = True) -> Document:
    from tercet._cirq_json import Document

    return Document(circuit, with_masks=with_masks)


def from_json(text: str, symbols: Mapping[str, object] | None = None) -> cirq.Circuit:
    """Reads a circuit, with the given symbols in place of new ones of the same names."""
    import cirq

    def known_symbol(cirq_type: str) -> Any:
        return (lambda name: symbols[name]) if symbols and cirq_type == "sympy.Symbol" else None

    circuit: cirq.Circuit = cirq.read_json(json_text=text, resolvers=[known_symbol, *cirq.DEFAULT_RESOLVERS])
    return circuit


def qids(nodes: Sequence[Any]) -> list[cirq.Qid]:
    """Returns a qutrit for each node of a device, such that they sort as the nodes are listed."""
    import cirq

    if all(isinstance(node, cirq.Qid) for node in nodes):
        return [node.with_dimension(3) for node in nodes]
    if all(_is_cell(node) for node in nodes):
        return [cirq.GridQid(int(row), int(column), dimension=3) for row, column in nodes]
    return list(cirq.LineQid.range(len(nodes), dimension=3))


def _is_cell(node: object) -> bool:
    return isinstance(node, tuple) and len(node) == 2 and all(isinstance(i, Integral) for i in node)


def widened(circuit: cirq.AbstractCircuit, wires: Collection[cirq.Qid]) -> cirq.AbstractCircuit:
    """If a circuit is on some of these qids, adds the others, so that wire numbers agree."""
    import cirq

    has_layout = any(isinstance(tag, str) and tag.startswith("tercet input") for tag in circuit.tags)
    if has_layout or not circuit.all_qubits() < set(wires):
        return circuit
    idle = sorted(set(wires) - circuit.all_qubits())
    result = circuit.unfreeze(copy=True)
    result.insert(0, cirq.Moment(cirq.IdentityGate(qid_shape=(3,))(qid) for qid in idle))
    return result


def dressed(text: str, wires: Sequence[cirq.Qid], source: Document) -> cirq.Circuit:
    """Reads a result onto the given qids, with the source's symbols, barriers and measurements."""
    import cirq

    plain = from_json(text, source.symbols)
    if not wires:  # Java had one idle wire, and at most a global phase
        return cirq.Circuit(map(cirq.global_phase_operation, _phases(plain)))
    moved = plain.transform_qubits(dict(zip(sorted(plain.all_qubits()), wires, strict=True)))
    moments = list(moved)
    if source.barrier is not None:
        moments = [cirq.Moment(_with_barrier(op, source.barrier) for op in moment) for moment in moments]
    if source.measurements:
        (joined,) = moments.pop().operations
        measured = iter(joined.qubits)
        moments.append(cirq.Moment(gate(*islice(measured, gate.num_qubits())) for gate in source.measurements))
    return cirq.Circuit(moments, tags=plain.tags)


def _with_barrier(operation: cirq.Operation, barrier: Any) -> Any:
    from tercet._cirq_json import BARRIER_TAG

    qids = operation.qubits
    return barrier(qid_shape=(3,) * len(qids))(*qids) if BARRIER_TAG in operation.tags else operation


def _phases(circuit: cirq.Circuit) -> Iterator[Any]:
    """Yields the factors of a circuit that Java wrote for a global phase alone."""
    import cirq

    for operation in circuit.all_operations():
        gate = operation.gate
        if isinstance(gate, cirq.MatrixGate):
            yield cirq.unitary(gate)[0, 0]
        elif isinstance(gate, cirq.ZPowGate) and gate.global_shift:
            yield 1j ** (2 * gate.exponent)  # Cirq resolves a power of -1 to NaN


def tags(circuit: cirq.AbstractCircuit) -> set[Hashable]:
    """Returns the tags of all operations, at any depth."""
    import cirq

    found: set[Hashable] = set()
    for operation in circuit.all_operations():
        found.update(operation.tags)
        if isinstance(inner := operation.untagged, cirq.CircuitOperation):
            found |= tags(inner.circuit)
    return found
