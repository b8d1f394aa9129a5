package org.tercet.passes;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.tercet.ir.Circuit;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/** What a pass may know beyond its circuit: the target, and its own options. */
public final class PassContext {
  private final Settings settings;
  private final Step.Single step;
  private final DoubleConsumer progress;
  private final OptionalInt cxToBeat;
  private final List<Claim> claims = new ArrayList<>();
  private final Ledger ledger;
  private boolean usedBound;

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
    usedBound = true;
    return cxToBeat;
  }

  /** Returns whether the result may depend on the branches that ran before. */
  boolean usedBound() {
    return usedBound;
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
    return new Rewrite(circuit, claims::add);
  }

  List<Claim> claims() {
    return List.copyOf(claims);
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
    return settings.seed();
  }

  /** Returns the value of one of the pass's own options. */
  public <T> T option(Option<T> option) {
    checkArgument(
        step.pass().options().stream().anyMatch(own -> own.name().equals(option.name())),
        "the option %s is not among the options() of %s",
        option.name(),
        step.pass().name());
    String text = step.values().get(option.name());
    return text == null ? option.defaultValue() : option.parse(text);
  }

  /**
   * Returns the exception to throw for a circuit that the pass cannot handle. The caller sees bad
   * input, where any other exception counts as a fault of the pass.
   */
  public RuntimeException refuse(String reason) {
    return new Refusal(reason);
  }
}
