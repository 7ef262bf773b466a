package org.anaclast.trace.internal;

import java.util.Optional;
import org.anaclast.optics.Curvature;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Ray;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.geometry.Stereographic;
import org.anaclast.optics.internal.machining.BallCutter;

/** The extremes of a freeform's shape, over the lit nodes of its grid. */
public final class FaceSurvey {
  /** A hollow whose sag across the whole part is below this many mm is rounding. */
  private static final double LEAST_SAG = 1e-6;

  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double leastCosine = 1;
  private double thinnest = Double.POSITIVE_INFINITY;
  private double hollowest;

  private final Face face;
  private final GridSpline spline;
  private final int airSide;
  private final Optional<Face> entrance;
  private final Curvature second = new Curvature();
  private final Ray ray = new Ray();

  /** The air lies on the side of the face's normal that has this sign. */
  public FaceSurvey(Face face, int airSide, boolean[] lit, Optional<Face> entrance) {
    this.face = face;
    this.airSide = airSide;
    this.entrance = entrance;
    spline = face.spline().orElseThrow();
    Grid grid = spline.grid();
    for (int k = 0; k < lit.length; k++) {
      if (lit[k]) {
        measure(k % grid.nx(), k / grid.nx());
      }
    }
    double width = face instanceof Face.Radial ? highest : grid.bounds().width();
    hollowest = hollowest * width * width / 8 < LEAST_SAG ? 0 : hollowest;
  }

  private void measure(int i, int j) {
    double u = spline.grid().x(i);
    double v = spline.grid().y(j);
    Vector3 point = face.point(u, v, spline.node(i, j));
    ray.startAt(point.x(), point.y(), point.z());
    face.gap(ray);
    spline.curvature(u, v, second);
    lowest = Math.min(lowest, point.z());
    highest = Math.max(highest, point.z());
    leastCosine = Math.min(leastCosine, ray.normal.unit().z());
    hollowest =
        Math.max(
            hollowest,
            face instanceof Face.Radial
                ? radialHollowness(u, v, ray.hit, second, airSide)
                : BallCutter.hollowness(ray.hit, second, airSide));
    // A formula may be undefined under the rim of the freeform, which gives NaN.
    double depth = entrance.isPresent() ? entrance.get().gap(ray) : thinnest;
    thinnest = depth < thinnest ? depth : thinnest;
  }

  /** The larger principal curvature, from the two fundamental forms of r = exp f(s, t). */
  private static double radialHollowness(
      double s, double t, SurfacePoint f, Curvature second, int airSide) {
    double scale = Stereographic.scale(s, t);
    double square = scale * scale;
    double p = f.slopeX;
    double q = f.slopeY;
    double skew = scale * (s * p - t * q);
    double l = second.xx - p * p + skew - square;
    double m = second.xy - p * q + scale * (t * p + s * q);
    double n = second.yy - q * q - skew - square;
    double area = square * (square + p * p + q * q);
    double length = Math.exp(f.z) * Math.sqrt(area) / square;
    double mean =
        (l * (square + q * q) - 2 * m * p * q + n * (square + p * p)) / (2 * area * length);
    double gaussian = (l * n - m * m) / (area * length * length);
    return airSide * mean + Math.sqrt(Math.max(0, mean * mean - gaussian));
  }

  /** The greatest z. */
  public double highest() {
    return highest;
  }

  public double sagRange() {
    return Math.max(0, highest - lowest);
  }

  /** In degrees from the z axis. */
  public double steepestSlope() {
    return Math.toDegrees(Math.acos(leastCosine));
  }

  /** Infinite without an entrance. */
  public double thinnest() {
    return thinnest;
  }

  /** The greatest curvature that is hollow to the tool; 0 when there is none. */
  public double hollowest() {
    return hollowest;
  }
}
