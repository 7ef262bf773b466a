package org.anaclast.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;

/** Results go to standard output; progress, notes and errors to standard error. */
final class Terminal {
  private static final int BAR = 24;
  private static final int STAGE = 44;
  private static final long REDRAW_NANOS = 100_000_000L;
  private static final long LOG_NANOS = 2_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private volatile boolean cancelled;
  private int barLength;

  /** A terminal that is not interactive gets its progress as lines, fit for a log. */
  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  static String describe(BadInputException refusal) {
    return refusal.parameter().map(name -> "--" + name + ": ").orElse("") + refusal.getMessage();
  }

  synchronized void print(String text) {
    eraseBar();
    out.print(text);
    out.flush();
  }

  void println(String line) {
    print(line + "\n");
  }

  /** Something to know, which does not stop the command. */
  void note(String text) {
    tell("Note: " + text);
  }

  /** Why the command, or a part of it, has failed. */
  void error(String text) {
    tell("anaclast: " + text);
  }

  synchronized void tell(String line) {
    eraseBar();
    err.print(line + "\n");
    err.flush();
  }

  /** The details of a fault in the program, for a bug report. */
  synchronized void tell(Throwable fault) {
    fault.printStackTrace(err);
    err.flush();
  }

  /** Returns whether all results have been written. */
  synchronized boolean flush() {
    eraseBar();
    return !out.checkError();
  }

  void cancel() {
    cancelled = true;
  }

  /** The progress of one piece of work, whose lines begin with this prefix. */
  Progress progress(String prefix) {
    return new Progress() {
      private long due = System.nanoTime();

      @Override
      public synchronized void report(String stage, double fraction) {
        long now = System.nanoTime();
        if (now - due >= 0) {
          due = now + (interactive ? REDRAW_NANOS : LOG_NANOS);
          draw(prefix + stage, Math.max(0, Math.min(1, fraction)));
        }
      }

      @Override
      public boolean isCancelled() {
        return cancelled;
      }
    };
  }

  private synchronized void draw(String stage, double fraction) {
    int done = (int) Math.round(BAR * fraction);
    String bar =
        String.format(
            Locale.ROOT,
            "[%s%s] %3.0f %% ",
            "#".repeat(done),
            ".".repeat(BAR - done),
            100 * fraction);
    if (!interactive) {
      tell(bar + stage);
      return;
    }
    String line = bar + stage.substring(0, Math.min(stage.length(), STAGE));
    err.print("\r" + line + " ".repeat(Math.max(0, barLength - line.length())));
    err.flush();
    barLength = line.length();
  }

  private void eraseBar() {
    if (barLength > 0) {
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barLength = 0;
    }
  }
}
