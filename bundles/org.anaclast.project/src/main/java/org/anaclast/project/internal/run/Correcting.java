package org.anaclast.project.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Progress;
import org.anaclast.project.internal.parameter.Key;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.solver.Iteration;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolveListener;
import org.anaclast.wave.DiffractionCorrection;

/** Takes a design that was made for rays, and corrects it for diffraction. */
final class Correcting {
  private Correcting() {}

  static void check(DesignInputs inputs) {
    DiffractionCorrection.check(inputs.problem());
    refuseIf(inputs.find(Keys.MIN_WALL).isPresent(), Keys.MIN_WALL);
    refuseIf(inputs.find(Keys.MAX_HEIGHT).isPresent(), Keys.MAX_HEIGHT);
    refuseIf(inputs.get(Keys.ALLOW_UNDERCUTS), Keys.ALLOW_UNDERCUTS);
  }

  private static void refuseIf(boolean given, Key<?> limit) {
    if (given) {
      throw new BadInputException(
          limit.option(),
          "A correction for diffraction moves the surface by micrometres, and cannot reshape the"
              + " part. Leave this out, and place the faces with their z.");
    }
  }

  static Solution correct(
      DesignInputs inputs, Solution plain, SolveListener listener, Progress progress) {
    if (!plain.converged()) {
      return plain;
    }
    DesignProblem problem = inputs.problem();
    Element element = problem.element(plain.faces());
    DiffractionCorrection correction =
        new DiffractionCorrection(problem, element, inputs.get(Keys.WAVELENGTH), progress);
    if (!correction.isWithinLimit()) {
      return plain.withNote(
          "The surface is not corrected for diffraction: its wave needs more than "
              + DiffractionCorrection.MOST_SAMPLES
              + " samples across, and a smooth correction cannot follow so fine a ripple.");
    }
    double passed = QuickTraces.passed(inputs, element, progress.slice(0, 0));
    OptionalDouble least =
        inputs.find(Keys.MIN_EFFICIENCY).stream().mapToDouble(share -> share / passed).findFirst();
    if (least.orElse(0) >= 1) {
      return plain.withFailure(
          String.format(
              Locale.ROOT,
              "Only %.1f %% of the light gets through the part, so no surface keeps the least"
                  + " efficiency. Lower --min-efficiency.",
              100 * passed));
    }
    List<Iteration> steps = new ArrayList<>();
    DiffractionCorrection.Corrected corrected =
        correction.solve(
            least,
            nrms -> {
              Iteration step = new Iteration("diffraction", correction.cells(), nrms);
              steps.add(step);
              listener.iterated(step);
            },
            progress);
    Solution solution =
        plain
            .withFurtherSteps(steps)
            .withPlain(plain.faces())
            .withFaces(List.of(corrected.freeform()));
    if (corrected.efficiency() >= least.orElse(0)) {
      return solution;
    }
    return solution.withNote(
        String.format(
            Locale.ROOT,
            "Diffraction lets only %.1f %% of the light reach the picture, which is less than the"
                + " least efficiency, and the picture has been given up for it. Ask for less, widen"
                + " the beam, or enlarge the target.",
            100 * passed * corrected.efficiency()));
  }
}
