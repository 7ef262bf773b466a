package org.anaclast.ui.internal.wording;

import java.util.Locale;
import org.anaclast.project.Parameter;

/** What the workbench calls the words that stand for values on the command line. */
public final class ValueNames {
  private ValueNames() {}

  /** One of a parameter's words, such as "fused-silica". */
  public static String ofWord(Parameter parameter, String word) {
    return switch (word.split(":", 2)[0]) {
      case "true" -> "On";
      case "false" -> "Off";
      case "point" -> "Point or LED";
      case "gaussian" -> "Gaussian (1/e²)";
      case "find" -> "Found from the picture";
      case "beam" -> "Around the beam";
      case "opaque" -> "Opaque parts are lit";
      case "flat" -> "Even rectangle";
      case "disc" -> "Even disc";
      case "supergauss" -> "Super-Gaussian";
      case "text" -> "Words";
      case "focus" -> "Focused";
      case "front" -> "The lit side";
      case "back" -> "Behind a screen";
      case "srgb" -> "sRGB";
      case "paper" -> "Bösel and Gross";
      case "none" -> parameter == Parameter.MATERIAL ? "By its index" : "None";
      case "pmma", "n-bk7", "cop" -> word.toUpperCase(Locale.ROOT);
      case "caf2" -> "CaF₂";
      case "znse" -> "ZnSe";
      case "sellmeier" -> "Sellmeier formula";
      default -> Labels.ofKey(word);
    };
  }

  /** A whole value that names no file: "ellipse:12x8" is "Ellipse 12 × 8". */
  public static String of(Parameter parameter, String value) {
    if (parameter == Parameter.SURFACE && !value.equals("none")) {
      return value.replaceAll(";(\\d+\\.?\\d{0,4})\\d*", ", n = $1");
    }
    String[] parts = value.split(":", 2);
    if (!parts[0].matches("\\p{Alpha}.*")) {
      return numbers(value);
    }
    String word = ofWord(parameter, parts[0]);
    if (parts.length == 1) {
      return word;
    }
    return word + " " + (parts[0].equals("text") ? parts[1] : numbers(parts[1]));
  }

  private static String numbers(String text) {
    return text.replace("x", " × ").replace(",", ", ");
  }
}
