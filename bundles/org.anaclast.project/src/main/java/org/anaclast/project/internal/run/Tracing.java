package org.anaclast.project.internal.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anaclast.export.WrittenSurface;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.project.FurtherMap;
import org.anaclast.project.Metric;
import org.anaclast.project.Tolerance;
import org.anaclast.project.internal.parameter.Keys;
import org.anaclast.trace.ColorPicture;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Manufacturing;
import org.anaclast.trace.RayAccount;
import org.anaclast.trace.Resolution;
import org.anaclast.trace.ToolFit;
import org.anaclast.trace.TraceResult;
import org.anaclast.trace.Tracer;

/** Traces a surface under a design's conditions. */
public final class Tracing {
  /** What a trace has found. */
  public record Outcome(
      Picture irradiance,
      List<Picture> colourChannels,
      Optional<Receiver.Lamp> intensity,
      List<Tolerance> tolerances,
      List<FurtherMap> maps,
      Map<Metric, Double> metrics,
      List<String> warnings) {}

  private final DesignInputs inputs;
  private final Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
  private final List<FurtherMap> maps = new ArrayList<>();

  private Tracing(DesignInputs inputs) {
    this.inputs = inputs;
  }

  public static Outcome trace(DesignInputs inputs, Element element, Progress progress) {
    Tracing tracing = new Tracing(inputs);
    DesignProblem problem = inputs.problem();
    double radius = inputs.get(Keys.TOOL_RADIUS);
    if (radius == 0) {
      return tracing.run(Tracer.of(problem, element), progress);
    }
    ToolFit fit = new Manufacturing(problem, element).toolFit(radius, progress.slice(0, 0.4));
    tracing.metrics.put(Metric.TOOL_UNREACHED, fit.unreachedShare());
    return tracing.run(Tracer.of(problem, fit.machinedPart()), progress.slice(0.4, 1));
  }

  /** Traces faces as a file holds them. Where it has no last freeform, the light is lost. */
  public static Outcome traceWritten(DesignInputs inputs, Element element, Progress progress) {
    Tracer tracer =
        element.lastFreeform().function() instanceof WrittenSurface written
            ? Tracer.of(inputs.problem(), element, written::covers)
            : Tracer.of(inputs.problem(), element);
    return new Tracing(inputs).run(tracer, progress);
  }

  private Outcome run(Tracer plain, Progress progress) {
    DesignProblem problem = inputs.problem();
    Conditions conditions = TraceSettings.conditions(inputs);
    Tracer tracer = plain.withRays(TraceSettings.rays(inputs)).withConditions(conditions);
    boolean white = inputs.get(Keys.WHITE_LIGHT);
    boolean table = inputs.get(Keys.TOLERANCES);
    double afterTrace = 1.0 / (1 + (white ? 3 : 0) + (table ? 3 : 0));
    double afterWhite = white ? 4 * afterTrace : afterTrace;
    // Rays would give a narrow beam a peak and angles that diffraction does not leave it.
    boolean polar = IntensityDistribution.suits(problem) && !inputs.get(Keys.WAVE);
    boolean shaper = problem.layout().exitWave().isPresent();
    double beforePolar = polar || shaper ? 0.8 * afterTrace : afterTrace;

    Stopwatch watch = new Stopwatch();
    Optional<Diffracting> wave =
        inputs.get(Keys.WAVE)
            ? Optional.of(new Diffracting(inputs, tracer, progress.slice(0, 0)))
            : Optional.empty();
    TraceResult result = light(tracer, wave, progress.slice(0, beforePolar));
    metrics.put(Metric.TRACE_SECONDS, watch.seconds());
    metrics.putAll(TraceMetrics.of(result));
    // Rays would not show where diffracted light spills.
    if (wave.isEmpty()) {
      Progress aside = progress.slice(beforePolar, beforePolar);
      Spill.trace(problem.receiver(), tracer, conditions, result.account(), aside)
          .ifPresent(maps::add);
    }
    if (shaper) {
      new ExitBeam(
              problem,
              tracer,
              TraceSettings.rays(inputs),
              wave.map(each -> each.elsewhere(result.account())))
          .measure(metrics, maps, progress.slice(beforePolar, polar ? beforePolar : afterTrace));
    }
    Optional<Receiver.Lamp> intensity =
        polar
            ? intensity(tracer, result.account(), progress.slice(beforePolar, afterTrace))
            : Optional.empty();
    inputs
        .find(Keys.FLUX)
        .ifPresent(flux -> TraceMetrics.addAbsolute(metrics, flux, problem.receiver(), intensity));

    Progress atEnd = progress.slice(afterTrace, afterTrace);
    Resolution resolution = new Resolution(problem, conditions, atEnd);
    addResolution(resolution);
    List<String> warnings =
        new ArrayList<>(LossWarnings.of(problem, result.account(), wave.isPresent()));
    if (wave.isEmpty()) {
      warnings.addAll(new DetailWarnings(inputs, resolution, result).all(tracer, atEnd));
    }
    return new Outcome(
        result.irradiance(),
        white ? channels(tracer.whiteLight(progress.slice(afterTrace, afterWhite))) : List.of(),
        intensity,
        table ? tolerances(tracer, wave, progress.slice(afterWhite, 1)) : List.of(),
        maps,
        metrics,
        warnings);
  }

