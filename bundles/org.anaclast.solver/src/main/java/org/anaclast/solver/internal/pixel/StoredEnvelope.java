package org.anaclast.solver.internal.pixel;

import java.util.Optional;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Face;
import org.anaclast.optics.Grid;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Vector3;
import org.anaclast.solver.SolverSettings;

/**
 * Turns an {@link Envelope} into a spline, on a grid that suits its cells and creases.
 *
 * @param estimate one that is close to the envelope
 */
record StoredEnvelope(
    DesignProblem problem,
    Domain domain,
    BeamChart chart,
    Envelope envelope,
    SurfaceEstimate estimate) {

  /** On the coarsest grid that resolves so many cells along a side. */
  Face preview(int cells, Progress progress) {
    return sample(SagGrid.resolving(cells, chart), Optional.empty(), progress);
  }

  /**
   * Through the vertex, and on a finer grid if the first one's creases leak light into the dark.
   */
  Face finished(Sites sites, SolverSettings settings, Progress progress) {
    SagGrid plain = SagGrid.resolving(sites.cells(), chart);
    Face face = sample(plain, Optional.empty(), progress.slice(0, 0.5));
    CreaseLeak leak = CreaseLeak.of(problem, chart, sites.darkRegion, face);
    SagGrid size = plain.grownFor(leak, chart, settings);
    return pinned(size.equals(plain) ? face : sample(size, face.spline(), progress.slice(0.5, 1)));
  }

  private Face sample(SagGrid size, Optional<GridSpline> coarse, Progress progress) {
    return domain.sample(envelope, estimate, size, coarse, progress);
  }

  /** A spline rounds off a crease through the vertex, and is shifted back onto it. */
  private Face pinned(Face face) {
    Vector3 vertex = problem.vertex();
    double value = face instanceof Face.Radial ? Math.log(vertex.z()) : vertex.z();
    GridSpline spline = face.spline().orElseThrow();
    double shift = value - spline.height(vertex.x(), vertex.y());
    Grid grid = spline.grid();
    double[] values = new double[grid.size()];
    for (int j = 0, k = 0; j < grid.ny(); j++) {
      for (int i = 0; i < grid.nx(); i++) {
        values[k++] = spline.node(i, j) + shift;
      }
    }
    return face.with(new GridSpline(grid, values));
  }
}
