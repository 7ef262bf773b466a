package org.anaclast.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.ExitRays;
import org.anaclast.optics.Face;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Setup;
import org.anaclast.optics.internal.machining.BallCutter;
import org.anaclast.trace.internal.Bench;
import org.anaclast.trace.internal.ConditionCheck;
import org.anaclast.trace.internal.FollowedExitRays;
import org.anaclast.trace.internal.LossCompensation;
import org.anaclast.trace.internal.PathTally;
import org.anaclast.trace.internal.Surroundings;
import org.anaclast.trace.internal.ToleranceSearch;
import org.anaclast.trace.internal.WhiteLight;

/**
 * Traces rays from a problem's source through its fixed surfaces and a part to the receiver, and
 * follows each wherever it goes. Immutable. The same question always gets the same answer, on any
 * number of threads.
 *
 * <p>The methods that trace throw {@link BadInputException} when the conditions do not suit the
 * set-up, {@link java.io.UncheckedIOException} when measured rays cannot be read, and {@link
 * java.util.concurrent.CancellationException} when cancelled.
 */
public final class Tracer {
  /** The most rays in one trace. */
  public static final long MOST_RAYS = 100_000_000_000L;

  private static final long RAYS_PER_PIXEL = 256;
  private static final long LEAST_DEFAULT_RAYS = 16_000_000;

  /** A ray through a dome or a pair takes some forty times as long as one through a plate. */
  private static final long LEAST_FOLLOWED_RAYS = 6_000_000;

  private static final long MOST_DEFAULT_RAYS = 1_000_000_000;

  private final Bench bench;

  /**
   * One bare freeform, without a rim. A {@link GridSpline} exists over its grid, and any other
   * freeform wherever it is finite.
   */
  public Tracer(Setup setup, HeightField freeform) {
    this(
        setup,
        freeform,
        freeform instanceof GridSpline spline ? spline::covers : Surroundings.EVERYWHERE);
  }

  /** A freeform that exists only where the coverage says so. */
  public Tracer(Setup setup, HeightField freeform, Coverage coverage) {
    this(
        setup.problem(),
        new Surroundings(setup.problem(), setup.element(freeform), coverage, false));
  }

  /** The solid part, with the rim that an export gives it unless told otherwise. */
  public static Tracer of(DesignProblem problem, Element element) {
    Coverage grid =
        element
            .lastFreeform()
            .spline()
            .<Coverage>map(spline -> spline::covers)
            .orElse(Surroundings.EVERYWHERE);
    return of(problem, element, grid);
  }

  /** The same, with a last freeform that exists only at the (u, v) where the coverage says so. */
  public static Tracer of(DesignProblem problem, Element element, Coverage coverage) {
    return new Tracer(problem, new Surroundings(problem, element, coverage, true));
  }

  private Tracer(DesignProblem problem, Surroundings surroundings) {
    this(
        new Bench(
            problem,
            surroundings,
            Conditions.IDEAL,
            defaultRays(problem),
            Runtime.getRuntime().availableProcessors(),
            true));
  }

  private Tracer(Bench bench) {
    if (bench.problem().receiver() instanceof Receiver.Relay) {
      throw new IllegalArgumentException("A relay is a step of a design. Trace the whole pair");
    }
    this.bench = bench;
  }

  /** The rays used unless others are asked for: 256 a pixel, from 16 million to a billion. */
  public static long defaultRays(Picture picture) {
    return defaultRays(picture, LEAST_DEFAULT_RAYS);
  }

  /** The same for a problem. A dome or two freeforms start from 6 million. */
  public static long defaultRays(DesignProblem problem) {
    boolean followed = problem.beam().aperture().isCone() || problem.layout().freeforms() > 1;
    return defaultRays(
        problem.receiver().picture(), followed ? LEAST_FOLLOWED_RAYS : LEAST_DEFAULT_RAYS);
  }

  private static long defaultRays(Picture picture, long least) {
    long rays = RAYS_PER_PIXEL * picture.width() * picture.height();
    return Math.max(least, Math.min(MOST_DEFAULT_RAYS, rays));
  }

  /** About this many rays are to pass the aperture. Measured rays are always traced in full. */
  public Tracer withRays(long rays) {
    if (rays < 1 || rays > MOST_RAYS) {
      throw BadInputException.of(
          "rays", "A trace of %d rays is not possible. Give a number from 1 to 100e9.", rays);
    }
    return new Tracer(bench.withRays(rays));
  }

