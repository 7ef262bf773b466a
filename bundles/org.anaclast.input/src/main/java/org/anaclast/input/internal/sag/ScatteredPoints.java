package org.anaclast.input.internal.sag;

import java.util.Arrays;
import org.anaclast.input.InputFile;
import org.anaclast.input.internal.Refusal;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Grid;
import org.anaclast.optics.internal.fitting.BandMatrix;
import org.anaclast.optics.internal.fitting.Vectors;
import org.anaclast.optics.internal.parallel.Parallel;

/**
 * Carries scattered heights to a grid with as many nodes, by moving least squares (Lancaster and
 * Salkauskas 1981): at each node, a cubic is fitted to the points nearby.
 */
final class ScatteredPoints {
  private static final int TERMS = 10;
  private static final int FEWEST_NEIGHBOURS = 18;

  /** In grid steps. Nodes with too few points within the last are left to the continuation. */
  private static final double[] RADII = {3, 4.5, 7, 12, 20};

  /** A fit that multiplies the variance of the points by more than this is a guess. */
  private static final double MOST_AMPLIFICATION = 30;

  private final InputFile file;
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final Grid grid;

  /** The points in the order of their nearest nodes, and where each node's points start. */
  private final int[] order;

  private final int[] starts;

  ScatteredPoints(InputFile file, double[] x, double[] y, double[] z) {
    this.file = file;
    this.x = x;
    this.y = y;
    this.z = z;
    Bounds bounds = Bounds.EMPTY;
    for (int k = 0; k < x.length; k++) {
      bounds = bounds.including(x[k], y[k]);
    }
    double step = Math.sqrt(bounds.width() * bounds.height() / x.length);
    if (!(step > 0 && Math.min(bounds.width(), bounds.height()) >= 2 * step)) {
      throw Refusal.of("%s has its points along a line. Give points all over the surface.", file);
    }
    grid = Grid.over(bounds, (int) (bounds.width() / step) + 2, (int) (bounds.height() / step) + 2);
    starts = new int[grid.size() + 1];
    order = new int[x.length];
    for (int k = 0; k < x.length; k++) {
      starts[nearest(k)]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    for (int k = 0; k < x.length; k++) {
      order[--starts[nearest(k)]] = k;
    }
  }

  private int nearest(int point) {
    return (int) Math.round((y[point] - grid.y0()) / grid.dy()) * grid.nx()
        + (int) Math.round((x[point] - grid.x0()) / grid.dx());
  }

  FilledSurface surface() {
    double[] heights = Heights.unknown(file, grid.nx(), grid.ny());
    Parallel.rows(
        grid.ny(),
        grid.nx() * TERMS,
        (from, to) -> {
          LocalFit fit = new LocalFit();
          for (int node = from * grid.nx(); node < to * grid.nx(); node++) {
            for (int k = 0; k < RADII.length && Double.isNaN(heights[node]); k++) {
              heights[node] = fit.height(node % grid.nx(), node / grid.nx(), RADII[k]);
            }
          }
        });
    return Heights.spline(file, grid, heights);
  }

  private final class LocalFit {
    private final BandMatrix normal = new BandMatrix(TERMS, TERMS - 1);
    private final int[] indices = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    private final double[] terms = new double[TERMS];
    private final double[] right = new double[TERMS];

    double height(int i, int j, double radius) {
      normal.clear();
      Arrays.fill(right, 0);
      int reach = (int) Math.round(radius);
      int neighbours = 0;
      for (int row = Math.max(0, j - reach); row <= Math.min(grid.ny() - 1, j + reach); row++) {
        int first = starts[row * grid.nx() + Math.max(0, i - reach)];
        int last = starts[row * grid.nx() + Math.min(grid.nx(), i + reach + 1)];
        for (int k = first; k < last; k++) {
          int point = order[k];
          double u = (x[point] - grid.x(i)) / (radius * grid.dx());
          double v = (y[point] - grid.y(j)) / (radius * grid.dy());
          if (u * u + v * v < 1) {
            add(u, v, z[point]);
            neighbours++;
          }
        }
      }
      if (neighbours < Math.min(FEWEST_NEIGHBOURS, x.length) || !normal.factorize()) {
        return Double.NaN;
      }
      Arrays.fill(terms, 0);
      terms[0] = 1;
      normal.solve(terms);
      return terms[0] < MOST_AMPLIFICATION ? Vectors.dot(terms, right) : Double.NaN;
    }

    private void add(double u, double v, double height) {
      double near = 1 - u * u - v * v;
      double root = near * near * near;
      terms[0] = root;
      int k = 1;
      for (int degree = 1; degree <= 3; degree++) {
        for (int m = 0; m < degree; m++, k++) {
          terms[k] = u * terms[k - degree];
        }
        terms[k] = v * terms[k - degree - 1];
        k++;
      }
      normal.addSquare(indices, terms, TERMS);
      for (int m = 0; m < TERMS; m++) {
        right[m] += terms[m] * root * height;
      }
    }
  }
}
