package org.anaclast.input.internal.wavefront;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.anaclast.input.internal.Refusal;
import org.anaclast.input.internal.fit.SampleKind;
import org.anaclast.input.internal.text.NumberTable;
import org.anaclast.optics.BadInputException;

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
  private static final String IRRADIANCE = "i|e|is|irr.*|int.*";
  private static final String PATH = "op[ld]?|w|.*path.*|wavefront.*|eikonal";
  private static final String COSINE = "(?:s|k|d|c|cos|cosine|dir|dircos|direction.*)";
  private static final String OTHER_QUANTITY =
      ".*(?:slope|angle|tilt|phase|ampl|flux|power|weight).*";
  private static final double LENGTH_TOLERANCE = 0.02;

  /** The column of each quantity, or −1. */
  private record Columns(int x, int y, int l, int m, int n, int path, int irradiance) {}

  static Measurement of(NumberTable table, double index) {
    Columns columns = columnsOf(table);
    requireFlat(table);
    Map<SampleKind, double[]> eikonal = new EnumMap<>(SampleKind.class);
    double[] irradiance = table.column(columns.irradiance);
    if (columns.l >= 0 && columns.m >= 0) {
      requireCosines(table, columns);
      eikonal.put(SampleKind.SLOPE_X, table.column(columns.l));
      eikonal.put(SampleKind.SLOPE_Y, table.column(columns.m));
    } else {
      double[] path = table.millimetres(columns.path);
      eikonal.put(SampleKind.VALUE, Arrays.stream(path).map(value -> value / index).toArray());
    }
    double[] x = table.millimetres(columns.x);
    double[] y = table.millimetres(columns.y);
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

  private static Columns columnsOf(NumberTable table) {
    Columns named =
        new Columns(
            table.find("x|xpos.*|pos.*x"),
            table.find("y|ypos.*|pos.*y"),
            table.find("l|" + COSINE + "x|x" + COSINE),
            table.find("m|" + COSINE + "y|y" + COSINE),
            table.find("n|" + COSINE + "z|z" + COSINE),
            table.find(PATH),
            table.find(IRRADIANCE));
    if (named.x >= 0
        && named.y >= 0
        && named.irradiance >= 0
        && (named.l >= 0 && named.m >= 0 || named.path >= 0)) {
      return named;
    }
    int width = table.width();
    Columns usual =
        width == 4
            ? new Columns(0, 1, -1, -1, -1, 2, 3)
            : new Columns(0, 1, 2, 3, width == 6 ? 4 : -1, -1, width - 1);
    int[] found = {named.x, named.y, named.l, named.m, named.n, named.path, named.irradiance};
    int[] expected = {usual.x, usual.y, usual.l, usual.m, usual.n, usual.path, usual.irradiance};
    if (width < 4
        || width > 6
        || table.find(OTHER_QUANTITY) >= 0
        || width > 4 && table.find("z") >= 0
        || IntStream.range(0, found.length).anyMatch(k -> found[k] >= 0 && found[k] != expected[k])
        || width == 5 && holdsThirdCosine(table)) {
      throw unknownColumns(table);
    }
    return usual;
  }

  private static boolean holdsThirdCosine(NumberTable table) {
    double[] last = table.column(4);
    return Arrays.stream(last).anyMatch(value -> value < 0.999)
        && IntStream.range(0, table.height())
            .allMatch(
                k -> Math.abs(length(table.column(2)[k], table.column(3)[k], last[k]) - 1) < 1e-5);
  }

  private static BadInputException unknownColumns(NumberTable table) {
    return Refusal.of(
        "The %d columns of %s are not those of a wavefront. Give \"x y l m irradiance\" with"
            + " direction cosines l and m (n may follow m), or \"x y path irradiance\". Other orders"
            + " and further columns need a header with these names.",
        table.width(), table.file());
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

  private static void requireCosines(NumberTable table, Columns columns) {
    String unit = table.heading(columns.l).unit();
    if (unit.matches(".*(?:rad|deg|°|arc).*")) {
      throw Refusal.of("%s gives directions in %s. Convert them to cosines.", table.file(), unit);
    }
    for (int row = 0; row < table.height(); row++) {
      double l = table.column(columns.l)[row];
      double m = table.column(columns.m)[row];
      double n = columns.n < 0 ? Double.NaN : table.column(columns.n)[row];
      if (table.column(columns.irradiance)[row] > 0
          && (l * l + m * m >= 1 || n <= 0 || Math.abs(length(l, m, n) - 1) > LENGTH_TOLERANCE)) {
        throw table.refusal(
            row,
            "These are not the direction cosines of a ray towards +z. Check the order of the"
                + " columns, and convert angles or slopes.");
      }
    }
  }

  private static double length(double l, double m, double n) {
    return Math.sqrt(l * l + m * m + n * n);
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
