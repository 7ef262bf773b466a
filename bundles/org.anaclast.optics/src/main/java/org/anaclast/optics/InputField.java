package org.anaclast.optics;

import java.lang.ref.SoftReference;

/**
 * All that a design method knows of a beam: its irradiance I_S and its directions (Eq. 1) on the
 * input plane. It is defined over the aperture's bounding rectangle and a little beyond, so it does
 * not drop to zero at the rim. Thread-safe.
 */
public final class InputField {
  /** The checks, the solve, the solids and the figures of one design all ask for the same field. */
  private static volatile SoftReference<InputField> latest = new SoftReference<>(null);

  private final Beam beam;

  /** Null for a cone, whose rays are known in closed form. */
  private final FieldTable table;

  private InputField(Beam beam) {
    this.beam = beam;
    table = beam.aperture().isCone() ? null : FieldTable.of(beam);
  }

  /**
   * Traces the beam to the input plane.
   *
   * @throws BadInputException when its rays cross on that plane or leave part of the aperture dark
   */
  public static InputField of(Beam beam) {
    InputField field = latest.get();
    if (field == null || field.beam != beam) {
      field = new InputField(beam);
      latest = new SoftReference<>(field);
    }
    return field;
  }

  /** The opening. */
  public Aperture aperture() {
    return beam.aperture();
  }

  /** Writes the ray slopes and their derivatives into {@code out}. A cone has none. */
  public void directions(double x, double y, FieldPoint out) {
    if (table == null) {
      throw new IllegalStateException("A cone's slopes diverge");
    }
    table.slopeX().evaluate(x, y, out.tx);
    table.slopeY().evaluate(x, y, out.ty);
  }

  /** The power per area, in the source's unit. Overwrites {@code work}. */
  public double irradiance(double x, double y, FieldPoint work) {
    if (table == null) {
      return beam.power(x, y);
    }
    SurfacePoint a = work.tx;
    SurfacePoint b = work.ty;
    table.launchA().evaluate(x, y, a);
    table.launchB().evaluate(x, y, b);
    return beam.source().power(a.z, b.z) * Math.abs(a.slopeX * b.slopeY - a.slopeY * b.slopeX);
  }

  /**
   * The optical path from the source over the index here. Its gradient is the direction cosines.
   */
  public double eikonal(double x, double y, FieldPoint work) {
    if (table == null) {
      return 0;
    }
    table.eikonal().evaluate(x, y, work.scratch);
    return work.scratch.z;
  }

  /**
   * Starts {@code ray} at this point of the input plane, or for a cone at the origin. Overwrites
   * {@code work}.
   */
  public void start(double x, double y, FieldPoint work, Ray ray) {
    if (table == null) {
      beam.emit(x, y, ray);
      return;
    }
    directions(x, y, work);
    ray.startAt(x, y, aperture().z());
    ray.aim(work.tx.z, work.ty.z);
    ray.index = beam.index();
  }
}
