package org.anaclast.solver.internal.optimiser;

import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Progress;
import org.anaclast.solver.DesignMethod;
import org.anaclast.solver.Optimisation;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.WantedLight;

/**
 * What an {@link Optimiser} is asked for.
 *
 * @param problem with its real emitter
 * @param plain the method that designs for the ideal source
 */
public record OptimisationRequest(
    DesignProblem problem, Optimisation wishes, DesignMethod plain, SolverSettings settings) {

  /** The same, with this grid for the plain design unless the user has chosen one. */
  OptimisationRequest withGridByDefault(int cells) {
    return settings.grid() > 0
        ? this
        : new OptimisationRequest(problem, wishes, plain, settings.withGrid(cells));
  }

  Task task(Progress progress) {
    return Task.of(
        WantedLight.withBackground(problem, settings.background()), wishes.fresnel(), progress);
  }

  Limits limits(Task task) {
    return Limits.of(task.problem(), wishes, task.light().body());
  }

  /** The design for the ideal source, with one freeform: a lens keeps its plain entrance. */
  Solution plainDesign(Progress progress) {
    DesignProblem ideal = problem.withEmitter(Emitter.IDEAL);
    if (problem.layout().freeforms() == 2) {
      double entranceZ = problem.entrance().orElseThrow().level().orElseThrow();
      ideal =
          DesignProblem.of(
              problem.beam(),
              problem.layout().withFreeforms(1).withEntranceZ(entranceZ),
              problem.receiver());
    }
    return plain.design(ideal, settings, progress);
  }
}
