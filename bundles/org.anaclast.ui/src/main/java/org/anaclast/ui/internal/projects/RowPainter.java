package org.anaclast.ui.internal.projects;

import java.nio.file.Path;
import java.util.Optional;
import org.anaclast.ui.internal.figure.Rendering;
import org.anaclast.ui.internal.session.DesignRef;
import org.anaclast.ui.internal.session.DesignStatus;
import org.anaclast.ui.internal.session.Runs;
import org.anaclast.ui.internal.session.Signal;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.theme.ThemeColor;
import org.anaclast.ui.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Paints the rows of the Projects view: a thumbnail, a name, and under it the state. */
final class RowPainter {
  private static final int PAD = 4;

  private final Tree tree;
  private final Runs runs;
  private final Thumbnails thumbnails;

  private RowPainter(Tree tree, Signal changes, Runs runs) {
    this.runs = runs;
    this.tree = tree;
    thumbnails = new Thumbnails(tree, changes);
  }

  static void install(Tree tree, Signal changes, Runs runs) {
    RowPainter painter = new RowPainter(tree, changes, runs);
    tree.addListener(
        SWT.MeasureItem,
        event -> {
          event.height = Thumbnails.SIZE + 2 * PAD;
          event.width = Math.max(1, tree.getSize().x - Thumbnails.SIZE - event.x);
        });
    tree.addListener(SWT.EraseItem, RowPainter::erase);
    tree.addListener(SWT.PaintItem, painter::paint);
    tree.addListener(
        SWT.MouseHover,
        event -> {
          TreeItem item = tree.getItem(new Point(event.x, event.y));
          tree.setToolTipText(
              item != null && item.getData() instanceof Node node
                  ? Widgets.literal(tip(node))
                  : null);
        });
  }

  private static String tip(Node node) {
    return node.design()
        .map(DesignRef::name)
        .or(() -> node.project().file().map(Path::toString))
        .orElse("Not saved yet");
  }

  /** A pale selection, on which the states' colours stay legible. */
  private static void erase(Event event) {
    if ((event.detail & SWT.SELECTED) != 0) {
      event.gc.setBackground(ThemeColor.SELECTION.color());
      event.gc.fillRectangle(0, event.y, ((Tree) event.widget).getSize().x, event.height);
    }
    event.detail &= ~(SWT.FOREGROUND | SWT.SELECTED | SWT.HOT | SWT.FOCUSED);
  }

  private void paint(Event event) {
    if (!(event.item.getData() instanceof Node node)) {
      return;
    }
    GC gc = event.gc;
    Optional<DesignRef> design = node.design().filter(DesignRef::exists);
    int top = event.y + (event.height - Thumbnails.SIZE) / 2;
    int left = event.x + (design.isPresent() ? Thumbnails.SIZE + 2 * PAD : 0);
    int middle = event.y + event.height / 2;
    int width = tree.getSize().x - left - PAD;
    design
        .flatMap(thumbnails::of)
        .ifPresent(image -> Rendering.drawThumbnail(gc, image, event.x, top));
    gc.setFont(design.isPresent() ? tree.getFont() : Appearance.bold());
    gc.setForeground(ThemeColor.TEXT.color());
    gc.drawString(
        shortened(gc, node.text(), width), left, middle - gc.getFontMetrics().getHeight(), true);
    gc.setFont(Appearance.font(0.9, SWT.NORMAL));
    if (design.isPresent()) {
      DesignStatus.of(design.get(), runs).paint(gc, left, middle + 1);
    } else {
      int count = node.project().designs().size();
      gc.setForeground(ThemeColor.MUTED.color());
      gc.drawString(count == 1 ? "1 design" : count + " designs", left, middle + 1, true);
    }
  }

  /** Leaves out the middle, since the names of a sweep differ at their ends. */
  private static String shortened(GC gc, String name, int width) {
    String shown = name;
    for (int kept = Math.min(name.length() - 1, 80);
        kept > 3 && gc.stringExtent(shown).x > width;
        kept--) {
      shown = name.substring(0, kept / 3) + "…" + name.substring(name.length() - (kept - kept / 3));
    }
    return shown;
  }
}
