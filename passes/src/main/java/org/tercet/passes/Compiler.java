package org.tercet.passes;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.math.Periods;
import org.tercet.ir.math.Permutations;
import org.tercet.passes.approximate.Approximation;
import org.tercet.routing.Device;
import org.tercet.routing.Fidelity;
import org.tercet.simulator.Equivalence;

/**
 * Compiles circuits for a device, and checks each result against its source. A compiler is
 * immutable, and safe to share between threads if its listeners are.
 *
 * <pre>{@code
 * Compiler compiler = Compiler.builder().device(Device.parse("grid:3x3")).build();
 * Circuit compiled = compiler.compile(circuit).circuit();
 * }</pre>
 */
public final class Compiler {
  private final @Nullable Device device;
  private final LayoutMode layout;
  private final Pipeline pipeline;
  private final Objective objective;
  private final Entangler entangler;
  private final long seed;
  private final boolean verify;
  private final boolean fromZero;
  private final double tolerance;
  private final double approximate;
  private final List<PassListener> listeners;

  private Compiler(Builder builder) {
    device = builder.device;
    layout = builder.device == null ? LayoutMode.FIXED : builder.layout;
    boolean hasErrors = device != null && device.hasErrors();
    objective = requireNonNullElse(builder.objective, hasErrors ? Objective.ERROR : Objective.CX);
    pipeline =
        NativeGates.after(builder.pipeline, builder.entangler, builder.transitions, objective);
    if (objective == Objective.ERROR && !hasErrors) {
      throw new InputException(
          "the objective error needs a device with error rates, such as a file with lines '0 1 error=0.012'"
              + (device == null ? "" : ", but " + device + " has none"));
    }
    entangler = builder.entangler;
    seed = builder.seed;
    verify = builder.verify;
    fromZero = builder.fromZero;
    approximate = builder.approximate;
    tolerance = approximate > 0 ? Math.min(builder.tolerance, approximate / 2) : builder.tolerance;
    listeners = List.copyOf(builder.listeners);
  }

  /** Starts with no device, level 2, seed 0 and checking on. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Compiles a circuit. If the device has gaps or cut-off parts, passes and listeners see one
   * connected part, numbered from 0, and the result has the device's own numbers again.
   *
   * @throws InputException if the circuit does not fit the device, or the pipeline cannot take the
   *     circuit
   * @throws PassException if a pass is at fault
   */
  public Compilation compile(Circuit circuit) {
    Device whole = device == null ? Device.full(circuit.qutrits()) : device;
    Site site = Site.choose(whole, circuit, layout);
    Device target = site.device();
    Circuit source = fromZero ? allZero(site.enter(circuit), target) : site.enter(circuit);
    Settings settings = Settings.of(target, layout, objective, seed, tolerance).endingIn(entangler);
    // The passes' own rounding and drops come out of the same total.
    double budget = Math.max(0, approximate - Math.min(tolerance, SelfCheck.DEFAULT_TOLERANCE));
    Approximation near = Approximation.of(source, budget, Attempts.first(settings).target());
    Circuit reduced = Periods.reduce(near.circuit());
    Circuit placed =
        (layout == LayoutMode.FIXED ? reduced.withFixedLayout() : reduced)
            .widen(target.size())
            .withoutRevisions();
    PassManager.Candidate winner = Attempts.best(settings, pipeline, listeners, placed);
    Circuit result = winner.circuit();
    List<PassRun> runs = winner.runs();
    Circuit onDevice =
        site.leave(result)
            .withLogicalZeros((fromZero ? allZero(circuit, whole) : circuit).logicalZeros());
    List<String> warnings = new ArrayList<>(whole.warnings());
    Condition.FITS_DEVICE
        .violation(onDevice, whole)
        .ifPresent(
            op -> warnings.add("the pipeline leaves a gate that the device cannot run: " + op));
    SelfCheck check =
        new SelfCheck(
            tolerance,
            share -> listeners.forEach(listener -> listener.onProgress("checking", share)));
    double allowed =
        tolerance > SelfCheck.DEFAULT_TOLERANCE
            ? budget + tolerance
            : Math.max(approximate, tolerance);
    SelfCheck.Proof proof =
        verify ? check.check(near.circuit(), result, runs).after(near, allowed) : null;
    return new Compilation(
        onDevice, pipeline, runs, proof, near, Fidelity.of(onDevice, whole).orElse(null), warnings);
  }

