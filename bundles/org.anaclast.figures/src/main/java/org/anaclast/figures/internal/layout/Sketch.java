package org.anaclast.figures.internal.layout;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Vector3;

/** Projects curves and bodies onto the plane of one section, and gathers them into a diagram. */
final class Sketch {
  private static final int CURVE_STEPS = 60;

  private final Vector3 across;
  private final List<Diagram.Piece> parts = new ArrayList<>();
  private Bounds all = Bounds.EMPTY;
  private Bounds optic = Bounds.EMPTY;

  /** The section holds z and this unit vector. */
  Sketch(Vector3 across) {
    this.across = across;
  }

  Diagram finished(String remark) {
    parts.sort(Comparator.comparing(Diagram.Piece::role));
    return new Diagram(List.copyOf(parts), all, optic, remark);
  }

  /** Around what has been added so far, without the rays and the target. */
  Bounds optic() {
    return optic;
  }

  /** A surface's section, as wide as these points are spread, at this depth behind the drawing. */
  List<Vector3> curve(HeightField shape, List<Vector3> covered, double depth) {
    DoubleSummaryStatistics range = covered.stream().mapToDouble(across::dot).summaryStatistics();
    List<Vector3> curve = new ArrayList<>();
    for (int k = 0; k <= CURVE_STEPS; k++) {
      double offset = range.getMin() + (range.getMax() - range.getMin()) * k / CURVE_STEPS;
      double x = across.x() * offset + across.y() * depth;
      double y = across.y() * offset + across.x() * depth;
      double z = shape.height(x, y);
      if (Double.isFinite(z)) {
        curve.add(new Vector3(x, y, z));
      }
    }
    return curve;
  }

  /** The coordinate that the section does not show. */
  double other(Vector3 point) {
    return across.y() * point.x() + across.x() * point.y();
  }

  double span(List<Vector3> curve) {
    return curve.isEmpty()
        ? 0
        : Math.abs(across.dot(curve.get(curve.size() - 1).minus(curve.get(0))));
  }

  /** The area between two curves, which may run either way, as they do around a focus. */
  void addBody(Diagram.Role role, List<Vector3> front, List<Vector3> back) {
    if (!front.isEmpty() && !back.isEmpty()) {
      List<Vector3> outline = new ArrayList<>(ascending(back));
      Collections.reverse(outline);
      outline.addAll(ascending(front));
      outline.add(outline.get(0));
      add(role, outline);
    }
  }

  private List<Vector3> ascending(List<Vector3> curve) {
    List<Vector3> copy = new ArrayList<>(curve);
    if (across.dot(copy.get(0)) > across.dot(copy.get(copy.size() - 1))) {
      Collections.reverse(copy);
    }
    return copy;
  }

  void add(Diagram.Role role, List<Vector3> points) {
    Path2D path = new Path2D.Double();
    for (Vector3 point : points) {
      double up = across.dot(point);
      if (path.getCurrentPoint() == null) {
        path.moveTo(point.z(), up);
      }
      path.lineTo(point.z(), up);
      // A ray that goes far astray must not shrink the drawing.
      if (role != Diagram.Role.RAY && role != Diagram.Role.LOST_RAY) {
        all = all.including(point.z(), up);
        optic =
            role == Diagram.Role.TARGET || role == Diagram.Role.FAR_RAY
                ? optic
                : optic.including(point.z(), up);
      }
    }
    if (!points.isEmpty()) {
      parts.add(new Diagram.Piece(role, path));
    }
  }
}
