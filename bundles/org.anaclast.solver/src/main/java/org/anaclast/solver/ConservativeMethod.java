package org.anaclast.solver;

import java.util.List;
import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.solver.internal.DomeDesign;
import org.anaclast.solver.internal.Feasibility;
import org.anaclast.solver.internal.HeightFieldDesign;
import org.anaclast.solver.internal.Overhang;
import org.anaclast.solver.internal.ReachableLamp;
import org.anaclast.solver.internal.ResolutionCheck;
import org.anaclast.solver.internal.WantedLight;
import org.anaclast.solver.internal.pair.PairDesign;
import org.anaclast.solver.internal.symmetry.SymmetricFace;

/**
 * The default design method. It balances power over cells, so no light is lost. The cells lie on
 * the aperture where that works, which is fastest, and otherwise on the target. A dome with two
 * freeforms gets its spherical cavity as the first.
 */
public final class ConservativeMethod implements DesignMethod {
  @Override
  public String name() {
    return "conservative";
  }

  @Override
  public String description() {
    return "Balances the power in small cells: the fastest and sharpest, for any picture and shape.";
  }

  @Override
  public Solution solve(Setup setup, SolverSettings settings, Progress progress) {
    DesignProblem problem = WantedLight.withBackground(setup.problem(), settings.background());
    InputField field = InputField.of(problem.beam());
    Feasibility.check(problem, field);
    Overhang.refuse(problem, field, progress);
    Solution solution = HeightFieldDesign.solve(problem, field, settings, progress);
    return Overhang.spoiling(problem, field, solution, progress.slice(1, 1))
        .map(Overhang::asHeightField)
        .map(cause -> solution.converged() ? solution.withNote(cause) : solution.withFailure(cause))
        .orElseGet(() -> symmetric(problem, withGridNote(problem, field, solution, settings)));
  }

  @Override
  public Solution design(DesignProblem given, SolverSettings settings, Progress progress) {
    if (given.layout().exitWave().isPresent()) {
      DesignProblem problem = WantedLight.withBackground(given, settings.background());
      return new PairDesign(problem).solve(settings, progress);
    }
    boolean cone = given.beam().aperture().isCone();
    boolean pair = given.layout().freeforms() == 2;
    if (pair && !cone) {
      throw new BadInputException(
          "freeforms",
          "Two freeforms shape a wavefront or a dome. Give an exit wave, such as collimated, make the"
              + " aperture a cone or a hemisphere, or use one freeform.");
    }
    DesignProblem single =
        pair
            ? DesignProblem.of(given.beam(), given.layout().withFreeforms(1), given.receiver())
            : given;
    ReachableLamp lamp =
        ReachableLamp.of(WantedLight.withBackground(single, settings.background()));
    Solution found =
        cone
            ? new DomeDesign(lamp.problem()).solve(settings, progress)
            : behindPlaneAperture(lamp.problem(), settings, progress);
    Solution solution = lamp.annotate(symmetric(lamp.problem(), found));
    return pair
        ? solution.withFaces(DomeDesign.withCavity(given, solution.faces().get(0)))
        : solution;
  }

  private static Solution symmetric(DesignProblem problem, Solution solution) {
    return solution.converged()
        ? solution.withFaces(List.of(SymmetricFace.of(problem, solution.faces().get(0))))
        : solution;
  }

  /** A height field, or a dome where that cannot follow the lens. */
  private static Solution behindPlaneAperture(
      DesignProblem problem, SolverSettings settings, Progress progress) {
    InputField field = InputField.of(problem.beam());
    Optional<Solution> smooth = Overhang.asSmoothDome(problem, field, settings, progress);
    if (smooth.isPresent()) {
      return smooth.get();
    }
    Optional<Overhang> overhang = Overhang.of(problem, field, progress);
    if (overhang.isEmpty()) {
      Feasibility.check(problem, field);
      Solution solution = HeightFieldDesign.solve(problem, field, settings, progress);
      overhang = Overhang.spoiling(problem, field, solution, progress.slice(1, 1));
      if (overhang.isEmpty()) {
        return withGridNote(problem, field, solution, settings);
      }
    }
    if (problem.outline() instanceof Outline.Drawn) {
      throw overhang.get().withOutline();
    }
    return new DomeDesign(problem).solve(settings, progress).withNote(overhang.get().asDome());
  }

  private static Solution withGridNote(
      DesignProblem problem, InputField field, Solution solution, SolverSettings settings) {
    return new ResolutionCheck(problem, field, problem.outline()::contains)
        .annotate(solution, settings.grid());
  }
}
