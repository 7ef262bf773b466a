package org.anaclast.trace;

import static org.anaclast.trace.Fixtures.FLAT;
import static org.anaclast.trace.Fixtures.mean;
import static org.anaclast.trace.Fixtures.point;
import static org.anaclast.trace.Fixtures.screen;
import static org.anaclast.trace.Fixtures.spline;
import static org.anaclast.trace.Fixtures.trace;
import static org.anaclast.trace.Fixtures.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.RayBundle;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Source;
import org.junit.jupiter.api.Test;

class RealSourceTest {
  private static final Conditions SUN = Conditions.IDEAL.withSourceAngle(0.53);

  /** Images a point through its entrance sphere at z = 210, 20 times enlarged. */
  private static final HeightField OVAL = spline("10 - r^2/(2*3.225806)", 1, 41);

  private static final Setup PROJECTOR =
      Setup.lens(point(Profile.UNIFORM, 0.1, 5), 1.5, 10, screen(80, 4, 210));

  @Test
  void theSunConvolvesTheSharpPictureWithADisc() {
    Setup setup = window(8, screen(100, 12.5, 210));
    GridSpline ripples = spline("10 + 0.002*cos(2*x)*cos(1.5*y)", 9, 65);
    Picture sharp = trace(setup, ripples, 2_000_000).irradiance();
    Picture blurred = trace(setup, ripples, SUN, 2_000_000).irradiance();
    double radius = 200 * Math.tan(Math.toRadians(0.265)) / 0.125;
    Scores match = new Scores(convolved(sharp, radius), blurred);
    assertThat(match.correlation().orElseThrow()).isGreaterThan(0.997);
    assertThat(match.rms())
        .isLessThan(0.5 * new Scores(convolved(sharp, radius * 1.5), blurred).rms());
    assertThat(match.rms())
        .isLessThan(0.5 * new Scores(convolved(sharp, radius / 1.5), blurred).rms());
  }

