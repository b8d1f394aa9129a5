"""Tercet's own circuit, through which every other kind is read and written."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from tercet import _arrays, _cirq, _fork, _mqt
from tercet._arguments import real, wrong_type
from tercet._errors import InputError, InputTypeError, warn
from tercet._jvm import Java, choice, java, listed, path, translated

if TYPE_CHECKING:
    import cirq
    from mqt.qudits.quantum_circuit import QuantumCircuit
    from numpy.typing import ArrayLike

    from tercet._compile import Compilation

    CircuitLike: TypeAlias = "Circuit | Compilation[Any] | cirq.AbstractCircuit | QuantumCircuit | str | PathLike[str]"

Format: TypeAlias = Literal["qt", "ssa", "ditqasm", "cirq", "text", "svg", "quantikz"]

_FORMATS = "org.tercet.interop.CircuitFormat"
_GENERATED_PLACE = re.compile(r"^generated:(\d+):\d+: (?:moment \d+, operation \d+[^:]*: )?")
_WIDEST_LOWERED = 4  # a matrix on more wires takes tens of thousands of gates


class Circuit:
    """An immutable qutrit circuit, with its layout, global phase and measurements.

    Make one from a Cirq or MQT circuit, from text in any format, from the Path of a file, or from
    a Compilation. `str` gives .qt text.
    """

    @translated
    def __init__(self, source: CircuitLike) -> None:
        source = getattr(source, "_compiled", source)
        self._handle: Java = source._java if isinstance(source, Circuit) else _read(source)

    @staticmethod
    @translated
    def from_state(vector: ArrayLike) -> Circuit:
        """Returns the circuit that takes n wires from |0> to 3**n amplitudes, first wire most significant."""
        return _alone(_arrays.state(vector))

    @staticmethod
    @translated
    def from_unitary(matrix: ArrayLike) -> Circuit:
        """Returns the circuit of one unitary matrix with 3**n rows, first wire most significant."""
        return _alone(_arrays.unitary(matrix))

    @classmethod
    def _of(cls, circuit: Java) -> Circuit:
        wrapper = cls.__new__(cls)
        wrapper._handle = circuit
        return wrapper

    @property
    def _java(self) -> Java:
        _fork.refuse_inherited_jvm()
        return self._handle

    @property
    def qutrits(self) -> int:
        return int(self._java.qutrits())

    @property
    def cx(self) -> int:
        """The number of native gates on two wires: CX, CZ, MS and LS."""
        return int(self._java.counts().cx())

    @property
    def depth(self) -> int:
        """The number of layers of gates on several wires."""
        return int(self._java.counts().depth())

    @property
    def pulses(self) -> int:
        """The number of gates on one wire that are not diagonal."""
        return int(self._java.counts().pulses())

    @property
    def zeros(self) -> tuple[int, ...]:
        """The logical wires that start in |0>: those declared so, and those of each state."""
        return tuple(map(int, self._java.logicalZeros()))

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(map(str, self._java.symbols()))

    @translated
    def bind(self, values: Mapping[str, float]) -> Circuit:
        """Returns the circuit with values for some or all of its parameters."""
        return Circuit._of(bound([self], values)[0])

    @translated
    def to_cirq(self) -> cirq.Circuit:
        """Returns a Cirq circuit on LineQids, which measures under the key "m"."""
        return _cirq.from_json(export(self, "cirq").warned().text)

    @translated
    def to_mqt(self, *, controls: bool = False) -> QuantumCircuit:
        """Returns an MQT circuit of `csum` and one-wire gates, which all of MQT's simulators run.

        With `controls`, controlled gates stay so. MQT's tnsim runs them, but its misim ignores controls.
        """
        return as_mqt(self, controls=bool(controls))

    @translated
    def to_text(self, format: Format = "qt") -> str:
        """Returns a file's content, or a drawing if the format is "text", "svg" or "quantikz"."""
        written = export(self, format)
        if written.side_files:
            raise InputError(f"as {format}, this circuit needs side files: use save or to_mqt")
        return written.warned().text

    @translated
    def save(self, file: str | PathLike[str], format: Format = "qt") -> None:
        """Writes a file, and beside it any side files that the format needs."""
        written = export(self, format).warned()
        for name, content in written.side_files.items():
            Path(file).with_name(name).write_bytes(content)
        Path(file).write_bytes(written.text.encode())

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_text("svg")
        except InputError:  # too large to draw, so the notebook shows the repr
            return None

    def __str__(self) -> str:
        return str(self._java)

    def __repr__(self) -> str:
        return f"<tercet.Circuit qutrits={self.qutrits} cx={self.cx} depth={self.depth}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Circuit) and bool(self._java.equals(other._java))

    def __hash__(self) -> int:
        return hash(str(self))

    def __reduce__(self) -> tuple[type[Circuit], tuple[str]]:
        return Circuit, (str(self),)


def _read(source: object) -> Java:
    messages: list[Java] = []
    reader = java(_FORMATS).reader().onWarning(messages.append)
    if isinstance(source, str):
        if "\n" not in source and os.path.isfile(source):  # noqa: PTH113 (text may be too long a name)
            raise InputError(f"a str is a circuit's text; to read the file, give Path({source!r})")
        circuit = reader.parse(source)
    elif isinstance(source, PathLike):
        circuit = reader.read(path(source))
    elif _cirq.is_circuit(source):
        document = _cirq.to_json(source)
        return read_generated(document.text, document.place)
    elif _mqt.is_circuit(source):
        return _read_mqt(source)
    else:
        raise InputTypeError(
            f"a circuit is a Tercet, Cirq or MQT circuit, text or a Path, but got {type(source).__name__}"
        )
    warn(messages)
    return circuit


