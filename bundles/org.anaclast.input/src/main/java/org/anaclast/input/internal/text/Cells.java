package org.anaclast.input.internal.text;

import java.util.Arrays;
import java.util.regex.Pattern;

/** One line at a time, cut at a separator into numbers, gaps and words. */
public final class Cells {
  /** Stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  private static final Pattern NO_VALUE = Pattern.compile("(?i)[+-]?nan|#?n/?a|null|-+");

  private final char separator;
  private final NumberParser parser = new NumberParser();
  private String text = "";
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private double[] values = new double[8];
  private int count;
  private int filled;
  private int numbers;
  private int words;

  /** Cuts at this character. */
  public Cells(char separator) {
    this.separator = separator;
  }

  /** Takes the next line. A # or ! after a space starts a comment. */
  public void split(String line, int number) {
    text = line;
    count = 0;
    filled = 0;
    numbers = 0;
    words = 0;
    int end = Math.min(lengthBefore(" # "), lengthBefore(" !"));
    int k = 0;
    while (k <= end) {
      while (k < end && Lines.isSpace(line.charAt(k)) && !endsEmptyCell(line.charAt(k))) {
        k++;
      }
      if (k == end && separator == SPACES) {
        break;
      }
      int start = k;
      boolean quoted = false;
      for (; k < end && (quoted || !separates(line.charAt(k))); k++) {
        quoted ^= isQuote(line.charAt(k));
      }
      add(start, k++, number);
    }
  }

  private int lengthBefore(String mark) {
    int at = text.indexOf(mark);
    return at < 0 ? text.length() : at;
  }

  private boolean endsEmptyCell(char c) {
    return c == separator && separator != SPACES;
  }

  private boolean separates(char c) {
    return separator == SPACES ? Lines.isSpace(c) : c == separator;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '“' || c == '”';
  }

  private static boolean isPadding(char c) {
    return Lines.isSpace(c) || isQuote(c);
  }

  private void add(int from, int to, int line) {
    int start = text.startsWith("=\"", from) ? from + 1 : from;
    int end = to;
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    if (count == values.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    starts[count] = start;
    ends[count] = end;
    values[count] = parser.parse(text, start, end, line);
    numbers += Double.isNaN(values[count]) ? 0 : 1;
    words += isWord(count) ? 1 : 0;
    count++;
    filled = start < end ? count : filled;
  }

  /** The number of cells, with the empty ones at the end. */
  public int count() {
    return count;
  }

  /** The number of cells up to the last that is not empty. */
  public int filled() {
    return filled;
  }

  /** How many cells hold a number. */
  public int numbers() {
    return numbers;
  }

  /** How many cells hold neither a number nor a gap. */
  public int words() {
    return words;
  }

  /** A cell's number, or NaN. */
  public double value(int cell) {
    return cell < count ? values[cell] : Double.NaN;
  }

  /** A cell without its quotes and padding. */
  public String text(int cell) {
    return text.substring(starts[cell], ends[cell]);
  }

  /** Whether the cell is neither a number, nor empty, nor a sign for a missing value. */
  public boolean isWord(int cell) {
    return Double.isNaN(values[cell])
        && starts[cell] < ends[cell]
        && !NO_VALUE.matcher(text).region(starts[cell], ends[cell]).matches();
  }

  /** Whether the cell says NaN or the like. A dash may as well rule off a header. */
  boolean isNotANumber(int cell) {
    return Double.isNaN(values[cell]) && !isWord(cell) && !text(cell).matches("-*");
  }

  /** Whether the line holds mostly numbers. */
  public boolean isData() {
    return numbers > words;
  }

  /** The character that parts the cells. */
  public char separator() {
    return separator;
  }

  /** What has read the numbers of all lines so far. */
  public NumberParser parser() {
    return parser;
  }
}
