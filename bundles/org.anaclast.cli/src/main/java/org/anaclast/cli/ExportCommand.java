package org.anaclast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.anaclast.export.ExportFormat;
import org.anaclast.project.Export;
import org.anaclast.project.ProjectDocument;
import org.anaclast.project.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    customSynopsis =
        "anaclast export PROJECT [--design NAME] --format FORMAT --out FILE [--verify]",
    description = "Write a design's part for CAD or ray-tracing packages.")
final class ExportCommand implements Subcommand {
  @Mixin private final ProjectChoice project = new ProjectChoice();

  @Option(names = "--design", paramLabel = "NAME", description = ProjectChoice.ONE)
  private Optional<String> name = Optional.empty();

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path out = Path.of("");

  @Option(names = "--initial", description = "Export the initial surface of the paper's method.")
  private boolean initial;

  private final ExportChoices choices = new ExportChoices();
  private Optional<String> formatName = Optional.empty();

  @Override
  public void addOptions(OptionSections sections) {
    String formats =
        Export.formats().stream()
            .map(format -> "\n" + format.name() + ": " + format.description())
            .collect(Collectors.joining());
    sections.addValue(
        "Export",
        List.of("format"),
        "FORMAT",
        "Default: by the ending of --out." + formats,
        text -> formatName = Optional.of(text));
    choices.addTo(sections);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    ExportFormat format = Export.format(formatName.orElse(ending()), "format");
    choices.check(List.of(format));
    warnOfMisleadingEnding(format, terminal);
    ProjectDocument document = project.open();
    project.requireReplaceable(out, document);
    Export export =
        new Export(
            document.snapshot(ProjectChoice.one(document, name)),
            initial ? Stage.INITIAL : Stage.FINAL);
    terminal.print(choices.write(export, format, out, out, terminal, terminal.progress("")));
    return ExitCode.DONE;
  }

  private String ending() {
    return out.toString().replaceFirst(".*\\.", "");
  }

  private void warnOfMisleadingEnding(ExportFormat format, Terminal terminal) {
    if (!format.extension().equalsIgnoreCase(ending())
        && Export.formats().stream()
            .anyMatch(other -> other.extension().equalsIgnoreCase(ending()))) {
      terminal.note(
          "--out: Other programs will misread "
              + format.name()
              + " in a ."
              + ending()
              + " file. Give it the ending ."
              + format.extension()
              + ".");
    }
  }
}
