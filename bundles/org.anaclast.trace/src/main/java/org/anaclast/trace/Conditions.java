package org.anaclast.trace;

import java.util.Optional;
import java.util.function.Consumer;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Dispersion;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Material;
import org.anaclast.optics.RayBundle;
import org.anaclast.optics.Vector3;

/**
 * How the real world differs from a design's set-up. Immutable: start from {@link #IDEAL}. Each
 * {@code with} method throws {@link BadInputException} for a value out of range.
 */
public final class Conditions {
  /** The design's own source, no losses, and a perfect part in its place. */
  public static final Conditions IDEAL = new Conditions(new Values());

  /** The largest tilt of the part, in degrees. */
  public static final double MOST_TILT = 30;

  private static final double LONGEST = 1e6;

  private final Values values;

  /** Changed only between being copied and being wrapped. */
  private static final class Values implements Cloneable {
    double sourceAngle;
    Emitter.Die die;
    Vector3 sourceShift = new Vector3(0, 0, 0);
    RayBundle sourceRays;
    boolean fresnel;
    double reflectivity = 1;
    Dispersion dispersion;
    double wavelength = Material.D_LINE;
    double defocus;
    double decenterX;
    double decenterY;
    double tiltX;
    double tiltY;
    Vector3 secondShift = new Vector3(0, 0, 0);
    double secondTiltX;
    double secondTiltY;
    double indexError;
    double toolRadius;

