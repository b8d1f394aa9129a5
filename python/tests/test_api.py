"""Text in and out, errors, and the functions beside the compiler, against plain matrices."""

import pickle
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
import scipy.linalg

import tercet

EXAMPLES = Path(__file__).parents[2] / "examples"
SOURCE = "qutrits 3\nh 0\nh 1\ncx 0 2\ng0(0.3) Z0 Z1^2\ncx 1 2\nmeasure 2 0\n"
SYMBOLIC = "qutrits 2\nh 0\ng0(a) Z0 Z1\n"


def entanglers(text):
    lines = [line.split() for line in str(text).splitlines()]
    return [(int(line[1]), int(line[2])) for line in lines if line[0][:2] in ("cx", "cz")]


@pytest.mark.parametrize(
    "device",
    ["line:4", [(0, 1), (1, 2), (2, 3)], np.array([[0, 1], [1, 2], [2, 3]]), nx.path_graph("abcd")],
)
def test_text_compiles_for_every_kind_of_device(device):
    result = tercet.compile(SOURCE, device=device, level=1)
    assert len(entanglers(result.circuit)) == result.cx > 0
    assert all(abs(a - b) == 1 for a, b in entanglers(result.circuit))
    assert f"measure {result.output[2]} {result.output[0]}" in result.circuit
    assert result.verdict
    assert tercet.verify(SOURCE, result.circuit)


@pytest.mark.parametrize(("format", "sign"), [("ssa", "%"), ("cirq", "{"), ("ditqasm", "qreg")])
def test_text_keeps_its_format(format, sign):
    text = tercet.Circuit("qutrits 2\nh 0\ncx 0 1\n").to_text(format)
    result = tercet.compile(text, level=0).circuit
    assert sign in result
    assert tercet.verify(text, result)


def test_side_files_need_a_file(tmp_path):
    text = "DITQASM 2.0;\nqreg q [1][3];\nrxy (0, 1, 0.3, 0.2) q[0];\n"
    with pytest.warns(tercet.TercetWarning, match="side files"):
        result = tercet.compile(text)
    with pytest.raises(tercet.InputError, match="side files"):
        tercet.Circuit(result).to_text("ditqasm")
    tercet.Circuit(result).save(tmp_path / "out.qasm", "ditqasm")
    assert tercet.verify(text, tmp_path / "out.qasm")


def test_files_are_found_after_a_change_of_folder(monkeypatch):
    tercet.Circuit(SOURCE)
    monkeypatch.chdir(EXAMPLES)
    result = tercet.compile(Path("ghz.qt"), device="tree.edges", level=0)
    assert isinstance(result.circuit, tercet.Circuit)
    with pytest.raises(tercet.InputError, match=r"Path\('ghz.qt'\)"):
        tercet.compile("ghz.qt")


def test_options_reach_the_compiler():
    native = tercet.compile(SOURCE, entangler="cz", transitions="01,12", level=1, verify_each=True)
    gates = {line.split()[0].split("(")[0] for line in native.circuit.splitlines()}
    assert gates & {"cz", "cz2"}
    assert not gates & {"cx", "cx2", "h", "rx02", "ry02"}
    fixed = tercet.compile(SOURCE, device="star:4", layout="fixed", verify=False)
    assert fixed.input == fixed.output == {0: 0, 1: 1, 2: 2}
    assert fixed.verdict is None
    assert tercet.compile("qutrits 2\ncx 0 1\ncx2 0 1\n", passes="cx-cancel").cx == 0


def test_the_objective_trades_cx_for_depth():
    source = "qutrits 8\n" + "".join(f"cx {a} {b}\n" for a in range(8) for b in range(8) if a != b and (a * a - b) % 4)
    fewest, shallowest = (tercet.compile(source, objective=objective) for objective in ("cx", "depth"))
    assert shallowest.depth < fewest.depth
    assert fewest.cx <= shallowest.cx


