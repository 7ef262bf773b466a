package org.anaclast.optics.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.geometry.Pose;

/**
 * A lens or mirror as a body: what straight lines through an outline hold between two faces. A
 * point is in it where the inner face's gap is positive, the outer face's negative, and {@link
 * #wallDepth} positive. Thread-safe.
 */
public final class Solid {
  /** The points along each side that stand for an edge. */
  static final int EDGE_STEPS = 256;

  private static final int ENTRANCE_STARTS = 64;
  private static final double UPRIGHT = 20;

  /** A face may bulge by this share of the solid's size between the points of a quick survey. */
  private static final double BULGE = 0.01;

  private final Role role;
  private final Optional<Pose> ownFrame;
  private final Outline outline;
  private final Rulings lines;
  private final Optional<Face> inner;
  private final Face outer;

  Solid(
      Role role,
      Optional<Pose> ownFrame,
      Outline outline,
      Rulings lines,
      Optional<Face> inner,
      Face outer) {
    this.role = role;
    this.ownFrame = ownFrame;
    this.outline = outline;
    this.lines = lines;
    this.inner = inner;
    this.outer = outer;
  }

  /** The problem that it was made for. */
  public DesignProblem problem() {
    return role.problem();
  }

  /** Which of the design's faces it carries. */
  public Role role() {
    return role;
  }

  /** Where its coordinates lie in the design's, if they are not the same. */
  public Optional<Pose> ownFrame() {
    return ownFrame;
  }

  /** The vertex of its last freeform. */
  public Vector3 vertex() {
    return ownFrame.isPresent() ? new Vector3(0, 0, 0) : role.vertex();
  }

  /** Where its lines pass: in x and y, on the input plane, or in stereographic coordinates. */
  public Outline outline() {
    return outline;
  }

  /** The face towards −z or the origin. A dome that is cast onto its source has none. */
  public Optional<Face> inner() {
    return inner;
  }

  /** The face towards +z, or away from the origin. */
  public Face outer() {
    return outer;
  }

  /** One of the two. */
  public Optional<Face> face(Facing facing) {
    return facing == Facing.OUTER ? Optional.of(outer) : inner;
  }

  /** Which of them is its last freeform. */
  public Facing front() {
    return role.front();
  }

  /** The faces that it has, the last freeform first. */
  public List<Facing> facings() {
    return inner.isEmpty() ? List.of(Facing.OUTER) : List.of(front(), front().opposite());
  }

  /** The same lines through another outline. */
  public Solid withOutline(Outline other) {
    return new Solid(role, ownFrame, other, lines, inner, outer);
  }

  /** The same lines up to another face. */
  public Solid withFace(Facing facing, Face other) {
    return facing == Facing.OUTER
        ? new Solid(role, ownFrame, outline, lines, inner, other)
        : new Solid(role, ownFrame, outline, lines, Optional.of(other), outer);
  }

  Solid withRulings(Rulings other) {
    return new Solid(role, ownFrame, outline, other, inner, outer);
  }

  /** Whether its wall runs along z. */
  public boolean isPrism() {
    return lines instanceof Rulings.Upright;
  }

  /** Whether it stands on z = 0 around the origin. Its wall is then its base. */
  public boolean isDome() {
    return lines instanceof Rulings.Dome;
  }

  /** A dome's flange, if one was asked for. */
  public Optional<Flange> flange() {
    return lines instanceof Rulings.Dome dome ? dome.flange() : Optional.empty();
  }

  /** Whether this face is a plane across the axis. */
  public boolean isFlat(Facing facing) {
    return face(facing).filter(f -> f instanceof Face.Height && f.level().isPresent()).isPresent();
  }

  /** About how far inside the wall a point lies; negative outside. It knows of no flange. */
  public double wallDepth(double x, double y, double z) {
    return lines.depth(outline, x, y, z);
  }

  /** A box that holds it with a little to spare. Each call measures it anew. */
  public Box box() {
    Box tight = new Survey(this, Survey.QUICK).box();
    return tight.grown(BULGE * tight.size().length());
  }

