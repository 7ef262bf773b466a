package org.anaclast.figures.internal.surface;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.anaclast.figures.internal.layout.Rays;
import org.anaclast.figures.internal.light.ReceiverMap;
import org.anaclast.figures.internal.map.ColorBar;
import org.anaclast.figures.internal.map.MapData;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Outlines;
import org.anaclast.optics.internal.solid.Ring;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.SolidMesh;
import org.anaclast.optics.internal.solid.Solids;

/**
 * The surfaces and rays of a whole set-up. A {@link Camera} has its third axis up, so all points
 * are {@link #laid} as (z, x, y).
 */
public final class SetupMesh {
  private static final int FACE_CELLS = 40;
  private static final int TARGET_CELLS = 100;

  /** A far field is drawn on a sphere this many times as wide as the parts. */
  private static final double FAR_SIZE = 3.5;

  final List<Piece> pieces = new ArrayList<>();
  final ViewPatch target;
  final ColorBar colors;
  final MapData light;
  final Rays rays;

  /** Around the source and the parts. */
  final Reach parts;

  final Reach whole;

  private final DesignProblem problem;
  private final Element element;

  /** What a patch is made of. */
  enum Finish {
    FREEFORM,
    PLAIN,
    /** The material where a part is cut open. */
    SECTION,
    FIXED,
    SOURCE
  }

  /** A patch on the side of its part that has the lower x (−1) or the higher (1), or on neither. */
  record Piece(ViewPatch patch, Finish finish, int half) {}

  /** Some points, the middle of the box around them, and how far they reach from there. */
  record Reach(List<Vector3> points, Vector3 center, double size) {
    static Reach of(List<Vector3> points) {
      Bounds plan = Bounds.around(points);
      DoubleSummaryStatistics heights = points.stream().mapToDouble(Vector3::z).summaryStatistics();
      return new Reach(
          points,
          plan.center().plus(new Vector3(0, 0, (heights.getMin() + heights.getMax()) / 2)),
          Math.max(plan.longerSide(), heights.getMax() - heights.getMin()) / 2);
    }

    /** How far they reach from the middle along a unit direction. */
    double along(Vector3 direction) {
      double middle = direction.dot(center);
      double most = 0;
      for (Vector3 point : points) {
        most = Math.max(most, Math.abs(direction.dot(point) - middle));
      }
      return most;
    }
  }

  public SetupMesh(DesignProblem problem, Element element, MapData light, ColorBar colors) {
    this.problem = problem;
    this.element = element;
    this.light = light;
    this.colors = colors;
    Solids.of(problem, element).forEach(this::addSolid);
    Reach solids = Reach.of(points().toList());
    double far = FAR_SIZE * solids.size();
    double firstZ = points().mapToDouble(Vector3::x).min().orElseThrow();
    boolean isDome = problem.beam().aperture().isCone();
    rays = Rays.trace(problem, element, firstZ, isDome ? far - solids.size() : far);
    if (rays.source().size() > 1) {
      addDisc(rays.source(), Finish.SOURCE, point -> point);
    }
    for (int k = 0; k < rays.fixed().size(); k++) {
      HeightField shape = problem.beam().surfaces().get(k).shape();
      addDisc(
          rays.fixed().get(k),
          Finish.FIXED,
          p -> new Vector3(p.x(), p.y(), shape.height(p.x(), p.y())));
    }
    List<Vector3> near = Stream.concat(points(), Stream.of(laid(rays.source().get(0)))).toList();
    parts = Reach.of(near);
    target = target(isDome ? new Vector3(0, 0, 0) : problem.vertex(), far);
    whole =
        Reach.of(
            Stream.concat(near.stream(), Arrays.stream(target.nodes).map(ViewPatch.Node::point))
                .toList());
  }

  static Vector3 laid(Vector3 vector) {
    return new Vector3(vector.z(), vector.x(), vector.y());
  }

  /** From the target towards the light, as it is laid. */
  public Vector3 litSide() {
    return laid(
        problem.receiver() instanceof Receiver.Plane plane
            ? plane.frame().normal()
            : new Vector3(0, 0, -problem.optic().airSide()));
  }

  /** From the last freeform into the air, as it is laid. */
  public Vector3 freeformSide() {
    return laid(new Vector3(0, 0, element.airSide(element.lastDesigned())));
  }

  /** How many times larger the whole is than the source and the parts. */
  public double wholeOverParts() {
    return whole.size() / parts.size();
  }

  private Stream<Vector3> points() {
    return pieces.stream()
        .flatMap(piece -> Arrays.stream(piece.patch.nodes))
        .map(ViewPatch.Node::point)
        .filter(point -> Double.isFinite(point.length()));
  }

  private static Finish finish(Solid solid, Facing facing) {
    return solid.role().isFreeform(facing) ? Finish.FREEFORM : Finish.PLAIN;
  }

