package org.tercet.ir;

import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.math.Trits;

/**
 * The meaning of a gate under controls. It claims none of its body's traits but the bases that it
 * keeps, so that no code can take it for the bare gate.
 */
final class Controlling implements Meaning {
  /** A gate without controls of its own, and at least one control. */
  record Parts(Operation body, List<Control> controls) {}

  @Override
  public Gate.Arguments arguments() {
    return Gate.Arguments.CONTROLS;
  }

  @Override
  public Basis basis(Operation op, int position) {
    return position < op.body().arity() ? op.body().basisAt(position) : Basis.Z;
  }

  @Override
  public ComplexMatrix matrix(Operation op) {
    ComplexMatrix body = op.body().matrix();
    List<Control> controls = op.controls();
    int settings = Trits.states(controls.size());
    int size = body.size() * settings;
    double[] entries = ComplexMatrix.identity(size).toArray();
    for (int setting = 0; setting < settings; setting++) {
      int[] levels = Trits.digits(setting, controls.size());
      if (IntStream.range(0, levels.length).allMatch(i -> controls.get(i).allows(levels[i]))) {
        for (int row = 0; row < body.size(); row++) {
          for (int column = 0; column < body.size(); column++) {
            int at = 2 * ((row * settings + setting) * size + column * settings + setting);
            entries[at] = body.re(row, column);
            entries[at + 1] = body.im(row, column);
          }
        }
      }
    }
    return ComplexMatrix.of(entries);
  }
}
