package org.anaclast.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.anaclast.export.ExportFormat;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.input.InputFile;
import org.anaclast.input.ProfileFile;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  @TempDir Path folder;

  private static DesignSnapshot solved(String... assignments) {
    return Samples.run(Samples.flat("grid=24", "rays=20000"), String.join(" ", assignments));
  }

  /** Also checks that the file's size is announced once, before it is written. */
  private Path write(DesignSnapshot design, String name) throws IOException {
    Path file = folder.resolve("part." + name);
    List<Boolean> written = new ArrayList<>();
    new Export(design, Stage.FINAL)
        .write(
            Export.format(name, "format"),
            ExportOptions.DEFAULT,
            file,
            Progress.NONE,
            bytes -> written.add(Files.exists(file)));
    assertThat(written).containsExactly(false);
    return file;
  }

  /** Sums the candelas of an IES file over the zones between its angles. */
  private static double lumens(Path ies) throws IOException {
    double[] numbers =
        Arrays.stream(Files.readString(ies).split("TILT=NONE")[1].strip().split("\\s+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    int gammas = (int) numbers[3];
    int planes = (int) numbers[4] - 1;
    double[] gamma = Arrays.copyOfRange(numbers, 13, 13 + gammas);
    double sum = 0;
    for (int k = 0; k < gammas * planes; k++) {
      int row = k % gammas;
      double from = Math.toRadians(gamma[Math.max(0, row - 1)] + gamma[row]) / 2;
      double to = Math.toRadians(gamma[Math.min(gammas - 1, row + 1)] + gamma[row]) / 2;
      sum += numbers[14 + gammas + planes + k] * (Math.cos(from) - Math.cos(to));
    }
    return sum * 2 * Math.PI / planes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ies", "ldt"})
  void photometryHasTheCandelasOfAnEvenPatchOnItsOwnSide(String name) throws IOException {
    DesignSnapshot design = solved("target-angles=12x8", "target-center=-8,10", "flux=200lm");
    Profile lamp = ProfileFile.forPoint(InputFile.of(write(design, name)), Aperture.cone(180));
    double steradians =
        Math.toRadians(12) * (Math.sin(Math.toRadians(14)) - Math.sin(Math.toRadians(6)));
    assertThat(lamp.at(-0.14, 0.18)).isCloseTo(200 / steradians, withinPercentage(3));
    assertThat(List.of(lamp.at(0.14, 0.18), lamp.at(-0.14, -0.18), lamp.at(0.18, -0.14)))
        .allMatch(candelas -> candelas < 1);
  }

  @Test
  void aNarrowBeamOnAPlaneIsResolvedAndKeepsTheFluxThatItsFacesPass() throws IOException {
    DesignSnapshot design = solved("target-size=250", "target-z=10000", "fresnel=true");
    Path file = write(design, "ies");
    assertThat(lumens(file)).isCloseTo(1000 * 0.96 * 0.96, withinPercentage(0.3));
    // The beam widens by 200 mm in 10 m, so its edge is at a slope of 0.01.
    Profile lamp = ProfileFile.forPoint(InputFile.of(file), Aperture.cone(180));
    assertThat(lamp.at(0.009, 0)).isCloseTo(921.6 / 0.02 / 0.02, withinPercentage(3));
    assertThat(lamp.at(0.011, 0)).isLessThan(lamp.at(0, 0) / 100);
  }

  @Test
  void aFileIsVerifiedUnderTheDesignsOwnConditions() throws IOException {
    DesignSnapshot design = solved("fresnel=true", "source-angle=3", "decentre=1,0");
    ExportFormat step = Export.format("step", "format");
    Export.Verification both =
        new Export(design, Stage.FINAL)
            .verify(step, ExportOptions.DEFAULT, write(design, "step"), Progress.NONE);
    double own = design.metric(Metric.EFFICIENCY).orElseThrow();
    assertThat(own).isLessThan(0.9);
    assertThat(both.design().metric(Metric.EFFICIENCY)).hasValue(own);
    assertThat(both.written().metric(Metric.EFFICIENCY)).hasValueCloseTo(own, within(1e-3));
  }

  @Test
  void aLargeFileComesWithTheOptionThatShrinksIt() {
    ExportFormat step = Export.format("step", "format");
    assertThat(Export.sizeAdvice(step, 49_000_000, ExportOption::key)).isEmpty();
    assertThat(Export.sizeAdvice(step, 51_000_000, ExportOption::key))
        .hasValue("A larger value of fit-tolerance shrinks it.");
  }

  @Test
  void theReportHasThePartsSizeAndVolume() {
    DesignSnapshot window = solved();
    assertThat(window.metric(Metric.SIZE_X)).hasValueCloseTo(50.0, within(1e-9));
    assertThat(window.metric(Metric.VOLUME)).hasValueCloseTo(25_000.0, within(1.0));
    assertThat(window.metric(Metric.LEAST_DRAFT)).isEmpty();
  }
}
