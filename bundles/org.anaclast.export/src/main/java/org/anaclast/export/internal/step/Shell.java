package org.anaclast.export.internal.step;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anaclast.export.internal.spline.Patch;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Outlines;
import org.anaclast.optics.internal.solid.Solid;

/**
 * Writes a solid's faces, edges and corners. Between each two rings lies a face for each side, or
 * one where both are in the same plane across z.
 */
final class Shell {
  private static final Vector3 UP = new Vector3(0, 0, 1);
  private static final Vector3 ACROSS = new Vector3(1, 0, 0);

  private final SplineSolid body;
  private final Solid solid;
  private final List<Wall> walls;
  private final int rings;
  private final Entities entities;
  private final Geometry geometry;
  private final Map<Facing, String> surfaces = new EnumMap<>(Facing.class);
  private final List<Edges> edges = new ArrayList<>();

  /** For each piece of the outline, its outer loop and then its holes. */
  private final List<List<Span>> pieces = new ArrayList<>();

  /** A ring's corners, and the edges that leave them with the solid on their left. */
  private record Edges(List<String> corners, List<String> curves) {}

  /** The walls of one loop. */
  private record Span(int first, int count) {
    int after(int wall) {
      return first + (wall + 1 - first) % count;
    }

    int end() {
      return first + count;
    }
  }

  Shell(SplineSolid body, Entities entities, Geometry geometry) {
    this.body = body;
    this.entities = entities;
    this.geometry = geometry;
    solid = body.solid();
    walls = body.walls();
    int first = 0;
    for (Outline piece : solid.outline().pieces()) {
      List<Span> spans = new ArrayList<>();
      for (Outline.Loop loop : piece.loops()) {
        spans.add(new Span(first, loop.sides().size()));
        first += loop.sides().size();
      }
      pieces.add(spans);
    }
    rings = solid.rings().size();
  }

  /** The greatest distance between an edge and its face. */
  double gap() {
    return walls.stream().mapToDouble(Wall::gap).max().orElseThrow();
  }

  /** Writes the control nets, which come first in a file so that they are quickly read back. */
  void writeNets(Progress progress) throws IOException {
    for (Facing facing : solid.facings()) {
      Optional<Patch> net = body.net(facing);
      if (net.isPresent()) {
        Progress share = facing == solid.front() ? progress : progress.slice(1, 1);
        surfaces.put(facing, geometry.net(name(facing), net.get(), share));
      }
    }
  }

  /** Writes the rest, and returns the references to each piece's closed shell. */
  List<String> write() throws IOException {
    for (Facing facing : solid.facings()) {
      if (!surfaces.containsKey(facing)) {
        surfaces.put(facing, surface(facing));
      }
    }
    for (int ring = 0; ring < rings; ring++) {
      edges.add(edges(ring));
    }
    List<String> shells = new ArrayList<>();
    for (List<Span> piece : pieces) {
      shells.add(shell(piece));
    }
    return shells;
  }

  private String shell(List<Span> piece) throws IOException {
    Span rim = piece.get(0);
    List<String> faces = new ArrayList<>();
    for (Facing facing : solid.facings()) {
      boolean outer = facing == Facing.OUTER;
      List<String> bounds = new ArrayList<>();
      for (Span span : piece) {
        String loop = around(ring(facing), span, outer);
        bounds.add(bounds.isEmpty() ? outerBound(loop) : hole(loop));
      }
      faces.add(face(name(facing), bounds, surfaces.get(facing), outer));
    }
    if (solid.inner().isEmpty()) {
      faces.add(level(0, List.of(outerBound(around(0, rim, false))), false));
    }
    for (int ring = 0; ring + 1 < rings; ring++) {
      for (Span span : piece) {
        boolean level = solid.isDome() && isLevel(ring, ring + 1);
        faces.addAll(level ? annulus(ring, span) : band(ring, span));
      }
    }
    return entities.add("CLOSED_SHELL('',%s)", Entities.list(faces));
  }

  private int ring(Facing facing) {
    return facing == Facing.INNER ? 0 : rings - 1;
  }

  private String name(Facing facing) {
    return solid.role().name(facing);
  }

  /** Each kind of surface has its own normal towards +z, or away from the origin. */
  private String surface(Facing facing) throws IOException {
    if (solid.isFlat(facing)) {
      return geometry.plane(center(ring(facing)), UP, ACROSS);
    }
    // The poles lie outside the face, or else at two of its corners.
    Vector3 pole = solid.isDome() ? new Vector3(1, 1, 0) : new Vector3(0, 1, 0);
    return geometry.sphere(solid.face(facing).orElseThrow().level().orElseThrow(), pole);
  }

  private Edges edges(int ring) throws IOException {
    List<String> corners = new ArrayList<>();
    for (Wall wall : walls) {
      corners.add(entities.add("VERTEX_POINT('',%s)", geometry.point(wall.start(ring))));
    }
    List<String> curves = new ArrayList<>();
    for (Span span : pieces.stream().flatMap(List::stream).toList()) {
      for (int k = span.first; k < span.end(); k++) {
        curves.add(edge(corners.get(k), corners.get(span.after(k)), curve(walls.get(k), ring)));
      }
    }
    return new Edges(corners, curves);
  }

