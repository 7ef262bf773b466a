package org.anaclast.trace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Source;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.anaclast.trace.Tolerance;
import org.anaclast.trace.Tolerance.Kind;

/** Finds how large each error may grow, by tracing the same rays again and again. */
public final class ToleranceSearch {
  private static final int MOST_PIXELS = 512;
  private static final int RAYS_PER_PIXEL = 16;

  /** Sampling noise masks a loss of uniformity, so flat targets get fewer and better pixels. */
  private static final int MOST_FLAT_PIXELS = 64;

  private static final long LEAST_RAYS = 1_000_000;

  /** A beam shaper has more rows, and each of its rays is followed by itself. */
  private static final long LEAST_SHAPER_RAYS = 250_000;

  private static final int MOST_TRACES = 12;

  /** The search ends when its next step would change the limit by less than this share. */
  private static final double PRECISION = 0.03;

  /** Maréchal's limit on the rms path error, in waves: it keeps 80 % of a focus's peak. */
  private static final double DIFFRACTION_LIMITED = 1.0 / 14;

  /** The path's error is smooth, so few rays find it. */
  private static final long PATH_RAYS = 10_000;

  /** The match with the picture, and the square of any path error over its limit. */
  private record Quality(double score, double aberration) {}

  private final Bench bench;
  private final double drop;
  private final BiFunction<Bench, Progress, Picture> light;

  public ToleranceSearch(Bench full, double drop, BiFunction<Bench, Progress, Picture> light) {
    boolean flat = new Scores(full.picture(), full.picture()).correlation().isEmpty();
    Bench coarse = full.withPixelsUpTo(flat ? MOST_FLAT_PIXELS : MOST_PIXELS);
    Picture picture = coarse.picture();
    long least = full.problem().layout().exitWave().isPresent() ? LEAST_SHAPER_RAYS : LEAST_RAYS;
    long enough = Math.max(least, (long) RAYS_PER_PIXEL * picture.width() * picture.height());
    bench = coarse.withRays(Math.min(full.rays(), enough));
    this.drop = drop;
    this.light = light;
  }

  public List<Tolerance> table(Progress progress) {
    List<Kind> kinds = Stream.of(Kind.values()).filter(this::applies).toList();
    Progress quiet = quiet(progress);
    Quality nominal = quality(bench.conditions(), quiet);
    List<Tolerance> table = new ArrayList<>();
    for (Kind kind : kinds) {
      progress.report("Finding tolerances", (double) table.size() / kinds.size());
      OptionalDouble upper = limit(kind, reach(kind, 1), 0.01 * reach(kind, 1), nominal, quiet);
      progress.report("Finding tolerances", (table.size() + 0.6) / kinds.size());
      double guess = upper.orElse(Double.POSITIVE_INFINITY);
      table.add(new Tolerance(kind, limit(kind, reach(kind, -1), guess, nominal, quiet), upper));
    }
    progress.report("Finding tolerances", 1);
    return List.copyOf(table);
  }

  private boolean applies(Kind kind) {
    DesignProblem problem = bench.problem();
    return switch (kind) {
      case DEFOCUS -> !problem.receiver().isFar();
      case INDEX -> problem.optic() == Optic.LENS;
      case SOURCE_X, SOURCE_Y, SOURCE_Z -> problem.beam().source() instanceof Source.Point;
      case SECOND_X, SECOND_Y, SECOND_Z, SECOND_TILT_X, SECOND_TILT_Y ->
          problem.layout().exitWave().isPresent();
      default -> true;
    };
  }

