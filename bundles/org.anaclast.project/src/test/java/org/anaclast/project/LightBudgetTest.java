package org.anaclast.project;

import static org.anaclast.project.Samples.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LightBudgetTest {
  /** The aperture's rim is 30 degrees from the axis, where the sine squared is a quarter. */
  private static final String LED =
      "source=point profile=lambertian aperture=circle:10 aperture-z=8.660254";

  private static DesignSnapshot run(String given) {
    return Samples.run(Samples.flat("grid=24", "rays=100000"), given);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LED + " fresnel=true source-size=3 decentre=1,0",
        "source-angle=20 fresnel=true",
        "optic=mirror target-z=-100 reflectivity=0.9",
        "source=point aperture=hemisphere source-size=2 fresnel=true"
      })
  void theBudgetAddsUpToTheSourcesFlux(String given) {
    DesignSnapshot design = run(given);
    double[] shares =
        Metric.Group.BUDGET.metrics().stream()
            .mapToDouble(share -> design.metric(share).orElse(0))
            .toArray();
    assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-6));
    assertThat(Arrays.stream(shares).min().orElseThrow()).isNotNegative();
    assertThat(figure(design, Metric.BUDGET_ON_TARGET)).isLessThan(0.93);
  }

  @Test
  void lightOutsideTheApertureCountsAgainstTheOverallEfficiency() {
    DesignSnapshot design = run(LED);
    assertThat(figure(design, Metric.EFFICIENCY)).isGreaterThan(0.99);
    assertThat(figure(design, Metric.COLLECTED)).isCloseTo(0.25, within(1e-3));
    assertThat(figure(design, Metric.OVERALL_EFFICIENCY)).isCloseTo(0.25, within(3e-3));
    assertThat(design.remarks()).anyMatch(note -> note.contains("does not pass the aperture"));
  }

  @Test
  void aDecentreThatCutsTheBeamLowersTheOverallEfficiency() {
    String beam = "profile=gaussian:5 aperture=circle:20";
    double centred = figure(run(beam), Metric.OVERALL_EFFICIENCY);
    // The aperture's rim then runs through the beam's centre, and curves away from it.
    assertThat(figure(run(beam + " decentre=10,0"), Metric.OVERALL_EFFICIENCY) / centred)
        .isBetween(0.3, 0.5);
  }

  @Test
  void aFluxGivesLuxOrWatts() {
    DesignSnapshot lumens = run(LED + " target-size=100 flux=400lm");
    assertThat(figure(lumens, Metric.LUMENS_ON_TARGET)).isCloseTo(100, within(1.5));
    assertThat(figure(lumens, Metric.MEAN_ILLUMINANCE)).isCloseTo(10_000, within(150.0));
    DesignSnapshot watts = run("target-size=100 flux=2W");
    assertThat(figure(watts, Metric.MEAN_IRRADIANCE)).isCloseTo(200, within(2.0));
    assertThat(watts.metric(Metric.MEAN_ILLUMINANCE)).isEmpty();
  }

  @Test
  void aMirrorThatShadesItselfIsNotAcceptable() {
    DesignSnapshot design =
        run(
            "optic=mirror crossing=true aperture=50 vertex-z=80 target-center=150,0 target-z=80"
                + " target-tilt=0,90 target-size=400");
    assertThat(design.state()).isEqualTo(DesignState.FAILED);
    assertThat(design.solveRecord().orElseThrow().failure().orElseThrow())
        .contains("shades itself");
    assertThat(figure(design, Metric.SELF_SHADOW)).isGreaterThan(0.05);
  }

  @Test
  void aScreenInTheBeamIsNoticed() {
    DesignSnapshot design = run("optic=mirror aperture=40 target-z=-100 target-size=20");
    assertThat(figure(design, Metric.BUDGET_SCREENED)).isCloseTo(0.25, within(0.01));
    assertThat(design.remarks()).anyMatch(note -> note.contains("runs into the target's screen"));
    assertThat(run("optic=mirror").remarks()).isEmpty();
  }
}
