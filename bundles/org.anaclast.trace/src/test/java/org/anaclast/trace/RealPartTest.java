package org.anaclast.trace;

import static org.anaclast.trace.Fixtures.FLAT;
import static org.anaclast.trace.Fixtures.deviation;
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

import java.util.Arrays;
import java.util.List;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Material;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.junit.jupiter.api.Test;

class RealPartTest {
  private static final Conditions FRESNEL = Conditions.IDEAL.withFresnel(true);
  private static final HeightField WEDGE = HeightField.parse("10 + 0.2*y");
  private static final Setup FAR = window(10, screen(200, 50, 110));

  @Test
  void aWindowPassesNinetyTwoPercent() {
    TraceResult result = trace(window(50, screen(4, 50, 160)), FLAT, FRESNEL, 20_000);
    assertThat(result.scores().efficiency()).isCloseTo(0.96 * 0.96, within(1e-9));
    assertThat(result.account().losses()).isCloseTo(1 - 0.96 * 0.96, within(1e-9));
  }

  @Test
  void theEntranceSphereLosesLightToo() {
    Setup setup = Setup.lens(point(Profile.UNIFORM, 2, 5), 1.5, 10, screen(4, 50, 20));
    TraceResult result = trace(setup, HeightField.parse("sqrt(100 - r^2)"), FRESNEL, 20_000);
    assertThat(result.scores().efficiency()).isCloseTo(0.96 * 0.96, within(1e-9));
  }

  @Test
  void atBrewstersAngleOnlyOnePolarisationIsReflected() {
    HeightField brewster = HeightField.parse("10 + x/1.5");
    double reflected = Math.pow((2.25 - 1) / (2.25 + 1), 2) / 2;
    assertThat(trace(window(1, screen(4, 50, 20)), brewster, FRESNEL, 1000).scores().efficiency())
        .isCloseTo(0.96 * (1 - reflected), within(1e-9));
  }

  @Test
  void aMirrorReflectsItsReflectivity() {
    Setup setup = Setup.mirror(parallel(Profile.UNIFORM, 5), 10, screen(4, 5, -5));
    assertThat(trace(setup, FLAT, FRESNEL.withReflectivity(0.87), 1000).scores().efficiency())
        .isCloseTo(0.87, within(1e-9));
  }

  @Test
  void compensationAsksForMoreLightWhereMoreIsLost() {
    // Light leaves this cylinder at Brewster's angle from x = 2, and squarely from x = 0.
    double edge = 2 + (100 - 2.0 / 3) * Math.tan(deviation(1.5, 1 / 1.5));
    Setup setup = window(4.4, screen(101, 2 * edge * 101 / 100, 110));
    Picture asked =
        new Tracer(setup, spline("10 + x^2/6", 4.6, 24))
            .compensatedSetup(Progress.NONE)
            .target()
            .picture();
    assertThat(asked.at(50, 50)).isCloseTo(1 / 0.9216, within(1e-4));
    assertThat(asked.at(0, 50))
        .isCloseTo(1 / (0.96 * (1 - Math.pow(1.25 / 3.25, 2) / 2)), within(1e-3));
    assertThat(asked.at(0, 0)).isCloseTo(asked.at(0, 50), within(1e-3));
  }

  private static double throwOfWedge(double index, double distance) {
    return distance * Math.tan(deviation(index, 0.2));
  }

  @Test
  void aWedgeFollowsIndexMaterialAndDefocus() {
    assertThat(meanV(FAR, trace(FAR, WEDGE, Conditions.IDEAL.withIndexError(0.05), 50_000)))
        .isCloseTo(throwOfWedge(1.55, 100), within(0.005));
    Conditions blue = Conditions.IDEAL.withMaterial(Material.N_BK7).withWavelength(400);
    assertThat(meanV(FAR, trace(FAR, WEDGE, blue, 50_000)))
        .isCloseTo(throwOfWedge(Material.N_BK7.index(400), 100), within(0.005));
    assertThat(meanV(FAR, trace(FAR, WEDGE, Conditions.IDEAL.withDefocus(30), 50_000)))
        .isCloseTo(throwOfWedge(1.5, 130), within(0.005));
  }

