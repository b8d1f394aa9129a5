"""A bad argument is bad input, and the message names it."""

from functools import partial

import numpy as np
import pytest

import tercet

CIRCUIT = "qutrits 2\nh 0\ncx 0 1"
compile = partial(tercet.compile, circuit=CIRCUIT)
simulate = partial(tercet.simulate, circuit=CIRCUIT, shots=5)
verify = partial(tercet.verify, CIRCUIT, CIRCUIT)
evolve = partial(tercet.evolve, hamiltonian="qutrits 2\nSz0 Sz1", time=1)
qaoa = partial(tercet.qaoa, graph=[(0, 1)], colors=2)
qaoa_circuit = partial(tercet.qaoa_circuit, [(0, 1)], 3)

NUMBERS = [
    (compile, "seed level"),
    (simulate, "seed shots"),
    (verify, "tolerance"),
    (evolve, "time error steps order seed"),
    (qaoa, "colors layers penalty shots restarts seed"),
    (qaoa_circuit, "layers"),
]
OTHERS = [
    (compile, "circuit passes plugins transitions bind layout objective entangler"),
    (evolve, "hamiltonian"),
    (qaoa, "graph mixer"),
]


def each(table):
    return [(call, name) for call, names in table for name in names.split()]


@pytest.mark.parametrize(("call", "name"), each(NUMBERS))
def test_a_bad_number(call, name):
    for value in ["many", 10**400, float("nan"), float("inf"), 1j, np.complex128(1 + 1j), [1, 2]]:
        with pytest.raises(tercet.InputError, match=name):
            call(**{name: value})


@pytest.mark.parametrize(("call", "name"), each(OTHERS))
def test_a_number_where_something_else_belongs(call, name):
    with pytest.raises(tercet.InputError, match=name):
        call(**{name: 1.5})


@pytest.mark.parametrize(
    "call",
    [
        partial(compile, seed=None),
        partial(compile, seed=2**63),
        partial(compile, device=3),
        partial(compile, circuit="qutrits 1\nr0(a) 0", bind={"a": None}),
        partial(compile, circuit="qutrits 2\ng0(1.7e308*a) Z0 Z1"),
        partial(simulate, shots=2.5),
        partial(simulate, shots=0),
        partial(qaoa, angles=["a", "b"]),
        partial(qaoa, angles=[1e308, 1]),
        partial(qaoa, penalty=1e308),
        partial(qaoa, restarts=10**6),
    ],
)
def test_other_bad_values(call):
    with pytest.raises(tercet.InputError):
        call()


def test_numpy_integers_count_and_a_wrong_type_is_still_a_type_error():
    assert simulate(shots=np.uint8(9), seed=np.int64(3)) == simulate(shots=9, seed=3)
    with pytest.raises(TypeError):
        simulate(seed="3")


def test_a_term_that_cancels_its_conjugate_gets_a_warning():
    with pytest.warns(tercet.TercetWarning, match="2:1: this term cancels its own conjugate"):
        evolve(hamiltonian="qutrits 2\n2J Sz0 Sz1 + hc")
