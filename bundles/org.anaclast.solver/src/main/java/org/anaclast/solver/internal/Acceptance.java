package org.anaclast.solver.internal;

import java.util.Locale;
import java.util.Optional;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.ThinLensException;
import org.anaclast.solver.Solution;

/**
 * Sends a few rays through a finished surface, so that a method whose own equations are satisfied
 * still cannot pass off a surface that does not work or cannot be made.
 */
public final class Acceptance {
  /** About 400 rays for each block, whose power the lattice then gives to 1 % or so. */
  private static final int RAYS = 161 * 161;

  /** Few enough that the coarsest grid still fills them rightly. */
  private static final int BLOCKS = 8;

  /** On each side of the outline. */
  private static final int RIM_RAYS = 64;

  /**
   * This and the next are set by trial, to pass creases and coarse grids, and to stop surfaces that
   * do not work.
   */
  private static final double MOST_LOST = 0.01;

  private static final double MOST_MISPLACED = 0.08;

  private final DesignProblem problem;
  private final TrialTrace trace;
  private final Optional<Face> entrance;
  private double thinnest = Double.POSITIVE_INFINITY;
  private double clearance = Double.POSITIVE_INFINITY;

  private Acceptance(DesignProblem problem, InputField field, Face freeform, ServedRays served) {
    this.problem = problem;
    entrance = problem.entrance();
    ApertureLattice lattice = new ApertureLattice(field, served, RAYS);
    trace = new TrialTrace(problem, freeform, BLOCKS, BLOCKS);
    lattice.forEach((ray, power) -> trace.follow(ray, power).ifPresent(this::measure));
    Aperture aperture = field.aperture();
    Ray ray = new Ray();
    for (Vector3 rim : problem.outline().edgePoints(RIM_RAYS)) {
      field.start(rim.x(), rim.y(), new FieldPoint(), ray);
      trace.follow(ray, 0).ifPresent(this::measure);
      if (aperture.isCone()) {
        // Outside its cone, a dome is thinnest on the base or on the way down to it.
        for (double out = 1; out > aperture.width() / 2; out -= 1.0 / 16) {
          measure(freeform.point(rim.unit().x() * out, rim.unit().y() * out));
        }
      }
    }
  }

  /**
   * Returns the solution, marked as failed if its light goes astray.
   *
   * @throws BadInputException when the surface works but meets its entrance or the target
   */
  public static Solution judge(DesignProblem problem, InputField field, Solution solution) {
    return judge(problem, field, solution, problem.outline()::contains);
  }

  /** The same for a design that serves only these rays. */
  public static Solution judge(
      DesignProblem problem, InputField field, Solution solution, ServedRays served) {
    if (!solution.converged()) {
      return solution;
    }
    Acceptance trial = new Acceptance(problem, field, solution.faces().get(0), served);
    Optional<String> fault = trial.fault();
    if (fault.isEmpty()) {
      trial.checkClearance(0);
    }
    return fault.map(solution::withFailure).orElse(solution);
  }

  /** Refuses early, from a coarse surface, a set-up that clearly has no room for the freeform. */
  public static void checkClearance(DesignProblem problem, InputField field, GridSpline coarse) {
    Acceptance trial =
        new Acceptance(problem, field, new Face.Height(coarse), problem.outline()::contains);
    trial.checkClearance(0.2 * (problem.vertex().z() - field.aperture().z()));
  }

  private void checkClearance(double slack) {
    if (thinnest <= -slack) {
      Aperture aperture = problem.beam().aperture();
      double vertexZ = problem.vertex().z();
      throw aperture.isCone()
          ? ThinLensException.ofDome(
              -thinnest, vertexZ, entrance.orElseThrow().level().orElseThrow())
          : ThinLensException.ofPlate(-thinnest, vertexZ, vertexZ - aperture.z());
    }
    if (clearance <= -slack) {
      throw BadInputException.of(
          "target-z",
          "The freeform would reach %.3g mm through the target's plane. Move the target further"
              + " away than that.",
          -clearance);
    }
  }

  private void measure(Vector3 point) {
    if (entrance.isPresent()) {
      Ray there = new Ray();
      there.startAt(point.x(), point.y(), point.z());
      double depth = entrance.get().gap(there);
      thinnest = depth < thinnest ? depth : thinnest;
    }
    if (problem.receiver() instanceof Receiver.Plane plane) {
      clearance = Math.min(clearance, plane.frame().clearance(point.x(), point.y(), point.z()));
    }
  }

  private Optional<String> fault() {
    if (!(trace.lost() <= MOST_LOST)) {
      String cause =
          problem.optic() == Optic.LENS
              ? String.format(
                  Locale.ROOT,
                  "is totally reflected or misses it, since this lens turns rays by %.1f degrees at"
                      + " most",
                  Math.toDegrees(Deflection.limit(problem)))
              : "misses it or leaves away from the target";
      return fault(trace.lost(), cause);
    }
    return trace.misplaced() <= MOST_MISPLACED
        ? Optional.empty()
        : fault(trace.misplaced(), "lands far from where it should");
  }

  private Optional<String> fault(double share, String cause) {
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The surface does not work: %.1f %% of the light %s. %s, take less of the beam with a"
                + " smaller aperture, or use a finer grid.",
            100 * share,
            cause,
            Deflection.easing(problem)));
  }
}