def test_parameters_stay_until_they_are_bound():
    compiled = tercet.compile(tercet.Circuit(SYMBOLIC)).circuit
    assert compiled.parameters == ("a",)
    assert tercet.verify(compiled.bind({"a": 1}), SYMBOLIC.replace("(a)", "(1)"))
    assert tercet.Circuit(tercet.compile(SYMBOLIC, bind={"a": np.float32(2)})).parameters == ()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: tercet.compile("qutrits 4\ncx 3 3"), "text:2:6: cx takes two different wires"),
        (lambda: tercet.compile(SOURCE, device="gird:2x2"), "unknown device family"),
        (lambda: tercet.compile(SOURCE, device=[(0, 1), (2, 3)]), "not connected"),
        (lambda: tercet.compile(SOURCE, device=[(-1, 2), (2, 3)]), "count from 0"),
        (lambda: tercet.compile(SOURCE, device=[0, 1]), "pair of nodes"),
        (lambda: tercet.compile(SOURCE, device=[(0, "a")]), "must have an order"),
        (lambda: tercet.compile(SOURCE, layout="best"), "one of .*auto"),
        (lambda: tercet.compile(SOURCE, level=4), "0 to 3"),
        (lambda: tercet.compile(SOURCE, level=1, passes="lower"), "only one"),
        (lambda: tercet.compile(SOURCE, passes="lower", plugins=["absent.jar"]), "absent.jar"),
        (lambda: tercet.compile(SYMBOLIC, bind={"b": 1}), "only a"),
        (lambda: tercet.compile(SYMBOLIC, bind={"a": float("nan")}), "finite|number"),
        (lambda: tercet.Circuit(Path("absent.qt")), "absent.qt"),
        (lambda: tercet.simulate(SYMBOLIC), "none to a"),
        (lambda: tercet.simulate(SOURCE, shots=0), "positive"),
        (lambda: tercet.simulate("qutrits 40"), "40 qutrits"),
        (lambda: tercet.evolve("qutrits 1\n1 Sx0", 1, steps=2, error=0.1), "only one"),
        (lambda: tercet.qaoa([(0, 1)], 3, angles=[0.1]), "angle"),
        (lambda: tercet.qaoa(nx.path_graph(40), 3), "qutrits"),
    ],
)
def test_bad_input_is_an_input_error(call, message):
    with pytest.raises(tercet.InputError, match=message):
        call()


def test_a_warning_points_at_the_caller():
    with pytest.warns(tercet.TercetWarning) as caught:
        tercet.compile(SOURCE, device="line:3", layout="fixed", passes="cx-cancel")
    assert {warning.filename for warning in caught} == {__file__}


def test_verify_tells_circuits_apart():
    shifted = SOURCE.replace("h 0", "phase(0.5)\nh 0")
    verdict = tercet.verify(SOURCE, shifted)
    assert not verdict
    assert verdict.outcome == "different"
    assert str(verdict).startswith("not equivalent")
    assert tercet.verify(SOURCE, shifted, up_to_phase=True)
    assert tercet.verify(SOURCE, shifted.replace("0.5", "1e-5"), tolerance=1e-3)


def test_a_state_of_several_chunks_arrives_whole():
    wires = 11
    gates = "".join(f"h {w}\ndiag(0, {w + 1}, {w / 2}) {w}\n" for w in range(wires))
    expected = np.ones(1)
    for w in range(wires):
        expected = np.kron(expected, np.exp(1j * np.array([0, w + 1, w / 2])) / np.sqrt(3))
    np.testing.assert_allclose(tercet.simulate(f"qutrits {wires}\n{gates}"), expected, atol=1e-12)


def test_samples_list_the_measured_wires():
    assert tercet.simulate("qutrits 3\nx 0\nx2 2\nmeasure 2 0", shots=5) == {"21": 5}
    assert tercet.simulate("qutrits 2\nx 1", shots=3, seed=9) == {"01": 3}


def test_evolution_is_within_its_bound():
    x, z = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]]) / np.sqrt(2), np.diag([1, 0, -1])
    matrix = sum(np.kron(np.kron(np.eye(3**w), np.kron(z, z) + np.kron(x, x)), np.eye(9 // 3**w)) for w in range(3))
    text = "qutrits 4\n" + "".join(f"1 Sz{w} Sz{w + 1}\n1 Sx{w} Sx{w + 1}\n" for w in range(3))
    exact = scipy.linalg.expm(-0.2j * matrix)
    result = tercet.evolve(text, 0.2, error=1e-2, order=2, level=1)
    assert result.order == 2
    assert np.linalg.norm(tercet.simulate(result) - exact[:, 0]) <= result.error_bound <= 1e-2


def test_qaoa_colours_a_graph_by_its_own_nodes():
    graph = nx.cycle_graph([("a", 1), "b", 3, "3", 4.5])
    result = tercet.qaoa(graph, 3, layers=2, level=1)
    assert result.conflicts == 0
    assert all(result.coloring[a] != result.coloring[b] for a, b in graph.edges)
    colours = np.indices([3] * 5).reshape(5, -1)
    cost = (colours == np.roll(colours, 1, axis=0)).sum(axis=0)
    assert abs(tercet.simulate(result)) ** 2 @ cost == pytest.approx(result.expectation)

    again = tercet.qaoa(graph, 3, angles=result.angles, level=0)
    assert again.expectation == pytest.approx(result.expectation)
    values = dict(zip(["gamma1", "beta1", "gamma2", "beta2"], result.angles, strict=True))
    assert tercet.verify(tercet.qaoa_circuit(graph, 3, layers=2), result, bind=values)


def test_qaoa_reads_a_graph_file():
    assert tercet.qaoa_circuit(EXAMPLES / "petersen.col", 3).qutrits == 10


def test_circuits_draw_and_pickle():
    result = tercet.compile(tercet.Circuit(SOURCE), level=0)
    for shown in (result, result.circuit, tercet.qaoa([(0, 1)], 3)):
        assert ElementTree.fromstring(shown._repr_svg_()).tag.endswith("svg")
    assert pickle.loads(pickle.dumps(result)) == result
