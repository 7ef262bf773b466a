package org.anaclast.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.trace.Tracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every format promises. */
class FormatContractTest {
  private static final ExportOptions SMALL =
      ExportOptions.DEFAULT
          .with(ExportOption.MAX_TRIANGLES, 50_000)
          .with(ExportOption.RAY_COUNT, 50_000);

  @TempDir Path folder;

  /** Asks to stop once this share of the work is done. */
  private static final class CancelledAt implements Progress {
    final List<Double> fractions = Collections.synchronizedList(new ArrayList<>(List.of(0.0)));
    private final double share;

    CancelledAt(double share) {
      this.share = share;
    }

    @Override
    public void report(String stage, double fraction) {
      fractions.add(fraction);
    }

    @Override
    public boolean isCancelled() {
      return fractions.get(fractions.size() - 1) >= share;
    }
  }

  static List<String> formats() {
    return ExportFormats.builtIn().stream().map(ExportFormat::name).toList();
  }

  /** A picture, or a smooth face for the format that holds no picture. */
  private static Part suitable(String format) {
    return (format.equals("polynomial") ? Sample.WEDGE_ENTRANCE : Sample.LED).part();
  }

  private WrittenSurface written(Part part, String format, ExportOptions options)
      throws IOException {
    Path file = Sample.export(part, format, options, folder);
    return Sample.format(format).readBack(part, options, file, Progress.NONE);
  }

  private static double correlation(Tracer tracer) {
    return tracer.withRays(50_000).trace(Progress.NONE).scores().correlation().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("org.anaclast.export.Sample#solvedOnes")
  void theWrittenFileThrowsTheDesignsPicture(Sample sample) throws IOException {
    Part part = sample.part();
    double design = correlation(new Tracer(part.setup(), part.surface()));
    assertThat(design).isGreaterThan(0.97);
    for (String name : List.of("stl", "step", "zemax", "codev", "xyz")) {
      ExportOptions options = SMALL.with(ExportOption.SOLVER_NODES, name.equals("xyz"));
      WrittenSurface written = written(part, name, options);
      assertThat(correlation(new Tracer(part.setup(), written, written::covers)))
          .as(name)
          .isCloseTo(design, within(name.equals("stl") || name.equals("xyz") ? 0.01 : 0.002));
    }
  }

  @Test
  void theEntrancesFacetsCostLessAsTheyShrink() throws IOException {
    Part part = Sample.PAPER_POINT.part();
    Tracer smooth = new Tracer(part.setup(), part.surface());
    double design = correlation(smooth);
    List<Double> costs = new ArrayList<>();
    for (int triangles : new int[] {5000, 80_000}) {
      ExportOptions options = ExportOptions.DEFAULT.with(ExportOption.MAX_TRIANGLES, triangles);
      HeightField facets = written(part, "stl", options).entrance().orElseThrow();
      costs.add(design - correlation(smooth.withEntrance(facets)));
    }
    assertThat(costs.get(0)).isGreaterThan(0.02);
    assertThat(costs.get(1)).isLessThan(costs.get(0) / 10);
  }

  @Test
  void aCoarseMeshVerifiesWorse() throws IOException {
    Part part = Sample.WINDOW.part();
    ExportOptions options = ExportOptions.DEFAULT.with(ExportOption.MAX_TRIANGLES, 1000);
    WrittenSurface written = written(part, "stl", options);
    assertThat(correlation(new Tracer(part.setup(), written, written::covers))).isLessThan(0.95);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsBackInTheDesignsCoordinatesWhateverTheSwitchesAndTheName(String name)
      throws IOException {
    ExportFormat format = Sample.format(name);
    Part sample = Sample.WEDGE_ENTRANCE.part();
    Part part =
        IdealSimulation.around(
            Part.of(
                "vertex 1\r\nendsolid\nv 0 0 0 GRD ! DATA; end_header %s" + "x".repeat(300),
                sample.setup(),
                sample.surface()));
    for (boolean on : new boolean[] {false, true}) {
      ExportOptions options =
          SMALL
              .with(ExportOption.TEXT, on)
              .with(ExportOption.AT_ORIGIN, on)
              .with(ExportOption.SOLVER_NODES, on);
      Path file = Sample.export(part, name, options, folder);
      // Only a trace would tell how many angles a beam needs, or how many terms a polynomial.
      double slack = List.of("ies", "ldt", "polynomial").contains(name) ? 5 : 1.45;
      assertThat((double) format.estimateBytes(part, options) / Files.size(file))
          .isBetween(1 / slack, slack);
      if (format.holdsSurface()) {
        WrittenSurface written = format.readBack(part, options, file, Progress.NONE);
        for (Vector3 point : Sample.litPoints(part)) {
          assertThat(written.covers(point.x(), point.y())).isTrue();
          assertThat(written.height(point.x(), point.y()))
              .isCloseTo(point.z(), within(name.equals("polynomial") ? 0.01 : 1e-3));
        }
        assertThat(written.covers(13, 0)).isFalse();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void cancelLeavesTheOldFileAndNothingElse(String name) throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "old");
    CancelledAt halfway = new CancelledAt(0.71);
    assertThatThrownBy(() -> Sample.format(name).write(suitable(name), SMALL, file, halfway))
        .isInstanceOf(CancellationException.class);
    assertThat(halfway.fractions).isSorted();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old");
  }

  @Test
  void theFitThatFindsAStepFilesSizeCanBeCancelled() {
    Progress cancelled = new CancelledAt(0);
    assertThatThrownBy(
            () -> Sample.format("step").estimateBytes(Sample.WINDOW.part(), SMALL, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void writesAlikeInEveryLocale(String name) throws IOException {
    Locale usual = Locale.getDefault();
    List<String> results = new ArrayList<>();
    Path file = folder.resolve("part");
    try {
      for (String tag : List.of("en", "de", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        List<String> notes =
            Sample.format(name)
                .write(
                    suitable(name),
                    SMALL.with(ExportOption.MAX_TRIANGLES, 1000),
                    file,
                    Progress.NONE);
        results.add(
            notes
                + Files.readString(file, StandardCharsets.ISO_8859_1)
                    .replaceFirst("\\d\\d-\\d\\dT[0-9:]+Z", ""));
      }
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(new HashSet<>(results).size()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1e300, Double.NaN})
  void refusesValuesOutOfRangeByName(double value) {
    for (ExportOption option : ExportOption.values()) {
      assertThatThrownBy(() -> ExportOptions.DEFAULT.with(option, value))
          .isInstanceOfSatisfying(
              BadInputException.class, e -> assertThat(e.parameter()).contains(option.key()));
    }
  }
}
