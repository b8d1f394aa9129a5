package org.tercet.synthesis.clifford;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/**
 * One of the 24 one-wire Clifford gates that take letters to letters with no power of ω.
 *
 * @param ofX the letter that X becomes
 * @param ofZ the letter that Z becomes
 */
record Local(int ofX, int ofZ) {
  static final Local IDENTITY = new Local(Letters.X, Letters.Z);

  /** A gate as e<sup>i phase</sup> μ(local) W(shift), to within an error. */
  record Reading(Local local, int shift, double phase, double error) {}

  private static final double THIRD = 2 * Math.PI / 3;

  /** μ of each, in the Weil representation of {@link Frame}. */
  private static final Map<Local, ComplexMatrix> MATRICES = new LinkedHashMap<>();

  /** The fewest named gates for each, on wire 0 and up to a phase. The shortest come first. */
  private static final Map<Local, List<Operation>> WORDS = new LinkedHashMap<>();

  private static final List<ComplexMatrix> WEYL =
      IntStream.range(0, 9)
          .mapToObj(
              letter ->
                  ComplexMatrix.permutation(3, j -> (j + letter / 3) % 3)
                      .times(
                          ComplexMatrix.ofPhases(
                              IntStream.range(0, 3)
                                  .mapToDouble(j -> THIRD * (letter * (j + 2 * (letter / 3)) % 3))
                                  .toArray())))
          .toList();

  static {
    Local fourier = new Local(Letters.Z, 2 * Letters.X);
    Local square = new Local(Letters.X + 2 * Letters.Z, Letters.Z);
    Operation h = Operation.of(Gate.H, 0);
    Operation s = Operation.diagonal(List.of(Angle.ZERO, Angle.of(THIRD), Angle.of(THIRD)), 0);
    // These two have no phase in the representation, and generate it.
    explore(
        MATRICES,
        ComplexMatrix.identity(3),
        List.of(
            Map.entry(square, s.matrix()),
            Map.entry(
                fourier.then(square).then(fourier.inverse()),
                h.matrix().adjoint().times(s.matrix()).times(h.matrix()))),
        (earlier, later) -> later.times(earlier));
    explore(
        WORDS,
        List.of(),
        List.of(
            Map.entry(fourier, List.of(h)),
            Map.entry(fourier.inverse(), List.of(h.inverse())),
            Map.entry(fourier.then(fourier), List.of(Operation.of(Gate.X12, 0))),
            Map.entry(square, List.of(s)),
            Map.entry(square.inverse(), List.of(s.inverse()))),
        (earlier, later) -> Stream.concat(earlier.stream(), later.stream()).toList());
  }

  private static <T> void explore(
      Map<Local, T> found, T none, List<Map.Entry<Local, T>> generators, BinaryOperator<T> then) {
    found.put(IDENTITY, none);
    Deque<Local> frontier = new ArrayDeque<>(List.of(IDENTITY));
    while (!frontier.isEmpty()) {
      Local from = frontier.remove();
      for (Map.Entry<Local, T> step : generators) {
        Local to = from.then(step.getKey());
        if (found.putIfAbsent(to, then.apply(requireNonNull(found.get(from)), step.getValue()))
            == null) {
          frontier.add(to);
        }
      }
    }
  }

  /** Returns the one with the fewest gates that passes a test. */
  static Local shortest(Predicate<Local> test) {
    return WORDS.keySet().stream().filter(test).findFirst().orElseThrow();
  }

  /** Returns the Clifford gate that is nearest to a one-wire unitary. */
  static Reading read(ComplexMatrix unitary) {
    Local local =
        new Local(
            nearestLetter(unitary.times(WEYL.get(Letters.X)).times(unitary.adjoint())),
            nearestLetter(unitary.times(WEYL.get(Letters.Z)).times(unitary.adjoint())));
    ComplexMatrix pure = MATRICES.get(local);
    if (pure == null) {
      return new Reading(IDENTITY, 0, 0, Double.POSITIVE_INFINITY);
    }
    ComplexMatrix rest = pure.adjoint().times(unitary);
    int shift = nearestLetter(rest);
    ComplexMatrix scalar = WEYL.get(shift).adjoint().times(rest);
    double phase = scalar.arg(0, 0);
    // Three times the largest entry bounds the operator norm.
    return new Reading(
        local, shift, phase, 3 * scalar.distance(ComplexMatrix.ofPhases(phase, phase, phase)));
  }

  private static int nearestLetter(ComplexMatrix matrix) {
    return IntStream.range(0, 9)
        .boxed()
        .max(
            Comparator.comparingDouble(
                letter -> {
                  ComplexMatrix m = WEYL.get(letter).adjoint().times(matrix);
                  return Math.hypot(
                      m.re(0, 0) + m.re(1, 1) + m.re(2, 2), m.im(0, 0) + m.im(1, 1) + m.im(2, 2));
                }))
        .orElseThrow();
  }

  int apply(int letter) {
    return Letters.plus(Letters.plus(0, letter / 3, ofX), letter % 3, ofZ);
  }

  Local then(Local next) {
    return new Local(next.apply(ofX), next.apply(ofZ));
  }

  Local inverse() {
    return new Local(3 * (ofZ % 3) + 2 * (ofX % 3) % 3, 3 * (2 * (ofZ / 3) % 3) + ofX / 3);
  }

  List<Operation> word() {
    return requireNonNull(WORDS.get(this));
  }
}
