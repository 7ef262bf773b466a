package org.anaclast.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.ExitWave;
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
import org.junit.jupiter.params.provider.EnumSource;

class PairExportTest {
  private static final ExportOptions COARSE =
      ExportOptions.DEFAULT.with(ExportOption.MAX_TRIANGLES, 20_000);

  /** The slope of a mirror that sends light from +z back at 45°. */
  private static final double FOLD = Math.sqrt(2) - 1;

  /** Faces of the right kind and place, though not a shaper's. */
  enum Pair {
    BLOCK(Layout.lens(1.5, 20).withEntranceZ(2), 0, "2-r^2/60", "20-r^2/80+0.01*sin(x)"),
    LENSES(
        Layout.lens(1.5, 3).withSecondLens(new Vector3(0, 0, 20), 4),
        0,
        "3+r^2/60",
        "20+r^2/80+0.01*sin(x)"),
    MIRRORS(
        Layout.mirror(40).withSecondMirror(new Vector3(30, 0, 10)),
        30,
        "40+" + FOLD + "*x+y^2/900",
        "10+" + FOLD + "*(x-30)+0.001*sin(y)");

    final Part part;

    Pair(Layout layout, double x, String first, String second) {
      Beam beam =
          new Beam(
              new Source.Collimated(Profile.UNIFORM), 1, List.of(), Aperture.rectangle(6, 6, 0));
      Target screen = new Target(Picture.uniform(8, 8), 8, 8, new Vector3(x, 0, 100));
      DesignProblem problem =
          DesignProblem.of(beam, layout.withExitWave(ExitWave.COLLIMATED), screen);
      part = Part.of("job", problem, problem.element(List.of(face(0, first), face(x, second))));
    }

    private static Face face(double x, String formula) {
      Grid grid = Grid.over(new Bounds(x - 5, -5, x + 5, 5), 41, 41);
      return new Face.Height(GridSpline.sample(grid, HeightField.parse(formula)));
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Pair.class)
  void otherProgramsFindEveryPartAndAgreeOnTheVolume(Pair pair) throws Exception {
    int parts = pair == Pair.BLOCK ? 1 : 2;
    Sample.export(pair.part, "step", COARSE, folder);
    double volume = Programs.number(OpenCascade.check(folder, parts, ""), "Mass");
    Sample.export(pair.part, "stl", COARSE, folder);
    assertThat(Programs.number(AdMesh.check(folder, parts), "Volume"))
        .isCloseTo(volume, withinPercentage(0.05));
  }

  @Test
  void thePartsAreNamedAndTheSecondMirrorIsBackedAwayFromItsLight() throws Exception {
    Part part = Pair.MIRRORS.part;
    assertThat(Files.readAllLines(Sample.export(part, "obj", COARSE, folder)))
        .filteredOn(line -> line.startsWith("o "))
        .containsExactly("o first_mirror_of_job", "o second_mirror_of_job");
    Sample.export(part, "step", COARSE, folder);
    String names = "pload XDE OCAF\nReadStep D part.step\nputs [Xdump D]\n";
    assertThat(OpenCascade.check(folder, 2, names))
        .contains("ASSEMBLY", "first mirror of job", "second mirror of job");
    ExportOptions second = COARSE.withChoice(ExportOption.FACE, Element.SECOND_MIRROR);
    assertThat(Triangle.read(Sample.export(part, "stl", second, folder)))
        .allMatch(facet -> facet.a().z() < 10.01 + FOLD * (facet.a().x() - 30));
  }

  private void assertReadBack(Part part, String format, ExportOptions options, List<String> faces)
      throws IOException {
    Path file = Sample.export(part, format, options, folder);
    Element read = Sample.format(format).readElement(part, options, file, Progress.NONE);
    for (Element.Surface surface : part.element().freeforms()) {
      HeightField written = read.face(surface.name()).orElseThrow().function();
      assertThat(written instanceof WrittenSurface)
          .as(format)
          .isEqualTo(faces.contains(surface.name()));
      double x = surface.face().spline().orElseThrow().grid().bounds().center().x() + 2.1;
      assertThat(written.height(x, -1.3))
          .as(format)
          .isCloseTo(surface.face().function().height(x, -1.3), within(3e-4));
    }
  }

  @ParameterizedTest
  @EnumSource(Pair.class)
  void bothFreeformsAreReadBackInTheirPlacesAndEachByItsName(Pair pair) throws IOException {
    List<String> names =
        pair.part.element().freeforms().stream().map(Element.Surface::name).toList();
    ExportOptions moved = COARSE.with(ExportOption.AT_ORIGIN, true).with(ExportOption.TEXT, true);
    for (String format : List.of("step", "stl", "obj", "csv")) {
      assertReadBack(pair.part, format, moved.with(ExportOption.POINTS, 41), names);
    }
    for (String name : names) {
      for (String format : List.of("xyz", "zemax", "codev")) {
        ExportOptions one =
            COARSE.withChoice(ExportOption.FACE, name).with(ExportOption.POINTS, 81);
        assertReadBack(pair.part, format, one, List.of(name));
      }
    }
  }

  @Test
  void aGridAsksWhichFaceIsMeant() {
    assertThatThrownBy(() -> Sample.export(Pair.BLOCK.part, "zemax", COARSE, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Zemax", "--face entrance or exit");
  }

  @Test
  void aTiltedMirrorIsAThinPlateInItsOwnFrame() throws Exception {
    Part part = Pair.MIRRORS.part;
    ExportOptions plate =
        COARSE
            .with(ExportOption.OWN_FRAME, true)
            .with(ExportOption.BACKING, 1)
            .with(ExportOption.RIM, 0);
    assertThatThrownBy(() -> Sample.export(part, "step", plate, folder))
        .hasMessageContaining("two frames");
    ExportOptions first = plate.withChoice(ExportOption.FACE, Element.MIRROR);
    List<Triangle> mesh = Triangle.read(Sample.export(part, "stl", first, folder));
    assertThat(mesh).allMatch(facet -> facet.a().z() > -1e-6 && facet.a().z() < 1.01);
    assertThat(Triangle.bounds(mesh).width()).isCloseTo(6 * Math.hypot(1, FOLD), within(0.01));
    assertThat(Sample.format("step").write(part, first, folder.resolve("part.step"), Progress.NONE))
        .anyMatch(note -> note.contains("0 degrees about x, then by -22.5 about the fixed y"));
    OpenCascade.check(folder, 1, "");
    for (String face : List.of(Element.MIRROR, Element.SECOND_MIRROR)) {
      for (String format : List.of("step", "obj")) {
        assertReadBack(part, format, plate.withChoice(ExportOption.FACE, face), List.of(face));
      }
    }
  }
}
