package org.anaclast.solver.internal;

import java.util.Locale;
import java.util.Optional;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Grid;
import org.anaclast.optics.InputField;
import org.anaclast.optics.Picture;
import org.anaclast.solver.Solution;
import org.anaclast.solver.SolverSettings;
import org.anaclast.solver.internal.pixel.PixelSolver;

/** Measures a surface's picture, and tells the user when a coarse grid has made it poor. */
public record ResolutionCheck(DesignProblem problem, InputField field, ServedRays served) {
  /** The lattice then gives a block's power to 1 or 2 %. */
  private static final int RAYS_PER_BLOCK = 200;

  /** Noise only adds to an error, so a first look with fewer rays can clear a good surface. */
  private static final int FIRST_RAYS_PER_BLOCK = 50;

  private static final int FEWEST_RAYS = 20_000;

  /** Blocks along the longer side: enough to show ripple, and enough to show blur. */
  private static final int RIPPLE_BLOCKS = 32;

  private static final int BLUR_BLOCKS = 100;

  /** Three times the lattice's own error, and a ripple that shows in a flat top. */
  private static final double POOR = 0.05;

  /** The error that the suggested grid aims at: the solvers' own tolerance. */
  private static final double GOOD = 0.01;

  /** The least default. From here on, a grid as fine as the picture is not the cause of errors. */
  private static final int FINE_GRID = 256;

  /** With fewer stored nodes than this for each pixel, a spline blurs the picture. */
  private static final double NODES_PER_PIXEL = 2;

  /** Whether the solution has failed, or throws a picture that is plainly wrong. */
  public boolean isPoor(Solution solution) {
    return !solution.converged() || error(solution, RIPPLE_BLOCKS) > POOR;
  }

  /** The solution, with a note if the user's grid or a dome's is the cause of a poor picture. */
  public Solution annotate(Solution solution, int grid) {
    if (!solution.converged()) {
      return solution;
    }
    return narrowCone(solution)
        .or(() -> coarseGrid(solution, grid))
        .map(solution::withNote)
        .orElse(solution);
  }

  private Optional<String> coarseGrid(Solution solution, int grid) {
    if (grid == 0 || grid >= Math.max(FINE_GRID, pixels())) {
      return Optional.empty();
    }
    double error = error(solution, RIPPLE_BLOCKS);
    // The error falls with the square of the cells.
    long finer = 10 * Math.round(grid * Math.sqrt(error / GOOD) / 10);
    return error <= POOR
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The grid of %d is too coarse for this design: the light is wrong by %.0f %% rms."
                    + " Give a grid of about %d, or leave it out for the default.",
                grid,
                100 * error,
                Math.min(finer, SolverSettings.MAX_GRID)));
  }

  /** A dome's grid is even over the hemisphere, and has a greatest size. */
  private Optional<String> narrowCone(Solution solution) {
    Grid stored = solution.faces().get(0).spline().orElseThrow().grid();
    double nodes = field.aperture().width() / Math.max(stored.dx(), stored.dy());
    boolean scarce =
        field.aperture().isCone()
            && stored.nx() >= PixelSolver.MOST_NODES_BY_DEFAULT
            && nodes < NODES_PER_PIXEL * Math.max(pixels(), RIPPLE_BLOCKS);
    double error = scarce ? error(solution, BLUR_BLOCKS) : 0;
    return error <= POOR
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The cone is too narrow for a dome: only %.0f nodes of the dome's grid lie across"
                    + " it, and the light is wrong by %.0f %% rms. Give a round aperture in mm,"
                    + " such as circle:4, or a wider cone.",
                nodes,
                100 * error));
  }

  private int pixels() {
    Picture picture = problem.receiver().picture();
    return Math.max(picture.width(), picture.height());
  }

  private double error(Solution solution, int mostBlocks) {
    Picture blocks = problem.receiver().picture().reduced(mostBlocks);
    int few = Math.max(FEWEST_RAYS, FIRST_RAYS_PER_BLOCK * blocks.width() * blocks.height());
    double rough = error(solution, blocks, few);
    return rough <= POOR
        ? rough
        : error(solution, blocks, RAYS_PER_BLOCK * mostBlocks * mostBlocks);
  }

  private double error(Solution solution, Picture blocks, int rays) {
    TrialTrace trace =
        new TrialTrace(problem, solution.faces().get(0), blocks.width(), blocks.height());
    new ApertureLattice(field, served, rays).forEach(trace::follow);
    return trace.relativeError();
  }
}
