package org.anaclast.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Beam;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.FixedSurface;
import org.anaclast.optics.Footprint;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Profile;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.optics.Source;
import org.anaclast.optics.Target;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.ConservativeMethod;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;

/** Small designs: six that are solved, and awkward shapes with an analytic freeform. */
enum Sample {
  WINDOW(() -> solved(lens(parallel(Profile.UNIFORM, Aperture.rectangle(50, 50, 0)), 10, 50, 160))),
  LED(
      () ->
          solved(
              Setup.lens(
                  point(Aperture.rectangle(16, 12, 10), face("10", 1.5)),
                  1.5,
                  22,
                  target(900, 600, 0, 1000)))),
  PAPER_MIRROR(
      () ->
          solved(
              Setup.mirror(
                  parallel(Profile.gaussian(0.5), Aperture.rectangle(1, 1, 0)),
                  5,
                  target(3, 3, 5, 0)))),
  PAPER_POINT(
      () -> solved(lens(point(Aperture.rectangle(0.40824829046, 0.40824829046, 0.5)), 1, 5, 10))),
  PAPER_ASTIGMATIC(
      () ->
          solved(
              lens(
                  new Beam(
                      new Source.Collimated(Profile.gaussian(0.5)),
                      1.5,
                      List.of(face("y^2/9-2*x^2/3", 1), face("3", 1.5)),
                      Aperture.rectangle(1, 1, 5)),
                  6,
                  2,
                  10))),
  ROUND_WINDOW(
      () -> solved(lens(parallel(Profile.gaussian(30), Aperture.ellipse(50, 50, 0)), 10, 60, 210))),
  ELLIPTICAL_FOLD(
      () ->
          shaped(
              Setup.mirror(
                  parallel(Profile.UNIFORM, Aperture.ellipse(20, 14, 0)),
                  30,
                  target(30, 30, 200, 30).withTilt(0, 90)),
              "30+x+x^2/900+0.01*sin(y)")),
  ROUND_POINT(
      () ->
          shaped(lens(point(Aperture.ellipse(12, 12, 6)), 14, 900, 1000), "14-r^2/60+0.02*sin(x)")),
  /** The dome ends before a straight rim would begin. */
  DOMED_ENTRANCE(
      () ->
          shaped(
              lens(
                  point(Aperture.rectangle(8, 6, 5), face("sqrt(25-r^2)-0.5", 1.5)), 14, 900, 1000),
              "14-r^2/60+0.02*sin(x)")),
  /** The wedge takes the beam off the axis. */
  WEDGE_ENTRANCE(
      () ->
          shaped(
              lens(
                  new Beam(
                      new Source.Collimated(Profile.UNIFORM),
                      1,
                      List.of(face("x/4+y^2/200", 1.5)),
                      Aperture.ellipse(20, 20, 4)),
                  15,
                  40,
                  150),
              "15+x*y/400+0.01*sin(x)"));

  private static final int PIXELS = 24;

  private final Supplier<Part> maker;
  private final Map<ExportOptions, byte[]> meshes = new HashMap<>();
  private Part part;

  Sample(Supplier<Part> maker) {
    this.maker = maker;
  }

  synchronized Part part() {
    if (part == null) {
      part = IdealSimulation.around(maker.get());
    }
    return part;
  }

  /** Puts its STL file into a folder. Each is made only once. */
  synchronized Path stl(ExportOptions options, Path folder) throws IOException {
    if (!meshes.containsKey(options)) {
      meshes.put(options, Files.readAllBytes(export(part(), "stl", options, folder)));
    }
    return Files.write(folder.resolve("part.stl"), meshes.get(options));
  }

  static List<Sample> solvedOnes() {
    return List.copyOf(EnumSet.range(WINDOW, ROUND_WINDOW));
  }

  static ExportFormat format(String name) {
    return ExportFormats.builtIn().stream()
        .filter(f -> f.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Writes the part into a folder, and returns the file. */
  static Path export(Part part, String format, ExportOptions options, Path folder)
      throws IOException {
    Path file = folder.resolve("part." + format(format).extension());
    format(format).write(part, options, file, Progress.NONE);
    return file;
  }

  /** Points all over the lit freeform. */
  static List<Vector3> litPoints(Part part) {
    Footprint footprint = new Footprint(part.setup(), part.surface());
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, 60)
        .mapToObj(
            k ->
                part.setup()
                    .beam()
                    .aperture()
                    .rim(k < 8 ? k / 8.0 : random.nextDouble())
                    .times(k < 20 ? 0.9999 : Math.sqrt(random.nextDouble())))
        .map(start -> footprint.point(start.x(), start.y()))
        .toList();
  }

  /** A window in parallel light with a freeform given by a formula. */
  static Part window(double width, double vertexZ, String freeform) {
    return shaped(
        lens(
            parallel(Profile.UNIFORM, Aperture.rectangle(width, width, 0)),
            vertexZ,
            width,
            vertexZ + 3 * width),
        freeform);
  }

  /** A narrow Gaussian beam in a window of 8 mm, with a freeform given by a formula. */
  static Part gaussian(String freeform) {
    Beam beam = parallel(Profile.gaussian(1), Aperture.rectangle(8, 8, 0));
    return shaped(lens(beam, 3, 8, 100), freeform);
  }

  /** A point behind a round aperture, whose lens has a freeform given by a formula. */
  static Part bulb(String freeform) {
    return shaped(lens(point(Aperture.ellipse(12, 12, 4)), 10, 3000, 1000), freeform, 401);
  }

  private static Beam parallel(Profile profile, Aperture aperture) {
    return new Beam(new Source.Collimated(profile), 1, List.of(), aperture);
  }

  private static Beam point(Aperture aperture, FixedSurface... faces) {
    return new Beam(new Source.Point(Profile.LAMBERTIAN), 1, List.of(faces), aperture);
  }

  private static FixedSurface face(String formula, double indexAfter) {
    return new FixedSurface(HeightField.parse(formula), indexAfter);
  }

  private static Setup lens(Beam beam, double vertexZ, double targetSize, double targetZ) {
    return Setup.lens(beam, 1.5, vertexZ, target(targetSize, targetSize, 0, targetZ));
  }

  /** A bright F on a ramp, which no flip or turn leaves as it is. */
  private static Target target(double width, double height, double x, double z) {
    double[] values = new double[PIXELS * PIXELS];
    Arrays.setAll(
        values,
        k -> {
          int i = k % PIXELS;
          int j = k / PIXELS;
          boolean stroke = i < 9 || j < 7 && i < 19 || j > 10 && j < 14 && i < 15;
          return 1 + 0.02 * i + (i > 4 && j > 3 && j < 20 && stroke ? 2 : 0);
        });
    return new Target(new Picture(PIXELS, PIXELS, values), width, height, new Vector3(x, 0, z));
  }

  private static Part solved(Setup setup) {
    Solution solution =
        new ConservativeMethod()
            .solve(setup, SolverSettings.DEFAULT.withGrid(2 * PIXELS), Progress.NONE);
    return Part.of("sample", setup, solution.surface())
        .withNodes(solution.columns(), solution.rows());
  }

  private static Part shaped(Setup setup, String formula) {
    return shaped(setup, formula, 61);
  }

  private static Part shaped(Setup setup, String formula, int nodes) {
    HeightField freeform = HeightField.parse(formula);
    Bounds lit = new Footprint(setup, freeform).bounds();
    Grid grid = Grid.over(lit.grown(lit.width() / 50, lit.height() / 50), nodes, nodes - 8);
    return Part.of("sample", setup, GridSpline.sample(grid, freeform));
  }
}
