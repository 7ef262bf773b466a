package org.anaclast.input.internal.fit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.internal.fitting.BandMatrix;
import org.anaclast.optics.internal.fitting.ThirdDifferences;

/**
 * A penalised spline (Eilers and Marx 1996) through values or slopes at scattered points.
 * Generalised cross-validation (Craven and Wahba 1979) chooses its knots and its smoothing, so
 * clean samples are followed and noise is not. Away from the samples it goes on like a quadratic.
 */
public final class SmoothFit {
  private static final int FEWEST_CELLS = 8;
  private static final int MOST_CELLS = 64;
  private static final int NODES_PER_CELL = 6;
  private static final int FEWEST_NODES = 257;

  /** More knots must cut the expected squared error to this share. */
  private static final double WORTHWHILE = 0.8;

  /** Cross-validation tends to smooth too little; Kim and Gu (2004) recommend this factor. */
  private static final double CAUTION = 1.4;

  private static final double STIFFEST = 1e5;
  private static final double SLACKEST = 1e-11;
  private static final double STEP = 10;
  private static final int PROBES = 8;

  private final Bounds bounds;
  private final double[] x;
  private final double[] y;
  private final Map<SampleKind, double[]> samples;
  private final int count;

  /** A spline, with the mean squared error that it is expected to have at a new sample. */
  private record Candidate(int cells, double[] coefficients, double error, double stiffness) {}

  private SmoothFit(Bounds bounds, double[] x, double[] y, Map<SampleKind, double[]> samples) {
    this.bounds = bounds;
    this.x = x;
    this.y = y;
    this.samples = new EnumMap<>(samples);
    count = x.length * samples.size();
  }

  /**
   * Fits over the rectangle, or finds that the points do not determine a function.
   *
   * @param enough an rms error at which no more knots are tried
   */
  public static Optional<GridSpline> of(
      Bounds bounds, double[] x, double[] y, Map<SampleKind, double[]> samples, double enough) {
    SmoothFit fit = new SmoothFit(bounds, x, y, samples);
    Candidate best = fit.new Level(FEWEST_CELLS).search(STIFFEST);
    for (int cells = 2 * FEWEST_CELLS; fit.isWorthTrying(cells, best, enough); cells *= 2) {
      // The same smoothing needs a far greater weight on narrower differences.
      Candidate finer = fit.new Level(cells).search(best.stiffness * STEP * STEP * STEP);
      best = finer.error < WORTHWHILE * best.error ? finer : best;
    }
    return Double.isFinite(best.error) ? Optional.of(fit.tabulate(best)) : Optional.empty();
  }

  /**
   * A ripple may escape several coarse levels. Only the dearest must be earned by the one before.
   */
  private boolean isWorthTrying(int cells, Candidate best, double enough) {
    return best.error > enough * enough
        && cells * cells < 4 * count
        && (cells < MOST_CELLS || cells == MOST_CELLS && 2 * best.cells == cells);
  }

  private GridSpline tabulate(Candidate spline) {
    int nodes = Math.max(FEWEST_NODES, NODES_PER_CELL * spline.cells + 1);
    Grid grid = Grid.over(bounds, nodes, nodes);
    return new GridSpline(
        grid, new QuinticBasis(bounds, spline.cells).tabulate(spline.coefficients, grid));
  }

  /** The normal equations for one number of knots. */
  private final class Level {
    private final int cells;
    private final QuinticBasis basis;
    private final BandMatrix data;
    private final BandMatrix roughness;
    private final BandMatrix factor;
    private final double[] right;

    /** Right-hand sides of pure noise, which estimate the degrees of freedom (Hutchinson 1989). */
    private final double[][] probes;

    Level(int cells) {
      this.cells = cells;
      basis = new QuinticBasis(bounds, cells);
      int size = basis.side * basis.side;
      int band = (QuinticBasis.ORDER - 1) * (basis.side + 1);
      data = new BandMatrix(size, band);
      roughness = new BandMatrix(size, band);
      factor = new BandMatrix(size, band);
      right = new double[size];
      probes = new double[PROBES][size];
      samples.forEach(this::addSamples);
      if (!samples.containsKey(SampleKind.VALUE)) {
        // Slopes leave a constant open, which the middle coefficient settles.
        data.addSquare(new int[] {size / 2}, new double[] {Math.sqrt(data.trace() / size)}, 1);
      }
      ThirdDifferences.of(
          basis.side,
          basis.side,
          1,
          (indices, weights) -> roughness.addSquare(indices, weights, indices.length));
    }

    private void addSamples(SampleKind quantity, double[] values) {
      SplittableRandom random = new SplittableRandom(quantity.ordinal());
      for (int k = 0; k < x.length; k++) {
        basis.moveTo(x[k], y[k], quantity);
        data.addSquare(basis.indices, basis.weights, QuinticBasis.COUNT);
        basis.scatter(values[k], right);
        for (double[] probe : probes) {
          basis.scatter(random.nextBoolean() ? 1 : -1, probe);
        }
      }
    }

    /** Slackens the spline until that stops paying. */
    Candidate search(double stiffest) {
      Candidate best = solve(Math.min(STIFFEST, stiffest));
      // A stiff spline may miss fine detail altogether, so a plateau does not end the search.
      for (double stiffness = best.stiffness / STEP; stiffness >= SLACKEST; stiffness /= STEP) {
        Candidate next = solve(stiffness);
        if (next.error < best.error * (1 - 0.5 / count)) {
          best = next;
        } else if (stiffness < best.stiffness / (STEP * STEP) && stiffness < 1e-2) {
          break;
        }
      }
      return best;
    }

    private Candidate solve(double stiffness) {
      double[] coefficients = right.clone();
      factor.setSum(data, stiffness * data.trace() / roughness.trace(), roughness);
      if (!factor.factorize()) {
        return new Candidate(cells, coefficients, Double.POSITIVE_INFINITY, stiffness);
      }
      factor.solve(coefficients);
      double spare = Math.max(0, count - CAUTION * degreesOfFreedom());
      double error =
          spare > 0 ? count * squares(coefficients) / (spare * spare) : Double.POSITIVE_INFINITY;
      return new Candidate(cells, coefficients, error, stiffness);
    }

    private double degreesOfFreedom() {
      double sum = 0;
      for (double[] probe : probes) {
        double[] response = probe.clone();
        factor.solve(response);
        for (int k = 0; k < probe.length; k++) {
          sum += probe[k] * response[k];
        }
      }
      return sum / PROBES;
    }

    private double squares(double[] coefficients) {
      double sum = 0;
      for (Map.Entry<SampleKind, double[]> entry : samples.entrySet()) {
        for (int k = 0; k < x.length; k++) {
          basis.moveTo(x[k], y[k], entry.getKey());
          double residual = basis.apply(coefficients) - entry.getValue()[k];
          sum += residual * residual;
        }
      }
      return sum;
    }
  }
}
