package org.anaclast.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultsTest {
  @TempDir Path folder;

  private Settings picture(int width, int height) throws IOException {
    String row = "1,".repeat(width - 1) + "2\n";
    Path file = Files.writeString(folder.resolve("picture.csv"), row.repeat(height));
    return Settings.DEFAULT.with(Parameter.TARGET, file.toString());
  }

  @Test
  void aPictureAloneGivesAWindowInItsProportions() throws IOException {
    Setup setup = picture(8, 4).setup();
    assertThat(setup.beam().aperture()).isEqualTo(Aperture.rectangle(50, 25, 0));
    assertThat(setup.beam().index()).isEqualTo(1.5);
    assertThat(setup.vertex().z()).isEqualTo(10);
    assertThat(setup.target().center()).isEqualTo(new Vector3(0, 0, 160));
    assertThat(setup.target().height()).isEqualTo(25);
  }

  @Test
  void aLargePictureIsAveragedUnlessThePixelsAreGiven() throws IOException {
    Settings settings = picture(2048, 6);
    assertThat(settings.setup().target().picture().width()).isEqualTo(1024);
    assertThat(Samples.with(settings, "pixels=2048").setup().target().picture().width())
        .isEqualTo(2048);
    // Rounding to whole pixels must not change the target's shape.
    assertThat(Samples.with(settings, "pixels=500").setup().target().height())
        .isCloseTo(50 * 6 / 2048.0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optic=mirror",
        "source=point",
        "source=point optic=mirror",
        "source=point profile=lambertian surface=10",
        "source=point target-z=1000",
        "source=point target-z=20",
        "source=point aperture=2",
        "optic=mirror target-z=-100",
        "source=point aperture=100",
        "crossing=true",
        "crossing=true aperture=400",
        "crossing=true target-size=5",
        "aperture=400",
        "target-size=900",
        "aperture-z=200"
      })
  void whatIsNotGivenFollowsFromWhatIs(String given) {
    DesignSnapshot design = Samples.run(Samples.flat("grid=16", "rays=5000"), given);
    assertThat(design.state()).isEqualTo(DesignState.CURRENT);
    assertThat(design.metric(Metric.EFFICIENCY).orElseThrow()).isGreaterThan(0.99);
  }

  @Test
  void aMirrorsTargetStandsBesideTheBeamUnlessItIsPlaced() {
    assertThat(Samples.flat("optic=mirror").number(Parameter.TARGET_CENTER)).isGreaterThan(50);
    assertThat(Samples.flat("optic=mirror", "target-z=-100").number(Parameter.TARGET_CENTER))
        .isZero();
  }

  @Test
  void aMaterialSetsTheIndexOfADesignButNotOfATrace() {
    Settings glass = Samples.flat("index=1.7", "material=n-bk7");
    assertThat(glass.number(Parameter.INDEX)).isCloseTo(1.5168, within(1e-4));
    assertThat(glass.with(Parameter.WAVELENGTH, "486.13").number(Parameter.INDEX))
        .isCloseTo(1.5224, within(1e-4));
    assertThat(glass.withCondition(Parameter.WAVELENGTH, "486.13").value(Parameter.INDEX))
        .isEqualTo(glass.value(Parameter.INDEX));
    assertThat(Samples.flat().withCondition(Parameter.MATERIAL, "pc").number(Parameter.INDEX))
        .isEqualTo(1.5);
  }

  @Test
  void problemsNameTheirField() {
    assertThat(Samples.flat().problems()).isEmpty();
    assertThat(Samples.refusal(Settings.DEFAULT::requireValid)).startsWith("--target: ");
    assertThat(Samples.refusal(Samples.flat("profile=lambertian")::requireValid))
        .startsWith("--profile: Only a point");
    assertThat(Samples.refusal(Samples.flat("target-z=5")::requireValid))
        .startsWith("--target-z: ");
    assertThat(Samples.refusal(Samples.flat("method=magic")::requireValid))
        .contains("conservative");
    assertThat(Samples.refusal(Samples.flat("white-light=true")::requireValid))
        .contains("material");
    assertThat(Samples.refusal(Samples.flat("material=pmma", "wavelength=9000")::requireValid))
        .startsWith("--wavelength: ");
    assertThat(Samples.flat("reflectivity=0.9").problems())
        .singleElement()
        .matches(
            problem -> !problem.isError() && problem.toString().startsWith("--reflectivity: "));
  }

  @Test
  void everyExampleIsAWholeDesignWithoutWarnings() throws IOException {
    assertThat(Example.gallery()).hasSizeGreaterThanOrEqualTo(9);
    for (Example example : Example.gallery()) {
      assertThat(example.description()).isNotBlank();
      assertThat(example.design().settings().problems()).as(example.id()).isEmpty();
      assertThat(example.design().thumbnail()).isPresent();
    }
  }
}
