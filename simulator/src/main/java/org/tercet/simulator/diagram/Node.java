package org.tercet.simulator.diagram;

/**
 * An operator on the wires from one level down, as three by three blocks. Its largest entry has the
 * size 1. A level that an edge skips holds the identity. Nodes are compared by reference.
 */
final class Node {
  static final int BLOCKS = 9;
  static final Node IDENTITY = new Node(Integer.MAX_VALUE, new Edge[0], 0);

  final int level;
  final int id;

  /** Row by row. */
  private final Edge[] blocks;

  Node(int level, Edge[] blocks, int id) {
    this.level = level;
    this.blocks = blocks;
    this.id = id;
  }

  static boolean isDiagonal(int block) {
    return block % 4 == 0;
  }

  /** Returns a block of this operator as seen from its own level, or from one above. */
  Edge block(int from, int block) {
    return from == level ? blocks[block] : isDiagonal(block) ? Edge.to(this) : Edge.ZERO;
  }
}
