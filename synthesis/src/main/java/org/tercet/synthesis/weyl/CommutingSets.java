package org.tercet.synthesis.weyl;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tercet.ir.Operation;

/** Cuts a list of gadgets into consecutive sets whose strings all commute. */
public final class CommutingSets {
  /** Bounds the strings on one wire that a new one is compared with, and so the cost. */
  private static final int MOST_ON_A_WIRE = 4_096;

  /** The power of X and of Z that a string has on one wire. */
  private record Factor(int x, int z) {}

  private CommutingSets() {}

  /** Costs a step for each pair of factors in a set that share a wire and do not commute. */
  public static List<List<Operation>> of(List<Operation> gadgets) {
    List<List<Operation>> sets = new ArrayList<>();
    Map<Integer, Multimap<Factor, Integer>> byWire = new HashMap<>();
    // Modulo 3, so a gadget that joins the set leaves them all at 0 for the next one.
    int[] omegaPowers = new int[gadgets.size()];
    int start = 0;
    for (int index = 0; index < gadgets.size(); index++) {
      Operation gadget = gadgets.get(index);
      int[] x = gadget.string().xPowers();
      int[] z = gadget.string().zPowers();
      int conflicts = 0;
      boolean fits = true;
      for (int i = 0; i < x.length; i++) {
        Multimap<Factor, Integer> earlier =
            byWire.getOrDefault(gadget.wire(i), ImmutableListMultimap.of());
        fits &= earlier.size() < MOST_ON_A_WIRE;
        for (Factor factor : earlier.keySet()) {
          int omegaPower = Math.floorMod(factor.x * z[i] - factor.z * x[i], 3);
          if (omegaPower != 0) {
            for (int other : earlier.get(factor)) {
              conflicts -= Integer.signum(omegaPowers[other]);
              omegaPowers[other] = (omegaPowers[other] + omegaPower) % 3;
              conflicts += Integer.signum(omegaPowers[other]);
            }
          }
        }
      }
      if (!fits || conflicts > 0) {
        sets.add(gadgets.subList(start, index));
        byWire = new HashMap<>();
        start = index;
      }
      for (int i = 0; i < x.length; i++) {
        byWire
            .computeIfAbsent(gadget.wire(i), wire -> ArrayListMultimap.create())
            .put(new Factor(x[i], z[i]), index);
      }
    }
    sets.add(gadgets.subList(start, gadgets.size()));
    return sets;
  }
}
