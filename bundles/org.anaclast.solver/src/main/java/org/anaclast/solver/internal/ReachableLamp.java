package org.anaclast.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.Solution;

/**
 * A lamp's photometry without the faint wide tails that a lens cannot reach. Nearly every measured
 * lamp has them, and the user cannot crop them as a picture's margin.
 *
 * @param leftOut the share of the lamp's flux in those tails
 */
public record ReachableLamp(DesignProblem problem, double leftOut) {
  /** More than this is no tail but a part of the beam, and the design is refused instead. */
  private static final double MOST_LEFT_OUT = 0.1;

  /** The rays that stand for the beam: at most 5 degrees apart in a dome. */
  private static final int RAYS = 2000;

  /** Any other problem comes back as it is. */
  public static ReachableLamp of(DesignProblem problem) {
    Receiver receiver = problem.receiver();
    if (!(receiver instanceof Receiver.Lamp) || problem.optic() != Optic.LENS) {
      return new ReachableLamp(problem, 0);
    }
    List<Vector3> rays = new ArrayList<>();
    new ApertureLattice(InputField.of(problem.beam()), problem.outline()::contains, RAYS)
        .forEach((ray, power) -> rays.add(power > 0 ? ray.direction() : problem.chiefDirection()));
    double least = Math.cos(Deflection.useful(problem));
    Picture picture = receiver.picture();
    double[] values = picture.toArray();
    for (int k = 0; k < values.length; k++) {
      Vector3 goal = WantedLight.middle(receiver, k);
      values[k] = rays.stream().anyMatch(ray -> ray.dot(goal) >= least) ? values[k] : 0;
    }
    Picture kept = new Picture(picture.width(), picture.height(), values);
    if (kept.max() == 0) {
      return new ReachableLamp(problem, 0);
    }
    DesignProblem cropped = problem.withPicture(kept);
    double leftOut =
        1 - WantedLight.power(cropped.receiver()).sum() / WantedLight.power(receiver).sum();
    return leftOut <= MOST_LEFT_OUT
        ? new ReachableLamp(cropped, leftOut)
        : new ReachableLamp(problem, 0);
  }

  /** The solution, with a note if anything worth printing was left out. */
  public Solution annotate(Solution solution) {
    return leftOut < GivenUpLight.LEAST_NOTED
        ? solution
        : solution.withNote(
            String.format(
                Locale.ROOT,
                "%.1f %% of the lamp's flux lies more than %.0f degrees from every ray of the beam,"
                    + " and those directions stay dark. To reach them, take a wider cone of light"
                    + " or use a mirror.",
                100 * leftOut,
                Math.toDegrees(Deflection.useful(problem))));
  }
}
