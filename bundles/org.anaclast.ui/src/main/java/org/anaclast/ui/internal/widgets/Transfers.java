package org.anaclast.ui.internal.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** What comes from the desktop or goes to it: dropped files, and the clipboard. */
public final class Transfers {
  private Transfers() {}

  /** Takes dropped files without moving them, once the drag is over. */
  public static DropTargetListener copyingFiles(Consumer<List<Path>> receiver) {
    return new DropTargetAdapter() {
      @Override
      public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void dragOperationChanged(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
          List<Path> files = Arrays.stream(names).map(Path::of).toList();
          event.display.asyncExec(() -> receiver.accept(files));
        }
      }
    };
  }

  /** Puts text on the desktop's clipboard. */
  public static void copyText(String text) {
    copy(text, TextTransfer.getInstance());
  }

  /** Puts a picture on the desktop's clipboard. */
  public static void copyImage(ImageData pixels) {
    copy(pixels, ImageTransfer.getInstance());
  }

  private static <T> void copy(T contents, Transfer kind) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(List.of(contents).toArray(), new Transfer[] {kind});
    clipboard.dispose();
  }
}
