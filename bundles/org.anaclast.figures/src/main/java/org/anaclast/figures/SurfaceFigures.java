package org.anaclast.figures;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.anaclast.figures.internal.draw.Numerals;
import org.anaclast.figures.internal.draw.Quantity;
import org.anaclast.figures.internal.map.MapData;
import org.anaclast.figures.internal.map.Raster;
import org.anaclast.figures.internal.map.Rim;
import org.anaclast.figures.internal.surface.FaceMap;
import org.anaclast.figures.internal.surface.SmoothShape;
import org.anaclast.figures.internal.surface.ViewMesh;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Element;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Setup;
import org.anaclast.optics.internal.solid.Solid;
import org.anaclast.optics.internal.solid.Solids;
import org.anaclast.trace.Manufacturing;
import org.anaclast.trace.ToolFit;

/**
 * Figures of one freeform of a part, masked to its lit footprint. Maps are seen from +z, with x to
 * the right and y up. Those of a dome lie over the directions from its source, in degrees from the
 * axis. Each call samples the surface anew, so keep the figure that it returns.
 */
public final class SurfaceFigures {
  private static final int DEFAULT_SAMPLES = 800;
  private static final int MOST_CELLS = 280;
  private static final double MICROMETERS = 1000;

  private final DesignProblem problem;
  private final Element element;
  private final FaceMap face;
  private final int samples;

  private SurfaceFigures(DesignProblem problem, Element element, FaceMap face, int samples) {
    this.problem = problem;
    this.element = element;
    this.face = face;
    this.samples = samples;
  }

  /**
   * The figures of this surface in this set-up.
   *
   * @throws BadInputException when the beam does not meet the surface
   */
  public static SurfaceFigures of(Setup setup, GridSpline surface) {
    return of(setup.problem(), setup.element(surface));
  }

  /**
   * The figures of a part's last freeform.
   *
   * @throws BadInputException when the beam does not meet it
   */
  public static SurfaceFigures of(DesignProblem problem, Element element) {
    return of(problem, element, element.lastDesigned().name());
  }

  /**
   * The figures of the freeform of this name, such as {@link Element#ENTRANCE}.
   *
   * @throws BadInputException when the part has none, or the beam does not meet it
   */
  public static SurfaceFigures of(DesignProblem problem, Element element, String name) {
    Element.Surface surface =
        element.freeforms().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(() -> BadInputException.of(null, "This part has no freeform %s.", name));
    return new SurfaceFigures(
        problem, element, new FaceMap(problem, element, surface), DEFAULT_SAMPLES);
  }

  /** The same with this many samples along the longer side instead of 800. Readings stay exact. */
  public SurfaceFigures withSamples(int count) {
    return new SurfaceFigures(problem, element, face, Math.max(8, count));
  }

  /** z less the vertex's z, in mm. For a dome, the distance from its source. */
  public MapFigure sag() {
    return unsigned(face.quantity(), face::shape);
  }

  /**
   * The sag less its least-squares polynomial of degree 6, in µm: the part that draws the detail.
   */
  public MapFigure relief() {
    SmoothShape smooth = SmoothShape.fit(face.rim(), face::shape);
    MapData data =
        sample(
            new Quantity("Relief", "µm"),
            (x, y) -> MICROMETERS * (face.shape(x, y) - smooth.height(x, y)));
    return signed("Fine relief, form removed", data, 0.999);
  }

  /**
   * The angle between the normal and the z axis, in degrees. For a dome it is the draft: 90° less
   * that angle, which is negative where a mould could not be drawn off along z.
   */
  public MapFigure slope() {
    return face.isRadial()
        ? unsigned(new Quantity("Draft", "°"), (x, y) -> 90 - face.slope(x, y))
        : unsigned(new Quantity("Slope", "°"), face::slope);
  }

  /** The mean curvature in 1/mm: positive where the part is convex, negative where it is hollow. */
  public MapFigure curvature() {
    MapData data = sample(new Quantity("Curvature", "1/mm"), face::meanCurvature);
    return signed("Mean curvature, convex positive", data, 0.99);
  }

