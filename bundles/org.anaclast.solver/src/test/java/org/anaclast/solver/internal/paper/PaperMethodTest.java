package org.anaclast.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.Iteration;
import org.anaclast.solver.Layouts;
import org.anaclast.solver.PaperMethod;
import org.anaclast.solver.Recorder;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.trace.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperMethodTest {
  private static final SolverSettings COARSE = SolverSettings.DEFAULT.withGrid(32);
  private static final Beam FLAT = Layouts.parallel(Profile.UNIFORM, Aperture.rectangle(10, 8, 0));
  private static final Picture DISC =
      Scenes.picture(32, 32, (x, y) -> Math.hypot(x, y) < 0.3 ? 1 : 0);

  private static Solution solve(Setup setup, SolverSettings settings) {
    return new PaperMethod().solve(setup, settings, Progress.NONE);
  }

  private static Scores scores(Setup setup, GridSpline surface) {
    return Layouts.scores(setup, surface, 150_000);
  }

  private static Scores assertThrowsThePicture(Setup setup, Solution solution) {
    assertThat(solution.failure()).isEmpty();
    Scores scores = scores(setup, solution.surface());
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.97);
    assertThat(scores.efficiency()).isGreaterThan(0.99);
    return scores;
  }

  private static Setup window(Picture picture) {
    return Setup.lens(FLAT, 1.5, 5, new Target(picture, 12, 12, new Vector3(0, 0, 100)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mirror", "point", "astigmatic"})
  void improvesOnTheInitialSurfaceInThePapersLayouts(String name) {
    Setup setup = Scenes.named(name);
    Solution solution = solve(setup, SolverSettings.DEFAULT.withGrid(48));
    assertThat(assertThrowsThePicture(setup, solution).rms())
        .isLessThan(scores(setup, solution.initialSurface().orElseThrow()).rms());
    assertThat(solution.pathDisagreement().orElseThrow()).isBetween(1e-5, 0.1);
    assertThat(solution.surface().height(0, 0)).isCloseTo(setup.vertex().z(), within(1e-3));
    assertThat(solution.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"100, FRONT, 1", "100, BACK, -1", "-100, FRONT, -1", "-100, BACK, 1"})
  void topLeftOfThePictureLandsWhereItsReaderSeesIt(double z, Target.View view, int leftIsPlusX) {
    Picture picture = Scenes.picture(30, 20, (x, y) -> x < 0 && y < 0 ? 5 : 1);
    Target target = new Target(picture, 12, 8, new Vector3(0, 0, z)).withView(view);
    Setup setup = z > 0 ? Setup.lens(FLAT, 1.5, 5, target) : Setup.mirror(FLAT, 5, target);
    GridSpline surface = solve(setup, SolverSettings.DEFAULT.withGrid(24)).surface();
    InputField field = InputField.of(setup.beam());
    Ray ray = new Ray();
    int inQuadrant = 0;
    for (int i = 0; i < 50; i++) {
      for (int j = 0; j < 40; j++) {
        field.start(0.2 * i - 4.9, 0.2 * j - 3.9, new FieldPoint(), ray);
        assertThat(setup.meet(surface, ray) && setup.bend(ray)).isTrue();
        ray.advanceTo(z);
        inQuadrant += ray.x * leftIsPlusX > 0 && ray.y > 0 ? 1 : 0;
      }
    }
    assertThat(inQuadrant / 2000.0).isCloseTo(5.0 / 8, within(0.04));
  }

  @Test
  void servesCrossingRays() {
    Setup setup = window(Scenes.WAVES).withCrossing(true);
    Solution solution = solve(setup, COARSE);
    assertThrowsThePicture(setup, solution);
    assertThat(solution.surface().height(4, 0)).as("a convex lens").isLessThan(4.8);
  }

  @Test
  void servesATiltedTarget() {
    Setup square = window(Scenes.WAVES);
    Setup setup = square.withTarget(square.target().withTilt(30, -20));
    assertThrowsThePicture(setup, solve(setup, COARSE));
  }

  @Test
  void stepsTheDistanceDownWhenTheInitialIterateIsOfNoUse() {
    Setup setup = Scenes.point(Scenes.WAVES, 26);
    Solution solution = solve(setup, COARSE);
    assertThat(solution.history())
        .extracting(Iteration::stage)
        .contains(RootFinding.FALLBACK_STAGE);
    assertThat(solution.notes()).anyMatch(note -> note.contains("target distance"));
    assertThrowsThePicture(setup, solution);
  }

  @Test
  void doesNotPassOffAnUnconvergedSurface() {
    Picture bars = Scenes.picture(32, 32, (x, y) -> Math.sin(25 * x) > 0.6 ? 1 : 0.01);
    Solution solution = solve(window(bars), SolverSettings.DEFAULT.withGrid(20));
    assertThat(solution.failure().orElseThrow()).contains("did not converge", "conservative");
  }

  @Test
  void backgroundLightsWhatIsBlack() {
    Setup setup = window(DISC);
    Solution solution = solve(setup, COARSE.withBackground(0.25));
    assertThat(solution.converged()).isTrue();
    double bright = DISC.sum() / (32 * 32);
    double onBlack = 0.25 * (1 - bright) / (bright + 0.25 * (1 - bright));
    assertThat(scores(setup, solution.surface()).stray()).isCloseTo(onBlack, within(0.04));
  }

  @Test
  void smoothnessBlursThePicture() {
    Setup setup = window(Scenes.WAVES);
    assertThat(scores(setup, solve(setup, COARSE.withSmoothness(1e3)).surface()).rms())
        .isGreaterThan(2 * scores(setup, solve(setup, COARSE).surface()).rms());
  }

  @Test
  void refusesByNameWhatItCannotDo() {
    Beam round = Layouts.parallel(Profile.UNIFORM, Aperture.ellipse(10, 10, 0));
    assertRefused(Setup.lens(round, 1.5, 5, window(Scenes.WAVES).target()), COARSE, "aperture");
    assertRefused(window(DISC), COARSE, "background");
    assertRefused(window(Scenes.WAVES), COARSE.withGrid(2000), "grid");
  }

  private static void assertRefused(Setup setup, SolverSettings settings, String parameter) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> solve(setup, settings))
        .withMessageContaining("conservative method")
        .satisfies(refusal -> assertThat(refusal.parameter()).contains(parameter));
  }

  @Test
  void meshFollowsThePicture() {
    assertThat(MethodLimits.mesh(Picture.uniform(150, 100), 0))
        .isEqualTo(new DifferenceGrid(150, 100));
    assertThat(MethodLimits.mesh(Picture.uniform(400, 1200), 0))
        .isEqualTo(new DifferenceGrid(100, 300));
    assertThat(MethodLimits.mesh(Picture.uniform(1, 1), 0)).isEqualTo(new DifferenceGrid(64, 64));
    assertThat(MethodLimits.mesh(Picture.uniform(1000, 2), 50))
        .isEqualTo(new DifferenceGrid(50, 8));
  }

  @Test
  void tellsItsWatchersOfEachStepAndLevel() {
    Recorder seen = new Recorder();
    Solution solution =
        new PaperMethod().solve(window(Scenes.WAVES), COARSE.withListener(seen), seen);
    assertThat(seen.steps).isNotEmpty().isEqualTo(solution.history());
    assertThat(seen.levels).containsExactly(16);
    assertThat(seen.previews.get(0).height(0, 0)).isCloseTo(5, within(0.01));
    assertThat(seen.fractions).isSorted().startsWith(0.0).endsWith(1.0);
    assertThat(solution.columns()).hasSize(33).startsWith(-5).endsWith(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Initial map", "Initial surface", "Root finding", "Regular grid"})
  void stopsWithinTheStageInWhichItIsCancelled(String stage) {
    Recorder impatient = new Recorder((now, fraction) -> now.equals(stage));
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(
            () -> new PaperMethod().solve(window(Scenes.WAVES), COARSE.withGrid(12), impatient));
    assertThat(impatient.stages).endsWith(stage).containsOnlyOnce(stage);
  }
}
