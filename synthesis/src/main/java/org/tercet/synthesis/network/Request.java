package org.tercet.synthesis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.linear.LinearSearch;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.Parity;

/**
 * One problem for a {@link Method}.
 *
 * @param terms on several wires each, in a fixed order
 * @param toBeat a method may give up once it is unlikely to match this
 */
record Request(
    Map<Parity, Coefficient> terms,
    Z3Matrix map,
    Device device,
    boolean freeOutput,
    Cost toBeat,
    Effort effort) {
  Request with(Cost newToBeat, Effort newEffort) {
    return new Request(terms, map, device, freeOutput, newToBeat, newEffort);
  }

  Request withoutMap() {
    return new Request(terms, Z3Matrix.identity(map.rows()), device, false, toBeat, effort);
  }

  Cost price(Network network) {
    return effort.model().price(network.operations(), device);
  }

  /**
   * Returns the request with a share of its work, and with a network to beat if that is cheaper.
   */
  Request against(Optional<Network> known, double share) {
    return with(
        known.map(this::price).filter(cost -> cost.compareTo(toBeat) < 0).orElse(toBeat),
        effort.times(share));
  }

  /** Returns the most CX with which a network can still match {@link #toBeat}. */
  int mostGates() {
    return effort.model().mostGates(toBeat, device);
  }

  /** Returns a number of CX beyond which a first answer is not worth improving. */
  int hopeless() {
    return (int) Math.min(2L * mostGates() + 8, Integer.MAX_VALUE / 2);
  }

  /** Returns a number of CX at which there is nothing left to gain. */
  int enough() {
    return effort.model().ranksByGateCount() ? lowerBound() : 0;
  }

  /** Returns the wires that the terms or the map involve, ascending. */
  int[] activeWires() {
    BitSet active = new BitSet();
    terms.keySet().forEach(parity -> Arrays.stream(parity.wires()).forEach(active::set));
    for (int wire = 0; wire < map.rows(); wire++) {
      Z3Vector row = map.row(wire);
      if (row.weight() > 1 || row.get(wire) != 1) {
        active.set(wire);
        Arrays.stream(row.support()).forEach(active::set);
      }
    }
    return active.stream().toArray();
  }

  /** Returns the given gates, which must leave every wire as it was, and then gates for the map. */
  Network thenMap(List<Operation> diagonal, Effort share) {
    LinearSearch search = new LinearSearch(share);
    Network linear =
        map.equals(Z3Matrix.identity(map.rows()))
            ? Network.inPlace(List.of(), device.size())
            : freeOutput
                ? search.synthesizeUpToOutput(map, device)
                : Network.inPlace(search.synthesize(map, device), device.size());
    List<Operation> gates = new ArrayList<>(diagonal);
    gates.addAll(linear.operations());
    return new Network(gates, linear.output());
  }

  /**
   * Returns a network that starts with moves which show some terms and restore the wires. Another
   * method makes the remaining terms and the map.
   */
  Optional<Network> startingWith(int[] moves, Predicate<Parity> shown, Method others) {
    Map<Parity, Coefficient> first = new LinkedHashMap<>();
    Map<Parity, Coefficient> rest = new LinkedHashMap<>();
    terms.forEach((parity, factor) -> (shown.test(parity) ? first : rest).put(parity, factor));
    Network start =
        new RotationPlacer(new Request(first, map, device, false, toBeat, effort).withoutMap())
            .among(moves);
    return others
        .synthesize(new Request(rest, map, device, freeOutput, toBeat, effort.times(0.5)))
        .map(
            end ->
                new Network(
                    Stream.concat(start.operations().stream(), end.operations().stream()).toList(),
                    end.output()));
  }

  /** Returns a number of CX that no network can go below. */
  int lowerBound() {
    int changed = 0;
    int rowsAmongTerms = 0;
    for (int wire = 0; wire < map.rows(); wire++) {
      Z3Vector row = map.row(wire);
      rowsAmongTerms += row.weight() > 1 && terms.containsKey(Parity.of(row)) ? 1 : 0;
      changed += row.weight() > 1 || (!freeOutput && row.get(wire) == 0) ? 1 : 0;
    }
    // A CX shows one new parity at most, and the last CX onto a wire shows a row of the map.
    int widest = terms.keySet().stream().mapToInt(Parity::weight).max().orElse(1);
    return changed > 0
        ? Math.max(terms.size() - rowsAmongTerms + changed, widest - 1)
        : Math.max(terms.size() + leastTargets(), 2 * (widest - 1));
  }

  /** Every term needs one of its wires to change, so all but one of a clique of pairs must. */
  private int leastTargets() {
    List<Parity> pairs = terms.keySet().stream().filter(parity -> parity.weight() == 2).toList();
    long wires = Components.wires(pairs, Parity::wires).length;
    long distinct =
        pairs.stream().map(pair -> List.of(pair.wire(0), pair.wire(1))).distinct().count();
    return wires > 0 && distinct == wires * (wires - 1) / 2
        ? (int) wires - 1
        : Math.min(1, terms.size());
  }
}
