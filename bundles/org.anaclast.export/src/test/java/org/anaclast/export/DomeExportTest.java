package org.anaclast.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomeExportTest {
  private static final ExportOptions COARSE =
      ExportOptions.DEFAULT.with(ExportOption.MAX_TRIANGLES, 30_000);

  @TempDir Path folder;

  /** A dome whose freeforms have these logarithms of the radius. */
  private static Part dome(double cavity, String... freeforms) {
    Beam beam = new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(), Aperture.cone(180));
    Layout layout = Layout.lens(1.5, 5).withEntranceZ(cavity).withFreeforms(freeforms.length);
    Target floor = new Target(Picture.uniform(8, 8), 2000, 2000, new Vector3(0, 0, 1000));
    DesignProblem problem = DesignProblem.of(beam, layout, floor);
    Grid grid = Grid.over(Bounds.centered(2.2, 2.2), 23, 23);
    List<Face> faces =
        Arrays.stream(freeforms)
            .<Face>map(each -> new Face.Radial(GridSpline.sample(grid, HeightField.parse(each))))
            .toList();
    return Part.of("dome", problem, problem.element(faces));
  }

  private static Part lopsided() {
    return dome(2, "log(2)-0.2*r^2+0.05*y", "log(5)+0.2*x^2+0.1*y");
  }

  /** Both faces are spirals, so the shortest way through the wall is no ray of the source. */
  @Test
  void theThinnestWallIsMeasuredAcrossIt() throws Exception {
    double shortest = Double.POSITIVE_INFINITY;
    double foot = -2.5 * Math.exp(-0.8);
    for (double angle = 0; angle < Math.PI / 2; angle += 1e-3) {
      double radius = 2 * Math.exp(-0.8 * Math.tan(angle / 2));
      shortest =
          Math.min(shortest, Math.hypot(foot + radius * Math.sin(angle), radius * Math.cos(angle)));
    }
    Part part = dome(2, "log(2)+0.8*x", "log(2.5)+0.8*x");
    String note =
        Sample.format("stl").write(part, COARSE, folder.resolve("a"), Progress.NONE).get(0);
    assertThat(shortest).isLessThan(0.85 * 0.5 * Math.exp(-0.8));
    assertThat(Double.parseDouble(note.replaceFirst(".* and (\\S+) mm at its thinnest.*", "$1")))
        .isCloseTo(shortest, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "2, 0, 1", "2, 1.5, 1", "0, 1.5, 1", "2, 1.5, 2"})
  void aHemisphereIsOneValidSolidOfTheRightVolume(double cavity, double flange, int freeforms)
      throws Exception {
    Part part = freeforms == 1 ? dome(cavity, "log(5)") : dome(cavity, "log(2)", "log(5)");
    ExportOptions options = COARSE.with(ExportOption.FLANGE, flange);
    // The flange is half a millimetre high, and the dome's foot is counted once.
    double ring = flange == 0 ? 0 : Math.PI * 0.5 * (6.5 * 6.5 - 25 + 0.25 / 3);
    double volume = 2 * Math.PI / 3 * (125 - Math.pow(cavity, 3)) + ring;
    Sample.export(part, "step", options, folder);
    assertThat(Programs.number(OpenCascade.check(folder, 1, ""), "Mass"))
        .isCloseTo(volume, withinPercentage(0.01));
    Sample.export(part, "stl", options, folder);
    assertThat(Programs.number(AdMesh.check(folder, 1), "Volume"))
        .isCloseTo(volume, withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "stl", "obj", "csv", "ply"})
  void bothFacesAreReadBackWhereTheyWere(String name) throws IOException {
    Part part = lopsided();
    Path file = Sample.export(part, name, COARSE, folder);
    Element read = Sample.format(name).readElement(part, COARSE, file, Progress.NONE);
    for (Element.Surface surface : part.element().surfaces()) {
      Face written = read.face(surface.name()).orElseThrow();
      assertThat(written.function()).isInstanceOf(WrittenSurface.class);
      for (double v = -0.8; v < 0.9; v += 0.4) {
        assertThat(written.point(0.31, v).minus(surface.face().point(0.31, v)).length())
            .isLessThan(3e-3);
      }
    }
  }

  @Test
  void theFootThatAFlangeHidesCostsNoControlPoints() throws IOException {
    Part part = dome(2, "log(5)+0.2*x^2+0.1*y");
    long bare = Files.size(Sample.export(part, "step", ExportOptions.DEFAULT, folder));
    ExportOptions flanged =
        ExportOptions.DEFAULT.with(ExportOption.FLANGE, 1).with(ExportOption.FLANGE_HEIGHT, 2);
    assertThat(Files.size(Sample.export(part, "step", flanged, folder))).isLessThan(2 * bare);
  }

  @Test
  void pointsCoverTheBaseAndTheFlangeWithNormalsOutOfTheMaterial() throws IOException {
    ExportOptions options = ExportOptions.DEFAULT.with(ExportOption.FLANGE, 1);
    List<double[]> points =
        Files.readAllLines(Sample.export(dome(2, "log(5)"), "csv", options, folder)).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(points)
        .anyMatch(p -> p[2] == 0 && p[5] == -1 && Math.hypot(p[0], p[1]) > 5.5)
        .anyMatch(p -> p[2] == 0.5 && p[5] == 1)
        .filteredOn(p -> p[2] > 0 && new Vector3(p[0], p[1], p[2]).length() < 3)
        .isNotEmpty()
        .allSatisfy(p -> assertThat(p[5]).isCloseTo(-p[2] / 2, within(1e-5)));
  }

  @ParameterizedTest
  @CsvSource({"zemax, Zemax", "codev, CODE V", "polynomial, polynomial"})
  void aFormatForHeightsRefusesItByName(String format, String name) {
    assertThatThrownBy(() -> Sample.export(lopsided(), format, COARSE, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, "cannot hold a dome");
    assertThat(folder).isEmptyDirectory();
  }
}
