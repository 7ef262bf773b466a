package org.anaclast.ui.internal.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anaclast.figures.Charts;
import org.anaclast.figures.LightFigures;
import org.anaclast.optics.Picture;
import org.anaclast.project.SolveRecord;
import org.anaclast.solver.Iteration;
import org.anaclast.ui.internal.figure.FigureCanvas;
import org.anaclast.ui.internal.figure.FigureGrid;
import org.anaclast.ui.internal.session.Run;
import org.anaclast.ui.internal.session.Runs;
import org.anaclast.ui.internal.widgets.Pages;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Labels;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The convergence, and the picture as it sharpens from level to level. */
final class SolvePage implements Pages.Page<ResultInput> {
  private static final String PICTURE = "Light so far";
  private static final String CONVERGENCE = "Convergence";

  private final Label status;
  private final FigureCanvas picture;
  private final FigureCanvas convergence;
  private Optional<ResultInput> shown = Optional.empty();
  private Optional<Run> watched = Optional.empty();

  SolvePage(Composite parent, Runs runs) {
    status = Widgets.hint(parent, "");
    FigureGrid grid = FigureGrid.fitting(parent);
    picture = grid.add().steady();
    convergence = grid.add();
    runs.progress()
        .listen(parent, () -> shown.filter(any -> parent.isVisible()).ifPresent(this::show));
  }

  @Override
  public void show(ResultInput other) {
    shown = Optional.of(other);
    Optional<Run> run =
        other.runs().of(other.design()).filter(each -> !each.start().state().hasSurface());
    run.ifPresentOrElse(this::showRun, () -> showRecord(other));
    watched = run;
  }

  private void showRun(Run run) {
    List<Iteration> history = run.history();
    Widgets.setText(status, Labels.capitalised(run.stage()) + ". " + describe(history));
    convergence.show(Charts.convergence(history));
    if (!watched.equals(Optional.of(run))) {
      picture.say(PICTURE, "It appears with the first coarse level.");
    }
    // A level's picture is finished before the next is begun, or a quick solver would show none.
    run.level()
        .filter(any -> !picture.isMaking())
        .ifPresent(
            level ->
                picture.load(
                    level,
                    PICTURE,
                    progress -> {
                      Picture light = run.start().glimpse(level.freeforms(), progress);
                      return LightFigures.of(run.start().settings().problem().receiver())
                          .withTraced(light)
                          .traced()
                          .withTitle("Light at " + level.cells() + "² cells");
                    }));
  }

  private void showRecord(ResultInput other) {
    List<Iteration> history =
        other.snapshot().solveRecord().map(SolveRecord::history).orElse(List.of());
    Widgets.setText(
        status,
        history.isEmpty()
            ? "The solver works from a coarse grid to a fine one, and each level is shown here."
            : describe(history));
    if (history.isEmpty()) {
      convergence.say(CONVERGENCE, other.whyMissing());
    } else {
      convergence.show(Charts.convergence(history));
    }
    other.drawLight(picture, PICTURE, light -> light.figures().traced());
  }

  private static String describe(List<Iteration> history) {
    if (history.isEmpty()) {
      return "";
    }
    Iteration last = history.get(history.size() - 1);
    return String.format(
        Locale.ROOT,
        "Step %d, on %d² cells, left a residual of %.2e.",
        history.size(),
        last.cells(),
        last.residual());
  }
}