  /** A lens with this entrance face instead of its design's, such as the facets of a mesh. */
  public Tracer withEntrance(HeightField face) {
    return new Tracer(
        bench.withElement(bench.element().withFace(Element.ENTRANCE, new Face.Height(face))));
  }

  /**
   * The same part's light on another receiver, such as the whole far field or a floor. The picture
   * gives its bins, and what the scores compare with.
   */
  public Tracer withReceiver(Receiver receiver) {
    return new Tracer(
        bench
            .withProblem(bench.problem().withReceiver(receiver))
            .withConditions(bench.conditions().withDefocus(0)));
  }

  /** At most this many threads are to work, instead of one for each core. */
  public Tracer withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("A trace needs a thread");
    }
    return new Tracer(bench.withThreads(threads));
  }

  /**
   * The real world instead of the ideal one.
   *
   * @throws BadInputException when the conditions do not suit the set-up
   */
  public Tracer withConditions(Conditions conditions) {
    ConditionCheck.check(bench.problem(), conditions);
    return new Tracer(bench.withConditions(conditions));
  }

  /** The light on the target, and its scores. */
  public TraceResult trace(Progress progress) {
    return machined(progress).traceFromSource(afterMachining(progress));
  }

  /**
   * How well a beam shaper makes its exit wave, for the centre of the source. It is empty for a
   * problem without an exit wave, and when no light reaches the target.
   */
  public Optional<PathError> pathError(Progress progress) {
    return bench.problem().layout().exitWave().isEmpty()
        ? Optional.empty()
        : PathTally.of(machined(progress), afterMachining(progress)).map(PathError::new);
  }

  /** Follows one ray, which {@link org.anaclast.optics.InputField#start} has started. */
  public RayPath path(Ray ray) {
    return bench.path(ray);
  }

  /**
   * The rays as they leave the part, from which diffraction starts.
   *
   * @throws BadInputException when the source has a size, and so no single wavefront
   */
  public ExitRays exitRays(Progress progress) {
    return new FollowedExitRays(machined(progress), progress);
  }

  /** The picture in white light, with the colour fringes of the conditions' material. */
  public ColorPicture whiteLight(Progress progress) {
    WhiteLight.check(bench);
    return WhiteLight.trace(machined(progress), afterMachining(progress));
  }

  /**
   * How far each error may go, on top of the conditions, before the correlation (for a constant
   * picture, the uniformity) falls by {@code drop}. A mirror has no row for the index, the far
   * field none for defocus, and only a point source has rows for its place. A beam shaper has rows
   * for its second part, and an error also ends where it adds λ/14 to the rms {@link
   * PathError#rmsAtExit}.
   */
  public List<Tolerance> tolerances(double drop, Progress progress) {
    return search(drop, Bench::irradiance, progress);
  }

  /** The same for the light that another model makes of the {@link #exitRays}. */
  public List<Tolerance> tolerances(
      double drop, BiFunction<ExitRays, Progress, Picture> model, Progress progress) {
    return search(
        drop, (trial, quiet) -> model.apply(new FollowedExitRays(trial, quiet), quiet), progress);
  }

  private List<Tolerance> search(
      double drop, BiFunction<Bench, Progress, Picture> light, Progress progress) {
    if (!(drop >= 0.001 && drop <= 0.5)) {
      throw BadInputException.of(
          "tolerance",
          "A fall in correlation of %s is out of range. Give one from 0.001 to 0.5.",
          drop);
    }
    return new ToleranceSearch(machined(progress), drop, light).table(afterMachining(progress));
  }

  /**
   * The set-up to design for, so that the picture is true after the conditions' Fresnel losses. The
   * freeform must be a first design for this tracer's set-up; a coarse one will do. Score the
   * second design against the original set-up.
   */
  public Setup compensatedSetup(Progress progress) {
    return Setup.of(compensatedProblem(progress)).orElseThrow();
  }

  /** The same for any problem. */
  public DesignProblem compensatedProblem(Progress progress) {
    return bench.problem().withPicture(LossCompensation.compensate(bench, progress));
  }

  private Bench machined(Progress progress) {
    double radius = bench.conditions().toolRadius();
    if (radius == 0) {
      return bench;
    }
    return bench.withElement(BallCutter.cut(bench.element(), radius, progress.slice(0, 0.5)));
  }

  private Progress afterMachining(Progress progress) {
    return bench.conditions().toolRadius() == 0 ? progress : progress.slice(0.5, 1);
  }
}
