package org.anaclast.optics;

import java.util.Arrays;
import java.util.List;

/**
 * The lit part of a freeform: the aperture, carried along the rays. Its bounds and mask are in the
 * face's own coordinates. Thread-safe.
 */
public final class Footprint {
  /** Around a rectangle or an ellipse. An outline of many sides gets the least on each. */
  private static final int CORNERS = 2048;

  private static final int LEAST_PER_SIDE = 128;

  private final DesignProblem problem;
  private final InputField field;
  private final Element element;
  private final List<List<Vector3>> loops;
  private final List<List<Vector3>> outlines;
  private final Bounds bounds;

  /**
   * Traces the aperture's rim to the freeform.
   *
   * @throws BadInputException when a ray of the rim does not meet it
   */
  public Footprint(Setup setup, HeightField freeform) {
    this(setup.problem(), setup.element(freeform));
  }

  /**
   * Traces the aperture's rim to an element's last freeform.
   *
   * @throws BadInputException when a ray of the rim does not meet it
   */
  public Footprint(DesignProblem problem, Element element) {
    this.problem = problem;
    this.element = element;
    field = InputField.of(problem.beam());
    loops = problem.outline().loops().stream().map(this::carried).toList();
    outlines =
        loops.stream()
            .map(loop -> loop.stream().map(element.lastFreeform()::over).toList())
            .toList();
    bounds = Bounds.around(outlines.stream().flatMap(List::stream).toList());
  }

  private List<Vector3> carried(Outline.Loop loop) {
    int steps = Math.max(LEAST_PER_SIDE, CORNERS / loop.sides().size());
    return loop.moved(start -> point(start.x(), start.y())).points(steps);
  }

  /** Where the ray through this point of the input plane meets the freeform. */
  public Vector3 point(double x, double y) {
    Ray ray = new Ray();
    field.start(x, y, new FieldPoint(), ray);
    if (!problem.meet(element, ray)) {
      throw BadInputException.of(
          null,
          "The ray through x = %.4g, y = %.4g mm of the aperture does not meet the surface. Check"
              + " that the surface belongs to this set-up.",
          x,
          y);
    }
    return ray.position();
  }

  /** The point of the outline that belongs to {@link Aperture#rim}. */
  public Vector3 rim(double turns) {
    Vector3 start = field.aperture().rim(turns);
    return point(start.x(), start.y());
  }

  /** Points on the freeform, closely along each loop of the problem's outline. */
  public List<List<Vector3>> loops() {
    return loops;
  }

  /** The smallest rectangle around the lit part. */
  public Bounds bounds() {
    return bounds;
  }

  /** Whether each node of the grid is lit. */
  public boolean[] mask(Grid grid) {
    boolean[] lit = new boolean[grid.size()];
    double[] crossings = new double[outlines.stream().mapToInt(List::size).sum()];
    double slack = 1e-9 * (bounds.width() + bounds.height());
    double middle = element.lastFreeform().over(problem.vertex()).y();
    List<Vector3[]> corners = outlines.stream().map(each -> each.toArray(Vector3[]::new)).toList();
    for (int j = 0; j < grid.ny(); j++) {
      // Nodes on the outline count as lit.
      double y = grid.y(j) + Math.copySign(slack, middle - grid.y(j));
      int count = 0;
      for (Vector3[] outline : corners) {
        count = addCrossings(outline, y, crossings, count);
      }
      Arrays.sort(crossings, 0, count);
      for (int k = 0; k + 1 < count; k += 2) {
        int first = (int) Math.ceil((crossings[k] - slack - grid.x0()) / grid.dx());
        int last = (int) Math.floor((crossings[k + 1] + slack - grid.x0()) / grid.dx());
        int from = Math.max(first, 0);
        int to = Math.min(last + 1, grid.nx());
        if (from < to) {
          Arrays.fill(lit, j * grid.nx() + from, j * grid.nx() + to, true);
        }
      }
    }
    return lit;
  }

  /** Adds the x at which the outline crosses this y after the first ones, and counts them all. */
  private static int addCrossings(Vector3[] outline, double y, double[] crossings, int first) {
    int count = first;
    Vector3 p = outline[outline.length - 1];
    for (Vector3 q : outline) {
      if (p.y() > y != q.y() > y) {
        crossings[count++] = p.x() + (y - p.y()) / (q.y() - p.y()) * (q.x() - p.x());
      }
      p = q;
    }
    return count;
  }
}
