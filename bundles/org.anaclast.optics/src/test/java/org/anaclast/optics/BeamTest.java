package org.anaclast.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BeamTest {
  private static FixedSurface surface(String formula, double indexAfter) {
    return new FixedSurface(HeightField.parse(formula), indexAfter);
  }

  private static Beam astigmatic(double apertureZ) {
    return new Beam(
        new Source.Collimated(Profile.gaussian(0.5)),
        1.5,
        List.of(surface("y^2/9-2*x^2/3", 1), surface(Double.toString(Math.min(3, apertureZ)), 1.5)),
        Aperture.rectangle(1, 1, apertureZ));
  }

  @Test
  void refractionFollowsSnellUpToTheCriticalAngle() {
    Random random = new Random(3);
    for (int k = 0; k < 200; k++) {
      Ray ray = new Ray();
      ray.index = 1.5;
      ray.aim(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5));
      ray.hit.set(0, random.nextDouble(-0.8, 0.8), random.nextDouble(-0.8, 0.8));
      Vector3 before = ray.direction().cross(ray.hit.normal()).times(1.5);
      assertThat(ray.refract(1)).isEqualTo(before.length() < 1);
      if (before.length() < 1) {
        assertThat(ray.direction().cross(ray.hit.normal()).minus(before).length())
            .isLessThan(1e-12);
        assertThat(ray.direction().length()).isCloseTo(1, within(1e-12));
      }
    }
  }

  @Test
  void aLambertianPointFallsOffWithTheFourthPowerOfTheCosine() {
    InputField field =
        InputField.of(
            new Beam(
                new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.rectangle(8, 8, 4)));
    FieldPoint point = new FieldPoint();
    assertThat(field.irradiance(3, 0, point)).isCloseTo(Math.pow(0.8, 4) / 16, within(1e-9));
    assertThat(field.eikonal(3, 0, point)).isCloseTo(5, within(1e-6));
    field.directions(3, -2, point);
    assertThat(new double[] {point.tx.z, point.ty.z, point.tx.slopeX, point.tx.slopeY})
        .containsExactly(new double[] {0.75, -0.5, 0.25, 0}, within(1e-9));
  }

  @Test
  void aFaintRippleOnAPrismIsKeptAndEachBeamHasItsOwnField() {
    for (String prism : List.of("x/5", "x/5+0.0000001*x^3")) {
      Beam beam =
          new Beam(
              new Source.Collimated(Profile.gaussian(3)),
              1,
              List.of(surface(prism, 1.5)),
              Aperture.ellipse(10, 10, 4));
      Ray ray = new Ray();
      beam.launch(4, 1, ray);
      FieldPoint point = new FieldPoint();
      InputField.of(beam).directions(ray.x, ray.y, point);
      assertThat(point.tx.z).isCloseTo(ray.dx / ray.dz, within(1e-10));
    }
  }

  @Test
  void theFieldPastAFocalLineHasTheTracedRaysAndTheirPower() {
    Beam beam = astigmatic(5);
    InputField field = InputField.of(beam);
    Bounds window = beam.launchWindow();
    FieldPoint point = new FieldPoint();
    Ray ray = new Ray();
    int n = 400;
    double launched = 0;
    double arrived = 0;
    for (int k = 0; k < n * n; k++) {
      double s = (k + 0.5) / (n * n);
      double t = k * 0.6180339887498949 % 1;
      double a = window.minX() + s * window.width();
      double b = window.minY() + t * window.height();
      if (beam.launch(a, b, ray) && beam.aperture().contains(ray.x, ray.y)) {
        launched += beam.source().power(a, b) * window.width() * window.height();
      }
      arrived += field.irradiance(s - 0.5, t - 0.5, point);
    }
    assertThat(arrived).isCloseTo(launched, withinPercentage(0.05));
    beam.launch(0.2, 0.1, ray);
    field.directions(ray.x, ray.y, point);
    assertThat(ray.x).as("the ray has crossed the axis").isNegative();
    assertThat(point.tx.z).isCloseTo(ray.dx / ray.dz, within(1e-6));
  }

  @Test
  void refusesAnApertureInACaustic() {
    assertThatThrownBy(() -> InputField.of(astigmatic(1.2)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cross");
  }

  @Test
  void aRoundApertureNeedsNoLightInTheCornersAroundIt() {
    List<FixedSurface> ball = List.of(surface("12-sqrt(144-r^2)", 1.5));
    Source source = new Source.Collimated(Profile.UNIFORM);
    InputField field = InputField.of(new Beam(source, 1, ball, Aperture.ellipse(16, 16, 6)));
    double magnification = 1 - 6 * (1.5 - 1) / (1.5 * 12);
    assertThat(field.irradiance(0, 0, new FieldPoint()))
        .isCloseTo(1 / (magnification * magnification), withinPercentage(0.01));
    assertThatThrownBy(
            () -> InputField.of(new Beam(source, 1, ball, Aperture.rectangle(22, 22, 12))))
        .hasMessageContaining("does not fill the aperture");
  }
}
