package org.anaclast.export.internal.cloud;

import java.io.IOException;
import java.util.stream.IntStream;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.Part;
import org.anaclast.export.internal.ChosenFace;
import org.anaclast.export.internal.GridSurface;
import org.anaclast.export.internal.Grids;
import org.anaclast.export.internal.PointList;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.Writing;
import org.anaclast.export.internal.spline.Basis;
import org.anaclast.export.internal.spline.Net;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.FieldPoint;
import org.anaclast.optics.Grid;
import org.anaclast.optics.HeightField;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Ray;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.internal.fitting.SmoothContinuation;
import org.anaclast.optics.internal.parallel.Parallel;

/** The points where the rays through the solver's nodes meet the freeform. */
final class NodeCloud implements Cloud {
  private static final int MOST_STEPS = 12;

  /** How far beyond the aperture, as a factor, the rays are trusted when reading back. */
  private static final double REACH = 1.01;

  private final Part part;
  private final InputField field;
  private final double[] columns;
  private final double[] rows;
  private final int[] inside;

  /** Refuses options that contradict the solver's nodes. */
  static NodeCloud of(Part part, ExportOptions options) {
    if (options.get(ExportOption.POINTS).isPresent()) {
      throw new BadInputException(
          ExportOption.POINTS.key(),
          "The solver's own nodes cannot be changed in number. Ask for them or for a number of points, not both.");
    }
    String last = ChosenFace.last(part).surface().name();
    if (part.element().lastFreeform() instanceof Face.Radial
        || part.element().freeforms().size() > 1
        || !options.choice(ExportOption.FACE).orElse(last).equals(last)) {
      throw new BadInputException(
          ExportOption.SOLVER_NODES.key(),
          "The solver's nodes lie on a single freeform that is a height z(x, y). Export a regular grid instead.");
    }
    return new NodeCloud(part);
  }

  private NodeCloud(Part part) {
    this.part = part;
    field = InputField.of(part.problem().beam());
    columns = part.columns();
    rows = part.rows();
    inside =
        IntStream.range(0, columns.length * rows.length)
            .filter(
                k ->
                    part.problem().outline().depth(column(k), row(k))
                        >= -1e-9 * field.aperture().width())
            .toArray();
  }

  private double column(int node) {
    return columns[node % columns.length];
  }

  private double row(int node) {
    return rows[node / columns.length];
  }

  @Override
  public int size() {
    return inside.length;
  }

  @Override
  public int decimals() {
    return Writing.decimals(Math.min(part.surface().grid().dx(), part.surface().grid().dy()));
  }

  @Override
  public void writeTo(Sink sink, Progress progress) throws IOException {
    Ray ray = new Ray();
    FieldPoint work = new FieldPoint();
    for (int k = 0; k < inside.length; k++) {
      if (k % columns.length == 0) {
        Writing.step(progress, k, inside.length);
      }
      field.start(column(inside[k]), row(inside[k]), work, ray);
      if (!part.problem().meet(part.element().lastFreeform(), ray)) {
        throw new BadInputException(
            ExportOption.SOLVER_NODES.key(),
            "The ray through one of the solver's nodes misses the surface. Export a regular grid instead.");
      }
      sink.point(ray.position(), () -> ray.normal.unit().times(part.problem().optic().airSide()));
    }
  }

  /** Interpolates the heights over the input plane, where the nodes form a grid, and resamples. */
  @Override
  public Element through(PointList points, int first, Element element) throws IOException {
    double[] atNodes = Grids.unknown(columns.length * rows.length);
    for (int k = 0; k < inside.length; k++) {
      atNodes[inside[k]] = points.get(first + k).z();
    }
    SmoothContinuation.fill(atNodes, columns.length, rows.length);
    Net overInput =
        Net.fit(
            Basis.through(columns),
            Basis.through(rows),
            columns,
            rows,
            Net.rows(atNodes, columns.length));
    Grid grid = part.surface().grid();
    double[] heights = new double[grid.size()];
    Parallel.rows(
        grid.ny(),
        grid.nx(),
        (from, to) -> {
          FieldPoint slopes = new FieldPoint();
          for (int k = from * grid.nx(); k < to * grid.nx(); k++) {
            heights[k] =
                heightOver(grid.x(k % grid.nx()), grid.y(k / grid.nx()), overInput, slopes);
          }
        });
    boolean[] needed = Grids.needed(ChosenFace.last(part), grid);
    GridSurface surface = new GridSurface(Grids.withGaps(grid, heights), grid, k -> needed[k]);
    return element.withFace(ChosenFace.last(part).surface().name(), new Face.Height(surface));
  }

  /** Finds the ray that meets the surface over (x, y), by Newton's method; NaN if there is none. */
  private double heightOver(double x, double y, HeightField overInput, FieldPoint slopes) {
    SurfacePoint height = new SurfacePoint();
    SurfacePoint tx = slopes.tx;
    SurfacePoint ty = slopes.ty;
    double a = 0;
    double b = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      overInput.evaluate(a, b, height);
      field.directions(a, b, slopes);
      double depth = height.z - field.aperture().z();
      double missX = x - a - tx.z * depth;
      double missY = y - b - ty.z * depth;
      if (Math.abs(missX) + Math.abs(missY) < 1e-10 * field.aperture().width()) {
        return field.aperture().relativeRadius(a, b) <= REACH ? height.z : Double.NaN;
      }
      double xa = 1 + tx.slopeX * depth + tx.z * height.slopeX;
      double xb = tx.slopeY * depth + tx.z * height.slopeY;
      double ya = ty.slopeX * depth + ty.z * height.slopeX;
      double yb = 1 + ty.slopeY * depth + ty.z * height.slopeY;
      a += (missX * yb - missY * xb) / (xa * yb - xb * ya);
      b += (missY * xa - missX * ya) / (xa * yb - xb * ya);
    }
    return Double.NaN;
  }

  @Override
  public String note() {
    return Text.format(
        "The file holds %d points, in the design's coordinates: where the rays through the solver's"
            + " %d x %d nodes pass the aperture and meet the freeform.",
        size(), columns.length, rows.length);
  }
}
