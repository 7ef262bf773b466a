package org.anaclast.project.internal.run;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Dispersion;
import org.anaclast.optics.Face;
import org.anaclast.optics.Optic;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.project.internal.value.NumberPair;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Tracer;

/** What a design's parameters ask of a trace: its conditions and its number of rays. */
final class TraceSettings {
  private static final long MOST_DEFAULT_RAYS = 100_000_000;

  private TraceSettings() {}

  /** Refuses conditions that do not suit the set-up, before anything is solved. */
  static void check(DesignInputs inputs) {
    DesignProblem problem = inputs.problem();
    List<Face> anyFaces = Collections.nCopies(problem.layout().freeforms(), Face.plane(0));
    Tracer.of(problem, problem.element(anyFaces)).withConditions(conditions(inputs));
    if (problem.beam().aperture().isCone() && inputs.get(Keys.TOOL_RADIUS) > 0) {
      throw new BadInputException(
          "tool-radius",
          "A ball cutter is not modelled for a dome. Leave the tool out, and keep it below the"
              + " smallest concave radius in the report.");
    }
    if (inputs.get(Keys.WHITE_LIGHT) && inputs.get(Keys.MATERIAL).material().isEmpty()) {
      throw new BadInputException(
          "white-light", "Colour fringes depend on the lens material. Choose one, such as pmma.");
    }
    if (inputs.get(Keys.WAVE)) {
      Diffracting.check(inputs);
    }
  }

  /** Everything but the tool, which works on the surface and not on the light. */
  static Conditions conditions(DesignInputs inputs) {
    NumberPair decentre = inputs.get(Keys.DECENTRE);
    NumberPair tilt = inputs.get(Keys.TILT);
    Conditions conditions =
        Conditions.IDEAL
            .withEmitter(inputs.get(Keys.SOURCE_SIZE).emitter())
            .withSourceAngle(inputs.get(Keys.SOURCE_ANGLE))
            .withSourceShift(inputs.get(Keys.SOURCE_SHIFT).vector())
            .withFresnel(inputs.get(Keys.FRESNEL))
            .withReflectivity(inputs.get(Keys.REFLECTIVITY))
            .withWavelength(inputs.get(Keys.WAVELENGTH))
            .withDefocus(inputs.get(Keys.DEFOCUS))
            .withDecenter(decentre.x(), decentre.y())
            .withTilt(tilt.x(), tilt.y())
            .withSecondShift(inputs.get(Keys.SECOND_SHIFT).vector())
            .withSecondTilt(inputs.get(Keys.SECOND_TILT).x(), inputs.get(Keys.SECOND_TILT).y())
            .withIndexError(inputs.get(Keys.INDEX_ERROR));
    Optional<Dispersion> material =
        inputs.get(Keys.MATERIAL).material().filter(any -> inputs.get(Keys.OPTIC) == Optic.LENS);
    if (material.isPresent()) {
      conditions = conditions.withDispersion(material.get());
    }
    return inputs.emitter().measuredRays().map(conditions::withSourceRays).orElse(conditions);
  }

  static long rays(DesignInputs inputs) {
    return inputs
        .find(Keys.RAYS)
        .orElseGet(
            () ->
                Math.min(
                    inputs.get(Keys.WAVE)
                        ? Math.min(MOST_DEFAULT_RAYS, Diffracting.mostRays(inputs.problem()))
                        : MOST_DEFAULT_RAYS,
                    Tracer.defaultRays(inputs.problem())));
  }
}
