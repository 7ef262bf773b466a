package org.anaclast.input.internal.fit;

import org.anaclast.optics.Bounds;
import org.anaclast.optics.Grid;

/** The uniform biquintic B-splines that are not zero at a point. Not thread-safe. */
final class QuinticBasis {
  static final int ORDER = 6;
  static final int COUNT = ORDER * ORDER;

  /** The number of splines along each side. */
  final int side;

  final int[] indices = new int[COUNT];
  final double[] weights = new double[COUNT];

  private final Bounds bounds;
  private final int cells;
  private final double[] alongX = new double[ORDER];
  private final double[] alongY = new double[ORDER];

  QuinticBasis(Bounds bounds, int cells) {
    this.bounds = bounds;
    this.cells = cells;
    side = cells + ORDER - 1;
  }

  /** Sets the indices, and the weights that give this quantity here. */
  void moveTo(double x, double y, SampleKind quantity) {
    int i = evaluate(x - bounds.minX(), bounds.width(), quantity == SampleKind.SLOPE_X, alongX);
    int j = evaluate(y - bounds.minY(), bounds.height(), quantity == SampleKind.SLOPE_Y, alongY);
    for (int b = 0; b < ORDER; b++) {
      for (int a = 0; a < ORDER; a++) {
        indices[b * ORDER + a] = (j + b) * side + i + a;
        weights[b * ORDER + a] = alongX[a] * alongY[b];
      }
    }
  }

  double apply(double[] coefficients) {
    double sum = 0;
    for (int k = 0; k < COUNT; k++) {
      sum += weights[k] * coefficients[indices[k]];
    }
    return sum;
  }

  /** The spline's value at each node. A row's or a column's splines are evaluated only once. */
  double[] tabulate(double[] coefficients, Grid grid) {
    int[] firstCells = new int[grid.nx()];
    double[][] columns = new double[grid.nx()][ORDER];
    for (int i = 0; i < grid.nx(); i++) {
      firstCells[i] = evaluate(grid.x(i) - bounds.minX(), bounds.width(), false, columns[i]);
    }
    double[] values = new double[grid.size()];
    for (int j = 0; j < grid.ny(); j++) {
      int cell = evaluate(grid.y(j) - bounds.minY(), bounds.height(), false, alongY);
      for (int b = 0; b < ORDER; b++) {
        for (int i = 0; i < grid.nx(); i++) {
          int first = (cell + b) * side + firstCells[i];
          double sum = values[j * grid.nx() + i];
          for (int a = 0; a < ORDER; a++) {
            sum += columns[i][a] * alongY[b] * coefficients[first + a];
          }
          values[j * grid.nx() + i] = sum;
        }
      }
    }
    return values;
  }

  void scatter(double value, double[] vector) {
    for (int k = 0; k < COUNT; k++) {
      vector[indices[k]] += value * weights[k];
    }
  }

  /** The recurrence of Cox and de Boor. A derivative is a difference of the degree below. */
  private int evaluate(double offset, double length, boolean derivative, double[] out) {
    double position = offset / length * cells;
    int cell = Math.max(0, Math.min(cells - 1, (int) position));
    double t = position - cell;
    out[0] = 1;
    for (int degree = 1; degree < ORDER; degree++) {
      boolean differ = derivative && degree == ORDER - 1;
      double scale = differ ? cells / length : 1.0 / degree;
      for (int k = degree; k >= 0; k--) {
        double left = k > 0 ? out[k - 1] : 0;
        double right = k < degree ? out[k] : 0;
        out[k] = scale * (differ ? left - right : (t + degree - k) * left + (k + 1 - t) * right);
      }
    }
    return cell;
  }
}
