package org.anaclast.project.internal.run;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.anaclast.optics.Receiver;
import org.anaclast.project.Metric;
import org.anaclast.project.internal.value.FluxValue;
import org.anaclast.trace.Fate;
import org.anaclast.trace.RayAccount;
import org.anaclast.trace.Scores;
import org.anaclast.trace.TraceResult;

/** Turns a trace into the figures of a report. */
public final class TraceMetrics {
  private static final double SQUARE_METRES_PER_MM2 = 1e-6;

  /** The figures of one way in which light is lost. */
  private record Loss(Fate fate, Metric rays, Metric power, Metric budget) {}

  private static final List<Loss> LOSSES =
      List.of(
          new Loss(
              Fate.OFF_TARGET,
              Metric.RAYS_OFF_TARGET,
              Metric.POWER_OFF_TARGET,
              Metric.BUDGET_OFF_TARGET),
          new Loss(Fate.MISSED, Metric.RAYS_MISSED, Metric.POWER_MISSED, Metric.BUDGET_MISSED),
          new Loss(
              Fate.TOTALLY_REFLECTED,
              Metric.RAYS_TOTALLY_REFLECTED,
              Metric.POWER_TOTALLY_REFLECTED,
              Metric.BUDGET_TOTALLY_REFLECTED),
          new Loss(Fate.SHADED, Metric.RAYS_SHADED, Metric.POWER_SHADED, Metric.BUDGET_SHADED),
          new Loss(
              Fate.RETURNED, Metric.RAYS_RETURNED, Metric.POWER_RETURNED, Metric.BUDGET_RETURNED),
          new Loss(
              Fate.THROUGH_RIM,
              Metric.RAYS_THROUGH_RIM,
              Metric.POWER_THROUGH_RIM,
              Metric.BUDGET_THROUGH_RIM));

  private TraceMetrics() {}

  static Map<Metric, Double> of(TraceResult result) {
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    Scores scores = result.scores();
    RayAccount account = result.account();
    account
        .collected()
        .ifPresent(
            share -> {
              metrics.put(Metric.COLLECTED, share);
              metrics.put(Metric.OVERALL_EFFICIENCY, share * scores.efficiency());
            });
    metrics.put(Metric.NRMS, scores.nrms());
    scores.correlation().ifPresent(value -> metrics.put(Metric.CORRELATION, value));
    scores.uniformity().ifPresent(value -> metrics.put(Metric.UNIFORMITY, value));
    scores.leastOverMean().ifPresent(value -> metrics.put(Metric.LEAST_OVER_MEAN, value));
    metrics.put(Metric.RMS, scores.rms());
    metrics.put(Metric.PEAK_TO_VALLEY, scores.peakToValley());
    metrics.put(Metric.EFFICIENCY, scores.efficiency());
    metrics.put(Metric.STRAY_LIGHT, scores.stray());

    metrics.put(Metric.RAYS, (double) account.rays());
    metrics.put(Metric.RAYS_ON_TARGET, (double) account.rays(Fate.ON_TARGET));
    metrics.put(Metric.RAYS_BLOCKED, (double) account.rays(Fate.BLOCKED));
    metrics.put(Metric.POWER_BLOCKED, account.power(Fate.BLOCKED));
    metrics.put(Metric.POWER_LOST, account.losses());
    for (Loss loss : LOSSES) {
      metrics.put(loss.rays, (double) account.rays(loss.fate));
      metrics.put(loss.power, account.power(loss.fate));
    }
    metrics.put(Metric.AGAIN, account.again());
    metrics.put(Metric.SELF_SHADOW, account.detoured(Fate.SHADED));
    addBudget(metrics, account.headedForAperture(), account.screened());
    return metrics;
  }

  /** Gives a trace from format 1, which has no budget, the one that follows from its figures. */
  public static void complete(Map<Metric, Double> metrics) {
    if (metrics.containsKey(Metric.EFFICIENCY) && !metrics.containsKey(Metric.BUDGET_ON_TARGET)) {
      // Only measured rays have told how much of the source's light was stopped.
      double blocked = metrics.getOrDefault(Metric.POWER_BLOCKED, 0.0);
      addBudget(
          metrics, blocked > 0 ? OptionalDouble.of(1 / (1 + blocked)) : OptionalDouble.empty(), 0);
    }
  }

  /** A beam without an edge has no whole flux, so its budget starts at the aperture. */
  private static void addBudget(
      Map<Metric, Double> metrics, OptionalDouble headed, double screened) {
    headed.ifPresent(share -> metrics.put(Metric.BUDGET_UNCOLLECTED, 1 - share));
    metrics.put(Metric.BUDGET_SCREENED, headed.orElse(1) * screened);
    double arriving = headed.orElse(1) * (1 - screened);
    metrics.put(Metric.BUDGET_ON_TARGET, arriving * metrics.get(Metric.EFFICIENCY));
    metrics.put(Metric.BUDGET_LOST, arriving * metrics.getOrDefault(Metric.POWER_LOST, 0.0));
    for (Loss loss : LOSSES) {
      metrics.put(loss.budget, arriving * metrics.getOrDefault(loss.power, 0.0));
    }
  }

  /** The share of the source's flux, as the budget counts it, that gets through the aperture. */
  public static double arriving(Function<Metric, OptionalDouble> figure) {
    return Math.max(
        0,
        1
            - figure.apply(Metric.BUDGET_UNCOLLECTED).orElse(0)
            - figure.apply(Metric.BUDGET_SCREENED).orElse(0));
  }

  /** The mean size of the receiver's bins, in m² or steradians. */
  public static double meanBinSize(Receiver receiver) {
    double size = receiver.binSize(0) / receiver.relativeBinSizes()[0];
    return receiver.isFar() ? size : size * SQUARE_METRES_PER_MM2;
  }

  /** Adds the figures that have the flux's unit. */
  static void addAbsolute(
      Map<Metric, Double> metrics,
      FluxValue flux,
      Receiver receiver,
      Optional<Receiver.Lamp> intensity) {
    boolean luminous = flux.isLuminous();
    double onTarget = flux.amount() * metrics.get(Metric.BUDGET_ON_TARGET);
    metrics.put(luminous ? Metric.LUMENS_ON_TARGET : Metric.WATTS_ON_TARGET, onTarget);
    double efficiency = metrics.get(Metric.EFFICIENCY);
    if (!receiver.isFar() && efficiency > 0) {
      long lit = Arrays.stream(receiver.picture().toArray()).filter(value -> value > 0).count();
      double onLit = onTarget * (1 - metrics.get(Metric.STRAY_LIGHT) / efficiency);
      metrics.put(
          luminous ? Metric.MEAN_ILLUMINANCE : Metric.MEAN_IRRADIANCE,
          onLit / (lit * meanBinSize(receiver)));
    }
    intensity.ifPresent(
        lamp ->
            metrics.put(
                luminous ? Metric.PEAK_LUMINOUS_INTENSITY : Metric.PEAK_RADIANT_INTENSITY,
                flux.amount() * lamp.picture().max()));
  }
}
