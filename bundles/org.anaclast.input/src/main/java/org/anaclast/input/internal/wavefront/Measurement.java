package org.anaclast.input.internal.wavefront;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.anaclast.input.internal.fit.SampleKind;
import org.anaclast.input.internal.text.NumberTable;

/**
 * A table's rows as samples of the eikonal or of its gradient, in mm.
 *
 * @param rows where each sample stands in the table
 */
record Measurement(
    NumberTable table,
    int[] rows,
    double[] x,
    double[] y,
    Map<SampleKind, double[]> eikonal,
    double[] irradiance) {
  static Measurement of(NumberTable table, double index) {
    WavefrontColumns columns = WavefrontColumns.of(table);
    requireFlat(table);
    Map<SampleKind, double[]> eikonal = new EnumMap<>(SampleKind.class);
    double[] irradiance = table.column(columns.irradiance());
    if (columns.hasCosines()) {
      columns.requireCosines(table);
      eikonal.put(SampleKind.SLOPE_X, table.column(columns.l()));
      eikonal.put(SampleKind.SLOPE_Y, table.column(columns.m()));
    } else {
      double[] path = table.millimetres(columns.path());
      eikonal.put(SampleKind.VALUE, Arrays.stream(path).map(value -> value / index).toArray());
    }
    double[] x = table.millimetres(columns.x());
    double[] y = table.millimetres(columns.y());
    double brightest = Arrays.stream(irradiance).filter(Double::isFinite).max().orElse(0);
    for (int row = 0; row < x.length; row++) {
      if (Double.isNaN(x[row] + y[row]) && !Double.isNaN(irradiance[row])) {
        throw table.refusal(row, "The point lacks x or y. Complete or remove it.");
      } else if (irradiance[row] < -0.1 * brightest) {
        throw table.refusal(
            row, "The irradiance is negative. Check that it is linear, and the last column.");
      }
    }
    int[] all = IntStream.range(0, x.length).toArray();
    return new Measurement(table, all, x, y, eikonal, irradiance);
  }

  private static void requireFlat(NumberTable table) {
    int column = table.width() > 4 ? table.find("z") : -1;
    double[] z = column < 0 ? new double[0] : table.millimetres(column);
    for (int row = 1; row < z.length; row++) {
      if (Math.abs(z[row] - z[0]) > 1e-6) {
        throw table.refusal(row, "z changes. Give all points on one plane, that of the aperture.");
      }
    }
  }

  int size() {
    return rows.length;
  }

  /** Sensors write zeros or gaps for the directions of dark points. */
  boolean isLit(int k) {
    return irradiance[k] > 0 && eikonal.values().stream().noneMatch(v -> Double.isNaN(v[k]));
  }

  Measurement only(int[] kept) {
    Map<SampleKind, double[]> picked = new EnumMap<>(SampleKind.class);
    eikonal.forEach((quantity, values) -> picked.put(quantity, NumberTable.pick(values, kept)));
    return new Measurement(
        table,
        Arrays.stream(kept).map(k -> rows[k]).toArray(),
        NumberTable.pick(x, kept),
        NumberTable.pick(y, kept),
        picked,
        NumberTable.pick(irradiance, kept));
  }
}
