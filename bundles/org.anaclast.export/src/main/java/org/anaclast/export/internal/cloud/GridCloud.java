package org.anaclast.export.internal.cloud;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.anaclast.export.ExportOptions;
import org.anaclast.export.internal.ChosenFace;
import org.anaclast.export.internal.Grids;
import org.anaclast.export.internal.PointList;
import org.anaclast.export.internal.Text;
import org.anaclast.export.internal.Writing;
import org.anaclast.optics.Aperture;
import org.anaclast.optics.Bounds;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Outline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.solid.Facing;
import org.anaclast.optics.internal.solid.Flange;
import org.anaclast.optics.internal.solid.Solid;

/** Points of one face, on a regular grid of its own coordinates. */
final class GridCloud implements Cloud {
  /** A face that few numbers describe still gets this many points along its longer side. */
  private static final int USUAL_POINTS = 201;

  /** In millimetres: a point on a face's edge belongs to it. */
  private static final double SLACK = 1e-9;

  private final String name;
  private final Face face;
  private final int outwards;
  private final Grid grid;
  private final boolean[] kept;
  private final int size;

  private GridCloud(String name, Face face, int outwards, Grid grid, boolean[] kept) {
    this.name = name;
    this.face = face;
    this.outwards = outwards;
    this.grid = grid;
    this.kept = kept;
    int count = 0;
    for (boolean each : kept) {
      count += each ? 1 : 0;
    }
    size = count;
  }

  /** A freeform as it is stored. It needs no solid, so it serves where there is none. */
  static GridCloud ofStored(ChosenFace chosen, ExportOptions options, boolean full) {
    Face face = chosen.surface().face();
    Aperture aperture = chosen.problem().beam().aperture();
    Grid stored = chosen.spline().grid();
    Grid grid = Grids.of(face instanceof Face.Radial ? subdivided(stored) : stored, options);
    boolean[] kept;
    if (aperture.isCone()) {
      kept = where(face, grid, point -> point.z() >= -SLACK);
    } else if (face instanceof Face.Height
        && (full || chosen.problem().outline() instanceof Outline.Rectangle)) {
      kept = new boolean[grid.size()];
      Arrays.fill(kept, true);
    } else {
      kept = Grids.needed(chosen, grid);
    }
    int outwards = chosen.part().element().airSide(chosen.surface());
    return new GridCloud(chosen.surface().name(), face, outwards, grid, kept);
  }

  /** As much of a face as a solid has. */
  static GridCloud of(Solid solid, Facing facing, ExportOptions options) {
    Face face = solid.face(facing).orElseThrow();
    Bounds extent = solid.extent(facing);
    double stored =
        face.spline()
            .map(spline -> Math.min(spline.grid().dx(), spline.grid().dy()))
            .orElse(Double.POSITIVE_INFINITY);
    double step = Math.min(stored, extent.longerSide() / (USUAL_POINTS - 1));
    int nx = Math.max(2, (int) Math.round(extent.width() / step) + 1);
    int ny = Math.max(2, (int) Math.round(extent.height() / step) + 1);
    Grid grid = Grids.of(Grid.over(extent, nx, ny), options);
    double foot = facing == Facing.OUTER ? solid.flange().map(Flange::height).orElse(0.0) : 0;
    boolean[] kept = where(face, grid, p -> solid.wallDepth(p.x(), p.y(), p.z()) >= foot - SLACK);
    return new GridCloud(solid.role().name(facing), face, facing.sign(), grid, kept);
  }

  /** The grid with its cells cut evenly, so that it keeps its own nodes. */
  private static Grid subdivided(Grid grid) {
    int cuts = (int) Math.ceil((USUAL_POINTS - 1.0) / (Math.max(grid.nx(), grid.ny()) - 1));
    return Grid.over(grid.bounds(), cuts * (grid.nx() - 1) + 1, cuts * (grid.ny() - 1) + 1);
  }

  private static boolean[] where(Face face, Grid grid, Predicate<Vector3> wanted) {
    boolean[] kept = new boolean[grid.size()];
    for (int k = 0; k < kept.length; k++) {
      kept[k] = wanted.test(face.point(grid.x(k % grid.nx()), grid.y(k / grid.nx())));
    }
    return kept;
  }

  @Override
  public int size() {
    return size;
  }

  /** About the distance between neighbours, in millimetres. */
  double spacing() {
    double scale = face instanceof Face.Radial ? face.point(0, 0).z() : 1;
    return scale * Math.min(grid.dx(), grid.dy());
  }

  @Override
  public int decimals() {
    return Writing.decimals(spacing());
  }

  @Override
  public void writeTo(Sink sink, Progress progress) throws IOException {
    Optional<GridSpline> nodes = face.spline().filter(spline -> spline.grid().equals(grid));
    for (int j = 0; j < grid.ny(); j++) {
      Writing.step(progress, j, grid.ny());
      double v = grid.y(j);
      for (int i = 0; i < grid.nx(); i++) {
        if (kept[j * grid.nx() + i]) {
          double u = grid.x(i);
          double value = nodes.isPresent() ? nodes.get().node(i, j) : face.function().height(u, v);
          sink.point(face.point(u, v, value), () -> face.normal(u, v).times(outwards));
        }
      }
    }
  }

  @Override
  public Element through(PointList points, int first, Element element) throws IOException {
    if (element.face(name).isEmpty()) {
      return element;
    }
    double[] values = Grids.unknown(grid.size());
    for (int k = first; k < first + size; k++) {
      Vector3 p = points.get(k);
      values[Grids.nearest(grid, face.u(p.x(), p.y(), p.z()), face.v(p.x(), p.y(), p.z()))] =
          face instanceof Face.Radial ? Math.log(p.length()) : p.z();
    }
    return element.withFace(name, face.with(Grids.withGaps(grid, values)));
  }

  @Override
  public String note() {
    if (face instanceof Face.Radial) {
      return Text.format(
          "The file holds %d points of the %s, in the design's coordinates. They lie on a grid of"
              + " %d x %d over the stereographic coordinates (x, y) / (r + z).",
          size, name, grid.nx(), grid.ny());
    }
    return Text.format(
        "The file holds %s grid of %d x %d points of the %s, %s x %s mm apart, in the design's coordinates.",
        size == grid.size() ? "a full" : "the needed part of a",
        grid.nx(),
        grid.ny(),
        name,
        Text.number(grid.dx(), 6),
        Text.number(grid.dy(), 6));
  }
}
