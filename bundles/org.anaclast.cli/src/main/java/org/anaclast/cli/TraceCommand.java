package org.anaclast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.figures.HtmlReport;
import org.anaclast.model.Design;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Parameter;
import org.anaclast.project.ProjectDocument;
import org.anaclast.project.ResultFolder;
import org.anaclast.project.Settings;
import org.anaclast.project.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "trace",
    customSynopsis = "anaclast trace PROJECT [--design NAME] --out DIR [CONDITIONS] [--sag FILE]",
    description = {
      "Trace a design's surface, or a measured one, under real conditions.",
      "Writes irradiance.png, irradiance.csv, report.json and report.html. A condition that is not"
          + " given is the design's own. The project changes only with --save."
    })
final class TraceCommand implements Subcommand {
  @Mixin private final ProjectChoice project = new ProjectChoice();

  @Option(names = "--design", paramLabel = "NAME", description = ProjectChoice.ONE)
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path folder = Path.of("");

  @Option(
      names = "--sag",
      paramLabel = "FILE",
      description = "Trace this surface, as x y z lines or a Zemax grid, in the design's set-up.")
  private Optional<Path> sag = Optional.empty();

  @Option(names = "--initial", description = "Trace the initial surface of the paper's method.")
  private boolean initial;

  @Option(names = "--save", description = "Keep the conditions and their results in the design.")
  private boolean save;

  private final DesignArguments conditions = new DesignArguments();

  @Override
  public void addOptions(OptionSections sections) {
    ParameterOptions.add(sections, conditions, Parameter::isTraceCondition);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    if (sag.isPresent() && initial || save && (sag.isPresent() || initial)) {
      throw new BadInputException(
          "--sag, --initial and --save exclude each other. Give one of them.");
    }
    List<Path> inputs = new ArrayList<>(conditions.files());
    inputs.add(project.file());
    sag.ifPresent(inputs::add);
    ResultFolder.requireUsableForReport(folder, inputs);
    ProjectDocument document = project.open();
    DesignSnapshot stored = document.snapshot(ProjectChoice.one(document, name));
    Settings settings = withConditions(stored.settings());
    Summary.validate(settings, terminal);
    if (conditions.parameters().contains(Parameter.WAVELENGTH)
        && settings.is(Parameter.MATERIAL, "none")) {
      terminal.note("Without --material, the wavelength sets only the diffraction limit.");
    }
    if (save
        && stored.state().hasSurface()
        && !stored.withSettings(settings).state().hasSurface()) {
      throw new BadInputException(
          "save",
          "The surface is optimised for other conditions. Trace without --save, or change them with"
              + " anaclast set and run the design again.");
    }
    DesignSnapshot traced = subject(stored, settings).trace(terminal.progress(""));
    try (ResultFolder results = new ResultFolder(folder)) {
      results.addReport(traced);
      HtmlReport.write(traced.name(), List.of(traced), results.file(ResultFolder.HTML_REPORT));
      if (save) {
        project.update(present -> store(present, stored, traced));
      }
      ResultFolder.Published published = results.publish();
      Summary.print(traced, terminal);
      Summary.print(published, folder, terminal);
    }
    if (!traced.traceRecord(Stage.FINAL).orElseThrow().isAcceptable()) {
      terminal.error("The part is not acceptable, as it shades over 5 % of its own light.");
      return ExitCode.NO_SURFACE;
    }
    return ExitCode.DONE;
  }

  private Settings withConditions(Settings own) {
    Settings settings =
        conditions.applyAsConditions(
            own.is(Parameter.RAYS, "0") ? own.without(Parameter.RAYS) : own);
    if (settings.is(Parameter.RAYS, "0")) {
      throw new BadInputException("rays", "A trace needs rays. Give a number such as 16e6.");
    }
    for (Parameter condition : conditions.parameters()) {
      if (!condition.appliesTo(settings)
          && !settings.value(condition).equals(condition.defaultValue())) {
        throw BadInputException.of(
            condition.option(),
            "It applies only when %s. Leave it out here.",
            condition.condition());
      }
    }
    return settings;
  }

  private DesignSnapshot subject(DesignSnapshot stored, Settings settings) {
    if (sag.isPresent()) {
      return stored.withSettings(settings).withSurfaceFrom(sag.get());
    }
    DesignSnapshot design = stored.underConditions(settings);
    return initial ? design.asInitial() : design;
  }

  private static void store(
      ProjectDocument document, DesignSnapshot before, DesignSnapshot traced) {
    Design design = document.design(traced.name());
    if (!document.settings(design).equals(before.settings())) {
      throw new BadInputException(
          "save", "Another program has changed the design during the trace. Trace it again.");
    }
    document.edit().setAll(design, traced.settings(), "Change conditions");
    document.edit().apply(design, traced);
  }
}
