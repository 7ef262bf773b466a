package org.anaclast.ui.internal.wording;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anaclast.export.ExportOption;
import org.anaclast.project.Comparison;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;

/** What the workbench calls the command line's options. */
public final class FieldNames {
  private FieldNames() {}

  /** A dome's two z are better known as its height and its cavity. */
  public static String of(Parameter parameter, Settings settings) {
    return switch (parameter) {
      case TARGET -> "Wanted light";
      case TARGET_ANGLES -> "Target lies";
      case APERTURE -> isDome(settings) ? "Light taken in" : parameter.label();
      case VERTEX_Z -> isDome(settings) ? "Lens height" : parameter.label();
      case ENTRANCE_Z -> isDome(settings) ? "Cavity height" : parameter.label();
      default -> parameter.label();
    };
  }

  /** The name that the forms of all these designs give it, or else its general name. */
  public static String of(Parameter parameter, Comparison comparison) {
    List<String> names =
        comparison.designs().stream()
            .map(design -> of(parameter, design.settings()))
            .distinct()
            .toList();
    return names.size() == 1 ? names.get(0) : parameter.label();
  }

  /** The field of the form or of the export wizard that stands for an option, if there is one. */
  static Optional<String> ofOption(String option, Settings settings) {
    return Parameter.named(option)
        .map(parameter -> of(parameter, settings))
        .or(
            () ->
                Arrays.stream(ExportOption.values())
                    .filter(field -> field.key().equals(option))
                    .findFirst()
                    .map(ExportOption::label));
  }

  /** Whether the lens takes a cone of light, and so has no input plane. */
  public static boolean isDome(Settings settings) {
    return !Parameter.APERTURE_Z.appliesTo(settings);
  }
}
