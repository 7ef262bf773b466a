package org.anaclast.export.internal.spline;

import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.geometry.RadialPlane;
import org.anaclast.optics.internal.geometry.Stereographic;

/**
 * A B-spline surface around the origin, with one net for each coordinate. Its parameters are nearly
 * the stereographic coordinates, and as a radial face's function it takes the true ones.
 */
public record RadialNet(Net x, Net y, Net z) implements Patch {
  private static final int MOST_STEPS = 12;
  private static final double TOLERANCE = 1e-13;

  /** The surface at the parameters (a, b). */
  private record Foot(double a, double b, Vector3 point, Vector3 normal) {}

  @Override
  public Basis alongX() {
    return z.alongX();
  }

  @Override
  public Basis alongY() {
    return z.alongY();
  }

  @Override
  public Vector3 control(int i, int j) {
    return new Vector3(x.control(i, j).z(), y.control(i, j).z(), z.control(i, j).z());
  }

  @Override
  public Vector3 parameters(Vector3 point) {
    Foot foot =
        foot(
            Stereographic.coordinate(point.x(), point.y(), point.z()),
            Stereographic.coordinate(point.y(), point.x(), point.z()));
    return new Vector3(foot.a, foot.b, 0);
  }

  @Override
  public Vector3 parameterShift(Vector3 origin) {
    return new Vector3(0, 0, 0);
  }

  @Override
  public void evaluate(double s, double t, SurfacePoint out) {
    Foot foot = foot(s, t);
    RadialPlane.evaluate(s, t, foot.point, foot.normal, out);
  }

  @Override
  public boolean covers(double s, double t) {
    return z.covers(s, t);
  }

  /** Finds the point in the direction (s, t) by Newton's method. */
  private Foot foot(double s, double t) {
    Vector3 direction = Stereographic.direction(s, t);
    SurfacePoint px = new SurfacePoint();
    SurfacePoint py = new SurfacePoint();
    SurfacePoint pz = new SurfacePoint();
    double a = s;
    double b = t;
    for (int step = 1; ; step++) {
      Net.Weights at = z.weights(a, b);
      x.evaluate(at, px);
      y.evaluate(at, py);
      z.evaluate(at, pz);
      Vector3 point = new Vector3(px.z, py.z, pz.z);
      Vector3 alongA = new Vector3(px.slopeX, py.slopeX, pz.slopeX);
      Vector3 alongB = new Vector3(px.slopeY, py.slopeY, pz.slopeY);
      Vector3 normal = alongA.cross(alongB);
      Vector3 miss = direction.times(normal.dot(point) / normal.dot(direction)).minus(point);
      double stepA = miss.cross(alongB).dot(normal) / normal.dot(normal);
      double stepB = alongA.cross(miss).dot(normal) / normal.dot(normal);
      if (Math.abs(stepA) + Math.abs(stepB) < TOLERANCE || step == MOST_STEPS) {
        return new Foot(a, b, point, normal);
      }
      a += stepA;
      b += stepB;
    }
  }
}
