package org.anaclast.optics.internal.solid;

import java.util.List;
import org.anaclast.optics.Face;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Vector3;

/** Measures a solid at many points. */
public final class Survey {
  /** The cells a side that do for a trace or a drawing. */
  static final int QUICK = 32;

  /** The cells a side for a part that is to be made. */
  static final int THOROUGH = 160;

  /** A thinner wall than this share of the width could be pierced between the measured points. */
  private static final double LEAST_WALL = 2e-4;

  private final Solid solid;
  private final int cells;
  private Box box = Box.EMPTY;
  private double thinnest = Double.POSITIVE_INFINITY;
  private Vector3 thinnestAt = new Vector3(0, 0, 0);
  private boolean whole = true;

  /** Measures thoroughly. */
  public Survey(Solid solid) {
    this(solid, THOROUGH);
  }

  Survey(Solid solid, int cells) {
    this.solid = solid;
    this.cells = cells;
    Ray[][] previous = row(0);
    for (int j = 1; j <= cells; j++) {
      Ray[][] row = row(j);
      for (Facing facing : solid.facings()) {
        Face face = solid.face(facing).orElseThrow();
        Ray[] low = previous[facing.ordinal()];
        Ray[] high = row[facing.ordinal()];
        for (int i = 0; i < cells; i++) {
          boolean inside =
              low[i] != null && low[i + 1] != null && high[i] != null && high[i + 1] != null;
          whole &= !inside || isAnticlockwise(face, low[i], low[i + 1], high[i + 1], high[i]);
        }
      }
      previous = row;
    }
    for (Vector3 start : solid.outline().edgePoints(cells)) {
      measure(solid.meet(Facing.INNER, start), solid.meet(Facing.OUTER, start));
    }
    List<Ring> rings = solid.rings();
    rings.forEach(ring -> ring.points(cells).forEach(point -> box = box.including(point)));
  }

  /** The lines of one row on each face; null where they pass beside the solid. */
  private Ray[][] row(int j) {
    Ray[][] row = new Ray[2][cells + 1];
    for (int i = 0; i <= cells; i++) {
      double s = 2.0 * i / cells - 1;
      double t = 2.0 * j / cells - 1;
      if (solid.covers(s, t)) {
        Ray inner = solid.meet(Facing.INNER, s, t);
        Ray outer = solid.meet(Facing.OUTER, s, t);
        row[Facing.INNER.ordinal()][i] = inner;
        row[Facing.OUTER.ordinal()][i] = outer;
        measure(inner, outer);
      }
    }
    return row;
  }

  private void measure(Ray inner, Ray outer) {
    double thickness = outer.position().minus(inner.position()).dot(outer.direction());
    whole &= !Double.isNaN(thickness);
    if (thickness < thinnest) {
      thinnest = thickness;
      thinnestAt = outer.position();
    }
    box = box.including(inner.position()).including(outer.position());
  }

  private static boolean isAnticlockwise(Face face, Ray a, Ray b, Ray c, Ray d) {
    return (u(face, c) - u(face, a)) * (v(face, d) - v(face, b))
        > (v(face, c) - v(face, a)) * (u(face, d) - u(face, b));
  }

  private static double u(Face face, Ray ray) {
    return face.u(ray.x, ray.y, ray.z);
  }

  private static double v(Face face, Ray ray) {
    return face.v(ray.x, ray.y, ray.z);
  }

  /** The solid that was measured. */
  public Solid solid() {
    return solid;
  }

  /** The smallest box around the measured points. */
  public Box box() {
    return box;
  }

  /**
   * The least thickness along the lines: negative if the faces cut each other, and −∞ if one folds
   * or ends early.
   */
  public double thinnest() {
    return whole ? thinnest : Double.NEGATIVE_INFINITY;
  }

  /** Whether the faces enclose one body. */
  public boolean isSound() {
    boolean lens = solid.problem().optic() == Optic.LENS;
    return thinnest() > (lens ? LEAST_WALL * box.plan().longerSide() : 0);
  }

  /** Where the outer face is at its {@link #thinnest} place. */
  Vector3 thinnestAt() {
    return thinnestAt;
  }

  /** Whether no face folds or ends early. */
  boolean isWhole() {
    return whole;
  }
}
