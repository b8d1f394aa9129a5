package org.tercet.synthesis.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;

/** The pattern of a family's gates, seen through a permutation of each wire's levels. */
record Pattern(Family family, Levels first, Levels second) {

  /** A coupling that is further from a multiple of the pattern is not one. */
  static final double TOLERANCE = 1e-11;

  private int at(int entry) {
    return family.pattern(first.image(entry / 3), second.image(entry % 3));
  }

  int interaction(int corner) {
    return at(corner) - at(corner - corner % 3) - at(corner % 3) + at(0);
  }

  Coupling times(Angle multiple) {
    return new Coupling(
        IntStream.range(0, 9).mapToObj(i -> multiple.times(at(i))).toList(), List.of());
  }

  /** Returns the multiple of this pattern that a coupling is, up to one-wire phases and turns. */
  Optional<Angle> multipleIn(Coupling coupling) {
    // At a corner where the pattern has ±1, whole turns in the phase are whole turns in the
    // multiple.
    int pivot =
        Coupling.CORNERS.stream()
            .filter(i -> Math.abs(interaction(i)) == 1)
            .findFirst()
            .orElseThrow();
    Angle multiple =
        Coupling.withoutRounding(coupling.interaction(pivot).times(interaction(pivot)));
    for (int corner : Coupling.CORNERS) {
      Angle off = coupling.interaction(corner).minus(multiple.times(interaction(corner)));
      if (Coupling.distance(off) > TOLERANCE) {
        return Optional.empty();
      }
    }
    return Optional.of(multiple);
  }

  /** Returns the ways to make a coupling from one gate between these permutations. */
  List<Spelling> spell(Coupling coupling) {
    return multipleIn(coupling).map(family::gates).orElse(List.of()).stream()
        .map(gate -> spell(coupling, gate))
        .filter(spelling -> spelling.error() <= TOLERANCE)
        .toList();
  }

  private Spelling spell(Coupling coupling, Operation gate) {
    Coupling own = Coupling.of(gate);
    List<Angle> permuted =
        IntStream.range(0, 9)
            .mapToObj(
                i -> coupling.phases().get(3 * first.preimage(i / 3) + second.preimage(i % 3)))
            .toList();
    Coupling rest = new Coupling(permuted, List.of()).minus(own.phases());
    List<Operation> into = new ArrayList<>(coupling.change());
    into.addAll(first.gates(0));
    into.addAll(second.gates(1));

    List<Operation> before = new ArrayList<>(into);
    before.addAll(Fragment.of(own.change()).inverse().operations());
    List<Operation> after = new ArrayList<>(own.change());
    for (int wire = 0; wire < 2; wire++) {
      Angle one = rest.phase(wire, 1);
      Angle two = rest.phase(wire, 2);
      if (family == Family.MS) {
        // Level 2 is the same in both bases, so a parameter there need not part their changes.
        after.addAll(0, Coupling.diagonal(Angle.ZERO, two, wire));
        two = Angle.ZERO;
      }
      after.addAll(Coupling.diagonal(one, two, wire));
    }
    after.addAll(Fragment.of(into).inverse().operations());
    return new Spelling(this, before, gate, after, rest.globalPhase(), rest.strength());
  }
}
