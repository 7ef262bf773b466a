package org.anaclast.solver;

import static org.anaclast.solver.Layouts.SCENE;
import static org.anaclast.solver.Layouts.parallel;
import static org.anaclast.solver.Layouts.point;
import static org.anaclast.solver.Layouts.target;
import static org.anaclast.solver.Layouts.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.internal.Acceptance;
import org.anaclast.trace.Scores;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConservativeMethodTest {
  private static final Picture FLAT = Picture.uniform(8, 8);

  private static Solution solve(Setup setup, int grid) {
    Solution solution =
        new ConservativeMethod().solve(setup, SolverSettings.DEFAULT.withGrid(grid), Progress.NONE);
    assertThat(solution.failure()).isEmpty();
    return solution;
  }

  /** Where the source's ray (a, b) meets the target's plane, without the picture's frame. */
  private static Ray landed(Setup setup, Solution solution, double a, double b) {
    Ray ray = new Ray();
    setup.beam().launch(a, b, ray);
    assertThat(setup.meet(solution.surface(), ray) && setup.bend(ray)).isTrue();
    ray.advanceTo(setup.target().center().z());
    return ray;
  }

  private static void assertShape(Solution solution, String formula, double reach, double error) {
    HeightField wanted = HeightField.parse(formula);
    for (int k = 0; k < 49; k++) {
      double x = reach * (k % 7 - 3) / 3;
      double y = reach * (Math.floorDiv(k, 7) - 3) / 3;
      assertThat(solution.surface().height(x, y)).isCloseTo(wanted.height(x, y), within(error));
    }
  }

  @Test
  void aUniformBeamThatAlreadyFitsGetsAPlate() {
    assertShape(solve(window(target(FLAT, 50, 0, 0, 160)), 32), "20", 25, 1e-9);
  }

  @Test
  void aBeamGatheredToASpotGetsTheConicThatFocusesIt() {
    Setup mirror = Setup.mirror(parallel(Profile.UNIFORM, 40), 50, target(FLAT, 1e-3, 0, 0, 0));
    assertShape(solve(mirror, 32), "50-r^2/200", 20, 2e-4);
    // A hyperboloid with a vertex radius of (n − 1) f and a conic constant of −n².
    assertShape(
        solve(window(target(FLAT, 0.01, 0, 0, 220)), 128),
        "20-r^2/(100+sqrt(100^2+1.25*r^2))",
        25,
        2e-3);
  }

  @Test
  void aGaussianBecomesAFlatTopByTheErrorFunctionInTheFarField() {
    Setup setup =
        Setup.lens(parallel(Profile.gaussian(3), 6), 1.5, 3, target(FLAT, 1000, 0, 0, 100_000));
    Solution solution = solve(setup, 128);
    double rate = Math.sqrt(2) / 3;
    for (double x = -2.9; x < 3; x += 0.37) {
      Ray ray = landed(setup, solution, x, x / 2);
      assertThat(ray.x).isCloseTo(500 * Erf.erf(rate * x) / Erf.erf(rate * 3), within(0.3));
      assertThat(ray.y).isCloseTo(500 * Erf.erf(rate * x / 2) / Erf.erf(rate * 3), within(0.3));
    }
  }

  @Test
  void theBrightCornerIsTopLeftForSomeoneFacingTheLitSide() {
    Picture corner = Layouts.picture(16, 16, (u, v) -> u < 0.5 && v < 0.5 ? 8 : 1);
    Setup lens = window(target(corner, 50, 0, 0, 200));
    Setup screen = lens.withTarget(lens.target().withView(Target.View.BACK));
    Setup mirror = Setup.mirror(parallel(Profile.UNIFORM, 50), 20, target(corner, 50, 0, 0, -200));
    Ray behindLens = landed(lens, solve(lens, 32), 0, 0);
    Ray onScreen = landed(screen, solve(screen, 32), 0, 0);
    Ray beforeMirror = landed(mirror, solve(mirror, 32), 0, 0);
    assertThat(List.of(behindLens.x, -onScreen.x, -beforeMirror.x)).allMatch(x -> x > 3);
    assertThat(List.of(behindLens.y, onScreen.y, beforeMirror.y)).allMatch(y -> y > 3);
  }

  @Test
  void theSecondSolutionSendsRaysAcrossTheAxis() {
    Setup setup = window(target(FLAT, 50, 0, 0, 300)).withCrossing(true);
    Ray ray = landed(setup, solve(setup, 32), 20, -10);
    assertThat(ray.x).isCloseTo(-20, within(0.3));
    assertThat(ray.y).isCloseTo(10, within(0.3));
  }

  static Stream<Named<Setup>> layouts() {
    Target wall = target(SCENE, 50, 0, 0, 170);
    Target side = target(SCENE, 3, 10, 0, 5).withTilt(0, 90);
    return Stream.of(
        named("window", window(wall)),
        named("tilted wall", window(wall.withTilt(45, 0))),
        named("crossing", window(wall).withCrossing(true)),
        named("point", Setup.lens(point(0.4, 0.5), 1.5, 1, target(SCENE, 5, 0, 0, 10))),
        named("astigmatic", Layouts.astigmatic(SCENE)),
        named("off-axis mirror", Layouts.offAxisMirror(SCENE)),
        named("fold", Setup.mirror(parallel(Profile.gaussian(0.5), 1), 5, side)));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void throwsThePictureAndKeepsThePower(Setup setup) {
    Solution solution = solve(setup, 96);
    Scores scores = Layouts.scores(setup, solution.surface(), 300_000);
    assertThat(solution.history()).allMatch(step -> step.stage().equals("cells"));
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.997);
    assertThat(scores.efficiency()).isGreaterThan(0.999);
    assertThat(solution.surface().height(setup.vertex().x(), setup.vertex().y()))
        .isCloseTo(setup.vertex().z(), within(1e-5));
  }

  @Test
  void aLongThinPictureKeepsItsCellsPerPixel() {
    Picture strip = Layouts.picture(700, 3, (u, v) -> 2 + Math.sin(1500 * u + 9 * v));
    Setup setup = window(new Target(strip, 50, 20, new Vector3(0, 0, 300)));
    Scores scores = Layouts.scores(setup, solve(setup, 0).surface(), 500_000);
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.995);
  }

  @Test
  void aBlackStrokeOnWhiteStaysSharp() {
    Picture stroke = Layouts.picture(32, 32, (u, v) -> Math.abs(u - v) < 0.04 && u > 0.3 ? 0 : 1);
    Setup setup = window(target(stroke, 50, 0, 0, 170));
    Scores scores = Layouts.scores(setup, solve(setup, 0).surface(), 300_000);
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.995);
  }

  @Test
  void theSurfaceDoesNotDependOnTheNumberOfThreads() throws Exception {
    Setup setup = Layouts.offAxisMirror(SCENE);
    GridSpline shared = solve(setup, 200).surface();
    ForkJoinPool single = new ForkJoinPool(1);
    GridSpline alone = single.submit(() -> solve(setup, 200).surface()).get();
    single.shutdown();
    assertThat(nodes(alone)).isEqualTo(nodes(shared));
  }

  private static double[] nodes(GridSpline surface) {
    int nx = surface.grid().nx();
    return IntStream.range(0, surface.grid().size())
        .mapToDouble(k -> surface.node(k % nx, k / nx))
        .toArray();
  }

  @Test
  void impossibleSetUpsAreRefusedWithTheirLimit() {
    assertThatThrownBy(() -> solve(window(target(SCENE, 500, 0, 0, 160)), 64))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("48.2");
    assertThatThrownBy(
            () ->
                solve(
                    Setup.mirror(parallel(Profile.UNIFORM, 5), 5, target(SCENE, 5, 0, 0, 90)), 64))
        .hasMessageContaining("behind the mirror");
  }

  @Test
  void aLensTooThinForItsSurfaceIsRefusedEarly() {
    Recorder listener = new Recorder();
    Setup thin = Setup.lens(parallel(Profile.UNIFORM, 50), 1.5, 2, target(SCENE, 5, 0, 0, 150));
    SolverSettings settings = SolverSettings.DEFAULT.withGrid(1000).withListener(listener);
    assertThatThrownBy(() -> new ConservativeMethod().solve(thin, settings, Progress.NONE))
        .hasMessageContaining("entrance face");
    assertThat(listener.steps).isNotEmpty().allMatch(step -> step.cells() < 64);
  }

  @Test
  void aSurfaceThatThrowsAnotherPictureIsNoSuccess() {
    Solution plate = solve(window(target(FLAT, 50, 0, 0, 160)), 16);
    Setup other = window(target(SCENE, 50, 0, 0, 160));
    assertThat(Acceptance.judge(other.problem(), InputField.of(other.beam()), plate).failure())
        .hasValueSatisfying(reason -> assertThat(reason).contains("lands far from"));
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelling = new Recorder((stage, fraction) -> fraction > 0.01);
    Setup setup = Layouts.offAxisMirror(SCENE);
    assertThatThrownBy(
            () -> new ConservativeMethod().solve(setup, SolverSettings.DEFAULT, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aGridThatIsTooCoarseIsNamedWithOneThatServes() {
    Target wide = target(Picture.uniform(24, 24), 300, 0, 0, 110);
    Setup setup = Setup.lens(parallel(Profile.UNIFORM, 10), 2.4, 10, wide);
    List<String> notes = solve(setup, 32).notes();
    assertThat(notes).singleElement().asString().contains("grid of 32 is too coarse");
    int finer = Integer.parseInt(notes.get(0).replaceAll(".*about (\\d+).*", "$1"));
    assertThat(solve(setup, finer).notes()).isEmpty();
  }
}
