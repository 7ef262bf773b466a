package org.anaclast.solver.internal.paper;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.Layouts;
import org.anaclast.solver.SolveListener;

/** The paper's three layouts, and pictures for them. */
final class Scenes {
  static final Picture WAVES =
      picture(32, 32, (x, y) -> 1 + 0.5 * Math.sin(9 * x + 1) * Math.cos(7 * y - 2 * x) + 0.4 * y);

  private Scenes() {}

  /** Samples a function of the column and the row, each scaled to run from −½ to ½. */
  static Picture picture(int width, int height, DoubleBinaryOperator grey) {
    return Layouts.picture(width, height, (u, v) -> grey.applyAsDouble(u - 0.5, v - 0.5));
  }

  static Setup mirror(Picture picture) {
    Beam beam = Layouts.parallel(Profile.gaussian(0.5), 1);
    return Setup.mirror(beam, 5, new Target(picture, 3, 3, new Vector3(5, 0, 0)));
  }

  static Setup point(Picture picture, double targetSize) {
    double side = Math.sqrt(1.0 / 6);
    Beam beam =
        new Beam(
            new Source.Point(Profile.LAMBERTIAN),
            1.5,
            List.of(),
            Aperture.rectangle(side, side, 0.5));
    return Setup.lens(
        beam, 1.5, 1, new Target(picture, targetSize, targetSize, new Vector3(0, 0, 10)));
  }

  static Setup named(String layout) {
    return switch (layout) {
      case "mirror" -> mirror(WAVES);
      case "point" -> point(WAVES, 5);
      case "astigmatic" -> Layouts.astigmatic(WAVES);
      default -> throw new IllegalArgumentException(layout);
    };
  }

  static IterationLog log(DifferenceGrid mesh) {
    return new IterationLog(SolveListener.NONE, Progress.NONE, mesh);
  }
}
