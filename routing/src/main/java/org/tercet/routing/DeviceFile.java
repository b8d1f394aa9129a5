package org.tercet.routing;

import java.util.ArrayList;
import java.util.List;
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
  private int size;

  private DeviceFile(Source source) {
    this.source = source;
  }

  static Device read(Source source) {
    List<String> warnings = new ArrayList<>();
    EdgeList list = EdgeList.read(source, Naming.NUMBERS, warnings::add);
    list.attributesLeftOut(source).ifPresent(warnings::add);
    DeviceFile file = new DeviceFile(source);
    list.declared().forEach(file::wire);
    list.entries().forEach(file::add);
    if (file.edges.isEmpty()) {
      throw new InputException(
          source.name() + ": no edges found; a device file has one edge 'a b' a line");
    }
    return Device.of(source.name(), file.size, file.edges, warnings);
  }

  private void add(EdgeList.Entry entry) {
    Field to = entry.to();
    if (to == null) {
      wire(entry.from());
      if (entry.attributes().isEmpty()) {
        throw source.error(
            entry.from().offset(), "an edge is two wire numbers, but this line has 1 field");
      }
    } else if (entry.from().is("wire")) {
      wire(to);
    } else {
      int a = wire(entry.from());
      int b = wire(to);
      if (a == b) {
        throw source.error(
            to.offset(), "an edge joins two different wires, but got " + a + " twice");
      }
      edges.add(new int[] {a, b});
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
