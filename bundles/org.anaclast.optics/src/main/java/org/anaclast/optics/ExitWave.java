package org.anaclast.optics;

/** The wavefront in which light is to leave a pair of freeforms, towards +z. Thread-safe. */
public sealed interface ExitWave {
  /** Parallel to the z axis. */
  ExitWave COLLIMATED = new Collimated();

  /**
   * Turns the ray into the wave's own direction at the ray's position, and returns the wave's
   * eikonal there: the length along its rays, from some one front. It is NaN where no ray passes.
   */
  double aim(Ray ray);

  /** See {@link #COLLIMATED}. */
  record Collimated() implements ExitWave {
    @Override
    public double aim(Ray ray) {
      ray.aim(0, 0);
      return ray.z;
    }
  }

  /** A spherical wave, which converges before this point's z and diverges beyond it. */
  record Focus(Vector3 point) implements ExitWave {
    @Override
    public double aim(Ray ray) {
      double x = ray.x - point.x();
      double y = ray.y - point.y();
      double z = ray.z - point.z();
      ray.aim(x / z, y / z);
      return z / ray.dz;
    }
  }

  /**
   * Any wavefront, given on the plane across the axis through {@code center}.
   *
   * @param eikonal over x and y from that centre; its gradient is the direction cosines
   */
  record Given(Vector3 center, HeightField eikonal) implements ExitWave {
    private static final int MOST_STEPS = 20;

    /** In mm. The eikonal is stationary, so its error is of the second order in this. */
    private static final double TOLERANCE = 1e-7;

    private static final double DIFFERENCE = 1e-4;

    /** Finds the ray through the position by Newton's method, from the paraxial one on. */
    @Override
    public double aim(Ray ray) {
      double depth = ray.z - center.z();
      double a = 0;
      double b = 0;
      for (int step = 0; step < MOST_STEPS; step++) {
        double value = ray.aimAlong(eikonal, a, b);
        double slopeX = ray.dx / ray.dz;
        double slopeY = ray.dy / ray.dz;
        double missX = ray.x - center.x() - a - depth * slopeX;
        double missY = ray.y - center.y() - b - depth * slopeY;
        if (Math.abs(missX) + Math.abs(missY) < TOLERANCE) {
          return value + depth / ray.dz + missX * ray.dx + missY * ray.dy;
        }
        ray.aimAlong(eikonal, a + DIFFERENCE, b);
        double xa = 1 + depth * (ray.dx / ray.dz - slopeX) / DIFFERENCE;
        double ya = depth * (ray.dy / ray.dz - slopeY) / DIFFERENCE;
        ray.aimAlong(eikonal, a, b + DIFFERENCE);
        double xb = depth * (ray.dx / ray.dz - slopeX) / DIFFERENCE;
        double yb = 1 + depth * (ray.dy / ray.dz - slopeY) / DIFFERENCE;
        a += (missX * yb - missY * xb) / (xa * yb - xb * ya);
        b += (missY * xa - missX * ya) / (xa * yb - xb * ya);
      }
      return Double.NaN;
    }
  }
}
