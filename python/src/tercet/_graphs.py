"""Reads NetworkX graphs and edge lists, as devices and as problems."""

import os
from collections.abc import Iterable, Set
from numbers import Integral, Real
from pathlib import Path
from typing import Any, Protocol, TypeAlias

from tercet._arguments import typed
from tercet._errors import InputError, warn
from tercet._jvm import Java, java, listed

_MOST_WIRES = 65_536
_ROUNDING = 1e-4  # by which an error and a fidelity may differ


class Graph(Protocol):
    """What Tercet needs of a NetworkX graph."""

    @property
    def nodes(self) -> Any: ...

    @property
    def edges(self) -> Any: ...


GraphLike: TypeAlias = str | os.PathLike[str] | Graph | Iterable[Iterable[Any]]


def nodes_and_edges(graph: Any, *, read: Set[str] = frozenset()) -> tuple[list[Any], list[tuple[Any, ...]]]:
    if hasattr(graph, "edges"):
        if hasattr(graph, "adj") and any(data.keys() - read for _, _, data in graph.edges(data=True)):
            warn(["edge weights and attributes are left out"])
        return list(graph.nodes), list(graph.edges())
    typed("a graph", graph, Iterable, "a NetworkX graph, a list of edges, text or a Path")
    edges = [tuple(edge) if isinstance(edge, Iterable) else (edge,) for edge in graph]
    for edge in edges:
        if len(edge) != 2:
            raise InputError(f"an edge is a pair of nodes, but got {edge}")
    return list(dict.fromkeys(node for edge in edges for node in edge)), edges


def device(description: GraphLike) -> tuple[Java, list[Any]]:
    """Returns a device, and the node that each of its wires stands for. Integers keep their numbers."""
    devices = java("org.tercet.routing.Device")
    if isinstance(description, str | os.PathLike):
        spec = os.fspath(description)
        is_file = isinstance(description, os.PathLike) or ":" not in spec
        parsed = devices.parse(str(Path(spec).absolute()) if is_file and Path(spec).exists() else spec)
        if spec.strip().lower().startswith("grid:"):
            columns = int(spec.lower().rpartition("x")[2])
            return parsed, [divmod(wire, columns) for wire in range(parsed.size())]
        return parsed, list(range(parsed.size()))

    nodes, edges = nodes_and_edges(description, read={"error", "fidelity"})
    try:
        nodes.sort()
    except TypeError as mixed:
        raise InputError(f"a device's nodes must have an order, but {mixed}") from None
    if nodes and all(isinstance(node, Integral) for node in nodes):
        if nodes[0] < 0 or nodes[-1] >= _MOST_WIRES:
            raise InputError(
                f"a device's wires count from 0 to at most {_MOST_WIRES - 1:,}, "
                f"but its nodes run from {nodes[0]} to {nodes[-1]}"
            )
        nodes = list(range(nodes[-1] + 1))
    wire = {node: index for index, node in enumerate(nodes)}
    pairs = [ints([wire[a], wire[b]]) for a, b in edges]
    plain = devices.of("graph", len(nodes), listed(pairs))
    return _calibrated(plain, description, wire) if hasattr(description, "adj") else plain, nodes


def _calibrated(plain: Java, graph: Any, wire: dict[Any, int]) -> Java:
    """Gives a device the rates among a NetworkX graph's attributes. Errors name the graph's own nodes."""
    rates = java("org.tercet.routing.Calibration").of(plain)
    rated, unrated = set(), {}
    for a, b, data in graph.edges(data=True):
        errors = [_error(f"edge {(a, b)}", key, data[key]) for key in ("error", "fidelity") if key in data]
        if not errors:
            unrated[frozenset((a, b))] = (a, b)
        elif max(errors) - min(errors) > _ROUNDING:
            raise InputError(f"the error and the fidelity of edge {(a, b)} disagree; keep one")
        else:
            rated.add(frozenset((a, b)))
            rates.edge(wire[a], wire[b], errors[0])
    missing = [edge for ends, edge in unrated.items() if ends not in rated]
    if rated and missing:
        raise InputError(f"edge {missing[0]} has no error rate, though other edges have one")
    for node, data in graph.nodes(data=True):
        for key, give in (("pulse", rates.pulse), ("readout", rates.readout)):
            if key in data:
                give(wire[node], _error(f"node {node!r}", key, data[key]))
    return rates.build()


def _error(place: str, key: str, value: Any) -> float:
    if isinstance(value, Real) and not isinstance(value, bool):
        error = 1 - float(value) if key == "fidelity" else float(value)
        if 0 <= error < 1:
            return error
    allowed = "above 0 and at most 1" if key == "fidelity" else "from 0 to below 1"
    raise InputError(f"{key!r} of {place} must be a number {allowed}, but got {value!r}")


def ints(values: Iterable[int]) -> Java:
    import jpype

    return jpype.JArray(jpype.JInt)(list(values))
