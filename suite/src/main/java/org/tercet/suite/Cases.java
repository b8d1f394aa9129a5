package org.tercet.suite;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tercet.interop.CircuitFormat;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.output.FileGuard;
import org.tercet.ir.output.FileGuard.Use;
import org.tercet.ir.syntax.Source;
import org.tercet.passes.LayoutMode;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Parts;

/** Lists a suite's cases, in an order that is the same on every machine. */
final class Cases {
  private final Suite suite;
  private final Path output;
  private final FileGuard guard;
  private final List<Device> devices;
  private final List<Case> cases = new ArrayList<>();

  private Cases(Suite suite, Path output, FileGuard guard) {
    this.guard = guard;
    this.suite = suite;
    this.output = output;
    this.devices = suite.devices().stream().distinct().map(Device::parse).toList();
  }

  /** Lists the cases, and declares every file that the suite reads. */
  static List<Case> of(Suite suite, Path output, FileGuard guard, Consumer<String> listener) {
    suite.devices().forEach(device -> guard.declareIfFile(device, "a device"));
    suite.plugins().forEach(jar -> guard.declareCode(jar, "a plug-in"));
    Cases list = new Cases(suite, output, guard);
    for (Device device : list.devices) {
      device.warnings().forEach(warning -> listener.accept("warning: " + warning));
      listener.accept("device " + device + ": " + Parts.describe(device));
    }
    Set<Family> families = EnumSet.noneOf(Family.class);
    suite.families().forEach(name -> families.add(Family.named(name)));
    (families.isEmpty() && suite.circuits().isEmpty() ? EnumSet.allOf(Family.class) : families)
        .forEach(list::addFamily);
    list.ownFiles().forEach(list::addFile);
    if (list.cases.isEmpty()) {
      throw new InputException("no case is small enough for --max-qutrits and --device");
    }
    return list.cases;
  }

  private void addFamily(Family family) {
    for (int qutrits : family.sizes) {
      for (int sample = 1; qutrits <= suite.maxQutrits() && sample <= suite.samples(); sample++) {
        Generators.Instance instance = family.draw(qutrits, sample, suite.seed());
        String name = family + "-" + qutrits + (sample == 1 ? "" : "-" + sample);
        String text = instance.circuit().toString();
        for (Map.Entry<String, Device> target : targets(family, qutrits).entrySet()) {
          Problem problem = Problem.of(text, target.getValue(), layout(target.getValue()));
          Integer bound = instance.lowerBound();
          cases.add(
              new Case(family.toString(), name, qutrits, target.getKey(), bound, problem, ""));
        }
      }
    }
  }

  private Map<String, Device> targets(Family family, int qutrits) {
    Map<String, Device> targets = new LinkedHashMap<>();
    if (devices.isEmpty()) {
      family.shapes.forEach(
          shape ->
              targets.put(
                  shape,
                  Device.parse(
                      shape + ":" + (shape.equals("grid") ? squarest(qutrits) : qutrits))));
    }
    devices.stream()
        .filter(device -> Parts.room(device) >= qutrits)
        .forEach(device -> targets.put(device.toString(), device));
    return targets;
  }

  private static String squarest(int wires) {
    int rows = (int) Math.sqrt(wires);
    while (wires % rows != 0) {
      rows--;
    }
    return rows + "x" + wires / rows;
  }

  /** As for {@code compile}, where all wires are joined and fixed unless a device is named. */
  private LayoutMode layout(Device device) {
    boolean unnamed = devices.isEmpty() && device.toString().startsWith("full:");
    return unnamed ? LayoutMode.FIXED : suite.layout();
  }

  private void addFile(String name, Path file) {
    guard.declare(Use.READ, file, "one of the circuits");
    Circuit circuit;
    try {
      circuit =
          CircuitFormat.reader()
              .onSideFile(side -> guard.declare(Use.READ, side, "a side file"))
              .read(file);
    } catch (InputException e) {
      cases.add(new Case(Case.OWN, name, null, "", null, null, String.valueOf(e.getMessage())));
      return;
    }
    if (circuit.qutrits() <= suite.maxQutrits()) {
      String text = circuit.toString();
      for (Device device : devices.isEmpty() ? List.of(Device.full(circuit.qutrits())) : devices) {
        String topology = devices.isEmpty() ? "full" : device.toString();
        Problem problem = Problem.of(text, device, layout(device));
        cases.add(new Case(Case.OWN, name, circuit.qutrits(), topology, null, problem, ""));
      }
    }
  }

  /** Names the files of a lone folder from that folder, so that runs compare wherever it lies. */
  private SortedMap<String, Path> ownFiles() {
    SortedMap<String, Path> files = new TreeMap<>();
    for (Path root : suite.circuits()) {
      boolean lone = suite.circuits().size() == 1 && Files.isDirectory(root);
      for (Path file : filesIn(root)) {
        files.put(
            (lone ? root.relativize(file) : file.normalize())
                .toString()
                .replace(File.separatorChar, '/'),
            file);
      }
    }
    return files;
  }

  private List<Path> filesIn(Path root) {
    try {
      if (!Files.readAttributes(root, BasicFileAttributes.class).isDirectory()) {
        return List.of(root);
      } else if (isOutput(root)) {
        throw new InputException(
            root + ": the results need a folder other than that of the circuits");
      }
      Finder finder = new Finder(root);
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
      if (finder.found.isEmpty()) {
        throw new InputException(root + ": the folder holds no circuits");
      }
      return finder.found;
    } catch (IOException e) {
      throw Source.cannotBe("read", root, e);
    }
  }

  private boolean isOutput(Path folder) throws IOException {
    return Files.exists(output) && Files.isSameFile(folder, output);
  }

  /** Passes over hidden files, DITQASM's side files, pipes and the results of runs. */
  private final class Finder extends SimpleFileVisitor<Path> {
    final List<Path> found = new ArrayList<>();
    private final Path root;

    Finder(Path root) {
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
        throws IOException {
      boolean skip =
          !folder.equals(root)
              && (isHidden(folder) || isOutput(folder) || new RunFolder(folder).hasPlan());
      return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isHidden(file) && !attributes.isOther() && !file.toString().endsWith(".npy")) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (!isHidden(file) && !(failure instanceof FileSystemLoopException)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    private static boolean isHidden(Path path) {
      return String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}
