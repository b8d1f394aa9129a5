package org.tercet.synthesis.hardware;

import java.util.List;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;

/** Gates for a part of a block, and their distance from it, which is paid for if they are taken. */
record Proposal(Fragment gates, double error) {

  static Proposal of(List<Operation> exact) {
    return new Proposal(Fragment.of(exact), 0);
  }

  static Proposal of(Spelling spelling) {
    return new Proposal(spelling.fragment(), spelling.error());
  }

  static Proposal concat(List<Proposal> parts) {
    return new Proposal(
        Fragment.concat(parts.stream().map(Proposal::gates).toList()),
        parts.stream().mapToDouble(Proposal::error).sum());
  }

  int count() {
    return gates.entanglers();
  }
}
