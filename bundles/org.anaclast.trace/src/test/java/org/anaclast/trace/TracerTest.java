package org.anaclast.trace;

import static org.anaclast.trace.Fixtures.FLAT;
import static org.anaclast.trace.Fixtures.mean;
import static org.anaclast.trace.Fixtures.meanU;
import static org.anaclast.trace.Fixtures.meanV;
import static org.anaclast.trace.Fixtures.parallel;
import static org.anaclast.trace.Fixtures.point;
import static org.anaclast.trace.Fixtures.screen;
import static org.anaclast.trace.Fixtures.spline;
import static org.anaclast.trace.Fixtures.trace;
import static org.anaclast.trace.Fixtures.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Face;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;

class TracerTest {
  @Test
  void aParabolicMirrorHasAFocus() {
    Setup setup = Setup.mirror(parallel(Profile.UNIFORM, 20), 10, screen(3, 1e-3, -15));
    TraceResult result = trace(setup, spline("10 - r^2/100", 21, 41), 50_000);
    assertThat(result.irradiance().at(1, 1)).isEqualTo(1);
  }

  @Test
  void aHyperbolicLensHasAFocus() {
    // The conic constant is −n², and the focal length R / (n − 1).
    HeightField hyperbola = spline("10 - r^2/(20*(1 + sqrt(1 + 1.25*r^2/400)))", 21, 101);
    TraceResult result = trace(window(20, screen(3, 1e-3, 50)), hyperbola, 50_000);
    assertThat(result.irradiance().at(1, 1)).isEqualTo(1);
  }

  @Test
  void anEllipsoidImagesAPoint() {
    Setup setup = Setup.mirror(point(Profile.LAMBERTIAN, 2, 2), 10, screen(3, 1e-3, -10));
    HeightField ellipsoid = spline("-5 + 15*sqrt(1 - r^2/200)", 12, 201);
    assertThat(trace(setup, ellipsoid, 50_000).irradiance().at(1, 1)).isEqualTo(1);
  }

  @Test
  void aFixedSurfaceCollimatesAPoint() {
    HeightField entrance = HeightField.parse("5 + r^2/(2.5*(1 + sqrt(1 + 1.25*r^2/6.25)))");
    Beam beam =
        new Beam(
            new Source.Point(Profile.UNIFORM),
            1,
            List.of(new FixedSurface(entrance, 1.5)),
            Aperture.rectangle(4, 4, 8));
    TraceResult result = trace(Setup.lens(beam, 1.5, 10, screen(8, 4.001, 1000)), FLAT, 50_000);
    assertThat(result.scores().efficiency()).isCloseTo(1, within(1e-12));
    assertThat(result.account().rays()).isBetween(50_000L, 53_000L);
  }

