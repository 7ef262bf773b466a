package org.anaclast.wave.internal;

import java.util.Arrays;
import java.util.Optional;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;

/**
 * Chooses the way to the receiver and its samples, from where the rays are and where they head. A
 * sampled wave repeats itself, so each spacing keeps the copies of the light off the receiver.
 */
public final class Sampling {
  /** Finer fringes than this many across the receiver come from edges, and are very faint. */
  private static final int MOST_OUTPUTS = 2048;

  /** Shares of the power that are left out. Cutting the beam makes fringes, so it loses less. */
  private static final double FAINT_RIM = 1e-8;

  private static final double FAINT_RAYS = 2e-6;

  /**
   * Diffracted light is followed this many Fresnel zones past the rays, where an edge gives 2 %.
   */
  private static final double ZONES = 8;

  /** The term that the sphere's transform leaves out may turn the phase by this many radians. */
  private static final double MOST_PHASE = 0.05;

  /** Or else it may move the light by this share of its distance from the receiver's centre. */
  private static final double MOST_DISTORTION = 5e-4;

  /** For each period of the finest fringes on the receiver. */
  private static final double OUTPUTS_PER_FRINGE = 3;

  private static final double STEEPEST_SINE = 0.99;

  private final RayLattice lattice;
  private final Receiver receiver;
  private final double wavelength;
  private final int least;
  private final Pupil sphere;
  private final Wavefront onSphere;
  private final Spread width;
  private final Spread height;
  private final Bounds slopes;

  /** The wavelength is in mm, in vacuum. No side gets fewer samples than {@code least}. */
  public Sampling(RayLattice lattice, Receiver receiver, double wavelength, int least) {
    WaveLimits.checkReceiver(receiver);
    this.lattice = lattice;
    this.receiver = receiver;
    this.wavelength = wavelength / lattice.index();
    this.least = least;
    sphere = Pupil.around(receiver, lattice.centroid());
    onSphere = new Wavefront(lattice, sphere);
    width = Spread.of(onSphere.x, onSphere.powers, FAINT_RIM);
    height = Spread.of(onSphere.y, onSphere.powers, FAINT_RIM);
    slopes = slopesOfReceiver();
  }

  private Bounds slopesOfReceiver() {
    Bounds extent = receiver.extent();
    Bounds all = Bounds.EMPTY;
    for (int k = 0; k < 9; k++) {
      int column = k % 3 - 1;
      int row = k / 3 - 1;
      Vector3 slope = sphere.slopesTowards(receiver, column * extent.maxX(), row * extent.maxY());
      all = all.including(slope.x(), slope.y());
    }
    return all;
  }

  /** How many of the beam's smallest spots fit across the receiver, the narrower way. */
  public double spotsAcross() {
    return Math.PI
        / wavelength
        * Math.min(slopes.width() * width.rms(), slopes.height() * height.rms());
  }

  /** The rms angle between the axis and the light that converges on the receiver, in one plane. */
  public double convergence() {
    return Math.max(width.rms(), height.rms()) * sphere.curvature();
  }

  /** The way that is true enough and has the fewest samples. */
  public Route route() {
    Route direct = direct();
    if (receiver.isFar()) {
      return direct;
    }
    Bounds extent = receiver.extent();
    // The product of the receiver's and the beam's radii, over the distance.
    double t = (extent.width() * width.rms() + extent.height() * height.rms()) / sphere.radius();
    boolean holds =
        Math.PI / wavelength * t * t / sphere.radius() <= MOST_PHASE
            || t / sphere.radius() <= MOST_DISTORTION;
    if (holds && direct.samples() <= least) {
      return direct;
    }
    Route spectral = spectral();
    return holds && direct.samples() <= spectral.samples() ? direct : spectral;
  }

  /** One transform from the sphere, whose frequencies are the receiver's points. */
  public Route direct() {
    Axis[] alongX = directAxes(width, onSphere.slopeX, slopes.minX(), slopes.maxX());
    Axis[] alongY = directAxes(height, onSphere.slopeY, slopes.minY(), slopes.maxY());
    return new Route(
        sphere,
        receiver,
        wavelength,
        new PlannedGrid(alongX[0], alongY[0]),
        Optional.empty(),
        new PlannedGrid(alongX[1], alongY[1]));
  }

  private Axis[] directAxes(Spread beam, double[] raySlopes, double from, double to) {
    Spread light = Spread.of(raySlopes, onSphere.powers, FAINT_RAYS);
    double period = light.periodClearOf(from, to) + margin(light, beam, 0);
    return new Axis[] {
      Axis.cells(beam.least(), beam.most(), Math.max(least, beam.width() * period / wavelength)),
      outputs(from, to, beam.width())
    };
  }

  /** The angular spectrum of a plane parallel to the receiver, which leaves nothing out. */
  private Route spectral() {
    Pupil plane = sphere.flat();
    Wavefront wave = new Wavefront(lattice, plane);
    Vector3 toCentre = receiver.place(0, 0).minus(plane.origin());
    double distance = toCentre.dot(plane.forward());
    double[] runs = new double[wave.x.length];
    Arrays.setAll(
        runs,
        k -> {
          double sine = Math.min(STEEPEST_SINE, Math.hypot(wave.slopeX[k], wave.slopeY[k]));
          return distance / Math.sqrt(1 - sine * sine);
        });
    Bounds extent = receiver.extent();
    Axis[] alongX =
        spectralAxes(
            wave.x, wave.slopeX, wave.powers, runs, toCentre.dot(plane.right()), extent.maxX());
    Axis[] alongY =
        spectralAxes(
            wave.y, wave.slopeY, wave.powers, runs, toCentre.dot(plane.up()), extent.maxY());
    return new Route(
        plane,
        receiver,
        wavelength,
        new PlannedGrid(alongX[0], alongY[0]),
        Optional.of(new PlannedGrid(alongX[1], alongY[1])),
        new PlannedGrid(alongX[2], alongY[2]));
  }

  private Axis[] spectralAxes(
      double[] places, double[] sines, double[] powers, double[] runs, double centre, double half) {
    Spread beam = Spread.of(places, powers, FAINT_RIM);
    Spread light = Spread.of(sines, powers, FAINT_RAYS);
    double[] landings = new double[places.length];
    Arrays.setAll(landings, k -> places[k] + sines[k] * runs[k]);
    double run = Spread.of(runs, powers, FAINT_RAYS).most();
    double margin = margin(light, beam, 1 / run);
    double band = light.width() + 2 * margin;
    double steepest = Math.min(STEEPEST_SINE, Math.abs(light.middle()) + band / 2);
    double period =
        Spread.of(landings, powers, FAINT_RAYS).periodClearOf(centre - half, centre + half)
            + 2 * margin * run / (1 - steepest * steepest);
    double from = light.middle() - band / 2;
    return new Axis[] {
      Axis.cells(beam.least(), beam.most(), Math.max(least, beam.width() * band / wavelength)),
      Axis.cells(from, from + band, Math.max(least, band * period / wavelength)),
      outputs(centre - half, centre + half, band)
    };
  }

  /** How far diffraction turns light past the rays' slopes, for the beam's width and curvature. */
  private double margin(Spread light, Spread beam, double leastCurvature) {
    double curvature = Math.max(leastCurvature, light.width() / beam.width());
    return ZONES * Math.max(Math.sqrt(wavelength * curvature), wavelength / beam.width());
  }

  private Axis outputs(double from, double to, double band) {
    double needed = OUTPUTS_PER_FRINGE * (to - from) * band / wavelength;
    return Axis.nodes(from, to, Math.max(least, Math.min(MOST_OUTPUTS, needed)));
  }
}
