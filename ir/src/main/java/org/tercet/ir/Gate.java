package org.tercet.ir;

import static org.tercet.ir.Mixing.aboutX;
import static org.tercet.ir.Mixing.aboutY;
import static org.tercet.ir.Mixing.anyMatrix;
import static org.tercet.ir.Mixing.fence;
import static org.tercet.ir.Mixing.fourier;
import static org.tercet.ir.Permuting.anyMap;
import static org.tercet.ir.Permuting.levels;
import static org.tercet.ir.Permuting.pair;
import static org.tercet.ir.Phasing.SINE;
import static org.tercet.ir.Phasing.anyPhases;
import static org.tercet.ir.Phasing.gadget;
import static org.tercet.ir.Phasing.slopes;
import static org.tercet.ir.Phasing.thirds;
import static org.tercet.ir.Tabulated.anyPermutation;
import static org.tercet.ir.Tabulated.anyState;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The gate table. A row says all there is to know of its gate: the parser, the printer, the passes,
 * the checkers and the reference page ask an {@link Operation} what it is like, and never go by its
 * name. Below, ω = e<sup>2πi/3</sup>.
 *
 * <p>A later release may add rows.
 */
@SuppressWarnings("ImmutableEnumChecker") // A meaning never changes its arrays.
public enum Gate {
  X(1, levels(1, 1), "|j> -> |j+1>"),
  X2(1, levels(1, 2), "|j> -> |j+2>"),
  Z(1, thirds(0, 1, 2), "|j> -> ω^j |j>"),
  Z2(1, thirds(0, 2, 1), "|j> -> ω^(2j) |j>"),
  X01(1, levels(2, 1), "exchanges levels 0 and 1"),
  X02(1, levels(2, 2), "exchanges levels 0 and 2"),
  X12(1, levels(2, 0), "exchanges levels 1 and 2, which negates the wire"),
  H(1, fourier(1), "the Fourier gate, H[j,k] = ω^(jk)/√3"),
  HDG(1, fourier(2), "the inverse of h"),
  R0(1, slopes(-1, 0.5, 0.5), "exp(-iθ/2 (Z + Z†))"),
  R1(1, slopes(0, SINE, -SINE), "exp(-iθ/2 (iZ - iZ†))"),
  RX01(1, aboutX(0, 1), "exp(-iθ/2 σx) on levels 0 and 1"),
  RX02(1, aboutX(0, 2), "exp(-iθ/2 σx) on levels 0 and 2"),
  RX12(1, aboutX(1, 2), "exp(-iθ/2 σx) on levels 1 and 2"),
  RY01(1, aboutY(0, 1), "exp(-iθ/2 σy) on levels 0 and 1"),
  RY02(1, aboutY(0, 2), "exp(-iθ/2 σy) on levels 0 and 2"),
  RY12(1, aboutY(1, 2), "exp(-iθ/2 σy) on levels 1 and 2"),
  RZ01(1, slopes(-0.5, 0.5, 0), "exp(-iθ/2 σz) on levels 0 and 1"),
  RZ02(1, slopes(-0.5, 0, 0.5), "exp(-iθ/2 σz) on levels 0 and 2"),
  RZ12(1, slopes(0, -0.5, 0.5), "exp(-iθ/2 σz) on levels 1 and 2"),
  CX(2, pair(1, 0, 1, 1), "|a,b> -> |a,b+a>"),
  CX2(2, pair(1, 0, 2, 1), "|a,b> -> |a,b+2a>"),
  CZ(2, thirds(0, 0, 0, 0, 1, 2, 0, 2, 1), "|a,b> -> ω^(ab) |a,b>", "hdg b; cx a b; h b"),
  CZ2(2, thirds(0, 0, 0, 0, 2, 1, 0, 1, 2), "|a,b> -> ω^(2ab) |a,b>", "hdg b; cx2 a b; h b"),
  SWAP(2, pair(0, 1, 1, 0), "|a,b> -> |b,a>", "cx a b; cx2 b a; cx a b; x12 a"),
  G0(0, gadget(-2, 1, 1), "the Weyl gadget exp(-iθ (P + P†))"),
  G1(0, gadget(0, 2 * SINE, -2 * SINE), "the Weyl gadget exp(-iθ (iP - iP†))"),
  DIAG(0, anyPhases(), "diag(e^(iφ)), from 3^k phases"),
  LINEAR(0, anyMap(), "|x> -> |Mx>, for M invertible over Z3, row by row"),
  U(0, anyMatrix(), "any unitary, as real and imaginary parts, row by row"),
  BARRIER(0, fence(), "does nothing, and no gate on its wires moves across it"),
  PERMUTE(0, anyPermutation(), "|j> -> |p_j>, from 3^k whole numbers"),
  STATE(0, anyState(), "takes wires that start in |0> to a state, as real and imaginary parts"),
  CTRL(0, new Controlling(), "another gate, which acts only where each of its controls holds"),
  MS(2, IonGates.molmerSorensen(), "exp(-iθ/4 (S⊗1 + 1⊗S)²), for S = σx on levels 0 and 1"),
  LS(2, IonGates.lightShift(), "the phase e^(-iθ) on |00>, |11> and |22>");

  /** What a gate takes besides its wires. A later release may add kinds. */
  public enum Arguments {
    /** Nothing. */
    NONE,
    /** One {@link Operation#angle}. */
    ANGLE,
    /** An {@link Operation#angle} and a Weyl {@link Operation#string}. */
    GADGET,
    /** A table of {@link Operation#phases}. */
    PHASES,
    /** A linear {@link Operation#map}. */
    MAP,
    /** A unitary {@link Operation#matrix}. */
    MATRIX,
    /** A table of {@link Operation#images}. */
    IMAGES,
    /** A state's {@link Operation#amplitudes}. */
    AMPLITUDES,
    /** A {@link Operation#body} and its {@link Operation#controls}. */
    CONTROLS
  }

  private static final Map<String, Gate> BY_MNEMONIC = new HashMap<>();

  static {
    for (Gate gate : values()) {
      BY_MNEMONIC.put(gate.mnemonic, gate);
    }
  }

  private final String mnemonic = name().toLowerCase(Locale.ROOT);
  private final int arity;
  private final Meaning meaning;
  private final String description;
  private final String recipe;

  Gate(int arity, Meaning meaning, String description) {
    this(arity, meaning, description, "");
  }

  /** The recipe makes the gate on wires a and b from CX and one-wire gates. */
  Gate(int arity, Meaning meaning, String description, String recipe) {
    this.arity = arity;
    this.meaning = meaning;
    this.description = description;
    this.recipe = recipe;
  }

  /** Looks a gate up by its name in a file, in either case. */
  public static Optional<Gate> named(String mnemonic) {
    return Optional.ofNullable(BY_MNEMONIC.get(mnemonic.toLowerCase(Locale.ROOT)));
  }

  /** Returns the gate's name in a file. */
  public String mnemonic() {
    return mnemonic;
  }

  /** Returns the number of wires, or 0 for a gate that takes any number. */
  public int arity() {
    return arity;
  }

  /** Returns what the gate takes besides its wires. */
  public Arguments arguments() {
    return meaning.arguments();
  }

  /** Returns the gate's meaning, in one line. */
  public String description() {
    return description;
  }

  /**
   * Returns the least amount by which an angle of the gate can grow without changing it, global
   * phase included. It is infinite for a gate with no angle.
   */
  public double period() {
    return meaning.period();
  }

  Meaning meaning() {
    return meaning;
  }

  String recipe() {
    return recipe;
  }

  @Override
  public String toString() {
    return mnemonic;
  }
}
