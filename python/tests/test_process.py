"""What needs a process of its own: the command, and the JVM's life beside Python's."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = Path(sys.executable).with_name("tercet")


def python(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *arguments], capture_output=True, text=True, timeout=120, env=os.environ | environment
    )


def run(script, **environment):
    done = python("-c", script, **environment)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.split()


@pytest.mark.parametrize(("gate", "status"), [("x", 0), ("z", 1), ("nonsense", 2)])
def test_the_command_has_the_launchers_exit_statuses(tmp_path, gate, status):
    (tmp_path / "x.qt").write_text("qutrits 1\nx 0\n")
    done = subprocess.run([COMMAND, "verify", "x.qt", "-"], input=f"qutrits 1\n{gate} 0\n", text=True, cwd=tmp_path)
    assert done.returncode == status


def test_start_up_is_lazy_and_silent_and_loads_the_vector_api():
    script = """
import sys, tercet
print(*[name in sys.modules for name in ("jpype", "cirq", "mqt", "networkx")])
tercet.simulate("qutrits 6\\nh 0")
print(tercet._jvm.java("jdk.incubator.vector.DoubleVector").class_.getSimpleName())
"""
    assert run(script) == ["False"] * 4 + ["DoubleVector"]


def test_a_jvm_that_is_already_running_is_used():
    script = """
import jpype, tercet
jpype.startJVM("--enable-native-access=ALL-UNNAMED", convertStrings=True)
print(tercet.compile("qutrits 2\\ncz 0 1", device="line:2").cx)
"""
    assert run(script) == ["1"]


def test_ctrl_c_interrupts_a_search_and_leaves_tercet_working():
    script = """
import os, signal, threading, time, tercet
signal.signal(signal.SIGINT, signal.default_int_handler)
source = tercet.qaoa_circuit([(a, b) for a in range(16) for b in range(a) if a * b % 3], 9)

def press_ctrl_c():
    while not any(thread.name == "tercet" for thread in threading.enumerate()):
        time.sleep(0.05)
    time.sleep(0.5)
    os.kill(os.getpid(), signal.SIGINT)

threading.Thread(target=press_ctrl_c, daemon=True).start()
try:
    tercet.compile(source, device="grid:6x6", level=3)
except KeyboardInterrupt:
    print("interrupted", tercet.compile("qutrits 2\\ncx 0 1", level=0).cx)
"""
    assert run(script) == ["interrupted", "1"]


def test_a_forked_child_gets_a_message_and_does_not_hang():
    script = """
import os, tercet, warnings
warnings.simplefilter("ignore", DeprecationWarning)
tercet.Circuit("qutrits 1")
if os.fork() == 0:
    try:
        tercet.Circuit("qutrits 1")
    except RuntimeError as refusal:
        print("spawn" in str(refusal), flush=True)
    os._exit(0)
os.wait()
"""
    assert run(script) == ["True"]


@pytest.mark.parametrize("early", ["import tercet", ""])
def test_a_fork_from_another_packages_jvm_gets_the_message_too_and_can_exit(early):
    script = f"""
import jpype, os, signal, sys, warnings
{early}
warnings.simplefilter("ignore", DeprecationWarning)
jpype.startJVM("--enable-native-access=ALL-UNNAMED")
if os.fork() == 0:
    signal.alarm(60)
    import tercet
    try:
        tercet.simulate("qutrits 13\\nh 0")
    except RuntimeError as refusal:
        print("spawn" in str(refusal), flush=True)
    sys.exit()
print(os.wait()[1])
"""
    assert run(script) == ["True", "0"]


def test_python_exits_after_java_started_on_a_worker_thread():
    script = """
import tercet
from concurrent.futures import ThreadPoolExecutor
with ThreadPoolExecutor(2) as pool:
    print(*pool.map(lambda _: tercet.compile("qutrits 2\\ncx 0 1", level=0).cx, range(4)))
"""
    assert run(script) == ["1"] * 4


def test_work_that_outlives_java_after_ctrl_c_adds_no_traceback():
    script = """
import atexit, os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
java_is_down, workers = threading.Event(), []
atexit.register(lambda: (java_is_down.set(), workers[0].join()))  # runs after JPype's own
import tercet
tercet.Circuit("qutrits 1")

def work(checkpoint):
    workers.append(threading.current_thread())
    os.kill(os.getpid(), signal.SIGINT)
    java_is_down.wait()
    checkpoint()

tercet._jvm.interruptibly(work)
"""
    said = python("-c", script).stderr
    assert said.count("Traceback") == 1
    assert said.endswith("KeyboardInterrupt\n")


@pytest.mark.parametrize("setting", [{"TERCET_JAVA_OPTS": "-Xbad"}, {"JAVA_TOOL_OPTIONS": "-Xmx1k"}])
def test_a_java_that_cannot_start_gives_70_or_an_exception(setting):
    done = python("-m", "tercet", "--version", **setting)
    assert (done.returncode, done.stdout) == (70, "")
    assert "Java cannot start" in done.stderr
    script = "import tercet\ntry: tercet.Circuit('qutrits 1')\nexcept RuntimeError: print('caught')"
    assert run(script, **setting) == ["caught"]


@pytest.mark.parametrize("setting", [{"LC_ALL": "xx_XX.UTF-8"}, {"LC_ALL": "", "LC_TIME": "xx_XX.UTF-8"}])
def test_any_name_opens_under_a_locale_that_is_not_installed(tmp_path, setting):
    file = tmp_path / "gr\u00f6\u00dfe \u4e09.qt"
    file.write_text("qutrits 2\n")
    assert "qutrits 2" in python("-m", "tercet", "convert", file, **setting).stdout
    script = f"""
import os, pathlib, tercet
print(tercet.Circuit(pathlib.Path({str(file)!a})).qutrits, os.environ["LC_ALL"] == {setting["LC_ALL"]!r})
"""
    assert run(script, **setting) == ["2", "True"]
