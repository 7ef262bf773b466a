package org.anaclast.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.anaclast.figures.Figure;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.Freeform;
import org.anaclast.ui.internal.figure.Light;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.Editors;
import org.anaclast.ui.internal.session.Runs;

/**
 * What the pages of a design editor show.
 *
 * @param draft the parameters with what is still being typed
 * @param stage the surface that the user has chosen to see
 */
public record ResultInput(
    DesignRef design,
    DesignSnapshot snapshot,
    Settings draft,
    Stage stage,
    Runs runs,
    Editors editors) {
  ResultInput at(Stage other) {
    return new ResultInput(design, snapshot, draft, other, runs, editors);
  }

  Optional<Light> light() {
    return Light.of(snapshot, stage);
  }

  Optional<Freeform> freeform() {
    return Freeform.of(snapshot, stage);
  }

  OptionalDouble metric(Metric metric) {
    return stage == Stage.FINAL
        ? snapshot.metric(metric)
        : light().map(light -> light.trace().metric(metric)).orElse(OptionalDouble.empty());
  }

  /** A label and a value for each of these figures that the design has. */
  List<List<String>> facts(List<Metric> metrics) {
    return metrics.stream()
        .filter(metric -> metric.isForPeople() && metric(metric).isPresent())
        .map(metric -> List.of(metric.label(), metric.format(metric(metric))))
        .toList();
  }

  /** What the figure with this label means. */
  static Optional<String> explain(String label) {
    return Metric.inReadingOrder().stream()
        .filter(metric -> metric.label().equals(label))
        .findFirst()
        .map(Metric::description);
  }

  /** Why a result is missing, and how to get it. */
  String whyMissing() {
    if (runs.isBusy(design)) {
      return "It appears when the run has ended.";
    }
    return switch (snapshot.state()) {
      case UNSOLVED, OUT_OF_DATE -> "Press Solve to see it.";
      case NEEDS_TRACE -> "Press Trace to see it.";
      case FAILED -> "The solve has failed. The message below says what to change.";
      case CURRENT -> "The trace is switched off. Set Rays above 0.";
    };
  }

  void drawLight(FigureCanvas canvas, String title, Function<Light, Figure> drawing) {
    light()
        .ifPresentOrElse(
            light -> canvas.load(light, title, progress -> drawing.apply(light)),
            () -> canvas.say(title, whyMissing()));
  }

  void drawFreeform(FigureCanvas canvas, String title, Function<Freeform, Figure> drawing) {
    freeform()
        .ifPresentOrElse(
            freeform ->
                canvas.load(
                    new Pair<>(freeform, title), title, progress -> drawing.apply(freeform)),
            () -> canvas.say(title, whyMissing()));
  }

  /** Sets a condition of the trace and runs the design under it. */
  void traceWith(Parameter condition, Supplier<String> value) {
    if (Dialogs.attempt(
        "The value was not taken",
        () -> design.project().edit().set(design.design(), condition, value.get()))) {
      editors.run(List.of(design));
    }
  }
}
