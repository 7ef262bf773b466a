package org.anaclast.solver.internal.optimiser;

import java.util.Optional;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Layout;
import org.anaclast.optics.Progress;
import org.anaclast.solver.Solution;

/**
 * Shapes smooth faces, or a smooth correction to the plain design, by least squares on the light of
 * the real source. It takes any problem, and mends what is coarser than a few dozen cells.
 */
public final class Shaping implements Optimiser {
  @Override
  public boolean suits(OptimisationRequest request) {
    return true;
  }

  @Override
  public Solution optimise(OptimisationRequest request, Progress progress) {
    Layout layout = request.problem().layout();
    if (layout.exitWave().isPresent() || layout.secondVertex().isPresent()) {
      throw new BadInputException(
          "optimise",
          "A pair of freeforms that keeps an exit wave is exact for its beam, and is not shaped for"
              + " a source of some size. Leave --optimise out: the trace still shows that source.");
    }
    return new Contest(request, request.task(progress)).decide(Optional.empty());
  }
}