  @Test
  void aWedgeTurnsBlueFurthestAndKeepsWhiteWhite() {
    Tracer tracer = new Tracer(FAR, WEDGE).withRays(40_000);
    ColorPicture color =
        tracer
            .withConditions(Conditions.IDEAL.withMaterial(Material.POLYCARBONATE))
            .whiteLight(Progress.NONE);
    assertThat(mean(FAR, color.blue(), (u, v) -> v))
        .isCloseTo(throwOfWedge(Material.POLYCARBONATE.index(465), 100), within(0.03));
    assertThat(mean(FAR, color.red(), (u, v) -> v))
        .isCloseTo(throwOfWedge(Material.POLYCARBONATE.index(610), 100), within(0.03));
    assertThat(color.green().sum()).isCloseTo(1, within(1e-9));
    assertThatThrownBy(() -> tracer.whiteLight(Progress.NONE)).hasMessageContaining("material");
    Tracer infrared = tracer.withConditions(Conditions.IDEAL.withMaterial(Material.ZINC_SELENIDE));
    assertThatThrownBy(() -> infrared.whiteLight(Progress.NONE))
        .hasMessageContaining("Leave the white light out");
  }

  @Test
  void aDecentredLensTakesItsFocusAlong() {
    TraceResult result =
        trace(FAR, spline("10 - r^2/200", 11, 21), Conditions.IDEAL.withDecenter(7, -3), 500_000);
    assertThat(meanU(FAR, result)).isCloseTo(-7, within(0.005));
    assertThat(meanV(FAR, result)).isCloseTo(-3, within(0.005));
    assertThat(result.scores().efficiency()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aTiltedMirrorTurnsTheLightTwiceAsFar() {
    Setup setup = Setup.mirror(parallel(Profile.UNIFORM, 10), 10, screen(200, 50, -90));
    // The aperture, 10 mm before the vertex, swings sideways with the part.
    double tilt = Math.toRadians(3);
    double offset = 10 * Math.sin(tilt);
    double expected = (100 + offset * Math.tan(tilt)) * Math.tan(2 * tilt) + offset;
    assertThat(meanV(setup, trace(setup, FLAT, Conditions.IDEAL.withTilt(3, 0), 100_000)))
        .isCloseTo(expected, within(0.01));
    assertThat(meanU(setup, trace(setup, FLAT, Conditions.IDEAL.withTilt(0, 3), 100_000)))
        .isCloseTo(-expected, within(0.01));
  }

  @Test
  void aTiltedWindowShiftsTheLightButDoesNotTurnIt() {
    double tilt = Math.toRadians(20);
    double inside = Math.asin(Math.sin(tilt) / 1.5);
    double expected = 10 * Math.sin(tilt) - 10 * Math.sin(tilt - inside) / Math.cos(inside);
    assertThat(meanV(FAR, trace(FAR, FLAT, Conditions.IDEAL.withTilt(20, 0), 100_000)))
        .isCloseTo(expected, within(0.01));
  }

  @Test
  void theToleranceOfAGaussianSpotFollowsItsAutocorrelation() {
    double[] spot = new double[48 * 48];
    Arrays.setAll(
        spot,
        k ->
            Math.exp(
                -(Math.pow(k % 48 - 23.5, 2) + Math.pow(Math.floorDiv(k, 48) - 23.5, 2)) / 18));
    Setup setup =
        Setup.mirror(
            parallel(Profile.gaussian(6), 40),
            0,
            screen(48, 48, -1000).withPicture(new Picture(48, 48, spot)));
    List<Tolerance> table =
        new Tracer(setup, HeightField.plane(0)).withRays(40_000).tolerances(0.05, Progress.NONE);
    // A shift s leaves exp(−s²/4σ²) of the overlap; the mean takes 4πσ²/area of it.
    double shift = 6 * Math.sqrt(-Math.log(1 - 0.05 * (1 - 4 * Math.PI * 9 / (48 * 48))));
    double degrees = Math.toDegrees(shift / 1000 / 2);
    assertThat(table).extracting(Tolerance::kind).doesNotContain(Tolerance.Kind.INDEX).hasSize(5);
    assertThat(table.get(0).upper()).as("parallel light has no focus").isEmpty();
    assertThat(table.get(3).upper().orElseThrow()).isCloseTo(degrees, withinPercentage(3));
    assertThat(table.get(4).lower().orElseThrow()).isCloseTo(-degrees, withinPercentage(3));
  }
}
