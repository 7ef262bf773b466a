package org.anaclast.optics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The designed lens or mirror, or two of them: its faces in the order in which the light meets
 * them.
 */
public record Element(Optic optic, List<Surface> surfaces) {
  /** The name of the face through which light enters a lens. */
  public static final String ENTRANCE = "entrance";

  /** The name of the face through which it leaves. */
  public static final String EXIT = "exit";

  /** The name of a single mirror's face. */
  public static final String MIRROR = "mirror";

  /** The name of the face of the second of two mirrors. The first is {@link #MIRROR}. */
  public static final String SECOND_MIRROR = "second-mirror";

  /** The name of the freeform through which light enters the second of two lenses. */
  public static final String SECOND_ENTRANCE = "second-entrance";

  /** The name of the plane through which it leaves that lens. */
  public static final String SECOND_EXIT = "second-exit";

  /**
   * A face in its role.
   *
   * @param name what users and files call it
   * @param indexAfter the refractive index around the light that leaves it
   * @param isFreeform whether it was designed, and not given
   */
  public record Surface(String name, Face face, double indexAfter, boolean isFreeform) {}

  /** Requires a freeform. */
  public Element {
    surfaces = List.copyOf(surfaces);
    if (surfaces.stream().noneMatch(Surface::isFreeform)) {
      throw new IllegalArgumentException("An element needs a freeform");
    }
  }

  /** The designed surfaces. */
  public List<Surface> freeforms() {
    // This is asked for each ray, where a stream would cost more than the ray itself.
    List<Surface> freeforms = new ArrayList<>(surfaces.size());
    for (Surface each : surfaces) {
      if (each.isFreeform) {
        freeforms.add(each);
      }
    }
    return Collections.unmodifiableList(freeforms);
  }

  /** The lenses or mirrors that are made apart from each other, in the light's order. */
  public List<Element> parts() {
    for (int k = 1; k < surfaces.size(); k++) {
      if (List.of(SECOND_MIRROR, SECOND_ENTRANCE).contains(surfaces.get(k).name)) {
        return List.of(
            new Element(optic, surfaces.subList(0, k)),
            new Element(optic, surfaces.subList(k, surfaces.size())));
      }
    }
    return List.of(this);
  }

  /** The faces up to and with this freeform, which is then the last. */
  public Element upTo(Surface freeform) {
    return new Element(optic, surfaces.subList(0, surfaces.indexOf(freeform) + 1));
  }

  /** The designed surface that the light meets last. */
  public Surface lastDesigned() {
    List<Surface> freeforms = freeforms();
    return freeforms.get(freeforms.size() - 1);
  }

  /** That surface's face. */
  public Face lastFreeform() {
    return lastDesigned().face();
  }

  /** The face of this name. A mirror, and a lens that is cast onto its source, have no entrance. */
  public Optional<Face> face(String name) {
    return surfaces.stream().filter(each -> each.name.equals(name)).map(Surface::face).findFirst();
  }

  /** The element with another face in the place of one of its own, as a tool or a file left it. */
  public Element withFace(String name, Face other) {
    if (face(name).isEmpty()) {
      throw new IllegalArgumentException("The element has no " + name);
    }
    List<Surface> changed = new ArrayList<>(surfaces);
    changed.replaceAll(
        old ->
            old.name.equals(name) ? new Surface(name, other, old.indexAfter, old.isFreeform) : old);
    return new Element(optic, changed);
  }

  /** On which side of this surface the air lies: 1 where its normal points, and else −1. */
  public int airSide(Surface surface) {
    return (optic == Optic.LENS ? surface.indexAfter == 1 : surface.name.equals(SECOND_MIRROR))
        ? 1
        : -1;
  }

  /**
   * Bends a ray that has met the last freeform, and takes it through any plane that follows.
   * Returns whether it gets out.
   */
  public boolean leave(Ray ray) {
    int last = surfaces.size() - 1;
    Surface end = surfaces.get(last);
    return (end.isFreeform || bend(surfaces.get(last - 1), ray) && ray.meet(end.face))
        && bend(end, ray);
  }

  /** Bends a ray that has met this surface; returns false on total internal reflection. */
  public boolean bend(Surface surface, Ray ray) {
    if (optic == Optic.LENS) {
      return ray.refract(ray.normal, surface.indexAfter);
    }
    ray.reflect(ray.normal);
    return true;
  }
}