  /** A part with a drawn outline is never cut open. */
  private void addWhole(Solid solid) {
    SolidMesh mesh = SolidMesh.even(solid, FACE_CELLS);
    for (Facing facing : solid.facings()) {
      ViewPatch face =
          ViewPatch.ofFace(
              mesh,
              facing,
              at -> new ViewPatch.Node(laid(at.position()), laid(at.normal()), 0, false));
      pieces.add(new Piece(face, finish(solid, facing), 0));
    }
    Ring outer = solid.edge(Facing.OUTER);
    Ring inner = solid.edge(Facing.INNER);
    for (int k = 0; k < outer.sides().size(); k++) {
      int side = k;
      ViewPatch wall =
          ViewPatch.between(
              FACE_CELLS, t -> laid(outer.at(side, t)), t -> laid(inner.at(side, t)), false);
      pieces.add(new Piece(wall, Finish.PLAIN, 0));
    }
  }

  private void addSolid(Solid solid) {
    if (Outlines.isDrawn(solid.outline())) {
      addWhole(solid);
      return;
    }
    for (int half : new int[] {-1, 1}) {
      for (Facing facing : solid.facings()) {
        int cells = solid.isFlat(facing) ? FACE_CELLS / 2 : FACE_CELLS;
        ViewPatch face =
            new ViewPatch(
                cells / 2,
                cells,
                (s, t) -> {
                  Ray ray = solid.meet(facing, half * s, 2 * t - 1);
                  return new ViewPatch.Node(
                      laid(ray.position()), laid(ray.normal.unit()), 0, false);
                });
        pieces.add(new Piece(face, finish(solid, facing), half));
      }
      addWall(solid, Finish.PLAIN, half, along -> new Point2D.Double(half, 2 * along - 1));
      addWall(solid, Finish.PLAIN, half, along -> new Point2D.Double(half * along, 1));
      addWall(solid, Finish.PLAIN, half, along -> new Point2D.Double(half * along, -1));
    }
    addWall(solid, Finish.SECTION, 0, along -> new Point2D.Double(0, 2 * along - 1));
  }

  /** The solid's lines through these (s, t), from one face to the other. */
  private void addWall(Solid solid, Finish finish, int half, DoubleFunction<Point2D> line) {
    Function<Facing, DoubleFunction<Vector3>> edge =
        facing ->
            along -> {
              Point2D at = line.apply(along);
              return laid(solid.meet(facing, at.getX(), at.getY()).position());
            };
    ViewPatch wall =
        ViewPatch.between(FACE_CELLS, edge.apply(Facing.OUTER), edge.apply(Facing.INNER), false);
    pieces.add(new Piece(wall, finish, half));
  }

  /** The inside of a closed line, moved onto a surface. */
  private void addDisc(List<Vector3> rim, Finish finish, UnaryOperator<Vector3> onto) {
    Vector3 middle = rim.stream().reduce(Vector3::plus).orElseThrow().times(1.0 / rim.size());
    double step = 1e-4 * Bounds.around(rim).longerSide();
    ViewPatch disc =
        new ViewPatch(
            rim.size(),
            finish == Finish.SOURCE ? 1 : 8,
            (turns, out) -> {
              Vector3 edge = rim.get((int) Math.round(turns * rim.size()) % rim.size());
              Vector3 at = onto.apply(middle.plus(edge.minus(middle).times(out)));
              Vector3 alongX = onto.apply(at.plus(new Vector3(step, 0, 0))).minus(at);
              Vector3 alongY = onto.apply(at.plus(new Vector3(0, step, 0))).minus(at);
              return new ViewPatch.Node(laid(at), laid(alongX.cross(alongY)), 0, false);
            });
    pieces.add(new Piece(disc, finish, 0));
  }

  private ViewPatch target(Vector3 lamp, double far) {
    Receiver receiver = problem.receiver();
    ReceiverMap map = new ReceiverMap(receiver);
    // The edge's nodes take the pixels just inside it.
    Bounds all = receiver.extent();
    Bounds extent = all.grown(-2e-3 * all.width(), -2e-3 * all.height());
    return new ViewPatch(
        TARGET_CELLS,
        TARGET_CELLS,
        (s, t) -> {
          double u = all.minX() + s * all.width();
          double v = all.minY() + t * all.height();
          Vector3 place = receiver.place(u, v);
          Point2D onMap =
              map.place(extent.minX() + s * extent.width(), extent.minY() + t * extent.height());
          double value = light.valueAt(onMap.getX(), onMap.getY());
          Vector3 point = laid(receiver.isFar() ? lamp.plus(place.times(far)) : place);
          return new ViewPatch.Node(point, point, Double.isNaN(value) ? 0 : value, false);
        });
  }
}
