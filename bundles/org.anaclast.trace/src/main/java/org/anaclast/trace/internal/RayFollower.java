package org.anaclast.trace.internal;

import java.util.List;
import java.util.function.Consumer;
import org.anaclast.optics.Element;
import org.anaclast.optics.Normal;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.trace.Fate;

/** Follows one ray from body to body, wherever it goes, until it ends. For one thread. */
final class RayFollower {
  /** A ray that is still bouncing after this many hits is trapped. */
  private static final int MOST_HITS = 24;

  /** The first thing that went wrong for the last ray; null after a plain passage. */
  Fate detour;

  /** Whether it met more faces than a plain passage does, or was totally reflected. */
  boolean again;

  /** Whether it ended on the receiver's plane, within the picture or not. */
  boolean hasLanded;

  /** Told each point at which a ray turns or ends; null unless someone wants the path. */
  Consumer<Ray> watcher;

  private final TraceScene scene;
  private final Body[] bodies;
  private final Misalignment misalignment;
  private final Receiver receiver;
  private final int plainHits;

  /** How many of those hits are on the first part. */
  private final int hitsOnFirst;

  /** Before all parts, but not behind a point source. */
  private final double startZ;

  private final boolean fresnel;
  private final boolean entersLens;
  private final boolean dome;
  private final CrossingSearch crossing = new CrossingSearch();
  private final Ray spare = new Ray();

  RayFollower(TraceScene scene) {
    this.scene = scene;
    bodies = scene.bodies().toArray(Body[]::new);
    misalignment = scene.misalignment();
    receiver = scene.receiver();
    plainHits = scene.element().surfaces().size();
    List<Element> parts = scene.element().parts();
    hitsOnFirst = parts.get(0).surfaces().size();
    double sourceZ =
        scene.problem().beam().source() instanceof Source.Point ? 0 : -Double.MAX_VALUE;
    startZ =
        Math.min(bodies[0].box().minZ(), Math.max(sourceZ, bodies[parts.size() - 1].box().minZ()));
    fresnel = scene.conditions().fresnel();
    entersLens = scene.approachEntersLens();
    dome = scene.problem().beam().aperture().isCone();
  }

  /**
   * Follows a ray that has just passed the aperture, in the part's coordinates.
   *
   * @return as {@link #follow} does
   */
  int enter(TracedRay traced) {
    Ray ray = traced.ray;
    Body part = bodies[0];
    hasLanded = false;
    if (entersLens) {
      if (part.rim().depth(ray) < -part.resolution()) {
        // It has passed the aperture, but beside the lens's entrance.
        detour = Fate.THROUGH_RIM;
        again = false;
        return RayBatch.outcomeOf(detour);
      }
      return follow(traced, 1);
    }
    if (!dome) {
      // The aperture's plane may cut the part, so the ray starts before its box.
      ray.advanceTo(startZ);
      return follow(traced, 0);
    }
    if (ray.z < part.resolution() && (plainHits == 1 || ray.z > -part.resolution())) {
      // A source on the board, or one that is cast in, does not shine through the base.
      ray.advanceTo(Math.max(ray.z, part.resolution() / 1000));
    }
    spare.copy(ray);
    boolean inside = part.holds(spare, null);
    ray.index = inside ? part.index() : ray.index;
    return follow(traced, inside ? plainHits - 1 : 0);
  }

  /**
   * Follows a ray that has passed so many of the part's faces in their order.
   *
   * @return its bin, or what {@link RayBatch#outcomeOf} makes of its fate
   */
  private int follow(TracedRay traced, int facesPassed) {
    detour = null;
    again = false;
    Ray ray = traced.ray;
    int passed = facesPassed;
    for (int hits = facesPassed; hits < MOST_HITS; hits++) {
      // What lies in the way to the part's first face, the approach has dealt with.
      boolean arriving = hits == 0;
      findCrossing(ray, arriving);
      if (crossing.body == null || !arriving && landsFirst(ray)) {
        misalignment.outOfPart(ray);
        double path = ray.path;
        int bin = receiver.bin(ray);
        hasLanded = ray.path > path;
        note(passed < plainHits ? Fate.MISSED : null);
        if (bin != Receiver.NO_BIN) {
          return bin;
        }
        return RayBatch.outcomeOf(detour == null ? Fate.OFF_TARGET : detour);
      }
      ray.advance(crossing.distance);
      if (watcher != null) {
        watcher.accept(ray);
      }
      boolean fixed = crossing.body.kind() == Body.Kind.FIXED;
      if (!fixed && !crossing.side.covers(ray)) {
        note(passed < plainHits ? Fate.MISSED : Fate.SHADED);
        return RayBatch.outcomeOf(detour);
      }
      again |= hits >= plainHits;
      note(mishap(passed));
      passed += detour == null ? 1 : 0;
      bend(traced, fixed);
    }
    return RayBatch.outcomeOf(detour);
  }

  private Fate mishap(int passed) {
    if (crossing.body.kind() == Body.Kind.FIXED) {
      return Fate.RETURNED;
    }
    if (passed >= plainHits || crossing.body != bodies[passed < hitsOnFirst ? 0 : 1]) {
      return Fate.SHADED;
    }
    return crossing.side == crossing.body.rim() ? Fate.THROUGH_RIM : null;
  }

  private void note(Fate mishap) {
    detour = detour == null ? mishap : detour;
  }

  private void findCrossing(Ray ray, boolean partOnly) {
    crossing.clear();
    for (Body body : bodies) {
      if (!partOnly || body.kind() != Body.Kind.FIXED) {
        crossing.search(body, inFrameOf(body, ray));
      }
    }
  }

  private Ray inFrameOf(Body body, Ray ray) {
    if (body.kind() != Body.Kind.FIXED || !misalignment.isMoved()) {
      return ray;
    }
    spare.copy(ray);
    misalignment.outOfPart(spare);
    return spare;
  }

  /** Whether the picture's rectangle stands between the ray and its next crossing. */
  private boolean landsFirst(Ray ray) {
    if (receiver.isFar()) {
      return false;
    }
    spare.copy(ray);
    misalignment.outOfPart(spare);
    return receiver.bin(spare) != Receiver.NO_BIN
        && spare.path - ray.path < crossing.distance * ray.index;
  }

  private void bend(TracedRay traced, boolean fixed) {
    Ray ray = traced.ray;
    Body body = crossing.body;
    Normal inwards = crossing.inwards;
    if (fixed) {
      misalignment.intoPart(inwards);
    }
    if (body.kind() == Body.Kind.MIRROR) {
      ray.reflect(inwards);
      traced.attenuate(scene.conditions().reflectivity());
      return;
    }
    double indexAfter = inwards.along(ray) > 0 ? body.index() : indexBeyond(body, ray);
    if (!traced.refract(inwards, indexAfter, fresnel)) {
      ray.reflect(inwards);
      again = true;
      note(Fate.TOTALLY_REFLECTED);
    }
  }

  /** The medium just past the side through which the ray leaves a body, as cemented ones touch. */
  private double indexBeyond(Body left, Ray ray) {
    for (Body body : bodies) {
      if (body != left && body.kind() != Body.Kind.MIRROR) {
        spare.copy(inFrameOf(body, ray));
        spare.advance(left.resolution());
        if (body.holds(spare, null)) {
          return body.index();
        }
      }
    }
    return scene.ambientIndex();
  }
}
