package org.anaclast.solver.internal;

import java.util.Locale;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Vector3;

/** How far one face can turn a ray, and what to tell a user whose target asks for more. */
public final class Deflection {
  /** A mirror that turns rays by less than this many degrees is met at 85° or more. */
  public static final double LEAST_BY_MIRROR = 10;

  /**
   * The steepest useful angle of a leaving ray to the normal. At an index of 1.5 an uncoated face
   * still passes 54 % there, and a slope error turns the ray seven times as far as it tilts the
   * face. Nearer to 90 degrees the first falls to zero, and the second has no bound.
   */
  private static final double STEEPEST_EXIT = Math.toRadians(82);

  private Deflection() {}

  /** n₁/n₂ at the freeform. */
  public static double indexRatio(DesignProblem problem) {
    return problem.optic() == Optic.MIRROR ? 1 : problem.beam().index() / indexAfter(problem);
  }

  /** The index after a lens's freeform: air, unless that is the entrance of a beam shaper. */
  static double indexAfter(DesignProblem problem) {
    return problem.layout().hasFreeformEntrance() && problem.receiver() instanceof Receiver.Relay
        ? problem.layout().index()
        : 1;
  }

  /** The higher index at the freeform over the lower. */
  private static double contrast(DesignProblem problem) {
    return Math.max(indexRatio(problem), 1 / indexRatio(problem));
  }

  /** The most that a face of this lens can turn a ray, in radians: it then leaves grazing. */
  public static double limit(DesignProblem problem) {
    return Math.acos(1 / contrast(problem));
  }

  /** The most that a design should ask for, where it has the choice. */
  public static double useful(DesignProblem problem) {
    return STEEPEST_EXIT - Math.asin(Math.sin(STEEPEST_EXIT) / contrast(problem));
  }

  /** The angle between two unit vectors, in radians. */
  public static double between(Vector3 arriving, Vector3 leaving) {
    return Math.acos(Math.max(-1, Math.min(1, arriving.dot(leaving))));
  }

  /** Goes on from a statement of what rays would have to do, with the limit and the remedy. */
  public static String beyondLimit(DesignProblem problem) {
    return String.format(
        Locale.ROOT,
        "but a lens of index %s turns them by %.1f at most before total internal reflection. %s",
        contrast(problem),
        Math.toDegrees(limit(problem)),
        remedy(problem));
  }

  /** The option that most directly sets how far rays must turn. */
  public static String parameter(DesignProblem problem) {
    if (problem.receiver() instanceof Receiver.Relay) {
      return problem.layout().hasFreeformEntrance() ? "vertex-z" : "second-vertex";
    }
    if (problem.receiver() instanceof Receiver.Lamp) {
      return "target";
    }
    return problem.receiver().isFar() ? "target-angles" : "target-z";
  }

  /** What makes a job easier, as the start of a list of remedies. */
  public static String easing(DesignProblem problem) {
    if (problem.receiver() instanceof Receiver.Relay) {
      return "Put the freeforms further apart, match the target's size to the beam's";
    }
    return problem.receiver().isFar()
        ? "Match the target's angles to the beam's"
        : "Move the target further away, match its size to the beam's";
  }

  /** What to change so that rays turn less. */
  public static String remedy(DesignProblem problem) {
    if (problem.receiver() instanceof Receiver.Relay second) {
      return String.format(
          Locale.ROOT,
          "Put the freeforms further apart, such as %.3g mm in the place of %.3g, or match the"
              + " target's size to the beam's.%s",
          ampleLength(problem, second),
          second.vertex().minus(problem.vertex()).length(),
          problem.beam().source() instanceof Source.Collimated
              ? ""
              : " If the source's own rays are that steep, take a smaller aperture.");
    }
    if (problem.beam().aperture().isCone()) {
      return "A dome can give up its outermost rays, but not those near the axis. Ask for light"
          + " nearer the axis, take a wider cone or source, or raise the index.";
    }
    return (problem.receiver().isFar()
            ? "Ask for light nearer the axis, match the target's angles to the beam's,"
            : "Move the target further away or nearer the axis, match its size to the beam's,")
        + " raise the index, or use a mirror.";
  }

  /** A length over which any ray gets from the beam's rim to the target's by a gentle turn. */
  private static double ampleLength(DesignProblem problem, Receiver.Relay second) {
    Vector3 offset = second.vertex().minus(problem.vertex());
    Vector3 corner = WantedLight.place(second.last(), 0, 0).minus(second.last().place(0, 0));
    Bounds beam = problem.beam().aperture().bounds();
    double travel = corner.length() + Math.hypot(beam.width(), beam.height()) / 2;
    return Math.max(
        1.5 * offset.length(),
        problem.optic() == Optic.MIRROR || second.last().isFar()
            ? 0
            : (travel + Math.hypot(offset.x(), offset.y())) / Math.tan(useful(problem) / 2));
  }
}
