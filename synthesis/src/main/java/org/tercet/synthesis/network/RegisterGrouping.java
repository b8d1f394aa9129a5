package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.phase.Parity;

/**
 * Wires grouped into registers of equally many digits, guessed from the parities alone. Wires form
 * a register if they lie in the same widest parities, and two-wire parities line up their digits.
 */
final class RegisterGrouping {

  /** A walk takes (3^m − 3)/2 CX an edge, so longer registers do not occur. */
  private static final int MOST_DIGITS = 8;

  private final List<int[]> registers = new ArrayList<>();
  private final int[] registerOf;
  private final int[] digitOf;
  private final int digits;

  RegisterGrouping(Collection<Parity> parities, int size) {
    int widest = parities.stream().mapToInt(Parity::weight).max().orElse(0);
    digits = widest / 2;
    registerOf = new int[size];
    digitOf = new int[size];
    Arrays.fill(registerOf, -1);
    if (digits >= 2 && digits <= MOST_DIGITS) {
      group(parities.stream().filter(parity -> parity.weight() == widest).toList());
      lineUp(parities.stream().filter(parity -> parity.weight() == 2).toList());
    }
  }

  private void group(List<Parity> widest) {
    Map<Integer, List<Integer>> memberships = new TreeMap<>();
    for (int i = 0; i < widest.size(); i++) {
      for (int wire : widest.get(i).wires()) {
        memberships.computeIfAbsent(wire, unused -> new ArrayList<>()).add(i);
      }
    }
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    memberships.forEach(
        (wire, key) -> alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(wire));
    for (List<Integer> wires : alike.values()) {
      if (wires.size() == digits) {
        wires.forEach(wire -> registerOf[wire] = registers.size());
        registers.add(Ints.toArray(wires));
      }
    }
  }

  /** Spreads the order of the digits from register to register. */
  private void lineUp(List<Parity> pairs) {
    List<Map<Integer, Map<Integer, Integer>>> partners = new ArrayList<>();
    registers.forEach(unused -> partners.add(new TreeMap<>()));
    for (Parity pair : pairs) {
      for (int end = 0; end < 2; end++) {
        int wire = pair.wire(end);
        int other = pair.wire(1 - end);
        if (registerOf[wire] >= 0 && registerOf[other] >= 0) {
          partners
              .get(registerOf[wire])
              .computeIfAbsent(registerOf[other], unused -> new HashMap<>())
              .put(wire, other);
        }
      }
    }
    BitSet seen = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>();
    for (int root = 0; root < count(); root = seen.nextClearBit(root)) {
      seen.set(root);
      for (queue.add(root); !queue.isEmpty(); ) {
        int register = queue.remove();
        int[] wires = registers.get(register);
        IntStream.range(0, digits).forEach(digit -> digitOf[wires[digit]] = digit);
        partners
            .get(register)
            .forEach(
                (next, partner) -> {
                  if (!seen.get(next) && new HashSet<>(partner.values()).size() == digits) {
                    seen.set(next);
                    registers.set(next, Arrays.stream(wires).map(partner::get).toArray());
                    queue.add(next);
                  }
                });
      }
    }
  }

  int count() {
    return registers.size();
  }

  int digits() {
    return digits;
  }

  int wire(int register, int digit) {
    return registers.get(register)[digit];
  }

  /** Returns the parity of whole registers whose digits a parity combines, if there is one. */
  Optional<Parity> outline(Parity parity) {
    int[] wires = parity.wires();
    if (Arrays.stream(wires).anyMatch(wire -> registerOf[wire] < 0)) {
      return Optional.empty();
    }
    int[] lead = Arrays.stream(wires).filter(wire -> digitOf[wire] == digitOf[wires[0]]).toArray();
    int[] members = Permutations.compose(lead, registerOf);
    int[] factors = Arrays.stream(lead).map(parity::coefficientOf).toArray();
    int matched = 0;
    for (int digit = 0; digit < digits; digit++) {
      // A nonzero factor is its own inverse.
      int scale = parity.coefficientOf(wire(members[0], digit)) * factors[0];
      for (int i = 0; scale != 0 && i < members.length; i++) {
        matched++;
        if (parity.coefficientOf(wire(members[i], digit)) != scale * factors[i] % 3) {
          return Optional.empty();
        }
      }
    }
    return matched == wires.length
        ? Parity.of(members, factors).map(Parity.Signed::parity)
        : Optional.empty();
  }
}
