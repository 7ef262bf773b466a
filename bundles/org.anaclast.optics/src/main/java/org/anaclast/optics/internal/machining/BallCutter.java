package org.anaclast.optics.internal.machining;

import java.util.List;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Curvature;
import org.anaclast.optics.Element;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.SurfacePoint;
import org.anaclast.optics.internal.parallel.Parallel;
import org.anaclast.optics.internal.parallel.StepCounter;

/**
 * The surface that a ball leaves when it goes everywhere it can without cutting into the design:
 * the morphological closing. A node that the ball can touch keeps its height exactly. The ball's
 * positions are not confined to the grid, since the scallops between them would spoil the slopes.
 */
public final class BallCutter {
  private static final int ROWS_PER_TASK = 16;

  private BallCutter() {}

  /** The larger principal curvature, positive where the surface is hollow to the tool. */
  public static double hollowness(SurfacePoint point, Curvature second, int side) {
    double metric = 1 + point.slopeX * point.slopeX + point.slopeY * point.slopeY;
    double mean = second.mean(point);
    double gaussian = (second.xx * second.yy - second.xy * second.xy) / (metric * metric);
    return side * mean + Math.sqrt(Math.max(0, mean * mean - gaussian));
  }

  /**
   * Cuts each freeform from the side of the air.
   *
   * @throws BadInputException unless they are heights on grids
   */
  public static Element cut(Element design, double radius, Progress progress) {
    Element cut = design;
    List<Element.Surface> freeforms = design.freeforms();
    for (int k = 0; k < freeforms.size(); k++) {
      Element.Surface surface = freeforms.get(k);
      Progress own = progress.slice((double) k / freeforms.size(), (k + 1.0) / freeforms.size());
      cut = cut.withFace(surface.name(), cut(surface.face(), design.airSide(surface), radius, own));
    }
    return cut;
  }

  private static Face cut(Face design, int side, double radius, Progress progress) {
    if (design instanceof Face.Radial) {
      throw new BadInputException(
          "tool-radius",
          "A ball cutter is modelled only for a plate or a mirror, not for a dome. Leave the tool"
              + " out, and keep it below the smallest concave radius in the report.");
    }
    GridSpline spline =
        design
            .spline()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "tool-radius",
                        "Only a surface on a grid can be cut. Leave the tool out, or trace the design itself."));
    return design.with(cut(spline, side, radius, progress));
  }

  private static GridSpline cut(GridSpline design, int side, double radius, Progress progress) {
    if (radius == 0 || fitsEverywhere(design, side, radius, progress)) {
      return design;
    }
    Grid grid = design.grid();
    double[] upright = new double[grid.size()];
    for (int k = 0; k < upright.length; k++) {
      upright[k] = side * design.node(k % grid.nx(), k / grid.nx());
    }
    NodeTree nodes = new NodeTree(grid, upright);
    double[] heights = new double[grid.size()];
    int tasks = (grid.ny() + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
    StepCounter rows = new StepCounter(progress, "Cutting the surface", grid.ny());
    Parallel.tasks(
        tasks,
        task -> {
          RestingBall ball = new RestingBall(nodes, radius);
          SurfacePoint point = new SurfacePoint();
          int end = Math.min(grid.ny(), (task + 1) * ROWS_PER_TASK);
          for (int j = task * ROWS_PER_TASK; j < end && !progress.isCancelled(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
              design.evaluate(grid.x(i), grid.y(j), point);
              heights[j * grid.nx() + i] =
                  side * ball.lowestOver(i, j, side * point.slopeX, side * point.slopeY);
            }
            rows.next();
          }
        });
    progress.checkCancelled();
    return new GridSpline(grid, heights);
  }

  private static boolean fitsEverywhere(
      GridSpline design, int side, double radius, Progress progress) {
    Grid grid = design.grid();
    SurfacePoint point = new SurfacePoint();
    Curvature curvature = new Curvature();
    for (int j = 0; j < grid.ny(); j++) {
      progress.checkCancelled();
      for (int i = 0; i < grid.nx(); i++) {
        design.evaluate(grid.x(i), grid.y(j), point);
        design.curvature(grid.x(i), grid.y(j), curvature);
        if (radius * hollowness(point, curvature, side) > 1) {
          return false;
        }
      }
    }
    return true;
  }
}