    @Override
    public Values clone() {
      try {
        return (Values) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private Conditions(Values values) {
    this.values = values;
  }

  private Conditions with(Consumer<Values> change) {
    Values copy = values.clone();
    change.accept(copy);
    return new Conditions(copy);
  }

  private static void require(
      String parameter, double value, double least, double most, String range) {
    if (!(value >= least && value <= most)) {
      throw BadInputException.of(parameter, "%s is out of range. Give %s.", value, range);
    }
  }

  private static void requireDistance(String parameter, double distance) {
    require(parameter, distance, -LONGEST, LONGEST, "a distance within 1e6 mm");
  }

  private static void requireTilt(String parameter, double degrees) {
    require(parameter, degrees, -MOST_TILT, MOST_TILT, "an angle from -30 to 30 degrees");
  }

  /** A beam that comes from a uniform disc of this full angle in degrees: 0.53 for the sun. */
  public Conditions withSourceAngle(double degrees) {
    require("source-angle", degrees, 0, 90, "a full angle from 0 to 90 degrees");
    return with(copy -> copy.sourceAngle = degrees);
  }

  /** A square die of this side in mm, across the axis, in the place of a point source. */
  public Conditions withSourceSize(double side) {
    require("source-size", side, 0, LONGEST, "the die's side, from 0 to 1e6 mm");
    return with(copy -> copy.die = side == 0 ? null : new Emitter.Die(side, side, false));
  }

  /** This real source in the place of any that was given before. */
  public Conditions withEmitter(Emitter emitter) {
    return with(copy -> {
          copy.die = emitter instanceof Emitter.Die die ? die : null;
          copy.sourceRays = emitter.measuredRays().orElse(null);
        })
        .withSourceAngle(emitter instanceof Emitter.Disc disc ? disc.degrees() : 0);
  }

  /** The source moved by this much, in mm, while all else stays. */
  public Conditions withSourceShift(Vector3 shift) {
    requireDistance("source-shift", shift.length());
    return with(copy -> copy.sourceShift = shift);
  }

  /** Measured rays in the place of the design's source, with their origin at the design's. */
  public Conditions withSourceRays(RayBundle rays) {
    return with(copy -> copy.sourceRays = rays);
  }

  /** Whether each refracting face loses what it reflects of unpolarised light. */
  public Conditions withFresnel(boolean losses) {
    return with(copy -> copy.fresnel = losses);
  }

  /** The share of the light that a freeform mirror reflects. It has no effect on a lens. */
  public Conditions withReflectivity(double share) {
    require("reflectivity", share, 0, 1, "a share from 0 to 1, such as 0.9");
    return with(copy -> copy.reflectivity = share);
  }

  /** The lens made of this material, whose index replaces the design's. */
  public Conditions withMaterial(Material material) {
    return withDispersion(material);
  }

  /** Like {@link #withMaterial}, for any formula. */
  public Conditions withDispersion(Dispersion dispersion) {
    return with(copy -> copy.dispersion = dispersion);
  }

  /** The wavelength in nm, which sets a material's index and the limit of diffraction. */
  public Conditions withWavelength(double nanometres) {
    require("wavelength", nanometres, 100, LONGEST, "a wavelength in nm, from 100 to 1e6");
    return with(copy -> copy.wavelength = nanometres);
  }

  /** The target this many mm further along the line from the vertex to its centre. */
  public Conditions withDefocus(double distance) {
    requireDistance("defocus", distance);
    return with(copy -> copy.defocus = distance);
  }

  /** The part (freeform, entrance face and aperture) shifted across the axis, in mm. */
  public Conditions withDecenter(double x, double y) {
    requireDistance("decentre", x);
    requireDistance("decentre", y);
    return with(
        copy -> {
          copy.decenterX = x;
          copy.decenterY = y;
        });
  }

  /** The part turned about its vertex: about x and then y, in degrees by the right-hand rule. */
  public Conditions withTilt(double aboutX, double aboutY) {
    requireTilt("tilt", aboutX);
    requireTilt("tilt", aboutY);
    return with(
        copy -> {
          copy.tiltX = aboutX;
          copy.tiltY = aboutY;
        });
  }

  /**
   * A beam shaper's second lens or mirror moved against the first, in mm. Of one lens, that is its
   * exit face.
   */
  public Conditions withSecondShift(Vector3 shift) {
    requireDistance("second-shift", shift.length());
    return with(copy -> copy.secondShift = shift);
  }

  /** The same part or face turned about its vertex, as {@link #withTilt} turns the whole. */
  public Conditions withSecondTilt(double aboutX, double aboutY) {
    requireTilt("second-tilt", aboutX);
    requireTilt("second-tilt", aboutY);
    return with(
        copy -> {
          copy.secondTiltX = aboutX;
          copy.secondTiltY = aboutY;
        });
  }

  /** The lens material's index higher by this much. */
  public Conditions withIndexError(double error) {
    require("index-error", error, -1, 1, "a difference from -1 to 1, such as 0.002");
    return with(copy -> copy.indexError = error);
  }

  /** The freeform as a ball cutter of this radius in mm leaves it; 0 for the exact surface. */
  public Conditions withToolRadius(double radius) {
    require("tool-radius", radius, 0, 1e4, "a radius from 0 to 10000 mm");
    return with(copy -> copy.toolRadius = radius);
  }

  /** See {@link #withSourceAngle}. */
  public double sourceAngle() {
    return values.sourceAngle;
  }

  /** The die, disc or measured rays; empty for the source that the problem is stated for. */
  public Optional<Emitter> emitter() {
    if (values.sourceRays != null) {
      return Optional.of(new Emitter.Measured(values.sourceRays));
    }
    return values.sourceAngle > 0
        ? Optional.of(new Emitter.Disc(values.sourceAngle))
        : Optional.ofNullable(values.die);
  }

  /** See {@link #withSourceShift}. */
  public Vector3 sourceShift() {
    return values.sourceShift;
  }

  /** See {@link #withSourceSize}; for another die, its longer side. */
  public double sourceSize() {
    return values.die == null ? 0 : Math.max(values.die.width(), values.die.height());
  }

  /** See {@link #withSourceRays}. */
  public Optional<RayBundle> sourceRays() {
    return Optional.ofNullable(values.sourceRays);
  }

  /** See {@link #withFresnel}. */
  public boolean fresnel() {
    return values.fresnel;
  }

  /** See {@link #withReflectivity}. */
  public double reflectivity() {
    return values.reflectivity;
  }

  /** See {@link #withMaterial}. */
  public Optional<Material> material() {
    return dispersion().filter(Material.class::isInstance).map(Material.class::cast);
  }

  /** The material, or what {@link #withDispersion} has put in its place. */
  public Optional<Dispersion> dispersion() {
    return Optional.ofNullable(values.dispersion);
  }

  /** See {@link #withWavelength}; the d line unless given. */
  public double wavelength() {
    return values.wavelength;
  }

  /** See {@link #withDefocus}. */
  public double defocus() {
    return values.defocus;
  }

  /** See {@link #withDecenter}. */
  public double decenterX() {
    return values.decenterX;
  }

  /** See {@link #withDecenter}. */
  public double decenterY() {
    return values.decenterY;
  }

  /** See {@link #withTilt}. */
  public double tiltX() {
    return values.tiltX;
  }

  /** See {@link #withTilt}. */
  public double tiltY() {
    return values.tiltY;
  }

  /** See {@link #withSecondShift}. */
  public Vector3 secondShift() {
    return values.secondShift;
  }

  /** See {@link #withSecondTilt}. */
  public double secondTiltX() {
    return values.secondTiltX;
  }

  /** See {@link #withSecondTilt}. */
  public double secondTiltY() {
    return values.secondTiltY;
  }

  /** See {@link #withIndexError}. */
  public double indexError() {
    return values.indexError;
  }

  /** See {@link #withToolRadius}. */
  public double toolRadius() {
    return values.toolRadius;
  }
}
