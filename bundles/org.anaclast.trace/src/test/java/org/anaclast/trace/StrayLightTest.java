package org.anaclast.trace;

import static org.anaclast.trace.Fixtures.parallel;
import static org.anaclast.trace.Fixtures.point;
import static org.anaclast.trace.Fixtures.screen;
import static org.anaclast.trace.Fixtures.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.ExitWave;
import org.anaclast.optics.Face;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;

/** Light that does not go the designed way, in set-ups where its share is known in closed form. */
class StrayLightTest {
  private static TraceResult trace(Setup setup, String freeform, Conditions conditions) {
    return Tracer.of(setup.problem(), setup.element(HeightField.parse(freeform)))
        .withConditions(conditions)
        .withRays(100_000)
        .trace(Progress.NONE);
  }

  @Test
  void aDeepParabolicTroughSendsLightOntoItselfAgain() {
    // A ray from x passes the focus and meets the parabola again at −4f²/x, here for |x| > 1.6.
    Setup setup = Setup.mirror(parallel(Profile.UNIFORM, 20), 20, screen(4, 20, -50));
    Setup thin =
        Setup.mirror(
            new Beam(setup.beam().source(), 1, List.of(), Aperture.rectangle(20, 1, 0)),
            20,
            setup.target());
    TraceResult result = trace(thin, "20 - x^2/8", Conditions.IDEAL.withReflectivity(0.5));
    assertThat(result.account().detoured(Fate.SHADED)).isCloseTo(0.84, within(2e-3));
    assertThat(result.account().again()).isCloseTo(0.84, within(2e-3));
    // Twice reflected, it is parallel again and goes back the way it came.
    assertThat(result.account().losses()).isCloseTo(0.5 + 0.84 / 4, within(2e-3));
    assertThat(result.scores().efficiency()).isGreaterThan(0.84 / 4);
  }

  @Test
  void lightThatEntersATiltedWindowNearItsEdgeMeetsTheRim() {
    Setup setup = window(10, screen(4, 200, 110));
    RayAccount account = trace(setup, "10", Conditions.IDEAL.withTilt(20, 0)).account();
    double drift = Math.tan(Math.asin(Math.sin(Math.toRadians(20)) / 1.5));
    assertThat(account.detoured(Fate.THROUGH_RIM)).isCloseTo(drift, within(2e-3));
    assertThat(account.power(Fate.ON_TARGET)).as("the rim reflects it all").isEqualTo(1);
  }

  @Test
  void aPrismReflectsTotallyAndLetsTheLightOutThroughItsRim() {
    Target side = screen(4, 2.001, 10.5).withCenter(new Vector3(50, 0, 10.0001)).withTilt(0, 90);
    TraceResult result = trace(window(2, side), "10 + x", Conditions.IDEAL.withFresnel(true));
    assertThat(result.account().detoured(Fate.TOTALLY_REFLECTED)).isCloseTo(1, within(1e-9));
    assertThat(result.scores().efficiency()).isCloseTo(0.96 * 0.96, within(1e-3));
  }

  @Test
  void aMirrorSendsLightBackThroughAFixedPlate() {
    List<FixedSurface> plate =
        List.of(
            new FixedSurface(HeightField.plane(2), 1.5), new FixedSurface(HeightField.plane(5), 1));
    Beam beam =
        new Beam(new Source.Collimated(Profile.UNIFORM), 1, plate, Aperture.ellipse(9, 9, 5));
    TraceResult result =
        trace(Setup.mirror(beam, 20, screen(4, 10, -30)), "20", Conditions.IDEAL.withFresnel(true));
    assertThat(result.account().detoured(Fate.RETURNED)).isCloseTo(1, within(1e-9));
    assertThat(result.scores().efficiency()).isCloseTo(Math.pow(0.96, 4), within(1e-9));
  }

  @Test
  void lightThatPassesBesideASecondLensIsNoPartOfTheExitWave() {
    Layout pair =
        Layout.lens(1.5, 5)
            .withSecondLens(new Vector3(0, 0, 20), 4)
            .withExitWave(ExitWave.COLLIMATED);
    DesignProblem problem =
        DesignProblem.of(parallel(Profile.UNIFORM, 10), pair, screen(4, 12, 100));
    Tracer tracer =
        Tracer.of(problem, problem.element(List.of(Face.plane(5), Face.plane(20))))
            .withConditions(Conditions.IDEAL.withSecondShift(new Vector3(5.2, 0, 0)))
            .withRays(10_000);
    // With its rim of 0.2 mm, the second window now covers half of the beam.
    RayAccount account = tracer.trace(Progress.NONE).account();
    assertThat(account.power(Fate.ON_TARGET)).isCloseTo(1, within(1e-9));
    assertThat(tracer.pathError(Progress.NONE).orElseThrow().rms()).isLessThan(1e-6);
    assertThat(account.detoured(Fate.MISSED)).isCloseTo(0.5, within(0.02));
  }

  @Test
  void aScreenInTheIncomingBeamIsNoticed() {
    Beam beam = parallel(Profile.UNIFORM, 20);
    RayAccount behindTheAperture =
        trace(Setup.mirror(beam, 10, screen(4, 10, -90)), "10", Conditions.IDEAL).account();
    assertThat(behindTheAperture.screened()).isCloseTo(0.25, within(2e-3));
    Target aside = screen(4, 10, -90).withCenter(new Vector3(16, 0, -90));
    assertThat(trace(Setup.mirror(beam, 10, aside), "10", Conditions.IDEAL).account().screened())
        .isZero();

    Beam lamp = point(Profile.LAMBERTIAN, 2, 2);
    RayAccount before =
        trace(Setup.mirror(lamp, 10, screen(4, 9, 1)), "10", Conditions.IDEAL).account();
    assertThat(before.collected()).hasValue(0);
    RayAccount behind =
        trace(Setup.mirror(lamp, 10, screen(4, 9, -1)), "10", Conditions.IDEAL).account();
    assertThat(behind.screened()).isZero();
  }

  @Test
  void aLambertianPointBehindARoundApertureGivesTheSquaredSine() {
    Beam beam =
        new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.ellipse(8, 8, 3));
    Setup setup = Setup.lens(beam, 1.5, 10, screen(4, 500, 100));
    assertThat(
            trace(setup, "sqrt(100 - r^2)", Conditions.IDEAL).account().collected().orElseThrow())
        .isCloseTo(16.0 / 25, within(2e-4));
  }

  @Test
  void aDecentredApertureCollectsLessOfAGaussianBeam() {
    Setup setup = Setup.lens(parallel(Profile.gaussian(1), 10), 1.5, 10, screen(4, 50, 100));
    assertThat(trace(setup, "10", Conditions.IDEAL).account().collected().orElseThrow())
        .isCloseTo(1, within(1e-3));
    assertThat(
            trace(setup, "10", Conditions.IDEAL.withDecenter(5, 0))
                .account()
                .collected()
                .orElseThrow())
        .isCloseTo(0.5, within(1e-3));
    assertThat(trace(window(5, setup.target()), "10", Conditions.IDEAL).account().collected())
        .isEmpty();
  }
}
