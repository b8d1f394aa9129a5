"""Compiles qutrit circuits for a device, from Cirq, MQT Qudits or text, and checks the result."""

from tercet._circuit import Circuit
from tercet._compile import Compilation, CompileOptions, compile, transformer
from tercet._errors import InputError, PassError, TercetWarning
from tercet._evolve import Evolution, evolve
from tercet._qaoa import QaoaResult, qaoa, qaoa_circuit
from tercet._simulate import simulate
from tercet._verify import CheckRecord, Verdict, verify

__all__ = [
    "CheckRecord",
    "Circuit",
    "Compilation",
    "CompileOptions",
    "Evolution",
    "InputError",
    "PassError",
    "QaoaResult",
    "TercetWarning",
    "Verdict",
    "compile",
    "evolve",
    "qaoa",
    "qaoa_circuit",
    "simulate",
    "transformer",
    "verify",
]
