package org.anaclast.ui.internal.figure;

import java.util.Optional;
import java.util.function.Consumer;
import org.anaclast.figures.Figure;
import org.anaclast.figures.Figures;
import org.anaclast.figures.MapFigure;
import org.anaclast.figures.Sheet;
import org.anaclast.figures.SpatialView;
import org.anaclast.figures.Viewport;
import org.anaclast.ui.internal.jobs.Work;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.theme.ThemeColor;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows one figure. Both making it and rendering it happen off the display's thread. */
public final class FigureCanvas extends Canvas {
  private final Worker maker = new Worker(this);
  private final Worker renderer = new Worker(this);
  private final MapLink link;

  /** Kept, since asking for the monitor at each paint waits for the X server. */
  private int zoom = getMonitor().getZoom();

  private Figure figure;
  private SpatialView firstView;
  private Record source;
  private Runnable shown = () -> {};
  private Image image;
  private Sheet rendered;
  private boolean outdated;
  private boolean dimming = true;
  private String reading = "";

  FigureCanvas(Composite parent, MapLink link, Consumer<FigureCanvas> enlarge) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.link = link;
    link.onChange(this, this::invalidate);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> zoom = getMonitor().getZoom());
    addListener(SWT.ZoomChanged, event -> zoom = getMonitor().getZoom());
    addListener(SWT.Dispose, event -> setImage(null));
    FigureGestures.install(this, link, () -> enlarge.accept(this));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = figure().map(Figure::title).orElse("")));
  }

  /** The figure as it is shown, zoomed and turned. */
  public Optional<Figure> figure() {
    return Optional.ofNullable(figure instanceof MapFigure map ? link.applyTo(map) : figure);
  }

  /** The figure, if it is a map. */
  public Optional<MapFigure> map() {
    return figure().filter(MapFigure.class::isInstance).map(MapFigure.class::cast);
  }

  /** Calls back whenever a new figure has arrived. */
  public void onShown(Runnable listener) {
    shown = listener;
  }

  /** Keeps a figure bright while the next is made, so that a series of them does not flicker. */
  public FigureCanvas steady() {
    dimming = false;
    return this;
  }

  public void show(Figure other) {
    maker.cancel();
    source = null;
    arrive(other);
  }

  /** Shows a sentence in place of a figure. */
  public void say(String title, String text) {
    Record sentence = new Pair<>(title, text);
    if (!sentence.equals(source)) {
      show(Figures.message(title, text));
      source = sentence;
    }
  }

  /** Makes and shows a figure, unless it was last made from an equal source. */
  public void load(Record from, String title, Work<Figure> work) {
    load(from, title, 0, work);
  }

  /** The same after a pause in milliseconds, in which the source may change again. */
  public void load(Record from, String title, int delay, Work<Figure> work) {
    if (!from.equals(source)) {
      source = from;
      maker.submit(
          delay,
          work,
          this::arrive,
          failure -> arrive(Figures.message(title, Messages.at(this, failure))));
      redraw();
    }
  }

  /** Gives up a figure that is still being made. The next load starts it again. */
  public void stopMaking() {
    if (maker.isBusy()) {
      maker.cancel();
      source = null;
    }
  }

  public boolean isMaking() {
    return maker.isBusy();
  }

  /** Whether the pixels lag behind what was asked for. */
  public boolean isBusy() {
    return maker.isBusy() || renderer.isBusy();
  }

  private void arrive(Figure other) {
    if (figure instanceof MapFigure before
        && other instanceof MapFigure after
        && !isAlike(before.extent(), after.extent())) {
      link.reset();
    }
    figure = other;
    firstView = other instanceof SpatialView view ? view : null;
    reading = "";
    invalidate();
    shown.run();
  }

  private static boolean isAlike(Viewport one, Viewport other) {
    return Math.abs(one.width() - other.width()) + Math.abs(one.centerX() - other.centerX())
        < 0.05 * one.width();
  }

  /** Shows the same thing from elsewhere. */
  public void turn(SpatialView view) {
    figure = view;
    invalidate();
  }

  void resetView() {
    link.reset();
    if (firstView != null) {
      turn(firstView);
      shown.run();
    }
  }

  void setReading(String text) {
    if (!text.equals(reading)) {
      reading = text;
      redraw();
    }
  }

  /** The value under the cursor, or "". */
  public String reading() {
    return reading;
  }

  Sheet sheet() {
    return Rendering.sheet(zoom, getSize().x, getSize().y);
  }

  private void invalidate() {
    outdated = true;
    redraw();
  }

  /** A rendering under way is finished first, so that a drag shows frames however slow they are. */
  private void renderIfNeeded() {
    Sheet sheet = sheet();
    boolean fits =
        rendered != null
            && rendered.width() == sheet.width()
            && rendered.height() == sheet.height()
            && rendered.theme() == sheet.theme()
            && Double.compare(rendered.scale(), sheet.scale()) == 0;
    if (figure != null && !renderer.isBusy() && (outdated || !fits)) {
      Figure wanted = figure().orElseThrow();
      outdated = false;
      rendered = sheet;
      renderer.submit(
          0,
          progress -> Rendering.of(wanted, sheet),
          rendering -> {
            setImage(rendering.toImage(getDisplay()));
            redraw();
          },
          failure -> setReading(Messages.at(this, failure)));
    }
  }

  private void setImage(Image other) {
    if (image != null) {
      image.dispose();
    }
    image = other;
  }

  private void paint(GC gc) {
    renderIfNeeded();
    gc.setBackground(ThemeColor.PAPER.color());
    gc.fillRectangle(getClientArea());
    if (image != null) {
      gc.setAlpha(maker.isBusy() && dimming ? 150 : 255);
      gc.drawImage(image, 0, 0);
      gc.setAlpha(255);
    }
    if (maker.isBusy() || !reading.isEmpty()) {
      paintTag(gc, maker.isBusy() ? "Working…" : reading);
    }
  }

  private void paintTag(GC gc, String text) {
    gc.setFont(Appearance.font(0.9, SWT.NORMAL));
    String fitted = Widgets.fitted(gc, text, getSize().x - 14);
    Point size = gc.stringExtent(fitted);
    int x = (getSize().x - size.x) / 2;
    int y = getSize().y - size.y - 4;
    gc.setAntialias(SWT.ON);
    gc.setBackground(ThemeColor.SELECTION.color());
    gc.fillRoundRectangle(x - 6, y - 3, size.x + 12, size.y + 6, 8, 8);
    gc.setForeground(ThemeColor.TEXT.color());
    gc.drawString(fitted, x, y, true);
  }
}