  private static Picture convolved(Picture sharp, double radius) {
    int size = sharp.width();
    int reach = (int) radius + 1;
    double[] out = new double[size * size];
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        double inside = Math.max(0, Math.min(1, radius + 0.5 - Math.hypot(dx, dy)));
        for (int row = Math.max(0, -dy); row < Math.min(size, size - dy); row++) {
          for (int column = Math.max(0, -dx); column < Math.min(size, size - dx); column++) {
            out[row * size + column] += inside * sharp.at(column + dx, row + dy);
          }
        }
      }
    }
    return new Picture(size, size, out);
  }

  @Test
  void theSunsAngleIsInAirAndItsImageIsAnEvenDisc() {
    Setup setup = window(1, screen(100, 120, 10_010));
    double radius = 10_000 * Math.tan(Math.toRadians(0.265));
    Picture light = trace(setup, FLAT, SUN, 200_000).irradiance();
    assertThat(mean(setup, light, (u, v) -> u * u + v * v))
        .isCloseTo(radius * radius / 2, withinPercentage(0.5));
    assertThat(new Resolution(setup, SUN, Progress.NONE).sourceBlur())
        .isCloseTo(2 * radius, withinPercentage(0.01));
  }

  @Test
  void aDieInAirIsImagedThroughTheEntranceSphere() {
    Conditions die = Conditions.IDEAL.withSourceSize(0.1);
    assertThat(side(PROJECTOR, trace(PROJECTOR, OVAL, die, 100_000)))
        .isCloseTo(2, withinPercentage(1));
    assertThat(new Resolution(PROJECTOR, die, Progress.NONE).sourceBlur())
        .isCloseTo(2, withinPercentage(1));
  }

  @Test
  void aDieIsImagedThroughAFixedSurface() {
    // The object lies 4 + 6 / 1.5 = 8 mm before the exit face, reduced to air.
    Beam beam =
        new Beam(
            new Source.Point(Profile.UNIFORM),
            1,
            List.of(new FixedSurface(HeightField.plane(4), 1.5)),
            Aperture.rectangle(0.1, 0.1, 4));
    Setup setup = Setup.lens(beam, 1.5, 10, screen(80, 4, 210));
    Conditions die = Conditions.IDEAL.withSourceSize(0.1);
    TraceResult result = trace(setup, spline("10 - 0.13*r^2", 1, 41), die, 100_000);
    assertThat(side(setup, result)).isCloseTo(2.5, withinPercentage(1));
    assertThat(result.account().rays()).isCloseTo(100_000, withinPercentage(10));
    assertThat(new Resolution(setup, die, Progress.NONE).sourceBlur())
        .isCloseTo(2.5, withinPercentage(0.1));
  }

  private static double side(Setup setup, TraceResult result) {
    return Math.sqrt(12 * mean(setup, result.irradiance(), (u, v) -> u * u));
  }

  @Test
  void measuredRaysOfADieGiveThatDiesPictureOnAnyNumberOfThreads() {
    Conditions measured = Conditions.IDEAL.withSourceRays(die(60_000, 1));
    Tracer tracer = new Tracer(PROJECTOR, OVAL).withConditions(measured);
    TraceResult result = tracer.withThreads(1).trace(Progress.NONE);
    TraceResult modelled = trace(PROJECTOR, OVAL, Conditions.IDEAL.withSourceSize(0.1), 50_000);
    assertThat(side(PROJECTOR, result)).isCloseTo(side(PROJECTOR, modelled), withinPercentage(2));
    assertThat(result.account().rays() + result.account().rays(Fate.BLOCKED)).isEqualTo(60_000);
    assertThat(result.account().power(Fate.BLOCKED)).isCloseTo(8, within(0.3));
    assertThat(tracer.withThreads(3).trace(Progress.NONE).irradiance().toArray())
        .isEqualTo(result.irradiance().toArray());
    assertThat(new Resolution(PROJECTOR, measured, Progress.NONE).sourceBlur())
        .isCloseTo(2, withinPercentage(2));
  }

  @Test
  void measuredRaysThatShineBackwardsAreRefused() {
    Conditions measured = Conditions.IDEAL.withSourceRays(die(100, -1));
    assertThatThrownBy(() -> trace(PROJECTOR, OVAL, measured, 1)).hasMessageContaining("along +z");
  }

  /** A die of 0.1 mm whose slopes reach 0.03: a ninth of it passes the projector's aperture. */
  private static RayBundle die(int count, double dz) {
    return new RayBundle() {
      @Override
      public long count() {
        return count;
      }

      @Override
      public Reader open() {
        Random random = new Random(7);
        return new Reader() {
          private int left = count;

          @Override
          public int read(double[] rays) {
            int portion = Math.min(left, rays.length / STRIDE);
            for (int at = 0; at < portion * STRIDE; at += STRIDE) {
              double[] ray = {
                random.nextDouble(-0.05, 0.05),
                random.nextDouble(-0.05, 0.05),
                0,
                random.nextDouble(-0.03, 0.03),
                random.nextDouble(-0.03, 0.03),
                dz,
                1e-9
              };
              System.arraycopy(ray, 0, rays, at, STRIDE);
            }
            left -= portion;
            return portion;
          }

          @Override
          public void close() {
            left = 0;
          }
        };
      }
    };
  }

  @Test
  void aConditionThatDoesNotSuitTheSourceIsRefused() {
    assertThatThrownBy(() -> new Tracer(PROJECTOR, OVAL).withConditions(SUN))
        .hasMessageContaining("size");
    Tracer beam = new Tracer(window(1, screen(2, 1, 20)), FLAT);
    assertThatThrownBy(() -> beam.withConditions(Conditions.IDEAL.withSourceSize(1)))
        .hasMessageContaining("angle");
    assertThatThrownBy(() -> Conditions.IDEAL.withSourceAngle(Double.NaN))
        .hasMessageContaining("90 degrees");
    assertThatThrownBy(() -> new Emitter.Disc(Double.NaN)).hasMessageContaining("0 to 180");
    DesignProblem dieInABeam =
        window(1, screen(2, 1, 20)).problem().withEmitter(new Emitter.Die(1, 1, false));
    assertThatThrownBy(() -> new Resolution(dieInABeam, Conditions.IDEAL, Progress.NONE))
        .hasMessageContaining("angle");
  }

  @Test
  void theWarningNamesWhatLimitsTheDetail() {
    Setup setup = window(50, screen(250, 50, 160));
    Resolution ideal = new Resolution(setup, Conditions.IDEAL, Progress.NONE);
    assertThat(ideal.diffractionBlur())
        .isCloseTo(Math.sqrt(587.56e-6 * 150), withinPercentage(0.01));
    assertThat(ideal.warning()).isEmpty();
    assertThat(new Resolution(setup, SUN, Progress.NONE).warning().orElseThrow())
        .contains("The source's size", "1.42 mm", "35 details");
    assertThat(
            new Resolution(setup, Conditions.IDEAL.withWavelength(10_600), Progress.NONE)
                .warning()
                .orElseThrow())
        .startsWith("Diffraction");
  }

  @Test
  void anExtendedSourceLeavesGrainAndNoFringes() {
    Picture light = trace(window(8, screen(64, 8, 210)), FLAT, SUN, 200_000).irradiance();
    int side = 32;
    double[][] middle = new double[side][side];
    for (int k = 0; k < side * side; k++) {
      middle[k / side][k % side] = light.at(16 + k % side, 16 + k / side);
    }
    DoubleSummaryStatistics spectrum =
        IntStream.range(1, side * side)
            .mapToDouble(wave -> powerAt(middle, wave % side, wave / side))
            .summaryStatistics();
    // The highest of 500 random waves has about 7 times their mean power, or more if they are blue.
    assertThat(spectrum.getMax() / spectrum.getAverage()).isLessThan(20);
  }

  private static double powerAt(double[][] values, int across, int down) {
    double real = 0;
    double imaginary = 0;
    for (int j = 0; j < values.length; j++) {
      for (int i = 0; i < values.length; i++) {
        double phase = 2 * Math.PI * (i * across + j * down) / values.length;
        real += values[j][i] * Math.cos(phase);
        imaginary += values[j][i] * Math.sin(phase);
      }
    }
    return real * real + imaginary * imaginary;
  }
}
