package org.anaclast.solver.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.geometry.Stereographic;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.pixel.PixelSolver;
import org.anaclast.solver.internal.smooth.SmoothSolver;

/** Designs the exit of a lens around a point source as a {@link Face.Radial}. */
public final class DomeDesign {

  /** The lattice then gives a share of the light to about 0.1 %. */
  private static final int RAYS = 40_000;

  private static final int SPOKES = 72;

  /** Less light than this would be printed as 0.0 %. */
  static final double LEAST_NOTED = 0.0005;

  /**
   * A coarse spline cannot bend sharply where the served rays end, so rays beyond may fall into the
   * picture. They gather in a few per cent of it, where this share makes an rms error of 1 %.
   */
  private static final double MOST_STRAYING = 0.002;

  private final DesignProblem problem;

  private final InputField field;

  /** For one freeform: in a cone, or behind the plane aperture of a point with no fixed surface. */
  public DomeDesign(DesignProblem problem) {
    this.problem = problem;
    field = InputField.of(problem.beam());
  }

  /** The exit face, checked by rays, with a note on any light that was given up. */
  public Solution solve(SolverSettings settings, Progress progress) {
    DesignProblem cone = inCone();
    Feasibility.check(cone, InputField.of(cone.beam()));
    return smooth(settings, progress)
        .map(result -> checked(result, settings))
        .filter(Solution::converged)
        .orElseGet(() -> checked(solveUnchecked(settings, progress), settings));
  }

  /** A smooth job's result, if it has one. */
  Optional<PixelSolver.Result> smooth(SolverSettings settings, Progress progress) {
    DesignProblem cone = inCone();
    InputField light = InputField.of(cone.beam());
    Function<SolverSettings, PixelSolver.Result> rough =
        coarse -> PixelSolver.solveDome(cone, this::rimAngle, coarse, progress.slice(0, 0));
    return SmoothSolver.of(cone.receiver(), settings)
        .flatMap(solver -> solver.solve(cone, light, rough, progress))
        .map(this::onInputPlane)
        .filter(result -> straying(result.solution(), result.served()) <= MOST_STRAYING);
  }

  Solution checked(PixelSolver.Result result, SolverSettings settings) {
    ServedRays served = result.served();
    Solution solution = Acceptance.judge(problem, field, result.solution(), served);
    solution = new ResolutionCheck(problem, field, served).annotate(solution, settings.grid());
    return solution.converged() ? withLoss(solution, served) : solution;
  }

  /** The solver's result, with its rays and nodes on the user's input plane. */
  PixelSolver.Result solveUnchecked(SolverSettings settings, Progress progress) {
    return onInputPlane(PixelSolver.solveDome(inCone(), this::rimAngle, settings, progress));
  }

  private PixelSolver.Result onInputPlane(PixelSolver.Result result) {
    Aperture aperture = field.aperture();
    if (aperture.isCone()) {
      return result;
    }
    Solution found = result.solution();
    Grid nodes = Grid.over(aperture.bounds(), found.columns().length, found.rows().length);
    Solution moved = new Solution(found.faces(), nodes.columns(), nodes.rows(), found.history());
    return new PixelSolver.Result(
        found.failure().map(moved::withFailure).orElse(moved),
        (x, y) ->
            aperture.contains(x, y)
                && result
                    .served()
                    .contains(
                        Stereographic.coordinate(x, y, aperture.z()),
                        Stereographic.coordinate(y, x, aperture.z())));
  }

  /** The same light in the narrowest cone that holds the aperture. */
  private DesignProblem inCone() {
    Beam beam = problem.beam();
    if (beam.aperture().isCone()) {
      return problem;
    }
    Aperture cone = Aperture.cone(2 * Math.toDegrees(widestAngle(beam.aperture())));
    Layout layout = problem.layout();
    return DesignProblem.of(
        new Beam(beam.source(), beam.index(), List.of(), cone),
        Layout.lens(layout.index(), layout.vertexZ()).withCrossing(layout.crossing()),
        problem.receiver());
  }

  /** The greatest angle in radians between the axis and a point's ray through a plane aperture. */
  static double widestAngle(Aperture aperture) {
    double reach =
        aperture.shape() == Aperture.Shape.RECTANGLE
            ? Math.hypot(aperture.width(), aperture.height())
            : aperture.bounds().longerSide();
    return Math.atan(reach / 2 / aperture.z());
  }

  private double rimAngle(double azimuth) {
    return angle(1 / field.aperture().relativeRadius(Math.cos(azimuth), Math.sin(azimuth)));
  }

  /** The angle from the axis of a ray at this distance from the input plane's centre. */
  private double angle(double radius) {
    Aperture aperture = field.aperture();
    return aperture.isCone() ? 2 * Math.atan(radius) : Math.atan(radius / aperture.z());
  }

  /** The share of the light that is not served. */
  private double loss(ServedRays served) {
    double all = new ApertureLattice(field, field.aperture()::contains, RAYS).power();
    return 1 - new ApertureLattice(field, served, RAYS).power() / all;
  }

  /** The share of the light that is not served, and yet lands on the target. */
  private double straying(Solution solution, ServedRays served) {
    double loss = loss(served);
    if (loss < LEAST_NOTED) {
      return 0;
    }
    Aperture aperture = field.aperture();
    TrialTrace trace = new TrialTrace(problem, solution.faces().get(0), 1, 1);
    new ApertureLattice(field, (x, y) -> aperture.contains(x, y) && !served.contains(x, y), RAYS)
        .forEach(trace::follow);
    return loss * (1 - trace.misplaced());
  }

  private Solution withLoss(Solution solution, ServedRays served) {
    double loss = loss(served);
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
    double inside = straying(solution, served);
    return solution.withNote(
        String.format(
            Locale.ROOT,
            "%.1f %% of the light is given up: the outermost rays, from %.0f degrees off the axis"
                + " on, would have to turn by more than %.0f degrees, which is close to total"
                + " internal reflection. Most of them pass straight on%s. To keep more, widen the"
                + " target or raise the index.",
            100 * loss,
            Math.toDegrees(firstGivenUp(served)),
            Math.toDegrees(Deflection.useful(problem)),
            inside < LEAST_NOTED
                ? ""
                : String.format(
                    Locale.ROOT,
                    ", so that %.1f %% of the light strays into the target",
                    100 * inside)));
  }

  private double firstGivenUp(ServedRays served) {
    int steps = 200;
    double nearest = Double.POSITIVE_INFINITY;
    for (int spoke = 0; spoke < SPOKES; spoke++) {
      Vector3 rim = field.aperture().rim((double) spoke / SPOKES);
      for (int step = 1; step < steps; step++) {
        double x = rim.x() * step / steps;
        double y = rim.y() * step / steps;
        nearest = served.contains(x, y) ? nearest : Math.min(nearest, Math.hypot(x, y));
      }
    }
    return angle(Math.min(nearest, field.aperture().bounds().longerSide()));
  }

  /** The exit, after the spherical cavity as the first freeform of a dome that has two. */
  public static List<Face> withCavity(DesignProblem pair, Face exit) {
    Face sphere = pair.entrance().orElseThrow();
    Grid grid = Grid.over(exit.spline().orElseThrow().grid().bounds(), 5, 5);
    return List.of(sphere.with(GridSpline.sample(grid, sphere.function())), exit);
  }
}
