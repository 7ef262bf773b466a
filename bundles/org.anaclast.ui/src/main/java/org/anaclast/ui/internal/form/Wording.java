package org.anaclast.ui.internal.form;

import java.util.Locale;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.wording.ValueNames;

/** An engineer's words for the values of fields. What is not listed here keeps its own name. */
final class Wording {
  private Wording() {}

  static String label(Parameter parameter, Variant variant) {
    if (variant.equals(Variant.UNSET)) {
      return switch (parameter) {
        case TARGET -> "Not chosen yet";
        case TARGET_ANGLES -> "On a plane";
        case CROP -> "Whole picture";
        default -> parameter.defaultDescription().isEmpty() ? "Not given" : "Automatic";
      };
    }
    if (variant.isFile()) {
      return parameter == Parameter.TARGET ? "Picture or lamp file" : "From a file";
    }
    if (variant.word().isEmpty()) {
      return switch (variant.suffix()) {
        case "lm" -> "Luminous";
        case "W" -> "Radiant";
        default ->
            switch (variant.slots().get(0).name()) {
              case "H" -> "In the far field";
              case "W", "LEFT" -> "Rectangle";
              default -> "Given";
            };
      };
    }
    return ValueNames.ofWord(parameter, variant.word());
  }

  /** What a slot holds, in lower case. */
  static String name(Parameter parameter, Variant variant, Variant.Slot slot) {
    return switch (variant.word()) {
      case "gaussian" -> slot.optional() ? "radius along y" : "radius";
      case "cone" -> "full angle";
      case "ring" -> "inner / outer";
      case "supergauss" -> "order";
      default ->
          switch (slot.name()) {
            case "W" -> "width";
            case "H" -> parameter == Parameter.TARGET_ANGLES ? "horizontal angle" : "height";
            case "V" -> "vertical angle";
            case "D" -> "diameter";
            default -> slot.name().toLowerCase(Locale.ROOT);
          };
    };
  }

  /** The unit of a variant's numbers, or "". */
  static String unit(Parameter parameter, Variant variant, Settings settings) {
    if (!variant.suffix().isEmpty() || !variant.slots().stream().allMatch(Variant.Slot::isNumber)) {
      return variant.suffix();
    }
    if (parameter == Parameter.TARGET_CENTER && !Parameter.TARGET_Z.appliesTo(settings)) {
      return "degrees";
    }
    return switch (variant.word()) {
      // For a point, the radius is the tangent of an angle.
      case "gaussian" -> settings.is(Parameter.SOURCE, "point") ? "" : "mm";
      case "cone" -> "degrees";
      case "focus" -> "mm";
      default -> parameter.unit();
    };
  }

  static String help(Parameter parameter) {
    boolean derived =
        parameter.defaultValue().isEmpty() && !parameter.defaultDescription().isEmpty();
    String meaning =
        switch (parameter) {
          case TARGET ->
              "A pattern, words, a picture, a matrix of numbers, or a lamp's photometry as an IES or EULUMDAT file.";
          case TARGET_SIZE ->
              "The width and height of the lit area. An empty height follows the picture's proportions.";
          case TARGET_ANGLES ->
              "On a plane, the picture is irradiance. In the far field, it is intensity over these full angles, horizontal by vertical.";
          default -> parameter.help();
        };
    return meaning + (derived ? " Default: " + parameter.defaultDescription() + "." : "");
  }
}
