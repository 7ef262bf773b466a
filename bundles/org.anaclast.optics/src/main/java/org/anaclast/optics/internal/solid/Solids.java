package org.anaclast.optics.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.geometry.Pose;
import org.anaclast.optics.internal.sampling.EvenSequence;

/**
 * Chooses the body that carries an element's faces. A dome fills the whole hemisphere. Any other
 * part's wall runs along z, as a shop would cut it from a blank, unless a face does not reach that
 * far: then it tapers along the rays. So does a drawn outline's in any light that is not along z,
 * which keeps its shape on both faces and its holes open.
 */
public final class Solids {
  /** The default rim around a spreading beam, as a share of the width. */
  private static final double SPREADING_RIM = 0.005;

  /** That of a beam shaper's second freeform, whose lit edge moves with any misalignment. */
  private static final double SHAPER_RIM = 0.02;

  /** The rays inside the aperture that look for light beyond that of its edge. */
  private static final int INNER_RAYS = 500;

  private static final double BACKING_PER_WIDTH = 1.0 / 6;
  private static final double FLANGE_PER_HEIGHT = 0.1;

  private final DesignProblem problem;
  private final Role role;
  private final Margins margins;
  private final int cells;

  /** The glass or air that the light fills. */
  private final Solid light;

  private Solids(Role role, Margins margins, int cells) {
    this.role = role;
    this.margins = margins;
    this.cells = cells;
    problem = role.problem();
    boolean dome = problem.beam().aperture().isCone();
    Face back = Face.plane(role.vertex().z());
    Optional<Face> inner = role.surface(Facing.INNER).map(Element.Surface::face);
    light =
        new Solid(
            role,
            Optional.empty(),
            dome ? Aperture.cone(180).outline() : problem.outline(),
            dome ? new Rulings.Dome(Optional.empty()) : rays(),
            problem.optic() == Optic.LENS ? inner : Optional.of(inner.orElse(back)),
            role.surface(Facing.OUTER).map(Element.Surface::face).orElse(back));
  }

  /** The rays to a second part may run any way, so no wall follows them. */
  private Rulings rays() {
    return role.isFirst()
        ? new BeamRulings(problem, role.part())
        : new Rulings.Upright(role.vertex().z());
  }

  /**
   * The bodies in the light's order, with their default margins, quickly. Beyond its grid a
   * freeform goes on along its tangents, so the freeforms are the element's own.
   *
   * @throws BadInputException when the faces enclose no body
   */
  public static List<Solid> of(DesignProblem problem, Element element) {
    return Role.of(problem, element).stream()
        .map(role -> new Solids(role, Margins.DEFAULT, Survey.QUICK).build().solid())
        .toList();
  }

  /**
   * The body as it is to be made, and thoroughly measured.
   *
   * @throws BadInputException when the faces enclose no body
   */
  public static Survey survey(Role role, Margins margins) {
    return new Solids(role, margins, Survey.THOROUGH).build();
  }

  private Survey build() {
    return sound(light.isDome() ? dome() : plate());
  }

  private Survey sound(Survey survey) {
    if (!survey.isSound()) {
      throw SolidFaults.of(survey, margins);
    }
    return survey;
  }

  private Survey dome() {
    Survey bare = sound(measured(light));
    double width = margins.flange().orElse(0);
    if (width == 0) {
      return bare;
    }
    double height = margins.flangeHeight().orElse(FLANGE_PER_HEIGHT * bare.box().maxZ());
    Solid solid = bare.solid();
    double reach = 0;
    for (int k = 0; k < cells * cells; k++) {
      Ray ray = sample(solid, Facing.OUTER, k);
      reach = Math.max(reach, Math.hypot(ray.x, ray.y));
    }
    for (Vector3 point : edge(solid, Facing.OUTER)) {
      reach = Math.max(reach, point.length());
    }
    // Whole hundredths of a millimetre suit a drawing.
    Flange flange = new Flange(Math.ceil(100 * (reach + width) - 1e-6) / 100, height);
    return new Survey(solid.withRulings(new Rulings.Dome(Optional.of(flange))), cells);
  }

  private Survey plate() {
    List<Vector3> footprint = litEdge(light.front());
    List<Vector3> lit = new ArrayList<>(footprint);
    if (problem.optic() == Optic.LENS) {
      lit.addAll(litEdge(light.front().opposite()));
    }
    if (!isFinite(lit)) {
      throw new BadInputException(
          "aperture",
          "Rays at the aperture's edge miss a face of the part. Make the aperture smaller.");
    }
    if (margins.ownFrame() && problem.optic() == Optic.MIRROR) {
      return turned(footprint);
    }
    double width = Bounds.around(footprint).longerSide();
    boolean parallel = isParallel();
    double rim = rim(width, parallel);
    Outline opening = light.outline();
    double share = opening.bounds().longerSide() / width;
    boolean tapers = isRadial() || Outlines.isDrawn(opening) && !parallel;
    Solid first =
        tapers
            ? tapered(rim * share)
            : light
                .withRulings(new Rulings.Upright(problem.beam().aperture().z()))
                .withOutline(
                    Outlines.grown(parallel ? opening : Outlines.around(opening, lit), rim));
    if (problem.optic() == Optic.MIRROR) {
      return backed(completed(first), width);
    }
    if (tapers) {
      return measured(first);
    }
    Survey straight = measured(first);
    boolean raysCross = endsShaper() && problem.layout().crossing();
    if (parallel || raysCross || !role.isFirst() || straight.isSound()) {
      return straight;
    }
    Survey slanted = measured(tapered(rim * share));
    return slanted.thinnest() > straight.thinnest() ? slanted : straight;
  }