  private static Progress quiet(Progress progress) {
    return new Progress() {
      @Override
      public void report(String stage, double fraction) {
        // The number of traces is not known beforehand, so the table reports by rows.
      }

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }

  /**
   * The secant method on logarithms, where the loss is nearly a straight line, within a bracket.
   */
  private OptionalDouble limit(
      Kind kind, double reach, double guess, Quality nominal, Progress progress) {
    double most = Math.abs(reach);
    double safe = 0;
    double unsafe = Double.POSITIVE_INFINITY;
    double size = Math.min(most, guess);
    double lastSize = Double.NaN;
    double lastLoss = Double.NaN;
    for (int trace = 0; trace < MOST_TRACES; trace++) {
      Quality found = quality(disturbed(kind, Math.copySign(size, reach)), progress);
      double loss =
          Math.max(nominal.score - found.score, drop * (found.aberration - nominal.aberration));
      if (loss >= drop) {
        unsafe = size;
      } else if (size >= most) {
        return OptionalDouble.empty();
      } else {
        safe = size;
      }
      double exponent = Math.log(loss / lastLoss) / Math.log(size / lastSize);
      double factor = loss > 0 ? Math.pow(drop / loss, 1 / (exponent > 0.3 ? exponent : 1.5)) : 10;
      double next = Math.min(most, size * Math.max(0.03, Math.min(10, factor)));
      if (next < safe || next > unsafe) {
        next = Math.sqrt(safe * unsafe);
      }
      lastSize = size;
      lastLoss = loss;
      size = next;
      if (Math.abs(size / lastSize - 1) < PRECISION && size < most) {
        break;
      }
    }
    return OptionalDouble.of(Math.copySign(size, reach));
  }

  /** The largest error that is tried in this direction, with its sign. */
  private double reach(Kind kind, int sign) {
    DesignProblem problem = bench.problem();
    Conditions base = bench.conditions();
    Aperture aperture = problem.beam().aperture();
    double distance = ConditionCheck.targetDistance(problem) + base.defocus();
    double index = ConditionCheck.index(problem, base);
    // A dome's aperture has no size, and its source no more room than the cavity.
    double scale = aperture.isCone() ? problem.layout().vertexZ() / aperture.width() : 1;
    double room = firstFaceZ(problem);
    double size =
        switch (kind) {
          case DEFOCUS -> 0.9 * distance;
          case DECENTER_X, SECOND_X -> scale * aperture.width() / 2;
          case DECENTER_Y, SECOND_Y -> scale * aperture.height() / 2;
          case SOURCE_X, SOURCE_Y, SOURCE_Z -> 0.9 * room;
          case TILT_X -> tiltLeft(sign * base.tiltX());
          case TILT_Y -> tiltLeft(sign * base.tiltY());
          case SECOND_Z -> problem.vertex().minus(problem.firstVertex()).length() / 2;
          case SECOND_TILT_X -> (Conditions.MOST_TILT - Math.abs(base.secondTiltX())) / 10;
          case SECOND_TILT_Y -> (Conditions.MOST_TILT - Math.abs(base.secondTiltY())) / 10;
          case INDEX ->
              0.9 * Math.min(1 - Math.abs(base.indexError()), sign > 0 ? 10 - index : index - 1);
        };
    return sign * size;
  }

  /** The tilt that may be added to this one, short of the limit by more than rounding. */
  private static double tiltLeft(double tilt) {
    return Math.min(0.999 * (Conditions.MOST_TILT - tilt), Conditions.MOST_TILT);
  }

  private static double firstFaceZ(DesignProblem problem) {
    List<FixedSurface> fixed = problem.beam().surfaces();
    if (!fixed.isEmpty()) {
      return fixed.get(0).shape().height(0, 0);
    }
    return problem.entrance().map(face -> face.point(0, 0).z()).orElse(problem.layout().vertexZ());
  }

  private Conditions disturbed(Kind kind, double error) {
    Conditions base = bench.conditions();
    return switch (kind) {
      case DEFOCUS -> base.withDefocus(base.defocus() + error);
      case DECENTER_X -> base.withDecenter(base.decenterX() + error, base.decenterY());
      case DECENTER_Y -> base.withDecenter(base.decenterX(), base.decenterY() + error);
      case TILT_X -> base.withTilt(base.tiltX() + error, base.tiltY());
      case TILT_Y -> base.withTilt(base.tiltX(), base.tiltY() + error);
      case INDEX -> base.withIndexError(base.indexError() + error);
      case SOURCE_X -> base.withSourceShift(base.sourceShift().plus(new Vector3(error, 0, 0)));
      case SOURCE_Y -> base.withSourceShift(base.sourceShift().plus(new Vector3(0, error, 0)));
      case SOURCE_Z -> base.withSourceShift(base.sourceShift().plus(new Vector3(0, 0, error)));
      case SECOND_X -> base.withSecondShift(base.secondShift().plus(new Vector3(error, 0, 0)));
      case SECOND_Y -> base.withSecondShift(base.secondShift().plus(new Vector3(0, error, 0)));
      case SECOND_Z -> base.withSecondShift(base.secondShift().plus(new Vector3(0, 0, error)));
      case SECOND_TILT_X -> base.withSecondTilt(base.secondTiltX() + error, base.secondTiltY());
      case SECOND_TILT_Y -> base.withSecondTilt(base.secondTiltX(), base.secondTiltY() + error);
    };
  }

  private Quality quality(Conditions conditions, Progress progress) {
    Scores scores =
        new Scores(
            bench.problem().receiver(), light.apply(bench.withConditions(conditions), progress));
    double score = scores.correlation().orElseGet(() -> scores.uniformity().orElseThrow());
    if (bench.problem().layout().exitWave().isEmpty()) {
      return new Quality(score, 0);
    }
    double limit = DIFFRACTION_LIMITED * 1e-6 * conditions.wavelength();
    double error =
        PathTally.of(bench.withConditions(conditions).withRays(PATH_RAYS), progress)
            .map(PathTally::rmsAtExit)
            .orElse(0.0);
    return new Quality(score, error * error / (limit * limit));
  }
}
