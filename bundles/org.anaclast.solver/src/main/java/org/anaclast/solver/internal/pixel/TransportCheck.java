package org.anaclast.solver.internal.pixel;

import java.util.Locale;
import java.util.Optional;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Optic;
import org.anaclast.solver.internal.Deflection;

/**
 * Whether a solved level can become a surface that works.
 *
 * @param residual the rms relative error of the sites' powers
 * @param overturned the share of the light that a lens would have to turn further than it can
 * @param grazing the share that a mirror would have to let pass almost straight on
 */
record TransportCheck(double residual, double overturned, double grazing) {
  /** By trial: a last level fails above this, and a coarser one is lost above the next. */
  private static final double WORST_RESIDUAL = 0.05;

  private static final double LOST_RESIDUAL = 0.15;

  /** The share of light that may be asked to turn further than a lens can, as in the acceptance. */
  private static final double MOST_OVERTURNED = 0.01;

  /** No finer level mends this share. */
  private static final double HOPELESSLY_OVERTURNED = 0.05;

  /** For the transport's last evaluation. */
  static TransportCheck of(DesignProblem problem, Transport transport, double residual) {
    if (problem.optic() == Optic.LENS) {
      return new TransportCheck(
          residual, transport.shareTurnedBeyond(Deflection.limit(problem)), 0);
    }
    double turned = transport.shareTurnedBeyond(Math.toRadians(Deflection.LEAST_BY_MIRROR));
    return new TransportCheck(residual, 0, 1 - turned);
  }

  /** True for NaN too. */
  static boolean isLost(double residual) {
    return !(residual <= LOST_RESIDUAL);
  }

  boolean isHopeless() {
    return isLost(residual) || overturned > HOPELESSLY_OVERTURNED;
  }

  /** The cause and the remedy, if a solve that ends with this level has failed. */
  Optional<String> failure(DesignProblem problem) {
    if (overturned > MOST_OVERTURNED) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "To fill this target, %.1f %% of the light would have to turn by more than %.0f"
                  + " degrees, %s",
              100 * overturned,
              Math.floor(Math.toDegrees(Deflection.limit(problem))),
              Deflection.beyondLimit(problem)));
    }
    if (grazing > MOST_OVERTURNED && !(residual <= PixelSolver.ROUGH_TOLERANCE)) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The mirror would have to let %.1f %% of the light pass almost straight on, turned by"
                  + " less than %.0f degrees. Move the target further to the side, or before the"
                  + " mirror.",
              100 * grazing,
              Deflection.LEAST_BY_MIRROR));
    }
    if (residual <= WORST_RESIDUAL) {
      return Optional.empty();
    }
    return Optional.of(
        "The light could not be shared out as the picture asks. "
            + Deflection.easing(problem)
            + ", or raise the background.");
  }
}
