#!/usr/bin/env python3
"""Compiles the same unitaries with Tercet, BQSKit and MQT Qudits, and multiplies out each result.

Exits with 1 if Tercet gives no right result. The method is in docs/peers.md.
"""

import argparse
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

import peer_compilers
from circuits import CX, Complexes, Gate, distance_up_to_phase, haar_unitary, is_cx, product, qutrits_of, u_statement
from drivers import positive
from runs import Run, call, is_installed, print_header, print_row, run_tercet


@dataclass(frozen=True)
class Tool:
    """The tolerance is the error that the tool's own stopping rule allows, rounded up."""

    needs: str
    tolerance: float
    peer: Callable[[Complexes, int], list[Gate]] | None = None
    only_two_qutrits: bool = False


def random_diagonal(size: int, random: np.random.RandomState) -> Complexes:
    return np.diag(np.exp(1j * random.uniform(-np.pi, np.pi, size)))


CASES: dict[str, Callable[[np.random.RandomState], Complexes]] = {
    "cx": lambda _: CX,
    "diagonal-2": partial(random_diagonal, 9),
    "diagonal-3": partial(random_diagonal, 27),
    "haar-2": partial(haar_unitary, 9),
    "haar-3": partial(haar_unitary, 27),
}
TOOLS = {
    "tercet": Tool("cirq", 1e-8),
    "bqskit": Tool("bqskit", 1e-3, partial(peer_compilers.bqskit, u8=False)),
    "bqskit-level-3": Tool("bqskit", 1e-3, partial(peer_compilers.bqskit, u8=False, level=3)),
    "bqskit-u8": Tool("bqskit", 1e-3, partial(peer_compilers.bqskit, u8=True)),
    "bqskit-instantiate": Tool("bqskit", 1e-3, peer_compilers.bqskit_instantiate),
    "mqt-qr": Tool("mqt.qudits", 1e-3, partial(peer_compilers.mqt, variational=False)),
    "mqt-qr-inverted": Tool("mqt.qudits", 1e-3, peer_compilers.mqt_inverted, only_two_qutrits=True),
    "mqt-variational": Tool("mqt.qudits", 5e-2, partial(peer_compilers.mqt, variational=True), only_two_qutrits=True),
}


def compile_with_tercet(unitary: Complexes, seed: int, limit: int) -> tuple[Run, list[Gate] | None]:
    """Cirq reads the result, so that Tercet has no part in checking it."""
    import cirq

    qutrits = qutrits_of(unitary)
    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "source.qt"), Path(folder, "result.json")
        source.write_text(f"qutrits {qutrits}\n{u_statement(unitary, *range(qutrits))}\n")
        done = run_tercet(["compile", source, "--seed", str(seed), "--to", "cirq", "-o", result], limit)
        if done.failure:
            return done, None
        operations = cirq.read_json(result).all_operations()
    return done, [([wire.x for wire in operation.qubits], cirq.unitary(operation)) for operation in operations]


def judge(unitary: Complexes, gates: list[Gate], tolerance: float) -> tuple[str, str, str]:
    """Returns the outcome, the count of two-qutrit gates, and the error."""
    if any(len(wires) > 2 for wires, _ in gates):
        return "not decomposed", "", ""
    entanglers = [matrix for wires, matrix in gates if len(wires) == 2]
    count = f"{len(entanglers)} {'CX' if all(map(is_cx, entanglers)) else 'other'}"
    error = distance_up_to_phase(product(qutrits_of(unitary), gates), unitary)
    return "right" if error <= tolerance else "wrong", count, f"{error:.0e}"


def measure(tool: Tool, unitary: Complexes, seed: int, limit: int) -> list[str]:
    if not is_installed(tool.needs):
        return [f"skipped: needs {tool.needs}", "", "", "", ""]
    if tool.only_two_qutrits and qutrits_of(unitary) != 2:
        return ["takes only two qutrits", "", "", "", ""]
    if tool.peer:
        done, gates = call(partial(tool.peer, unitary, seed), limit)
    else:
        done, gates = compile_with_tercet(unitary, seed, limit)
    verdict = (str(done.failure), "", "") if gates is None else judge(unitary, gates, tool.tolerance)
    return [*verdict, *done.cells()]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", nargs="+", choices=CASES, default=list(CASES))
    parser.add_argument("--tools", nargs="+", choices=TOOLS, default=list(TOOLS))
    parser.add_argument("--limit", type=positive, default=40, help="CPU seconds for each process")
    parser.add_argument("--seed", type=positive, default=1)
    options = parser.parse_args()

    status = 0
    print_header("Case", "Tool", "Outcome", "Two-qutrit gates", "Error", "CPU, s", "Wall, s")
    for case in options.cases:
        unitary = CASES[case](np.random.RandomState(options.seed))
        for name in options.tools:
            cells = measure(TOOLS[name], unitary, options.seed, options.limit)
            print_row(case, name, *cells)
            if name == "tercet" and not cells[0].startswith(("right", "skipped")):
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
