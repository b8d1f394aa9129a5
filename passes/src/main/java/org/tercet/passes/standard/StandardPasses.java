package org.tercet.passes.standard;

import java.util.List;
import org.tercet.passes.Pass;

/** The passes that come with Tercet. */
public final class StandardPasses {
  private static final List<Pass> ALL =
      List.of(
          LoweringPasses.UNITARY_SYNTH,
          LoweringPasses.WEYL_EXPAND,
          ShorteningPasses.GRAY_MERGE,
          LoweringPasses.GADGET_SYNTH,
          LoweringPasses.LOWER,
          ShorteningPasses.CX_CANCEL,
          LoweringPasses.RECOVER_LOCALITY,
          ShorteningPasses.FUSE,
          ShorteningPasses.SCHEDULE,
          RoutingPasses.BRIDGE,
          RoutingPasses.STEINER_GAUSS,
          RoutingPasses.ELIDE_SWAPS,
          RoutingPasses.PLACE,
          RoutingPasses.SETTLE,
          RoutingPasses.PLACE_CONTROLS,
          ShorteningPasses.RESYNTHESIZE,
          RoutingPasses.ROUTE,
          ShorteningPasses.WINDOWS,
          ShorteningPasses.BLOCKS,
          LoweringPasses.DIAGONALIZE,
          ShorteningPasses.FOLD_ZEROS,
          ShorteningPasses.REFIT_ZEROS,
          LoweringPasses.TO_CZ,
          LoweringPasses.PULSES,
          LoweringPasses.TO_MS,
          LoweringPasses.TO_LS,
          LoweringPasses.GATHER_PAIRS,
          LoweringPasses.SAVE_PULSES,
          ShorteningPasses.WEYL_NETWORKS,
          ShorteningPasses.WEYL_WINDOWS,
          LoweringPasses.SNAP_CLIFFORDS);

  private StandardPasses() {}

  public static List<Pass> all() {
    return ALL;
  }
}
