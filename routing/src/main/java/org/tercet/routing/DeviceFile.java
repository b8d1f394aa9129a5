package org.tercet.routing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.edges.EdgeList;
import org.tercet.routing.edges.Field;
import org.tercet.routing.edges.Naming;

/** Makes a device of an edge list. Wires keep the file's numbers, so the highest gives the size. */
final class DeviceFile {
  private final Source source;
  private final List<int[]> edges = new ArrayList<>();
  private final List<Consumer<Calibration>> rates = new ArrayList<>();
  private final Set<Set<Integer>> withRate = new HashSet<>();
  private final Map<Set<Integer>, Field> withoutRate = new LinkedHashMap<>();
  private @Nullable String firstLeftOut;
  private int size;

  private DeviceFile(Source source) {
    this.source = source;
  }

  static Device read(Source source) {
    List<String> warnings = new ArrayList<>();
    EdgeList list = EdgeList.read(source, Naming.NUMBERS, warnings::add);
    DeviceFile file = new DeviceFile(source);
    list.declared().forEach(file::wire);
    list.entries().forEach(file::add);
    if (file.edges.isEmpty()) {
      throw new InputException(
          source.name() + ": no edges found; a device file has one edge 'a b' a line");
    }
    if (file.firstLeftOut != null) {
      warnings.add(file.firstLeftOut);
    }
    file.withoutRate.keySet().removeAll(file.withRate);
    if (!file.withRate.isEmpty() && !file.withoutRate.isEmpty()) {
      throw source.error(
          file.withoutRate.values().iterator().next().offset(),
          "this edge has no error rate, though other edges have one");
    }
    Calibration calibration =
        Calibration.of(Device.of(source.name(), file.size, file.edges, warnings));
    file.rates.forEach(rate -> rate.accept(calibration));
    return calibration.build();
  }

  private void add(EdgeList.Entry entry) {
    Field to = entry.to();
    if (to == null) {
      addWire(wire(entry.from()), entry);
      if (entry.attributes().isEmpty()) {
        throw source.error(
            entry.from().offset(), "an edge is two wire numbers, but this line has 1 field");
      }
    } else if (entry.from().is("wire")) {
      addWire(wire(to), entry);
    } else {
      int a = wire(entry.from());
      int b = wire(to);
      if (a == b) {
        throw source.error(
            to.offset(), "an edge joins two different wires, but got " + a + " twice");
      }
      addEdge(a, b, entry);
    }
  }

  private void addEdge(int a, int b, EdgeList.Entry entry) {
    edges.add(new int[] {a, b});
    OptionalDouble error = RateField.EDGE.in(entry, source);
    if (error.isPresent()) {
      withRate.add(Set.of(a, b));
      rates.add(all -> all.edge(a, b, error.getAsDouble()));
    } else {
      withoutRate.putIfAbsent(Set.of(a, b), entry.from());
    }
    noteLeftOut(entry, RateField.EDGE::isCalled, "an edge takes error or fidelity");
  }

  private void addWire(int wire, EdgeList.Entry entry) {
    RateField.PULSE.in(entry, source).ifPresent(error -> rates.add(all -> all.pulse(wire, error)));
    RateField.READOUT
        .in(entry, source)
        .ifPresent(error -> rates.add(all -> all.readout(wire, error)));
    noteLeftOut(
        entry,
        key -> RateField.PULSE.isCalled(key) || RateField.READOUT.isCalled(key),
        "a wire takes pulse and readout");
  }

  private void noteLeftOut(EdgeList.Entry entry, Predicate<String> isRead, String advice) {
    for (Map.Entry<String, Field> item : entry.attributes().entrySet()) {
      if (firstLeftOut == null && !isRead.test(item.getKey())) {
        firstLeftOut =
            "%s: edge weights and attributes are left out, such as %s; %s"
                .formatted(
                    source.place(item.getValue().offset()), Words.quote(item.getKey()), advice);
      }
    }
  }

  private int wire(Field field) {
    int wire = field.natural();
    if (wire < 0) {
      throw source.error(field.offset(), "expected a wire number, but got " + field);
    } else if (wire >= Limits.WIRES) {
      throw source.error(
          field.offset(),
          "wire " + wire + " is past the limit of " + Words.count(Limits.WIRES, "wire"));
    }
    size = Math.max(size, wire + 1);
    return wire;
  }
}
