package org.anaclast.solver.internal.pixel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Target;
import org.anaclast.solver.Layouts;
import org.anaclast.solver.Recorder;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.trace.TraceResult;
import org.anaclast.trace.Tracer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PixelSolverTest {
  /** A letter F and a dot: like itself under no flip or turn. */
  private static final Picture LOGO =
      Layouts.picture(
          32,
          32,
          (u, v) -> {
            boolean stem = u > 0.1 && u < 0.25 && v > 0.1 && v < 0.9;
            boolean arms =
                u > 0.1 && (u < 0.7 && v > 0.1 && v < 0.2 || u < 0.5 && v > 0.45 && v < 0.55);
            return stem || arms ? 1 : Math.hypot(u - 0.8, v - 0.75) < 0.12 ? 0.5 : 0;
          });

  /** A ring in a 40 mm square, with radii in mm. */
  private static Target ring(double inner, double outer) {
    Picture fine =
        Layouts.picture(
            320,
            320,
            (u, v) -> {
              double radius = 40 * Math.hypot(u - 0.5, v - 0.5);
              return radius >= inner && radius < outer ? 1 : 0;
            });
    return Layouts.target(fine.resampled(80, 80), 40, 0, 0, 200);
  }

  private static Setup roundLens(Profile profile, Target target) {
    return Setup.lens(Layouts.parallel(profile, Aperture.ellipse(20, 20, 0)), 1.5, 10, target);
  }

  private static Solution solve(Setup setup, SolverSettings settings, Progress progress) {
    return PixelSolver.solve(setup.problem(), InputField.of(setup.beam()), settings, progress);
  }

  private static GridSpline solve(Setup setup, int grid) {
    Solution solution = solve(setup, SolverSettings.DEFAULT.withGrid(grid), Progress.NONE);
    assertThat(solution.failure()).isEmpty();
    return solution.surface();
  }

  private static TraceResult trace(Setup setup, GridSpline surface) {
    return new Tracer(setup, surface).withRays(150_000).trace(Progress.NONE);
  }

  private static Ray land(Setup setup, InputField field, GridSpline surface, double x, double y) {
    Ray ray = new Ray();
    field.start(x, y, new FieldPoint(), ray);
    assertThat(setup.meet(surface, ray) && setup.bend(ray) && setup.frame().land(ray)).isTrue();
    return ray;
  }

  /** Requires the radial map that keeps the power inside each circle, to a fifth of a pixel. */
  private static void assertRadialMap(double inner, double outer, boolean crossing) {
    Setup setup = roundLens(Profile.UNIFORM, ring(inner, outer)).withCrossing(crossing);
    GridSpline surface = solve(setup, 80);
    InputField field = InputField.of(setup.beam());
    for (double r = 4; r < 9.6; r += 0.25) {
      double radius = Math.sqrt(inner * inner + (outer * outer - inner * inner) * r * r / 100);
      double scale = (crossing ? -1 : 1) * radius / r;
      double x = r * Math.cos(5 * r);
      double y = r * Math.sin(5 * r);
      Ray ray = land(setup, field, surface, x, y);
      assertThat(Math.hypot(ray.x - scale * x, ray.y - scale * y)).isLessThan(0.1);
    }
    assertThat(surface.height(0, 0)).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDiscGoesToADiscByScaling(boolean crossing) {
    assertRadialMap(0, 18, crossing);
  }

  @Test
  void aDiscGoesToARingCircleByCircle() {
    assertRadialMap(12, 18, false);
  }

  @Test
  void aFlatTopShowsNoLatticeOfDotsEvenWhereTheBeamIsDim() {
    Profile gaussian = Profile.gaussian(7);
    Setup setup = roundLens(gaussian, ring(0, 18));
    GridSpline surface = solve(setup, 80);
    InputField field = InputField.of(setup.beam());
    double even = 49.0 / 2 * (1 - Math.exp(-200.0 / 49)) / (18 * 18);
    double h = 1e-4;
    for (double r = 0; r < 7; r += 0.01) {
      double x = r * Math.cos(40 * r);
      double y = r * Math.sin(40 * r);
      Ray at = land(setup, field, surface, x, y);
      Ray right = land(setup, field, surface, x + h, y);
      Ray up = land(setup, field, surface, x, y + h);
      double area = (right.x - at.x) * (up.y - at.y) - (right.y - at.y) * (up.x - at.x);
      assertThat(gaussian.at(x, y) * h * h / area / even).isCloseTo(1, within(0.1));
    }
  }

  @Test
  void singlePixelsGetTheirShares() {
    double[] values = new double[40 * 40];
    int[] lit = {45, 75, 820, 1490, 1555};
    for (int k = 0; k < lit.length; k++) {
      values[lit[k]] = k + 1;
    }
    Setup setup = Layouts.window(Layouts.target(new Picture(40, 40, values), 50, 0, 0, 200));
    double[] got = trace(setup, solve(setup, 80)).irradiance().toArray();
    for (int k : lit) {
      assertThat(got[k]).isCloseTo(values[k] / 15, within(0.015));
    }
  }

  static Stream<Named<Setup>> setups() {
    Target wall = Layouts.target(LOGO, 60, 0, 0, 200);
    Target side = Layouts.target(LOGO, 60, 200, 0, 40).withTilt(0, 90);
    Profile slit = (x, y) -> Math.abs(x) < 3 ? 0 : 1;
    Picture spot = Layouts.picture(32, 32, (u, v) -> Math.exp(-60 * (u * u + v * v)));
    return Stream.of(
        Named.of("window", Layouts.window(wall)),
        Named.of("crossing, tilted", Layouts.window(wall.withTilt(45, 0)).withCrossing(true)),
        Named.of("astigmatic", Layouts.astigmatic(LOGO)),
        Named.of("off-axis mirror", Layouts.offAxisMirror(LOGO)),
        Named.of("fold", Setup.mirror(Layouts.point(10, 20), 40, side)),
        Named.of("split beam", roundLens(slit, wall)),
        Named.of("narrow beam", roundLens(Profile.gaussian(3), wall)),
        Named.of("photograph", roundLens(Profile.UNIFORM, wall.withPicture(Layouts.SCENE))),
        Named.of("long tails", Layouts.window(wall.withPicture(spot))));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void throwsThePictureTheRightWayRound(Setup setup) {
    TraceResult result = trace(setup, solve(setup, 96));
    assertThat(result.scores().correlation().orElseThrow()).isGreaterThan(0.99);
    assertThat(result.scores().stray()).isLessThan(0.03);
    assertThat(result.scores().efficiency()).isGreaterThan(0.998);
  }

  @Test
  void theSurfaceDoesNotDependOnTheNumberOfThreads() throws Exception {
    Setup setup = Layouts.astigmatic(LOGO);
    ForkJoinPool pool = new ForkJoinPool(5);
    GridSpline many = pool.submit(() -> solve(setup, 64)).get();
    pool.shutdown();
    GridSpline usual = solve(setup, 64);
    assertThat(many.grid()).isEqualTo(usual.grid());
    for (int i = 0; i < usual.grid().nx(); i++) {
      assertThat(many.node(i, 40)).isEqualTo(usual.node(i, 40));
    }
  }

  @Test
  void showsEachStepAndEachCoarseSurface() {
    Setup setup = Layouts.window(Layouts.target(LOGO, 60, 0, 0, 200));
    Recorder seen = new Recorder();
    Solution solution = solve(setup, SolverSettings.DEFAULT.withGrid(96).withListener(seen), seen);
    assertThat(seen.steps).isEqualTo(solution.history());
    assertThat(seen.fractions).isSorted().allMatch(fraction -> fraction >= 0 && fraction <= 1);
    assertThat(seen.previews).hasSizeGreaterThan(1);
    assertThat(seen.previews.get(seen.previews.size() - 1).height(20, -20))
        .isCloseTo(solution.surface().height(20, -20), within(0.2));
  }

  @Test
  void stopsWhenCancelled() {
    Progress impatient = new Recorder((stage, fraction) -> true);
    assertThatThrownBy(() -> solve(Layouts.astigmatic(LOGO), SolverSettings.DEFAULT, impatient))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aMirrorThatWouldHaveToLetLightThroughFails() {
    Target behind = Layouts.target(Layouts.SCENE, 200, 100, 50, 140);
    Setup setup = Setup.mirror(Layouts.point(9, 20), 40, behind);
    assertThat(solve(setup, SolverSettings.DEFAULT.withGrid(32), Progress.NONE).failure())
        .hasValueSatisfying(reason -> assertThat(reason).contains("Move the target"));
  }
}
