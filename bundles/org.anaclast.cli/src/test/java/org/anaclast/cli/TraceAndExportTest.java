package org.anaclast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceAndExportTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
  }

  private void solve(String options) {
    shell.ok("add ~/p.anaclast --name a @~/quick.args " + options);
    shell.ok("run ~/p.anaclast");
  }

  @Test
  void conditionsChangeTheProjectOnlyWhenSaved() throws IOException {
    solve("--rays 0");
    byte[] before = Files.readAllBytes(shell.file("p.anaclast"));
    shell.ok("trace ~/p.anaclast --out ~/t --rays 2e4 --fresnel");
    assertThat(shell.reported("t", "efficiency")).isCloseTo(0.9216, within(0.002));
    assertThat(shell.file("p.anaclast")).hasBinaryContent(before);

    shell.ok(
        "trace ~/p.anaclast --out ~/t --rays 2e4 --material pc --white-light --tool-radius 3 --save");
    assertThat(shell.file("t/irradiance-colour.png")).exists();
    assertThat(shell.ok("show ~/p.anaclast"))
        .contains("--material polycarbonate", "--index 1.5\n", "--white-light");
    assertThat(shell.ok("list ~/p.anaclast")).contains("current");
  }

  @Test
  void anExportedSurfaceTracesLikeTheDesignAndAFlatOneDoesNot() throws IOException {
    solve("--optic lens");
    assertThat(shell.ok("export ~/p.anaclast --out ~/new/a.xyz --verify"))
        .containsPattern("Correlation +(0.99\\d\\d|1.0000) +\\1");
    shell.ok("trace ~/p.anaclast --out ~/t --sag ~/new/a.xyz");
    assertThat(shell.reported("t", "correlation")).isGreaterThan(0.99);

    Files.write(
        shell.file("flat.xyz"),
        Files.readAllLines(shell.file("new/a.xyz")).stream()
            .map(line -> line.replaceFirst("\\S+$", "10"))
            .toList());
    shell.ok("trace ~/p.anaclast --out ~/t --sag ~/flat.xyz");
    assertThat(shell.table("t/irradiance.csv")[0][3]).isCloseTo(1 / 16.0, within(0.002));
  }

  @Test
  void designExportsAndVerifiesSeveralFormats() {
    String out =
        shell.ok(
            "design @~/quick.args --out ~/out --export stl,step,zemax --verify --max-triangles 5000");
    assertThat(out.lines().filter(line -> line.contains("written file"))).hasSize(3);
    assertThat(shell.file("out").toFile().list())
        .contains("surface.stl", "surface.step", "surface.dat");
  }

  @Test
  void thePapersInitialSurfaceIsScoredTracedAndExported() throws IOException {
    solve("--method paper --grid 24 --target-center 20,0 --vertex-z 20");
    assertThat(shell.ok("compare ~/p.anaclast --format json"))
        .containsPattern(
            "(?s)\"initial\": \\{\\s+\"correlation\": 0\\..*\"pathDisagreement\": \\d");
    shell.ok("export ~/p.anaclast --out ~/final.xyz");
    shell.ok("export ~/p.anaclast --out ~/initial.xyz --initial");
    assertThat(Files.mismatch(shell.file("final.xyz"), shell.file("initial.xyz"))).isNotNegative();
    shell.ok("trace ~/p.anaclast --out ~/stored --initial");
    shell.ok("trace ~/p.anaclast --out ~/read --sag ~/initial.xyz");
    assertThat(shell.reported("stored", "rms"))
        .isCloseTo(shell.reported("read", "rms"), within(1e-5));
  }

  @Test
  void thePapersTablesHaveBothMethodsBesideThePublishedFigures() {
    String tables =
        shell.ok(
            "paper-tables --target ~/picture.csv --pixels 4 --grid 24 --rays 2e4 --out ~/six.anaclast");
    assertThat(tables).contains("Table 1", "Table 3", "0.9607", "0.9668", "0.9464");
    assertThat(
            tables
                .lines()
                .filter(
                    line ->
                        line.matches("(paper method, final|conservative).* (0\\.9|1\\.0)\\d+ .*")))
        .hasSize(6);
    assertThat(shell.ok("list ~/six.anaclast").lines()).hasSize(7);
  }

  /** Traces the plane at this z, given at the whole-numbered points that the filter keeps. */
  private Shell.Result tracePlane(double z, BiPredicate<Integer, Integer> given)
      throws IOException {
    StringBuilder points = new StringBuilder();
    for (int y = -26; y <= 26; y++) {
      for (int x = -26; x <= 26; x++) {
        points.append(given.test(x, y) ? x + " " + y + " " + z + "\n" : "");
      }
    }
    Files.writeString(shell.file("plane.xyz"), points);
    return shell.run("trace ~/p.anaclast --out ~/t --sag ~/plane.xyz");
  }

  @Test
  void aMeasuredSurfaceThatDoesNotFitTheLightSaysHow() throws IOException {
    solve("--optic lens");
    assertThat(tracePlane(10, (x, y) -> true).err()).doesNotContain("of the light", "vertex");
    assertThat(tracePlane(10, (x, y) -> x <= 0).err()).contains("50.0 % of the light misses");
    assertThat(tracePlane(10, (x, y) -> x < 1 || x > 10).err())
        .contains("20.0 % of the light meets it where it has no data");
    assertThat(shell.file("t/report.json")).content().contains("has no data");
    assertThat(tracePlane(0, (x, y) -> true).err()).contains("z = 0, and the design's at z = 10");
    Shell.Result speck = tracePlane(10, (x, y) -> Math.min(x, y) > 22);
    assertThat(speck.code()).isEqualTo(2);
    assertThat(speck.err()).contains("--sag", "x = 23 to 26");
  }

  @Test
  void tooFewRaysAreNotTakenForABadSurface() {
    solve("--optic lens");
    assertThat(shell.run("trace ~/p.anaclast --out ~/t --rays 64").err())
        .contains("only 4 a pixel");
    assertThat(shell.run("trace ~/p.anaclast --out ~/t --rays 0").code()).isEqualTo(2);
  }

  @Test
  void anExportSaysWhenItsEndingOrAnOptionMisleads() {
    solve("--rays 0");
    assertThat(shell.ok("export ~/p.anaclast --out ~/a.STP --backing 3 --fit-tolerance 5000"))
        .contains("(step, ", "The backing is for mirrors");
    assertThat(shell.run("export ~/p.anaclast --out ~/a.step --format xyz").err())
        .contains("Give it the ending .xyz");
  }

  @Test
  void anExportsLengthMayCarryAUnit() {
    solve("--rays 0");
    String export = "export ~/p.anaclast --out ~/a.stl --max-triangles 1000 --rim ";
    assertThat(shell.ok(export + "0.1in")).contains("55.08 x 55.08");
    assertThat(shell.run(export + "1kg").err()).contains("--rim", "is not a number");
    assertThat(shell.run(export + "0,5").err()).contains("--rim", "has a comma");
  }

  @Test
  void aBareFileNameIsInTheCurrentFolder() {
    // The design is left unsolved, so that nothing is written there.
    shell.ok("add ~/p.anaclast --name a @~/quick.args");
    assertThat(shell.run("export ~/p.anaclast --out part.stl").err()).contains("is unsolved");
  }

  @Test
  void everyRefusedExportIsNamed() {
    Shell.Result result =
        shell.run("design @~/quick.args --out ~/out --export stl,zemax,step --rim 99");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("All was written but surface.stl and surface.step. A rim");
    assertThat(shell.file("out/surface.dat")).exists();
  }
}