def _read_mqt(source: QuantumCircuit) -> Java:
    from tercet._mqt_states import initial_state

    prepared, state = initial_state(source) or (0, None)
    with tempfile.TemporaryDirectory() as folder:
        text = _mqt.to_ditqasm(source, Path(folder), skipping=prepared)
        rest = read_generated(text, lambda line: _mqt.place(source, line), folder)
    if state is None:
        return rest
    return rest.emptyCopy().add(_arrays.state(state)).addAll(rest.operations()).build()


def _alone(operation: Java) -> Circuit:
    if operation.digits().isPresent():
        warn([f"this array has few digits, and is known only to {operation.digits().get().uncertainty():.1e}"])
    return Circuit._of(java("org.tercet.ir.Circuit").builder(operation.arity()).add(operation).build())


def read_generated(text: str, place: Callable[[int], str], folder: str | None = None) -> Java:
    """Reads text that the user never saw, so messages name what a line stands for, and quote none."""

    def reworded(message: object) -> str:
        return _GENERATED_PLACE.sub(lambda found: f"{place(int(found[1]))}: ", str(message).partition("\n")[0])

    messages: list[Java] = []
    reader = java(_FORMATS).reader().onWarning(messages.append)
    if folder is not None:
        reader = reader.withSideFilesIn(path(folder))
    try:
        circuit = translated(lambda: reader.parse("generated", text))()
    except InputError as refusal:
        raise InputError(reworded(refusal)) from None
    warn(map(reworded, messages))
    return circuit


def as_mqt(circuit: Circuit, *, of_layout: bool = True, controls: bool = False) -> QuantumCircuit:
    """Lowers gates on several wires to CX first, since MQT's misim gets their matrices wrong."""
    lowered = _lowered(circuit, controls=controls)
    written = export(lowered, "ditqasm")
    matrices = re.findall(r"^cumulti.*", written.text, re.MULTILINE)
    if widest := max((line.count("q[") for line in matrices), default=0):
        warn([f"a matrix on {widest} wires stays one gate, which MQT's misim cannot run; compile the circuit first"])
    written.warned(of_layout=of_layout)
    return _mqt.from_ditqasm(written.text, written.side_files)


def _lowered(circuit: Circuit, *, controls: bool) -> Circuit:
    """Compiles the gates alone, so that each stays on its physical wires."""

    def stays(operation: Java) -> bool:
        body = operation.body()
        if operation.controls().size():
            return controls and bool(body.arity() == 1 or body.isCx())
        if str(body.gate()) in {"ms", "ls"}:
            return True
        return bool(body.arity() > _WIDEST_LOWERED and str(body.gate()) == "u")

    source = circuit._java
    if source.counts().unlowered() == 0 and not re.search(r"^cz", str(circuit), re.MULTILINE):
        return circuit
    level0 = java("org.tercet.passes.Pipeline").level(0)
    compiler = java("org.tercet.passes.Compiler").builder().pipeline(level0).build()
    result = source.emptyCopy()
    for kept, operations in groupby(source.operations(), stays):
        part = java("org.tercet.ir.Circuit").builder(source.qutrits()).addAll(listed(operations)).build()
        part = part if kept else compiler.compile(part).circuit()
        result.addAll(part.operations()).phase(part.phase())
    return Circuit._of(result.build())


class Export(NamedTuple):
    text: str
    side_files: dict[str, bytes]
    warnings: list[str]

    def warned(self, *, of_layout: bool = True, of_barriers: bool = True) -> Export:
        lines = (line for line in self.warnings if of_layout or "has no layouts" not in line)
        warn([line for line in lines if of_barriers or "has no barriers" not in line])
        return self


def export(circuit: Circuit, format: str) -> Export:
    written = choice(_FORMATS, "format", format).write(circuit._java)
    files = {str(file.getKey()): bytes(file.getValue()) for file in written.sideFiles().entrySet()}
    return Export(str(written.text()), files, [str(line) for line in written.warnings()])


def format_of(text: str) -> str:
    return str(java(_FORMATS).of(text))


def bound(circuits: Sequence[Circuit], values: Mapping[str, float] | None) -> list[Java]:
    """Binds each circuit, and refuses a name that none has, since it is most likely mistyped."""
    if values is not None and not hasattr(values, "items") and values:
        raise wrong_type("bind", "a dict from names to numbers", values)
    if not values:
        return [circuit._java for circuit in circuits]
    known = sorted({name for circuit in circuits for name in circuit.parameters})
    named = numbers(values)
    for name in map(str, named.keySet()):
        if name not in known:
            has = f"only {', '.join(known)}" if known else "no parameters"
            raise InputError(f"bind names '{name}', but the input has {has}")
    return [circuit._java.bind(named) for circuit in circuits]


def numbers(values: Mapping[str, float]) -> Java:
    result = java("java.util.LinkedHashMap")()
    for key, value in values.items():
        name = str(getattr(key, "name", key))  # a SymPy symbol may print as something else
        result.put(name, java("java.lang.Double").valueOf(real(f"the parameter {name}", value)))
    return result
