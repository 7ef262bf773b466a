package org.anaclast.input.internal.wavefront;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anaclast.input.internal.Refusal;
import org.anaclast.input.internal.text.NumberTable;
import org.anaclast.optics.BadInputException;

/** The column of each quantity in a wavefront's table, or −1. The direction cosines are l, m, n. */
record WavefrontColumns(int x, int y, int l, int m, int n, int path, int irradiance) {
  private static final String IRRADIANCE = "i|e|is|irr.*|int.*";
  private static final String PATH = "op[ld]?|w|.*path.*|wavefront.*|eikonal";
  private static final String COSINE = "(?:s|k|d|c|cos|cosine|dir|dircos|direction.*)";
  private static final String OTHER_QUANTITY =
      ".*(?:slope|angle|tilt|phase|ampl|flux|power|weight).*";
  private static final double LENGTH_TOLERANCE = 0.02;

  /** By their headings, or else in the usual order. */
  static WavefrontColumns of(NumberTable table) {
    WavefrontColumns named =
        new WavefrontColumns(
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
        && (named.hasCosines() || named.path >= 0)) {
      return named;
    }
    int width = table.width();
    WavefrontColumns usual =
        width == 4
            ? new WavefrontColumns(0, 1, -1, -1, -1, 2, 3)
            : new WavefrontColumns(0, 1, 2, 3, width == 6 ? 4 : -1, -1, width - 1);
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

  /** Whether the table gives directions, which then take the place of any path. */
  boolean hasCosines() {
    return l >= 0 && m >= 0;
  }

  /** Refuses angles, slopes, and rays that do not run towards +z. */
  void requireCosines(NumberTable table) {
    String unit = table.heading(l).unit();
    if (unit.matches(".*(?:rad|deg|°|arc).*")) {
      throw Refusal.of("%s gives directions in %s. Convert them to cosines.", table.file(), unit);
    }
    for (int row = 0; row < table.height(); row++) {
      double dx = table.column(l)[row];
      double dy = table.column(m)[row];
      double dz = n < 0 ? Double.NaN : table.column(n)[row];
      if (table.column(irradiance)[row] > 0
          && (dx * dx + dy * dy >= 1
              || dz <= 0
              || Math.abs(length(dx, dy, dz) - 1) > LENGTH_TOLERANCE)) {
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
}
