package org.anaclast.trace.internal;

import java.util.List;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Source;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Tolerance.Kind;

/**
 * The errors of a table of tolerances: which apply to a problem, and how far each may go.
 *
 * @param base the conditions on top of which they come
 */
record Disturbances(DesignProblem problem, Conditions base) {
  /** Whether the problem has what this error would move. */
  boolean applies(Kind kind) {
    return switch (kind) {
      case DEFOCUS -> !problem.receiver().isFar();
      case INDEX -> problem.optic() == Optic.LENS;
      case SOURCE_X, SOURCE_Y, SOURCE_Z -> problem.beam().source() instanceof Source.Point;
      case SECOND_X, SECOND_Y, SECOND_Z, SECOND_TILT_X, SECOND_TILT_Y ->
          problem.layout().exitWave().isPresent();
      default -> true;
    };
  }

  /** The largest error that is tried in this direction, with its sign. */
  double reach(Kind kind, int sign) {
    Aperture aperture = problem.beam().aperture();
    double distance = ConditionCheck.targetDistance(problem) + base.defocus();
    double index = ConditionCheck.index(problem, base);
    // A dome's aperture has no size, and its source no more room than the cavity.
    double scale = aperture.isCone() ? problem.layout().vertexZ() / aperture.width() : 1;
    double room = firstFaceZ();
    double size =
        switch (kind) {
          case DEFOCUS -> 0.9 * distance;
          case DECENTER_X, SECOND_X -> scale * aperture.width() / 2;
          case DECENTER_Y, SECOND_Y -> scale * aperture.height() / 2;
          case SOURCE_X, SOURCE_Y, SOURCE_Z -> 0.9 * room;
          case TILT_X -> tiltLeft(sign * base.tiltX());
          case TILT_Y -> tiltLeft(sign * base.tiltY());
          case SECOND_Z -> problem.vertex().minus(problem.firstVertex()).length() / 2;
          case SECOND_TILT_X -> (Conditions.MOST_TILT - Math.abs(base.secondTiltX())) / 10;
          case SECOND_TILT_Y -> (Conditions.MOST_TILT - Math.abs(base.secondTiltY())) / 10;
          case INDEX ->
              0.9 * Math.min(1 - Math.abs(base.indexError()), sign > 0 ? 10 - index : index - 1);
        };
    return sign * size;
  }

  /** The tilt that may be added to this one, short of the limit by more than rounding. */
  private static double tiltLeft(double tilt) {
    return Math.min(0.999 * (Conditions.MOST_TILT - tilt), Conditions.MOST_TILT);
  }

  private double firstFaceZ() {
    List<FixedSurface> fixed = problem.beam().surfaces();
    if (!fixed.isEmpty()) {
      return fixed.get(0).shape().height(0, 0);
    }
    return problem.entrance().map(face -> face.point(0, 0).z()).orElse(problem.layout().vertexZ());
  }

  /** The conditions with this error added. */
  Conditions disturbed(Kind kind, double error) {
    return switch (kind) {
      case DEFOCUS -> base.withDefocus(base.defocus() + error);
      case DECENTER_X -> base.withDecenter(base.decenterX() + error, base.decenterY());
      case DECENTER_Y -> base.withDecenter(base.decenterX(), base.decenterY() + error);
      case TILT_X -> base.withTilt(base.tiltX() + error, base.tiltY());
      case TILT_Y -> base.withTilt(base.tiltX(), base.tiltY() + error);
      case INDEX -> base.withIndexError(base.indexError() + error);
      case SOURCE_X -> base.withSourceShift(base.sourceShift().plus(new Vector3(error, 0, 0)));
      case SOURCE_Y -> base.withSourceShift(base.sourceShift().plus(new Vector3(0, error, 0)));
      case SOURCE_Z -> base.withSourceShift(base.sourceShift().plus(new Vector3(0, 0, error)));
      case SECOND_X -> base.withSecondShift(base.secondShift().plus(new Vector3(error, 0, 0)));
      case SECOND_Y -> base.withSecondShift(base.secondShift().plus(new Vector3(0, error, 0)));
      case SECOND_Z -> base.withSecondShift(base.secondShift().plus(new Vector3(0, 0, error)));
      case SECOND_TILT_X -> base.withSecondTilt(base.secondTiltX() + error, base.secondTiltY());
      case SECOND_TILT_Y -> base.withSecondTilt(base.secondTiltX(), base.secondTiltY() + error);
    };
  }
}
