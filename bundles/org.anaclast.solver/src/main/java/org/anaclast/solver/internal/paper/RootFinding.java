package org.anaclast.solver.internal.paper;

/**
 * Solves the {@link DiscreteSystem} on one mesh, and falls back on section 6.1 when that fails: the
 * transport map is exact for a target at infinity, so start far away and step the distance down.
 */
record RootFinding(
    PaperGeometry geometry, Irradiances irradiances, TrustRegion solver, IterationLog log) {
  static final String STAGE = "Root finding";
  static final String FALLBACK_STAGE = "Distance steps";

  /** Distances are told by the true distance over the present one: 0 is infinity. */
  private static final double FIRST_NEARNESS = 1.0 / 16;

  private static final double LEAST_ADVANCE = 1.0 / 64;

  record Root(Iterate iterate, Misfit misfit, boolean stepped) {}

  Root from(Iterate start) {
    return solve(geometry, start, STAGE);
  }

  /** Returns the root at the true distance, or {@code failed} when the steps do not get there. */
  Root byDistanceSteps(RayMapping transport, Root failed) {
    RayMapping map = transport;
    double reached = 0;
    double advance = FIRST_NEARNESS;
    while (advance >= LEAST_ADVANCE) {
      double nearness = Math.min(1, reached + advance);
      PaperGeometry farther = geometry.withDistanceTimes(1 / nearness);
      double[] z = new InitialSurface(farther, map, log.progress()).alongRows();
      Root root = solve(farther, new Iterate(map, z), FALLBACK_STAGE);
      if (!root.misfit().acceptable()) {
        advance = (nearness - reached) / 4;
      } else if (nearness == 1) {
        return new Root(root.iterate(), root.misfit(), true);
      } else {
        map = root.iterate().map();
        reached = nearness;
        advance *= 1.5;
      }
    }
    return failed;
  }

  private Root solve(PaperGeometry where, Iterate start, String stage) {
    DiscreteSystem system = new DiscreteSystem(where, irradiances, start);
    double[] delta =
        solver.minimise(
            system, system.noCorrections(), log.steps(stage, start.mesh()), log.progress());
    return new Root(system.corrected(delta), system.misfit(delta), false);
  }
}
