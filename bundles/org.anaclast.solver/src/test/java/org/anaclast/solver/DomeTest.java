package org.anaclast.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.List;
import java.util.stream.Stream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Optic;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.Receiver;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Conditions;
import org.anaclast.trace.Scores;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DomeTest {
  private static final Picture FLAT = Picture.uniform(16, 16);
  private static final Layout DOME = Layout.lens(1.5, 10).withEntranceZ(2);

  private static DesignProblem dome(double cone, Picture picture, double angle) {
    return DesignProblem.of(
        Layouts.cone(cone), DOME, Layouts.angles(picture, angle, angle, Optic.LENS));
  }

  private static Scores trace(DesignProblem problem, Solution solution) {
    return Layouts.scores(problem, solution, Conditions.IDEAL, 80_000);
  }

  private static DesignProblem wideLed() {
    Beam beam =
        new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.ellipse(13, 13, 3));
    return DesignProblem.of(beam, Layout.lens(1.5, 8), Layouts.target(FLAT, 1400, 0, 0, 1000));
  }

  @Test
  void aConeGatheredIntoOneDirectionGetsAnEllipsoidAndAMouldableSkirt() {
    Face face = Layouts.design(dome(70, FLAT, 0.02), 40).faces().get(0);
    assertThat(face.spline().orElseThrow().grid().bounds().contains(-1.001, 1.001)).isTrue();
    for (int k = 0; k < 2000; k++) {
      double radius = k / 2000.0;
      double s = radius * Math.cos(2.4 * k);
      double t = radius * Math.sin(2.4 * k);
      Vector3 point = face.point(s, t);
      double cosine = point.unit().z();
      if (cosine > Math.cos(Math.toRadians(35))) {
        assertThat(point.length()).isCloseTo(10 * 0.5 / (1.5 - cosine), within(0.003));
      }
      assertThat(face.normal(s, t).z()).isPositive();
    }
  }

  @Test
  void anEvenLampKeepsTheFluxInsideEachCone() {
    Picture even = Layouts.picture(24, 18, (c, gamma) -> gamma < 2.0 / 3 ? 1 : 0);
    DesignProblem problem =
        DesignProblem.of(Layouts.cone(180), DOME, new Receiver.Lamp(even, 90, Optic.LENS));
    Solution solution = Layouts.design(problem, 80);
    for (double degrees = 2; degrees < 75; degrees += 3) {
      double theta = Math.toRadians(degrees);
      double radius = Math.tan(theta / 2);
      Ray ray =
          Layouts.leaving(
              problem, solution, radius * Math.cos(degrees), radius * Math.sin(degrees));
      // sin² θ of a Lambertian flux goes into (1 − cos γ) / (1 − cos 60°) of the lamp's.
      double gamma = Math.acos(1 - Math.sin(theta) * Math.sin(theta) / 2);
      assertThat(Math.toDegrees(Math.acos(ray.dz))).isCloseTo(Math.toDegrees(gamma), within(0.3));
    }
  }

  static Stream<Named<DesignProblem>> domes() {
    Target wall = Layouts.target(Layouts.SCENE, 3000, 0, 0, 1000);
    Picture logo =
        Layouts.picture(20, 20, (u, v) -> u < 0.3 || v < 0.25 || u > 0.7 && v > 0.7 ? 1 : 0);
    return Stream.of(
        named("wall", DesignProblem.of(Layouts.cone(180), DOME, wall)),
        named(
            "cast onto the source",
            DesignProblem.of(Layouts.cone(180), DOME.withEntranceZ(0), wall)),
        named("logo in the far field", dome(120, logo, 80)),
        named("two freeforms", DesignProblem.of(Layouts.cone(180), DOME.withFreeforms(2), wall)));
  }

  @ParameterizedTest
  @MethodSource("domes")
  void throwsThePicture(DesignProblem problem) {
    Solution solution = Layouts.design(problem, 80);
    Scores scores = trace(problem, solution);
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.99);
    assertThat(scores.efficiency()).isGreaterThan(0.99);
    assertThat(problem.element(solution.faces()).lastFreeform().point(0, 0).z())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void theLightThatIsGivenUpIsNotedAndLeavesThePictureTrue() {
    DesignProblem problem = dome(180, Layouts.SCENE, 30);
    Solution solution = Layouts.design(problem, 100);
    Scores scores = trace(problem, solution);
    assertThat(solution.notes()).singleElement().asString().contains("given up");
    double noted = Double.parseDouble(solution.notes().get(0).split(" ")[0]) / 100;
    // Rays are served to about 15 + 41 degrees, beyond which cos² of the flux lies.
    assertThat(noted).isBetween(0.25, 0.35).isCloseTo(1 - scores.efficiency(), within(0.01));
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.99);
  }

  @Test
  void aLensThatWouldOverhangBecomesADomeOrIsRefusedForThat() {
    DesignProblem problem = wideLed();
    Solution solution = Layouts.design(problem, 64);
    assertThat(solution.faces()).singleElement().isInstanceOf(Face.Radial.class);
    assertThat(trace(problem, solution).efficiency()).isGreaterThan(0.995);
    Setup setup = Setup.of(problem).orElseThrow();
    assertThatThrownBy(
            () -> new ConservativeMethod().solve(setup, SolverSettings.DEFAULT, Progress.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("overhangs");
  }

  @Test
  void eachFailureNamesItsCause() {
    assertThatThrownBy(() -> Layouts.design(dome(40, FLAT, 150), 32))
        .hasMessageContaining("wider cone");
    DesignProblem hollow =
        DesignProblem.of(
            Layouts.cone(180), DOME.withEntranceZ(8), Layouts.angles(FLAT, 10, 10, Optic.LENS));
    assertThatThrownBy(() -> Layouts.design(hollow, 32)).hasMessageContaining("into its cavity");
    assertThat(Layouts.design(dome(180, FLAT, 20).withCrossing(true), 32).failure().orElseThrow())
        .contains("cross");
    DesignProblem plate =
        DesignProblem.of(
            Layouts.point(4, 3), Layout.lens(1.5, 8).withFreeforms(2), wideLed().receiver());
    assertThatThrownBy(() -> Layouts.design(plate, 32))
        .hasMessageContaining("a wavefront or a dome");
  }
}
