package org.tercet.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/**
 * Collects error rates for a device. Each is a probability, at least 0 and below 1. Either every
 * edge has one or none does; a wire's rates are 0 unless they are given. Where one is given twice,
 * as for the two directions of an edge, the larger counts and the device has a warning.
 *
 * <pre>{@code
 * Device device =
 *     Calibration.of(Device.parse("line:3")).edge(0, 1, 0.012).edge(1, 2, 0.034).build();
 * }</pre>
 */
public final class Calibration {
  private final Device device;
  private final Map<List<Integer>, Double> edges = new HashMap<>();
  private final Map<Integer, Double> pulses = new HashMap<>();
  private final Map<Integer, Double> readouts = new HashMap<>();
  private final List<String> doubts = new ArrayList<>();

  private Calibration(Device device) {
    this.device = device;
  }

  /** Starts with the wires and edges of a device, and none of the rates that it may have. */
  public static Calibration of(Device device) {
    return new Calibration(device);
  }

  /** Sets the error of one two-wire gate on an edge. */
  public Calibration edge(int a, int b, double error) {
    if (!device.areAdjacent(checked(a), checked(b))) {
      throw refusal("wires " + a + " and " + b + " have no edge");
    }
    return set(edges, pair(a, b), error, () -> "the error of edge " + a + "-" + b);
  }

  /** Sets the error of one pulse on a wire: a one-wire gate that is not diagonal. */
  public Calibration pulse(int wire, double error) {
    return set(pulses, checked(wire), error, () -> "the pulse error of wire " + wire);
  }

  /** Sets the error of one measurement of a wire. */
  public Calibration readout(int wire, double error) {
    return set(readouts, checked(wire), error, () -> "the readout error of wire " + wire);
  }

  /**
   * Returns the device with these rates.
   *
   * @throws InputException if only some edges have one
   */
  public Device build() {
    if (edges.isEmpty() && pulses.isEmpty() && readouts.isEmpty()) {
      return device.withoutErrors();
    }
    double[][] byNeighbor = new double[edges.isEmpty() ? 0 : device.size()][];
    Arrays.setAll(
        byNeighbor,
        wire -> Arrays.stream(device.neighbors(wire)).mapToDouble(to -> rate(wire, to)).toArray());
    return device.with(new Rates(byNeighbor, byWire(pulses), byWire(readouts)), doubts);
  }

  private double rate(int a, int b) {
    Double error = edges.get(pair(a, b));
    if (error == null) {
      throw refusal("edge " + a + "-" + b + " has no error rate, though other edges have one");
    }
    return error;
  }

  private double[] byWire(Map<Integer, Double> rates) {
    return IntStream.range(0, device.size()).mapToDouble(w -> rates.getOrDefault(w, 0.0)).toArray();
  }

  private <K> Calibration set(Map<K, Double> rates, K key, double error, Supplier<String> what) {
    if (!(error >= 0 && error < 1)) {
      throw refusal(what.get() + " must be at least 0 and below 1, but got " + error);
    }
    double earlier = rates.getOrDefault(key, error);
    if (earlier != error && doubts.isEmpty()) {
      doubts.add(
          "device %s: %s is given as %s and as %s; wherever a rate is repeated, the larger counts"
              .formatted(device, what.get(), Words.number(earlier), Words.number(error)));
    }
    rates.put(key, Math.max(earlier, error));
    return this;
  }

  private int checked(int wire) {
    if (wire < 0 || wire >= device.size()) {
      throw refusal("its wires are 0 to " + (device.size() - 1) + ", but got " + wire);
    }
    return wire;
  }

  private static List<Integer> pair(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  private InputException refusal(String cause) {
    return new InputException("device " + device + ": " + cause);
  }
}
