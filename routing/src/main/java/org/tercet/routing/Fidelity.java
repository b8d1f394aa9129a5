package org.tercet.routing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;

/**
 * The estimated fidelity of a circuit on a device: the product of 1 − error over its two-wire
 * gates, pulses and measurements. It knows nothing of idle time or crosstalk. Immutable.
 */
public final class Fidelity {
  /** Losses by the wires on which they arise, in order. */
  private final Map<List<Integer>, Long> edges = new LinkedHashMap<>();

  private long pulses;
  private long measurements;

  private Fidelity() {}

  /** Returns the estimate, if the device has error rates and can run the circuit as it stands. */
  public static Optional<Fidelity> of(Circuit circuit, Device device) {
    if (!device.hasErrors() || circuit.qutrits() > device.size()) {
      return Optional.empty();
    }
    Fidelity sum = new Fidelity();
    for (Operation op : circuit.operations()) {
      if (op.isEntangling()) {
        if (!CostModel.runs(op, device)) {
          return Optional.empty();
        }
        sum.edges.merge(
            Arrays.stream(op.wires()).sorted().boxed().toList(),
            Rates.loss(device.error(op.wire(0), op.wire(1))),
            Long::sum);
      } else if (op.isPulse()) {
        sum.pulses += Rates.loss(device.pulseError(op.wire(0)));
      }
    }
    sum.measurements = CostModel.readoutLoss(circuit, device);
    return Optional.of(sum);
  }

  /** Returns the product of the three factors below. */
  public double value() {
    return Rates.fidelity(loss());
  }

  /** Returns the factor of the two-wire gates. */
  public double ofGates() {
    return Rates.fidelity(gates());
  }

  /** Returns the factor of the pulses. */
  public double ofPulses() {
    return Rates.fidelity(pulses);
  }

  /** Returns the factor of the measurements. */
  public double ofMeasurements() {
    return Rates.fidelity(measurements);
  }

  private long gates() {
    return edges.values().stream().mapToLong(Long::longValue).sum();
  }

  private long loss() {
    return gates() + pulses + measurements;
  }

  /** Returns words for people to read: the value, and the shares of what lowers it. */
  @Override
  public String toString() {
    String edge =
        edges.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(
                worst ->
                    " (edge %s-%s alone %s)"
                        .formatted(
                            worst.getKey().get(0), worst.getKey().get(1), share(worst.getValue())))
            .orElse("");
    String shares =
        Stream.of(
                Map.entry(gates(), "two-wire gates " + share(gates()) + edge),
                Map.entry(pulses, "pulses " + share(pulses)),
                Map.entry(measurements, "readout " + share(measurements)))
            .filter(part -> part.getKey() > 0)
            .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
            .map(Map.Entry::getValue)
            .collect(joining(", "));
    return Rates.describe(loss()) + (shares.isEmpty() ? "" : "; lost to " + shares);
  }

  private String share(long part) {
    return Math.round(100.0 * part / Math.max(1, loss())) + "%";
  }
}
