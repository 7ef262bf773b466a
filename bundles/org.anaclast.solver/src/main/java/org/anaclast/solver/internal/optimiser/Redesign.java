package org.anaclast.solver.internal.optimiser;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Face;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.internal.fitting.Vectors;
import org.anaclast.optics.internal.machining.BallCutter;
import org.anaclast.optics.internal.solid.ThinLensException;
import org.anaclast.solver.NoSurfaceException;
import org.anaclast.solver.Solution;
import org.anaclast.solver.internal.BinomialBlur;
import org.anaclast.solver.internal.WantedLight;
import org.anaclast.solver.internal.deconvolution.Blur;
import org.anaclast.solver.internal.deconvolution.PointSpread;
import org.anaclast.solver.internal.deconvolution.Precompensation;

/** Rounds of correcting the picture for the light that was found, and solving again. */
final class Redesign {
  private static final String STAGE = "Correcting the picture for the real light";
  private static final int MOST_ROUNDS = 3;

  /** No round is started that promises less than this share of the squared error. */
  private static final double LEAST_GAIN = 0.08;

  /** Unless a least efficiency is given, sharper edges may cost this much of it. */
  private static final double USUAL_LOSS = 0.02;

  /** The model of the blur gives the efficiency to about this much. */
  private static final double EFFICIENCY_RESERVE = 0.002;

  /** A blur that reaches further than this share of the picture changes with the surface. */
  private static final double WIDEST_BLUR = 1.0 / 12;

  /** The blur is undone on fewer pixels where these would be passed: pixels, and times kernel. */
  private static final double MOST_PIXELS = 400 * 400;

  private static final double MOST_WORK = 3e7;
  private static final int RAYS_PER_PIXEL = 48;
  private static final int LEAST_RAYS = 1 << 20;

  private final OptimisationRequest request;
  private final Task task;
  private final DesignProblem problem;
  private final PictureLight light;
  private final Picture pixels;
  private final double[] wanted;
  private final Blur blur;

  /** A design, the picture that it was made for, and its light in that picture's unit. */
  private record Attempt(
      Solution solution, double[] picture, double[] light, double error, double efficiency) {}

  private Redesign(OptimisationRequest request, Task task, PictureLight light, PointSpread spread) {
    this.request = request;
    this.task = task;
    problem = task.problem();
    this.light = light;
    Picture full = WantedLight.power(problem.receiver());
    double count = (double) full.width() * full.height();
    double work = count * Math.pow(2 * spread.radius(full.width(), full.height()) + 1, 2);
    double scale = Math.min(Math.sqrt(MOST_PIXELS / count), Math.pow(MOST_WORK / work, 0.25));
    pixels = full.reduced((int) (scale * Math.max(full.width(), full.height())));
    wanted = pixels.scaled(pixels.width() * pixels.height() / pixels.sum(), 0).toArray();
    blur = spread.blur(pixels.width(), pixels.height());
  }

  /** Empty where this way cannot serve: the blur is too wide, or the part breaks a limit. */
  static Optional<Solution> of(
      OptimisationRequest request, Task task, Limits limits, Solution plain) {
    if (!plain.converged()) {
      return Optional.empty();
    }
    PictureLight light = new PictureLight(task);
    PointSpread spread = light.spread(plain.faces().get(0), task.progress());
    Picture picture = task.problem().receiver().picture();
    if (spread.radius(picture.width(), picture.height())
        > WIDEST_BLUR * Math.max(picture.width(), picture.height())) {
      return Optional.empty();
    }
    return new Redesign(request, task, light, spread)
        .from(plain, limits, task.progress().slice(0.15, 1));
  }

