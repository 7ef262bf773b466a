package org.anaclast.ui.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.anaclast.figures.Figures;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.FigureGrid;
import org.anaclast.ui.internal.help.Manual;
import org.anaclast.ui.internal.widgets.FlowLayout;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * The figures that a workshop asks for, and a map of where a ball cutter does not fit, or for a
 * dome, which is moulded, of its draft.
 */
final class MachiningPage implements Pages.Page<ResultInput> {
  private static final String TITLE = "Where the tool does not fit";

  private final ScoreStrip summary;
  private final Composite bar;
  private final TrialBox radius;
  private final Button trace;
  private final FigureCanvas map;
  private Optional<ResultInput> shown = Optional.empty();

  MachiningPage(Composite parent) {
    Manual.attach(parent, () -> "real-parts");
    summary = new ScoreStrip(parent, Metric.Group.MANUFACTURING.metrics());
    bar = FlowLayout.row(parent);
    radius =
        new TrialBox(
            bar,
            "Try a ball cutter of radius",
            Parameter.TOOL_RADIUS,
            () -> shown.ifPresent(this::showMap));
    trace =
        Widgets.button(
            bar,
            SWT.PUSH,
            "Trace as Machined",
            () -> shown.ifPresent(each -> each.traceWith(Parameter.TOOL_RADIUS, radius::value)));
    trace.setToolTipText(
        "Makes this the design's tool radius, and traces the surface as the cutter would leave it.");
    map = new FigureGrid(parent, 1).add();
  }

  @Override
  public void show(ResultInput other) {
    shown = Optional.of(other);
    summary.show(other);
    boolean dome = other.freeform().filter(part -> part.solve().isDome()).isPresent();
    Widgets.reveal(bar, !dome);
    if (dome) {
      other.drawFreeform(
          map,
          "Draft",
          part ->
              part.figures().slope().withContours(true).withTitle("Draft: below 0 is an undercut"));
      return;
    }
    radius.follow(other.snapshot().settings().given(Parameter.TOOL_RADIUS));
    if (other.freeform().isPresent()) {
      radius.suggest(trialRadius(other));
    }
    trace.setEnabled(other.freeform().isPresent() && !other.runs().isBusy(other.design()));
    showMap(other);
  }

  /** A tool somewhat too large shows where the part is hardest to make. */
  private static String trialRadius(ResultInput shown) {
    double largest = shown.metric(Metric.SMALLEST_CONCAVE_RADIUS).orElse(1);
    return new BigDecimal(3 * largest, new MathContext(1)).toPlainString();
  }

  private void showMap(ResultInput other) {
    other
        .freeform()
        .ifPresentOrElse(
            freeform ->
                radius.load(
                    map,
                    freeform,
                    TITLE,
                    (value, progress) ->
                        value > 0
                            ? freeform.figures().toolFit(value, progress)
                            : Figures.message(TITLE, "Give a radius above 0.")),
            () -> map.say(TITLE, other.whyMissing()));
  }
}
