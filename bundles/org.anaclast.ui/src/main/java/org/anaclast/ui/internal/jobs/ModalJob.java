package org.anaclast.ui.internal.jobs;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;

/** Work that the user must wait for. The window keeps painting, but takes no input. */
public final class ModalJob {
  private static final int PATIENCE_MILLIS = 700;
  private static final AtomicInteger DEPTH = new AtomicInteger();

  private ModalJob() {}

  /** Whether such work is under way, so that projects must be left alone. */
  public static boolean isActive() {
    return DEPTH.get() > 0;
  }

  /** As {@link #call}, for work that has no result. */
  public static void run(String title, Dialogs.Attempt work) throws IOException {
    call(
        title,
        progress -> {
          work.run();
          return title;
        });
  }

  /** Runs the work on another thread, with a progress dialog if it takes long. */
  public static <T> T call(String title, Work<T> work) throws IOException {
    Shell shell = Dialogs.parent();
    Display display = shell.getDisplay();
    Control focus = display.getFocusControl();
    ProgressMonitorDialog dialog = new ProgressMonitorDialog(shell);
    dialog.setOpenOnRun(false);
    Runnable reveal = dialog::open;
    boolean enabled = shell.getEnabled();
    DEPTH.incrementAndGet();
    shell.setEnabled(false);
    display.timerExec(PATIENCE_MILLIS, reveal);
    try {
      return MonitorProgress.run(dialog, title, false, work);
    } finally {
      display.timerExec(-1, reveal);
      DEPTH.decrementAndGet();
      if (!shell.isDisposed()) {
        shell.setEnabled(enabled);
      }
      if (focus != null && !focus.isDisposed()) {
        focus.setFocus();
      } else {
        focusActivePart(shell);
      }
    }
  }

  /** Just after a file dialog nothing has the focus, which would then fall to the tool bar. */
  private static void focusActivePart(Shell shell) {
    Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .filter(window -> window.getShell() == shell)
        .flatMap(window -> Stream.ofNullable(window.getPartService().getActivePart()))
        .forEach(IWorkbenchPart::setFocus);
  }
}
