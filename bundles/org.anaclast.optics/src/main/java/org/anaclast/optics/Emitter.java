package org.anaclast.optics;

import java.util.Optional;

/**
 * Where the light really starts. A modelled emitter spreads each ray of the beam's ideal {@link
 * Source} over its own extent, so a ray has four coordinates: the source's (a, b), and (s, t).
 */
public sealed interface Emitter {
  /** The source as it is, with zero étendue. */
  Modelled IDEAL = new Ideal();

  /** The rays, if they are measured and not modelled. */
  default Optional<RayBundle> measuredRays() {
    return this instanceof Measured measured ? Optional.of(measured.rays()) : Optional.empty();
  }

  /** An emitter whose rays can be drawn in any number. */
  sealed interface Modelled extends Emitter {
    /**
     * Moves or turns a ray that the source has just started, to the emitter's point (s, t). Each
     * runs from 0 to 1, and even values give even light.
     */
    void spread(double s, double t, Ray ray);
  }

  /** See {@link #IDEAL}. */
  record Ideal() implements Modelled {
    @Override
    public void spread(double s, double t, Ray ray) {
      // It has no extent.
    }
  }

  /** A flat die across the axis, each point of which shines like the point source. */
  record Die(double width, double height, boolean isRound) implements Modelled {
    /** Requires a positive size. */
    public Die {
      Require.size("source-size", width, height);
    }

    @Override
    public void spread(double s, double t, Ray ray) {
      if (isRound) {
        double radius = Math.sqrt(s) / 2;
        ray.x += width * radius * Math.cos(2 * Math.PI * t);
        ray.y += height * radius * Math.sin(2 * Math.PI * t);
      } else {
        ray.x += width * (s - 0.5);
        ray.y += height * (t - 0.5);
      }
    }
  }

  /** A beam that comes from a uniform disc of this full angle in degrees, as from the sun. */
  final class Disc implements Modelled {
    private final double degrees;
    private final double rimSine;

    /** Requires an angle from 0 to 180. */
    public Disc(double degrees) {
      if (!(degrees >= 0 && degrees <= 180)) {
        throw BadInputException.of(
            "source-angle", "A disc of %s degrees is not possible. Give 0 to 180.", degrees);
      }
      this.degrees = degrees;
      rimSine = Math.sin(Math.toRadians(degrees / 2));
    }

    /** The full angle. */
    public double degrees() {
      return degrees;
    }

    @Override
    public void spread(double s, double t, Ray ray) {
      double sine = rimSine * Math.sqrt(s);
      double across = Math.sqrt(ray.dx * ray.dx + ray.dz * ray.dz);
      double first = sine * Math.cos(2 * Math.PI * t) / across;
      double second = sine * Math.sin(2 * Math.PI * t) / across;
      double cosine = Math.sqrt(1 - sine * sine);
      double keep = cosine - second * ray.dy;
      double dx = keep * ray.dx + first * ray.dz;
      ray.dz = keep * ray.dz - first * ray.dx;
      ray.dx = dx;
      ray.dy = cosine * ray.dy + second * across * across;
    }
  }

  /** A ray file in the place of the source, with its origin at the design's. */
  record Measured(RayBundle rays) implements Emitter {}
}
