package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Target;
import org.tercet.synthesis.fit.Fit;

/**
 * Pieces on the same wires, in time order, with only gates between them that a diagonal passes. So
 * each but the first is fitted up to a diagonal, which the one before it takes over. On three wires
 * that frees twenty parameters, or nearly two CX.
 */
record Chain(List<Piece> pieces, Piece.Freedom freedom) {
  /** Those of a unitary on four wires. A longer chain would save little and leave cores idle. */
  private static final int LONGEST = 9;

  /** What a piece has become with the diagonals moved, and the circuit found for that. */
  record Link(ComplexMatrix matrix, Optional<Fit> fit) {}

  /** Returns chains that hold each {@code u} on several wires, in order. They share the slack. */
  static List<Chain> in(Fragment parts, Target target) {
    List<List<Piece>> chains = new ArrayList<>();
    long count = parts.operations().stream().filter(UnitarySynthesis::isWide).count();
    Target each = target.withSlack(target.slack() / Math.max(1, count));
    int[] open = {};
    for (Operation op : parts.operations()) {
      if (UnitarySynthesis.isWide(op)) {
        if (!Arrays.equals(open, op.wires()) || chains.get(chains.size() - 1).size() == LONGEST) {
          chains.add(new ArrayList<>());
        }
        chains.get(chains.size() - 1).add(Piece.of(op, each));
        open = op.arity() == 3 ? op.wires() : new int[0];
      } else if (!op.isDiagonal()
          && Arrays.stream(open).anyMatch(wire -> op.positionOf(wire) >= (op.isCx() ? 1 : 0))) {
        open = new int[0];
      }
    }
    Piece.Freedom freedom =
        count > LONGEST ? Piece.Freedom.DIAGONAL_IN_HASTE : Piece.Freedom.DIAGONAL;
    return chains.stream().map(pieces -> new Chain(pieces, freedom)).toList();
  }

  List<Link> solve(Target target) {
    Link[] links = new Link[pieces.size()];
    ComplexMatrix handedOn = ComplexMatrix.identity(pieces.get(0).matrix().size());
    for (int i = links.length - 1; i >= 0; i--) {
      ComplexMatrix matrix = handedOn.times(pieces.get(i).matrix());
      Optional<Fit> fit =
          pieces
              .get(i)
              .withMatrix(matrix)
              .fit(i > 0 ? freedom : Piece.Freedom.NONE, Integer.MAX_VALUE, target)
              .fit();
      handedOn =
          i > 0 && fit.isPresent() ? fit.get().rest() : ComplexMatrix.identity(matrix.size());
      links[i] = new Link(matrix.times(handedOn.adjoint()), fit);
    }
    return List.of(links);
  }
}
