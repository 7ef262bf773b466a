package org.anaclast.project;

import static org.anaclast.project.Samples.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveTest {
  private static final Settings SPOT =
      Samples.flat(
          "pixels=16",
          "profile=gaussian:1.5",
          "wavelength=1064",
          "aperture=6",
          "vertex-z=3",
          "target-size=0.3",
          "target-z=103",
          "grid=96",
          "rays=100000");

  private static DesignSnapshot run(String... assignments) {
    return Samples.run(SPOT, String.join(" ", assignments));
  }

  @Test
  void theScoresAreTheWavesAndThoseOfRaysStandBesideThem() {
    DesignSnapshot design = run("wave=true", "fresnel=true");
    assertThat(figure(design, Metric.NRMS)).isBetween(0.15, 0.2);
    assertThat(figure(design, Metric.GEOMETRIC_NRMS)).isLessThan(0.03);
    assertThat(figure(design, Metric.GEOMETRIC_EFFICIENCY)).isCloseTo(0.96 * 0.96, within(0.005));
    assertThat(figure(design, Metric.EFFICIENCY)).isCloseTo(0.96 * 0.96 * 0.925, within(0.005));
    assertThat(
            Metric.Group.BUDGET.metrics().stream().mapToDouble(each -> figure(design, each)).sum())
        .isCloseTo(1, within(1e-9));
    TraceRecord trace = design.traceRecord(Stage.FINAL).orElseThrow();
    assertThat(trace.maps(FurtherMap.Kind.DISTANT))
        .extracting(FurtherMap::distance)
        .containsExactly(-4.0, -2.0, 2.0, 4.0);
    assertThat(trace.maps(FurtherMap.Kind.RAYS).get(0).metric(Metric.NRMS))
        .isEqualTo(design.metric(Metric.GEOMETRIC_NRMS));
    assertThat(Arrays.stream(trace.maps(FurtherMap.Kind.SPILL).get(0).values()).sum())
        .isCloseTo(0.96 * 0.96, within(0.005));
    assertThat(design.remarks()).noneMatch(remark -> remark.contains("--wave"));
  }

  @Test
  void optimisingEvensTheWaveOutAndCountsTheLosses() {
    DesignSnapshot design =
        run("wave=true", "optimise=true", "fresnel=true", "min-efficiency=0.78");
    assertThat(figure(design, Metric.NRMS)).isLessThan(0.035);
    assertThat(figure(design, Metric.EFFICIENCY)).isBetween(0.78, 0.785);
    FurtherMap plain =
        design.traceRecord(Stage.FINAL).orElseThrow().maps(FurtherMap.Kind.PLAIN).get(0);
    assertThat(plain.metric(Metric.NRMS).orElseThrow()).isBetween(0.15, 0.2);
    Settings green = Samples.with(design.settings(), "wavelength=532");
    assertThat(design.withSettings(green).state()).isEqualTo(DesignState.OUT_OF_DATE);
  }

  @Test
  void anEfficiencyAboveWhatTheFacesPassFails() {
    DesignSnapshot design =
        run("wave=true", "optimise=true", "fresnel=true", "min-efficiency=0.95", "rays=0");
    assertThat(design.solveRecord().orElseThrow().failure().orElseThrow())
        .matches("Only 92\\.\\d % .*--min-efficiency\\.");
  }

  @Test
  void aCutterThatOptimisingDoesNotAllowForIsPointedOut() {
    // A beam this wide is not corrected, so the test costs only the plain solve.
    Settings spreading =
        Samples.flat(
            "aperture=3", "target-size=12", "grid=16", "wave=true", "optimise=true", "rays=0");
    assertThat(Samples.run(spreading, "tool-radius=100").remarks())
        .anyMatch(remark -> remark.contains("cutter does not fit"));
    assertThat(Samples.run(spreading, "tool-radius=1").remarks())
        .noneMatch(remark -> remark.contains("cutter"));
  }

  @Test
  void aShapersFlatTopRoundsOffWithDistance() {
    DesignSnapshot design =
        run(
            "wave=true",
            "freeforms=2",
            "exit-wave=collimated",
            "profile=gaussian:1",
            "aperture=3",
            "entrance-z=1",
            "vertex-z=20",
            "target-size=3",
            "target-z=70",
            "grid=48");
    double last = figure(design, Metric.EFFICIENCY);
    assertThat(last).isBetween(0.93, 0.98);
    List<FurtherMap> planes =
        design.traceRecord(Stage.FINAL).orElseThrow().maps(FurtherMap.Kind.DISTANT);
    assertThat(planes).hasSize(2);
    for (FurtherMap plane : planes) {
      assertThat(plane.metric(Metric.EFFICIENCY).orElseThrow())
          .isBetween(last - 0.05, last - 0.005);
      last = plane.metric(Metric.EFFICIENCY).orElseThrow();
    }
  }

  @Test
  void raysAloneWarnOfASpotBelowTheLimit() {
    // A perfect focus has a waist of 0.225 mm, of which the square holds erf(0.629)².
    assertThat(run("wavelength=10600", "target-size=0.2").remarks())
        .anyMatch(
            remark -> remark.matches(".*below the diffraction limit.*At best 39 %.*--wave.*"));
    assertThat(Samples.solved().remarks()).noneMatch(remark -> remark.contains("At best"));
  }

  @ParameterizedTest
  @CsvSource({
    "source-angle=0.1, --wave:.*coherent.*--source-angle.*",
    "material=fused-silica white-light=true, --wave:.*coherent.*--white-light.*",
    "source=point aperture-z=1 source-size=0.1, --wave:.*coherent.*--source-size.*",
    "profile=uniform aperture=50 target-size=200 target-z=500, --wave:.*limit is 4096.*",
    "optimise=true min-wall=1, --min-wall:.*"
  })
  void whatCannotBeDiffractedIsRefusedBeforeTheSolve(String assignments, String message) {
    Settings settings = Samples.with(SPOT, ("wave=true " + assignments).split(" "));
    assertThat(Samples.refusal(settings::requireValid)).matches(message);
  }
}
