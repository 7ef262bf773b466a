package org.anaclast.project.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.ExitRays;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.project.FurtherMap;
import org.anaclast.project.Metric;
import org.anaclast.project.internal.parameter.Key;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.trace.Fate;
import org.anaclast.trace.RayAccount;
import org.anaclast.trace.TraceResult;
import org.anaclast.trace.Tracer;
import org.anaclast.wave.Diffraction;

/** Puts the diffracted light of a tracer's rays in the place of their own. */
final class Diffracting {
  /** A table of tolerances takes about a hundred waves. */
  private static final int MOST_SAMPLES_FOR_TOLERANCES = 768;

  /** The wider wave around the target then stays quick, and within the limit. */
  private static final int MOST_SAMPLES_FOR_SPILL = 1024;

  /** The rays' picture is only for comparison, so these are enough. */
  private static final long RAYS_PER_PIXEL = 128;

  private static final long LEAST_RAYS = 2_000_000;

  /** The scores that rays give stay in the report, beside those of the wave. */
  private static final Map<Metric, Metric> BY_RAYS =
      Map.of(
          Metric.NRMS, Metric.GEOMETRIC_NRMS,
          Metric.CORRELATION, Metric.GEOMETRIC_CORRELATION,
          Metric.UNIFORMITY, Metric.GEOMETRIC_UNIFORMITY,
          Metric.EFFICIENCY, Metric.GEOMETRIC_EFFICIENCY);

  /** The same wave on other receivers. */
  interface Elsewhere {
    /** Empty if the wave would be too large there. */
    Optional<TraceResult> lightOn(Receiver other, Progress progress);
  }

  private final Receiver receiver;
  private final boolean shaper;
  private final double wavelength;
  private final Diffraction wave;

  /** Refuses a wave that is too large, before any time is spent on the rays' picture. */
  Diffracting(DesignInputs inputs, Tracer tracer, Progress progress) {
    receiver = inputs.problem().receiver();
    shaper = inputs.problem().layout().exitWave().isPresent();
    wavelength = inputs.get(Keys.WAVELENGTH);
    wave = Diffraction.of(tracer.exitRays(progress), wavelength, progress);
    if (inputs.get(Keys.TOLERANCES) && wave.samples() > MOST_SAMPLES_FOR_TOLERANCES) {
      throw BadInputException.of(
          "tolerances",
          "This wave has %.0f samples across, and tolerances are found for at most %d. Find them by"
              + " rays alone.",
          wave.samples(),
          MOST_SAMPLES_FOR_TOLERANCES);
    }
  }

  /** The most rays that are traced beside the wave, unless more are asked for. */
  static long mostRays(DesignProblem problem) {
    Picture picture = problem.receiver().picture();
    return Math.max(LEAST_RAYS, RAYS_PER_PIXEL * picture.width() * picture.height());
  }

  /** Refuses light that is not coherent, and a wave that is sure to be too large. */
  static void check(DesignInputs inputs) {
    refuseIf(inputs.get(Keys.SOURCE_ANGLE) > 0, Keys.SOURCE_ANGLE, "from a range of angles");
    refuseIf(inputs.find(Keys.SOURCE_RAYS).isPresent(), Keys.SOURCE_RAYS, "from a ray file");
    refuseIf(
        !inputs.emitter().equals(Emitter.IDEAL), Keys.SOURCE_SIZE, "from a source with a size");
    refuseIf(inputs.get(Keys.WHITE_LIGHT), Keys.WHITE_LIGHT, "of many colours");
    Diffraction.check(inputs.problem(), inputs.get(Keys.WAVELENGTH));
  }

  private static void refuseIf(boolean incoherent, Key<?> cause, String light) {
    if (incoherent) {
      throw BadInputException.of(
          "wave",
          "Diffraction needs a coherent beam, which light %s is not. Leave out --%s, or trace by"
              + " rays alone.",
          light,
          cause.option());
    }
  }