  /**
   * The line (s, t), each from −1 to 1, stopped on a face and with that face's own normal. Its z is
   * NaN if it misses. Without an inner face it stays at the origin.
   */
  public Ray meet(Facing facing, double s, double t) {
    return meet(facing, Outlines.at(outline, s, t));
  }

  /** Whether the line (s, t) runs through it, and not beside a drawn outline. */
  public boolean covers(double s, double t) {
    return Outlines.covers(outline, s, t);
  }

  /** The s and t, as x and y, of the line through the aperture's centre, or about that. */
  public Vector3 axis() {
    Vector3 middle = new Vector3(0, 0, 0);
    return Outlines.isDrawn(outline) ? Outlines.placeOf(outline, middle) : middle;
  }

  /** The edge of a face. */
  public Ring edge(Facing facing) {
    return Ring.of(outline, start -> meet(facing, start).position());
  }

  /** The smallest rectangle around a face that it has, in that face's own coordinates. */
  public Bounds extent(Facing facing) {
    Face face = face(facing).orElseThrow();
    return Bounds.around(edge(facing).points(EDGE_STEPS).stream().map(face::over).toList());
  }

  /**
   * All its edges, from the inner face's to the outer face's. Straight lines between neighbours
   * make up the wall. Without an inner face, the first one bounds the base.
   */
  public List<Ring> rings() {
    List<Ring> rings = new ArrayList<>();
    inner.ifPresent(face -> rings.add(edge(Facing.INNER)));
    flange().ifPresent(flange -> rings.addAll(List.of(on(flange, 0), on(flange, flange.height()))));
    rings.add(edge(Facing.OUTER));
    return rings;
  }

  private Ring on(Flange flange, double z) {
    return Ring.of(outline, start -> flange.wall(start, z));
  }

  /** The line through a point of the outline's plane, stopped on a face. */
  Ray meet(Facing facing, Vector3 start) {
    Ray ray = new Ray();
    Optional<Flange> flange = facing == Facing.OUTER ? flange() : Optional.empty();
    double reach = flange.isPresent() ? flange.get().foot(outer, start.x(), start.y()) : 1;
    lines.start(reach * start.x(), reach * start.y(), ray);
    Optional<Face> face = face(facing);
    if (face.isEmpty()) {
      ray.normal.set(0, 0, 1);
    } else if (!meet(facing, face.get(), ray)) {
      ray.z = Double.NaN;
    }
    return ray;
  }

  private boolean meet(Facing facing, Face face, Ray ray) {
    if (isDome()) {
      ray.advance(-face.gap(ray));
      return Double.isFinite(face.gap(ray));
    }
    if (facing != front()) {
      return isPrism() && face.level().isEmpty() ? ray.meet(face) : meetFixed(face, ray, outline);
    }
    if (face instanceof Face.Height) {
      // A formula is surest to be defined near the vertex.
      ray.advanceTo(vertex().z());
    }
    return face.level().isPresent() ? meetFixed(face, ray, outline) : ray.meet(face);
  }

  /** Moves a ray onto a face that is known in closed form, and returns whether it meets it. */
  static boolean meetFixed(Face face, Ray ray, Outline outline) {
    OptionalDouble level = face.level();
    if (level.isPresent() && face instanceof Face.Radial) {
      return ray.meetSphere(level.getAsDouble());
    }
    if (level.isPresent()) {
      ray.advanceTo(level.getAsDouble());
      ray.z = level.getAsDouble();
      ray.normal.set(0, 0, 1);
      return true;
    }
    // A curved entrance may be upright or undefined where the line crosses the input plane.
    double step = outline.bounds().longerSide() / ENTRANCE_STARTS;
    for (int k = 0; k < ENTRANCE_STARTS; k++) {
      face.gap(ray);
      if (Math.abs(ray.hit.slopeX) + Math.abs(ray.hit.slopeY) < UPRIGHT) {
        break;
      }
      ray.advance(-step);
    }
    return ray.meet(face);
  }
}
