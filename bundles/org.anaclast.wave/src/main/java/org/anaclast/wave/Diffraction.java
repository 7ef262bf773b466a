package org.anaclast.wave;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.ExitRays;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.TargetFrame;
import org.anaclast.optics.Vector3;
import org.anaclast.wave.internal.AimedRays;
import org.anaclast.wave.internal.Fineness;
import org.anaclast.wave.internal.Propagator;
import org.anaclast.wave.internal.RayLattice;
import org.anaclast.wave.internal.Route;
import org.anaclast.wave.internal.Sampling;
import org.anaclast.wave.internal.WaveLimits;

/**
 * The light that a coherent beam throws on a receiver, by scalar diffraction from the part's last
 * face. It chooses its own samples, and throws {@link BadInputException} where they would be too
 * many. Powers are shares of the light that leaves the part. Immutable.
 */
public final class Diffraction {
  /** The most samples of the wave along a side. */
  public static final int MOST_SAMPLES = WaveLimits.MOST_SAMPLES;

  private static final double MM_PER_NM = 1e-6;
  private static final String STAGE = "Diffracting the light";

  /** A guess without a surface is good to about this factor. */
  private static final double DOUBT = 2;

  private static final int CELLS_OF_GUESS = 32;

  /** One step through the focus moves the rays by this share of the picture's width, as an rms. */
  private static final double FOCUS_STEP = 0.05;

  /** A wave of more samples is far from any focus, and takes too long to be shown five times. */
  private static final int MOST_SAMPLES_THROUGH_FOCUS = 1024;

  private final RayLattice lattice;
  private final Receiver receiver;
  private final double wavelength;
  private final Fineness fineness;
  private final Sampling sampling;
  private final Route route;

  private Diffraction(RayLattice lattice, Receiver receiver, double wavelength, Fineness fineness) {
    this.lattice = lattice;
    this.receiver = receiver;
    this.wavelength = wavelength;
    this.fineness = fineness;
    sampling = new Sampling(lattice, receiver, wavelength, fineness.samples());
    route = sampling.route();
  }

  /** The wave that these rays make at this wavelength in vacuum. */
  public static Diffraction of(ExitRays rays, double nanometres, Progress progress) {
    Diffraction first = start(rays, nanometres, Fineness.FULL, progress);
    WaveLimits.checkSize(first.route, MOST_SAMPLES);
    RayLattice fine = first.lattice.resolving(first.wavelength, progress);
    return fine == first.lattice
        ? first
        : new Diffraction(fine, first.receiver, first.wavelength, first.fineness);
  }

  /** The same from few rays and samples: good to about 1 % for a spot near the limit. */
  public static Diffraction estimate(ExitRays rays, double nanometres, Progress progress) {
    return start(rays, nanometres, Fineness.COARSE, progress);
  }

  private static Diffraction start(
      ExitRays rays, double nanometres, Fineness fineness, Progress progress) {
    progress.report(STAGE, 0);
    RayLattice lattice = new RayLattice(rays, fineness.rayCells(), progress);
    return new Diffraction(lattice, rays.receiver(), millimetres(nanometres), fineness);
  }

  static double millimetres(double nanometres) {
    if (!(nanometres > 0 && Double.isFinite(nanometres))) {
      throw BadInputException.of(
          "wavelength", "%s nm is no wavelength. Give one above 0.", nanometres);
    }
    return MM_PER_NM * nanometres;
  }

  /** Refuses at once a problem whose wave would be far past the limit, whatever the surface. */
  public static void check(DesignProblem problem, double nanometres) {
    WaveLimits.checkReceiver(problem.receiver());
    if (problem.layout().freeforms() == 1) {
      RayLattice guess = new RayLattice(new AimedRays(problem), CELLS_OF_GUESS, Progress.NONE);
      WaveLimits.checkSize(
          new Sampling(
                  guess, problem.receiver(), millimetres(nanometres), Fineness.COARSE.samples())
              .route(),
          DOUBT * MOST_SAMPLES);
    }
  }

  /** The same wave on a plane this many mm further along the line from the part to the target. */
  public Diffraction defocused(double distance) {
    if (!(receiver instanceof Receiver.Plane plane && distance > -distance())) {
      throw new IllegalArgumentException("There is no plane at a defocus of " + distance);
    }
    TargetFrame frame = plane.frame();
    Vector3 centre =
        frame.center().plus(plane.directionTo(0, 0, lattice.centroid()).times(distance));
    TargetFrame moved = new TargetFrame(centre, frame.right(), frame.up(), frame.normal());
    return withReceiver(new Receiver.Plane(plane.target(), moved));
  }

  /** The same wave on another receiver. */
  public Diffraction withReceiver(Receiver other) {
    return new Diffraction(lattice, other, wavelength, fineness);
  }

  /** Where its light is counted. */
  public Receiver receiver() {
    return receiver;
  }

  /** The power in each bin, laid out and scaled like a trace's irradiance. */
  public Picture light(Progress progress) {
    WaveLimits.checkSize(route, MOST_SAMPLES);
    Propagator propagator = new Propagator(route);
    float[] field = propagator.field(lattice);
    progress.report(STAGE, 0.3);
    Picture light = propagator.light(field, progress);
    progress.report(STAGE, 1);
    return light;
  }

  /** How many samples along a side {@link #light} takes. */
  public double samples() {
    return route.samples();
  }

  /**
   * Round distances before and beyond the target, over which the picture visibly changes. There are
   * none for the far field, nor for a wave of more than 1024 samples.
   */
  public List<Double> throughFocus() {
    if (receiver.isFar() || samples() > MOST_SAMPLES_THROUGH_FOCUS) {
      return List.of();
    }
    Bounds extent = receiver.extent();
    // Below the limit, the spot and not the target sets the depth of focus.
    double size = Math.min(extent.width(), extent.height()) * Math.max(1, 4 / spotsAcross());
    double exact = Math.min(distance() / 4, FOCUS_STEP * size / sampling.convergence());
    double step = BigDecimal.valueOf(exact).round(new MathContext(1)).doubleValue();
    return List.of(-2 * step, -step, step, 2 * step);
  }

  /**
   * How many of the beam's smallest spots fit across the receiver, the narrower way. The spot is
   * the 1/e² diameter at the focus of a Gaussian beam with the same rms width.
   */
  public double spotsAcross() {
    return sampling.spotsAcross();
  }

  /** The share of the light that a perfect focus of this beam would put on the receiver. */
  public double focusedShare(Progress progress) {
    Receiver whole = receiver.withPicture(Picture.uniform(1, 1));
    Route direct = new Sampling(lattice, whole, wavelength, fineness.samples()).direct();
    WaveLimits.checkSize(direct, MOST_SAMPLES);
    Propagator propagator = new Propagator(direct);
    float[] field = propagator.field(lattice);
    for (int part = 0; part < field.length; part += 2) {
      field[part] = (float) Math.hypot(field[part], field[part + 1]);
      field[part + 1] = 0;
    }
    return Math.min(1, propagator.light(field, progress).sum());
  }

  private double distance() {
    return receiver.place(0, 0).minus(lattice.centroid()).length();
  }
}
