package org.anaclast.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.stream.Stream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Target;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FarFieldTest {
  private static final Layout LENS = Layout.lens(1.5, 20);
  private static final Beam PARALLEL = Layouts.parallel(Profile.UNIFORM, 20);

  @Test
  void anEvenIntensitySharesTheBeamOutBySolidAngle() {
    Receiver tall = Layouts.angles(Picture.uniform(8, 64), 0.1, 70, Optic.LENS);
    DesignProblem problem = DesignProblem.of(PARALLEL, LENS, tall);
    Solution solution = Layouts.design(problem, 128);
    for (double y = -9; y < 10; y += 1.5) {
      assertThat(Layouts.leaving(problem, solution, y / 3, y).dy)
          .isCloseTo(y / 10 * Math.sin(Math.toRadians(35)), within(1e-3));
    }
  }

  static Stream<Named<DesignProblem>> problems() {
    Receiver ahead = Layouts.angles(Layouts.SCENE, 40, 30, Optic.LENS);
    Receiver aside =
        new Receiver.FarField(Layouts.SCENE, 50, 60, 30, 20, Optic.MIRROR, Target.View.FRONT);
    Beam round = Layouts.parallel(Profile.gaussian(9), Aperture.ellipse(20, 20, 0));
    Picture lamp =
        Layouts.picture(
            36, 18, (c, gamma) -> gamma < 0.6 ? 2 + gamma * Math.sin(2 * Math.PI * c + 1) : 0);
    return Stream.of(
        named("lens", DesignProblem.of(PARALLEL, LENS, ahead)),
        named("crossing", DesignProblem.of(Layouts.point(2, 10), LENS.withCrossing(true), ahead)),
        named("astigmatic", Layouts.astigmatic(Layouts.SCENE).problem().withReceiver(ahead)),
        named("mirror", DesignProblem.of(Layouts.point(10, 20), Layout.mirror(40), aside)),
        named("round lens", DesignProblem.of(round, LENS, ahead)),
        named("round mirror", DesignProblem.of(round, Layout.mirror(40), aside)),
        named(
            "lamp",
            DesignProblem.of(
                PARALLEL, Layout.mirror(40), new Receiver.Lamp(lamp, 90, Optic.MIRROR))));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void throwsThePictureTheRightWayRound(DesignProblem problem) {
    Solution solution = Layouts.design(problem, 100);
    Scores scores = Layouts.scores(problem, solution, Conditions.IDEAL, 200_000);
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.99);
    assertThat(scores.efficiency()).isGreaterThan(0.995);
  }

  @Test
  void aLampsFaintTailIsLeftOutButNotItsBeam() {
    Picture spot = Layouts.picture(12, 18, (c, gamma) -> gamma < 0.2 ? 1 : 0.003);
    DesignProblem problem =
        DesignProblem.of(PARALLEL, LENS, new Receiver.Lamp(spot, 90, Optic.LENS));
    Solution solution = Layouts.design(problem, 80);
    assertThat(solution.failure()).isEmpty();
    assertThat(solution.notes()).anyMatch(note -> note.contains("stay dark"));
    assertThatThrownBy(() -> Layouts.design(problem.withPicture(Picture.uniform(12, 18)), 32))
        .hasMessageContaining("total internal reflection");
  }
}
