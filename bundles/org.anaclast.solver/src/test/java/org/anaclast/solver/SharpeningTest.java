package org.anaclast.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.junit.jupiter.api.Test;

class SharpeningTest {
  private static final int PIXELS = 56;

  /** Slanted stripes that grow finer, so that no mirror image of them would pass. */
  private static Picture stripes() {
    double[] values = new double[PIXELS * PIXELS];
    Arrays.setAll(
        values,
        k -> 2 + Math.signum(Math.sin(0.004 * Math.pow(k % PIXELS + 0.6 * (k / PIXELS) + 20, 2))));
    return new Picture(PIXELS, PIXELS, values);
  }

  private static Solution optimised(DesignProblem problem, Optimisation wishes) {
    Solution solution =
        new OptimisingMethod(new ConservativeMethod(), wishes)
            .design(problem, SolverSettings.DEFAULT.withGrid(2 * PIXELS), Progress.NONE);
    assertThat(solution.failure()).isEmpty();
    return solution;
  }

  private static Scores scores(DesignProblem problem, Solution solution) {
    return Layouts.scores(problem, solution, Conditions.IDEAL.withFresnel(true), 600_000);
  }

  private static void assertSharper(DesignProblem problem) {
    Solution solution = optimised(problem, Optimisation.DEFAULT.withFresnel(true));
    Scores plain = scores(problem, solution.withFaces(solution.plainFaces()));
    Scores sharp = scores(problem, solution);
    assertThat(1 - plain.correlation().orElseThrow()).isGreaterThan(0.08);
    assertThat(1 - sharp.correlation().orElseThrow())
        .isLessThan(0.6 * (1 - plain.correlation().orElseThrow()));
    assertThat(sharp.efficiency()).isGreaterThan(plain.efficiency() - 0.03);
  }

  private static DesignProblem window() {
    return Setup.lens(
            Layouts.parallel(Profile.UNIFORM, 50),
            1.5,
            10,
            Layouts.target(stripes(), 50, 0, 0, 210))
        .problem()
        .withEmitter(new Emitter.Disc(1.4));
  }

  @Test
  void aWindowUndoesTheBlurOfADisc() {
    assertSharper(window());
  }

  @Test
  void limitsThatCannotBeKeptAreRefusedBeforeAnySolve() {
    Optimisation lossy = Optimisation.DEFAULT.withFresnel(true);
    Progress none = (stage, fraction) -> fail(stage);
    for (Optimisation wishes :
        List.of(lossy.withMinWall(12), lossy.withMaxHeight(9), lossy.withMinEfficiency(0.99))) {
      DesignMethod method = new OptimisingMethod(new ConservativeMethod(), wishes);
      assertThatThrownBy(() -> method.design(window(), SolverSettings.DEFAULT, none))
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void aFoldingMirrorUndoesTheBlurOfALongDie() {
    Target wall = new Target(stripes(), 200, 200, new Vector3(500, 0, 40)).withTilt(0, 90);
    assertSharper(
        DesignProblem.of(Layouts.point(12, 25), Layout.mirror(40), wall)
            .withEmitter(new Emitter.Die(1.4, 0.6, false)));
  }
}
