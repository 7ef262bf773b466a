package org.anaclast.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anaclast.figures.LightFigures;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.anaclast.project.Stage;
import org.anaclast.project.TraceRecord;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.FigureGrid;
import org.anaclast.ui.internal.figure.MapLink;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.help.Manual;
import org.anaclast.ui.internal.widgets.FactTable;
import org.anaclast.ui.internal.widgets.FlowLayout;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** What becomes of the picture out of focus, in white light, and with errors of the part. */
final class TolerancesPage implements Pages.Page<ResultInput> {
  private static final String FOCUS = "Through focus";
  private static final String WHITE = "White light";
  private static final int STEPS = 50;
  private static final long SLIDER_RAYS = 3_000_000;

  private final FigureCanvas focus;
  private final FigureCanvas white;
  private final Scale slider;
  private final Label distance;
  private final Button colours;
  private final Button compute;
  private final Label explanation;
  private final FactTable table;
  private Optional<ResultInput> shown = Optional.empty();

  TolerancesPage(Composite parent) {
    Manual.attach(parent, () -> "real-parts");
    FigureGrid grid = new FigureGrid(parent, 2);
    MapLink link = new MapLink();
    focus = grid.add(link).steady();
    white = grid.add(link);
    Composite bar = FlowLayout.row(parent);
    Widgets.label(bar, "Defocus");
    slider = Widgets.wide(new Scale(bar, SWT.HORIZONTAL));
    slider.setMaximum(2 * STEPS);
    slider.setSelection(STEPS);
    slider.setPageIncrement(STEPS / 10);
    slider.setToolTipText(
        "Moves the target away from the part, or towards it. The design stays as it is.");
    slider.addListener(SWT.Selection, event -> shown.ifPresent(this::showFocus));
    distance = Widgets.label(bar, "");
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(distance);
    colours =
        Widgets.button(
            bar,
            SWT.PUSH,
            "Trace in White Light",
            () -> shown.ifPresent(each -> each.traceWith(Parameter.WHITE_LIGHT, "true")));
    Composite head = FlowLayout.row(parent);
    Widgets.heading(head, "Tolerances");
    explanation = Widgets.hint(head, "");
    compute =
        Widgets.button(
            head,
            SWT.PUSH,
            "Find Tolerances",
            () -> shown.ifPresent(each -> each.traceWith(Parameter.TOLERANCES, "true")));
    table = new FactTable(parent, "Error", "From", "To").withRows(6);
  }

  @Override
  public void show(ResultInput other) {
    shown = Optional.of(other);
    Settings settings = other.snapshot().settings();
    boolean idle = !other.runs().isBusy(other.design());
    showFocus(other);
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
                        Widgets.capitalised(row.name()),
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

  private void showFocus(ResultInput other) {
    DesignSnapshot design = other.snapshot();
    Settings settings = design.settings();
    boolean hasDistance = Parameter.TARGET_Z.appliesTo(settings);
    slider.setEnabled(hasDistance && design.state().hasSurface());
    if (!slider.getEnabled()) {
      distance.setText("");
      focus.say(
          FOCUS, hasDistance ? other.whyMissing() : "The far field is the same at any distance.");
      return;
    }
    double defocus =
        settings.number(Parameter.DEFOCUS) + (slider.getSelection() - STEPS) * step(settings);
    distance.setText(String.format(Locale.ROOT, "%+.2f mm", defocus));
    // Neither of these changes the slider's trace, so switching them on must not repeat it.
    Settings plain = settings.without(Parameter.WHITE_LIGHT).without(Parameter.TOLERANCES);
    focus.load(
        new Pair<>(new Pair<>(design.solveRecord(), plain), new Pair<>(defocus, other.stage())),
        FOCUS,
        30,
        progress -> {
          TraceRecord trace =
              (other.stage() == Stage.INITIAL ? design.asInitial() : design)
                  .throughFocus(defocus, sliderRays(settings), progress);
          Metric score =
              trace.metric(Metric.CORRELATION).isPresent() ? Metric.CORRELATION : Metric.UNIFORMITY;
          return LightFigures.of(trace)
              .traced()
              .withTitle(
                  String.format(
                      Locale.ROOT,
                      "%+.2f mm: %s %s",
                      defocus,
                      score.label().toLowerCase(Locale.ROOT),
                      score.format(trace.metric(score))));
        });
  }

  /** A design that asks for fewer rays gets the same score here as on its other pages. */
  private static long sliderRays(Settings settings) {
    long own =
        settings.given(Parameter.RAYS).isPresent() ? (long) settings.number(Parameter.RAYS) : 0;
    return own > 0 ? Math.min(own, SLIDER_RAYS) : SLIDER_RAYS;
  }

  /** A round step with which the slider spans about a third of the throw each way. */
  private static double step(Settings settings) {
    double along =
        coordinate(settings, Parameter.TARGET_Z) - coordinate(settings, Parameter.VERTEX_Z);
    double aside =
        settings
            .value(Parameter.TARGET_CENTER)
            .map(
                any ->
                    Arrays.stream(settings.numbers(Parameter.TARGET_CENTER)).map(Math::abs).sum())
            .orElse(0.0);
    double raw = Math.max(1, Math.hypot(along, aside)) / 3 / STEPS;
    double decade = Math.pow(10, Math.floor(Math.log10(raw)));
    return decade * Math.round(raw / decade);
  }

  private static double coordinate(Settings settings, Parameter parameter) {
    return settings.value(parameter).isPresent() ? settings.number(parameter) : 0;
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
