"""Tells a forked child that its JVM is the parent's: it has no threads, so calls would hang."""

import os
import sys
import threading
from pathlib import Path

_FORKED_WITHOUT_EXEC = 0x40  # PF_FORKNOEXEC, among the flags in /proc/self/stat

starting = threading.Lock()
"""Held while the JVM starts."""

_inherited = False


def refuse_inherited_jvm() -> None:
    if _inherited:
        raise RuntimeError("Java does not survive a fork: use multiprocessing's 'spawn' method")


def _jvm_is_started() -> bool:
    return bool(getattr(sys.modules.get("jpype"), "isJVMStarted", bool)())


def _disown_jvm() -> None:
    global _inherited
    if starting.locked() or _jvm_is_started():
        _inherited = True
    if _jvm_is_started():
        import jpype.config

        jpype.config.onexit = False  # shutting it down would wait for those threads


def _was_forked_from_jvm() -> bool:
    """Finds a fork from before this import, on Linux. A live JVM has a "VM Thread"."""
    try:
        flags = int(Path("/proc/self/stat").read_bytes().rpartition(b")")[2].split()[6])
        names = {(task / "comm").read_bytes() for task in Path("/proc/self/task").iterdir()}
    except OSError:
        return False
    return bool(flags & _FORKED_WITHOUT_EXEC) and b"VM Thread\n" not in names


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_jvm)
if _jvm_is_started() and _was_forked_from_jvm():
    _disown_jvm()
