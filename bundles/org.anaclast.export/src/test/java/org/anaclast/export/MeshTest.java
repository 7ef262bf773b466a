package org.anaclast.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Entrance;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTest {
  private static final ExportOptions COARSE =
      ExportOptions.DEFAULT.with(ExportOption.MAX_TRIANGLES, 4000);

  @TempDir Path folder;

  private List<Triangle> mesh(Part part, ExportOptions options) throws IOException {
    return Triangle.read(Sample.export(part, "stl", options, folder));
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void admeshFindsOneClosedPartOfTheRightVolume(Sample sample) throws Exception {
    double volume = Volumes.of(sample, folder);
    for (boolean text : new boolean[] {false, true}) {
      sample.stl(text ? Volumes.OPTIONS.with(ExportOption.TEXT, true) : Volumes.OPTIONS, folder);
      String report = AdMesh.check(folder, 1);
      assertThat(report).contains(text ? "ASCII STL" : "Binary STL");
      assertThat(Programs.number(report, "Volume")).isCloseTo(volume, withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void raysAtTheAperturesEdgeCrossBothFacesAndNotTheRim(Sample sample) throws IOException {
    Part part = sample.part();
    List<Triangle> mesh = Triangle.read(sample.stl(COARSE, folder));
    double near = Triangle.bounds(mesh).width() / 500;
    InputField field = InputField.of(part.setup().beam());
    Ray ray = new Ray();
    for (int k = 0; k < 24; k++) {
      Vector3 start = field.aperture().rim(k / 24.0 + 1e-4).times(0.99999);
      field.start(start.x(), start.y(), new FieldPoint(), ray);
      List<Vector3> hits =
          mesh.stream()
              .flatMap(facet -> facet.crossing(ray).stream())
              .sorted(Comparator.comparing(Vector3::z))
              .toList();
      assertThat(hits).hasSize(2);
      Optional<Entrance> entrance = part.setup().entrance();
      Vector3 onFreeform = hits.get(entrance.isPresent() ? 1 : 0);
      assertThat(onFreeform.z())
          .isCloseTo(part.surface().height(onFreeform.x(), onFreeform.y()), within(near));
      Vector3 first = hits.get(0);
      entrance.ifPresent(
          face ->
              assertThat(face.depth(first.x(), first.y(), first.z())).isCloseTo(0, within(near)));
    }
  }

  /** The rms angle between the freeform's facets and the surface, at one point of each. */
  private static double tilt(Part part, List<Triangle> mesh) {
    SplittableRandom random = new SplittableRandom(2);
    SurfacePoint surface = new SurfacePoint();
    double sum = 0;
    double area = 0;
    for (Triangle facet : mesh) {
      if (facet.area().z() > 0) {
        double root = Math.sqrt(random.nextDouble());
        double share = random.nextDouble();
        Vector3 point =
            facet
                .a()
                .times(1 - root)
                .plus(facet.b().times(root * share))
                .plus(facet.c().times(root * (1 - share)));
        part.surface().evaluate(point.x(), point.y(), surface);
        sum +=
            facet.area().length()
                * Math.pow(facet.area().unit().cross(surface.normal()).length(), 2);
        area += facet.area().length();
      }
    }
    return Math.sqrt(sum / area);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.6})
  void meetsTheSlopeToleranceWithoutWaste(double milliradians) throws IOException {
    Part part = Sample.WINDOW.part();
    List<Triangle> mesh =
        mesh(part, ExportOptions.DEFAULT.with(ExportOption.SLOPE_TOLERANCE, milliradians));
    assertThat(1000 * tilt(part, mesh)).isBetween(0.85 * milliradians, 1.03 * milliradians);
  }

  @Test
  void theCapWinsAndIsReported() throws IOException {
    Path file = folder.resolve("capped.stl");
    List<String> notes = Sample.format("stl").write(Sample.LED.part(), COARSE, file, Progress.NONE);
    assertThat(Triangle.read(file).size()).isBetween(3500, 4000);
    assertThat(notes).anyMatch(note -> note.contains("Raise the cap"));
  }

  @Test
  void floatsDoNotTiltTheFacetsOfASmallSlopingPartFarAway() throws IOException {
    Part part = Sample.window(1, 300, "300+0.3*x+0.001*y^2");
    // Heights 3e-5 mm apart would tilt facets of 0.02 mm by about a milliradian.
    List<Triangle> inner =
        mesh(part, COARSE.with(ExportOption.SLOPE_TOLERANCE, 1e-3)).stream()
            .filter(
                facet -> Math.abs(facet.middle().x()) < 0.4 && Math.abs(facet.middle().y()) < 0.4)
            .toList();
    assertThat(tilt(part, inner)).isLessThan(5e-5);
  }

  @Test
  void keepsTheDesignsCoordinatesUnlessAskedForTheOrigin() throws IOException {
    Part part = Sample.WEDGE_ENTRANCE.part();
    Vector3 inDesign = mesh(part, COARSE).get(0).a();
    Vector3 moved = mesh(part, COARSE.with(ExportOption.AT_ORIGIN, true)).get(0).a();
    assertThat(inDesign.z())
        .isCloseTo(part.surface().height(inDesign.x(), inDesign.y()), within(1e-5));
    assertThat(inDesign.minus(moved).minus(part.setup().vertex()).length()).isLessThan(1e-5);
  }

  @Test
  void aWindowIsAsLargeAsItsApertureAndItsRim() throws IOException {
    assertThat(Triangle.bounds(mesh(Sample.WINDOW.part(), COARSE)))
        .isEqualTo(Bounds.centered(50, 50));
    Part curved = Sample.window(50, 10, "10-r^2/500");
    List<Triangle> wide = mesh(curved, COARSE.with(ExportOption.RIM, 5));
    assertThat(Triangle.bounds(wide)).isEqualTo(Bounds.centered(60, 60));
    assertThat(wide.get(0).a().z())
        .as("the continued corner")
        .isCloseTo(10 - 1800 / 500.0, within(1e-4));
  }

  @Test
  void objIsClosedAndHasTrueNormals() throws IOException {
    Part part = Sample.PAPER_MIRROR.part();
    List<Vector3> vertices = new ArrayList<>();
    List<Vector3> normals = new ArrayList<>();
    Set<List<Integer>> edges = new HashSet<>();
    for (String line : Files.readAllLines(Sample.export(part, "obj", COARSE, folder))) {
      String[] words = line.split("[ /]+");
      if (line.startsWith("v")) {
        (line.startsWith("vn") ? normals : vertices)
            .add(
                new Vector3(
                    Double.parseDouble(words[1]),
                    Double.parseDouble(words[2]),
                    Double.parseDouble(words[3])));
      } else if (line.startsWith("f")) {
        int[] at =
            Arrays.stream(words).skip(1).mapToInt(word -> Integer.parseInt(word) - 1).toArray();
        Vector3 facet =
            new Triangle(vertices.get(at[0]), vertices.get(at[2]), vertices.get(at[4]))
                .area()
                .unit();
        for (int k = 0; k < 6; k += 2) {
          assertThat(edges.add(List.of(at[k], at[(k + 2) % 6]))).isTrue();
          assertThat(normals.get(at[k + 1]).dot(facet)).isGreaterThan(0.99);
        }
      }
    }
    assertThat(edges).allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
    SurfacePoint surface = new SurfacePoint();
    for (int k = 0; k < 1000; k++) {
      part.surface().evaluate(vertices.get(k).x(), vertices.get(k).y(), surface);
      assertThat(normals.get(k).plus(surface.normal()).length()).isLessThan(1e-6);
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void readsACurvedEntranceBackAsFacets(Sample sample) throws IOException {
    Part part = sample.part();
    Path file = sample.stl(COARSE, folder);
    Optional<HeightField> facets =
        Sample.format("stl").readBack(part, COARSE, file, Progress.NONE).entrance();
    assertThat(facets.isPresent())
        .isEqualTo(sample == Sample.PAPER_POINT || sample.compareTo(Sample.ROUND_POINT) >= 0);
    if (facets.isPresent()) {
      double depth =
          part.setup().entrance().orElseThrow().depth(0.05, 0.07, facets.get().height(0.05, 0.07));
      assertThat(Math.abs(depth)).isBetween(1e-7, 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stl", "obj", "step"})
  void refusesFacesThatCutEachOtherAndItsAdviceHelps(String format) throws IOException {
    // The corners lie 2.5 mm below the vertex; the advice adds a wall of 1 % of the width.
    assertThatThrownBy(
            () -> Sample.export(Sample.window(50, 1.02, "1.02-r^2/500"), format, COARSE, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2.0 mm thicker")
        .hasMessageContaining("z = 3.02");
    assertThat(folder).isEmptyDirectory();
    assertThat(Sample.export(Sample.window(50, 3.02, "3.02-r^2/500"), format, COARSE, folder))
        .isNotEmptyFile();
  }
}
