package org.anaclast.optics.internal.fitting;

import java.util.Arrays;

/** The lower band of a symmetric positive matrix, or of its Cholesky factor. */
public final class BandMatrix {
  private final int size;
  private final int band;

  /** Row i holds the columns i − band to i, so that (i, j) is at {@code (i + 1) * band + j}. */
  private final double[] entries;

  /** Zeros, with room for this many diagonals below the main one. */
  public BandMatrix(int size, int band) {
    this.size = size;
    this.band = band;
    entries = new double[size * (band + 1)];
  }

  private int row(int i) {
    return (i + 1) * band;
  }

  /** Sets all entries to zero. */
  public void clear() {
    Arrays.fill(entries, 0);
  }

  /** Adds v vᵀ for a sparse vector whose indices rise. */
  public void addSquare(int[] indices, double[] values, int count) {
    for (int a = 0; a < count; a++) {
      int row = row(indices[a]);
      for (int b = 0; b <= a; b++) {
        entries[row + indices[b]] += values[a] * values[b];
      }
    }
  }

  /** Becomes first + weight · second. */
  public void setSum(BandMatrix first, double weight, BandMatrix second) {
    for (int k = 0; k < entries.length; k++) {
      entries[k] = first.entries[k] + weight * second.entries[k];
    }
  }

  /** The sum of the main diagonal. */
  public double trace() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += entries[row(i) + i];
    }
    return sum;
  }

  /** Becomes its Cholesky factor, and returns whether it was positive to working precision. */
  public boolean factorize() {
    for (int i = 0; i < size; i++) {
      int first = Math.max(0, i - band);
      int row = row(i);
      for (int j = first; j < i; j++) {
        double rest = entries[row + j] - dot(row + first, entries, row(j) + first, j - first);
        entries[row + j] = rest / entries[row(j) + j];
      }
      double pivot = entries[row + i] - dot(row + first, entries, row + first, i - first);
      if (!(pivot > 1e-13 * entries[row + i])) {
        return false;
      }
      entries[row + i] = Math.sqrt(pivot);
    }
    return true;
  }

  /** Replaces the right-hand side by the solution, once the matrix is factorised. */
  public void solve(double[] vector) {
    for (int i = 0; i < size; i++) {
      int first = Math.max(0, i - band);
      vector[i] = (vector[i] - dot(row(i) + first, vector, first, i - first)) / entries[row(i) + i];
    }
    for (int i = size - 1; i >= 0; i--) {
      int row = row(i);
      vector[i] /= entries[row + i];
      for (int j = Math.max(0, i - band); j < i; j++) {
        vector[j] -= entries[row + j] * vector[i];
      }
    }
  }

  /** The same for many right-hand sides at once, which are the columns of {@code rows}. */
  public void solve(double[][] rows) {
    for (int i = 0; i < size; i++) {
      for (int j = i - 1; j >= Math.max(0, i - band); j--) {
        Vectors.add(rows[i], -entries[row(i) + j], rows[j]);
      }
      divide(rows[i], entries[row(i) + i]);
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size && j <= i + band; j++) {
        Vectors.add(rows[i], -entries[row(j) + i], rows[j]);
      }
      divide(rows[i], entries[row(i) + i]);
    }
  }

  private static void divide(double[] row, double divisor) {
    for (int k = 0; k < row.length; k++) {
      row[k] /= divisor;
    }
  }

  /** Two sums, so that an addition need not wait for the one before. */
  private double dot(int start, double[] other, int otherStart, int length) {
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k + 1 < length; k += 2) {
      even += entries[start + k] * other[otherStart + k];
      odd += entries[start + k + 1] * other[otherStart + k + 1];
    }
    return even + odd + (k < length ? entries[start + k] * other[otherStart + k] : 0);
  }
}
