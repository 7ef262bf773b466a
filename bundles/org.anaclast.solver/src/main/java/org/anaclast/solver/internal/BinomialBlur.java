package org.anaclast.solver.internal;

/** Blurs values on a grid with the kernel (1, 2, 1) / 4, and keeps their sum. */
public final class BinomialBlur {
  private BinomialBlur() {}

  /** In place. Each pass goes along the rows and the columns, and adds a variance of ½. */
  public static void apply(double[] values, int width, int passes) {
    int height = values.length / width;
    for (int pass = 0; pass < passes; pass++) {
      along(values, width, 1, height, width);
      along(values, height, width, width, 1);
    }
  }

  private static void along(double[] values, int length, int step, int lines, int lineStep) {
    for (int line = 0; line < lines; line++) {
      double before = values[line * lineStep];
      for (int k = 0, at = line * lineStep; k < length; k++, at += step) {
        double own = values[at];
        values[at] = (before + 2 * own + values[k + 1 < length ? at + step : at]) / 4;
        before = own;
      }
    }
  }
}
