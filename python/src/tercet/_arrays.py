"""NumPy arrays as operations on the wires 0, 1 and so on."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from tercet._arguments import wrong_type
from tercet._errors import InputError
from tercet._jvm import Java, java

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

_OPERATION = "org.tercet.ir.Operation"


def state(vector: ArrayLike) -> Java:
    array = _complex("vector", vector)
    if array.ndim > 1 and set(array.shape) != {3} and array.size not in array.shape:
        raise InputError(f"a state is a vector, or has one axis of 3 for each wire, but got the shape {array.shape}")
    wires = _wires("a state has 3**n amplitudes", array.size)
    return java(_OPERATION).roundedState(_parts(array), *wires)


def unitary(matrix: ArrayLike) -> Java:
    array = _complex("matrix", matrix)
    if array.ndim != 2 or array.shape[0] != array.shape[1]:
        raise InputError(f"a unitary is a square matrix, but got the shape {array.shape}")
    wires = _wires("a unitary has 3**n rows", len(array))
    return java(_OPERATION).roundedUnitary(java("org.tercet.ir.ComplexMatrix").of(_parts(array)), *wires)


def _complex(name: str, value: ArrayLike) -> Any:
    """Widens single precision without changing a number, so that Java can tell what it was."""
    import numpy as np

    try:
        array = np.asarray(value)
    except ValueError:  # rows of different lengths
        array = np.asarray(None)
    if array.dtype.kind not in "biufc" or not np.isfinite(array).all():
        raise wrong_type(name, "an array of finite numbers", value)
    return array.astype(np.complex128)


def _wires(rule: str, size: int) -> range:
    count = 1
    while 3**count < size:
        count += 1
    if 3**count != size:
        raise InputError(f"{rule}, for n from 1, but got {size:,}")
    return range(count)


def _parts(array: Any) -> Java:
    """Needs Java to be running."""
    import jpype

    return jpype.JDouble[:](array.ravel().view(float))
