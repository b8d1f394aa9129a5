"""The compiler, as a function and as a Cirq transformer."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, Literal, TypedDict, TypeVar, Unpack, overload

from tercet import _cirq, _graphs, _mqt
from tercet._arguments import real, typed, whole
from tercet._circuit import Circuit, as_mqt, bound, export, format_of, read_generated
from tercet._errors import InputError, warn
from tercet._graphs import GraphLike
from tercet._jvm import Java, choice, interruptibly, java, listed, path, translated
from tercet._verify import CheckRecord, Verdict, verdict_of

if TYPE_CHECKING:
    import cirq
    from mqt.qudits.quantum_circuit import QuantumCircuit

    from tercet._circuit import CircuitLike

C = TypeVar("C", covariant=True)


class _Unchosen(str):
    """A default that reads as its word, but that a device may overrule."""


_CX_UNLESS_CALIBRATED: Any = _Unchosen("cx")


class CompileOptions(TypedDict, total=False):
    """The keywords of `compile`, which `transformer`, `evolve` and `qaoa` take too."""

    device: GraphLike | None
    layout: Literal["auto", "fixed"]
    level: int | None
    passes: str | None
    plugins: Iterable[str | os.PathLike[str]]
    objective: Literal["cx", "depth", "pulses", "error"]
    entangler: Literal["cx", "cz", "ms", "ls"]
    transitions: str | None
    bind: Mapping[str, float] | None
    seed: int
    verify: bool
    verify_each: bool
    tolerance: float
    approximate: float
    from_zero: bool


class _Check(TypedDict):
    verdict: Verdict | None
    error_bound: float | None
    approximation_error: float
    fidelity: float | None
    record: CheckRecord | None


@dataclass(frozen=True)
class Compilation(Generic[C]):
    """A compiled circuit, of the same kind as its source.

    `input` and `output` map each wire of the source to the physical wire on which it starts and
    ends: qids for Cirq, else numbers. `verdict` and `record` are None if checking was turned off.
    `error_bound` is the distance from the source that the check has proved, if any, and
    `approximation_error` the part of it that `approximate` and matrices with few digits have used.
    `fidelity` is the estimate from the device's error rates, if it has any.
    """

    circuit: C = field(repr=False)
    input: dict[Any, Any]
    output: dict[Any, Any]
    cx: int
    depth: int
    verdict: Verdict | None
    _compiled: Circuit = field(repr=False)
    error_bound: float | None = field(default=None, kw_only=True, repr=False)
    approximation_error: float = field(default=0.0, kw_only=True, repr=False)
    fidelity: float | None = field(default=None, kw_only=True, repr=False)
    record: CheckRecord | None = field(default=None, kw_only=True, repr=False, compare=False)

    def _repr_svg_(self) -> str | None:
        return self._compiled._repr_svg_()


@overload
def compile(circuit: str, **options: Unpack[CompileOptions]) -> Compilation[str]: ...


@overload
def compile(
    circuit: Circuit | Compilation[Any] | os.PathLike[str], **options: Unpack[CompileOptions]
) -> Compilation[Circuit]: ...


@overload
def compile(circuit: cirq.AbstractCircuit, **options: Unpack[CompileOptions]) -> Compilation[cirq.Circuit]: ...


@overload
def compile(circuit: QuantumCircuit, **options: Unpack[CompileOptions]) -> Compilation[QuantumCircuit]: ...


@translated
def compile(
    circuit: CircuitLike,
    *,
    device: GraphLike | None = None,
    layout: Literal["auto", "fixed"] = "auto",
    level: int | None = None,
    passes: str | None = None,
    plugins: Iterable[str | os.PathLike[str]] = (),
    objective: Literal["cx", "depth", "pulses", "error"] = _CX_UNLESS_CALIBRATED,
    entangler: Literal["cx", "cz", "ms", "ls"] = "cx",
    transitions: str | None = None,
    bind: Mapping[str, float] | None = None,
    seed: int = 0,
    verify: bool = True,
    verify_each: bool = False,
    tolerance: float = 1e-8,
    approximate: float = 0,
    from_zero: bool = False,
) -> Compilation[Any]:
    """Compiles a circuit to CX and one-wire gates, and checks the result against it.

    `device` is a spec such as "grid:2x3", a file of edges, a list of edges or a NetworkX graph,
    whose edges may have `error` or `fidelity`, and whose nodes `pulse` and `readout`. On a device
    with such rates, `objective` is "error" unless it is given.
    `level` is 0 to 3, and 2 unless `passes` gives a pipeline. The others are the options of
    `tercet compile` that have the same names.
    """
    builder = java("org.tercet.passes.Compiler").builder().seed(whole("seed", seed, bits=64)).verify(bool(verify))
    builder.tolerance(real("tolerance", tolerance)).approximate(real("approximate", approximate))
    builder.pipeline(_pipeline(level, passes, plugins)).fromZero(bool(from_zero))
    if not isinstance(objective, _Unchosen):
        builder.objective(choice("org.tercet.passes.Objective", "objective", objective))
    builder.entangler(choice("org.tercet.passes.Entangler", "entangler", entangler))
    mode = choice("org.tercet.passes.LayoutMode", "layout", layout)
    if transitions is not None:
        builder.transitions(typed("transitions", transitions, str, 'text such as "01,12"'))
    if verify_each:
        builder.listener(java("org.tercet.passes.Listeners").checkEachPass())
    nodes = None
    if device is not None:
        target, nodes = _graphs.device(device)
        builder.device(target).layout(mode)

    if _cirq.is_circuit(circuit):
        return _compile_cirq(builder, circuit, nodes, bind)
    source = Circuit(circuit)
    compiled, check = _run(builder, source, bind)
    result: object = compiled
    if isinstance(circuit, str):
        result = _as_text(compiled, format_of(circuit))
    elif _mqt.is_circuit(circuit):
        result = as_mqt(compiled, of_layout=False)
    starts, ends = (dict(enumerate(side[: source.qutrits])) for side in _layout(compiled))
    return Compilation(result, starts, ends, compiled.cx, compiled.depth, _compiled=compiled, **check)


def _compile_cirq(
    builder: Java,
    circuit: cirq.AbstractCircuit,
    nodes: list[Any] | None,
    bind: Mapping[str, float] | None,
) -> Compilation[cirq.Circuit]:
    used = circuit.all_qubits()
    physical = sorted(used) if nodes is None else _cirq.qids(nodes)
    source = _cirq.widened(circuit, physical)
    document = _cirq.to_json(source, with_masks=False)  # they stay on the measurements
    compiled, check = _run(builder, Circuit._of(read_generated(document.text, document.place)), bind)
    logical = [(wire, qid) for wire, qid in enumerate(sorted(source.all_qubits())) if qid in used]
    starts, ends = ({qid: physical[side[wire]] for wire, qid in logical} for side in _layout(compiled))
    written = export(compiled, "cirq").warned(of_layout=False, of_barriers=document.barrier is None)
    result = _cirq.dressed(written.text, physical, document)
    if any(any(gate.invert_mask) for gate in document.measurements):
        compiled = Circuit(result)
    return Compilation(result, starts, ends, compiled.cx, compiled.depth, _compiled=compiled, **check)


def _as_text(compiled: Circuit, format: str) -> str:
    written = export(compiled, format)
    if not written.side_files:
        return written.warned(of_layout=False).text
    warn([f"the result is .qt text, since as {format} it needs the side files of Circuit.save"])
    return str(compiled)


def _layout(circuit: Circuit) -> tuple[list[int], list[int]]:
    layout = circuit._java.layout()
    return list(map(int, layout.input())), list(map(int, layout.output()))


def _pipeline(level: int | None, passes: str | None, plugins: Iterable[str | os.PathLike[str]]) -> Java:
    pipelines = java("org.tercet.passes.Pipeline")
    typed("plugins", plugins, Iterable | os.PathLike, "a list of jars")
    jars = [path(jar) for jar in ([plugins] if isinstance(plugins, str | os.PathLike) else plugins)]
    if passes is not None:
        if level is not None:
            raise InputError("level and passes each choose the pipeline; give only one")
        typed("passes", passes, str, "a pipeline's text")
        return pipelines.parse(passes, java("org.tercet.passes.PassRegistry").withPlugins(listed(jars)))
    if jars:
        raise InputError("a plug-in's passes run only where passes names them")
    level = 2 if level is None else whole("level", level)
    if level not in range(4):
        raise InputError(f"the levels are 0 to 3, but got {level!r}")
    return pipelines.level(level)


def _run(builder: Java, source: Circuit, bind: Mapping[str, float] | None) -> tuple[Circuit, _Check]:
    import jpype

    (circuit,) = bound([source], bind)

    def work(checkpoint: Callable[..., None]) -> Java:
        methods = {"afterPass": checkpoint, "onProgress": checkpoint}
        listener = jpype.JProxy(java("org.tercet.passes.PassListener"), dict=methods)
        return builder.listener(listener).build().compile(circuit)

    done = interruptibly(work)
    warn(done.warnings())
    verdict = verdict_of(done.verdict().get()) if done.verdict().isPresent() else None
    record = CheckRecord._of(done.record().get()) if done.record().isPresent() else None
    error_bound = float(done.errorBound().getAsDouble()) if done.errorBound().isPresent() else None
    if verdict is not None and not verdict:
        advice = "" if error_bound is None else "; the option tolerance can accept that"
        warn([f"not checked: {verdict.detail}{advice}"])
    used = float(done.approximationError())
    fidelity = float(done.fidelity().get().value()) if done.fidelity().isPresent() else None
    check = _Check(verdict=verdict, error_bound=error_bound, approximation_error=used, fidelity=fidelity, record=record)
    return Circuit._of(done.circuit()), check


def transformer(**options: Unpack[CompileOptions]) -> cirq.TRANSFORMER:
    """Returns a Cirq transformer that compiles with these options.

    A transformer returns no layout, so here `layout` is "fixed" unless it is given.
    """
    import cirq

    options.setdefault("layout", "fixed")

    def tercet_compile(
        circuit: cirq.AbstractCircuit, *, context: cirq.TransformerContext | None = None
    ) -> cirq.Circuit:
        if context and (kept := _cirq.tags(circuit) & set(context.tags_to_ignore)):
            raise InputError(f"Tercet compiles every gate, and cannot skip those tagged {kept}")
        return compile(circuit, **options).circuit

    return cirq.transformer(tercet_compile)