  private Solid tapered(double margin) {
    return light.withOutline(Outlines.grown(light.outline(), margin));
  }

  /** Whether it carries a beam shaper's second freeform. */
  private boolean endsShaper() {
    return role.isLast() && problem.layout().exitWave().isPresent();
  }

  /** Points that bound the light on a face. */
  private List<Vector3> litEdge(Facing facing) {
    if (!endsShaper()) {
      return edge(light, facing);
    }
    // The first freeform may send rays from inside the aperture beyond those of its edge.
    return new Lighting(light, facing, INNER_RAYS)
        .spots().stream().map(Lighting.Spot::point).toList();
  }

  private double rim(double width, boolean parallel) {
    double usual = endsShaper() ? SHAPER_RIM : parallel ? 0 : SPREADING_RIM;
    double rim = margins.rim().orElse(usual * width);
    if (rim > width) {
      throw BadInputException.of(
          "rim",
          "A rim of %s mm is wider than the lit surface. Give at most %s mm, and add a flange in CAD.",
          SolidFaults.rounded(rim, 12),
          SolidFaults.rounded(width, 3));
    }
    return rim;
  }

  /** A mirror as a plate across its normal at the vertex. The light meets its wall at a slant. */
  private Survey turned(List<Vector3> footprint) {
    Facing front = light.front();
    Face face = light.face(front).orElseThrow();
    Vector3 v = role.vertex();
    Vector3 normal = face.normal(face.u(v.x(), v.y(), v.z()), face.v(v.x(), v.y(), v.z()));
    Pose frame = Pose.facing(v, normal);
    List<Vector3> lit = footprint.stream().map(frame::toInner).toList();
    double width = Bounds.around(lit).longerSide();
    Outline seen =
        Outlines.isDrawn(light.outline()) ? seenIn(frame) : Outlines.around(light.outline(), lit);
    Outline outline = Outlines.grown(seen, rim(width, false));
    Face flat = Face.plane(0);
    Solid blank =
        new Solid(
            role, Optional.of(frame), outline, new Rulings.Upright(0), Optional.of(flat), flat);
    Solid rough = blank.withFace(front, new Face.Height(frame.toInner(face, flat.function())));
    Bounds need =
        Bounds.around(edge(rough, front).stream().map(frame::toOuter).map(face::over).toList());
    HeightField whole = frame.toInner(Continuation.reaching(face, need), flat.function());
    return backed(blank.withFace(front, new Face.Height(whole)), width);
  }

  /** The lit part of the front, seen along this frame's z. */
  private Outline seenIn(Pose frame) {
    UnaryOperator<Vector3> seen =
        start -> {
          Vector3 point = frame.toInner(light.meet(light.front(), start).position());
          return new Vector3(point.x(), point.y(), 0);
        };
    return new Outline.Drawn(
        light.outline().loops().stream().map(loop -> loop.moved(seen)).toList());
  }

  private boolean isRadial() {
    return light.facings().stream()
        .anyMatch(facing -> light.face(facing).orElseThrow() instanceof Face.Radial);
  }

  private boolean isParallel() {
    return !endsShaper()
        && IntStream.range(0, 64)
            .mapToObj(k -> sample(light, light.front(), k))
            .allMatch(ray -> Math.hypot(ray.dx, ray.dy) < 1e-12);
  }

  private Survey backed(Solid mirror, double width) {
    double backing = margins.backing().orElse(BACKING_PER_WIDTH * width);
    Facing rear = mirror.front().opposite();
    Solid bare = mirror.withFace(rear, mirror.face(mirror.front()).orElseThrow());
    Box box = new Survey(bare, cells).box();
    double z = rear == Facing.OUTER ? box.maxZ() + backing : box.minZ() - backing;
    return new Survey(mirror.withFace(rear, Face.plane(z)), cells);
  }

  private Survey measured(Solid solid) {
    return new Survey(completed(solid), cells);
  }

  private Solid completed(Solid solid) {
    Solid whole = solid;
    for (Facing facing : solid.facings()) {
      Face face = solid.face(facing).orElseThrow();
      if (face.spline().isEmpty()) {
        whole = facing == solid.front() ? whole : whole.withFace(facing, plainest(solid, facing));
      } else if (cells == Survey.THOROUGH) {
        whole = whole.withFace(facing, Continuation.reaching(face, solid.extent(facing)));
      }
    }
    return whole;
  }

  /** A formula such as "10" is a plane, and CAD programs should see it as one. */
  private static Face plainest(Solid solid, Facing facing) {
    Face face = solid.face(facing).orElseThrow();
    double z = solid.meet(facing, 0, 0).z;
    boolean flat =
        face.level().isEmpty()
            && IntStream.range(0, 1000)
                .mapToObj(k -> sample(solid, facing, k))
                .allMatch(
                    ray ->
                        Math.abs(ray.z - z) < 1e-11
                            && Math.hypot(ray.normal.x, ray.normal.y) < 1e-11);
    return flat ? Face.plane(z) : face;
  }

  private static Ray sample(Solid solid, Facing facing, int k) {
    return solid.meet(facing, 2 * EvenSequence.u(k) - 1, 2 * EvenSequence.v(k) - 1);
  }

  private static List<Vector3> edge(Solid solid, Facing facing) {
    return solid.edge(facing).points(Solid.EDGE_STEPS);
  }

  private static boolean isFinite(List<Vector3> points) {
    return points.stream().allMatch(point -> Double.isFinite(point.length()));
  }
}
