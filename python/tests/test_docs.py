"""Runs every fenced block of the README and the docs, as its label says.

A page's blocks run in order, in one scratch folder. Its Python blocks share their names, and the
passes that its Java blocks declare are in my.jar. A block labelled `output` is all that the block
before it prints, where … stands for any part of a line. Only `text` marks a block that is not tested.
"""

import contextlib
import io
import os
import re
import shutil
import subprocess
import sys
import textwrap
import zipfile
from pathlib import Path

import pytest

import tercet

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
JDK = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()
CLASS_PATH = os.pathsep.join([str(Path(tercet.__file__).parent / "jars/tercet.jar"), "my.jar", "classes"])
FENCE = re.compile(r"^ *(`{3,}|~{3,})([^\n]*)\n(.*?)^ *\1 *$", re.MULTILINE | re.DOTALL)
# ./check is what runs this test, and test_install.py has pip install the package.
RUN_ELSEWHERE = re.compile(r"^(\./check|pip install '\.\[cirq\]')( +#.*)?$", re.MULTILINE)
BUILDING = re.compile(r"^.*tercet: building.*\n", re.MULTILINE)
CIRCUIT = "qutrits 3\nh 0\nx2 1\ncx 0 2\ng0(0.3) Z0 Z1\nr0(1e-13) 2\nmeasure 0 2\n"

JAVA_STATEMENTS = """
public class Sample {
  static Path file = Path.of("examples/commuting.ham");
  static Circuit circuit = new CircuitReader().read(Path.of("in.qt"));
  static Circuit source = circuit;
  static Circuit compiled = Compiler.builder().level(0).build().compile(source).circuit();

  public static void main(String[] arguments) throws Exception {
    %s
  }
}
"""
JAVA_PASS_BODY = """
Pass pass = new Pass() {
  public String name() { return "sample"; }
  public String description() { return "A sample."; }
  public Circuit run(Circuit circuit, PassContext context) { %s }
};
Compiler.builder().pipeline(Pipeline.of(pass)).build().compile(circuit);
"""


def blocks(markdown):
    return [(match[2].strip(), textwrap.dedent(match[3])) for match in FENCE.finditer(markdown)]


def run(*command, cwd=None):
    """Returns what a terminal would show."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env={**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    assert done.returncode == 0, f"{command[-1]}\n{done.stdout}"
    return BUILDING.sub("", done.stdout)


def java_source(name, code):
    """Writes a class that imports all of the exported API, and returns its file."""
    modules = "".join(file.read_text() for file in ROOT.glob("*/src/main/java/module-info.java"))
    packages = ["java.util", "java.nio.file", *re.findall(r"exports ([\w.]+);", modules)]
    imports = "".join(f"import {package}.*;\n" for package in packages)
    file = Path(f"{name}.java")
    file.write_text(f"{imports}import org.tercet.passes.Compiler;\n{code}", encoding="utf-8")
    return file


class Page:
    """Has a method for each label, and works in the current folder."""

    def __init__(self):
        shutil.copytree(ROOT / "examples", "examples")
        Path("tercet").symlink_to(ROOT / "tercet")
        Path("in.qt").write_text(CIRCUIT)
        self.names = {}
        self.passes = []
        self.printed = None

    def run(self, markdown):
        for label, code in blocks(markdown):
            assert hasattr(self, f"run_{label}"), f"no test runs a block labelled {label!r}:\n{code}"
            self.printed = getattr(self, f"run_{label}")(code)

    def run_output(self, shown):
        assert self.printed is not None, f"no sample stands before this output:\n{shown}"
        pattern = ".*".join(map(re.escape, shown.rstrip().split("…")))
        assert re.fullmatch(pattern, self.printed.rstrip()), f"the page shows\n{shown}but it prints\n{self.printed}"

    def run_text(self, _):
        pass

    def run_sh(self, code):
        needs_checkout = re.search(r"^(benchmarks/|mvn )", code, re.MULTILINE)
        return run("sh", "-ec", RUN_ELSEWHERE.sub("", code), cwd=ROOT if needs_checkout else None)

    def run_python(self, code):
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(code, self.names)
        return printed.getvalue()

    def run_java(self, code):
        if declared := re.match(r"public (?:final )?class (\w+)( implements Pass)?", code):
            self.javac(declared[1], code)
            if declared[2]:
                self.package(declared[1])
            return None
        self.javac("Sample", JAVA_STATEMENTS % (JAVA_PASS_BODY % code if "context." in code else code))
        return run(JDK / "java", "-cp", CLASS_PATH, "Sample")

    def javac(self, name, code):
        run(JDK / "javac", "-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", "classes", java_source(name, code))

    def package(self, name):
        self.passes.append(name)
        with zipfile.ZipFile("my.jar", "w") as jar:
            jar.writestr("META-INF/services/org.tercet.passes.Pass", "\n".join(self.passes))
            for file in Path("classes").glob("*.class"):
                if file.stem.split("$")[0] in self.passes:
                    jar.write(file, file.name)

    def run_qt(self, code):
        tercet.Circuit(code)

    run_ssa = run_ditqasm = run_cirq = run_qt

    def run_ham(self, code):
        tercet.evolve(code, 0.1, steps=1, level=0)

    def run_pipeline(self, code):
        tercet.compile(CIRCUIT, passes=code.strip())

    def run_filetest(self, code):
        Path("sample.qt").write_text(code)
        self.run_java('FileTest.run(Path.of("sample.qt"));')


@pytest.fixture
def page(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Page()


@pytest.mark.parametrize("file", PAGES, ids=lambda file: file.name)
def test_every_sample_runs(page, file):
    page.run(file.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("label", "code"),
    [("", "qutrits 1"), ("sh", "false\ntrue"), ("java", "circuit.widen(0);"), ("qt", "qutrits 1\nh 1")],
)
def test_a_bad_sample_fails(page, label, code):
    with pytest.raises((AssertionError, tercet.InputError)):
        page.run(f"Some words.\n\n```{label}\n{code}\n```\n")


@pytest.mark.parametrize(
    ("label", "code", "shown"),
    [
        ("sh", "echo 12 CX", "11 CX"),
        ("sh", "echo 12 CX; echo warning >&2", "12 CX"),
        ("python", "print('1\\n2')", "…"),
        ("text", "12 CX", "12 CX"),
    ],
)
def test_wrong_output_fails(page, label, code, shown):
    with pytest.raises(AssertionError):
        page.run(f"```{label}\n{code}\n```\n\n```output\n{shown}\n```\n")


def test_the_readme_draws_its_own_circuit():
    circuit = next(code for label, code in blocks(PAGES[0].read_text(encoding="utf-8")) if label == "qt")
    drawn = tercet.compile(tercet.Circuit(circuit), device="line:3").circuit.to_text("svg")
    saved = (ROOT / "docs/triangle.svg").read_text(encoding="utf-8")
    assert drawn == saved, "draw it anew with: tercet compile FILE --device line:3 --to svg -o docs/triangle.svg"
