package org.anaclast.solver.internal.pair;

import java.util.List;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.Grid;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Normal;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.internal.Deflection;
import org.anaclast.solver.internal.Overhang;

/**
 * Finds where each ray meets the second freeform, given the first: at the point that gives all rays
 * the same optical path from the source to the exit wave. Thread-safe.
 */
final class EqualPath {
  /** A guard. For a collimated exit the path is linear, and one step is exact. */
  private static final int MOST_STEPS = 12;

  /** In mm. Newton's next step would be about its square. */
  private static final double TOLERANCE = 1e-6;

  /** The search for the vertex's ray narrows a lattice of this side around its best node. */
  private static final int SEARCH_NODES = 17;

  private static final int NARROWINGS = 5;

  final InputField field;
  final LastLeg leg;

  /** The part as far as the first freeform. */
  final Element first;

  final double indexBeforeFirst;
  final Vector3 vertex;

  /** 1 where the light's path is the least of those near it, and −1 where the rays cross. */
  final double sign;

  /** The optical path from the source to where the exit wave's eikonal is 0. */
  final double total;

  private final Face firstFace;
  private final double firstZ;
  private final double leastCosine;
  private final double mostCosine;

  /** The stage is the problem of the first freeform alone, which has this face. */
  EqualPath(DesignProblem problem, DesignProblem stage, InputField field, LastLeg leg, Face face) {
    firstFace = face;
    firstZ = problem.firstVertex().z();
    indexBeforeFirst = problem.beam().index();
    vertex = problem.vertex();
    sign = problem.layout().crossing() ? -1 : 1;
    this.field = field;
    this.leg = leg;
    first = stage.element(List.of(face));
    boolean lens = problem.optic() == Optic.LENS;
    leastCosine = lens ? Math.cos(Deflection.useful(stage)) : -1;
    mostCosine = lens ? 2 : Math.cos(Math.toRadians(Deflection.LEAST_BY_MIRROR));
    total = pathThroughVertex();
  }

  /**
   * The path that puts the second freeform through its vertex. By Fermat's principle it is the
   * least over all points of the first, and where the rays cross the greatest.
   */
  private double pathThroughVertex() {
    FieldPoint work = new FieldPoint();
    Ray ray = new Ray();
    Bounds window = field.aperture().bounds();
    double least = Double.POSITIVE_INFINITY;
    Vector3 best = window.center();
    for (int round = 0; round < NARROWINGS; round++) {
      Grid grid = Grid.over(window, SEARCH_NODES, SEARCH_NODES);
      for (int k = 0; k < grid.size(); k++) {
        double x = grid.x(k % SEARCH_NODES);
        double y = grid.y(k / SEARCH_NODES);
        if (field.aperture().contains(x, y) && toFirst(x, y, work, ray)) {
          double path = sign * (ray.path + leg.indexBefore * vertex.minus(ray.position()).length());
          best = path < least ? new Vector3(x, y, 0) : best;
          least = Math.min(least, path);
        }
      }
      window = Bounds.around(List.of(best)).grown(2 * grid.dx(), 2 * grid.dy());
    }
    ray.startAt(vertex.x(), vertex.y(), vertex.z());
    return sign * least - leg.indexAfter * leg.wave.aim(ray);
  }

  private boolean toFirst(double x, double y, FieldPoint work, Ray ray) {
    field.start(x, y, work, ray);
    ray.path = ray.index * field.eikonal(x, y, work);
    ray.advanceTo(firstZ);
    return ray.meet(firstFace);
  }

  /**
   * Takes the ray through (x, y) of the input plane onto the second freeform, and gives {@code
   * leaving} its place, direction and the face's normal there. Returns whether a face can do that.
   */
  boolean reach(double x, double y, FieldPoint work, Ray ray, Ray leaving) {
    if (!toFirst(x, y, work, ray) || !first.leave(ray)) {
      return false;
    }
    double start = ray.path;
    ray.advanceTowards(vertex);
    for (int step = 0; step < MOST_STEPS; step++) {
      leaving.copy(ray);
      double excess = ray.path - leg.indexAfter * leg.wave.aim(leaving) - total;
      double cosine = ray.dx * leaving.dx + ray.dy * leaving.dy + ray.dz * leaving.dz;
      double length = -excess / (leg.indexBefore - leg.indexAfter * cosine);
      ray.advance(length);
      if (Math.abs(length) < TOLERANCE) {
        leaving.startAt(ray.x, ray.y, ray.z);
        leg.normal(ray.dx, ray.dy, ray.dz, leaving);
        return ray.path > start
            && cosine > leastCosine
            && cosine < mostCosine
            && isHeight(leaving.normal);
      }
    }
    return false;
  }

  private boolean isHeight(Normal normal) {
    double upwards = leg.indexBefore > leg.indexAfter ? normal.z : -normal.z;
    return upwards
        > Overhang.LEAST_DRAFT
            * Math.sqrt(normal.x * normal.x + normal.y * normal.y + normal.z * normal.z);
  }
}
