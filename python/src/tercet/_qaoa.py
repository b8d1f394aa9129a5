"""Graph colouring with QAOA."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, Unpack

from tercet._arguments import real, whole
from tercet._circuit import Circuit
from tercet._compile import Compilation, CompileOptions, compile
from tercet._errors import InputError, warn
from tercet._graphs import GraphLike, nodes_and_edges
from tercet._jvm import Java, choice, interruptibly, java, path, translated

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray


@dataclass(frozen=True)
class QaoaResult(Compilation[Circuit]):
    """The best colouring sampled, by node, and the compiled circuit at the angles that gave it."""

    coloring: dict[Any, int]
    conflicts: int
    angles: NDArray[np.float64]
    expectation: float
    success_probability: float
    _plot: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self._plot


@translated
def qaoa(
    graph: GraphLike,
    colors: int,
    *,
    layers: int | None = None,
    angles: ArrayLike | None = None,
    mixer: Literal["shift", "subspace"] = "shift",
    penalty: float = 1,
    shots: int = 1000,
    restarts: int | None = None,
    **options: Unpack[CompileOptions],
) -> QaoaResult:
    """Colours a NetworkX graph, a list of edges, or a graph file as text or a Path.

    Optimises the angles of `layers` layers, 1 by default, unless `angles` gives gamma1, beta1, ...
    """
    import numpy as np

    layers = None if layers is None else whole("layers", layers)
    given = None if angles is None else [real("an angle", angle) for angle in np.asarray(angles, dtype=object).flat]
    if given is not None and layers is not None and len(given) != 2 * layers:
        raise InputError(f"{layers} layers take {2 * layers} angles, but got {len(given)}")
    nodes, problem, ansatz = _problem(graph, colors, mixer, penalty)
    solver = ansatz.solver().seed(whole("seed", options.get("seed", 0), bits=64)).shots(whole("shots", shots)).goal(0.0)
    if restarts is not None:
        solver.restarts(whole("restarts", restarts))
    found = interruptibly(
        lambda checkpoint: (
            solver.onProgress(checkpoint).optimize(1 if layers is None else layers)
            if given is None
            else solver.evaluate(*given)
        )
    )
    best = problem.best(found)
    return QaoaResult(
        **vars(compile(Circuit._of(ansatz.circuit(found.angles())), **options)),
        coloring=dict(zip(nodes, map(int, best), strict=True)),
        conflicts=int(problem.conflicts(best)),
        angles=np.array(found.angles()),
        expectation=float(found.expectation()),
        success_probability=float(found.successProbability()),
        _plot=str(problem.plot(found)),
    )


@translated
def qaoa_circuit(
    graph: GraphLike,
    colors: int,
    *,
    layers: int = 1,
    mixer: Literal["shift", "subspace"] = "shift",
    penalty: float = 1,
) -> Circuit:
    """Returns the uncompiled circuit, with parameters gamma1, beta1, ..., for a graph of any size."""
    _, _, ansatz = _problem(graph, colors, mixer, penalty)
    return Circuit._of(ansatz.symbolicCircuit(whole("layers", layers)))


def _problem(graph: GraphLike, colors: int, mixer: str, penalty: float) -> tuple[list[Any], Java, Java]:
    nodes, parsed = _read(graph)
    problem = java("org.tercet.qaoa.Coloring")(parsed, whole("colors", colors), real("penalty", penalty))
    mixing = choice("org.tercet.qaoa.Mixer", "mixer", mixer)
    return nodes, problem, java("org.tercet.qaoa.Qaoa")(problem.cost(), mixing)


def _read(graph: GraphLike) -> tuple[list[Any], Java]:
    reader = java("org.tercet.qaoa.ColoringGraph")
    if isinstance(graph, str | os.PathLike):
        messages: list[Java] = []
        parsed = (
            reader.parse("text", graph, messages.append)
            if isinstance(graph, str)
            else reader.read(path(graph), messages.append)
        )
        warn(messages)
        return [str(vertex) for vertex in parsed.vertices()], parsed

    nodes, edges = nodes_and_edges(graph)
    distinct = len({str(node) for node in nodes}) == len(nodes)
    names = {node: (str if distinct else repr)(node) for node in nodes}
    copy = java("org.jgrapht.graph.SimpleGraph")(java("org.jgrapht.graph.DefaultEdge").class_)
    for name in names.values():
        copy.addVertex(name)
    for a, b in edges:
        if a == b:
            warn([f"the loop at {a!r} is left out, since no colouring can satisfy it"])
        else:
            copy.addEdge(names[a], names[b])
    return nodes, reader.of(copy)