  private TraceResult light(Tracer tracer, Optional<Diffracting> wave, Progress progress) {
    if (wave.isEmpty()) {
      return tracer.trace(progress);
    }
    TraceResult rays = tracer.trace(progress.slice(0, 0.3));
    TraceResult diffracted = wave.get().result(rays, progress.slice(0.3, 0.6));
    wave.get().addFigures(metrics, rays);
    maps.addAll(wave.get().maps(rays, diffracted.account(), progress.slice(0.6, 1)));
    return diffracted;
  }

  private Optional<Receiver.Lamp> intensity(Tracer tracer, RayAccount account, Progress progress) {
    Optional<Receiver.Lamp> intensity =
        IntensityDistribution.trace(
            inputs.problem(),
            tracer,
            TraceSettings.rays(inputs),
            account.collected().orElse(1),
            progress);
    intensity.ifPresent(
        lamp -> {
          IntensityDistribution.beamAngle(lamp, 0)
              .ifPresent(angle -> metrics.put(Metric.BEAM_ANGLE_C0, angle));
          IntensityDistribution.beamAngle(lamp, 90)
              .ifPresent(angle -> metrics.put(Metric.BEAM_ANGLE_C90, angle));
        });
    return intensity;
  }

  private void addResolution(Resolution resolution) {
    // In the far field the blurs are angles, which these lengths cannot hold.
    if (!inputs.problem().receiver().isFar()) {
      metrics.put(Metric.SOURCE_BLUR, resolution.sourceBlur());
      metrics.put(Metric.DIFFRACTION_BLUR, resolution.diffractionBlur());
    }
    metrics.put(Metric.DETAILS_ACROSS, (double) resolution.detailsAcross());
  }

  private static List<Picture> channels(ColorPicture picture) {
    return List.of(picture.red(), picture.green(), picture.blue());
  }

  private List<Tolerance> tolerances(Tracer tracer, Optional<Diffracting> wave, Progress progress) {
    double drop = inputs.get(Keys.TOLERANCE_DROP);
    return wave
        .map(each -> tracer.tolerances(drop, each::trial, progress))
        .orElseGet(() -> tracer.tolerances(drop, progress))
        .stream()
        .map(
            row ->
                new Tolerance(
                    row.kind().label(),
                    row.kind().unit(),
                    row.lower().orElse(Double.NEGATIVE_INFINITY),
                    row.upper().orElse(Double.POSITIVE_INFINITY)))
        .toList();
  }
}
