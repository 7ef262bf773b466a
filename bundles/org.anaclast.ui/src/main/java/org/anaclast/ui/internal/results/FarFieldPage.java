package org.anaclast.ui.internal.results;

import java.util.Optional;
import org.anaclast.project.Metric;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.FigureGrid;
import org.anaclast.ui.internal.figure.MapLink;
import org.anaclast.ui.internal.widgets.FlowLayout;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** The light as a lamp's: polar curves, a map of the intensity, and the floor under it. */
final class FarFieldPage implements Pages.Page<ResultInput> {
  private static final String FLOOR = "Floor";

  private final ScoreStrip scores;
  private final FigureCanvas polar;
  private final FigureCanvas intensity;
  private final FigureCanvas floor;
  private final TrialBox height;
  private Optional<ResultInput> shown = Optional.empty();

  FarFieldPage(Composite parent) {
    scores =
        new ScoreStrip(
            parent,
            Metric.Group.PHOTOMETRY.metrics().stream()
                .filter(each -> each != Metric.MEAN_ILLUMINANCE && each != Metric.MEAN_IRRADIANCE)
                .toList());
    FigureGrid grid = new FigureGrid(parent, 2);
    polar = grid.add(new MapLink(), 2);
    intensity = grid.add();
    floor = grid.add();
    Composite bar = FlowLayout.row(parent);
    Widgets.footnote(bar, "The maps are seen from behind the lamp, which counts as a point.");
    height =
        new TrialBox(
            bar,
            "Try a height above the floor of",
            Parameter.FLOOR_HEIGHT,
            () -> shown.ifPresent(this::showFloor));
  }

  @Override
  public void show(ResultInput other) {
    shown = Optional.of(other);
    scores.show(other);
    height.follow(other.snapshot().settings().value(Parameter.FLOOR_HEIGHT));
    other.drawLight(polar, "Polar curves", light -> light.farField().polar());
    other.drawLight(intensity, "Intensity", light -> light.farField().intensity());
    showFloor(other);
  }

  private void showFloor(ResultInput other) {
    other
        .light()
        .ifPresentOrElse(
            light ->
                height.load(
                    floor, light, FLOOR, (value, progress) -> light.farField().floor(value)),
            () -> floor.say(FLOOR, other.whyMissing()));
  }
}
