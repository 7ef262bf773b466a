package org.anaclast.ui.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anaclast.figures.Figure;
import org.anaclast.figures.Figures;
import org.anaclast.ui.internal.jobs.Work;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.swt.widgets.Composite;

/** Any number of figures that are made together, and share their zoom. */
public final class FigureSet {
  private final Composite parent;
  private final FigureGrid grid;
  private final Worker worker;
  private final MapLink link = new MapLink();
  private final List<FigureCanvas> canvases = new ArrayList<>();
  private Optional<Record> source = Optional.empty();

  public FigureSet(Composite parent) {
    this.parent = parent;
    grid = FigureGrid.fitting(parent);
    worker = new Worker(parent);
  }

  /** Makes and shows the figures, unless they were last made from an equal source. */
  public void load(Record from, Work<List<Figure>> work) {
    if (!source.equals(Optional.of(from))) {
      source = Optional.of(from);
      worker.submit(
          0,
          work,
          this::show,
          failure -> show(List.of(Figures.message("", Messages.at(parent, failure)))));
    }
  }

  private void show(List<Figure> figures) {
    while (canvases.size() > figures.size()) {
      canvases.remove(canvases.size() - 1).dispose();
    }
    while (canvases.size() < figures.size()) {
      canvases.add(grid.add(link));
    }
    grid.fit();
    for (int k = 0; k < figures.size(); k++) {
      canvases.get(k).show(figures.get(k));
    }
  }
}
