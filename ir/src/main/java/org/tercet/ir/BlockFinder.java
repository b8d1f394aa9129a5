package org.tercet.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the blocks of {@link Regions#blocks}, and hands them and the rest on in time order. */
final class BlockFinder {
  /** A block that can still grow, since nothing else has touched its wires. */
  private static final class Block {
    final Set<Integer> wires = new LinkedHashSet<>();
    final List<Operation> operations = new ArrayList<>();
  }

  private final int width;
  private final Consumer<List<Operation>> blocks;
  private final Consumer<Operation> others;
  private final @Nullable Block[] open;

  /** The one-wire gates since each wire's last entangling one, which join only if another does. */
  private final List<List<Operation>> trailing;

  BlockFinder(
      int qutrits, int width, Consumer<List<Operation>> blocks, Consumer<Operation> others) {
    this.width = width;
    this.blocks = blocks;
    this.others = others;
    open = new Block[qutrits];
    trailing = Stream.<List<Operation>>generate(ArrayList::new).limit(qutrits).toList();
  }

  void scan(List<Operation> operations, Predicate<Operation> member) {
    for (Operation op : operations) {
      boolean fits = op.arity() <= width && member.test(op);
      if (fits && op.arity() > 1) {
        join(op);
      } else if (fits && open[op.wire(0)] != null) {
        trailing.get(op.wire(0)).add(op);
      } else {
        Arrays.stream(op.wires()).forEach(this::close);
        others.accept(op);
      }
    }
    for (int wire = 0; wire < open.length; wire++) {
      close(wire);
    }
  }

  /** Puts a gate in one block with as many of the open blocks on its wires as fit. */
  private void join(Operation op) {
    Set<Integer> wires = new LinkedHashSet<>();
    Arrays.stream(op.wires()).forEach(wires::add);
    Block joined = null;
    for (int wire : op.wires()) {
      Block block = open[wire];
      if (block == null || block == joined) {
        continue;
      } else if (wires.size() + block.wires.stream().filter(w -> !wires.contains(w)).count()
          > width) {
        close(wire);
        continue;
      } else if (joined == null) {
        joined = block;
      } else {
        joined.operations.addAll(block.operations);
      }
      wires.addAll(block.wires);
      for (int own : block.wires) {
        open[own] = joined;
      }
    }
    joined = joined == null ? new Block() : joined;
    joined.wires.addAll(wires);
    for (int wire : op.wires()) {
      joined.operations.addAll(trailing.get(wire));
      trailing.get(wire).clear();
      open[wire] = joined;
    }
    joined.operations.add(op);
  }

  private void close(int wire) {
    Block block = open[wire];
    if (block != null) {
      blocks.accept(block.operations);
      for (int own : block.wires) {
        trailing.get(own).forEach(others);
        trailing.get(own).clear();
        open[own] = null;
      }
    }
  }
}
