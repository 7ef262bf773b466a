package org.anaclast.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.anaclast.figures.Figure;
import org.anaclast.figures.Figures;
import org.anaclast.figures.LightFigures;
import org.anaclast.optics.BadInputException;
import org.anaclast.optics.Progress;
import org.anaclast.project.DesignSnapshot;
import org.anaclast.project.Settings;
import org.anaclast.project.SolveRecord;
import org.anaclast.project.Stage;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.FigureGrid;
import org.anaclast.ui.internal.figure.Freeform;
import org.anaclast.ui.internal.figure.Light;
import org.anaclast.ui.internal.figure.MapLink;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.widgets.Choice;
import org.anaclast.ui.internal.widgets.FlowLayout;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The layout, the source, the target and a coarse solve, all of which follow the form. */
final class SetupPage implements Pages.Page<ResultInput> {
  private static final int TYPING_PAUSE_MILLIS = 350;
  private static final String PREVIEW = "Quick preview";

  private final FigureCanvas layout;
  private final FigureCanvas source;
  private final FigureCanvas target;
  private final FigureCanvas preview;
  private final Choice<Figures.Section> section;
  private Optional<ResultInput> shown = Optional.empty();

  SetupPage(Composite parent) {
    Composite bar = FlowLayout.row(parent);
    Widgets.hint(bar, "These follow the form as you type. The preview is a coarse solve.");
    section =
        new Choice<>(
            bar,
            List.of(Figures.Section.values()),
            plane -> plane == Figures.Section.XZ ? "Section x–z" : "Section y–z",
            () -> shown.ifPresent(this::show));
    FigureGrid grid = new FigureGrid(parent, 6);
    layout = grid.add(new MapLink(), 4);
    source = grid.add(new MapLink(), 2);
    MapLink link = new MapLink();
    target = grid.add(link, 3);
    preview = grid.add(link, 3);
    // A run turns to another page, and must not share the cores with a preview.
    parent.addListener(SWT.Hide, event -> preview.stopMaking());
  }

  @Override
  public void show(ResultInput other) {
    shown = Optional.of(other);
    Settings settings = other.draft();
    Figures.Section plane = section.value();
    Optional<Freeform> solved =
        other
            .freeform()
            .filter(any -> other.snapshot().withSettings(settings).state().hasSurface());
    layout.load(
        new Pair<>(settings, new Pair<>(plane, solved)),
        "Layout",
        progress ->
            solved
                .map(freeform -> Figures.layout(settings.problem(), freeform.element(), plane))
                .orElseGet(() -> Figures.layout(settings.problem(), plane)));
    source.load(
        new Pair<>(settings, source), "Source", progress -> Figures.source(settings.problem()));
    target.load(
        new Pair<>(settings, target),
        "Target",
        progress -> LightFigures.of(settings.problem().receiver()).target());
    if (other.runs().active().isPresent()) {
      preview.say(PREVIEW, "It waits while a design is running.");
    } else {
      preview.load(
          new Pair<>(settings, preview),
          PREVIEW,
          TYPING_PAUSE_MILLIS,
          progress -> preview(settings, progress));
    }
  }

  private static Figure preview(Settings settings, Progress progress) {
    DesignSnapshot coarse = DesignSnapshot.of(PREVIEW, settings).preview(progress);
    Optional<String> failure = coarse.solveRecord().flatMap(SolveRecord::failure);
    if (failure.isPresent()) {
      throw new BadInputException(failure.get());
    }
    return Light.of(coarse, Stage.FINAL).orElseThrow().figures().traced().withTitle(PREVIEW);
  }
}
