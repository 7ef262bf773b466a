package org.anaclast.optics.internal.parallel;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.anaclast.optics.Progress;

/**
 * Counts the steps that several threads take, and reports them in rising order. No thread waits for
 * another, however slow the listener is: a report that would have to wait is left out.
 */
public final class StepCounter {
  private static final int MOST_REPORTS = 500;

  private final Progress progress;
  private final String stage;
  private final long steps;
  private final long stepsPerReport;
  private final AtomicLong taken = new AtomicLong();
  private final Lock reporting = new ReentrantLock();

  /** For a stage of this many steps. */
  public StepCounter(Progress progress, String stage, long steps) {
    this.progress = progress;
    this.stage = stage;
    this.steps = steps;
    stepsPerReport = steps / MOST_REPORTS + 1;
  }

  /** Takes a step, and returns its number, from 0. It goes on counting past the last. */
  public long next() {
    long step = taken.getAndIncrement();
    if (step < steps && step % stepsPerReport == 0 && reporting.tryLock()) {
      try {
        // Others may have gone on meanwhile. A count that is read under the lock never falls.
        progress.report(stage, (double) (Math.min(steps, taken.get()) - 1) / steps);
      } finally {
        reporting.unlock();
      }
    }
    return step;
  }
}
