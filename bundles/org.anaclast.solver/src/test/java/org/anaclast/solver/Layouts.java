package org.anaclast.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.anaclast.trace.Tracer;

/** Set-ups and pictures that tests share. The benchmark compiles this without test libraries. */
public final class Layouts {
  /** Light that is like itself under no flip or turn. */
  public static final Picture SCENE =
      picture(
          40,
          40,
          (u, v) ->
              1 + 0.5 * Math.sin(9 * u + 20 * u * v) + (u < 0.3 && v < 0.6 ? 2 : 0) + 0.6 * v);

  private Layouts() {}

  /** Samples a function of the fractions to the right and down. */
  public static Picture picture(int width, int height, DoubleBinaryOperator light) {
    double[] values = new double[width * height];
    Arrays.setAll(
        values,
        k ->
            light.applyAsDouble(
                (k % width + 0.5) / width, (Math.floorDiv(k, width) + 0.5) / height));
    return new Picture(width, height, values);
  }

  /** A square target. */
  public static Target target(Picture picture, double size, double x, double y, double z) {
    return new Target(picture, size, size, new Vector3(x, y, z));
  }

  /** Parallel light through a square at z = 0. */
  public static Beam parallel(Profile profile, double size) {
    return parallel(profile, Aperture.rectangle(size, size, 0));
  }

  /** Parallel light in air. */
  public static Beam parallel(Profile profile, Aperture aperture) {
    return new Beam(new Source.Collimated(profile), 1, List.of(), aperture);
  }

  /** A Lambertian point behind a square. */
  public static Beam point(double size, double z) {
    return new Beam(
        new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.rectangle(size, size, z));
  }

  /** A 50 mm window. */
  public static Setup window(Target target) {
    return Setup.lens(parallel(Profile.UNIFORM, 50), 1.5, 20, target);
  }

  /** A lens past the focal line of an astigmatic beam. */
  public static Setup astigmatic(Picture picture) {
    Beam beam =
        new Beam(
            new Source.Collimated(Profile.gaussian(0.5)),
            1.5,
            List.of(
                new FixedSurface(HeightField.parse("y^2/9-2*x^2/3"), 1),
                new FixedSurface(HeightField.plane(3), 1.5)),
            Aperture.rectangle(1, 1, 5));
    return Setup.lens(beam, 1.5, 6, target(picture, 2, 0, 0, 10));
  }

  /** A mirror that throws a point's light far off the axis, in no plane of symmetry. */
  public static Setup offAxisMirror(Picture picture) {
    return Setup.mirror(point(10, 20), 40, target(picture, 100, 150, 80, -150));
  }

  /** A picture of intensity around the axis, over these full angles. */
  public static Receiver angles(Picture picture, double width, double height, Optic optic) {
    return new Receiver.FarField(picture, width, height, 0, 0, optic, Target.View.FRONT);
  }

  /** A Lambertian point's light within this full angle. */
  public static Beam cone(double degrees) {
    return new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.cone(degrees));
  }

  /** The conservative method's design on this grid. */
  static Solution design(DesignProblem problem, int grid) {
    return new ConservativeMethod()
        .design(problem, SolverSettings.DEFAULT.withGrid(grid), Progress.NONE);
  }

  /** The light of a solution that must have converged, under these conditions. */
  static Scores scores(DesignProblem problem, Solution solution, Conditions conditions, int rays) {
    if (!solution.converged()) {
      throw new AssertionError(solution.failure().orElseThrow());
    }
    return Tracer.of(problem, problem.element(solution.faces()))
        .withConditions(conditions)
        .withRays(rays)
        .trace(Progress.NONE)
        .scores();
  }

  /** The light of a bare surface. */
  public static Scores scores(Setup setup, GridSpline surface, int rays) {
    return new Tracer(setup, surface).withRays(rays).trace(Progress.NONE).scores();
  }

  /** The ray through this point of the input plane, once it has left the last freeform. */
  static Ray leaving(DesignProblem problem, Solution solution, double x, double y) {
    Element element = problem.element(solution.faces());
    Ray ray = new Ray();
    InputField.of(problem.beam()).start(x, y, new FieldPoint(), ray);
    if (!problem.meet(element, ray)
        || !element.bend(element.surfaces().get(element.surfaces().size() - 1), ray)) {
      throw new AssertionError("The ray through " + x + ", " + y + " does not leave");
    }
    return ray;
  }
}
