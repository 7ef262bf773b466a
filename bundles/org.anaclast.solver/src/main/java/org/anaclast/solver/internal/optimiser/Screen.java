package org.anaclast.solver.internal.optimiser;

import java.util.Arrays;
import org.anaclast.optics.Bounds;
import org.anaclast.solver.internal.BinomialBlur;

/**
 * The middles of the target's blocks as nodes, continued past its edge. A ray is shared among the
 * four nodes around it, so that the light in each bin depends continuously on the faces.
 */
final class Screen {
  static final int NO_BIN = -1;

  final int width;
  final int height;

  /** For each node its bin, and the share of the light there that counts as useful. */
  final int[] bins;

  final double[] usefulness;

  /** The nodes per unit of the receiver's u and v. */
  final double perU;

  final double perV;

  private final double originU;
  private final double originV;

  /**
   * The usefulness falls off softly over {@code softness} blocks, which draws in light from around
   * the target and takes noise out of the efficiency's gradient.
   */
  Screen(TargetBins target, double softness) {
    int columns = target.blocks.picture().width();
    int rows = target.blocks.picture().height();
    int margin = 1 + (int) Math.ceil(3 * softness);
    width = columns + 2 * margin;
    height = rows + 2 * margin;
    Bounds extent = target.blocks.extent();
    perU = columns / extent.width();
    perV = -rows / extent.height();
    originU = extent.minX() - (margin - 0.5) / perU;
    originV = extent.maxY() - (margin - 0.5) / perV;
    bins = new int[width * height];
    for (int node = 0; node < bins.length; node++) {
      int column = node % width - margin;
      int row = node / width - margin;
      if (target.isRound()) {
        column = Math.floorMod(column, columns);
        row = Math.max(row, 0);
      }
      boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
      bins[node] = inside ? target.blockBins[row * columns + column] : NO_BIN;
    }
    usefulness = new double[bins.length];
    Arrays.setAll(usefulness, node -> bins[node] == NO_BIN ? 0 : target.litShares[bins[node]]);
    BinomialBlur.apply(usefulness, width, (int) Math.ceil(2 * softness * softness));
  }

  double column(double u) {
    return (u - originU) * perU;
  }

  double row(double v) {
    return (v - originV) * perV;
  }
}
