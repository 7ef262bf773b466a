package org.anaclast.solver.internal;

import java.util.Optional;
import java.util.function.Function;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Progress;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.cells.CellSolver;
import org.anaclast.solver.internal.pixel.PixelSolver;
import org.anaclast.solver.internal.pixel.PixelSolver.Result;
import org.anaclast.solver.internal.smooth.SmoothSolver;

/**
 * Designs one freeform as a height over x and y, with the first solver that succeeds: a smooth
 * spline, cells on the aperture, or cells on the target.
 */
public final class HeightFieldDesign {
  private HeightFieldDesign() {}

  /** The surface, checked by rays. */
  public static Solution solve(
      DesignProblem problem, InputField field, SolverSettings settings, Progress progress) {
    SolverSettings watched =
        settings.withListener(new ClearanceCheck(problem, field, settings.listener()));
    return smooth(problem, field, watched, progress)
        .or(() -> onAperture(problem, field, watched, progress))
        .orElseGet(
            () ->
                Acceptance.judge(
                    problem, field, PixelSolver.solve(problem, field, watched, progress)));
  }

  private static Optional<Solution> smooth(
      DesignProblem problem, InputField field, SolverSettings settings, Progress progress) {
    Function<SolverSettings, Result> rough =
        coarse ->
            new Result(
                PixelSolver.solve(problem, field, coarse, progress.slice(0, 0)),
                problem.outline()::contains);
    return SmoothSolver.of(problem.receiver(), settings)
        .flatMap(solver -> solver.solve(problem, field, rough, progress))
        .map(result -> Acceptance.judge(problem, field, result.solution()))
        .filter(Solution::converged);
  }

  private static Optional<Solution> onAperture(
      DesignProblem problem, InputField field, SolverSettings settings, Progress progress) {
    if (!CellSolver.suits(problem, field)) {
      return Optional.empty();
    }
    Feasibility.checkCorners(problem, field);
    return CellSolver.solve(problem, field, settings, progress)
        .map(solution -> Acceptance.judge(problem, field, solution))
        .filter(Solution::converged);
  }
}
