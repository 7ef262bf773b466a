package org.anaclast.ui.internal.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.anaclast.figures.Figure;
import org.anaclast.figures.MapFigure;
import org.anaclast.figures.Sheet;
import org.anaclast.project.OutputKind;
import org.anaclast.project.ResultFolder;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.dialogs.FileKind;
import org.anaclast.ui.internal.jobs.ModalJob;
import org.anaclast.ui.internal.session.OutputFiles;
import org.anaclast.ui.internal.session.Reports;
import org.anaclast.ui.internal.widgets.Transfers;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** A figure's context menu: how it is drawn, and the ways to take it or its data elsewhere. */
final class FigureMenu {
  private final FigureCanvas canvas;
  private final Map<MapStyle, MenuItem> styles = new EnumMap<>(MapStyle.class);
  private final MenuItem data;

  FigureMenu(FigureCanvas canvas, MapLink link, Runnable enlarge) {
    this.canvas = canvas;
    Menu menu = new Menu(canvas);
    Widgets.item(menu, "&Copy Figure", this::copy);
    Widgets.item(menu, "&Save Figure…", this::save);
    data = Widgets.item(menu, "Save &Data…", this::saveData);
    separate(menu);
    for (MapStyle style : MapStyle.values()) {
      MenuItem item = new MenuItem(menu, SWT.CHECK);
      item.setText(style.label());
      item.addListener(SWT.Selection, event -> link.set(style, item.getSelection()));
      styles.put(style, item);
    }
    separate(menu);
    Widgets.item(menu, "&Enlarge or Restore", enlarge);
    Widgets.item(menu, "&Reset View", canvas::resetView);
    menu.addListener(SWT.Show, event -> update());
    canvas.setMenu(menu);
  }

  private static MenuItem separate(Menu menu) {
    return new MenuItem(menu, SWT.SEPARATOR);
  }

  private void update() {
    data.setEnabled(canvas.figure().filter(Figure::hasData).isPresent());
    styles.forEach(
        (style, item) -> {
          Optional<MapFigure> map = canvas.map().filter(style::suits);
          item.setEnabled(map.isPresent());
          item.setSelection(map.filter(style::isOn).isPresent());
        });
  }

  /** Figures that leave go into documents, so they are light and fine whatever the screen is. */
  private Sheet sheet() {
    Point size = canvas.getSize();
    return Sheet.of(Math.max(640, size.x), Math.max(480, size.y)).withScale(2);
  }

  void copy() {
    canvas
        .figure()
        .ifPresent(figure -> Dialogs.attempt("The figure was not copied", () -> copy(figure)));
  }

  private void copy(Figure figure) throws IOException {
    Sheet sheet = sheet();
    Transfers.copyImage(
        ModalJob.call("Copying the figure", progress -> Rendering.of(figure, sheet).pixels()));
  }

  private void save() {
    Sheet sheet = sheet();
    write(
        FileKind.FIGURE,
        OutputKind.FIGURE,
        "the figure as PNG or SVG",
        (figure, file) -> figure.save(sheet, file));
  }

  private void saveData() {
    write(
        FileKind.CSV,
        OutputKind.DATA,
        "the figure's data",
        (figure, file) -> ResultFolder.writeText(file, figure.csv()));
  }

  @FunctionalInterface
  private interface Writing {
    void write(Figure figure, Path file) throws IOException;
  }

  private void write(FileKind kind, OutputKind output, String what, Writing writing) {
    canvas
        .figure()
        .ifPresent(
            figure ->
                OutputFiles.choose(kind, output, "Save " + what, figure.title())
                    .ifPresent(file -> Reports.write(file, () -> writing.write(figure, file))));
  }
}
