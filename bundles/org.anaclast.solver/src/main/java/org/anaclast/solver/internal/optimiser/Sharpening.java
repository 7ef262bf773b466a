package org.anaclast.solver.internal.optimiser;

import java.util.Optional;
import org.anaclast.optics.DesignProblem;
import org.anaclast.optics.Picture;
import org.anaclast.optics.Progress;
import org.anaclast.optics.Receiver;
import org.anaclast.solver.Solution;

/**
 * Designs for a deconvolved picture, which the source's blur turns back into the wanted one. It
 * serves pictures and logos whose detail is too fine for {@link Shaping}, and leaves the rest to
 * it.
 */
public final class Sharpening implements Optimiser {
  /** Shaping has a cell for every pixel or two of a picture up to this size. */
  private static final int FEWEST_PIXELS = 48;

  private static final int SURVEYED_PIXELS = 128;

  /** A Gaussian has about a fifth of this much detail, a disc twice, and a photograph ten times. */
  private static final double LEAST_DETAIL = 0.01;

  @Override
  public boolean suits(OptimisationRequest request) {
    DesignProblem problem = request.problem();
    Picture picture = problem.receiver().picture();
    return problem.layout().freeforms() == 1
        && !(problem.receiver() instanceof Receiver.Lamp)
        && Math.max(picture.width(), picture.height()) > FEWEST_PIXELS
        && detail(picture.reduced(SURVEYED_PIXELS)) > LEAST_DETAIL;
  }

  /** How far pixels differ from the mean of their neighbours, as a share of all the light. */
  private static double detail(Picture picture) {
    double sum = 0;
    for (int row = 1; row < picture.height() - 1; row++) {
      for (int column = 1; column < picture.width() - 1; column++) {
        double across = picture.at(column - 1, row) + picture.at(column + 1, row);
        double down = picture.at(column, row - 1) + picture.at(column, row + 1);
        sum += Math.abs(picture.at(column, row) - (across + down) / 4);
      }
    }
    return sum / picture.sum();
  }

  @Override
  public Solution optimise(OptimisationRequest request, Progress progress) {
    Task task = request.task(progress);
    Limits limits = request.limits(task).forPlainDesign(request.wishes());
    Solution plain = request.plainDesign(progress.slice(0, 0.15));
    return Redesign.of(request, task, limits, plain)
        .orElseGet(() -> new Contest(request, task).decide(Optional.of(plain)));
  }
}
