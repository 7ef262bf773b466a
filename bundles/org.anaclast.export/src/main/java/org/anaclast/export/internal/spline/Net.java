package org.anaclast.export.internal.spline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.Vector3;

/** A bicubic B-spline z(x, y) with any breakpoints. Past its edge it goes on along its tangents. */
public final class Net implements Patch {
  private final Basis alongX;
  private final Basis alongY;
  private final double[][] heights;

  /** Takes over the control points' heights, whose first index runs along x. */
  public Net(Basis alongX, Basis alongY, double[][] heights) {
    this.alongX = alongX;
    this.alongY = alongY;
    this.heights = heights;
  }

  /** The net closest to values at the crossings of these columns and rows, given row by row. */
  public static Net fit(
      Basis alongX, Basis alongY, double[] columns, double[] rows, double[][] values) {
    double[][] half = LeastSquares.transposed(new LeastSquares(alongY, rows).fit(values));
    return new Net(alongX, alongY, new LeastSquares(alongX, columns).fit(half));
  }

  /** Cuts values on a grid into its rows. */
  public static double[][] rows(double[] values, int nx) {
    return IntStream.range(0, values.length / nx)
        .mapToObj(j -> Arrays.copyOfRange(values, j * nx, (j + 1) * nx))
        .toArray(double[][]::new);
  }

  @Override
  public Basis alongX() {
    return alongX;
  }

  @Override
  public Basis alongY() {
    return alongY;
  }

  @Override
  public Vector3 parameters(Vector3 point) {
    return new Vector3(point.x(), point.y(), 0);
  }

  @Override
  public Vector3 parameterShift(Vector3 origin) {
    return origin;
  }

  @Override
  public Vector3 control(int i, int j) {
    return new Vector3(alongX.abscissa(i), alongY.abscissa(j), heights[i][j]);
  }

  /** The B-splines at one place, which serve all nets over the same bases. */
  record Weights(int i, int j, double[] u, double[] v, double beyondX, double beyondY) {}

  Weights weights(double x, double y) {
    double innerX = Math.max(alongX.from(), Math.min(alongX.to(), x));
    double innerY = Math.max(alongY.from(), Math.min(alongY.to(), y));
    double[] u = new double[2 * Basis.ORDER];
    double[] v = new double[2 * Basis.ORDER];
    return new Weights(
        alongX.evaluate(innerX, u), alongY.evaluate(innerY, v), u, v, x - innerX, y - innerY);
  }

  @Override
  public void evaluate(double x, double y, SurfacePoint out) {
    evaluate(weights(x, y), out);
  }

  void evaluate(Weights at, SurfacePoint out) {
    double[] u = at.u;
    double[] v = at.v;
    int j = at.j;
    out.set(0, 0, 0);
    for (int a = 0; a < Basis.ORDER; a++) {
      double[] c = heights[at.i + a];
      double value = v[0] * c[j] + v[1] * c[j + 1] + v[2] * c[j + 2] + v[3] * c[j + 3];
      out.z += u[a] * value;
      out.slopeX += u[Basis.ORDER + a] * value;
      out.slopeY += u[a] * (v[4] * c[j] + v[5] * c[j + 1] + v[6] * c[j + 2] + v[7] * c[j + 3]);
    }
    out.z += out.slopeX * at.beyondX + out.slopeY * at.beyondY;
  }

  @Override
  public boolean covers(double x, double y) {
    return x >= alongX.from() && x <= alongX.to() && y >= alongY.from() && y <= alongY.to();
  }
}
