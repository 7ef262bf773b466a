package org.anaclast.ui.internal.start;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.anaclast.figures.Figures;
import org.anaclast.figures.Sheet;
import org.anaclast.figures.Theme;
import org.anaclast.optics.DesignProblem;
import org.anaclast.project.Example;
import org.anaclast.project.Failures;
import org.anaclast.ui.internal.figure.Pair;
import org.anaclast.ui.internal.figure.Rendering;
import org.anaclast.ui.internal.jobs.Worker;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.theme.ThemeColor;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** An example's picture, description and layout. A click or Enter chooses it. */
final class ExampleCard extends Canvas {
  private static final int PICTURE = 88;
  private static final int LAYOUT = 64;
  private static final int PAD = 10;

  private final Example example;
  private final Runnable chosen;
  private final Worker drafter = new Worker(this);
  private Image picture;
  private Image layout;
  private Optional<Pair<Integer, Theme>> draftedFor = Optional.empty();
  private boolean hovered;

  ExampleCard(Composite parent, Example example, Runnable chosen) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.example = example;
    this.chosen = chosen;
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));

    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = example.title()));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseEnter, event -> hover(true));
    addListener(SWT.MouseExit, event -> hover(false));
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    addListener(
        SWT.MouseUp,
        event ->
            openIf(
                event.button == 1
                    && event.count <= 1
                    && getClientArea().contains(event.x, event.y)));
    addListener(SWT.KeyDown, event -> openIf(event.character == SWT.CR || event.character == ' '));
    addListener(
        SWT.Dispose,
        event -> Stream.of(picture, layout).filter(Objects::nonNull).forEach(Image::dispose));
    Sheet sheet = Rendering.thumbnailSheet(this, PICTURE);
    new Worker(this)
        .submit(
            0,
            progress -> Rendering.of(Figures.thumbnail(problem().receiver()), sheet),
            rendering -> {
              picture = rendering.toImage(getDisplay());
              redraw();
            },
            this::explain);
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        widthHint == SWT.DEFAULT ? 2 * PICTURE : widthHint, PICTURE + LAYOUT + 3 * PAD);
  }

  private void hover(boolean inside) {
    hovered = inside;
    redraw();
  }

  private void openIf(boolean wanted) {
    if (wanted) {
      chosen.run();
    }
  }

  private void paint(GC gc) {
    Point size = getSize();
    boolean lit = hovered || isFocusControl();
    gc.setBackground(ThemeColor.PAPER.color());
    gc.fillRectangle(getClientArea());
    gc.setAntialias(SWT.ON);

    gc.setForeground((lit ? ThemeColor.ACCENT : ThemeColor.LINE).color());
    gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
    if (picture != null) {
      Rendering.drawThumbnail(gc, picture, PAD, PAD);
    }
    paintLayout(gc, size.x - 2 * PAD);
    int left = PICTURE + 2 * PAD;
    int width = Math.max(20, size.x - left - PAD);
    gc.setFont(Appearance.bold());
    gc.setForeground(ThemeColor.TEXT.color());
    gc.drawString(Widgets.fitted(gc, example.title(), width), left, PAD - 1, true);
    int top = PAD + gc.getFontMetrics().getHeight() + 3;
    gc.setFont(Appearance.font(0.9, SWT.NORMAL));
    gc.setForeground(ThemeColor.MUTED.color());
    drawWrapped(gc, new Rectangle(left, top, width, PICTURE + 2 * PAD - top));
  }

  private void paintLayout(GC gc, int width) {
    Optional<Pair<Integer, Theme>> wanted = Optional.of(new Pair<>(width, Appearance.theme()));
    if (!wanted.equals(draftedFor)) {
      draftedFor = wanted;
      Sheet sheet = Rendering.sheet(this, width, LAYOUT);
      drafter.submit(
          50,
          progress -> Rendering.of(Figures.layout(problem(), Figures.Section.XZ), sheet),
          rendering -> {
            Optional.ofNullable(layout).ifPresent(Image::dispose);
            layout = rendering.toImage(getDisplay());
            redraw();
          },
          this::explain);
    }
    if (layout != null) {
      gc.drawImage(layout, PAD, PICTURE + 2 * PAD);
    }
  }

  private DesignProblem problem() {
    return example.design().settings().problem();
  }

  private void explain(Throwable failure) {
    setToolTipText(Widgets.literal(Failures.describe(failure)));
  }

  private void drawWrapped(GC gc, Rectangle box) {
    int lineHeight = gc.getFontMetrics().getHeight();
    // A number stays on the line of its unit.
    String rest = example.description().replaceAll("(?<=\\d) (?=[mn]?m\\b)", "\u00a0");
    for (int y = box.y; !rest.isEmpty() && y + lineHeight <= box.y + box.height; y += lineHeight) {
      String line = rest;
      boolean last = y + 2 * lineHeight > box.y + box.height;
      while (!last && gc.stringExtent(line).x > box.width && line.contains(" ")) {
        line = line.substring(0, line.lastIndexOf(' '));
      }
      gc.drawString(Widgets.fitted(gc, line, box.width), box.x, y, true);
      rest = rest.substring(line.length()).strip();
    }
  }
}
