package org.anaclast.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Emitter;
import org.anaclast.optics.Face;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.junit.jupiter.api.Test;

class OptimisingMethodTest {
  private static final Picture FLAT = Picture.uniform(16, 16);
  private static final Emitter DIE = new Emitter.Die(1, 1, false);
  private static final Optimisation LOSSY = Optimisation.DEFAULT.withFresnel(true);
  private static final int GRID = 32;

  private static final DesignProblem LED =
      DesignProblem.of(
              Layouts.cone(180),
              Layout.lens(1.5, 3.5).withEntranceZ(1.2).withFreeforms(2),
              Layouts.target(FLAT, 2400, 0, 0, 1000))
          .withEmitter(DIE);

  private static Solution optimise(DesignProblem problem, Optimisation wishes, Progress progress) {
    return new OptimisingMethod(new ConservativeMethod(), wishes)
        .design(problem, SolverSettings.DEFAULT.withGrid(GRID), progress);
  }

  private static Scores trace(DesignProblem problem, Solution solution) {
    Conditions real = Conditions.IDEAL.withEmitter(problem.emitter()).withFresnel(true);
    return Layouts.scores(problem, solution, real, 150_000);
  }

  private static List<Vector3> points(Face face, int count) {
    List<Vector3> points = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double radius = Math.min(1, 1.05 * Math.sqrt((double) k / count));
      double s = radius * Math.cos(2.39996 * k);
      double t = radius * Math.sin(2.39996 * k);
      assertThat(face.normal(s, t).z()).as("draft").isNotNegative();
      points.add(face.point(s, t));
    }
    return points;
  }

  @Test
  void aDomeForADieIsEvenAndKeepsItsLimits() {
    Recorder progress = new Recorder();
    Optimisation wishes = LOSSY.withMinWall(0.6).withMaxHeight(3.6).withMinEfficiency(0.885);
    Solution solution = optimise(LED, wishes, progress);
    Scores scores = trace(LED, solution);
    assertThat(scores.nrms()).isLessThan(0.04);
    assertThat(scores.efficiency()).isBetween(0.885, 0.895);
    assertThat(progress.fractions).isSorted().endsWith(1.0);

    List<Vector3> cavity = points(solution.faces().get(0), 3000);
    List<Vector3> exit = points(solution.faces().get(1), 3000);
    assertThat(cavity.get(0).z()).isCloseTo(1.2, within(1e-9));
    assertThat(exit.get(0).z()).isCloseTo(3.5, within(1e-9));
    assertThat(cavity).allMatch(point -> point.length() > Math.sqrt(0.5));
    assertThat(exit)
        .allMatch(point -> point.z() <= 3.6)
        .allMatch(point -> cavity.stream().allMatch(inner -> point.minus(inner).length() >= 0.6));
  }

  @Test
  void aPlateAndAMirrorBeatTheirPlainDesigns() {
    for (Layout layout : List.of(Layout.lens(1.5, 10), Layout.mirror(10))) {
      double z = 300 * layout.optic().airSide();
      DesignProblem ideal =
          DesignProblem.of(Layouts.point(5, 5), layout, Layouts.target(FLAT, 250, 0, 0, z));
      DesignProblem real = ideal.withEmitter(DIE);
      Scores plain = trace(real, Layouts.design(ideal, GRID));
      Scores shaped = trace(real, optimise(real, LOSSY, Progress.NONE));
      assertThat(shaped.nrms()).isLessThan(plain.nrms() / 2);
      assertThat(shaped.efficiency()).isGreaterThan(plain.efficiency() - 0.08);
    }
  }

  @Test
  void limitsThatCannotBeKeptAreRefusedByName() {
    assertRefused("min-wall", LED, LOSSY.withMinWall(2.5));
    assertRefused("max-height", LED, LOSSY.withMaxHeight(3));
    assertRefused("min-efficiency", LED, LOSSY.withMinEfficiency(0.95));
    DesignProblem sphere =
        DesignProblem.of(LED.beam(), LED.layout().withFreeforms(1), LED.receiver());
    assertRefused("entrance-z", sphere.withEmitter(new Emitter.Die(2, 2, false)), LOSSY);
  }

  private static void assertRefused(String option, DesignProblem problem, Optimisation wishes) {
    assertThatThrownBy(() -> optimise(problem, wishes, Progress.NONE))
        .isInstanceOfSatisfying(
            BadInputException.class, bad -> assertThat(bad.parameter()).contains(option));
  }

  @Test
  void itStopsWhenCancelled() {
    Recorder impatient = new Recorder((stage, fraction) -> stage.startsWith("Shaping"));
    assertThatThrownBy(() -> optimise(LED, LOSSY, impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(impatient.stages).filteredOn(stage -> stage.startsWith("Shaping")).hasSize(1);
  }
}
