package org.tercet.cli;

import static org.tercet.cli.Run.tercet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tercet.passes.Option;
import org.tercet.passes.Pass;
import org.tercet.passes.PassRegistry;
import org.tercet.passes.Pipeline;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes this build as a release. {@code releases/pin} runs it, from this module's folder. */
final class Release {
  static final Path PROJECT = Path.of("..");
  static final Path FOLDER = PROJECT.resolve("releases");
  static final Path EVERY_GATE = FOLDER.resolve("every-gate.qt");
  static final String BINDINGS = "--bind=gamma=0.4,beta=-1.1";

  /** Texts that use each form of the grammar. */
  private static final List<String> FORMS =
      List.of(
          "O1,-O0",
          "best(O0|O1,fuse)",
          "O0,repeat(cx-cancel,fuse,max=2)",
          "unitary-synth, Weyl-Expand, gadget-synth(shape=ladder), lower(), if-sparse(bridge)");

  private Release() {}

  /** Fills the folder that is the first argument. The second is for scratch files. */
  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    JavaApi.of(PROJECT).write(folder.resolve("java.txt"));
    commands().write(folder.resolve("commands.txt"));
    reports(Path.of(args[1])).write(folder.resolve("reports.txt"));
    Files.write(folder.resolve("passes.txt"), passes());
    Files.write(folder.resolve("pipelines.txt"), pipelines());
    store(Files.createDirectory(folder.resolve("files")));
  }

  static Listing commands() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere);
    Listing listing = new Listing();
    addCommand("tercet", Tercet.commandLine(terminal).getCommandSpec(), listing);
    return listing;
  }

  static void addCommand(String command, CommandSpec spec, Listing listing) {
    listing.offer(command);
    for (OptionSpec option : spec.options()) {
      for (String name : option.names()) {
        addArgument(command, name, option, listing);
      }
    }
    spec.positionalParameters()
        .forEach(place -> addArgument(command, "#" + (place.index().min() + 1), place, listing));
    spec.subcommands()
        .forEach(
            (name, child) -> addCommand(command + " " + name, child.getCommandSpec(), listing));
  }

  private static void addArgument(String command, String name, ArgSpec spec, Listing listing) {
    String use = command + " " + name;
    if (spec.arity().min() == 0) {
      listing.offer(use);
    }
    if (spec.arity().max() > 0) {
      listing.offer(use + " VALUE");
    }
    if (spec.arity().max() > 1) {
      listing.offer(use + " VALUE VALUE");
    }
    if (spec.isMultiValue()) {
      listing.offer(use + " repeated");
    }
    if (!spec.splitRegex().isEmpty()) {
      listing.offer(use + " VALUE" + spec.splitRegex() + "VALUE");
    }
    if (spec.completionCandidates() != null) {
      spec.completionCandidates()
          .forEach(value -> listing.offer(use + " " + value.toLowerCase(Locale.ROOT)));
    }
    if (spec.required()) {
      listing.demand(
          command, "have " + (spec instanceof OptionSpec option ? option.names()[0] : name));
    }
  }

  /** Runs each command that writes JSON, and lists the keys with the types of their values. */
  static Listing reports(Path scratch) throws IOException {
    Path report = scratch.resolve("report.json");
    Listing listing = new Listing();
    for (String command :
        List.of(
            "compile ../examples/ghz.qt -o",
            "evolve ../examples/heisenberg.ham --time 0.1 --steps 1 -o",
            "qaoa ../examples/tree.edges --colors 3 --angles 0.3,0.2 --circuit")) {
      List<Object> args = new ArrayList<>(List.of(command.split(" ")));
      args.add(scratch.resolve("circuit.qt"));
      args.addAll(List.of("-O0", "--device=grid:4x4", "--report", report));
      tercet(args.toArray()).succeeded();
      addKeys(args.get(0) + " ", json(report), listing);
    }
    bench(scratch.resolve("bench"));
    addKeys("bench ", json(scratch.resolve("bench/results.json")), listing);
    return listing;
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  static void addKeys(String path, JsonNode node, Listing listing) {
    if (node.isObject()) {
      node.properties().forEach(key -> addKeys(path + "." + key.getKey(), key.getValue(), listing));
    } else if (node.isArray()) {
      listing.offer(path + " array");
      node.forEach(item -> addKeys(path + "[]", item, listing));
    } else {
      listing.offer(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }

  /** Returns each pass alone, and with each choice or extreme value of each option. */
  private static List<String> passes() {
    List<String> texts = new ArrayList<>();
    for (Pass pass : standardPasses()) {
      texts.add(pass.name());
      for (Option<?> option : pass.options()) {
        values(option)
            .forEach(value -> texts.add("%s(%s=%s)".formatted(pass.name(), option.name(), value)));
      }
    }
    return texts;
  }

  private static Stream<String> values(Option<?> option) {
    String[] words = option.values().split("^one of |, |^a whole number from | to ");
    return words.length > 1
        ? Stream.of(words).skip(1)
        : Stream.of(option.defaultValue().toString());
  }

  private static List<String> pipelines() {
    List<String> texts = new ArrayList<>(FORMS);
    for (int level = 0; level <= CompileOptions.HIGHEST_LEVEL; level++) {
      texts.add(Pipeline.level(level).toString());
    }
    standardPasses().forEach(pass -> texts.add("O0," + pass.name() + ",O0"));
    return texts;
  }

  /** Leaves out the passes that tests put on the class path. */
  private static List<Pass> standardPasses() {
    return PassRegistry.load().passes().stream()
        .filter(pass -> !pass.getClass().getPackage().equals(Release.class.getPackage()))
        .toList();
  }

  private static void store(Path folder) throws IOException {
    for (String format : List.of("qt", "ssa")) {
      tercet("convert", EVERY_GATE, "--to", format, "-o", folder.resolve("circuit." + format))
          .succeeded();
    }
    tercet("simulate", EVERY_GATE, BINDINGS, "-o", folder.resolve("outcomes.txt")).succeeded();
    bench(folder.resolve("bench"));
    Files.delete(folder.resolve("bench/report.html"));
  }

  private static void bench(Path folder) {
    tercet("bench", "-o", folder, "-O0", "-O1", "--family=diagonal", "--max-qutrits=2").succeeded();
  }

  static List<Path> all() throws IOException {
    return MoreFiles.listFiles(FOLDER).stream().filter(Files::isDirectory).sorted().toList();
  }
}
