package org.anaclast.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.anaclast.export.ExportFormat;
import org.anaclast.export.ExportOption;
import org.anaclast.export.ExportOptions;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;
import org.anaclast.project.Arithmetic;
import org.anaclast.project.Export;

/** The options of an export, which {@code design} and {@code export} share. */
final class ExportChoices {
  private static final String HEADING = "Export";

  private ExportOptions options = ExportOptions.DEFAULT;
  private boolean verify;

  void addTo(OptionSections sections) {
    sections.addSwitch(
        HEADING,
        "verify",
        "Read the written file back, trace it, and print its scores beside the design's.",
        on -> verify = on);
    List<ExportFormat> formats = Export.formats();
    for (ExportOption option : ExportOption.values()) {
      String help =
          option.help()
              + (option.unit().isEmpty() ? "" : " In " + option.unit() + ".")
              + " For "
              + namesOf(formats.stream().filter(each -> each.options().contains(option)).toList())
              + ".";
      if (option.kind() == ExportOption.Kind.SWITCH) {
        sections.addSwitch(HEADING, option.key(), help, on -> options = options.with(option, on));
      } else if (!option.choices().isEmpty()) {
        sections.addValue(
            HEADING,
            List.of(option.key()),
            String.join("|", option.choices()),
            help,
            name -> options = options.withChoice(option, name));
      } else {
        sections.addValue(HEADING, List.of(option.key()), "N", help, text -> set(option, text));
      }
    }
  }

  /** The same choice of verifying, with every option of the formats at its default. */
  ExportChoices withDefaults() {
    ExportChoices plain = new ExportChoices();
    plain.verify = verify;
    return plain;
  }

  static String namesOf(List<ExportFormat> formats) {
    return formats.stream().map(ExportFormat::name).collect(Collectors.joining(", "));
  }

  private void set(ExportOption option, String text) {
    options = options.with(option, Arithmetic.evaluate(text, option));
  }

  /** The options that have a value, without the switches that were turned off again. */
  List<ExportOption> given() {
    return Arrays.stream(ExportOption.values())
        .filter(
            option ->
                option.kind() == ExportOption.Kind.SWITCH
                    ? options.isOn(option)
                    : options.get(option).isPresent())
        .toList();
  }

  /** Refuses options that none of these formats would heed. */
  void check(List<ExportFormat> formats) {
    for (ExportOption option : given()) {
      if (formats.stream().noneMatch(format -> format.options().contains(option))) {
        throw BadInputException.of(
            option.key(),
            "It has no effect on %s. Leave it out, or export another format.",
            formats.isEmpty() ? "a run without --export" : namesOf(formats));
      }
    }
    if (verify && formats.isEmpty()) {
      throw new BadInputException("verify", "There is no export to verify. Add --export stl, say.");
    }
    if (verify && formats.stream().noneMatch(ExportFormat::holdsSurface)) {
      Export.requireVerifiable(formats.get(0));
    }
  }

  /** Writes one file, and returns what to print about it under the name that it will have. */
  String write(
      Export export,
      ExportFormat format,
      Path file,
      Path shownAs,
      Terminal terminal,
      Progress progress)
      throws IOException {
    boolean verified = verify && format.holdsSurface();
    double share = verified ? 0.3 : 1;
    List<String> notes =
        export.write(
            format,
            options,
            file,
            progress.slice(0, share),
            bytes ->
                Export.sizeAdvice(format, bytes, option -> "--" + option.key())
                    .ifPresent(
                        advice ->
                            terminal.note(
                                shownAs
                                    + " will take about "
                                    + Export.sizeText(bytes)
                                    + ". "
                                    + advice)));
    StringBuilder text = new StringBuilder();
    text.append("Exported ").append(shownAs).append(" (").append(format.name()).append(", ");
    text.append(Export.sizeText(Files.size(file))).append(")\n");
    notes.forEach(note -> text.append(note.indent(2)));
    if (verified) {
      Export.Verification result = export.verify(format, options, file, progress.slice(share, 1));
      text.append(Summary.of(result, export.isVerifiedUncut()).indent(2));
    }
    return text.toString();
  }
}
