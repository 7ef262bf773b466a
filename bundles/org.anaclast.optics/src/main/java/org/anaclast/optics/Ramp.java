package org.anaclast.optics;

import java.util.Optional;

/** A function that is linear in x and y. */
record Ramp(double atOrigin, double slopeX, double slopeY) implements HeightField {
  /** As a share of the largest value. Rays are found to about a tenth of it. */
  private static final double TOLERANCE = 1e-10;

  /**
   * The ramp that these values lie on, if there is one. Unknown values are NaN, and may only lie
   * outside the grid's middle half.
   */
  static Optional<Ramp> through(Grid grid, double[] values) {
    int i = grid.nx() / 2;
    int j = grid.ny() / 2;
    int middle = j * grid.nx() + i;
    int arm = Math.min(i, j) / 2;
    double slopeX = (values[middle + arm] - values[middle - arm]) / (2 * arm * grid.dx());
    int rows = arm * grid.nx();
    double slopeY = (values[middle + rows] - values[middle - rows]) / (2 * arm * grid.dy());
    Ramp ramp = new Ramp(values[middle] - slopeX * grid.x(i) - slopeY * grid.y(j), slopeX, slopeY);
    double largest = 0;
    double worst = 0;
    for (int k = 0; k < values.length; k++) {
      if (!Double.isNaN(values[k])) {
        double onRamp = ramp.height(grid.x(k % grid.nx()), grid.y(k / grid.nx()));
        largest = Math.max(largest, Math.abs(values[k]));
        worst = Math.max(worst, Math.abs(values[k] - onRamp));
      }
    }
    return worst <= TOLERANCE * largest ? Optional.of(ramp) : Optional.empty();
  }

  @Override
  public double height(double x, double y) {
    return atOrigin + slopeX * x + slopeY * y;
  }

  @Override
  public void evaluate(double x, double y, SurfacePoint out) {
    out.set(height(x, y), slopeX, slopeY);
  }
}
