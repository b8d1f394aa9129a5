"""Writes any Cirq circuit as JSON that Java reads: known gates on LineQids, one operation a line.

A gate that Java knows is written as it is. Any other is read through its decomposition, and its
matrix is the last resort.
"""

from __future__ import annotations

import cmath
import json
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import cirq
import sympy
from cirq.protocols.json_serialization import CirqEncoder

from tercet import _cirq_matrices
from tercet._errors import InputError, warn

BARRIER_TAG = "tercet barrier"
_NOTES = ("tercet zero", "tercet state(", "tercet u(")  # how Java's other tags start

# Past these, a decomposition is taken never to end. Either is reached in seconds.
_MOST_DEPTH = 10_000
_MOST_PARTS = 1_000_000
_MOST_NESTING = 100  # as in Java, which would report a deeper text as bad JSON
_LONGEST_LABEL = 60

_CIRQ_GATES = (cirq.MatrixGate, cirq.XPowGate, cirq.ZPowGate, cirq.IdentityGate, cirq.WaitGate)
_SUPERSTAQ_GATES = {
    *("Barrier", "BSwapPowGate", "MovementGate", "PermutationGate", "QuditSwapGate", "QutritCZPowGate"),
    *("QutritZ0PowGate", "QutritZ1PowGate", "QutritZ2PowGate", "VirtualZPowGate"),
}
_CIRCUIT = '{"cirq_type":"FrozenCircuit","moments":[{"cirq_type":"Moment","operations":['
_END_CIRCUIT = "]}]}"


@dataclass(frozen=True, slots=True)
class Place:
    """An operation of a moment, or a part of one."""

    moment: int
    whole: cirq.Operation
    part: cirq.Operation

    def __str__(self) -> str:
        within = "" if _label(self.part) == _label(self.whole) else f", in its part {_label(self.part)}"
        return f"cirq.Circuit: moment {self.moment}, {_label(self.whole)}{within}"


def _label(operation: cirq.Operation) -> str:
    what = operation.gate or operation.untagged
    name = type(what).__name__
    if isinstance(what, cirq.EigenGate) and len(text := str(what)) <= _LONGEST_LABEL and " object at " not in text:
        name = text
    qids = ", ".join(map(str, operation.qubits[:4])) + (", ..." if len(operation.qubits) > 4 else "")
    return f"{name} on {qids}" if qids else name


class _Unreadable(Exception):
    """Why an operation cannot be read. The matrix of one that holds it may still serve."""


@dataclass(slots=True)
class _Open:
    """An operation whose parts are being written."""

    place: Place
    parts: Iterator[cirq.Operation]
    first_line: int
    first_measurement: int
    nesting: int
    decomposition: list[cirq.Operation] | None = None
    closing: str = ""
    shared: cirq.FrozenCircuit | None = None


