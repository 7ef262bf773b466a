package org.anaclast.solver.internal;

import java.util.List;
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
import org.anaclast.optics.internal.geometry.Stereographic;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.pixel.PixelSolver;
import org.anaclast.solver.internal.smooth.SmoothSolver;

/** Designs the exit of a lens around a point source as a {@link Face.Radial}. */
public final class DomeDesign {
  /**
   * A coarse spline cannot bend sharply where the served rays end, so rays beyond may fall into the
   * picture. They gather in a few per cent of it, where this share makes an rms error of 1 %.
   */
  private static final double MOST_STRAYING = 0.002;

  private final DesignProblem problem;
  private final InputField field;
  private final ApertureAngles angles;

  /** For one freeform: in a cone, or behind the plane aperture of a point with no fixed surface. */
  public DomeDesign(DesignProblem problem) {
    this.problem = problem;
    field = InputField.of(problem.beam());
    angles = new ApertureAngles(field.aperture());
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
        coarse -> PixelSolver.solveDome(cone, angles::rim, coarse, progress.slice(0, 0));
    return SmoothSolver.of(cone.receiver(), settings)
        .flatMap(solver -> solver.solve(cone, light, rough, progress))
        .map(this::onInputPlane)
        .filter(result -> givenUp(result).straying(result.solution()) <= MOST_STRAYING);
  }

  Solution checked(PixelSolver.Result result, SolverSettings settings) {
    ServedRays served = result.served();
    Solution solution = Acceptance.judge(problem, field, result.solution(), served);
    solution = new ResolutionCheck(problem, field, served).annotate(solution, settings.grid());
    return solution.converged() ? givenUp(result).annotate(solution) : solution;
  }

  private GivenUpLight givenUp(PixelSolver.Result result) {
    return new GivenUpLight(problem, field, result.served());
  }

  /** The solver's result, with its rays and nodes on the user's input plane. */
  PixelSolver.Result solveUnchecked(SolverSettings settings, Progress progress) {
    return onInputPlane(PixelSolver.solveDome(inCone(), angles::rim, settings, progress));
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
    Aperture cone = Aperture.cone(2 * Math.toDegrees(angles.widest()));
    Layout layout = problem.layout();
    return DesignProblem.of(
        new Beam(beam.source(), beam.index(), List.of(), cone),
        Layout.lens(layout.index(), layout.vertexZ()).withCrossing(layout.crossing()),
        problem.receiver());
  }

  /** The exit, after the spherical cavity as the first freeform of a dome that has two. */
  public static List<Face> withCavity(DesignProblem pair, Face exit) {
    Face sphere = pair.entrance().orElseThrow();
    Grid grid = Grid.over(exit.spline().orElseThrow().grid().bounds(), 5, 5);
    return List.of(sphere.with(GridSpline.sample(grid, sphere.function())), exit);
  }
}
