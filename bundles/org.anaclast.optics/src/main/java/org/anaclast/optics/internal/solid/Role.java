package org.anaclast.optics.internal.solid;

import java.util.List;
import java.util.Optional;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Vector3;

/**
 * What one body does in a design.
 *
 * @param element all of the design's faces
 * @param part those that this body carries
 */
public record Role(DesignProblem problem, Element element, Element part) {
  /** The name of a mirror's rear, which no light meets. */
  public static final String BACK = "back";

  /** One for each of the element's parts, in the light's order. */
  public static List<Role> of(DesignProblem problem, Element element) {
    return element.parts().stream().map(part -> new Role(problem, element, part)).toList();
  }

  /** The element's surface on this side of the body, if the light meets one there. */
  public Optional<Element.Surface> surface(Facing facing) {
    for (Element.Surface each : part.surfaces()) {
      if (part.airSide(each) == facing.sign()) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** Whether that side is designed. */
  public boolean isFreeform(Facing facing) {
    return surface(facing).filter(Element.Surface::isFreeform).isPresent();
  }

  /** What users and files call that side. */
  public String name(Facing facing) {
    return surface(facing).map(Element.Surface::name).orElse(BACK);
  }

  /** The side that has the body's last freeform. */
  public Facing front() {
    return part.airSide(part.lastDesigned()) > 0 ? Facing.OUTER : Facing.INNER;
  }

  /** That freeform's vertex. */
  public Vector3 vertex() {
    return isLast() ? problem.vertex() : problem.firstVertex();
  }

  /** Whether the light meets no body before it. */
  public boolean isFirst() {
    return element.surfaces().get(0).name().equals(part.surfaces().get(0).name());
  }

  /** Whether the light meets no body after it. */
  public boolean isLast() {
    return !isFirst() || part.surfaces().size() == element.surfaces().size();
  }

  /** Such as "lens" or "second mirror". */
  public String title() {
    String kind = problem.optic() == Optic.LENS ? "lens" : "mirror";
    return isFirst() && isLast() ? kind : (isFirst() ? "first " : "second ") + kind;
  }

  /**
   * The ideal ray through (a, b) of the aperture, stopped on one of the element's surfaces and with
   * that face's normal. Its z is NaN if it does not get there.
   */
  public Ray lightOn(Element.Surface surface, InputField field, double a, double b) {
    Ray ray = new Ray();
    field.start(a, b, new FieldPoint(), ray);
    boolean arrives;
    if (surface.isFreeform()) {
      arrives = problem.meet(element.upTo(surface), ray);
    } else if (surface.name().equals(Element.ENTRANCE)) {
      // The beam is known behind a fixed entrance, so its ray is followed back.
      arrives = Solid.meetFixed(surface.face(), ray, problem.outline());
    } else {
      arrives = problem.meet(element, ray) && element.leave(ray);
    }
    ray.z = arrives ? ray.z : Double.NaN;
    return ray;
  }
}
