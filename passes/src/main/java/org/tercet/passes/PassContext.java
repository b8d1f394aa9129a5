package org.tercet.passes;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Fragment;
import org.tercet.ir.InputException;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.routing.graph.Patch;

/** What a pass may know beyond its circuit: the target, and its own options. */
public final class PassContext {
  private final Settings settings;
  private final Step.Single step;
  private final DoubleConsumer progress;
  private final OptionalInt cxToBeat;
  private final List<Edits> edits = new ArrayList<>();
  private final Ledger ledger;
  private final DoubleAdder spentEffort = new DoubleAdder();

  /** A pass has turned its input down, which is no fault of the pass. */
  static final class Refusal extends RuntimeException {
    private Refusal(String reason) {
      super(reason);
    }
  }

  PassContext(
      Settings settings,
      Step.Single step,
      DoubleConsumer progress,
      OptionalInt cxToBeat,
      Ledger ledger) {
    this.ledger = ledger;
    this.cxToBeat = cxToBeat;
    this.progress = progress;
    this.settings = settings;
    this.step = step;
  }

  /** Returns the device, which has as many wires as the circuit. Without one, all are coupled. */
  public Device device() {
    return settings.device();
  }

  /** Returns whether the pass may change the circuit's layout. */
  public LayoutMode layout() {
    return settings.layout();
  }

  /** Returns what to make least first. */
  public Objective objective() {
    return settings.objective();
  }

  /** Returns what decides between candidates under that objective. */
  public CostModel costModel() {
    return settings.costModel();
  }

  /**
   * Returns the CX count of the best earlier branch of {@code best(…)}. A pass that cannot come
   * near it may {@link #refuse}, which ends its branch only.
   */
  public OptionalInt cxToBeat() {
    return cxToBeat;
  }

  /**
   * Returns all of this for an algorithm of {@code org.tercet.routing} or {@code
   * org.tercet.synthesis}. Its effort is the pass's {@link Option#EFFORT}, and what it spends of
   * that shows as the pass's progress.
   */
  public Target target() {
    double effort =
        step.pass().options().contains(Option.EFFORT)
            ? option(Option.EFFORT)
            : Target.DEFAULT_EFFORT;
    return settings
        .target()
        .withEffort(effort)
        .withBudget(this::mayDrop)
        .withProgress(
            amount -> {
              spentEffort.add(amount);
              progress(spentEffort.sum() / Math.max(1, effort));
            });
  }

  /**
   * Runs a pipeline on a circuit as wide as the device, as part of this pass and on its thread. If
   * a pass of the pipeline refuses the circuit, so does this one.
   */
  public Circuit run(Pipeline pipeline, Circuit circuit) {
    checkArgument(
        circuit.qutrits() == device().size(), "the circuit must have %s wires", device().size());
    PassManager.Candidate result = nested(pipeline, circuit.withoutRevisions(), settings);
    edits.add(Edits.of(circuit));
    result.runs().forEach(run -> edits.add(run.edits()));
    return result.circuit();
  }

  /**
   * Does the same for a fragment, on a small part of the device around its wires. Every wire ends
   * where it started.
   */
  public Fragment run(Pipeline pipeline, Fragment fragment) {
    if (fragment.operations().isEmpty()) {
      return fragment;
    }
    Patch patch = Patch.around(device(), fragment.wires());
    CircuitBuilder inner = Circuit.builder(patch.size());
    fragment.mapWires(patch::toInner).appendTo(inner);
    Circuit result = nested(pipeline, inner.build(), settings.fixedOn(patch.device())).circuit();
    return new Fragment(patch.toOuter(result.operations()), result.phase());
  }

  private PassManager.Candidate nested(Pipeline pipeline, Circuit circuit, Settings inner) {
    try {
      PassManager.Candidate result =
          new PassManager(inner, pipeline.registry(), List.of())
              .run(pipeline.steps(), circuit, ledger.left());
      result.runs().forEach(run -> ledger.charge(run.dropped()));
      return result;
    } catch (InputException e) {
      throw e.getCause() instanceof Refusal ? refuse(String.valueOf(e.getMessage())) : e;
    }
  }

  /** Tells the listeners what share of a long run is done. Any thread may call it. */
  public void progress(double fraction) {
    progress.accept(Math.max(0, Math.min(1, fraction)));
  }

  /**
   * Starts to rewrite a circuit by regions. Not for several threads.
   *
   * @deprecated {@link org.tercet.ir.Regions} and {@link org.tercet.ir.Rewriter} declare their
   *     regions by themselves.
   */
  @Deprecated
  public Rewrite rewrite(Circuit circuit) {
    return new Rewrite(circuit, claim -> edits.add(Edits.declared(claim)));
  }

  /** Returns what the pass replaced on the way to its result. */
  Edits edits(Circuit result) {
    return Edits.concat(Stream.concat(edits.stream(), Stream.of(Edits.of(result))).toList());
  }

  double dropped() {
    return ledger.spent();
  }

  /**
   * Asks to move the circuit this far in operator norm, as by dropping a tiny angle. If the answer
   * is yes, that is taken from the budget that all passes share. Only the pass's own thread may
   * ask.
   */
  public boolean mayDrop(double distance) {
    return ledger.spend(distance);
  }

  /** Returns the seed for any random choice. */
  public long seed() {
    return settings.target().seed();
  }

  /** Returns the value of one of the pass's own options. */
  public <T> T option(Option<T> option) {
    checkArgument(
        step.pass().options().stream().anyMatch(own -> own.name().equals(option.name())),
        "the option %s is not among the options() of %s",
        option.name(),
        step.pass().name());
    return option.in(step.values());
  }

  /**
   * Returns the exception to throw for a circuit that the pass cannot handle. The caller sees bad
   * input, where any other exception counts as a fault of the pass.
   */
  public RuntimeException refuse(String reason) {
    return new Refusal(reason);
  }
}
