package org.tercet.synthesis.network;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.Parity;
import org.tercet.synthesis.phase.PhasePolynomial;

/** Makes a diagonal and a linear map after it together, as CX gates and rotations on a device. */
public final class ParityNetworks {
  /** On fewer wires, one joint network beats {@link PatchMethod}. */
  private static final int WIRES_FOR_PIECES = 24;

  /** Terms on more wires than this, on average, seldom share a patch. */
  private static final int SPARSE_WEIGHT = 8;

  /** The share of the work for the map alone, where a beam will make it with the terms. */
  private static final double MAP_SHARE = 0.1;

  /** The share of the work for the methods that need terms on the edges of a graph. */
  private static final double LAYER_SHARE = 0.4;

  /** On more wires, the general methods are not tried against {@link RegisterMethod}. */
  private static final int CONTESTED_REGISTER_WIRES = 24;

  /** The share of the work for patches: less where a beam can hold the whole. */
  private static final double PATCH_SHARE = 0.3;

  private static final double WIDE_PATCH_SHARE = 0.6;

  private ParityNetworks() {}

  /**
   * Returns gates for the polynomial's terms, without its global phase, and then the map. They are
   * CX on the device's edges, {@code x12}, {@code r0} and {@code r1}.
   *
   * @param freeOutput whether the map's rows may end on any wires
   * @param toBeat what the caller has already; the result is empty if nothing as good was found
   */
  public static Optional<Network> synthesize(
      PhasePolynomial polynomial,
      Z3Matrix map,
      Device device,
      boolean freeOutput,
      Cost toBeat,
      Effort effort) {
    List<Operation> gates = new ArrayList<>();
    Map<Parity, Coefficient> terms = new LinkedHashMap<>();
    polynomial
        .terms()
        .forEach(
            (parity, coefficient) -> {
              if (parity.weight() == 1) {
                coefficient.appendRotations(parity.lastWire(), gates);
              } else {
                terms.put(parity, coefficient);
              }
            });
    Request request = new Request(terms, map, device, freeOutput, toBeat, effort);
    return best(request)
        .filter(network -> request.price(network).compareTo(toBeat) <= 0)
        .map(
            network -> {
              gates.addAll(network.operations());
              return new Network(gates, network.output());
            });
  }

  /** Returns a number of CX that no network for a polynomial and a map can go below. */
  public static int lowerBound(
      PhasePolynomial polynomial, Z3Matrix map, Device device, Effort effort) {
    Map<Parity, Coefficient> terms =
        Maps.filterKeys(polynomial.terms(), parity -> parity.weight() > 1);
    return new Request(terms, map, device, false, Cost.UNBOUNDED, effort).enough();
  }

  private static Optional<Network> best(Request request) {
    Effort effort = request.effort();
    if (request.terms().isEmpty()) {
      return Optional.of(request.thenMap(List.of(), effort));
    }
    int bound = request.enough();
    if (bound > request.mostGates()) {
      return Optional.empty();
    }
    Request share = request.with(request.toBeat(), effort.times(LAYER_SHARE));
    Optional<Network> registers = new RegisterMethod(ParityNetworks::best).synthesize(share);
    Optional<Network> layer =
        registers
            .or(() -> new DifferenceMethod(ParityNetworks::best).synthesize(share))
            .or(() -> new PathMethod().synthesize(share));
    int wires = request.activeWires().length;
    if (layer.isEmpty()) {
      return general(request, wires, bound);
    }
    int contested = registers.isPresent() ? CONTESTED_REGISTER_WIRES : GatherCosts.WIRES;
    if (meets(layer, bound) || (wires > contested && request.device().isComplete())) {
      return layer;
    }
    return better(layer, general(request.against(layer, 1 - LAYER_SHARE), wires, bound), request);
  }

  private static Optional<Network> general(Request request, int wires, int bound) {
    Effort effort = request.effort();
    Optional<Network> best = new LadderMethod().synthesize(request.withoutMap());
    boolean narrow = wires <= GatherCosts.WIRES;
    if (wires > WIRES_FOR_PIECES && isSparse(request) && !meets(best, bound)) {
      Request diagonal =
          request
              .withoutMap()
              .with(request.toBeat(), effort.times(narrow ? PATCH_SHARE : WIDE_PATCH_SHARE));
      best = better(best, new PatchMethod(ParityNetworks::whole).synthesize(diagonal), request);
      return orJoint(
          best,
          request.with(
              request.toBeat(), effort.times(1 - (narrow ? PATCH_SHARE : WIDE_PATCH_SHARE))),
          bound);
    }
    return orJoint(best, request, bound);
  }

  private static Optional<Network> whole(Request request) {
    return orJoint(new LadderMethod().synthesize(request), request, request.enough());
  }

  /** Follows a network for the terms alone by the map, and tries to do better with both at once. */
  private static Optional<Network> orJoint(Optional<Network> diagonal, Request request, int bound) {
    Effort effort = request.effort();
    int wires = Patch.around(request.device(), request.activeWires()).size();
    boolean narrow = wires <= GatherCosts.WIRES;
    // Without a beam, one joint network ends on a dense map, which only many dense terms repay.
    boolean joint =
        narrow || diagonal.map(network -> network.cx() > (long) wires * wires / 8).orElse(true);
    double mapShare = !joint ? 1 : narrow ? MAP_SHARE : 0.5;
    Optional<Network> apart =
        diagonal.map(network -> request.thenMap(network.operations(), effort.times(mapShare)));
    if (!joint || meets(apart, bound)) {
      return apart;
    }
    return better(
        apart, new JointMethod().synthesize(request.against(apart, 1 - mapShare)), request);
  }

  private static boolean isSparse(Request request) {
    return request.terms().keySet().stream().mapToInt(Parity::weight).average().orElse(0)
        <= SPARSE_WEIGHT;
  }

  private static boolean meets(Optional<Network> network, int bound) {
    return network.filter(found -> found.cx() <= bound).isPresent();
  }

  private static Optional<Network> better(
      Optional<Network> first, Optional<Network> second, Request request) {
    return Stream.concat(first.stream(), second.stream()).min(Comparator.comparing(request::price));
  }
}
