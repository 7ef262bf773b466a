package org.anaclast.solver;

import static org.anaclast.solver.Layouts.parallel;
import static org.anaclast.solver.Layouts.target;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Source;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SmoothJobTest {
  private static final Picture FLAT = Picture.uniform(32, 32);
  private static final Picture DISC = drawn((x, y) -> Math.hypot(x, y) < 1 ? 1 : 0);

  private static final DesignProblem STEEP_LENS =
      DesignProblem.of(
          round(new Source.Point(Profile.LAMBERTIAN), 12, 5),
          Layout.lens(1.5, 12),
          new Target(Picture.uniform(40, 25), 143, 90, new Vector3(0, 0, 110)));

  private static final Map<DesignProblem, Solution> DESIGNS = new IdentityHashMap<>();

  /** A function of x and y from −1 to 1, with grey pixels on its edges. */
  private static Picture drawn(DoubleBinaryOperator light) {
    return Layouts.picture(768, 768, (u, v) -> light.applyAsDouble(2 * u - 1, 2 * v - 1))
        .resampled(48, 48);
  }

  private static Beam round(Source source, double diameter, double z) {
    return new Beam(source, 1, List.of(), Aperture.ellipse(diameter, diameter, z));
  }

  private static DesignProblem laser(double diameter, Target target) {
    Beam beam = round(new Source.Collimated(Profile.gaussian(1.5)), diameter, 0);
    return DesignProblem.of(beam, Layout.lens(1.5, 3), target);
  }

  /** The design on the default grid, made once. */
  private static Solution design(DesignProblem problem) {
    return DESIGNS.computeIfAbsent(problem, each -> Layouts.design(each, 0));
  }

  private static GridSpline spline(DesignProblem problem, int grid) {
    return Layouts.design(problem, grid).faces().get(0).spline().orElseThrow();
  }

  static Stream<Named<DesignProblem>> jobs() {
    Beam square = parallel(Profile.gaussian(1.5), 8);
    Picture ramp = drawn((x, y) -> 3 + x + y * y);
    return Stream.of(
        named("square", DesignProblem.of(square, Layout.lens(1.5, 3), target(FLAT, 10, 0, 0, 103))),
        named("crossing, to a disc", laser(6, target(DISC, 10, 0, 0, 103)).withCrossing(true)),
        named("a ramp off the axis", Layouts.offAxisMirror(ramp).problem()),
        named("a steep lens", STEEP_LENS),
        named(
            "a dome, to the far field",
            DesignProblem.of(
                Layouts.cone(120),
                Layout.lens(1.5, 10),
                Layouts.angles(FLAT, 80, 70, Optic.LENS))));
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void endsInASmallSplineThatThrowsThePicture(DesignProblem problem) {
    Solution solution = design(problem);
    Face face = solution.faces().get(0);
    // A dome's rays are slow, and its pictures here have fewer pixels.
    int rays = face instanceof Face.Radial ? 300_000 : 1_000_000;
    Scores scores = Layouts.scores(problem, solution, Conditions.IDEAL, rays);

    // A dome's grid goes on down to its base.
    assertThat(face.spline().orElseThrow().grid().size())
        .isLessThan(face instanceof Face.Radial ? 20_000 : 4000);
    assertThat(scores.nrms()).isLessThan(0.008);
    assertThat(scores.efficiency()).isGreaterThan(0.998);
  }

  @Test
  void aLensThatIsNearlyVerticalBecomesADomeAndSaysSo() {
    Solution solution = design(STEEP_LENS);

    assertThat(solution.faces().get(0)).isInstanceOf(Face.Radial.class);
    assertThat(solution.notes()).anyMatch(note -> note.contains("designed as a dome"));
  }

  @Test
  void aRoundGaussianGetsTheSlopeOfTheClosedForm() {
    GridSpline surface = spline(laser(8, target(DISC, 10, 0, 0, 103)), 0);

    SurfacePoint point = new SurfacePoint();
    for (double r = 0.05; r < 3.5; r += 0.11) {
      double cos = Math.cos(9 * r);
      double sin = Math.sin(9 * r);
      surface.evaluate(r * cos, r * sin, point);
      double landing = 5 * Math.sqrt(Math.expm1(-2 * r * r / 2.25) / Math.expm1(-32 / 2.25));
      double turn = Math.atan((landing - r) / (103 - point.z));
      double slope = Math.sin(turn) / (1.5 - Math.cos(turn));
      // The steepest slope is 0.06.
      assertThat(point.slopeX * cos + point.slopeY * sin).isCloseTo(slope, within(5e-5));
      assertThat(point.slopeY * cos - point.slopeX * sin).isCloseTo(0, within(1e-5));
    }
  }

  @Test
  void aBeamMuchNarrowerThanItsApertureIsOnlyContinued() {
    DesignProblem problem = laser(16, target(DISC, 10, 0, 0, 103));
    Solution solution = Layouts.design(problem, 0);

    assertThat(solution.surface().grid().nx()).isLessThan(130);
    assertThat(solution.surface().covers(8, 0)).isTrue();
    assertThat(Layouts.leaving(problem, solution, 7.9, 0).dx).isBetween(-0.1, 0.05);
  }

  @Test
  void aFaintMarkOnAFlatTopIsNotSmoothedAway() {
    Picture marked =
        Layouts.picture(24, 24, (u, v) -> Math.hypot(u - 0.3, v - 0.6) < 0.05 ? 1.01 : 1);
    DesignProblem problem = Layouts.window(target(marked, 50, 0, 0, 160)).problem();
    Solution solution = Layouts.design(problem, 0);

    assertThat(solution.history()).noneMatch(step -> step.stage().equals("Spline"));
    assertThat(solution.surface().height(10, 5)).isNotEqualTo(solution.surface().height(-10, 5));
  }

  @Test
  void aGridThatIsGivenHolds() {
    Solution solution = Layouts.design(laser(6, target(FLAT, 10, 0, 0, 103)), 64);

    assertThat(solution.history().get(solution.history().size() - 1).cells()).isBetween(40, 64);
  }

  @Test
  void aRingGetsARoundLensAndANotchedOneASymmetricOne() {
    DoubleBinaryOperator ring = (x, y) -> Math.abs(Math.hypot(x, y) - 0.8) < 0.2 ? 1 : 0;
    Picture notched = drawn((x, y) -> Math.abs(x) < 0.05 ? 0 : ring.applyAsDouble(x, y));
    GridSpline round = spline(laser(6, target(drawn(ring), 10, 0, 0, 103)), 48);
    GridSpline mirrored = spline(laser(6, target(notched, 10, 0, 0, 103)), 48);

    assertThat(round.height(0.6, 0.8)).isCloseTo(round.height(0, -1), within(1e-7));
    assertThat(mirrored.height(0.6, 0.8)).isCloseTo(mirrored.height(-0.6, -0.8), within(1e-12));
    assertThat(mirrored.height(1, 0)).isNotCloseTo(mirrored.height(0, 1), within(1e-4));
  }
}
