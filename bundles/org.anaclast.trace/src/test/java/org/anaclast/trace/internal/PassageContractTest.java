package org.anaclast.trace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Fate;
import org.anaclast.trace.TraceResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast passage of a height field must give what following each ray by itself gives. */
class PassageContractTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
  void bothPassagesAgree(int seed) {
    Random random = new Random(977 * seed);
    boolean mirror = (seed & 1) == 1;
    boolean point = (seed & 2) == 2;
    boolean real = (seed & 4) == 4;
    Profile profile = Profile.gaussian(point ? 1 : 5);
    Source source = point ? new Source.Point(profile) : new Source.Collimated(profile);
    Beam beam = new Beam(source, 1, List.of(), Aperture.ellipse(6, 5, point ? 8 : 2));
    Layout layout = mirror ? Layout.mirror(14) : Layout.lens(1.6, 14);
    Picture picture = Picture.uniform(12, 10);
    Target wall =
        new Target(picture, 60, 50, new Vector3(5, 0, mirror ? -30 : 50)).withTilt(15, -10);
    DesignProblem problem =
        seed < 8
            ? DesignProblem.of(beam, layout, wall)
            : DesignProblem.of(
                beam,
                layout,
                new Receiver.FarField(picture, 90, 70, 5, -5, layout.optic(), Target.View.FRONT));
    double depth = (mirror ? 1.2 : 0.8) * (0.5 + random.nextDouble() / 2) / (point ? 1.5 : 1);
    GridSpline surface =
        GridSpline.sample(
            Grid.over(Bounds.centered(16, 16), 65, 65),
            HeightField.parse("14 + " + depth + "*sin(x)*cos(0.8*y)"));
    Conditions conditions = Conditions.IDEAL.withFresnel(real).withReflectivity(real ? 0.8 : 1);
    if (real) {
      conditions =
          (point ? conditions.withSourceSize(1) : conditions.withSourceAngle(5)).withTilt(2, 1);
    }
    Surroundings part =
        new Surroundings(
            problem, problem.element(List.of(new Face.Height(surface))), surface::covers, true);

    TraceResult fast = new Bench(problem, part, conditions, 10_000, 1, true).trace(Progress.NONE);
    TraceResult general =
        new Bench(problem, part, conditions, 10_000, 1, false).trace(Progress.NONE);

    assertThat(fast.irradiance().toArray())
        .containsExactly(general.irradiance().toArray(), within(5e-4));
    assertThat(fast.scores().efficiency()).isGreaterThan(0.1);
    assertThat(fast.account().again()).isCloseTo(general.account().again(), within(1e-3));
    assertThat(fast.account().losses()).isCloseTo(general.account().losses(), within(1e-3));
    double fastSum = fast.account().losses();
    double generalSum = general.account().losses();
    for (Fate fate : Fate.values()) {
      assertThat(fast.account().power(fate))
          .as(fate.name())
          .isCloseTo(general.account().power(fate), within(1e-3));
      fastSum += fast.account().power(fate);
      generalSum += general.account().power(fate);
    }
    assertThat(List.of(fastSum, generalSum)).allMatch(sum -> Math.abs(sum - 1) < 1e-11);
  }
}
