"""Error rates from NetworkX attributes and from files."""

import networkx as nx
import pytest

import tercet

PAIR = "qutrits 2\nh 0\ncx 0 1\nmeasure 1"


def chip(**second_edge):
    return nx.Graph([("a", "b", {"error": 0.3}), ("b", "c", second_edge)])


@pytest.mark.filterwarnings("error")
def test_attributes_steer_the_placement():
    device = chip(fidelity=0.99)
    device.nodes["b"].update(readout=0.1, pulse=0.001)
    device.nodes["c"].update(readout=0.02)
    result = tercet.compile(PAIR, device=device)
    assert result.output == {0: 1, 1: 2}
    assert result.fidelity == pytest.approx(0.999 * 0.99 * 0.98)
    assert tercet.compile(PAIR, device=device, objective="cx").fidelity == pytest.approx(0.7 * 0.9)
    assert tercet.compile(PAIR, device="line:2").fidelity is None


def test_a_file_of_networkx_keeps_its_rates(tmp_path):
    nx.write_edgelist(nx.convert_node_labels_to_integers(chip(error=0.01)), tmp_path / "chip")
    assert tercet.compile(PAIR, device=tmp_path / "chip").fidelity == pytest.approx(0.99)


@pytest.mark.parametrize("data", [{}, {"error": 1}, {"error": "low"}, {"fidelity": 99}, {"error": 0, "fidelity": 0.5}])
def test_a_bad_rate_is_named(data):
    with pytest.raises(tercet.InputError, match=r"edge \('b', 'c'\)"):
        tercet.compile(PAIR, device=chip(**data))
