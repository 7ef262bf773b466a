package org.anaclast.input;

import static org.anaclast.input.Samples.assertRefused;
import static org.anaclast.input.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Source;
import org.anaclast.optics.SurfacePoint;
import org.junit.jupiter.api.Test;

class WavefrontFileTest {
  private static final Aperture APERTURE = Aperture.rectangle(2, 2, 5);
  private static final HeightField EIKONAL =
      HeightField.parse("sqrt(25+r^2) - 0.15*y^2 + 0.01*x*y^2");
  private static final Profile IRRADIANCE = (x, y) -> 7 * Math.exp(-x * x - 0.5 * y * y + 0.3 * x);

  private final Random random = new Random(5);

  /** Writes what {@code columns} makes of x, y, l, m, eikonal and irradiance; null skips a row. */
  private String table(int side, boolean scattered, UnaryOperator<double[]> columns) {
    StringBuilder text = new StringBuilder();
    SurfacePoint point = new SurfacePoint();
    for (int k = 0; k < side * side; k++) {
      int row = k / side;
      double x = 2 * (scattered ? random.nextDouble() : k % side / (side - 1.0)) - 1;
      double y = 2 * (scattered ? random.nextDouble() : row / (side - 1.0)) - 1;
      EIKONAL.evaluate(x, y, point);
      double[] values =
          columns.apply(of(x, y, point.slopeX, point.slopeY, point.z, IRRADIANCE.at(x, y)));
      if (values != null) {
        text.append(
            Arrays.stream(values)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
    return text.toString();
  }

  private static double[] of(double... values) {
    return values;
  }

  private static double[] cosines(double[] v) {
    return of(v[0], v[1], v[2], v[3], v[5]);
  }

  private static Source.Wavefront read(String table) {
    return WavefrontFile.read(text(table), APERTURE, 1.5);
  }

  private static void assertMatches(
      Source.Wavefront source, Aperture aperture, double angle, double percent) {
    SurfacePoint expected = new SurfacePoint();
    SurfacePoint found = new SurfacePoint();
    for (int k = 0; k < 200; k++) {
      double x = aperture.rim(k / 40.0).x() * (k + 1) / 200;
      double y = aperture.rim(k / 40.0).y() * (k + 1) / 200;
      EIKONAL.evaluate(x, y, expected);
      source.eikonal().evaluate(x, y, found);
      assertThat(Math.hypot(found.slopeX - expected.slopeX, found.slopeY - expected.slopeY))
          .isLessThan(angle);
      assertThat(source.power(x, y)).isCloseTo(IRRADIANCE.at(x, y), withinPercentage(percent));
    }
  }

  @Test
  void cleanCosinesStayExactAndMakeABeam() {
    Source.Wavefront source = read(table(21, false, WavefrontFileTest::cosines));
    assertMatches(source, APERTURE, 1e-6, 0.01);
    InputField field = InputField.of(new Beam(source, 1.5, List.of(), APERTURE));
    assertThat(field.irradiance(0.5, -1, new FieldPoint()))
        .isCloseTo(IRRADIANCE.at(0.5, -1), within(1e-3));
  }

  @Test
  void takesScatteredPointsWithThreeCosines() {
    String table =
        table(
            30,
            true,
            v -> of(v[0], v[1], v[2], v[3], Math.sqrt(1 - v[2] * v[2] - v[3] * v[3]), v[5]));
    assertMatches(read(table), APERTURE, 1e-6, 0.01);
  }

  @Test
  void takesAnOpticalPathWithUnitsInAnyOrder() {
    String table = table(25, false, v -> of(v[5], 1500 * v[4], v[1] / 10, v[0]));
    assertMatches(read("Irradiance (W/m²),OPD [µm],y_cm,X\n" + table), APERTURE, 1e-6, 0.01);
    assertRefused(() -> read("I,OPD (waves),y,x\n" + table), "waves", "um");
  }

  @Test
  void smoothsNoise() {
    double noise = 2e-3;
    String table =
        table(
            41,
            false,
            v ->
                of(
                    v[0],
                    v[1],
                    v[2] + noise * random.nextGaussian(),
                    v[3] + noise * random.nextGaussian(),
                    v[5] * (1 + 0.02 * random.nextGaussian())));
    assertMatches(read(table), APERTURE, noise / 2, 4);
  }

  @Test
  void followsARippleThatTheDataResolve() {
    Source.Wavefront source =
        read(
            table(
                41,
                false,
                v ->
                    of(
                        v[0],
                        v[1],
                        1e-3 * Math.cos(15 * v[0]) + 1e-5 * random.nextGaussian(),
                        0,
                        1)));
    SurfacePoint point = new SurfacePoint();
    for (double x = -0.9; x < 0.9; x += 0.07) {
      source.eikonal().evaluate(x, 0.2, point);
      assertThat(point.slopeX).isCloseTo(1e-3 * Math.cos(15 * x), within(2e-5));
    }
  }

  @Test
  void aRoundPupilCoversOnlyARoundAperture() {
    String table =
        table(25, false, v -> Math.hypot(v[0], v[1]) <= 1 ? cosines(v) : of(v[0], v[1], 0, 0, 0));
    Aperture round = Aperture.ellipse(2, 2, 5);
    assertMatches(WavefrontFile.read(text(table), round, 1), round, 1e-6, 0.1);
    assertRefused(() -> read(table), "does not cover the aperture");
  }

  @Test
  void refusesHolesAndWrongScales() {
    String holed = table(41, false, v -> Math.hypot(v[0] - 0.3, v[1]) < 0.55 ? null : cosines(v));
    assertRefused(() -> read(holed), "no lit point near");
    String microns = table(9, false, v -> of(1000 * v[0], 1000 * v[1], v[2], v[3], v[5]));
    assertRefused(() -> read(microns), "x = -1000 to 1000", "(um)");
    assertRefused(() -> read(table(9, false, v -> of(v[0], v[1], 1000 * v[4], v[5]))), "steeper");
  }

  @Test
  void refusesACurl() {
    assertRefused(
        () ->
            read(table(11, false, v -> of(v[0], v[1], v[2] - 0.05 * v[1], v[3] + 0.05 * v[0], 1))),
        "far from those of any wavefront",
        "near x = ");
  }

  @Test
  void refusesAFoldAndSaysWhere() {
    // The rays from around a = 0.5 have passed a focal line.
    String folded =
        table(
            31,
            false,
            v -> {
              double l = -0.2 * Math.tanh(6 * (v[0] - 0.5));
              return of(1.3 * v[0] + 2 * l - 0.15, v[1], l, 0, 1);
            });
    assertRefused(
        () -> WavefrontFile.read(text(folded), Aperture.rectangle(1.4, 2, 5), 1),
        "Rays cross near x = 0.");
  }

  @Test
  void refusesTwoBeamsOnTopOfEachOther() {
    String both = table(11, true, v -> of(v[0], v[1], random.nextBoolean() ? 0.1 : -0.1, 0, 1));
    assertRefused(() -> read(both), "Rays cross");
  }

  @Test
  void refusesOtherColumns() {
    assertRefused(() -> read(table(5, false, v -> of(v[0], v[1], v[4]))), "3 columns");
    assertRefused(
        () -> read(table(5, false, v -> of(v[0], v[1], 20 * v[2], v[3], 1))), "line 1", "cosines");
    assertRefused(
        () -> read("x,y,slope x,slope y,I\n" + table(5, false, WavefrontFileTest::cosines)),
        "cosines");
    String noIrradiance =
        table(5, false, v -> of(v[0], v[1], v[2], v[3], Math.sqrt(1 - v[2] * v[2] - v[3] * v[3])));
    assertRefused(() -> read(noIrradiance), "5 columns");
  }
}
