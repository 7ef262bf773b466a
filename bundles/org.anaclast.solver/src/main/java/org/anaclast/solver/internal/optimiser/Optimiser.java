package org.anaclast.solver.internal.optimiser;

import org.anaclast.optics.Progress;
import org.anaclast.solver.Solution;

/** One algorithm that designs for real conditions. Implementations are stateless. */
public interface Optimiser {
  /** The note on a plain design that is returned as it is. */
  String NOTHING_BETTER = "Optimising found nothing better than the plain design, which is kept.";

  /** Whether this is the algorithm for the request. It answers quickly. */
  boolean suits(OptimisationRequest request);

  /** Designs the faces, and throws as a design method does. */
  Solution optimise(OptimisationRequest request, Progress progress);
}
