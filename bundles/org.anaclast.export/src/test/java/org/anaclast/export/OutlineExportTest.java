package org.anaclast.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.ConservativeMethod;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.trace.Scores;
import org.anaclast.trace.Tracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A part of two pieces: an L with a round hole, and a square in the L's corner. */
class OutlineExportTest {
  private static final ExportOptions COARSE =
      ExportOptions.DEFAULT.with(ExportOption.MAX_TRIANGLES, 20_000);

  /** In a square of 20 mm. The pieces are 2 mm apart. */
  private static final double AREA = 18 * 18 - 10 * 10 - Math.PI * 2 * 2 + 8 * 8;

  private static final int RAYS = 200_000;

  @TempDir Path folder;

  private static Outline.Loop polygon(double... xy) {
    List<Vector3> corners =
        IntStream.range(0, xy.length / 2)
            .mapToObj(k -> new Vector3(xy[2 * k], xy[2 * k + 1], 0))
            .toList();
    return new Outline.Loop(
        IntStream.range(0, corners.size())
            .mapToObj(
                k -> Outline.Side.straight(corners.get(k), corners.get((k + 1) % corners.size())))
            .toList());
  }

  private static Setup outlined(Setup setup, double scale) {
    Outline.Loop hole =
        new Outline.Loop(
            IntStream.range(0, 2)
                .<Outline.Side>mapToObj(
                    k ->
                        t ->
                            new Vector3(
                                -5 + 2 * Math.cos(Math.PI * (k + t)),
                                -5 - 2 * Math.sin(Math.PI * (k + t)),
                                0))
                .toList());
    List<Outline.Loop> loops =
        List.of(
            hole,
            polygon(1, 1, 9, 1, 9, 9, 1, 9),
            polygon(-9, -9, 9, -9, 9, -1, -1, -1, -1, 9, -9, 9));
    Outline.Drawn outline =
        new Outline.Drawn(loops.stream().map(loop -> loop.moved(p -> p.times(scale))).toList());
    return Setup.of(setup.problem().withOutline(outline)).orElseThrow();
  }

  private static Part outlined(Part whole, double scale) {
    return Part.of("sample", outlined(whole.setup(), scale), whole.surface());
  }

  /** Both readers must find sound solids of one volume, which is returned. */
  private double volume(Part part, ExportOptions options, int pieces) throws Exception {
    Sample.export(part, "step", options, folder);
    double volume = Programs.number(OpenCascade.check(folder, pieces, ""), "Mass");
    Sample.export(part, "stl", options, folder);
    assertThat(Programs.number(AdMesh.check(folder, pieces), "Volume"))
        .isCloseTo(volume, withinPercentage(0.05));
    return volume;
  }

  @Test
  void aWindowHasItsPiecesAndItsHoleAndARimJoinsAndClosesThem() throws Exception {
    // The outline is symmetric about x = y, so this freeform has the mean height 5.
    Part part = outlined(Sample.window(20, 5, "5+(x^2-y^2)/100"), 1);
    assertThat(volume(part, COARSE, 2)).isCloseTo(5 * AREA, withinPercentage(0.001));
    assertThat(volume(part, COARSE.with(ExportOption.RIM, 2.5), 1))
        .isCloseTo(5 * 23 * 23, withinPercentage(0.01));
  }

  @Test
  void aPointsLensTapersAlongItsRays() throws Exception {
    Part whole = Sample.LED.part();
    Part part = outlined(whole, 0.6);
    // The faces are 12 mm apart, and the rays spread by less than in air.
    assertThat(volume(part, COARSE, 2) / (0.36 * AREA * 12)).isBetween(1.3, 2.2);
  }

  @Test
  void theLightThroughItMakesTheWholePicture() {
    Setup setup = outlined(Sample.WINDOW.part().setup(), 2.5);
    Solution solution =
        new ConservativeMethod().solve(setup, SolverSettings.DEFAULT.withGrid(72), Progress.NONE);
    DesignProblem problem = setup.problem();
    assertThat(solution.converged()).isTrue();
    Scores scores =
        Tracer.of(problem, problem.element(solution.faces()))
            .withRays(RAYS)
            .trace(Progress.NONE)
            .scores();
    assertThat(scores.correlation().orElseThrow()).isGreaterThan(0.99);
    assertThat(scores.efficiency()).isCloseTo(1, within(0.005));
    Scores unmasked =
        new Tracer(Sample.WINDOW.part().setup(), solution.surface())
            .withRays(RAYS)
            .trace(Progress.NONE)
            .scores();
    assertThat(unmasked.correlation().orElseThrow())
        .as("with light beside the outline")
        .isLessThan(0.9);
  }
}
