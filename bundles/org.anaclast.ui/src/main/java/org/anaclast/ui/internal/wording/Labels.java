package org.anaclast.ui.internal.wording;

import java.util.Locale;

/** Small changes that fit a text for a label. */
public final class Labels {
  private Labels() {}

  public static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** A name of the command line as a label: "second-mirror" is "Second mirror". */
  public static String ofKey(String key) {
    return capitalised(key.replace('-', ' '));
  }

  /** A label with its unit in brackets, if it has one. */
  public static String withUnit(String label, String unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** A field's name within a sentence. */
  public static String quoted(String name) {
    return "“" + name + "”";
  }
}
