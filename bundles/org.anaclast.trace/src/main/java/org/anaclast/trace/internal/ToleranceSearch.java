package org.anaclast.trace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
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
  private final Disturbances errors;
  private final double drop;
  private final BiFunction<Bench, Progress, Picture> light;

  public ToleranceSearch(Bench full, double drop, BiFunction<Bench, Progress, Picture> light) {
    boolean flat = new Scores(full.picture(), full.picture()).correlation().isEmpty();
    Bench coarse = full.withPixelsUpTo(flat ? MOST_FLAT_PIXELS : MOST_PIXELS);
    Picture picture = coarse.picture();
    long least = full.problem().layout().exitWave().isPresent() ? LEAST_SHAPER_RAYS : LEAST_RAYS;
    long enough = Math.max(least, (long) RAYS_PER_PIXEL * picture.width() * picture.height());
    bench = coarse.withRays(Math.min(full.rays(), enough));
    errors = new Disturbances(bench.problem(), bench.conditions());
    this.drop = drop;
    this.light = light;
  }

  public List<Tolerance> table(Progress progress) {
    List<Kind> kinds = Stream.of(Kind.values()).filter(errors::applies).toList();
    Progress quiet = quiet(progress);
    Quality nominal = quality(bench.conditions(), quiet);
    List<Tolerance> table = new ArrayList<>();
    for (Kind kind : kinds) {
      progress.report("Finding tolerances", (double) table.size() / kinds.size());
      double reach = errors.reach(kind, 1);
      OptionalDouble upper = limit(kind, reach, 0.01 * reach, nominal, quiet);
      progress.report("Finding tolerances", (table.size() + 0.6) / kinds.size());
      double guess = upper.orElse(Double.POSITIVE_INFINITY);
      OptionalDouble lower = limit(kind, errors.reach(kind, -1), guess, nominal, quiet);
      table.add(new Tolerance(kind, lower, upper));
    }
    progress.report("Finding tolerances", 1);
    return List.copyOf(table);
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
      Quality found = quality(errors.disturbed(kind, Math.copySign(size, reach)), progress);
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
