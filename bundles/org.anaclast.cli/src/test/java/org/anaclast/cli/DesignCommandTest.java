package org.anaclast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.anaclast.project.Parameter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCommandTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
  }

  /** Follows the light from the slopes in surface.xyz alone, without the product's tracer. */
  @ParameterizedTest
  @CsvSource({
    "--optic lens, 0.5, -1",
    "--view back, 0.5, 1",
    "--optic mirror --vertex-z 50 --target-z -100, 2, 1"
  })
  void thePictureReadsCorrectlyFromItsLitSide(String options, double bendPerSlope, int right)
      throws IOException {
    shell.ok("design @~/quick.args --out ~/out " + options);
    double[][] nodes = shell.table("out/surface.xyz");
    int columns = (int) Arrays.stream(nodes).filter(node -> node[1] == nodes[0][1]).count();
    double[] sum = new double[3];
    for (int k = 0; k < nodes.length; k++) {
      if (Math.max(Math.abs(nodes[k][0]), Math.abs(nodes[k][1])) < 25) {
        for (int axis = 0; axis < 2; axis++) {
          double[] before = nodes[k - (axis == 0 ? 1 : columns)];
          double[] after = nodes[k + (axis == 0 ? 1 : columns)];
          sum[axis] += 150 * bendPerSlope * (after[2] - before[2]) / (after[axis] - before[axis]);
        }
        sum[2]++;
      }
    }
    // The picture's centre of light is as far to the right of its middle as above it.
    double offset = 12.5 * (1.5 * (23 - 8) + 0.5 * (17 - 11)) / 59;
    assertThat(sum[0] / sum[2]).isCloseTo(right * offset, within(0.3));
    assertThat(sum[1] / sum[2]).isCloseTo(offset, within(0.3));

    double[][] light = shell.table("out/irradiance.csv");
    assertThat(light[0][3]).isCloseTo(9 / 59.0, within(0.005));
    assertThat(light[3][0]).isCloseTo(1 / 59.0, within(0.005));
    Raster png = ImageIO.read(shell.file("out/irradiance.png").toFile()).getRaster();
    assertThat(png.getSample(3, 0, 0)).isEqualTo(255);
    assertThat(Arrays.stream(light).flatMapToDouble(Arrays::stream).sum())
        .isCloseTo(shell.reported("out", "efficiency"), within(1e-6));
  }

  @Test
  void anOptionThatSurfaceXyzIgnoresGetsANoteAndASwitchThatIsOffGetsNone() throws IOException {
    Shell.Result result =
        shell.run(
            "design @~/quick.args --rays 0 --out ~/out --export xyz --points 5 --text --no-text");
    assertThat(result.code()).isZero();
    assertThat(result.err()).contains("--points: It has no effect").doesNotContain("--text");
    assertThat(shell.table("out/surface.xyz").length).isGreaterThan(25);
  }

  @Test
  void aSellmeierFormulaActsAsTheMaterialThatItDescribes() throws IOException {
    String design = "design @~/quick.args --white-light --fresnel --material ";
    shell.ok(design + "pmma --out ~/named");
    shell.ok(design + "sellmeier:B1=1.1819,C1=0.011313 --out ~/formula");
    Files.writeString(shell.file("shown.args"), shell.ok("show ~/formula/design.anaclast"));
    shell.ok("design @~/shown.args --out ~/shown");
    for (String file : List.of("surface.xyz", "irradiance.csv", "irradiance-colour.png")) {
      for (String folder : List.of("formula/", "shown/")) {
        assertThat(shell.file(folder + file)).hasSameBinaryContentAs(shell.file("named/" + file));
      }
    }
  }

  @Test
  void showFedBackGivesTheSameSurfaceWithoutThePicture() throws IOException {
    String summary =
        shell.ok(
            "design @~/quick.args --out ~/a --target-center -5,0 --target-z=300 --target-z 200"
                + " --material pmma --crossing --no-crossing --invert --surface -x^2/900-1");
    assertThat(summary).contains("Correlation", "Efficiency");
    assertThat(shell.file("a").toFile().list())
        .containsExactlyInAnyOrder(
            "design.anaclast",
            "surface.xyz",
            "irradiance.png",
            "irradiance.csv",
            "report.json",
            "report.html");
    Files.delete(shell.file("picture.csv"));
    String shown = shell.ok("show ~/a/design.anaclast");
    assertThat(shown)
        .contains("--target-z 200\n", "--target-center -5,0\n", "--invert\n")
        .doesNotContain("crossing");
    Files.writeString(shell.file("shown.args"), shown);
    shell.ok("design @~/shown.args --rays 0 --out ~/b");
    assertThat(shell.file("b/surface.xyz")).hasSameBinaryContentAs(shell.file("a/surface.xyz"));
    assertThat(shell.file("b/irradiance.csv")).doesNotExist();
    assertThat(shell.reported("b", "rays")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--target ~/absent.png | --target: There is no file",
        "--target ~/quick.args | --target: ",
        "--target ~ | --target: ",
        "--index 0.5 | --index: 0.5 is out of range",
        "--grid 1e9 | --grid: ",
        "--target-z | --target-z: The value is missing",
        "--target-z --grid 9 | --target-z: The value is missing",
        "--traget-z 5 | the nearest is --target-z",
        "stray | belongs to no option",
        "lake.JPG | Put --target before",
        "led.args | Write @led.args",
        "--out= | --out: The name is empty",
        "--target ring:2 | from 0 to 0.99,",
        "--profile ~/led.ray | with --source-rays",
        "--surface x^^2 | --surface: ",
        "--profile lambertian | --profile: Only a point source",
        "--target-z 5 | --target-z: ",
        "--target-size 5000 --target-z 50 | --",
        "--export stl,dwg | --export: \"dwg\" is not a format",
        "--verify | --verify: ",
        "--out ~/quick.args/out | --out: ",
        "@~/absent.args | absent.args",
        "@~/loop.args | includes itself"
      })
  void badInputGetsOneMessageAndWritesNothing(String options, String message) throws IOException {
    Files.writeString(shell.file("loop.args"), "@loop.args");
    Files.writeString(shell.file("led.ray"), "TM25\0\0\1");
    Shell.Result result = shell.run("design @~/quick.args --out ~/out " + options);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().lines().filter(line -> !line.startsWith("[")))
        .singleElement()
        .asString()
        .startsWith("anaclast: ")
        .contains(message)
        .doesNotContain("Exception");
    assertThat(shell.file("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-crossing", "--crossing"})
  void aFailedSolveLeavesItsReasonAndNoSurface(String option) throws IOException {
    Files.writeString(Files.createDirectory(shell.file("out")).resolve("surface.xyz"), "earlier");
    Shell.Result result =
        shell.run("design @~/quick.args --out ~/out --method unconverged --export xyz " + option);
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.err()).contains("It has stalled.");
    assertThat(shell.file("out").toFile().list())
        .containsExactlyInAnyOrder("design.anaclast", "report.json", "report.html", "previous");
    assertThat(shell.file("out/report.json"))
        .content()
        .contains("\"converged\": false", "It has stalled.");
    assertThat(shell.file("out/previous/surface.xyz")).hasContent("earlier");
    assertThat(shell.run("export ~/out/design.anaclast --out ~/part.xyz").code()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--profile gaussian:0.5 | 100 waists wide | aperture of 2 mm",
        "--source point --profile gaussian:0.04 | 20 waists wide | aperture of 1.6 mm",
        "--rays 0 --tolerances | --rays: | the tolerances"
      })
  void aDoubtfulSetUpGetsANoteBeforeItIsSolved(String options, String cause, String remedy) {
    Shell.Result result = shell.run("add ~/p.anaclast --name a @~/quick.args " + options);
    assertThat(result.code()).isZero();
    assertThat(result.err()).contains(cause, remedy);
  }

  @Test
  void helpAndManualAreComplete() throws IOException {
    String help = shell.ok("design --help");
    String manual =
        Files.readString(Path.of(System.getProperty("anaclast.home"), "docs", "command-line.md"));
    for (Parameter parameter : Parameter.values()) {
      assertThat(help).containsPattern("--" + parameter.option() + "[ ,]");
      assertThat(manual).containsPattern("`--" + parameter.option() + "[ `]");
    }
    assertThat(shell.ok("trace -h"))
        .contains("--source-angle", "--sag")
        .doesNotContain("--vertex-z");
    for (String command :
        "design add set list show rename remove run sweep compare trace export paper-tables"
            .split(" ")) {
      assertThat(shell.ok("--help")).contains("  " + command + " ");
      assertThat(shell.ok("help " + command))
          .startsWith("Usage: anaclast " + command)
          .doesNotContain("%n", "%%");
    }
    assertThat(shell.run("desing").code()).isEqualTo(2);
  }
}