class Document:
    """A circuit's JSON, and what the JSON leaves out. Wire i is the i-th of the sorted qids."""

    def __init__(self, circuit: cirq.AbstractCircuit, *, with_masks: bool = True) -> None:
        self.measurements: list[cirq.MeasurementGate] = []  # in the order in which Java joins them
        self.symbols: dict[str, sympy.Symbol] = {}
        self.barrier: Any = None  # Superstaq's class, if the circuit uses it
        self._with_masks = with_masks
        self._wires = {qid: wire for wire, qid in enumerate(sorted(circuit.all_qubits()))}
        self._encoder = _Encoder(self.symbols)
        self._matrices = _cirq_matrices.Matrices()
        # By id, since a user's gate need not be hashable. Each entry keeps its object alive.
        self._gates: dict[int, tuple[cirq.Gate, str]] = {}
        self._shared: dict[int, tuple[cirq.FrozenCircuit, int]] = {}
        self._open: list[_Open] = []

        tags = json.dumps([tag for tag in circuit.tags if isinstance(tag, str)])
        self._lines: list[tuple[str, Place | None]] = [(f'{{"tags":{tags},{_CIRCUIT[1:]}', None)]
        idle = self._encoder.encode(cirq.IdentityGate(qid_shape=(3,)))
        self._lines += [(_applied(idle, f"[{_qid(wire)}]"), None) for wire in self._wires.values()]
        for moment, operations in enumerate(circuit):
            for operation in operations:
                self._write(Place(moment, operation, operation))
        self._lines.append((_END_CIRCUIT, None))

    @property
    def text(self) -> str:
        return "\n".join(text for text, _ in self._lines).replace(",\n]", "\n]")

    def place(self, line: int) -> str:
        """Says in the user's terms what a line of the text, counted from 1, stands for."""
        return str(self._lines[line - 1][1] or "cirq.Circuit")

    def _write(self, start: Place) -> None:
        """Writes an operation with all its parts, on a stack that may be deeper than Python's."""
        place: Place | None = start
        visited = 0
        while place is not None:
            visited += any(outer.decomposition is not None for outer in reversed(self._open))
            try:
                if visited > _MOST_PARTS or len(self._open) > _MOST_DEPTH:
                    raise _endless()
                self._enter(place)
            except _Unreadable as reason:
                if not self._fall_back():
                    raise InputError(f"{place}: {reason}") from reason.__cause__
            place = self._next()

    def _next(self) -> Place | None:
        while self._open:
            inner = self._open[-1]
            if (part := next(inner.parts, None)) is not None:
                return Place(inner.place.moment, inner.place.whole, part)
            self._close(self._open.pop())
        return None

    def _enter(self, place: Place) -> None:
        operation = place.part.untagged
        gate = operation.gate
        if other := [qid for qid in operation.qubits if qid.dimension != 3]:
            raise _Unreadable(
                f"{other[0]} has dimension {other[0].dimension}, "
                "but Tercet needs qutrits, such as cirq.LineQid(0, dimension=3)"
            )
        if any(isinstance(tag, str) and tag == BARRIER_TAG for tag in place.part.tags) and cirq.num_qubits(operation):
            shape = json.dumps(cirq.qid_shape(operation))
            barrier = _applied(f'{{"cirq_type":"Barrier","qid_shape":{shape}}}', self._qids(operation.qubits))
            self._push(place, [operation], closing=barrier)
        elif type(gate) in _CIRQ_GATES and (notes := _notes(place.part)):
            opening = f'{{"cirq_type":"TaggedOperation","tags":{json.dumps(notes)},"sub_operation":'
            applied = _applied(self._encoder.encode(gate), self._qids(operation.qubits))
            self._lines.append((f"{opening}{applied[:-1]}}},", place))
        elif operation.classical_controls:
            raise _Unreadable("this depends on a measurement in mid-circuit, but Tercet measures only at the end")
        elif isinstance(operation, cirq.CircuitOperation):
            self._subcircuit(place, operation)
        elif type(operation) is cirq.ControlledOperation:
            self._controlled(place, operation.controls, operation.control_values, operation.sub_operation)
        elif not isinstance(operation, cirq.GateOperation) or _overrides_decomposition(operation):
            self._decompose(place)
        elif type(gate) is cirq.ControlledGate:
            count = gate.num_controls()
            target = gate.sub_gate.on(*operation.qubits[count:])
            self._controlled(place, operation.qubits[:count], gate.control_values, target)
        elif isinstance(gate, cirq.MeasurementGate):
            self._measurement(place, gate)
        elif type(gate) is cirq.GlobalPhaseGate:
            self._phase(place, gate.coefficient)
        elif gate is not None and _is_known(gate):
            if type(gate).__name__ == "Barrier":
                self.barrier = type(gate)
            self._gate(place, gate)
        else:
            self._decompose(place)

    def _push(self, place: Place, parts: Any, opening: str = "", **details: Any) -> None:
        nesting = (self._open[-1].nesting if self._open else 0) + opening.count('"cirq_type":"CircuitOperation"')
        if nesting > _MOST_NESTING:
            raise _Unreadable(f"subcircuits and controls nest deeper than the limit of {_MOST_NESTING}")
        self._open.append(_Open(place, iter(parts), len(self._lines), len(self.measurements), nesting, **details))
        if opening:
            self._lines.append((opening, place))

    def _close(self, done: _Open) -> None:
        if done.closing:
            self._lines.append((done.closing, done.place))
        if done.shared is not None and len(self.measurements) == done.first_measurement:
            self._shared[id(done.shared)] = done.shared, done.first_line
        if done.decomposition is None:
            return
        # Cirq lets a decomposition lose a global phase, and simulates the matrix.
        factor = self._matrices.missing_factor(done.place.part.untagged, done.decomposition)
        if factor is None:
            warn([f"{done.place}: its decomposition and its matrix differ, and the matrix is used, as in Cirq"])
            self._replace_by_matrix(done)
        elif factor != 1:
            self._phase(done.place, factor)

    def _decompose(self, place: Place) -> None:
        operation = place.part.untagged
        try:
            tree = cirq.decompose_once(operation, None, flatten=False)
            parts = None if tree is None else list(islice(cirq.flatten_to_ops(tree), _MOST_PARTS + 1))
        except Exception as failure:
            self._push(place, [], decomposition=[])
            raise _Unreadable(f"its decomposition raised {failure!r}") from failure
        if parts is None or not {qid for part in parts for qid in part.qubits} <= set(operation.qubits):
            self._matrix(place)
            return
        self._push(place, parts, decomposition=parts)
        if len(parts) > _MOST_PARTS:
            raise _endless()

    def _fall_back(self) -> bool:
        """Gives up the outermost decomposition under way whose gate has a matrix of its own."""
        for depth, outer in enumerate(self._open):
            if outer.decomposition is not None and self._matrices.own(outer.place.part.untagged) is not None:
                del self._open[depth:]
                self._replace_by_matrix(outer)
                return True
        return False

    def _replace_by_matrix(self, written: _Open) -> None:
        del self._lines[written.first_line :]
        del self.measurements[written.first_measurement :]
        self._shared = {key: entry for key, entry in self._shared.items() if entry[1] < written.first_line}
        self._matrix(written.place)

    def _matrix(self, place: Place) -> None:
        operation = place.part.untagged
        if len(operation.qubits) > (most := _cirq_matrices.MOST_WIRES):
            if (images := _cirq_matrices.permutation(operation)) is None:
                raise _Unreadable(f"it has no decomposition on its own wires, and a matrix is limited to {most} wires")
            table = json.dumps({"cirq_type": "tercet.Permutation", "images": images})
            self._lines.append((_applied(table, self._qids(operation.qubits)), place))
            return
        if isinstance(operation.gate, cirq.EigenGate) and cirq.is_parameterized(operation.gate.exponent):
            self._push(place, _cirq_matrices.in_eigenbasis(operation.gate, operation.qubits))
            return
        gate = self._matrices.gate(operation)
        if gate is None and cirq.is_parameterized(operation):
            raise _Unreadable("it has parameters and no decomposition on its own wires; resolve them first")
        if gate is None:
            raise _Unreadable("it has neither a decomposition on its own wires nor a unitary matrix")
        self._gate(place, gate)

    def _subcircuit(self, place: Place, call: cirq.CircuitOperation) -> None:
        if call.repeat_until is not None:
            raise _Unreadable("this depends on a measurement in mid-circuit, but Tercet measures only at the end")
        if cirq.is_parameterized(call.repetitions):
            raise _Unreadable("the number of repetitions has a parameter; resolve it first")
        if call.repetitions == 0:
            return
        if call.repetitions == 1 and cirq.measurement_key_objs(call.circuit):
            self._push(place, call.mapped_circuit().all_operations())  # which renames the keys
            return
        body = call.circuit
        if call.param_resolver:
            body = cirq.resolve_parameters(body, call.param_resolver, recursive=False)
        renamed = ",".join(self._qids(pair) for pair in call.qubit_map.items())
        head = f'{{"cirq_type":"CircuitOperation","repetitions":{call.repetitions},"qubit_map":[{renamed}],"circuit":'
        if id(body) in self._shared:
            self._lines.append((f'{head}{{"cirq_type":"REF","key":{self._shared[id(body)][1]}}}}},', place))
        else:
            opening = f'{head}{{"cirq_type":"VAL","key":{len(self._lines)},"val":{_CIRCUIT}'
            self._push(place, body.all_operations(), opening, closing=_END_CIRCUIT + "}},", shared=body)

    def _controlled(self, place: Place, controls: Any, values: Any, target: cirq.Operation) -> None:
        opening = (
            f'{{"cirq_type":"ControlledOperation","controls":{self._qids(controls)},'
            f'"control_values":{self._encoder.encode(values)},'
            f'"sub_operation":{{"cirq_type":"CircuitOperation","circuit":{_CIRCUIT}'
        )
        self._push(place, [target], opening, closing=_END_CIRCUIT + "}},")

    def _measurement(self, place: Place, gate: cirq.MeasurementGate) -> None:
        self.measurements.append(gate)
        mask = gate.invert_mask if self._with_masks else ()
        shape = cirq.qid_shape(gate)
        self._gate(place, cirq.MeasurementGate(len(shape), "m", mask, shape, gate.confusion_map))

    def _phase(self, place: Place, coefficient: Any) -> None:
        if isinstance(coefficient, sympy.Expr) and coefficient.free_symbols:
            coefficient = {"cirq_type": "sympy.Pow", "args": [-1, _half_turns(coefficient)]}
        gate = self._encoder.encode({"cirq_type": "GlobalPhaseGate", "coefficient": coefficient})
        self._lines.append((_applied(gate, "[]"), place))

    def _gate(self, place: Place, gate: cirq.Gate) -> None:
        if id(gate) not in self._gates:
            self._gates[id(gate)] = gate, self._encoder.encode(gate)
        qids = place.part.qubits if cirq.num_qubits(gate) else ()
        self._lines.append((_applied(self._gates[id(gate)][1], self._qids(qids)), place))

    def _qids(self, qids: Any) -> str:
        # A subcircuit has qids of its own, which it renames.
        return f"[{','.join(_qid(self._wires.setdefault(qid, len(self._wires))) for qid in qids)}]"


