package org.anaclast.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.anaclast.optics.Face;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StepTest {
  @TempDir Path folder;

  /** What Open CASCADE says of part.step, and how far these points are from its first face. */
  private String openCascade(List<Vector3> points) throws IOException, InterruptedException {
    StringBuilder script =
        new StringBuilder(
            """
            explode s F
            mksurface freeform s_1
            set worst 0
            proc measure {x y z} {
              global freeform worst
              svalue freeform $x $y a b c
              set worst [expr max($worst, hypot(hypot([dval a] - $x, [dval b] - $y), [dval c] - $z))]
            }
            """);
    points.forEach(p -> script.append("measure " + p.x() + " " + p.y() + " " + p.z() + "\n"));
    String report = OpenCascade.check(folder, 1, script + "puts \"distance: $worst\"\n");
    assertThat(Programs.number(report, "FACE")).isEqualTo(6);
    assertThat(Programs.number(report, "EDGE")).isEqualTo(12);
    return report;
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void openCascadeFindsOneValidSolidOnOurSurface(Sample sample) throws Exception {
    Part part = sample.part();
    Sample.export(part, "step", Volumes.OPTIONS.with(ExportOption.FIT_TOLERANCE, 50), folder);
    String report = openCascade(Sample.litPoints(part));
    assertThat(Programs.number(report, "Mass"))
        .isCloseTo(Volumes.of(sample, folder), withinPercentage(0.02));
    assertThat(Programs.number(report, "distance")).isLessThan(100e-6);
  }

  @Test
  void aPartAtTheOriginWithARimAndAnOddNameOpens() throws Exception {
    Part sample = Sample.WEDGE_ENTRANCE.part();
    Part part = Part.of("Jo's 'Ü'),#1=/*\\;\n💡", sample.setup(), sample.surface());
    Path file =
        Sample.export(
            part,
            "step",
            ExportOptions.DEFAULT.with(ExportOption.AT_ORIGIN, true).with(ExportOption.RIM, 2),
            folder);
    List<Vector3> moved =
        Sample.litPoints(part).stream().map(p -> p.minus(part.setup().vertex())).toList();
    assertThat(Programs.number(openCascade(moved), "distance")).isLessThan(100e-6);
    assertThat(Files.readString(file, StandardCharsets.US_ASCII))
        .contains("PRODUCT('Jo''s ", "\\X2\\00DC\\X0\\", "\\X4\\0001F4A1\\X0\\");
  }

  @Test
  void shopsGetPlanesCylindersAndSpheresWhereThereAreSome() throws IOException {
    assertThat(surfaces(Sample.LED))
        .containsExactly("B_SPLINE_SURFACE", "PLANE", "PLANE", "PLANE", "PLANE", "PLANE");
    assertThat(surfaces(Sample.PAPER_POINT))
        .containsExactly(
            "B_SPLINE_SURFACE", "SPHERICAL_SURFACE", "PLANE", "PLANE", "PLANE", "PLANE");
    assertThat(surfaces(Sample.ROUND_WINDOW).subList(1, 6))
        .containsOnly("PLANE", "CYLINDRICAL_SURFACE");
  }

  private List<String> surfaces(Sample sample) throws IOException {
    String text =
        Files.readString(Sample.export(sample.part(), "step", ExportOptions.DEFAULT, folder));
    return Pattern.compile("=(PLANE|\\w+_SURFACE)")
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void detailInTheDarkCostsNoControlPoints() throws IOException {
    String ripple = "+0.002*sin(6*x)*sin(6*y)*exp(-2*(r-%d)^2)";
    List<Long> sizes = new ArrayList<>();
    for (int radius : new int[] {5, 1}) {
      Part part = Sample.gaussian("3+r^2/100" + ripple.formatted(radius));
      sizes.add(Files.size(Sample.export(part, "step", ExportOptions.DEFAULT, folder)));
    }
    assertThat(sizes.get(0)).isLessThan(sizes.get(1) / 4);
  }

  @Test
  void aSteepHeightAroundAPointGetsASmallNetAlongItsRays() throws Exception {
    // Its lit rim leans by 59 degrees.
    Part part = Sample.bulb("10-r^2/8");
    ExportOptions options = ExportOptions.DEFAULT.with(ExportOption.AT_ORIGIN, true);
    Path file = Sample.export(part, "step", options, folder);
    OpenCascade.check(folder, 1, "");
    ExportFormat step = Sample.format("step");
    assertThat(step.readElement(part, options, file, Progress.NONE).lastFreeform())
        .isInstanceOf(Face.Radial.class);
    WrittenSurface read = step.readBack(part, options, file, Progress.NONE);
    for (Vector3 point : Sample.litPoints(part)) {
      assertThat(read.covers(point.x(), point.y())).isTrue();
      assertThat(read.height(point.x(), point.y())).isCloseTo(point.z(), within(5e-4));
    }
    assertThat(Files.size(file)).isLessThan(500_000);
  }

  @Test
  void aLooserFitIsSmallerAndKeepsItsTolerance() throws IOException {
    Part part = Sample.WINDOW.part();
    long size = Long.MAX_VALUE;
    for (double nanometres : new double[] {0, 1500, 10_000}) {
      ExportOptions options = ExportOptions.DEFAULT.with(ExportOption.FIT_TOLERANCE, nanometres);
      Path file = Sample.export(part, "step", options, folder);
      WrittenSurface face = Sample.format("step").readBack(part, options, file, Progress.NONE);
      for (Vector3 point : Sample.litPoints(part)) {
        assertThat(face.height(point.x(), point.y()))
            .isCloseTo(point.z(), within(1e-6 * (nanometres + 1)));
      }
      assertThat(Files.size(file)).isLessThan(size);
      size = Files.size(file);
    }
  }
}
