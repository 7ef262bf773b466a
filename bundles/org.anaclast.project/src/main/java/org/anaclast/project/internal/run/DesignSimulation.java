package org.anaclast.project.internal.run;

import java.util.OptionalDouble;
import org.anaclast.export.Simulation;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.trace.Scores;
import org.anaclast.trace.TraceResult;
import org.anaclast.trace.Tracer;

/** Traces a design for an export. Its intensity is that under its own conditions. */
public record DesignSimulation(DesignInputs inputs, Element element) implements Simulation {
  /** Fewer rays than these, as for a quick look at a design, would fill a table with noise. */
  private static final long FEWEST_RAYS = 2_000_000;

  /** A match is traced on at most this many pixels a side, and with fewer rays than a proof. */
  private static final int MOST_PIXELS = 256;

  private static final long PLATE_RAYS = 8_000_000;

  /** A ray through a radial face or a pair takes some forty times as long. */
  private static final long FOLLOWED_RAYS = 1_000_000;

  @Override
  public Picture intensity(Receiver.Lamp bins, Progress progress) {
    TraceResult result =
        Tracer.of(inputs.problem(), element)
            .withRays(Math.max(FEWEST_RAYS, TraceSettings.rays(inputs)))
            .withConditions(TraceSettings.conditions(inputs))
            .withReceiver(bins)
            .trace(progress);
    return IntensityDistribution.perSteradian(
        result.irradiance(), bins, result.account().collected().orElse(1));
  }

  @Override
  public OptionalDouble lumens() {
    return inputs.find(Keys.FLUX).filter(flux -> flux.isLuminous()).stream()
        .mapToDouble(flux -> flux.amount())
        .findFirst();
  }

  @Override
  public Match match(Element faces, Progress progress) {
    DesignProblem whole = inputs.asShaped();
    DesignProblem problem = whole.withPicture(whole.receiver().picture().reduced(MOST_PIXELS));
    boolean plate = faces.freeforms().size() == 1 && faces.lastFreeform() instanceof Face.Height;
    TraceResult result =
        Tracer.of(problem, faces).withRays(plate ? PLATE_RAYS : FOLLOWED_RAYS).trace(progress);
    Scores scores = result.scores();
    return new Match(
        result.irradiance(),
        scores.nrms(),
        scores.efficiency() - scores.stray(),
        scores.correlation());
  }
}
