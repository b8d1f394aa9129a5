"""Error bounds, tolerances, and confirming a compilation later."""

import math
import pickle

import pytest

import tercet

CHAIN = "qutrits 20\n" + "".join(f"Sx{i} Sx{i + 1} + Sy{i} Sy{i + 1} + Sz{i} Sz{i + 1}\n" for i in range(19))


def test_a_record_confirms_a_compilation_and_nothing_else(tmp_path):
    with pytest.warns(tercet.TercetWarning):
        source = tercet.evolve(CHAIN, 1, steps=2, passes="lower").circuit
    result = tercet.compile(source, level=0, device="line:21")
    assert 0 < result.error_bound == result.verdict.bound < 1e-10
    undecided = tercet.verify(source, result)
    assert (undecided.outcome, undecided.bound) == ("undecided", math.inf)

    file = tmp_path / "result.record"
    result.record.save(file)
    for record in (result.record, file, str(result.record), pickle.loads(pickle.dumps(result.record))):
        assert tercet.verify(source, result, record=record)
    assert not tercet.verify(source, f"{result.circuit}x 0\n", record=file)
    with pytest.raises(tercet.InputError, match="cut short"):
        tercet.verify(source, result, record=file.read_text()[:-10])


def test_a_bound_past_the_tolerance_is_stated():
    with pytest.warns(tercet.TercetWarning, match="agree to within .* tolerance"):
        evolution = tercet.evolve(CHAIN, 1, steps=2, level=1, tolerance=1e-14)
    assert not evolution.verdict
    assert evolution.error_bound > 1e-3
    with pytest.raises(tercet.InputError, match="tolerance"):
        tercet.compile("qutrits 1", tolerance=0)
