package org.anaclast.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.anaclast.export.ExportOption;
import org.anaclast.model.Design;
import org.anaclast.optics.Material;
import org.anaclast.solver.SolverSettings;
import org.anaclast.trace.Conditions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
  @Test
  void everyParameterIsDeclaredWholeAndAcceptsItsOwnWords() {
    for (Parameter parameter : Parameter.values()) {
      assertThat(parameter.label()).isNotBlank();
      assertThat(parameter.help()).endsWith(".");
      assertThat(parameter.group().parameters()).contains(parameter);
      for (String word : parameter.choices()) {
        assertThat(Settings.DEFAULT.with(parameter, word).given(parameter)).contains(word);
      }
      parameter
          .defaultValue()
          .ifPresent(
              value ->
                  assertThat(Settings.DEFAULT.with(parameter, value).given(parameter))
                      .contains(value));
    }
  }

  @Test
  void sweepsAndArgumentFilesTakeEitherSpellingOfCentre(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.args"), "--target-centre 5,0 --decenter=1,2");
    Settings settings = DesignArguments.read(file);
    assertThat(settings.given(Parameter.TARGET_CENTER)).contains("5,0");
    assertThat(settings.given(Parameter.DECENTRE)).contains("1,2");
    assertThat(Sweep.EMPTY.vary("target-centre=0,0;5,0").size()).isEqualTo(2);
  }

  @Test
  void theTableAgreesWithTheEngines() {
    assertThat(Parameter.METHOD.choices()).contains("conservative");
    assertThat(Parameter.GRID.range())
        .isEqualTo(SolverSettings.MIN_GRID + " to " + SolverSettings.MAX_GRID);
    assertThat(Settings.DEFAULT.number(Parameter.SMOOTHNESS))
        .isEqualTo(SolverSettings.DEFAULT.smoothness());
    assertThat(Settings.DEFAULT.number(Parameter.WAVELENGTH))
        .isEqualTo(Conditions.IDEAL.wavelength());
    assertThat(Parameter.MATERIAL.choices().stream().skip(1).map(Material::named))
        .containsExactlyInAnyOrder(Material.values());
    assertThat(
            Arrays.stream(ExportOption.values())
                .flatMap(each -> Parameter.named(each.key()).stream()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "target-z | +1.50E2 | 150",
        "target-z | \u2212100 | -100",
        "target-z | -0 | 0",
        "target-z | 150mm | 150",
        "target-z | 1 m | 1000",
        "vertex-z | 0.3 in | 7.62",
        "wavelength | 10.6 \u00b5m | 10600",
        "target-size | 2x3 in | 50.8x76.2",
        "target-size | 1 m x 50 cm | 1000x500",
        "aperture | circle:1in | circle:25.4",
        "decentre | 10,-20 um | 0.01,-0.02",
        "tilt | 2\u00b0 | 2,0",
        "rays | 200000000 | 200e6",
        "aperture | 50 X 50.0 | 50",
        "aperture | Circle:25.40 | circle:25.4",
        "aperture | ellipse:3\u00d72 | ellipse:3x2",
        "aperture | ellipse:3x3 | circle:3",
        "aperture | Cone: 120 deg | cone:120",
        "aperture | cone:180 | hemisphere",
        "source-size | 1x1 | 1",
        "source-size | circle:800um | circle:0.8",
        "source-shift | 0, 50,-20 um | 0,0.05,-0.02",
        "flux | 1.2 klm | 1200lm",
        "flux | 5mW | 0.005W",
        "target-size | 50x50 | 50x50",
        "target-center | -5, 0 | -5,0",
        "target-tilt | 45 | 45,0",
        "material | BK7 | n-bk7",
        "material | Sellmeier: C1=0.01**2 B1=1 A=2 | sellmeier:A=2,B1=1,C1=0.0001",
        "material | Fused Silica | fused-silica",
        "profile | Gaussian: .5 | gaussian:0.5",
        "target | TEXT:Hello | text:Hello",
        "surface | x^2/9 ; 1.0 | x^2/9;1",
        "crossing | Yes | true"
      })
  void valuesGetOneSpelling(String option, String typed, String stored) {
    Parameter parameter = Parameter.named(option).orElseThrow();
    assertThat(Settings.DEFAULT.with(parameter, typed).given(parameter)).contains(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "target-z | NaN | plain number",
        "target-z | 1e999 | out of range",
        "target-z | 150 kg | plain number in mm",
        "target-z | 5 deg | the units nm, um, cm, m, in, ft",
        "target-z | 1,5 m | with a point",
        "target-z | 2e6 m | out of range",
        "index | 1.5 mm | plain number",
        "target-z | 0x10 | plain number",
        "target-z | 1,500 | with a point",
        "index | 1 | above 1",
        "grid | 100.5 | whole number",
        "grid | 1e6 | 8 to 3000",
        "rays | -1 | out of range",
        "aperture | 0x5 | above 0",
        "aperture | 1x2x3 | circle:D",
        "aperture | circle:3x2 | circle:D",
        "aperture | cone:181 | up to 180 degrees",
        "aperture | cone | cone:DEG",
        "source-size | 0x1 | above 0",
        "source-size | disc | circle:D",
        "source-shift | 0,5 | X,Y,Z",
        "flux | 350 | 350lm",
        "flux | 2 MW | mW, W or kW",
        "freeforms | 3 | 1 to 2",
        "target-center | 5 | X,Y",
        "optic | prism | lens, mirror",
        "profile | gaussian | waist",
        "profile | gausian:3 | the choices are",
        "target | ring:2 | ring",
        "target | nowhere.png | no file nowhere.png",
        "surface | 10;0.5 | 1 to 10",
        "material | sellmeier:B1=1,C1=1e99**2 | cannot be read",
        "material | cheese | PMMA"
      })
  void aBadValueIsRefusedWithItsOptionAndARemedy(String option, String typed, String remedy) {
    assertThat(Samples.refusal(() -> Samples.flat(option + "=" + typed)))
        .startsWith("--" + option + ": ")
        .contains(remedy);
  }

  @Test
  void everyNumberSurvivesTheModelInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Random random = new Random(1);
      ProjectDocument document = ProjectDocument.create();
      for (int k = 0; k < 200; k++) {
        double z = random.nextGaussian() * Math.pow(10, random.nextInt(20) - 12);
        Settings settings = Samples.flat("target-z=" + z, "optic=MIRROR");
        Settings back =
            document.settings(document.edit().add(DesignSnapshot.of("d" + k, settings)));
        assertThat(back).isEqualTo(settings);
        assertThat(back.number(Parameter.TARGET_Z)).isEqualTo(z);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aDieOfAnyShapeSurvivesTheModelAndUndo() {
    ProjectDocument document = ProjectDocument.create();
    Design design = document.edit().add(DesignSnapshot.of("d", Samples.flat("source-size=1x2")));
    for (String die : List.of("3", "circle:2", "1x2", "auto")) {
      document.edit().set(design, Parameter.SOURCE_SIZE, die);
      assertThat(document.settings(design).given(Parameter.SOURCE_SIZE).orElse("auto"))
          .isEqualTo(die);
    }
    document.editingDomain().getCommandStack().undo();
    assertThat(document.settings(design).given(Parameter.SOURCE_SIZE)).contains("1x2");
  }

  @Test
  void laterOptionsOverrideButSurfacesAddUp() {
    DesignArguments arguments = new DesignArguments();
    arguments.add(Parameter.TARGET, "overridden-so-never-read.png");
    arguments.add(Parameter.TARGET, "disc");
    for (String surface : List.of("1", "none", "2;1.7", "3")) {
      arguments.add(Parameter.SURFACE, surface);
    }
    Settings settings = arguments.applyTo(Samples.flat("surface=0.5"));
    assertThat(settings.given(Parameter.TARGET)).contains("disc");
    assertThat(settings.value(Parameter.SURFACE)).contains("2;1.7\n3;1.5");
  }
}
