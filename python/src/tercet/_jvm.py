"""Starts the JVM on first use, and carries calls and failures across."""

import contextlib
import functools
import os
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from pathlib import Path
from typing import Any, ParamSpec, TypeAlias, TypeVar

from tercet import _fork, _runtime
from tercet._arguments import typed
from tercet._errors import InputError, PassError

Java: TypeAlias = Any
P = ParamSpec("P")
T = TypeVar("T")


def java(name: str) -> Java:
    """Returns a class of Tercet, or of a library that it uses."""
    import jpype

    _fork.refuse_inherited_jvm()
    with _fork.starting:
        loader = _start()
    return jpype.JClass(name, loader=loader)


@functools.cache
def _start() -> Java:
    import jpype

    _runtime.check_jar()
    if not jpype.isJVMStarted():
        runtime = _runtime.find()
        options = _runtime.options(heap_percent=50)
        with _runtime.locale_for_file_names():
            _runtime.check_start(runtime, options)  # a JVM that fails may take the process with it
            jpype.startJVM(
                "-Xrs",  # leaves signals to Python
                "--enable-native-access=ALL-UNNAMED",
                *options,
                jvmpath=str(runtime.library),
                interrupt=False,
            )
        if threading.current_thread() is not threading.main_thread():
            # At exit Java would wait for this thread. Its next call attaches it again, as a daemon.
            jpype.JClass("java.lang.Thread").detach()
    version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version"))
    if float(version) < _runtime.OLDEST_JAVA:
        raise RuntimeError(f"JPype is already running Java {version}, but Tercet needs {_runtime.OLDEST_JAVA}")
    # Unlike --add-modules, this prints no warning. Without the module, scalar kernels run.
    with contextlib.suppress(jpype.JException, TypeError, AttributeError):
        jpype.JClass("jdk.internal.module.Modules").loadModule("jdk.incubator.vector")
    # A loader of our own works in a JVM that another package started, whatever jars that has.
    url = jpype.JClass("java.io.File")(str(_runtime.JAR)).toURI().toURL()
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")([url], parent)


def translated(function: Callable[P, T]) -> Callable[P, T]:
    """Makes a function raise Python's exceptions in place of Java's."""

    @functools.wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> T:
        import jpype

        _fork.refuse_inherited_jvm()
        try:
            return function(*args, **kwargs)
        except jpype.JException as failure:
            message = str(failure.getMessage())
            if _is_out_of_memory(failure):
                raise MemoryError(
                    "this job needs a larger Java heap; set one with TERCET_JAVA_OPTS=-Xmx<size>"
                ) from None
            if isinstance(failure, java("org.tercet.ir.InputException")):
                raise InputError(message) from None
            if isinstance(failure, java("org.tercet.passes.PassException")):
                raise PassError(message, str(failure.reproducer())) from failure
            raise RuntimeError(f"internal fault in Tercet:\n{failure.stacktrace()}") from None

    return call


def _is_out_of_memory(failure: Java) -> bool:
    return failure is not None and (
        isinstance(failure, java("java.lang.OutOfMemoryError")) or _is_out_of_memory(failure.getCause())
    )


def interruptibly(work: Callable[[Callable[..., None]], T]) -> T:
    """Does long work on another thread, so that Ctrl-C reaches this one at once.

    The work is given a checkpoint to call now and then, which raises once nobody is waiting.
    """
    result: Future[T] = Future()
    abandoned = threading.Event()

    def checkpoint(*_: object) -> None:
        if abandoned.is_set():
            raise java("java.util.concurrent.CancellationException")()

    def run() -> None:
        try:
            result.set_result(work(checkpoint))
        except BaseException as failure:
            result.set_exception(failure)
        finally:
            with contextlib.suppress(Exception):  # after Ctrl-C, Java may have shut down by now
                java("java.lang.Thread").detach()

    worker = threading.Thread(target=run, name="tercet", daemon=True)
    try:
        worker.start()
        while worker.is_alive():
            worker.join(timeout=0.1)  # the signal may have gone to one of Java's threads
        return result.result()
    finally:
        abandoned.set()


def choice(enum: str, option: str, value: str) -> Java:
    """Returns the constant of a Java enum that an option's value names."""
    constants = {str(constant.name()).lower(): constant for constant in java(enum).values()}
    if str(value).lower() not in constants:
        raise InputError(f"{option} is one of {', '.join(constants)}, but got {value!r}")
    return constants[str(value).lower()]


def listed(items: Iterable[Java]) -> Java:
    result = java("java.util.ArrayList")()
    for item in items:
        result.add(item)
    return result


def path(file: str | os.PathLike[str]) -> Java:
    typed("a file", file, str | os.PathLike, "a str or a Path")
    if "\0" in str(file):
        raise InputError(f"a file's name cannot hold a null character, but got {str(file)!r}")
    # Java does not follow os.chdir.
    return java("java.io.File")(str(Path(file).absolute())).toPath()