  private static Circuit allZero(Circuit circuit, Device device) {
    return circuit.widen(device.size()).withLogicalZeros(Permutations.identity(device.size()));
  }

  /** Collects a compiler's options. */
  public static final class Builder {
    private @Nullable Device device;
    private LayoutMode layout = LayoutMode.AUTO;
    private Pipeline pipeline = Pipeline.level(2);
    private @Nullable Objective objective;
    private Entangler entangler = Entangler.CX;
    private List<String> transitions = List.of();
    private long seed;
    private boolean verify = true;
    private boolean fromZero;
    private double tolerance = SelfCheck.DEFAULT_TOLERANCE;
    private double approximate;
    private final List<PassListener> listeners = new ArrayList<>();

    private Builder() {}

    /** Sets the device. Without one, every pair of wires is coupled. */
    public Builder device(Device device) {
      this.device = device;
      return this;
    }

    /** Sets the layout's freedom. It is auto by default, and always fixed without a device. */
    public Builder layout(LayoutMode layout) {
      this.layout = layout;
      return this;
    }

    /** Sets the pipeline to that of a {@link Pipeline#level}. */
    public Builder level(int level) {
      return pipeline(Pipeline.level(level));
    }

    /** Sets the pipeline. */
    public Builder pipeline(Pipeline pipeline) {
      this.pipeline = pipeline;
      return this;
    }

    /**
     * Sets what to make least first: by default the error on a device with error rates, and
     * otherwise the number of CX.
     */
    public Builder objective(Objective objective) {
      this.objective = objective;
      return this;
    }

    /** Sets the two-qutrit gate of the result, which is CX by default. */
    public Builder entangler(Entangler entangler) {
      this.entangler = entangler;
      return this;
    }

    /**
     * Sets the level pairs that the hardware drives, such as {@code "01,12"}. One-wire gates are
     * then {@code rx} and {@code ry} on those pairs, and {@code rz} on any.
     */
    public Builder transitions(String pairs) {
      transitions = NativeGates.transitions(pairs);
      return this;
    }

    /**
     * Sets whether every wire starts in |0⟩, the device's spare ones too. The result then says so,
     * and equals its source on that one input alone.
     */
    public Builder fromZero(boolean fromZero) {
      this.fromZero = fromZero;
      return this;
    }

    /** Sets the seed of every search. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets whether each result is checked against its source. */
    public Builder verify(boolean verify) {
      this.verify = verify;
      return this;
    }

    /**
     * Sets how far from its source, in operator norm, a result counts as equal: 1e-8 by default. A
     * smaller tolerance also makes the passes drop less, and a larger one changes no result.
     *
     * @throws InputException unless it is above 0 and below 1
     */
    public Builder tolerance(double tolerance) {
      this.tolerance = new Equivalence().withTolerance(tolerance).tolerance();
      return this;
    }

    /**
     * Sets how far from its source, in operator norm, a result may be for the sake of fewer CX: 0
     * by default. Gates with unbound parameters stay exact.
     *
     * @throws InputException unless it is at least 0 and below 1
     */
    public Builder approximate(double distance) {
      if (!(distance >= 0 && distance < 1)) {
        throw new InputException(
            "the distance to approximate within must be at least 0 and below 1, but got "
                + distance);
      }
      approximate = distance;
      return this;
    }

    /** Adds a listener. */
    public Builder listener(PassListener listener) {
      listeners.add(listener);
      return this;
    }

    /** Returns the compiler. */
    public Compiler build() {
      return new Compiler(this);
    }
  }
}
