package org.anaclast.ui.internal.compare;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.anaclast.figures.Charts;
import org.anaclast.figures.Figure;
import org.anaclast.project.Comparison;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.FigureGrid;
import org.anaclast.ui.internal.widgets.Choice;
import org.anaclast.ui.internal.widgets.FlowLayout;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.FieldNames;
import org.eclipse.swt.widgets.Composite;

/** Any figure of the results against a parameter that differs, or against another figure. */
final class PlotPage<X> implements Pages.Page<ComparisonInput> {
  private final Choice<Metric> up;
  private final Choice<X> across;
  private final FigureCanvas chart;
  private final Function<Comparison, List<X>> axes;
  private final Plotter<X> plotter;
  private Comparison comparison = new Comparison(List.of());

  @FunctionalInterface
  private interface Plotter<X> {
    Figure plot(Comparison comparison, X across, Metric up);
  }

  /** The first of the axes is chosen at first. */
  private PlotPage(
      Composite parent,
      Function<Comparison, List<X>> axes,
      BiFunction<X, Comparison, String> label,
      Plotter<X> plotter) {
    this.axes = axes;
    this.plotter = plotter;
    Composite bar = FlowLayout.row(parent);
    up = new Choice<>(bar, List.of(), Metric::label, this::draw);
    Widgets.label(bar, "against");
    across = new Choice<>(bar, List.of(), axis -> label.apply(axis, comparison), this::draw);
    Widgets.footnote(bar, "Only current designs are plotted.");
    chart = new FigureGrid(parent, 1).add();
  }

  static PlotPage<Parameter> sweep(Composite parent) {
    return new PlotPage<>(
        parent,
        all ->
            Stream.concat(all.sweptParameters().stream(), all.parameters().stream())
                .distinct()
                .toList(),
        FieldNames::of,
        Charts::sweep);
  }

  /** It starts with the efficiency, since what is collected seldom differs. */
  static PlotPage<Metric> tradeOff(Composite parent) {
    return new PlotPage<>(
        parent,
        all ->
            Stream.concat(
                    Stream.of(Metric.OVERALL_EFFICIENCY, Metric.EFFICIENCY),
                    ColumnChoice.offered(all).stream())
                .filter(all.metrics()::contains)
                .distinct()
                .toList(),
        (metric, all) -> metric.label(),
        Charts::tradeOff);
  }

  @Override
  public void show(ComparisonInput compared) {
    boolean hadScores = comparison.metrics().contains(Metric.NRMS);
    comparison = compared.comparison();
    if (!hadScores) {
      across.offer(List.of());
    }
    up.offer(ColumnChoice.offered(comparison));
    if (!hadScores && comparison.metrics().contains(Metric.NRMS)) {
      up.choose(Metric.NRMS);
    }
    across.offer(axes.apply(comparison));
    draw();
  }

  private void draw() {
    if (up.chosen().isEmpty()) {
      chart.say("", "Solve the designs to see the plot.");
    } else if (across.chosen().isEmpty()) {
      chart.say("", "These designs have the same parameters. Press Sweep to vary one.");
    } else {
      chart.show(plotter.plot(comparison, across.value(), up.value()));
    }
  }
}
