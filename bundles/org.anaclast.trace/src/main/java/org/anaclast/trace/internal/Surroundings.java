package org.anaclast.trace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Outline;
import org.anaclast.optics.internal.solid.Box;
import org.anaclast.optics.internal.solid.Solids;
import org.anaclast.trace.Coverage;

/**
 * The bodies that a ray can meet after the aperture, the part first. They depend on no condition,
 * so many traces share them. Thread-safe.
 */
public final class Surroundings {
  /** A face without holes or an edge of its own. */
  public static final Coverage EVERYWHERE = (x, y) -> true;

  private final DesignProblem problem;
  private final Element element;
  private final Coverage coverage;
  private final boolean solid;
  private Built built;
  private SlopeBounds slopes;

  private record Built(List<Body> bodies, boolean hasRim) {}

  /**
   * @param coverage where the last freeform exists
   * @param solid whether the part has the rim that an export gives it, and not only its faces
   */
  public Surroundings(DesignProblem problem, Element element, Coverage coverage, boolean solid) {
    this.problem = problem;
    this.element = element;
    this.coverage = coverage;
    this.solid = solid;
  }

  Element element() {
    return element;
  }

  Coverage coverage() {
    return coverage;
  }

  Surroundings withElement(Element other) {
    return new Surroundings(problem, other, coverage, solid);
  }

  /** With their nominal indices. */
  List<Body> bodies() {
    return built().bodies;
  }

  /** Whether the part's rim is the real one. That of bare faces lies beyond all the light. */
  boolean hasRim() {
    return built().hasRim;
  }

  /** Those of the last freeform, which must be a height. */
  synchronized SlopeBounds slopes() {
    if (slopes == null) {
      HeightField surface = element.lastFreeform().function();
      Bounds plan = bodies().get(0).box().plan();
      slopes = new SlopeBounds(surface, problem.optic().airSide(), plan, coverage);
    }
    return slopes;
  }

  private synchronized Built built() {
    if (built == null) {
      List<Body> bodies = new ArrayList<>(solid ? solidPart() : List.of());
      boolean hasRim = !bodies.isEmpty();
      if (!hasRim) {
        Box lit = new BeamSurvey(problem, element).part();
        element.parts().forEach(part -> bodies.add(bareFaces(part, lit)));
      }
      bodies.addAll(fixedElements());
      built = new Built(List.copyOf(bodies), hasRim);
    }
    return built;
  }

  private List<Body> solidPart() {
    try {
      return Solids.of(problem, element).stream()
          .map(each -> part(each.inner(), each.outer(), each::wallDepth, each.box()))
          .toList();
    } catch (BadInputException noBody) {
      // A failed or foreign surface is still traced, to see what went wrong.
      return List.of();
    }
  }

  private Body bareFaces(Element part, Box lit) {
    Face last = part.lastFreeform();
    if (last instanceof Face.Radial) {
      double reach = lit.longestSide();
      Box box = new Box(Bounds.centered(2 * reach, 2 * reach), 0, reach).grown(reach);
      return part(element.face(Element.ENTRANCE), last, (x, y, z) -> z, box);
    }
    Bounds plan = last.spline().map(spline -> spline.grid().bounds()).orElse(lit.plan());
    Box own = new Box(plan, lit.minZ(), lit.maxZ());
    Box box = element.parts().size() == 1 ? lit.including(own) : own;
    Outline outline = new Outline.Rectangle(box.plan());
    RimBoundary.Wall wall = (x, y, z) -> outline.depth(x, y);
    Box around = box.grown(box.longestSide());
    List<Element.Surface> faces = part.surfaces();
    if (problem.optic() == Optic.LENS) {
      Optional<Face> inner = Optional.of(faces.get(0).face()).filter(any -> faces.size() > 1);
      return part(inner, faces.get(faces.size() - 1).face(), wall, around);
    }
    return part.airSide(faces.get(0)) < 0
        ? part(Optional.of(last), Face.plane(box.maxZ() + box.longestSide() / 2), wall, around)
        : part(Optional.of(Face.plane(box.minZ() - box.longestSide() / 2)), last, wall, around);
  }

  private Body part(Optional<Face> inner, Face outer, RimBoundary.Wall wall, Box box) {
    boolean lens = problem.optic() == Optic.LENS;
    List<Boundary> faces = new ArrayList<>();
    inner.ifPresent(face -> faces.add(new FaceBoundary(face, true, coverageOf(face), box)));
    faces.add(new FaceBoundary(outer, false, coverageOf(outer), box));
    return Body.of(
        lens ? Body.Kind.LENS : Body.Kind.MIRROR, faces, wall, box, problem.layout().index());
  }

  private Coverage coverageOf(Face face) {
    return face.equals(element.lastFreeform()) ? coverage : EVERYWHERE;
  }

  /** Each medium before the part that is not the ambient one, as wide as the beam in it. */
  private List<Body> fixedElements() {
    Beam beam = problem.beam();
    List<FixedSurface> surfaces = beam.surfaces();
    List<Body> bodies = new ArrayList<>();
    for (int s = 0; s < surfaces.size(); s++) {
      double index = s == 0 ? beam.sourceIndex() : surfaces.get(s - 1).indexAfter();
      if (index != ambientIndex(problem)) {
        Box box = new BeamSurvey(problem, element).fixed(Math.max(0, s - 1), s);
        Outline outline =
            beam.aperture().shape() == Aperture.Shape.RECTANGLE
                ? new Outline.Rectangle(box.plan())
                : new Outline.Ellipse(box.plan());
        Face before =
            s == 0 ? Face.plane(box.minZ()) : new Face.Height(surfaces.get(s - 1).shape());
        Box around = box.grown(box.longestSide() / 100);
        List<Boundary> faces =
            List.of(
                new FaceBoundary(before, true, EVERYWHERE, around),
                new FaceBoundary(
                    new Face.Height(surfaces.get(s).shape()), false, EVERYWHERE, around));
        bodies.add(
            Body.of(Body.Kind.FIXED, faces, (x, y, z) -> outline.depth(x, y), around, index));
      }
    }
    return bodies;
  }

  /** The index around the bodies: air for a lens, and for a mirror the medium before it. */
  static double ambientIndex(DesignProblem problem) {
    return problem.optic() == Optic.LENS ? 1 : problem.beam().index();
  }
}
