package org.anaclast.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.project.Stage;
import org.anaclast.project.TraceRecord;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.FigureGrid;
import org.anaclast.ui.internal.figure.MapLink;
import org.anaclast.ui.internal.help.Manual;
import org.anaclast.ui.internal.widgets.FactTable;
import org.anaclast.ui.internal.widgets.FlowLayout;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Labels;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What becomes of the picture out of focus, in white light, and with errors of the part. */
final class TolerancesPage implements Pages.Page<ResultInput> {
  private static final String WHITE = "White light";

  private final FocusSlider focus;
  private final FigureCanvas white;
  private final Button colours;
  private final Button compute;
  private final Label explanation;
  private final FactTable table;
  private Optional<ResultInput> shown = Optional.empty();

  TolerancesPage(Composite parent) {
    Manual.attach(parent, () -> "real-parts");
    FigureGrid grid = new FigureGrid(parent, 2);
    MapLink link = new MapLink();
    FigureCanvas defocused = grid.add(link).steady();
    white = grid.add(link);
    Composite bar = FlowLayout.row(parent);
    focus = new FocusSlider(bar, defocused);
    colours =
        Widgets.button(
            bar,
            SWT.PUSH,
            "Trace in White Light",
            () -> shown.ifPresent(each -> each.traceWith(Parameter.WHITE_LIGHT, () -> "true")));
    Composite head = FlowLayout.row(parent);
    Widgets.heading(head, "Tolerances");
    explanation = Widgets.hint(head, "");
    compute =
        Widgets.button(
            head,
            SWT.PUSH,
            "Find Tolerances",
            () -> shown.ifPresent(each -> each.traceWith(Parameter.TOLERANCES, () -> "true")));
    table = new FactTable(parent, "Error", "From", "To").withRows(6);
  }

  @Override
  public void show(ResultInput other) {
    shown = Optional.of(other);
    Settings settings = other.snapshot().settings();
    boolean idle = !other.runs().isBusy(other.design());
    focus.show(other);
    showColours(other);
    colours.setEnabled(
        idle && whyNoColours(settings).isEmpty() && !settings.isOn(Parameter.WHITE_LIGHT));
    compute.setEnabled(idle && !settings.isOn(Parameter.TOLERANCES));
    Optional<TraceRecord> trace =
        other.snapshot().traceRecord(Stage.FINAL).filter(each -> !each.tolerances().isEmpty());
    table.show(
        trace.map(TraceRecord::tolerances).orElse(List.of()).stream()
            .map(
                row ->
                    List.of(
                        Labels.capitalised(row.name()),
                        row.format(row.lower()),
                        row.format(row.upper())))
            .toList());
    String drop =
        trace
            .map(TraceRecord::settings)
            .orElse(settings)
            .value(Parameter.TOLERANCE_DROP)
            .orElse("");
    Widgets.setText(
        explanation, "How far each error may go before the score falls by " + drop + ".");
    table.reveal(trace.isPresent());
  }

  private void showColours(ResultInput other) {
    Settings settings = other.snapshot().settings();
    if (other
        .light()
        .filter(light -> light.trace().settings().isOn(Parameter.WHITE_LIGHT))
        .isPresent()) {
      other.drawLight(white, WHITE, light -> light.figures().whiteLight());
    } else {
      white.say(
          WHITE,
          whyNoColours(settings)
              .orElse(
                  settings.isOn(Parameter.WHITE_LIGHT)
                      ? other.whyMissing()
                      : "Trace in white light to see the colour fringes."));
    }
  }

  private static Optional<String> whyNoColours(Settings settings) {
    if (!Parameter.WHITE_LIGHT.appliesTo(settings)) {
      return Optional.of("A mirror makes no colour fringes.");
    }
    return settings.is(Parameter.MATERIAL, "none")
        ? Optional.of(
            "Colour fringes come from dispersion. Choose a material under Optic to see them.")
        : Optional.empty();
  }
}
