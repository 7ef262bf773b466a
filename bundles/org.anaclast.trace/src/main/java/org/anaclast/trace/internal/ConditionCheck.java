package org.anaclast.trace.internal;

import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.trace.Conditions;

/** What conditions make of a problem, and whether they suit it. */
public final class ConditionCheck {
  private ConditionCheck() {}

  /** Refuses conditions that do not suit the problem. */
  public static void check(DesignProblem problem, Conditions conditions) {
    checkSource(problem, conditions);
    if (problem.layout().exitWave().isEmpty()
        && Misalignment.ofSecond(problem.vertex(), conditions).isMoved()) {
      throw new BadInputException(
          conditions.secondShift().length() > 0 ? "second-shift" : "second-tilt",
          "Only a beam shaper has a second part to move. Leave this out.");
    }
    double index = index(problem, conditions);
    if (index < 1 || index > 10) {
      throw BadInputException.of(
          "index-error",
          "The lens's index would be %.4g, outside 1 to 10. Give a smaller error.",
          index);
    }
    if (problem.receiver().isFar() && conditions.defocus() != 0) {
      throw new BadInputException(
          "defocus", "The far field is the same at every distance. Leave the defocus out.");
    }
    double distance = targetDistance(problem);
    if (conditions.defocus() <= -distance) {
      throw BadInputException.of(
          "defocus",
          "The target is only %.6g mm from the freeform. Give a defocus above -%.6g mm.",
          distance,
          distance);
    }
  }

  private static void checkSource(DesignProblem problem, Conditions conditions) {
    boolean point = problem.beam().source() instanceof Source.Point;
    if (conditions.sourceRays().isPresent()
        && (conditions.sourceAngle() > 0 || conditions.sourceSize() > 0)) {
      throw new BadInputException(
          "source-rays",
          "Measured rays already have their source's size and angles. Leave out the source's size"
              + " and angle, or the rays.");
    }
    Emitter emitter = emitter(problem, conditions);
    if (point && emitter instanceof Emitter.Disc) {
      throw new BadInputException(
          "source-angle",
          "An angle describes a beam, but this design has a point source. Give the source's size"
              + " in mm instead.");
    }
    if (!point && (emitter instanceof Emitter.Die || conditions.sourceSize() > 0)) {
      throw new BadInputException(
          "source-size",
          "A size describes a point source, but this design has a beam. Give the source's angle"
              + " instead: the die's size over the collimator's focal length, in degrees.");
    }
  }

  /** The conditions' emitter, or else the one that the problem is stated for. */
  public static Emitter emitter(DesignProblem problem, Conditions conditions) {
    return conditions.emitter().orElse(problem.emitter());
  }

  /** The index of the medium before the last freeform. */
  static double index(DesignProblem problem, Conditions conditions) {
    if (problem.optic() == Optic.MIRROR) {
      return problem.beam().index();
    }
    return conditions
            .dispersion()
            .map(glass -> glass.index(conditions.wavelength()))
            .orElse(problem.layout().index())
        + conditions.indexError();
  }

  /** From the vertex to the middle of the target; infinite for the far field. */
  public static double targetDistance(DesignProblem problem) {
    return problem.receiver() instanceof Receiver.Plane plane
        ? plane.frame().center().minus(problem.vertex()).length()
        : Double.POSITIVE_INFINITY;
  }
}
