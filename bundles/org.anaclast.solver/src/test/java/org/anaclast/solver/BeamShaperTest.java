package org.anaclast.solver;

import static org.anaclast.solver.Layouts.parallel;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.ExitWave;
import org.anaclast.optics.Face;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Material;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.PathError;
import org.anaclast.trace.RayPath;
import org.anaclast.trace.Resolution;
import org.anaclast.trace.Scores;
import org.anaclast.trace.Tolerance;
import org.anaclast.trace.Tracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamShaperTest {
  private static final double NM = 1e-6;
  private static final double INDEX = 1.5;
  private static final Beam EVEN = parallel(Profile.UNIFORM, Aperture.rectangle(4, 4, 0));
  private static final Beam LASER = parallel(Profile.gaussian(2), Aperture.rectangle(6, 6, 0));
  private static final Picture FLAT = Picture.uniform(10, 10);

  /** Shapers that scale the even beam, by that scale. Each is designed once. */
  private static final Map<Double, Shaper> BLOCKS = new HashMap<>();

  private static final Map<Double, Shaper> MIRRORS = new HashMap<>();

  private record Shaper(DesignProblem problem, Element element) {
    static Shaper of(Beam beam, Layout layout, Target target) {
      return of(DesignProblem.of(beam, layout, target), 48);
    }

    static Shaper of(DesignProblem problem, int grid) {
      Solution solution = Layouts.design(problem, grid);
      assertEquals(Optional.empty(), solution.failure());
      return new Shaper(problem, problem.element(solution.faces()));
    }

    Tracer tracer() {
      return Tracer.of(problem, element).withRays(30_000);
    }

    PathError error(Conditions conditions) {
      return tracer().withConditions(conditions).pathError(Progress.NONE).orElseThrow();
    }

    Scores checked() {
      assertEquals(0, error(Conditions.IDEAL).rms(), 5 * NM);
      Vector3 vertex = problem.vertex();
      assertEquals(vertex.z(), element.lastFreeform().point(vertex.x(), vertex.y()).z(), 1e-3);
      Scores scores = tracer().trace(Progress.NONE).scores();
      assertEquals(1, scores.efficiency(), 0.01);
      assertEquals(0, scores.nrms(), 0.04);
      return scores;
    }

    RayPath path(double x, double y) {
      Ray ray = new Ray();
      InputField.of(problem.beam()).start(x, y, new FieldPoint(), ray);
      return tracer().path(ray);
    }

    Vector3 landing(double x, double y) {
      List<Vector3> points = path(x, y).points();
      return points.get(points.size() - 1);
    }

    double firstSag(double x, double y) {
      Face first = element.freeforms().get(0).face();
      return first.point(x, y).z() - first.point(0, 0).z();
    }
  }

  private static Layout block(double length) {
    return Layout.lens(INDEX, 2 + length).withEntranceZ(2).withExitWave(ExitWave.COLLIMATED);
  }

  private static Layout lenses(double thickness) {
    return Layout.lens(INDEX, 4)
        .withSecondLens(new Vector3(0, 0, 44), thickness)
        .withExitWave(ExitWave.COLLIMATED);
  }

  private static Layout mirrors(double aside) {
    return Layout.mirror(80)
        .withSecondMirror(new Vector3(aside, 0, 20))
        .withExitWave(ExitWave.COLLIMATED);
  }

  private static Target square(Picture picture, double x) {
    return new Target(picture, 8, 8, new Vector3(x, 0, 150));
  }

  private static Shaper scalingBlock(double scale) {
    return BLOCKS.computeIfAbsent(
        scale, any -> Shaper.of(EVEN, block(40).withCrossing(scale < 0), square(FLAT, 0)));
  }

  private static Shaper scalingMirrors(double scale) {
    return MIRRORS.computeIfAbsent(
        scale, any -> Shaper.of(EVEN, mirrors(30).withCrossing(scale < 0), square(FLAT, 30)));
  }

  private static double conic(double radius, double constant, double r) {
    return r * r / radius / (1 + Math.sqrt(1 - (1 + constant) * r * r / (radius * radius)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -2})
  void aBlockThatScalesABeamHasEllipsoids(double scale) {
    Shaper shaper = scalingBlock(scale);
    shaper.checked();
    double radius = 40 / (1 - scale) * (INDEX - 1) / INDEX;
    double sag = conic(radius, -1 / (INDEX * INDEX), Math.hypot(1.8, 1));
    assertEquals(sag, shaper.firstSag(1.8, 1), 1e-4);
    assertEquals(1.8 * scale, shaper.landing(1.8, 1).x(), 2e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -2})
  void twoLensesThatScaleABeamHaveHyperboloids(double scale) {
    Shaper shaper = Shaper.of(EVEN, lenses(4).withCrossing(scale < 0), square(FLAT, 0));
    shaper.checked();
    double radius = -40 / (1 - scale) * (INDEX - 1);
    assertEquals(conic(radius, -INDEX * INDEX, Math.hypot(1.8, 1)), shaper.firstSag(1.8, 1), 1e-4);
    assertEquals(scale, shaper.landing(1.8, 1).y(), 2e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -2})
  void twoMirrorsThatScaleABeamAreConfocalParaboloids(double scale) {
    Shaper shaper = scalingMirrors(scale);
    shaper.checked();
    Vector3 first = new Vector3(0, 0, 80);
    Vector3 focus = first.plus(shaper.problem.vertex().minus(first).times(1 / (1 - scale)));
    Vector3 point = new Vector3(1.8, 1, 80 + shaper.firstSag(1.8, 1));
    double further = point.minus(focus).length() - first.minus(focus).length();
    assertEquals(Math.signum(scale) * further, point.z() - first.z(), 1e-4);
    assertEquals(30 + 1.8 * scale, shaper.landing(1.8, 1).x(), 2e-3);
  }

  @Test
  void aRoundGaussianGoesToADiscByItsEncircledPower() {
    double[] disc = new double[64 * 64];
    Arrays.setAll(
        disc, k -> Math.max(0, Math.min(1, 32.5 - Math.hypot(k % 64 - 31.5, (k >> 6) - 31.5))));
    Beam round = parallel(Profile.gaussian(2), Aperture.ellipse(6, 6, 0));
    Shaper shaper =
        Shaper.of(DesignProblem.of(round, block(30), square(new Picture(64, 64, disc), 0)), 0);
    assertEquals(0, shaper.error(Conditions.IDEAL).rms(), 5 * NM);
    for (double r = 0.25; r < 2.3; r += 0.5) {
      double wanted = 4 * Math.sqrt(Math.expm1(-r * r / 2) / Math.expm1(-4.5));
      Vector3 landing = shaper.landing(0.6 * r, 0.8 * r);
      assertEquals(0.6 * wanted, landing.x(), 0.01);
      assertEquals(0.8 * wanted, landing.y(), 0.01);
    }
  }

  @Test
  void aPointBecomesAParallelSquare() {
    Beam point =
        new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.rectangle(6, 6, 10));
    Layout layout = Layout.lens(INDEX, 40).withEntranceZ(10).withExitWave(ExitWave.COLLIMATED);
    Shaper shaper = Shaper.of(point, layout, square(FLAT, 0));
    shaper.checked();
    assertEquals(
        0,
        Math.hypot(shaper.path(2, -1).direction().x(), shaper.path(2, -1).direction().y()),
        1e-5);
  }

  @Test
  void aPictureReadsRightlyBehindTwoMirrorsAndAFocus() {
    double[] ramp = new double[100];
    Arrays.setAll(ramp, k -> 10 + k % 10 + 2 * (k / 10));
    Vector3 focus = new Vector3(30, 0, 100);
    Layout layout = mirrors(30).withExitWave(new ExitWave.Focus(focus));
    Shaper shaper = Shaper.of(LASER, layout, square(new Picture(10, 10, ramp), 30));
    assertTrue(shaper.checked().correlation().orElseThrow() > 0.99);
    Vector3 direction = shaper.path(1, 1).direction();
    assertEquals(0, shaper.landing(1, 1).minus(focus).cross(direction).length(), 1e-3);
  }

  @Test
  void aGivenWaveIsMadeThroughTheFlatBackOfASecondLens() {
    ExitWave astigmatic =
        new ExitWave.Given(new Vector3(0, 0, 150), HeightField.parse("x^2/800 - y^2/1200"));
    Shaper shaper = Shaper.of(LASER, lenses(5).withExitWave(astigmatic), square(FLAT, 0));
    shaper.checked();
    assertEquals(shaper.landing(1, 1).x() / 400, shaper.path(1, 1).direction().x(), 1e-5);
    assertEquals(-shaper.landing(1, 1).y() / 600, shaper.path(1, 1).direction().y(), 1e-5);
  }

  @Test
  void aFocusSpreadsAPictureOverAngles() {
    Receiver far = new Receiver.FarField(FLAT, 4, 4, 0, 0, Optic.LENS, Target.View.FRONT);
    Layout layout = block(30).withExitWave(new ExitWave.Focus(new Vector3(0, 0, -80)));
    Shaper.of(DesignProblem.of(LASER, layout, far), 48).checked();
  }

  @Test
  void errorsOfTheSecondMirrorTurnAndBendTheWave() {
    Shaper shaper = scalingMirrors(2);
    PathError tilted = shaper.error(Conditions.IDEAL.withSecondTilt(0, Math.toDegrees(1e-4)));
    assertEquals(2e-4, tilted.rmsAngle(), 1e-5);
    assertEquals(2e-4 * 8 / Math.sqrt(12), tilted.rms(), 3e-5);
    assertTrue(tilted.rmsAtExit() < tilted.rms() / 20);
    // The second mirror's focus lies twice the mirrors' distance before it.
    double focalLength = 2 * Math.hypot(30, 60);
    PathError shifted = shaper.error(Conditions.IDEAL.withSecondShift(new Vector3(0, 0.1, 0)));
    assertEquals(0.1 / focalLength, shifted.rmsAngle(), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -2})
  void theSourcesBlurFollowsTheRayMatrixOfAnExpander(double scale) {
    DesignProblem problem =
        DesignProblem.of(EVEN, block(40).withCrossing(scale < 0), square(FLAT, 0));
    Resolution resolution =
        new Resolution(problem, Conditions.IDEAL.withSourceAngle(0.1), Progress.NONE);
    assertEquals(
        Math.toRadians(0.1) * Math.abs(40 / INDEX + 108 / scale), resolution.sourceBlur(), 1e-3);
  }

  @Test
  void aBlocksLengthIsBoundedByItsWavefront() {
    Shaper shaper = scalingBlock(2);
    double limit =
        shaper.tracer().withRays(2000).tolerances(0.5, Progress.NONE).stream()
            .filter(row -> row.kind() == Tolerance.Kind.SECOND_Z)
            .findFirst()
            .orElseThrow()
            .upper()
            .orElseThrow();
    // A longer block adds n θ² / 2 to the path, where θ = r / 80; r² has an rms of 8² / √90.
    double perMm = INDEX / 2 / (80 * 80) * 64 / Math.sqrt(90);
    assertEquals(1, limit * perMm / (Material.D_LINE * NM / 14), 0.1);
  }

  private static BadInputException refusal(Beam beam, Layout layout, Target target) {
    return assertThrows(BadInputException.class, () -> Shaper.of(beam, layout, target));
  }

  private static double advised(String before, BadInputException refusal) {
    Matcher number = Pattern.compile(before + " ([\\d.]+) mm").matcher(refusal.getMessage());
    assertTrue(number.find(), refusal.getMessage());
    return Double.parseDouble(number.group(1));
  }

  @Test
  void mirrorsInEachOthersLightAreRefusedWithAPlaceThatWorks() {
    BadInputException refusal = refusal(LASER, mirrors(5), square(FLAT, 5));
    assertEquals(Optional.of("second-vertex"), refusal.parameter());
    double aside = advised("about", refusal);
    Shaper.of(LASER, mirrors(aside), square(FLAT, aside)).checked();
  }

  @Test
  void aBlockTooShortForTheTurnIsRefusedWithALengthThatWorks() {
    BadInputException refusal = refusal(EVEN, block(2), square(FLAT, 0));
    assertEquals(Optional.of("vertex-z"), refusal.parameter());
    Shaper.of(EVEN, block(advised("such as", refusal)), square(FLAT, 0)).checked();
  }

  @Test
  void aSecondLensThinnerThanItsSagIsRefused() {
    assertEquals(
        Optional.of("second-thickness"), refusal(EVEN, lenses(0.1), square(FLAT, 0)).parameter());
  }

  @Test
  void aTargetThatTheExitWaveCannotFillIsRefused() {
    assertEquals(
        Optional.of("target-center"), refusal(EVEN, mirrors(30), square(FLAT, 0)).parameter());
    Layout focused = block(40).withExitWave(new ExitWave.Focus(new Vector3(0, 0, 150)));
    assertEquals(Optional.of("exit-wave"), refusal(EVEN, focused, square(FLAT, 0)).parameter());
  }
}
