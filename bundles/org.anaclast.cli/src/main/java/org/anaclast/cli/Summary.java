package org.anaclast.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Export;
import org.anaclast.project.Metric;
import org.anaclast.project.Problem;
import org.anaclast.project.ResultFolder;
import org.anaclast.project.Settings;
import org.anaclast.project.Stage;
import org.anaclast.project.TextTable;
import org.anaclast.project.Tolerance;
import org.anaclast.project.TraceRecord;

/** What the commands print about a design. */
final class Summary {
  private static final List<Metric> SCORES = Metric.Group.SCORES.metrics();

  /** A smaller share would be printed as 0.00 %. */
  private static final double LEAST_SHOWN = 5e-5;

  private Summary() {}

  /** Refuses settings with an error, and passes on the warnings. */
  static void validate(Settings settings, Terminal terminal) {
    settings.requireValid();
    for (Problem problem : settings.problems()) {
      terminal.note(problem.toString());
    }
  }

  static void print(DesignSnapshot design, Terminal terminal) {
    Optional<TraceRecord> initial = design.traceRecord(Stage.INITIAL);
    List<List<String>> rows = new ArrayList<>();
    for (Metric metric :
        Metric.inReadingOrder().stream().filter(each -> isShown(design, each)).toList()) {
      String before =
          initial
              .filter(trace -> SCORES.contains(metric))
              .map(trace -> "(initial surface: " + metric.format(trace.metric(metric)) + ")")
              .orElse("");
      String label =
          metric.group() == Metric.Group.BUDGET
              ? "Source's light: " + metric.label().toLowerCase(Locale.ROOT)
              : metric.label();
      rows.add(List.of(label, metric.format(design.metric(metric)), before));
    }
    design.entrance().ifPresent(text -> rows.add(List.of("Entrance", text, "")));
    if (!rows.isEmpty()) {
      TextTable table = new TextTable(rows.get(0));
      rows.stream().skip(1).forEach(table::add);
      terminal.print(table.toString());
    }
    design.traceRecord(Stage.FINAL).ifPresent(trace -> printTolerances(trace, terminal));
    design.remarks().forEach(terminal::note);
  }

  /** Of the budget and the ray accounting, only losses are worth a line. */
  private static boolean isShown(DesignSnapshot design, Metric metric) {
    boolean loss =
        metric.goal() == Metric.Goal.LOW && design.metric(metric).orElse(0) >= LEAST_SHOWN;
    if (metric.group() == Metric.Group.BUDGET) {
      return loss
          || metric == Metric.BUDGET_ON_TARGET
              && design.metric(metric).orElse(1) <= 1 - LEAST_SHOWN;
    }
    if (metric.group() == Metric.Group.ACCOUNTING && metric != Metric.RAYS) {
      return loss;
    }
    return design.metric(metric).isPresent();
  }

  private static void printTolerances(TraceRecord trace, Terminal terminal) {
    if (!trace.tolerances().isEmpty()) {
      TextTable table = new TextTable(List.of("Tolerance", "from", "to"));
      for (Tolerance row : trace.tolerances()) {
        table.add(List.of(row.name(), row.format(row.lower()), row.format(row.upper())));
      }
      terminal.print("\n" + table);
    }
  }

  /** The scores of a written file beside the design's. */
  static String of(Export.Verification result, boolean withoutCutter) {
    TextTable table = new TextTable(List.of("", "design", "written file"));
    for (Metric metric : SCORES) {
      if (result.design().metric(metric).isPresent()) {
        table.add(
            List.of(
                metric.label(),
                metric.format(result.design().metric(metric)),
                metric.format(result.written().metric(metric))));
      }
    }
    return table
        + "Both are traced under the design's conditions"
        + (withoutCutter ? ", but without the ball cutter." : ".");
  }

  /** The state and the main score, for a list. */
  static String line(DesignSnapshot design) {
    return design.state().label()
        + SCORES.stream()
            .filter(metric -> metric.isHeadline() && design.metric(metric).isPresent())
            .map(metric -> ", " + metric.key() + " " + metric.format(design.metric(metric)))
            .reduce("", String::concat);
  }

  static void print(ResultFolder.Published published, Path folder, Terminal terminal) {
    published
        .earlierFiles()
        .ifPresent(
            aside -> terminal.note("Files that were in the way have been moved to " + aside + "."));
    terminal.println("Wrote in " + folder + ": " + String.join(", ", published.written()));
  }
}
