package org.anaclast.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;

class DomeTraceTest {
  private static final Beam LED =
      new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.cone(180));
  private static final Receiver LAMP = new Receiver.Lamp(cosine(), 90, Optic.LENS);

  /** A Lambertian source's mean intensity in rings of 10 degrees. */
  private static Picture cosine() {
    double[] values = new double[4 * 9];
    Arrays.setAll(
        values,
        k ->
            Math.cos(Math.toRadians(10 * (k >> 2))) + Math.cos(Math.toRadians(10 * (k >> 2) + 10)));
    return new Picture(4, 9, values);
  }

  private static DesignProblem dome(double cavity) {
    return DesignProblem.of(LED, Layout.lens(1.5, 3).withEntranceZ(cavity), LAMP);
  }

  private static TraceResult trace(DesignProblem problem, Face exit, Conditions conditions) {
    return Tracer.of(problem, problem.element(List.of(exit)))
        .withConditions(conditions)
        .withRays(100_000)
        .trace(Progress.NONE);
  }

  @Test
  void aShellAroundAPointOnlyDimsItsLight() {
    TraceResult result = trace(dome(1), Face.sphere(3), Conditions.IDEAL.withFresnel(true));
    assertThat(result.scores().efficiency()).isCloseTo(0.96 * 0.96, within(1e-6));
    assertThat(result.scores().nrms()).isLessThan(0.005);
    assertThat(result.account().collected().orElseThrow()).isCloseTo(1, within(1e-3));
    assertThat(result.account().again()).isZero();
  }

  @Test
  void aCastDomeHasOneFaceAndHoldsBackWhatStartsBeyondItsAplanaticRadius() {
    Conditions within = Conditions.IDEAL.withEmitter(new Emitter.Die(3.9, 3.9, true));
    assertThat(trace(dome(0), Face.sphere(3), within).account().again()).isZero();
    assertThat(
            trace(dome(0), Face.sphere(3), Conditions.IDEAL.withFresnel(true))
                .scores()
                .efficiency())
        .isCloseTo(0.96, within(1e-6));
    // From a radius ρ, a ray is held back if it is less than acos(R / nρ) from the plane across it.
    Conditions beyond = Conditions.IDEAL.withSourceShift(new Vector3(2.5, 0, 0));
    double half = Math.acos(3 / (1.5 * 2.5));
    double share = (2 * half + Math.sin(2 * half)) / Math.PI;
    assertThat(trace(dome(0), Face.sphere(3), beyond).account().detoured(Fate.TOTALLY_REFLECTED))
        .isCloseTo(share, within(3e-3));
  }

  @Test
  void theTolerancesOfADomeHaveTheSourcesPlaceAndNoDefocus() {
    DesignProblem problem = dome(1);
    List<Tolerance> table =
        Tracer.of(problem, problem.element(List.of(Face.sphere(3))))
            .withRays(2000)
            .tolerances(0.005, Progress.NONE);
    assertThat(table)
        .extracting(Tolerance::kind)
        .contains(Tolerance.Kind.SOURCE_X, Tolerance.Kind.SOURCE_Y, Tolerance.Kind.SOURCE_Z)
        .doesNotContain(Tolerance.Kind.DEFOCUS);
  }

  @Test
  void aCavityIsAsHollowAsItsRadiusAndADomeAsSteepAsAWall() {
    DesignProblem problem =
        DesignProblem.of(LED, Layout.lens(1.5, 3).withEntranceZ(1).withFreeforms(2), LAMP);
    Grid grid = Grid.over(Bounds.centered(2.4, 2.4), 97, 97);
    // A sphere of radius 1.2 around (0.3, 0.1, 0), as log r over the stereographic coordinates.
    String along = "((0.6*x+0.2*y)/(1+r^2))";
    Face cavity =
        new Face.Radial(
            GridSpline.sample(
                grid, HeightField.parse("log(" + along + "+sqrt(1.34+" + along + "^2))")));
    Face exit = new Face.Radial(GridSpline.sample(grid, HeightField.plane(Math.log(3))));
    Manufacturing part = new Manufacturing(problem, problem.element(List.of(cavity, exit)));
    assertThat(part.smallestConcaveRadius().orElseThrow()).isCloseTo(1.2, within(2e-3));
    assertThat(part.steepestSlope()).isCloseTo(90, within(0.1));
    assertThat(part.leastThickness().orElseThrow()).isCloseTo(1.8 - Math.sqrt(0.1), within(2e-3));
  }
}
