package org.anaclast.optics;

import java.util.OptionalDouble;

/** A source of zero étendue: a family of rays with two launch coordinates (a, b). */
public sealed interface Source {
  /** Starts {@code ray}, whose index is already that of the source's medium. */
  void emit(double a, double b, Ray ray);

  /** The power per unit of a and b, in any unit. */
  double power(double a, double b);

  /** All that it sends out, in the unit of {@link #power}; empty for a beam without an edge. */
  OptionalDouble flux();

  /** Parallel light along +z. The launch coordinates are x and y. */
  record Collimated(Profile profile) implements Source {
    @Override
    public void emit(double a, double b, Ray ray) {
      ray.startAt(a, b, 0);
      ray.dx = 0;
      ray.dy = 0;
      ray.dz = 1;
    }

    @Override
    public double power(double a, double b) {
      return profile.at(a, b);
    }

    @Override
    public OptionalDouble flux() {
      return profile.beamFlux();
    }
  }

  /** A point at the origin. The launch coordinates are the slopes dx/dz and dy/dz. */
  record Point(Profile profile) implements Source {
    @Override
    public void emit(double a, double b, Ray ray) {
      ray.startAt(0, 0, 0);
      ray.aim(a, b);
    }

    @Override
    public double power(double a, double b) {
      // The solid angle per unit of slopes is the cube of the cosine.
      double secantSquared = 1 + a * a + b * b;
      return profile.at(a, b) / (secantSquared * Math.sqrt(secantSquared));
    }

    /** The power per steradian along a unit direction. At and past 90° it is that just before. */
    public double intensity(double dx, double dy, double dz) {
      double cosine = Math.max(dz, 1e-9);
      return profile.at(dx / cosine, dy / cosine);
    }

    @Override
    public OptionalDouble flux() {
      return profile.pointFlux();
    }
  }

  /**
   * Any wavefront, given on the input plane at {@code z}. The launch coordinates are x and y there.
   *
   * @param eikonal the optical path over the medium's index, whose gradient is the direction
   *     cosines
   * @param irradiance the power per area of the plane
   */
  record Wavefront(double z, HeightField eikonal, Profile irradiance) implements Source {
    @Override
    public void emit(double a, double b, Ray ray) {
      ray.startAt(a, b, z);
      ray.path = ray.aimAlong(eikonal, a, b) * ray.index;
    }

    @Override
    public double power(double a, double b) {
      return irradiance.at(a, b);
    }

    @Override
    public OptionalDouble flux() {
      return irradiance.beamFlux();
    }
  }
}
