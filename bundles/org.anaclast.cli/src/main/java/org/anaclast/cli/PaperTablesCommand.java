package org.anaclast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.DesignState;
import org.anaclast.project.Example;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.project.ProjectDocument;
import org.anaclast.project.Settings;
import org.anaclast.project.SolveRecord;
import org.anaclast.project.Stage;
import org.anaclast.project.TextTable;
import org.anaclast.solver.SolveListener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "paper-tables",
    customSynopsis = "anaclast paper-tables --target PICTURE [--out PROJECT] [OPTIONS]",
    description = {
      "Reproduce Tables 1 to 3 of B\u00f6sel and Gross for your picture.",
      "Designs the paper's three layouts by both methods, and prints the scores beside the"
          + " published ones. As in the paper, --pixels is 250 and --rays 200e6 unless given, and"
          + " the paper's method works on a grid of 250."
    })
final class PaperTablesCommand implements Subcommand {
  private static final List<Metric> COLUMNS =
      List.of(Metric.RMS, Metric.PEAK_TO_VALLEY, Metric.CORRELATION, Metric.EFFICIENCY);

  private static final Set<Parameter> OPTIONS =
      Set.of(
          Parameter.TARGET,
          Parameter.TONE,
          Parameter.INVERT,
          Parameter.PIXELS,
          Parameter.GRID,
          Parameter.RAYS);

  /** A table of the paper, with its published figures in the order of the columns. */
  private record Layout(String example, String title, List<Double> initial, List<Double> solved) {}

  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout(
              "paper-mirror",
              "Table 1: mirror in a collimated beam",
              List.of(9.2288e-6, 1.6158e-4, 0.5750, 0.8566),
              List.of(2.3472e-6, 3.6349e-5, 0.9607, 0.9998)),
          new Layout(
              "paper-point",
              "Table 2: lens before a point source",
              List.of(4.1373e-6, 9.0955e-5, 0.8889, 0.9962),
              List.of(2.1480e-6, 3.1909e-5, 0.9668, 0.9955)),
          new Layout(
              "paper-astigmatic",
              "Table 3: lens in an astigmatic beam",
              List.of(3.2072e-6, 4.2670e-5, 0.9252, 0.9923),
              List.of(2.7386e-6, 3.9421e-5, 0.9464, 0.9920)));

  @Option(
      names = "--out",
      paramLabel = "PROJECT",
      description = "Also add the six designs to this project.")
  private Optional<Path> out = Optional.empty();

  private final DesignArguments arguments = new DesignArguments();

  @Override
  public void addOptions(OptionSections sections) {
    ParameterOptions.add(sections, arguments, OPTIONS::contains);
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    if (!arguments.parameters().contains(Parameter.TARGET)) {
      throw new BadInputException("target", "There is no picture. Give the one to design for.");
    }
    if (out.isPresent()) {
      ProjectChoice.requireProjectOrNothing(out.get());
    }
    ExitCode code = ExitCode.DONE;
    for (Layout layout : LAYOUTS) {
      Settings base = example(layout).with(Parameter.PIXELS, "250").with(Parameter.RAYS, "200e6");
      Progress progress = terminal.progress(layout.example() + ": ");
      DesignSnapshot paper =
          design(layout, base.with(Parameter.GRID, "250"), "paper", progress.slice(0, 0.7));
      DesignSnapshot conservative = design(layout, base, "conservative", progress.slice(0.7, 1));
      terminal.println(layout.title() + "\n" + table(layout, paper, conservative));
      for (DesignSnapshot design : List.of(paper, conservative)) {
        if (design.state() == DesignState.FAILED) {
          terminal.error(
              design.name() + ": " + design.solveRecord().flatMap(SolveRecord::failure).orElse(""));
          code = ExitCode.NO_SURFACE;
        }
        if (out.isPresent()) {
          ProjectDocument.update(
              out.get(), each -> each.edit().add(design.withName(each.freeName(design.name()))));
        }
      }
    }
    terminal.println("The published figures are for the paper's own lake picture.");
    return code;
  }

  private static Settings example(Layout layout) throws IOException {
    for (Example example : Example.gallery()) {
      if (example.id().equals(layout.example())) {
        return example.design().settings();
      }
    }
    throw new IOException("the installation lacks examples/" + layout.example() + ".args");
  }

  private DesignSnapshot design(Layout layout, Settings base, String method, Progress progress) {
    Settings settings = arguments.applyTo(base.with(Parameter.METHOD, method));
    settings.requireValid();
    DesignSnapshot design = DesignSnapshot.of(layout.example() + " " + method, settings);
    try {
      return design.run(progress, SolveListener.NONE);
    } catch (BadInputException refusal) {
      return design.withFailure(Terminal.describe(refusal));
    }
  }

  private static TextTable table(Layout layout, DesignSnapshot paper, DesignSnapshot conservative) {
    TextTable table = new TextTable(List.of("", "rms", "pv", "correlation", "efficiency", "solve"));
    table.add(published("published, initial", layout.initial()));
    table.add(published("published, final", layout.solved()));
    table.add(measured("paper method, initial", paper, Stage.INITIAL));
    table.add(measured("paper method, final", paper, Stage.FINAL));
    table.add(measured("conservative method", conservative, Stage.FINAL));
    return table;
  }

  private static List<String> published(String label, List<Double> figures) {
    List<String> row = new ArrayList<>(List.of(label));
    for (int k = 0; k < COLUMNS.size(); k++) {
      row.add(COLUMNS.get(k).format(OptionalDouble.of(figures.get(k))));
    }
    row.add("");
    return row;
  }

  private static List<String> measured(String label, DesignSnapshot design, Stage stage) {
    List<String> row = new ArrayList<>(List.of(label));
    for (Metric metric : COLUMNS) {
      row.add(
          design.traceRecord(stage).map(trace -> metric.format(trace.metric(metric))).orElse("-"));
    }
    String time =
        design.state() == DesignState.FAILED
            ? "failed"
            : Metric.SOLVE_SECONDS.format(design.metric(Metric.SOLVE_SECONDS));
    row.add(stage == Stage.FINAL ? time : "");
    return row;
  }
}
