package org.anaclast.solver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.anaclast.optics.GridSpline;
import org.anaclast.optics.Progress;

/** Keeps all that a method reports, and may cancel it. */
public final class Recorder implements Progress, SolveListener {
  public final List<String> stages = new CopyOnWriteArrayList<>();
  public final List<Double> fractions = new CopyOnWriteArrayList<>();
  public final List<Iteration> steps = new CopyOnWriteArrayList<>();
  public final List<Integer> levels = new CopyOnWriteArrayList<>();
  public final List<GridSpline> previews = new CopyOnWriteArrayList<>();
  private final BiPredicate<String, Double> cancelling;
  private volatile boolean cancelled;

  public Recorder() {
    this((stage, fraction) -> false);
  }

  /** Cancels from the first report on whose stage and fraction pass this test. */
  public Recorder(BiPredicate<String, Double> cancelling) {
    this.cancelling = cancelling;
  }

  @Override
  public void report(String stage, double fraction) {
    stages.add(stage);
    fractions.add(fraction);
    if (cancelling.test(stage, fraction)) {
      cancelled = true;
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void iterated(Iteration iteration) {
    steps.add(iteration);
  }

  @Override
  public void levelSolved(int cells, Supplier<GridSpline> surface) {
    levels.add(cells);
    previews.add(surface.get());
  }
}
