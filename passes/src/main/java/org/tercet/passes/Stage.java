package org.tercet.passes;

import java.util.List;

/**
 * A named part of a level, which pipeline text can use as it would a pass. Its option {@code
 * effort} scales that of each search in it, and it starts only the passes that {@link
 * Pass#appliesTo apply}.
 */
public final class Stage {
  private static final String TIDY = ",lower,repeat(cx-cancel)";
  private static final String FINISH = TIDY + ",fold-zeros";

  static final Stage PAPER =
      new Stage(
          "paper",
          "The paper's method, without a search.",
          "snap-cliffords,unitary-synth,weyl-expand,gray-merge,gadget-synth"
              + TIDY
              + ",steiner-gauss,repeat(cx-cancel)");

  /** The stage that runs on each close contender of a {@code best}, before the winner is named. */
  static final Stage POLISH =
      new Stage(
          "polish",
          "Shortens a routed circuit, joins its one-wire gates and lowers its depth.",
          "weyl-windows(effort=15),windows(effort=6),snap-cliffords,blocks,fold-zeros,refit-zeros,fuse,settle(effort=2),schedule");

  private static final List<Stage> ALL =
      List.of(
          PAPER,
          new Stage(
              "prepare",
              "Lowers unitaries, brings out the circuit's structure, and places its wires.",
              "snap-cliffords,fold-zeros,blocks(all=false),place-controls,unitary-synth,recover-locality,elide-swaps,place(effort=5),diagonalize(effort=10),cx-cancel"),
          new Stage(
              "search",
              "Tries the four ways below to fit the device.",
              "best(through-fourier|on-device|shorten-first|as-written)"),
          new Stage(
              "through-fourier",
              "Makes each region of Clifford gates and Weyl rotations anew, and then what is left.",
              "weyl-networks(effort=45),on-device"),
          new Stage(
              "on-device",
              "Makes each region anew on the device's edges.",
              "resynthesize(effort=45)" + FINISH),
          new Stage(
              "shorten-first",
              "Makes each region anew as if all wires were coupled, and then routes.",
              "if-sparse(resynthesize(effort=6,routed=false),route(effort=8))" + FINISH),
          new Stage(
              "as-written",
              "Lowers each gate on its own, and then routes.",
              "if-sparse(weyl-expand,gadget-synth(shape=fan-in)"
                  + TIDY
                  + ",route(effort=8))"
                  + FINISH),
          POLISH);

  private final String name;
  private final String description;
  private final String text;

  private Stage(String name, String description, String text) {
    this.name = name;
    this.description = description;
    this.text = text;
  }

  /** Returns every stage. */
  public static List<Stage> all() {
    return ALL;
  }

  /** Returns the name in pipeline text. A plug-in's pass of the same name takes its place there. */
  public String name() {
    return name;
  }

  /** Returns what the stage does, in one line. */
  public String description() {
    return description;
  }

  /** Returns the pipeline text that the stage stands for. It may change between releases. */
  public String text() {
    return text;
  }
}
