package org.tercet.synthesis.control;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/**
 * A gate under controls that is diagonal in some basis of its target.
 *
 * @param basis the one-wire gates that take the target to that basis
 * @param waves the part of determinant 1
 * @param phase the rest, which is a phase on the controls alone
 * @param loose whether this is a {@link #shift} that need only be right up to a diagonal
 */
record Term(
    List<Control> controls,
    int target,
    List<Operation> basis,
    List<Wave> waves,
    Angle phase,
    boolean loose)
    implements Step {

  static Term diagonal(List<Control> controls, int target, List<Wave> waves) {
    return new Term(controls, target, List.of(), waves, Angle.ZERO, false);
  }

  /** Returns any three phases on the target. */
  static Term table(List<Control> controls, int target, List<Angle> phases) {
    Angle mean = phases.stream().reduce(Angle.ZERO, Angle::plus).dividedBy(3);
    Wave wave = Wave.of(level -> phases.get(level).minus(mean));
    return diagonal(controls, target, wave.isZero() ? List.of() : List.of(wave)).withPhase(mean);
  }

  /** Returns a phase under some controls and one more, whose wire becomes the target. */
  static Term phase(List<Control> controls, Control last, Angle angle) {
    return table(controls, last.wire(), Operation.phase(angle, List.of(last)).phases());
  }

  /** Returns a power of X. */
  static Term shift(List<Control> controls, int target, int power) {
    return diagonal(controls, target, List.of(Wave.clock(power)))
        .inBasis(List.of(Operation.of(Gate.H, target)));
  }

  /** Returns the exchange of two levels, which gives the phase π to their difference. */
  static Term exchange(List<Control> controls, int target, int first, int second) {
    int low = Math.min(first, second);
    Gate turn = Gate.named("ry" + low + Math.max(first, second)).orElseThrow();
    return phase(controls, Control.of(target, low), Angle.of(Math.PI))
        .inBasis(List.of(Operation.rotation(turn, Angle.of(Math.PI / 2), target)));
  }

  Term under(List<Control> others) {
    return new Term(others, target, basis, waves, phase, loose);
  }

  Term without(Collection<Control> dropped) {
    return under(controls.stream().filter(control -> !dropped.contains(control)).toList());
  }

  Term inBasis(List<Operation> other) {
    return new Term(controls, target, other, waves, phase, loose);
  }

  Term withPhase(Angle other) {
    return new Term(controls, target, basis, waves, other, loose);
  }

  Term loosely() {
    return new Term(controls, target, basis, waves, phase, true);
  }

  /** Returns the diagonal E for which E(t + 1) − E(t) gives the waves. */
  Term antidifference() {
    return diagonal(controls, target, waves.stream().map(wave -> wave.antidifference(1)).toList());
  }

  /** Returns the wave, if there is just one and it depends on the target alone. */
  Optional<Wave> onlyWave() {
    return waves.size() == 1 && waves.get(0).offset().isEmpty()
        ? Optional.of(waves.get(0))
        : Optional.empty();
  }

  /** Returns p if the waves are Z<sup>p</sup>, and else 0. */
  int clockPower() {
    return IntStream.of(1, 2).filter(p -> waves.equals(List.of(Wave.clock(p)))).findAny().orElse(0);
  }

  /** Returns the wires that the waves read besides the target. */
  Set<Integer> selectors() {
    return waves.stream().flatMap(wave -> wave.offset().keySet().stream()).collect(toSet());
  }
}
