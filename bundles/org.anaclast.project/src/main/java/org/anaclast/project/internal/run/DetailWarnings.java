package org.anaclast.project.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.project.internal.Numbers;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.trace.Resolution;
import org.anaclast.trace.TraceResult;
import org.anaclast.trace.Tracer;
import org.anaclast.wave.Diffraction;

/** Says what limits the detail of light that was traced by rays, other than the design. */
final class DetailWarnings {
  /** A Gaussian beam's flat top that is this many spots wide has a ripple of under a tenth. */
  private static final double NEAR_LIMIT = 20;

  /** Light as true as this has not suffered from the source's blur. */
  private static final double TRUE_NRMS = 0.05;

  /** For each pixel. Measured rays are random, and far noisier than a lattice. */
  private static final int FEWEST_MEASURED_RAYS = 100;

  private static final int FEWEST_SAMPLED_RAYS = 10;

  private final DesignInputs inputs;
  private final Resolution resolution;
  private final TraceResult rays;

  DetailWarnings(DesignInputs inputs, Resolution resolution, TraceResult rays) {
    this.inputs = inputs;
    this.resolution = resolution;
    this.rays = rays;
  }

  /** The tracer is the one that gave the rays. */
  List<String> all(Tracer tracer, Progress progress) {
    return Stream.of(nearDiffractionLimit(tracer, progress).or(this::blur), noise())
        .flatMap(Optional::stream)
        .toList();
  }

  /** What rays do not show of a target near the diffraction limit; empty for a larger one. */
  private Optional<String> nearDiffractionLimit(Tracer tracer, Progress progress) {
    DesignProblem problem = inputs.problem();
    Receiver receiver = problem.receiver();
    double side = Math.min(receiver.extent().width(), receiver.extent().height());
    // The blur is at least a spot, so this spares most designs the estimate.
    if (side > NEAR_LIMIT * resolution.diffractionBlur()
        || !inputs.emitter().equals(Emitter.IDEAL)) {
      return Optional.empty();
    }
    try {
      Diffraction wave =
          Diffraction.estimate(tracer.exitRays(progress), inputs.get(Keys.WAVELENGTH), progress);
      if (wave.spotsAcross() > NEAR_LIMIT) {
        return Optional.empty();
      }
      TraceResult light = Diffracting.scored(wave, rays.account(), progress);
      double focused = Diffracting.leaving(rays.account()) * wave.focusedShare(progress);
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The target is %s the diffraction limit, which rays do not show: it is %.2g times as"
                  + " wide as this beam's smallest spot. At best %.0f %% of the light can reach it."
                  + " With a laser this surface delivers about %.0f %%, with a relative rms error of"
                  + " %.0f %%. Use --wave to see that light%s.",
              wave.spotsAcross() < 1 ? "below" : "near",
              wave.spotsAcross(),
              100 * Math.max(focused, light.scores().efficiency()),
              100 * light.scores().efficiency(),
              100 * light.scores().nrms(),
              wave.spotsAcross() < 2 || problem.layout().freeforms() > 1
                  ? ", and a wider beam or a nearer target to improve it"
                  : ", and --optimise with it to correct the surface"));
    } catch (BadInputException noWave) {
      // The general warning about blur then stands.
      return Optional.empty();
    }
  }

  private Optional<String> blur() {
    if (resolution.sourceBlur() <= resolution.diffractionBlur()) {
      return resolution.warning();
    }
    return inputs.get(Keys.OPTIMISE)
        ? resolution.warning().filter(any -> rays.scores().nrms() >= TRUE_NRMS)
        : resolution.warning().map(text -> text + " --optimise wins back part of the loss.");
  }

  /** Low scores from too few rays must not be laid at the surface's door. */
  private Optional<String> noise() {
    boolean measured = inputs.find(Keys.SOURCE_RAYS).isPresent();
    Picture light = rays.irradiance();
    double perPixel = (double) rays.account().rays() / light.width() / light.height();
    if (perPixel >= (measured ? FEWEST_MEASURED_RAYS : FEWEST_SAMPLED_RAYS)) {
      return Optional.empty();
    }
    return Optional.of(
        "The rays through the aperture come to only "
            + Numbers.rounded(perPixel, 2)
            + " a pixel, so noise lowers the scores. "
            + (measured ? "Use a larger ray file, or fewer pixels." : "Trace more rays."));
  }
}
