package org.tercet.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tercet.interop.npy.Npy;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.math.Permutations;
import org.tercet.simulator.StateVector;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Runs a circuit from the all-zero state.",
      "Lists each outcome of the measured wires (of all wires, if none is measured) with its probability, or with its count among --shots. A terminal gets a histogram of the likeliest instead; -o - lists them all there too."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tercet simulate examples/ghz.qt --shots 1000 --seed 7",
      "  tercet simulate examples/ghz.qt --state ghz.npy"
    })
final class SimulateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = InputOptions.DESCRIPTION)
  Path file = Path.of("");

  @CommandLine.Option(names = "--shots", paramLabel = "N", description = "Draw this many samples.")
  @Nullable Long shots;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the samples (default: 0).")
  long seed;

  @CommandLine.Option(
      names = "--state",
      paramLabel = "FILE.npy",
      description =
          "Save the state before measurement: complex128, flat, in logical wire order. Outcomes are then listed only with --shots or -o.")
  @Nullable Path stateFile;

  @Mixin final InputOptions input = new InputOptions();

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the outcomes here, not to standard output.")
  @Nullable Path output;

  private final Terminal terminal;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (shots != null && shots < 1) {
      throw new InputException("--shots takes a positive number, but got " + shots);
    }
    Destination listing = Destination.of(output, "the output", terminal);
    Destination amplitudes =
        stateFile == null ? null : Destination.of(stateFile, "the state", terminal);
    Circuit circuit = input.read(file, terminal).numeric();
    StateVector state = StateVector.of(circuit);
    int[] wires =
        circuit.measured().length > 0
            ? circuit.readout()
            : Permutations.identity(circuit.qutrits());
    if (amplitudes != null) {
      amplitudes.write(out -> Npy.writeComplex(state.size(), state::re, state::im, out));
    }
    Outcomes outcomes = new Outcomes(state, wires);
    if (output == null && terminal.showsResults() && (shots != null || amplitudes == null)) {
      listing.write(
          shots == null ? outcomes.drawProbabilities() : outcomes.drawCounts(shots, seed));
    } else if (shots != null) {
      listing.write(outcomes.listCounts(shots, seed));
    } else if (amplitudes == null || output != null) {
      listing.write(outcomes.listProbabilities());
    }
    return ExitStatus.DONE;
  }
}
