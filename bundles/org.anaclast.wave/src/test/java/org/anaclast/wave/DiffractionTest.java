package org.anaclast.wave;

import static org.anaclast.wave.Lasers.LENS;
import static org.anaclast.wave.Lasers.NANOMETRES;
import static org.anaclast.wave.Lasers.WAVELENGTH;
import static org.anaclast.wave.Lasers.focusing;
import static org.anaclast.wave.Lasers.gaussian;
import static org.anaclast.wave.Lasers.light;
import static org.anaclast.wave.Lasers.radius;
import static org.anaclast.wave.Lasers.screen;
import static org.anaclast.wave.Lasers.tracer;
import static org.anaclast.wave.Lasers.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.anaclast.trace.Tracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffractionTest {
  /** A Gaussian beam's radius this far behind a place where it converges on a point. */
  private static double gaussianRadius(double start, double focalLength, double distance) {
    return Math.hypot(
        start * (1 - distance / focalLength), WAVELENGTH * distance / (Math.PI * start));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 80, 97, 100, 103, 150})
  void aGaussianBeamHasItsWidthAndItsPowerThroughTheFocus(double distance) {
    double expected = gaussianRadius(1, 100, distance);
    DesignProblem problem =
        DesignProblem.of(gaussian(1, 6), LENS, screen(48, 6 * expected, 3 + distance));
    Picture light = light(problem, focusing(100));
    assertThat(6 * radius(light)).isCloseTo(1, within(0.002));
    assertThat(light.sum()).isCloseTo(1, within(2e-4));
  }

  @Test
  void aDefocusedWaveIsThatOfAMovedTarget() {
    Diffraction wave =
        wave(
            tracer(DesignProblem.of(gaussian(1, 6), LENS, screen(48, 0.4, 103)), focusing(100)),
            NANOMETRES);
    assertThat(wave.throughFocus()).containsExactly(-8.0, -4.0, 4.0, 8.0);
    assertThat(0.4 * radius(wave.defocused(-4).light(Progress.NONE)))
        .isCloseTo(gaussianRadius(1, 100, 96), withinPercentage(0.2));
    assertThat(wave.spotsAcross())
        .isCloseTo(0.2 / gaussianRadius(1, 100, 100), withinPercentage(0.2));
  }

  @Test
  void aRoundApertureFocusesIntoTheAiryPattern() {
    int pixels = 161;
    double side = 0.2;
    Beam beam = Lasers.beam(Profile.UNIFORM, Aperture.ellipse(4, 4, 0));
    Picture light = light(DesignProblem.of(beam, LENS, screen(pixels, side, 103)), focusing(100));
    double pixel = side / pixels;
    double peak = Math.PI * 4 * Math.pow(pixel / (WAVELENGTH * 100), 2);
    for (int k = 0; k <= pixels / 2; k++) {
      double amplitude = airyAmplitude(Math.PI * 4 * k * pixel / (WAVELENGTH * 100));
      double expected = amplitude * amplitude;
      assertThat(light.at(pixels / 2 + k, pixels / 2) / peak)
          .isCloseTo(expected, within(3e-4 + 0.01 * expected));
    }
  }

  /** 2 J₁(x) / x, as the mean of a plane wave over the chords of a disc. */
  private static double airyAmplitude(double x) {
    double sum = 0;
    for (int k = 0; k < 200; k++) {
      double angle = Math.PI * (k + 0.5) / 200;
      sum += Math.cos(x * Math.cos(angle)) * Math.pow(Math.sin(angle), 2) / 100;
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 6})
  void theAxisBehindAHoleIsBrightForOddFresnelNumbersAndDarkForEvenOnes(int zones) {
    Beam beam = Lasers.beam(Profile.UNIFORM, Aperture.ellipse(2, 2, 0));
    double distance = 1 / (WAVELENGTH * zones);
    Picture light = light(DesignProblem.of(beam, LENS, screen(301, 2, 3 + distance)), "3");
    double unobstructed = Math.pow(2.0 / 301, 2) / Math.PI;
    assertThat(light.at(150, 150) / unobstructed).isCloseTo(zones % 2 * 4, within(0.04));
  }

  @Test
  void theFarFieldOfAGaussianBeamHasItsDivergence() {
    double degrees = Math.toDegrees(WAVELENGTH / Math.PI);
    Receiver far =
        new Receiver.FarField(
            Picture.uniform(48, 48), 6 * degrees, 6 * degrees, 0, 0, Optic.LENS, Target.View.FRONT);
    Picture light = light(DesignProblem.of(gaussian(1, 6), LENS, far), "3");
    assertThat(6 * radius(light)).isCloseTo(1, within(0.002));
    assertThat(light.sum()).isCloseTo(1, within(2e-4));
  }

  @Test
  void aParaboloidAtRightAnglesFocusesOntoATiltedScreen() {
    double waist = gaussianRadius(1, 50, 50);
    Target tilted =
        new Target(Picture.uniform(48, 48), 12 * waist, 12 * waist, new Vector3(50, 0, 20))
            .withTilt(0, 30);
    Picture light =
        light(
            DesignProblem.of(gaussian(1, 6), Layout.mirror(20), tilted),
            "45 - ((x - 50)^2 + y^2) / 100");
    // The beam meets the screen at 60 degrees, which doubles its width.
    assertThat(6 * radius(light)).isCloseTo(1, within(0.005));
    assertThat(light.sum()).isCloseTo(1, within(0.001));
  }

  @Test
  void aThickLensWithTwoFreeformsFocusesAsItsNarrowedBeamDoes() {
    // The entrance aims at z = 90, and halves the beam. The flat exit brings that focus to 30 mm.
    Layout block = Layout.lens(1.5, 45).withEntranceZ(0).withFreeforms(2);
    double waist = gaussianRadius(0.5, 30, 30);
    DesignProblem problem = DesignProblem.of(gaussian(1, 6), block, screen(48, 6 * waist, 75));
    Picture light = light(problem, "54 - 54 * sqrt(1 - r^2 / 1620)", "45");
    assertThat(6 * radius(light)).isCloseTo(1, within(0.005));
  }

  @Test
  void aMirrorImagesAPointSource() {
    Beam beam =
        new Beam(
            new Source.Point(Profile.gaussian(0.01)), 1, List.of(), Aperture.rectangle(3, 3, 50));
    double waist = gaussianRadius(1, 100, 100);
    DesignProblem problem = DesignProblem.of(beam, Layout.mirror(100), screen(48, 6 * waist, 0));
    assertThat(6 * radius(light(problem, "sqrt(100^2 - r^2)"))).isCloseTo(1, within(0.005));
  }

  /** The picture is lopsided both ways, so a mirrored one would not pass. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLightTendsToThatOfRaysAsTheWavelengthShrinks(boolean mirror) {
    Beam beam = Lasers.beam(Profile.UNIFORM, Aperture.rectangle(1, 1, 0));
    DesignProblem problem =
        mirror
            ? DesignProblem.of(
                beam, Layout.mirror(3), screen(12, 1.5, -17).withCenter(new Vector3(4, 0, -17)))
            : DesignProblem.of(beam, LENS, screen(12, 1.5, 23));
    String shape =
        mirror ? "3 + 0.1*x + 0.002*x^3 + 0.003*y^3" : "3 + 0.008*x^3 + 0.012*y^3 + 0.004*x*y";
    Tracer tracer = tracer(problem, shape).withConditions(Conditions.IDEAL.withDecenter(0.05, 0));
    Picture rays = tracer.withRays(300_000).trace(Progress.NONE).irradiance();
    double last = Double.POSITIVE_INFINITY;
    for (double nanometres : new double[] {4000, 400, 40}) {
      double error = new Scores(rays, wave(tracer, nanometres).light(Progress.NONE)).nrms();
      assertThat(error).isLessThan(last / 2);
      last = error;
    }
    assertThat(last).isLessThan(0.015);
  }

  @Test
  void aPerfectFocusIsTheBestThatASmallTargetCanGet() {
    // A square of twice the waist holds erf(√2)² of a Gaussian beam.
    double waist = gaussianRadius(1, 100, 100);
    DesignProblem problem = DesignProblem.of(gaussian(1, 6), LENS, screen(8, 2 * waist, 103));
    Diffraction wave =
        Diffraction.estimate(
            tracer(problem, focusing(90)).exitRays(Progress.NONE), NANOMETRES, Progress.NONE);
    assertThat(wave.focusedShare(Progress.NONE)).isCloseTo(0.9545 * 0.9545, within(0.001));
    assertThat(wave.light(Progress.NONE).sum()).isLessThan(0.3);
  }

  @Test
  void aWavePastTheLimitIsRefusedWithOrWithoutASurface() {
    Beam wide = Lasers.beam(Profile.UNIFORM, Aperture.rectangle(40, 40, 0));
    DesignProblem problem = DesignProblem.of(wide, Layout.lens(1.5, 3), screen(8, 300, 1000));
    assertThatThrownBy(() -> Diffraction.check(problem, NANOMETRES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit is 4096");
    assertThatThrownBy(() -> light(problem, "3 + r^2 / 170")).hasMessageContaining("limit is 4096");
  }

  @Test
  void aSourceWithASizeIsRefused() {
    Tracer sunlit =
        tracer(DesignProblem.of(gaussian(1, 6), LENS, screen(8, 1, 103)), "3")
            .withConditions(Conditions.IDEAL.withSourceAngle(0.5));
    assertThatThrownBy(() -> wave(sunlit, NANOMETRES)).hasMessageContaining("no single wavefront");
  }
}