  /** The wave's light on the target, with the losses that the rays have found in the part. */
  TraceResult result(TraceResult rays, Progress progress) {
    return scored(wave, rays.account(), progress);
  }

  static TraceResult scored(Diffraction wave, RayAccount rays, Progress progress) {
    Receiver receiver = wave.receiver();
    Picture light = wave.light(progress).scaled(leaving(rays), 0);
    double landed = new TraceResult(receiver, light, rays).scores().efficiency();
    double beside = Math.max(0, rays.power(Fate.ON_TARGET) + rays.power(Fate.OFF_TARGET) - landed);
    return new TraceResult(
        receiver,
        light,
        rays.with(Fate.ON_TARGET, rays.rays(Fate.ON_TARGET), landed)
            .with(Fate.OFF_TARGET, rays.rays(Fate.OFF_TARGET), beside));
  }

  /** The share of the aperture's light that leaves the part as designed, and so is in the wave. */
  static double leaving(RayAccount rays) {
    double astray = Arrays.stream(Fate.values()).mapToDouble(rays::detoured).sum();
    return Math.max(
        0, Math.min(1 - astray, rays.power(Fate.ON_TARGET) + rays.power(Fate.OFF_TARGET)));
  }

  /** The rays' picture, and the wave's around the target and through the focus. */
  List<FurtherMap> maps(TraceResult rays, RayAccount diffracted, Progress progress) {
    List<FurtherMap> maps = new ArrayList<>(List.of(map(FurtherMap.Kind.RAYS, rays)));
    if (wave.samples() <= MOST_SAMPLES_FOR_SPILL) {
      // The wave's own receiver is where any defocus has put it.
      Spill.of(
              wave.receiver(),
              diffracted,
              wide ->
                  wave.withReceiver(wide)
                      .light(progress.slice(0, 0))
                      .scaled(leaving(rays.account()), 0))
          .ifPresent(maps::add);
    }
    // A shaper has further planes of its own.
    List<Double> distances = shaper ? List.of() : wave.throughFocus();
    for (int k = 0; k < distances.size(); k++) {
      Progress slice = progress.slice((double) k / distances.size(), (k + 1.0) / distances.size());
      double distance = distances.get(k);
      withinLimit(wave.defocused(distance), rays.account(), slice)
          .ifPresent(light -> maps.add(map(FurtherMap.Kind.DISTANT, light).withDistance(distance)));
    }
    return maps;
  }

  Elsewhere elsewhere(RayAccount account) {
    return (other, progress) -> withinLimit(wave.withReceiver(other), account, progress);
  }

  private static Optional<TraceResult> withinLimit(
      Diffraction moved, RayAccount account, Progress progress) {
    return moved.samples() <= Diffraction.MOST_SAMPLES
        ? Optional.of(scored(moved, account, progress))
        : Optional.empty();
  }

  private FurtherMap map(FurtherMap.Kind kind, TraceResult light) {
    return FurtherMap.ofLight(kind, receiver.extent(), light.irradiance())
        .withScores(TraceMetrics.of(light));
  }

  void addFigures(Map<Metric, Double> metrics, TraceResult rays) {
    Map<Metric, Double> ofRays = TraceMetrics.of(rays);
    BY_RAYS.forEach(
        (score, byRays) ->
            Optional.ofNullable(ofRays.get(score)).ifPresent(value -> metrics.put(byRays, value)));
    metrics.put(Metric.SPOTS_ACROSS, wave.spotsAcross());
  }

  /** The light for one of the many trials of a tolerance search. */
  Picture trial(ExitRays rays, Progress progress) {
    try {
      return Diffraction.estimate(rays, wavelength, progress).light(progress);
    } catch (BadInputException farOff) {
      // An error that spreads a small wave past the limit has long spoilt its picture.
      return rays.receiver().picture().scaled(0, 0);
    }
  }
}