def _qid(wire: int) -> str:
    return f'{{"cirq_type":"LineQid","x":{wire},"dimension":3}}'


def _applied(gate: str, qids: str) -> str:
    return f'{{"cirq_type":"GateOperation","gate":{gate},"qubits":{qids}}},'


def _notes(operation: cirq.Operation) -> list[str]:
    return [tag for tag in operation.tags if isinstance(tag, str) and tag.startswith(_NOTES)]


def _endless() -> _Unreadable:
    return _Unreadable(
        f"its decomposition does not end within the limits of {_MOST_DEPTH:,} levels and {_MOST_PARTS:,} parts"
    )


def _overrides_decomposition(operation: cirq.GateOperation) -> bool:
    methods = "_decompose_", "_decompose_with_context_", "_unitary_"
    return any(getattr(type(operation), name, None) is not getattr(cirq.GateOperation, name, None) for name in methods)


def _is_known(gate: cirq.Gate) -> bool:
    """Goes by the exact class, since a subclass may mean something else."""
    kind = type(gate)
    if not kind.__module__.startswith("cirq_superstaq."):
        return kind in _CIRQ_GATES
    # Cirq has the matrix of every constant qubit gate, and Java only of the common ones.
    return kind.__name__ in _SUPERSTAQ_GATES or (kind.__name__ == "QubitSubspaceGate" and cirq.is_parameterized(gate))