  @Test
  void aGivenEntranceReplacesTheSphere() {
    HeightField collimator = HeightField.parse("5 + r^2/(2.5*(1 + sqrt(1 + 1.25*r^2/6.25)))");
    Setup setup = Setup.lens(point(Profile.UNIFORM, 4, 8), 1.5, 10, screen(8, 4.001, 1000));
    TraceResult result =
        new Tracer(setup, FLAT).withEntrance(collimator).withRays(50_000).trace(Progress.NONE);
    assertThat(result.scores().efficiency()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aWindowLeavesUniformLightWithoutStripes() {
    for (int pixels : new int[] {50, 61, 64}) {
      TraceResult result = trace(window(50, screen(pixels, 50, 160)), FLAT, 1_000_000);
      assertThat(result.scores().uniformity().orElseThrow()).isGreaterThan(0.99);
      assertThat(result.scores().correlation()).isEmpty();
    }
  }

  @Test
  void aLambertianPointFallsOffWithTheFourthPowerOfTheCosine() {
    // The flat mirror shows the point 20 mm from the screen.
    Setup setup = Setup.mirror(point(Profile.LAMBERTIAN, 2, 2), 10, screen(21, 20, 0));
    TraceResult result = trace(setup, FLAT, 1_000_000);
    double tangent = 20.0 * 10 / 21 / 20;
    assertThat(result.irradiance().at(0, 10) / result.irradiance().at(10, 10))
        .isCloseTo(Math.pow(1 + tangent * tangent, -2), withinPercentage(0.3));
  }

  @Test
  void aNarrowGaussianWastesNoRays() {
    Setup setup = Setup.lens(parallel(Profile.gaussian(0.01), 50), 1.5, 10, screen(60, 0.06, 20));
    TraceResult result = trace(setup, FLAT, 200_000);
    assertThat(result.account().rays(Fate.ON_TARGET)).isGreaterThan(180_000);
    assertThat(mean(setup, result.irradiance(), (u, v) -> u * u))
        .isCloseTo(0.25e-4 + 1e-6 / 12, withinPercentage(0.3));
  }

  @Test
  void theAskedRaysPassARoundAperture() {
    Beam beam =
        new Beam(new Source.Collimated(Profile.UNIFORM), 1, List.of(), Aperture.ellipse(50, 50, 0));
    RayAccount account =
        trace(Setup.lens(beam, 1.5, 10, screen(8, 50, 20)), FLAT, 100_000).account();
    assertThat(account.rays()).isBetween(100_000L, 104_000L);
    assertThat((double) account.rays(Fate.BLOCKED) / account.rays())
        .isCloseTo(4 / Math.PI - 1, within(0.002));
  }

  @Test
  void behindALensThePicturesRightIsMinusX() {
    // A wedge turns light towards its thick side.
    HeightField wedge = HeightField.parse("10 + 0.1*x + 0.05*y");
    Setup front = window(2, screen(40, 40, 110));
    assertThat(meanU(front, trace(front, wedge, 10_000))).isCloseTo(-5, within(0.1));
    assertThat(meanV(front, trace(front, wedge, 10_000))).isCloseTo(2.5, within(0.1));
    Setup back = front.withTarget(front.target().withView(Target.View.BACK));
    assertThat(meanU(back, trace(back, wedge, 10_000))).isCloseTo(5, within(0.1));
  }

  @Test
  void beforeAMirrorThePicturesRightIsPlusX() {
    Setup setup = Setup.mirror(parallel(Profile.UNIFORM, 2), 10, screen(40, 40, -90));
    TraceResult result = trace(setup, HeightField.parse("10 + 0.05*x + 0.02*y"), 10_000);
    assertThat(meanU(setup, result)).isCloseTo(10, within(0.1));
    assertThat(meanV(setup, result)).isCloseTo(4, within(0.1));
  }

  @Test
  void aMirrorFoldsTheBeamOntoASideWall() {
    Target wall = screen(10, 4, 10).withCenter(new Vector3(100, 0, 10)).withTilt(0, 90);
    Setup setup = Setup.mirror(parallel(Profile.UNIFORM, 4), 10, wall);
    Scores scores = trace(setup, HeightField.parse("10 + x"), 100_000).scores();
    assertThat(scores.efficiency()).isCloseTo(1, within(1e-12));
    assertThat(scores.uniformity().orElseThrow()).isGreaterThan(0.99);
  }

  @Test
  void eachFateGetsItsShare() {
    // Past x = 4 / √5 the slope exceeds the critical one; the surface ends at x = −1.
    Setup setup = window(8, screen(8, 1e-6, 100));
    RayAccount account =
        new Tracer(setup, HeightField.parse("10 - x^2/4"), (x, y) -> x > -1)
            .withRays(100_000)
            .trace(Progress.NONE)
            .account();
    assertThat(account.power(Fate.MISSED)).isCloseTo(3.0 / 8, within(1e-3));
    assertThat(account.power(Fate.TOTALLY_REFLECTED))
        .isCloseTo((4 - 4 / Math.sqrt(5)) / 8, within(1e-3));
    assertThat(account.power(Fate.OFF_TARGET)).isCloseTo((1 + 4 / Math.sqrt(5)) / 8, within(1e-3));
  }

  @Test
  void raysMissASurfaceWhereItIsUndefined() {
    HeightField cap = HeightField.parse("9 + sqrt(1 - r^2)");
    RayAccount account = trace(window(2, screen(4, 9, 20)), cap, 20_000).account();
    assertThat(account.power(Fate.MISSED)).isCloseTo(1 - Math.PI / 4, within(3e-3));
  }

  @Test
  void randomSetupsConservePowerAndAgreeOnAnyNumberOfThreads() {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      Profile profile = Profile.gaussian(0.5 + 3 * random.nextDouble());
      Beam beam = random.nextBoolean() ? parallel(profile, 6) : point(profile, 3, 5);
      Target target =
          screen(16, 30, round % 2 == 0 ? 40 : -40).withTilt(30 * random.nextDouble(), 0);
      Setup setup =
          round % 2 == 0 ? Setup.lens(beam, 1.6, 10, target) : Setup.mirror(beam, 10, target);
      GridSpline bumpy = spline("10 + " + 0.5 * random.nextDouble() + "*sin(2*x)*cos(y)", 5.5, 33);
      Conditions conditions = Conditions.IDEAL.withFresnel(round % 3 == 0).withReflectivity(0.9);
      Tracer tracer = new Tracer(setup, bumpy).withRays(5000).withConditions(conditions);
      TraceResult one = tracer.withThreads(1).trace(Progress.NONE);
      TraceResult many = tracer.withThreads(5).trace(Progress.NONE);
      assertThat(many.irradiance().toArray()).isEqualTo(one.irradiance().toArray());
      assertThat(many.account()).isEqualTo(one.account());
      double power = one.account().losses();
      for (Fate fate : Fate.values()) {
        power += one.account().power(fate);
      }
      assertThat(power).isCloseTo(1, within(1e-12));
      assertThat(one.scores().efficiency())
          .isCloseTo(one.account().power(Fate.ON_TARGET), within(1e-12));
    }
  }

  @Test
  void batchesLandWhereSingleRaysDo() {
    Target target = screen(600, 60, 30).withTilt(20, -15);
    Setup setup = Setup.lens(point(Profile.LAMBERTIAN, 3, 5), 1.5, 10, target);
    GridSpline bumpy = spline("10 + 0.1*sin(2*x + 1)*cos(y - 0.5) + x/20", 8, 65);
    Ray ray = new Ray();
    double power = 0;
    double moment = 0;
    for (int k = 0; k < 40_000; k++) {
      double a = 0.003 * (k % 200 - 99.5);
      double b = 0.003 * (Math.floorDiv(k, 200) - 99.5);
      assertThat(setup.beam().launch(a, b, ray) && setup.meet(bumpy, ray)).isTrue();
      assertThat(setup.bend(ray) && setup.frame().land(ray)).isTrue();
      double weight = setup.beam().source().power(a, b);
      power += weight;
      moment +=
          weight * Math.sin(setup.frame().u(ray) / 5 + 1) * Math.cos(setup.frame().v(ray) / 7 + 1);
    }
    assertThat(
            mean(
                setup,
                trace(setup, bumpy, 500_000).irradiance(),
                (u, v) -> Math.sin(u / 5 + 1) * Math.cos(v / 7 + 1)))
        .isCloseTo(moment / power, within(5e-5));
  }

  @Test
  void theLongestTraceCanBeCancelled() {
    AtomicInteger polls = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {
            assertThat(fraction).isLessThan(1e-3);
          }

          @Override
          public boolean isCancelled() {
            return polls.incrementAndGet() > 20;
          }
        };
    Tracer tracer = new Tracer(window(2, screen(4, 2, 20)), FLAT).withRays(Tracer.MOST_RAYS);
    assertThatThrownBy(() -> tracer.trace(impatient)).isInstanceOf(CancellationException.class);
  }

  @Test
  void aRelayIsNeitherASetupNorTraced() {
    Setup setup = window(2, screen(4, 2, 20));
    Receiver relay =
        new Receiver.Relay(
            setup.problem().receiver(),
            new Face.Height(HeightField.plane(15)),
            new Vector3(0, 0, 15),
            HeightField.parse("-x"),
            HeightField.parse("y"));
    assertThat(Setup.of(setup.problem().withReceiver(relay))).isEmpty();
    assertThatThrownBy(() -> new Tracer(setup, FLAT).withReceiver(relay))
        .hasMessageContaining("whole pair");
  }

  @Test
  void theRaysAreLimited() {
    Tracer tracer = new Tracer(window(2, screen(4, 2, 20)), FLAT);
    assertThatThrownBy(() -> tracer.withRays(Tracer.MOST_RAYS + 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("100e9");
    assertThat(tracer.withRays(1).trace(Progress.NONE).account().rays()).isEqualTo(1);
  }
}