  private Optional<Solution> from(Solution plain, Limits limits, Progress progress) {
    Attempt first = attempt(plain, wanted, progress.slice(0, 0.1));
    double least = request.wishes().minEfficiency().orElse(0);
    double efficiency = least > 0 ? least + EFFICIENCY_RESERVE : first.efficiency - USUAL_LOSS;
    Precompensation compensation = new Precompensation(blur, wanted);
    Attempt best = first;
    double[] defect = defect(first);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress part =
          progress.slice(0.1 + 0.9 * round / MOST_ROUNDS, 0.1 + 0.9 * (round + 1) / MOST_ROUNDS);
      part.report(STAGE, 0);
      double[] picture = compensation.improved(best.picture, defect, efficiency, part);
      Optional<Attempt> next =
          solved(picture, part.slice(0.2, 0.7))
              .map(solution -> attempt(solution, picture, part.slice(0.7, 1)));
      double before = best.efficiency < least ? Double.POSITIVE_INFINITY : best.error;
      if (next.isEmpty() || next.get().error >= before) {
        break;
      }
      best = next.get();
      double[] known = defect;
      defect = defect(best);
      if (meanSquare(defect, known, 1) < LEAST_GAIN * best.error && best.efficiency >= least) {
        break;
      }
    }
    if (best.efficiency < least || !keeps(limits, best.solution.faces().get(0))) {
      return Optional.empty();
    }
    return Optional.of(
        best == first
            ? plain.withNote(Optimiser.NOTHING_BETTER)
            : best.solution.withPlain(plain.faces()));
  }

  private Optional<Solution> solved(double[] picture, Progress progress) {
    Picture full = problem.receiver().picture();
    double[] gain = new double[picture.length];
    Arrays.setAll(gain, k -> wanted[k] > 0 ? picture[k] / wanted[k] : 0);
    // As a factor, the correction leaves black black, and keeps detail finer than its own pixels.
    double[] factor =
        new Picture(pixels.width(), pixels.height(), gain)
            .resampled(full.width(), full.height())
            .toArray();
    double[] values = full.toArray();
    Arrays.setAll(values, k -> values[k] * factor[k]);
    DesignProblem corrected =
        problem
            .withEmitter(Emitter.IDEAL)
            .withPicture(new Picture(full.width(), full.height(), values));
    try {
      return Optional.of(
              request.plain().design(corrected, request.settings().withBackground(0), progress))
          .filter(Solution::converged);
    } catch (ThinLensException thin) {
      throw thin;
    } catch (BadInputException | NoSurfaceException tooHard) {
      return Optional.empty();
    }
  }

  private Attempt attempt(Solution solution, double[] picture, Progress progress) {
    progress.report(STAGE, 0);
    Face machined =
        request.wishes().toolRadius() == 0
            ? solution.faces().get(0)
            : BallCutter.cut(
                    problem.element(solution.faces()), request.wishes().toolRadius(), progress)
                .lastFreeform();
    int rays = Math.max(LEAST_RAYS, 2 * Integer.highestOneBit(RAYS_PER_PIXEL * wanted.length));
    double[] flux = light.flux(machined, pixels, rays, progress);
    double error = meanSquare(flux, wanted, wanted.length / Arrays.stream(flux).sum());
    double efficiency =
        IntStream.range(0, flux.length).mapToDouble(k -> Math.signum(wanted[k]) * flux[k]).sum();
    Vectors.scale(flux, Arrays.stream(picture).sum());
    return new Attempt(solution, picture, flux, error, efficiency);
  }

  private static double meanSquare(double[] values, double[] less, double scale) {
    return IntStream.range(0, values.length)
        .mapToDouble(k -> Math.pow(scale * values[k] - less[k], 2))
        .average()
        .orElseThrow();
  }

  /**
   * What the model of the blur has missed: the solve's own error, the cutter, and light that the
   * rim cuts off. It is smoothed, or the deconvolution would sharpen the rays' noise.
   */
  private double[] defect(Attempt attempt) {
    double[] defect = blur.of(attempt.picture);
    Arrays.setAll(defect, k -> attempt.light[k] - defect[k]);
    BinomialBlur.apply(defect, pixels.width(), blur.radius() / 2);
    return defect;
  }

  private boolean keeps(Limits limits, Face face) {
    Shape shape = Starts.onTopOf(task, face, Level.settling(task).cells());
    return Mouldability.broken(task, limits, shape, Refinement.FINEST_LATTICE).isEmpty();
  }
}
