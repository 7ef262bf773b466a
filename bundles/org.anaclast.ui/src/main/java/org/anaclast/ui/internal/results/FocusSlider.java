package org.anaclast.ui.internal.results;

import java.util.Arrays;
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
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** Moves the target through focus and traces the light there, leaving the design as it is. */
final class FocusSlider {
  private static final String TITLE = "Through focus";
  private static final int STEPS = 50;
  private static final long SLIDER_RAYS = 3_000_000;

  private final FigureCanvas focus;
  private final Scale slider;
  private final Label distance;
  private Optional<ResultInput> shown = Optional.empty();

  FocusSlider(Composite bar, FigureCanvas focus) {
    this.focus = focus;
    Widgets.label(bar, "Defocus");
    slider = Widgets.wide(new Scale(bar, SWT.HORIZONTAL));
    slider.setMaximum(2 * STEPS);
    slider.setSelection(STEPS);
    slider.setPageIncrement(STEPS / 10);
    slider.setToolTipText(
        "Moves the target away from the part, or towards it. The design stays as it is.");
    slider.addListener(SWT.Selection, event -> shown.ifPresent(this::show));
    distance = Widgets.label(bar, "");
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(distance);
  }

  void show(ResultInput other) {
    shown = Optional.of(other);
    DesignSnapshot design = other.snapshot();
    Settings settings = design.settings();
    boolean hasDistance = Parameter.TARGET_Z.appliesTo(settings);
    slider.setEnabled(hasDistance && design.state().hasSurface());
    if (!slider.getEnabled()) {
      distance.setText("");
      focus.say(
          TITLE, hasDistance ? other.whyMissing() : "The far field is the same at any distance.");
      return;
    }
    double defocus =
        settings.number(Parameter.DEFOCUS) + (slider.getSelection() - STEPS) * step(settings);
    distance.setText(String.format(Locale.ROOT, "%+.2f mm", defocus));
    // Neither of these changes the slider's trace, so switching them on must not repeat it.
    Settings plain = settings.without(Parameter.WHITE_LIGHT).without(Parameter.TOLERANCES);
    focus.load(
        new Pair<>(new Pair<>(design.solveRecord(), plain), new Pair<>(defocus, other.stage())),
        TITLE,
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
}
