package org.anaclast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.export.ExportFormat;
import org.anaclast.export.ExportOptions;
import org.anaclast.figures.HtmlReport;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.DesignState;
import org.anaclast.project.Export;
import org.anaclast.project.ProjectDocument;
import org.anaclast.project.ResultFolder;
import org.anaclast.project.Settings;
import org.anaclast.project.SolveRecord;
import org.anaclast.project.Stage;
import org.anaclast.solver.SolveListener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "design",
    customSynopsis = "anaclast design --target PICTURE [--out DIR] [OPTIONS] [@FILE]",
    description = {
      "Compute a lens or mirror for a picture, trace it, and write the results.",
      "Writes design.anaclast, surface.xyz, irradiance.png, irradiance.csv, report.json and"
          + " report.html. With --target alone, the part is a 50 mm window in parallel light, with"
          + " its picture 150 mm behind it."
    })
final class DesignCommand implements Subcommand {
  private static final String XYZ = "xyz";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: out.")
  private Path folder = Path.of("out");

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The design's name. Default: design.")
  private String name = "design";

  @Option(names = "--notes", paramLabel = "TEXT", description = "Notes to keep with the design.")
  private String notes = "";

  private final DesignArguments arguments = new DesignArguments();
  private final ExportChoices choices = new ExportChoices();
  private final List<ExportFormat> formats = new ArrayList<>();

  @Override
  public void addOptions(OptionSections sections) {
    ParameterOptions.addAll(sections, arguments);
    sections.addValue(
        "Export",
        List.of("export"),
        "FORMAT[,FORMAT]",
        "Also write the part as surface.stl and so on: "
            + ExportChoices.namesOf(Export.formats())
            + ".",
        this::chooseFormats);
    choices.addTo(sections);
  }

  private void chooseFormats(String list) {
    for (String word : list.split(",", -1)) {
      ExportFormat format = Export.format(word, "export");
      formats.removeIf(each -> each.name().equals(format.name()));
      formats.add(format);
    }
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    choices.check(formats);
    noteOptionsThatXyzIgnores(terminal);
    ResultFolder.requireUsableForDesign(folder, arguments.files());
    String checkedName = ProjectDocument.create().edit().checkedName(name);
    Settings settings = arguments.applyTo(Settings.DEFAULT);
    Summary.validate(settings, terminal);
    Progress progress = terminal.progress("");
    DesignSnapshot design =
        DesignSnapshot.of(checkedName, settings)
            .withNotes(notes)
            .run(progress.slice(0, 0.85), SolveListener.NONE);
    boolean failed = design.state() == DesignState.FAILED;
    StringBuilder exported = new StringBuilder();
    Optional<BadInputException> refusal = Optional.empty();
    try (ResultFolder results = new ResultFolder(folder)) {
      progress.report("Writing", 0.85);
      results.addProject(design);
      results.addReport(design);
      HtmlReport.write(design.name(), List.of(design), results.file(ResultFolder.HTML_REPORT));
      if (!failed) {
        refusal = export(design, results, exported, terminal, progress.slice(0.9, 1));
      }
      progress.checkCancelled();
      ResultFolder.Published published = results.publish();
      if (!failed) {
        Summary.print(design, terminal);
      }
      terminal.print(exported.toString());
      Summary.print(published, folder, terminal);
    }
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    design
        .solveRecord()
        .flatMap(SolveRecord::failure)
        .ifPresent(reason -> terminal.error("No acceptable surface was found. " + reason));
    return failed ? ExitCode.NO_SURFACE : ExitCode.DONE;
  }

  private void noteOptionsThatXyzIgnores(Terminal terminal) {
    formats.stream()
        .filter(format -> format.name().equals(XYZ))
        .flatMap(xyz -> choices.given().stream().filter(xyz.options()::contains))
        .forEach(
            option ->
                terminal.note(
                    "--"
                        + option.key()
                        + ": It has no effect on surface.xyz, which is always the stored surface."
                        + " Write other points with anaclast export."));
  }

  /** A format that refuses the part does not cost the solve, so its refusal is handed back. */
  private Optional<BadInputException> export(
      DesignSnapshot design,
      ResultFolder results,
      StringBuilder exported,
      Terminal terminal,
      Progress progress)
      throws IOException {
    Export export = new Export(design, Stage.FINAL);
    ExportFormat xyz = Export.format(XYZ, "export");
    export.write(xyz, ExportOptions.DEFAULT, results.file(ResultFolder.nameOf(xyz)), progress);
    Optional<BadInputException> refusal = Optional.empty();
    List<String> unwritten = new ArrayList<>();
    for (ExportFormat format : formats) {
      String file = ResultFolder.nameOf(format);
      try {
        // surface.xyz is always the stored surface, whatever the options for other formats are.
        ExportChoices used = format.name().equals(XYZ) ? choices.withDefaults() : choices;
        exported.append(
            used.write(
                export, format, results.file(file), folder.resolve(file), terminal, progress));
      } catch (BadInputException refused) {
        unwritten.add(file);
        refusal = refusal.or(() -> Optional.of(refused));
      }
    }
    return refusal.map(
        first ->
            BadInputException.of(
                first.parameter().orElse("export"),
                "All was written but %s. %s",
                String.join(" and ", unwritten),
                first.getMessage()));
  }
}