  private String curve(Wall wall, int ring) throws IOException {
    for (Facing facing : solid.facings()) {
      Optional<Patch> net = body.net(facing);
      if (ring(facing) == ring && net.isPresent()) {
        return geometry.curveOn(
            surfaces.get(facing),
            net.get(),
            wall.basis(),
            wall.edge(ring),
            wall.image(ring, net.get()));
      }
    }
    if (wall.isStraight(ring)) {
      return geometry.line(wall.start(ring), wall.end(ring));
    }
    return isLevel(ring, ring) && isRound(ring, ring) && (solid.isPrism() || solid.isDome())
        ? round("CIRCLE", ring)
        : geometry.curve(wall.basis(), wall.edge(ring));
  }

  /** The plane between a ring and the next: a base, or the top of a flange. */
  private List<String> annulus(int ring, Span span) throws IOException {
    boolean base = radius(ring) < radius(ring + 1);
    String first = around(ring, span, true);
    String second = around(ring + 1, span, false);
    String hole = hole(base ? first : second);
    return List.of(level(ring, List.of(outerBound(base ? second : first), hole), !base));
  }

  private String level(int ring, List<String> bounds, boolean upwards) throws IOException {
    String plane = geometry.plane(center(ring), UP, ACROSS);
    return face(upwards ? "flange" : "base", bounds, plane, upwards);
  }

  /** One loop's faces between a ring and the next. */
  private List<String> band(int ring, Span span) throws IOException {
    Edges bottom = edges.get(ring);
    Edges top = edges.get(ring + 1);
    List<String> posts = new ArrayList<>();
    for (int k = span.first; k < span.end(); k++) {
      String line = geometry.line(walls.get(k).start(ring), walls.get(k).start(ring + 1));
      posts.add(edge(bottom.corners.get(k), top.corners.get(k), line));
    }
    List<String> faces = new ArrayList<>();
    for (int k = span.first; k < span.end(); k++) {
      String loop =
          edgeLoop(
              List.of(
                  oriented(bottom.curves.get(k), true),
                  oriented(posts.get(span.after(k) - span.first), true),
                  oriented(top.curves.get(k), false),
                  oriented(posts.get(k - span.first), false)));
      faces.add(face("rim", List.of(outerBound(loop)), wallSurface(walls.get(k), ring), true));
    }
    return faces;
  }

  /** Its own normal points outwards. */
  private String wallSurface(Wall wall, int ring) throws IOException {
    if (isRound(ring, ring + 1)) {
      return round("CYLINDRICAL_SURFACE", ring);
    }
    Vector3 corner = wall.start(ring);
    Vector3 along = wall.end(ring).minus(corner);
    Vector3 normal = along.cross(wall.start(ring + 1).minus(corner)).unit();
    return IntStream.of(ring, ring + 1)
            .allMatch(each -> wall.keeps(each, point -> point.minus(corner).dot(normal)))
        ? geometry.plane(corner, normal, along)
        : geometry.ruled(wall.basis(), wall.edge(ring), wall.edge(ring + 1));
  }

  /** Whether both rings lie in one plane across z. */
  private boolean isLevel(int ring, int other) {
    double z = center(ring).z();
    return keep(ring, other, point -> point.z() - z);
  }

  /** Whether both rings lie on one cylinder along z. */
  private boolean isRound(int ring, int other) {
    double radius = radius(ring);
    return Outlines.isRound(solid.outline())
        && keep(ring, other, point -> fromAxis(point) - radius);
  }

  private boolean keep(int ring, int other, ToDoubleFunction<Vector3> distance) {
    return walls.stream()
        .allMatch(wall -> wall.keeps(ring, distance) && wall.keeps(other, distance));
  }

  /** All four walls get the same circle, whose seam is at a corner. */
  private String round(String type, int ring) throws IOException {
    return geometry.round(type, center(ring), new Vector3(1, -1, 0), radius(ring));
  }

  /** The outline's middle, at the height of a ring's first corner. */
  private Vector3 center(int ring) {
    return solid.outline().bounds().center().plus(UP.times(walls.get(0).start(ring).z()));
  }

  private double radius(int ring) {
    return fromAxis(walls.get(0).start(ring));
  }

  private double fromAxis(Vector3 point) {
    Vector3 arm = point.minus(solid.outline().bounds().center());
    return Math.hypot(arm.x(), arm.y());
  }

  private String edge(String from, String to, String curve) throws IOException {
    return entities.add("EDGE_CURVE('',%s,%s,%s,.T.)", from, to, curve);
  }

  private String oriented(String edge, boolean forwards) throws IOException {
    return entities.add("ORIENTED_EDGE('',*,*,%s,%s)", edge, logical(forwards));
  }

  private String around(int ring, Span span, boolean forwards) throws IOException {
    List<String> loop = new ArrayList<>();
    for (String edge : edges.get(ring).curves.subList(span.first, span.end())) {
      loop.add(forwards ? loop.size() : 0, oriented(edge, forwards));
    }
    return edgeLoop(loop);
  }

  private String edgeLoop(List<String> oriented) throws IOException {
    return entities.add("EDGE_LOOP('',%s)", Entities.list(oriented));
  }

  private String hole(String loop) throws IOException {
    return entities.add("FACE_BOUND('',%s,.T.)", loop);
  }

  private String outerBound(String loop) throws IOException {
    return entities.add("FACE_OUTER_BOUND('',%s,.T.)", loop);
  }

  private String face(String name, List<String> bounds, String surface, boolean sameSense)
      throws IOException {
    return entities.add(
        "ADVANCED_FACE('%s',%s,%s,%s)", name, Entities.list(bounds), surface, logical(sameSense));
  }

  private static String logical(boolean value) {
    return value ? ".T." : ".F.";
  }
}
