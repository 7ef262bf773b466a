package org.anaclast.solver.internal;

import java.util.Locale;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.Solution;

/** Measures the outer rays that a dome does not serve, and tells the user of them. */
final class GivenUpLight {
  /** The lattice then gives a share of the light to about 0.1 %. */
  private static final int RAYS = 40_000;

  private static final int SPOKES = 72;

  /** Less light than this would be printed as 0.0 %. */
  static final double LEAST_NOTED = 0.0005;

  private final DesignProblem problem;
  private final InputField field;
  private final ServedRays served;

  /** The share of the light that is not served. */
  private final double loss;

  GivenUpLight(DesignProblem problem, InputField field, ServedRays served) {
    this.problem = problem;
    this.field = field;
    this.served = served;
    double all = new ApertureLattice(field, field.aperture()::contains, RAYS).power();
    loss = 1 - new ApertureLattice(field, served, RAYS).power() / all;
  }

  /** The share of the light that is given up, and yet lands on the target. */
  double straying(Solution solution) {
    if (loss < LEAST_NOTED) {
      return 0;
    }
    Aperture aperture = field.aperture();
    TrialTrace trace = new TrialTrace(problem, solution.faces().get(0), 1, 1);
    new ApertureLattice(field, (x, y) -> aperture.contains(x, y) && !served.contains(x, y), RAYS)
        .forEach(trace::follow);
    return loss * (1 - trace.misplaced());
  }

  /** The solution with a note on any loss; if its rays cross, a loss makes it fail. */
  Solution annotate(Solution solution) {
    if (loss < LEAST_NOTED) {
      return solution;
    }
    if (problem.layout().crossing()) {
      return solution.withFailure(
          String.format(
              Locale.ROOT,
              "To cross the axis, %.1f %% of the light would have to turn too far, and would spill"
                  + " over the picture. Do not let the rays cross, or take a narrower cone.",
              100 * loss));
    }
    double inside = straying(solution);
    return solution.withNote(
        String.format(
            Locale.ROOT,
            "%.1f %% of the light is given up: the outermost rays, from %.0f degrees off the axis"
                + " on, would have to turn by more than %.0f degrees, which is close to total"
                + " internal reflection. Most of them pass straight on%s. To keep more, widen the"
                + " target or raise the index.",
            100 * loss,
            Math.toDegrees(firstAngle()),
            Math.toDegrees(Deflection.useful(problem)),
            inside < LEAST_NOTED
                ? ""
                : String.format(
                    Locale.ROOT,
                    ", so that %.1f %% of the light strays into the target",
                    100 * inside)));
  }

  private double firstAngle() {
    Aperture aperture = field.aperture();
    int steps = 200;
    double nearest = Double.POSITIVE_INFINITY;
    for (int spoke = 0; spoke < SPOKES; spoke++) {
      Vector3 rim = aperture.rim((double) spoke / SPOKES);
      for (int step = 1; step < steps; step++) {
        double x = rim.x() * step / steps;
        double y = rim.y() * step / steps;
        nearest = served.contains(x, y) ? nearest : Math.min(nearest, Math.hypot(x, y));
      }
    }
    return new ApertureAngles(aperture).at(Math.min(nearest, aperture.bounds().longerSide()));
  }
}