def _half_turns(coefficient: sympy.Expr) -> sympy.Expr:
    """Returns the t for which a product of powers, such as exp(I*a) * 1j**b, is (-1)**t."""
    total = sympy.Integer(0)
    for base, exponent in (factor.as_base_exp() for factor in sympy.Mul.make_args(coefficient)):
        if base is sympy.E:
            total += exponent / (sympy.I * sympy.pi)
        elif base.is_number and cmath.isclose(abs(complex(base)), 1):
            total += exponent * cmath.phase(complex(base)) / cmath.pi
        else:
            raise _Unreadable("a global phase may have a parameter only in the exponent, as in (-1)**t")
    return sympy.expand(total)


class _Encoder(CirqEncoder):
    """Notes each symbol, since its name alone drops assumptions such as real=True."""

    def __init__(self, symbols: dict[str, sympy.Symbol]) -> None:
        super().__init__()
        self._symbols = symbols

    def default(self, o: Any) -> Any:
        if isinstance(o, sympy.Symbol):
            first = self._symbols.setdefault(o.name, o)
            if first != o and sympy.Dummy in (type(first), type(o)):
                raise _Unreadable(f"two different symbols have the name '{o.name}'")
        elif isinstance(o, sympy.Expr) and o.is_number:
            number = complex(o)
            return number if number.imag else number.real
        try:
            return super().default(o)
        except (TypeError, ValueError):
            if isinstance(o, sympy.Basic):
                raise _Unreadable(f"an angle must be linear in its parameters, but this one has {o}") from None
            raise _Unreadable(f"Tercet cannot read a {type(o).__name__} here") from None
