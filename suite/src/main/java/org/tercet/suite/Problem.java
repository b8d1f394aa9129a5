package org.tercet.suite;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.passes.LayoutMode;
import org.tercet.routing.Calibration;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Weights;

/**
 * A circuit as text, and the device to compile it for.
 *
 * @param edges null if all wires are joined
 */
record Problem(
    String circuit,
    String device,
    int wires,
    @Nullable List<int[]> edges,
    LayoutMode layout,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Errors errors) {
  /** A device's rates. Without any, a problem has the digest that it had in release 0.1.0. */
  record Errors(List<Double> edges, List<Double> pulses, List<Double> readouts) {
    static Errors of(Device device) {
      return new Errors(
          device.hasEdgeErrors()
              ? Weights.edges(device).map(edge -> device.error(edge[0], edge[1])).toList()
              : List.of(),
          IntStream.range(0, device.size()).mapToObj(device::pulseError).toList(),
          IntStream.range(0, device.size()).mapToObj(device::readoutError).toList());
    }

    Device on(Device device) {
      Calibration rates = Calibration.of(device);
      Streams.forEachPair(
          Weights.edges(device),
          edges.stream(),
          (edge, error) -> rates.edge(edge[0], edge[1], error));
      for (int wire = 0; wire < device.size(); wire++) {
        rates.pulse(wire, pulses.get(wire)).readout(wire, readouts.get(wire));
      }
      return rates.build();
    }
  }

  static Problem of(String circuit, Device device, LayoutMode layout) {
    return new Problem(
        circuit,
        device.toString(),
        device.size(),
        device.isComplete() ? null : Weights.edges(device).toList(),
        layout,
        device.hasErrors() ? Errors.of(device) : null);
  }

  Device target() {
    Device plain = edges == null ? Device.full(wires) : Device.of(device, wires, edges);
    return errors == null ? plain : errors.on(plain);
  }
}
