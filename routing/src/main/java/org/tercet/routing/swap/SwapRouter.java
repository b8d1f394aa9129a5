package org.tercet.routing.swap;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Bridges;
import org.tercet.routing.search.Effort;

/**
 * Routes CX gates between one-wire gates by moving wires, with many tries of {@link SwapSearch}.
 *
 * <p>With a free layout, each try anneals a placement and then goes through the circuit forwards
 * and backwards, each time from where it ended (reverse traversal; Li, Ding and Xie, 2019). With a
 * fixed one it starts at home and returns by {@link TokenSwapping}.
 */
public final class SwapRouter {

  /** Two round trips, each of which improves the start of the next. */
  private static final int TRAVERSALS = 4;

  /** The tries between two looks at the results. It is fixed, so that cores do not matter. */
  private static final int TRIES_AT_ONCE = 8;

  /** A circuit of this many CX can use the whole effort. */
  private static final double FULL_SIZE = 40;

  /** Every other try places the wires for the first few layers alone, which fade by this. */
  private static final double FIRST_GATES_FADE = 0.7;

  /** The routes that the cost model sees: more of them where their CX say less about the price. */
  private static final int FINALISTS = 4;

  private static final int FINALISTS_BEYOND_COUNT = 32;

  /** Later tries will not catch up once the best adds this many times the CX that it may. */
  private static final double HOPELESS = 1.3;

  private record Route(
      boolean backwards, int[] start, RouteStep lastStep, int[] homeward, double extraCx) {}

  private final Workspace space;
  private final Device device;
  private final DistanceTable table;
  private final boolean freeLayout;
  private final Circuit inverse;
  private final Dependencies forwards;
  private final Dependencies backwards;

  private SwapRouter(Workspace space, Device device, boolean freeLayout) {
    this.space = space;
    this.device = device;
    this.freeLayout = freeLayout;
    table = DistanceTable.of(space.patch().device());
    inverse = space.circuit().inverse();
    forwards = new Dependencies(space.circuit().operations(), device.size(), space.patch());
    backwards = new Dependencies(inverse.operations(), device.size(), space.patch());
  }

  /**
   * Returns an equal circuit on the device's edges, or nothing if it is clear early on that the
   * result would have no fewer CX than the ceiling. The only gates on several wires must be CX.
   */
  public static Optional<Circuit> route(
      Circuit circuit, Device device, boolean freeLayout, int ceiling, Effort effort) {
    int cx = circuit.counts().cx();
    if (cx >= ceiling) {
      return Optional.empty();
    }
    return Workspace.of(circuit, device, freeLayout)
        .map(space -> new SwapRouter(space, device, freeLayout).search(ceiling - cx, effort))
        .orElseGet(
            () ->
                Optional.of(
                    circuit.withOperations(Bridges.routeAll(circuit.operations(), device))));
  }

  private Optional<Circuit> search(long spareCx, Effort effort) {
    long unit = SwapSearch.workPerWidth(forwards, table);
    double share = Math.min(1, StrictMath.pow(forwards.size() / FULL_SIZE, 3));
    long searches = Math.max(1, (long) (effort.work() * share) / unit);
    int traversals = (int) Math.min(searches, freeLayout ? TRAVERSALS : 2);
    int width =
        (int) Math.max(1, Math.sqrt((double) searches / traversals) / (freeLayout ? 2 : 0.5));
    long tries = Math.max(1, searches / traversals / width);
    Annealer annealer = annealer(1 - 1.0 / Math.max(2, forwards.layer[forwards.size() - 1] / 2));
    Annealer startAnnealer = annealer(FIRST_GATES_FADE);

    List<Route> routes = new ArrayList<>();
    for (long done = 0; done < tries; done += TRIES_AT_ONCE) {
      // A first, poor try can be well above what later ones reach.
      long ceiling = 2 * spareCx + 20;
      List<Route> found =
          LongStream.range(done, Math.min(tries, done + TRIES_AT_ONCE))
              .parallel()
              .boxed()
              .flatMap(
                  index ->
                      attempt(
                          index % 2 == 0 ? annealer : startAnnealer,
                          width,
                          traversals,
                          ceiling,
                          effort.fork(index.intValue()).withWork(unit * width))
                          .stream())
              .toList();
      routes =
          Stream.concat(routes.stream(), found.stream())
              .sorted(Comparator.comparingDouble(Route::extraCx))
              .limit(effort.model().ranksByGateCount() ? FINALISTS : FINALISTS_BEYOND_COUNT)
              .toList();
      if (routes.isEmpty()
          || (routes.get(0).extraCx == 0 && !device.hasEdgeErrors())
          || routes.get(0).extraCx > HOPELESS * spareCx + 10) {
        break;
      }
    }
    return routes.stream().map(this::write).min(effort.cheapestFirst(Circuit::operations, device));
  }

  private Annealer annealer(double fade) {
    Interactions.Builder attraction = new Interactions.Builder(table.size());
    for (int gate = 0; gate < forwards.size(); gate++) {
      attraction.add(
          forwards.control[gate],
          forwards.target[gate],
          StrictMath.pow(fade, forwards.layer[gate] - 1.0));
    }
    return new Annealer(attraction.build(), table);
  }

  /** Takes the effort of one search. */
  private Optional<Route> attempt(
      Annealer annealer, int width, int traversals, long ceiling, Effort effort) {
    SplittableRandom random = new SplittableRandom(effort.seed());
    int[] start = Permutations.identity(table.size());
    if (freeLayout) {
      int[] annealed = annealer.anneal(Math.min(annealer.usefulWork(), 2 * effort.work()), random);
      start =
          annealer.strain(annealed) < annealer.strain(start) || table.size() < FULL_SIZE
              ? annealed
              : start;
    }
    List<Route> routes = new ArrayList<>();
    for (int traversal = 0; traversal < traversals; traversal++) {
      boolean reversed = traversal % 2 == 1;
      SwapSearch.Tuning tuning =
          new SwapSearch.Tuning(width, random.nextDouble(1, 2.2), random.nextDouble(0.6, 0.9));
      List<RouteState> ends =
          new SwapSearch(reversed ? backwards : forwards, table, tuning, freeLayout)
              .run(start, ceiling);
      effort.progress().accept(effort.work());
      if (ends.isEmpty()) {
        break;
      }
      for (RouteState end : ends) {
        int[] homeward = freeLayout ? new int[0] : TokenSwapping.home(end.holder, table);
        routes.add(
            new Route(
                reversed,
                start,
                requireNonNull(end.lastStep),
                homeward,
                end.extraCx + price(homeward)));
      }
      start = freeLayout ? ends.get(0).place : start;
    }
    return routes.stream().min(Comparator.comparingDouble(Route::extraCx));
  }

  private double price(int[] swaps) {
    return IntStream.range(0, swaps.length / 2)
        .mapToDouble(i -> 3 * table.price(swaps[2 * i], swaps[2 * i + 1]))
        .sum();
  }

  private Circuit write(Route route) {
    RouteWriter writer =
        new RouteWriter(
            route.backwards ? backwards : forwards,
            space.patch(),
            device,
            space.toOuter(route.start),
            freeLayout);
    writer.follow(route.lastStep);
    writer.swapAll(route.homeward);
    Circuit routed =
        route.backwards ? writer.finish(inverse).inverse() : writer.finish(space.circuit());
    return routed
        .emptyCopy()
        .addAll(routed.operations())
        .measure(Permutations.compose(space.circuit().readout(), routed.layout().output()))
        .build();
  }
}
