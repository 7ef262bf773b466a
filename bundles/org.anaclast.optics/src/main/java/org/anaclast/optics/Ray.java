package org.anaclast.optics;

/** One ray, and the laws that bend it (Eq. 3). Mutable, so that hot loops can reuse it. */
public final class Ray {
  private static final int MOST_STEPS = 60;
  private static final double TOLERANCE = 1e-9;

  /** The position. */
  public double x;

  /** The position. */
  public double y;

  /** The position. */
  public double z;

  /** The unit direction. */
  public double dx;

  /** The unit direction. */
  public double dy;

  /** The unit direction. */
  public double dz;

  /** The refractive index around the ray. */
  public double index = 1;

  /** The optical path since the source. */
  public double path;

  /** The surface that the ray has met last. */
  public final SurfacePoint hit = new SurfacePoint();

  /** That surface's outward normal there, of any length. */
  public final Normal normal = new Normal();

  /** Takes over another ray's position, direction, medium and path. */
  public void copy(Ray other) {
    x = other.x;
    y = other.y;
    z = other.z;
    dx = other.dx;
    dy = other.dy;
    dz = other.dz;
    index = other.index;
    path = other.path;
  }

  /** Puts the ray at a position, with no path behind it. */
  public void startAt(double startX, double startY, double startZ) {
    x = startX;
    y = startY;
    z = startZ;
    path = 0;
  }

  /** Points the ray towards +z with the slopes dx/dz and dy/dz. */
  public void aim(double slopeX, double slopeY) {
    dz = 1 / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
    dx = slopeX * dz;
    dy = slopeY * dz;
  }

  /** Points the ray along the gradient of an eikonal at (a, b), and returns its value there. */
  double aimAlong(HeightField eikonal, double a, double b) {
    eikonal.evaluate(a, b, hit);
    dx = hit.slopeX;
    dy = hit.slopeY;
    dz = Math.sqrt(1 - dx * dx - dy * dy);
    return hit.z;
  }

  /** Moves along the ray; backwards when the length is negative. */
  public void advance(double length) {
    x += length * dx;
    y += length * dy;
    z += length * dz;
    path += length * index;
  }

  /** Moves to the plane at this z. */
  public void advanceTo(double planeZ) {
    advance((planeZ - z) / dz);
  }

  /** Moves to where the ray's line comes nearest to this point. */
  public void advanceTowards(Vector3 point) {
    advance((point.x() - x) * dx + (point.y() - y) * dy + (point.z() - z) * dz);
  }

  /** Moves onto the surface by Newton's method, and returns whether the ray has met it. */
  public boolean meet(HeightField surface) {
    return meet(new Face.Height(surface));
  }

  /** Moves onto the face by Newton's method, and returns whether the ray has met it. */
  public boolean meet(Face face) {
    if (face instanceof Face.Radial) {
      // From near the origin, Newton's method may as well find the face behind the ray.
      face.function().evaluate(dx / (1 + dz), dy / (1 + dz), hit);
      double length = toSphere(Math.exp(hit.z));
      advance(length > 0 ? length : 0);
    }
    double length = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double next = -face.gap(this) / normal.along(this);
      if (Double.isFinite(next)) {
        length = next;
        advance(length);
        if (Math.abs(length) < TOLERANCE) {
          return true;
        }
      } else if (length == 0) {
        return false;
      } else {
        // The step has left the formula's domain, as past the rim of a sphere.
        length /= 2;
        advance(-length);
      }
    }
    return false;
  }

  double gapTo(HeightField surface) {
    surface.evaluate(x, y, hit);
    takeNormalFromHit();
    return z - hit.z;
  }

  private void takeNormalFromHit() {
    normal.set(-hit.slopeX, -hit.slopeY, 1);
  }

  /** Moves to where it leaves this sphere around the origin, and returns whether z is above 0. */
  public boolean meetSphere(double radius) {
    advance(toSphere(radius));
    hit.set(z, -x / z, -y / z);
    takeNormalFromHit();
    return z > 0;
  }

  private double toSphere(double radius) {
    double along = x * dx + y * dy + z * dz;
    return Math.sqrt(along * along + radius * radius - (x * x + y * y + z * z)) - along;
  }

  /**
   * Refracts at the last hit into another medium. On total internal reflection it returns false and
   * leaves the ray as it was.
   */
  public boolean refract(double indexAfter) {
    takeNormalFromHit();
    return refract(normal, indexAfter);
  }

  /** The same at a face with this normal, which may have any length and either sign. */
  public boolean refract(Normal at, double indexAfter) {
    double ratio = index / indexAfter;
    double normSquared = at.z * at.z + at.x * at.x + at.y * at.y;
    double along = ratio * at.along(this);
    double radicand = along * along + (1 - ratio * ratio) * normSquared;
    if (!(radicand >= 0)) {
      return false;
    }
    turn(at, ratio, (Math.copySign(Math.sqrt(radicand), along) - along) / normSquared);
    index = indexAfter;
    return true;
  }

  /** Reflects at the last hit. */
  public void reflect() {
    takeNormalFromHit();
    reflect(normal);
  }

  /** Reflects at a face with this normal, which may have any length and either sign. */
  public void reflect(Normal at) {
    turn(at, 1, -2 * at.along(this) / (at.z * at.z + at.x * at.x + at.y * at.y));
  }

  private void turn(Normal at, double keep, double push) {
    dx = keep * dx + push * at.x;
    dy = keep * dy + push * at.y;
    dz = keep * dz + push * at.z;
  }

  /** A copy of the position. */
  public Vector3 position() {
    return new Vector3(x, y, z);
  }

  /** A copy of the direction. */
  public Vector3 direction() {
    return new Vector3(dx, dy, dz);
  }
}
