package org.anaclast.project.internal.run;

import java.util.List;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Fate;
import org.anaclast.trace.Tracer;

/** Traces of few rays, for a first look at a surface or for a share of its light. */
public final class QuickTraces {
  private static final int GLIMPSE_PIXELS = 256;
  private static final int GLIMPSE_RAYS_PER_PIXEL = 16;
  private static final long LEAST_GLIMPSE_RAYS = 100_000;

  /** These find a share to about a thousandth. */
  private static final long RAYS_FOR_SHADOW = 10_000;

  private static final long RAYS_FOR_LOSSES = 20_000;

  private QuickTraces() {}

  /** The light of these freeforms, for the source that they are designed for. */
  public static Picture glimpse(DesignInputs inputs, List<Face> freeforms, Progress progress) {
    DesignProblem problem = inputs.asShaped();
    Picture small = problem.receiver().picture().reduced(GLIMPSE_PIXELS);
    long rays = (long) GLIMPSE_RAYS_PER_PIXEL * small.width() * small.height();
    return Tracer.of(problem.withPicture(small), problem.element(freeforms))
        .withRays(Math.max(LEAST_GLIMPSE_RAYS, rays))
        .trace(progress)
        .irradiance();
  }

  /** The share of the ideal source's light that the part sends onto itself. */
  static double selfShadow(DesignProblem problem, Element element, Progress progress) {
    return ontoOnePixel(problem, element)
        .withRays(RAYS_FOR_SHADOW)
        .trace(progress)
        .account()
        .detoured(Fate.SHADED);
  }

  /** The share of the light that gets through the part as designed. */
  static double passed(DesignInputs inputs, Element element, Progress progress) {
    return Diffracting.leaving(
        ontoOnePixel(inputs.problem(), element)
            .withConditions(Conditions.IDEAL.withFresnel(inputs.get(Keys.FRESNEL)))
            .withRays(RAYS_FOR_LOSSES)
            .trace(progress)
            .account());
  }

  private static Tracer ontoOnePixel(DesignProblem problem, Element element) {
    return Tracer.of(problem.withPicture(Picture.uniform(1, 1)), element);
  }
}
