package org.anaclast.optics;

import org.anaclast.optics.internal.fitting.CubicInterpolation;

/**
 * The twice-differentiable bicubic spline through heights on a regular grid: the form in which a
 * freeform is stored, traced and exported. Its outermost intervals are parabolas, and past the
 * grid's edge it goes on along its tangents.
 */
public final class GridSpline implements HeightField {
  private static final double SIXTH = 1.0 / 6;

  private final Grid grid;
  private final double[] heights;
  private final double[] coefficients;
  private final int stride;
  private final double perX;
  private final double perY;

  /** Takes over {@code heights}, which the caller must not change afterwards. */
  public GridSpline(Grid grid, double[] heights) {
    if (heights.length != grid.size() || grid.nx() < 4 || grid.ny() < 4) {
      throw new IllegalArgumentException(
          "A spline needs one height at each of 4 x 4 or more nodes");
    }
    this.grid = grid;
    this.heights = heights;
    coefficients = CubicInterpolation.coefficients(heights, grid.nx(), grid.ny());
    stride = grid.nx() + 2;
    perX = 1 / grid.dx();
    perY = 1 / grid.dy();
  }

  /** The spline through a function's values at the grid's nodes. */
  public static GridSpline sample(Grid grid, HeightField function) {
    double[] heights = new double[grid.size()];
    SurfacePoint point = new SurfacePoint();
    for (int j = 0; j < grid.ny(); j++) {
      for (int i = 0; i < grid.nx(); i++) {
        function.evaluate(grid.x(i), grid.y(j), point);
        heights[j * grid.nx() + i] = point.z;
      }
    }
    return new GridSpline(grid, heights);
  }

  /** The nodes. */
  public Grid grid() {
    return grid;
  }

  /** The height that was given for node (i, j). */
  public double node(int i, int j) {
    return heights[j * grid.nx() + i];
  }

  /** The weight of the uniform cubic B-spline centred on node (i, j), from −1 to nx and ny. */
  public double coefficient(int i, int j) {
    return coefficients[(j + 1) * stride + i + 1];
  }

  /** Whether the point lies over the grid. */
  public boolean covers(double x, double y) {
    double gx = (x - grid.x0()) * perX;
    double gy = (y - grid.y0()) * perY;
    return gx >= 0 && gy >= 0 && gx <= grid.nx() - 1 && gy <= grid.ny() - 1;
  }

  @Override
  public void evaluate(double x, double y, SurfacePoint out) {
    double freeX = (x - grid.x0()) * perX;
    double freeY = (y - grid.y0()) * perY;
    double gx = clamp(freeX, grid.nx() - 1);
    double gy = clamp(freeY, grid.ny() - 1);
    int i = Math.min((int) gx, grid.nx() - 2);
    int j = Math.min((int) gy, grid.ny() - 2);
    double s = gx - i;
    double t = gy - j;
    double t1 = 1 - t;
    double w0 = SIXTH * t1 * t1 * t1;
    double w3 = SIXTH * t * t * t;
    double w1 = 2.0 / 3 + t * t * (0.5 * t - 1);
    double w2 = 1 - w0 - w1 - w3;
    double d0 = -0.5 * t1 * t1;
    double d3 = 0.5 * t * t;
    double d1 = t * (1.5 * t - 2);
    double d2 = -d0 - d1 - d3;
    int k = j * stride + i;
    double c0 = column(k, w0, w1, w2, w3);
    double c1 = column(k + 1, w0, w1, w2, w3);
    double c2 = column(k + 2, w0, w1, w2, w3);
    double c3 = column(k + 3, w0, w1, w2, w3);
    double alongX = slope(s, c0, c1, c2, c3);
    double alongY =
        value(
            s,
            column(k, d0, d1, d2, d3),
            column(k + 1, d0, d1, d2, d3),
            column(k + 2, d0, d1, d2, d3),
            column(k + 3, d0, d1, d2, d3));
    out.z = value(s, c0, c1, c2, c3) + alongX * (freeX - gx) + alongY * (freeY - gy);
    out.slopeX = alongX * perX;
    out.slopeY = alongY * perY;
  }

  /** Writes the second derivatives at the nearest point over the grid into {@code out}. */
  public void curvature(double x, double y, Curvature out) {
    double gx = clamp((x - grid.x0()) * perX, grid.nx() - 1);
    double gy = clamp((y - grid.y0()) * perY, grid.ny() - 1);
    int i = Math.min((int) gx, grid.nx() - 2);
    int j = Math.min((int) gy, grid.ny() - 2);
    double s = gx - i;
    double t = gy - j;
    int k0 = j * stride + i;
    int k1 = k0 + stride;
    int k2 = k1 + stride;
    int k3 = k2 + stride;
    out.xx = value(t, bend(s, k0), bend(s, k1), bend(s, k2), bend(s, k3)) * perX * perX;
    out.xy = slope(t, slope(s, k0), slope(s, k1), slope(s, k2), slope(s, k3)) * perX * perY;
    out.yy = bend(t, value(s, k0), value(s, k1), value(s, k2), value(s, k3)) * perY * perY;
  }

  private double column(int k, double w0, double w1, double w2, double w3) {
    return w0 * coefficients[k]
        + w1 * coefficients[k + stride]
        + (w2 * coefficients[k + 2 * stride] + w3 * coefficients[k + 3 * stride]);
  }

  private static double clamp(double value, double last) {
    return value < 0 ? 0 : value > last ? last : value;
  }

  /** Along the row of four coefficients from k on, as are the slope and the bend. */
  private double value(double s, int k) {
    return value(s, coefficients[k], coefficients[k + 1], coefficients[k + 2], coefficients[k + 3]);
  }

  private static double value(double s, double c0, double c1, double c2, double c3) {
    double second = c0 - 2 * c1 + c2;
    double third = c3 - c0 + 3 * (c1 - c2);
    return c1 + SIXTH * second + s * (0.5 * (c2 - c0) + s * (0.5 * second + s * SIXTH * third));
  }

  private double slope(double s, int k) {
    return slope(s, coefficients[k], coefficients[k + 1], coefficients[k + 2], coefficients[k + 3]);
  }

  private static double slope(double s, double c0, double c1, double c2, double c3) {
    return 0.5 * (c2 - c0) + s * (c0 - 2 * c1 + c2 + 0.5 * s * (c3 - c0 + 3 * (c1 - c2)));
  }

  private double bend(double s, int k) {
    return bend(s, coefficients[k], coefficients[k + 1], coefficients[k + 2], coefficients[k + 3]);
  }

  private static double bend(double s, double c0, double c1, double c2, double c3) {
    return c0 - 2 * c1 + c2 + s * (c3 - c0 + 3 * (c1 - c2));
  }
}