  /**
   * The material in µm that a ball cutter of this radius in mm leaves standing. Wherever that is
   * any at all, the map is red. It may take seconds.
   *
   * @throws BadInputException for a dome or an entrance, whose cutting is not modelled
   */
  public MapFigure toolFit(double toolRadius, Progress progress) {
    if (!face.face().equals(element.lastFreeform())) {
      throw new BadInputException(
          "tool-radius", "Only the cutting of the last freeform is modelled. Choose that.");
    }
    ToolFit fit = new Manufacturing(problem, element).toolFit(toolRadius, progress);
    Grid grid = fit.machined().grid();
    Raster leftover =
        Raster.of(fit.leftover(), grid.bounds().grown(grid.dx() / 2, grid.dy() / 2))
            .times(MICROMETERS)
            .within(face.rim());
    MapData data =
        MapData.of(face.coordinates(), new Quantity("Material left", "µm"), leftover)
            .withOutline(face.rim())
            .asFaults();
    String tool = "Tool of radius " + Numerals.significant(toolRadius, 4) + " mm: ";
    String share = Numerals.significant(100 * fit.unreachedShare(), 2);
    String title = tool + (fit.unreachedShare() > 0 ? share + " % not reached" : "fits everywhere");
    return new MapFigure(
        title, data, ColorScale.spanning(0, data.max() > 0 ? data.max() : 1), Palette.DIVERGING);
  }

  /**
   * This sag less another, in µm, where both are lit. Each is measured from its own vertex, or for
   * domes from the source.
   *
   * @throws BadInputException when only one of them is a dome
   */
  public MapFigure minus(SurfaceFigures other) {
    if (face.isRadial() != other.face.isRadial()) {
      throw new BadInputException(
          "A dome has a radius and a plate has a sag, so one cannot be taken from the other. Choose two of a kind.");
    }
    MapData data =
        sample(
            new Quantity("Difference", "µm"),
            (x, y) ->
                other.face.rim().contains(x, y)
                    ? MICROMETERS * (face.shape(x, y) - other.face.shape(x, y))
                    : Double.NaN);
    return signed("Difference in " + face.quantity().name().toLowerCase(Locale.ROOT), data, 1);
  }

  /**
   * The part in three dimensions, with this face up. A dome is cut open to show its cavity.
   *
   * @throws BadInputException when the faces enclose no body
   */
  public SurfaceView view() {
    Solid solid =
        Solids.of(problem, element).stream()
            .filter(each -> each.role().part().freeforms().contains(face.surface()))
            .findFirst()
            .orElseThrow();
    int cells = Math.min(samples / 2, MOST_CELLS);
    ViewMesh mesh = new ViewMesh(solid, face, cells);
    return new SurfaceView(
        mesh,
        cells > MOST_CELLS / 2 ? new ViewMesh(solid, face, cells / 2) : mesh,
        face.quantity());
  }

  private MapData sample(Quantity quantity, DoubleBinaryOperator function) {
    Rim rim = face.rim();
    DoubleBinaryOperator lit =
        (x, y) -> rim.contains(x, y) ? function.applyAsDouble(x, y) : Double.NaN;
    Bounds bounds = rim.bounds();
    double step = bounds.longerSide() / samples;
    int columns = Math.max(8, (int) Math.round(bounds.width() / step));
    int rows = Math.max(8, (int) Math.round(bounds.height() / step));
    return MapData.of(face.coordinates(), quantity, Raster.sample(bounds, columns, rows, lit))
        .withExactValues(lit)
        .withOutline(rim);
  }

  private MapFigure unsigned(Quantity quantity, DoubleBinaryOperator function) {
    MapData data = sample(quantity, function);
    return new MapFigure(
        quantity.name(), data, ColorScale.spanning(data.min(), data.max()), Palette.TERRAIN);
  }

  private static MapFigure signed(String title, MapData data, double shareOnScale) {
    ColorScale scale = ColorScale.symmetric(data.channels().get(0).magnitude(shareOnScale));
    return new MapFigure(title, data, scale, Palette.DIVERGING);
  }
}
